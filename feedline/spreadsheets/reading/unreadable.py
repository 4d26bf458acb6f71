"""Leaves out the optional columns in which no cell can be read. Such a column was meant for something else."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text
from feedline.spreadsheets.cells.sheet import Cell, Unusable, cell_at, is_blank
from feedline.spreadsheets.notation.figures import is_figure
from feedline.spreadsheets.notation.units import Unreadable
from feedline.spreadsheets.reading.stated_units import unknown_unit
from feedline.spreadsheets.reading.table import ignored_column
from feedline.spreadsheets.reading.values import Column, Header, Naming, Reading, Section
from feedline.spreadsheets.rows.values import CellReader, is_pending

CheckValue = Callable[[str, Cell], str | None]


class Unused(NamedTuple):
    """A column that is recognised and is not to be read."""

    header: Header
    column: Column
    message: str


class ColumnCells(NamedTuple):
    """All that stands under one heading."""

    column: Column
    parts: list[tuple[Column, Section]]  # A section may give the column another unit.

    def list_filled(self) -> Iterator[tuple[Column, Cell]]:
        for column, section in self.parts:
            for _, cells in section.rows:
                if not is_blank(cell := cell_at(cells, column.index)):
                    yield column, cell


def drop_unreadable_columns(reading: Reading, check_value: CheckValue) -> Reading:
    reader = CellReader(reading.notations)
    unused = []
    for header, columns in group_by_header(reading).items():
        tried = [(cells, _find_cause(cells, reader, check_value)) for cells in columns]
        has_other_values = any(not cause and not cells.column.field.identifies for cells, cause in tried)
        for cells, cause in tried:
            if cause and _may_be_ignored(cells, has_other_values):
                message = Text("This column was ignored, since none of it can be read. {cause}", cause=cause)
                unused.append(Unused(header, cells.column, message))
            elif not cells.column.has_known_units:
                raise Refusal([unknown_unit(cells.column, header.line)])
    return drop_columns(reading, unused)


def drop_columns(reading: Reading, unused: list[Unused]) -> Reading:
    if not unused:
        return reading
    places = {(each.header.line, each.column.index) for each in unused}
    sections = []
    for section in reading.sections:
        columns = tuple(column for column in section.columns if (section.header.line, column.index) not in places)
        sections.append(replace(section, columns=columns))
    warnings = {(warning.line, warning.column): warning for warning in reading.ignored_columns}
    for header, column, message in unused:
        warnings[header.line, column.title] = ignored_column(header.line, column.title, message)
    return replace(reading, sections=sections, ignored_columns=_in_file_order(list(warnings.values()), reading))


def _in_file_order(warnings: list[Fault], reading: Reading) -> list[Fault]:
    places: dict[tuple[int | None, str | None], int] = {}
    for header in dict.fromkeys(section.header for section in reading.sections):
        for index in range(len(header.headings)):
            places.setdefault((header.line, header.title(index)), len(places))
    return sorted(warnings, key=lambda warning: places.get((warning.line, warning.column), len(places)))


def group_by_header(reading: Reading) -> dict[Header, list[ColumnCells]]:
    groups: dict[Header, dict[int, ColumnCells]] = {}
    for section in reading.sections:
        by_index = groups.setdefault(section.header, {})
        for column in section.columns:
            by_index.setdefault(column.index, ColumnCells(column, [])).parts.append((column, section))
    return {header: list(by_index.values()) for header, by_index in groups.items()}


def _find_cause(cells: ColumnCells, reader: CellReader, check_value: CheckValue) -> str | None:
    """Why the first cell cannot be read, if none can."""
    if not cells.column.has_known_units:
        return unknown_unit(cells.column, None).message
    first_cause = None
    for column, cell in cells.list_filled():
        cause = _try_cell(column, cell, reader, check_value)
        if cause is None:
            return None
        first_cause = first_cause or cause
    return first_cause


def _try_cell(column: Column, cell: Cell, reader: CellReader, check_value: CheckValue) -> str | None:
    """Under an exact name, a figure out of range or a spoilt cell is a mistake in that field, which is reported."""
    is_surely_meant = not column.is_loose
    if is_surely_meant and isinstance(cell, Unusable | list):
        return None
    if is_pending(column, cell):
        return Text("“{value}” gives no value.", value=cell)
    try:
        values = reader.read(column, cell)
    except Unreadable as error:
        return error.args[0]
    if is_surely_meant and column.field.is_figure:
        return None
    causes = (check_value(name, value) for name, value in values.items() if value is not None)
    return next(filter(None, causes), None)


def _may_be_ignored(cells: ColumnCells, has_other_values: bool) -> bool:
    column = cells.column
    field = column.field
    if column.naming is Naming.BY_USER or column.unit_from == "user":
        return False
    if not column.is_loose:
        return has_other_values and not field.is_needed and not field.names_a_part
    if field.is_figure and field.is_needed and not column.needs_unit:
        return not any(is_figure(cell) for _, cell in cells.list_filled())
    return True
