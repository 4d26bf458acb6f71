"""How well a part is matched."""

from typing import NamedTuple

from feedline.rf import mismatch

ROUNDING_DB = 0.5  # A datasheet's VSWR and return loss can differ by this much through rounding alone.


class Match(NamedTuple):
    """Both are None if the part states neither. A perfect match has a VSWR of 1 and no return loss."""

    vswr: float | None = None
    return_loss_db: float | None = None


def reconcile_match(vswr: float | None, return_loss_db: float | None) -> Match:
    """Either stated figure gives the other. If both are stated and differ by more than rounding, the worse holds."""
    implied_db = mismatch.vswr_to_return_loss_db(vswr) if vswr else None
    if return_loss_db is None:
        return Match(vswr, implied_db)
    if implied_db is None or implied_db > return_loss_db + ROUNDING_DB:
        implied_vswr = mismatch.vswr(mismatch.gamma_of_return_loss(return_loss_db))
        return Match(implied_vswr, return_loss_db)
    if implied_db < return_loss_db - ROUNDING_DB:
        return Match(vswr, implied_db)
    return Match(vswr, return_loss_db)
