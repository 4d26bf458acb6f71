"""A JSON list of objects, as a table."""

import json
import re
from typing import Any

from feedline import limits
from feedline.api.codec import STRINGS, load_json
from feedline.faults import Refusal
from feedline.i18n.text import Text
from feedline.spreadsheets.cells.oversize import cell_limit, row_limit, too_many_cells, too_many_columns, too_many_rows
from feedline.spreadsheets.cells.sheet import ABSENT, Sheet
from feedline.spreadsheets.upload import Upload

_STRING = rb'"(?:[^"\\]++|\\.)*+"'
_VALUE = rb'\s*+(?:%b\s*+|[^,{}\[\]"]++),' % _STRING
# Looked for before parsing, which takes many times the size of the text.
WIDE_OBJECT = re.compile(rb"\{(?:\s*+%b\s*+:%b){%d}" % (_STRING, _VALUE, limits.FILE_COLUMNS))
WIDE_LIST = re.compile(rb"\[(?:%b){%d}" % (_VALUE, limits.FILE_COLUMNS))
MOST_CONTAINERS = limits.FILE_CELLS // 4  # A list or an object takes the room of several cells.


def read(text: str, upload: Upload) -> Sheet:
    """Takes a list, a single object, or a page of the API with its `results`."""
    body = upload.content if text.isascii() and len(text) == len(upload.content) else text.encode()
    if WIDE_OBJECT.search(body) or WIDE_LIST.search(body):
        raise too_many_columns()
    if upload.limited and body.count(b"{") + body.count(b"[") > MOST_CONTAINERS:
        raise too_many_cells()
    data = load_json(body)
    depth, captions = 1, []
    if isinstance(data, dict):
        beside = (
            {name: value for name, value in data.items() if name not in ("next", "previous")}
            if "results" in data
            else {}
        )
        captions = [f"{name}: {value}" for name, value in beside.items() if isinstance(value, str)][:20]
        data, depth = (data["results"], 2) if "results" in data else ([data], 0)
    if isinstance(data, list) and len(data) > row_limit(upload):
        raise too_many_rows()
    if not isinstance(data, list) or not all(isinstance(record, dict) for record in data):
        raise Refusal.of("file", "unreadable", Text("A JSON file must hold a list of objects."))
    try:
        json.dumps(data, ensure_ascii=False).encode()
    except UnicodeEncodeError:
        raise Refusal.of(
            "file", "unreadable", Text("The file cannot be read as {encoding}.", encoding="Unicode")
        ) from None
    names = list(dict.fromkeys(name for record in data for name in record))
    if len(names) > limits.FILE_COLUMNS:
        raise too_many_columns()
    if len(names) * len(data) > cell_limit(upload):
        raise too_many_cells()
    lines = _lines_of_objects(body, depth)
    first_line = 1 + body.count(b"\n", 0, len(body) - len(body.lstrip()))
    if len(lines) != len(data):
        lines = [first_line] * len(data)
    rows = [
        (line, [_cell(record.get(name, ABSENT)) for name in names]) for line, record in zip(lines, data, strict=True)
    ]
    return Sheet([(first_line, names), *rows] if rows else [], records=True, captions=captions)


def _cell(value: Any) -> Any:
    return "" if value is None else value.strip() if isinstance(value, str) else value


def _lines_of_objects(body: bytes, wanted_depth: int) -> list[int]:
    lines, line, depth = [], 1, 0
    for mark in re.findall(rb"[\[\]{}\n]", STRINGS.sub(b"", body)):
        if mark == b"{" and depth == wanted_depth:
            lines.append(line)
        line += mark == b"\n"
        depth += (mark in b"[{") - (mark in b"]}")
    return lines
