"""The WSGI application."""

import io
import os
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIEnvironment

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "feedline.settings")
django_application = get_wsgi_application()

from feedline.guards import body_limit  # noqa: E402 (needs the apps loaded)


def application(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
    """Django, which would take a chunked body for an empty one: read it here, to just past the route's limit."""
    if "HTTP_TRANSFER_ENCODING" in environ and not environ.get("CONTENT_LENGTH"):
        limit = body_limit(environ["PATH_INFO"])
        body = io.BytesIO()
        while body.tell() <= limit and (chunk := environ["wsgi.input"].read(65536)):
            body.write(chunk)
        environ["CONTENT_LENGTH"] = str(body.tell())
        body.seek(0)
        environ["wsgi.input"] = body
    return django_application(environ, start_response)
