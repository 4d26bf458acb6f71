"""Stations whose radios each have one port for both directions: outdoor radios, and a maker's own branching."""

from itertools import groupby

from calculations.design.answers import Site
from calculations.design.station.wiring import Layout, Node, Port, Station


def outdoor(layout: Layout, site: Site) -> Station:
    """Radios on one polarisation share the antenna through couplers."""
    station = Station()
    for chains in _radios(layout, site):
        station.to_antenna([_coupled(station, radios) for radios in chains])
    return station


def maker(layout: Layout, site: Site) -> Station:
    """One box, with the maker's figure, stands for everything between the radios and the feeder."""
    station = Station()
    for chains in _radios(layout, site):
        boxes = [Node("branching", radios[0].chain, diversity=radios[0].diversity) for radios in chains]
        for box, radios in zip(boxes, chains, strict=True):
            for radio in radios:
                station.join((radio, 1), (box, radio.position))
        station.to_antenna([(box, 0) for box in boxes], with_omt=False)
    return station


def _radios(layout: Layout, site: Site) -> list[list[list[Node]]]:
    """By antenna and polarisation. The diversity antenna takes the second radio of each outdoor pair."""
    own = layout.at(site)
    radios = []
    for chain, signals in enumerate(layout.chains):
        for signal in signals:
            for standby in (False, True)[: 1 + layout.hot_standby]:
                moved = own.diversity and own.outdoor and (standby or signal > layout.configuration.working)
                radios.append(Node("radio", chain, signal=signal, standby=standby, diversity=moved))
            if own.diversity and not own.outdoor:
                radios.append(Node("radio", chain, "rx", signal=signal, diversity=True))
    return [
        [
            [radio._replace(position=position) for position, radio in enumerate(on_chain, 1)]
            for _, on_chain in groupby(on_antenna, lambda radio: radio.chain)
        ]
        for _, on_antenna in groupby(sorted(radios, key=lambda radio: radio.diversity), lambda radio: radio.diversity)
    ]


def _coupled(station: Station, radios: list[Node], alone: bool = True) -> Port:
    """Two radios on their own, or a hot-standby pair, take the request's coupler. More make a tree of equal ones."""
    if len(radios) == 1:
        return radios[0], 1
    each = len(radios) // len({radio.signal for radio in radios})  # A pair is never split higher up the tree.
    is_pair = len(radios) == 2 and (alone or each == 2)
    half = 1 if is_pair else (len(radios) // each + 1) // 2 * each
    coupler = radios[half]._replace(kind="coupler", standby=False, use="" if is_pair else "tree")
    station.join(_coupled(station, radios[:half], alone=False), (coupler, 1))
    station.join(_coupled(station, radios[half:], alone=False), (coupler, 2))
    return coupler, 0
