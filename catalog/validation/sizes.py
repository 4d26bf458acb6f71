"""Decides whether a cable's size that has no unit, such as 10.3 or 0.405, is in inches or in millimetres. No Django.

The two readings are 25.4 times apart, so the cable's other figures nearly always tell which is meant.
"""

import math
from collections.abc import Mapping
from statistics import median_high
from typing import Any

from feedline.rf import coax
from feedline.rf.cable_sizes import nominal_mm, unitless_number
from feedline.rf.constants import INCH_MM

CableDocument = Mapping[str, Any]  # Fields that failed their own check are absent.

HIGHEST_USUAL_GHZ = 110
THINNEST_MM = 0.5  # A smaller number is in inches.
USUAL_LOSS_FACTOR = 2  # Most cables lose 1 to 3.5 times as much as an ideal line of their size.
DOUBTFUL_MM_GHZ = 1.5 * coax.AIR_LINE_MM_GHZ  # Few cables are rated this far above the cutoff of their size.
OVERMODED_MM_GHZ = 3 * coax.AIR_LINE_MM_GHZ  # A cable that is rated this far above it does not have that size.


def size_mm(cable: CableDocument) -> float | None:
    """The nominal size. None if it is not stated, or cannot be read."""
    return assumed_metric_size_mm(cable) or nominal_mm(cable.get("size") or "")


def has_unitless_size(line: CableDocument) -> bool:
    return unitless_number(line.get("size") or "") is not None


def assumed_metric_size_mm(cable: CableDocument) -> float | None:
    """The size, if it has no unit and the cable's other figures show that it is in millimetres."""
    number = unitless_number(cable.get("size") or "")
    if number is None or number < THINNEST_MM:
        return None
    return number if _is_metric(number, cable) else None


def _is_metric(number: float, cable: CableDocument) -> bool:
    """Asks the surest figure first: a diameter, a frequency far too high for inches, the loss, and the frequency."""
    as_inches_mm = number * INCH_MM
    midway_mm = math.sqrt(number * as_inches_mm)
    if diameter_mm := cable.get("outer_conductor_diameter_mm") or cable.get("jacket_diameter_mm"):
        return diameter_mm < midway_mm
    if is_rated_above(cable, OVERMODED_MM_GHZ / as_inches_mm):
        return True
    if ideal_mm := ideal_diameter_mm(cable):
        return USUAL_LOSS_FACTOR * ideal_mm < midway_mm
    return is_rated_above(cable, DOUBTFUL_MM_GHZ / as_inches_mm)


def is_rated_above(cable: CableDocument, frequency_ghz: float) -> bool:
    """False for a maximum frequency so high that it is more likely in MHz."""
    return frequency_ghz < (cable.get("max_frequency_ghz") or 0) <= HIGHEST_USUAL_GHZ


def ideal_diameter_mm(cable: CableDocument) -> float | None:
    """That of the ideal air line which has the cable's loss. None if the cable has no attenuation points.

    It is asked for at every point that is judged, so it takes only the median of the first, middle and last.
    """
    rows = cable.get("attenuation")
    if not rows:
        return None
    diameters_mm = []
    for row in (rows[0], rows[len(rows) // 2], rows[-1]):
        frequency_ghz = row.get("frequency_ghz")
        loss = row.get("attenuation_db_per_100m")
        if frequency_ghz and loss:
            diameters_mm.append(coax.air_line_diameter_mm(loss, max(frequency_ghz, coax.SKIN_EFFECT_GHZ)))
    return median_high(diameters_mm) if diameters_mm else None
