"""Notices a PostgreSQL that hangs. The timeouts of libpq and of the server miss that: the host's kernel still answers.

Silence on one connection proves nothing, since a write may be waiting for the lock. So when all of a process's
connections have been silent for a while, a further one, the probe, asks whether the server answers at all.
"""

import math
import os
import threading
import time
from collections.abc import Generator
from typing import Any

import psycopg
from psycopg.errors import ConnectionTimeout

from feedline.database.timeouts import query_timeout

SUSPICIOUS_SECONDS = 2  # The silence after which the probe is sent.
PROBE_SECONDS = 2  # How long the probe waits for its answer, once it has connected.
PAUSE_SECONDS = 2  # After a hang requests fail at once, so that those in the queue do not each wait.


class NoAnswer(psycopg.OperationalError):
    def __init__(self) -> None:
        super().__init__("the database does not answer")


class WatchedConnection(psycopg.Connection[Any]):
    """During a request, it asks `should_give_up` ten times a second for as long as the server is silent."""

    def should_give_up(self, silent_seconds: float) -> bool:
        raise NotImplementedError

    def wait(self, gen: Any, *args: Any, **kwargs: Any) -> Any:
        """Every exchange with the server passes through here."""
        if query_timeout.seconds:
            gen = self._watch(gen)
        return super().wait(gen, *args, **kwargs)

    def _watch(self, exchange: Generator[Any, Any, Any]) -> Generator[Any, Any, Any]:
        """Relays an exchange, or closes the connection and raises `NoAnswer`.

        An exchange is a generator. It yields what it waits for on the socket, and psycopg sends back what is ready.
        During a silence psycopg sends an empty value ten times a second.
        """
        try:
            wanted = next(exchange)
        except StopIteration as end:  # It needed nothing from the server.
            return end.value
        heard_at = time.monotonic()
        while True:
            ready = yield wanted
            if ready:
                heard_at = time.monotonic()
            elif self.should_give_up(time.monotonic() - heard_at):
                self.pgconn.finish()
                raise NoAnswer
            try:
                wanted = exchange.send(ready)
            except StopIteration as end:
                server.record_answer()
                return end.value


class Probe(WatchedConnection):
    def should_give_up(self, silent_seconds: float) -> bool:
        return silent_seconds > PROBE_SECONDS


class ServerWatch:
    """What the threads of one process know about the server. Times are those of `time.monotonic`."""

    def __init__(self) -> None:
        self.reset()

    def reset(self) -> None:
        self._answered_at = -math.inf
        self._probed_at = -math.inf
        self._paused_until = -math.inf
        self._probing = threading.Lock()

    def is_hung(self) -> bool:
        return time.monotonic() < self._paused_until

    def record_answer(self) -> None:
        self._answered_at = time.monotonic()
        self._paused_until = -math.inf

    def record_no_answer(self, asked_at: float) -> None:
        """A new connection got no answer. That is a hang, unless another connection got one in the meantime."""
        if self._answered_at < asked_at:
            self._paused_until = time.monotonic() + PAUSE_SECONDS

    def probe_if_due(self, options: dict[str, Any]) -> None:
        """Returns at once if another thread is probing. Its finding reaches every thread through `is_hung`."""
        if not self._probing.acquire(blocking=False):
            return
        try:
            last_news_at = max(self._answered_at, self._probed_at)
            if time.monotonic() - last_news_at > SUSPICIOUS_SECONDS:
                self._probe(options)
                self._probed_at = time.monotonic()
        finally:
            self._probing.release()

    def _probe(self, options: dict[str, Any]) -> None:
        asked_at = time.monotonic()
        try:
            with Probe.connect(**options, autocommit=True) as probe:
                probe.execute("SELECT 1")  # A pooler accepts connections by itself.
        except (ConnectionTimeout, NoAnswer):
            self.record_no_answer(asked_at)
        except (psycopg.Error, OSError):
            pass  # Not a hang: the server refused, as with "too many clients", or the process is out of descriptors.


server = ServerWatch()
if hasattr(os, "register_at_fork"):  # Windows does not fork.
    os.register_at_fork(after_in_child=server.reset)
