"""Reads a workbook from standard input and prints its visible worksheets.

Run as a program, by `workbook_runner`. calamine allocates the whole rectangle between a sheet's corner cells and
aborts the process if that fails, so a 5 kB file could end a server worker. Here it ends only this process.

The first line says that the program has started. Each further line is JSON: an object for a sheet, followed by a list
for each of its rows. In place of the sheets there may be the name of a limit that they pass.
"""

import contextlib
import gc
import io
import math
import sys
import zipfile
from collections.abc import Iterator
from typing import Any, NamedTuple

import orjson
from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from feedline.spreadsheets.cells import hidden_cells, marks
from feedline.spreadsheets.cells.hidden_cells import Hidden

MISSING_LIBRARY_STATUS = 2  # Any other exception ends Python with 1.


class Bounds(NamedTuple):
    rows: float
    columns: int
    cells: float


class PastLimit(Exception):
    """Its argument is the name of a field of `Bounds`."""


def encode_workbook(content: bytes, bounds: Bounds) -> Iterator[bytes]:
    if content.startswith(b"PK"):
        sheets, hidden = _read_package(content, bounds)
    else:
        sheets = _read_sheets(content, bounds)
        hidden = hidden_cells.of_xls(content, list(sheets))
    for name, sheet in sheets.items():
        merged = [(*first, *last) for first, last in sheet.merged_cell_ranges or ()]
        head = {"name": name, "start": sheet.start, "height": sheet.height, "merged": merged}
        yield orjson.dumps({**head, "hidden": hidden.get(name, Hidden())})
        yield from map(_encode_row, sheet.to_python())


def _read_package(content: bytes, bounds: Bounds) -> tuple[dict[str, CalamineSheet], dict[str, Hidden]]:
    """XLSX, XLSB and ODS are all ZIP files."""
    hidden: dict[str, Hidden] = {}
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if "content.xml" in archive.namelist():
            hidden = hidden_cells.of_ods(archive.read("content.xml"), bounds.rows, bounds.columns)
    content = marks.mark_errors(content)
    sheets = _read_sheets(content, bounds)
    if with_formats := marks.mark_formats(content):
        book = CalamineWorkbook.from_filelike(io.BytesIO(with_formats))
        hidden = {name: _find_units(book.get_sheet_by_name(name)) for name in sheets}
    return sheets, hidden


def _read_sheets(content: bytes, bounds: Bounds) -> dict[str, CalamineSheet]:
    """The visible worksheets that hold anything. The tab of a chart, a dialog or macros may have cells too."""
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = {}
    rows = cells = 0
    for tab in book.sheets_metadata:
        if tab.visible != SheetVisibleEnum.Visible or tab.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = book.get_sheet_by_name(tab.name)
        if not sheet.start:
            continue
        _, left = sheet.start
        rows += sheet.height
        cells += sheet.height * (left + sheet.width)
        if rows > bounds.rows:
            raise PastLimit("rows")
        if sheet.width > bounds.columns:
            raise PastLimit("columns")
        if cells > bounds.cells:
            raise PastLimit("cells")
        sheets[tab.name] = sheet
    return sheets


def _find_units(marked: CalamineSheet) -> Hidden:
    hidden = Hidden()
    top, left = marked.start or (0, 0)
    for row, values in enumerate(marked.to_python(), top):
        for column, value in enumerate(values, left):
            if isinstance(value, str) and value.startswith(marks.MARK):
                hidden.units.append((row, column, value.removeprefix(marks.MARK)))
    return hidden


def _encode_row(values: list[Any]) -> bytes:
    """Text is trimmed. A date is an object, and so is an error, whose date is null."""
    cells = [value.strip() if type(value) is str else value for value in values]
    line = _dump(cells)
    if b"null" in line or marks.MARK in cells:  # orjson writes null for NaN and infinity.
        return _dump(list(map(_spell_out, cells)))
    return line


def _dump(cells: list[Any]) -> bytes:
    return orjson.dumps(cells, default=lambda date: {"date": str(date)}, option=orjson.OPT_PASSTHROUGH_DATETIME)


def _spell_out(cell: object) -> object:
    if cell == marks.MARK:
        return {"date": None}
    if isinstance(cell, float) and not math.isfinite(cell):
        return str(cell)
    return cell


def _limit_memory(memory_bytes: int) -> None:
    with contextlib.suppress(ImportError, ValueError, OSError):  # Not every system has this limit.
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        if memory_bytes:
            resource.setrlimit(resource.RLIMIT_AS, (memory_bytes, memory_bytes))


def main(greeting: str, memory_bytes: int, bounds: Bounds) -> int:
    _limit_memory(memory_bytes)
    gc.disable()  # Rows make no cycles, and the process is short-lived.
    with open(sys.stdout.fileno(), "wb", closefd=False) as output:  # Buffered, whatever PYTHONUNBUFFERED says.
        output.write(greeting.encode() + b"\n")
        output.flush()
        try:
            output.writelines(line + b"\n" for line in encode_workbook(sys.stdin.buffer.read(), bounds))
        except PastLimit as limit:
            output.write(orjson.dumps(str(limit)))
        except ImportError as error:
            sys.stderr.write(repr(error))
            return MISSING_LIBRARY_STATUS
    return 0


if __name__ == "__main__":
    greeting, memory, rows, columns, cells = sys.argv[1:]
    sys.exit(main(greeting, int(memory), Bounds(float(rows), int(columns), float(cells))))
