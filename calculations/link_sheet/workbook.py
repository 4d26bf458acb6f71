"""The result as a workbook: first the sheets for programs, and then those for people."""

from collections.abc import Sequence
from io import BytesIO
from typing import Any, NamedTuple

from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from calculations.design.inventory.parts import Line
from calculations.link_sheet.order import NetworkOrder, OrderLine
from calculations.link_sheet.order_wording import (
    describe_fills,
    list_titles,
    say_order_is_too_long,
    say_what_is_left_out,
)
from calculations.link_sheet.overview import LinkOutcome, Overview, rank_urgency
from calculations.link_sheet.summed_bill import HEADER as BILL_HEADER
from calculations.link_sheet.summed_bill import SummedBill
from calculations.quotation.lines import (
    describe_line,
    explain_figures,
    list_offer_headings,
    list_requirements,
    name_role,
    name_unit,
)
from calculations.quotation.specifications import in_mhz
from feedline import limits
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.i18n.translation import number, placed, say
from feedline.spreadsheets.printing import A3, Cell, PrintedTable, add_printed_sheet, find_used_headings
from feedline.spreadsheets.writing import add_streamed_sheet, open_streamed_workbook

SHEET_NAME = "links"
FEWEST_LISTED_LINKS, MOST_LISTED_LINKS = 20, 5_000  # In the overview of a large sheet.
TENTHS = "0.0"
MARGIN = "0.0;[Red]-0.0"


class Network(NamedTuple):
    """All the links of a sheet, as people read of them."""

    overview: Overview
    order: NetworkOrder


def write_workbook(
    rows: list[list[Any]], bill: SummedBill, warnings: list[Fault], network: Network, opens_on_overview: bool
) -> bytes:
    """Programs may find a sheet by its position, or take the one that is active. So the new ones go last."""
    refused = network.overview.list_refused()
    notes = [placed(warning) for warning in warnings]
    bill_comments = {}
    if refused:
        left_out = say(Text("The bill leaves out the links with errors: {count}.", count=len(refused)))
        notes.insert(0, left_out)
        bill_comments[BILL_HEADER.index("quantity")] = left_out  # A program would take a further row for an item.

    output = BytesIO()
    with open_streamed_workbook(output) as book:
        add_streamed_sheet(book, SHEET_NAME, rows)
        add_streamed_sheet(book, "bill", bill.rows(), bill_comments)
        if notes:
            add_streamed_sheet(book, "notes", [["note"], *([note] for note in notes)])

        quotation = tabulate_order(network.order, network.overview)
        most_links = _count_room(len(rows) + len(bill.lines) + len(notes) + len(quotation.rows))
        overview = tabulate_overview(network, most_links, has_file_warnings=bool(warnings))
        overview_sheet = add_printed_sheet(book, overview, "Feedline")
        if opens_on_overview:
            overview_sheet.activate()
        add_printed_sheet(book, quotation, _("Request for quotation"))
    return output.getvalue()


def _count_room(other_rows: int) -> int:
    """For links in the overview. When a result is planned again, the limit of rows counts all of its sheets."""
    room = limits.FILE_ROWS - other_rows
    return min(max(room, FEWEST_LISTED_LINKS), MOST_LISTED_LINKS)


def tabulate_overview(network: Network, most_links: int, has_file_warnings: bool) -> PrintedTable:
    """A column that no link has a use for is left out."""
    outcomes = sorted(network.overview.outcomes, key=rank_urgency)
    cells = [_list_link_cells(outcome) for outcome in outcomes[:most_links]]
    headings = find_used_headings(cells) or ["Link"]
    header = [_(heading) for heading in headings]
    rows = [[link[heading] for heading in headings] for link in cells]

    facts = {
        "links": len(outcomes),
        "refused": len(network.overview.list_refused()),
        "revision": network.order.catalog.revision,
        "date": timezone.localdate().isoformat(),
    }
    about_the_sheet = [
        _("Links: %(links)s. With errors: %(refused)s. Catalog revision: %(revision)s. Date: %(date)s.") % facts
    ]
    if len(outcomes) > len(rows):
        about_the_sheet.append(_("This sheet has the %s links that most need attention.") % number(len(rows)))
    if has_file_warnings:
        about_the_sheet.append(_("The sheet “notes” has warnings about the file."))
    about_the_figures = _(
        "The links that need attention come first. The loss and its frequency are those of the worse direction. "
        "The sheet “links” has every figure and warning."
    )
    number_formats: dict[Cell, str] = {
        _("Loss (dB)"): TENTHS,
        _("Of which estimated (dB)"): TENTHS,
        _("Least fade margin (dB)"): MARGIN,
        _("Least margin in rain (dB)"): MARGIN,
    }
    preamble = [_("Overview of the links"), " ".join(about_the_sheet), about_the_figures]
    return PrintedTable(_("Overview"), header, rows, preamble, number_formats, has_filter=True)


