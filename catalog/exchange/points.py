"""Attenuation or power points from a table. A point joins its line's others, or replaces the one at its frequency."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from catalog import documents
from catalog.documents import Document
from catalog.exchange.changeset import ChangeSet, impossible_losses
from catalog.exchange.directory import Directory, several_match
from catalog.exchange.layouts import Layout, PartName, Placed, RawPoint
from catalog.exchange.point_headers import PointHeaders
from catalog.exchange.point_kinds import ATTENUATION, FREQUENCY, PointKind
from catalog.exchange.point_labels import PointLabels
from catalog.models import LINES, Entry
from catalog.serializers import serializer_for
from catalog.validation import rules
from feedline.api.serializer_faults import faults_in
from feedline.faults import Fault
from feedline.i18n.text import Text, shorten
from feedline.rf.bounds import TEMPERATURE_C
from feedline.spreadsheets import causes
from feedline.spreadsheets.cells.sheet import Sheet, Unusable
from feedline.spreadsheets.columns import unusable
from feedline.spreadsheets.notation import figures, numbers
from feedline.spreadsheets.notation.figures import Figure
from feedline.spreadsheets.notation.units import UNITS, Unreadable
from feedline.spreadsheets.upload import Upload

SAME_TEMPERATURE_C = 1  # 25 °C is also printed as 77 °F, and 40 °C as 104 or 105 °F.
NEAR_TEMPERATURE_C = 5  # This moves a loss by 1%, less than most datasheets round it.


class Point(NamedTuple):
    frequency: Figure
    figure: Figure
    temperature_c: float | None
    raw: RawPoint


def headers_for(kind: PointKind) -> PointHeaders:
    return PointHeaders(kind, PointLabels(Directory(LINES)))


def plan(kind: PointKind, sheet: Sheet, upload: Upload, progress: Callable[[int, int], None]) -> ChangeSet:
    return _PointImport(Layout(sheet, upload, headers_for(kind))).plan(progress)


def _fault(place: Placed, code: str, message: str) -> Fault:
    return place.column.fault(place.line, code, message)


class _PointImport:
    def __init__(self, layout: Layout) -> None:
        self.layout, self.table, self.kind = layout, layout.table, layout.kind
        self.directory = layout.labels.directory
        self.serializer = serializer_for(documents.LISTS[self.kind.name])()
        self.result = ChangeSet.of(self.table)

    def plan(self, progress: Callable[[int, int], None]) -> ChangeSet:
        result, last_line = self.result, self.table.sheet.rows[-1][0]
        found: dict[str, list[Point]] = defaultdict(list)
        for raw in self.layout.points():
            progress(raw.figure.line, last_line)
            if any(figures.is_dc(place.value) for place in raw.frequencies):
                result.warnings.append(Fault(None, "ignored_row", Text("A point at DC is not used."), raw.figure.line))
                continue
            slug, point = self._slug(raw.part), self._read(raw)
            if slug and point:
                found[slug].append(point)
        result.faults += self.layout.faults
        self._say_what_was_passed_over()
        for model in LINES:
            keys = {self.directory.entries[slug]: points for slug, points in found.items()}
            for pk, before in documents.read(model, [pk for its_model, pk in keys if its_model is model]):
                self._merge(model, pk, before, keys[model, pk])
        return result

    def _say_what_was_passed_over(self) -> None:
        if self.table.rows and not self.layout.has_figures and not self.result.faults:
            message = Text("The table has no figures of this kind: {kind}.", kind=self.kind.name)
            self.result.faults.append(Fault("file", "no_header", message, self.table.sections[0].block.line))
        message = Text("This row holds another figure, and was ignored.")
        self.result.warnings += causes.once_each(
            Fault(None, "ignored_row", message, n) for n in self.layout.passed_over
        )

    def _slug(self, part: PartName) -> str | None:
        slugs = [] if isinstance(part.name, Unusable) else self.directory.find(part.name, part.maker)
        if len(slugs) == 1:
            return slugs[0]
        if isinstance(part.name, Unusable):
            fault = Fault("part", "unreadable", unusable(part.name).args[0])
        elif slugs:
            fault = several_match(slugs)
        elif part.name:
            message = Text("There is no cable or waveguide “{name}”. Import it first.", name=shorten(part.name))
            fault = Fault("part", "unknown_slug", message)
        elif part.column:
            message = Text(
                "“{title}” names no one cable or waveguide. Import it first, or give the part.",
                title=shorten(part.column),
            )
            fault, part = Fault("part", "unknown_slug", message), part._replace(column=None)
        else:
            fault = Fault(
                "part", "required", Text("Nothing names the cable or waveguide of these points. Give the part.")
            )
        self.result.faults.append(replace(fault, field="part", line=part.line, column=part.column))
        return None

    def _read(self, raw: RawPoint) -> Point | None:
        """The point in its own units, or nothing if a fault was noted."""
        count = len(self.result.faults)
        frequencies = [found for place in raw.frequencies if (found := self._figure(place))]
        figure = self._figure(raw.figure)
        stated = self._figure(raw.temperature) if isinstance(raw.temperature, Placed) else None
        if frequencies[1:] and not figures.agree(*frequencies[:2]):
            self.result.faults.append(_fault(raw.frequencies[1], "unreadable", figures.disagreement(*frequencies[:2])))
        if len(self.result.faults) > count or figure is None:
            return None
        frequency = min(frequencies, key=lambda found: found.rounding, default=None)
        values = {FREQUENCY: frequency and frequency.value, self.kind.figure: figure.value}
        for fault in faults_in(self.serializer.check_fields(values, partial=True)[1]):
            place = raw.frequencies[0] if fault.field == FREQUENCY else raw.figure
            message = Text("This cannot be empty.") if fault.code == "null" else fault.message
            self.result.faults.append(_fault(place, fault.code, message))
        if len(self.result.faults) > count or frequency is None:
            return None
        temperature = raw.temperature if not isinstance(raw.temperature, Placed) else stated and stated.value
        return Point(frequency, figure, temperature, raw)

    def _figure(self, place: Placed) -> Figure | None:
        try:
            return self.table.figure(place.column, place.value)
        except Unreadable as error:
            self.result.faults.append(place.column.unreadable(place.line, error))
            return None

    def _merge(self, model: type[Entry], pk: int, before: Document, points: list[Point]) -> None:
        name, figure, result = self.kind.name, self.kind.figure, self.result
        count, first = len(result.faults), points[0].raw.figure
        given = self._one_for_each_frequency(before["slug"], self._at_one_temperature(before, points))
        for frequency, point in given.items():
            result.faults += self._check_frequency(point, before)
            values = {"part": before["slug"], FREQUENCY: frequency, figure: point.figure.value}
            result.note_reading(point.raw.figure.line, values)
        merged = {point[FREQUENCY]: point[figure] for point in before[name]} | {
            f: p.figure.value for f, p in given.items()
        }
        if len(merged) > (limit := documents.LISTS[name].most_rows):
            message = Text("{name} would have more than the limit of {limit} points.", name=before["name"], limit=limit)
            result.faults.append(_fault(first, "max_length", message))
        frequencies = sorted(merged)
        after = before | {name: [{FREQUENCY: frequency, figure: merged[frequency]} for frequency in frequencies]}
        after |= self._with_temperature(before, list(given.values()), keeps_others=len(merged) > len(given))
        if len(result.faults) > count:
            return

        def place_of(fault: Fault) -> Placed | None:
            """The cell of the point that a fault is about, or of the one before it."""
            index = int(found[1]) if (found := re.match(rf"{name}\[(\d+)]", str(fault.field))) else -1
            near = [given[at].raw.figure for at in frequencies[max(index - 1, 0) : index + 1] if at in given]
            return near[-1] if near else None

        for fault in impossible_losses(model, before, after):
            result.faults.append(_fault(place_of(fault) or first, fault.code, fault.message))
        for typo in result.add(first.line, model, pk, before, after):
            if place := place_of(typo):
                result.warnings.append(_fault(place, typo.code, typo.message))

    def _check_frequency(self, point: Point, line: Document) -> list[Fault]:
        place, frequency = point.raw.frequencies[0], point.frequency
        top = line.get("max_frequency_ghz") or line.get("band_high_ghz")
        if not frequency.unit and top and frequency.value > 1.5 * top:  # A bare 30 is then more likely in MHz.
            return [place.column.unreadable(place.line, numbers.no_unit(place.value, UNITS["_ghz"]))]
        return [_fault(place, f.code, f.message) for f in rules.check_point({FREQUENCY: frequency.value}, line)]

    def _one_for_each_frequency(self, slug: str, points: list[Point]) -> dict[float, Point]:
        """A guaranteed figure counts before a typical one. Two units must agree, and the catalog's own counts."""
        given: dict[float, Point] = {}
        for point in sorted(points, key=lambda point: -point.raw.figure.column.trust):
            place = point.raw.figure
            if (earlier := given.setdefault(point.frequency.value, point)) is point:
                continue
            if place.column.trust < earlier.raw.figure.column.trust:
                self.result.warnings.append(
                    causes.of_a_column(
                        _fault(place, "ignored_figure", Text("The guaranteed figure was read, and not this one."))
                    )
                )
            elif point.figure.unit == earlier.figure.unit and point.figure.value != earlier.figure.value:
                where = f"{slug} @ {point.frequency.value:g} GHz"
                message = Text("{slug} is repeated from line {line}.", slug=where, line=earlier.raw.figure.line)
                self.result.faults.append(_fault(place, "repeated", message))
            elif not figures.agree(earlier.figure, point.figure):
                self.result.faults.append(
                    _fault(place, "units_disagree", figures.disagreement(earlier.figure, point.figure))
                )
            elif point.figure.unit == self.kind.unit.symbol:
                given[point.frequency.value] = point
        return given

    def _reference_c(self, line: Document) -> float:
        own = line["reference_temperature_c"] if self.kind is ATTENUATION else None
        return self.kind.usual_temperature_c if own is None else own

    def _at_one_temperature(self, line: Document, points: list[Point]) -> list[Point]:
        """Of figures for several temperatures, those for the line's own."""
        stated = [point.temperature_c for point in points if point.temperature_c is not None]
        if not stated or max(stated) - min(stated) <= SAME_TEMPERATURE_C:
            return points
        own = self._reference_c(line)
        kept = [p for p in points if p.temperature_c is None or abs(p.temperature_c - own) <= SAME_TEMPERATURE_C]
        other = max(points, key=lambda p: 0 if p.temperature_c is None else abs(p.temperature_c - own)).raw.figure
        if kept:
            message = Text("Only the figures for {own:g} °C were read.", own=float(own))
            self.result.warnings.append(_fault(other, "ignored_figure", message))
        else:
            message = Text(
                "The figures are for several temperatures, and none is {own:g} °C. Keep one.", own=float(own)
            )
            self.result.faults.append(_fault(other, "temperature", message))
        return kept

    def _with_temperature(self, line: Document, points: list[Point], keeps_others: bool) -> Document:
        """A line has one reference temperature, so it takes that of a table only if the table has all its points."""
        point = next((point for point in points if point.temperature_c is not None), None)
        own = float(self._reference_c(line))
        if point is None or point.temperature_c is None or abs(point.temperature_c - own) <= SAME_TEMPERATURE_C:
            return {}
        values = {"name": line["name"], "stated": point.temperature_c, "own": own}
        if self.kind is not ATTENUATION:
            message = Text(
                "These ratings are for {stated:g} °C, and are used as they are. Most are for {own:g} °C.", **values
            )
        elif keeps_others and abs(point.temperature_c - own) <= NEAR_TEMPERATURE_C:
            message = Text("These figures are for {stated:g} °C. They join those of {name} for {own:g} °C.", **values)
            self.result.warnings.append(_fault(point.raw.figure, "temperature", message))
            return {}
        elif keeps_others or not TEMPERATURE_C[0] <= point.temperature_c <= TEMPERATURE_C[1]:
            message = Text(
                "These figures are for {stated:g} °C, and the other points of {name} for {own:g} °C. "
                "Delete those, or change its reference temperature.",
                **values,
            )
            self.result.faults.append(_fault(point.raw.figure, "temperature", message))
            return {}
        else:
            message = Text("The reference temperature of {name} becomes {stated:g} °C.", **values)
        self.result.warnings.append(_fault(point.raw.figure, "temperature", message))
        return {"reference_temperature_c": point.temperature_c} if self.kind is ATTENUATION else {}
