"""Translates between ASGI, which the server speaks, and WSGI, in which Django is called.

asgiref's adapter does this too, but it also chooses the thread and reads the body, with no limit of size or time.
"""

import io
import sys
from collections.abc import Awaitable, Callable
from contextlib import closing
from typing import Any, NamedTuple
from wsgiref.types import WSGIApplication, WSGIEnvironment

Scope = dict[str, Any]
Message = dict[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]
Headers = list[tuple[str, str]]


class Response(NamedTuple):
    status: int
    headers: Headers
    content: bytes


def build_environ(scope: Scope) -> WSGIEnvironment:
    """The request without its body. WSGI holds bytes as Latin-1 text, which Django decodes again."""
    host, port = scope["server"]
    client_host, _ = scope["client"]
    environ: WSGIEnvironment = {
        "REQUEST_METHOD": scope["method"],
        "SCRIPT_NAME": "",
        "PATH_INFO": scope["path"].encode().decode("latin-1"),
        "QUERY_STRING": scope["query_string"].decode("latin-1"),
        "SERVER_NAME": host,
        "SERVER_PORT": str(port),
        "SERVER_PROTOCOL": f"HTTP/{scope['http_version']}",
        "REMOTE_ADDR": client_host,
        "wsgi.version": (1, 0),
        "wsgi.url_scheme": scope["scheme"],
        "wsgi.input": io.BytesIO(),
        "wsgi.errors": sys.stderr,
        "wsgi.multithread": True,
        "wsgi.multiprocess": True,
        "wsgi.run_once": False,
    }
    for name, value in scope["headers"]:
        _add_header(environ, name.decode("latin-1"), value.decode("latin-1"))
    return environ


def _add_header(environ: WSGIEnvironment, name: str, value: str) -> None:
    if "_" in name:  # WSGI would merge a client's X_Forwarded_For with the proxy's X-Forwarded-For.
        return
    key = name.upper().replace("-", "_")
    if key not in ("CONTENT_TYPE", "CONTENT_LENGTH"):
        key = f"HTTP_{key}"
    if key not in environ or key == "CONTENT_LENGTH":
        environ[key] = value
    elif key == "HTTP_COOKIE":
        environ[key] += f"; {value}"
    else:
        environ[key] += f",{value}"


def run_wsgi(application: WSGIApplication, environ: WSGIEnvironment) -> Response:
    status = 0
    headers: Headers = []

    def start_response(status_line: str, response_headers: Headers) -> None:
        nonlocal status, headers
        status = int(status_line[:3])
        headers = response_headers

    content = application(environ, start_response)  # type: ignore[arg-type]
    with closing(content):  # type: ignore[type-var]
        return Response(status, headers, b"".join(content))


async def send_response(response: Response, send: Send) -> None:
    headers = [(name.encode("latin-1"), value.encode("latin-1")) for name, value in response.headers]
    await send({"type": "http.response.start", "status": response.status, "headers": headers})
    await send({"type": "http.response.body", "body": response.content})
