"""Holds a part against a list of rules."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import TypeVar

from calculations.design.answers import Notice
from calculations.design.channels.carriers import Carrier, Channels
from calculations.design.channels.wording import describe_carrier
from calculations.design.inventory.parts import Part
from calculations.design.request import OPTIONS, LinkRequest
from feedline.i18n.text import Text

SLACK = 1e-9  # A figure that equals its limit passes, in spite of floating-point error.
# Reasons that are the same on every channel. Any other reason is followed by the channel that it is for.
SAME_ON_EVERY_CHANNEL = {
    "discontinued",
    "no_loss_data",
    "implausible_loss",
    "estimated_line",
    "not_approved",
    "port",
    "power_unstated",
    "rejection",
    "rejection_unstated",
    "does_not_fit",
}

_get_limits = attrgetter(*(name for name, option in OPTIONS.items() if option.group in ("limits", "path")))
_NO_LIMITS = _get_limits(LinkRequest())


@dataclass(frozen=True, slots=True)
class Requirements:
    """What a part must do. Feeders, filters and accessories each add fields of their own."""

    request: LinkRequest
    carriers: Sequence[Carrier]
    # Whether the request names the part. It may then be discontinued, or be a cable near its cutoff.
    is_named: bool = False


P = TypeVar("P", bound=Part)
R = TypeVar("R", bound=Requirements)
Rule = Callable[[P, Carrier, R], Notice | None]


def carriers_to_check(request: LinkRequest, channels: Channels) -> Sequence[Carrier]:
    """The carriers on which a part that carries them all has to be checked.

    A band that holds the lowest and the highest holds them all. Only a limit of the request can fail in between,
    so every carrier is checked as soon as the request sets an option in the group "limits" or "path".
    """
    if len(channels.carriers) > 2 and _get_limits(request) == _NO_LIMITS:
        return channels.outermost
    return channels.carriers


def find_objection(part: P, rules: Sequence[Rule[P, R]], requirements: R) -> Notice | None:
    """The first rule that the part breaks, on the first carrier where it breaks one. None if the part suits."""
    for carrier in requirements.carriers:
        for rule in rules:
            reason = rule(part, carrier, requirements)
            if reason is None:
                continue
            if reason.code in SAME_ON_EVERY_CHANNEL or is_only_frequency(carrier, requirements.request):
                return reason
            return name_carrier(reason, carrier)
    return None


def is_only_frequency(carrier: Carrier, request: LinkRequest) -> bool:
    """Whether the link has one bare frequency, so that a message need not say which carrier it means."""
    return not (carrier.number or carrier.width_mhz or request.return_frequency_ghz)


def name_carrier(reason: Notice, carrier: Carrier) -> Notice:
    message = Text("{reason} That is for {where}.", reason=reason.message, where=describe_carrier(carrier))
    return Notice(reason.code, message)
