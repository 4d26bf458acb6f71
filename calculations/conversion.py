"""Turns the catalog's documents into the values that `design` uses."""

import math
import sys
from collections.abc import Callable, Mapping
from functools import lru_cache

from calculations.design.inventory.catalog import ChannelPlan
from calculations.design.inventory.parts import Accessory, Component, Line, Match, Traits
from calculations.design.request import FeederKind
from catalog.documents import Document
from catalog.models import Measurement
from catalog.touchstone.curves import Usable
from catalog.touchstone.measurements import usable
from catalog.validation import plausibility
from feedline.rf import attenuation, coax
from feedline.rf.attenuation import Curve, Points
from feedline.rf.cable_sizes import nominal_mm
from feedline.rf.waveguide import cutoff_ghz, size_mm, wall_loss_terms

Constants = tuple[float | None, float | None]  # Permittivity and loss tangent.
EIGHTH_MM = 25.4 / 8
AIR_PERMITTIVITY = 1.1  # No foam comes this low.
# Many parts have the same figures. Sharing one value keeps a large catalog within the memory that `scale` allows.
_match = lru_cache(maxsize=1024)(Match.of)
_traits = lru_cache(maxsize=1024)(Traits)


def dielectric(entry: Document) -> tuple[str, Constants]:
    return entry["slug"], (entry["permittivity"], entry["loss_tangent"])


def channel_plan(entry: Document) -> ChannelPlan:
    return ChannelPlan(*(entry[name] for name in ChannelPlan._fields))


def cable(entry: Document, dielectrics: Mapping[str, Constants]) -> Line:
    permittivity, loss_tangent = dielectrics.get(entry["dielectric"], (None, None))
    inner, outer, braid = entry["inner_conductor_diameter_mm"], entry["outer_conductor_diameter_mm"], False
    cutoff, high = coax.limits_ghz(entry["max_frequency_ghz"], inner, outer, permittivity)
    stated = attenuation.coax_curve(points) if (points := _points(entry)) else None
    usual = coax.OUTER_FACTORS[entry["outer_conductor"]][1] if entry["outer_conductor"] else None
    ka = entry["outer_conductor_factor"] or usual
    if not stated and cutoff and permittivity and loss_tangent is not None and ka:
        k = coax.STRANDING_FACTORS.get(entry["inner_conductor"], 1.0)
        conductor = coax.conductor_term(inner, outer, entry["impedance_ohm"], k, ka)
        stated = attenuation.formula_curve(0.0, conductor, coax.dielectric_term(permittivity, loss_tangent), 0.0)
        braid = entry["outer_conductor"] == "braided" and not entry["outer_conductor_factor"]
    nominal, jacket = nominal_mm(entry["size"]), entry["jacket_diameter_mm"] or math.inf
    return _line(
        entry,
        kind="coax",
        band=(0.0, high or 0.0),
        limit_ghz=entry["max_frequency_ghz"] or cutoff or 0.0,
        cutoff=cutoff,
        widths=(outer or nominal or jacket, _size_class_mm(nominal, outer) or jacket),
        stated=stated,
        through=attenuation.coax_curve,
        bands=entry["bands"],
        permittivity=permittivity,
        uncertain_braid=braid,
    )


def _size_class_mm(nominal: float | None, outer: float | None) -> float | None:
    """The nominal size or, where the outer conductor shows that it is too small, the nearest eighth of an inch."""
    if outer and outer > 1.25 * (nominal or 0):
        nominal = round(outer / EIGHTH_MM) * EIGHTH_MM or outer
    return nominal and round(nominal, 6)


def waveguide(entry: Document) -> Line:
    band, cutoff, width = (entry["band_low_ghz"], entry["band_high_ghz"]), entry["cutoff_ghz"], entry["width_mm"]
    stated = attenuation.waveguide_curve(points, cutoff, band) if (points := _points(entry, cutoff)) else None
    rigid = entry["shape"] == "rectangular"
    own = cutoff_ghz("rectangular", width) if rigid and width and entry["height_mm"] else math.inf
    if not stated and own < band[0]:
        p, r = wall_loss_terms(width, entry["height_mm"])
        stated = attenuation.formula_curve(own, p, 0.0, r)
    width = width or size_mm(entry["shape"], cutoff) * (1 if rigid else 2)
    return _line(
        entry,
        kind="rectangular" if rigid else "elliptical",
        band=band,
        limit_ghz=band[1],
        cutoff=cutoff,
        widths=(width, width),
        stated=stated,
        through=lambda points: attenuation.waveguide_curve(points, stated.cutoff_ghz if stated else cutoff, band),
        bands=[entry],
    )


