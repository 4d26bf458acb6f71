"""Touchstone files as rows, so that an export of the catalog is whole.

A file is in Base64, cut into numbered pieces that each fit a spreadsheet cell.
"""

import base64
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

from django.db.models import QuerySet

from catalog import documents
from catalog.exchange.changeset import ChangeSet
from catalog.models import MEASURED, Measurement
from catalog.touchstone.advice import measurement_warnings
from catalog.touchstone.measurements import restore
from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.cells.sheet import Sheet
from feedline.spreadsheets.fields import Field
from feedline.spreadsheets.reading.field_tables import FieldTable
from feedline.spreadsheets.reading.values import Reading
from feedline.spreadsheets.reading.vocabulary import Vocabulary
from feedline.spreadsheets.rows.records import convert_records
from feedline.spreadsheets.upload import Upload

HEADER = ["family", "part", "file_name", "piece", "base64", "length_m"]
TYPES = {"piece": int, "length_m": float}
VOCABULARY = Vocabulary(Field(name, TYPES.get(name, str), is_needed=True) for name in HEADER)
PIECE = 30_000


def rows(selection: list[QuerySet]) -> Iterator[list[Any]]:
    for parts in selection:
        for part in parts.exclude(touchstone=None).select_related("touchstone").iterator(10):
            file_name, length_m = part.touchstone.file_name, part.touchstone.curves.get("length_m")
            text = base64.b64encode(part.touchstone.content).decode()
            for number, start in enumerate(range(0, len(text), PIECE), 1):
                yield [part.family, part.slug, file_name, number, text[start : start + PIECE], length_m]


def build_table(sheet: Sheet, upload: Upload) -> FieldTable:
    return FieldTable(VOCABULARY, {"base64"}, sheet, upload)


def plan(reading: Reading, progress: Callable[[int, int], None]) -> ChangeSet:
    result = ChangeSet.of(reading)
    files = defaultdict(list)
    for line, values, faults, *_ in convert_records(reading):
        result.faults += faults
        files[str(values.get("family")).lower(), str(values.get("part")).lower()].append((line, values))
    for done, ((family, slug), pieces) in enumerate(files.items()):
        progress(done, len(files))
        try:
            result.warnings += [reading.locate(fault, pieces[0][0]) for fault in _add(result, family, slug, pieces)]
        except Refusal as refusal:
            result.faults += [reading.locate(fault, pieces[0][0]) for fault in refusal.faults]
    return result


def _add(result: ChangeSet, family: str, slug: str, pieces: list[tuple[int, dict[str, Any]]]) -> list[Fault]:
    """Plans one part's file, and returns the warnings for it."""
    model = next((model for model in MEASURED if model.family == family), None)
    part = model.objects.filter(slug=shorten(slug, 101)).first() if model else None
    if model is None or part is None:
        message = Text("There is no part “{name}”. Import it first.", name=shorten(f"{family}/{slug}"))
        raise Refusal.of("part", "unknown_slug", message)
    by_number = {values.get("piece") or 0: values.get("base64") for _, values in pieces}
    try:
        content = base64.b64decode("".join(by_number[n + 1] for n in range(len(pieces))), validate=True)  # type: ignore[misc]
    except (KeyError, TypeError, ValueError):
        raise Refusal([Fault("base64", "unreadable", Text("A piece of the file is missing or damaged."))]) from None
    line, first = pieces[0]
    measurement = restore(model, content, str(first.get("file_name")), first.get("length_m"))
    if part.touchstone and _upload_of(part.touchstone) == _upload_of(measurement):
        measurement = part.touchstone  # An earlier release may have stored it under another digest.
    result.measurements.append(measurement)
    before = dict(documents.read(model, [part.pk]))[part.pk]
    result.add(line, model, part.pk, before, before | {"touchstone": measurement.digest})
    return list(measurement_warnings(before, measurement))


def _upload_of(measurement: Measurement) -> tuple[str, bytes, float | None]:
    return measurement.file_name, bytes(measurement.content), measurement.curves.get("length_m")
