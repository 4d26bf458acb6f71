"""The headings of a header of one or more rows, with what the user says of them."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol

from feedline.faults import Fault
from feedline.i18n.text import shorten
from feedline.spreadsheets.cells.sheet import Cell, Row, Sheet, cell_at, is_blank, text_of
from feedline.spreadsheets.fields import Column, Field
from feedline.spreadsheets.notation.figures import has_figures
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.notation.units import squash
from feedline.spreadsheets.upload import IGNORE, ColumnChoice

LONGEST_HEADING = 200


@dataclass(frozen=True)
class Heading:
    """What stands above one column."""

    index: int
    levels: tuple[str, ...]  # From the top row down. As the user reworded it, if they did.
    whole: str  # As the file has it.
    choice: ColumnChoice | None = None

    @property
    def title(self) -> str:
        return shorten(self.whole)

    @property
    def text(self) -> str:
        return " ".join(self.levels)

    @property
    def dismissed(self) -> bool:
        return self.choice is not None and self.choice.meaning.lower() == IGNORE

    def is_called(self, name: str) -> bool:
        return self.title == name or (bool(squash(name)) and squash(name) in map(squash, (self.text, *self.levels)))

    def reworded(self, choice: ColumnChoice) -> "Heading":
        """The user's unit counts first, then one beside their meaning, then the file's, then that of a field's name."""
        if choice.meaning.lower() == IGNORE:
            return replace(self, levels=(), choice=choice)
        own, meant = label(self.text), label(choice.meaning or self.text)
        by_name = "_" in choice.meaning and own.units
        units = [choice.unit] if choice.unit else own.units if by_name else meant.units or own.units
        temperature = own.temperature_c if meant.temperature_c is None else meant.temperature_c
        pieces = [
            meant.rest.removesuffix("_c").strip("_ "),
            *(f"({unit})" for unit in units),
            meant.frequency or own.frequency,
            "" if temperature is None else f"at {temperature:g} °C",
        ]
        return replace(self, levels=(" ".join(filter(None, pieces)),), choice=choice)


@dataclass(frozen=True)
class Header:
    """Some rows that may be a header, with their surroundings."""

    headings: list[Heading]
    above: list[Row]  # The titles.
    next_rows: list[Row]
    is_first: bool

    @cached_property
    def below(self) -> list[Row]:
        """The first rows, up to a row of words after one of figures, which may be the next header."""
        has_begun = False
        for number, (_, cells) in enumerate(self.next_rows):
            if has_figures(cells):
                has_begun = True
            elif has_begun and sum(not is_blank(cell) for cell in cells) > 1:
                return self.next_rows[:number]
        return self.next_rows

    def cells_under(self, index: int) -> list[Cell]:
        return [cell for _, cells in self.below if not is_blank(cell := cell_at(cells, index))]


class HeaderReader(Protocol):
    """Knows the headers of one kind of table."""

    def may_head(self, cells: list[Cell], columns: list[Column]) -> bool:
        """A quick look at a row, under the `columns` of the header before it, if there was one."""

    def columns(self, header: Header) -> list[Column]:
        """The columns to read, or none if this is no header."""

    def looks_like_data(self, cells: list[Cell], columns: list[Column]) -> bool:
        """Whether a row above the first header is more than a title, and would be lost."""

    def is_footer(self, cells: list[Cell]) -> bool:
        """Whether a row of several cells is a note, if no data follows it."""

    def is_note(self, text: str) -> bool:
        """Whether a row with only this text is a note, even though it stands in a column that is read."""

    def units_in(self, text: str) -> tuple[str, ...]:
        """Those in a cell of a field that `states_units`."""

    def understands(self, text: str) -> bool:
        """Whether nothing in a title is passed over."""

    def no_header(self, line: int) -> Fault: ...

    def meanings(self) -> list[Field]:
        """What a user can say that a column holds."""


def headings_of(rows: list[Row], sheet: Sheet) -> list[Heading]:
    """An upper row's text also stands over the empty cells to its right, as far as the row below it is filled."""
    width = max(len(cells) for _, cells in rows)
    grid = [[text_of(cell_at(cells, index))[:LONGEST_HEADING] for index in range(width)] for _, cells in rows]
    for (line, _), texts in zip(rows, grid, strict=True):
        for left, right in sheet.spans.get(line, ()):
            if left < width and (texts is not grid[-1] or not label(texts[left]).words):
                texts[left : right + 1] = [texts[left]] * len(texts[left : right + 1])
    for level, texts in enumerate(grid[:-1]):
        filled = [any(lower[index] for lower in grid[level + 1 :]) for index in range(width)]
        for index in range(1, width):
            starts_a_group = any(upper[index] != upper[index - 1] for upper in grid[:level])
            if not texts[index] and filled[index] and filled[index - 1] and not starts_a_group:
                texts[index] = texts[index - 1]
    stacks = (
        [" ".join(texts[index].split()) for texts in grid if not is_blank(texts[index])] for index in range(width)
    )
    return [Heading(index, tuple(stack), " ".join(stack)) for index, stack in enumerate(stacks)]
