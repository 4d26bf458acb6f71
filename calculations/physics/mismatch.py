"""The public names of `feedline.rf.mismatch`."""

from feedline.rf.mismatch import (
    gamma_of_return_loss,
    gamma_of_vswr,
    mismatch_loss_db,
    return_loss_db,
    returned_loss_db,
    standing_wave_loss_db,
    vswr,
)

__all__ = [
    "gamma_of_return_loss",
    "gamma_of_vswr",
    "mismatch_loss_db",
    "return_loss_db",
    "returned_loss_db",
    "standing_wave_loss_db",
    "vswr",
]
