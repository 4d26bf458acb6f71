"""Chooses the sheet of a workbook that holds the table."""

from collections.abc import Callable

from feedline.faults import Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.cells.files import read_sheets
from feedline.spreadsheets.cells.sheet import Sheet
from feedline.spreadsheets.reading.blocks import find_top_blocks
from feedline.spreadsheets.reading.kind import TableKind
from feedline.spreadsheets.upload import Upload

MOST_SHEETS = 20  # That are searched for a table.


def open_sheet(upload: Upload, build_kind: Callable[[Sheet], TableKind], usual_name: str) -> Sheet:
    """Of several sheets: the one asked for, else the one of `usual_name`, else the only one with such a table."""
    sheets = read_sheets(upload)
    if not sheets[0].name:  # It is no workbook.
        return sheets[0]
    wanted = (upload.sheet or usual_name).casefold()
    fitting = [sheet for sheet in sheets if sheet.name.casefold() == wanted]
    if not fitting and not upload.sheet:
        fitting = _list_with_a_table(sheets, upload, build_kind)
    if len(fitting) != 1:
        names = ", ".join(shorten(sheet.name) for sheet in (fitting or sheets)[:MOST_SHEETS])
        raise Refusal.of("sheet", "ambiguous", Text("Say which sheet to read: {names}.", names=names))
    return fitting[0]


def _list_with_a_table(sheets: list[Sheet], upload: Upload, build_kind: Callable[[Sheet], TableKind]) -> list[Sheet]:
    """Those with a header of several columns, or else the first."""
    if not 1 < len(sheets) <= MOST_SHEETS:
        return sheets
    fitting = []
    for sheet in sheets:
        if any(len(block.columns) > 1 for block in find_top_blocks(sheet, upload, build_kind(sheet))):
            fitting.append(sheet)
    return fitting or sheets[:1]
