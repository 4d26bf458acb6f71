"""Keeps the catalog in memory, as the values that `design` uses, until it changes.

Each call of `current` asks the database for its revision, so an edit is seen by the next request in every process.
Only the entries that changed are read again, and all from one moment.
"""

import threading
from collections.abc import Callable, Iterable
from typing import Generic, TypeVar

from calculations import conversion
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.index import Components, Lines
from catalog import documents
from catalog.documents import Document
from catalog.editing import reading
from catalog.history.revisions import revision, touched_since
from catalog.models import FAMILIES

T = TypeVar("T")


class Shelf(Generic[T]):
    """One family's values, by the keys of their rows."""

    def __init__(self, family: str, convert: Callable[[Document], T]) -> None:
        self.family, self.convert = family, convert
        self.by_key: dict[int, T] = {}

    def refresh(self, touched: Iterable[tuple[str, int]] | None) -> bool:
        """Reads again what was touched or, for None, everything. Returns whether that was anything."""
        stale = None if touched is None else {pk for family, pk in touched if family == self.family}
        if stale is not None and not stale:
            return False
        kept = {pk: value for pk, value in self.by_key.items() if pk not in stale} if stale else {}
        self.by_key = kept | {pk: self.convert(entry) for pk, entry in documents.read(FAMILIES[self.family], stale)}
        return True

    @property
    def values(self) -> Iterable[T]:
        return self.by_key.values()


class Snapshot:
    def __init__(self) -> None:
        self.dielectrics = Shelf("dielectrics", conversion.dielectric)
        self.cables = Shelf("cables", lambda cable: conversion.cable(cable, dict(self.dielectrics.values)))
        self.waveguides = Shelf("waveguides", conversion.waveguide)
        self.filters = Shelf("filters", conversion.component)
        self.circulators = Shelf("circulators", conversion.component)
        self.accessories = Shelf("accessories", conversion.accessory)
        self.plans = Shelf("channel-plans", conversion.channel_plan)
        self.latest: tuple[tuple[int, str], Catalog] | None = None
        self.lock = threading.Lock()

    def current(self) -> Catalog:
        if (latest := self.latest) and latest[0] == revision():
            return latest[1]
        with self.lock, reading():
            if not (latest := self.latest) or latest[0] != revision():
                self.latest = None  # If the reading fails half way, the next one starts afresh.
                self.latest = latest = revision(), self._read(latest)
            return latest[1]

    def _read(self, earlier: tuple[tuple[int, str], Catalog] | None) -> Catalog:
        touched = touched_since(earlier[0]) if earlier else None
        kept = earlier[1] if earlier else None
        cables = self.cables.refresh(None if self.dielectrics.refresh(touched) else touched)
        lines = self.waveguides.refresh(touched) or cables
        filters, circulators = self.filters.refresh(touched), self.circulators.refresh(touched)
        self.accessories.refresh(touched)
        self.plans.refresh(touched)
        return Catalog(
            revision=revision()[0],
            lines=kept.lines if kept and not lines else Lines([*self.cables.values, *self.waveguides.values]),
            filters=kept.filters if kept and not filters else Components(self.filters.values),
            circulators=kept.circulators if kept and not circulators else Components(self.circulators.values),
            accessories={part.slug: part for part in sorted(self.accessories.values, key=lambda part: part.slug)},
            dielectrics=dict(sorted(self.dielectrics.values)),
            channel_plans={plan.slug: plan for plan in sorted(self.plans.values)},
        )


_snapshot = Snapshot()


def current() -> Catalog:
    return _snapshot.current()
