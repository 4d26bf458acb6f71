"""Reads one cell as its column's field."""

from contextlib import suppress
from functools import cache
from typing import NamedTuple

from feedline.faults import Fault
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.causes import of_a_column
from feedline.spreadsheets.cells.sheet import Cell, Unusable, is_blank, plain_cell, text_of
from feedline.spreadsheets.notation import numbers
from feedline.spreadsheets.notation.figures import DC_GHZ, PLAIN, is_dc, split_range
from feedline.spreadsheets.notation.units import UNITS, Unit, Unreadable, squash
from feedline.spreadsheets.reading.values import Column, Notation
from feedline.spreadsheets.rows.figures import Figure, read_figure

YES = {"true", "yes", "y", "1", "x", "sim", "s", "verdadeiro", "ja", "wahr", "oui", "vrai", "si", "verdadero"}
NO = {"false", "no", "n", "0", "nao", "falso", "nein", "falsch", "non", "faux"}
PENDING = {"tbd", "tbc", "tba", "?", "pending", "unknown", "none", "a definir", "pendente", "nenhum", "nenhuma"}
UNKNOWN_NOTATION = Notation()
Values = dict[str, Cell]  # By field name. An empty cell is None.


class ListInUnit(NamedTuple):
    """A cell that the caller reads itself, with the unit that its heading states, if any."""

    cell: Cell
    unit: str


class CellReader:
    """Each method raises `Unreadable` for a cell that does not give its column's field."""

    def __init__(self, notations: dict[str, Notation]) -> None:
        self.notations = notations

    def read(self, column: Column, cell: Cell) -> Values:
        """The values that a cell gives. A range gives two."""
        field = column.field
        if field.is_range or (field.ends and split_range(cell)):
            return self._read_range(column, cell)
        if not field.is_figure:
            return {field.name: _read_text(column, cell)}
        figure = self.read_figure(column, cell)
        return {field.name: figure.value if figure else None}

    def read_figure(self, column: Column, cell: Cell) -> Figure | None:
        field = column.field
        if isinstance(cell, Unusable):
            raise unusable(cell, field.on_date)
        if is_blank(cell) or is_pending(column, cell):
            return None
        if field.unit is UNITS["_ghz"] and is_dc(cell):
            return Figure(DC_GHZ, "GHz", cell)
        figure = read_figure(cell, column, self._find_mark(column, cell))
        if not figure.unit and self._needs_unit(column, figure):
            raise numbers.no_unit(cell, field.unit)
        return figure

    def as_written(self, column: Column, cell: Cell) -> object:
        """A cell for a file that repeats it: a bare figure as a number in its own unit, and anything else as it is."""
        number = self._read_bare_number(column, cell) if column.field.is_figure else None
        if number is None:
            return plain_cell(cell)
        return int(number) if number.is_integer() and abs(number) < 1e15 else number

    def _read_bare_number(self, column: Column, cell: Cell) -> float | None:
        if numbers.is_certain(cell):
            return float(cell)
        parts = numbers.split(cell) if isinstance(cell, str) else None
        if parts and not parts[2]:
            with suppress(Unreadable):
                return numbers.read_number(cell, _unconverted(column.unit), "", self._find_mark(column, cell))
        return None

    def _read_range(self, column: Column, cell: Cell) -> Values:
        ends = split_range(cell)
        if not ends and _read_text(column, cell) is not None:
            raise Unreadable(Text("“{value}” is not a range, such as 5.9-6.4 GHz.", value=shorten(cell)))
        values = {}
        for name, end in zip(column.field.ends or (), ends or ("", ""), strict=True):
            figure = self.read_figure(column, end)
            if name:
                values[name] = figure.value if figure else None
        return values

    def _find_mark(self, column: Column, cell: Cell) -> str:
        notation = self.notations.get(column.field.name, UNKNOWN_NOTATION)
        if isinstance(cell, str) and "," in cell:
            return notation.mark_if_comma
        return notation.mark_otherwise

    def _needs_unit(self, column: Column, figure: Figure) -> bool:
        notation = self.notations.get(column.field.name, UNKNOWN_NOTATION)
        return column.needs_unit or (notation.needs_unit and abs(figure.value) >= column.field.sure_below)


def is_pending(column: Column, cell: Cell) -> bool:
    return column.field.may_be_pending and isinstance(cell, str) and cell[:20].lower() in PENDING


@cache
def _unconverted(symbol: str) -> Unit:
    return Unit(symbol, {})


def _read_text(column: Column, cell: Cell) -> Cell:
    """A cell that is not a figure, as its field's type."""
    field = column.field
    if isinstance(cell, Unusable):
        raise unusable(cell, field.on_date)
    keeps_a_dash = field.type is str and not field.dash_is_empty
    if cell == "" or (is_blank(cell) and not keeps_a_dash) or is_pending(column, cell):
        return None
    if field.type is list and field.text_units:
        return ListInUnit(cell, column.unit)
    if field.type is list or isinstance(cell, list | dict):
        return cell
    text = text_of(cell)
    if field.type is bool:
        return _read_yes_or_no(text)
    if field.choices:
        return field.choices.get(squash(text[:100]), text)
    if column.unit in field.text_units[1:] and PLAIN.fullmatch(text):
        return f"{text} {column.unit}"
    return text


def _read_yes_or_no(text: str) -> bool:
    word = squash(text[:20])
    if word not in YES and word not in NO:
        raise Unreadable(Text("“{value}” is neither yes nor no.", value=shorten(text)))
    return word in YES


def unusable(cell: Unusable, on_date: str = "") -> Unreadable:
    if cell.merged:
        return Unreadable(Text("The cell is merged with one in another column. Give each its own value."))
    if not cell.date:
        return Unreadable(Text("The cell holds an error such as #N/A, or a formula with no result."))
    return Unreadable(on_date or Text("A spreadsheet seems to have turned this into a date: {value}.", value=cell.date))


def unreadable_fault(column: Column, line: int, error: Unreadable) -> Fault:
    fault = column.fault(line, "unreadable", error.args[0])
    return of_a_column(fault) if error.of_the_column else fault
