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
from calculations.design.request import LinkRequest
from calculations.design.warnings.order import sort_by_severity
from designer.addresses import Link
from designer.presenters.air import NO_GAS_LOSS, NO_RAIN_FADE, find_missing_reason, find_worst_rain
from designer.presenters.levels import LevelTable, tabulate_levels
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

NO_FIGURE = "–"  # For one that was asked for, where its Recommendation does not hold.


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
    name = link.get("name") or f"{link.get('name_a', '')} {link.get('name_b', '')}"
    slug = slugify(name, allow_unicode=True)[:60]
    return "-".join(filter(None, ("feedline", slug, _name_band(link), configuration)))


def _name_band(link: Link) -> str:
    if "channel_plan" in link:
        return link["channel_plan"]
    if "frequency_pairs" in link:
        first_pair = link["frequency_pairs"][0]
        return f"{first_pair['go_mhz']:.10g}MHz"
    return f"{link['frequency_ghz']:g}GHz"


def build_tables(link: Link, design: Design, answer: LinkAnswer, catalog: Catalog, url: str) -> list[DesignTable]:
    tables = [_tabulate_summary(link, design, answer, catalog, url), _tabulate_budget(_("Loss budget"), answer)]
    if answer.reverse:
        tables.append(_tabulate_budget(_("Return budget"), answer.reverse))
    if answer.paths:
        tables.append(_tabulate_paths(design, answer))
    tables.append(_tabulate_bill(answer))
    tables.append(_tabulate_specifications(design, answer, catalog))
    levels = tabulate_levels(design)
    if levels and levels.air:
        tables.append(_tabulate_levels(levels))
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


def _figure_or_dash(value_db: float | None) -> Cell:
    return NO_FIGURE if value_db is None else _round_db(value_db)


def _tabulate_summary(link: Link, design: Design, answer: LinkAnswer, catalog: Catalog, url: str) -> DesignTable:
    rows: list[Row] = []
    for label, value in _list_headline_figures(answer):
        if value is not None:
            rows.append((label, _round_db(value)))
    rows += _list_air_rows(design, answer)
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


def _list_air_rows(design: Design, answer: LinkAnswer) -> Iterator[Row]:
    """The figures for gases and rain that the request asks for. One that is not given has its reason."""
    if not answer.level:
        return
    if design.request.gases:
        reason = find_missing_reason(design, NO_GAS_LOSS)
        yield _make_air_row(_("Gas loss, A to B (dB)"), answer.level.gas_loss_db, reason)
        if answer.reverse and answer.reverse.level:
            yield _make_air_row(_("Gas loss, B to A (dB)"), answer.reverse.level.gas_loss_db, reason)
    if design.request.rain_rate_mm_per_h is not None:
        rain = find_worst_rain(design.budgets)
        yield _make_air_row(_("Greatest rain fade (dB)"), rain.fade_db, find_missing_reason(design, NO_RAIN_FADE))
        if rain.margin_db is not None:
            yield _("Least margin in rain (dB)"), _round_db(rain.margin_db)


def _make_air_row(label: str, value_db: float | None, reason_if_missing: str) -> Row:
    if value_db is None:
        return label, f"{NO_FIGURE} ({reason_if_missing})"
    return label, _round_db(value_db)


def _tabulate_levels(levels: LevelTable) -> DesignTable:
    """Along each direction's weakest path that carries traffic."""
    rows: list[Row] = [[_("Frequency (MHz)"), *(in_mhz(profile.frequency_ghz) for profile in levels.profiles.values())]]
    for step in levels.steps:
        rows.append([f"{step.name} (dBm)", *map(_round_db, step.values)])
    for figure in levels.air:
        rows.append([figure.name, *map(_figure_or_dash, figure.values)])
    for reason in levels.missing_reasons:
        rows.append([reason, *[None] * len(levels.profiles)])
    return DesignTable(_("Level"), [_("Weakest path that carries traffic"), *levels.profiles], rows)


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


def _tabulate_paths(design: Design, answer: LinkAnswer) -> DesignTable:
    request = design.request
    header = [_("Path"), _("Polarisation"), _("Site A"), _("Site B"), _("Branching (dB)"), _("Total (dB)")]
    header += [_("Direction"), _("Frequency (MHz)")]
    if answer.level:
        header += ["EIRP (dBm)", _("Free-space loss (dB)"), _("Received level (dBm)"), _("Fade margin (dB)")]
        if request.rain_rate_mm_per_h is not None:
            header.append(_("Rain fade (dB)"))
        if request.gases:
            header.append(_("Gas loss (dB)"))
    rows = [_make_path_row(request, "A → B", path) for path in answer.paths]
    if answer.reverse:
        rows += [_make_path_row(request, "B → A", path) for path in answer.reverse.paths]
    return DesignTable(_("Channels"), header, rows)


def _make_path_row(request: LinkRequest, direction: str, path: StationPath) -> Row:
    losses_db = path.site_a_loss_db, path.site_b_loss_db, path.branching_loss_db, path.total_loss_db
    row = [say(path.name), path.polarization, *map(_round_db, losses_db), direction, in_mhz(path.frequency_ghz)]
    level = path.level
    if level:
        figures = level.eirp_dbm, level.free_space_loss_db, level.received_level_dbm, level.fade_margin_db
        row += map(_round_db, figures)
        if request.rain_rate_mm_per_h is not None:
            row.append(_figure_or_dash(level.rain_fade_db))
        if request.gases:
            row.append(_figure_or_dash(level.gas_loss_db))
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


def _tabulate_specifications(design: Design, answer: LinkAnswer, catalog: Catalog) -> DesignTable:
    """The whole bill as a request for quotation. It holds nothing that a supplier should not see."""
    bill = build_bill(catalog, design.outline, design.parts)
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
    return DesignTable(_("Specifications"), header, rows, _write_quotation_preamble(answer, design.request.one_way))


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


def _write_quotation_preamble(answer: LinkAnswer, is_one_way: bool) -> list[str]:
    facts = {"configuration": answer.configuration, "date": timezone.localdate().isoformat()}
    subject = _("Radio link, %(configuration)s. Date: %(date)s.")
    if is_one_way:
        subject = _("One-way radio link, %(configuration)s. Date: %(date)s.")
    return [
        " · ".join(filter(None, (_("Request for quotation"), link_title(answer)))),
        subject % facts,
        _("A maximum loss is for one piece, or one pass of a circulator. Please state the loss of what you offer."),
    ]
