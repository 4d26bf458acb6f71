"""Attenuation by rain, after Recommendations ITU-R P.838-3 and P.530-17. The coefficients are ITU-R's."""

import math
from functools import lru_cache
from typing import NamedTuple

LOWEST_GHZ = 1.0
HIGHEST_SPECIFIC_GHZ = 1000.0  # P.838-3 holds up to here.
HIGHEST_FADE_GHZ = 100.0  # The fade of P.530-17 holds up to here, and up to this distance.
LONGEST_HOP_KM = 60.0
HORIZONTAL_TILT_DEG = 0.0
VERTICAL_TILT_DEG = 90.0


class Fit(NamedTuple):
    """`Σ a·exp(−((x−b)/c)²) + slope·x + intercept`, where x is log10 of the frequency in GHz."""

    terms: tuple[tuple[float, float, float], ...]  # Each is a, b and c.
    slope: float
    intercept: float

    def at(self, frequency_ghz: float) -> float:
        x = math.log10(frequency_ghz)
        peaks = sum(a * math.exp(-(((x - b) / c) ** 2)) for a, b, c in self.terms)
        return peaks + self.slope * x + self.intercept


# Tables 1 to 4 of P.838-3.
LOG10_K_H = Fit(
    terms=(
        (-5.3398, -0.10008, 1.13098),
        (-0.35351, 1.2697, 0.454),
        (-0.23789, 0.86036, 0.15354),
        (-0.94158, 0.64552, 0.16817),
    ),
    slope=-0.18961,
    intercept=0.71147,
)
LOG10_K_V = Fit(
    terms=(
        (-3.80595, 0.56934, 0.81061),
        (-3.44965, -0.22911, 0.51059),
        (-0.39902, 0.73042, 0.11899),
        (0.50167, 1.07319, 0.27195),
    ),
    slope=-0.16398,
    intercept=0.63297,
)
ALPHA_H = Fit(
    terms=(
        (-0.14318, 1.82442, -0.55187),
        (0.29591, 0.77564, 0.19822),
        (0.32177, 0.63773, 0.13164),
        (-5.3761, -0.9623, 1.47828),
        (16.1721, -3.2998, 3.4399),
    ),
    slope=0.67849,
    intercept=-1.95537,
)
ALPHA_V = Fit(
    terms=(
        (-0.07771, 2.3384, -0.76284),
        (0.56727, 0.95545, 0.54039),
        (-0.20238, 1.1452, 0.26809),
        (-48.2991, 0.791669, 0.116226),
        (48.5833, 0.791459, 0.116479),
    ),
    slope=-0.053739,
    intercept=0.83433,
)


class RainCoefficients(NamedTuple):
    """Rain of R mm/h loses `k·R^α` dB/km."""

    k: float
    alpha: float

    def attenuation_db_per_km(self, rain_rate_mm_per_h: float) -> float:
        return self.k * rain_rate_mm_per_h**self.alpha


@lru_cache(maxsize=4096)  # Links share a few plans, so the same frequencies recur.
def rain_coefficients(frequency_ghz: float, tilt_deg: float, elevation_deg: float = 0.0) -> RainCoefficients:
    """By ITU-R P.838-3, for 1 to 1000 GHz. Raises ValueError outside that range.

    The tilt is that of the polarisation: 0° is horizontal and 90° is vertical. With `m = cos²(elevation)·cos(2·tilt)`,
    `k = (kH + kV + (kH − kV)·m)/2` and `α = (kH·αH + kV·αV + (kH·αH − kV·αV)·m)/(2k)`.

    >>> [round(value, 6) for value in rain_coefficients(14.25, tilt_deg=0, elevation_deg=31.07699124)]
    [0.039755, 1.12418]
    """
    if not LOWEST_GHZ <= frequency_ghz <= HIGHEST_SPECIFIC_GHZ:
        raise ValueError(f"ITU-R P.838-3 holds from 1 to 1000 GHz, not at {frequency_ghz:g} GHz.")
    k_h = 10 ** LOG10_K_H.at(frequency_ghz)
    k_v = 10 ** LOG10_K_V.at(frequency_ghz)
    k_alpha_h = k_h * ALPHA_H.at(frequency_ghz)
    k_alpha_v = k_v * ALPHA_V.at(frequency_ghz)
    m = math.cos(math.radians(elevation_deg)) ** 2 * math.cos(math.radians(2 * tilt_deg))
    k = (k_h + k_v + (k_h - k_v) * m) / 2
    alpha = (k_alpha_h + k_alpha_v + (k_alpha_h - k_alpha_v) * m) / (2 * k)
    return RainCoefficients(k, alpha)


def rain_fade_holds(frequency_ghz: float, distance_km: float) -> bool:
    """Whether a hop is within the range of `rain_fade_db`."""
    return LOWEST_GHZ <= frequency_ghz <= HIGHEST_FADE_GHZ and 0 <= distance_km <= LONGEST_HOP_KM


def rain_fade_db(frequency_ghz: float, distance_km: float, rain_rate_mm_per_h: float, tilt_deg: float) -> float:
    """The fade exceeded for 0.01% of the year on a level hop, from the rain rate exceeded for that time.

    By ITU-R P.530-17, section 2.4.1, for 1 to 100 GHz and up to 60 km. Raises ValueError outside that range.
    Over D km it is `k·R^α·D / max(0.4, 0.477·D^0.633·R^(0.073α)·f^0.123 − 10.579·(1 − exp(−0.024·D)))`.

    >>> round(rain_fade_db(20, 10, 10, HORIZONTAL_TILT_DEG), 3)
    8.158
    """
    if not rain_fade_holds(frequency_ghz, distance_km):
        hop = f"{frequency_ghz:g} GHz over {distance_km:g} km"
        raise ValueError(f"ITU-R P.530-17 holds from 1 to 100 GHz and up to 60 km, not at {hop}.")
    if rain_rate_mm_per_h < 0:
        raise ValueError("A rain rate cannot be negative.")
    coefficients = rain_coefficients(frequency_ghz, tilt_deg)

    # Heavy rain falls in cells that are shorter than a long hop, so the hop counts with an effective length.
    growth = 0.477 * distance_km**0.633 * rain_rate_mm_per_h ** (0.073 * coefficients.alpha) * frequency_ghz**0.123
    divisor = growth - 10.579 * (1 - math.exp(-0.024 * distance_km))
    effective_km = distance_km / max(0.4, divisor)
    return coefficients.attenuation_db_per_km(rain_rate_mm_per_h) * effective_km
