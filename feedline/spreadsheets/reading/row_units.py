"""The units that a row's own cells state: in a column of units, beside a part's name, or in a remark."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from feedline.faults import Fault
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.cells.sheet import Row, cell_at, is_blank, text_of
from feedline.spreadsheets.notation.figures import HUNDRED, is_figure
from feedline.spreadsheets.notation.labels import label, word_set
from feedline.spreadsheets.notation.units import is_loss_per_length
from feedline.spreadsheets.reading.blocks import Block
from feedline.spreadsheets.reading.kind import TableKind
from feedline.spreadsheets.reading.prose import MAY_NAME_A_UNIT, VAGUE_WORDS, Claim, Prose
from feedline.spreadsheets.reading.stated_units import Columns, apply_statements, contradiction, is_about, list_possible
from feedline.spreadsheets.reading.values import Column

UNIT_HEADINGS = word_set("unit per por")
REMARK_HEADINGS = word_set("note notes nota notas remark remarks comment comments observação observações obs")
# Alone in a column that is not headed as one of units, these are more likely initials or the codes of states.
INITIALS = {"M", "W", "MT", "PE", "MI", "IN", "CM", "MM", "KM", "KW"}
MOST_TEXTS_AMONG_UNITS = 200  # A column with more distinct ones holds something else.


@dataclass(frozen=True)
class _Source:
    """A column whose cells may state a unit."""

    index: int
    # Under a heading that is not understood, a cell counts only if it is nothing but a unit.
    kind: Literal["units", "label", "remarks", "unknown"]
    statements: dict[str, Prose]  # By the cell's text.
    subject: frozenset[str] = frozenset()  # As of "Length unit".


class RowUnits:
    def __init__(self, block: Block, rows: list[Row], kind: TableKind) -> None:
        self.block = block
        self.kind = kind
        self.rows = rows
        self.read = {column.index: column for column in block.columns}
        self.doubtful_remarks: set[str] = set()  # They name a unit, and are not understood.
        self.sources = [source for source in self._list_sources() if source.statements]
        self.used: set[int] = set()  # The sources that gave some column its unit.
        self.changed: set[int] = set()  # The columns whose unit a row has changed.

    def find_statements(self, row: Row) -> tuple[tuple[int, str], ...]:
        """Each source that says something in this row, by its place in `sources`, with its text."""
        texts = (text_of(cell_at(row[1], source.index)) for source in self.sources)
        return tuple((place, text) for place, text in enumerate(texts) if text in self.sources[place].statements)

    def list_units(self, stated: tuple[tuple[int, str], ...]) -> tuple[str, ...]:
        said = (self.sources[place].statements[text] for place, text in stated)
        return tuple(
            unit for prose in said if not prose.only_confirms for claim in prose.claims for unit in claim.units
        )

    def apply(self, columns: Columns, stated: tuple[tuple[int, str], ...], line: int) -> Columns:
        """The columns for a row. After a row with another unit, one that states none could be in either."""
        result = {column.index: column for column in columns}
        for index in self.changed:
            result[index] = replace(result[index], unit="", unit_from="")
        for place, text in stated:
            source = self.sources[place]
            prose = replace(source.statements[text], line=line)
            _refuse_unknown_unit(prose, columns)
            result |= {column.index: column for column in self._apply_one(source, prose, list(result.values()))}
        for column in columns:
            if column.unit and result[column.index].unit not in ("", column.unit):
                self.changed.add(column.index)
        return list(result.values())

    def quote_remarks(self) -> Iterator[Fault]:
        for line, cells in self.rows if self.doubtful_remarks else ():
            for cell in cells:
                if isinstance(cell, str) and cell in self.doubtful_remarks:
                    message = Text("The figures were read without this note: “{text}”", text=shorten(cell, 200))
                    yield Fault(None, "footnote", message, line)

    def _apply_one(self, source: _Source, prose: Prose, columns: Columns) -> Columns:
        if prose.only_confirms:
            return apply_statements(columns, [prose], "confirm", self.kind.fields)
        governed = self._find_governed(source, prose, columns)
        if governed:
            self.used.add(source.index)
        return apply_statements(governed, [prose], "replace", [column.field for column in governed])

    def _find_governed(self, source: _Source, prose: Prose, columns: Columns) -> list[Column]:
        """The columns that a unit is for: those that its heading names, or its neighbour and the like of it."""
        units = tuple(unit for claim in prose.claims for unit in claim.units)
        able = [column for column in columns if _can_be_in(column, units)]
        if source.subject:
            return [column for column in able if is_about(Claim(units, source.subject), column, self.kind.fields)]
        if not able:
            return []
        index = source.index
        neighbour = min(able, key=lambda column: (column.index > index, abs(column.index - index)))
        alike = [column for column in able if column.field.unit is neighbour.field.unit]
        without_own_unit = [column for column in alike if column.unit_from != "heading"]
        if source.kind == "unknown" and not any(map(is_loss_per_length, units)):
            labels_the_row = index == 0 and neighbour.index == 1
            return without_own_unit if neighbour.index == index - 1 or labels_the_row else []
        follows_each_figure = any(abs(other.index - index) == 2 for other in self.sources)
        if follows_each_figure and neighbour.index == index - 1:
            return [neighbour]
        if without_own_unit or self._follows_an_unread_figure(index):
            return without_own_unit
        return alike

    def _follows_an_unread_figure(self, index: int) -> bool:
        if index == 0 or index - 1 in self.read:
            return False
        return any(is_figure(cell_at(cells, index - 1)) for _, cells in self.rows[:50])

    def _list_sources(self) -> Iterator[_Source]:
        if not any(column.field.is_figure for column in self.block.columns):
            return
        headings = self.block.headings
        known_words = {word for field in self.kind.fields for word in field.words}
        for index in range(max((len(cells) for _, cells in self.rows), default=0)):
            heading = headings[index] if index < len(headings) else None
            words = frozenset(label(" ".join(heading.stack)).words if heading else ())
            if index in self.read:
                if self.kind.labels_rows(self.read[index]):
                    yield self._read_labels(index)
            elif heading and heading.is_dismissed:
                continue
            elif not words & UNIT_HEADINGS:
                yield self._read_remarks(index, is_for_remarks=words <= REMARK_HEADINGS)
            elif words - UNIT_HEADINGS <= known_words | VAGUE_WORDS:
                yield self._read_units(index, words - UNIT_HEADINGS - VAGUE_WORDS)

    def _list_texts(self, index: int) -> set[str]:
        cells = (cell_at(row, index) for _, row in self.rows)
        return {cell for cell in cells if isinstance(cell, str) and not is_blank(cell)}

    def _read_labels(self, index: int) -> _Source:
        units = {text: self.kind.units_in_label(text) for text in self._list_texts(index)}
        return _Source(index, "label", {text: _state(text, found) for text, found in units.items() if found})

    def _read_units(self, index: int, subject: frozenset[str]) -> _Source:
        statements = {text: _state(text, _find_lone_units(text)) for text in self._list_texts(index)}
        return _Source(index, "units", statements, subject)

    def _read_remarks(self, index: int, is_for_remarks: bool) -> _Source:
        statements = {}
        texts = self._list_texts(index)
        if not is_for_remarks and len(texts) > MOST_TEXTS_AMONG_UNITS:
            texts.clear()
        for text in filter(MAY_NAME_A_UNIT.search, texts):
            if units := _find_lone_units(text):
                statements[text] = _state(text, units)
            elif is_for_remarks:
                prose = self.kind.read_prose(text, self.block.columns)
                if prose.claims:
                    statements[text] = replace(prose, only_confirms=True)
                elif any(_can_be_in(column, prose.mentions) for column in self.block.columns):
                    self.doubtful_remarks.add(text)
        if INITIALS.issuperset(statements):
            statements.clear()
        return _Source(index, "remarks" if is_for_remarks else "unknown", statements)


def _find_lone_units(text: str) -> tuple[str, ...]:
    """Those of a text that has nothing else. "100 m" is the length that a loss is for."""
    parsed = label(f"per {text}" if HUNDRED.fullmatch(text) else f"({text})")
    if parsed.words or parsed.frequency or parsed.temperature_c is not None:
        return ()
    return parsed.units


def _state(text: str, units: tuple[str, ...]) -> Prose:
    return Prose(text, (Claim(units),) if units else (), is_understood=bool(units))


def _can_be_in(column: Column, units: tuple[str, ...]) -> bool:
    # Cable is sold by the metre or the foot, and no diameter is given in them.
    if column.field.unit.symbol == "mm" and set(units) <= {"m", "ft"}:
        return False
    return column.field.is_figure and bool(list_possible(column.field.unit, units))


def _refuse_unknown_unit(prose: Prose, columns: Columns) -> None:
    """A cell of a column of units that is not understood may well differ from the title's unit of loss."""
    if prose.is_understood:
        return
    for column in columns:
        if column.unit_from == "note" and is_loss_per_length(column.unit):
            raise contradiction(prose, column)
