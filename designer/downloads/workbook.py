"""A design's tables as a workbook that reads and prints well as it is."""

import io
import textwrap
from collections.abc import Sequence

import xlsxwriter
from xlsxwriter.worksheet import Worksheet

from designer.downloads.handover import Cell, Row, Table
from feedline.spreadsheets.writing import write_cell

A4 = 9
NARROWEST, WIDEST = 9, 60  # In characters.
LINE_POINTS = 15


def _length(cell: Cell) -> int:
    return 0 if cell is None else len(str(cell))


def _widths(table: Table) -> list[int]:
    """A heading wraps between its words, so it needs only the room of the longest."""
    widths = []
    for index, heading in enumerate(table.header):
        cells = [row[index] for row in table.rows if index < len(row)]
        longest = max(map(_length, [*cells, *str(heading).split()]))
        widths.append(min(max(longest + 2, NARROWEST), WIDEST))
    return widths


def _height(row: Row, widths: Sequence[int]) -> int:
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


def as_xlsx(tables: Sequence[Table], title: str) -> bytes:
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        book.set_properties({"title": title})
        boxed = {"border": 1, "border_color": "#b8c1cc", "valign": "top", "text_wrap": True}
        heading = book.add_format(boxed | {"bold": True, "bg_color": "#e3eefa", "num_format": "@"})
        text, figure = book.add_format(boxed | {"num_format": "@"}), book.add_format(boxed)
        large, plain = book.add_format({"bold": True, "font_size": 14}), book.add_format()
        for table in tables:
            sheet, widths = book.add_worksheet(table.name), _widths(table)
            for line, words in enumerate(table.preamble):
                write_cell(sheet, line, 0, words, plain if line else large)
            top = len(table.preamble) + bool(table.preamble)
            for line, row in enumerate([table.header, *table.rows], top):
                sheet.set_row(line, _height(row, widths))
                for index, cell in enumerate(row):
                    style = heading if line == top else text if isinstance(cell, str) else figure
                    sheet.write_blank(line, index, None, figure)
                    write_cell(sheet, line, index, cell, style)
            for index, width in enumerate(widths):
                sheet.set_column(index, index, width)
            sheet.freeze_panes(top + 1, 0)
            _set_up_printing(sheet, title, top)
    return output.getvalue()
