"""Completes the reading of a table of points: each column of figures gets its part, frequency and temperature."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from catalog.exchange.directory import several_match
from catalog.exchange.points.columns import FIGURE, MAKER, PART, TEMPERATURE, FigureColumn
from catalog.exchange.points.kinds import FREQUENCY, POWER
from catalog.exchange.points.labels import AVERAGE_WORDS, OTHER, PEAK_WORDS, PointLabel, find_figure
from catalog.exchange.points.subjects import BOTH, PartName, Subject, SubjectReader
from catalog.exchange.points.table import PointTable
from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets import causes
from feedline.spreadsheets.cells.sheet import Cell, Row, Sheet, Unusable, cell_at, is_blank, text_of
from feedline.spreadsheets.notation.figures import is_figure
from feedline.spreadsheets.notation.labels import label, word_set
from feedline.spreadsheets.reading.blocks import Block
from feedline.spreadsheets.reading.notations import find_notations
from feedline.spreadsheets.reading.prose import Prose
from feedline.spreadsheets.reading.sections import Passage
from feedline.spreadsheets.reading.stated_units import contradiction, unknown_unit
from feedline.spreadsheets.reading.table import read_table
from feedline.spreadsheets.reading.values import NOT_IN_A_ROW, Column, Reading, Section
from feedline.spreadsheets.rows.values import unusable
from feedline.spreadsheets.upload import Upload

DITTO = {'"', "〃", "idem"}
SCALING_HEADINGS = word_set("multiplier multiplicador scale escala factor fator per por divisor")
SAMPLE_WORDS = word_set("reference referência test sample amostra")


@dataclass(frozen=True)
class Series(Column):
    """A column of figures for one part. Its `part` is empty if the reading has a fault for that."""

    frequency_columns: tuple[Column, ...] = ()  # Two if the frequency is given in two units.
    frequency: str = ""  # From the heading. Its one frequency column is then in no row, and only has the unit.
    temperature_column: Column | None = None
    temperature_c: float | None = None  # Where that column gives none.


def read_points(table: PointTable, sheet: Sheet, upload: Upload) -> Reading:
    found = read_table(sheet, upload, table)
    for block in found.blocks:
        _refuse_unknown_units(block)
        _refuse_scaling(block, found.ignored_columns)
    subjects = SubjectReader(table, found.captions, PartName(upload.part))
    placer = _Placer(table, subjects.given_part)
    for passage in found.passages:
        placer.add(passage, subjects.read(passage))

    in_headers = [
        (series.frequency_columns[0], series.frequency)
        for series in {column for section in placer.sections for column in section.columns}
        if isinstance(series, Series) and series.frequency
    ]
    sections = [passage.section for passage in found.passages]
    return Reading(
        sections=placer.sections,
        is_delimited=bool(sheet.separator),
        ignored_columns=found.ignored_columns,
        warnings=[*found.warnings, *subjects.warnings, *placer.list_warnings()],
        faults=placer.list_faults(found.blocks[0].header.line),
        notations=find_notations(sections, sheet, upload, found.mentioned_units, in_headers),
    )


@dataclass
class _Placer:
    """Takes a table's passages in order, and begins a section wherever a row's labels change."""

    table: PointTable
    given_part: PartName
    sections: list[Section] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    passed_over: list[int] = field(default_factory=list)  # The lines with another figure than the one that is wanted.
    peak_note: Prose | None = None  # The first for which figures were passed over.
    has_figures: bool = False  # Of the wanted kind, even if only as an empty column.
    took_given_part: bool = False
    latest: dict[int, PartName] = field(default_factory=dict)  # A name holds for the rows below it in its column.

    def add(self, passage: Passage, subject: Subject) -> None:
        section = passage.section
        if passage.titles or (self.sections and self.sections[-1].header is not section.header):
            self.latest.clear()
        beside = [column for column in section.columns if not isinstance(column, FigureColumn)]
        labelling = [column.index for column in beside if not column.field.is_figure]
        last_labels = None
        for row in section.rows:
            labels = [cell_at(row[1], index) for index in labelling]
            if labels != last_labels:
                placed = list(self._place(row, passage, subject))
                self.sections.append(Section(section.header, (*beside, *(each.series for each in placed)), []))
                last_labels = labels
            self.sections[-1].rows.append(row)
            self._note_row(row, placed, is_partly_passed_over=len(beside) + len(placed) < len(section.columns))

    def list_warnings(self) -> list[Fault]:
        message = Text("This row holds another figure, and was ignored.")
        return causes.once_each(Fault(None, "ignored_row", message, line) for line in self.passed_over)

    def list_faults(self, header_line: int) -> list[Fault]:
        if self.faults or not self.sections:
            return self.faults
        if not self.has_figures and self.peak_note and self.table.kind is POWER:
            return [_peak_fault(self.peak_note)]
        if not self.has_figures:
            message = Text("The table has no figures of this kind: {kind}.", kind=self.table.kind.name)
            return [Fault("file", "no_header", message, header_line)]
        if self.given_part.name and not self.took_given_part:
            return [Fault("part", "invalid", Text("The file names its parts itself. Leave this out."))]
        return []

    def _note_row(self, row: Row, placed: list["_Placed"], is_partly_passed_over: bool) -> None:
        line, cells = row
        if is_partly_passed_over:
            self.passed_over.append(line)
        for series, fault, is_named_in_row in placed:
            if fault and not is_blank(cell_at(cells, series.index)):
                self.faults.append(replace(fault, line=line) if is_named_in_row else fault)

    def _place(self, row: Row, passage: Passage, subject: Subject) -> Iterator["_Placed"]:
        beside: dict[str, list[Column]] = {PART: [], MAKER: [], FREQUENCY: [], FIGURE: [], TEMPERATURE: []}
        for column in passage.section.columns:
            beside.get(column.field.name, []).append(column)
        maker = _text_in(row, beside[MAKER]) or subject.maker
        for column in beside[PART]:
            self._note_name(row, column, maker)

        for column in passage.section.columns:
            if not isinstance(column, FigureColumn):
                continue
            naming = _find_nearest(beside[PART], column)[-1:]
            labels = [self.table.labels.read(_text_in(row, [each])) for each in (*naming, *beside[FIGURE])]
            if not self._is_wanted(column, labels, passage.row_units, subject):
                continue
            self.has_figures = True
            in_row = self.latest.get(naming[0].index) if naming else None
            part = self._choose_part(column, in_row, passage.section.header.line, subject)
            self.took_given_part |= part is self.given_part
            slug, fault = self._find_slug(
                part if part is in_row or part is self.given_part else part._replace(maker=maker)
            )
            series = self._build_series(column, slug, labels, beside, subject)
            yield _Placed(series, fault, is_named_in_row=part is in_row and part.line == row[0])

    def _note_name(self, row: Row, column: Column, maker: str) -> None:
        """Not if the cell is empty, a ditto mark, or only says which figure the row holds."""
        find = self.table.directory.find
        cell = cell_at(row[1], column.index)
        name = text_of(cell)
        if not find(name):
            found = self.table.labels.read(name)
            is_a_label = not found.name and (found.figure or found.qualifiers or found.temperature_c is not None)
            if is_blank(cell) or name in DITTO or is_a_label or found.figure == OTHER:
                return
            if find(found.name) and not found.frequency:
                name = found.name
        earlier = self.latest.get(column.index)
        if not maker and earlier and earlier.maker and find(name, earlier.maker):  # It is given once for several rows.
            maker = earlier.maker
        self.latest[column.index] = PartName(cell if isinstance(cell, Unusable) else name, row[0], column.title, maker)

    def _is_wanted(
        self, column: FigureColumn, labels: list[PointLabel], row_units: tuple[str, ...], subject: Subject
    ) -> bool:
        """Whether the column's figures in this row are of the kind that is imported."""
        wanted = ("", self.table.kind.name)
        if peak_words := [word for found in labels for word in found.words if word in PEAK_WORDS]:
            self.peak_note = self.peak_note or Prose(peak_words[0])
        if any(found.figure not in wanted for found in labels):
            return False
        nearest_first = [column.label.figure, *(found.figure for found in labels), find_figure(set(), row_units)]
        figure = next(filter(None, nearest_first), subject.figure)
        if figure == BOTH:
            raise contradiction(subject.said_by or Prose(""), column)
        if self.table.kind is POWER and subject.peak_note and figure in (*wanted, OTHER):
            words = {word for found in (column.label, *labels) for word in found.words}
            if words & AVERAGE_WORDS:
                raise Refusal([_peak_fault(subject.peak_note)])
            self.peak_note = self.peak_note or subject.peak_note
            return False
        return figure in wanted

    def _choose_part(self, column: FigureColumn, in_row: PartName | None, line: int, subject: Subject) -> PartName:
        name = column.label.name
        if name and (not in_row or self.table.directory.find(name)):
            return PartName(name, line, column.title)
        return in_row or subject.part

    def _find_slug(self, part: PartName) -> tuple[str, Fault | None]:
        slugs = [] if isinstance(part.name, Unusable) else self.table.directory.find(part.name, part.maker)
        if len(slugs) == 1:
            return slugs[0], None
        return "", replace(
            self._explain_other_maker(part, slugs) or _explain_missing_part(part, slugs),
            field="part",
            line=part.line,
            column=part.column,
        )

    def _explain_other_maker(self, part: PartName, slugs: list[str]) -> Fault | None:
        directory = self.table.directory
        others = [] if slugs or isinstance(part.name, Unusable) else directory.find(part.name)
        if not others:
            return None
        message = Text(
            "There is no cable or waveguide “{name}”. Import it first or, if you mean {slug} of {maker}, "
            "give that manufacturer.",
            name=shorten(f"{part.maker} {part.name}"),
            slug=others[0],
            maker=directory.entries[others[0]].maker,
        )
        return Fault("part", "unknown_slug", message)

    def _build_series(
        self,
        column: FigureColumn,
        slug: str,
        labels: list[PointLabel],
        beside: dict[str, list[Column]],
        subject: Subject,
    ) -> Series:
        frequencies = _find_nearest(beside[FREQUENCY], column)
        if column.label.frequency:
            bare = [each for each in beside[FREQUENCY] if each.index == NOT_IN_A_ROW]
            plain = Column(NOT_IN_A_ROW, "", self.table.finder.fields[FREQUENCY])
            frequencies = [replace(bare[0] if bare else plain, title=column.title)]
        temperatures = (found.temperature_c for found in (column.label, *labels) if found.temperature_c is not None)
        return Series(
            index=column.index,
            title=column.title,
            field=column.field,
            unit=column.unit,
            unit_from=column.unit_from,
            second_unit=column.second_unit,
            qualifiers=tuple(word for found in labels for word in found.qualifiers) or column.qualifiers,
            part=slug,
            frequency_columns=tuple(frequencies),
            frequency=column.label.frequency,
            temperature_column=next(iter(beside[TEMPERATURE]), None),
            temperature_c=next(temperatures, subject.temperature_c),
        )


