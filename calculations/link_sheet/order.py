"""What to order for a whole network, line by line as a supplier quotes it.

`summed_bill` is for programs, and gives a feeder one line. Here each cut length has its own.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from operator import attrgetter
from typing import Any, NamedTuple

from calculations.design.answers import SITES, Site, Specification
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Line, Part
from calculations.design.ordering.bill import BillEntry
from calculations.design.ordering.items import ROLE_ORDER, OrderItem
from calculations.design.outline import LinkOutline
from calculations.link_sheet.articles import FIGURES
from calculations.quotation.lines import QuotedLine, name_product, quote_entry
from calculations.quotation.specifications import round_loss_up, round_power

MOST_LINES = 5_000  # Beyond it, only the products' totals are kept.
MOST_NAMED_LINKS = 10  # In one line.
# Their ports decide what they are. They are not tuned, so one piece serves every channel that its ports carry.
UNTUNED_ROLES = ("connector", "flex", "window", "adapter", "jumper", "load")
LOSSES = ("max_loss_db", "standby_loss_db")
# Of two links' figures for one piece, the one that holds for both. Every other figure must be equal.
COVERING = {"band_low_ghz": min, "band_high_ghz": max, "power_w": max} | dict.fromkeys(LOSSES, max)
UNSPECIFIED = Specification()

_get_exact_figures = attrgetter(*(name for name in FIGURES if name not in COVERING))


class Product(NamedTuple):
    """A thing by its name alone, whatever its ports, length or tuning."""

    role: str
    part: Part | str  # The name, if it is not in the catalog.
    for_line: Line | None


class Fill(NamedTuple):
    """A feeder that a dry-air supply fills."""

    feeder: Line
    length_m: float


class Identity(NamedTuple):
    """Two lines are the same thing to a supplier if all of these are equal."""

    product: Product
    ports: tuple[str, ...]
    note: str
    figures: tuple[Any, ...]  # Those that decide what is made.
    assumed: tuple[str, ...]
    fills: tuple[Fill, ...]
    is_receive_only: bool
    is_for_if_cable: bool
    needs_hangers: bool
    lacks_frequencies: bool


@dataclass(slots=True)
class UsingLinks:
    """The links that need something. Only the first few are named."""

    titles: list[str] = field(default_factory=list)
    positions: set[int] = field(default_factory=set)  # Among the links. Two may have the same name, and the same line.

    def add(self, position: int, title: str) -> None:
        if position not in self.positions and len(self.titles) < MOST_NAMED_LINKS:
            self.titles.append(title)
        self.positions.add(position)


@dataclass(slots=True)
class OrderLine:
    quoted: QuotedLine  # Its quantity and its specification are those of all its links.
    links: UsingLinks
    fills: tuple[Fill, ...] = ()


@dataclass(slots=True)
class ProductTotal:
    item: OrderItem
    unit: str
    quantity: float = 0


@dataclass(slots=True)
class DryAirSupply:
    """Of a named site. What it fills is known only when every link has been added."""

    quoted: QuotedLine
    fills: list[Fill] = field(default_factory=list)
    links: dict[int, str] = field(default_factory=dict)  # Each one's title, by its position.


class NetworkOrder:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.totals: dict[Product, ProductTotal] = {}
        self.link_count = 0
        self.is_too_long = False
        self.lacks_a_power = False  # Whether some link gives no transmit power.
        self._lines: dict[Identity, OrderLine] = {}
        self._supplies: dict[str, DryAirSupply] = {}
        self._sites_with_dry_air: set[str] = set()

    def add(self, title: str, outline: LinkOutline, bill: list[BillEntry], sites: Mapping[Site, str]) -> None:
        """Links that have the same name in `sites` share that site's dry air."""
        if bill and outline.request.transmit_power_dbm is None:
            self.lacks_a_power = True
        self.link_count += 1
        links = {self.link_count: title}
        for entry in bill:
            if entry.item.role == "dry_air":
                self._add_dry_air(links, entry, bill, sites)
                continue
            self._add_to_total(entry, entry.line.quantity)
            if not self.is_too_long:
                self._add_line(links, quote_entry(self.catalog, outline, entry))

    def finish(self) -> None:
        """Call it after the last link."""
        for supply in list(self._supplies.values()):
            self._add_line(supply.links, supply.quoted, _sort_fills(supply.fills))
        self._supplies.clear()

    def list_lines(self) -> list[OrderLine]:
        """In the order of a bill. Empty if there are too many."""
        return sorted(self._lines.values(), key=_position_in_order)

    def _add_to_total(self, entry: BillEntry, quantity: float) -> None:
        product = identify_product(entry.item)
        if product not in self.totals:
            self.totals[product] = ProductTotal(entry.item, entry.line.unit)
        self.totals[product].quantity += quantity

    def _add_dry_air(
        self, links: dict[int, str], entry: BillEntry, bill: list[BillEntry], sites: Mapping[Site, str]
    ) -> None:
        """A site's supply may fill several kinds of feeder, so it is described by its fills and not by one feeder."""
        item = entry.item._replace(for_line=None)
        one_supply = replace(entry.line, quantity=1, specification=None)
        quoted = QuotedLine(item, one_supply, needs_hangers=False, lacks_frequencies=False)
        for site in SITES:
            if not getattr(entry.line, f"site_{site}"):
                continue
            name = sites.get(site)
            if name not in self._sites_with_dry_air:
                self._add_to_total(BillEntry(item, one_supply), 1)
            if name is None:
                self._add_line(links, quoted, _sort_fills(_list_fills(bill, site)))
                continue
            self._sites_with_dry_air.add(name)
            if not self.is_too_long:
                supply = self._supplies.setdefault(name, DryAirSupply(quoted))
                supply.fills += _list_fills(bill, site)
                supply.links |= links

    def _add_line(self, links: dict[int, str], quoted: QuotedLine, fills: tuple[Fill, ...] = ()) -> None:
        if self.is_too_long:
            return
        identity = _identify(quoted, fills)
        if identity in self._lines:
            total = self._lines[identity]
            summed = total.quoted.line
            summed.quantity += quoted.line.quantity
            if summed.specification and quoted.line.specification:
                _cover(summed.specification, quoted.line.specification)
        else:
            total = self._lines[identity] = OrderLine(_copy(quoted), UsingLinks(), fills)
        for position, title in links.items():
            total.links.add(position, title)

        if len(self._lines) > MOST_LINES:
            self.is_too_long = True
            self._lines.clear()
            self._supplies.clear()


