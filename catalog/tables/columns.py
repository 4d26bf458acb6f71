"""Finds a table's header, and reads its cells as the fields that the header names."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Any

from django.conf import settings
from django.utils import translation
from xlsxwriter.utility import xl_col_to_name

from catalog.tables import merges, numbers
from catalog.tables.numbers import UNITS, Unreadable, squash
from catalog.tables.sheet import ABSENT, Sheet, Unusable, Upload, no_header, too_many_rows
from feedline import limits
from feedline.faults import Fault, Refusal
from feedline.text import Text, shorten

HEADER_SEARCH_ROWS = 50
BLANKS = {"", "-", "--", "–", "—", "n/a", "na", "n.a.", "n/d", "null"}
TOTALS = {"Total", "TOTAL", "Totals", "Sum", "Soma", "Totais"}
YES = {"true", "yes", "y", "1", "x", "sim", "s", "verdadeiro", "ja", "wahr", "oui", "vrai", "si", "verdadero"}
NO = {"false", "no", "n", "0", "nao", "falso", "nein", "falsch", "non", "faux"}
BRACKETS = re.compile(r"[(\[].*", re.DOTALL)
QUALIFIERS = re.compile(r"(?<=[(\[, ])(max|min|typ|máx|mín|nom)\b\.?(?=[^(\[]*[)\]])", re.IGNORECASE)


def spellings(label: Any) -> list[str]:
    """A label in each of Feedline's languages, without its unit."""
    found = []
    for language, _ in settings.LANGUAGES:
        with translation.override(language):
            found.append(BRACKETS.sub("", str(label)))
    return found


def by_spelling(choices: Iterable[tuple[str, Any]]) -> dict[str, str]:
    """Each choice's value, under every way that a cell may write the value or its label."""
    return {squash(word): value for value, label in choices for word in (value, *spellings(label))}


@dataclass
class Field:
    """Something that a column can hold."""

    name: str
    type: type  # float, int, bool, str, or list for what the caller reads itself.
    aliases: list[str] = field(default_factory=list)
    choices: dict[str, str] = field(default_factory=dict)  # By squashed spelling.
    on_date: str = ""  # What to say of a date in this column, if not the usual.

    def __post_init__(self) -> None:
        suffix = numbers.unit_suffix(self.name) if self.type is float and self.name != "velocity_factor" else ""
        self.unit = UNITS[suffix]
        self.aliases = [self.name.removesuffix(suffix), *self.aliases]


@dataclass(frozen=True)
class Column:
    index: int
    title: str
    field: Field
    unit: str = ""  # As the header states it.

    def fault(self, line: int, code: str, message: str) -> Fault:
        return Fault(self.field.name, code, message, line, self.title)


class Vocabulary:
    """Recognises headers: a field's name or label, in any case, with or without a unit."""

    def __init__(self, fields: Iterable[Field]) -> None:
        self.known: dict[str, tuple[Field, str]] = {}
        for item in fields:
            for alias in map(squash, item.aliases):
                for unit in ("", *item.unit.symbols):
                    for joint in ("", "in", "em") if unit else ("",):
                        self.known.setdefault(alias + joint + unit, (item, unit))

    def column(self, index: int, cell: Any) -> Column | None:
        """An unknown unit in brackets is kept as it is, for the table to refuse."""
        if not isinstance(cell, str) or len(cell) > 100:
            return None
        title = shorten(" ".join(cell.split()))
        if found := self.known.get(squash(QUALIFIERS.sub("", cell))):
            return Column(index, title, *found)
        if (rest := BRACKETS.search(cell)) and (found := self.known.get(squash(cell[: rest.start()]))):
            return Column(index, title, found[0], squash(rest[0]) if found[0].unit.symbols else "")
        return None

    def columns(self, cells: list[Any]) -> list[Column]:
        return [column for index, cell in enumerate(cells) if (column := self.column(index, cell))]

    def header_position(self, sheet: Sheet) -> int | None:
        """The first of the rows that name the most fields."""
        counts = [len({c.field.name for c in self.columns(cells)}) for _, cells in sheet.rows[:HEADER_SEARCH_ROWS]]
        return counts.index(max(counts)) if any(counts) else None


