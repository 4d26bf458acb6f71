"""Turns database rows into the values that `design` uses, and keeps them until the catalog changes.

Each call of `current` asks the database for its revision, so an edit is seen by the next request in every process.
Only the entries that changed are read again, and all from one moment.
"""

import math
import re
import sys
import threading
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import numpy as np

from calculations.design.catalog import Catalog
from calculations.design.index import Components, Lines
from calculations.design.parts import Accessory, Component, Line, Match, Measured, Traits, spans_of
from calculations.physics import attenuation, coax, waveguide
from catalog import documents, ratings
from catalog.documents import Document
from catalog.editing import reading
from catalog.models import FAMILIES, Measurement
from catalog.revisions import revision, touched_since
from catalog.touchstone import curves

INCH_MM = 25.4
_match = lru_cache(maxsize=1024)(Match.of)  # Many parts have the same figures, and can share one value.
_traits = lru_cache(maxsize=1024)(Traits)


class Snapshot:
    """The values of every entry at one revision, by family and key."""

    def __init__(self, earlier: "Snapshot | None") -> None:
        self.revision = revision()
        touched = touched_since(earlier.revision) if earlier else None
        if earlier is None or touched is None or any(family == "dielectrics" for family, _ in touched):
            earlier, touched = None, set()
        self.values: dict[str, dict[int, Any]] = {}
        for family in FAMILIES:
            pks = [pk for its_family, pk in touched if its_family == family]
            if earlier is None:
                self.values[family] = dict(self._read(family, None))
            elif pks:
                self.values[family] = dict(earlier.values[family])
                for pk in pks:
                    self.values[family].pop(pk, None)
                self.values[family].update(self._read(family, pks))
            else:
                self.values[family] = earlier.values[family]

        def index(name: str, make: Any, *families: str) -> Any:
            if earlier and all(self.values[family] is earlier.values[family] for family in families):
                return getattr(earlier.catalog, name)
            return make(part for family in families for part in self.values[family].values())

        self.catalog: Catalog = Catalog(
            self.revision[0],
            index("lines", Lines, "cables", "waveguides"),
            index("filters", Components, "filters"),
            index("circulators", Components, "circulators"),
            {part.slug: part for part in self.values["accessories"].values()},
            dict(self.values["dielectrics"].values()),
        )

    def _read(self, family: str, pks: list[int] | None) -> Iterator[tuple[int, Any]]:
        dielectrics = dict(self.values.get("dielectrics", {}).values())
        convert: dict[str, Any] = {
            "dielectrics": lambda entry: (entry["slug"], (entry["permittivity"], entry["loss_tangent"])),
            "cables": lambda cable: _cable(cable, *dielectrics.get(cable["dielectric"], (None, None))),
            "waveguides": _waveguide,
            "filters": _component,
            "circulators": _component,
            "accessories": _accessory,
            "channel-plans": dict,
        }
        return ((pk, convert[family](document)) for pk, document in documents.read(FAMILIES[family], pks))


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
        spans=spans_of(curve, *band, matches) if curve else b"",
        **figures,
    )


def _cable(cable: Document, permittivity: float | None, loss_tangent: float | None) -> Line:
    inner, outer, braid = cable["inner_conductor_diameter_mm"], cable["outer_conductor_diameter_mm"], False
    cutoff, high = ratings.cable_limits_ghz(cable["max_frequency_ghz"], inner, outer, permittivity)
    curve = attenuation.coax_curve(points) if (points := _points(cable)) else None
    usual = coax.OUTER_FACTORS[cable["outer_conductor"]][1] if cable["outer_conductor"] else None
    if (
        not curve
        and cutoff
        and permittivity
        and loss_tangent is not None
        and (ka := cable["outer_conductor_factor"] or usual)
    ):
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
        width_mm=outer or _nominal_mm(cable["size"]),
        permittivity=permittivity,
        uncertain_braid=braid,
    )


def _nominal_mm(size: str) -> float:
    """A nominal size such as 1 5/8 or 0.4, which is in inches. A size that cannot be read ranks as the widest."""
    size = size.strip(' "″').replace(",", ".")
    if fraction := re.fullmatch(r"(?:([0-9]+)[ -]+)?([0-9]+)/([1-9][0-9]*)", size):
        return (int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])) * INCH_MM
    if decimal := re.fullmatch(r"([0-9]*\.?[0-9]+) ?(mm)?", size):
        return float(decimal[1]) * (1 if decimal[2] else INCH_MM)
    return math.inf


def _waveguide(guide: Document) -> Line:
    band, cutoff, width = (guide["band_low_ghz"], guide["band_high_ghz"]), guide["cutoff_ghz"], guide["width_mm"]
    curve = attenuation.waveguide_curve(points, cutoff, band) if (points := _points(guide, cutoff)) else None
    rigid = guide["shape"] == "rectangular"
    if (
        not curve
        and rigid
        and width
        and guide["height_mm"]
        and (own := waveguide.cutoff_ghz("rectangular", width)) < band[0]
    ):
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
        _measured(part) if part["touchstone"] else None,
    )


def _measured(part: Document) -> Measured:
    file_name, stored = Measurement.objects.values_list("file_name", "curves").get(pk=part["touchstone"])
    low, high = part["band_low_ghz"], part["band_high_ghz"]
    span = curves.within(stored["frequency_ghz"], low, high)
    tunable = "passband_mhz" in part and (part["passband_mhz"] or 0) < round((high - low) * 1000, 6)
    if span and tunable:
        span = curves.passband(stored["frequency_ghz"], stored["insertion_loss_db"], span)
    arrays = {name: np.array(values) for name, values in stored.items() if name != "ports"}
    return Measured(file_name, *(span or (math.inf, 0.0)), arrays)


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
