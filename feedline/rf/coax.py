"""Coaxial cable from its geometry. Sizes are diameters: the inner conductor's, and the outer one's inside."""

import math
from typing import Any

from feedline.rf.constants import COPPER_S_PER_M, COPPER_SURFACE_OHM, DB_PER_NEPER, FREE_SPACE_OHM, MU_0

CUTOFF_MARGIN = 0.9  # A cable with no rated maximum is picked up to this share of its cutoff.
SKIN_EFFECT_GHZ = 0.01  # Below this a cable's resistance may stop falling.
AIR_LINE_OHM = 50
AIR_LINE_RATIO = math.exp(2 * math.pi * AIR_LINE_OHM / FREE_SPACE_OHM)  # Its outer diameter over its inner: 2.30.
AIR_LINE_MM_GHZ = 133.0  # Its outer diameter times its cutoff: 4.4 for that ratio, to three figures.

# Ka (table 4.1): the least, the usual and the greatest value.
OUTER_FACTORS = {"smooth": (1.0, 1.0, 1.0), "corrugated": (1.1, 1.2, 1.3), "braided": (1.5, 2.25, 3.0)}
# K (table 4.2).
STRANDING_FACTORS = {
    "solid_wire": 1.0,
    "stranded_7": 0.95,
    "stranded_19": 0.98,
    "smooth_tube": 1.0,
    "corrugated_tube": 1.0,
}


def impedance_ohm(inner_mm: float, outer_mm: float, permittivity: float, k: float, ka: float) -> float:
    """Characteristic impedance (4.1): `138.16/√εr · log10(b·Ka / (a·K))`.

    >>> round(impedance_ohm(1, 10, 1, 1, 1), 2)
    138.16
    """
    return 138.16 / math.sqrt(permittivity) * math.log10(outer_mm * ka / (inner_mm * k))


def conductor_term(inner_mm: float, outer_mm: float, impedance: float, k: float, ka: float) -> float:
    """The factor of √f in 4.3, in dB/100 m at 1 GHz: `1410/Z0 · (K/2a + Ka/2b)`. Valid below the TE11 cutoff.

    >>> round(conductor_term(18.6, 40, 50, 1, 1.2) * math.sqrt(2) + dielectric_term(1, 0.0001) * 2, 3)
    3.361
    """
    return 1410 / impedance * (k / inner_mm + ka / outer_mm)


def ideal_conductor_term(inner_mm: float, outer_mm: float, impedance: float) -> float:
    """The loss of smooth copper conductors, `Rs/(2π·Z0) · (1/d + 1/D)`, in dB/100 m at 1 GHz. It goes with √f.

    Its factor comes to 1140 where `conductor_term` has the source chapter's 1410. Valid below the TE11 cutoff.

    >>> round(ideal_conductor_term(3.04, 7, 50), 2)
    10.76
    """
    nepers_per_mm = COPPER_SURFACE_OHM / (2 * math.pi * impedance) * (1 / inner_mm + 1 / outer_mm)
    return nepers_per_mm * DB_PER_NEPER * 100_000


def air_line_conductor_term(outer_mm: float) -> float:
    """`ideal_conductor_term` for a 50 Ω line filled with air, which comes to `75.3/D`.

    >>> round(air_line_conductor_term(7), 2)
    10.76
    """
    return ideal_conductor_term(outer_mm / AIR_LINE_RATIO, outer_mm, AIR_LINE_OHM)


def air_line_diameter_mm(loss_db_per_100m: float, frequency_ghz: float) -> float:
    """`75.3·√f/α`: the outer diameter of the ideal 50 Ω air line that has this loss. Valid below its TE11 cutoff.

    >>> round(air_line_diameter_mm(21.52, 4), 2)
    7.0
    """
    return air_line_conductor_term(1) * math.sqrt(frequency_ghz) / loss_db_per_100m


def dielectric_term(permittivity: float, loss_tangent: float) -> float:
    """The factor of f in 4.3, in dB/100 m at 1 GHz: `100·p·√εr`. docs/method.md says why 100 stays as printed."""
    return 100 * loss_tangent * math.sqrt(permittivity)


def velocity_factor(permittivity: float) -> float:
    """`1/√εr`."""
    return 1 / math.sqrt(permittivity)


def skin_depth_um(frequency_ghz: float) -> float:
    """In copper: `1/√(π·f·μ0·σ)`.

    >>> round(skin_depth_um(1), 2)
    2.09
    """
    return 1e6 / math.sqrt(math.pi * frequency_ghz * 1e9 * MU_0 * COPPER_S_PER_M)


def cutoff_ghz(inner_diameter_mm: Any, outer_diameter_mm: Any, permittivity: Any) -> Any:
    """TE11 cutoff (4.4): `95.5 / ((a + b)·√εr)`, where a and b are the radii.

    It takes floats or database expressions, so that the list filter and the selection share one rule.

    >>> round(cutoff_ghz(9.2, 20.1, 1.0), 3)
    6.519
    """
    return 95.5 / ((inner_diameter_mm + outer_diameter_mm) / 2.0 * permittivity**0.5)


def air_line_cutoff_ghz(outer_mm: float) -> float:
    """`133/D`: the TE11 cutoff of a 50 Ω line filled with air. It is a guide to any cable of that width.

    >>> air_line_cutoff_ghz(7), round(cutoff_ghz(7 / AIR_LINE_RATIO, 7, 1), 1)
    (19.0, 19.0)
    """
    return AIR_LINE_MM_GHZ / outer_mm


def widest_air_line_mm(frequency_ghz: float) -> float:
    """`133/f`: the outer diameter of the 50 Ω air line whose TE11 cutoff is at this frequency.

    >>> widest_air_line_mm(19)
    7.0
    """
    return AIR_LINE_MM_GHZ / frequency_ghz


def limits_ghz(
    rated_ghz: float | None, inner_mm: float | None, outer_mm: float | None, permittivity: float | None
) -> tuple[float | None, float | None]:
    """A cable's cutoff, and the highest frequency at which it is picked. None where it cannot be known."""
    if not (inner_mm and outer_mm and permittivity):
        return None, rated_ghz or None
    cutoff = cutoff_ghz(inner_mm, outer_mm, permittivity)
    return cutoff, rated_ghz or CUTOFF_MARGIN * cutoff
