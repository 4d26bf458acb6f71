"""The catalog's revision: the id of its newest change, and that change's time.

The time is part of it because an id can be used again after a restore from backup.
"""

import sqlite3
from collections import defaultdict
from contextlib import suppress
from typing import NamedTuple

import psycopg
from django.db import connection

from catalog.models import Change

REVISIONS = 'SELECT id, CAST("at" AS text) FROM catalog_change'
NEWEST = f"{REVISIONS} ORDER BY id DESC LIMIT 1"


class Revision(NamedTuple):
    change_id: int
    at: str


def revision() -> Revision:
    row = _fetch_newest()
    if row is None:
        return Revision(change_id=0, at="")
    return Revision(*row)


def _fetch_newest() -> tuple[int, str] | None:
    """This is usually a calculation's only query, so it goes straight to the driver if a connection is open.

    That skips the health check that Django would send first. If the query fails, it is sent again through Django,
    which reconnects.
    """
    driver = connection.connection
    if driver and not connection.in_atomic_block:
        with suppress(sqlite3.Error, psycopg.Error):
            return driver.execute(NEWEST).fetchone()
    with connection.cursor() as cursor:
        cursor.execute(NEWEST)
        return cursor.fetchone()


def touched_since(earlier: Revision) -> dict[str, set[int]] | None:
    """By family, the keys of the entries changed after a revision. None if it is not in this database's past."""
    with connection.cursor() as cursor:
        cursor.execute(f"{REVISIONS} WHERE id = %s", [earlier.change_id])
        if cursor.fetchone() != earlier:
            return None
    touched = defaultdict(set)
    for family, pk in Change.objects.filter(pk__gt=earlier.change_id).values_list("family", "entry_id"):
        touched[family].add(pk)
    return dict(touched)
