"""XLSX, XLS and ODS."""

import io
import re
import zipfile
import zlib
from collections import Counter
from itertools import islice
from typing import Any

import orjson

from feedline import limits
from feedline.faults import TooLarge
from feedline.i18n.text import Text
from feedline.spreadsheets.cells.oversize import cell_limit, row_limit, too_many_cells, too_many_columns, too_many_rows
from feedline.spreadsheets.cells.sheet import Cell, Measured, Sheet, Unusable
from feedline.spreadsheets.cells.workbook_runner import damaged, run_reader
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.upload import Upload

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# The two that XLSX and ODS allow. With any other, `zipfile` would put no limit on the memory of one read.
COMPRESSIONS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
WIDEST_ROW = 16_384
# What to count in a sheet's XML, with or without a prefix. No count is ever too high: the reader makes the exact one.
XLSX_TAGS = {"cells": [b"<c ", b"<c/"], "rows": [b"<row"], "filled rows": [b"</v></c></row>", b"</is></c></row>"]}
PREFIXED_XLSX_TAGS = {"cells": [b":c ", b":c/"], "rows": [b":row ", b":row/", b":row>"]}
ODS_TAGS = {"cells": [b"table-cell ", b"table-cell/"], "rows": [b"table-row"]}
WHITESPACE_TO_SPACES = bytes.maketrans(b"\t\r\n", b"   ")
REPEATED_ROW = re.compile(rb'number-rows-repeated="([0-9]{1,12})"[^<>]*(?<!/)><[^<>]*office:value-type')


def read(upload: Upload) -> list[Sheet]:
    if upload.limited and upload.content.startswith(b"PK"):
        _hold_to_limits(upload)
    lines = run_reader(upload)
    sheets = []
    for line in lines:
        head = orjson.loads(line)
        if isinstance(head, str):
            raise {"rows": too_many_rows(), "columns": too_many_columns(), "cells": too_many_cells()}[head]
        rows = list(map(_decode_row, islice(lines, head.pop("height"))))
        sheets.append(_build_sheet(rows=rows, **head))
    return sheets


def _hold_to_limits(upload: Upload) -> None:
    """A quick count of an XLSX or ODS file's rows and cells, which holds only a piece of it in memory."""
    counts: Counter[str] = Counter()
    try:
        with zipfile.ZipFile(io.BytesIO(upload.content)) as archive:
            if sum(item.file_size for item in archive.infolist()) > limits.FILE_UNPACKED_BYTES:
                limit = limits.FILE_UNPACKED_BYTES // limits.MB
                message = Text("The file unpacks to more than the limit of {limit} MB.", limit=limit)
                raise TooLarge.of("file", "too_large", message)
            for item in archive.infolist():
                if item.compress_type not in COMPRESSIONS:
                    raise damaged()
                with archive.open(item) as member:  # It never unpacks more than the archive declares.
                    while piece := member.read(limits.MB):
                        if re.fullmatch(r"xl/worksheets/[^/]+\.xml|content\.xml", item.filename):
                            _count(piece, counts, upload)
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OverflowError, RuntimeError, ValueError):
        raise damaged() from None


def _count(xml: bytes, counts: Counter[str], upload: Upload) -> None:
    xml = xml.translate(WHITESPACE_TO_SPACES)
    tag_sets = [XLSX_TAGS]
    if b":" in xml:  # Without one, no tag has a prefix.
        tag_sets += [PREFIXED_XLSX_TAGS, ODS_TAGS]
        counts["filled rows"] += sum(map(int, REPEATED_ROW.findall(xml)))
    for tag_set in tag_sets:
        counts.update({name: sum(map(xml.count, tags)) for name, tags in tag_set.items()})
    if counts["filled rows"] > row_limit(upload) or counts["rows"] > limits.FILE_CELLS:
        raise too_many_rows()
    if counts["cells"] > WIDEST_ROW * (counts["rows"] + 1):
        raise too_many_columns()
    if counts["cells"] > cell_limit(upload):
        raise too_many_cells()


def _build_sheet(
    name: str, start: list[int], rows: list[list[Cell]], merged: list[list[int]], hidden: dict[str, Any]
) -> Sheet:
    top, margin = start[0], min(start[1], limits.FILE_COLUMNS)
    errors = [(row, column) for row, column in hidden["errors"] if 0 <= column < limits.FILE_COLUMNS]
    width = max(margin + len(rows[0]), max((column + 1 for _, column in errors), default=0))
    padding = [""] * (width - margin - len(rows[0]))
    if margin or padding:
        for cells in rows:
            cells[:] = [""] * margin + cells + padding
    grid = dict(enumerate(rows, top))
    if len({row for row, _ in errors} - grid.keys()) * width > limits.FILE_CELLS:
        raise too_many_cells()
    for row, column in errors:
        grid.setdefault(row, [""] * width)[column] = Unusable(None)
    units = {text: _parse_unit(text) for text in {text for _, _, text in hidden["units"]}}
    for row, column, text in hidden["units"]:
        if units[text] and row in grid and column < width and type(value := grid[row][column]) in (int, float):
            grid[row][column] = Measured.of(value, units[text])
    filled = [(row + 1, grid[row]) for row in sorted(grid) if grid[row].count("") < width]
    areas = [(first + 1, left, last + 1, right) for first, left, last, right in (*merged, *hidden["merged"])]
    return Sheet(filled, name, merged=areas, captions=[name])


def _parse_unit(text: str) -> str:
    """The unit that a number's format shows, if it shows one and nothing else."""
    shown = label(f"({text})")
    if len(shown.units) != 1 or shown.units == ("%",) or shown.words:
        return ""
    return shown.units[0]


def _decode_row(line: bytes) -> list[Cell]:
    cells: list[Cell] = orjson.loads(line)
    if b"{" not in line:
        return cells
    return [Unusable(cell["date"]) if isinstance(cell, dict) else cell for cell in cells]
