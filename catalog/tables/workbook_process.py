"""Reads a workbook from standard input and prints its visible sheets as JSON.

Run as a program, by `workbooks`. calamine allocates the whole rectangle between a sheet's corner cells and aborts
the process if that fails, so a 5 kB file could end a server worker. Here it ends only this process.
"""

import contextlib
import io
import re
import sys
import zipfile
from collections import defaultdict
from typing import Any
from xml.etree import ElementTree

import orjson
from python_calamine import CalamineWorkbook, SheetVisibleEnum

ODS = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
ODS_SPAN = re.compile(rb'-spanned="(?!1")')
Area = tuple[int, int, int, int]  # The first row and column, and the last, from 0.


def cell(value: Any) -> Any:
    if isinstance(value, float) and value - value != 0:
        return str(value)
    return value if isinstance(value, str | int | float) else {"date": str(value)}


def ods_merges(content: bytes, most_columns: int) -> dict[str, list[Area]]:
    """The merged areas by sheet, which calamine gives for the Excel formats only."""
    areas: dict[str, list[Area]] = defaultdict(list)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        xml = archive.read("content.xml") if "content.xml" in archive.namelist() else b""
    if not ODS_SPAN.search(xml):
        return {}
    name, line = "", 0
    for event, element in ElementTree.iterparse(io.BytesIO(xml), ("start", "end")):
        if (event, element.tag) == ("start", f"{ODS}table"):
            name, line = element.get(f"{ODS}name", ""), 0
        elif (event, element.tag) == ("end", f"{ODS}table-row"):
            index = 0
            for item in element:
                down, across = (int(item.get(f"{ODS}number-{way}-spanned", 1)) for way in ("rows", "columns"))
                repeats = int(item.get(f"{ODS}number-columns-repeated", 1))
                if down > 1 or across > 1:
                    lefts = range(index, min(index + repeats, most_columns))
                    areas[name] += [(line, left, line + down - 1, left + across - 1) for left in lefts]
                index += repeats
            line += int(element.get(f"{ODS}number-rows-repeated", 1))
            element.clear()
    return areas


def mark_xls_errors(content: bytes, sheets: list[dict[str, Any]]) -> None:
    """calamine gives an empty cell for an error such as #N/A. In an XLS file only xlrd can tell the two apart."""
    import xlrd

    book = xlrd.open_workbook(
        file_contents=content, logfile=io.StringIO(), on_demand=True, ragged_rows=True, ignore_workbook_corruption=True
    )
    for sheet in sheets:
        (top, left), kinds = sheet["start"], book.sheet_by_name(sheet["name"])
        for line, row in enumerate(sheet["rows"][: max(kinds.nrows - top, 0)], top):
            for index, kind in enumerate(kinds.row_types(line, left, left + len(row))):
                if kind == xlrd.XL_CELL_ERROR:
                    row[index] = {"date": None}


def main(memory_bytes: int, most_rows: float, most_columns: int) -> None:
    with contextlib.suppress(ImportError, ValueError, OSError):  # Not every system has this limit.
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        if memory_bytes:
            resource.setrlimit(resource.RLIMIT_AS, (memory_bytes, memory_bytes))
    content = sys.stdin.buffer.read()
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets: list[dict[str, Any]] = []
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
            merged = [(*first, *last) for first, last in sheet.merged_cell_ranges or ()]
            sheets.append({"name": about.name, "start": sheet.start, "rows": rows, "merged": merged})
    if content.startswith(b"PK"):
        areas = ods_merges(content, most_columns)
        for found in sheets:
            found["merged"] += areas.get(found["name"], [])
    else:
        mark_xls_errors(content, sheets)
    sys.stdout.buffer.write(orjson.dumps(sheets))


if __name__ == "__main__":
    main(int(sys.argv[1]), float(sys.argv[2]), int(sys.argv[3]))
