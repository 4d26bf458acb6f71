"""Reads the cells under a sheet's headers as the fields that the headers name."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain

from xlsxwriter.utility import xl_col_to_name

from feedline import limits
from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets import causes
from feedline.spreadsheets.blocks import Block, find_blocks, likely_block
from feedline.spreadsheets.cells.oversize import too_many_rows
from feedline.spreadsheets.cells.sheet import (
    ABSENT,
    Cell,
    Measured,
    Sheet,
    Unusable,
    cell_at,
    is_blank,
    plain_cell,
    text_of,
)
from feedline.spreadsheets.fields import Column, Field
from feedline.spreadsheets.headings import HeaderReader
from feedline.spreadsheets.notation import figures, numbers
from feedline.spreadsheets.notation.figures import Figure
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.notation.units import UNITS, Unit, Unreadable, squash
from feedline.spreadsheets.sections import DataRow, Sorter
from feedline.spreadsheets.upload import IGNORE, Upload
from feedline.spreadsheets.vocabulary import FieldHeaders, Vocabulary

YES = {"true", "yes", "y", "1", "x", "sim", "s", "verdadeiro", "ja", "wahr", "oui", "vrai", "si", "verdadero"}
NO = {"false", "no", "n", "0", "nao", "falso", "nein", "falsch", "non", "faux"}
Values = dict[str, Cell]


@dataclass(frozen=True)
class ColumnRead:
    """What a column of the file was taken for, under the header on `line`."""

    line: int
    letter: str
    heading: str
    field: str
    unit: str


def field_headers(sheet: Sheet, upload: Upload, vocabulary: Vocabulary, keys: Iterable[str]) -> FieldHeaders:
    """A row that names only one field is the header only if no row names two."""
    reader = FieldHeaders(vocabulary, frozenset(keys))
    start = replace(sheet, rows=sheet.rows[:200])
    try:
        return reader if find_blocks(start, upload, reader) else replace(reader, least=1)
    except Refusal:
        return reader


class Table:
    """The rows of data in a sheet. What is wrong with the whole table is raised, and a bad cell is left to its row."""

    def __init__(self, sheet: Sheet, upload: Upload, reader: HeaderReader) -> None:
        self.sheet = sheet
        if not (blocks := find_blocks(sheet, upload, reader)):
            likely = likely_block(sheet)
            names = [h.title for h in likely.headings if h.title and not figures.is_figure(h.title)]
            raise Refusal([reader.no_header(likely.line), *causes.columns_found(names)])
        sorter = Sorter(sheet, upload, reader)
        for block, following in zip(blocks, [*blocks[1:], None], strict=True):
            _check_choices(block, reader)
            sorter.add(block, following)
        self.sections = sorter.sections
        self.rows = [row for section in self.sections for row in section.rows]
        if upload.limited and len(self.rows) > limits.FILE_ROWS:
            raise too_many_rows()
        self.ignored = list(sorter.ignored)
        message = Text("This column was ignored.")
        self.warnings = [
            *sheet.warnings,
            *(Fault(None, "ignored_column", message, line, name) for name, line in sorter.ignored.items()),
            *causes.once_each(sorter.warnings, most_of_a_kind=20),
        ]
        self.given_mark = {"point": ".", "comma": ","}.get(upload.decimal, "")
        self.texts: dict[Field, set[str]] = defaultdict(set)  # The figures that are written as text.
        self.stated: dict[Field, set[str]] = defaultdict(set)  # The units that the file gives them anywhere.
        self.beyond_evident: set[Field] = set()  # Those with a bare number that cannot be in their own unit.
        for row in self.rows:
            for column in row.columns:
                if column.field.type is float:
                    self.note_figure(column, cell_at(row.cells, column.index))

    @classmethod
    def under_header(cls, sheet: Sheet, upload: Upload, vocabulary: Vocabulary, keys: set[str]) -> "Table":
        """A table with one record to a row, under headers that each name at least one of `keys`."""
        table = cls(sheet, upload, field_headers(sheet, upload, vocabulary, keys))
        faults = [fault for section in table.sections for fault in _repeated(section.block)]
        if faults:
            raise causes.refusal(faults, table.ignored)
        return table

    def note_figure(self, column: Column, cell: Cell) -> None:
        """All of a field's figures together tell its decimal mark, and whether a bare one can be trusted."""
        self.stated[column.field].add(cell.unit if isinstance(cell, Measured) else column.unit)
        if not column.unit and _whole_part(cell) > column.field.unit.evident[1]:
            self.beyond_evident.add(column.field)
        if isinstance(cell, str) and len(cell) <= figures.LONGEST:
            self.texts[column.field].add(cell)

    def columns_read(self) -> list[ColumnRead]:
        found = (
            ColumnRead(section.block.line, xl_col_to_name(column.index), column.title, column.field.name, column.unit)
            for section in self.sections
            for columns in {id(row.columns): row.columns for row in section.rows}.values()
            for column in columns
            if column.index < len(section.block.headings)
        )
        return list(dict.fromkeys(found))

    def records(self) -> Iterator[tuple[int, Values, list[Fault]]]:
        """Each row's line, its values by field name (None for an empty cell), and its unreadable cells."""
        for section in self.sections:
            for row in section.rows:
                yield row.line, *self.record(row, section.block)

    def record(self, row: DataRow, block: Block) -> tuple[Values, list[Fault]]:
        values: Values = {}
        faults = self.overflow(row, block)
        earlier: dict[str, Figure] = {}
        for column in row.columns:
            if column.index >= len(row.cells) or (cell := row.cells[column.index]) is ABSENT:
                continue
            item = column.field
            try:
                if item.ends and (item.name not in item.ends or figures.split_range(cell)):
                    values |= self._ends(column, item.ends, cell)
                elif not item.is_figure:
                    values[item.name] = _same(values.get(item.name), self.value(column, cell))
                elif figure := self.figure(column, cell):
                    earlier[item.name] = _better(earlier[item.name], figure, item) if item.name in earlier else figure
                    values[item.name] = earlier[item.name].value
                else:
                    values.setdefault(item.name, None)
            except Unreadable as error:
                faults.append(column.unreadable(row.line, error))
        return values, faults

    def overflow(self, row: DataRow, block: Block) -> list[Fault]:
        if not (self.sheet.separator and any(row.cells[len(block.headings) :])):
            return []
        message = Text(
            "The row has more cells than the header. A value may hold the separator without quotation marks."
        )
        return [Fault(None, "extra_cells", message, row.line, xl_col_to_name(len(block.headings)))]

    def _ends(self, column: Column, names: tuple[str, str], cell: Cell) -> Values:
        if not (ends := figures.split_range(cell)) and self.value(column, cell) is not None:
            raise Unreadable(Text("“{value}” is not a range, such as 5.9-6.4 GHz.", value=shorten(cell)))
        read = [self.figure(column, end) for end in ends or ("", "")]
        return {name: figure and figure.value for name, figure in zip(names, read, strict=True) if name}

    def figure(self, column: Column, cell: Cell) -> Figure | None:
        item = column.field
        if isinstance(cell, Unusable):
            raise unusable(cell, item.on_date)
        if is_blank(cell):
            return None
        if item.unit is UNITS["_ghz"] and figures.is_dc(cell):
            return Figure(figures.DC_GHZ, "GHz", cell)
        figure = figures.read_figure(cell, column, self._mark(item, cell))
        if not figure.unit and item in self._of_doubtful_unit and abs(figure.value) >= item.sure_below:
            raise numbers.no_unit(cell, item.unit)
        return figure

    def value(self, column: Column, cell: Cell) -> Cell:
        """A cell that is not a figure, as its field's type."""
        item = column.field
        if isinstance(cell, Unusable):
            raise unusable(cell, item.on_date)
        if cell == "" or ((item.type is not str or item.dash_is_empty) and is_blank(cell)):
            return None
        if item.type is list or isinstance(cell, list | dict):
            return cell
        text = text_of(cell)
        if item.type is bool:
            if squash(text[:20]) not in YES | NO:
                raise Unreadable(Text("“{value}” is neither yes nor no.", value=shorten(text)))
            return squash(text[:20]) in YES
        return item.choices.get(squash(text[:100]), text) if item.choices else text

    def as_written(self, column: Column, cell: Cell) -> object:
        """A cell for a file that repeats it: a bare figure as a number in its own unit, and anything else as it is."""
        if column.field.is_figure and isinstance(cell, str) and (parts := numbers.split(cell)) and not parts[2]:
            with suppress(Unreadable):
                unit = Unit(column.unit, {column.unit: 1})
                number = numbers.read_number(cell, unit, column.unit, self._mark(column.field, cell))
                return int(number) if number.is_integer() and abs(number) < 1e15 else number
        return plain_cell(cell)

    @cached_property
    def _of_doubtful_unit(self) -> set[Field]:
        """The fields that the file gives in another unit somewhere, so that a bare 30 may well be 30 MHz."""
        doubtful = set()
        for item, stated in self.stated.items():
            ends = (word for text in self.texts[item] if text[-1:].isalpha() for word in re.findall(r"\D+$", text))
            units = stated | {item.unit.symbol_for(word) for word in ends}
            if item.unit.symbol and (units - {"", item.unit.symbol} or item in self.beyond_evident):
                doubtful.add(item)
        # So it is for one edge of a band if the other is in MHz.
        in_ghz = {item for item in self.stated if item.unit is UNITS["_ghz"]}
        return doubtful | in_ghz if doubtful & in_ghz else doubtful

    @cached_property
    def _marks(self) -> dict[str, str]:
        """Each field's decimal mark, and under "" that of the whole file."""
        digits = {item.name: figures.DIGITS.findall(" ".join(texts)) for item, texts in self.texts.items()}
        marks = {name: numbers.decimal_mark(found) for name, found in digits.items()}
        unread = (
            cell_at(row.cells, heading.index)
            for section in self.sections
            for heading in section.block.headings
            if heading.title in self.ignored and label(heading.text).units
            for row in section.rows
        )
        return marks | {"": numbers.decimal_mark(chain(*digits.values())) or numbers.decimal_mark(unread)}

    def _mark(self, item: Field, cell: Cell) -> str:
        """The decimal mark for a cell: the one given, or that of its column, or that of the file."""
        if mark := self.given_mark or self._marks.get(item.name):
            return mark
        # Between commas, a point with no sign of decimal commas anywhere is a decimal point.
        mark = self._marks[""] or ("." if self.sheet.separator == "," and "," not in str(cell) else "")
        # Other columns are too weak a reason to take 7.100 MHz for 7.1 MHz.
        return "" if item.unit is UNITS["_ghz"] and mark in str(cell) else mark

    def locate(self, fault: Fault, line: int) -> Fault:
        """A fault of a field, placed at its line and under the file's own heading."""
        name = re.split(r"[\[.]", fault.field or "")[0]
        place = max(bisect_right(self.sections, line, key=lambda section: section.block.line) - 1, 0)
        columns = self.sections[place].block.columns
        title = next((c.title for c in columns if name in (c.field.name, *(c.field.ends or ()))), fault.field)
        message = Text("This cannot be empty.") if fault.code == "null" else fault.message
        return replace(fault, message=message, line=line, column=title)


