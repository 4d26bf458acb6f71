"""Writes a table as CSV, JSON or XLSX."""

import csv
import io
import json
from random import Random
from typing import NamedTuple

import xlsxwriter

from benchmarks.files.tables import Cell, Row, Table


class Dialect(NamedTuple):
    name: str
    separator: str = ","
    decimal_mark: str = "."
    encoding: str = "utf-8"
    is_padded: bool = False  # Every row is as wide as the widest, as a spreadsheet saves it.


class WrittenFile(NamedTuple):
    ending: str
    format_name: str
    content: bytes


PLAIN = Dialect("CSV")
DIALECTS = [
    PLAIN,
    Dialect("padded CSV", encoding="utf-8-sig", is_padded=True),
    Dialect("CSV with semicolons", ";"),
    Dialect("CSV with decimal commas", ";", ",", is_padded=True),
    Dialect("CSV with quoted decimal commas", ",", ","),
    Dialect("TSV", "\t"),
    Dialect("UTF-16 TSV with decimal commas", "\t", ",", "utf-16", is_padded=True),
]
XLSX_SHARE = 0.1  # Each takes as long as ten other files.
JSON_SHARE = 0.2  # Of the tables that JSON can hold.


def _print_cell(cell: Cell, decimal_mark: str) -> str:
    if isinstance(cell, str):
        return cell
    return f"{cell:.10g}".replace(".", decimal_mark)


def write_csv(rows: list[Row], dialect: Dialect = PLAIN) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=dialect.separator)
    width = max(map(len, rows))
    for row in rows:
        cells = [_print_cell(cell, dialect.decimal_mark) for cell in row]
        if dialect.is_padded:
            cells += [""] * (width - len(cells))
        writer.writerow(cells)
    return text.getvalue().encode(dialect.encoding)


def write_xlsx(rows: list[Row]) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    return content.getvalue()


def _write_json(rows: list[Row]) -> bytes:
    header, *body = rows
    return json.dumps([dict(zip(header, row, strict=True)) for row in body]).encode()


def _fits_json(table: Table) -> bool:
    has_one_header_row = len(table.build_rows()) == table.height + 1
    headings = {column.heading for column in table.columns}
    return has_one_header_row and len(headings) == len(table.columns)


def write_in_any_format(table: Table, chance: Random) -> WrittenFile:
    rows = table.build_rows()
    if chance.random() < XLSX_SHARE:
        return WrittenFile("xlsx", "XLSX", write_xlsx(rows))
    if _fits_json(table) and chance.random() < JSON_SHARE:
        return WrittenFile("json", "JSON", _write_json(rows))
    dialect = chance.choice(DIALECTS)
    return WrittenFile("csv", dialect.name, write_csv(rows, dialect))
