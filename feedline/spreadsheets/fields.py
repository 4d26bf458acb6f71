"""What a column can hold."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from django.conf import settings
from django.utils import translation
from django.utils.text import capfirst

from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.notation.units import UNITS, squash, unit_suffix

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

    # How a heading names it.
    other_names: list[str] = field(default_factory=list)  # As exact as its own name and its labels.
    aliases: list[str] = field(default_factory=list)  # What others call it. Of two columns, the earlier name counts.
    groups: frozenset[str] = frozenset()  # Words that may stand above its heading and change nothing.

    # What depends on it.
    identifies: bool = False  # Whether it says which part or link a row is.
    names_a_part: bool = False
    is_needed: bool = False  # Whether the result would be missing or wrong without it, as without a limit.

    # How a cell writes it.
    choices: dict[str, str] = field(default_factory=dict)  # By squashed spelling.
    bound: Bound = ""  # The mark with which a datasheet guarantees the figure: "max" for a loss.
    ends: tuple[str, str] | None = None  # The fields that get the two ends of a range in one cell.
    plus_minus: bool = False  # Whether ±15 means 15.
    may_be_large: bool = False  # Whether 1,250 in its own unit may be over a thousand.
    sure_below: float = 0  # A bare number under this is in the field's own unit, whatever the others are in.
    text_units: tuple[str, ...] = ()  # Of text that is a size, or of a list. A bare number is in the first.
    may_be_pending: bool = False  # Whether "TBD" and "none" are as good as an empty cell.
    dash_is_empty: bool = False  # Of text, in which a dash is otherwise a dash.
    on_date: str = ""  # What to say of a date in this column, if not the usual.

    def __post_init__(self) -> None:
        suffix = unit_suffix(self.name) if self.type is float else ""
        self.unit = UNITS[suffix]
        self.stem = self.name.removesuffix(suffix) or self.name
        self.exact_names = [self.stem, *self.other_names]
        if self.caption:
            self.exact_names += spellings(self.caption)
        self.is_figure = self.type in (float, int)
        self.is_range = self.ends is not None and self.name not in self.ends
        self.words = {word for name in (*self.exact_names, *self.aliases) for word in label(name).words}

    @property
    def label(self) -> str:
        """In the reader's language, without its unit."""
        return capfirst(str(self.caption).partition("(")[0].strip()) or self.stem