class _Placed(NamedTuple):
    series: Series
    fault: Fault | None  # Why it has no part.
    is_named_in_row: bool


def _text_in(row: Row, columns: Sequence[Column]) -> str:
    """Of the first of the columns, if there is one."""
    cell: Cell = cell_at(row[1], columns[0].index) if columns else ""
    return "" if is_blank(cell) else text_of(cell)


def _find_nearest(columns: list[Column], to: Column) -> list[Column]:
    """Of tables side by side, each has its own frequencies. Two that adjoin are one frequency in two units."""
    if len(columns) < 2:
        return columns
    before = [column for column in columns if column.index < to.index] or columns[:1]
    return [column for column in columns if abs(column.index - before[-1].index) <= 1]


def _explain_missing_part(part: PartName, slugs: list[str]) -> Fault:
    if isinstance(part.name, Unusable):
        return Fault("part", "unreadable", unusable(part.name).args[0])
    if slugs:
        return several_match(slugs)
    if part.name:
        name = shorten(f"{part.maker} {part.name}".strip())
        return Fault(
            "part", "unknown_slug", Text("There is no cable or waveguide “{name}”. Import it first.", name=name)
        )
    if part.unknown_title:
        message = Text(
            "“{title}” names no one cable or waveguide. Import it first, or give the part.",
            title=shorten(part.unknown_title),
        )
        return Fault("part", "unknown_slug", message)
    return Fault("part", "required", Text("Nothing names the cable or waveguide of these points. Give the part."))


