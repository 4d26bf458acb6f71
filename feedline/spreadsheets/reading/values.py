"""A reading, and the plain values that it is made of."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Literal

from xlsxwriter.utility import xl_col_to_name

from feedline.faults import Fault
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.cells.sheet import Row
from feedline.spreadsheets.fields import Field

NOT_IN_A_ROW = 1_000_000  # The index of a column whose figures stand in the header, or come from the user.


class Naming(IntEnum):
    """How a column got its field, from the surest way to the loosest."""

    BY_USER = 0
    EXACT = 1  # By the field's own name or label.
    ALIAS = 2
    ONE_WORD = 3  # By an alias such as "Length" or "Power", which may be said of anything.


@dataclass(frozen=True)
class Column:
    """How the cells at one index are read."""

    index: int
    title: str
    field: Field
    unit: str = ""  # A symbol, or an unknown unit as it was written.
    unit_from: Literal["heading", "note", "user", ""] = ""
    second_unit: str = ""  # Of the second figure in each cell, under a heading such as "in (mm)".
    qualifiers: tuple[str, ...] = ()  # "typ", "min" or "max", as the heading has them.
    naming: Naming = Naming.EXACT
    alias_rank: int = 0  # How far down the field's aliases the heading is.
    remark: str = ""  # What the heading has in brackets, if that is not understood.
    is_under_unknown_text: bool = False  # Which may be the table's title, or that of a group of columns.
    needs_unit: bool = False  # Whether a bare number is refused, though its size would tell its unit.
    part: str = ""  # The slug of the line that a column of points is for.

    @property
    def is_loose(self) -> bool:
        return self.naming > Naming.EXACT

    @property
    def has_known_units(self) -> bool:
        known = ("", *self.field.unit.conversions, *self.field.text_units)
        return self.unit in known and self.second_unit in known

    @property
    def trust(self) -> int:
        """Of two columns for one figure, the guaranteed one counts before a plain one, and that before the typical."""
        if self.field.bound in self.qualifiers:
            return 2
        return 0 if self.qualifiers else 1

    def fault(self, line: int | None, code: str, message: str) -> Fault:
        return Fault(self.field.name, code, message, line, self.title)

    def describe(self, header: "Header") -> "ColumnRead":
        letter = "" if self.index == NOT_IN_A_ROW else xl_col_to_name(self.index)
        return ColumnRead(header.line, letter, self.title, self.field.name, self.unit)


@dataclass(frozen=True)
class Header:
    lines: tuple[int, ...]
    headings: tuple[str, ...]  # As the file has them, one for each column.

    @property
    def line(self) -> int:
        return self.lines[0]

    def title(self, index: int) -> str:
        """What a message calls a column."""
        heading = self.headings[index] if index < len(self.headings) else ""
        return shorten(heading) or xl_col_to_name(index)


@dataclass(frozen=True)
class Section:
    """Rows of data that follow each other and are read alike."""

    header: Header
    columns: tuple[Column, ...]
    rows: list[Row]


@dataclass(frozen=True)
class Notation:
    """How a file writes one field's numbers."""

    mark_if_comma: str = ""  # The decimal mark by which to read a cell that has a comma. Empty if nothing tells.
    mark_otherwise: str = ""
    needs_unit: bool = False  # The file has the field in another unit too, so a bare 30 may well be 30 MHz.


@dataclass(frozen=True)
class ColumnRead:
    """What a column of the file was taken for, under the header on `line`."""

    line: int
    letter: str
    heading: str
    field: str
    unit: str
    part: str = ""


@dataclass(frozen=True)
class Reading:
    """All that has been decided about a sheet."""

    sections: list[Section]
    is_delimited: bool  # In such a file, a cell past the header means that the row has shifted.
    ignored_columns: list[Fault] = field(default_factory=list)  # A warning for each, with the cause.
    warnings: list[Fault] = field(default_factory=list)  # All the others.
    faults: list[Fault] = field(default_factory=list)  # Of single rows, such as a part that does not exist.
    notations: dict[str, Notation] = field(default_factory=dict)  # By the field's name.

    @property
    def row_count(self) -> int:
        return sum(len(section.rows) for section in self.sections)

    @property
    def ignored_titles(self) -> list[str]:
        return list(dict.fromkeys(str(warning.column) for warning in self.ignored_columns))

    def rows(self) -> Iterator[tuple[Section, Row]]:
        for section in self.sections:
            for row in section.rows:
                yield section, row

    def list_columns(self) -> list[ColumnRead]:
        """Each way in which a column is read. It has a part if all of its rows are for the same one."""
        parts: dict[ColumnRead, set[str]] = {}
        for section in self.sections:
            for column in section.columns:
                if column.index != NOT_IN_A_ROW:
                    parts.setdefault(column.describe(section.header), set()).add(column.part)
        return [replace(read, part=min(slugs)) if len(slugs) == 1 else read for read, slugs in parts.items()]

    def locate(self, fault: Fault, line: int) -> Fault:
        """A fault of a field, placed at its line and under the file's own heading."""
        name = re.split(r"[\[.]", fault.field or "")[0]
        place = bisect_right(self.sections, line, key=lambda section: section.rows[0][0] if section.rows else 0)
        title = fault.column or fault.field
        for column in reversed(self.sections[max(place - 1, 0)].columns):
            if name in (column.field.name, *(column.field.ends or ())) and not fault.column:
                title = column.title
        message = Text("This cannot be empty.") if fault.code == "null" else fault.message
        return replace(fault, message=message, line=line, column=title)
