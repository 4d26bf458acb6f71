"""What to order for a node of a station."""

from calculations.design.answers import Site
from calculations.design.inventory.parts import Accessory, AssumedLoss, Component, Part
from calculations.design.ordering.items import OrderItem
from calculations.design.outline import LinkOutline
from calculations.design.runs.pieces import FeederRun
from calculations.design.selection.selected import BranchingParts, ChainDirection
from calculations.design.station.layout import OTHER_SITE
from calculations.design.station.wiring import Node
from feedline.i18n.text import Text
from feedline.rf.ports import Port, counterpart

RECEIVE_SPLITTER = Text("An indoor splitter, for two receivers.")
# How many of each kind's ports face the radios. One more faces the antenna.
PORTS_TOWARDS_RADIOS = {"load": 0, "filter": 1, "band_filter": 1, "circulator": 2, "switch": 2, "coupler": 2}


def find_node_ports(
    node: Node, part: Part | AssumedLoss | None, circulator: Component | AssumedLoss | None, run: FeederRun
) -> tuple[Port, ...]:
    """Those that face the radios come first. `run` is the one that the node's chain feeds.

    Each piece ends in the run's radio port, and takes that port from the piece before it, so that they all mate.
    """
    if run.radio_port is None or run.antenna_port is None:
        return ()
    if node.kind == "omt":
        return run.antenna_port, run.antenna_port

    towards_radios, towards_antenna = counterpart(run.radio_port), run.radio_port
    plugs_into_circulator = node.kind in ("filter", "band_filter", "load")
    if plugs_into_circulator and isinstance(circulator, Component) and circulator.port:
        towards_antenna = counterpart(circulator.port)
    if isinstance(part, Component) and part.port:
        towards_radios = towards_antenna = part.port
    elif isinstance(part, Accessory) and part.ports:
        towards_radios, towards_antenna = part.ports[0], part.ports[-1]
    return (*[towards_radios] * PORTS_TOWARDS_RADIOS[node.kind], towards_antenna)


def find_node_item(outline: LinkOutline, parts: BranchingParts, node: Node, site: Site) -> OrderItem:
    """For any node of the branching. A feeder node stands for a whole run: see `ordering.runs`."""
    sender = site if node.arm == "tx" else OTHER_SITE[site]
    match node.role:
        case "filter":
            carrier = outline.channels.carrier(sender, node.signal)
            return OrderItem("filter", parts.filters[carrier], carrier)
        case "band_filter":
            band = outline.channels.chain_band(sender, node.chain)
            return OrderItem("band_filter", parts.band_filters[ChainDirection(sender, node.chain)], band)
        case "circulator":
            return OrderItem("circulator", parts.circulator)
        case "coupler" if node.arm == "rx":
            return _make_splitter(parts.fittings["coupler"])
        case "switch" | "coupler" | "tree_coupler" | "omt" as role:
            return OrderItem(node.kind, parts.fittings[role])
        case _:
            return OrderItem(node.kind)


def _make_splitter(part: Accessory | AssumedLoss) -> OrderItem:
    """Indoors, a coupler only feeds two receivers. That is another product than an outdoor radio's coupler."""
    return OrderItem("coupler", part, note=RECEIVE_SPLITTER, is_receive_only=True)
