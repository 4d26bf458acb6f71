"""Every column that came in, for the result to repeat. Of a result that is planned again, not the earlier results."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name

from calculations.link_sheet.table import is_a_result
from feedline.spreadsheets.cells.sheet import Cell, cell_at, plain_cell
from feedline.spreadsheets.reading.values import NOT_IN_A_ROW, Reading, Section
from feedline.spreadsheets.rows.values import CellReader

KEPT = "input {}"  # The heading of an input column that has the name of a result.
PLAIN_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,8})(\.[0-9]?[1-9])?")


class Source(NamedTuple):
    """Where a row has the cell for a heading, and how that cell is repeated."""

    position: int
    repeat: Callable[[Cell], object]


class InputColumns:
    def __init__(self, reading: Reading, result_headings: Sequence[str]) -> None:
        self.reader = CellReader(reading.notations)
        self.result_headings = result_headings
        self.indexes: dict[int, dict[str, int]] = {}  # Each heading's column, by the line of its header.
        self.earlier_results: set[str] = set()
        for section in reading.sections:
            self._add(section)
        self.headings = list(dict.fromkeys(name for indexes in self.indexes.values() for name in indexes))
        self._section: Section | None = None  # That of the last row, which `_sources` are for.
        self._sources: list[Source] = []

    def repeat_cells(self, section: Section, cells: list[Cell]) -> list[object]:
        if section is not self._section:
            self._section = section
            self._sources = self._list_sources(section)
        return [repeat(cell_at(cells, index)) for index, repeat in self._sources]

    def _list_sources(self, section: Section) -> list[Source]:
        """One for each heading."""
        indexes = self.indexes[section.header.line]
        figures = {column.index: column for column in section.columns if column.field.is_figure}
        texts = {column.index for column in section.columns}
        sources = []
        for name in self.headings:
            index = indexes.get(name)
            if index is None:  # Only another header has this column.
                sources.append(Source(NOT_IN_A_ROW, plain_cell))
            elif index in figures:
                sources.append(Source(index, partial(self.reader.as_written, figures[index])))
            elif index in texts:
                sources.append(Source(index, plain_cell))
            else:
                sources.append(Source(index, _repeat_unread))
        return sources

    def _add(self, section: Section) -> None:
        titles = section.header.headings
        if section.header.line not in self.indexes and is_a_result(titles):
            self.earlier_results |= {*self.result_headings, *map(KEPT.format, self.result_headings)}
        indexes = self.indexes.setdefault(section.header.line, {})
        width = max([len(titles), *(len(cells) for _, cells in section.rows)])
        for index in sorted(set(range(width)).difference(indexes.values())):
            title = titles[index] if index < len(titles) else ""
            is_filled = title or any(cell_at(cells, index) != "" for _, cells in section.rows)
            if is_filled and title not in self.earlier_results:
                letter = xl_col_to_name(index)
                name = KEPT.format(title or letter) if title in self.result_headings or not title else title
                indexes[f"{name} ({letter})" if name in indexes else name] = index


def _repeat_unread(cell: Cell) -> object:
    """A number stays one, if nothing but a number would be written so. An ID such as 007 stays text."""
    if isinstance(cell, str) and PLAIN_NUMBER.fullmatch(cell):
        return float(cell) if "." in cell else int(cell)
    return plain_cell(cell)
