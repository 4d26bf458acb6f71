"""Attenuation points from a table. A point joins its line's others, or replaces the one at its frequency."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from catalog import documents, rules
from catalog.exchange import layouts
from catalog.exchange.changeset import ChangeSet
from catalog.exchange.layouts import FREQUENCY, LOSS, Cell, RawPoint
from catalog.exchange.parts import fold, several_match
from catalog.models import LINES, AttenuationPoint, Line
from catalog.serializers import serializer_for
from catalog.tables.columns import Table
from catalog.tables.sheet import Sheet, Upload
from feedline import limits
from feedline.api.serializer_faults import faults_in
from feedline.faults import Fault
from feedline.text import Text, shorten

Points = dict[float, tuple[float, Cell, Cell]]  # By frequency: the loss, and the cells that gave the two.


class Directory:
    """Every cable and waveguide, by slug, by name, and by manufacturer and name."""

    def __init__(self) -> None:
        self.lines: dict[str, tuple[type[Line], int]] = {}
        self.named: dict[str, list[str]] = defaultdict(list)
        for model in LINES:
            for pk, slug, name, maker in model.objects.order_by().values_list("pk", "slug", "name", "manufacturer"):
                self.lines[slug] = model, pk
                for key in {fold(name), fold(f"{maker} {name}")}:
                    self.named[key].append(slug)

    def find(self, name: str, maker: str = "") -> list[str]:
        return [fold(name)] if fold(name) in self.lines else self.named.get(fold(f"{maker} {name}"), [])


def plan(sheet: Sheet, upload: Upload, progress: Callable[[int, int], None]) -> ChangeSet:
    directory = Directory()
    table, raw_points = layouts.read(sheet, upload, lambda name: bool(directory.find(name)))
    result = ChangeSet(table.faults, table.warnings, table.ignored)
    serializer = serializer_for(AttenuationPoint)()
    found: dict[str, Points] = defaultdict(dict)
    for raw in raw_points:
        progress(raw.loss.line, sheet.rows[-1][0])
        if (loss := layouts.value_of(table, raw.loss)) is None:
            continue
        slugs = directory.find(raw.part.value, raw.manufacturer)
        frequency, faults = _frequency(table, raw, loss, serializer)
        if len(slugs) != 1:
            unknown = Text("There is no cable or waveguide “{name}”. Import it first.", name=shorten(raw.part.value))
            fault = several_match(slugs) if slugs else Fault(None, "unknown_slug", unknown)
            faults.append(raw.part.column.fault(raw.part.line, fault.code, fault.message))
        elif frequency in found[slugs[0]]:
            message = Text(
                "{slug} is repeated from line {line}.",
                slug=f"{slugs[0]} @ {frequency:g} GHz",
                line=found[slugs[0]][frequency][2].line,
            )
            faults.append(raw.loss.column.fault(raw.loss.line, "repeated", message))
        elif not faults and isinstance(loss, float):
            found[slugs[0]][frequency] = loss, raw.frequency, raw.loss
        result.faults += faults
    result.faults = list(dict.fromkeys(result.faults))  # A wide table meets a bad heading once for each cell.
    for model in LINES:
        given = {
            directory.lines[slug][1]: points
            for slug, points in found.items()
            if points and directory.lines[slug][0] is model
        }
        for pk, before in documents.read(model, given):
            _merge(result, model, pk, before, given[pk])
    return result


def _frequency(table: Table, raw: RawPoint, loss: float | Fault, serializer: Any) -> tuple[float, list[Fault]]:
    """The point's frequency (0 if it has none), and what is wrong with its two numbers."""
    cells = {FREQUENCY: raw.frequency, LOSS: raw.loss}
    values = {FREQUENCY: layouts.value_of(table, raw.frequency), LOSS: loss}
    faults = [value for value in values.values() if isinstance(value, Fault)]
    valid, errors = serializer.check_fields({k: v for k, v in values.items() if not isinstance(v, Fault)}, partial=True)
    for fault in faults_in(errors):
        cell = cells[str(fault.field)]
        faults.append(cell.column.fault(cell.line, fault.code, fault.message))
    return valid.get(FREQUENCY, 0), faults


def _merge(result: ChangeSet, model: type[Line], pk: int, before: documents.Document, points: Points) -> None:
    for frequency, (_, cell, _) in points.items():
        for fault in rules.check_point({FREQUENCY: frequency}, before):
            result.faults.append(cell.column.fault(cell.line, fault.code, fault.message))
    merged = {point[FREQUENCY]: point[LOSS] for point in before["attenuation"]} | {f: p[0] for f, p in points.items()}
    first = next(iter(points.values()))[2]
    if len(merged) > limits.ATTENUATION_POINTS:
        message = Text(
            "{name} would have more than the limit of {limit} points.",
            name=before["name"],
            limit=limits.ATTENUATION_POINTS,
        )
        result.faults.append(first.column.fault(first.line, "max_length", message))
    frequencies = sorted(merged)
    after = before | {"attenuation": [{FREQUENCY: frequency, LOSS: merged[frequency]} for frequency in frequencies]}
    for typo in result.add(first.line, model, pk, before, after):
        name, _, index = str(typo.field).rstrip("]").partition("[")
        pair = frequencies[int(index) - 1 : int(index) + 1] if name == "attenuation" else []
        if cells := [points[frequency][2] for frequency in pair if frequency in points]:
            result.warnings.append(replace(typo, field=LOSS, line=cells[-1].line, column=cells[-1].column.title))
