"""Django's PostgreSQL backend, on connections that limit how long a request waits."""

from types import SimpleNamespace

import psycopg
from django.db.backends.postgresql import base

from feedline.database.postgresql.connection import LimitedConnection


class DatabaseWrapper(base.DatabaseWrapper):
    # Django calls `Database.connect`. This is psycopg with that one function replaced.
    Database = SimpleNamespace(**vars(psycopg) | {"connect": LimitedConnection.open})

    def init_connection_state(self) -> None:
        super().init_connection_state()
        with self.wrap_database_errors:
            self.connection.set_limits()

    def is_usable(self) -> bool:
        """Django's check of a kept connection, before a request's first query or transaction."""
        if self.connection is None:
            return False
        try:
            self.connection.check()
        except psycopg.Error:
            return False
        return True
