"""Keeps the catalog in memory, as the values that `design` uses, until it changes.

Each call of `current` asks the database for its revision, so an edit is seen by the next request in every process.
Only the entries that changed are read again, and all from one moment.
"""

import dataclasses
import threading
from collections.abc import Callable, Collection, Mapping
from typing import Any, Generic, NamedTuple, TypeVar

from calculations import conversion
from calculations.design.inventory.catalog import Catalog, DielectricProperties
from calculations.design.inventory.index import ComponentIndex, LineIndex
from calculations.design.inventory.parts import Line, Part
from catalog import documents
from catalog.documents import Document
from catalog.editing import reading
from catalog.history.revisions import Revision, revision, touched_since
from catalog.models import FAMILIES
from catalog.wording.marking import find_shipped_texts

T = TypeVar("T")

# The families that a design only looks up by slug, each with the function that converts one entry.
# Each fills the field of `Catalog` that has its name, with an underscore for a hyphen.
BY_SLUG: dict[str, Callable[[Document], Any]] = {
    "accessories": conversion.convert_accessory,
    "practices": conversion.convert_practice,
    "channel-plans": conversion.convert_channel_plan,
}


def _mark_shipped_texts(value: Any, entry: Document) -> Any:
    """The same value, with a `Text` in place of each name, source or note that pages can translate."""
    shipped = find_shipped_texts(entry)
    if not shipped:
        return value
    texts: dict[str, Any] = {field: text for field, text in shipped.items() if hasattr(value, field)}
    if isinstance(value, Part):
        return dataclasses.replace(value, **texts)
    return value._replace(**texts)  # The values of the other families are named tuples.


class FamilyCache(Generic[T]):
    """The converted entries of one family."""

    def __init__(self, family: str, convert: Callable[[Document], T]) -> None:
        self._family = family
        self._convert = convert
        self._values: dict[int, T] = {}  # By primary key, as is the next.
        self._slugs: dict[int, str] = {}

    def refresh(self, touched: Mapping[str, Collection[int]] | None) -> bool:
        """Reads the touched entries again or, given None, all of them. Returns whether there were any to read."""
        if touched is None:
            stale = None
            self._values.clear()
            self._slugs.clear()
        else:
            stale = sorted(touched.get(self._family, ()))
            if not stale:
                return False
            for pk in stale:  # One that was deleted is not read again.
                self._values.pop(pk, None)
                self._slugs.pop(pk, None)
        for pk, entry in documents.read(FAMILIES[self._family], stale):
            self._values[pk] = _mark_shipped_texts(self._convert(entry), entry)
            self._slugs[pk] = entry["slug"]
        return True

    def values(self) -> list[T]:
        return list(self._values.values())

    def by_slug(self) -> dict[str, T]:
        """In the order of the slugs."""
        keys = sorted(self._slugs, key=self._slugs.__getitem__)
        return {self._slugs[pk]: self._values[pk] for pk in keys}


class CachedCatalog(NamedTuple):
    revision: Revision
    catalog: Catalog


class Snapshot:
    def __init__(self) -> None:
        self._dielectrics = FamilyCache("dielectrics", conversion.convert_dielectric)
        self._cables = FamilyCache("cables", self._convert_cable)
        self._waveguides = FamilyCache("waveguides", conversion.convert_waveguide)
        self._filters = FamilyCache("filters", conversion.convert_component)
        self._circulators = FamilyCache("circulators", conversion.convert_component)
        self._others = {family: FamilyCache(family, convert) for family, convert in BY_SLUG.items()}
        self._dielectrics_by_slug: dict[str, DielectricProperties] = {}
        self._cached: CachedCatalog | None = None
        self._lock = threading.Lock()

    def current(self) -> Catalog:
        cached = self._cached
        if cached and cached.revision == revision():
            return cached.catalog
        with self._lock, reading():
            cached = self._cached  # Another thread may have read it while this one waited.
            latest = revision()
            if cached and cached.revision == latest:
                return cached.catalog
            self._cached = None  # If the reading fails half way, the next one starts afresh.
            catalog = self._read(latest, cached)
            self._cached = CachedCatalog(latest, catalog)
            return catalog

    def _read(self, latest: Revision, earlier: CachedCatalog | None) -> Catalog:
        touched = touched_since(earlier.revision) if earlier else None
        dielectrics_changed = self._dielectrics.refresh(touched)
        self._dielectrics_by_slug = self._dielectrics.by_slug()
        # A cable's loss and cutoff can follow from its dielectric.
        cables_changed = self._cables.refresh(None if dielectrics_changed else touched)
        waveguides_changed = self._waveguides.refresh(touched)
        filters_changed = self._filters.refresh(touched)
        circulators_changed = self._circulators.refresh(touched)

        # An index of a large family takes long to build, so it is kept if nothing in it changed.
        if earlier and not cables_changed and not waveguides_changed:
            lines = earlier.catalog.lines
        else:
            lines = LineIndex(self._cables.values() + self._waveguides.values())
        if earlier and not filters_changed:
            filters = earlier.catalog.filters
        else:
            filters = ComponentIndex(self._filters.values())
        if earlier and not circulators_changed:
            circulators = earlier.catalog.circulators
        else:
            circulators = ComponentIndex(self._circulators.values())

        others = {}
        for family, cache in self._others.items():
            cache.refresh(touched)
            others[family.replace("-", "_")] = cache.by_slug()
        return Catalog(latest.change_id, lines, filters, circulators, self._dielectrics_by_slug, **others)

    def _convert_cable(self, entry: Document) -> Line:
        return conversion.convert_cable(entry, self._dielectrics_by_slug)


_snapshot = Snapshot()


def current() -> Catalog:
    return _snapshot.current()