def identify_product(item: OrderItem) -> Product:
    if isinstance(item.part, Part):
        return Product(item.role, item.part, item.for_line)
    return Product(item.role, item.part.name if item.part else "", item.for_line)


def _list_fills(bill: list[BillEntry], site: Site) -> list[Fill]:
    fills = []
    for item, line in bill:
        length_m = getattr(line, f"site_{site}")
        if length_m and isinstance(item.part, Line) and item.part.needs_dry_air:
            fills.append(Fill(item.part, length_m))
    return fills


def _sort_fills(fills: Iterable[Fill]) -> tuple[Fill, ...]:
    return tuple(sorted(fills, key=lambda fill: (fill.feeder.name, -fill.length_m)))


def _identify(quoted: QuotedLine, fills: tuple[Fill, ...]) -> Identity:
    item, line = quoted.item, quoted.line
    specification = line.specification or UNSPECIFIED
    return Identity(
        product=identify_product(item),
        ports=tuple(line.ports),
        note="" if isinstance(item.part, Line) else str(item.note),  # A feeder's note only says where it goes.
        figures=_list_deciding_figures(item, specification),
        assumed=tuple(name for name in specification.assumed if name != "ports"),
        fills=fills,
        is_receive_only=item.is_receive_only,
        is_for_if_cable=item.if_carrier is not None,
        needs_hangers=quoted.needs_hangers,
        lacks_frequencies=quoted.lacks_frequencies,
    )


def _list_deciding_figures(item: OrderItem, specification: Specification) -> tuple[Any, ...]:
    """Rounded as the supplier reads them, so that no two lines look the same."""
    figures = _get_exact_figures(specification)
    if item.is_stock_part:  # It is the same piece whatever link it is for, so `_cover` widens the other figures.
        return figures
    losses_db = [round_loss_up(getattr(specification, name)) for name in LOSSES]
    if item.role not in UNTUNED_ROLES:
        band_ghz = specification.band_low_ghz, specification.band_high_ghz
        return (*figures, *losses_db, *band_ghz, round_power(specification.power_w))
    if "max_loss_db" in specification.assumed:
        return figures
    return (*figures, *losses_db)  # A limit on the loss is never relaxed for another link's sake.


def _copy(quoted: QuotedLine) -> QuotedLine:
    """One that other links can be added to."""
    line = replace(quoted.line)
    if line.specification:
        line.specification = replace(line.specification, assumed=list(line.specification.assumed))
    return quoted._replace(line=line)


def _cover(total: Specification, more: Specification) -> None:
    """Gives `total` the widest band, and the highest loss and power that either states."""
    for name, choose in COVERING.items():
        own, other = getattr(total, name), getattr(more, name)
        if other is not None and other != own:
            setattr(total, name, other if own is None else choose(own, other))
    if "ports" in more.assumed and "ports" not in total.assumed:
        total.assumed.append("ports")


def _position_in_order(total: OrderLine) -> tuple[int, str, float, float, list[str]]:
    """By role and product. Filters then go by frequency, and cut lengths from the longest."""
    item, line = total.quoted.item, total.quoted.line
    centre_ghz = item.carrier.centre_ghz if item.carrier else 0
    return ROLE_ORDER[item.role], name_product(item), centre_ghz, -(item.length_mm or 0), line.ports
