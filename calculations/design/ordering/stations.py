"""What to order for a node of a station."""

from calculations.design.answers import Site
from calculations.design.ordering.items import OrderItem
from calculations.design.outline import LinkOutline
from calculations.design.selection.selected import BranchingParts, ChainDirection
from calculations.design.station.layout import OTHER_SITE
from calculations.design.station.wiring import Node


def find_node_item(outline: LinkOutline, parts: BranchingParts, node: Node, site: Site) -> OrderItem:
    """For any node of the branching. A feeder node stands for a whole run: see `ordering.runs`."""
    sender = site if node.arm == "tx" else OTHER_SITE[site]
    match node.role:
        case "filter":
            carrier = outline.channels.carrier(sender, node.signal)
            return OrderItem("filter", parts.filters[carrier], carrier)
        case "band_filter":
            band = outline.channels.chain_band(sender, outline.hop.chains[node.chain])
            return OrderItem("band_filter", parts.band_filters[ChainDirection(sender, node.chain)], band)
        case "circulator":
            return OrderItem("circulator", parts.circulator)
        case "switch" | "coupler" | "tree_coupler" | "omt" as role:
            return OrderItem(node.kind, parts.fittings[role])
        case _:
            return OrderItem(node.kind)
