"""Why a part does not suit. A rule is a function that gives the reason or None, and each role has a list of them."""

from collections.abc import Callable, Collection, Sequence
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple, TypeVar

from calculations.design.answers import Notice
from calculations.design.channels import Carrier, Channels
from calculations.design.inventory.parts import Accessory, Component, Line, Part
from calculations.design.request import OPTIONS, LinkRequest
from feedline.i18n.text import Text, shorten

SLACK = 1e-9  # A figure that equals its limit passes, whatever the last bit says.
DISCONTINUED = Notice("discontinued", Text("It is discontinued."))
ASSUMED = Notice("estimate", Text("Its loss is an estimate, and the request is strict."))
NO_LOSS_DATA = Notice("no_loss_data", Text("It has neither attenuation points nor the geometry to calculate its loss."))
LIMITS = attrgetter(*(name for name, option in OPTIONS.items() if option.group in ("limits", "path")))
NO_LIMITS = LIMITS(LinkRequest())
ANYWHERE = {"discontinued", "no_loss_data", "implausible_loss", "estimated_line", "does_not_fit"}


class Duty(NamedTuple):
    """What a part is asked to do."""

    request: LinkRequest
    carriers: Sequence[Carrier]
    named: bool = False  # By the request, which then answers for a discontinued part or a cable near its cutoff.
    # Of a filter:
    neighbour: Carrier | None = None  # The nearest that it must reflect.
    # Of a feeder:
    power_w: float | None = None
    feeder_loss_db: Callable[[Line, Carrier], float] | None = None  # Of both sites, were this line chosen.
    fade_margin_db: Callable[[Line, Carrier], float] | None = None
    has_published: Callable[[str], bool] | None = None  # Whether a line of this kind with published figures suits.
    # Of an accessory:
    waveguide_size: str = ""
    feeders: Collection[Line | None] = ()


P = TypeVar("P", bound=Part)
Rule = Callable[[P, Carrier, Duty], Notice | None]


def carriers_to_check(request: LinkRequest, channels: Channels) -> Sequence[Carrier]:
    """A band that holds the lowest and the highest holds them all. A limit can fail anywhere in between."""
    return channels.outermost if len(channels.carriers) > 2 and LIMITS(request) == NO_LIMITS else channels.carriers


def reason_against(part: P, rules: Sequence[Rule[P]], duty: Duty) -> Notice | None:
    """The first rule that the part breaks, on the first carrier where it breaks one."""
    for carrier in duty.carriers:
        for rule in rules:
            if reason := rule(part, carrier, duty):
                return _placed(reason, carrier, duty.request)
    return None


def _placed(reason: Notice, carrier: Carrier, request: LinkRequest) -> Notice:
    """Says which direction and channel, unless the link has only the one frequency."""
    if reason.code in ANYWHERE or not (carrier.number or carrier.width_mhz or request.return_frequency_ghz):
        return reason
    return on_carrier(reason, carrier)


def on_carrier(reason: Notice, carrier: Carrier) -> Notice:
    return Notice(reason.code, Text("{reason} That is for {where}.", reason=reason.message, where=carrier.describe()))


@lru_cache(maxsize=1024)  # The same few neighbours are named in answer after answer.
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
    return None if part.low_ghz <= carrier.low_ghz and carrier.high_ghz <= high else band_of(part)


def has_loss_data(line: Line, carrier: Carrier, duty: Duty) -> Notice | None:
    return None if line.curve else NO_LOSS_DATA


def is_plausible(line: Line, carrier: Carrier, duty: Duty) -> Notice | None:
    return Notice("implausible_loss", line.implausible) if line.implausible and not duty.named else None


def needs_no_estimate(line: Line, carrier: Carrier, duty: Duty) -> Notice | None:
    if not duty.request.strict or line.basis(at := carrier.centre_ghz) != "estimate":
        return None
    if line.estimated:
        return ASSUMED
    return Notice("estimate", Text("Its datasheet points do not reach {at:g} GHz, and the request is strict.", at=at))


def yields_to_published_figures(line: Line, carrier: Carrier, duty: Duty) -> Notice | None:
    if duty.named or not line.is_estimated_at(carrier.centre_ghz):
        return None
    if not (duty.has_published and duty.has_published(line.traits.kind)):
        return None
    return Notice(
        "estimated_line", Text("Its loss is an estimate, and a line of its kind with published figures suits.")
    )


def carries_the_power(line: Line, carrier: Carrier, duty: Duty) -> Notice | None:
    return over_rating(line, carrier.centre_ghz, duty.power_w) if duty.power_w else None


