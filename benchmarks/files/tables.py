"""A table that is being made, and what a right reading of it gives."""

from dataclasses import dataclass, field
from enum import StrEnum
from random import Random
from typing import Any, NamedTuple

Cell = str | float
Row = list[Cell]
# What a file brings about, each under a key such as "kx-400: size", "kx-400: power at 0.9 GHz" or "North: length_a_m".
# A stored part goes by its slug, a new one by its name, and a link by its id.
Values = dict[str, Any]


class Wording(StrEnum):
    FIELD_NAMES = "field names"
    ENGLISH = "English labels"
    PORTUGUESE = "Portuguese labels"
    DATASHEET = "datasheet wording"


class Headings(NamedTuple):
    """The ways to head one field's column."""

    field_name: str
    english: str
    portuguese: str
    datasheet: list[str]

    def choose(self, wording: Wording, chance: Random) -> str:
        match wording:
            case Wording.FIELD_NAMES:
                return self.field_name
            case Wording.ENGLISH:
                return self.english
            case Wording.PORTUGUESE:
                return self.portuguese
        return chance.choice(self.datasheet)


@dataclass
class Column:
    heading: str
    cells: list[Cell]
    unit: str = ""  # For a row of units below the headings.
    upper: str = ""  # For a row above the headings.


@dataclass
class Truth:
    values: Values = field(default_factory=dict)
    # True as well, but a reader may leave them unread. An Ellipsis stands for any value.
    optional: Values = field(default_factory=dict)
    requests: dict[str, dict[str, Any]] = field(default_factory=dict)  # By link. The API's answers are true too.
    must_be_refused: bool = False


@dataclass
class Table:
    kind: str  # An import's kind, or "links".
    columns: list[Column]
    truth: Truth
    traits: list[str]  # What sets it apart, for the report.
    additions: list[str] = field(default_factory=list)  # What it carries besides, for the report.
    above: list[Row] = field(default_factory=list)
    below: list[Row] = field(default_factory=list)
    new_parts: list[str] = field(default_factory=list)  # One for each row, in a table of new parts.
    is_exactly_named: bool = False  # Every heading is a field's own name or label, so that no alias can rival it.
    is_staggered: bool = False  # The headings that have no upper heading stand in the upper row.

    @property
    def height(self) -> int:
        return len(self.columns[0].cells)

    def build_rows(self) -> list[Row]:
        body = [list(cells) for cells in zip(*(column.cells for column in self.columns), strict=True)]
        return [*self.above, *self.build_header(), *body, *self.below]

    def build_header(self) -> list[Row]:
        upper: Row = [column.upper for column in self.columns]
        lower: Row = [column.heading for column in self.columns]
        units: Row = [column.unit for column in self.columns]
        if self.is_staggered:
            first_grouped = next(index for index, text in enumerate(upper) if text)
            upper[:first_grouped] = lower[:first_grouped]
            lower[:first_grouped] = [""] * first_grouped
        return [row for row in (upper, lower, units) if any(row)]


def name_value(owner: str, name: str) -> str:
    return f"{owner}: {name}"


def name_point(owner: str, kind: str, frequency_ghz: float) -> str:
    return name_value(owner, f"{kind} at {frequency_ghz:g} GHz")


# How many of a field's own unit make one of each unit that a heading may state in its place.
_SCALES = {"(MHz)": 1e-3, "(ft)": 0.3048}


def build_column(name: str, heading: str, values: list[Any]) -> tuple[Column, list[Any]]:
    """A field's column in the heading's unit, and the values that its rounded cells stand for."""
    for unit, scale in _SCALES.items():
        if heading.endswith(unit) and not name.endswith("_mhz"):
            printed = [round(value / scale, 1) for value in values]
            return Column(heading, [*printed]), [figure * scale for figure in printed]
    return Column(heading, [*values]), values


def move_units_to_row(table: Table) -> None:
    for column in table.columns:
        text, bracket, unit = column.heading.partition(" (")
        if bracket and unit.endswith(")"):
            column.heading = text
            column.unit = unit.removesuffix(")")
    if any(column.unit for column in table.columns):
        table.traits.append("row of units")
