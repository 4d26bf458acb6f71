"""Replaces cells in the binary records of an XLSB file, for `marks`. Microsoft's [MS-XLSB] describes them."""

import struct
from collections.abc import Callable, Iterator
from typing import NamedTuple

SHEET_START = b"\x81\x01\x00"
STYLES_START = b"\x96\x02\x00"
ERROR_RECORDS = (3, 11)
NUMBER_RECORDS = (2, 5, 9)
TEXT_RECORD = 6
FORMAT_RECORD = 44
STYLE_RECORD = 47
CELL_STYLES_RECORD = 617


class Record(NamedTuple):
    kind: int
    body: bytes
    start: int
    end: int


def is_sheet(part: bytes) -> bool:
    return part.startswith(SHEET_START)


def read_formats(part: bytes) -> list[str]:
    """The code of each cell style's number format. It is empty for a built-in one."""
    if not part.startswith(STYLES_START):
        return []
    codes: dict[bytes, str] = {}
    formats: list[str] = []
    for record in _read_records(part):
        if record.kind == FORMAT_RECORD:
            codes[record.body[:2]] = record.body[6:].decode("utf-16-le", "replace")
        elif record.kind == CELL_STYLES_RECORD:
            formats.clear()  # Those before it are of named styles, to which no cell refers.
        elif record.kind == STYLE_RECORD:
            formats.append(codes.get(record.body[2:4], ""))
    return formats


def replace_errors(sheet: bytes, text: str) -> bytes:
    return _replace_cells(sheet, ERROR_RECORDS, lambda _: text)


def replace_styled(sheet: bytes, texts: dict[int, str]) -> bytes:
    """Puts the text for its style in place of each number that has one of these styles."""
    return _replace_cells(sheet, NUMBER_RECORDS, texts.get)


def _replace_cells(sheet: bytes, kinds: tuple[int, ...], text_for_style: Callable[[int], str | None]) -> bytes:
    output = bytearray()
    for record in _read_records(sheet):
        if record.kind in kinds and (text := text_for_style(int.from_bytes(record.body[4:7], "little"))):
            output += _build_text_cell(record.body[:8], text)
        else:
            output += sheet[record.start : record.end]
    return bytes(output)


def _build_text_cell(column_and_style: bytes, text: str) -> bytes:
    encoded = text[:255].encode("utf-16-le")  # No number format is longer, so two bytes hold the record's size.
    body = column_and_style + struct.pack("<I", len(encoded) // 2) + encoded
    return bytes([TEXT_RECORD, len(body) & 0x7F | 0x80, len(body) >> 7]) + body


def _read_records(part: bytes) -> Iterator[Record]:
    start = 0
    while start < len(part):
        kind, position = _read_number(part, start)
        size, position = _read_number(part, position)
        yield Record(kind, part[position : position + size], start, position + size)
        start = position + size


def _read_number(part: bytes, position: int) -> tuple[int, int]:
    """A record's type or size, which has seven bits to a byte, and the position after it."""
    number = 0
    for index, byte in enumerate(part[position : position + 4]):
        number |= (byte & 0x7F) << (7 * index)
        position += 1
        if byte < 0x80:
            break
    return number, position
