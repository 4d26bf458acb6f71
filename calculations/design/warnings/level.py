"""Warnings about the received level."""

from collections.abc import Iterator

from calculations.design.answers import Notice
from calculations.design.budget.paths import Budget
from calculations.design.channels.wording import describe_carrier
from calculations.design.request import LinkRequest
from feedline.i18n.text import Text

FREE_SPACE_ONLY = Notice(
    "free_space_only", Text("The level is for free space alone. Gases, rain, multipath and terrain are not counted.")
)
NEAR_FIELD = Notice(
    "near_field", Text("The antennas are too close for their gains to hold. Less arrives than the level says.")
)


def check_levels(request: LinkRequest, budgets: list[Budget]) -> Iterator[Notice]:
    if not request.distance_km or request.transmit_power_dbm is None:
        return
    yield FREE_SPACE_ONLY
    for budget in budgets:
        weakest = budget.weakest
        level = weakest.level
        assert level
        if level.fade_margin_db is not None and level.fade_margin_db < 0:
            message = Text(
                "The level on {where} is {short:.1f} dB under the receiver's threshold, even in free space.",
                where=describe_carrier(weakest.carrier),
                short=-level.fade_margin_db,
            )
            yield Notice("below_threshold", message)

        # The two gains cannot really exceed the free-space loss: more would arrive than was sent.
        lossless_level_dbm = level.received_level_dbm + weakest.losses.total_db + (request.other_path_loss_db or 0)
        if lossless_level_dbm > request.transmit_power_dbm:
            yield NEAR_FIELD
