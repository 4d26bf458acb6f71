"""The frequencies at which a part may be used. No Django, so that the physics can share it.

The formulas take floats or database expressions, which is how the list filter and the selector stay one rule.
"""

from typing import Any

SPEED_OF_LIGHT = 299.792458  # mm·GHz
CUTOFF_MARGIN = 0.9  # A cable with no rated maximum is picked up to this share of its cutoff.


def coax_cutoff_ghz(inner_diameter_mm: Any, outer_diameter_mm: Any, permittivity: Any) -> Any:
    """TE11 cutoff (4.4): `95.5 / ((a + b)·√εr)`, where a and b are the radii.

    >>> round(coax_cutoff_ghz(9.2, 20.1, 1.0), 3)
    6.519
    """
    return 95.5 / ((inner_diameter_mm + outer_diameter_mm) / 2.0 * permittivity**0.5)


def cable_limits_ghz(
    rated_ghz: float | None, inner_mm: float | None, outer_mm: float | None, permittivity: float | None
) -> tuple[float | None, float | None]:
    """A cable's cutoff, and the highest frequency at which it is picked. None where it cannot be known."""
    cutoff = coax_cutoff_ghz(inner_mm, outer_mm, permittivity) if inner_mm and outer_mm and permittivity else None
    return cutoff, rated_ghz or (cutoff and CUTOFF_MARGIN * cutoff)
