"""The all-indoor station: on each polarisation, an arm of transmitters and one of receivers, joined by a duplexer.

A one-way link has only the transmitters at A and the receivers at B. Each function wires one section, and returns
the port of it that faces the antenna.
"""

from collections.abc import Sequence

from calculations.design.answers import Site
from calculations.design.station.layout import Layout
from calculations.design.station.wiring import COMMON_PORT, Arm, Node, Port, Station


def wire_indoor_station(layout: Layout, site: Site) -> Station:
    chains = layout.chains
    if site == "b" and _is_compensated(layout):
        # The signal that is last in A's chain is first in B's, so that all of them lose the same.
        chains = tuple(signals[::-1] for signals in chains)

    station = Station()
    station.add_antenna([_wire_chain(station, layout, site, chain, signals) for chain, signals in enumerate(chains)])
    if layout.at(site).diversity:
        # The diversity antenna only receives, so it needs no duplexer.
        arms = []
        for chain, signals in enumerate(chains):
            arms.append(_wire_arm(station, layout, site, Node("radio", chain, "rx", diversity=True), signals))
        station.add_antenna(arms)
    return station


def _is_compensated(layout: Layout) -> bool:
    """Only a chain can make up for another. Facing anything else, a chain keeps its order whichever site it is at."""
    return layout.compensated and layout.a.kind == "indoor"


def _wire_chain(station: Station, layout: Layout, site: Site, chain: int, signals: Sequence[int]) -> Port:
    if layout.one_way:
        arm: Arm = "tx" if site == "a" else "rx"
        return _wire_arm(station, layout, site, Node("radio", chain, arm), signals)

    duplexer = Node("circulator", chain)
    receive_port = Port(duplexer, 3)
    if layout.four_port:
        receive_port = _add_isolator(station, receive_port, duplexer._replace(use="junction"))
    transmitters = _wire_arm(station, layout, site, Node("radio", chain, "tx"), signals)
    station.join(transmitters, Port(duplexer, 1))
    receivers = _wire_arm(station, layout, site, Node("radio", chain, "rx"), signals)
    station.join(receivers, receive_port)
    return Port(duplexer, 2)


def _wire_arm(station: Station, layout: Layout, site: Site, template: Node, signals: Sequence[int]) -> Port:
    """The transmitters or the receivers of one chain. Every node takes its chain, arm and antenna from `template`.

    Each radio's filter is on port 2 of a circulator. The circulators are in a row that ends in a load.
    """
    radios = [template._replace(position=position, signal=signal) for position, signal in enumerate(signals, 1)]
    if len(radios) == 1 and layout.one_way:  # Its frequency has the feeder to itself, so it needs no filter.
        return _wire_radios(station, layout, site, radios[0])
    if len(radios) == 1:
        return _wire_channel(station, layout, site, radios[0])

    # A signal enters each circulator at port 1 and leaves at port 3.
    if template.arm == "tx":
        towards_load, towards_antenna = 1, 3
    else:
        towards_load, towards_antenna = 3, 1

    load = template._replace(kind="load", position=len(radios) + 1)
    port = Port(load, 1)
    for radio in reversed(radios):
        circulator = template._replace(kind="circulator", position=radio.position)
        station.join(port, Port(circulator, towards_load))
        station.join(_wire_channel(station, layout, site, radio), Port(circulator, 2))
        port = Port(circulator, towards_antenna)
    if layout.band_filters:
        port = station.add_in_line(port, template._replace(kind="band_filter"))
    return port


def _wire_channel(station: Station, layout: Layout, site: Site, radio: Node) -> Port:
    """The radios of one signal, and their channel filter."""
    port = _wire_radios(station, layout, site, radio)
    return station.add_in_line(port, radio._replace(kind="filter"))


def _wire_radios(station: Station, layout: Layout, site: Site, radio: Node) -> Port:
    """A radio, or a hot-standby pair with its transmit switch or its receive coupler."""
    if not layout.hot_standby:
        return _wire_radio(station, layout, radio)
    if radio.arm == "rx" and layout.at(site).diversity:
        # Each antenna feeds one receiver of the pair, so there is no coupler. The standby has the diversity antenna.
        return _wire_radio(station, layout, radio._replace(standby=radio.diversity))

    combiner = radio._replace(kind="switch" if radio.arm == "tx" else "coupler")
    station.join(_wire_radio(station, layout, radio), Port(combiner, 1))
    station.join(_wire_radio(station, layout, radio._replace(standby=True)), Port(combiner, 2))
    return Port(combiner, COMMON_PORT)


def _wire_radio(station: Station, layout: Layout, radio: Node) -> Port:
    port = Port(radio, 1)
    if layout.isolators and radio.arm == "tx":
        port = _add_isolator(station, port, radio._replace(kind="circulator", use="isolator"))
    return port


def _add_isolator(station: Station, port: Port, circulator: Node) -> Port:
    """Puts a circulator after `port`, with a load to absorb what comes back."""
    load = circulator._replace(kind="load")
    station.join(Port(circulator, 3), Port(load, 1))
    return station.add_in_line(port, circulator)
