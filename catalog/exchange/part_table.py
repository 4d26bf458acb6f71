"""The columns of a table of parts: one for each field of the family."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from django.core.validators import MaxValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from catalog import documents
from catalog.exchange import bands, order_columns
from catalog.exchange.aliases import ALIASES, BAND_ALIASES, BOUNDS, GROUPS, OWN_GROUPS
from catalog.exchange.points.kinds import POINT_KINDS
from catalog.models import Entry, Practice
from catalog.models.fields import split_slugs
from catalog.serializers import serializer_for
from catalog.validation import rules
from catalog.validation.ports import PORT_FIELDS
from feedline.api.serializer_faults import faults_in
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.spreadsheets import causes
from feedline.spreadsheets.cells.sheet import Cell, Sheet
from feedline.spreadsheets.fields import Field, by_spelling
from feedline.spreadsheets.notation.labels import word_set
from feedline.spreadsheets.notation.units import Unreadable, unit_suffix
from feedline.spreadsheets.reading.field_tables import FieldTable
from feedline.spreadsheets.reading.kind import Candidate
from feedline.spreadsheets.reading.values import Column, Naming, Reading, Section
from feedline.spreadsheets.reading.vocabulary import Vocabulary
from feedline.spreadsheets.upload import Upload

KEYS = {"slug", "name"}
TYPES = {models.FloatField: float, models.IntegerField: int, models.BooleanField: bool}
BAND_ENDS, TOP_END = ("band_low_ghz", "band_high_ghz"), ("", "max_frequency_ghz")
PART_REFERENCES = ("dielectric", "fits", *Practice.cable_fields)
CODES = ("waveguide_size", "part_number", "item_code", *PORT_FIELDS)  # In these a dash stands for none.
# Left unread, these would give a part that is picked for the wrong links, or with the wrong loss.
DECISIVE = (*BAND_ENDS, "max_frequency_ghz", "insertion_loss_db", "impedance_ohm", "shape", "reference_temperature_c")


@cache
def build_vocabulary(model: type[Entry], is_nested: bool) -> Vocabulary:
    """Only a nested file, that is JSON, can hold a line's points."""
    columns = documents.document_fields(model)
    inputs = serializer_for(model)().inputs
    fields = []
    for name, column in columns.items():
        is_a_rule = model is Practice and name not in documents.LAST  # Left unread, it would change the team's bills.
        if column.editable:
            fields.append(_build_field(name, column, is_needed=inputs[name].required or is_a_rule))
    for ends in (BAND_ENDS, TOP_END):
        if ends[1] in columns:
            fields.append(_build_range(ends, has_passband="passband_mhz" in columns))
    fields += [Field(name, list) for name in model.lists if is_nested or name not in POINT_KINDS]
    return order_columns.PartVocabulary(fields)


def _build_field(name: str, column: models.Field, is_needed: bool) -> Field:
    return Field(
        name,
        TYPES.get(type(column), str),
        caption=column.verbose_name,
        aliases=ALIASES.get(name, []),
        groups=GROUPS | word_set(OWN_GROUPS.get(name, "")),
        identifies=name in KEYS,
        names_a_part=name in PART_REFERENCES,
        is_needed=is_needed or name in KEYS or name in DECISIVE,
        choices=by_spelling(column.flatchoices),
        bound=BOUNDS.get(name, ""),
        ends=TOP_END if name in TOP_END else None,
        plus_minus=name == "rejection_offset_mhz",
        may_be_large=may_be_large(name, column),
        text_units=("in", "mm", "cm") if name == "size" else (),
        dash_is_empty=name in (*PART_REFERENCES, *CODES) or bool(column.choices),
        on_date=rules.SIZE_AS_DATE if name == "size" else "",
    )


def may_be_large(name: str, column: models.Field) -> bool:
    """A figure with no unit may be, unless its range rules that out: a VSWR of 1,250 is 1.25."""
    if name in ("length_mm", "min_bend_radius_mm"):
        return True
    if type(column) not in (models.FloatField, models.IntegerField) or unit_suffix(name):
        return False
    limits = (validator.limit_value for validator in column.validators if isinstance(validator, MaxValueValidator))
    return min(limits, default=math.inf) > 1000


def _build_range(ends: tuple[str, str], has_passband: bool) -> Field:
    return Field(
        "frequency_range_ghz",
        float,
        caption=_("frequency range"),
        aliases=BAND_ALIASES + (["passband", "pass band", "banda passante"] if has_passband else []),
        groups=GROUPS | word_set(OWN_GROUPS["band_high_ghz"]),
        is_needed=True,
        ends=ends,
    )


def to_api_value(name: str, value: Cell) -> Cell:
    """A cell's value as the API would be sent it. Raises `Unreadable`."""
    if not isinstance(value, str):
        return value
    if name in ("slug", "dielectric", *Practice.cable_fields):
        return value.lower()
    if name == "fits":
        return split_slugs(value)
    if name == "bands":
        return bands.from_text(value)
    return value


class PartTable(FieldTable):
    def __init__(self, model: type[Entry], sheet: Sheet, upload: Upload, reads_lenient_columns: bool = True) -> None:
        self.reads_lenient_columns = reads_lenient_columns
        self.has_lenient_columns = False  # Known once it has been read.
        super().__init__(build_vocabulary(model, sheet.records), KEYS, sheet, upload)
        self.model = model
        self.serializer = serializer_for(model)()

    def read(self) -> Reading:
        reading = super().read()
        if faults := [fault for section in reading.sections for fault in _find_repeats(section)]:
            raise causes.refusal(faults, reading.ignored_titles)
        return reading

    def adjust_columns(self, columns: list[Column], candidate: Candidate) -> list[Column]:
        columns = order_columns.assign_part_number(columns, self.vocabulary)
        columns = order_columns.assign_second_port(columns, self.vocabulary)
        columns = [replace(column, naming=Naming.BY_USER) if self._is_sure(column) else column for column in columns]
        lenient = order_columns.list_lenient(columns)
        if lenient:
            self.has_lenient_columns = True
        if self.reads_lenient_columns:
            return columns
        return [column for column in columns if column not in lenient]

    def _is_sure(self, column: Column) -> bool:
        """The API's name for a port, or for any field in JSON, is as sure as the user's word."""
        if column.title != column.field.name or column.field.type is list:
            return False
        return self.sheet.records or column.field.name in PORT_FIELDS

    def check_value(self, name: str, value: Cell) -> str | None:
        if name in order_columns.BOTH_PORTS:  # They are judged together, row by row.
            return None
        try:
            _values, errors = self.serializer.check_fields({name: to_api_value(name, value)}, partial=True)
        except Unreadable as error:
            return error.args[0]
        return next((fault.message for fault in faults_in(errors)), None)


def _find_repeats(section: Section) -> Iterator[Fault]:
    """Two columns may give one figure only in two units."""
    units: dict[Field, list[str]] = defaultdict(list)
    for column in section.columns:
        earlier = units[column.field]
        if earlier and (not column.unit or "" in earlier or column.unit in earlier):
            message = Text("Two columns give {name}.", name=column.field.name)
            yield column.fault(section.header.line, "repeated", message)
        earlier.append(column.unit)
