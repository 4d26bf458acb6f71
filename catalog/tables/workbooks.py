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

from catalog.tables.sheet import Sheet, Unusable, Upload, row_limit, too_many_columns, too_many_rows
from feedline import limits
from feedline.faults import Refusal, TooLarge
from feedline.text import Text

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
MEMORY_BYTES = 1024 * limits.MB
SECONDS = 30
NO_VALUE = "\ufdd0"  # A noncharacter, which marks the cells below.
MAY_LACK_VALUE = re.compile(rb' t="e"|</f>(?:<v ?/>|<v></v>|</c>)|value-type="error"')
ODS_ERROR = re.compile(rb'office:string-value="[^"]*" calcext:value-type="error"')
ERROR_OR_FORMULA = re.compile(rb"<c ([^<>]*)>(?:<f[^<>]*(?:/>|>[^<]*</f>))?(?:<v ?/>|<v>([^<]*)</v>)?</c>")


def read(upload: Upload) -> list[Sheet]:
    content = _prepared(upload) if upload.content.startswith(b"PK") else upload.content
    program = Path(__file__).with_name("workbook_process.py")
    bounds = [MEMORY_BYTES if upload.limited else 0, row_limit(upload), limits.FILE_COLUMNS]
    try:
        done = subprocess.run(
            [sys.executable, "-P", program, *map(str, bounds)],
            input=content,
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


def _prepared(upload: Upload) -> bytes:
    """An XLSX or ODS file, held to the limits and with its valueless cells marked."""
    try:
        with zipfile.ZipFile(io.BytesIO(upload.content)) as archive:
            if upload.limited and sum(item.file_size for item in archive.infolist()) > limits.FILE_UNPACKED_BYTES:
                limit = limits.FILE_UNPACKED_BYTES // limits.MB
                message = Text("The file unpacks to more than the limit of {limit} MB.", limit=limit)
                raise TooLarge.of("file", "too_large", message)
            # Reading by size never unpacks more than the archive declares.
            members = {item.filename: archive.open(item).read(item.file_size) for item in archive.infolist()}
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError, OSError):
        raise _damaged() from None
    sheets = {
        name: xml for name, xml in members.items() if re.fullmatch(r"xl/worksheets/[^/]+\.xml|content\.xml", name)
    }
    if sum(map(_filled_rows, sheets.values())) > row_limit(upload):
        raise too_many_rows()
    if not (marked := {name: _marked(xml) for name, xml in sheets.items() if MAY_LACK_VALUE.search(xml)}):
        return upload.content
    with zipfile.ZipFile(output := io.BytesIO(), "w") as copy:
        for name, content in (members | marked).items():
            copy.writestr(name, content)
    return output.getvalue()


def _filled_rows(xml: bytes) -> int:
    """A quick count that is never too high. The reader makes the exact one."""
    if b"</table:table-row>" not in xml:
        return xml.count(b"</v></c></row>") + xml.count(b"</is></c></row>")
    filled = (row for row in xml.split(b"</table:table-row>") if b"office:value-type" in row)
    return sum(
        int(n[1]) if (n := re.search(rb'number-rows-repeated="([0-9]{1,12})"[^<>]*(?<!/)>', row)) else 1
        for row in filled
    )


def _marked(xml: bytes) -> bytes:
    """calamine gives an empty cell for an error such as #N/A, and for a formula with no stored result.

    Taken at its word, that would clear a figure in the catalog. So those cells become marked text.
    """

    def mark(cell: re.Match[bytes]) -> bytes:
        attributes = cell[1]
        lacks_result = b"<f" in cell[0] and not cell[2] and b't="str"' not in attributes
        if b't="e"' not in attributes and not lacks_result:
            return cell[0]
        return b'<c %s t="str"><v>%s</v></c>' % (re.sub(rb'\bt="\w*"', b"", attributes), NO_VALUE.encode())

    return ODS_ERROR.sub(b'office:string-value="%s"' % NO_VALUE.encode(), ERROR_OR_FORMULA.sub(mark, xml))


def _sheet(name: str, start: list[int], rows: list[list[Any]], merged: list[list[int]]) -> Sheet:
    margin = [""] * min(start[1], limits.FILE_COLUMNS)
    numbered = ((line, margin + [_cell(value) for value in row]) for line, row in enumerate(rows, start[0] + 1))
    areas = [(top + 1, left, bottom + 1, right) for top, left, bottom, right in merged]
    return Sheet([(line, cells) for line, cells in numbered if any(cell != "" for cell in cells)], name, merged=areas)


def _cell(value: Any) -> Any:
    if isinstance(value, dict):
        return Unusable(value["date"])
    if value == NO_VALUE:
        return Unusable(None)
    return value.strip() if isinstance(value, str) else value
