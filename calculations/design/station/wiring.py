"""What any station is made of.

A circulator passes port 1 to 2, 2 to 3 and 3 to 1. A switch, coupler, OMT or maker's branching has its common port at
0 and its branches from 1. On any other two-port, port 1 faces the radios and port 2 the antenna.
"""

from collections import Counter
from functools import cached_property
from typing import Literal, NamedTuple

from calculations.design.answers import Site
from calculations.design.request import Configuration, LinkRequest

Kind = Literal[
    "radio", "filter", "band_filter", "circulator", "load", "switch", "coupler", "branching", "feeder", "omt", "antenna"
]
Arm = Literal["tx", "rx", ""]
Build = Literal["indoor", "outdoor", "maker"]


class SiteLayout(NamedTuple):
    build: Build
    outdoor: bool
    diversity: bool


class Layout(NamedTuple):
    """What a request says of the wiring."""

    configuration: Configuration
    hot_standby: bool
    cross_polar: bool
    band_filters: bool
    compensated: bool
    four_port: bool
    isolators: bool
    a: SiteLayout
    b: SiteLayout

    @classmethod
    def of(cls, request: LinkRequest) -> "Layout":
        return cls(
            configuration=request.configuration,
            hot_standby=request.protection == "hot_standby",
            cross_polar=request.cross_polar,
            band_filters=request.band_filters,
            compensated=request.compensated,
            four_port=request.duplexer == "four_port",
            isolators=bool(request.transmit_isolators),
            a=_site_layout(request, "a"),
            b=_site_layout(request, "b"),
        )

    def at(self, site: Site) -> SiteLayout:
        return self.a if site == "a" else self.b

    @property
    def chains(self) -> list[range]:
        """The signals on each polarisation, numbered from 1 and dealt in turn. A hot-standby pair has one."""
        signals = range(1, 1 + (self.configuration.working if self.hot_standby else sum(self.configuration)))
        return [signals[0::2], signals[1::2]] if self.cross_polar else [signals]


def _site_layout(request: LinkRequest, letter: Site) -> SiteLayout:
    site = request.site(letter)
    build: Build = "maker" if site.branching_loss_db is not None else "outdoor" if site.outdoor else "indoor"
    return SiteLayout(build, site.outdoor, site.diversity_length_m is not None)


class Node(NamedTuple):
    kind: Kind
    chain: int = 0  # The polarisation: 0 is vertical.
    arm: Arm = ""  # What carries both directions is in neither: a duplexer, a feeder, an outdoor radio.
    position: int = 0  # 1 is next to the duplexer.
    signal: int = 0  # What a radio sends or a filter passes.
    standby: bool = False
    diversity: bool = False  # Whether it hangs from the diversity antenna.
    use: Literal["", "isolator", "junction", "tree"] = ""  # Tells a circulator or coupler from the usual one.


Port = tuple[Node, int]


def _stock_item(node: Node, by_signal: bool) -> Node:
    if node.kind == "filter":
        return Node("filter", arm=node.arm, signal=node.signal if by_signal else 1)
    if node.kind in ("band_filter", "feeder"):
        return node
    return Node(node.kind, use="tree" if node.use == "tree" else "")


class Station:
    def __init__(self) -> None:
        self.wires: dict[Port, Port] = {}  # Each wire from both of its ends.

    @cached_property
    def nodes(self) -> list[Node]:
        return list(dict.fromkeys(node for node, _ in self.wires))

    def stock(self, by_signal: bool = True) -> Counter[Node]:
        """What there is to buy: the nodes, counted without what makes no difference to which part they take."""
        return self._stocks[by_signal]

    @cached_property
    def _stocks(self) -> list[Counter[Node]]:
        bought = [node for node in self.nodes if node.kind not in ("radio", "antenna", "branching")]
        return [Counter(_stock_item(node, by_signal) for node in bought) for by_signal in (False, True)]

    @cached_property
    def transmitters(self) -> int:
        """The most that send up one feeder at a time."""
        sending = (node for node in self.nodes if node.kind == "radio" and node.arm != "rx" and not node.standby)
        return max(Counter((node.chain, node.diversity) for node in sending).values())

    def join(self, one: Port, other: Port) -> None:
        self.wires[one], self.wires[other] = other, one

    def through(self, port: Port, node: Node) -> Port:
        """Puts a two-port after `port`, and returns its antenna side."""
        self.join(port, (node, 1))
        return node, 2

    def to_antenna(self, ports: list[Port], with_omt: bool = True) -> None:
        """Takes each polarisation up its own feeder. Two meet in an OMT, unless a maker's figure covers that."""
        diversity = ports[0][0].diversity
        antenna, omt = Node("antenna", diversity=diversity), Node("omt", diversity=diversity)
        meeting = omt if with_omt and len(ports) == 2 else antenna
        for number, port in enumerate(ports, 1):
            self.join(self.through(port, Node("feeder", port[0].chain, diversity=diversity)), (meeting, number))
        if meeting is omt:
            self.join((omt, 0), (antenna, 1))
