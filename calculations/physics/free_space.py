"""The public names of `feedline.rf.free_space`."""

from feedline.rf.free_space import free_space_loss_db

__all__ = ["free_space_loss_db"]
