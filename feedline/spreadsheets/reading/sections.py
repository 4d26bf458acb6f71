"""Cuts each block's data into passages that have the same titles above them and the same units."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.cells.sheet import Row, cell_at, lone_text, text_of
from feedline.spreadsheets.notation.figures import is_figure
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.notation.units import HERTZ, NEVER, UNITS, is_loss_per_length
from feedline.spreadsheets.reading.blocks import Block
from feedline.spreadsheets.reading.body import Body
from feedline.spreadsheets.reading.kind import TableKind
from feedline.spreadsheets.reading.prose import Prose
from feedline.spreadsheets.reading.row_units import RowUnits
from feedline.spreadsheets.reading.stated_units import (
    Columns,
    apply_row_of_units,
    apply_statements,
    contradiction,
    is_true_of,
    list_possible,
    take_unit,
)
from feedline.spreadsheets.reading.values import Column, Section

FOOTNOTE_SIGN = re.compile(r"[*†‡§¹²³⁴⁵⁶⁷⁸⁹(\[]")


@dataclass(frozen=True)
class Passage:
    """A section, with the text around it."""

    section: Section
    titles: Sequence[Prose]  # Those just above it. Empty if it goes on under the titles of the passage before.
    notes: Sequence[Prose]  # Below its whole block.
    row_units: tuple[str, ...] = ()  # Those that its rows themselves state.


@dataclass
class PassageCutter:
    """Takes a sheet's blocks in order."""

    kind: TableKind
    given_units: list[str]
    captions: Sequence[Prose]
    passages: list[Passage] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    inherited: dict[str, str] = field(default_factory=dict)  # The units that titles have given, by field.
    borrowed: set[int] = field(default_factory=set)  # The latest block's columns that took one of those.

    def add(self, block: Block, body: Body) -> set[int]:
        """Returns the indexes of the columns that gave others their units."""
        first = len(self.passages)
        row_units = RowUnits(block, body.data, self.kind)
        columns = self._cut(block, body, self._open(block, body), row_units)
        notes = body.footnotes + body.below
        for used in {passage.section.columns for passage in self.passages[first:]}:
            apply_statements(used, notes, "confirm", self.kind.fields)
        for column in columns:
            self.inherited[column.field.name] = column.unit if column.unit_from == "note" else ""
        self.warnings += row_units.quote_remarks()
        return row_units.used

    def check_titles_between(self, block: Block, following: Block, titles: Sequence[Prose]) -> None:
        """With no empty line above it, a title may as well be a note on the table before it.

        It must then be true of that table too, unless that has units of its own, or only the next table needs it.
        """
        if not titles or not block.rows or titles[0].line != block.rows[-1][0] + 1:
            return
        for place, title in enumerate(titles[:3]):
            needed = _list_units_needed(following, titles[place + 1 :])
            unsure = [
                column
                for column in self.passages[-1].section.columns
                if (column.unit_from == "note" and (column.field.unit not in needed or column.index in self.borrowed))
                or (not column.unit and column.field.unit.evident != NEVER)
            ]
            apply_statements(unsure, [title], "confirm", self.kind.fields)

    def _open(self, block: Block, body: Body) -> Columns:
        """The columns with the units from the user, the titles, the notes below and the block before, in this order."""
        fields = self.kind.fields
        columns: Columns = [self._take_given_unit(column) for column in block.columns]
        columns = apply_statements(columns, body.titles, "supply", fields)
        if not self.passages:
            columns = apply_statements(columns, self.captions, "supply", fields)
        # After a title among the rows has stated a unit, a note below them may be for the last ones only.
        if not any(subtitle.claims for subtitle in body.subtitles):
            columns = apply_statements(columns, body.below + _list_general_footnotes(body), "supply", fields)
        self.borrowed = set()
        if all(title.is_understood for title in body.titles):
            return [self._inherit_unit(column) for column in columns]
        return [self._take_hint(column, body.titles) for column in columns]

    def _take_given_unit(self, column: Column) -> Column:
        """The user's unit for the file fills what headings leave open, and silences the notes."""
        unit = next((unit for unit in self.given_units if unit in column.field.unit.conversions), "")
        if not unit or column.unit not in ("", unit):
            return column
        return replace(column, unit=unit, unit_from="user")

    def _inherit_unit(self, column: Column) -> Column:
        unit = self.inherited.get(column.field.name)
        if column.unit or not unit:
            return column
        self.borrowed.add(column.index)
        return replace(column, unit=unit, unit_from="note")

    def _take_hint(self, column: Column, titles: Sequence[Prose]) -> Column:
        """A title that is understood in part gives a unit if nothing else does, and no title names another."""
        mentioned = [unit for title in titles for unit in title.mentions]
        if column.unit or len(list_possible(column.field.unit, mentioned)) != 1:
            return column
        for title in titles:
            hinted = take_unit(column, title.hints, "supply", self.kind.fields)
            if hinted.unit:
                message = Text(
                    "The unit {unit} was taken from a title that is only partly understood. Check it.", unit=hinted.unit
                )
                self.warnings.append(Fault(None, "assumed_unit", message, title.line))
                return hinted
        return column

    def _cut(self, block: Block, body: Body, columns: Columns, row_units: RowUnits) -> Columns:
        """Adds the block's passages. Returns the columns as they are after its last row."""
        notes = body.footnotes + body.below
        subtitles = {prose.line: prose for prose in body.subtitles}
        rows_of_units = dict(body.units)
        breaks = sorted([*subtitles, *rows_of_units], key=lambda line: -(line or 0))  # The next one is the last.
        passage = Passage(Section(block.header, tuple(columns), []), body.titles, notes)
        self.passages.append(passage)
        last_stated = None
        for row in body.data:
            titles: list[Prose] = []
            while breaks and (breaks[-1] or 0) < row[0]:
                line = breaks.pop() or 0
                last_stated = None
                if line in subtitles:
                    titles.append(subtitles[line])
                else:
                    columns = apply_row_of_units(columns, (line, rows_of_units[line]), line == block.rows[0][0])
            if titles:
                columns = self._apply_subtitles(columns, titles)
            _refuse_hidden_header(row, columns)
            stated = row_units.find_statements(row)
            if stated != last_stated:
                section = Section(block.header, tuple(row_units.apply(columns, stated, row[0])), [])
                passage = self._begin(Passage(section, titles, notes, row_units.list_units(stated)))
                last_stated = stated
            passage.section.rows.append(row)
        return columns

    def _begin(self, passage: Passage) -> Passage:
        """A passage with no rows stays only for the sake of its titles."""
        latest = self.passages[-1]
        if not latest.section.rows:
            if passage.titles:
                self.passages[-1] = replace(latest, section=replace(passage.section, rows=[]))
            else:
                passage = replace(passage, titles=self.passages.pop().titles)
        self.passages.append(passage)
        return passage

    def _apply_subtitles(self, columns: Columns, titles: Sequence[Prose]) -> Columns:
        """A unit from a title does not pass a text that names another, even if that text is not understood."""
        columns = apply_statements(columns, titles, "replace", self.kind.fields)
        for title in titles:
            units = _list_unmistakable_units(title)
            for column in columns:
                if column.unit_from == "note" and _differs(column, units):
                    raise contradiction(title, column)
        return columns


