"""What each signal meets on its way: found by following it through the stations, or by the textbook's count."""

from collections import Counter
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

from calculations.design.answers import Site
from calculations.design.request import Configuration
from calculations.design.station import Layout, Node, Port, Station, build
from feedline.text import Text

# The unit loss that prices each kind of step. The feeder is priced by its length instead.
PRICED_AS = {"band_filter": "filter", "duplexer": "circulator"}
Tally = tuple[tuple[str, int], ...]


class Leg(NamedTuple):
    """A signal's way through one station."""

    site: Site
    steps: Tally  # Each kind of step, in the order in which it is first met, and how often.
    ports: tuple[Port, ...] = ()  # Every port that the signal leaves by.


class Route(NamedTuple):
    radio: Node | None  # None for the textbook's count, which follows no channel.
    legs: tuple[Leg, Leg]  # Sending, then receiving.
    tally: Tally  # Both legs by unit loss, in a fixed order, so that equal routes give exactly equal sums.

    @property
    def standby(self) -> bool:
        return bool(self.radio and self.radio.standby)

    def name(self, configuration: Configuration, hot_standby: bool) -> Text:
        assert self.radio
        if hot_standby:
            return Text("Standby") if self.standby else Text("Main")
        if (spare := self.radio.channel - configuration.working) > 0:
            return Text("Protection {number}", number=spare)
        return Text("Channel {number}", number=self.radio.channel)


@lru_cache(maxsize=1024)
def tally_of(*legs: Tally) -> Tally:
    counts: Counter[str] = Counter()
    for leg in legs:
        for step, count in leg:
            counts[PRICED_AS.get(step, step)] += count
    del counts["feeder"]
    return tuple(sorted(counts.items()))


def loss_of(tally: Tally, units: Mapping[str, Any]) -> Any:
    """For unit losses that are numbers or arrays."""
    loss = 0.0
    for unit, count in tally:
        loss = loss + units[unit] * count
    return loss


@lru_cache(maxsize=64)
def routes(layout: Layout, method: str, sender: Site) -> tuple[Route, ...]:
    receiver: Site = "b" if sender == "a" else "a"
    if method == "textbook":  # 4.14 and 4.15, half at each end.
        steps = (("filter", 1 if layout.radios == 1 else 2), ("circulator", layout.radios), ("feeder", 1))
        return (_route(None, Leg(sender, steps), Leg(receiver, steps[::-1])),)
    near, far = build(layout, sender), build(layout, receiver)
    transmitters = [node for node in near.nodes if node.kind == "radio" and node.arm == "tx"]
    return tuple(
        _route(radio, _follow(near, sender, (radio, 1), radio), _follow(far, receiver, (Node("antenna"), 1), radio))
        for radio in sorted(transmitters, key=lambda radio: (radio.channel, radio.standby))
    )


@cache
def live_tallies(layout: Layout, method: str) -> tuple[Tally, ...]:
    """The distinct tallies of the paths that carry traffic. They are the same in both directions."""
    return tuple(dict.fromkeys(route.tally for route in routes(layout, method, "a") if not route.standby))


def worst_route(every: tuple[Route, ...], units: Mapping[str, float]) -> Route:
    """The first of the paths that carry traffic and lose the most."""
    if len(every) == 1:
        return every[0]
    return max((route for route in every if not route.standby), key=lambda route: loss_of(route.tally, units))


def _route(radio: Node | None, *legs: Leg) -> Route:
    return Route(radio, (legs[0], legs[1]), tally_of(legs[0].steps, legs[1].steps))


def _follow(station: Station, site: Site, port: Port, signal: Node) -> Leg:
    """From a transmitter to the antenna, or from the antenna to a receiver."""
    steps: Counter[str] = Counter()
    ports = []
    while True:
        ports.append(port)
        node, entered = station.wires[port]
        if node.kind in ("antenna", "radio"):
            return Leg(site, tuple(steps.items()), tuple(ports))
        step, leaves = _cross(node, entered, signal)
        steps[step] += 1
        port = node, leaves


def _cross(node: Node, entered: int, signal: Node) -> tuple[str, int]:
    """What a part does to a signal: the kind of step, and the port that the signal leaves by."""
    if node.kind == "circulator":
        return "circulator" if node.arm else "duplexer", entered % 3 + 1
    if node.kind == "filter" and node.channel != signal.channel:
        return "reflection", entered
    if node.kind == "omt":
        return "omt", 0 if entered else 1 + signal.chain
    if node.kind in ("switch", "coupler"):
        return f"{node.kind}_standby" if signal.standby else node.kind, 0 if entered else 1 + signal.standby
    return node.kind, 3 - entered
