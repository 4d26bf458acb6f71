"""Makes `full_clean()` refuse what the admin, the API and the importer refuse."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError

from catalog import documents
from catalog.models import LINES, Entry
from catalog.models.tracking import Tracked
from catalog.validation import plausibility, rules
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.i18n.translation import placed, say


def apply_rules(row: Tracked, exclude: set[str], **_: object) -> None:
    """Receives `validating`. As in Django, a field in `exclude` is not judged."""
    values = {name: value for name, value in documents.columns_of(row).items() if name not in exclude}
    errors = defaultdict(list)
    for fault in _entry_faults(row, values) if isinstance(row, Entry) else _row_faults(row, values, exclude):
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
    document = values | {name: before[name] if before else [] for name in model.lists}
    faults = list(checker.check(document, before))
    yield from faults or (plausibility.refusals(document, before) if model in LINES else [])
    if "slug" in values:
        yield from checker.check_slug(values["slug"], entry.pk)


def _row_faults(row: Tracked, values: documents.Document, exclude: set[str]) -> Iterator[Fault]:
    """A point or a band is judged as the last of its line's list."""
    owners = [column.removesuffix("_id") for column in row.owner_columns()]
    lines = [] if exclude.intersection(owners) else [line for name in owners if (line := getattr(row, name, None))]
    if len(lines) != 1 and not exclude.intersection(owners):
        yield Fault(None, "required", Text("A point belongs to one cable or one waveguide."))
    name = next(name for name, model in documents.LISTS.items() if isinstance(row, model))
    line = lines[0] if lines else None
    others = getattr(line, name).exclude(pk=row.pk) if line and line.pk else []
    rows = [*map(documents.columns_of, others), values]
    prefix = f"{name}[{len(rows) - 1}]."
    figures = documents.columns_of(line) if line else {}
    faults = [fault for fault in rules.check_list(name, rows, figures) if str(fault.field).startswith(prefix)]
    if line and name == "attenuation" and not faults:
        faults = plausibility.refusals(figures | {name: rows}, documents.read_one(type(line), line.pk))
    for fault in faults:
        yield replace(fault, field=str(fault.field).removeprefix(prefix))
