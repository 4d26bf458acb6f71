"""What a table of points does to the catalog. A point joins its line's others, or replaces the one at its frequency."""

import re
from collections import defaultdict
from collections.abc import Callable

from catalog import documents
from catalog.documents import Document
from catalog.exchange.changeset import ChangeSet, impossible_losses
from catalog.exchange.directory import Listed
from catalog.exchange.points.kinds import FREQUENCY, PointKind
from catalog.exchange.points.rows import Place, Point, PointConverter
from catalog.exchange.points.table import PointTable
from catalog.exchange.points.temperatures import LineTemperature
from catalog.models import LINES
from catalog.validation import rules
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.spreadsheets import causes
from feedline.spreadsheets.notation import numbers
from feedline.spreadsheets.notation.units import UNITS
from feedline.spreadsheets.reading.values import Reading
from feedline.spreadsheets.rows.figures import agree, disagreement
from feedline.spreadsheets.rows.values import unreadable_fault

FAR_ABOVE_RATING = 1.5  # A bare frequency past this many times a line's highest is more likely in MHz.


def plan(table: PointTable, reading: Reading, progress: Callable[[int, int], None]) -> ChangeSet:
    result = ChangeSet.of(reading)
    converter = PointConverter(reading, table.kind)
    by_part: dict[str, list[Point]] = defaultdict(list)
    total = reading.row_count
    for done, (section, row) in enumerate(reading.rows()):
        progress(done, total)
        for point in converter.convert_row(section, row):
            by_part[point.part].append(point)
    result.faults += converter.faults
    result.warnings += converter.warnings

    listed = [table.directory.entries[slug] for slug in by_part]
    for model in LINES:
        for _pk, before in documents.read(model, [line.pk for line in listed if line.model is model]):
            slug = before["slug"]
            _LineUpdate(table.kind, table.directory.entries[slug], before, result).add(by_part[slug])
    return result


class _LineUpdate:
    def __init__(self, kind: PointKind, listed: Listed, before: Document, result: ChangeSet) -> None:
        self.kind = kind
        self.listed = listed
        self.before = before
        self.result = result

    def add(self, points: list[Point]) -> None:
        name, figure, result = self.kind.name, self.kind.figure, self.result
        count = len(result.faults)
        temperature = LineTemperature(self.kind, self.before, result)
        given = self._keep_one_for_each_frequency(temperature.keep_one_temperature(points))
        merged = {point[FREQUENCY]: point[figure] for point in self.before[name]}
        for frequency, point in given.items():
            result.faults += self._check_frequency(point)
            result.note_reading(
                point.place.line, {"part": point.part, FREQUENCY: frequency, figure: point.figure.value}
            )
            merged[frequency] = point.figure.value
        if len(merged) > (limit := documents.LISTS[name].most_rows):
            message = Text(
                "{name} would have more than the limit of {limit} points.", name=self.before["name"], limit=limit
            )
            result.faults.append(points[0].place.fault("max_length", message))

        after = self.before | {
            name: [{FREQUENCY: frequency, figure: merged[frequency]} for frequency in sorted(merged)]
        }
        after |= temperature.find_changes(list(given.values()), keeps_others=len(merged) > len(given))
        if len(result.faults) == count:
            self._note_change(after, given, points[0].place)

    def _note_change(self, after: Document, given: dict[float, Point], first: Place) -> None:
        model, pk = self.listed.model, self.listed.pk
        for fault in impossible_losses(model, self.before, after):
            place = self._find_place(fault, after, given) or first
            self.result.faults.append(place.fault(fault.code, fault.message))
        for warning in self.result.add(first.line, model, pk, self.before, after):
            if near := self._find_place(warning, after, given):
                self.result.warnings.append(near.fault(warning.code, warning.message))

    def _find_place(self, fault: Fault, after: Document, given: dict[float, Point]) -> Place | None:
        """The cell of the point that a fault is about, or of the one before it. Nothing if neither is in the file."""
        found = re.match(rf"{self.kind.name}\[(\d+)]", str(fault.field))
        if not found:
            return None
        index = int(found[1])
        for point in reversed(after[self.kind.name][max(index - 1, 0) : index + 1]):
            if point[FREQUENCY] in given:
                return given[point[FREQUENCY]].place
        return None

    def _check_frequency(self, point: Point) -> list[Fault]:
        place, frequency = point.frequency_place, point.frequency
        highest_ghz = self.before.get("max_frequency_ghz") or self.before.get("band_high_ghz")
        if not frequency.unit and highest_ghz and frequency.value > FAR_ABOVE_RATING * highest_ghz:
            return [unreadable_fault(place.column, place.line, numbers.no_unit(place.cell, UNITS["_ghz"]))]
        faults = rules.check_point({FREQUENCY: frequency.value}, self.before)
        return [place.fault(fault.code, fault.message) for fault in faults]

    def _keep_one_for_each_frequency(self, points: list[Point]) -> dict[float, Point]:
        given: dict[float, Point] = {}
        for point in sorted(points, key=lambda point: -point.place.column.trust):
            earlier = given.get(point.frequency.value)
            given[point.frequency.value] = self._choose(earlier, point) if earlier else point
        return given

    def _choose(self, earlier: Point, point: Point) -> Point:
        """A guaranteed figure counts before a typical one. Two units must agree, and the catalog's own counts."""
        place = point.place
        if place.column.trust < earlier.place.column.trust:
            message = Text("The guaranteed figure was read, and not this one.")
            self.result.warnings.append(causes.of_a_column(place.fault("ignored_figure", message)))
        elif point.figure.unit == earlier.figure.unit and point.figure.value != earlier.figure.value:
            where = f"{point.part} @ {point.frequency.value:g} GHz"
            message = Text("{slug} is repeated from line {line}.", slug=where, line=earlier.place.line)
            self.result.faults.append(place.fault("repeated", message))
        elif not agree(earlier.figure, point.figure):
            self.result.faults.append(place.fault("units_disagree", disagreement(earlier.figure, point.figure)))
        elif point.figure.unit == self.kind.unit.symbol:
            return point
        return earlier
