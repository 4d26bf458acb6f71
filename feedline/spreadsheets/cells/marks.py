"""Makes calamine report what it would pass over in an XLSX or XLSB file: errors, and units in a number's format.

calamine gives an empty cell for an error such as #N/A, and for a formula with no stored result. Taken at its word,
that would clear a figure in the catalog. So such a cell is rewritten as marked text in a copy of the package.
calamine alone decides which part is which sheet and where a cell lies, so no layout of a package can hide a cell.

This runs in `workbook_process`, so it imports nothing of Django.
"""

import io
import re
import zipfile
from collections.abc import Callable

from feedline.spreadsheets.cells import xlsb_parts, xlsx_parts
from feedline.spreadsheets.cells.hidden_cells import text_of_format

MARK = "\ufdd0"  # A noncharacter. Alone it stands for an error, and before other text for a format's words.
STYLES_NAME = re.compile(r"styles[^/\\]*\.(xml|bin)$", re.IGNORECASE)
MAY_BE_A_UNIT = re.compile(r"""[^\W\d]|['"]""")


def mark_errors(package: bytes) -> bytes:
    """The package, with `MARK` in each cell that has an error or lacks its result."""

    def mark(part: bytes) -> bytes:
        if xlsb_parts.is_sheet(part):
            return xlsb_parts.replace_errors(part, MARK)
        if xlsx_parts.is_sheet(part):
            return xlsx_parts.replace_errors(part, MARK)
        return xlsx_parts.drop_module_tabs(part)

    return _rewrite(package, mark) or package


def mark_formats(package: bytes) -> bytes | None:
    """The package, with `MARK` and its format's words in place of each number that has some. None if none has."""
    words = map(text_of_format, _read_formats(package))
    marks = {style: MARK + text for style, text in enumerate(words) if MAY_BE_A_UNIT.search(text)}
    if not marks:
        return None

    def mark(part: bytes) -> bytes:
        if xlsb_parts.is_sheet(part):
            return xlsb_parts.replace_styled(part, marks)
        if xlsx_parts.is_sheet(part):
            return xlsx_parts.replace_styled(part, marks)
        return part

    return _rewrite(package, mark)


def _read_formats(package: bytes) -> list[str]:
    with zipfile.ZipFile(io.BytesIO(package)) as archive:
        for name in filter(STYLES_NAME.search, archive.namelist()):
            part = archive.read(name)
            if formats := xlsb_parts.read_formats(part) or xlsx_parts.read_formats(part):
                return formats
    return []


def _rewrite(package: bytes, change: Callable[[bytes], bytes]) -> bytes | None:
    """None if no part changes."""
    with zipfile.ZipFile(io.BytesIO(package)) as archive:
        names = list(dict.fromkeys(archive.namelist()))
        changed = {}
        for name in names:
            part = archive.read(name)
            if (new_part := change(part)) != part:
                changed[name] = new_part
        if not changed:
            return None
        with zipfile.ZipFile(output := io.BytesIO(), "w") as copy:
            for name in names:
                copy.writestr(name, changed.pop(name, b"") or archive.read(name))
    return output.getvalue()
