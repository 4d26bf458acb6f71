"""A design as tables for a spreadsheet, and as a command for the API."""

import json
import shlex
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from calculations.design.answers import LinkAnswer, LinkBudget
from catalog.tables.writing import write_csv, write_xlsx
from designer.forms import Link
from designer.wording import options_of, word
from feedline.translation import say, uses_decimal_comma

Table = list[list[Any]]


def curl_command(link: Link, url: str, needs_token: bool) -> str:
    headers = "-H 'Content-Type: application/json'" + ' -H "Authorization: Bearer $TOKEN"' * needs_token
    return f"curl {shlex.quote(url)} \\\n  {headers} \\\n  -d {shlex.quote(json.dumps(link))}"


def design_file(file_format: str, link: Link, answer: LinkAnswer, url: str) -> bytes:
    """A sheet for each table or, in CSV, one table after another."""
    tables = {_("Summary"): _summary(link, answer, url), _("Loss budget"): _budget(answer)}
    if answer.reverse:
        tables[_("Return budget")] = _budget(answer.reverse)
    if answer.paths:
        tables[_("Channels")] = _paths(answer)
    tables[_("Bill of materials")] = _bill(answer)
    if file_format == "xlsx":
        return write_xlsx(tables)
    return write_csv((row for title, table in tables.items() for row in ([title], *table, [])), uses_decimal_comma())


def _db(value: float) -> float:
    """Enough places that the items add up to the total as a spreadsheet shows it."""
    return round(value, 6)


def _summary(link: Link, answer: LinkAnswer, url: str) -> Table:
    return [
        [_("Item"), _("Value")],
        [_("Total loss (dB)"), _db(answer.total_loss_db)],
        *([[_("Power at the antenna (dBm)"), _db(power)]] if (power := answer.antenna_power_dbm) is not None else []),
        *([_("Warning"), say(warning.message)] for warning in answer.warnings),
        *([label, value] for label, value in options_of(link, answer)),
        [_("Catalog revision"), answer.catalog_revision],
        [_("Date"), timezone.localdate().isoformat()],
        ["URL", url],
    ]


def _budget(budget: LinkBudget) -> Table:
    return [
        [
            _("Site"),
            _("Stage"),
            _("Part"),
            _("Quantity"),
            _("Unit"),
            _("Unit loss (dB)"),
            _("Loss (dB)"),
            _("Basis"),
            _("Source"),
        ],
        *(
            [
                i.site.upper(),
                say(i.label),
                i.part,
                i.quantity,
                word(i.unit),
                _db(i.unit_loss_db),
                _db(i.loss_db),
                word(i.basis),
                say(i.source),
            ]
            for i in budget.items
        ),
        [None, _("Total"), None, None, None, None, _db(budget.total_loss_db)],
    ]


def _paths(budget: LinkBudget) -> Table:
    return [
        [_("Path"), _("Polarisation"), _("Site A"), _("Site B"), _("Branching (dB)"), _("Total (dB)")],
        *(
            [
                say(p.name),
                p.polarization,
                *map(_db, (p.site_a_loss_db, p.site_b_loss_db, p.branching_loss_db, p.total_loss_db)),
            ]
            for p in budget.paths
        ),
    ]


def _bill(answer: LinkAnswer) -> Table:
    return [
        [
            _("Item"),
            _("Part"),
            _("Name"),
            _("Manufacturer"),
            _("Site A"),
            _("Site B"),
            _("Quantity"),
            _("Unit"),
            _("Note"),
        ],
        *(
            [
                word(b.role),
                b.part,
                say(b.name),
                b.manufacturer,
                b.site_a,
                b.site_b,
                b.quantity,
                word(b.unit),
                say(b.note),
            ]
            for b in answer.bill_of_materials
        ),
    ]
