"""Gives columns the units that titles, notes, rows of units and other columns state. A contradiction is refused."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.blocks import Block
from feedline.spreadsheets.cells.sheet import Cell, Row, cell_at, is_blank, text_of
from feedline.spreadsheets.fields import Column
from feedline.spreadsheets.headings import HeaderReader
from feedline.spreadsheets.notation.figures import is_figure
from feedline.spreadsheets.notation.labels import SCALED, Statement, label, statements
from feedline.spreadsheets.notation.units import Unit

# What a statement may do to a column whose heading has no unit: replace one that an earlier note gave, supply one
# where there is none, or only confirm.
Force = Literal["replace", "supply", "confirm"]
INITIALS = {"M", "W"}  # These alone do not make a column one of units.
VAGUE_WORDS = {"a", "b", "max", "min", "low", "high", "unit", "cable", "link", "feeder", "band", "all", "for"}


@dataclass(frozen=True)
class Source:
    """Where a statement stands, for the message that quotes it."""

    line: int | None
    text: str


def _options(unit: Unit, symbols: Iterable[str]) -> set[str]:
    """Those of `symbols` that a figure in `unit` could be in. Of a loss per length, "ft" says only which length."""
    per_length = "dB/m" in unit.conversions
    if found := {s for s in symbols if s in unit.conversions or s == SCALED or (per_length and s.startswith("dB/"))}:
        return found
    return {own for own in unit.conversions for s in symbols if per_length and s == "ft" == own[-2:]}


def _by_quantity(statement: Statement, columns: list[Column]) -> list[Statement]:
    """A title such as "Loss in dB/100 m against MHz" makes two statements."""
    units = dict.fromkeys(column.field.unit for column in columns)
    groups = (tuple(symbol for symbol in statement.units if _options(unit, [symbol])) for unit in units)
    return [replace(statement, units=group) for group in dict.fromkeys(groups) if group]


def _concerned(statement: Statement, columns: list[Column], block: Block) -> list[Column]:
    """The columns that could have the unit or, if the words name some column, those of them that are named."""
    able = [
        c for c in columns if c.field.is_figure and c.unit_from != "user" and _options(c.field.unit, statement.units)
    ]
    words = set(statement.words) - VAGUE_WORDS
    if named := [column for column in able if words & column.field.words]:
        ends = set(statement.words) & {"a", "b"}
        return [column for column in named if ends & column.field.words] or named
    indexes = {column.index for column in able}
    others = (label(heading.text) for heading in block.headings if heading.index not in indexes)
    is_of_another = any(words & set(other.words) and set(other.units) <= set(statement.units) for other in others)
    if is_of_another and not any(re.match(f"dB/|.?Hz|{SCALED}", symbol) for symbol in statement.units):
        return []
    own = [column for column in able if column.field.unit.symbol in statement.units]
    return own if own and "MHz" not in statement.units else able  # "In GHz" is not said of a passband.


def restated(columns: list[Column], said: list[tuple[Source, Statement]], force: Force, block: Block) -> list[Column]:
    """The columns under some statements that hold together, such as the titles above one header."""
    options: dict[int, set[str]] = defaultdict(set)
    reach = [
        (source, part, _concerned(part, columns, block))
        for source, statement in said
        for part in _by_quantity(statement, columns)
    ]
    for _, statement, concerned in reach:
        for column in () if statement.is_hedged else concerned:
            options[column.index] |= _options(column.field.unit, statement.units)
    result = {}
    for column in columns:
        # The frequencies across a header stay what they were, whatever a later title says.
        replaces = force == "replace" and column.index < len(block.headings)
        is_open = column.unit_from != "heading" and (replaces or (force == "supply" and not column.unit))
        if is_open and len(options[column.index]) == 1 and SCALED not in options[column.index]:
            column = replace(column, unit=min(options[column.index]), unit_from="note")
        result[column.index] = column
    for source, statement, concerned in reach:
        now = [result[column.index] for column in concerned]
        at_odds = [column for column in now if not _is_true_of(column, statement)]
        # Where headings differ among themselves, a title need only be true of one.
        if loose := [column for column in at_odds if column.unit_from != "heading" or len(at_odds) == len(now)]:
            raise contradiction(source, loose[0])
    return checked(list(result.values()), said[0][0].line if said else block.line)


def _is_true_of(column: Column, statement: Statement) -> bool:
    own = {column.unit or column.field.unit.symbol, column.second_unit}
    options = _options(column.field.unit, statement.units)
    return SCALED not in options and (options <= own if statement.is_hedged else bool(own & options))


def contradiction(source: Source, column: Column) -> Refusal:
    message = Text(
        "“{text}” may change what this column's figures mean. Correct it, or give the column's unit.",
        text=shorten(source.text, 100),
    )
    return Refusal([Fault(column.field.name, "unit_conflict", message, source.line, column.title)])


def checked(columns: list[Column], line: int | None) -> list[Column]:
    """Refuses a unit that its figure cannot have."""
    for column in columns:
        unit = column.field.unit
        if any(symbol and symbol not in unit.conversions for symbol in (column.unit, column.second_unit)):
            message = Text("This unit is not known. Use one such as {unit}.", unit=unit.symbol)
            if not unit.symbol:
                message = Text("This figure has no unit.")
            raise Refusal([Fault(column.field.name, "unknown_unit", message, line, column.title)])
    return columns


def said_in(rows: Iterable[Row]) -> list[tuple[Source, Statement]]:
    """What some titles or notes state. A row such as "Peak power | kW | 16" is about a figure of its own."""
    found = []
    for line, cells in rows:
        texts = [text_of(cell) for cell in cells if cell != "" and not is_figure(cell)]
        whole = " ".join(texts)
        is_property = len(texts) < len(cells) - cells.count("") and not {"in", "em"} & set(whole.lower().split())
        for statement in statements(
            ": ".join(text.rstrip(":") for text in texts) if len(texts) == 2 else "; ".join(texts)
        ):
            if not is_property or any(symbol.startswith("dB/") for symbol in statement.units):
                found.append((Source(line or None, whole), statement))
    return found


def under_units_row(columns: list[Column], row: Row, under_header: bool) -> list[Column] | None:
    """The columns below a row of units, or nothing if it is another kind of row."""
    line, cells = row
    given = {}
    for column in columns:
        if is_blank(cell := cell_at(cells, column.index)):
            continue
        said = label(text_of(cell))
        if set(said.words) - {"unit", "min", "max", "typ"} or said.frequency:
            return None
        if column.field.is_figure and said.units:
            given[column.index] = column.field, [column.field.unit.symbol_for(unit) or unit for unit in said.units]
    if not given:
        return None
    result = []
    for column in columns:
        alike = {tuple(units) for item, units in given.values() if item is column.field}
        units = given[column.index][1] if column.index in given else list(alike.pop()) if len(alike) == 1 else []
        if units and column.unit_from != "user":
            if under_header and column.unit_from == "heading" and units[0] != column.unit:
                raise contradiction(Source(line, text_of(cell_at(cells, column.index))), column)
            column = replace(
                column,
                unit=units[0],
                second_unit=" ".join(units[1:]),
                unit_from="heading" if column.unit_from == "heading" else "note",
            )
        result.append(column)
    return checked(result, line)


class RowUnits:
    """The units that a row's own cells state: in a column of units, beside a part's name, or in a remark."""

    def __init__(self, block: Block, rows: list[Row], reader: HeaderReader) -> None:
        self.block, self.reader = block, reader
        self.read = {column.index: column for column in block.columns}
        self.titled = {h.index for h in block.headings if "unit" in label(h.text).words and h.index not in self.read}
        dismissed = {heading.index for heading in block.headings if heading.dismissed}
        self.sources = [
            index
            for index in range(max((len(cells) for _, cells in rows), default=0))
            if index not in dismissed and (index not in self.read or self.read[index].field.states_units)
            if index in self.titled or any(self._stated(index, text) for text in self._texts(rows, index) - INITIALS)
        ]
        self.used: set[int] = set()  # The sources that gave some column its unit.
        self.changed: set[int] = set()  # The columns whose unit a row has changed.
        self.known: dict[tuple[object, ...], list[Column]] = {}

    @staticmethod
    def _texts(rows: list[Row], index: int) -> set[str]:
        return {cell for _, cells in rows if isinstance(cell := cell_at(cells, index), str) and cell}

    def _stated(self, index: int, cell: Cell) -> tuple[tuple[Statement, ...], Force] | None:
        if not isinstance(cell, str) or is_blank(cell):
            return None
        if index in self.read:
            units = self.reader.units_in(cell)
            return ((Statement(units),), "replace") if units else None
        if index in self.titled:
            found = statements(cell)
            return (Statement(found[0].units if found else label(f"({cell})").units),), "replace"
        found = statements(cell)
        if not found or (is_figure(cell) and not cell.startswith("100")):
            return None
        return found, "confirm" if any(statement.words for statement in found) else "replace"

    def units_of(self, cells: list[Cell]) -> tuple[str, ...]:
        stated = (self._stated(index, cell_at(cells, index)) for index in self.sources)
        said = (statement for found in stated if found and found[1] == "replace" for statement in found[0])
        return tuple(unit for statement in said for unit in statement.units)

    def columns_for(self, columns: list[Column], row: Row) -> list[Column]:
        if not self.sources:
            return columns
        cells = row[1]
        stated = [(index, found) for index in self.sources if (found := self._stated(index, cell_at(cells, index)))]
        key = (id(columns), len(self.changed), *stated)
        if key not in self.known:
            self.known[key] = self._restated(columns, stated, row)
            self.known[id(columns), "kept"] = columns  # So that its id stays its own.
        return self.known[key]

    def _restated(
        self, columns: list[Column], stated: list[tuple[int, tuple[tuple[Statement, ...], Force]]], row: Row
    ) -> list[Column]:
        # After a row with another unit, one that states none could be in either.
        result = {c.index: replace(c, unit="", unit_from="") if c.index in self.changed else c for c in columns}
        for index, (found, force) in stated:
            source = Source(row[0], text_of(row[1][index]))
            governed = self._governed(index, list(result.values()), found) if force == "replace" else [*result.values()]
            unsure = [column for column in columns if column.unit_from in ("note", "earlier table")]
            if unsure and not found[0].units:  # Under a heading such as "Unit", and no unit that is known.
                raise contradiction(source, unsure[0])
            for column in restated(governed, [(source, statement) for statement in found], force, self.block):
                result[column.index] = column
            if governed and force == "replace":
                self.used.add(index)
        self.changed |= {c.index for c in columns if c.unit and result[c.index].unit not in ("", c.unit)}
        return list(result.values())

    def _governed(self, index: int, columns: list[Column], found: tuple[Statement, ...]) -> list[Column]:
        """The columns that a column of units is for: those that it names, or its neighbour and the like of it."""
        units = [unit for statement in found for unit in statement.units]
        able = [column for column in columns if column.field.is_figure and _options(column.field.unit, units)]
        if set(units) <= {"m", "ft"}:  # Cable is sold by these, and no diameter is given in them.
            able = [column for column in able if column.field.unit.symbol != "mm"]
        headings = self.block.headings
        words = label(headings[index].text).words if index in self.titled else ()
        if set(words) - {"unit"} and (named := _concerned(Statement(tuple(units), words), able, self.block)) != able:
            return named
        neighbour = min(able, key=lambda column: (column.index > index, abs(column.index - index)), default=None)
        if neighbour is None:
            return []
        if neighbour.index == index - 1 and any(other == index + 2 or other == index - 2 for other in self.sources):
            return [neighbour]  # Each figure is followed by its unit.
        alike = [column for column in able if column.field.unit is neighbour.field.unit]
        if open_ones := [column for column in alike if column.unit_from != "heading"]:
            return open_ones
        follows_another_figure = index - 1 not in self.read and any(
            is_figure(cell_at(cells, index - 1)) for _, cells in self.block.rows[:50] if index
        )
        return [] if follows_another_figure else alike
