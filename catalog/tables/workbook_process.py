"""Reads a workbook from standard input and prints its visible sheets as JSON.

Run as a program, by `workbooks`. calamine allocates the whole rectangle between a sheet's corner cells and aborts
the process if that fails, so a 5 kB file could end a server worker. Here it ends only this process.
"""

import contextlib
import io
import sys
from typing import Any

import orjson
from python_calamine import CalamineWorkbook, SheetVisibleEnum


def cell(value: Any) -> Any:
    if isinstance(value, float) and value - value != 0:
        return str(value)
    return value if isinstance(value, str | int | float) else {"date": str(value)}


def main(memory_bytes: int, most_rows: float, most_columns: int) -> None:
    with contextlib.suppress(ImportError, ValueError, OSError):  # Not every system has this limit.
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        if memory_bytes:
            resource.setrlimit(resource.RLIMIT_AS, (memory_bytes, memory_bytes))
    book = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    sheets = []
    for about in book.sheets_metadata:
        if about.visible != SheetVisibleEnum.Visible:
            continue
        sheet = book.get_sheet_by_name(about.name)
        most_rows -= sheet.height
        if most_rows < 0 or sheet.width > most_columns:
            sys.stdout.buffer.write(orjson.dumps("rows" if most_rows < 0 else "columns"))
            return
        if sheet.start:
            rows = [[cell(value) for value in row] for row in sheet.to_python()]
            sheets.append({"name": about.name, "start": sheet.start, "rows": rows})
    sys.stdout.buffer.write(orjson.dumps(sheets))


if __name__ == "__main__":
    main(int(sys.argv[1]), float(sys.argv[2]), int(sys.argv[3]))
