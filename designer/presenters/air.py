"""What gases and rain cost a link, over all of its paths that carry traffic."""

from collections.abc import Iterable
from typing import NamedTuple

from calculations.design.answers import Level
from calculations.design.budget.paths import Budget
from calculations.design.link import Design
from feedline.i18n.translation import say

# The codes of the warnings that say why a figure is not given.
NO_GAS_LOSS = "gases_out_of_range"
NO_RAIN_FADE = "rain_out_of_range"


class Figure(NamedTuple):
    name: str
    value_db: float | None  # None where the Recommendation does not hold.


class WorstRain(NamedTuple):
    """The two can be of different paths, and neither need be of the path that is weakest in clear air."""

    fade_db: float | None = None  # The greatest rain fade.
    margin_db: float | None = None  # The least that rain leaves of a fade margin. None without a threshold.


def counts_gases(budgets: Iterable[Budget]) -> bool:
    """Whether a gas loss is taken off any level. Below 1 GHz none is, even if the request asks for it."""
    return any(level.gas_loss_db for level in _list_traffic_levels(budgets))


def find_worst_rain(budgets: Iterable[Budget]) -> WorstRain:
    """It has no figures unless every path has a rain fade, since a path without one could be the worst."""
    fades_db = []
    margins_db = []
    for level in _list_traffic_levels(budgets):
        if level.rain_fade_db is None:
            return WorstRain()
        fades_db.append(level.rain_fade_db)
        if level.fade_margin_db is not None:
            margins_db.append(level.fade_margin_db - level.rain_fade_db)
    return WorstRain(max(fades_db, default=None), min(margins_db, default=None))


def find_missing_reason(design: Design, code: str) -> str:
    """`code` is NO_GAS_LOSS or NO_RAIN_FADE. The reason is empty if no such figure is missing."""
    return " ".join(say(warning.message) for warning in design.warnings if warning.code == code)


def list_missing_reasons(design: Design) -> list[str]:
    """Why a gas loss or a rain fade that was asked for is not given."""
    reasons = [find_missing_reason(design, code) for code in (NO_GAS_LOSS, NO_RAIN_FADE)]
    return [reason for reason in reasons if reason]


def _list_traffic_levels(budgets: Iterable[Budget]) -> list[Level]:
    return [path.level for budget in budgets for path in budget.traffic_paths if path.level]
