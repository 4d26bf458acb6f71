"""A sheet of cells, whichever format it came from."""

import json
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Final, Self

from feedline import limits
from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text

ABSENT: Final = object()  # A cell that a row does not have at all, unlike an empty one.
BLANKS = {"", "-", "--", "---", "–", "—", "−", "n/a", "na", "n.a.", "n/d", "null"}
Cell = Any  # Text, a number, a truth value, a list or object of JSON, `Unusable` or `ABSENT`.
Row = tuple[int, list[Cell]]  # The line in the file, and its cells.
Area = tuple[int, int, int, int]  # The first line and column of a merged cell, and the last.


@dataclass(frozen=True)
class Unusable:
    """A workbook cell that holds a date, is merged with an unlike one, or else is an error or lacks its result."""

    date: str | None
    merged: bool = False

    def __str__(self) -> str:
        return self.date or "#"


class Measured(float):
    """A workbook's number whose format shows a unit beside it."""

    unit: str

    @classmethod
    def of(cls, value: float, unit: str) -> Self:
        number = cls(value)
        number.unit = unit
        return number

    def __str__(self) -> str:
        return f"{self:.15g} {self.unit}"


@dataclass
class Sheet:
    """The rows that are not empty. Text is trimmed, and an empty cell is an empty string."""

    rows: list[Row]
    name: str = ""
    separator: str = ""  # Of a delimited text file.
    warnings: list[Fault] = field(default_factory=list)
    merged: list[Area] = field(default_factory=list)
    records: bool = False  # Of JSON: the first row is the header, and every other one is data.
    captions: list[str] = field(default_factory=list)  # What is said of the table outside its rows.

    @cached_property
    def spans(self) -> dict[int, list[tuple[int, int]]]:
        """The first and last column of each cell that is merged sideways, by line."""
        spans: dict[int, list[tuple[int, int]]] = {}
        for top, left, _, right in self.merged:
            if right > left and len(found := spans.setdefault(top, [])) < limits.FILE_COLUMNS:
                found.append((left, right))
        return spans


def cell_at(cells: list[Cell], index: int) -> Cell:
    return cells[index] if index < len(cells) and cells[index] is not ABSENT else ""


def text_of(cell: Cell) -> str:
    return f"{cell:.15g}" if type(cell) is float else "" if cell is ABSENT else str(cell)


def plain_cell(cell: Cell) -> object:
    """A cell as any file can hold it."""
    if isinstance(cell, list | dict):
        return json.dumps(cell, ensure_ascii=False)
    is_plain = type(cell) is bool or (type(cell) in (int, float) and abs(cell) < 2**53)
    return cell if is_plain else text_of(cell) or None


def row_text(cells: list[Cell]) -> str:
    return " ".join(text_of(cell) for cell in cells if cell != "")


def is_blank(cell: Cell) -> bool:
    return cell is ABSENT or (isinstance(cell, str) and len(cell) < 5 and cell.lower() in BLANKS)


def count_filled(cells: list[Cell]) -> int:
    return len(cells) - cells.count("")


def lone_text(cells: list[Cell]) -> str:
    """The text of a row that has nothing else."""
    if count_filled(cells) != 1:
        return ""
    return next((cell for cell in cells if cell != "" and isinstance(cell, str)), "")


def empty_file() -> Refusal:
    return Refusal.of("file", "empty", Text("The file is empty."))
