"""A design as tables for a spreadsheet, and as a command for the API."""

import json
import shlex
from collections.abc import Sequence
from typing import NamedTuple

from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import gettext as _

from calculations.design.answers import BillLine, LinkAnswer, LinkBudget, Specification, StationPath
from calculations.design.inventory.catalog import Catalog
from calculations.design.warnings import severity
from designer.addresses import Link
from designer.presenters.messages import in_words
from designer.presenters.wording import in_mhz, options_of, specified, title_of, word
from feedline.i18n.translation import say, uses_decimal_comma
from feedline.spreadsheets.writing import write_csv

Cell = str | float | None
Row = Sequence[Cell]


class Table(NamedTuple):
    name: str
    header: Row
    rows: Sequence[Row]
    preamble: Sequence[str] = ()  # Lines above the header, the first of them a title.


def curl_command(link: Link, url: str, needs_token: bool) -> str:
    headers = "-H 'Content-Type: application/json'" + ' -H "Authorization: Bearer $TOKEN"' * needs_token
    return f"curl {shlex.quote(url)} \\\n  {headers} \\\n  -d {shlex.quote(json.dumps(link, ensure_ascii=False))}"


def file_stem(link: Link, configuration: str) -> str:
    band = link.get("channel_plan") or f"{link['frequency_ghz']:g}GHz"
    name = link.get("name") or " ".join(link.get(site, "") for site in ("name_a", "name_b"))
    return "-".join(filter(None, ("feedline", slugify(name, allow_unicode=True)[:60], band, configuration)))


def tables_of(link: Link, answer: LinkAnswer, catalog: Catalog, url: str) -> list[Table]:
    tables = [_summary(link, answer, catalog, url), _budget(_("Loss budget"), answer)]
    if answer.reverse:
        tables.append(_budget(_("Return budget"), answer.reverse))
    if answer.paths:
        tables.append(_paths(answer))
    return [*tables, _bill(answer), _specifications(answer)]


def as_csv(tables: Sequence[Table]) -> bytes:
    """One table after another, each under its name."""
    rows = (row for t in tables for row in ([t.name], *([line] for line in t.preamble), t.header, *t.rows, []))
    return write_csv(rows, uses_decimal_comma())


def _db(value: float | None) -> float | None:
    """Enough places that the items add up to the total as a spreadsheet shows it."""
    return None if value is None else round(value, 6)


def _summary(link: Link, answer: LinkAnswer, catalog: Catalog, url: str) -> Table:
    back = answer.reverse
    level, level_back = answer.level, back.level if back else None
    figures: list[tuple[str, float | None]] = [
        (_("Total loss (dB)"), answer.total_loss_db),
        (_("Of which estimated (dB)"), answer.estimated_loss_db),
        (_("Total loss, B to A (dB)"), back.total_loss_db if back else None),
        (_("Power at the antenna (dBm)"), answer.antenna_power_dbm),
        (_("Received level at B (dBm)"), level.received_level_dbm if level else None),
        (_("Fade margin at B (dB)"), level.fade_margin_db if level else None),
        (_("Received level at A (dBm)"), level_back.received_level_dbm if level_back else None),
        (_("Fade margin at A (dB)"), level_back.fade_margin_db if level_back else None),
    ]
    rows: list[Row] = [
        *((label, _db(value)) for label, value in figures if value is not None),
        *options_of(link, answer, catalog),
        *((_("Warning"), in_words(warning.message)) for warning in severity.sort_by_severity(answer.warnings)),
        (_("Catalog revision"), answer.catalog_revision),
        (_("Date"), timezone.localdate().isoformat()),
        ("URL", url),
    ]
    return Table(_("Summary"), [_("Item"), _("Value")], rows)


def _budget(name: str, budget: LinkBudget) -> Table:
    what = [_("Site"), _("Stage"), _("Part"), _("Quantity"), _("Unit")]
    header = [*what, _("Unit loss (dB)"), _("Loss (dB)"), _("Basis"), _("Source")]
    rows: list[Row] = [
        (
            *(item.site.upper(), say(item.label), item.part, item.quantity, word(item.unit)),
            *(_db(item.unit_loss_db), _db(item.loss_db), word(item.basis), say(item.source)),
        )
        for item in budget.items
    ]
    return Table(name, header, [*rows, [None, _("Total"), None, None, None, None, _db(budget.total_loss_db)]])


