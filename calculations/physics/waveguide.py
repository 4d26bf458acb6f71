"""The public names of `feedline.rf.waveguide`."""

from feedline.rf.constants import DB_PER_NEPER
from feedline.rf.waveguide import (
    SHAPES,
    Propagation,
    Shape,
    cutoff_ghz,
    propagation,
    size_mm,
    wall_loss_terms,
)

__all__ = ["DB_PER_NEPER", "SHAPES", "Propagation", "Shape", "cutoff_ghz", "propagation", "size_mm", "wall_loss_terms"]
