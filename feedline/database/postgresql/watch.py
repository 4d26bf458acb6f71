"""Notices a PostgreSQL that hangs. The timeouts of libpq and of the server miss that: the host's kernel still answers.

Silence alone proves nothing, since a write may be waiting for the lock. So after a short silence a second connection
asks whether the server answers at all.
"""

import time
from collections.abc import Generator
from typing import Any, Self

import psycopg
from psycopg.errors import ConnectionTimeout

from feedline.database.timeouts import query_timeout

SUSPICIOUS_SECONDS = 2
PAUSE_SECONDS = 2  # After a hang new connections fail at once, so that the requests in the queue do not each wait.


class Hung(psycopg.OperationalError):
    def __init__(self) -> None:
        super().__init__("the database does not answer")


class WatchedConnection(psycopg.Connection[Any]):
    paused_until = 0.0  # For the whole process.
    options: dict[str, Any] | None = None  # For opening the second connection. None on that second connection itself.

    @classmethod
    def open(cls, **options: Any) -> Self:
        if query_timeout.seconds and time.monotonic() < cls.paused_until:
            raise Hung
        try:
            connection = cls.connect(**options)
        except ConnectionTimeout:
            cls.pause()
            raise
        connection.options = options
        return connection

    @staticmethod
    def pause() -> None:
        WatchedConnection.paused_until = time.monotonic() + PAUSE_SECONDS

    def wait(self, gen: Any, *args: Any, **kwargs: Any) -> Any:
        """Every exchange with the server passes through here."""
        if query_timeout.seconds:
            gen = self._watch(gen, query_timeout.seconds)
        return super().wait(gen, *args, **kwargs)

    def _watch(self, exchange: Generator[Any, Any, Any], most_seconds: float) -> Generator[Any, Any, Any]:
        """Relays an exchange, and raises `Hung` if the server stays silent.

        An exchange is a generator. It yields what it waits for on the socket, and psycopg sends back what is ready.
        During a silence psycopg sends an empty value ten times a second.
        """
        heard_at = checked_at = time.monotonic()
        try:
            wanted = next(exchange)
            while True:
                ready = yield wanted
                now = time.monotonic()
                if ready:
                    heard_at = checked_at = now
                elif now - checked_at > SUSPICIOUS_SECONDS:
                    if now - heard_at > most_seconds or not self._server_answers():
                        self.pgconn.finish()
                        self.pause()
                        raise Hung
                    checked_at = time.monotonic()
                wanted = exchange.send(ready)
        except StopIteration as end:
            return end.value

    def _server_answers(self) -> bool:
        if self.options is None or time.monotonic() < self.paused_until:
            return False
        try:
            with self.connect(**self.options, autocommit=True) as second:
                second.execute("SELECT 1")  # A pooler accepts connections by itself.
        except (ConnectionTimeout, Hung):
            return False
        except psycopg.OperationalError:
            return True  # A refusal, such as "too many clients", is an answer.
        return True
