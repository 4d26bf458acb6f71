"""Any supported file, as one sheet. The content decides the format, not the file's name."""

from collections.abc import Callable

from catalog.tables import delimited, encodings, records, workbooks
from catalog.tables.sheet import Sheet, Upload, empty_file, too_many_bytes, too_many_columns
from feedline import limits
from feedline.faults import Refusal
from feedline.text import Text, shorten


def read_sheet(upload: Upload, has_table: Callable[[Sheet], bool], usual_name: str) -> Sheet:
    """The file's table. Of several sheets: the one asked for, else the one of `usual_name`, else the only fit."""
    if upload.limited and len(upload.content) > limits.FILE_BYTES:
        raise too_many_bytes(limits.FILE_BYTES)
    if upload.content.startswith(workbooks.SIGNATURES):
        return _choose(workbooks.read(upload), upload.sheet, has_table, usual_name)
    text, warnings = encodings.decode(upload.content, upload.encoding)
    if not text.strip():
        raise empty_file()
    start = "".join(text.lstrip()[:200].split())
    is_json = upload.name.lower().endswith(".json") or start.startswith(("[{", "[]", '{"'))
    sheet = records.read(text, upload) if is_json else delimited.read(text, upload)
    if any(len(cells) > limits.FILE_COLUMNS and any(cells[limits.FILE_COLUMNS :]) for _, cells in sheet.rows):
        raise too_many_columns()
    if not sheet.rows and not is_json:
        raise empty_file()
    sheet.warnings += warnings
    return sheet


def _choose(sheets: list[Sheet], asked: str, has_table: Callable[[Sheet], bool], usual_name: str) -> Sheet:
    sheets = [sheet for sheet in sheets if sheet.rows]
    if not sheets:
        raise empty_file()
    fitting = [sheet for sheet in sheets if sheet.name.casefold() == (asked or usual_name).casefold()]
    if not fitting and not asked:
        fitting = [sheet for sheet in sheets if has_table(sheet)] or sheets[:1]
    if len(fitting) != 1:
        names = ", ".join(shorten(sheet.name) for sheet in (fitting or sheets)[:20])
        raise Refusal.of("sheet", "ambiguous", Text("Say which sheet to read: {names}.", names=names))
    return fitting[0]
