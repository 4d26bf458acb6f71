"""What a table of parts does to the catalog. It has one part to a row."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import count

from django.utils.text import slugify

from catalog import documents
from catalog.documents import Document
from catalog.exchange import order_columns
from catalog.exchange.changeset import ChangeSet, impossible_losses
from catalog.exchange.directory import fold, several_match
from catalog.exchange.part_table import PartTable, to_api_value
from catalog.models import LINES, Entry, Waveguide
from catalog.validation import rules
from catalog.validation.writes import Validator
from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text
from feedline.spreadsheets import causes
from feedline.spreadsheets.cells.sheet import Cell, Sheet, cell_at, is_blank
from feedline.spreadsheets.notation.units import Unreadable
from feedline.spreadsheets.reading.values import Reading
from feedline.spreadsheets.rows.records import Record, convert_records
from feedline.spreadsheets.rows.values import Values
from feedline.spreadsheets.upload import Upload

KEPT_TEXTS = ("name", "notes")  # A loosely named column never overwrites these.


class Matcher:
    """Finds the part that a row means: by its slug or, where it has none, by its manufacturer and name."""

    def __init__(self, model: type[Entry], slugs_in_file: set[str]) -> None:
        has_maker = "manufacturer" in documents.document_fields(model)
        self.keys: dict[str, int] = {}
        self.named: dict[str, list[tuple[str, str]]] = defaultdict(list)
        columns = ("pk", "slug", "name", "manufacturer" if has_maker else "slug")
        for pk, slug, name, maker in model.objects.order_by().values_list(*columns):
            self.keys[slug] = pk
            self.named[fold(name)].append((fold(maker) if has_maker else "", slug))
        others = [other for other in LINES if other is not model] if model in LINES else []
        self.foreign = {slug for other in others for slug in other.objects.values_list("slug", flat=True)}
        self.used = {*self.keys, *self.foreign, *slugs_in_file}
        self.lines: dict[str, int] = {}
        self.suffixes: dict[str, Iterator[int]] = defaultdict(lambda: count(1))  # Not yet tried, by stem.

    def identify(self, line: int, values: Values) -> list[Fault]:
        """Gives `values` its slug, made up if the part is new, and says what stands in the way."""
        slug, field = values.get("slug"), "slug"
        if slug is None:
            name, maker, field = fold(values.get("name")), fold(values.get("manufacturer")), "name"
            found = [known for its_maker, known in self.named[name] if its_maker == maker or not maker]
            if len(found) > 1:
                return [several_match(found)]
            if not name:
                return [Fault("name", "required", Text("The row has neither a slug nor a name."))]
            slug = values["slug"] = found[0] if found else self._new_slug(maker, name)
        if not isinstance(slug, str):
            return [Fault("slug", "invalid", Text("This must be text."))]
        if slug in self.lines:
            return [
                Fault(
                    field,
                    "repeated",
                    Text("{slug} is repeated from line {line}.", slug=slug[:100], line=self.lines[slug]),
                )
            ]
        self.lines[slug] = line
        return [rules.slug_taken(slug)] if slug in self.foreign else []

    def _new_slug(self, maker: str, name: str) -> str:
        stem = slugify(f"{maker} {name}".replace("/", "-").replace(".", "-"))[:90].strip("-_") or "part"
        slug = next(slug for n in self.suffixes[stem] if (slug := stem if n == 1 else f"{stem}-{n}") not in self.used)
        self.used.add(slug)
        self.named[name].append((maker, slug))
        return slug


def plan_sheet(model: type[Entry], sheet: Sheet, upload: Upload, progress: Callable[[int, int], None]) -> ChangeSet:
    """A table that fails is tried again without its lenient columns, since they must not be the cause."""

    def plan_again() -> ChangeSet:
        return plan(model, PartTable(model, sheet, upload, reads_lenient_columns=False).read(), progress)

    table = PartTable(model, sheet, upload)
    try:
        changes = plan(model, table.read(), progress)
    except Refusal:
        if not table.has_lenient_columns:
            raise
        return plan_again()
    if changes.faults and table.has_lenient_columns:
        with suppress(Refusal):
            second = plan_again()
            if not second.faults:
                return second
    return changes


def plan(model: type[Entry], reading: Reading, progress: Callable[[int, int], None]) -> ChangeSet:
    result = ChangeSet.of(reading)
    validator = Validator(model)
    records = [_to_api_values(record, validator) for record in convert_records(reading)]
    matcher = Matcher(model, {slug for record in records if isinstance(slug := record.values.get("slug"), str)})
    for number, chunk in enumerate(documents.chunks(records)):
        progress(number * documents.CHUNK, len(records))
        for record in chunk:
            record.faults.extend(matcher.identify(record.line, record.values))
        keys = [matcher.keys.get(str(record.values.get("slug"))) for record in chunk]
        stored = dict(documents.read(model, filter(None, keys)))
        for record, pk in zip(chunk, keys, strict=True):
            _add_part(result, reading, validator, record, pk, stored[pk] if pk else None)
    return result


def _add_part(
    result: ChangeSet, reading: Reading, validator: Validator, record: Record, pk: int | None, before: Document | None
) -> None:
    model, line, values = validator.model, record.line, record.values
    warnings = _keep_stored_texts(record, before) if before else []
    if model is Waveguide and _takes_default_shape(record, is_new=before is None):
        message = Text("No shape is given, so the guide is taken to be elliptical. Give it if the guide is not.")
        warnings.append(causes.of_a_column(Fault("shape", "assumed_shape", message)))
    after, faults = _validate(validator, record, before)
    if faults and (left_out := _leave_out_lenient(record, faults)):
        warnings += left_out
        after, faults = _validate(validator, record, before)
    if faults:
        result.faults += [fault if fault.line else reading.locate(fault, line) for fault in faults]
        return
    result.note_reading(line, {name: after[name] for name in ("slug", *values)})
    result.faults += [reading.locate(fault, line) for fault in impossible_losses(model, before, after)]
    warnings += result.add(line, model, pk, before, after)
    result.warnings += [reading.locate(warning, line) for warning in warnings]


def _validate(validator: Validator, record: Record, before: Document | None) -> tuple[Document, list[Fault]]:
    failed = [fault.field for fault in record.faults if fault.field]
    if not record.values.get("slug"):
        failed.append("slug")
    after, invalid = validator.apply(record.values, before, partial=bool(before), unreadable=failed)
    return after, record.faults + invalid


def _leave_out_lenient(record: Record, faults: list[Fault]) -> list[Fault]:
    """Takes the bad cells that must not refuse the file out of the record, and returns a warning for each."""
    lenient = {column.field.name for column in order_columns.list_lenient(record.section.columns)}
    forgiven = [fault for fault in faults if fault.field in order_columns.with_other_port(lenient)]
    for name in order_columns.with_other_port(str(fault.field) for fault in forgiven):
        record.values.pop(name, None)
    record.faults[:] = [fault for fault in record.faults if fault not in forgiven]
    warnings = []
    for fault in forgiven:
        if fault.field in order_columns.BOTH_PORTS:
            message = Text("This row's ports were left out. {cause}", cause=fault.message)
        else:
            message = Text("This cell was left out. {cause}", cause=fault.message)
        warnings.append(replace(fault, code="ignored_cell", message=message))
    return warnings


def _to_api_values(record: Record, validator: Validator) -> Record:
    for name, value in record.values.items():
        if value is None and not validator.serializer.inputs[name].required:
            record.values[name] = _find_empty_value(validator, name)
            continue
        try:
            record.values[name] = to_api_value(name, value)
        except Unreadable as error:
            record.faults.append(Fault(name, "unreadable", error.args[0]))
    return record


def _find_empty_value(validator: Validator, name: str) -> Cell:
    """An empty cell clears its field. One that cannot be empty is reset to its default."""
    field = validator.serializer.inputs[name]
    if field.allow_null:
        return None
    if getattr(field, "allow_blank", False):
        return ""
    return validator.blank[name]


def _keep_stored_texts(record: Record, before: Document) -> list[Fault]:
    """A stored part takes no name or note from a loosely named column. There is a warning if the cell differs."""
    warnings: list[Fault] = []
    for column in record.section.columns:
        name = column.field.name
        if not column.is_loose or name not in KEPT_TEXTS:
            continue
        given = record.values.pop(name, None)
        if given is not None and fold(given) != fold(before[name]):
            message = Text("A stored part keeps its text. To replace it, head this column “{name}”.", name=name)
            warnings.append(causes.of_a_column(Fault(name, "kept_text", message)))
    return warnings


def _takes_default_shape(record: Record, is_new: bool) -> bool:
    if "shape" not in record.values:
        return is_new
    cells = (cell_at(record.cells, column.index) for column in record.section.columns if column.field.name == "shape")
    return all(map(is_blank, cells))
