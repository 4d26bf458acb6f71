"""A connection on which the server ends a request's slow statements, so that none is left running unattended."""

import math
import time
from contextlib import suppress
from typing import Any, Self

import psycopg
from django.db import OperationalError
from psycopg.errors import ConnectionTimeout, LockNotAvailable, QueryCanceled

from feedline import limits
from feedline.database import timeouts
from feedline.database.postgresql import watch
from feedline.database.timeouts import query_timeout

OVERDUE_SECONDS = 2  # A connection is dead if it is still silent this long after the server's timeout.
CLIENT_CHECK_INTERVAL = "1s"  # How often the server checks, during a statement, that its client is still there.

# Settings are made by statements, because PgBouncer refuses `options` on connecting.
SET = "SELECT set_config(%(name)s, %(value)s, false)"
SET_UNLESS_CONFIGURED = f"{SET} WHERE current_setting(%(name)s) = '0'"
STATEMENT_TIMEOUT_SECONDS = "SELECT extract(epoch FROM current_setting('statement_timeout')::interval)::float"


class LimitedConnection(watch.WatchedConnection):
    options: dict[str, Any]  # What it was opened with, for the probe.
    operator_seconds: float | None = None  # The operator's own statement_timeout, which Feedline leaves alone.
    statement_seconds: float | None = None  # The statement_timeout that Feedline has set.
    is_being_checked = False

    @classmethod
    def open(cls, **options: Any) -> Self:
        if query_timeout.seconds and watch.server.is_hung():
            raise watch.NoAnswer
        asked_at = time.monotonic()
        try:
            connection = cls.connect(**options)
        except ConnectionTimeout:
            watch.server.record_no_answer(asked_at)
            raise
        connection.options = options
        return connection

    def set_limits(self) -> None:
        """Call it once, on a new connection."""
        with self.cursor() as cursor:
            [[operator_seconds]] = cursor.execute(STATEMENT_TIMEOUT_SECONDS).fetchall()
            self.operator_seconds = operator_seconds or None
            cursor.execute(SET_UNLESS_CONFIGURED, {"name": "lock_timeout", "value": f"{limits.TURN_SECONDS}s"})
            client_check = {"name": "client_connection_check_interval", "value": CLIENT_CHECK_INTERVAL}
            # A server on Windows refuses this setting, and a hosted one may forbid it.
            with suppress(psycopg.DataError, psycopg.NotSupportedError, psycopg.ProgrammingError):
                cursor.execute(SET_UNLESS_CONFIGURED, client_check)
        self.update_statement_timeout()

    def update_statement_timeout(self) -> None:
        """Sends nothing unless the thread has changed from reads to writes or back. Under `serve` it never does."""
        seconds = query_timeout.seconds
        if self.operator_seconds or seconds == self.statement_seconds:
            return
        if not self.autocommit:  # A rollback would undo the setting.
            return
        milliseconds = round((seconds or 0) * 1000)
        with self.cursor() as cursor:
            cursor.execute(SET, {"name": "statement_timeout", "value": f"{milliseconds}ms"})
        self.statement_seconds = seconds

    def check(self) -> None:
        """Prepares a kept connection for a request, or raises if it does not work."""
        self.is_being_checked = True
        try:
            self.update_statement_timeout()
            with self.cursor() as cursor:
                cursor.execute("SELECT 1")
        finally:
            self.is_being_checked = False

    def execute(self, *args: Any, **kwargs: Any) -> Any:
        """For a query that bypasses Django, and therefore `check`, as `catalog.history.revisions` has one.

        After an error of the driver that query is sent again through Django. A timeout is raised as Django's error,
        so that the request does not wait a second time.
        """
        self.update_statement_timeout()
        try:
            return super().execute(*args, **kwargs)
        except (QueryCanceled, LockNotAvailable) as error:
            raise OperationalError(*error.args) from error

    def should_give_up(self, silent_seconds: float) -> bool:
        if watch.server.is_hung():
            return True
        if silent_seconds > self._answer_due_seconds() + OVERDUE_SECONDS:
            return True
        if silent_seconds > watch.SUSPICIOUS_SECONDS:
            watch.server.probe_if_due(self.options)
        return False  # Even if the probe found a hang: this connection's answer may have arrived in the meantime.

    def _answer_due_seconds(self) -> float:
        """The time by which a working connection has brought a result or the server's timeout."""
        if self.is_being_checked:  # The check needs no lock, so a write does not wait longer for it than a read.
            return timeouts.READ_SECONDS
        if self.operator_seconds:
            return self.operator_seconds
        return query_timeout.seconds or math.inf
