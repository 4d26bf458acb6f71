"""Sorts the rows under each header into data, notes, rows of units and totals, and gives each row its units."""

import math
import re
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from xlsxwriter.utility import xl_col_to_name

from feedline import limits
from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets import merges
from feedline.spreadsheets.blocks import FOOTNOTE, Block
from feedline.spreadsheets.cells.oversize import too_many_headers
from feedline.spreadsheets.cells.sheet import Cell, Row, Sheet, cell_at, is_blank, lone_text, row_text, text_of
from feedline.spreadsheets.fields import Column
from feedline.spreadsheets.headings import HeaderReader
from feedline.spreadsheets.notation import numbers
from feedline.spreadsheets.notation.figures import is_figure
from feedline.spreadsheets.notation.labels import label, statements
from feedline.spreadsheets.notation.units import NEVER, UNITS, Unreadable
from feedline.spreadsheets.stated_units import RowUnits, checked, restated, said_in, under_units_row
from feedline.spreadsheets.upload import Upload

Kind = Literal["data", "note", "units", "empty"]
TOTAL = re.compile(r"(?:grand |sub-?)?(?:totals?|totais|sum|soma)(?: geral)?:?", re.IGNORECASE)


class DataRow(NamedTuple):
    line: int
    cells: list[Cell]
    columns: list[Column]  # With the units that hold for this row.
    units: tuple[str, ...]  # Those that the row itself states.


@dataclass
class Section:
    """Rows of data under one header, with no title between them."""

    block: Block
    titles: list[Row]
    rows: list[DataRow] = field(default_factory=list)
    footnotes: list[Row] = field(default_factory=list)  # Of its whole block.


@dataclass
class _Body:
    """The rows under one header."""

    data: list[Row]
    units: list[Row]
    titles: list[Row] = field(default_factory=list)  # Between rows of data.
    below: list[Row] = field(default_factory=list)  # Notes after the last of them.
    marked: list[Row] = field(default_factory=list)  # Footnotes, wherever they stand.

    def in_order(self) -> list[tuple[Row, Kind]]:
        kinds: dict[Kind, list[Row]] = {"data": self.data, "units": self.units, "note": self.titles}
        return sorted(((row, kind) for kind, rows in kinds.items() for row in rows), key=lambda pair: pair[0][0])


