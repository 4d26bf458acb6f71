"""Power, and how much of it a line can carry."""

import math
from bisect import bisect_left
from collections.abc import Sequence


def watts(power_dbm: float) -> float:
    """
    >>> watts(60)
    1000.0
    """
    return 10 ** (power_dbm / 10 - 3)


def dbm(power_w: float) -> float:
    """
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
    if index < len(points) and (not index or points[index][0] == frequency_ghz):
        return points[index][1]
    *_, (f0, p0), (f1, p1) = points[0], *points[: index + 1]
    slope = math.log(p1 / p0) / math.log(f1 / f0) if f1 / f0 > 1 else 0.0
    return p1 * (frequency_ghz / f1) ** (min(slope, -0.5) if index == len(points) else slope)
