"""XLSX, XLS and ODS."""

import io
import os
import re
import subprocess
import sys
import zipfile
import zlib
from collections import Counter
from pathlib import Path
from typing import Any

import orjson

from feedline import limits
from feedline.faults import Refusal, TooLarge
from feedline.i18n.text import Text
from feedline.spreadsheets.cells.oversize import cell_limit, row_limit, too_many_cells, too_many_columns, too_many_rows
from feedline.spreadsheets.cells.sheet import Cell, Measured, Sheet, Unusable
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.upload import Upload

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
MEMORY_BYTES = 1024 * limits.MB
SECONDS = 30
WIDEST_ROW = 16_384
# What to count in a sheet's XML, with or without a prefix. No count is ever too high: the reader makes the exact one.
TAGS = {
    "cells": [tag + end for tag in (b"<c", b":c", b"table-cell") for end in (b" ", b"/", b"\n", b"\r", b"\t")],
    "rows": (b"<row", b":row ", b":row/", b":row>", b"table-row"),
    "filled rows": (b"</v></c></row>", b"</is></c></row>"),
}
REPEATED_ROW = re.compile(rb'number-rows-repeated="([0-9]{1,12})"[^<>]*(?<!/)><[^<>]*office:value-type')


def read(upload: Upload) -> list[Sheet]:
    if upload.limited and upload.content.startswith(b"PK"):
        _hold_to_limits(upload)
    bounds = [MEMORY_BYTES if upload.limited else 0, row_limit(upload), limits.FILE_COLUMNS, cell_limit(upload)]
    path = os.pathsep.join(filter(None, [str(Path(__file__).parents[3]), os.environ.get("PYTHONPATH")]))
    try:
        done = subprocess.run(
            [sys.executable, "-P", "-m", "feedline.spreadsheets.cells.workbook_process", *map(str, bounds)],
            input=upload.content,
            capture_output=True,
            timeout=SECONDS if upload.limited else None,
            env=os.environ | {"PYTHONPATH": path},
        )
    except subprocess.TimeoutExpired:
        message = Text("The workbook takes longer than the limit of {limit} s to read.", limit=SECONDS)
        raise TooLarge.of("file", "too_large", message) from None
    if re.search(rb"(?i)memory ?(allocation|error)|too (large|many)|exceed", done.stderr):
        message = Text(
            "The cells spread past the limit of {rows} rows and {columns} columns.",
            rows=limits.FILE_ROWS,
            columns=limits.FILE_COLUMNS,
        )
        raise TooLarge.of("file", "too_large", message)
    if done.returncode:
        raise _damaged()
    sheets = orjson.loads(done.stdout)
    if isinstance(sheets, str):
        raise {"rows": too_many_rows(), "columns": too_many_columns(), "cells": too_many_cells()}[sheets]
    return [_sheet(**sheet) for sheet in sheets]


def _damaged() -> Refusal:
    return Refusal.of("file", "unreadable", Text("The workbook is damaged, protected by a password, or no workbook."))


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
                with archive.open(item) as member:  # It never unpacks more than the archive declares.
                    while piece := member.read(limits.MB):
                        if re.fullmatch(r"xl/worksheets/[^/]+\.xml|content\.xml", item.filename):
                            _count(piece, counts, upload)
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError, OSError):
        raise _damaged() from None


def _count(xml: bytes, counts: Counter[str], upload: Upload) -> None:
    counts.update({name: sum(map(xml.count, tags)) for name, tags in TAGS.items()})
    counts["filled rows"] += sum(map(int, REPEATED_ROW.findall(xml)))
    if counts["filled rows"] > row_limit(upload) or counts["rows"] > limits.FILE_CELLS:
        raise too_many_rows()
    if counts["cells"] > WIDEST_ROW * (counts["rows"] + 1):
        raise too_many_columns()
    if counts["cells"] > cell_limit(upload):
        raise too_many_cells()


def _sheet(
    name: str, start: list[int], rows: list[list[Cell]], merged: list[list[int]], hidden: dict[str, Any]
) -> Sheet:
    top, margin = start[0], min(start[1], limits.FILE_COLUMNS)
    errors = [(row, column) for row, column in hidden["errors"] if 0 <= column < limits.FILE_COLUMNS]
    width = max(margin + len(rows[0]), max((column + 1 for _, column in errors), default=0))
    padding = [""] * (width - margin - len(rows[0]))
    grid = {row: [""] * margin + [*map(_cell, cells)] + padding for row, cells in enumerate(rows, top)}
    if len({row for row, _ in errors} - grid.keys()) * width > limits.FILE_CELLS:
        raise too_many_cells()
    for row, column in errors:
        grid.setdefault(row, [""] * width)[column] = Unusable(None)
    for row, column, text in hidden["units"]:
        shown = label(f"({text})")
        is_a_unit = len(shown.units) == 1 and shown.units != ("%",) and not shown.words
        if is_a_unit and row in grid and column < width and type(value := grid[row][column]) in (int, float):
            grid[row][column] = Measured.of(value, shown.units[0])
    filled = [(row + 1, grid[row]) for row in sorted(grid) if grid[row].count("") < width]
    areas = [(first + 1, left, last + 1, right) for first, left, last, right in (*merged, *hidden["merged"])]
    return Sheet(filled, name, merged=areas, captions=[name])


def _cell(value: Cell) -> Cell:
    if isinstance(value, dict):
        return Unusable(value["date"])
    return value.strip() if isinstance(value, str) else value