class Table:
    """The rows under a header. What cannot be read collects in `faults`, so that all of it is reported at once."""

    def __init__(self, sheet: Sheet, upload: Upload, position: int, columns: list[Column]) -> None:
        self.sheet = sheet
        self.header_line, self.header = sheet.rows[position]
        self.columns = columns
        self.rows = [row for row in sheet.rows[position + 1 :] if self._holds_data(row[1])]
        self.faults: list[Fault] = []
        self.warnings = list(sheet.warnings)
        self._unmerge()
        self._take_unit_row()
        self._drop_total_row()
        if upload.limited and len(self.rows) > limits.FILE_ROWS:
            raise too_many_rows()
        self.ignored = self._ignored()
        figures: dict[str, list[Any]] = defaultdict(list)
        for column in self.columns:
            if column.field.type is float:
                figures[column.field.name] += [
                    cells[column.index] for _, cells in self.rows if column.index < len(cells)
                ]
        self.given_mark = {"point": ".", "comma": ","}.get(upload.decimal, "")
        self.marks = {name: numbers.decimal_mark(cells) for name, cells in figures.items()}
        self.file_mark = numbers.decimal_mark(chain(*figures.values()))

    @classmethod
    def under_header(cls, sheet: Sheet, upload: Upload, vocabulary: Vocabulary, keys: set[str]) -> "Table":
        """The table under the header that `vocabulary` finds, which must name at least one of `keys`."""
        position = vocabulary.header_position(sheet)
        columns = [] if position is None else vocabulary.columns(sheet.rows[position][1])
        if position is None or not keys & {column.field.name for column in columns}:
            raise no_header(keys, sheet.rows[position or 0][0])
        line, faults, seen = sheet.rows[position][0], [], set()
        for column in columns:
            if column.field.name in seen:
                faults.append(column.fault(line, "repeated", Text("Two columns give {name}.", name=column.field.name)))
            elif column.unit and column.unit not in column.field.unit.symbols:
                message = Text("This unit is not known. Use one such as {unit}.", unit=column.field.unit.symbol)
                faults.append(column.fault(line, "unknown_unit", message))
            seen.add(column.field.name)
        if faults:
            raise Refusal(faults)
        return cls(sheet, upload, position, columns)

    def _holds_data(self, cells: list[Any]) -> bool:
        """Not a repeated header, a comment, or a row with nothing but dashes in the columns that are read."""
        if cells == self.header or (self.sheet.separator and cells[0].startswith("# ") and not any(cells[1:])):
            return False
        read = (cells[column.index] for column in self.columns if column.index < len(cells))
        return any(not isinstance(cell, str) or cell not in BLANKS for cell in read)

    def _unmerge(self) -> None:
        fields = {column.index: column.field for column in self.columns}

        def holds(value: Any, source: int, target: int) -> bool:
            """Across columns of one field, as in a wide table. A dash or a unit holds for any that it spans."""
            text = str(value)[:40].lower()
            return fields.get(source) is fields[target] or text in BLANKS or squash(text) in fields[target].unit.symbols

        if headings := merges.unmerge(self.rows, self.sheet.merged, set(fields), holds):
            self.rows = [row for row in self.rows if row[0] not in headings]
            message = Text("This row was taken for a heading or a note, and ignored.")
            self.warnings += [Fault(None, "ignored_row", message, line) for line in sorted(headings)]

    def _drop_total_row(self) -> None:
        line, cells = self.rows[-1] if self.rows else (0, [])
        words = [cell for cell in cells if isinstance(cell, str) and cell and not numbers.split(cell)]
        if len(words) == 1 and words[0].rstrip(":") in TOTALS:
            self.warnings.append(Fault(None, "ignored_row", Text("This row of totals was ignored."), line))
            self.rows.pop()

    def _take_unit_row(self) -> None:
        """Datasheets often put the units on a line of their own, under the names."""
        if not self.rows:
            return
        units = {index: squash(str(cell)[:40]) for index, cell in enumerate(self.rows[0][1]) if str(cell) not in BLANKS}
        fields = {column.index: column.field for column in self.columns}
        if units and all(index in fields and unit in fields[index].unit.symbols for index, unit in units.items()):
            self.columns = [replace(column, unit=units.get(column.index, column.unit)) for column in self.columns]
            del self.rows[0]

    def _ignored(self) -> list[str]:
        filled = {index for _, cells in self.rows for index, cell in enumerate(cells) if cell != ""}
        if self.sheet.separator:  # There, cells past the header mean a shifted row, which `records` refuses.
            filled &= set(range(len(self.header)))
        titles = {index: shorten(cell) for index, cell in enumerate(self.header) if cell != ""}
        unread = sorted((filled | set(titles)) - {column.index for column in self.columns})
        names = [titles.get(index) or xl_col_to_name(index) for index in unread]
        for name in names:
            self.warnings.append(
                Fault(None, "ignored_column", Text("This column was ignored."), self.header_line, name)
            )
        return names

    def records(self) -> Iterator[tuple[int, dict[str, Any], list[Fault]]]:
        """Each row's line, its values by field name (None for an empty cell), and its unreadable cells."""
        for line, cells in self.rows:
            values, faults = {}, self.overflow(line, cells)
            for column in self.columns:
                if column.index < len(cells) and cells[column.index] is not ABSENT:
                    try:
                        values[column.field.name] = self.value(column, cells[column.index])
                    except Unreadable as error:
                        faults.append(column.fault(line, "unreadable", error.args[0]))
            yield line, values, faults

    def overflow(self, line: int, cells: list[Any]) -> list[Fault]:
        if not (self.sheet.separator and any(cells[len(self.header) :])):
            return []
        message = Text(
            "The row has more cells than the header. A value may hold the separator without quotation marks."
        )
        return [Fault(None, "extra_cells", message, line, xl_col_to_name(len(self.header)))]

    def value(self, column: Column, cell: Any) -> Any:
        item = column.field
        if isinstance(cell, Unusable):
            if cell.merged:
                raise Unreadable(Text("The cell is merged with one in another column. Give each its own value."))
            if not cell.date:
                raise Unreadable(Text("The cell holds an error such as #N/A, or a formula with no result."))
            raise Unreadable(
                item.on_date or Text("A spreadsheet seems to have turned this into a date: {value}.", value=cell.date)
            )
        if cell == "" or (item.type is not str and isinstance(cell, str) and cell.lower() in BLANKS):
            return None
        if item.type in (float, int):
            return numbers.read_number(cell, item.unit, column.unit, self._mark(item, cell))
        if item.type is list or isinstance(cell, list | dict):
            return cell
        text = f"{cell:.15g}" if isinstance(cell, float) else str(cell)
        if item.type is bool:
            if squash(text[:20]) not in YES | NO:
                raise Unreadable(Text("“{value}” is neither yes nor no.", value=shorten(text)))
            return squash(text[:20]) in YES
        return item.choices.get(squash(text[:100]), text) if item.choices else text

    def _mark(self, item: Field, cell: Any) -> str:
        """The decimal mark for a cell: the one given, or that of its column, or that of the file."""
        if mark := self.given_mark or self.marks.get(item.name):
            return mark
        # Between commas, a point with no sign of decimal commas anywhere is a decimal point.
        mark = self.file_mark or ("." if self.sheet.separator == "," and "," not in str(cell) else "")
        # Other columns are too weak a reason to take 7.100 MHz for 7.1 MHz.
        return "" if item.unit is UNITS["_ghz"] and mark in str(cell) else mark

    def locate(self, fault: Fault, line: int) -> Fault:
        """A fault of a field, placed at its line and under the file's own header."""
        name = re.split(r"[\[.]", fault.field or "")[0]
        title = next((column.title for column in self.columns if column.field.name == name), fault.field)
        message = Text("This cannot be empty.") if fault.code == "null" else fault.message
        return replace(fault, message=message, line=line, column=title)
