"""Turns the catalog's documents into the values that `design` uses."""

import math
import sys
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Any

from calculations.design.inventory.catalog import ChannelPlan, DielectricProperties
from calculations.design.inventory.match import reconcile_match
from calculations.design.inventory.parts import Accessory, Component, Line, LineTraits, MatchedBand
from calculations.design.inventory.practice import PRACTICE_OPTIONS, KitRules, Practice
from calculations.design.request import FeederKind
from catalog.documents import Document
from catalog.models import Measurement
from catalog.touchstone.curves import UsableMeasurement
from catalog.touchstone.measurements import usable
from catalog.validation import plausibility, sizes
from feedline.rf import attenuation, coax, waveguide
from feedline.rf.attenuation import Curve, Points
from feedline.rf.constants import INCH_MM
from feedline.rf.ports import Port, read_port

EIGHTH_INCH_MM = INCH_MM / 8
AIR_PERMITTIVITY = 1.1  # No foam comes this low.
DEFAULT_REFERENCE_TEMPERATURE_C = 20.0

# Many parts have the same figures. Sharing one value among them keeps a large catalog's memory down.
_shared_match = lru_cache(maxsize=1024)(reconcile_match)
_shared_traits = lru_cache(maxsize=1024)(LineTraits)


def convert_dielectric(entry: Document) -> DielectricProperties:
    return DielectricProperties(entry["permittivity"], entry["loss_tangent"])


def convert_channel_plan(entry: Document) -> ChannelPlan:
    return ChannelPlan(**{name: entry[name] for name in ChannelPlan._fields})


def convert_practice(entry: Document) -> Practice:
    defaults = {name: entry[name] for name in PRACTICE_OPTIONS if entry[name] not in (None, "")}
    if not entry["approved_only"]:
        del defaults["approved_only"]
    kit = KitRules(**{name: entry[name] for name in KitRules._fields})
    return Practice(entry["slug"], entry["name"], defaults, kit)


def convert_component(entry: Document) -> Component:
    """A filter or a circulator. Each lacks some of the other's fields."""
    return Component(
        **_part_fields(entry),
        low_ghz=entry["band_low_ghz"],
        high_ghz=entry["band_high_ghz"],
        measured=_read_measurement(entry),
        insertion_loss_db=entry["insertion_loss_db"],
        stated_match=_shared_match(entry.get("vswr"), entry.get("return_loss_db")),
        passband_mhz=entry.get("passband_mhz"),
        rejection_db=entry.get("rejection_db"),
        rejection_offset_mhz=entry.get("rejection_offset_mhz"),
        isolation_db=entry.get("isolation_db"),
        port=read_port(entry["port"]),
        average_power_w=entry["average_power_w"],
    )


def convert_accessory(entry: Document) -> Accessory:
    insertion_loss_db = entry["insertion_loss_db"] or 0.0
    standby_loss_db = entry["standby_loss_db"]
    if standby_loss_db is None:
        standby_loss_db = insertion_loss_db
    return Accessory(
        **_part_fields(entry),
        low_ghz=entry["band_low_ghz"] or 0.0,
        high_ghz=entry["band_high_ghz"] or math.inf,
        measured=None,
        kind=entry["kind"],
        insertion_loss_db=insertion_loss_db,
        standby_loss_db=standby_loss_db,
        loss_db_per_sqrt_ghz=entry["loss_db_per_sqrt_ghz"] or 0.0,
        estimated=entry["estimated"],
        waveguide_size=entry["waveguide_size"],
        length_mm=entry["length_mm"],
        fits=frozenset(entry["fits"]),
        ports=_read_ports(entry),
    )


def _read_ports(accessory: Document) -> tuple[Port, ...]:
    ports = (read_port(accessory["port_1"]), read_port(accessory["port_2"]))
    return tuple(port for port in ports if port is not None)


