"""Reads a cell as a figure in its field's own unit."""

import re
from typing import NamedTuple

from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.cells.sheet import Cell, Measured
from feedline.spreadsheets.notation import numbers
from feedline.spreadsheets.notation.figures import DIGITS, LONGEST, PLAIN, split_mark, split_pair
from feedline.spreadsheets.notation.units import Unreadable
from feedline.spreadsheets.reading.values import Column

AGREEMENT = 0.02  # Makers' figures in two units differ by this much, beyond their rounding.


class Figure(NamedTuple):
    value: float  # In the field's own unit.
    unit: str  # The one in which it was given, if any was.
    written: Cell

    @property
    def rounding(self) -> float:
        """The most by which rounding to the written digits may have moved the value."""
        text = self.written if isinstance(self.written, str) else f"{self.written:.15g}"
        first_number = "".join(DIGITS.findall(text)[:1])
        digits = int(re.sub(r"\D", "", first_number) or 0)
        return abs(self.value) / 2 / digits if digits else 0


def agree(one: Figure, other: Figure) -> bool:
    """In one unit they must be equal. In two, each may have been rounded."""
    if one.unit == other.unit:
        return one.value == other.value
    slack = one.rounding + other.rounding
    if not one.unit.endswith("Hz"):
        slack += AGREEMENT * max(abs(one.value), abs(other.value))
    return abs(one.value - other.value) <= slack


def disagreement(one: Figure, other: Figure) -> Text:
    one_text, other_text = (f"{shorten(figure.written)} ({figure.unit})" for figure in (one, other))
    return Text("{one} and {other} are not the same figure.", one=one_text, other=other_text)


def reconcile(one: Figure, other: Figure, column: Column) -> Figure:
    """Two statements of one figure must agree. The one in the field's own unit counts."""
    if not agree(one, other):
        raise Unreadable(disagreement(one, other))
    return other if other.unit == column.field.unit.symbol else one


def read_figure(cell: Cell, column: Column, decimal_mark: str) -> Figure:
    pair = split_pair(cell) if _may_have_marks(cell) else None
    if pair and (figure := _read_pair(pair, column, decimal_mark)):
        return figure
    if column.second_unit and not _find_own_unit(cell, column):
        message = Text(
            "The heading names two units, {one} and {other}, and “{value}” does not say which it is in.",
            one=column.unit,
            other=column.second_unit,
            value=shorten(cell),
        )
        raise Unreadable(message, of_the_column=True)
    return _read_single(cell, column, column.unit, decimal_mark)


def _may_have_marks(cell: Cell) -> bool:
    return isinstance(cell, str) and len(cell) <= LONGEST and not PLAIN.fullmatch(cell)


def _find_own_unit(cell: Cell, column: Column) -> str:
    if isinstance(cell, Measured):
        return column.field.unit.symbol_for(cell.unit)
    if not _may_have_marks(cell):
        return ""
    parts = numbers.split(split_mark(cell)[0])
    return column.field.unit.symbol_for(parts[2]) if parts else ""


def _read_single(cell: Cell, column: Column, unit: str, decimal_mark: str) -> Figure:
    field = column.field
    number = f"{cell:.15e} {cell.unit}" if isinstance(cell, Measured) else cell
    if _may_have_marks(number):
        number = _remove_marks(number, column)
        if unit.startswith("dB/"):  # Under such a heading, "13.1 dB" is per that length.
            number = re.sub(r" ?db$", "", number, flags=re.IGNORECASE)
        unit = _find_own_unit(number, column) or unit
    value = numbers.read_number(number, field.unit, unit, decimal_mark, field.may_be_large)
    return Figure(value, unit, cell)


def _remove_marks(text: str, column: Column) -> str:
    number, mark = split_mark(text)
    if not numbers.split(number):
        raise numbers.no_number(text)
    gives_the_figure = mark in ("", "typ", column.field.bound) or (mark == "±" and column.field.plus_minus)
    if not gives_the_figure:
        raise Unreadable(Text("“{value}” is a bound that does not give this figure.", value=shorten(text)))
    return number


def _read_pair(pair: tuple[str, str], column: Column, decimal_mark: str) -> Figure | None:
    """The figure in the field's own unit, or the guaranteed one. Nothing if it is not said what the two are."""
    first_unit = _find_own_unit(pair[0], column) or column.unit
    second_unit = _find_own_unit(pair[1], column) or column.second_unit
    if first_unit and second_unit and first_unit != second_unit:
        first = _read_single(pair[0], column, first_unit, decimal_mark)
        second = _read_single(pair[1], column, second_unit, decimal_mark)
        return reconcile(first, second, column)

    bound = column.field.bound
    own_marks = tuple(split_mark(half)[1] for half in pair)
    for marks in (own_marks, column.qualifiers):
        if bound and len(marks) == 2 and marks.count(bound) == 1:
            return _read_single(pair[marks.index(bound)], column, first_unit or second_unit, decimal_mark)
    return None
