"""The public names of `feedline.rf.coax`."""

from feedline.rf.coax import (
    OUTER_FACTORS,
    STRANDING_FACTORS,
    conductor_term,
    dielectric_term,
    impedance_ohm,
    skin_depth_um,
    velocity_factor,
)
from feedline.rf.constants import COPPER_S_PER_M, FREE_SPACE_OHM, MU_0

__all__ = [
    "COPPER_S_PER_M",
    "FREE_SPACE_OHM",
    "MU_0",
    "OUTER_FACTORS",
    "STRANDING_FACTORS",
    "conductor_term",
    "dielectric_term",
    "impedance_ohm",
    "skin_depth_um",
    "velocity_factor",
]