def _line(
    entry: Document,
    *,
    kind: FeederKind,
    band: tuple[float, float],
    limit_ghz: float,
    cutoff: float | None,
    widths: tuple[float, float],
    stated: Curve | None,
    through: Callable[[Points], Curve],
    bands: list[Document],
    permittivity: float | None = None,
    uncertain_braid: bool = False,
) -> Line:
    """`through` makes this kind of line's curve from measured points."""
    curve, measured, reference = stated, _measured(entry), entry["reference_temperature_c"]
    if measured and measured.curves:
        columns = (measured.curves[name].tolist() for name in ("frequency_ghz", "attenuation_db_per_100m"))
        curve = through(list(zip(*columns, strict=True)))
        curve = attenuation.spliced(stated, curve) if stated else curve
    return Line(
        *_identity(entry),
        *band,
        measured=measured,
        traits=_traits(kind, entry.get("impedance_ohm"), entry["manufacturer"], entry["discontinued"]),
        limit_ghz=limit_ghz,
        cutoff_ghz=cutoff,
        width_mm=widths[0],
        nominal_mm=widths[1],
        reference_temperature_c=20.0 if reference is None else reference,
        velocity_factor=entry["velocity_factor"] or (coax.velocity_factor(permittivity) if permittivity else None),
        uncertain_braid=uncertain_braid,
        stated=stated,
        curve=curve,
        matches=tuple((b["band_low_ghz"], b["band_high_ghz"], _match(b["vswr"], b["return_loss_db"])) for b in bands),
        estimated=entry["estimated"],
        implausible=next((reason for _, _, reason in plausibility.objections(entry)), ""),
        power=tuple((point["frequency_ghz"], point["average_power_kw"]) for point in entry["power"]),
        needs_dry_air=kind != "coax" or entry["dielectric"] == "air" or (permittivity or math.inf) < AIR_PERMITTIVITY,
        clamp_spacing_m=entry["clamp_spacing_m"],
    )


def component(entry: Document) -> Component:
    return Component(
        *_identity(entry),
        low_ghz=entry["band_low_ghz"],
        high_ghz=entry["band_high_ghz"],
        measured=_measured(entry),
        insertion_loss_db=entry["insertion_loss_db"],
        stated_match=_match(entry.get("vswr"), entry.get("return_loss_db")),
        passband_mhz=entry.get("passband_mhz"),
        rejection_db=entry.get("rejection_db"),
        rejection_offset_mhz=entry.get("rejection_offset_mhz"),
        isolation_db=entry.get("isolation_db"),
    )


def accessory(entry: Document) -> Accessory:
    main, standby = entry["insertion_loss_db"] or 0.0, entry["standby_loss_db"]
    return Accessory(
        *_identity(entry),
        low_ghz=entry["band_low_ghz"] or 0.0,
        high_ghz=entry["band_high_ghz"] or math.inf,
        measured=None,
        kind=entry["kind"],
        insertion_loss_db=main,
        standby_loss_db=main if standby is None else standby,
        loss_db_per_sqrt_ghz=entry["loss_db_per_sqrt_ghz"] or 0.0,
        estimated=entry["estimated"],
        waveguide_size=entry["waveguide_size"],
        length_mm=entry["length_mm"],
        fits=frozenset(entry["fits"]),
    )


def _identity(part: Document) -> tuple[str, str, str, str, str, str, bool]:
    maker, source = sys.intern(part["manufacturer"]), sys.intern(part["source"])
    return part["slug"], part["name"], maker, source, part["datasheet_url"], part["notes"], part["discontinued"]


def _points(line: Document, above_ghz: float = 0) -> list[tuple[float, float]]:
    points = ((point["frequency_ghz"], point["attenuation_db_per_100m"]) for point in line["attenuation"])
    return [point for point in points if point[0] > above_ghz]


def _measured(part: Document) -> Usable | None:
    return usable(Measurement.objects.get(pk=part["touchstone"]), part) if part["touchstone"] else None
