"""What one kind of table has to tell the steps that all kinds share."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from feedline import limits
from feedline.faults import Fault, Refusal
from feedline.spreadsheets.cells.oversize import too_many_rows
from feedline.spreadsheets.cells.sheet import Cell, Row, cell_at, is_blank
from feedline.spreadsheets.fields import Field
from feedline.spreadsheets.notation.figures import has_figures
from feedline.spreadsheets.reading.headings import Heading
from feedline.spreadsheets.reading.prose import Prose
from feedline.spreadsheets.reading.values import Column


@dataclass(frozen=True)
class Candidate:
    """Some rows that may be a header, with their surroundings."""

    headings: list[Heading]
    titles: list[Row]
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
        cells = (cell_at(row, index) for _, row in self.below)
        return [cell for cell in cells if not is_blank(cell)]


class Recognised(NamedTuple):
    """What a kind of table makes of a candidate. Without columns, it is no header."""

    columns: Sequence[Column] = ()
    score: int = 0  # How much of it is understood. The rows that score highest are the header.


def score_heading(column: Column) -> int:
    return 2 + bool(column.unit) + bool(column.qualifiers)


class TableKind(ABC):
    fields: list[Field]  # What a column can hold.
    most_rows = limits.FILE_ROWS
    total_may_be_a_name = False  # Whether a row named "Total" can be a record like any other.

    @abstractmethod
    def may_head(self, cells: list[Cell], columns: Sequence[Column]) -> bool:
        """A quick look at a row, under the `columns` of the header before it, if there was one."""

    @abstractmethod
    def recognise(self, candidate: Candidate) -> Recognised: ...

    @abstractmethod
    def read_prose(self, text: str, columns: Sequence[Column]) -> Prose:
        """What a title, a note or a remark says of the table with these columns."""

    @abstractmethod
    def looks_like_data(self, cells: list[Cell], columns: Sequence[Column]) -> bool:
        """Whether a row above the first header is more than a title, and would be lost."""

    @abstractmethod
    def is_note(self, text: str) -> bool:
        """Whether a row with only this text is a note, even though it stands in a column that is read."""

    @abstractmethod
    def no_header(self, line: int) -> Fault: ...

    def is_footer(self, cells: list[Cell]) -> bool:
        """Whether a row of several cells is a note, if no data follows it."""
        return False

    def labels_rows(self, column: Column) -> bool:
        """Whether the cells of a column that is read may also give their row's unit, through `units_in_label`."""
        return False

    def units_in_label(self, text: str) -> tuple[str, ...]:
        return ()

    def too_many_rows(self) -> Refusal:
        return too_many_rows()
