"""A station as parts and the wires between their ports. The paths, the bill and the diagram are all read from this.

A circulator passes port 1 to 2, 2 to 3 and 3 to 1. A switch, coupler or OMT has its common port at 0 and its
branches at 1 and 2. On any other two-port, port 1 faces the radios and port 2 the antenna.
"""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from calculations.design.answers import Site
from calculations.design.request import LinkRequest


class Layout(NamedTuple):
    radios: int
    hot_standby: bool = False
    cross_polar: bool = False
    band_filters: bool = True
    compensated: bool = True

    @classmethod
    def of(cls, request: LinkRequest) -> "Layout":
        hot_standby = request.protection == "hot_standby"
        return cls(
            sum(request.configuration), hot_standby, request.cross_polar, request.band_filters, request.compensated
        )


class Node(NamedTuple):
    kind: str  # radio, filter, band_filter, circulator, load, switch, coupler, feeder, omt or antenna.
    chain: int = 0  # The polarisation: 0 is vertical.
    arm: str = ""  # tx or rx. The duplexer and what follows it are in neither.
    position: int = 0  # 1 is next to the duplexer.
    channel: int = 0  # What a radio sends or a filter passes.
    standby: bool = False


Port = tuple[Node, int]


@dataclass
class Station:
    wires: dict[Port, Port] = field(default_factory=dict)  # Each wire from both of its ends.

    @property
    def nodes(self) -> list[Node]:
        return list(dict.fromkeys(node for node, _ in self.wires))

    def join(self, one: Port, other: Port) -> None:
        self.wires[one], self.wires[other] = other, one

    def through(self, port: Port, node: Node) -> Port:
        """Puts a two-port after `port`, and returns its antenna side."""
        self.join(port, (node, 1))
        return node, 2


@lru_cache(maxsize=64)
def build(layout: Layout, site: Site) -> Station:
    station = Station()
    channels = [1] if layout.hot_standby else list(range(1, layout.radios + 1))
    chains = [channels[0::2], channels[1::2]] if layout.cross_polar else [channels]
    antenna, omt = (Node("antenna"), 1), Node("omt")
    for chain, order in enumerate(chains):
        if site == "b" and layout.compensated:
            order = order[::-1]
        duplexer = Node("circulator", chain)
        station.join(_arm(station, layout, chain, "tx", order), (duplexer, 1))
        station.join(_arm(station, layout, chain, "rx", order), (duplexer, 3))
        station.join(
            station.through((duplexer, 2), Node("feeder", chain)), (omt, chain + 1) if layout.cross_polar else antenna
        )
    if layout.cross_polar:
        station.join((omt, 0), antenna)
    return station


def _arm(station: Station, layout: Layout, chain: int, arm: str, channels: list[int]) -> Port:
    """The transmitters or the receivers of one chain. Returns the port that faces the duplexer."""
    if len(channels) == 1:
        return _channel(station, layout, Node("radio", chain, arm, 1, channels[0]))
    outward, inward = (1, 3) if arm == "tx" else (3, 1)
    end: Port = Node("load", chain, arm, len(channels) + 1), 1
    for position in range(len(channels), 0, -1):
        circulator = Node("circulator", chain, arm, position)
        station.join(end, (circulator, outward))
        station.join(
            _channel(station, layout, Node("radio", chain, arm, position, channels[position - 1])), (circulator, 2)
        )
        end = circulator, inward
    return station.through(end, Node("band_filter", chain, arm)) if layout.band_filters else end


def _channel(station: Station, layout: Layout, radio: Node) -> Port:
    """A radio, or a hot-standby pair, and its filter."""
    port: Port = radio, 1
    if layout.hot_standby:
        combiner = radio._replace(kind="switch" if radio.arm == "tx" else "coupler")
        station.join(port, (combiner, 1))
        station.join((radio._replace(position=2, standby=True), 1), (combiner, 2))
        port = combiner, 0
    return station.through(port, radio._replace(kind="filter"))
