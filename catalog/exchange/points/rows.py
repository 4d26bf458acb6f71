"""Converts the cells of a table of points, as its reading says."""

from collections.abc import Iterator
from typing import NamedTuple

from catalog import documents
from catalog.exchange.points.kinds import FREQUENCY, PointKind
from catalog.exchange.points.series import Series
from catalog.serializers import serializer_for
from feedline.api.serializer_faults import faults_in
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.spreadsheets.cells.sheet import Cell, Row, cell_at, is_blank
from feedline.spreadsheets.notation.figures import is_dc
from feedline.spreadsheets.notation.units import Unreadable
from feedline.spreadsheets.reading.values import Column, Reading, Section
from feedline.spreadsheets.rows.figures import Figure, agree, disagreement
from feedline.spreadsheets.rows.records import check_width
from feedline.spreadsheets.rows.values import CellReader, unreadable_fault


class Place(NamedTuple):
    """A cell, and where it stands."""

    cell: Cell
    column: Column
    line: int

    def fault(self, code: str, message: str) -> Fault:
        return self.column.fault(self.line, code, message)


class Point(NamedTuple):
    part: str
    frequency: Figure
    figure: Figure
    temperature_c: float | None
    place: Place  # Of the figure.
    frequency_place: Place


class PointConverter:
    """What cannot be read collects in `faults`, so that all of it is reported at once."""

    def __init__(self, reading: Reading, kind: PointKind) -> None:
        self.reading = reading
        self.kind = kind
        self.reader = CellReader(reading.notations)
        self.serializer = serializer_for(documents.LISTS[kind.name])()
        self.faults: list[Fault] = []
        self.warnings: list[Fault] = []

    def convert_row(self, section: Section, row: Row) -> Iterator[Point]:
        if shifted := check_width(self.reading, section, row):
            self.faults += shifted
            return
        for column in section.columns:
            if isinstance(column, Series) and not is_blank(cell_at(row[1], column.index)):
                point = self._convert(column, row, section.header.line)
                if point and point.part:
                    yield point

    def _convert(self, series: Series, row: Row, header_line: int) -> Point | None:
        """Nothing if a fault or a warning was noted."""
        line, cells = row
        place = Place(cell_at(cells, series.index), series, line)
        if series.frequency:
            frequency_places = [Place(series.frequency, series.frequency_columns[0], header_line)]
        else:
            frequency_places = [Place(cell_at(cells, each.index), each, line) for each in series.frequency_columns]
        if any(is_dc(each.cell) for each in frequency_places):
            self.warnings.append(Fault(None, "ignored_row", Text("A point at DC is not used."), line))
            return None

        count = len(self.faults)
        frequency = self._read_frequency(frequency_places)
        figure = self._read(place)
        temperature_c = self._read_temperature(series, row)
        if len(self.faults) > count or figure is None:
            return None
        self._check_ranges(frequency, figure, frequency_places[0], place)
        if len(self.faults) > count or frequency is None:
            return None
        return Point(series.part, frequency, figure, temperature_c, place, frequency_places[0])

    def _read(self, place: Place) -> Figure | None:
        try:
            return self.reader.read_figure(place.column, place.cell)
        except Unreadable as error:
            self.faults.append(unreadable_fault(place.column, place.line, error))
            return None

    def _read_frequency(self, places: list[Place]) -> Figure | None:
        """In two units, the one with more digits counts."""
        found = [frequency for place in places if (frequency := self._read(place))]
        if len(found) < 2:
            return found[0] if found else None
        if not agree(found[0], found[1]):
            self.faults.append(places[1].fault("unreadable", disagreement(found[0], found[1])))
        return min(found, key=lambda frequency: frequency.rounding)

    def _read_temperature(self, series: Series, row: Row) -> float | None:
        column = series.temperature_column
        stated = self._read(Place(cell_at(row[1], column.index), column, row[0])) if column else None
        return stated.value if stated else series.temperature_c

    def _check_ranges(self, frequency: Figure | None, figure: Figure, frequency_place: Place, place: Place) -> None:
        values = {FREQUENCY: frequency.value if frequency else None, self.kind.figure: figure.value}
        _, errors = self.serializer.check_fields(values, partial=True)
        for fault in faults_in(errors):
            message = Text("This cannot be empty.") if fault.code == "null" else fault.message
            self.faults.append((frequency_place if fault.field == FREQUENCY else place).fault(fault.code, message))
