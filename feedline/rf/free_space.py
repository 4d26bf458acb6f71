"""The loss between two antennas with nothing in between."""

import math

from feedline.rf.constants import SPEED_OF_LIGHT


def free_space_loss_db(frequency_ghz: float, distance_km: float) -> float:
    """`20·log10(4π·d/λ)`, between isotropic antennas in each other's far field.

    >>> round(free_space_loss_db(5.9452, 30), 3)
    137.474
    """
    return 20 * math.log10(4 * math.pi * distance_km * 1e6 * frequency_ghz / SPEED_OF_LIGHT)
