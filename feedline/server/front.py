"""What `serve` runs in each worker: it receives a request whole, and then gives it to Django in its workload's lane.

It is an ASGI application. Under WSGI a thread is taken as soon as the headers arrive, all requests share one queue,
and a read of the body cannot time out. Django's own ASGI handler would start a thread for every request, without limit.
"""

import gc
from contextlib import closing
from functools import partial
from wsgiref.types import WSGIEnvironment

from feedline import wsgi
from feedline.http.turned_away import ENVIRON_KEY, TurnedAway
from feedline.http.workloads import Workload, body_limit, classify_request
from feedline.server import open_files, orphans
from feedline.server.asgi import Receive, Response, Scope, Send, build_environ, run_wsgi, send_response
from feedline.server.bodies import Body
from feedline.server.lanes import build_lanes
from feedline.server.switching import ThreadSwitching

LONG_WORKLOADS = (Workload.BATCH, Workload.EXPORT, Workload.IMPORT)


def call_django(workload: Workload, environ: WSGIEnvironment) -> Response:
    return run_wsgi(partial(wsgi.handle_whole_request, workload), environ)


async def receive_body(environ: WSGIEnvironment, receive: Receive, body: Body) -> None:
    """Puts the whole body in `environ`. One that is declared too large stays unread, and `Guards` refuses it."""
    limit = body_limit(environ["PATH_INFO"])
    is_chunked = environ.pop("HTTP_TRANSFER_ENCODING", None) is not None
    declared_bytes = int(environ.get("CONTENT_LENGTH", 0))
    if is_chunked or 0 < declared_bytes <= limit:
        await body.receive(receive, limit)
        environ["CONTENT_LENGTH"] = str(body.size)
        environ["wsgi.input"] = body.file


class Front:
    def __init__(self) -> None:
        self.lanes = build_lanes()
        self.switching = ThreadSwitching()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            await self.run_lifespan(receive, send)
        else:
            await send_response(await self.answer(scope, receive), send)

    async def run_lifespan(self, receive: Receive, send: Send) -> None:
        """The server sends one message as the worker starts, and one as it stops."""
        await receive()
        open_files.prepare_for_shortage()
        gc.freeze()  # A garbage collection halts every thread. This shortens it, by leaving out the loaded modules.
        orphans.stop_with_the_main_process()
        await send({"type": "lifespan.startup.complete"})
        await receive()
        await send({"type": "lifespan.shutdown.complete"})

    async def answer(self, scope: Scope, receive: Receive) -> Response:
        environ = build_environ(scope)
        with closing(Body()) as body:
            try:
                await receive_body(environ, receive, body)
                workload = classify_request(scope["method"], scope["path"], body.size)
                return await self.run_in_lane(workload, environ)
            except TurnedAway as refusal:
                # Safe on the event loop: it reaches neither a view nor the database.
                return call_django(Workload.READ, environ | {ENVIRON_KEY: refusal})

    async def run_in_lane(self, workload: Workload, environ: WSGIEnvironment) -> Response:
        lane = self.lanes[workload]
        work = partial(call_django, workload, environ)
        if workload not in LONG_WORKLOADS:
            return await lane.run(work)
        with self.switching.during_long_job():
            return await lane.run(work)


application = Front()
