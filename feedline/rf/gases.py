"""Absorption by oxygen and water vapour, line by line, after Recommendation ITU-R P.676-12, Annex 1.

The symbols are the Recommendation's: θ is 300/T, p the pressure of the dry air and e that of the water vapour, in hPa.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from feedline.rf.gas_lines import OXYGEN_LINES, WATER_VAPOUR_LINES

LOWEST_GHZ = 1.0
HIGHEST_GHZ = 1000.0


class Air(NamedTuple):
    """By default the reference atmosphere at sea level: 7.5 g/m³, 15 °C and 1013.25 hPa."""

    water_vapour_g_per_m3: float = 7.5
    temperature_k: float = 288.15
    dry_pressure_hpa: float = 1013.25

    @property
    def theta(self) -> float:
        return 300 / self.temperature_k

    @property
    def vapour_pressure_hpa(self) -> float:
        return self.water_vapour_g_per_m3 * self.temperature_k / 216.7


STANDARD_AIR = Air()


class GasAttenuation(NamedTuple):
    oxygen_db_per_km: float  # With the dry air's continuum.
    water_vapour_db_per_km: float

    @property
    def total_db_per_km(self) -> float:
        return self.oxygen_db_per_km + self.water_vapour_db_per_km


def gases_hold(frequency_ghz: float) -> bool:
    """Whether a frequency is within the range of `gas_attenuation`."""
    return LOWEST_GHZ <= frequency_ghz <= HIGHEST_GHZ


@lru_cache(maxsize=4096)  # Links share a few plans, so the same frequencies recur.
def gas_attenuation(frequency_ghz: float, air: Air = STANDARD_AIR) -> GasAttenuation:
    """`0.182·f·(Σ S·F + N_D)` dB/km, by ITU-R P.676-12, Annex 1, for 1 to 1000 GHz. Raises ValueError outside that.

    >>> round(gas_attenuation(6).total_db_per_km, 6)
    0.009459
    """
    if not gases_hold(frequency_ghz):
        raise ValueError(f"ITU-R P.676-12 holds from 1 to 1000 GHz, not at {frequency_ghz:g} GHz.")
    oxygen = _oxygen_lines(air).sum_at(frequency_ghz) + _dry_continuum(frequency_ghz, air)
    water_vapour = _water_vapour_lines(air).sum_at(frequency_ghz)
    return GasAttenuation(0.182 * frequency_ghz * oxygen, 0.182 * frequency_ghz * water_vapour)


def gas_loss_db(frequency_ghz: float, distance_km: float, air: Air = STANDARD_AIR) -> float:
    """Over a hop that has the same air all along. It has the range of `gas_attenuation`.

    >>> round(gas_loss_db(23, 15), 3)
    2.914
    """
    return gas_attenuation(frequency_ghz, air).total_db_per_km * distance_km


class SpectralLines(NamedTuple):
    """The absorption lines of one gas in one air. Each array has a value for each line."""

    centre_ghz: np.ndarray  # f0
    strength: np.ndarray  # S
    width_ghz: np.ndarray  # Δ
    interference: np.ndarray  # δ

    def sum_at(self, frequency_ghz: float) -> float:
        """`Σ S·F`, where F is the shape of a line."""
        resonant = self._wing(self.centre_ghz - frequency_ghz)
        mirrored = self._wing(self.centre_ghz + frequency_ghz)
        shape = frequency_ghz / self.centre_ghz * (resonant + mirrored)
        return float(self.strength @ shape)

    def _wing(self, offset_ghz: np.ndarray) -> np.ndarray:
        return (self.width_ghz - self.interference * offset_ghz) / (offset_ghz**2 + self.width_ghz**2)


@lru_cache(maxsize=64)
def _oxygen_lines(air: Air) -> SpectralLines:
    centre_ghz, a1, a2, a3, a4, a5, a6 = np.transpose(OXYGEN_LINES)
    theta, p, e = air.theta, air.dry_pressure_hpa, air.vapour_pressure_hpa
    width_ghz = a3 * 1e-4 * (p * theta ** (0.8 - a4) + 1.1 * e * theta)
    return SpectralLines(
        centre_ghz=centre_ghz,
        strength=a1 * 1e-7 * p * theta**3 * np.exp(a2 * (1 - theta)),
        width_ghz=np.sqrt(width_ghz**2 + 2.25e-6),  # With Zeeman splitting.
        interference=(a5 + a6 * theta) * 1e-4 * (p + e) * theta**0.8,
    )


@lru_cache(maxsize=64)
def _water_vapour_lines(air: Air) -> SpectralLines:
    centre_ghz, b1, b2, b3, b4, b5, b6 = np.transpose(WATER_VAPOUR_LINES)
    theta, p, e = air.theta, air.dry_pressure_hpa, air.vapour_pressure_hpa
    width_ghz = b3 * 1e-4 * (p * theta**b4 + b5 * e * theta**b6)
    doppler_term = 2.1316e-12 * centre_ghz**2 / theta
    return SpectralLines(
        centre_ghz=centre_ghz,
        strength=b1 * 0.1 * e * theta**3.5 * np.exp(b2 * (1 - theta)),
        width_ghz=0.535 * width_ghz + np.sqrt(0.217 * width_ghz**2 + doppler_term),
        interference=np.zeros_like(centre_ghz),
    )


def _dry_continuum(frequency_ghz: float, air: Air) -> float:
    """N_D: the Debye spectrum of oxygen, and the absorption that pressure induces in nitrogen."""
    theta, p, e = air.theta, air.dry_pressure_hpa, air.vapour_pressure_hpa
    debye_width_ghz = 5.6e-4 * (p + e) * theta**0.8
    debye = 6.14e-5 / (debye_width_ghz * (1 + (frequency_ghz / debye_width_ghz) ** 2))
    nitrogen = 1.4e-12 * p * theta**1.5 / (1 + 1.9e-5 * frequency_ghz**1.5)
    return frequency_ghz * p * theta**2 * (debye + nitrogen)
