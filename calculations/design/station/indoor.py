"""The all-indoor station: a chain of filters and circulators for each direction, joined by a duplexer."""

from collections.abc import Sequence

from calculations.design.answers import Site
from calculations.design.station.wiring import Layout, Node, Port, Station


def indoor(layout: Layout, site: Site) -> Station:
    station = Station()
    orders = [signals[::-1] if site == "b" and layout.compensated else signals for signals in layout.chains]
    station.to_antenna([_duplexed(station, layout, chain, order) for chain, order in enumerate(orders)])
    if layout.at(site).diversity:
        receivers = [Node("radio", chain, "rx", diversity=True) for chain in range(len(orders))]
        station.to_antenna([_arm(station, layout, radio, orders[radio.chain]) for radio in receivers])
    return station


def _duplexed(station: Station, layout: Layout, chain: int, signals: Sequence[int]) -> Port:
    duplexer = Node("circulator", chain)
    received: Port = duplexer, 3
    if layout.four_port:
        received = _isolated(station, received, duplexer._replace(use="junction"))
    station.join(_arm(station, layout, Node("radio", chain, "tx"), signals), (duplexer, 1))
    station.join(_arm(station, layout, Node("radio", chain, "rx"), signals), received)
    return duplexer, 2


def _arm(station: Station, layout: Layout, like: Node, signals: Sequence[int]) -> Port:
    """The transmitters or the receivers of one chain. Returns the port that faces the antenna."""
    radios = [like._replace(position=position, signal=signal) for position, signal in enumerate(signals, 1)]
    if len(radios) == 1:
        return _filtered(station, layout, radios[0])
    outward, inward = (1, 3) if like.arm == "tx" else (3, 1)
    end: Port = like._replace(kind="load", position=len(radios) + 1), 1
    for radio in reversed(radios):
        circulator = like._replace(kind="circulator", position=radio.position)
        station.join(end, (circulator, outward))
        station.join(_filtered(station, layout, radio), (circulator, 2))
        end = circulator, inward
    return station.through(end, like._replace(kind="band_filter")) if layout.band_filters else end


def _filtered(station: Station, layout: Layout, radio: Node) -> Port:
    """A radio, or a hot-standby pair, and its filter."""
    port = _radio(station, layout, radio)
    if layout.hot_standby and not radio.diversity:
        combiner = radio._replace(kind="switch" if radio.arm == "tx" else "coupler")
        station.join(port, (combiner, 1))
        station.join(_radio(station, layout, radio._replace(standby=True)), (combiner, 2))
        port = combiner, 0
    return station.through(port, radio._replace(kind="filter"))


def _radio(station: Station, layout: Layout, radio: Node) -> Port:
    if layout.isolators and radio.arm == "tx":
        return _isolated(station, (radio, 1), radio._replace(kind="circulator", use="isolator"))
    return radio, 1


def _isolated(station: Station, port: Port, circulator: Node) -> Port:
    """Puts a circulator after `port`, with a load to take what comes back."""
    station.join((circulator, 3), (circulator._replace(kind="load"), 1))
    return station.through(port, circulator)