def _paths(answer: LinkAnswer) -> Table:
    header = [_("Path"), _("Polarisation"), _("Site A"), _("Site B"), _("Branching (dB)"), _("Total (dB)")]
    header += [_("Direction"), _("Frequency (MHz)")]
    if answer.level:
        header += ["EIRP (dBm)", _("Free-space loss (dB)"), _("Received level (dBm)"), _("Fade margin (dB)")]

    def row(direction: str, path: StationPath) -> Row:
        losses = path.site_a_loss_db, path.site_b_loss_db, path.branching_loss_db, path.total_loss_db
        cells = [say(path.name), path.polarization, *map(_db, losses), direction, in_mhz(path.frequency_ghz)]
        if level := path.level:
            cells += map(
                _db, (level.eirp_dbm, level.free_space_loss_db, level.received_level_dbm, level.fade_margin_db)
            )
        return cells

    back = answer.reverse.paths if answer.reverse else []
    return Table(_("Channels"), header, [*(row("A → B", p) for p in answer.paths), *(row("B → A", p) for p in back)])


def _site_headings(answer: LinkAnswer) -> list[str]:
    sites = (_("Site A"), answer.name_a), (_("Site B"), answer.name_b)
    return [f"{site}: {name}" if name else site for site, name in sites]


def _bill(answer: LinkAnswer) -> Table:
    what = [_("Item"), _("Part"), _("Name"), _("Manufacturer")]
    header = [*what, *_site_headings(answer), _("Quantity"), _("Unit"), _("Note"), _("Specification")]
    rows = [
        (
            *(word(line.role), line.part, say(line.name), line.manufacturer, line.site_a, line.site_b),
            *(line.quantity, word(line.unit), say(line.note), specified(line.specification)),
        )
        for line in answer.bill_of_materials
    ]
    return Table(_("Bill of materials"), header, rows)


def _requirements(line: BillLine) -> dict[str, Cell]:
    s = line.specification or Specification()
    return {
        _("Centre (MHz)"): in_mhz(s.center_ghz),
        _("Passband (MHz)"): s.passband_mhz,
        _("Rejects at ± (MHz)"): s.reject_offset_mhz,
        _("Band from (MHz)"): in_mhz(s.band_low_ghz),
        _("Band to (MHz)"): in_mhz(s.band_high_ghz),
        _("Maximum loss (dB)"): s.max_loss_db and round(s.max_loss_db, 3),
        _("Maximum loss, second port (dB)"): s.standby_loss_db,
        _("Minimum isolation (dB)"): s.min_isolation_db,
        _("Power (W)"): s.power_w and float(f"{s.power_w:.3g}"),
        _("Length (mm)"): s.length_mm,
        _("Interface"): s.interface and say(s.interface),
    }


def _description(line: BillLine, bill: Sequence[BillLine]) -> str | None:
    name = f"{line.manufacturer} {say(line.name)}".strip()
    for_it = {other.role for other in bill if other.specification and other.specification.interface == line.name}
    if "grounding_kit" in for_it:  # A run with its terminations. Hangers are counted only if their spacing is known.
        return (_("%s, in one length") if "hanger" in for_it else _("%s, in one length, with its hangers")) % name
    return None if name == word(line.role) else name


def _specifications(answer: LinkAnswer) -> Table:
    """The whole bill as a request for quotation. It holds nothing that a supplier should not see."""
    bill = answer.bill_of_materials
    requirements = [_requirements(line) for line in bill]
    used = [name for name in (requirements[0] if bill else ()) if any(row[name] is not None for row in requirements)]
    what = [_("No."), _("Item"), _("Description"), *_site_headings(answer), _("Quantity"), _("Unit")]
    rejection = [_("Rejection offered (dB)")] if _("Rejects at ± (MHz)") in used else []
    offer = [_("Part offered"), _("Loss offered (dB)"), *rejection, _("Unit price"), _("Lead time")]
    rows = [
        (
            *(number, word(line.role), _description(line, bill)),
            *(line.site_a, line.site_b, line.quantity, word(line.unit), *(required[name] for name in used)),
            *[None] * len(offer),
        )
        for number, (line, required) in enumerate(zip(bill, requirements, strict=True), 1)
    ]
    preamble = [
        " · ".join(filter(None, (_("Request for quotation"), title_of(answer)))),
        _("Radio link, %(configuration)s. Date: %(date)s.")
        % {"configuration": answer.configuration, "date": timezone.localdate().isoformat()},
        _("A maximum loss is for one piece, or one pass of a circulator. Please state the loss of what you offer."),
    ]
    return Table(_("Specifications"), [*what, *used, *offer], rows, preamble)
