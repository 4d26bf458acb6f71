"""What each signal meets on its way: found by following it through the stations, or by the textbook's count."""

from collections import Counter
from functools import lru_cache
from typing import Literal, NamedTuple

from calculations.design.answers import Site
from calculations.design.station.indoor import indoor
from calculations.design.station.wiring import Kind, Layout, Node, Port, Station
from feedline.text import Text

Step = Kind | Literal["duplexer", "reflection"]


class Leg(NamedTuple):
    """A signal's way through one station."""

    site: Site
    steps: Counter[Step]  # In the order in which each is first met.
    standby: bool = False
    ports: tuple[Port, ...] = ()  # Every port that the signal leaves by.


class Path(NamedTuple):
    name: str
    radio: Node
    legs: tuple[Leg, Leg]  # Sending, then receiving.


class Hop(NamedTuple):
    """Both stations, and by sender the paths between them."""

    layout: Layout
    stations: dict[Site, Station]
    followed: dict[Site, list[Path]]
    counted: dict[Site, list[Path]]  # By the textbook.
    kinds: set[Kind]


@lru_cache(maxsize=128)  # Wiring a 7+1 takes longer than all the rest of its request.
def wire(layout: Layout) -> Hop:
    a, b = indoor(layout, "a"), indoor(layout, "b")
    return Hop(
        layout,
        stations={"a": a, "b": b},
        followed={"a": _followed(layout, a, "a", b, "b"), "b": _followed(layout, b, "b", a, "a")},
        counted={"a": _counted(layout, "a", "b"), "b": _counted(layout, "b", "a")},
        kinds={node.kind for station in (a, b) for node in station.nodes},
    )


def _counted(layout: Layout, sender: Site, receiver: Site) -> list[Path]:
    """4.14 and 4.15, half at each end."""
    radios = sum(layout.configuration)
    steps: Counter[Step] = Counter({"filter": min(radios, 2), "circulator": radios, "feeder": 1})
    legs = Leg(sender, steps), Leg(receiver, Counter(dict(reversed(steps.items()))))
    return [Path("", Node("radio", signal=1), legs)]


def _followed(layout: Layout, near: Station, sender: Site, far: Station, receiver: Site) -> list[Path]:
    transmitters = [node for node in near.nodes if node.kind == "radio" and node.arm == "tx"]
    return [
        Path(_name(layout, radio), radio, (_follow(near, sender, radio, radio), _follow(far, receiver, antenna, radio)))
        for radio in sorted(transmitters, key=lambda radio: (radio.signal, radio.standby))
        for antenna in [Node("antenna")]
    ]


def _name(layout: Layout, radio: Node) -> Text:
    if layout.hot_standby:
        return Text("Standby") if radio.standby else Text("Main")
    if (spare := radio.signal - layout.configuration.working) > 0:
        return Text("Protection {number}", number=spare)
    return Text("Channel {number}", number=radio.signal)


def _follow(station: Station, site: Site, start: Node, radio: Node) -> Leg:
    """From a transmitter to the antenna, or from the antenna to a receiver."""
    steps: Counter[Step] = Counter()
    ports = [(start, 1)]
    while True:
        node, entered = station.wires[ports[-1]]
        if node.kind in ("antenna", "radio"):
            return Leg(site, steps, radio.standby, tuple(ports))
        step, leaves = _cross(node, entered, radio)
        steps[step] += 1
        ports.append((node, leaves))


def _cross(node: Node, entered: int, radio: Node) -> tuple[Step, int]:
    """What a part does to a radio's signal: the kind of step, and the port that the signal leaves by."""
    if node.kind == "circulator":
        return "circulator" if node.arm else "duplexer", entered % 3 + 1
    if node.kind == "filter" and node.signal != radio.signal:
        return "reflection", entered
    if node.kind in ("omt", "switch", "coupler"):
        return node.kind, 0 if entered else 1 + (radio.chain if node.kind == "omt" else radio.standby)
    return node.kind, 3 - entered
