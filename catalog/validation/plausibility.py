"""The last defence against a misread loss: what physics allows a line of its size. No Django.

Each loss is compared with that of an ideal copper line of the same size. Real lines lie above it by a factor that
their conductors and dielectric explain, so a loss far from it has a wrong unit, frequency or size behind it. The
factors are our own, and docs/catalog.md lists them.
"""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from catalog.validation import sizes
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.rf import coax, waveguide
from feedline.rf.attenuation import Curve, coax_curve, extrapolate_coax, waveguide_curve

# A cable's or a waveguide's document. Only a waveguide's has "shape". Fields that failed their own check are absent.
LineDocument = Mapping[str, Any]

LOSSY_DIELECTRIC = 10.0  # dB/100 m at 1 GHz, rising with f: polyethylene with a loss tangent of 0.0007.
THINNEST_CABLE = 1000.0  # dB/100 m at 1 GHz, for a cable of unknown size: 2 mm of stainless steel.
NEAR_CUTOFF = math.sqrt(0.8)  # As fc/f. Nearer than this, a guide's loss depends on a cutoff that is only rough.


class LossPoint(NamedTuple):
    frequency_ghz: float
    loss: float  # In dB/100 m.


class LossLimits(NamedTuple):
    """In dB/100 m. Outside `least` to `most` a loss is refused, and outside the usual range it is warned of."""

    least: float
    usual_least: float
    usual_most: float
    most: float
    subject: str  # The line, as a message describes it.

    def is_possible(self, loss: float) -> bool:
        return self.least <= loss <= self.most

    def is_usual(self, loss: float) -> bool:
        return self.usual_least <= loss <= self.usual_most


class ImpossibleLoss(NamedTuple):
    row: int  # The point's index in the document's `attenuation`.
    point: LossPoint
    reason: Text


def refusals(line: LineDocument, before: LineDocument | None) -> list[Fault]:
    """The first impossible loss that a write brings in. One that is already stored blocks no edit."""
    impossible = list(impossible_losses(line))
    if impossible and before:
        stored_points = {stored.point for stored in impossible_losses(before)}
        impossible = [found for found in impossible if found.point not in stored_points]
    if not impossible:
        return []
    first = impossible[0]
    return [Fault(f"attenuation[{first.row}].attenuation_db_per_100m", "implausible", first.reason)]


def impossible_losses(line: LineDocument) -> Iterator[ImpossibleLoss]:
    """Each point that the line cannot have."""
    points = loss_points(line)
    for row, point in points.items():
        if reason := check_loss(line, point):
            yield ImpossibleLoss(row, point, reason)
    if "shape" not in line and len(points) > 1:
        *_, previous_row, last_row = sorted(points, key=points.__getitem__)
        if reason := _check_extrapolation(line, points[previous_row], points[last_row]):
            yield ImpossibleLoss(last_row, points[last_row], reason)


def loss_points(line: LineDocument) -> dict[int, LossPoint]:
    """The attenuation points by index, leaving out any that lacks one of its numbers."""
    points = {}
    for index, row in enumerate(line.get("attenuation", ())):
        frequency_ghz = row.get("frequency_ghz")
        loss = row.get("attenuation_db_per_100m")
        if frequency_ghz and loss:
            points[index] = LossPoint(frequency_ghz, loss)
    return points


def loss_curve(line: LineDocument, span_ghz: tuple[float, float] | None = None) -> Curve | None:
    """The curve through the line's points, or None if it has none. A guide's is extended to cover `span_ghz`."""
    cutoff_ghz = line.get("cutoff_ghz") or 0
    points = sorted(point for point in loss_points(line).values() if point.frequency_ghz > cutoff_ghz)
    if not points:
        return None
    if "shape" not in line:
        return coax_curve(points)
    return waveguide_curve(points, cutoff_ghz, span_ghz or (points[0].frequency_ghz, points[-1].frequency_ghz))


def check_loss(line: LineDocument, point: LossPoint) -> Text | None:
    """Why the line cannot have this loss, or None if it can."""
    limits = loss_limits(line, point.frequency_ghz)
    if limits is None or limits.is_possible(point.loss):
        return None
    values = {"loss": float(point.loss), "at": float(point.frequency_ghz), "subject": limits.subject}
    if point.loss < limits.least:
        return Text(
            "{loss:.4g} dB/100 m at {at:g} GHz is far less than physics allows for {subject}. "
            "Check the units (feet or metres, MHz or GHz) and the size.",
            **values,
        )
    return Text(
        "{loss:.4g} dB/100 m at {at:g} GHz is far more than {subject} can lose. "
        "Check the units (per 100 m or per km, MHz or GHz) and the size.",
        **values,
    )


def _check_extrapolation(cable: LineDocument, previous: LossPoint, last: LossPoint) -> Text | None:
    """A cable's curve is extended up to its rated frequency. Two points that are each possible can aim it too high."""
    rated_ghz = cable.get("max_frequency_ghz") or 0
    if rated_ghz <= last.frequency_ghz:
        return None
    loss = extrapolate_coax(previous, last, rated_ghz)
    if loss is None:
        return None
    limits = _cable_limits(cable, rated_ghz)
    if loss <= limits.most:
        return None
    return Text(
        "The last two points lead to {loss:.0f} dB/100 m at {at:g} GHz, far more than {subject} can lose. "
        "Check their frequencies, or add a point nearer to that one.",
        loss=loss,
        at=float(rated_ghz),
        subject=limits.subject,
    )


