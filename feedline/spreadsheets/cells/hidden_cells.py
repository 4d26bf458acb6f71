"""What a workbook shows and calamine does not give: errors, units in a number's format, and the merges of ODS.

calamine gives an empty cell for an error such as #N/A, and for a formula with no stored result. Taken at its word,
that would clear a figure in the catalog. This runs in `workbook_process`, so it imports nothing of Django.
"""

import io
import posixpath
import re
import zipfile
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from xml.parsers import expat

Attributes = dict[str, str]
Place = tuple[int, int]  # The row and the column, from 0.
# Without one of these, a sheet needs no second reading. NUL is in UTF-16, and &# may spell anything.
MAY_LACK_VALUE = re.compile(rb"""=\s*["']e["']|[<:]f[\s/>]|\0|=\s*["']&#""")
MAY_HIDE = re.compile(rb"""-spanned\s*=\s*["'](?!1["'])|["']error["']|formula\s*=|:text>|\0""")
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


def _elements(xml: bytes) -> list[tuple[str, Attributes]]:
    found: list[tuple[str, Attributes]] = []
    if xml:
        _parser(lambda name, attributes: found.append((name, _local(attributes)))).Parse(xml, True)
    return found


def _text_of_format(code: str) -> str:
    """The words that a format such as 0.0" ft" puts beside a number. Not if it also scales the number."""
    first = code.split(";")[0]
    if re.search(r"[0#],(?![0#])", FORMAT_TEXT.sub("", first)):
        return ""
    return "".join(quoted or escaped for quoted, escaped in FORMAT_TEXT.findall(first)).strip(" ()-")


def of_xlsx(content: bytes) -> tuple[bytes, dict[str, Hidden]]:
    """The workbook with its errors turned into text, since calamine fails on some, and what each sheet hides."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        names = {name.replace("\\", "/").lower(): name for name in archive.namelist()}

        def member(path: str) -> bytes:
            return archive.read(names[path.lower()]) if path.lower() in names else b""

        targets = {
            item.get("Id"): item.get("Target", "") for _, item in _elements(member("xl/_rels/workbook.xml.rels"))
        }
        sheets = [item for name, item in _elements(member("xl/workbook.xml")) if name == "sheet"]
        if not sheets:
            raise ValueError("This is no XLSX workbook.")
        styles, hidden, changed = _styles_with_text(member("xl/styles.xml")), {}, {}
        for sheet in sheets:
            path = posixpath.normpath(posixpath.join("xl", targets[sheet["id"]])).lstrip("/").lower()
            path = path if path in names else path.removeprefix("xl/")
            if MAY_LACK_VALUE.search(xml := member(path)) or styles:
                scan = _XlsxScan(xml, styles)
                hidden[sheet["name"]] = scan.hidden
                if scan.error_offsets:
                    changed[names[path]] = scan.without_errors()
        if not changed:
            return content, hidden
        with zipfile.ZipFile(output := io.BytesIO(), "w") as copy:
            for name in dict.fromkeys(archive.namelist()):
                copy.writestr(name, changed.get(name) or archive.read(name))
    return output.getvalue(), hidden


def _styles_with_text(xml: bytes) -> dict[str, str]:
    elements = _elements(xml)
    texts = {item.get("numFmtId"): _text_of_format(item.get("formatCode", "")) for n, item in elements if n == "numFmt"}
    names = [name for name, _ in elements]
    styles = [item for name, item in elements[names.index("cellXfs") :] if name == "xf"] if "cellXfs" in names else []
    shown = {str(index): texts.get(style.get("numFmtId"), "") for index, style in enumerate(styles)}
    return {index: text for index, text in shown.items() if re.search(r"""[^\W\d]|['"]""", text)}


class _XlsxScan:
    def __init__(self, xml: bytes, styles: dict[str, str]) -> None:
        self.xml, self.styles, self.hidden = xml, styles, Hidden()
        self.error_offsets: list[int] = []
        self.row = self.column = -1
        self.kind, self.open, self.lacks_result = "", "", False
        self.parser = _parser(self._start)
        self.parser.CharacterDataHandler = self._text
        self.parser.Parse(xml, True)
        self._end_cell()

    def _start(self, name: str, attributes: Attributes) -> None:
        if name in ("row", "c"):
            self._end_cell()
        if name == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
        elif name == "c":
            self._start_cell(attributes)
        elif name == "f" and self.open == "c":
            self.lacks_result = True
        elif name == "is" or (name == "v" and self.kind == "str"):  # Empty text is a result.
            self.lacks_result = False
        self.open = name

    def _start_cell(self, attributes: Attributes) -> None:
        self.column += 1
        if place := re.fullmatch(r"([A-Z]{1,3})(\d+)", attributes.get("r", "").upper()):
            self.row = int(place[2]) - 1
            self.column = sum((ord(letter) - 64) * 26**power for power, letter in enumerate(place[1][::-1])) - 1
        self.kind = attributes.get("t", "")
        if self.kind == "e":
            self.hidden.errors.append((self.row, self.column))
            self.error_offsets.append(self.parser.CurrentByteIndex)
        elif text := self.styles.get(attributes.get("s", "")):
            self.hidden.units.append((self.row, self.column, text))

    def _text(self, text: str) -> None:
        if self.open == "v" and text.strip():
            self.lacks_result = False

    def _end_cell(self) -> None:
        if self.lacks_result:
            self.hidden.errors.append((self.row, self.column))
        self.lacks_result = False

    def without_errors(self) -> bytes:
        cuts = [0, *self.error_offsets, len(self.xml)]
        pieces = [self.xml[start:end] for start, end in zip(cuts, cuts[1:], strict=False)]  # noqa: RUF007
        typed = re.compile(rb"""(?<=\s)t\s*=\s*["'][^"']*["']""")
        return pieces[0] + b"".join(typed.sub(b't="str"', piece, 1) for piece in pieces[1:])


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
    return _OdsScan(xml, most_rows, most_columns).sheets if MAY_HIDE.search(xml) else {}


def of_xls(content: bytes, names: list[str]) -> dict[str, Hidden]:
    import xlrd  # Only old workbooks pay for loading it.

    book = xlrd.open_workbook(
        file_contents=content,
        logfile=io.StringIO(),
        on_demand=True,
        ragged_rows=True,
        formatting_info=True,
        ignore_workbook_corruption=True,
    )
    formats = {key: _text_of_format(found.format_str or "") for key, found in book.format_map.items()}
    texts = [formats.get(style.format_key, "") for style in book.xf_list]
    sheets = {name: Hidden() for name in names}
    for name, hidden in sheets.items():
        sheet = book.sheet_by_name(name)
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind == xlrd.XL_CELL_ERROR:
                    hidden.errors.append((row, column))
                elif kind == xlrd.XL_CELL_NUMBER and (text := texts[sheet.cell_xf_index(row, column)]):
                    hidden.units.append((row, column, text))
    return sheets
