"""The values that the table readers share."""

from dataclasses import dataclass, field
from typing import Any, Final

from feedline import limits
from feedline.faults import Fault, Refusal, TooLarge
from feedline.text import Text

ABSENT: Final = object()  # A cell that a row does not have at all, unlike an empty one.
Row = tuple[int, list[Any]]  # The line in the file, and its cells.
Area = tuple[int, int, int, int]  # The first line and column of a merged cell, and the last.


@dataclass(frozen=True)
class Unusable:
    """A workbook cell that holds a date, is merged with an unlike one, or else is an error or lacks its result."""

    date: str | None
    merged: bool = False

    def __str__(self) -> str:
        return self.date or "#"


@dataclass(frozen=True)
class Upload:
    """A file, and whatever its sender says of it. The options are needed only where the file is ambiguous."""

    name: str
    content: bytes
    encoding: str = ""
    decimal: str = ""  # "point" or "comma"
    sheet: str = ""
    limited: bool = True


@dataclass
class Sheet:
    """The rows that are not empty. Text is trimmed, and an empty cell is an empty string."""

    rows: list[Row]
    name: str = ""
    separator: str = ""  # Of a delimited text file.
    warnings: list[Fault] = field(default_factory=list)
    merged: list[Area] = field(default_factory=list)


def empty_file() -> Refusal:
    return Refusal.of("file", "empty", Text("The file is empty."))


def no_header(keys: set[str], line: int) -> Refusal:
    message = Text("No header row was found. It needs a column named {names}.", names=" / ".join(sorted(keys)))
    return Refusal.of("file", "no_header", message, line)


def too_many_bytes(limit: int) -> TooLarge:
    message = Text("The file is larger than the limit of {limit} MB.", limit=limit // limits.MB)
    return TooLarge.of("file", "too_large", message)


def too_many_rows() -> TooLarge:
    return TooLarge.of(
        "file", "too_large", Text("The file has more than the limit of {limit} rows.", limit=limits.FILE_ROWS)
    )


def too_many_columns() -> TooLarge:
    message = Text("The file has more than the limit of {limit} columns.", limit=limits.FILE_COLUMNS)
    return TooLarge.of("file", "too_large", message)


def row_limit(upload: Upload) -> float:
    """The stated limit is for rows of data. A header and some titles come on top."""
    return limits.FILE_ROWS + 50 if upload.limited else float("inf")
