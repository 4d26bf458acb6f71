"""A design's tables as a workbook that reads and prints well as it is."""

from collections.abc import Sequence
from io import BytesIO

import xlsxwriter

from feedline.spreadsheets.printing import PrintedTable, add_printed_sheet


def as_xlsx(tables: Sequence[PrintedTable], title: str) -> bytes:
    output = BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        book.set_properties({"title": title})
        for table in tables:
            add_printed_sheet(book, table, title)
    return output.getvalue()
