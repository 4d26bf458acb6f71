"""The public names of `feedline.rf.power`."""

from feedline.rf.power import rating_at, watts

__all__ = ["rating_at", "watts"]
