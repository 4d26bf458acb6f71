"""What each signal meets on its way: found by following it through the stations, or by the textbook's count."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple

from calculations.design.answers import Site
from calculations.design.equipment import Place
from calculations.design.station.indoor import indoor
from calculations.design.station.outdoor import maker, outdoor
from calculations.design.station.wiring import Build, Kind, Layout, Node, Port, Station

SecondPort = Literal["second_switch", "second_coupler", "second_radio_coupler"]  # Of a pair's switch or coupler.
Step = Kind | Literal["duplexer", "isolator", "reflection", "radio_coupler", "tree_coupler"] | SecondPort
BUILDERS: dict[Build, Callable[[Layout, Site], Station]] = {"indoor": indoor, "outdoor": outdoor, "maker": maker}
SECOND_PORTS: dict[Step, Step] = {
    "switch": "second_switch",
    "coupler": "second_coupler",
    "radio_coupler": "second_radio_coupler",
}
OTHER: dict[Site, Site] = {"a": "b", "b": "a"}


class Crossing(NamedTuple):
    step: Step
    leaves: Port


class Leg(NamedTuple):
    """A signal's way through one station."""

    site: Site
    radio: Node
    steps: dict[Step, int]  # In the order in which each is first met.


class Path(NamedTuple):
    sending: Leg
    receiving: Leg
    carries_traffic: bool  # In normal operation.

    @property
    def radio(self) -> Node:
        return self.sending.radio


class Hop:
    """Both stations, and the paths between them by sender."""

    def __init__(self, layout: Layout) -> None:
        self.layout, self.chains = layout, layout.chains
        self.stations = {site: BUILDERS[layout.at(site).build](layout, site) for site in OTHER}
        nodes = [(site, node) for site, station in self.stations.items() for node in station.stock()]
        self.roles: set[str] = {role_of(node) for _, node in nodes}
        self.runs: list[Place] = sorted({(site, node.diversity) for site, node in nodes if node.kind == "feeder"})
        self.band_filtered = sorted({node.chain for _, node in nodes if node.kind == "band_filter"})

    @cached_property
    def followed(self) -> dict[Site, list[Path]]:
        return {sender: list(self._follow(sender, receiver)) for sender, receiver in OTHER.items()}

    @cached_property
    def counted(self) -> dict[Site, list[Path]]:
        """By 4.14 and 4.15, half at each end."""
        radios = [Node("radio", chain, signal=signal) for chain, own in enumerate(self.chains) for signal in own]
        return {
            sender: [
                Path(Leg(sender, radio, dict(self._count(sender))), Leg(far, radio, dict(self._count(far)[::-1])), True)
                for radio in sorted(radios, key=lambda radio: radio.signal)
            ]
            for sender, far in OTHER.items()
        }

    def _count(self, site: Site) -> list[tuple[Step, int]]:
        radios = sum(self.layout.configuration)
        if self.layout.at(site).build == "maker":
            return [("branching", 1), ("feeder", 1)]
        return [("filter", min(radios, 2)), ("circulator", radios), ("feeder", 1)]

    def _follow(self, sender: Site, receiver: Site) -> Iterator[Path]:
        """An outdoor pair switches at each end on its own. Indoors, one standby path stands for both ends."""
        each_end = self.layout.a.outdoor or self.layout.b.outdoor
        near, far = self.stations[sender], self.stations[receiver]
        transmitters = [node for node in near.nodes if node.kind == "radio" and node.arm != "rx"]
        for radio in sorted(transmitters, key=lambda radio: (radio.signal, radio.standby)):
            sending = _leg(sender, radio, way_out(near, radio))
            for end, way in sorted(
                ways_in(far, radio.signal), key=lambda found: (found[0].diversity, found[0].standby)
            ):
                if each_end or end.standby == radio.standby:
                    spare = any(node.standby or node.diversity for node in (radio, end))
                    yield Path(sending, _leg(receiver, end, way), carries_traffic=not spare)


@lru_cache(maxsize=128)  # Wiring a 7+1 takes longer than all the rest of its request.
def wire(layout: Layout) -> Hop:
    return Hop(layout)


def role_of(node: Node) -> Kind | Literal["tree_coupler"]:
    return "tree_coupler" if node.use == "tree" else node.kind


def way_out(station: Station, radio: Node) -> list[Crossing]:
    """From a transmitter to its antenna."""
    [(_, way)] = _ways(station, (radio, 1), radio.signal)
    return way


def ways_in(station: Station, signal: int) -> Iterator[tuple[Node, list[Crossing]]]:
    """From the antennas to each receiver of a signal."""
    for port in [port for port in station.wires if port[0].kind == "antenna"]:
        for end, way in _ways(station, port, signal):
            if end.kind == "radio" and end.arm != "tx" and end.signal == signal:
                yield end, way


def _leg(site: Site, radio: Node, way: list[Crossing]) -> Leg:
    return Leg(site, radio, dict(Counter(one.step for one in way[1:])))


def _ways(station: Station, start: Port, signal: int) -> Iterator[tuple[Node, list[Crossing]]]:
    """Each place where a signal that leaves by a port ends up, and how it gets there."""
    unfinished = [[Crossing(start[0].kind, start)]]
    while unfinished:
        way = unfinished.pop()
        while (arrival := station.wires[way[-1].leaves])[0].kind not in ("antenna", "radio", "load"):
            first, *others = _crossings(station, *arrival, signal)
            unfinished += [[*way, other] for other in others]
            way.append(first)
        yield arrival[0], way


def _crossings(station: Station, node: Node, entered: int, signal: int) -> list[Crossing]:
    step, exits = _cross(station, node, entered, signal)
    return [Crossing(SECOND_PORTS.get(step, step) if 2 in (entered, port) else step, (node, port)) for port in exits]


def _cross(station: Station, node: Node, entered: int, signal: int) -> tuple[Step, list[int]]:
    """What a part does to a signal: the kind of step, and the ports that the signal leaves by."""
    match node.kind:
        case "circulator":
            return "isolator" if node.use == "isolator" else "circulator" if node.arm else "duplexer", [entered % 3 + 1]
        case "filter" if node.signal != signal:
            return "reflection", [entered]
        case "coupler" if not node.arm:
            return "tree_coupler" if node.use else "radio_coupler", [0] if entered else [1, 2]
        case "switch" | "coupler" | "omt":
            return node.kind, [0] if entered else [1, 2]
        case "branching":
            return node.kind, [0] if entered else [port for own, port in station.wires if own == node and port]
    return node.kind, [3 - entered]
