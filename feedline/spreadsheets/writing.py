"""Tables to files. Text stays text: no spreadsheet will run it or take it for a date."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import orjson
import xlsxwriter
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from feedline.spreadsheets.cells.delimited import guard

Rows = Iterable[Sequence[Any]]
CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "json": "application/json",
}


class _Exact(float):
    """XlsxWriter formats a number to 16 digits, and some need 17 to be read back the same."""

    def __format__(self, spec: str) -> str:
        return repr(float(self)).upper().removesuffix(".0")


def write_table(file_format: str, name: str, header: Sequence[str], rows: Rows, decimal_comma: bool = False) -> bytes:
    if file_format == "json":
        lines = b",\n".join(orjson.dumps(dict(zip(header, row, strict=True))) for row in rows)
        return b"[\n" + lines + b"\n]\n"
    table = [header, *rows]
    return write_xlsx({name: table}) if file_format == "xlsx" else write_csv(table, decimal_comma)


def write_csv(rows: Rows, decimal_comma: bool = False) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel garbles accents."""

    def cell(value: Any) -> Any:
        if isinstance(value, bool):
            return str(value).lower()
        if isinstance(value, float) and decimal_comma:
            return str(value).replace(".", ",")
        return guard(value) if isinstance(value, str) else value

    text = io.StringIO()
    csv.writer(text, delimiter=";" if decimal_comma else ",").writerows(map(cell, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def write_xlsx(sheets: Mapping[str, Rows]) -> bytes:
    """One sheet for each table, whose first row is its header."""
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        bold, as_text = book.add_format({"bold": True}), book.add_format({"num_format": "@"})
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            sheet.freeze_panes(1, 0)
            for line, row in enumerate(rows):
                for index, value in enumerate(row):
                    if value not in (None, ""):
                        write_cell(
                            sheet, line, index, value, (as_text if line else bold) if isinstance(value, str) else None
                        )
            sheet.autofit(400)
    return output.getvalue()


def write_cell(sheet: Worksheet, row: int, column: int, value: object, cell_format: Format | None = None) -> None:
    """Text as text and a figure as a number, whatever they look like."""
    if isinstance(value, float):
        sheet.write_number(row, column, _Exact(value), cell_format)
    elif isinstance(value, str) and value.startswith("<r>") and value.endswith("</r>"):
        # XlsxWriter would store such a string unescaped, as the markup of rich text.
        sheet.write_rich_string(row, column, value[0], value[1], value[2:], *filter(None, [cell_format]))
    elif isinstance(value, str) and value:
        sheet.write_string(row, column, value, cell_format)
    else:
        sheet.write(row, column, value, cell_format)