class Sorter:
    """Takes a sheet's blocks in order."""

    def __init__(self, sheet: Sheet, upload: Upload, reader: HeaderReader) -> None:
        self.sheet, self.reader = sheet, reader
        self.given_units = [unit for piece in upload.unit.split(",") if piece.strip() for unit in _units_in(piece)]
        self.areas = sorted(sheet.merged)
        self.notes_left = limits.FILE_HEADERS if upload.limited else math.inf
        self.sections: list[Section] = []
        self.warnings: list[Fault] = []
        self.ignored: dict[str, int] = {}  # Each ignored column's header line, by its name.
        self.inherited: dict[str, str] = {}  # The units that titles gave, by field.

    def add(self, block: Block, following: Block | None) -> None:
        self._refuse_data_above(block)
        body = self._body(block)
        # After a title among the rows has stated a unit, a note below them may be for the last ones only.
        general = [] if said_in(body.titles) else body.below + _general(body.marked, body.data)
        columns = self._opening_columns(block, body.marked, general)
        row_units = RowUnits(block, body.data, self.reader)
        titles = [row for row in block.titles if row not in body.marked]
        self.sections.append(section := Section(block, titles, footnotes=body.marked + body.below))
        first, waiting = len(self.sections) - 1, []
        for row, kind in body.in_order():
            if kind == "note":
                waiting.append(row)
            elif kind == "units":
                columns = under_units_row(columns, row, row is block.rows[0]) or columns
            else:
                if waiting:
                    columns = restated(columns, said_in(waiting), "replace", block)
                    self.sections.append(section := replace(section, titles=waiting, rows=[]))
                    waiting = []
                self._refuse_hidden_note(row, columns, block)
                section.rows.append(DataRow(*row, row_units.columns_for(columns, row), row_units.units_of(row[1])))
        _confirm_footnotes(self.sections[first:])
        if following and section.rows:
            _confirm_titles_between(block, section.rows[-1].columns, following)
        for column in columns:
            self.inherited[column.field.name] = column.unit if column.unit_from in ("note", "earlier table") else ""
        self._warn_of_notes(block, body)
        self._note_ignored(block, body.data, row_units.used)

    def _body(self, block: Block) -> _Body:
        rows: dict[Kind, list[Row]] = defaultdict(list)
        for row in block.rows:
            rows[kind := self._kind(row, block)].append(row)
            self.notes_left -= kind in ("note", "units")
            if self.notes_left < 0:
                raise too_many_headers()
        data, notes = rows["data"], rows["note"]
        while len(data) > 1 and not self.sheet.records and self.reader.is_footer(data[-1][1]):
            notes.append(data.pop())
        merges.unmerge(data, self.areas, block.columns)
        if len(data) > 1 and _is_total(data, block.columns):
            self._warn(data.pop()[0], Text("This row of totals was ignored."))
        last = data[-1][0] if data else 0
        body = _Body(data, [row for row in rows["units"] if row[0] < last])
        notes += [row for row in rows["units"] if row[0] > last > 0]
        body.marked = [row for row in block.titles if FOOTNOTE.match(row_text(row[1]))]
        for row in sorted(notes, key=lambda note: note[0]):
            (body.marked if FOOTNOTE.match(row_text(row[1])) else body.titles if row[0] < last else body.below).append(
                row
            )
        return body

    def _refuse_data_above(self, block: Block) -> None:
        for line, cells in block.titles:
            if not lone_text(cells) and self.reader.looks_like_data(cells, block.columns):
                message = Text(
                    "This row looks like data, but the first header that is understood is below it, in line {line}.",
                    line=block.line,
                )
                raise Refusal.of("file", "no_header", message, line)

    def _kind(self, row: Row, block: Block) -> Kind:
        line, cells = row
        read = [cell_at(cells, column.index) for column in block.columns]
        if self.sheet.separator and cells[0].startswith("# ") and not any(cells[1:]) and not statements(cells[0]):
            return "empty"
        if not self.sheet.records and (text := lone_text(cells)) and not is_figure(text) and not is_blank(text):
            place = next((column for column in block.columns if column.index == cells.index(text)), None)
            if (
                place
                and not (said := label(text)).words
                and any(map(place.field.unit.symbol_for, said.units))
                and not FOOTNOTE.match(text)
            ):
                return "units"
            stands_out = FOOTNOTE.match(text) or line in self.sheet.spans or statements(text)
            if not place or stands_out or (len(block.headings) > 1 and self.reader.is_note(text)):
                return "note"
        if all(map(is_blank, read)):
            return "note" if said_in([row]) else "empty"
        if self.sheet.records or any(map(is_figure, read)):
            return "data"
        if [text_of(cell) for cell in read] == [column.title for column in block.columns]:
            return "empty"
        if not FOOTNOTE.match(text_of(cells[0])) and under_units_row(block.columns, row, False):
            return "units"
        is_footnote = FOOTNOTE.match(text_of(cells[0])) or (self.sheet.separator and cells[0].startswith("# "))
        return "note" if is_footnote and not any(map(is_figure, cells)) else "data"

    def _opening_columns(self, block: Block, marked: list[Row], below: list[Row]) -> list[Column]:
        """With the units from the user, the titles, the notes below, and the block before, in this order."""
        columns = checked([self._with_given_unit(column) for column in block.columns], block.line)
        titles = [row for row in block.titles if row not in marked]
        columns = restated(columns, said_in(titles), "supply", block)
        if len(self.sections) == 0:
            columns = restated(columns, said_in((0, [text]) for text in self.sheet.captions), "supply", block)
        columns = restated(columns, said_in(below), "supply", block)
        if all(self.reader.understands(row_text(row[1])) for row in titles):
            columns = [
                replace(column, unit=unit, unit_from="earlier table")
                if not column.unit and (unit := self.inherited.get(column.field.name))
                else column
                for column in columns
            ]
        return columns

    def _with_given_unit(self, column: Column) -> Column:
        """The user's unit for the file fills what headings leave open, and silences the notes."""
        unit = next((unit for unit in self.given_units if unit in column.field.unit.conversions), "")
        if not unit or (column.unit and column.unit != unit):
            return column
        return replace(column, unit=unit, unit_from="user")

    def _refuse_hidden_note(self, row: Row, columns: list[Column], block: Block) -> None:
        """A header or a note that was taken for a bad row must not leave the rows below it in the old units."""
        line, cells = row
        figures = [column for column in columns if column.field.is_figure]
        if not self.sheet.records and not any(is_figure(cell_at(cells, column.index)) for column in figures):
            for column in columns:
                said = said_in([(line, [cell_at(cells, column.index)])])
                is_its_own = all(column.field.unit.symbol_for(unit) for _, each in said for unit in each.units)
                restated([column] if is_its_own else figures, said, "confirm", block)

    def _warn_of_notes(self, block: Block, body: _Body) -> None:
        for row in body.marked:
            message = Text("The figures were read without this note: “{text}”", text=shorten(row_text(row[1]), 200))
            self._warn(row[0], message, "footnote")
        for row in body.titles + body.below:
            if not row_text(row[1]).startswith("# ") and not self.reader.understands(row_text(row[1])):
                message = Text("This was taken for a heading or a note: “{text}”", text=shorten(row_text(row[1]), 200))
                self._warn(row[0], message)
        for line, cells in block.titles:
            if sum(map(is_figure, cells)) > 1:
                self._warn(line, Text("This row stands above the header, and was ignored."))

    def _note_ignored(self, block: Block, data: list[Row], of_units: set[int]) -> None:
        read = {column.index for column in block.columns} | of_units
        # In a text file, cells past the header mean a shifted row, which the table refuses.
        width = len(block.headings) if self.sheet.separator else max((len(cells) for _, cells in data), default=0)
        for index in range(max(width, len(block.headings))):
            heading = block.headings[index] if index < len(block.headings) else None
            if index in read or (heading and heading.dismissed):
                continue
            if (heading and heading.title) or any(cell_at(cells, index) != "" for _, cells in data):
                self.ignored.setdefault((heading and heading.title) or xl_col_to_name(index), block.line)

    def _warn(self, line: int, message: str, code: str = "ignored_row") -> None:
        self.warnings.append(Fault(None, code, message, line))


