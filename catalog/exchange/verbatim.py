"""Tells an untouched export of attenuation or power points from any other file.

Whatever a database held must import again, even a figure that would be refused if it were typed today. An export bears
no mark, so it is known by being byte for byte what Feedline writes, which a save from any other program undoes.
"""

import io
import re
import zipfile
import zlib

import orjson

POINT_COLUMNS = {
    "attenuation": ["part", "frequency_ghz", "attenuation_db_per_100m"],
    "power": ["part", "frequency_ghz", "average_power_kw"],
}
LINE_COLUMNS = {"slug", "name", "manufacturer", "source", "datasheet_url", "notes", "discontinued", "attenuation"}
FLOAT = rb"[0-9]+(?:\.[0-9]+(?:e-[0-9]+)?|e-[0-9]+)"
CSV_HEADER = "|".join(",".join(columns) for columns in POINT_COLUMNS.values()).encode()
CSV = re.compile(rb"\xef\xbb\xbf(?:%b)\r\n(?:[a-z0-9_-]+,%b,%b\r\n)++" % (CSV_HEADER, FLOAT, FLOAT))


def is_export(content: bytes) -> bool:
    if content.startswith(b"PK"):
        return any(_is_exported_workbook(content, kind) for kind in POINT_COLUMNS)
    if content.startswith(b"[\n{"):
        return _is_exported_json(content)
    return bool(CSV.fullmatch(content))


def _is_exported_json(content: bytes) -> bool:
    try:
        rows = orjson.loads(content)
        written = b"[\n" + b",\n".join(map(orjson.dumps, rows)) + b"\n]\n"
    except (orjson.JSONDecodeError, orjson.JSONEncodeError):
        return False
    return written == content and (list(rows[0]) in POINT_COLUMNS.values() or rows[0].keys() >= LINE_COLUMNS)


def _is_exported_workbook(content: bytes, kind: str) -> bool:
    marks_by_member = {
        "xl/workbook.xml": ('rupBuild="4505"', f'<sheets><sheet name="{kind}" sheetId="1" r:id="rId1"/></sheets>'),
        "xl/sharedStrings.xml": ("".join(f"<si><t>{name}</t></si>" for name in POINT_COLUMNS[kind]),),
        "xl/worksheets/sheet1.xml": ('state="frozen"',),
    }
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as book:
            starts = {name: book.open(name).read(2000) for name in marks_by_member}
    except (zipfile.BadZipFile, zlib.error, KeyError, RuntimeError, EOFError):
        return False
    return all(mark.encode() in starts[name] for name, marks in marks_by_member.items() for mark in marks)
