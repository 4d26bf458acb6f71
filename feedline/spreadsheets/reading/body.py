"""Sorts the rows under a header into data, notes, rows of units and totals."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Literal

from feedline.spreadsheets.cells.oversize import too_many_headers
from feedline.spreadsheets.cells.sheet import (
    Cell,
    Row,
    Sheet,
    cell_at,
    count_filled,
    is_blank,
    lone_text,
    row_text,
    text_of,
)
from feedline.spreadsheets.notation import numbers
from feedline.spreadsheets.notation.figures import PLAIN, is_figure
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.notation.units import UNITS, Unreadable
from feedline.spreadsheets.reading.blocks import Block
from feedline.spreadsheets.reading.kind import TableKind
from feedline.spreadsheets.reading.merges import unmerge
from feedline.spreadsheets.reading.prose import FOOTNOTE, MAY_NAME_A_UNIT, Prose
from feedline.spreadsheets.reading.stated_units import find_units_in_row
from feedline.spreadsheets.reading.values import Column

RowKind = Literal["data", "note", "units", "empty"]
TOTAL = re.compile(r"(?:grand |sub-?)?(?:totals?|totais|sum|soma)(?: geral)?:?", re.IGNORECASE)


@dataclass
class Body:
    """A block's rows by what they are, each list in the order of the file."""

    data: list[Row]
    units: list[Row] = field(default_factory=list)
    titles: list[Prose] = field(default_factory=list)  # Above the header.
    subtitles: list[Prose] = field(default_factory=list)  # Between the header and the last row of data.
    below: list[Prose] = field(default_factory=list)
    footnotes: list[Prose] = field(default_factory=list)  # With a mark such as * or "Note:", wherever they stand.
    groups: list[Prose] = field(default_factory=list)  # A row that titles some columns, and not the table.
    total_line: int | None = None

    @property
    def all_prose(self) -> list[Prose]:
        return [*self.titles, *self.subtitles, *self.below, *self.footnotes]


