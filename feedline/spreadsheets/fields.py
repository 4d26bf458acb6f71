"""What a column can hold, and a column that holds it."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from django.conf import settings
from django.utils import translation
from django.utils.text import capfirst

from feedline.faults import Fault
from feedline.spreadsheets.causes import of_a_column
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.notation.units import UNITS, Unreadable, squash, unit_suffix

Bound = Literal["max", "min", ""]


def spellings(text: object) -> list[str]:
    """A label in each of Feedline's languages, without its unit."""
    found = []
    for language, _ in settings.LANGUAGES:
        with translation.override(language):
            found.append(str(text).partition("(")[0].strip())
    return found


def by_spelling(choices: Iterable[tuple[str, object]]) -> dict[str, str]:
    """Each choice's value, under every way that a cell may write the value or its label."""
    return {squash(word): value for value, text in choices for word in (value, *spellings(text))}


@dataclass(eq=False)
class Field:
    """Something that a column can hold."""

    name: str
    type: type  # float, int, bool, str, or list for what the caller reads itself.
    caption: object = ""  # What Feedline itself calls it, as a lazy translation.
    choices: dict[str, str] = field(default_factory=dict)  # By squashed spelling.
    aliases: list[str] = field(default_factory=list)  # What others call it. Of two columns, the earlier name counts.
    bound: Bound = ""  # The mark with which a datasheet guarantees the figure: "max" for a loss.
    ends: tuple[str, str] | None = None  # The fields that get the two ends of a range in one cell.
    plus_minus: bool = False  # Whether ±15 means 15.
    states_units: bool = False  # Whether its text may give the unit of the row's figures.
    dash_is_empty: bool = False  # Of text, in which a dash is otherwise a dash.
    sure_below: float = 0  # A bare number under this is in the field's own unit, whatever the others are in.
    on_date: str = ""  # What to say of a date in this column, if not the usual.

    def __post_init__(self) -> None:
        suffix = unit_suffix(self.name) if self.type is float else ""
        self.unit = UNITS[suffix]
        self.stem = self.name.removesuffix(suffix) or self.name
        self.labels = spellings(self.caption) if self.caption else []
        self.is_figure = self.type in (float, int)
        self.words = {word for name in (self.stem, *self.labels, *self.aliases) for word in label(name).words}

    @property
    def label(self) -> str:
        """In the reader's language, without its unit."""
        return capfirst(str(self.caption).partition("(")[0].strip()) or self.stem


@dataclass(frozen=True)
class Column:
    index: int
    title: str
    field: Field
    unit: str = ""  # A symbol, or an unknown unit as it was written.
    unit_from: Literal["heading", "note", "earlier table", "user", ""] = ""
    second_unit: str = ""  # Of the second figure in each cell, under a heading such as "in (mm)".
    qualifiers: tuple[str, ...] = ()  # "typ", "min" or "max", as the heading has them.
    rank: int = 0  # How far down the field's aliases the heading is.

    def fault(self, line: int, code: str, message: str) -> Fault:
        return Fault(self.field.name, code, message, line, self.title)

    def unreadable(self, line: int, error: Unreadable) -> Fault:
        fault = self.fault(line, "unreadable", error.args[0])
        return of_a_column(fault) if error.of_the_column else fault

    @property
    def told(self) -> int:
        """How much its heading tells. The rows that tell the most are the header."""
        return 2 + bool(self.unit) + bool(self.qualifiers)

    @property
    def trust(self) -> int:
        """Of two columns for one figure, the guaranteed one counts before a plain one, and that before the typical."""
        return 2 if self.field.bound in self.qualifiers else 0 if self.qualifiers else 1


PASSED_OVER = Field("passed_over", object)  # Of a column whose heading is understood, and which is not to be read.