def _list_link_cells(outcome: LinkOutcome) -> dict[str, Cell]:
    """By the English heading of each one's column. The headings are translated once, and not for each link."""
    names = outcome.names
    figures = outcome.figures
    direction = None
    if figures:
        direction = "B → A" if figures.is_b_to_a else "A → B"
    return {
        gettext_noop("Line"): outcome.line,
        gettext_noop("Link"): outcome.title,
        gettext_noop("ID"): None if names.id == outcome.title else names.id,
        gettext_noop("Site A"): names.site_a,
        gettext_noop("Site B"): names.site_b,
        gettext_noop("Configuration"): figures and figures.configuration,
        gettext_noop("Feeder"): figures and figures.feeders,
        gettext_noop("Frequency (MHz)"): figures and in_mhz(figures.frequency_ghz),
        gettext_noop("Direction"): direction,
        gettext_noop("Loss (dB)"): figures and figures.loss_db,
        gettext_noop("Of which estimated (dB)"): figures and figures.estimated_db,
        gettext_noop("Least fade margin (dB)"): figures and figures.fade_margin_db,
        gettext_noop("Least margin in rain (dB)"): figures and figures.rain_margin_db,
        gettext_noop("Severity"): outcome.status_label,
        gettext_noop("Errors, or the most serious warning"): outcome.concern.message,
        gettext_noop("Other warnings"): outcome.other_warnings or None,
    }


def tabulate_order(order: NetworkOrder, overview: Overview) -> PrintedTable:
    """A request for quotation. A column that no line has a use for is left out."""
    lines = order.list_lines()
    requirements = [list_requirements(total.quoted, _list_further_notes(total)) for total in lines]
    requirement_headings = find_used_headings(requirements)
    offer_headings = list_offer_headings(requirement_headings)
    header = [_("No."), _("Item"), _("Description"), _("Quantity"), _("Unit"), *requirement_headings, _("Links")]
    header += offer_headings

    rows = []
    for index, total in enumerate(lines):
        line = total.quoted.line
        row: list[Cell] = [index + 1, name_role(line), describe_line(total.quoted)]
        row += [round(line.quantity, 6), name_unit(line)]
        row += [requirements[index][heading] for heading in requirement_headings]
        row.append(list_titles(total.links.titles, len(total.links.positions)))
        row += [None] * len(offer_headings)
        rows.append(row)
    return PrintedTable(_("Specifications"), header, rows, _write_order_preamble(order, lines, overview), paper=A3)


def _list_further_notes(total: OrderLine) -> list[str]:
    item = total.quoted.item
    if total.fills:
        return [describe_fills(total)]
    if isinstance(item.part, Line) and not item.length_mm:
        return [_("The lengths to cut are not given: please quote by the metre.")]
    return []


def _write_order_preamble(order: NetworkOrder, lines: Sequence[OrderLine], overview: Overview) -> list[str]:
    """Always three lines, so that the table starts on the same row as that of one link."""
    refused = overview.list_refused()
    facts = {"links": order.link_count, "date": timezone.localdate().isoformat()}
    about_the_links = [_("Radio links: %(links)s. Date: %(date)s.") % facts]
    if refused:
        about_the_links.append(say_what_is_left_out(refused))
    if order.is_too_long:
        return [_("Request for quotation"), " ".join(about_the_links), say_order_is_too_long()]

    about_the_figures = [explain_figures([total.quoted for total in lines])]
    if any(total.quoted.line.specification and total.quoted.line.specification.power_w for total in lines):
        about_the_figures.append(_("A power is the average that the piece must carry."))
    if order.lacks_a_power:
        about_the_figures.append(
            _("Not every link's transmit power is given: please state the power rating of what you offer.")
        )
    return [_("Request for quotation"), " ".join(about_the_links), " ".join(about_the_figures)]
