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
from typing import Any, NamedTuple
from wsgiref.types import WSGIEnvironment

from granian.rsgi import HTTPProtocol, ProtocolClosed, Scope

from feedline import wsgi
from feedline.http.workloads import body_limit, workload_of
from feedline.i18n.text import Text
from feedline.server import orphans
from feedline.server.bodies import Body
from feedline.server.lanes import new_lanes
from feedline.server.turned_away import ENVIRON_KEY, TurnedAway


class Answer(NamedTuple):
    status: int
    headers: list[tuple[str, str]]
    content: bytes


def environ_of(scope: Scope) -> WSGIEnvironment:
    host, _, port = scope.server.rpartition(":")
    environ: WSGIEnvironment = {
        "REQUEST_METHOD": scope.method,
        "SCRIPT_NAME": "",
        "PATH_INFO": scope.path.encode().decode("latin-1"),
        "QUERY_STRING": scope.query_string.encode().decode("latin-1"),
        "SERVER_NAME": host,
        "SERVER_PORT": port,
        "SERVER_PROTOCOL": f"HTTP/{scope.http_version}",
        "REMOTE_ADDR": scope.client.rpartition(":")[0].strip("[]"),
        "wsgi.version": (1, 0),
        "wsgi.url_scheme": scope.scheme,
        "wsgi.input": io.BytesIO(),
        "wsgi.errors": sys.stderr,
        "wsgi.multithread": True,
        "wsgi.multiprocess": True,
        "wsgi.run_once": False,
    }
    for name, value in scope.headers.items():
        if "_" in name:  # WSGI would make a client's X_Forwarded_For one with the proxy's X-Forwarded-For.
            continue
        key = name.upper().replace("-", "_")
        if key not in ("CONTENT_TYPE", "CONTENT_LENGTH"):
            key = f"HTTP_{key}"
        separator = "; " if key == "HTTP_COOKIE" else ","
        environ[key] = f"{environ[key]}{separator}{value}" if key in environ and key != "CONTENT_LENGTH" else value
    return environ


def call_django(environ: WSGIEnvironment) -> Answer:
    started: list[Any] = []
    content = wsgi.application(environ, lambda *arguments: started.extend(arguments))  # type: ignore[arg-type]
    with closing(content):  # type: ignore[type-var]
        return Answer(int(started[0][:3]), started[1], b"".join(content))


class Front:
    def __rsgi_init__(self, loop: asyncio.AbstractEventLoop) -> None:
        self.lanes = new_lanes()
        gc.freeze()  # A collection halts every thread. Without the loaded modules to walk, it is shorter.
        orphans.stop_with_the_main_process()

    async def __rsgi__(self, scope: Scope, protocol: HTTPProtocol) -> None:
        environ = environ_of(scope)
        with closing(Body()) as body:
            try:
                await self.receive(environ, protocol, body)
                lane = self.lanes[workload_of(scope.method, scope.path, body.size)]
                answer = await lane.run(partial(call_django, environ))
            except TurnedAway as refusal:
                answer = call_django(environ | {ENVIRON_KEY: refusal})  # It reaches neither a view nor the database.
        protocol.response_bytes(*answer)

    async def receive(self, environ: WSGIEnvironment, protocol: HTTPProtocol, body: Body) -> None:
        """A body that is declared too large stays unread, and `Guards` refuses it."""
        is_chunked = environ.pop("HTTP_TRANSFER_ENCODING", None) is not None
        declared, limit = 0 if is_chunked else int(environ.get("CONTENT_LENGTH", 0)), body_limit(environ["PATH_INFO"])
        if not is_chunked and not 0 < declared <= limit:
            return
        try:
            await body.receive(protocol, declared or limit + 1)
        except ProtocolClosed:
            declared = body.size + 1
        if body.size < declared:
            raise TurnedAway(400, "invalid", Text("The request's body is incomplete."))
        environ.update({"CONTENT_LENGTH": str(body.size), "wsgi.input": body.file})


application = Front()
