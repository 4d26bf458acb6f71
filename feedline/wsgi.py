"""The WSGI application. `serve` runs it behind `feedline.server.front`; any other WSGI server can run it too."""

import io
import os
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIEnvironment

from django.core.wsgi import get_wsgi_application

from feedline.database.timeouts import READ_SECONDS, WRITE_SECONDS, query_timeout
from feedline.http.workloads import Workload, body_limit, classify_request

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "feedline.settings")
django_application = get_wsgi_application()


def application(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
    if "HTTP_TRANSFER_ENCODING" in environ and not environ.get("CONTENT_LENGTH"):
        _read_chunked_body(environ)
    workload = classify_request(environ["REQUEST_METHOD"], environ["PATH_INFO"])
    writes = workload in (Workload.WRITE, Workload.IMPORT)
    query_timeout.seconds = WRITE_SECONDS if writes else READ_SECONDS
    return django_application(environ, start_response)


def _read_chunked_body(environ: WSGIEnvironment) -> None:
    """Gives a chunked body a length, without which Django takes it as empty.

    Reading stops just past the route's limit, which is enough for `Guards` to refuse the request.
    """
    limit = body_limit(environ["PATH_INFO"])
    body = io.BytesIO()
    while body.tell() <= limit:
        chunk = environ["wsgi.input"].read(65536)
        if not chunk:
            break
        body.write(chunk)
    environ["CONTENT_LENGTH"] = str(body.tell())
    body.seek(0)
    environ["wsgi.input"] = body
