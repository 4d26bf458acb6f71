"""One link's bill as a request for quotation. It holds nothing that a supplier should not see."""

from collections.abc import Iterator

from django.utils import timezone
from django.utils.translation import gettext as _

from calculations.design.answers import SITES, BillLine, LinkAnswer
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import KIT_ROLES, Line
from calculations.design.link import Design
from calculations.design.ordering.bill import build_bill
from calculations.design.request import LinkRequest
from calculations.quotation.lines import (
    QuotedLine,
    describe_line,
    explain_figures,
    list_offer_headings,
    list_requirements,
    name_role,
    name_unit,
    quote_entry,
)
from designer.presenters.wording import link_title, site_headings
from feedline.i18n.translation import number
from feedline.spreadsheets.printing import Cell, PrintedTable, find_used_headings


def tabulate_quotation(design: Design, answer: LinkAnswer, catalog: Catalog) -> PrintedTable:
    """A column that no line has a use for is left out."""
    entries = build_bill(catalog, design.outline, design.parts)
    bill = [quote_entry(catalog, design.outline, entry) for entry in entries]
    requirements = [list_requirements(quoted, [*_list_pressurised_lengths(quoted.line, bill)]) for quoted in bill]
    requirement_headings = find_used_headings(requirements)
    offer_headings = list_offer_headings(requirement_headings)
    header = [_("No."), _("Item"), _("Description"), *site_headings(answer), _("Quantity"), _("Unit")]
    header += requirement_headings + offer_headings

    rows = []
    for index, quoted in enumerate(bill):
        line = quoted.line
        row: list[Cell] = [index + 1, name_role(line), describe_line(quoted)]
        row += [line.site_a, line.site_b, line.quantity, name_unit(line)]
        row += [requirements[index][heading] for heading in requirement_headings]
        row += [None] * len(offer_headings)
        rows.append(row)
    return PrintedTable(_("Specifications"), header, rows, _write_preamble(design.request, answer, bill))


def _list_pressurised_lengths(supply: BillLine, bill: list[QuotedLine]) -> Iterator[str]:
    """A dry-air supply is sized by the feeders that it fills. Any other line has no such note."""
    if supply.role != "dry_air":
        return
    for site in SITES:
        if not getattr(supply, f"site_{site}"):
            continue
        lengths = []
        for quoted in bill:
            length_m = getattr(quoted.line, f"site_{site}")
            if length_m and isinstance(quoted.item.part, Line) and quoted.item.part.needs_dry_air:
                lengths.append(f"{number(length_m)} m")
        yield _("At %(site)s it fills %(lengths)s.") % {"site": site.upper(), "lengths": " + ".join(lengths)}


def _write_preamble(request: LinkRequest, answer: LinkAnswer, bill: list[QuotedLine]) -> list[str]:
    """Always three lines, so that the table starts on the same row."""
    configuration = answer.configuration
    if request.protection == "hot_standby":
        configuration += " HSB"
    facts = {"configuration": configuration, "date": timezone.localdate().isoformat()}
    subject = _("Radio link, %(configuration)s. Date: %(date)s.")
    if request.one_way:
        subject = _("One-way radio link, %(configuration)s. Date: %(date)s.")
    about_the_link = [subject % facts]
    if request.transmit_power_dbm is not None:
        about_the_link.append(_("A power is the average that the piece must carry."))
    elif any(quoted.item.role not in KIT_ROLES for quoted in bill):
        about_the_link.append(_("The transmit power is not given: please state the power rating of what you offer."))
    title = " · ".join(filter(None, (_("Request for quotation"), link_title(answer))))
    return [title, " ".join(about_the_link), explain_figures(bill)]
