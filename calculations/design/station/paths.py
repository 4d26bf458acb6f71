"""What each signal meets from transmitter to receiver: traced through the wiring, or by the textbook's count."""

from collections import Counter
from collections.abc import Mapping
from operator import attrgetter
from typing import NamedTuple

from calculations.design.answers import Site
from calculations.design.station.layout import OTHER_SITE, Layout, RunPlace
from calculations.design.station.tracing import Step, Trace, trace_inwards, trace_outwards
from calculations.design.station.wiring import Node, Station


class Leg(NamedTuple):
    """The part of a path that lies in one station."""

    radio: Node
    run_place: RunPlace
    steps: Mapping[Step, int]  # How often each is met, in the order in which they are first met.

    @property
    def site(self) -> Site:
        return self.run_place.site


class Path(NamedTuple):
    """From one transmitter to one receiver."""

    sending: Leg
    receiving: Leg
    carries_traffic: bool  # In normal operation. Standby and diversity paths do not.

    @property
    def transmitter(self) -> Node:
        return self.sending.radio


def trace_paths(layout: Layout, stations: Mapping[Site, Station], sender: Site) -> list[Path]:
    """Every path in one direction, by signal, with its main path first."""
    receiver = OTHER_SITE[sender]
    # An outdoor pair switches on its own, and so do receivers on two antennas. Either radio can then face either radio
    # of the far end. Otherwise one standby path stands for both ends.
    switches_at_each_end = layout.a.outdoor or layout.b.outdoor or layout.at(receiver).diversity
    transmitters = [node for node in stations[sender].nodes if node.transmits]

    paths = []
    for transmitter in sorted(transmitters, key=attrgetter("signal", "standby")):
        sending = _make_leg(sender, transmitter, trace_outwards(stations[sender], transmitter))
        arrivals = trace_inwards(stations[receiver], transmitter.signal)
        for arrival in sorted(arrivals, key=attrgetter("end.diversity", "end.standby")):
            if switches_at_each_end or arrival.end.standby == transmitter.standby:
                carries_traffic = _is_main(transmitter) and _is_main(arrival.end)
                paths.append(Path(sending, _make_leg(receiver, arrival.end, arrival), carries_traffic))
    return paths


def _is_main(radio: Node) -> bool:
    return not radio.standby and not radio.diversity


def _make_leg(site: Site, radio: Node, trace: Trace) -> Leg:
    steps = Counter(crossing.step for crossing in trace.crossings)
    return Leg(radio, RunPlace(site, radio.diversity), dict(steps))


def count_textbook_paths(layout: Layout, sender: Site) -> list[Path]:
    """One path for each signal, with the passes of equations 4.14 and 4.15."""
    receiver = OTHER_SITE[sender]
    sending_steps = _count_textbook_steps(layout, sender)
    receiving_steps = dict(reversed(_count_textbook_steps(layout, receiver).items()))

    paths = []
    for chain, signals in enumerate(layout.chains):
        for signal in signals:
            radio = Node("radio", chain, signal=signal)
            sending = Leg(radio, RunPlace(sender), sending_steps)
            receiving = Leg(radio, RunPlace(receiver), receiving_steps)
            paths.append(Path(sending, receiving, carries_traffic=True))
    return sorted(paths, key=attrgetter("transmitter.signal"))


def _count_textbook_steps(layout: Layout, site: Site) -> dict[Step, int]:
    """From the radio to the antenna. The equations are for the whole hop, so each site has half of their passes."""
    if layout.at(site).kind == "maker":
        return {"branching": 1, "feeder": 1}
    radios = layout.configuration.radios
    filters = 1 if radios == 1 else 2
    return {"filter": filters, "circulator": radios, "feeder": 1}
