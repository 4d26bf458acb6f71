"""The links of a planned sheet and their bill, as the page shows them."""

from collections import defaultdict
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.design.inventory.parts import KIT_ROLES, Line
from calculations.design.ordering.items import ROLE_ORDER
from calculations.link_sheet.order import NetworkOrder, OrderLine, Product, identify_product
from calculations.link_sheet.order_wording import (
    describe_fills,
    list_titles,
    say_order_is_too_long,
    say_what_is_left_out,
)
from calculations.link_sheet.overview import LinkOutcome, UrgentLink
from calculations.link_sheet.workbook import Network
from calculations.quotation.lines import QuotedLine, name_product
from calculations.quotation.specifications import describe_assumptions, describe_ports, describe_requirements
from designer.addresses import design_url
from feedline.i18n.text import shorten
from feedline.i18n.translation import number, say

LONGEST_NAME = 100  # That the designer takes.
MOST_VARIANTS = 500  # With more, the bill shows only each product's total.


class LinkRow(NamedTuple):
    outcome: LinkOutcome
    details: str  # What else tells the link from others.
    url: str  # In the designer. Empty if the row must first be corrected in the sheet.


class Variant(NamedTuple):
    """Those of a product that have the same ports, length and tuning."""

    quantity: float
    words: str
    assumed: str
    links: str


class BillRow(NamedTuple):
    role: str
    name: str
    quantity: float
    unit: str
    variants: list[Variant]


def present_network(network: Network) -> dict[str, object]:
    overview, order = network
    figures = [link.outcome.figures for link in overview.most_urgent if link.outcome.figures]
    lines = order.list_lines()
    bill_note = ""
    if order.is_too_long:
        bill_note = say_order_is_too_long()
    elif len(lines) > MOST_VARIANTS:
        bill_note = _("Only the totals are shown. The XLSX result has each item's ports, length and tuning.")
        lines = []
    return {
        "link_rows": [_present_link(link) for link in overview.most_urgent],
        "serious_links": sum(outcome.concern.status == "serious" for outcome in overview.outcomes),
        "has_margins": any(link.fade_margin_db is not None for link in figures),
        "has_rain": any(link.asks_for_rain and link.fade_margin_db is not None for link in figures),
        "bill_rows": _list_bill_rows(order, lines),
        "bill_note": bill_note,
        "left_out": say_what_is_left_out(overview.list_refused()),
        "catalog_revision": order.catalog.revision,
    }


def _present_link(link: UrgentLink) -> LinkRow:
    outcome = link.outcome
    details = [outcome.names.id, outcome.sites, _("line %(line)s") % {"line": outcome.line}]
    distinct = [shorten(text, LONGEST_NAME) for text in details if text and text != outcome.title]
    return LinkRow(outcome, " · ".join(distinct), _find_url(link))


def _find_url(link: UrgentLink) -> str:
    if link.request is None:
        return ""
    names = link.outcome.names
    given = {"name": names.name or names.id, "name_a": names.site_a, "name_b": names.site_b}
    named = {option: shorten(name, LONGEST_NAME) for option, name in given.items() if name}
    return design_url(link.request | named, local=True)


def _list_bill_rows(order: NetworkOrder, lines: list[OrderLine]) -> list[BillRow]:
    variants: dict[Product, list[Variant]] = defaultdict(list)
    for total in lines:
        variants[identify_product(total.quoted.item)].append(_describe_variant(total))
    rows = []
    for product, summed in order.totals.items():
        quantity = round(summed.quantity, 6)
        rows.append(BillRow(product.role, name_product(summed.item), quantity, summed.unit, variants[product]))
    return sorted(rows, key=lambda row: (ROLE_ORDER[row.role], row.name))


def _describe_variant(total: OrderLine) -> Variant:
    line = total.quoted.line
    links = list_titles(total.links.titles, len(total.links.positions))
    quantity = round(line.quantity, 6)
    if isinstance(total.quoted.item.part, Line):
        return Variant(quantity, _describe_cuts(total.quoted), "", links)
    return Variant(quantity, _describe_piece(total), describe_assumptions(line), links)


def _describe_cuts(quoted: QuotedLine) -> str:
    if not quoted.item.length_mm:
        return _("Not cut to length")
    cut_m = quoted.item.length_mm / 1000
    cuts = f"{round(quoted.line.quantity / cut_m)} × {number(cut_m)}\xa0m"
    if quoted.needs_hangers:
        return _("%s, with its hangers") % cuts
    return cuts


def _describe_piece(total: OrderLine) -> str:
    item, line = total.quoted.item, total.quoted.line
    sentences = []
    if line.ports:
        sentences.append(f"{_('Ports')}: {describe_ports(line)}.")
    if item.role not in KIT_ROLES and (required := describe_requirements(line)):  # A kit's name says what it fits.
        sentences.append(f"{required[0].upper()}{required[1:]}.")
    sentences += [say(item.note), describe_fills(total)]
    return " ".join(filter(None, sentences))
