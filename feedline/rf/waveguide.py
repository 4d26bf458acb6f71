"""Hollow waveguide in its dominant mode."""

import math
from typing import NamedTuple

from feedline.rf.arrays import FloatOrArray
from feedline.rf.attenuation import segment
from feedline.rf.constants import COPPER_SURFACE_OHM, DB_PER_NEPER, FREE_SPACE_OHM, SPEED_OF_LIGHT


class Shape(NamedTuple):
    mode: str
    wavelength_per_a: float  # The cutoff wavelength over `a`.
    band: tuple[float, float]  # The practical band over the cutoff frequency.


SHAPES = {
    "rectangular": Shape("TE10", 2.0, (1.25, 1.9)),  # a is the broad wall.
    "circular": Shape("TE11", 3.41, (1.0, 3.41 / 2.61)),  # a is the radius; single-mode up to TM01 at λ = 2.61a.
    "elliptical": Shape("TE11", 3.28, (1.48, 1.8)),  # a is the semi-major axis, with b/a = 0.52.
}


class Propagation(NamedTuple):
    guide_wavelength_mm: float
    phase_velocity_m_per_s: float
    group_velocity_m_per_s: float
    wave_impedance_ohm: float
    ray_angle_deg: float


def cutoff_ghz(shape: str, a_mm: float) -> float:
    """`c / λc` (4.7 to 4.12).

    >>> [round(cutoff_ghz(shape, 60), 3) for shape in SHAPES]
    [2.498, 1.465, 1.523]
    """
    return SPEED_OF_LIGHT / (SHAPES[shape].wavelength_per_a * a_mm)


def size_mm(shape: str, cutoff: float) -> float:
    """The `a` that gives a cutoff. Size and cutoff multiply to a constant, so one formula solves both ways."""
    return cutoff_ghz(shape, cutoff)


def propagation(cutoff: float, frequency_ghz: float) -> Propagation | None:
    """With `r = √(1 − (fc/f)²)`: `λ/r`, `c/r`, `c·r`, `η/r` and `asin(fc/f)`. None at or below cutoff.

    >>> round(propagation(cutoff_ghz("rectangular", 100), 2).guide_wavelength_mm, 2)
    226.42
    """
    ratio = cutoff / frequency_ghz
    if ratio >= 1:
        return None
    r = math.sqrt((1 - ratio) * (1 + ratio))
    c = SPEED_OF_LIGHT * 1e6
    return Propagation(
        guide_wavelength_mm=SPEED_OF_LIGHT / frequency_ghz / r,
        phase_velocity_m_per_s=c / r,
        group_velocity_m_per_s=c * r,
        wave_impedance_ohm=FREE_SPACE_OHM / r,
        ray_angle_deg=math.degrees(math.asin(ratio)),
    )


def group_delay_ns(length_m: float, cutoff: float, frequency_ghz: FloatOrArray) -> FloatOrArray:
    """`L / (c·√(1 − (fc/f)²))`, for a line filled with air. Valid above cutoff, which is 0 for coax.

    >>> round(group_delay_ns(3, 0, 5), 2), round(group_delay_ns(3, 3, 5), 2)
    (10.01, 12.51)
    """
    return length_m * 1000 / SPEED_OF_LIGHT / (1 - (cutoff / frequency_ghz) ** 2) ** 0.5


def wall_loss_terms(width_mm: float, height_mm: float) -> tuple[float, float]:
    """TE10 loss in smooth copper, `Rs/(η·b·√(1−u)) · (1 + 2b/a·u)` with `u = (fc/f)²`.

    Returns p and r of the same loss written as `√(f/(1−u)) · (p + r·u)`, in dB/100 m.
    """
    p = 100 * DB_PER_NEPER * COPPER_SURFACE_OHM / (FREE_SPACE_OHM * height_mm / 1000)
    return p, p * 2 * height_mm / width_mm


def wall_loss(width_mm: float, height_mm: float, cutoff: float, frequency_ghz: float) -> float:
    """The loss of `wall_loss_terms` at one frequency above cutoff, in dB/100 m. For WR-90 at 10 GHz:

    >>> round(wall_loss(22.86, 10.16, 6.557, 10), 1)
    10.8
    """
    p, r = wall_loss_terms(width_mm, height_mm)
    return segment(frequency_ghz, cutoff, p, 0.0, r)
