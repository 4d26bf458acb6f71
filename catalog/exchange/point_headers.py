"""Tells the headers, notes and data of a table of points apart."""

from catalog.exchange.point_columns import (
    MAKER,
    PART,
    TEMPERATURE,
    ColumnFinder,
    has_hertz,
    mentions_frequency,
    with_frequency,
)
from catalog.exchange.point_kinds import FREQUENCY, PointKind
from catalog.exchange.point_labels import PointLabels
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.spreadsheets.cells.sheet import Cell, cell_at, is_blank, lone_text, text_of
from feedline.spreadsheets.fields import Column, Field
from feedline.spreadsheets.headings import Header
from feedline.spreadsheets.notation import numbers
from feedline.spreadsheets.notation.figures import is_figure
from feedline.spreadsheets.notation.labels import label


class PointHeaders:
    def __init__(self, kind: PointKind, labels: PointLabels) -> None:
        self.kind, self.labels, self.finder = kind, labels, ColumnFinder(kind, labels)
        self.is_part, self.fields, self.figure = labels.directory.find, self.finder.fields, self.finder.figure

    def may_head(self, cells: list[Cell], columns: list[Column]) -> bool:
        if not columns:
            return True
        if text := lone_text(cells):
            return mentions_frequency(text)
        if not any(map(is_figure, cells)):
            filled = [label(text_of(cell)) for cell in cells if not is_blank(cell)]
            lacks_part = any(c.field.name == PART and is_blank(cell_at(cells, c.index)) for c in columns)
            is_of_units = lacks_part and not any(each.words or each.frequency for each in filled)
            return len(filled) > 1 and not is_of_units
        places = [column.index for column in columns if column.field is self.figure] or range(1, len(cells))
        if any(
            has_hertz(cell := cell_at(cells, n)) and with_frequency(self.labels.said(cell), self.labels) for n in places
        ):
            return not any(map(self.is_part, map(text_of, cells))) or sum(map(has_hertz, cells)) > 1
        texts = [cell for cell in cells if isinstance(cell, str) and cell]
        is_worded = bool(texts) and not is_figure(texts[0])
        return is_worded and not any(map(self.is_part, texts)) and self.finder.is_corner(texts[0])

    def columns(self, header: Header) -> list[Column]:
        return self.finder.columns(header)

    def looks_like_data(self, cells: list[Cell], columns: list[Column]) -> bool:
        said = [self.labels.said(text_of(cell)) for cell in cells if not is_blank(cell) and not is_figure(cell)]
        is_named = any(
            self.is_part(each.name) or (each.figure == self.kind.name and not each.name) for each in said[:1]
        )
        is_a_point = sum(is_figure(cell_at(cells, column.index)) for column in columns) > 1 and not said
        return is_a_point or (
            is_named and any(numbers.split(text_of(cell)) and text_of(cell)[-1].isdigit() for cell in cells)
        )

    def is_footer(self, cells: list[Cell]) -> bool:
        """Such as "Attenuation, ambient temperature | 20 °C"."""
        texts = [text_of(cell) for cell in cells if not is_blank(cell)]
        return not any(self.is_part(text) or (is_figure(text) and label(text).temperature_c is None) for text in texts)

    def is_note(self, text: str) -> bool:
        return True

    def units_in(self, text: str) -> tuple[str, ...]:
        return self.labels.said(text).units

    def understands(self, text: str) -> bool:
        return self.labels.is_plain(text) or bool(self.labels.parts_in(text))

    def no_header(self, line: int) -> Fault:
        message = Text(
            "No {kind} table was found. It needs a column of frequencies, or a row of them, under or beside a heading.",
            kind=self.kind.name,
        )
        return Fault("file", "no_header", message, line)

    def meanings(self) -> list[Field]:
        return [self.fields[PART], self.fields[FREQUENCY], self.figure, self.fields[MAKER], self.fields[TEMPERATURE]]