def convert_cable(entry: Document, dielectrics: Mapping[str, DielectricProperties]) -> Line:
    dielectric = dielectrics.get(entry["dielectric"], DielectricProperties())
    rated_ghz = entry["max_frequency_ghz"]
    outer_mm = entry["outer_conductor_diameter_mm"]
    cutoff_ghz, high_ghz = coax.limits_ghz(
        rated_ghz, entry["inner_conductor_diameter_mm"], outer_mm, dielectric.permittivity
    )

    points = _list_points(entry)
    stated = None
    uncertain_braid = False
    if points:
        stated = attenuation.coax_curve(points)
    elif cutoff_ghz:  # So its diameters and permittivity are known.
        stated = _calculate_cable_curve(entry, dielectric)
        uncertain_braid = stated is not None and _has_assumed_braid_factor(entry)
    measured = _read_measurement(entry)

    size_mm = _read_size_mm(entry, measured)
    jacket_mm = entry["jacket_diameter_mm"] or math.inf
    return Line(
        **_line_fields(entry, "coax"),
        low_ghz=0.0,
        high_ghz=high_ghz or 0.0,
        limit_ghz=rated_ghz or cutoff_ghz or 0.0,
        cutoff_ghz=cutoff_ghz,
        width_mm=outer_mm or size_mm or jacket_mm,
        nominal_mm=_find_size_class_mm(size_mm, outer_mm) or jacket_mm,
        velocity_factor=_find_velocity_factor(entry, dielectric),
        uncertain_braid=uncertain_braid,
        measured=measured,
        stated=stated,
        curve=_splice_in_measurement(stated, measured, attenuation.coax_curve),
        matches=tuple([_convert_band(band) for band in entry["bands"]]),
        needs_dry_air=_is_air_spaced(entry, dielectric),
    )


def _calculate_cable_curve(entry: Document, dielectric: DielectricProperties) -> Curve | None:
    """By equation 4.3. None if the cable does not state enough."""
    outer_factor = entry["outer_conductor_factor"]
    if not outer_factor and entry["outer_conductor"]:
        _least, outer_factor, _most = coax.OUTER_FACTORS[entry["outer_conductor"]]
    if not outer_factor or dielectric.permittivity is None or dielectric.loss_tangent is None:
        return None
    conductor_term = coax.conductor_term(
        entry["inner_conductor_diameter_mm"],
        entry["outer_conductor_diameter_mm"],
        entry["impedance_ohm"],
        coax.STRANDING_FACTORS.get(entry["inner_conductor"], 1.0),
        outer_factor,
    )
    dielectric_term = coax.dielectric_term(dielectric.permittivity, dielectric.loss_tangent)
    return attenuation.formula_curve(cutoff_ghz=0.0, p=conductor_term, q=dielectric_term, r=0.0)


def _has_assumed_braid_factor(entry: Document) -> bool:
    return entry["outer_conductor"] == "braided" and not entry["outer_conductor_factor"]


def _read_size_mm(entry: Document, measured: UsableMeasurement | None) -> float | None:
    """If the cable states no loss, the middle of its measurement helps to tell the unit of its size."""
    if entry["attenuation"] or measured is None or not measured.curves:
        return sizes.size_mm(entry)
    middle = len(measured.curves["frequency_ghz"]) // 2
    point = {name: float(measured.curves[name][middle]) for name in ("frequency_ghz", "attenuation_db_per_100m")}
    return sizes.size_mm(entry | {"attenuation": [point]})


def _find_size_class_mm(size_mm: float | None, outer_mm: float | None) -> float | None:
    """The stated size or, if the outer conductor is far wider than that, its diameter to an eighth of an inch."""
    if outer_mm and outer_mm > 1.25 * (size_mm or 0):
        eighths = round(outer_mm / EIGHTH_INCH_MM)
        size_mm = eighths * EIGHTH_INCH_MM if eighths else outer_mm
    if size_mm is None:
        return None
    return round(size_mm, 6)


def _find_velocity_factor(entry: Document, dielectric: DielectricProperties) -> float | None:
    if entry["velocity_factor"]:
        return entry["velocity_factor"]
    if dielectric.permittivity:
        return coax.velocity_factor(dielectric.permittivity)
    return None


def _is_air_spaced(entry: Document, dielectric: DielectricProperties) -> bool:
    if entry["dielectric"] == "air":
        return True
    return dielectric.permittivity is not None and dielectric.permittivity < AIR_PERMITTIVITY


