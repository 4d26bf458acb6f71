"""Why a part does not suit. A rule is a function that gives the reason or None, and each role has a list of them."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

from calculations.design.answers import Notice
from calculations.design.budget import losses_of, run_terms
from calculations.design.channels import Carrier
from calculations.design.parts import Accessory, Component, Line, Part
from calculations.design.request import LinkRequest
from feedline.text import Text

SLACK = 1e-9  # A figure that equals its limit passes, whatever the last bit says.
DISCONTINUED = Notice("discontinued", Text("It is discontinued."))
NO_LOSS_DATA = Notice("no_loss_data", Text("It has neither attenuation points nor the geometry to calculate its loss."))


class Duty(NamedTuple):
    """What a part is asked to do."""

    request: LinkRequest
    carriers: Sequence[Carrier]
    named: bool = False  # By the request, which then answers for a discontinued part or a cable near its cutoff.


P = TypeVar("P", bound=Part)
Rule = Callable[[P, Carrier, Duty], Notice | None]


def reason_against(part: P, rules: Sequence[Rule[P]], duty: Duty) -> Notice | None:
    """The first rule that the part breaks, on the first carrier where it breaks one."""
    for carrier in duty.carriers:
        for rule in rules:
            if reason := rule(part, carrier, duty):
                return reason
    return None


def band_of(part: Part) -> Notice:
    if not isinstance(part, Line) or part.low_ghz:
        message = Text("Its band is {low:g}–{high:g} GHz.", low=part.low_ghz, high=part.high_ghz)
    elif part.high_ghz == part.limit_ghz:
        message = Text("It is rated up to {high:g} GHz.", high=part.high_ghz)
    else:
        message = Text(
            "It is picked up to {high:.4g} GHz, which is 0.9 × its cutoff of {cutoff:.4g} GHz.",
            high=part.high_ghz,
            cutoff=part.limit_ghz,
        )
    return Notice("outside_band", message)


def is_current(part: Part, carrier: Carrier, duty: Duty) -> Notice | None:
    return DISCONTINUED if part.discontinued and not duty.named else None


def covers_the_channel(part: Part, carrier: Carrier, duty: Duty) -> Notice | None:
    high = part.limit_ghz if duty.named and isinstance(part, Line) else part.high_ghz
    return None if part.low_ghz <= carrier.centre_ghz <= high else band_of(part)


def has_loss_data(line: Line, carrier: Carrier, duty: Duty) -> Notice | None:
    return None if line.curve else NO_LOSS_DATA


def is_within_its_points(line: Line, carrier: Carrier, duty: Duty) -> Notice | None:
    if not duty.request.strict or line.basis(at := carrier.centre_ghz) != "estimate":
        return None
    return Notice("estimate", Text("Its datasheet points do not reach {at:g} GHz, and the request is strict.", at=at))


def is_matched_enough(line: Line, carrier: Carrier, duty: Duty) -> Notice | None:
    if (least := duty.request.min_return_loss_db) is None:
        return None
    vswr, own = line.match(carrier.centre_ghz)
    if vswr is None:
        return Notice("return_loss_unstated", Text("It states no return loss at {at:g} GHz.", at=carrier.centre_ghz))
    if own is None or own >= least - SLACK:
        return None
    message = Text("Its return loss is {own:.1f} dB, under the {least:g} dB asked for.", own=own, least=least)
    return Notice("return_loss", message)


def loses_little_enough(line: Line, carrier: Carrier, duty: Duty) -> Notice | None:
    if (most := duty.request.max_feeder_loss_db) is None:
        return None
    terms = run_terms(duty.request, "a", line) + run_terms(duty.request, "b", line)
    if (own := losses_of(terms, carrier.centre_ghz).feeder_db) <= most + SLACK:
        return None
    return Notice("feeder_loss", Text("It loses {own:.3f} dB, over the {most:g} dB allowed.", own=own, most=most))


def passes_the_channel(part: Component, carrier: Carrier, duty: Duty) -> Notice | None:
    if (least := duty.request.channel_bandwidth_mhz) is None:
        return None
    if (own := part.passband_mhz) is None:
        return Notice("passband_unstated", Text("It states no passband."))
    if own >= least:
        return None
    message = Text("Its passband is {own:g} MHz, under the channel's {least:g} MHz.", own=own, least=least)
    return Notice("passband", message)


def isolates_enough(part: Component, carrier: Carrier, duty: Duty) -> Notice | None:
    if (least := duty.request.min_isolation_db) is None:
        return None
    if (own := part.isolation(carrier.centre_ghz)) is None:
        return Notice("isolation_unstated", Text("It states no isolation."))
    if own >= least - SLACK:
        return None
    message = Text("Its isolation is {own:.1f} dB, under the {least:g} dB asked for.", own=own, least=least)
    return Notice("isolation", message)


FEEDER_RULES: list[Rule[Line]] = [
    covers_the_channel,
    has_loss_data,
    is_within_its_points,
    is_matched_enough,
    loses_little_enough,
]
FILTER_RULES: list[Rule[Component]] = [is_current, covers_the_channel, passes_the_channel]
CIRCULATOR_RULES: list[Rule[Component]] = [is_current, covers_the_channel, isolates_enough]
ACCESSORY_RULES: list[Rule[Accessory]] = [is_current, covers_the_channel]
