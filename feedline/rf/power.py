"""Power, and how much of it a line can carry."""

import math
from bisect import bisect_left
from collections.abc import Sequence


def watts(power_dbm: float) -> float:
    """`10^(P/10) / 1000`.

    >>> watts(60)
    1000.0
    """
    return 10 ** (power_dbm / 10 - 3)


def dbm(power_w: float) -> float:
    """`10·log10(1000·P)`, for a power above 0.

    >>> dbm(1000)
    60.0
    """
    return 10 * math.log10(power_w) + 30


def sum_as_voltages_db(one_loss_db: float, other_loss_db: float) -> float:
    """The loss of two paths for one signal that arrive in phase, which is the worst case for a leak.

    >>> round(sum_as_voltages_db(20, 20), 2)
    13.98
    """
    return -20 * math.log10(10 ** (-one_loss_db / 20) + 10 ** (-other_loss_db / 20))


def rating_at(points: Sequence[tuple[float, float]], frequency_ghz: float) -> float:
    """From (GHz, rating) points in order of frequency, on a straight line between logarithms.

    Below the points no more is claimed than the first. Above them the rating falls as the last two do, and at least
    with 1/√f, since it is the heat of the loss that limits it.

    >>> [round(rating_at([(1, 8), (4, 2)], at), 9) for at in (0.1, 2, 4, 8)]
    [8, 4.0, 2, 1.0]
    """
    index = bisect_left(points, (frequency_ghz, 0))
    if index == len(points):
        last_ghz, last_rating = points[-1]
        slope = _log_slope(points[-2], points[-1]) if len(points) > 1 else 0.0
        return last_rating * (frequency_ghz / last_ghz) ** min(slope, -0.5)
    next_ghz, next_rating = points[index]
    if index == 0 or next_ghz == frequency_ghz:
        return next_rating
    return next_rating * (frequency_ghz / next_ghz) ** _log_slope(points[index - 1], points[index])


def _log_slope(lower: tuple[float, float], upper: tuple[float, float]) -> float:
    """The exponent n of `rating ∝ f^n` between two points. 0 if they share a frequency."""
    lower_ghz, lower_rating = lower
    upper_ghz, upper_rating = upper
    if upper_ghz / lower_ghz <= 1:
        return 0.0
    return math.log(upper_rating / lower_rating) / math.log(upper_ghz / lower_ghz)
