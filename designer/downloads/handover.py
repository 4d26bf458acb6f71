"""A design as tables for a spreadsheet, and as a command for the API."""

import json
import shlex
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import gettext as _

from calculations.design.answers import BillLine, LinkAnswer, LinkBudget, StationPath
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Line
from calculations.design.link import Design
from calculations.design.ordering.bill import BillEntry, build_bill
from calculations.design.warnings.order import sort_by_severity
from designer.addresses import Link
from designer.presenters.messages import in_words
from designer.presenters.wording import (
    describe_specification,
    in_mhz,
    link_title,
    list_options,
    present_specification,
    word,
)
from feedline.i18n.translation import say, uses_decimal_comma
from feedline.spreadsheets.writing import write_csv

Cell = str | float | None
Row = Sequence[Cell]


class DesignTable(NamedTuple):
    """A sheet of the workbook, or a section of the CSV file."""

    name: str
    header: Row
    rows: Sequence[Row]
    preamble: Sequence[str] = ()  # Lines above the header, the first of them a title.


def curl_command(link: Link, url: str, needs_token: bool) -> str:
    headers = "-H 'Content-Type: application/json'"
    if needs_token:
        headers += ' -H "Authorization: Bearer $TOKEN"'
    body = json.dumps(link, ensure_ascii=False)
    return f"curl {shlex.quote(url)} \\\n  {headers} \\\n  -d {shlex.quote(body)}"


def file_stem(link: Link, configuration: str) -> str:
    band = link.get("channel_plan") or f"{link['frequency_ghz']:g}GHz"
    name = link.get("name") or f"{link.get('name_a', '')} {link.get('name_b', '')}"
    slug = slugify(name, allow_unicode=True)[:60]
    return "-".join(filter(None, ("feedline", slug, band, configuration)))


def build_tables(link: Link, design: Design, answer: LinkAnswer, catalog: Catalog, url: str) -> list[DesignTable]:
    tables = [_tabulate_summary(link, answer, catalog, url), _tabulate_budget(_("Loss budget"), answer)]
    if answer.reverse:
        tables.append(_tabulate_budget(_("Return budget"), answer.reverse))
    if answer.paths:
        tables.append(_tabulate_paths(answer))
    tables.append(_tabulate_bill(answer))
    tables.append(_tabulate_specifications(answer, build_bill(design.outline, design.parts)))
    return tables


def as_csv(tables: Sequence[DesignTable]) -> bytes:
    """One table after another, each under its name."""
    rows: list[Row] = []
    for table in tables:
        rows.append([table.name])
        rows.extend([line] for line in table.preamble)
        rows.append(table.header)
        rows.extend(table.rows)
        rows.append([])
    return write_csv(rows, uses_decimal_comma())


def _round_db(value: float | None) -> float | None:
    """To enough places that the items add up to the total as a spreadsheet shows it."""
    return None if value is None else round(value, 6)


def _tabulate_summary(link: Link, answer: LinkAnswer, catalog: Catalog, url: str) -> DesignTable:
    rows: list[Row] = []
    for label, value in _list_headline_figures(answer):
        if value is not None:
            rows.append((label, _round_db(value)))
    rows += list_options(link, answer, catalog)
    for warning in sort_by_severity(answer.warnings):
        rows.append((_("Warning"), in_words(warning.message)))
    rows.append((_("Catalog revision"), answer.catalog_revision))
    rows.append((_("Date"), timezone.localdate().isoformat()))
    rows.append(("URL", url))
    return DesignTable(_("Summary"), [_("Item"), _("Value")], rows)


def _list_headline_figures(answer: LinkAnswer) -> Iterator[tuple[str, float | None]]:
    yield _("Total loss (dB)"), answer.total_loss_db
    yield _("Of which estimated (dB)"), answer.estimated_loss_db
    if answer.reverse:
        yield _("Total loss, B to A (dB)"), answer.reverse.total_loss_db
    yield _("Power at the antenna (dBm)"), answer.antenna_power_dbm
    if answer.level:
        yield _("Received level at B (dBm)"), answer.level.received_level_dbm
        yield _("Fade margin at B (dB)"), answer.level.fade_margin_db
    if answer.reverse and answer.reverse.level:
        yield _("Received level at A (dBm)"), answer.reverse.level.received_level_dbm
        yield _("Fade margin at A (dB)"), answer.reverse.level.fade_margin_db


def _tabulate_budget(name: str, budget: LinkBudget) -> DesignTable:
    header = [_("Site"), _("Stage"), _("Part"), _("Quantity"), _("Unit")]
    header += [_("Unit loss (dB)"), _("Loss (dB)"), _("Basis"), _("Source")]
    rows = []
    for item in budget.items:
        row: list[Cell] = [item.site.upper(), say(item.label), item.part, item.quantity, word(item.unit)]
        row += [_round_db(item.unit_loss_db), _round_db(item.loss_db), word(item.basis), say(item.source)]
        rows.append(row)
    rows.append([None, _("Total"), None, None, None, None, _round_db(budget.total_loss_db)])
    return DesignTable(name, header, rows)


