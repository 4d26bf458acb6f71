"""The level of a signal at each step from its transmitter to its receiver."""

from itertools import accumulate
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.design.budget.paths import Budget
from calculations.design.report.items import report_items
from calculations.design.request import LinkRequest

RUN_STAGES = {"feeder", "accessory", "mismatch", "returned"}


class Profile(NamedTuple):
    """Of a direction's weakest path that carries traffic."""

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


def profile_of(request: LinkRequest, budget: Budget) -> Profile | None:
    path = budget.weakest
    if path is None or path.level is None or request.transmit_power_dbm is None:
        return None
    level, sender, items = path.level, path.carrier.sender, report_items(path)

    def lost(sending: bool, in_run: bool) -> float:
        return sum(i.loss_db for i in items if (i.site == sender) == sending and (i.stage in RUN_STAGES) == in_run)

    sent = accumulate([request.transmit_power_dbm, -lost(True, False), -lost(True, True)])
    arriving = level.eirp_dbm - level.free_space_loss_db - (request.other_path_loss_db or 0)
    received = reversed(list(accumulate([level.received_level_dbm, lost(False, False), lost(False, True)])))
    levels = [*sent, level.eirp_dbm, arriving, *received]
    return Profile(path.carrier.centre_ghz, levels, request.receiver_threshold_dbm)
