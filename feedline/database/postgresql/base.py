"""Django's PostgreSQL backend, on connections that notice a hang and that wait for a lock only so long."""

from types import SimpleNamespace

import psycopg
from django.db.backends.postgresql import base

from feedline import limits
from feedline.database.patience import READ_SECONDS, patience
from feedline.database.postgresql.watch import WatchedConnection

# A statement, because PgBouncer refuses `options` at start-up. A timeout that the operator has set stays.
LIMIT_LOCK_WAITS = "SELECT set_config('lock_timeout', %s, false) WHERE current_setting('lock_timeout') = '0'"


class DatabaseWrapper(base.DatabaseWrapper):
    Database = SimpleNamespace(**vars(psycopg) | {"connect": WatchedConnection.open})

    def init_connection_state(self) -> None:
        super().init_connection_state()
        with self.wrap_database_errors:
            self.connection.execute(LIMIT_LOCK_WAITS, [f"{limits.TURN_SECONDS}s"])

    def is_usable(self) -> bool:
        """The check before a request's first query waits for no lock, so even a write gives it little time."""
        usual, patience.seconds = patience.seconds, READ_SECONDS
        try:
            return super().is_usable()
        finally:
            patience.seconds = usual