def parse_given_units(text: str) -> list[str]:
    """The user's `unit` option."""
    units: list[str] = []
    for piece in filter(None, map(str.strip, text.split(","))):
        found = label(f"({piece})").units
        if not found or not all(any(unit in known.conversions for known in UNITS.values()) for unit in found):
            raise Refusal.of("unit", "unknown_unit", Text("“{value}” is not a known unit.", value=shorten(piece)))
        units += found
    return units


def _list_unmistakable_units(prose: Prose) -> list[str]:
    """Feet may be those of a tower, and "per metre" may be a price."""
    says_decibels = "db" in prose.text.lower()
    return [unit for unit in prose.mentions if unit in HERTZ or (says_decibels and is_loss_per_length(unit))]


def _differs(column: Column, units: Sequence[str]) -> bool:
    return bool(list_possible(column.field.unit, units)) and not is_true_of(column, units)


def _list_general_footnotes(body: Body) -> list[Prose]:
    """Those whose mark no figure bears, and so are a heading's or the whole table's."""
    if not body.footnotes:
        return []
    texts = (cell[:200] for _, cells in body.data for cell in cells if isinstance(cell, str))
    signs = {sign for text in texts for sign in FOOTNOTE_SIGN.findall(text)}
    return [prose for prose in body.footnotes if prose.text[0] not in signs]


def _list_units_needed(block: Block, later_titles: Sequence[Prose]) -> set[object]:
    """The quantities for which neither a block's header, its later titles nor its first rows state a unit."""
    stated = {unit for title in later_titles for claim in title.claims for unit in claim.units}
    for _, cells in block.rows[:2]:
        if label(lone_text(cells)).words:  # A note.
            continue
        for cell in cells:
            parsed = label(text_of(cell))
            stated.update(parsed.units, ["Hz"] if parsed.frequency else [])
    open_columns = (column for column in block.columns if not column.unit)
    return {column.field.unit for column in open_columns if stated.isdisjoint(column.field.unit.conversions)}


def _refuse_hidden_header(row: Row, columns: Columns) -> None:
    """A header that is not understood looks like a bad row. The rows below it must not keep the old units."""
    line, cells = row
    figures = [column for column in columns if column.field.is_figure]
    if any(is_figure(cell_at(cells, column.index)) for column in figures):
        return
    for column in figures:
        text = text_of(cell_at(cells, column.index))
        parsed = label(text)
        is_a_heading = parsed.words and not any(map(str.isdigit, parsed.words))
        if is_a_heading and column.unit_from != "user" and _differs(column, parsed.units):
            raise contradiction(Prose(text, line=line), column)
