"""Django's PostgreSQL backend, on connections that notice a hang and that wait for a lock only so long."""

from types import SimpleNamespace

import psycopg
from django.db.backends.postgresql import base

from feedline import limits
from feedline.database.postgresql.watch import WatchedConnection
from feedline.database.timeouts import READ_SECONDS, query_timeout

# Sets lock_timeout, unless the operator has. It is a statement because PgBouncer refuses `options` on connecting.
LIMIT_LOCK_WAITS = "SELECT set_config('lock_timeout', %s, false) WHERE current_setting('lock_timeout') = '0'"


class DatabaseWrapper(base.DatabaseWrapper):
    # Django calls `Database.connect`. This is psycopg with that one function replaced.
    Database = SimpleNamespace(**vars(psycopg) | {"connect": WatchedConnection.open})

    def init_connection_state(self) -> None:
        super().init_connection_state()
        with self.wrap_database_errors:
            self.connection.execute(LIMIT_LOCK_WAITS, [f"{limits.TURN_SECONDS}s"])

    def is_usable(self) -> bool:
        """Django's check before a request's first query. It needs no lock, so it always gets a read's timeout."""
        usual = query_timeout.seconds
        query_timeout.seconds = READ_SECONDS
        try:
            return super().is_usable()
        finally:
            query_timeout.seconds = usual