def _general(marked: list[Row], data: list[Row]) -> list[Row]:
    """The footnotes whose mark no figure bears, and so are a heading's or the whole table's."""
    signs = {sign for _, cells in data for sign in _signs(cells)} if marked else set()
    return [row for row in marked if row_text(row[1])[0] not in signs]


def _confirm_footnotes(sections: list[Section]) -> None:
    """A note below a table must be true of all its rows."""
    if said := [*{statement: (source, statement) for source, statement in said_in(sections[0].footnotes)}.values()]:
        used = {id(row.columns): row.columns for section in sections for row in section.rows}.values()
        for columns in {tuple(column.unit for column in columns): columns for columns in used}.values():
            restated(columns, said, "confirm", sections[0].block)


def _confirm_titles_between(block: Block, columns: list[Column], following: Block) -> None:
    """With no empty line above it, a title may as well be a note on the table before it.

    It must then be true of that table too, unless that has units of its own, or only the next table needs it.
    """
    if not following.titles or following.titles[0][0] != block.rows[-1][0] + 1:
        return
    for place, title in enumerate(following.titles[:3]):
        later = [*following.titles[place + 1 :], *following.rows[:2]]
        said = [label(text_of(cell)) for _, cells in later for cell in cells]
        stated = {unit for each in said for unit in (*each.units, "Hz" if each.frequency else "")}
        needed = {c.field.unit for c in following.columns if not c.unit and stated.isdisjoint(c.field.unit.conversions)}
        unsure = [
            column
            for column in columns
            if column.unit_from == "earlier table"
            or (column.unit_from == "note" and column.field.unit not in needed)
            or (not column.unit and column.field.unit.evident != NEVER)
        ]
        restated(unsure, said_in([title]), "confirm", block)


def _units_in(text: str) -> tuple[str, ...]:
    units = label(f"({text.strip()})").units
    if not units or not all(any(unit in known.conversions for known in UNITS.values()) for unit in units):
        raise Refusal.of("unit", "unknown_unit", Text("“{value}” is not a known unit.", value=shorten(text.strip())))
    return units


def _signs(cells: list[Cell]) -> set[str]:
    """The characters in a row that may refer to a footnote."""
    return {sign for cell in cells if isinstance(cell, str) for sign in re.findall(r"[*†‡§¹²³⁴⁵⁶⁷⁸⁹(\[]", cell[:200])}


def _is_total(data: list[Row], columns: list[Column]) -> bool:
    """Whether the last row says "Total" and has only the sums or the count of the others. A link may be so named."""
    cells = data[-1][1]
    words = [cell for cell in cells if isinstance(cell, str) and not is_blank(cell) and not is_figure(cell)]
    if len(words) != 1 or not TOTAL.fullmatch(words[0]):
        return False
    figures = [column.index for column in columns if column.field.is_figure and is_figure(cell_at(cells, column.index))]
    return all(any(_adds_up(data, index, mark) for mark in ".,") for index in figures)


def _adds_up(data: list[Row], index: int, mark: str) -> bool:
    values = []
    for _, cells in data:
        cell = cell_at(cells, index)
        digits = parts[0] if isinstance(cell, str) and (parts := numbers.split(cell)) else cell
        with suppress(Unreadable):
            values.append(numbers.read_number(digits, UNITS["_m"], "m", mark))
    return len(values) > 1 and math.isclose(values[-1], sum(values[:-1]), rel_tol=1e-3)
