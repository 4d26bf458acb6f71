"""The last defence against a misread loss: what physics allows a line of its size. No Django.

Each loss is held against that of an ideal copper line of the same size. Real lines lie above it by a factor that
their conductors and dielectric explain, so a loss far from it has a wrong unit, frequency or size behind it.
"""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.rf.cable_sizes import nominal_mm
from feedline.rf.constants import SPEED_OF_LIGHT

Line = Mapping[str, Any]  # A cable's or a waveguide's document. Fields that failed their own check are absent.
Point = tuple[float, float]  # In GHz and dB/100 m.

# From copper's surface resistance of 8.25 mΩ at 1 GHz. Each gives dB/100 m, with sizes in mm.
COAX_WALLS = 1140.0  # α = this / Z0 · (1/d + 1/D) · √f
AIR_LINE = 75.0  # α = this / D · √f, at 50 Ω
GUIDE_WALLS = 19.02  # α = this / b · √(f/(1−u)) · (1 + 2b/a·u), with u = (fc/f)²
WIDEST_MM_GHZ = 133.0  # A 50 Ω air line of diameter D carries a second mode from this / D.

LOSSY_DIELECTRIC = 10.0  # dB/100 m at 1 GHz, rising with f: polyethylene with a loss tangent of 0.0007.
SKIN_EFFECT_GHZ = 0.01  # Below this a cable's resistance may stop falling.
THINNEST = 1000.0  # dB/100 m at 1 GHz, for a cable of unknown size: 2 mm of stainless steel.


class Allowed(NamedTuple):
    """In dB/100 m. Outside `least` to `most` a loss is refused, and outside the usual range it is warned of."""

    least: float
    usual_least: float
    usual_most: float
    most: float
    subject: str


def allowed(line: Line, frequency_ghz: float) -> Allowed | None:
    """None where the document says too little, or nothing propagates."""
    return _guide(line, frequency_ghz) if "shape" in line else _cable(line, frequency_ghz)


def diameter_mm(cable: Line) -> float | None:
    """The outer conductor's, or the nearest thing to it that the cable states."""
    return (
        cable.get("outer_conductor_diameter_mm")
        or nominal_mm(cable.get("size") or "")
        or cable.get("jacket_diameter_mm")
    )


def _cable(cable: Line, frequency_ghz: float) -> Allowed:
    root, root_above_dc = math.sqrt(frequency_ghz), math.sqrt(max(frequency_ghz, SKIN_EFFECT_GHZ))
    dielectric = LOSSY_DIELECTRIC * frequency_ghz
    if not (diameter := diameter_mm(cable)):
        rated = cable.get("max_frequency_ghz")
        ideal = AIR_LINE * max(rated or 0, frequency_ghz) / WIDEST_MM_GHZ * root
        most = THINNEST * root_above_dc + dielectric
        subject = Text("a {rated:g} GHz cable of unstated size", rated=rated) if rated else Text("a cable")
        return Allowed(0.15 * ideal, 0.4 * ideal, 0.4 * most, most, subject)
    impedance, inner = cable.get("impedance_ohm") or 50, cable.get("inner_conductor_diameter_mm")
    ideal = AIR_LINE / diameter
    built = COAX_WALLS / impedance * (1 / inner + 1 / diameter) if inner else ideal * max(1, 50 / impedance)
    # Thin cables are also made of steel. Thick ones are copper or aluminium, at worst braided or slotted to radiate.
    worst = max(ideal, built) * root_above_dc
    most = min(max(120 / diameter, 8), 40) * worst + dielectric
    subject = Text("a cable {size:.3g} mm wide", size=float(diameter))
    return Allowed(0.4 * ideal * root, 0.7 * ideal * root, 5 * worst + dielectric, most, subject)


def _guide(guide: Line, frequency_ghz: float) -> Allowed | None:
    if not (cutoff := guide.get("cutoff_ghz")) or frequency_ghz <= cutoff:
        return None
    width = SPEED_OF_LIGHT / 2 / cutoff
    stated = guide.get("height_mm") or width / 2
    u = (cutoff / frequency_ghz) ** 2

    def ideal(height: float, u: float) -> float:
        return GUIDE_WALLS / height * math.sqrt(frequency_ghz / (1 - u)) * (1 + 2 * height / width * u)

    # Just above cutoff the loss hangs on a cutoff that is only roughly known. Flexible and ridged guide lose the most.
    best, worst = ideal(max(stated, width / 2), min(u, 0.8)), ideal(min(stated, width / 2), u)
    subject = Text("a guide that cuts off at {cutoff:g} GHz", cutoff=float(cutoff))
    return Allowed(0.33 * best, 0.55 * best, 6 * worst, 20 * worst, subject)


def objection(line: Line, point: Point) -> Text | None:
    """Why a line cannot have this loss."""
    frequency, loss = point
    if not (limits := allowed(line, frequency)) or limits.least <= loss <= limits.most:
        return None
    values = {"loss": float(loss), "at": float(frequency), "subject": limits.subject}
    if loss < limits.least:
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


def objections(line: Line) -> Iterator[tuple[int, Point, Text]]:
    """Each point that the line cannot have, with its index and the reason."""
    points = points_of(line)
    for index, point in points.items():
        if reason := objection(line, point):
            yield index, point, reason
    if "shape" not in line and len(points) > 1:
        *_, before, last = sorted(points, key=points.__getitem__)
        if reason := _runs_away(line, points[before], points[last]):
            yield last, points[last], reason


def refusals(line: Line, before: Line | None) -> list[Fault]:
    """The first impossible loss that a write brings in. One that was stored already stands in no edit's way."""
    if not (found := list(objections(line))):
        return []
    stored = {point for _, point, _ in objections(before)} if before else set()
    new = [(index, reason) for index, point, reason in found if point not in stored]
    return [Fault(f"attenuation[{i}].attenuation_db_per_100m", "implausible", reason) for i, reason in new[:1]]


def points_of(line: Line) -> dict[int, Point]:
    """By index, leaving out a point that lacks one of its numbers."""
    pairs = ((row.get("frequency_ghz"), row.get("attenuation_db_per_100m")) for row in line.get("attenuation", ()))
    return {index: (frequency, loss) for index, (frequency, loss) in enumerate(pairs) if frequency and loss}


def _runs_away(cable: Line, before: Point, last: Point) -> Text | None:
    """Above its last point a cable's loss goes on as `p·√f + q·f`. Two possible points can aim it too high."""
    rated = cable.get("max_frequency_ghz") or 0
    (x0, y0), (x1, y1) = ((math.sqrt(f), loss / math.sqrt(f)) for f, loss in (before, last))
    if rated <= last[0] or x0 == x1 or not 0 <= (q := (y1 - y0) / (x1 - x0)) <= y1 / x1:
        return None
    reached = (y1 - q * x1) * math.sqrt(rated) + q * rated
    if reached <= (limits := _cable(cable, rated)).most:
        return None
    return Text(
        "The last two points lead to {loss:.0f} dB/100 m at {at:g} GHz, far more than {subject} can lose. "
        "Check their frequencies, or add a point nearer to that one.",
        loss=reached,
        at=float(rated),
        subject=limits.subject,
    )
