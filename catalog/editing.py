"""Transactions on the catalog: one writer at a time, each edit recorded, and readers who see whole edits only."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from django.db import connection, transaction
from django.db.models import F, Max
from django.utils import timezone

from catalog import documents
from catalog.models import FAMILIES, CatalogState, Change
from catalog.models.base import Key

_touched: ContextVar[set[Key] | None] = ContextVar("touched", default=None)


@contextmanager
def editing(user: Any = None, via: str = Change.Via.SCRIPT, comment: str = "") -> Iterator[set[Key]]:
    """One all-or-nothing edit, under the catalog's write lock. An edit inside another joins it.

    The models add to the yielded set as they are written. At the end each touched entry that really differs gets
    one `Change`. The lock makes a check such as If-Match hold until the commit, and makes the ids of changes rise in
    commit order, which is what lets the newest serve as the revision.
    """
    if (touched := _touched.get()) is not None:
        yield touched
        return
    with transaction.atomic():
        while not CatalogState.objects.filter(pk=1).update(shipped_catalog_loaded=F("shipped_catalog_loaded")):
            CatalogState.objects.get_or_create(pk=1)
        touched = set()
        reset = _touched.set(touched)
        try:
            yield touched
        finally:
            _touched.reset(reset)
        stamp = {
            "at": timezone.now(),
            "user": user.get_username() if user else "",
            "via": via,
            "comment": comment[:300],
        }
        _record(touched, stamp)


def _record(touched: set[Key], stamp: dict[str, Any]) -> None:
    by_family = defaultdict(list)
    for family, pk in sorted(touched):
        by_family[family].append(pk)
    for family, pks in by_family.items():
        for chunk in documents.chunks(pks):
            Change.objects.bulk_create(
                Change(family=family, slug=change["document"]["slug"], **change, **stamp)
                for change in _differences(family, chunk)
            )


def _differences(family: str, pks: list[int]) -> Iterator[dict[str, Any]]:
    newest = Change.objects.filter(family=family, entry_id__in=pks).values("entry_id").annotate(last=Max("id"))
    recorded = Change.objects.filter(pk__in=newest.values("last")).exclude(action=Change.Action.DELETED)
    before = dict(recorded.order_by().values_list("entry_id", "document"))
    after = dict(documents.read(FAMILIES[family], pks))
    for pk in pks:
        if pk in before and pk in after:
            if previous := {name: before[pk].get(name) for name in documents.changed_fields(before[pk], after[pk])}:
                yield {"entry_id": pk, "action": Change.Action.UPDATED, "document": after[pk], "previous": previous}
        elif pk in after:
            yield {"entry_id": pk, "action": Change.Action.CREATED, "document": after[pk]}
        elif pk in before:
            yield {"entry_id": pk, "action": Change.Action.DELETED, "document": before[pk]}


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
        sqlite: Any = connection
        sqlite.ensure_connection()
        mode, sqlite.transaction_mode = sqlite.transaction_mode, "DEFERRED"
        try:
            with transaction.atomic():
                yield
        finally:
            sqlite.transaction_mode = mode
