"""A table of points in any layout, as a stream of figures that each know their part, frequency and temperature."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from catalog.exchange.point_columns import FIGURE, IN_THE_HEADER, MAKER, PART, TEMPERATURE, PointColumn
from catalog.exchange.point_headers import PointHeaders
from catalog.exchange.point_kinds import FREQUENCY, POINT_KINDS
from catalog.exchange.point_labels import OTHER, Said, figure_in, temperature_in
from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.cells.sheet import Cell, Sheet, Unusable, cell_at, is_blank, row_text, text_of
from feedline.spreadsheets.columns import Table
from feedline.spreadsheets.fields import Column
from feedline.spreadsheets.notation.figures import is_figure
from feedline.spreadsheets.notation.labels import label, statements
from feedline.spreadsheets.sections import DataRow, Section
from feedline.spreadsheets.stated_units import Source, contradiction
from feedline.spreadsheets.upload import Upload

DITTO = {'"', "〃", "idem"}
SCALING_HEADINGS = {"multiplier", "multiplicador", "scale", "escala", "factor", "fator", "per", "por", "divisor"}


class Placed(NamedTuple):
    """A value that is still to be read, and where it stands."""

    value: Cell
    column: Column
    line: int


class PartName(NamedTuple):
    name: str | Unusable  # Empty if nothing names the part.
    line: int | None
    column: str | None
    maker: str = ""


class RawPoint(NamedTuple):
    part: PartName
    frequencies: list[Placed]  # More than one if it is given in two units.
    figure: Placed
    temperature: Placed | float | None


@dataclass(frozen=True)
class Subject:
    """What the titles so far say of the rows below them."""

    part: PartName
    figure: str = ""
    temperature_c: float | None = None


class Layout:
    def __init__(self, sheet: Sheet, upload: Upload, headers: PointHeaders) -> None:
        self.table = Table(sheet, upload, headers)
        self.headers, self.labels, self.kind = headers, headers.labels, headers.kind
        self.given_part = PartName(upload.part, None, None)
        self.faults: list[Fault] = []
        self.passed_over: list[int] = []  # The lines with another figure than the one that is wanted.
        self.has_figures = False  # Of the wanted kind, even if only as an empty column.
        self.noted_c: dict[int, float | None] = {}  # The temperature in each block's footnotes, by its line.
        for section in self.table.sections:
            self._refuse_scaling(section)
            if section.block.line not in self.noted_c:
                notes = [row_text(cells) for _, cells in section.footnotes]
                self.noted_c[section.block.line] = temperature_in(notes, self.kind)
            for column in section.block.columns:
                if isinstance(column, PointColumn) and column.said.frequency:
                    self.table.note_figure(Column(0, "", headers.fields[FREQUENCY]), column.said.frequency)

    def points(self) -> Iterator[RawPoint]:
        """In the order of the file. Afterwards, `faults` has what is wrong with its rows."""
        subject, took_given_part = None, False
        for section in self.table.sections:
            subject = self._subject(section, subject)
            latest: dict[int, PartName] = {}  # The last name in each column, which holds for the rows below it.
            for row in section.rows:
                if overflow := self.table.overflow(row, section.block):
                    self.faults += overflow
                    continue
                for point in self._points_in(row, section, subject, latest):
                    took_given_part |= point.part is self.given_part
                    yield point
        if self.given_part.name and not took_given_part and self.table.rows and self.has_figures:
            self.faults.append(Fault("part", "invalid", Text("The file names its parts itself. Leave this out.")))

    def _subject(self, section: Section, before: Subject | None) -> Subject:
        titles = [(line, row_text(cells)) for line, cells in section.titles]
        texts = [text for _, text in titles]
        temperature = temperature_in(texts, self.kind)
        if temperature is None:
            temperature = self.noted_c[section.block.line]
        if temperature is None and before:
            temperature = before.temperature_c
        figure = self._figure_of(texts) or (before.figure if before else self._figure_of(self.table.sheet.captions))
        return Subject(self._part_of(section, before), figure, temperature)

    def _figure_of(self, titles: list[str]) -> str:
        units = {figure_in(set(), said.units) for text in titles for said in statements(text)} - {""}
        if len(units) == 1:
            return units.pop()
        words = {word for text in titles for word in label(text).words}
        named = {kind.name for kind in POINT_KINDS.values() if words & kind.words}
        if any(self.labels.said(text).figure == OTHER and self.labels.is_plain(text) for text in titles[-1:]):
            return OTHER
        return "both" if units else self.kind.name if self.kind.name in named else min(named, default="")

    def _part_of(self, section: Section, before: Subject | None) -> PartName:
        """The part that a section's titles name. An unknown title ends the part before it, since it may be another."""
        first = self.table.sections[0]
        titles = [(line, "; ".join(text_of(cell) for cell in cells if cell != "")) for line, cells in section.titles]
        named = [PartName(name, line, None) for line, text in titles for name in self.labels.parts_in(text)]
        unknown = [(line, text) for line, text in titles if not self.labels.is_plain(text)]
        repeats_the_first = [cells for _, cells in section.titles] == [cells for _, cells in first.titles]
        if self.given_part.name and (before is None or (repeats_the_first and titles)):
            if named and self.labels.directory.find(str(named[0].name)) != self.labels.directory.find(
                str(self.given_part.name)
            ):
                message = Text(
                    "The title names {other}. The points go to the part that was given.", other=named[0].name
                )
                self.table.warnings.append(Fault("part", "other_part", message, named[0].line))
            return self.given_part
        if len({tuple(self.labels.directory.find(str(part.name))) for part in named}) == 1:
            return named[0]
        if unknown:
            return PartName("", *unknown[-1 if before else 0])
        if before:
            return before.part
        names = [name for caption in self.table.sheet.captions for name in self.labels.parts_in(caption)]
        return PartName(names[0] if len(names) == 1 else "", None, None)

    def _points_in(
        self, row: DataRow, section: Section, subject: Subject, latest: dict[int, PartName]
    ) -> Iterator[RawPoint]:
        beside: dict[str, list[Column]] = {PART: [], MAKER: [], FREQUENCY: [], FIGURE: [], TEMPERATURE: []}
        for column in row.columns:
            beside.get(column.field.name, []).append(column)
        for column in row.columns:
            if not isinstance(column, PointColumn):
                continue
            names = _nearest(beside[PART], column)[-1:]
            said = [self.labels.said(text_of(cell_at(row.cells, c.index))) for c in (*names, *beside[FIGURE])]
            figures = [column.said.figure, *(each.figure for each in said), figure_in(set(), row.units)]
            figure = next(filter(None, figures), subject.figure)
            if names and (named := self._part_in(row, names[0], beside[MAKER])):
                latest[names[0].index] = named
            part = latest.get(names[0].index) if names else None
            cell = cell_at(row.cells, column.index)
            if figure == "both":
                raise contradiction(Source(section.titles[-1][0], row_text(section.titles[-1][1])), column)
            if figure not in ("", self.kind.name) or any(each.figure not in ("", self.kind.name) for each in said):
                self.passed_over.append(row.line)
                continue
            self.has_figures = True
            if is_blank(cell):
                continue
            if column.said.name and not (part and part.name and not column.names_a_part):
                part = PartName(column.said.name, section.block.line, column.title)
            if qualifiers := tuple(word for each in said for word in each.qualifiers):
                column = replace(column, qualifiers=qualifiers)
            yield RawPoint(
                part or subject.part,
                self._frequencies(row, column, beside[FREQUENCY], section),
                Placed(cell, column, row.line),
                self._temperature(row, [column.said, *said], beside[TEMPERATURE], subject),
            )

    def _part_in(self, row: DataRow, column: Column, makers: list[Column]) -> PartName | None:
        """Nothing if the cell is empty, a ditto mark, or only says which figure the row holds."""
        cell, find = cell_at(row.cells, column.index), self.labels.directory.find
        maker = text_of(cell_at(row.cells, makers[0].index)) if makers else ""
        if not find(name := text_of(cell), maker):
            said = self.labels.said(name)
            is_a_label = not said.name and (said.figure or said.qualifiers or said.temperature_c is not None)
            if is_blank(cell) or name in DITTO or is_a_label or said.figure == OTHER:
                return None
            name = said.name if find(said.name, maker) else label(name).rest or name
        return PartName(cell if isinstance(cell, Unusable) else name, row.line, column.title, maker)

    def _frequencies(self, row: DataRow, column: PointColumn, down: list[Column], section: Section) -> list[Placed]:
        if not column.said.frequency:
            return [Placed(cell_at(row.cells, each.index), each, row.line) for each in _nearest(down, column)]
        bare = next(
            (each for each in down if each.index == IN_THE_HEADER), Column(0, "", self.headers.fields[FREQUENCY])
        )
        return [Placed(column.said.frequency, replace(bare, title=column.title), section.block.line)]

    def _temperature(
        self, row: DataRow, said: list[Said], columns: list[Column], subject: Subject
    ) -> Placed | float | None:
        if columns and not is_blank(cell := cell_at(row.cells, columns[0].index)):
            return Placed(cell, columns[0], row.line)
        return next((each.temperature_c for each in said if each.temperature_c is not None), subject.temperature_c)

    def _refuse_scaling(self, section: Section) -> None:
        """A column such as "Multiplier", or "Length" beside a loss whose heading has no unit, changes the figures."""
        block = section.block
        figures = [column for column in block.columns if isinstance(column, PointColumn)]
        read = {column.index for column in block.columns}
        for heading in block.headings:
            words = set(label(heading.text).words) - {"reference", "referencia", "test", "sample", "amostra"}
            open_ones = [column for column in figures if not column.unit]
            scales = words - {"length"} and words - {"length"} <= SCALING_HEADINGS
            concerned = figures if scales else open_ones if words == {"length"} else []
            cells = (cell_at(row.cells, heading.index) for row in section.rows)
            if (
                concerned
                and heading.index not in read
                and any(is_figure(cell) and text_of(cell) != "1" and not statements(text_of(cell)) for cell in cells)
            ):
                message = Text("This column may change what the figures mean. Apply it to them, or say to ignore it.")
                raise Refusal([Fault(None, "unit_conflict", message, block.line, shorten(heading.title))])


def _nearest(columns: list[Column], to: Column) -> list[Column]:
    """Of tables side by side, each has its own frequencies. Two that adjoin are one frequency in two units."""
    if len(columns) < 2:
        return columns
    before = [column for column in columns if column.index < to.index] or columns[:1]
    return [column for column in columns if abs(column.index - before[-1].index) <= 1]
