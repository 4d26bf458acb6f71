"""The catalog's revision: the id of its newest change, and that change's time.

After a restore from backup an id can recur. The pair cannot.
"""

import sqlite3
from contextlib import suppress

import psycopg
from django.db import connection

from catalog.models import Change
from catalog.models.tracking import Key

Revision = tuple[int, str]
REVISIONS = 'SELECT id, CAST("at" AS text) FROM catalog_change'
NEWEST = f"{REVISIONS} ORDER BY id DESC LIMIT 1"


def revision() -> Revision:
    """Every calculation asks this and usually nothing else, so an open connection's driver is asked directly.

    That also stands in for the health check that Django would send first. If it fails, Django reconnects.
    """
    if (driver := connection.connection) and not connection.in_atomic_block:
        with suppress(sqlite3.Error, psycopg.Error):
            return driver.execute(NEWEST).fetchone() or (0, "")
    with connection.cursor() as cursor:
        cursor.execute(NEWEST)
        return cursor.fetchone() or (0, "")


def touched_since(earlier: Revision) -> set[Key] | None:
    """The entries changed after a revision, or None if that revision is not in this database's past."""
    with connection.cursor() as cursor:
        cursor.execute(f"{REVISIONS} WHERE id = %s", [earlier[0]])
        if cursor.fetchone() != earlier:
            return None
    return set(Change.objects.filter(pk__gt=earlier[0]).values_list("family", "entry_id"))
