"""Sheets for people, which read and print well as they are."""

import textwrap
from collections.abc import Mapping, Sequence
from functools import lru_cache
from types import MappingProxyType
from typing import NamedTuple

import xlsxwriter
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from feedline.spreadsheets.writing import write_cell

Cell = str | float | None
Row = Sequence[Cell]

A3, A4 = 8, 9  # Excel's codes for the paper sizes.
NARROWEST, WIDEST = 9, 60  # Of a column, in characters.
# A printed page shrinks its table to fit. So the texts of a table that is wider than this wrap in narrower columns.
WIDEST_TABLE = 240
NARROWEST_WRAPPED = 24
MARGIN_INCHES = 0.4
LINE_POINTS = 15
BOXED = {"border": 1, "border_color": "#b8c1cc", "valign": "top", "text_wrap": True}
FIGURE = BOXED | {"align": "right", "indent": 1}  # The indent parts it from the text in the next column.


class PrintedTable(NamedTuple):
    name: str
    header: Row
    rows: Sequence[Row]
    preamble: Sequence[str] = ()  # Lines above the header, the first of them a title.
    number_formats: Mapping[Cell, str] = MappingProxyType({})  # By heading, in Excel's notation, such as 0.0.
    has_filter: bool = False  # Whether the header has buttons to sort and filter the rows.
    paper: int = A4


def find_used_headings(rows: Sequence[Mapping[str, Cell]]) -> list[str]:
    """A column that would be empty in every row is left out."""
    if not rows:
        return []
    used = []
    for heading in rows[0]:
        if any(row[heading] not in (None, "") for row in rows):
            used.append(heading)
    return used


def add_printed_sheet(book: xlsxwriter.Workbook, table: PrintedTable, title: str) -> Worksheet:
    """`title` heads each printed page. The rows are written in order, so the book may be one that streams them."""
    sheet = book.add_worksheet(table.name)
    widths = _measure_columns(table)
    for index, width in enumerate(widths):
        sheet.set_column(index, index, width)
    header_line = _write_preamble(book, sheet, table.preamble, widths)
    _write_table(book, sheet, table, header_line, widths)
    sheet.freeze_panes(header_line + 1, 0)
    if table.has_filter:
        sheet.autofilter(header_line, 0, header_line + len(table.rows), len(widths) - 1)
    sheet.set_paper(table.paper)
    _set_up_printing(sheet, title, header_line)
    return sheet


def _measure_columns(table: PrintedTable) -> list[int]:
    """A heading wraps between its words, so it needs room only for its longest word."""
    widths = []
    for index, heading in enumerate(table.header):
        cells = {row[index] for row in table.rows if index < len(row)}
        if heading in table.number_formats:  # It shows fewer digits than it holds.
            cells = {cell for cell in cells if isinstance(cell, str)}
        longest = max(len(str(cell or "")) for cell in [None, *cells, *str(heading).split()])
        widths.append(min(max(longest + 2, NARROWEST), WIDEST))
    while sum(widths) > WIDEST_TABLE and max(widths) > NARROWEST_WRAPPED:
        widths[widths.index(max(widths))] -= 1
    return widths


@lru_cache(maxsize=1000)
def _count_lines(text: str, width: int) -> int:
    """Not every spreadsheet program fits a row to its wrapped text on opening."""
    return max(1, len(textwrap.wrap(text, width - 1)))


def _measure_row(row: Row, widths: Sequence[int]) -> int:
    lines = 1
    for cell, width in zip(row, widths, strict=False):
        if isinstance(cell, str) and len(cell) >= width:
            lines = max(lines, _count_lines(cell, width))
    return LINE_POINTS * lines


def _write_preamble(book: xlsxwriter.Workbook, sheet: Worksheet, preamble: Sequence[str], widths: list[int]) -> int:
    """Returns the line on which the table starts."""
    if not preamble:
        return 0
    title, *others = preamble
    write_cell(sheet, 0, 0, title, book.add_format({"bold": True, "font_size": 14}))
    wrapped = book.add_format({"text_wrap": True, "valign": "top"})
    for line, words in enumerate(others, 1):
        lines = _count_lines(words, sum(widths))
        if lines == 1:  # It runs on over the empty cells beside it.
            write_cell(sheet, line, 0, words)
            continue
        sheet.set_row(line, LINE_POINTS * lines)
        if len(widths) > 1:
            sheet.merge_range(line, 0, line, len(widths) - 1, "", wrapped)
        write_cell(sheet, line, 0, words, wrapped)
    return len(preamble) + 1  # After a blank line.


def _write_table(
    book: xlsxwriter.Workbook, sheet: Worksheet, table: PrintedTable, header_line: int, widths: list[int]
) -> None:
    heading_format = book.add_format(BOXED | {"bold": True, "bg_color": "#e3eefa", "num_format": "@"})
    text_format = book.add_format(BOXED | {"num_format": "@"})
    figure_formats: list[Format] = []
    for heading in table.header:
        figure_formats.append(book.add_format(FIGURE | {"num_format": table.number_formats.get(heading, "General")}))

    header_points = _measure_row(table.header, widths)
    if table.has_filter:  # The buttons take a line.
        header_points += LINE_POINTS
    sheet.set_row(header_line, header_points)
    for index, heading in enumerate(table.header):
        write_cell(sheet, header_line, index, heading, heading_format)

    for line, row in enumerate(table.rows, header_line + 1):
        sheet.set_row(line, _measure_row(row, widths))
        for index, cell in enumerate(row):
            if cell is None or cell == "":
                sheet.write_blank(line, index, None, figure_formats[index])  # Gives it its border too.
            elif isinstance(cell, str):
                write_cell(sheet, line, index, cell, text_format)
            else:
                write_cell(sheet, line, index, cell, figure_formats[index])


def _set_up_printing(sheet: Worksheet, title: str, header_line: int) -> None:
    sheet.set_margins(left=MARGIN_INCHES, right=MARGIN_INCHES)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(header_line)
    sheet.set_header("&L " + title[:100].replace("&", "&&") + "&R&A")  # & starts a code, such as &A for the sheet.
    sheet.set_footer("&R&P / &N")
