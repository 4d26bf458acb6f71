"""What any station is made of: nodes, and wires between their numbered ports.

A circulator passes port 1 to 2, 2 to 3 and 3 to 1. A switch, coupler, OMT or maker's branching has its common port at
0 and its branches from 1. On a filter or a feeder, port 1 faces the radios and port 2 the antenna. A radio and a load
have only port 1.
"""

from collections import Counter
from functools import cached_property
from itertools import count, takewhile
from typing import Literal, NamedTuple

NodeKind = Literal[
    "radio", "filter", "band_filter", "circulator", "load", "switch", "coupler", "branching", "feeder", "omt", "antenna"
]
Arm = Literal["tx", "rx", ""]
COMMON_PORT = 0
NOT_IN_THE_BILL = ("radio", "antenna", "branching")


class Node(NamedTuple):
    """One place for a part. Its fields together tell it from every other node of its station."""

    kind: NodeKind
    chain: int = 0  # The polarisation. Of two, 0 is vertical.
    arm: Arm = ""  # Empty for what carries both directions: a duplexer, a feeder, an outdoor radio.
    position: int = 0  # Along its arm, where 1 is next to the duplexer. Outdoors, the radio's number on its chain.
    signal: int = 0  # What a radio sends or a filter passes.
    standby: bool = False  # Whether it belongs to the second radio of a hot-standby pair.
    diversity: bool = False  # Whether it belongs to the diversity antenna.
    # Empty for most nodes, and otherwise:
    #   "isolator"  a circulator that is used as an isolator, and its load
    #   "junction"  the second circulator of a four-port duplexer, and its load
    #   "tree"      a coupler that must split evenly: the request's `coupler` if that one does, or else a default
    use: Literal["", "isolator", "junction", "tree"] = ""

    @property
    def transmits(self) -> bool:
        return self.kind == "radio" and self.arm != "rx"

    @property
    def receives(self) -> bool:
        return self.kind == "radio" and self.arm != "tx"

    @property
    def role(self) -> NodeKind | Literal["tree_coupler"]:
        """What it needs a part for. The couplers of a tree can be another part than a pair's coupler."""
        return "tree_coupler" if self.use == "tree" else self.kind


class Port(NamedTuple):
    node: Node
    number: int


class Station:
    """A builder wires it once. After that it is shared between requests, and must not be changed."""

    def __init__(self) -> None:
        self.wires: dict[Port, Port] = {}  # Each wire is listed from both of its ends.

    def join(self, one: Port, other: Port) -> None:
        self.wires[one] = other
        self.wires[other] = one

    def add_in_line(self, port: Port, node: Node) -> Port:
        """Wires `port` to a node's port 1, and returns that node's port 2."""
        self.join(port, Port(node, 1))
        return Port(node, 2)

    def add_antenna(self, ports: list[Port], with_omt: bool = True) -> None:
        """Takes each polarisation's port up a feeder of its own. Two feeders meet in an OMT, if `with_omt`."""
        diversity = ports[0].node.diversity
        antenna = Node("antenna", diversity=diversity)
        omt = Node("omt", diversity=diversity)
        has_omt = with_omt and len(ports) == 2
        feeders_end_at = omt if has_omt else antenna
        for number, port in enumerate(ports, 1):
            feeder_top = self.add_in_line(port, Node("feeder", port.node.chain, diversity=diversity))
            self.join(feeder_top, Port(feeders_end_at, number))
        if has_omt:
            self.join(Port(omt, COMMON_PORT), Port(antenna, 1))

    @cached_property
    def nodes(self) -> list[Node]:
        return list(dict.fromkeys(port.node for port in self.wires))

    def branch_ports(self, node: Node) -> list[Port]:
        """Of a switch, a coupler, an OMT or a maker's branching."""
        ports = (Port(node, number) for number in count(1))
        return list(takewhile(lambda port: port in self.wires, ports))

    @cached_property
    def transmitters_per_feeder(self) -> int:
        """The most transmitters that send up one feeder at the same time."""
        sending = [node for node in self.nodes if node.transmits and not node.standby]
        by_feeder = Counter((node.chain, node.diversity) for node in sending)
        return max(by_feeder.values(), default=0)

    @cached_property
    def node_counts(self) -> Counter[Node]:
        """The nodes that go in the bill. Those that take the same part are counted together."""
        return Counter(_drop_location(node) for node in self.nodes if node.kind not in NOT_IN_THE_BILL)

    @cached_property
    def node_counts_without_channels(self) -> Counter[Node]:
        """`node_counts` for a link whose channels are not listed, where all the filters of one direction are alike."""
        counts: Counter[Node] = Counter()
        for node, number in self.node_counts.items():
            if node.kind == "filter":
                node = node._replace(signal=1)
            counts[node] += number
        return counts


def _drop_location(node: Node) -> Node:
    """The node with only the fields that decide which part it takes."""
    if node.kind == "filter":
        return Node("filter", arm=node.arm, signal=node.signal)
    if node.kind in ("band_filter", "feeder"):
        return node
    if node.use == "tree":
        return Node(node.kind, use="tree")
    if node.kind == "coupler":  # One between two indoor receivers is not that between two outdoor radios.
        return Node("coupler", arm=node.arm)
    return Node(node.kind)
