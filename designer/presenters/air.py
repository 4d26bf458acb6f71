"""What the pages and the downloads say about gases and rain."""

from collections.abc import Iterable
from typing import NamedTuple

from calculations.design.budget.paths import Budget, list_traffic_levels
from calculations.design.link import Design
from feedline.i18n.translation import say

# The codes of the warnings that say why a figure is not given.
NO_GAS_LOSS = "gases_out_of_range"
NO_RAIN_FADE = "rain_out_of_range"


class Figure(NamedTuple):
    name: str
    value_db: float | None  # None where the Recommendation does not hold.


def counts_gases(budgets: Iterable[Budget]) -> bool:
    """Whether a gas loss is taken off any level. Below 1 GHz none is, even if the request asks for it."""
    return any(level.gas_loss_db for level in list_traffic_levels(budgets))


def find_missing_reason(design: Design, code: str) -> str:
    """`code` is NO_GAS_LOSS or NO_RAIN_FADE. The reason is empty if no such figure is missing."""
    return " ".join(say(warning.message) for warning in design.warnings if warning.code == code)


def list_missing_reasons(design: Design) -> list[str]:
    """Why a gas loss or a rain fade that was asked for is not given."""
    reasons = [find_missing_reason(design, code) for code in (NO_GAS_LOSS, NO_RAIN_FADE)]
    return [reason for reason in reasons if reason]
