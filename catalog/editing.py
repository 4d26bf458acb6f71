"""Transactions on the catalog: one writer at a time, each edit recorded, and readers who see whole edits only."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import connection, transaction

from catalog.models.tracking import Key, editing

__all__ = ["Key", "editing", "reading"]


@contextmanager
def reading() -> Iterator[None]:
    """Queries inside see the catalog as of one moment, and do not wait for a writer."""
    if connection.in_atomic_block:
        yield
    elif connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
            yield
    else:
        sqlite: Any = connection  # The stubs do not know `transaction_mode`.
        sqlite.ensure_connection()
        usual_mode = sqlite.transaction_mode
        sqlite.transaction_mode = "DEFERRED"  # The usual mode takes the write lock at once.
        try:
            with transaction.atomic():
                yield
        finally:
            sqlite.transaction_mode = usual_mode
