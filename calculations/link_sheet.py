"""A spreadsheet of links in, a spreadsheet of parts and losses out."""

import math
import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from calculations.batch import LinkResult, deadline, result_of
from calculations.design.request import OPTIONS
from calculations.labels import CHOICES, LABELS, NAMED_PARTS
from calculations.snapshot import current
from catalog.tables.columns import Table, field_headers
from catalog.tables.fields import Field, by_spelling
from catalog.tables.numbers import squash
from catalog.tables.reading import read_sheet
from catalog.tables.sheet import Upload, empty_file
from catalog.tables.vocabulary import Vocabulary
from catalog.tables.writing import write_table
from feedline import limits
from feedline.faults import Fault, Refusal, TooLarge
from feedline.text import Text
from feedline.translation import placed, say

ECHOED = ["frequency_ghz", "configuration", "length_a_m", "length_b_m"]
RESULTS = [
    "feeder",
    "filter",
    "circulator",
    "total_loss_db",
    "feeder_loss_db",
    "branching_loss_db",
    "accessory_loss_db",
    "reverse_total_loss_db",
    "has_estimate",
]
HEADER = ["line", "id", *ECHOED, *RESULTS, "warnings", "errors", "catalog_revision"]
ALIASES = {
    "frequency_ghz": ["freq"],
    "configuration": ["config"],
    "length_a_m": ["comprimento a"],
    "length_b_m": ["comprimento b"],
}
ACCESSORY = re.compile(r"(?:([0-9]{1,6}) ?[x×] )?(\S+)(?: at ([ab]))?")


@dataclass
class PlannedFile:
    content: bytes
    links: int
    refused: int
    warnings: list[Fault]


@cache
def vocabulary() -> Vocabulary:
    fields = [Field("id", str, aliases=["link", "name", "enlace", "nome"])]
    for name, option in OPTIONS.items():
        kind = option.kind if option.kind in (float, bool) else str
        choices = by_spelling(CHOICES.get(name, {}).items())
        fields.append(Field(name, kind, LABELS[name], choices, ALIASES.get(name, [])))
    return Vocabulary(fields)


def plan_file(upload: Upload, file_format: str, decimal_comma: bool = False) -> PlannedFile:
    """Each row of the result is the batch's answer to that row, or its errors."""
    if not (
        sheet := read_sheet(
            upload, lambda sheet: field_headers(sheet, upload, vocabulary(), {"frequency_ghz"}), "links"
        )
    ).rows:
        raise empty_file()
    table = Table.under_header(sheet, upload, vocabulary(), {"frequency_ghz"})
    if upload.limited and len(table.rows) > limits.BATCH_LINKS:
        raise TooLarge.of(
            "file", "too_large", Text("The file has more than the limit of {limit} links.", limit=limits.BATCH_LINKS)
        )
    # An ignored column may be a misspelt length, so every row that is affected says so.
    ignored = (
        [say(Text("These columns were ignored: {names}.", names=", ".join(table.ignored)))] if table.ignored else []
    )
    catalog, rows, refused = current(), [], 0
    until = deadline() if upload.limited else math.inf
    for line, cells, faults in table.records():
        link = {name: _as_sent(name, value) for name, value in cells.items() if value is not None}
        result = (
            LinkResult.refused(link.get("id"), Refusal(faults)) if faults else result_of(catalog, dict(link), until)
        )
        refused += bool(result.errors)
        rows.append(
            [
                line,
                *(value if isinstance(value := link.get(name), str | float) else None for name in ("id", *ECHOED)),
                *(getattr(result, name) for name in RESULTS),
                " ".join([*(say(warning.message) for warning in result.warnings), *ignored]),
                " ".join(placed(table.locate(fault, 0)) for fault in result.errors),
                catalog.revision,
            ]
        )
    return PlannedFile(
        write_table(file_format, "links", HEADER, rows, decimal_comma), len(rows), refused, table.warnings
    )


def _as_sent(name: str, value: Any) -> Any:
    """A cell as the API would be sent it."""
    if not isinstance(value, str):
        return value
    pieces = [" ".join(piece.split()) for piece in re.split(r"[,;|]", value.lower()) if piece.strip()]
    if name == "feeder_kinds":
        choices = vocabulary().fields[name].choices
        return [choices.get(squash(word), word) for piece in pieces for word in piece.split()]
    if name == "accessories":
        found = [(piece, ACCESSORY.fullmatch(piece)) for piece in pieces]
        return [
            {"slug": m[2], "quantity": int(m[1] or 1), "site": m[3]} if m else {"slug": piece} for piece, m in found
        ]
    return value.lower() if name in NAMED_PARTS else value