class RowSorter:
    def __init__(self, sheet: Sheet, block: Block, kind: TableKind) -> None:
        self.sheet = sheet
        self.block = block
        self.kind = kind
        self.columns = {column.index: column for column in block.columns}
        self.figure_indexes = [column.index for column in block.columns if column.field.is_figure]

    def sort(self, most_notes: float) -> Body:
        rows: dict[RowKind, list[Row]] = {"data": [], "note": [], "units": [], "empty": []}
        for row in self.block.rows:
            rows[self._classify(row)].append(row)
            if len(rows["note"]) + len(rows["units"]) > most_notes:
                raise too_many_headers()
        body = Body(rows["data"])
        notes = rows["note"] + self._take_footer(body.data)
        unmerge(body.data, self.sheet.merged, self.block.columns)
        if len(body.data) > 1 and self._is_total(body.data):
            body.total_line = body.data.pop()[0]

        last_line = body.data[-1][0] if body.data else 0
        body.units = [row for row in rows["units"] if row[0] < last_line]
        notes += [row for row in rows["units"] if row[0] > last_line > 0]
        for row in sorted(self.block.titles + notes, key=lambda note: note[0]):
            self._file_note(body, row, last_line)
        return body

    def _file_note(self, body: Body, row: Row, last_line: int) -> None:
        prose = self.read_row(row)
        if FOOTNOTE.match(prose.text):
            body.footnotes.append(prose)
        elif row[0] == self.block.header.line - 1 and self.block.has_groups and not prose.claims:
            body.groups.append(prose)
        elif row[0] <= self.block.header.line:
            body.titles.append(prose)
        elif row[0] < last_line:
            body.subtitles.append(prose)
        else:
            body.below.append(prose)

    def read_row(self, row: Row) -> Prose:
        line, cells = row
        texts = [text_of(cell) for cell in cells if cell != ""]
        joined = f"{texts[0].rstrip(':')}: {texts[1]}" if len(texts) == 2 else "; ".join(texts)
        if len(texts) > 1 and any(map(PLAIN.fullmatch, texts)):  # Such as "Peak power | kW | 16".
            return Prose(joined, line=line)
        return replace(self.kind.read_prose(joined, self.block.columns), line=line)

    def _classify(self, row: Row) -> RowKind:
        cells = row[1]
        if any(is_figure(cell_at(cells, index)) for index in self.figure_indexes):
            return "data"
        read = [cell_at(cells, index) for index in self.columns]
        if self.sheet.records:
            return "empty" if all(map(is_blank, read)) else "data"
        text = lone_text(cells)
        if text and not is_figure(text) and not is_blank(text):
            return self._classify_lone_text(row, text)
        if all(map(is_blank, read)):
            return "note" if self._states_a_unit(row) else "empty"
        if any(map(is_figure, read)):
            return "data"
        return self._classify_texts(row, read)

    def _classify_lone_text(self, row: Row, text: str) -> RowKind:
        column = self.columns.get(row[1].index(text))
        if column is None or self._is_marked(text):
            return "note"
        if text == column.title and len(self.columns) == 1:
            return "empty"
        if column.field.is_figure and _is_unit_of(column, text):
            return "units"
        if len(self.block.headings) == 1:
            return "data"
        names_a_unit = MAY_NAME_A_UNIT.search(text) and _names_a_unit(self.read_row(row))
        return "note" if row[0] in self.sheet.spans or names_a_unit or self.kind.is_note(text) else "data"

    def _classify_texts(self, row: Row, read: list[Cell]) -> RowKind:
        cells = row[1]
        if [text_of(cell) for cell in read] == [column.title for column in self.block.columns]:
            return "empty"
        if self._is_marked(text_of(cells[0])) and not any(map(is_figure, cells)):
            return "note"
        if not self.figure_indexes or not MAY_NAME_A_UNIT.search(row_text(cells)):
            return "data"
        if find_units_in_row(self.block.columns, cells):
            return "units"
        return "note" if count_filled(cells) == 2 and self._states_a_unit(row) else "data"

    def _is_marked(self, text: str) -> bool:
        is_comment = bool(self.sheet.separator) and text.startswith("# ")
        return is_comment or bool(FOOTNOTE.match(text))

    def _states_a_unit(self, row: Row) -> bool:
        return bool(MAY_NAME_A_UNIT.search(row_text(row[1])) and self.read_row(row).claims)

    def _take_footer(self, data: list[Row]) -> list[Row]:
        footer = []
        while len(data) > 1 and not self.sheet.records and self.kind.is_footer(data[-1][1]):
            footer.append(data.pop())
        return footer

    def _is_total(self, data: list[Row]) -> bool:
        cells = data[-1][1]
        words = [cell for cell in cells if isinstance(cell, str) and not is_blank(cell) and not is_figure(cell)]
        if len(words) != 1 or not TOTAL.fullmatch(words[0]):
            return False
        if not self.kind.total_may_be_a_name and not words[0].islower():  # In lower case it may be a slug.
            return True
        figures = [column for column in self.block.columns if column.field.is_figure]
        if any(column.field.is_needed and is_blank(cell_at(cells, column.index)) for column in figures[:1]):
            return True
        return all(_adds_up(data, column.index) for column in figures if is_figure(cell_at(cells, column.index)))


def _names_a_unit(prose: Prose) -> bool:
    return bool(prose.claims or prose.mentions)


def _is_unit_of(column: Column, text: str) -> bool:
    parsed = label(text)
    return not parsed.words and any(map(column.field.unit.symbol_for, parsed.units))


def _adds_up(data: Sequence[Row], index: int) -> bool:
    """Whether the last row has the sum or the count of the others, by either decimal mark."""
    for mark in ".,":
        *values, total = _read_numbers(data, index, mark) or [math.nan]
        if values and (math.isclose(total, sum(values), rel_tol=1e-3) or total == len(values)):
            return True
    return False


def _read_numbers(data: Sequence[Row], index: int, mark: str) -> list[float]:
    values = []
    for _, cells in data:
        cell = cell_at(cells, index)
        parts = numbers.split(cell) if isinstance(cell, str) else None
        with suppress(Unreadable):
            values.append(numbers.read_number(parts[0] if parts else cell, UNITS["_m"], "m", mark))
    return values
