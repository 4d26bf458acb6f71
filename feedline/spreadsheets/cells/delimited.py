"""CSV and its relatives."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from feedline import limits
from feedline.faults import Refusal
from feedline.i18n.text import Text
from feedline.spreadsheets.cells.oversize import cell_limit, row_limit, too_many_cells, too_many_columns, too_many_rows
from feedline.spreadsheets.cells.sheet import Row, Sheet
from feedline.spreadsheets.upload import Upload

SEPARATORS = "\t;|,"  # A tie goes to the earlier one, since commas also occur in numbers and prose.
LINE = re.compile(r"[^\r\n]++(?:\r\n?|\n)?|\r\n?|\n")
MOST_SEPARATORS = 50_000  # In one row. A spreadsheet may pad it to 16,384 cells, and a cell may hold more.
BETWEEN_PAIRS = re.compile(r"/[\d.]{1,20} ?[;|] ?[\d.]{1,20}(?=/)")  # One cell may hold "6034/6286; 6093/6345".
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
DECLARED_SEPARATOR = re.compile(r'([\r\n]*+)"?sep=([^\w"\r\n])"?[,;\t]*(?=[\r\n])', re.IGNORECASE)


def guard(text: str) -> str:
    """Puts an apostrophe before text that a spreadsheet would run as a formula. Reading takes it off again."""
    if text.lstrip("'").startswith(FORMULA_STARTS):
        return f"'{text}"
    return text


def _unguard(text: str) -> str:
    if text.startswith("'") and text.lstrip("'").startswith(FORMULA_STARTS):
        return text[1:]
    return text


def read(text: str, upload: Upload) -> Sheet:
    text = text.rstrip("\x1a\0")
    if "\0" in text:
        raise Refusal.of("file", "unreadable", Text("This is not a CSV, TSV, XLSX, XLS, ODS or JSON file."))
    if declared := DECLARED_SEPARATOR.match(text):
        blank_lines, separator = declared.groups()
        text = blank_lines + text[declared.end() :]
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
    lines = LINE.findall(text)
    if separator == ",":
        lines = list(map(_hide_decimal_commas, lines))
    try:
        widths = Counter(len(row) for row in islice(_reader(lines, separator, False), 200) if len(row) > 1)
    except csv.Error:
        return 0, 0
    return widths.total(), max(widths.values(), default=0)


def _hide_decimal_commas(line: str) -> str:
    """Beside another separator, a comma between digits is a decimal mark."""
    if re.search(r"[;\t|]", BETWEEN_PAIRS.sub("", line)):
        return re.sub(r"(?<=\d),(?=\d)", ".", line)
    return line


def _reader(lines: Iterable[str], separator: str, strict: bool) -> Any:
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _rows(text: str, separator: str, upload: Upload) -> list[Row]:
    rows: list[Row] = []
    line, limit = 1, row_limit(upload)
    if upload.limited and text.count("\n") + text.count("\r") > 40 * limit:
        raise too_many_rows()
    if text.count(separator) > cell_limit(upload):
        raise too_many_cells()
    separators = 0  # In the row that is being read, which may span lines.

    def lines() -> Iterator[str]:
        nonlocal separators
        for found in LINE.finditer(text):
            separators += text.count(separator, *found.span())
            if separators > MOST_SEPARATORS:
                raise too_many_columns()
            yield found[0]

    may_be_guarded = "'" in text
    reader = _reader(lines(), separator, True)
    try:
        for raw in reader:
            if "".join(raw[limits.FILE_COLUMNS :]).strip():
                raise too_many_columns()
            separators = 0
            cells = list(map(str.strip, raw[: limits.FILE_COLUMNS]))
            if may_be_guarded and "'" in "".join(cells):
                cells = list(map(_unguard, cells))
            if any(cells):
                rows.append((line, cells))
                if len(rows) > limit:
                    raise too_many_rows()
            line = reader.line_num + 1
    except csv.Error:
        message = Text("A quotation mark on this line is not closed properly, or a cell is far too long.")
        raise Refusal.of("file", "unreadable", message, line) from None
    return rows
