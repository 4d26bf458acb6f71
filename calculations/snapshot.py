"""Turns database rows into the values that `design` uses, and keeps them until the catalog changes.

Each call of `current` asks the database for its revision, so an edit is seen by the next request in every process.
Only the entries that changed are read again, and all from one moment.
"""

import math
import sys
import threading
from functools import lru_cache
from typing import Any

from calculations.design.catalog import Catalog
from calculations.design.index import Components, Lines
from calculations.design.parts import Accessory, Component, Line, Match, Traits
from calculations.physics import attenuation, coax, waveguide
from catalog import documents, ratings
from catalog.documents import Document
from catalog.editing import reading
from catalog.models import FAMILIES, Measurement
from catalog.revisions import revision, touched_since
from catalog.sizes import nominal_mm
from catalog.touchstone.measurements import usable

_match = lru_cache(maxsize=1024)(Match.of)  # Many parts have the same figures, and can share one value.
_traits = lru_cache(maxsize=1024)(Traits)
# Each field of a Catalog: what makes it, and from which families.
INDEXES: dict[str, tuple[Any, ...]] = {
    "lines": (Lines, "cables", "waveguides"),
    "filters": (Components, "filters"),
    "circulators": (Components, "circulators"),
    "accessories": (lambda parts: {part.slug: part for part in parts}, "accessories"),
    "dielectrics": (dict, "dielectrics"),
}


class Snapshot:
    """The values of every entry at one revision, by family and key."""

    def __init__(self, earlier: "Snapshot | None") -> None:
        self.revision = revision()
        touched = touched_since(earlier.revision) if earlier else None
        if touched is None or any(family == "dielectrics" for family, _ in touched):  # Every cable may have changed.
            earlier, touched = None, set()
        self.values: dict[str, dict[int, Any]] = {}
        for family, model in FAMILIES.items():
            stale = {pk for its_family, pk in touched if its_family == family}
            self.values[family] = values = dict(earlier.values[family]) if earlier else {}
            for pk in stale:
                values.pop(pk, None)
            for pk, document in documents.read(model, stale if earlier else None):
                values[pk] = self._value(family, document)
        edited = {family for family, _ in touched} if earlier else set(FAMILIES)
        indexes = {name: make(self._all(*of)) for name, (make, *of) in INDEXES.items() if edited.intersection(of)}
        kept = vars(earlier.catalog) if earlier else {}
        self.catalog: Catalog = Catalog(**kept | indexes | {"revision": self.revision[0]})

    def _all(self, *families: str) -> list[Any]:
        return [value for family in families for value in self.values[family].values()]

    def _value(self, family: str, entry: Document) -> object:
        if family == "cables":
            return _cable(entry, *dict(self._all("dielectrics")).get(entry["dielectric"], (None, None)))
        if family == "dielectrics":
            return entry["slug"], (entry["permittivity"], entry["loss_tangent"])
        if family in ("filters", "circulators"):
            return _component(entry)
        return {"waveguides": _waveguide, "accessories": _accessory}.get(family, dict)(entry)


_lock = threading.Lock()
_latest: Snapshot | None = None


def current() -> Catalog:
    global _latest
    snapshot = _latest
    if snapshot is None or snapshot.revision != revision():
        with _lock, reading():
            if _latest is None or _latest.revision != revision():
                _latest = Snapshot(_latest)
            snapshot = _latest
    return snapshot.catalog


def _identity(part: Document) -> tuple[str, str, str, str, str, str, bool]:
    maker, source = sys.intern(part["manufacturer"]), sys.intern(part["source"])
    return part["slug"], part["name"], maker, source, part["datasheet_url"], part["notes"], part["discontinued"]


def _points(line: Document, above_ghz: float = 0) -> list[tuple[float, float]]:
    points = ((point["frequency_ghz"], point["attenuation_db_per_100m"]) for point in line["attenuation"])
    return [point for point in points if point[0] > above_ghz]


