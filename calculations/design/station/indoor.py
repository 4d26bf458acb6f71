"""The all-indoor station: a chain of filters and circulators for each direction, joined by a duplexer."""

from calculations.design.answers import Site
from calculations.design.station.wiring import Arm, Layout, Node, Port, Station


def indoor(layout: Layout, site: Site) -> Station:
    station, ports = Station(), []
    for chain, signals in enumerate(layout.chains):
        order = signals[::-1] if site == "b" and layout.compensated else signals
        duplexer = Node("circulator", chain)
        station.join(_arm(station, layout, chain, "tx", order), (duplexer, 1))
        station.join(_arm(station, layout, chain, "rx", order), (duplexer, 3))
        ports.append((duplexer, 2))
    station.to_antenna(ports)
    return station


def _arm(station: Station, layout: Layout, chain: int, arm: Arm, signals: list[int]) -> Port:
    """The transmitters or the receivers of one chain. Returns the port that faces the duplexer."""
    radios = [Node("radio", chain, arm, position, signal) for position, signal in enumerate(signals, 1)]
    if len(radios) == 1:
        return _filtered(station, layout, radios[0])
    outward, inward = (1, 3) if arm == "tx" else (3, 1)
    end: Port = Node("load", chain, arm, len(radios) + 1), 1
    for radio in reversed(radios):
        circulator = Node("circulator", chain, arm, radio.position)
        station.join(end, (circulator, outward))
        station.join(_filtered(station, layout, radio), (circulator, 2))
        end = circulator, inward
    return station.through(end, Node("band_filter", chain, arm)) if layout.band_filters else end


def _filtered(station: Station, layout: Layout, radio: Node) -> Port:
    """A radio, or a hot-standby pair, and its filter."""
    port: Port = radio, 1
    if layout.hot_standby:
        combiner = radio._replace(kind="switch" if radio.arm == "tx" else "coupler")
        station.join(port, (combiner, 1))
        station.join((radio._replace(position=2, standby=True), 1), (combiner, 2))
        port = combiner, 0
    return station.through(port, radio._replace(kind="filter"))
