"""What any station is made of.

A circulator passes port 1 to 2, 2 to 3 and 3 to 1. A switch, coupler or OMT has its common port at 0 and its
branches at 1 and 2. On any other two-port, port 1 faces the radios and port 2 the antenna.
"""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from calculations.design.request import Configuration, LinkRequest

Kind = Literal["radio", "filter", "band_filter", "circulator", "load", "switch", "coupler", "feeder", "omt", "antenna"]
Arm = Literal["tx", "rx", ""]


class Layout(NamedTuple):
    """What a request says of the wiring."""

    configuration: Configuration
    hot_standby: bool
    cross_polar: bool
    band_filters: bool
    compensated: bool

    @classmethod
    def of(cls, request: LinkRequest) -> "Layout":
        hot_standby = request.protection == "hot_standby"
        return cls(request.configuration, hot_standby, request.cross_polar, request.band_filters, request.compensated)

    @property
    def chains(self) -> list[list[int]]:
        """The signals on each polarisation, numbered from 1 and dealt in turn. A hot-standby pair has one."""
        signals = list(range(1, 1 + (self.configuration.working if self.hot_standby else sum(self.configuration))))
        return [signals[0::2], signals[1::2]] if self.cross_polar else [signals]


class Node(NamedTuple):
    kind: Kind
    chain: int = 0  # The polarisation: 0 is vertical.
    arm: Arm = ""  # The duplexer and what follows it are in neither.
    position: int = 0  # 1 is next to the duplexer.
    signal: int = 0  # What a radio sends or a filter passes.
    standby: bool = False


Port = tuple[Node, int]


@dataclass(eq=False)
class Station:
    wires: dict[Port, Port] = field(default_factory=dict)  # Each wire from both of its ends.
    nodes: dict[Node, None] = field(default_factory=dict)  # A set, in order.

    def join(self, one: Port, other: Port) -> None:
        self.wires[one], self.wires[other] = other, one
        self.nodes[one[0]] = self.nodes[other[0]] = None

    def through(self, port: Port, node: Node) -> Port:
        """Puts a two-port after `port`, and returns its antenna side."""
        self.join(port, (node, 1))
        return node, 2

    def to_antenna(self, ports: list[Port]) -> None:
        """Takes each polarisation up its own feeder. Two meet in an OMT."""
        tops = [self.through(port, Node("feeder", port[0].chain)) for port in ports]
        if len(tops) == 2:
            self.join(tops[0], (Node("omt"), 1))
            self.join(tops[1], (Node("omt"), 2))
        self.join((Node("omt"), 0) if len(tops) == 2 else tops[0], (Node("antenna"), 1))
