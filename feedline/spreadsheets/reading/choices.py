"""Matches the user's `column` options to the headings that they are for."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from xlsxwriter.utility import xl_cell_to_rowcol

from feedline.spreadsheets.cells.sheet import Cell, Sheet, cell_at, text_of
from feedline.spreadsheets.notation.figures import has_figures
from feedline.spreadsheets.notation.units import squash
from feedline.spreadsheets.reading.headings import LONGEST_HEADING, Heading
from feedline.spreadsheets.upload import ColumnChoice

ROWS_SEARCHED = 100


@dataclass(frozen=True)
class Choices:
    by_name: list[ColumnChoice]
    # A choice by letter holds under the first header and its repeats. Another header may mean something else.
    by_place: dict[tuple[int, str], ColumnChoice] = field(default_factory=dict)  # By index and title.

    def apply(self, heading: Heading) -> Heading:
        named = (choice for choice in self.by_name if heading.is_called(str(choice.column)))
        choice = self.by_place.get((heading.index, heading.title)) or next(named, None)
        return heading.reword(choice) if choice else heading

    def point_at(self, cells: list[Cell]) -> bool:
        """Whether a row has a heading that the user has spoken of."""
        for index, title in self.by_place:
            start = text_of(cell_at(cells, index))[:50]
            if start and title.startswith(start):
                return True
        if not self.by_name:
            return False
        names = {squash(str(choice.column)) for choice in self.by_name}
        return any(isinstance(cell, str) and cell and squash(cell[:LONGEST_HEADING]) in names for cell in cells)


def split_choices(choices: Sequence[ColumnChoice], sheet: Sheet) -> tuple[list[ColumnChoice], dict[int, ColumnChoice]]:
    """Those that name a heading, and those that give a column's place, by its index."""
    by_name = []
    by_index = {}
    for choice in choices:
        if isinstance(choice.column, int):
            by_index[choice.column] = choice
        elif re.fullmatch("[A-Z]{1,2}", choice.column) and not names_a_cell(choice, sheet):
            by_index[xl_cell_to_rowcol(f"{choice.column}1")[1]] = choice
        else:
            by_name.append(choice)
    return by_name, by_index


def names_a_cell(choice: ColumnChoice, sheet: Sheet) -> bool:
    """In a row that is not plainly data, so that a cell's value does not hide a column's letter."""
    name = squash(str(choice.column))
    rows = [cells for _, cells in sheet.rows[:ROWS_SEARCHED] if len(name) > 2 or not has_figures(cells)]
    return any(squash(text_of(cell)[:LONGEST_HEADING]) == name for cells in rows for cell in cells)