def _check_choices(block: Block, reader: HeaderReader) -> None:
    read = {column.index for column in block.columns}
    for heading in block.headings:
        if heading.choice and heading.choice.meaning and not heading.dismissed and heading.index not in read:
            message = Text(
                "“{value}” is not one of: {choices}.",
                value=shorten(heading.choice.meaning),
                choices=", ".join([*(item.stem for item in reader.meanings()), IGNORE]),
            )
            raise Refusal([Fault("column", "invalid_choice", message, block.line, heading.title)])


def _repeated(block: Block) -> Iterator[Fault]:
    """Two columns may give one figure only in two units."""
    for place, column in enumerate(block.columns):
        for other in block.columns[:place]:
            if other.field is column.field and not (column.unit and other.unit and column.unit != other.unit):
                yield column.fault(block.line, "repeated", Text("Two columns give {name}.", name=column.field.name))
                break


def _better(one: Figure, other: Figure, item: Field) -> Figure:
    if not figures.agree(one, other):
        raise Unreadable(figures.disagreement(one, other))
    return other if other.unit == item.unit.symbol else one


def _same(one: Cell, other: Cell) -> Cell:
    if one is not None and other is not None and squash(str(one)) != squash(str(other)):
        raise Unreadable(Text("Another column says “{value}”.", value=shorten(one)))
    return other if one is None else one


def _whole_part(cell: Cell) -> float:
    """Of a bare number, however its marks are read. Of anything else, 0."""
    found = re.match(r"[0-9]{1,15}(?=[.,0-9]*$)", text_of(cell)[:30])
    return int(found[0]) if found else 0


def unusable(cell: Unusable, on_date: str = "") -> Unreadable:
    if cell.merged:
        return Unreadable(Text("The cell is merged with one in another column. Give each its own value."))
    if not cell.date:
        return Unreadable(Text("The cell holds an error such as #N/A, or a formula with no result."))
    return Unreadable(on_date or Text("A spreadsheet seems to have turned this into a date: {value}.", value=cell.date))
