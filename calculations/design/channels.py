"""The frequencies of a link in each direction."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from calculations.design.answers import SITES, Site
from calculations.design.inventory.catalog import Catalog, named
from calculations.design.options.conflicts import conflict, is_described
from calculations.design.request import LinkRequest
from feedline.faults import Refusal
from feedline.i18n.text import Text
from feedline.rf.bounds import FREQUENCY_GHZ

DIRECTIONS = {"a": Text("from A to B"), "b": Text("from B to A")}


class Carrier(NamedTuple):
    """One channel in one direction. With no width, both of its edges are its centre."""

    sender: Site
    centre_ghz: float
    low_ghz: float
    high_ghz: float
    width_mhz: float | None = None
    number: int | None = None

    @classmethod
    def at(
        cls, sender: Site, centre_ghz: float, width_mhz: float | None = None, number: int | None = None
    ) -> "Carrier":
        if not width_mhz:
            return cls(sender, centre_ghz, centre_ghz, centre_ghz, None, number)
        # Rounded to 1 Hz, so that an edge that meets a band's edge on paper does so here.
        low, high = round(centre_ghz - width_mhz / 2000, 9), round(centre_ghz + width_mhz / 2000, 9)
        return cls(sender, centre_ghz, low, high, width_mhz, number)

    @classmethod
    def spanning(cls, carriers: Sequence["Carrier"]) -> "Carrier":
        """The band from the lowest edge to the highest."""
        low, high = min([one.low_ghz for one in carriers]), max([one.high_ghz for one in carriers])
        return cls(carriers[0].sender, round((low + high) / 2, 9), low, high, round((high - low) * 1000, 6) or None)

    def nearest(self, others: Iterable["Carrier"]) -> "Carrier":
        return min(others, key=lambda other: abs(other.centre_ghz - self.centre_ghz))

    def distance_mhz(self, other: "Carrier") -> float:
        return round(abs(self.centre_ghz - other.centre_ghz) * 1000, 6)

    @lru_cache(maxsize=4096)  # noqa: B019 (a plan's carriers recur, and hold nothing else alive)
    def describe(self) -> Text:
        if self.width_mhz:
            span = Text("{low:.7g}–{high:.7g} MHz", low=self.low_ghz * 1000, high=self.high_ghz * 1000)
        else:
            span = Text("{at:.7g} GHz", at=self.centre_ghz)
        way = DIRECTIONS[self.sender]
        if self.number:
            return Text("channel {number} {way} ({span})", number=self.number, way=way, span=span)
        return Text("{span} {way}", span=span, way=way)


class Channels(NamedTuple):
    go: tuple[Carrier, ...]  # In the order of site A's chain.
    back: tuple[Carrier, ...]  # With no return frequency, the same as `go`.
    carriers: tuple[Carrier, ...]  # Each once.
    span: Carrier  # Of them all.
    outermost: tuple[Carrier, ...]  # The lowest and the highest.
    middle_ghz: float  # Of the channels from A to B. Parts are ranked here.
    listed: bool = False  # Whether every channel is known. If not, the request's frequency stands for them all.
    signals_on_each: int = 1
    neighbours: Mapping[Carrier, Carrier] = {}  # Of each carrier, the nearest in its chain, if that is checked.
    waveguide_size: str = ""  # Of the channel plan.

    @property
    def has_return(self) -> bool:
        return self.back is not self.go

    def carrier(self, sender: Site, signal: int) -> Carrier:
        return (self.go if sender == "a" else self.back)[(signal - 1) // self.signals_on_each if self.listed else 0]

    def arm(self, sender: Site, signals: range) -> Sequence[Carrier]:
        """The carriers of one chain's signals."""
        return [self.carrier(sender, signal) for signal in signals]

    def band(self, sender: Site, signals: range) -> Carrier:
        """What the band filter of an arm must pass, as far as that is known."""
        return Carrier.spanning(self.arm(sender, signals)) if self.listed else self.carrier(sender, 1)


def describe(carriers: Sequence[Carrier]) -> Text:
    """Some carriers in a few words, by direction."""
    numbers = [[one.number for one in carriers if one.sender == sender] for sender in SITES]
    if numbers[0] == numbers[1] and all(numbers[0]):
        if len(numbers[0]) == 1:
            return Text("channel {number} in either direction", number=numbers[0][0])
        return Text("channels {numbers} in either direction", numbers=", ".join(map(str, numbers[0])))
    ways = []
    for sender, way in DIRECTIONS.items():
        if len(own := [carrier for carrier in carriers if carrier.sender == sender]) == 1:
            ways.append(own[0].describe())
        elif own and own[0].number:
            ways.append(Text("channels {numbers} {way}", numbers=", ".join(str(one.number) for one in own), way=way))
        elif own:
            ways.append(Carrier.spanning(own).describe())
    return Text("{one} and {other}", one=ways[0], other=ways[1]) if len(ways) > 1 else ways[0]


