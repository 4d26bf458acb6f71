"""The bill of materials."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from calculations.design.answers import SITES, BillLine, Site
from calculations.design.channels.carriers import Carrier
from calculations.design.channels.wording import describe_carrier
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import KIT_ROLES, Component, Line, Part
from calculations.design.ordering.if_cables import list_if_quantities
from calculations.design.ordering.items import ROLE_NAMES, ROLE_ORDER, OrderItem, Quantity
from calculations.design.ordering.kit import Kit
from calculations.design.ordering.runs import list_run_quantities
from calculations.design.ordering.specification import describe_ports, describe_station_ports, specify
from calculations.design.ordering.stations import find_node_item, find_node_ports
from calculations.design.outline import LinkOutline
from calculations.design.runs.pieces import name_end
from calculations.design.selection.selected import SelectedParts
from calculations.design.station.layout import RunPlace
from calculations.design.station.wiring import Node
from feedline.i18n.text import Text

BORROWED = Text("Its loss is taken from the channel filter. It must pass every channel: check its width.")
CHANNELS_NOT_GIVEN = Text("Each is tuned to its own channel, and the request does not give them all.")
ONE_FOR_THE_SITE = Text("One for the site, for all of its feeders.")
NOT_IN_CATALOG = Text("Not in the catalog: source it separately.")


class BillEntry(NamedTuple):
    """A line of the bill as the API sends it, and the item that it counts."""

    item: OrderItem
    line: BillLine


@dataclass(slots=True)
class Tally:
    """How much of one item the link needs."""

    amounts: dict[Site, float] = field(default_factory=lambda: {"a": 0, "b": 0})
    has_assumed_ports: bool = False


def build_bill(catalog: Catalog, outline: LinkOutline, parts: SelectedParts) -> list[BillEntry]:
    kit = Kit(catalog, outline.kit, bool(outline.request.approved_only))
    tallies: dict[OrderItem, Tally] = defaultdict(Tally)
    for site in SITES:
        for item, amount, has_assumed_ports in _list_site_quantities(outline, parts, kit, site):
            if amount:
                tally = tallies[item]
                tally.amounts[site] += amount
                tally.has_assumed_ports |= has_assumed_ports

    station_ports = describe_station_ports(outline, parts.feeders.lines)
    bill = []
    for item, tally in tallies.items():
        line = _write_line(outline, item, tally.amounts, station_ports)
        if line.specification and tally.has_assumed_ports:
            line.specification.assumed.append("ports")
        bill.append(BillEntry(item, line))
    return sorted(bill, key=_position_in_bill)


def _list_site_quantities(outline: LinkOutline, parts: SelectedParts, kit: Kit, site: Site) -> Iterator[Quantity]:
    station = outline.hop.stations[site]
    node_counts = station.node_counts if outline.channels.is_listed else station.node_counts_without_channels
    for node, count in node_counts.items():
        if node.kind == "feeder":  # Each feeder node is a run of its own.
            run = parts.feeders.runs[RunPlace(site, node.diversity)]
            yield from list_run_quantities(outline, kit, run, node.chain)
            yield from _list_named_kit(parts, site)
        else:
            yield _order_node(outline, parts, node, site, count)

    if outline.request.terminations and kit.rules.dry_air:
        lines = [run.line for run in parts.feeders.runs.values() if run.place.site == site]
        pressurised = [line for line in lines if line and line.needs_dry_air]
        if pressurised:
            yield Quantity(kit.make_item("dry_air", pressurised[0], ONE_FOR_THE_SITE), 1)
    for if_cables in parts.if_cables:
        if if_cables.site == site:
            yield from list_if_quantities(kit, if_cables)


def _list_named_kit(parts: SelectedParts, site: Site) -> Iterator[Quantity]:
    """For one run: the accessories that the request adds, and that are not in the signal path."""
    for accessory in parts.feeders.added:
        if accessory.extra.is_at(site) and accessory.part.kind in KIT_ROLES:
            yield Quantity(OrderItem(accessory.part.kind, accessory.part), accessory.extra.quantity)


def _order_node(outline: LinkOutline, parts: SelectedParts, node: Node, site: Site, count: int) -> Quantity:
    item = find_node_item(outline, parts.branching, node, site)
    if not outline.request.terminations:
        return Quantity(item, count)
    ports = find_node_ports(node, item.part, parts.branching.circulator, parts.feeders.runs[RunPlace(site)])
    given = outline.interface.at(site)
    is_assumed = given.is_antenna_assumed if node.kind == "omt" else given.is_radio_assumed
    return Quantity(item._replace(ends=ports), count, is_assumed)


def _position_in_bill(entry: BillEntry) -> tuple[int, str, float]:
    """By role. Filters then go by direction and frequency."""
    item = entry.item
    if item.carrier:
        return ROLE_ORDER[item.role], item.carrier.sender, item.carrier.centre_ghz
    return ROLE_ORDER[item.role], "", 0


def _write_line(outline: LinkOutline, item: OrderItem, amounts: dict[Site, float], station_ports: str) -> BillLine:
    line = BillLine(
        role=item.role,
        part=None,
        name=ROLE_NAMES[item.role],
        manufacturer="",
        quantity=amounts["a"] + amounts["b"],
        unit="m" if isinstance(item.part, Line) else "each",
        site_a=amounts["a"],
        site_b=amounts["b"],
        note=_write_note(outline, item),
        ports=[name_end(end) for end in item.ends],
    )
    if item.part:
        line.part = item.part.slug or None
        line.name = item.part.name or line.name
        line.manufacturer = item.part.manufacturer
    if isinstance(item.part, Part):
        line.part_number = item.part.part_number
        line.item_code = item.part.item_code
    if item.ends or not item.is_stock_part:
        line.specification = specify(outline, item, station_ports)
    return line


def _write_note(outline: LinkOutline, item: OrderItem) -> str:
    note = item.note or _describe_item(outline, item)
    if not item.ends or not isinstance(item.part, Component) or item.part.port:
        return note
    interface = describe_ports(outline, item.ends)
    about_ports = Text("Order it with ports for {interface}, or add adapters.", interface=interface)
    if not note:
        return about_ports
    return Text("{note} {more}", note=note, more=about_ports)


def _describe_item(outline: LinkOutline, item: OrderItem) -> str:
    if item.carrier is None:
        return "" if isinstance(item.part, Part) else NOT_IN_CATALOG
    is_unlisted_band_filter = item.role == "band_filter" and not outline.channels.is_listed
    if is_unlisted_band_filter and isinstance(item.part, Component):
        return BORROWED
    if not outline.knows_every_carrier:
        return CHANNELS_NOT_GIVEN
    return _describe_tuning(item.carrier)


@lru_cache(maxsize=4096)  # Links share a few plans, so the same carriers recur.
def _describe_tuning(carrier: Carrier) -> Text:
    return Text("For {where}.", where=describe_carrier(carrier))
