"""Any supported file, as one sheet. The content decides the format, not the file's name."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from feedline import limits
from feedline.faults import Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.blocks import HEADER_SEARCH_ROWS, find_blocks
from feedline.spreadsheets.cells import delimited, encodings, records, workbooks
from feedline.spreadsheets.cells.oversize import cell_limit, too_many_bytes, too_many_cells
from feedline.spreadsheets.cells.sheet import Sheet, empty_file
from feedline.spreadsheets.headings import HeaderReader
from feedline.spreadsheets.upload import Upload

MOST_SHEETS = 20  # That are searched for a table.


def read_sheet(upload: Upload, reader_for: Callable[[Sheet], HeaderReader], usual_name: str) -> Sheet:
    """The file's table. Of several sheets: the one asked for, else the one of `usual_name`, else the only fit."""
    if upload.limited and len(upload.content) > limits.FILE_BYTES:
        raise too_many_bytes(limits.FILE_BYTES)
    if upload.content.startswith(workbooks.SIGNATURES):
        return _choose(workbooks.read(upload), upload, reader_for, usual_name)
    # Counted in the bytes, so that a flood of empty cells costs no more than one pass over them.
    if max(map(upload.content.count, delimited.SEPARATORS.encode())) > cell_limit(upload):
        raise too_many_cells()
    text, warnings = encodings.decode(upload.content, upload.encoding)
    if not text or text.isspace():
        raise empty_file()
    start = "".join(text[:10_000].lstrip()[:200].split())
    is_json = upload.name.lower().endswith(".json") or start.startswith(("[{", "[]", '{"'))
    sheet = records.read(text, upload) if is_json else delimited.read(text, upload)
    if not sheet.rows and not is_json:
        raise empty_file()
    sheet.warnings += warnings
    return sheet


def _choose(sheets: list[Sheet], upload: Upload, reader_for: Callable[[Sheet], HeaderReader], usual_name: str) -> Sheet:
    sheets = [sheet for sheet in sheets if sheet.rows]
    if not sheets:
        raise empty_file()
    asked = upload.sheet
    fitting = [sheet for sheet in sheets if sheet.name.casefold() == (asked or usual_name).casefold()]
    if not fitting and not asked:
        fitting = _with_a_table(sheets, upload, reader_for) if len(sheets) > 1 else sheets
    if len(fitting) != 1:
        names = ", ".join(shorten(sheet.name) for sheet in (fitting or sheets)[:20])
        raise Refusal.of("sheet", "ambiguous", Text("Say which sheet to read: {names}.", names=names))
    return fitting[0]


def _with_a_table(sheets: list[Sheet], upload: Upload, reader_for: Callable[[Sheet], HeaderReader]) -> list[Sheet]:
    """Those with a header of several columns, or else the first."""
    fitting = []
    for sheet in sheets[:MOST_SHEETS]:
        start = replace(sheet, rows=sheet.rows[: 2 * HEADER_SEARCH_ROWS])
        with suppress(Refusal):
            if any(len(block.columns) > 1 for block in find_blocks(start, upload, reader_for(start))):
                fitting.append(sheet)
    return sheets if len(sheets) > MOST_SHEETS else fitting or sheets[:1]