def loss_limits(line: LineDocument, frequency_ghz: float) -> LossLimits | None:
    """None where the document says too little, or nothing propagates."""
    if "shape" in line:
        return _waveguide_limits(line, frequency_ghz)
    return _cable_limits(line, frequency_ghz)


def diameter_mm(cable: LineDocument) -> float | None:
    """The outer conductor's, or the nearest thing to it that the cable states."""
    return cable.get("outer_conductor_diameter_mm") or sizes.size_mm(cable) or cable.get("jacket_diameter_mm")


def _cable_limits(cable: LineDocument, frequency_ghz: float) -> LossLimits:
    """A size with no unit says what is usual, but never rules out a loss that the cable could have without it."""
    limits = _limits_for_diameter(cable, diameter_mm(cable), frequency_ghz)
    if not sizes.has_unitless_size(cable):
        return limits
    stated_mm = cable.get("outer_conductor_diameter_mm") or cable.get("jacket_diameter_mm")
    without_size = _limits_for_diameter(cable, stated_mm, frequency_ghz)
    return limits._replace(least=min(limits.least, without_size.least), most=max(limits.most, without_size.most))


def _limits_for_diameter(cable: LineDocument, outer_mm: float | None, frequency_ghz: float) -> LossLimits:
    if not outer_mm:
        return _unsized_cable_limits(cable.get("max_frequency_ghz"), frequency_ghz)
    inner_mm = cable.get("inner_conductor_diameter_mm")
    impedance = cable.get("impedance_ohm") or coax.AIR_LINE_OHM

    air_line_term = coax.air_line_conductor_term(outer_mm)
    if inner_mm:
        own_term = coax.ideal_conductor_term(inner_mm, outer_mm, impedance)
    else:
        own_term = air_line_term * coax.AIR_LINE_OHM / impedance
    best = air_line_term * math.sqrt(frequency_ghz)
    worst = _highest_conductor_loss(max(air_line_term, own_term), frequency_ghz)

    # Thin cables are also made of steel. Thick ones are copper or aluminium, at worst braided or slotted to radiate.
    material_factor = min(max(120 / outer_mm, 8), 40)
    dielectric = LOSSY_DIELECTRIC * frequency_ghz
    return LossLimits(
        least=0.4 * best,
        usual_least=0.7 * best,
        usual_most=5 * worst + dielectric,
        most=material_factor * worst + dielectric,
        subject=Text("a cable {size:.3g} mm wide", size=float(outer_mm)),
    )


def _unsized_cable_limits(rated_ghz: float | None, frequency_ghz: float) -> LossLimits:
    """The cable may be as wide as its frequencies allow, or as thin as any that is made."""
    widest_mm = coax.widest_air_line_mm(max(rated_ghz or 0, frequency_ghz))
    best = coax.air_line_conductor_term(widest_mm) * math.sqrt(frequency_ghz)
    most = _highest_conductor_loss(THINNEST_CABLE, frequency_ghz) + LOSSY_DIELECTRIC * frequency_ghz
    subject = Text("a {rated:g} GHz cable of unstated size", rated=rated_ghz) if rated_ghz else Text("a cable")
    return LossLimits(least=0.15 * best, usual_least=0.4 * best, usual_most=0.4 * most, most=most, subject=subject)


def _highest_conductor_loss(loss_at_1_ghz: float, frequency_ghz: float) -> float:
    return loss_at_1_ghz * math.sqrt(max(frequency_ghz, coax.SKIN_EFFECT_GHZ))


def _waveguide_limits(guide: LineDocument, frequency_ghz: float) -> LossLimits | None:
    """Whatever its shape, the guide is compared with a rectangular one that has the same cutoff."""
    cutoff_ghz = guide.get("cutoff_ghz")
    if not cutoff_ghz or frequency_ghz <= cutoff_ghz:
        return None
    width_mm = waveguide.size_mm("rectangular", cutoff_ghz)
    standard_height_mm = width_mm / 2
    height_mm = guide.get("height_mm") or standard_height_mm

    lenient_cutoff_ghz = min(cutoff_ghz, NEAR_CUTOFF * frequency_ghz)
    best = waveguide.wall_loss(width_mm, max(height_mm, standard_height_mm), lenient_cutoff_ghz, frequency_ghz)
    worst = waveguide.wall_loss(width_mm, min(height_mm, standard_height_mm), cutoff_ghz, frequency_ghz)
    return LossLimits(
        least=0.33 * best,
        usual_least=0.55 * best,
        usual_most=6 * worst,
        most=20 * worst,  # Flexible and ridged guide lose the most.
        subject=Text("a guide that cuts off at {cutoff:g} GHz", cutoff=float(cutoff_ghz)),
    )