def over_rating(line: Line, frequency_ghz: float, power_w: float) -> Notice | None:
    if (rating := line.average_power_kw(frequency_ghz)) is None or power_w <= rating * 1000 * (1 + SLACK):
        return None
    message = Text(
        "{power:.5g} W is over its rating of {rating:.5g} W at {at:g} GHz.",
        power=power_w,
        rating=rating * 1000,
        at=frequency_ghz,
    )
    return Notice("power_rating", message)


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
    if (most := duty.request.max_feeder_loss_db) is None or not duty.feeder_loss_db:
        return None
    if (own := duty.feeder_loss_db(line, carrier)) <= most + SLACK:
        return None
    return Notice("feeder_loss", Text("It loses {own:.3f} dB, over the {most:g} dB allowed.", own=own, most=most))


def keeps_the_fade_margin(line: Line, carrier: Carrier, duty: Duty) -> Notice | None:
    if (least := duty.request.min_fade_margin_db) is None or not duty.fade_margin_db:
        return None
    return short_of_margin(duty.fade_margin_db(line, carrier), least)


def short_of_margin(own: float, least: float) -> Notice | None:
    if own >= least - SLACK:
        return None
    message = Text("The fade margin is {own:.2f} dB, under the {least:g} dB asked for.", own=own, least=least)
    return Notice("fade_margin", message)


def passes_the_channel(part: Component, carrier: Carrier, duty: Duty) -> Notice | None:
    if (least := carrier.width_mhz) is None:
        return None
    if (own := part.passband_mhz) is None:
        return Notice("passband_unstated", Text("It states no passband."))
    if own >= least:
        return None
    message = Text("Its passband is {own:g} MHz, under the channel's {least:g} MHz.", own=own, least=least)
    return Notice("passband", message)


def reflects_its_neighbour(part: Component, carrier: Carrier, duty: Duty) -> Notice | None:
    if not (other := duty.neighbour):
        return None
    if (own := part.passband_mhz) is None:
        return Notice("passband_unstated", Text("It states no passband."))
    if (own + (other.width_mhz or 0)) / 2 <= (distance := carrier.distance_mhz(other)) + SLACK:
        return None
    message = Text(
        "Its passband of {own:g} MHz would also take in the channel {distance:g} MHz away, at {at:.7g} MHz.",
        own=own,
        at=other.centre_ghz * 1000,
        distance=distance,
    )
    return Notice("selectivity", message)


def isolates_enough(part: Component, carrier: Carrier, duty: Duty) -> Notice | None:
    if (least := duty.request.min_isolation_db) is None:
        return None
    if (own := part.isolation(carrier.centre_ghz)) is None:
        return Notice("isolation_unstated", Text("It states no isolation."))
    if own >= least - SLACK:
        return None
    message = Text("Its isolation is {own:.1f} dB, under the {least:g} dB asked for.", own=own, least=least)
    return Notice("isolation", message)


def has_the_stations_size(part: Accessory, carrier: Carrier, duty: Duty) -> Notice | None:
    if not part.waveguide_size or part.waveguide_size == duty.waveguide_size:
        return None
    message = Text(
        "It is for {own}, and the station's waveguide size is {size}. A flange in the request sets the size.",
        own=part.waveguide_size,
        size=duty.waveguide_size or Text("not known"),
    )
    return Notice("does_not_fit", message)


def fits_the_feeder(part: Accessory, carrier: Carrier, duty: Duty) -> Notice | None:
    for line in duty.feeders if part.fits else ():
        if not line or line.slug not in part.fits:
            message = Text(
                "It fits {own}, and this run has {feeder}.",
                own=shorten(", ".join(sorted(part.fits)), 200),
                feeder=line.name if line else Text("no feeder"),
            )
            return Notice("does_not_fit", message)
    return None


FEEDER_RULES: list[Rule[Line]] = [
    covers_the_channel,
    has_loss_data,
    is_plausible,
    needs_no_estimate,
    is_matched_enough,
    carries_the_power,
    loses_little_enough,
    keeps_the_fade_margin,
    yields_to_published_figures,
]
FILTER_RULES: list[Rule[Component]] = [is_current, covers_the_channel, passes_the_channel, reflects_its_neighbour]
CIRCULATOR_RULES: list[Rule[Component]] = [is_current, covers_the_channel, isolates_enough]
ACCESSORY_RULES: list[Rule[Accessory]] = [is_current, covers_the_channel, has_the_stations_size, fits_the_feeder]
