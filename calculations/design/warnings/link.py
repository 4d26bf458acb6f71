"""Every warning of a link."""

from collections.abc import Callable, Iterable, Iterator

from calculations.design.answers import Notice
from calculations.design.budget import Budget
from calculations.design.selection.choice import Choice
from calculations.design.warnings import branching, runs
from feedline.i18n.text import Text

FREE_SPACE_ONLY = Notice(
    "free_space_only", Text("The level is for free space alone. Gases, rain, multipath and terrain are not counted.")
)


def _of_options(choice: Choice) -> Iterator[Notice]:
    station = choice.request, choice.hop, choice.equipment
    yield from branching.of_unused(branching.unused_options(*station) + runs.unused_options(choice))
    yield from branching.of_fittings(*station)


CHECKS: list[Callable[[Choice], Iterable[Notice]]] = [
    runs.of_lines,
    branching.of_filters,
    branching.of_circulator,
    branching.of_rejection,
    _of_options,
    runs.of_pieces,
    branching.of_borrowed_band_filter,
    branching.of_channels,
    runs.of_poor_choice,
    runs.of_joints,
    runs.of_outdoor_runs,
]


def notices_of(choice: Choice, budgets: list[Budget]) -> list[Notice]:
    found = [notice for check in CHECKS for notice in check(choice)]
    if choice.request.distance_km:
        found += _of_levels(choice, budgets)
    return list(dict.fromkeys(found))


def _of_levels(choice: Choice, budgets: list[Budget]) -> Iterator[Notice]:
    yield FREE_SPACE_ONLY
    for weakest in (budget.weakest for budget in budgets):
        assert weakest.level
        if (margin := weakest.level.fade_margin_db or 0) < 0:
            message = Text(
                "The level on {where} is {short:.1f} dB under the receiver's threshold, even in free space.",
                where=weakest.carrier.describe(),
                short=-margin,
            )
            yield Notice("below_threshold", message)
        lost = weakest.losses.total_db + (choice.request.other_path_loss_db or 0)
        if weakest.level.received_level_dbm + lost > (choice.request.transmit_power_dbm or 0):
            message = Text("The antennas are too close for their gains to hold. Less arrives than the level says.")
            yield Notice("near_field", message)
