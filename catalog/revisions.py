"""The catalog's revision: the id of its newest change, and that change's time.

After a restore from backup an id can recur. The pair cannot.
"""

from contextlib import suppress
from typing import Any
from weakref import WeakSet

from django.db import DEFAULT_DB_ALIAS, connection, connections

from catalog.models import Change
from catalog.models.base import Key

Revision = tuple[int, str]
REVISIONS = 'SELECT id, CAST("at" AS text) FROM catalog_change'
NEWEST = f"{REVISIONS} ORDER BY id DESC LIMIT 1"
_prepared: WeakSet[Any] = WeakSet()


def revision() -> Revision:
    """Every calculation asks this and usually nothing else, so an open connection's driver is asked directly.

    That also stands in for the health check that Django would send first. If it fails, Django reconnects.
    """
    database: Any = connections[DEFAULT_DB_ALIAS]
    if (driver := database.connection) and not database.in_atomic_block:
        with suppress(database.Database.Error):
            if row := driver.execute(NEWEST).fetchone() if database.vendor == "sqlite" else _ask_postgresql(driver):
                return row
    with database.cursor() as cursor:
        cursor.execute(NEWEST)
        return cursor.fetchone() or (0, "")


def _ask_postgresql(driver: Any) -> Revision | None:
    """Through libpq and a prepared statement, which takes under half the time of a cursor."""
    if driver not in _prepared:
        driver.pgconn.prepare(b"feedline_revision", NEWEST.encode())
        _prepared.add(driver)
    result = driver.pgconn.exec_prepared(b"feedline_revision", None)
    return (int(result.get_value(0, 0)), result.get_value(0, 1).decode()) if result.ntuples else None


def touched_since(earlier: Revision) -> set[Key] | None:
    """The entries changed after a revision, or None if that revision is not in this database's past."""
    with connection.cursor() as cursor:
        cursor.execute(f"{REVISIONS} WHERE id = %s", [earlier[0]])
        if cursor.fetchone() != earlier:
            return None
    return set(Change.objects.filter(pk__gt=earlier[0]).values_list("family", "entry_id"))
