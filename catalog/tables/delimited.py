"""CSV and its relatives."""

import csv
import io
import re
from collections import Counter
from itertools import islice
from typing import Any

from catalog.tables.sheet import Row, Sheet, Upload, row_limit, too_many_rows
from feedline.faults import Refusal
from feedline.text import Text

SEPARATORS = "\t;|,"  # A tie goes to the earlier one, since commas also occur in numbers and prose.
GUARDED = re.compile(r"'+[=+\-@\t\r]")


def guard(text: str) -> str:
    """Puts an apostrophe before text that a spreadsheet would run as a formula. Reading takes it off again."""
    return f"'{text}" if GUARDED.match(f"'{text}") else text


def read(text: str, upload: Upload) -> Sheet:
    text = text.rstrip("\x1a\0")
    if "\0" in text:
        raise Refusal.of("file", "unreadable", Text("This is not a CSV, TSV, XLSX, XLS, ODS or JSON file."))
    if declared := re.match(r'"?sep=([^\w"\r\n])"?[,;\t]*(?=[\r\n])', text, re.IGNORECASE):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(SEPARATORS, key=lambda candidate: _fit(text[:200_000], candidate))
    try:
        return Sheet(_rows(text, separator, upload), separator=separator)
    except Refusal as refusal:
        padding = re.compile(rf'" +(?={re.escape(separator)}|\r|$)', re.MULTILINE)
        if refusal.status != Refusal.status or not padding.search(text):
            raise
        return Sheet(_rows(padding.sub('"', text), separator, upload), separator=separator)


def _fit(text: str, separator: str) -> tuple[int, int]:
    """How many lines the separator splits, and how many of those into the same number of cells."""
    try:
        widths = Counter(len(row) for row in islice(_reader(text, separator, False), 200) if len(row) > 1)
    except csv.Error:
        return 0, 0
    return widths.total(), max(widths.values(), default=0)


def _reader(text: str, separator: str, strict: bool) -> Any:
    return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=strict)


def _rows(text: str, separator: str, upload: Upload) -> list[Row]:
    rows: list[Row] = []
    line, limit = 1, row_limit(upload)
    if upload.limited and text.count("\n") + text.count("\r") > 40 * limit:
        raise too_many_rows()
    reader = _reader(text, separator, True)
    try:
        for raw in reader:
            cells = [cell.strip() for cell in raw]
            if any(cells):
                rows.append((line, [cell[1:] if cell[:1] == "'" and GUARDED.match(cell) else cell for cell in cells]))
                if len(rows) > limit:
                    raise too_many_rows()
            line = reader.line_num + 1
    except csv.Error:
        message = Text("A quotation mark on this line is not closed properly, or a cell is far too long.")
        raise Refusal.of("file", "unreadable", message, line) from None
    return rows
