"""A line has one reference temperature. This says what becomes of points that a table gives for another."""

from typing import NamedTuple

from catalog.documents import Document
from catalog.exchange.changeset import ChangeSet
from catalog.exchange.points.kinds import ATTENUATION, PointKind
from catalog.exchange.points.rows import Point
from feedline.i18n.text import Text
from feedline.rf.bounds import TEMPERATURE_C

SAME_TEMPERATURE_C = 1  # 25 °C is also printed as 77 °F, and 40 °C as 104 or 105 °F.
NEAR_TEMPERATURE_C = 5  # This moves a loss by 1%, less than most datasheets round it.


class LineTemperature(NamedTuple):
    """Its methods note their faults and warnings in `result`."""

    kind: PointKind
    line: Document
    result: ChangeSet

    @property
    def own_c(self) -> float:
        stated = self.line["reference_temperature_c"] if self.kind is ATTENUATION else None
        return float(self.kind.usual_temperature_c if stated is None else stated)

    def keep_one_temperature(self, points: list[Point]) -> list[Point]:
        """Of figures for several temperatures, those for the line's own."""
        stated = [point.temperature_c for point in points if point.temperature_c is not None]
        if not stated or max(stated) - min(stated) <= SAME_TEMPERATURE_C:
            return points
        kept = [point for point in points if self._find_distance(point) <= SAME_TEMPERATURE_C]
        farthest = max(points, key=self._find_distance).place
        if kept:
            message = Text("Only the figures for {own:g} °C were read.", own=self.own_c)
            self.result.warnings.append(farthest.fault("ignored_figure", message))
        else:
            message = Text(
                "The figures are for several temperatures, and none is {own:g} °C. Keep one.", own=self.own_c
            )
            self.result.faults.append(farthest.fault("temperature", message))
        return kept

    def find_changes(self, points: list[Point], keeps_others: bool) -> Document:
        """The line takes the table's temperature only if the table has all its points."""
        point = next((point for point in points if point.temperature_c is not None), None)
        if point is None or point.temperature_c is None or self._find_distance(point) <= SAME_TEMPERATURE_C:
            return {}
        values = {"name": self.line["name"], "stated": point.temperature_c, "own": self.own_c}
        changes = {}
        if self.kind is not ATTENUATION:
            message = Text(
                "These ratings are for {stated:g} °C, and are used as they are. Most are for {own:g} °C.", **values
            )
        elif keeps_others and self._find_distance(point) <= NEAR_TEMPERATURE_C:
            message = Text("These figures are for {stated:g} °C. They join those of {name} for {own:g} °C.", **values)
        elif keeps_others or not TEMPERATURE_C[0] <= point.temperature_c <= TEMPERATURE_C[1]:
            message = Text(
                "These figures are for {stated:g} °C, and the other points of {name} for {own:g} °C. "
                "Delete those, or change its reference temperature.",
                **values,
            )
            self.result.faults.append(point.place.fault("temperature", message))
            return {}
        else:
            message = Text("The reference temperature of {name} becomes {stated:g} °C.", **values)
            changes = {"reference_temperature_c": point.temperature_c}
        self.result.warnings.append(point.place.fault("temperature", message))
        return changes

    def _find_distance(self, point: Point) -> float:
        return 0 if point.temperature_c is None else abs(point.temperature_c - self.own_c)
