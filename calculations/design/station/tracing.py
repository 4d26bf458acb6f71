"""Follows a signal along the wires of one station."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from calculations.design.station.wiring import COMMON_PORT, Node, NodeKind, Port, Station

# What a node does to a signal. Each kind of step has its own loss, or its own label in the answer.
Step = (
    NodeKind
    | Literal[
        "duplexer",
        "isolator",
        "reflection",  # Off another channel's filter.
        "radio_coupler",  # Between two outdoor radios. A plain "coupler" is between two indoor receivers.
        "tree_coupler",
        "second_switch",  # Each "second" step goes through the port of a pair's second radio.
        "second_coupler",
        "second_radio_coupler",
    ]
)
SECOND_PORT = 2
SECOND_PORT_STEPS: dict[Step, Step] = {
    "switch": "second_switch",
    "coupler": "second_coupler",
    "radio_coupler": "second_radio_coupler",
}
END_NODES = ("antenna", "radio", "load")


class Crossing(NamedTuple):
    """A signal's pass through one node."""

    step: Step
    exit: Port


class Trace(NamedTuple):
    """A signal's way through a station."""

    start: Port
    crossings: list[Crossing]
    end: Node


def trace_outwards(station: Station, transmitter: Node) -> Trace:
    """From a transmitter to its antenna."""
    [trace] = _trace(station, Port(transmitter, 1), transmitter.signal)
    return trace


def trace_inwards(station: Station, signal: int) -> Iterator[Trace]:
    """From the antennas to each receiver of a signal."""
    antenna_ports = [port for port in station.wires if port.node.kind == "antenna"]
    for port in antenna_ports:
        for trace in _trace(station, port, signal):
            if trace.end.receives and trace.end.signal == signal:
                yield trace


def _trace(station: Station, start: Port, signal: int) -> Iterator[Trace]:
    """Every way that a signal takes from a port. It divides wherever it enters a common port."""
    unfinished: list[tuple[Port, list[Crossing]]] = [(start, [])]
    while unfinished:
        leaving, crossings = unfinished.pop()
        entry = station.wires[leaving]
        if entry.node.kind in END_NODES:
            yield Trace(start, crossings, entry.node)
            continue
        for exit_port in _find_exits(station, entry, signal):
            crossing = Crossing(_name_step(entry, exit_port, signal), exit_port)
            unfinished.append((exit_port, [*crossings, crossing]))


def _find_exits(station: Station, entry: Port, signal: int) -> list[Port]:
    """The ports by which a signal leaves the node that it has entered."""
    node = entry.node
    if node.kind == "circulator":
        return [Port(node, entry.number % 3 + 1)]
    if _reflects(node, signal):
        return [entry]
    if node.kind in ("switch", "coupler", "omt", "branching"):
        if entry.number == COMMON_PORT:
            return station.branch_ports(node)
        return [Port(node, COMMON_PORT)]
    if entry.number == 1:
        return [Port(node, 2)]
    return [Port(node, 1)]


def _reflects(node: Node, signal: int) -> bool:
    return node.kind == "filter" and node.signal != signal


def _name_step(entry: Port, exit_port: Port, signal: int) -> Step:
    if _reflects(entry.node, signal):
        return "reflection"
    step = name_pass(entry.node)
    if SECOND_PORT in (entry.number, exit_port.number):
        return SECOND_PORT_STEPS.get(step, step)
    return step


def name_pass(node: Node) -> Step:
    """The step of a signal that passes through a node's main port."""
    if node.use == "isolator":
        return "isolator"
    if node.use == "tree":
        return "tree_coupler"
    if node.kind == "circulator" and not node.arm:
        return "duplexer"
    if node.kind == "coupler" and not node.arm:
        return "radio_coupler"
    return node.kind
