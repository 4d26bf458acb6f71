"""Recognises a header whose headings name fields."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.spreadsheets.cells.sheet import Cell, cell_at
from feedline.spreadsheets.fields import PASSED_OVER, Column, Field
from feedline.spreadsheets.headings import Header, Heading
from feedline.spreadsheets.notation.figures import is_figure, split_range
from feedline.spreadsheets.notation.labels import Label, label, statements
from feedline.spreadsheets.notation.units import squash

QUALIFIERS = ("typ", "min", "max")
# Words that add nothing to the name of a figure.
FILLERS = {"typ", "value", "valor", "rated", "rating", "operating", "operation", "operacao", "guaranteed", "spec"}
FILLERS |= {"approx", "approximate", "aprox", "characteristic", "caracteristica", "site", "estacao", "lado", "ponta"}
BRACKETS = re.compile(r"[(\[].*", re.DOTALL)
MOST_RIVALS = 8  # Columns for one field.
LONGEST_NAME = 100
SHORTEST_SENTENCE = 4  # In words.


class Vocabulary:
    """Finds the field that a heading names, by its words in any order, whatever unit and marks stand with them."""

    def __init__(self, fields: Iterable[Field]) -> None:
        self.fields = {item.name: item for item in fields}
        self.run_together: dict[str, tuple[Field, int, str]] = {}  # Such as BandLowGHz.
        self.named: dict[frozenset[str], list[tuple[Field, int]]] = defaultdict(list)
        names = [(0, name, item) for item in self.fields.values() for name in (item.stem, *item.labels)]
        names += [(rank, name, item) for item in self.fields.values() for rank, name in enumerate(item.aliases, 1)]
        for rank, name, item in names:
            self.named[frozenset(label(name).words) - {"site"}].append((item, rank))
            for spelling, symbol in [("", ""), *item.unit.symbols.items()]:
                self.run_together.setdefault(squash(name) + spelling, (item, rank, symbol))
        self.named.pop(frozenset(), None)

    def column(self, heading: Heading) -> Column | None:
        """An unknown unit in brackets is kept as it is, for the table to refuse."""
        column = self._column(heading, heading.text)
        if column is None and len(heading.levels) > 1:
            # The upper row may only group its columns, as "Dimensions (mm)" does.
            upper = " ".join(heading.levels[:-1])
            column = self._column(heading, " ".join(heading.levels[1:])) or self._column(heading, heading.levels[-1])
            if column and not column.unit and not self._column(heading, upper):
                units = [unit for unit in label(upper).units if column.field.unit.symbol_for(unit)]
                column = with_units(column, units)
        return replace(column, unit_from="user") if column and heading.choice and heading.choice.unit else column

    def knows(self, cell: Cell) -> Field | None:
        is_name = isinstance(cell, str) and 0 < len(cell) <= LONGEST_NAME
        return column.field if is_name and (column := self._column(Heading(0, (), ""), cell)) else None

    def _column(self, heading: Heading, text: str) -> Column | None:
        said = label(text)
        if said.frequency:
            return None
        qualifiers = tuple(word for word in said.words if word in QUALIFIERS)
        if found := self._field(said):
            column = Column(heading.index, heading.title, found[0], qualifiers=qualifiers, rank=found[1])
            return with_units(column, said.units if found[0].is_figure else ())
        if known := self.run_together.get(squash(text)):
            return with_units(Column(heading.index, heading.title, known[0], rank=known[1]), filter(None, known[2:]))
        if (rest := BRACKETS.search(text)) and (found := self._field(label(text[: rest.start()]))):
            if found[0].unit.conversions and (not found[1] or len(label(text[: rest.start()]).words) > 1):
                return Column(heading.index, heading.title, found[0], rest[0], "heading", rank=found[1])
            is_bare = not said.units and not found[0].unit.conversions
            return Column(heading.index, heading.title, found[0], rank=found[1]) if is_bare else None
        return None

    def _field(self, said: Label) -> tuple[Field, int] | None:
        words = frozenset(said.words) - {"site"}
        found = self.named.get(words) or self.named.get(words - FILLERS) or []
        if not found:  # A frequency's least or greatest is another field.
            loosely = self.named.get(words - FILLERS - set(QUALIFIERS), [])
            found = [each for each in loosely if each[0].is_figure and each[0].unit.symbol != "GHz"]
        # Of text, only a nominal size has a unit, and that is inches.
        found = sorted(found, key=lambda each: each[0].unit.symbol not in (said.units or ("",)))
        fitting = (each for each in found if all(map(each[0].unit.symbol_for, said.units)) or said.units == ("in",))
        # A figure in a unit that it cannot have is refused, unless one loose word named it, as in "Rx (dBm)".
        misfits = (each for each in found if each[0].is_figure and (len(words) > 1 or not each[1]))
        return next(fitting, None) or next(misfits, None)


def with_units(column: Column, units: Iterable[str]) -> Column:
    symbols = [column.field.unit.symbol_for(unit) or unit for unit in units]
    if not symbols:
        return column
    return replace(column, unit=symbols[0], second_unit=" ".join(symbols[1:]), unit_from="heading")


@dataclass(frozen=True)
class FieldHeaders:
    """The headers of a table with one record to a row. Each names one of `keys`, and `least` fields in all."""

    vocabulary: Vocabulary
    keys: frozenset[str]
    least: int = 2

    def may_head(self, cells: list[Cell], columns: list[Column]) -> bool:
        if any(is_figure(cell) for cell in cells):
            return not columns and any(map(self.vocabulary.knows, cells))
        return len(set(map(self.vocabulary.knows, cells)) - {None}) >= (2 if columns else 1)

    def columns(self, header: Header) -> list[Column]:
        found = [column for heading in header.headings if (column := self.vocabulary.column(heading))]
        names = {column.field.name for column in found}
        if not names & self.keys or len(names) < (self.least if header.is_first else 2):
            return []
        found = [column for column in found if _is_meant(column, names, header)]
        alike: dict[Field, list[Column]] = defaultdict(list)
        for column in found:
            alike[column.field].append(column)
        gives_way = [any(_counts_before(rival, c, header) for rival in alike[c.field][:MOST_RIVALS]) for c in found]
        return [replace(c, field=PASSED_OVER) if gives else c for c, gives in zip(found, gives_way, strict=True)]

    def looks_like_data(self, cells: list[Cell], columns: list[Column]) -> bool:
        return sum(column.field.is_figure and is_figure(cell_at(cells, column.index)) for column in columns) > 1

    def is_footer(self, cells: list[Cell]) -> bool:
        return False

    def is_note(self, text: str) -> bool:
        return len(text.split(maxsplit=SHORTEST_SENTENCE)) >= SHORTEST_SENTENCE

    def units_in(self, text: str) -> tuple[str, ...]:
        """Only in brackets, since a name may hold any word."""
        return tuple(
            unit for note in re.findall(r"\([^()]{1,20}\)", text[:400]) for s in statements(note) for unit in s.units
        )

    def understands(self, text: str) -> bool:
        return False

    def no_header(self, line: int) -> Fault:
        names = " / ".join(sorted(self.keys))
        message = Text("No header row was found. It needs a column named {names}.", names=names)
        return Fault("file", "no_header", message, line)

    def meanings(self) -> list[Field]:
        return list(self.vocabulary.fields.values())


def _is_meant(column: Column, names: set[str], header: Header) -> bool:
    """Not "Band" over letters such as Ku or beside the band's edges, nor "Power" over single figures."""
    item = column.field
    if item.ends and item.name not in item.ends:
        chosen = header.headings[column.index].choice
        return bool(chosen) or (not names & set(item.ends) and any(map(split_range, header.cells_under(column.index))))
    return item.type is not list or not any(map(is_figure, header.cells_under(column.index)))


def _counts_before(one: Column, other: Column, header: Header) -> bool:
    """Whether `other` gives way. Figures in two units are both read, and checked against each other."""
    chosen = [bool((choice := header.headings[column.index].choice) and choice.meaning) for column in (one, other)]
    if chosen[0] != chosen[1]:
        return chosen[0]
    if not one.field.is_figure:
        return one.rank < other.rank
    return one.trust > other.trust or (
        one.trust == other.trust and not one.rank and bool(other.rank) and one.unit == other.unit
    )
