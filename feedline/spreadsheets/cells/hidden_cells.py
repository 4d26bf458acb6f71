"""What an XLS or ODS file shows and calamine does not give: errors, units in a format, and the merges of ODS.

calamine gives an empty cell for an error such as #N/A, and for a formula with no stored result. Taken at its word,
that would clear a figure in the catalog. This runs in `workbook_process`, so it imports nothing of Django.
"""

import io
import re
import struct
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any
from xml.parsers import expat

Attributes = dict[str, str]
Place = tuple[int, int]  # The row and the column, from 0.
# Without one of these, an ODS file needs no second reading. NUL is in UTF-16.
MAY_HIDE = re.compile(rb"""-spanned\s*=\s*["'](?!1["'])|["']error["']|formula\s*=|:text>|\0""")
# calamine reads these, and expat would refuse the file for them.
CONTROL_CHARACTERS = bytes(set(range(1, 32)) - set(b"\t\n\r"))
CONTROL_REFERENCE = re.compile(rb"&#(?:x0*1?[0-9a-fA-F]|0*(?:[12]?[0-9]|3[01]));")
FORMAT_TEXT = re.compile(r'"([^"]*)"|\\(.)')


@dataclass
class Hidden:
    errors: list[Place] = field(default_factory=list)
    units: list[tuple[int, int, str]] = field(default_factory=list)  # A place, and the text beside its number.
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)


def _parser(start: Callable[[str, Attributes], None]) -> "expat.XMLParserType":
    """Calls `start` with each element's name and attributes, without their prefixes."""

    def refuse(*_: object) -> None:
        raise ValueError("A workbook declares no entities.")

    def local(name: str, attributes: Attributes) -> None:
        start(name.rpartition(":")[2], attributes)

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EntityDeclHandler, parser.buffer_text = local, refuse, True
    return parser


def _local(attributes: Attributes) -> Attributes:
    return {name.rpartition(":")[2]: value for name, value in attributes.items()}


def text_of_format(code: str) -> str:
    """The words that a format such as 0.0" ft" puts beside a number. Not if it also scales the number."""
    first = code.split(";")[0]
    if re.search(r"[0#],(?![0#])", FORMAT_TEXT.sub("", first)):
        return ""
    return "".join(quoted or escaped for quoted, escaped in FORMAT_TEXT.findall(first)).strip(" ()-")


class _OdsScan:
    def __init__(self, xml: bytes, most_rows: float, most_columns: int) -> None:
        self.most_rows, self.most_columns = most_rows, most_columns
        self.sheets: dict[str, Hidden] = defaultdict(Hidden)
        self.hidden = Hidden()
        self.rows = self.columns = range(0)
        self.cell: Attributes = {}
        self.shown = ""
        parser = _parser(self._start)
        parser.CharacterDataHandler, parser.EndElementHandler = self._text, self._end
        parser.Parse(xml, True)

    def _start(self, name: str, attributes: Attributes) -> None:
        own = _local(attributes)
        if name == "table":
            self.hidden, self.rows = self.sheets[own.get("name", "")], range(0)
        elif name == "table-row":
            self.rows = range(self.rows.stop, self.rows.stop + int(own.get("number-rows-repeated", 1)))
            self.columns = range(0)
        elif name in ("table-cell", "covered-table-cell"):
            self.columns = range(self.columns.stop, self.columns.stop + int(own.get("number-columns-repeated", 1)))
            is_error = any(key.endswith("value-type") and value == "error" for key, value in attributes.items())
            self.cell, self.shown = own | ({"value-type": "error"} if is_error else {}), ""
        elif name == "s":
            self.shown += " "

    def _text(self, text: str) -> None:
        self.shown = (self.shown + text)[:100]

    def _end(self, name: str) -> None:
        if name.rpartition(":")[2] != "table-cell":
            return
        cell, shown = self.cell, self.shown.strip()
        is_error = cell.get("value-type") == "error" or (
            "formula" in cell and (shown.startswith(("#", "Err:")) or not (shown or "value-type" in cell))
        )
        unit = re.fullmatch(r"[-+]?[\d.,\s]+([^\d\s].*)", shown) if cell.get("value-type") == "float" else None
        down, across = (int(cell.get(f"number-{way}-spanned", 1)) for way in ("rows", "columns"))
        if not (is_error or unit or down > 1 or across > 1):
            return
        if len(self.rows) > self.most_rows:
            raise MemoryError
        for row in self.rows:
            for column in range(self.columns.start, min(self.columns.stop, self.most_columns)):
                if is_error:
                    self.hidden.errors.append((row, column))
                elif unit:
                    self.hidden.units.append((row, column, unit[1]))
                if down > 1 or across > 1:
                    self.hidden.merged.append((row, column, row + down - 1, column + across - 1))


def of_ods(xml: bytes, most_rows: float, most_columns: int) -> dict[str, Hidden]:
    if not MAY_HIDE.search(xml):
        return {}
    well_formed = CONTROL_REFERENCE.sub(b" ", xml.translate(None, CONTROL_CHARACTERS)).strip()
    return _OdsScan(well_formed, most_rows, most_columns).sheets


def of_xls(content: bytes, names: list[str]) -> dict[str, Hidden]:
    import xlrd  # Only old workbooks pay for loading it.

    def scan(with_formats: bool) -> dict[str, Hidden]:
        book = xlrd.open_workbook(
            file_contents=content,
            logfile=io.StringIO(),
            on_demand=True,
            ragged_rows=True,
            formatting_info=with_formats,
            ignore_workbook_corruption=True,
        )
        formats = {key: text_of_format(found.format_str or "") for key, found in book.format_map.items()}
        texts = {index: formats.get(style.format_key, "") for index, style in enumerate(book.xf_list)}
        return {name: _scan_xls_sheet(book.sheet_by_name(name), texts if with_formats else {}) for name in names}

    try:
        return scan(with_formats=True)
    except (xlrd.XLRDError, AssertionError, LookupError, ValueError, struct.error):
        return scan(with_formats=False)  # A flaw in a font, a palette or a column's style spoils no cell.


def _scan_xls_sheet(sheet: Any, texts: dict[int, str]) -> Hidden:
    """`texts` has the words of each style's number format."""
    import xlrd

    hidden = Hidden()
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind == xlrd.XL_CELL_ERROR:
                hidden.errors.append((row, column))
            elif texts and kind == xlrd.XL_CELL_NUMBER and (text := texts.get(sheet.cell_xf_index(row, column))):
                hidden.units.append((row, column, text))
    return hidden
