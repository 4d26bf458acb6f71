"""Makes `full_clean()` refuse what the admin, the API and the importer refuse."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError

from catalog import documents
from catalog.models import LINES, Entry, Line
from catalog.models.tracking import Tracked
from catalog.validation import plausibility, ratings, rules
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.i18n.translation import placed, say


def apply_rules(row: Tracked, exclude: set[str], **_: object) -> None:
    """Receives `validating`. As in Django, a field in `exclude` is not judged."""
    values = {name: value for name, value in documents.column_values(row).items() if name not in exclude}
    faults = _entry_faults(row, values) if isinstance(row, Entry) else _row_faults(row, values, exclude)
    errors = defaultdict(list)
    for fault in faults:
        if fault.field in values:
            errors[str(fault.field)].append(ValidationError(say(fault.message), fault.code))
        elif fault.field not in exclude:
            errors[NON_FIELD_ERRORS].append(ValidationError(placed(fault), fault.code))
    if errors:
        raise ValidationError(dict(errors))


def _entry_faults(entry: Entry, values: documents.Document) -> Iterator[Fault]:
    """A line is judged with the points and bands that are stored for it."""
    model = type(entry)
    before = documents.read_one(model, entry.pk) if entry.pk else None
    checker = rules.Rules(model)
    stored = before or documents.blank(model)
    document = values | {name: stored[name] for name in model.lists}
    faults = list(checker.check(document, before))
    if model in LINES and not faults:
        faults = plausibility.refusals(document, before)
    yield from faults
    if "slug" in values:
        yield from checker.check_slug(values["slug"], entry.pk)


def _row_faults(row: Tracked, values: documents.Document, exclude: set[str]) -> Iterator[Fault]:
    """The faults of a point or a band. If its line is among the excluded fields, it is judged alone."""
    owner_fields = [column.removesuffix("_id") for column in row.owner_columns()]
    line = None
    if exclude.isdisjoint(owner_fields):
        owners = [getattr(row, name) for name in owner_fields if getattr(row, name, None)]
        if len(owners) != 1:
            yield Fault(None, "required", Text("A point belongs to one cable or one waveguide."))
        line = next(iter(owners), None)
    yield from _check_as_last_row(row, values, line)


def _check_as_last_row(row: Tracked, values: documents.Document, line: Line | None) -> Iterator[Fault]:
    """Judges the row as the last of its line's list. A fault of the row's own is named by its bare field."""
    list_name = next(name for name, model in documents.LISTS.items() if isinstance(row, model))
    other_rows = _other_rows(row, line, list_name)
    rows = [*other_rows, values]
    own_path = f"{list_name}[{len(other_rows)}]."
    line_values = documents.column_values(line) if line else {}

    list_faults = rules.check_list(list_name, rows, line_values)
    faults = [fault for fault in list_faults if str(fault.field).startswith(own_path)]
    if line and list_name == "attenuation" and not faults:
        before = documents.read_one(type(line), line.pk)
        faults = plausibility.refusals(line_values | {list_name: rows}, before)
    if line and list_name == "power" and not faults:
        before = documents.read_one(type(line), line.pk)
        faults = ratings.refusals((before or {}) | line_values | {list_name: rows}, before)
    for fault in faults:
        yield replace(fault, field=str(fault.field).removeprefix(own_path))


def _other_rows(row: Tracked, line: Line | None, list_name: str) -> list[documents.Document]:
    if line is None or not line.pk:
        return []
    return [documents.column_values(other) for other in getattr(line, list_name).exclude(pk=row.pk)]
