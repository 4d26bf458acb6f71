"""The level of a signal at each step from its transmitter to its receiver."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.design.answers import Level, LossItem
from calculations.design.budget.paths import Budget
from calculations.design.budget.rain import find_worst_rain
from calculations.design.link import Design
from calculations.design.report.items import report_items
from calculations.design.request import LinkRequest
from designer.presenters.air import Figure, counts_gases, list_missing_reasons

RUN_STAGES = {"feeder", "accessory", "mismatch", "returned"}


class Step(NamedTuple):
    name: str
    level_dbm: float


class Profile(NamedTuple):
    """The levels along a direction's weakest path that carries traffic."""

    frequency_ghz: float
    steps: list[Step]  # Four at the sender, one to three for the hop, and three at the receiver.
    threshold_dbm: float | None
    level: Level

    @property
    def levels_dbm(self) -> list[float]:
        return [step.level_dbm for step in self.steps]


class LevelRow(NamedTuple):
    name: str
    values: list[float | None]  # One for each direction.


class LevelTable(NamedTuple):
    profiles: dict[str, Profile]  # By the direction's name, with A to B first.
    steps: list[LevelRow]  # In dBm.
    air: list[LevelRow]  # What gases and rain cost, in dB. Empty unless the request asks for one of them.
    missing_reasons: list[str]  # Why some of those figures are not given.


def tabulate_levels(design: Design) -> LevelTable | None:
    """None if the request gives too little to find a received level."""
    request = design.request
    with_gases = counts_gases(design.budgets)
    profiles = {}
    air_by_direction = []
    for direction, budget in zip(("A → B", "B → A"), design.budgets, strict=False):
        profile = _compute_profile(request, budget, with_gases)
        if profile is None:
            return None
        profiles[direction] = profile
        air_by_direction.append(_list_air_figures(request, budget, profile.level))

    steps = []
    for same_step in zip(*(profile.steps for profile in profiles.values()), strict=True):
        steps.append(LevelRow(same_step[0].name, [step.level_dbm for step in same_step]))
    air = []
    for same_figure in zip(*air_by_direction, strict=True):
        air.append(LevelRow(same_figure[0].name, [figure.value_db for figure in same_figure]))
    return LevelTable(profiles, steps, air, list_missing_reasons(design))


def _compute_profile(request: LinkRequest, budget: Budget, with_gases: bool) -> Profile | None:
    path = budget.weakest
    level = path.level
    if level is None or request.transmit_power_dbm is None:
        return None
    items = report_items(path)
    sending = [item for item in items if item.site == path.carrier.sender]
    receiving = [item for item in items if item.site != path.carrier.sender]

    after_branching_dbm = request.transmit_power_dbm - _branching_loss_db(sending)
    before_branching_dbm = level.received_level_dbm + _branching_loss_db(receiving)
    steps = [
        Step(_("Transmitter"), request.transmit_power_dbm),
        Step(_("After the branching"), after_branching_dbm),
        Step(_("After the feeder"), after_branching_dbm - _run_loss_db(sending)),
        Step(_("Radiated (EIRP)"), level.eirp_dbm),
        *_list_hop_steps(request, level, with_gases),
        Step(_("After the antenna"), before_branching_dbm + _run_loss_db(receiving)),
        Step(_("After the feeder"), before_branching_dbm),
        Step(_("Receiver"), level.received_level_dbm),
    ]
    return Profile(path.carrier.centre_ghz, steps, request.receiver_threshold_dbm, level)


def _list_hop_steps(request: LinkRequest, level: Level, with_gases: bool) -> list[Step]:
    """The hop is one step, unless gases are counted. Then each of its losses is a step."""
    after_free_space_dbm = level.eirp_dbm - level.free_space_loss_db
    other_loss_db = request.other_path_loss_db or 0
    if not with_gases:
        return [Step(_("After the hop"), after_free_space_dbm - other_loss_db)]

    after_gases_dbm = after_free_space_dbm - (level.gas_loss_db or 0)
    steps = [Step(_("After free space"), after_free_space_dbm), Step(_("After the gases"), after_gases_dbm)]
    if other_loss_db:
        steps.append(Step(_("After the other path loss"), after_gases_dbm - other_loss_db))
    return steps


def _list_air_figures(request: LinkRequest, budget: Budget, weakest: Level) -> list[Figure]:
    figures = []
    if request.gases:
        figures.append(Figure(_("Gas loss (dB)"), weakest.gas_loss_db))
    if request.rain_rate_mm_per_h is None:
        return figures

    rain_fade = Figure(_("Rain fade (dB)"), weakest.rain_fade_db)
    if request.receiver_threshold_dbm is None:
        return [*figures, rain_fade]
    fade_margin = Figure(_("Fade margin (dB)"), weakest.fade_margin_db)
    least_margin = Figure(_("Least margin in rain, of all channels (dB)"), find_worst_rain([budget]).margin_db)
    return [*figures, fade_margin, rain_fade, least_margin]


def _branching_loss_db(items: list[LossItem]) -> float:
    return sum(item.loss_db for item in items if item.stage not in RUN_STAGES)


def _run_loss_db(items: list[LossItem]) -> float:
    return sum(item.loss_db for item in items if item.stage in RUN_STAGES)
