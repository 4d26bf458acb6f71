"""Any supported file, as sheets. The content decides the format, not the file's name."""

from feedline import limits
from feedline.spreadsheets.cells import delimited, encodings, records, workbooks
from feedline.spreadsheets.cells.oversize import cell_limit, too_many_bytes, too_many_cells
from feedline.spreadsheets.cells.sheet import Sheet, empty_file
from feedline.spreadsheets.upload import Upload


def read_sheets(upload: Upload) -> list[Sheet]:
    """At least one. Only an empty JSON list gives a sheet with no rows."""
    if upload.limited and len(upload.content) > limits.FILE_BYTES:
        raise too_many_bytes(limits.FILE_BYTES)
    if not upload.content.startswith(workbooks.SIGNATURES):
        return [_read_text_file(upload)]
    sheets = [sheet for sheet in workbooks.read(upload) if sheet.rows]
    if not sheets:
        raise empty_file()
    return sheets


def _read_text_file(upload: Upload) -> Sheet:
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
