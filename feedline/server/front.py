"""What `serve` runs in each worker: it receives a request whole, and then gives it to Django in its workload's lane.

It speaks RSGI, Granian's asynchronous interface. Under WSGI a thread is taken as soon as the headers arrive, all
requests share one queue, and a read of the body cannot time out.
"""

import asyncio
import gc
import io
import sys
from contextlib import closing
from functools import partial
from typing import NamedTuple
from wsgiref.types import WSGIEnvironment

from granian.rsgi import HTTPProtocol, ProtocolClosed, Scope

from feedline import wsgi
from feedline.http.turned_away import ENVIRON_KEY, TurnedAway
from feedline.http.workloads import body_limit, classify_request
from feedline.i18n.text import Text
from feedline.server import orphans
from feedline.server.bodies import Body
from feedline.server.lanes import build_lanes

Headers = list[tuple[str, str]]


class DjangoResponse(NamedTuple):
    status: int
    headers: Headers
    content: bytes


def build_environ(scope: Scope) -> WSGIEnvironment:
    host, _, port = scope.server.rpartition(":")
    client_host, _, _ = scope.client.rpartition(":")
    environ: WSGIEnvironment = {
        "REQUEST_METHOD": scope.method,
        "SCRIPT_NAME": "",
        "PATH_INFO": scope.path.encode().decode("latin-1"),
        "QUERY_STRING": scope.query_string.encode().decode("latin-1"),
        "SERVER_NAME": host,
        "SERVER_PORT": port,
        "SERVER_PROTOCOL": f"HTTP/{scope.http_version}",
        "REMOTE_ADDR": client_host.strip("[]"),
        "wsgi.version": (1, 0),
        "wsgi.url_scheme": scope.scheme,
        "wsgi.input": io.BytesIO(),
        "wsgi.errors": sys.stderr,
        "wsgi.multithread": True,
        "wsgi.multiprocess": True,
        "wsgi.run_once": False,
    }
    for name, value in scope.headers.items():
        if "_" in name:  # WSGI would merge a client's X_Forwarded_For with the proxy's X-Forwarded-For.
            continue
        key = name.upper().replace("-", "_")
        if key not in ("CONTENT_TYPE", "CONTENT_LENGTH"):
            key = f"HTTP_{key}"
        if key not in environ or key == "CONTENT_LENGTH":
            environ[key] = value
        elif key == "HTTP_COOKIE":
            environ[key] += f"; {value}"
        else:
            environ[key] += f",{value}"
    return environ


def call_django(environ: WSGIEnvironment) -> DjangoResponse:
    status = 0
    headers: Headers = []

    def start_response(status_line: str, response_headers: Headers) -> None:
        nonlocal status, headers
        status = int(status_line[:3])
        headers = response_headers

    content = wsgi.application(environ, start_response)  # type: ignore[arg-type]
    with closing(content):  # type: ignore[type-var]
        return DjangoResponse(status, headers, b"".join(content))


class Front:
    def __rsgi_init__(self, loop: asyncio.AbstractEventLoop) -> None:
        self.lanes = build_lanes()
        gc.freeze()  # A garbage collection halts every thread. This shortens it, by leaving out the loaded modules.
        orphans.stop_with_the_main_process()

    async def __rsgi__(self, scope: Scope, protocol: HTTPProtocol) -> None:
        environ = build_environ(scope)
        with closing(Body()) as body:
            try:
                await self.receive(environ, protocol, body)
                lane = self.lanes[classify_request(scope.method, scope.path, body.size)]
                response = await lane.run(partial(call_django, environ))
            except TurnedAway as refusal:
                # Safe on the event loop: it reaches neither a view nor the database.
                response = call_django(environ | {ENVIRON_KEY: refusal})
        protocol.response_bytes(response.status, response.headers, response.content)

    async def receive(self, environ: WSGIEnvironment, protocol: HTTPProtocol, body: Body) -> None:
        """Puts the whole body in `environ`. One that is declared too large stays unread, and `Guards` refuses it."""
        limit = body_limit(environ["PATH_INFO"])
        is_chunked = environ.pop("HTTP_TRANSFER_ENCODING", None) is not None
        if is_chunked:
            declared_bytes = 0
            enough_bytes = limit + 1  # Enough for `Guards` to see that it is too large.
        else:
            declared_bytes = enough_bytes = int(environ.get("CONTENT_LENGTH", 0))
            if not 0 < declared_bytes <= limit:
                return
        try:
            await body.receive(protocol, enough_bytes)
            is_complete = body.size >= declared_bytes
        except ProtocolClosed:
            is_complete = False
        if not is_complete:
            raise TurnedAway(400, "invalid", Text("The request's body is incomplete."))
        environ.update({"CONTENT_LENGTH": str(body.size), "wsgi.input": body.file})


application = Front()