def _line(line: Document, kind: str, band: tuple[float, float], curve: Any, matches: Any, **figures: Any) -> Line:
    reference = line["reference_temperature_c"]
    return Line(
        *_identity(line),
        *band,
        traits=_traits(kind, line.get("impedance_ohm"), line["manufacturer"], line["discontinued"]),
        reference_temperature_c=20.0 if reference is None else reference,
        curve=curve,
        matches=tuple(matches),
        **figures,
    )


def _cable(cable: Document, permittivity: float | None, loss_tangent: float | None) -> Line:
    inner, outer, braid = cable["inner_conductor_diameter_mm"], cable["outer_conductor_diameter_mm"], False
    cutoff, high = ratings.cable_limits_ghz(cable["max_frequency_ghz"], inner, outer, permittivity)
    curve = attenuation.coax_curve(points) if (points := _points(cable)) else None
    usual = coax.OUTER_FACTORS[cable["outer_conductor"]][1] if cable["outer_conductor"] else None
    ka = cable["outer_conductor_factor"] or usual
    if not curve and cutoff and permittivity and loss_tangent is not None and ka:
        k = coax.STRANDING_FACTORS.get(cable["inner_conductor"], 1.0)
        conductor = coax.conductor_term(inner, outer, cable["impedance_ohm"], k, ka)
        curve = attenuation.formula_curve(0.0, conductor, coax.dielectric_term(permittivity, loss_tangent), 0.0)
        braid = cable["outer_conductor"] == "braided" and not cable["outer_conductor_factor"]
    return _line(
        cable,
        "coax",
        (0.0, high or 0.0),
        curve,
        [
            (band["band_low_ghz"], band["band_high_ghz"], _match(band["vswr"], band["return_loss_db"]))
            for band in cable["bands"]
        ],
        limit_ghz=cable["max_frequency_ghz"] or cutoff or 0.0,
        cutoff_ghz=cutoff,
        width_mm=outer or nominal_mm(cable["size"]) or math.inf,
        permittivity=permittivity,
        uncertain_braid=braid,
    )


def _waveguide(guide: Document) -> Line:
    band, cutoff, width = (guide["band_low_ghz"], guide["band_high_ghz"]), guide["cutoff_ghz"], guide["width_mm"]
    curve = attenuation.waveguide_curve(points, cutoff, band) if (points := _points(guide, cutoff)) else None
    rigid = guide["shape"] == "rectangular"
    own = waveguide.cutoff_ghz("rectangular", width) if rigid and width and guide["height_mm"] else math.inf
    if not curve and own < band[0]:
        p, r = waveguide.wall_loss_terms(width, guide["height_mm"])
        curve = attenuation.formula_curve(own, p, 0.0, r)
    return _line(
        guide,
        sys.intern(guide["shape"]),
        band,
        curve,
        [(*band, _match(guide["vswr"], guide["return_loss_db"]))],
        limit_ghz=band[1],
        cutoff_ghz=cutoff,
        width_mm=width or waveguide.size_mm(guide["shape"], cutoff) * (1 if rigid else 2),
        permittivity=None,
        uncertain_braid=False,
    )


def _component(part: Document) -> Component:
    return Component(
        *_identity(part),
        part["band_low_ghz"],
        part["band_high_ghz"],
        part["insertion_loss_db"],
        _match(part.get("vswr"), part.get("return_loss_db")),
        part.get("passband_mhz"),
        part.get("rejection_db"),
        part.get("rejection_offset_mhz"),
        part.get("isolation_db"),
        usable(Measurement.objects.get(pk=part["touchstone"]), part) if part["touchstone"] else None,
    )


def _accessory(part: Document) -> Accessory:
    main, standby = part["insertion_loss_db"] or 0.0, part["standby_loss_db"]
    return Accessory(
        *_identity(part),
        part["band_low_ghz"] or 0.0,
        part["band_high_ghz"] or math.inf,
        part["kind"],
        main,
        main if standby is None else standby,
        part["loss_db_per_sqrt_ghz"] or 0.0,
        part["estimated"],
    )
