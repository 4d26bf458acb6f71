"""The WSGI application. `serve` runs it behind `feedline.server.front`; any other WSGI server can run it too."""

import io
import os
from collections.abc import Iterable
from wsgiref.types import InputStream, StartResponse, WSGIEnvironment

from django.core.wsgi import get_wsgi_application

from feedline.database.timeouts import READ_SECONDS, WRITE_SECONDS, query_timeout
from feedline.http import turned_away
from feedline.http.workloads import Workload, body_limit, classify_request

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "feedline.settings")
django_application = get_wsgi_application()
# An export writes nothing, but one of its statements can fetch many megabytes of measurements.
WITH_LONG_STATEMENTS = (Workload.WRITE, Workload.IMPORT, Workload.EXPORT)


def application(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
    try:
        _read_body(environ)
    except turned_away.TurnedAway as refusal:
        environ[turned_away.ENVIRON_KEY] = refusal
    workload = classify_request(environ["REQUEST_METHOD"], environ["PATH_INFO"])
    return handle_whole_request(workload, environ, start_response)


def handle_whole_request(
    workload: Workload, environ: WSGIEnvironment, start_response: StartResponse
) -> Iterable[bytes]:
    """Runs Django on a request whose body has been received."""
    query_timeout.seconds = WRITE_SECONDS if workload in WITH_LONG_STATEMENTS else READ_SECONDS
    return django_application(environ, start_response)


def _read_body(environ: WSGIEnvironment) -> None:
    """Puts the whole body in `environ`. Django would take a chunked body as empty, and a part of a form as all of it.

    A body that is declared too large stays unread, and `Guards` refuses it. Unlike `feedline.server.front`, this
    trusts a declared length over a chunked encoding, because WSGI forbids reading past that length.
    """
    limit = body_limit(environ["PATH_INFO"])
    length = environ.get("CONTENT_LENGTH") or ""
    if length.isdecimal() and int(length) <= limit:
        body = _read_up_to(int(length), environ["wsgi.input"])
        if body.tell() < int(length):
            raise turned_away.incomplete_body()
    elif not length and "HTTP_TRANSFER_ENCODING" in environ:
        body = _read_up_to(limit + 1, environ["wsgi.input"])  # Enough for `Guards` to see that it is too large.
    else:
        return
    environ["CONTENT_LENGTH"] = str(body.tell())
    body.seek(0)
    environ["wsgi.input"] = body


def _read_up_to(size: int, stream: InputStream) -> io.BytesIO:
    body = io.BytesIO()
    try:
        while body.tell() < size and (chunk := stream.read(size - body.tell())):
            body.write(chunk)
    except OSError:  # The server's way to say that the client has gone.
        raise turned_away.incomplete_body() from None
    return body
