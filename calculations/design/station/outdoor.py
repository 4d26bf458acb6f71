"""Stations whose radios each have one port for both directions: outdoor radios, and a maker's own branching."""

import math
from collections import defaultdict

from calculations.design.answers import Site
from calculations.design.station.layout import Layout, SiteLayout
from calculations.design.station.wiring import COMMON_PORT, Node, Port, Station

Chain = list[Node]  # The radios on one polarisation of one antenna.


def wire_outdoor_station(layout: Layout, site: Site) -> Station:
    """Radios on one polarisation share the antenna through couplers."""
    station = Station()
    for chains in group_radios(layout, site):
        station.add_antenna([_wire_couplers(station, radios) for radios in chains])
    return station


def wire_makers_station(layout: Layout, site: Site) -> Station:
    """On each chain, one box with the maker's figure stands for everything between the radios and the feeder."""
    station = Station()
    for chains in group_radios(layout, site):
        ports = []
        for radios in chains:
            box = Node("branching", radios[0].chain, diversity=radios[0].diversity)
            for radio in radios:
                station.join(Port(radio, 1), Port(box, radio.position))
            ports.append(Port(box, COMMON_PORT))
        station.add_antenna(ports, with_omt=False)  # The maker's figure covers the OMT.
    return station


def group_radios(layout: Layout, site: Site) -> list[list[Chain]]:
    """The chains of each antenna that has radios, with the main antenna first."""
    main: dict[int, Chain] = defaultdict(list)
    diversity: dict[int, Chain] = defaultdict(list)
    for chain, signals in enumerate(layout.chains):
        for signal in signals:
            for radio in _make_radios(layout, layout.at(site), Node("radio", chain, signal=signal)):
                antenna = diversity if radio.diversity else main
                position = len(antenna[chain]) + 1
                antenna[chain].append(radio._replace(position=position))
    return [list(antenna.values()) for antenna in (main, diversity) if antenna]


def _make_radios(layout: Layout, site: SiteLayout, first: Node) -> list[Node]:
    """All the radios for the signal of `first`."""
    radios = [first]
    if layout.hot_standby:
        radios.append(first._replace(standby=True))
    if not site.diversity:
        return radios
    if site.outdoor:
        # The diversity antenna takes the spare radio of each pair.
        return [radio._replace(diversity=_is_spare(layout, radio)) for radio in radios]
    diversity_receiver = first._replace(arm="rx", diversity=True)
    if layout.hot_standby:
        # Indoors the standby transmitter stays on the main antenna, and only its receiver moves.
        return [first, first._replace(arm="tx", standby=True), diversity_receiver._replace(standby=True)]
    return [first, diversity_receiver]


def _is_spare(layout: Layout, radio: Node) -> bool:
    """Whether it is a hot standby, or the radio of a twin-path protection channel."""
    return radio.standby or radio.signal > layout.configuration.working


def make_coupler(radio: Node, in_tree: bool) -> Node:
    """The coupler that brings a radio in. It takes that radio's position, which tells it from the other couplers."""
    return radio._replace(kind="coupler", standby=False, use="tree" if in_tree else "")


def _wire_couplers(station: Station, radios: list[Node], is_whole_chain: bool = True) -> Port:
    """Joins radios to one port, and returns that.

    A hot-standby pair, or a chain of just two radios, takes the request's coupler. The rest is a tree of equal ones.
    """
    if len(radios) == 1:
        return Port(radios[0], 1)

    signals = len({radio.signal for radio in radios})
    is_pair = len(radios) == 2 and (is_whole_chain or signals == 1)
    if is_pair:
        split = 1
    else:
        # Split between signals, so that a hot-standby pair stays together.
        radios_per_signal = len(radios) // signals
        split = math.ceil(signals / 2) * radios_per_signal

    coupler = make_coupler(radios[split], in_tree=not is_pair)
    station.join(_wire_couplers(station, radios[:split], is_whole_chain=False), Port(coupler, 1))
    station.join(_wire_couplers(station, radios[split:], is_whole_chain=False), Port(coupler, 2))
    return Port(coupler, COMMON_PORT)
