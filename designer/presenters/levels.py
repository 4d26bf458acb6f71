"""The level of a signal at each step from its transmitter to its receiver."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.design.answers import LossItem
from calculations.design.budget.paths import Budget
from calculations.design.report.items import report_items
from calculations.design.request import LinkRequest

RUN_STAGES = {"feeder", "accessory", "mismatch", "returned"}


class Profile(NamedTuple):
    """The levels along a direction's weakest path that carries traffic."""

    frequency_ghz: float
    levels_dbm: list[float]  # One for each of `step_names`.
    threshold_dbm: float | None


def step_names() -> list[str]:
    return [
        _("Transmitter"),
        _("After the branching"),
        _("After the feeder"),
        _("Radiated (EIRP)"),
        _("After the hop"),
        _("After the antenna"),
        _("After the feeder"),
        _("Receiver"),
    ]


def compute_profile(request: LinkRequest, budget: Budget) -> Profile | None:
    """None if the request gives too little to find a received level."""
    path = budget.weakest
    level = path.level
    if level is None or request.transmit_power_dbm is None:
        return None
    items = report_items(path)
    sending = [item for item in items if item.site == path.carrier.sender]
    receiving = [item for item in items if item.site != path.carrier.sender]

    after_branching_dbm = request.transmit_power_dbm - _branching_loss_db(sending)
    after_hop_dbm = level.eirp_dbm - level.free_space_loss_db - (request.other_path_loss_db or 0)
    before_branching_dbm = level.received_level_dbm + _branching_loss_db(receiving)
    levels_dbm = [
        request.transmit_power_dbm,
        after_branching_dbm,
        after_branching_dbm - _run_loss_db(sending),
        level.eirp_dbm,
        after_hop_dbm,
        before_branching_dbm + _run_loss_db(receiving),
        before_branching_dbm,
        level.received_level_dbm,
    ]
    return Profile(path.carrier.centre_ghz, levels_dbm, request.receiver_threshold_dbm)


def _branching_loss_db(items: list[LossItem]) -> float:
    return sum(item.loss_db for item in items if item.stage not in RUN_STAGES)


def _run_loss_db(items: list[LossItem]) -> float:
    return sum(item.loss_db for item in items if item.stage in RUN_STAGES)
