"""Tells the headers, notes and data of a table of points apart."""

from collections.abc import Sequence
from dataclasses import replace

from catalog.exchange.directory import Directory
from catalog.exchange.points.columns import (
    FIGURE,
    MAKER,
    PART,
    TEMPERATURE,
    ColumnFinder,
    FigureColumn,
    has_hertz,
    mentions_frequency,
)
from catalog.exchange.points.kinds import FREQUENCY, PointKind
from catalog.exchange.points.labels import LabelReader
from catalog.exchange.points.titles import TitleReader
from catalog.models import LINES
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.spreadsheets.cells.sheet import Cell, cell_at, is_blank, lone_text, text_of
from feedline.spreadsheets.notation import numbers
from feedline.spreadsheets.notation.figures import is_figure
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.reading.kind import Candidate, Recognised, TableKind
from feedline.spreadsheets.reading.prose import Prose
from feedline.spreadsheets.reading.values import Column


class PointTable(TableKind):
    """It knows the lines as they are now, so make one for each file."""

    def __init__(self, kind: PointKind) -> None:
        self.kind = kind
        self.directory = Directory(LINES)
        self.labels = LabelReader(self.directory)
        self.titles = TitleReader(self.directory)
        self.finder = ColumnFinder(kind, self.labels)
        beside = self.finder.fields
        self.fields = [beside[PART], beside[FREQUENCY], self.finder.figure, beside[MAKER], beside[TEMPERATURE]]

    def may_head(self, cells: list[Cell], columns: Sequence[Column]) -> bool:
        if not columns:
            return True
        if text := lone_text(cells):
            return mentions_frequency(text)
        if not any(map(is_figure, cells)):
            return sum(not is_blank(cell) for cell in cells) > 1 and not _is_a_row_of_units(cells, columns)
        places = [column.index for column in columns if isinstance(column, FigureColumn)] or range(1, len(cells))
        if any(self._is_a_frequency(cell_at(cells, index)) for index in places):
            return sum(map(has_hertz, cells)) > 1 or not self._has_a_part(cells)
        first = next((cell for cell in cells if isinstance(cell, str) and cell), "")
        return bool(first) and not is_figure(first) and not self._has_a_part(cells) and self.finder.is_corner(first)

    def recognise(self, candidate: Candidate) -> Recognised:
        return self.finder.recognise(candidate)

    def read_prose(self, text: str, columns: Sequence[Column]) -> Prose:
        title = self.titles.read(text)
        named = {column.label.name for column in columns if isinstance(column, FigureColumn)}
        has_several_parts = len(named) > 1 or any(column.field.name == PART for column in columns)
        if title.part and has_several_parts:  # What is said of one of them gives no unit to the others.
            return replace(title.prose, only_confirms=True)
        return title.prose

    def looks_like_data(self, cells: list[Cell], columns: Sequence[Column]) -> bool:
        texts = [text_of(cell) for cell in cells if not is_blank(cell) and not is_figure(cell)]
        if not texts:
            return sum(is_figure(cell_at(cells, column.index)) for column in columns) > 1
        first = self.labels.read(texts[0])
        is_named = bool(self.directory.find(first.name)) or (first.figure == self.kind.name and not first.name)
        return is_named and any(_is_a_bare_number(text_of(cell)) for cell in cells)

    def is_footer(self, cells: list[Cell]) -> bool:
        """Such as "Attenuation, ambient temperature | 20 °C"."""
        figures = (text_of(cell) for cell in cells if is_figure(cell))
        return not self._has_a_part(cells) and all(label(text).temperature_c is not None for text in figures)

    def is_note(self, text: str) -> bool:
        return True

    def labels_rows(self, column: Column) -> bool:
        return column.field.name in (PART, FIGURE)

    def units_in_label(self, text: str) -> tuple[str, ...]:
        return self.labels.read(text).units

    def no_header(self, line: int) -> Fault:
        message = Text(
            "No {kind} table was found. It needs a column of frequencies, or a row of them, under or beside a heading.",
            kind=self.kind.name,
        )
        return Fault("file", "no_header", message, line)

    def _is_a_frequency(self, cell: Cell) -> bool:
        return has_hertz(cell) and bool(self.finder.with_frequency(self.labels.read(cell)))

    def _has_a_part(self, cells: list[Cell]) -> bool:
        return any(self.directory.find(text_of(cell)) for cell in cells if cell != "")


def _is_a_row_of_units(cells: list[Cell], columns: Sequence[Column]) -> bool:
    lacks_part = any(column.field.name == PART and is_blank(cell_at(cells, column.index)) for column in columns)
    labels = (label(text_of(cell)) for cell in cells if not is_blank(cell))
    return lacks_part and not any(found.words or found.frequency for found in labels)


def _is_a_bare_number(text: str) -> bool:
    return bool(numbers.split(text)) and text[-1].isdigit()
