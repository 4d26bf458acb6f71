"""Tables to files. Text stays text: no spreadsheet will run it or take it for a date."""

import codecs
import csv
import io
import re
import tempfile
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain
from typing import Any

import orjson
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.format import Format
from xlsxwriter.utility import cell_autofit_width
from xlsxwriter.worksheet import Worksheet

from feedline.spreadsheets.cells.delimited import guard

Rows = Iterable[Sequence[Any]]
CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "json": "application/json",
}
MEASURED_ROWS = 100  # The first rows of a sheet, which set the widths of its columns.
NARROWEST_COLUMN_PIXELS = 64
WIDEST_COLUMN_PIXELS = 400
LARGEST_EXACT_INTEGER = 2**53  # A workbook's numbers are floats.
PROPERTIES_MEMBER = "docProps/core.xml"
DATE_PROPERTY = re.compile(rb"<dcterms:(created|modified)\b.*?</dcterms:\1>")


class _Exact(float):
    """XlsxWriter formats a number to 16 digits, and some need 17 to be read back the same."""

    def __format__(self, spec: str) -> str:
        return repr(float(self)).upper().removesuffix(".0")


def write_table(file_format: str, name: str, header: Sequence[str], rows: Rows, decimal_comma: bool = False) -> bytes:
    """CSV and JSON take one row at a time. XLSX holds the whole table in memory, which `write_xlsx` does not.

    The same table always gives the same bytes, so that an export keeps its ETag.
    """
    if file_format == "json":
        return _write_json(header, rows)
    table = chain([header], rows)
    if file_format == "xlsx":
        return _remove_dates(_write_xlsx_with_shared_strings(name, table))
    return write_csv(table, decimal_comma)


def _write_json(header: Sequence[str], rows: Rows) -> bytes:
    output = io.BytesIO()
    output.write(b"[\n")
    for index, row in enumerate(rows):
        if index:
            output.write(b",\n")
        output.write(orjson.dumps(dict(zip(header, row, strict=True))))
    output.write(b"\n]\n")
    return output.getvalue()


def write_csv(rows: Rows, decimal_comma: bool = False) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel garbles accents."""

    def format_cell(value: Any) -> Any:
        if isinstance(value, str):
            return guard(value)
        if isinstance(value, bool):
            return str(value).lower()
        if decimal_comma and isinstance(value, float):
            return str(value).replace(".", ",")
        return value

    output = io.BytesIO()
    output.write(codecs.BOM_UTF8)
    with io.TextIOWrapper(output, encoding="utf-8", newline="") as text:
        csv.writer(text, delimiter=";" if decimal_comma else ",").writerows(map(format_cell, row) for row in rows)
        text.flush()
        return output.getvalue()


def write_xlsx(sheets: Mapping[str, Rows]) -> bytes:
    """One sheet for each table, whose first row is its header. Rows wait in temporary files, not in memory.

    Each table is read to its end before the next is started. One with no rows is left out, unless it is the first.
    """
    output = io.BytesIO()
    with open_streamed_workbook(output) as book:
        for name, table in sheets.items():
            rows = iter(table)
            header = next(rows, None)
            if header is not None or not book.worksheets():
                add_streamed_sheet(book, name, chain([header or []], rows))
    return output.getvalue()


@contextmanager
def open_streamed_workbook(output: io.BytesIO) -> Iterator[xlsxwriter.Workbook]:
    """Its rows wait in temporary files, so each sheet must be written from the top down."""
    try:
        with (
            tempfile.TemporaryDirectory(prefix="feedline-") as folder,
            xlsxwriter.Workbook(output, {"constant_memory": True, "tmpdir": folder}) as book,
        ):
            yield book
    except FileCreateError as error:
        raise error.args[0] from None  # The OSError, by which a full disk is recognised.


def add_streamed_sheet(
    book: xlsxwriter.Workbook, name: str, rows: Rows, comments: Mapping[int, str] | None = None
) -> None:
    """The first row is its header. `comments` go on its headings, by their columns."""
    writer = _TableWriter(book, name)
    for column, comment in (comments or {}).items():
        writer.sheet.write_comment(0, column, comment)
    widths: dict[int, int] = {}
    for line, row in enumerate(rows):
        writer.write_row(line, row)
        if line < MEASURED_ROWS:
            _widen_columns(widths, row)
    for column, pixels in widths.items():
        writer.sheet.set_column_pixels(column, column, min(pixels, WIDEST_COLUMN_PIXELS))


def _widen_columns(widths: dict[int, int], row: Sequence[Any]) -> None:
    for column, value in enumerate(row):
        if value is not None:
            widths[column] = max(widths.get(column, NARROWEST_COLUMN_PIXELS), cell_autofit_width(str(value)))


def _write_xlsx_with_shared_strings(name: str, rows: Rows) -> bytes:
    """The form of a catalog export, by which an untouched one is recognised when it is imported."""
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        writer = _TableWriter(book, name)
        for line, row in enumerate(rows):
            writer.write_row(line, row)
        writer.sheet.autofit(WIDEST_COLUMN_PIXELS)
    return output.getvalue()


def _remove_dates(workbook: bytes) -> bytes:
    """Without the times of creation and change. The format makes them optional, but XlsxWriter always writes them."""
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as dated, zipfile.ZipFile(output, "w") as undated:
        for member in dated.infolist():
            content = dated.read(member)
            if member.filename == PROPERTIES_MEMBER:
                content = DATE_PROPERTY.sub(b"", content)
            undated.writestr(member, content)
    return output.getvalue()


class _TableWriter:
    """A new sheet, with a bold header that stays in view."""

    def __init__(self, book: xlsxwriter.Workbook, name: str) -> None:
        self.header_format = book.add_format({"bold": True})
        self.text_format = book.add_format({"num_format": "@"})
        self.sheet = book.add_worksheet(name)
        self.sheet.freeze_panes(1, 0)

    def write_row(self, line: int, row: Sequence[Any]) -> None:
        text_format = self.text_format if line else self.header_format
        for column, value in enumerate(row):
            if value is None or value == "":
                continue
            write_cell(self.sheet, line, column, value, text_format if isinstance(value, str) else None)


def write_cell(sheet: Worksheet, row: int, column: int, value: object, cell_format: Format | None = None) -> None:
    """Text as text and a figure as a number, whatever they look like."""
    if isinstance(value, float):
        sheet.write_number(row, column, _Exact(value), cell_format)
    elif isinstance(value, str) and value.startswith("<r>") and value.endswith("</r>"):
        # XlsxWriter would store such a string unescaped, as the markup of rich text.
        sheet.write_rich_string(row, column, value[0], value[1], value[2:], *filter(None, [cell_format]))
    elif isinstance(value, str) and value:
        sheet.write_string(row, column, value, cell_format)
    elif type(value) is not int:
        sheet.write(row, column, value, cell_format)
    elif abs(value) <= LARGEST_EXACT_INTEGER:
        sheet.write_number(row, column, value, cell_format)
    else:
        sheet.write_string(row, column, str(value), cell_format)