def convert_waveguide(entry: Document) -> Line:
    band = entry["band_low_ghz"], entry["band_high_ghz"]
    cutoff_ghz = entry["cutoff_ghz"]
    is_rigid = entry["shape"] == "rectangular"

    points = _list_points(entry, above_ghz=cutoff_ghz)
    stated = None
    if points:
        stated = attenuation.waveguide_curve(points, cutoff_ghz, band)
    elif is_rigid:
        stated = _calculate_wall_loss_curve(entry)
    measured = _read_measurement(entry)
    # Two curves can be spliced only if they have the same cutoff. A calculated one takes its cutoff from the width.
    curve_cutoff_ghz = stated.cutoff_ghz if stated else cutoff_ghz
    make_curve = partial(attenuation.waveguide_curve, cutoff_ghz=curve_cutoff_ghz, band=band)

    width_mm = entry["width_mm"]
    if not width_mm:
        a_mm = waveguide.size_mm(entry["shape"], cutoff_ghz)
        width_mm = a_mm if is_rigid else 2 * a_mm  # For any other shape, `a` is a radius.
    return Line(
        **_line_fields(entry, "rectangular" if is_rigid else "elliptical"),
        low_ghz=entry["band_low_ghz"],
        high_ghz=entry["band_high_ghz"],
        limit_ghz=entry["band_high_ghz"],
        cutoff_ghz=cutoff_ghz,
        width_mm=width_mm,
        nominal_mm=width_mm,
        velocity_factor=entry["velocity_factor"] or None,
        uncertain_braid=False,
        measured=measured,
        stated=stated,
        curve=_splice_in_measurement(stated, measured, make_curve),
        matches=(_convert_band(entry),),
        needs_dry_air=True,
    )


def _calculate_wall_loss_curve(entry: Document) -> Curve | None:
    """For rigid guide. None if it does not state its size, or is too narrow to carry its band."""
    if not entry["width_mm"] or not entry["height_mm"]:
        return None
    cutoff_ghz = waveguide.cutoff_ghz("rectangular", entry["width_mm"])
    if cutoff_ghz >= entry["band_low_ghz"]:
        return None
    p, r = waveguide.wall_loss_terms(entry["width_mm"], entry["height_mm"])
    return attenuation.formula_curve(cutoff_ghz, p=p, q=0.0, r=r)


def _part_fields(entry: Document) -> dict[str, Any]:
    """The fields that every part has, besides its band and its measurement."""
    return {
        "slug": entry["slug"],
        "name": entry["name"],
        "manufacturer": sys.intern(entry["manufacturer"]),
        "source": sys.intern(entry["source"]),
        "datasheet_url": entry["datasheet_url"],
        "notes": entry["notes"],
        "discontinued": entry["discontinued"],
        "part_number": entry["part_number"],
        "item_code": entry["item_code"],
        "approved": entry["approved"],
    }


def _line_fields(entry: Document, kind: FeederKind) -> dict[str, Any]:
    """The fields that are found in the same way for a cable and for a waveguide."""
    reference_temperature_c = entry["reference_temperature_c"]
    if reference_temperature_c is None:
        reference_temperature_c = DEFAULT_REFERENCE_TEMPERATURE_C
    objections = [loss.reason for loss in plausibility.impossible_losses(entry)]
    return {
        **_part_fields(entry),
        "traits": _shared_traits(kind, entry.get("impedance_ohm"), entry["manufacturer"], entry["discontinued"]),
        "reference_temperature_c": reference_temperature_c,
        "estimated": entry["estimated"],
        "implausible": objections[0] if objections else "",
        "power": tuple([(point["frequency_ghz"], point["average_power_kw"]) for point in entry["power"]]),
        "clamp_spacing_m": entry["clamp_spacing_m"],
    }


def _convert_band(band: Document) -> MatchedBand:
    return MatchedBand(band["band_low_ghz"], band["band_high_ghz"], _shared_match(band["vswr"], band["return_loss_db"]))


def _list_points(entry: Document, above_ghz: float = 0) -> list[tuple[float, float]]:
    points = [point for point in entry["attenuation"] if point["frequency_ghz"] > above_ghz]
    return [(point["frequency_ghz"], point["attenuation_db_per_100m"]) for point in points]


def _splice_in_measurement(
    stated: Curve | None, measured: UsableMeasurement | None, make_curve: Callable[[Points], Curve]
) -> Curve | None:
    if measured is None or not measured.curves:
        return stated
    frequencies = measured.curves["frequency_ghz"].tolist()
    attenuations = measured.curves["attenuation_db_per_100m"].tolist()
    measured_curve = make_curve(list(zip(frequencies, attenuations, strict=True)))
    if stated is None:
        return measured_curve
    return attenuation.spliced(stated, measured_curve)


def _read_measurement(entry: Document) -> UsableMeasurement | None:
    if not entry["touchstone"]:
        return None
    return usable(Measurement.objects.get(pk=entry["touchstone"]), entry)
