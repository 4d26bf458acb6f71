"""A file, and what its sender says of it."""

from dataclasses import dataclass
from typing import Self

from feedline.faults import Refusal
from feedline.i18n.text import Text

IGNORE = "ignore"


@dataclass(frozen=True)
class ColumnChoice:
    """What the user says that a column holds, and in which unit. Either may be left to the file."""

    column: str | int  # Its heading, its letter, or its index.
    meaning: str = ""  # Read as a heading would be, or `IGNORE`.
    unit: str = ""

    @classmethod
    def parse(cls, text: str) -> Self:
        column, _, said = text.rpartition("=")
        meaning, _, unit = said.partition(":")
        if not column.strip() or not said.strip(" :"):
            message = Text("Write HEADING=FIELD, HEADING=FIELD:UNIT, HEADING=:UNIT or HEADING=ignore.")
            raise Refusal.of("column", "invalid", message)
        return cls(column.strip(), meaning.strip(), unit.strip())


@dataclass(frozen=True)
class FixedValue:
    """What the user says that a field is in every row."""

    field: str  # Read as a heading would be.
    value: str  # Read as a cell would be.

    @classmethod
    def parse(cls, text: str) -> Self:
        field, _, value = text.partition("=")
        if not field.strip() or not value.strip():
            raise Refusal.of("set", "invalid", Text("Write FIELD=VALUE, such as length_a_m=40."))
        return cls(field.strip(), value.strip())


@dataclass(frozen=True)
class Upload:
    """A file, and whatever its sender says of it. The options are needed only where the file is unclear."""

    name: str
    content: bytes
    encoding: str = ""
    decimal: str = ""  # "point" or "comma"
    sheet: str = ""
    limited: bool = True
    columns: tuple[ColumnChoice, ...] = ()
    unit: str = ""  # One or more, for the columns whose headings state none.
    part: str = ""  # The line that a table of points is for.
    fixed: tuple[FixedValue, ...] = ()  # For a link sheet.