def channels_of(catalog: Catalog, request: LinkRequest) -> Channels:
    if request.channel_plan:
        plan = named(catalog.channel_plans, request.channel_plan, "channel_plan")
        lower, upper = plan.first_lower_mhz / 1000, (plan.first_lower_mhz + plan.duplex_spacing_mhz) / 1000
        firsts = (upper, lower) if request.high_site == "a" else (lower, upper)
        channels = _counted(request, firsts, plan.step_mhz, plan.channel_width_mhz, plan.channels)
        return channels._replace(waveguide_size=plan.waveguide_size)
    if not request.frequency_ghz:
        raise Refusal.of("frequency_ghz", "required", Text("Give frequency_ghz or channel_plan."))
    if request.channel_spacing_mhz:
        return _counted(request, request.frequencies, request.channel_spacing_mhz, request.channel_bandwidth_mhz, None)
    return unlisted(request)


def unlisted(request: LinkRequest) -> Channels:
    go = (Carrier.at("a", request.frequency_ghz, request.channel_bandwidth_mhz),)
    if request.return_frequency_ghz is None:
        return Channels(go, go, go, go[0], go, request.frequency_ghz)
    back = (Carrier.at("b", request.return_frequency_ghz, request.channel_bandwidth_mhz),)
    # One channel each way is all that there is. A bare request keeps its filter all the same, and gets a warning.
    checked = request.frequencies_needed == 1 and is_described(request) and go[0].distance_mhz(back[0])
    neighbours = {go[0]: back[0], back[0]: go[0]} if checked else {}
    both = go + back
    return Channels(go, back, both, Carrier.spanning(both), both, request.frequency_ghz, neighbours=neighbours)


def _counted(
    request: LinkRequest, firsts_ghz: Sequence[float], step_mhz: float, width_mhz: float | None, most: int | None
) -> Channels:
    numbers = _numbers(request, most)
    ways = [
        tuple([_nth(sender, first, step_mhz, width_mhz, number) for number in numbers])
        for sender, first in zip(SITES, firsts_ghz, strict=False)
    ]
    ascending = sorted(carriers := sum(ways, ()), key=attrgetter("centre_ghz"))
    span = Carrier.spanning(outermost := (ascending[0], ascending[-1]))
    if span.high_ghz > FREQUENCY_GHZ[1]:
        why = Text("The channels reach past the limit of {limit:g} GHz.", limit=FREQUENCY_GHZ[1])
        raise Refusal(conflict("channel_spacing_mhz" if most is None else "channel_plan", "channels", why))
    alternate = request.cross_polar and not request.co_channel
    vertical = {carrier for way in ways for carrier in way[0::2]} if alternate else set(carriers)
    chains = [[one for one in ascending if (one in vertical) == wanted] for wanted in (True, False)]
    _refuse_overlap(request, [pair for chain in chains for pair in pairwise(chain)])
    if alternate:  # Channels that are sent the same way may overlap on opposite polarisations.
        _refuse_overlap(request, [(one, other) for one, other in pairwise(ascending) if one.sender != other.sender])
    return Channels(
        go=ways[0],
        back=ways[-1],
        carriers=carriers,
        span=span,
        outermost=outermost,
        middle_ghz=Carrier.spanning(ways[0]).centre_ghz,
        listed=True,
        signals_on_each=2 if request.co_channel else 1,
        neighbours={carrier: other for chain in chains for carrier, other in _neighbours(chain).items()},
    )


@lru_cache(maxsize=4096)  # Links share a few plans.
def _nth(sender: Site, first_ghz: float, step_mhz: float, width_mhz: float | None, number: int) -> Carrier:
    return Carrier.at(sender, round(first_ghz + (number - 1) * step_mhz / 1000, 9), width_mhz, number)


def _neighbours(ascending: list[Carrier]) -> dict[Carrier, Carrier]:
    """Of two that are equally near, the lower."""
    found: dict[Carrier, Carrier] = {}
    for lower, upper in pairwise(ascending):
        below = found.get(lower)
        if not below or upper.centre_ghz - lower.centre_ghz < lower.centre_ghz - below.centre_ghz - 1e-9:
            found[lower] = upper
        found[upper] = lower
    return found


def _numbers(request: LinkRequest, most: int | None) -> Sequence[int]:
    numbers = request.channels or range(1, request.frequencies_needed + 1)
    if len(numbers) != request.frequencies_needed:
        why = Text("It needs {needed} channels, not {given}.", needed=request.frequencies_needed, given=len(numbers))
        raise Refusal(conflict("channels", "configuration", why))
    if len(set(numbers)) < len(numbers):
        message = Text("A channel is listed twice. To use each on both polarisations, set co_channel.")
        raise Refusal.of("channels", "duplicate", message)
    if most is not None and max(numbers) > most:
        why = Text("The plan has {count} channels, so there is no channel {number}.", count=most, number=max(numbers))
        raise Refusal(conflict("channels" if request.channels else "configuration", "channel_plan", why))
    return numbers


def _refuse_overlap(request: LinkRequest, pairs: list[tuple[Carrier, Carrier]]) -> None:
    for one, other in pairs:
        if (other.centre_ghz - one.centre_ghz) * 1000 < (one.width_mhz or 0.001) - 1e-6:
            why = Text("These overlap: {one} and {other}.", one=one.describe(), other=other.describe())
            if request.channel_plan:
                raise Refusal(conflict("channels", "channel_plan", why))
            field = "channel_bandwidth_mhz" if one.sender == other.sender else "return_frequency_ghz"
            raise Refusal(conflict(field, "channel_spacing_mhz", why))
