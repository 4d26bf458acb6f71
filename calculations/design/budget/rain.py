"""What rain costs a link, over all of its paths that carry traffic."""

from collections.abc import Iterable
from typing import NamedTuple

from calculations.design.budget.paths import Budget, list_traffic_levels


class WorstRain(NamedTuple):
    """The two can be of different paths, and neither need be of the path that is weakest in clear air."""

    fade_db: float | None = None  # The greatest rain fade.
    margin_db: float | None = None  # The least that rain leaves of a fade margin. None without a threshold.


def find_worst_rain(budgets: Iterable[Budget]) -> WorstRain:
    """It has no figures unless every path has a rain fade, since a path without one could be the worst."""
    fades_db = []
    margins_db = []
    for level in list_traffic_levels(budgets):
        if level.rain_fade_db is None:
            return WorstRain()
        fades_db.append(level.rain_fade_db)
        if level.fade_margin_db is not None:
            margins_db.append(level.fade_margin_db - level.rain_fade_db)
    return WorstRain(max(fades_db, default=None), min(margins_db, default=None))