def _tabulate_paths(answer: LinkAnswer) -> DesignTable:
    header = [_("Path"), _("Polarisation"), _("Site A"), _("Site B"), _("Branching (dB)"), _("Total (dB)")]
    header += [_("Direction"), _("Frequency (MHz)")]
    if answer.level:
        header += ["EIRP (dBm)", _("Free-space loss (dB)"), _("Received level (dBm)"), _("Fade margin (dB)")]
    rows = [_make_path_row("A → B", path) for path in answer.paths]
    if answer.reverse:
        rows += [_make_path_row("B → A", path) for path in answer.reverse.paths]
    return DesignTable(_("Channels"), header, rows)


def _make_path_row(direction: str, path: StationPath) -> Row:
    losses_db = path.site_a_loss_db, path.site_b_loss_db, path.branching_loss_db, path.total_loss_db
    row = [say(path.name), path.polarization, *map(_round_db, losses_db), direction, in_mhz(path.frequency_ghz)]
    level = path.level
    if level:
        figures = level.eirp_dbm, level.free_space_loss_db, level.received_level_dbm, level.fade_margin_db
        row += map(_round_db, figures)
    return row


def _site_headings(answer: LinkAnswer) -> list[str]:
    sites = (_("Site A"), answer.name_a), (_("Site B"), answer.name_b)
    return [f"{site}: {name}" if name else site for site, name in sites]


def _tabulate_bill(answer: LinkAnswer) -> DesignTable:
    header = [_("Item"), _("Part"), _("Name"), _("Manufacturer"), *_site_headings(answer)]
    header += [_("Quantity"), _("Unit"), _("Note"), _("Specification")]
    rows = []
    for line in answer.bill_of_materials:
        row: list[Cell] = [word(line.role), line.part, say(line.name), line.manufacturer, line.site_a, line.site_b]
        row += [line.quantity, word(line.unit), say(line.note), describe_specification(line.specification)]
        rows.append(row)
    return DesignTable(_("Bill of materials"), header, rows)


def _tabulate_specifications(answer: LinkAnswer, bill: Sequence[BillEntry]) -> DesignTable:
    """The whole bill as a request for quotation. It holds nothing that a supplier should not see."""
    requirements = [_list_requirements(entry.line) for entry in bill]
    requirement_headings = _find_used_headings(requirements)
    offer_headings = [_("Part offered"), _("Loss offered (dB)")]  # The supplier fills in these columns.
    if _("Rejects at ± (MHz)") in requirement_headings:
        offer_headings.append(_("Rejection offered (dB)"))
    offer_headings += [_("Unit price"), _("Lead time")]
    header = [_("No."), _("Item"), _("Description"), *_site_headings(answer), _("Quantity"), _("Unit")]
    header += requirement_headings + offer_headings

    rows = []
    for number, (entry, required) in enumerate(zip(bill, requirements, strict=True), 1):
        line = entry.line
        row: list[Cell] = [number, word(line.role), _describe_entry(entry)]
        row += [line.site_a, line.site_b, line.quantity, word(line.unit)]
        row += [required[heading] for heading in requirement_headings]
        row += [None] * len(offer_headings)
        rows.append(row)
    return DesignTable(_("Specifications"), header, rows, _write_quotation_preamble(answer))


def _list_requirements(line: BillLine) -> dict[str, Cell]:
    """By the heading of each one's column."""
    specification = present_specification(line.specification)
    return {
        _("Centre (MHz)"): in_mhz(specification.center_ghz),
        _("Passband (MHz)"): specification.passband_mhz,
        _("Rejects at ± (MHz)"): specification.reject_offset_mhz,
        _("Band from (MHz)"): in_mhz(specification.band_low_ghz),
        _("Band to (MHz)"): in_mhz(specification.band_high_ghz),
        _("Maximum loss (dB)"): specification.max_loss_db,
        _("Maximum loss, second port (dB)"): specification.standby_loss_db,
        _("Minimum isolation (dB)"): specification.min_isolation_db,
        _("Power (W)"): specification.power_w,
        _("Length (mm)"): specification.length_mm,
        _("Interface"): specification.interface,
    }


def _find_used_headings(requirements: list[dict[str, Cell]]) -> list[str]:
    """A column that would be empty for every line is left out."""
    if not requirements:
        return []
    used = []
    for heading in requirements[0]:
        if any(required[heading] is not None for required in requirements):
            used.append(heading)
    return used


def _describe_entry(entry: BillEntry) -> str | None:
    """None if it would only repeat the item's role."""
    item, line = entry.item, entry.line
    name = f"{line.manufacturer} {say(line.name)}".strip()
    if item.cut_for and isinstance(item.part, Line):
        if item.part.clamp_spacing_m:  # Its hangers can be counted, so they have a line of their own.
            return _("%s, in one length") % name
        return _("%s, in one length, with its hangers") % name
    return None if name == word(line.role) else name


def _write_quotation_preamble(answer: LinkAnswer) -> list[str]:
    facts = {"configuration": answer.configuration, "date": timezone.localdate().isoformat()}
    return [
        " · ".join(filter(None, (_("Request for quotation"), link_title(answer)))),
        _("Radio link, %(configuration)s. Date: %(date)s.") % facts,
        _("A maximum loss is for one piece, or one pass of a circulator. Please state the loss of what you offer."),
    ]
