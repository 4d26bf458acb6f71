"""Finds the fields that a heading may name. Every word in all of its rows has to be understood."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

from feedline.spreadsheets.cells.sheet import Cell
from feedline.spreadsheets.fields import Field
from feedline.spreadsheets.notation.labels import Label, label, word_set
from feedline.spreadsheets.notation.text import tidy
from feedline.spreadsheets.notation.units import squash
from feedline.spreadsheets.reading.groups import is_under_a_foreign_group
from feedline.spreadsheets.reading.headings import Heading
from feedline.spreadsheets.reading.values import Column, Naming

QUALIFIERS = frozenset({"typ", "min", "max"})
# Words that add nothing to the name of a field.
FILLERS = word_set(
    "typ value valor rated rating operating operation operação guaranteed spec approx approximate aprox "
    "characteristic característica site estação lado ponta optional opcional required obrigatório slug ratio"
)
NAME_AND_BRACKETS = re.compile(r"(?P<name>[^(\[]+)(?P<brackets>[(\[].*[)\]])")
LONGEST_NAME = 100
AnyColumn = TypeVar("AnyColumn", bound=Column)


class _Name(NamedTuple):
    """One way to name a field."""

    field: Field
    naming: Naming
    alias_rank: int = 0


class Vocabulary:
    """A heading's words count in any order, whatever unit and marks stand with them."""

    def __init__(self, fields: Iterable[Field]) -> None:
        self.fields = {field.name: field for field in fields}
        self._by_words: dict[frozenset[str], list[_Name]] = defaultdict(list)
        self._run_together: dict[str, tuple[_Name, str]] = {}  # Such as BANDLOWGHZ, with its unit.
        for field in self.fields.values():
            for text in field.exact_names:
                self._add(text, _Name(field, Naming.EXACT))
        for field in self.fields.values():
            for rank, text in enumerate(field.aliases, 1):
                naming = Naming.ALIAS if len(label(text).words) > 1 else Naming.ONE_WORD
                self._add(text, _Name(field, naming, rank))

    def _add(self, text: str, name: _Name) -> None:
        if words := frozenset(label(text).words) - {"site"}:
            self._by_words[words].append(name)
        for spelling, symbol in [("", ""), *name.field.unit.symbols.items()]:
            self._run_together.setdefault(squash(text) + spelling, (name, symbol))

    def find(self, heading: Heading) -> list[Column]:
        """The columns that it could be, the likeliest first. An unknown unit is kept as it is written."""
        if not heading.levels:
            return []
        whole = self._match(heading, " ".join(heading.stack))
        if heading.choice:
            return [apply_choice(column, heading) for column in whole]
        if whole and not heading.group:
            return whole
        if whole:  # The group is outside this header, so the heading must say the same without it.
            return [column for column in self._match(heading, heading.text) if column.field is whole[0].field]
        for count in range(1, len(heading.stack)):
            if found := self._match_under_groups(heading, count):
                return found
        return []

    def find_field(self, cell: Cell) -> Field | None:
        if not isinstance(cell, str) or not 0 < len(cell) <= LONGEST_NAME:
            return None
        found = self._match(Heading(0, (), ""), cell)
        return found[0].field if found else None

    def _match_under_groups(self, heading: Heading, count: int) -> list[Column]:
        """The first `count` texts may only group the columns, as "Dimensions (mm)" does."""
        groups = [label(text) for text in heading.stack[:count]]
        found = []
        for column in self._match(heading, " ".join(heading.stack[count:])):
            if all(_changes_nothing(group, column.field) for group in groups):
                found.append(_inherit_unit(column, groups[bool(heading.group) :]))
            elif count == 1 and _stands_alone(column, heading):
                remark = (
                    column.remark if heading.group else heading.stack[0]
                )  # A row above the header is quoted anyway.
                found.append(replace(column, remark=remark, is_under_unknown_text=True))
        return found

    def _match(self, heading: Heading, text: str) -> list[Column]:
        parsed = label(text)
        if parsed.frequency:
            return []
        if names := self._find_names(parsed):
            return [_build_column(heading, name, parsed) for name in names]
        if known := self._run_together.get(squash(text)):
            name, symbol = known
            return [with_units(_build_column(heading, name, label("")), [symbol] if symbol else [])]
        return self._match_before_brackets(heading, text)

    def _find_names(self, parsed: Label) -> list[_Name]:
        words = frozenset(parsed.words) - {"site"}
        names = self._by_words.get(words) or self._by_words.get(words - FILLERS)
        if not names:
            names = self._by_words.get(words - FILLERS - QUALIFIERS, [])
            # A frequency's least or greatest is another field.
            names = [name for name in names if name.field.is_figure and name.field.unit.symbol != "GHz"]
        names = sorted(names, key=lambda name: name.field.unit.symbol not in (parsed.units or ("",)))
        fitting = [name for name in names if _can_have(name.field, parsed.units)]
        # "Rx (dBm)" is some other figure, but "Insertion loss (ft)" has a wrong unit.
        return fitting or [name for name in names if name.field.is_figure and name.naming < Naming.ONE_WORD]

    def _match_before_brackets(self, heading: Heading, text: str) -> list[Column]:
        """Brackets that are not understood hold a figure's unknown unit, or a remark on how a text is written."""
        found = NAME_AND_BRACKETS.fullmatch(tidy(text))
        names = self._find_names(label(found["name"])) if found else []
        if not found or not names:
            return []
        field, naming, rank = names[0]
        column = Column(heading.index, heading.title, field, naming=naming, alias_rank=rank)
        if field.unit.conversions:
            return [replace(column, unit=found["brackets"], unit_from="heading")] if naming < Naming.ONE_WORD else []
        if field.is_figure or field.names_a_part or label(text).units:
            return []
        return [replace(column, naming=max(naming, Naming.ALIAS), remark=found["brackets"])]


