"""Converts a table that has one record to a row, such as a part or a link."""

from collections.abc import Iterator
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name

from feedline.faults import Fault
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.cells.sheet import ABSENT, Cell, Row
from feedline.spreadsheets.notation.figures import split_range
from feedline.spreadsheets.notation.units import Unreadable, squash
from feedline.spreadsheets.reading.values import Column, Reading, Section
from feedline.spreadsheets.rows.figures import Figure, reconcile
from feedline.spreadsheets.rows.values import CellReader, Values, unreadable_fault


class Record(NamedTuple):
    line: int
    values: Values
    faults: list[Fault]  # Of the cells that could not be read.
    cells: list[Cell]
    section: Section


def convert_records(reading: Reading) -> Iterator[Record]:
    reader = CellReader(reading.notations)
    for section, row in reading.rows():
        line, cells = row
        record = Record(line, {}, check_width(reading, section, row), cells, section)
        _fill(record, reader)
        yield record


def check_width(reading: Reading, section: Section, row: Row) -> list[Fault]:
    line, cells = row
    width = len(section.header.headings)
    if not reading.is_delimited or not any(cells[width:]):
        return []
    message = Text("The row has more cells than the header. A value may hold the separator without quotation marks.")
    return [Fault(None, "extra_cells", message, line, xl_col_to_name(width))]


def _fill(record: Record, reader: CellReader) -> None:
    figures: dict[str, Figure] = {}
    for column in record.section.columns:
        if column.index >= len(record.cells) or (cell := record.cells[column.index]) is ABSENT:
            continue
        try:
            if column.field.is_figure and not column.field.ends:
                _add_figure(record.values, figures, column, reader.read_figure(column, cell))
            elif column.field.is_figure:
                _add_band_edges(record.values, figures, column, cell, reader)
            else:
                _add_text(record.values, column, reader.read(column, cell)[column.field.name])
        except Unreadable as error:
            record.faults.append(unreadable_fault(column, record.line, error))


def _add_figure(values: Values, earlier: dict[str, Figure], column: Column, figure: Figure | None) -> None:
    name = column.field.name
    if figure is None:
        _add_empty(values, column, name)
        return
    if name in earlier:
        figure = reconcile(earlier[name], figure, column)
    earlier[name] = figure
    values[name] = figure.value


def _add_band_edges(values: Values, earlier: dict[str, Figure], column: Column, cell: Cell, reader: CellReader) -> None:
    if not column.field.is_range and not split_range(cell):
        _add_figure(values, earlier, column, reader.read_figure(column, cell))
        return
    for name, value in reader.read(column, cell).items():
        if value is None:
            _add_empty(values, column, name)
        else:
            values[name] = value


def _add_text(values: Values, column: Column, value: Cell) -> None:
    name = column.field.name
    earlier = values.get(name)
    if value is None:
        _add_empty(values, column, name)
    elif earlier is None:
        values[name] = value
    elif squash(str(earlier)) != squash(str(value)):
        raise Unreadable(Text("Another column says “{value}”.", value=shorten(earlier)))


def _add_empty(values: Values, column: Column, name: str) -> None:
    """An empty cell clears its field. Under a loose name it says nothing."""
    if not column.is_loose:
        values.setdefault(name, None)
