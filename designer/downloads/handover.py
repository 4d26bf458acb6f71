"""A design as tables for a spreadsheet, and as a command for the API."""

import json
import shlex
from collections.abc import Iterator, Sequence

from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import gettext as _

from calculations.design.answers import BillLine, LinkAnswer, LinkBudget, StationPath
from calculations.design.budget.rain import find_worst_rain
from calculations.design.inventory.catalog import Catalog
from calculations.design.link import Design
from calculations.design.request import LinkRequest
from calculations.design.warnings.order import sort_by_severity
from calculations.messages import in_words
from calculations.quotation.specifications import describe_ports, describe_specification, in_mhz
from designer.addresses import Link
from designer.downloads.quotation import tabulate_quotation
from designer.downloads.site_work import tabulate_if_cables, tabulate_installation, tabulate_path_planning
from designer.presenters.air import NO_GAS_LOSS, NO_RAIN_FADE, find_missing_reason
from designer.presenters.installation import describe_installation
from designer.presenters.levels import LevelTable, tabulate_levels
from designer.presenters.path_planning import tabulate_site_losses
from designer.presenters.wording import list_options, site_headings, word
from feedline.i18n.translation import say, uses_decimal_comma
from feedline.spreadsheets.printing import Cell, PrintedTable, Row, find_used_headings
from feedline.spreadsheets.writing import write_csv

NO_FIGURE = "–"  # For one that was asked for, where its Recommendation does not hold.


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


def build_tables(link: Link, design: Design, answer: LinkAnswer, catalog: Catalog, url: str) -> list[PrintedTable]:
    tables = [_tabulate_summary(link, design, answer, catalog, url), _tabulate_budget(_("Loss budget"), answer)]
    if answer.reverse:
        tables.append(_tabulate_budget(_("Return budget"), answer.reverse))
    if answer.paths:
        tables.append(_tabulate_paths(design, answer))
    tables.append(_tabulate_bill(answer))
    tables.append(tabulate_quotation(design, answer, catalog))
    levels = tabulate_levels(design)
    if levels and levels.air:
        tables.append(_tabulate_levels(levels))
    installation = describe_installation(catalog, design)
    if installation.if_cables:
        tables.append(tabulate_if_cables(installation.if_cables))
    if installation.runs or installation.receivers:
        tables.append(tabulate_installation(installation))
    tables.append(tabulate_path_planning(tabulate_site_losses(design)))
    return tables


def as_csv(tables: Sequence[PrintedTable]) -> bytes:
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


def _tabulate_summary(link: Link, design: Design, answer: LinkAnswer, catalog: Catalog, url: str) -> PrintedTable:
    rows: list[Row] = []
    for label, value in _list_headline_figures(answer):
        if value is not None:
            rows.append((label, _round_db(value)))
    rows += _list_air_rows(design, answer)
    rows += list_options(link, design.request, catalog)
    for warning in sort_by_severity(answer.warnings):
        rows.append((_("Warning"), in_words(warning.message)))
    rows.append((_("Catalog revision"), answer.catalog_revision))
    rows.append((_("Date"), timezone.localdate().isoformat()))
    rows.append(("URL", url))
    return PrintedTable(_("Summary"), [_("Item"), _("Value")], rows)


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


def _tabulate_levels(levels: LevelTable) -> PrintedTable:
    """Along each direction's weakest path that carries traffic."""
    rows: list[Row] = [[_("Frequency (MHz)"), *(in_mhz(profile.frequency_ghz) for profile in levels.profiles.values())]]
    for step in levels.steps:
        rows.append([f"{step.name} (dBm)", *map(_round_db, step.values)])
    for figure in levels.air:
        rows.append([figure.name, *map(_figure_or_dash, figure.values)])
    for reason in levels.missing_reasons:
        rows.append([reason, *[None] * len(levels.profiles)])
    return PrintedTable(_("Level"), [_("Weakest path that carries traffic"), *levels.profiles], rows)


def _tabulate_budget(name: str, budget: LinkBudget) -> PrintedTable:
    header = [_("Site"), _("Stage"), _("Part"), _("Quantity"), _("Unit")]
    header += [_("Unit loss (dB)"), _("Loss (dB)"), _("Basis"), _("Source")]
    rows = []
    for item in budget.items:
        row: list[Cell] = [item.site.upper(), say(item.label), item.part, item.quantity, word(item.unit)]
        row += [_round_db(item.unit_loss_db), _round_db(item.loss_db), word(item.basis), say(item.source)]
        rows.append(row)
    rows.append([None, _("Total"), None, None, None, None, _round_db(budget.total_loss_db)])
    return PrintedTable(name, header, rows)


def _tabulate_paths(design: Design, answer: LinkAnswer) -> PrintedTable:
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
    return PrintedTable(_("Channels"), header, rows)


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


def _tabulate_bill(answer: LinkAnswer) -> PrintedTable:
    further = [_list_further_cells(line) for line in answer.bill_of_materials]
    further_headings = find_used_headings(further)
    header = [_("Item"), _("Part"), _("Name"), _("Manufacturer"), *site_headings(answer)]
    header += [_("Quantity"), _("Unit"), _("Note"), _("Specification"), *further_headings]
    rows = []
    for line, cells in zip(answer.bill_of_materials, further, strict=True):
        row: list[Cell] = [word(line.role), line.part, say(line.name), say(line.manufacturer), line.site_a, line.site_b]
        row += [line.quantity, word(line.unit), say(line.note), describe_specification(line)]
        row += [cells[heading] for heading in further_headings]
        rows.append(row)
    return PrintedTable(_("Bill of materials"), header, rows)


def _list_further_cells(line: BillLine) -> dict[str, Cell]:
    return {_("Ports"): describe_ports(line), _("Part number"): line.part_number, _("Item code"): line.item_code}
