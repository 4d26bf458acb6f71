"""A design's tables as a workbook that reads and prints well as it is."""

import io
import textwrap
from collections.abc import Sequence
from typing import NamedTuple

import xlsxwriter
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from designer.downloads.tables import Cell, DesignTable, Row
from feedline.spreadsheets.writing import write_cell

A4 = 9  # Excel's code for the paper size.
NARROWEST, WIDEST = 9, 60  # In characters.
LINE_POINTS = 15


class CellFormats(NamedTuple):
    title: Format
    preamble: Format
    heading: Format
    text: Format
    figure: Format


def _add_formats(book: xlsxwriter.Workbook) -> CellFormats:
    boxed = {"border": 1, "border_color": "#b8c1cc", "valign": "top", "text_wrap": True}
    return CellFormats(
        title=book.add_format({"bold": True, "font_size": 14}),
        preamble=book.add_format(),
        heading=book.add_format(boxed | {"bold": True, "bg_color": "#e3eefa", "num_format": "@"}),
        text=book.add_format(boxed | {"num_format": "@"}),
        figure=book.add_format(boxed),
    )


def _length(cell: Cell) -> int:
    return 0 if cell is None else len(str(cell))


def _column_widths(table: DesignTable) -> list[int]:
    """A heading wraps between its words, so it needs room only for its longest word."""
    widths = []
    for index, heading in enumerate(table.header):
        cells = [row[index] for row in table.rows if index < len(row)]
        longest = max(map(_length, [*cells, *str(heading).split()]))
        widths.append(min(max(longest + 2, NARROWEST), WIDEST))
    return widths


def _row_height(row: Row, widths: Sequence[int]) -> int:
    """Not every spreadsheet program fits a row to its wrapped text on opening."""
    lines = (len(textwrap.wrap(str(cell or ""), width - 1)) for cell, width in zip(row, widths, strict=False))
    return LINE_POINTS * max(1, *lines)


def _set_up_printing(sheet: Worksheet, title: str, header_line: int) -> None:
    sheet.set_paper(A4)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(header_line)
    sheet.set_header("&L " + title[:100].replace("&", "&&") + "&R&A")  # & starts a code, such as &A for the sheet.
    sheet.set_footer("&R&P / &N")


def _write_preamble(sheet: Worksheet, preamble: Sequence[str], formats: CellFormats) -> int:
    """Returns the line on which the table starts."""
    if not preamble:
        return 0
    title, *others = preamble
    write_cell(sheet, 0, 0, title, formats.title)
    for line, words in enumerate(others, 1):
        write_cell(sheet, line, 0, words, formats.preamble)
    return len(preamble) + 1  # After a blank line.


def _cell_format(cell: Cell, is_heading: bool, formats: CellFormats) -> Format:
    if is_heading:
        return formats.heading
    return formats.text if isinstance(cell, str) else formats.figure


def _write_table(sheet: Worksheet, table: DesignTable, header_line: int, formats: CellFormats) -> None:
    widths = _column_widths(table)
    for line, row in enumerate([table.header, *table.rows], header_line):
        sheet.set_row(line, _row_height(row, widths))
        for index, cell in enumerate(row):
            sheet.write_blank(line, index, None, formats.figure)  # Gives an empty cell its border too.
            write_cell(sheet, line, index, cell, _cell_format(cell, line == header_line, formats))
    for index, width in enumerate(widths):
        sheet.set_column(index, index, width)
    sheet.freeze_panes(header_line + 1, 0)


def as_xlsx(tables: Sequence[DesignTable], title: str) -> bytes:
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        book.set_properties({"title": title})
        formats = _add_formats(book)
        for table in tables:
            sheet = book.add_worksheet(table.name)
            header_line = _write_preamble(sheet, table.preamble, formats)
            _write_table(sheet, table, header_line, formats)
            _set_up_printing(sheet, title, header_line)
    return output.getvalue()
