"""XLSX, XLS and ODS."""

import io
import re
import subprocess
import sys
import zipfile
import zlib
from pathlib import Path
from typing import Any

import orjson

from catalog.tables.sheet import Date, Sheet, Upload, row_limit, too_many_columns, too_many_rows
from feedline import limits
from feedline.faults import Refusal, TooLarge
from feedline.text import Text

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
MEMORY_BYTES = 1024 * limits.MB
SECONDS = 30
# calamine gives an empty cell for an error such as #N/A and for a formula with no stored result. Taken at its word,
# that would clear a figure in the catalog.
NO_VALUE = re.compile(rb' t="e"|</f>(?:<v ?/>|<v></v>|</c>)|calcext:value-type="error"')


def read(upload: Upload) -> list[Sheet]:
    if upload.content.startswith(b"PK"):
        _inspect_archive(upload)
    program = Path(__file__).with_name("workbook_process.py")
    bounds = [MEMORY_BYTES if upload.limited else 0, row_limit(upload), limits.FILE_COLUMNS]
    try:
        done = subprocess.run(
            [sys.executable, "-P", program, *map(str, bounds)],
            input=upload.content,
            capture_output=True,
            timeout=SECONDS if upload.limited else None,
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
        raise too_many_rows() if sheets == "rows" else too_many_columns()
    return [_sheet(**sheet) for sheet in sheets]


def _damaged() -> Refusal:
    return Refusal.of("file", "unreadable", Text("The workbook is damaged, protected by a password, or no workbook."))


def _inspect_archive(upload: Upload) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(upload.content)) as archive:
            if upload.limited and sum(item.file_size for item in archive.infolist()) > limits.FILE_UNPACKED_BYTES:
                limit = limits.FILE_UNPACKED_BYTES // limits.MB
                raise TooLarge.of(
                    "file", "too_large", Text("The file unpacks to more than the limit of {limit} MB.", limit=limit)
                )
            for item in archive.infolist():
                if re.fullmatch(r"xl/worksheets/[^/]+\.xml|content\.xml", item.filename):
                    with archive.open(item) as member:
                        _inspect_cells(member.read(item.file_size), upload)
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError, OSError):
        raise _damaged() from None


def _inspect_cells(xml: bytes, upload: Upload) -> None:
    if xml.count(b"</v></c></row>") + xml.count(b"</table:table-row>") > row_limit(upload):
        raise too_many_rows()
    for found in NO_VALUE.finditer(xml):
        tag = xml[max(xml.rfind(b"<c ", max(found.start() - 10_000, 0), found.start()), 0) : found.end()][:200]
        if b't="str"' in tag:
            continue  # A formula whose result is the empty text.
        place = re.match(rb'<c [^>]*?r="([A-Z]{1,3}[0-9]{1,7})"', tag)
        message = Text(
            "Cell {cell} holds an error such as #N/A, or a formula with no result. Correct or clear it.",
            cell=place[1].decode() if place else "?",
        )
        raise Refusal.of("file", "cell_error", message)


def _sheet(name: str, start: list[int], rows: list[list[Any]]) -> Sheet:
    margin = [""] * min(start[1], limits.FILE_COLUMNS)
    numbered = ((line, margin + [_cell(value) for value in row]) for line, row in enumerate(rows, start[0] + 1))
    return Sheet([(line, cells) for line, cells in numbered if any(cell != "" for cell in cells)], name)


def _cell(value: Any) -> Any:
    if isinstance(value, dict):
        return Date(value["date"])
    return value.strip() if isinstance(value, str) else value