def _peak_fault(note: Prose) -> Fault:
    message = Text(
        "“{text}” says that these are peak ratings. A line's power points are average ratings.",
        text=shorten(note.text, 100),
    )
    return Fault(POWER.figure, "unit_conflict", message, note.line)


def _refuse_unknown_units(block: Block) -> None:
    for column in block.columns:
        if not column.has_known_units:
            raise Refusal([unknown_unit(column, block.header.line)])


def _refuse_scaling(block: Block, ignored_columns: list[Fault]) -> None:
    """A column such as "Multiplier", or "Length" beside a loss whose heading has no unit, changes the figures."""
    ignored = {warning.column for warning in ignored_columns}
    lacks_a_unit = any(isinstance(column, FigureColumn) and not column.unit for column in block.columns)
    for heading in block.headings:
        words = set(label(heading.text).words) - SAMPLE_WORDS
        is_a_factor = bool(words - {"length"}) and words - {"length"} <= SCALING_HEADINGS
        if heading.title in ignored and (is_a_factor or (words == {"length"} and lacks_a_unit)):
            cells = (cell_at(row, heading.index) for _, row in block.rows)
            if any(is_figure(cell) and text_of(cell) != "1" for cell in cells):
                message = Text("This column may change what the figures mean. Apply it to them, or say to ignore it.")
                raise Refusal([Fault(None, "unit_conflict", message, block.header.line, heading.title)])
