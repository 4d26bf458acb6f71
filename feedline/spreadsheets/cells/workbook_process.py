"""Reads a workbook from standard input and prints its visible sheets as JSON, or the name of the limit that it passes.

Run as a program, by `workbooks`. calamine allocates the whole rectangle between a sheet's corner cells and aborts
the process if that fails, so a 5 kB file could end a server worker. Here it ends only this process.
"""

import contextlib
import io
import sys
import zipfile
from typing import Literal

import orjson
from python_calamine import CalamineWorkbook, SheetVisibleEnum

from feedline.spreadsheets.cells import hidden_cells
from feedline.spreadsheets.cells.hidden_cells import Hidden


def cell(value: object) -> object:
    if isinstance(value, float) and value - value != 0:
        return str(value)
    return value if isinstance(value, str | int | float) else {"date": str(value)}


def sheets_of(
    content: bytes, most_rows: float, most_columns: int, most_cells: float
) -> list[dict[str, object]] | Literal["rows", "columns", "cells"]:
    hidden: dict[str, Hidden] = {}
    if content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if "content.xml" in archive.namelist():
                hidden = hidden_cells.of_ods(archive.read("content.xml"), most_rows, most_columns)
            else:
                content, hidden = hidden_cells.of_xlsx(content)
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets: dict[str, dict[str, object]] = {}
    for about in book.sheets_metadata:
        if about.visible != SheetVisibleEnum.Visible:
            continue
        sheet = book.get_sheet_by_name(about.name)
        most_rows -= sheet.height
        most_cells -= sheet.height * (sheet.width + (sheet.start or (0, 0))[1])
        if most_rows < 0 or sheet.width > most_columns or most_cells < 0:
            return "rows" if most_rows < 0 else "columns" if sheet.width > most_columns else "cells"
        if sheet.start:
            rows = [[cell(value) for value in row] for row in sheet.to_python()]
            merged = [(*first, *last) for first, last in sheet.merged_cell_ranges or ()]
            sheets[about.name] = {"start": sheet.start, "rows": rows, "merged": merged}
    if not content.startswith(b"PK"):
        hidden = hidden_cells.of_xls(content, list(sheets))
    return [{"name": name, "hidden": hidden.get(name, Hidden()), **sheet} for name, sheet in sheets.items()]


def main(memory_bytes: int, most_rows: float, most_columns: int, most_cells: float) -> None:
    with contextlib.suppress(ImportError, ValueError, OSError):  # Not every system has this limit.
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        if memory_bytes:
            resource.setrlimit(resource.RLIMIT_AS, (memory_bytes, memory_bytes))
    sys.stdout.buffer.write(orjson.dumps(sheets_of(sys.stdin.buffer.read(), most_rows, most_columns, most_cells)))


if __name__ == "__main__":
    main(int(sys.argv[1]), float(sys.argv[2]), int(sys.argv[3]), float(sys.argv[4]))