def _build_column(heading: Heading, name: _Name, parsed: Label) -> Column:
    naming = name.naming
    if parsed.temperature_c is not None:  # It gives way to the same figure with no such condition.
        naming = max(naming, Naming.ALIAS)
    qualifiers = tuple(word for word in parsed.words if word in QUALIFIERS)
    column = Column(
        heading.index, heading.title, name.field, qualifiers=qualifiers, naming=naming, alias_rank=name.alias_rank
    )
    return with_units(column, parsed.units)


def _can_have(field: Field, units: Sequence[str]) -> bool:
    return all(unit in field.text_units or field.unit.symbol_for(unit) for unit in units)


def _stands_alone(column: Column, heading: Heading) -> bool:
    """Whether it is read under a text that is not understood, and may be no group's title. "Length" never is."""
    if not heading.may_be_under_a_title:
        return False
    if is_under_a_foreign_group(heading, column.field.unit.symbol) and not column.field.identifies:
        return False
    return column.naming < Naming.ONE_WORD or not (column.field.is_figure or column.field.names_a_part)


def _changes_nothing(group: Label, field: Field) -> bool:
    return not group.frequency and field.groups.issuperset(group.words)


def _inherit_unit(column: Column, groups: list[Label]) -> Column:
    if column.unit:
        return column
    return with_units(column, [unit for group in groups for unit in group.units if _can_have(column.field, [unit])])


def with_units(column: AnyColumn, units: Iterable[str]) -> AnyColumn:
    """The column, with the units that its heading states."""
    symbols = [column.field.unit.symbol_for(unit) or unit for unit in units]
    if not symbols:
        return column
    return replace(column, unit=symbols[0], second_unit=" ".join(symbols[1:]), unit_from="heading")


def apply_choice(column: AnyColumn, heading: Heading) -> AnyColumn:
    """Marks what the user has said of a column, so that nothing in the file overrides it."""
    if heading.choice and heading.choice.meaning:
        column = replace(column, naming=Naming.BY_USER)
    if heading.choice and heading.choice.unit:
        column = replace(column, unit_from="user")
    return column
