"""Tells an untouched export of attenuation points from any other file.

Whatever a database held must import again, even a loss that would be refused if it were typed today. An export bears
no mark, so it is known by being byte for byte what Feedline writes, which a save from any other program undoes.
"""

import io
import re
import zipfile
import zlib

import orjson

POINT_COLUMNS = ["part", "frequency_ghz", "attenuation_db_per_100m"]
LINE_COLUMNS = {"slug", "name", "manufacturer", "source", "datasheet_url", "notes", "discontinued", "attenuation"}
FLOAT = rb"[0-9]+(?:\.[0-9]+(?:e-[0-9]+)?|e-[0-9]+)"
CSV = re.compile(rb"\xef\xbb\xbf%b\r\n(?:[a-z0-9_-]+,%b,%b\r\n)++" % (",".join(POINT_COLUMNS).encode(), FLOAT, FLOAT))
XLSX_MARKS = {
    "xl/workbook.xml": (b'rupBuild="4505"', b'<sheets><sheet name="attenuation" sheetId="1" r:id="rId1"/></sheets>'),
    "xl/sharedStrings.xml": ("".join(f"<si><t>{name}</t></si>" for name in POINT_COLUMNS).encode(),),
    "xl/worksheets/sheet1.xml": (b'state="frozen"',),
}


def is_export(content: bytes) -> bool:
    if content.startswith(b"PK"):
        return _is_exported_workbook(content)
    return _is_exported_json(content) if content.startswith(b"[\n{") else bool(CSV.fullmatch(content))


def _is_exported_json(content: bytes) -> bool:
    try:
        rows = orjson.loads(content)
        written = b"[\n" + b",\n".join(map(orjson.dumps, rows)) + b"\n]\n"
    except (orjson.JSONDecodeError, orjson.JSONEncodeError):
        return False
    return written == content and (list(rows[0]) == POINT_COLUMNS or rows[0].keys() >= LINE_COLUMNS)


def _is_exported_workbook(content: bytes) -> bool:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as book:
            starts = {name: book.open(name).read(2000) for name in XLSX_MARKS}
    except (zipfile.BadZipFile, zlib.error, KeyError, RuntimeError, EOFError):
        return False
    return all(mark in starts[name] for name, marks in XLSX_MARKS.items() for mark in marks)
