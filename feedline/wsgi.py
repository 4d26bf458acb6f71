"""The WSGI application. `serve` runs it behind `feedline.server.front`; any other WSGI server can run it too."""

import io
import os
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIEnvironment

from django.core.wsgi import get_wsgi_application

from feedline.database.patience import READ_SECONDS, WRITE_SECONDS, patience
from feedline.http.workloads import Workload, body_limit, workload_of

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "feedline.settings")
django_application = get_wsgi_application()


def application(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
    if "HTTP_TRANSFER_ENCODING" in environ and not environ.get("CONTENT_LENGTH"):
        _read_chunked_body(environ)
    writes = workload_of(environ["REQUEST_METHOD"], environ["PATH_INFO"]) in (Workload.WRITE, Workload.IMPORT)
    patience.seconds = WRITE_SECONDS if writes else READ_SECONDS
    return django_application(environ, start_response)


def _read_chunked_body(environ: WSGIEnvironment) -> None:
    """Django would take it for an empty one. It is read to just past the route's limit."""
    limit = body_limit(environ["PATH_INFO"])
    body = io.BytesIO()
    while body.tell() <= limit and (chunk := environ["wsgi.input"].read(65536)):
        body.write(chunk)
    environ["CONTENT_LENGTH"] = str(body.tell())
    body.seek(0)
    environ["wsgi.input"] = body
