"""Warnings about the received level. They are for a request that gives a distance."""

from collections.abc import Iterator

from calculations.design.answers import Level, Notice
from calculations.design.budget.paths import Budget, PathBudget
from calculations.design.channels.wording import describe_carrier
from calculations.design.request import DEFAULT_OVERLOAD_DBM, LinkRequest
from calculations.design.selection.rules.feeders import check_fade_margin
from feedline.i18n.text import Text

NEAR_FIELD = Notice(
    "near_field", Text("The antennas are too close for their gains to hold. Less arrives than the level says.")
)


def check_levels(request: LinkRequest, budgets: list[Budget]) -> Iterator[Notice]:
    for budget in budgets:
        weakest = budget.weakest
        yield from _check_threshold(weakest)
        yield from _check_near_field(request, weakest)
        yield from _check_standby_margin(request, budget)
    yield from _check_overload(request, [path for budget in budgets for path in budget.paths])


def level_of(path: PathBudget) -> Level:
    assert path.level  # The request gives a distance.
    return path.level


def _received_dbm(path: PathBudget) -> float:
    return level_of(path).received_level_dbm


def _check_threshold(weakest: PathBudget) -> Iterator[Notice]:
    level = level_of(weakest)
    if level.fade_margin_db is None or level.fade_margin_db >= 0:
        return
    values = {"where": describe_carrier(weakest.carrier), "short": -level.fade_margin_db}
    if level.gas_loss_db:
        message = Text("The level on {where} is {short:.1f} dB under the receiver's threshold, in clear air.", **values)
    else:
        message = Text(
            "The level on {where} is {short:.1f} dB under the receiver's threshold, even in free space.", **values
        )
    yield Notice("below_threshold", message)


def _check_near_field(request: LinkRequest, path: PathBudget) -> Iterator[Notice]:
    """The two gains cannot really exceed the free-space loss: more would arrive than was sent."""
    assert request.transmit_power_dbm is not None
    level = level_of(path)
    other_losses_db = path.losses.total_db + (level.gas_loss_db or 0) + (request.other_path_loss_db or 0)
    if level.received_level_dbm + other_losses_db > request.transmit_power_dbm:
        yield NEAR_FIELD


def _check_standby_margin(request: LinkRequest, budget: Budget) -> Iterator[Notice]:
    """The paths that carry traffic meet the minimum, or the request would have been refused."""
    least_db = request.min_fade_margin_db
    if least_db is None:
        return
    weakest = min(budget.paths, key=_received_dbm)
    margin_db = level_of(weakest).fade_margin_db
    assert margin_db is not None  # A minimum without a threshold has been refused.
    reason = check_fade_margin(margin_db, least_db)
    if reason:
        message = Text(
            "{reason} That is on the weakest standby or diversity path of {where}.",
            reason=reason.message,
            where=describe_carrier(weakest.carrier),
        )
        yield Notice("standby_margin", message)


def _check_overload(request: LinkRequest, paths: list[PathBudget]) -> Iterator[Notice]:
    overload_dbm = request.receiver_overload_dbm
    if overload_dbm is None:
        overload_dbm = DEFAULT_OVERLOAD_DBM
    strongest = max(paths, key=_received_dbm)
    if _received_dbm(strongest) <= overload_dbm:
        return
    message = Text(
        "The level on {where} is {level:.1f} dBm, above the receiver's overload level of {overload:g} dBm. "
        "Lower the transmit power, or add an attenuator.",
        where=describe_carrier(strongest.carrier),
        level=_received_dbm(strongest),
        overload=overload_dbm,
    )
    if request.receiver_overload_dbm is None:
        assumed = Text("That overload level is assumed: give the radio's own as receiver_overload_dbm.")
        message = Text("{note} {more}", note=message, more=assumed)
    yield Notice("receiver_overload", message)
