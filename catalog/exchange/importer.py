"""The one importer behind the admin, the API and `import_parts`."""

from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from catalog import documents
from catalog.editing import editing, reading
from catalog.exchange import attenuation, layouts, measurements, parts
from catalog.exchange.changeset import ChangeSet, ImportedPart, Write
from catalog.exchange.exporter import models_of
from catalog.models import FAMILIES, Change, Measurement
from catalog.revisions import revision
from catalog.tables.reading import read_sheet
from catalog.tables.sheet import Sheet, Upload
from feedline.accounts.permissions import may, require
from feedline.faults import Fault, Refusal, Stale
from feedline.text import Text, shorten

KINDS = [*FAMILIES, "attenuation", "touchstone"]  # In the order in which a whole catalog is imported.
Progress = Callable[[str, int, int], None]


@dataclass
class ImportReport:
    """What an import did or, in a dry run, would do. The counts are of parts."""

    kind: str
    dry_run: bool
    created: int
    updated: int
    unchanged: int
    parts: list[ImportedPart]
    ignored_columns: list[str]
    warnings: list[Fault]
    catalog_revision: int


def import_file(
    kind: str,
    upload: Upload,
    *,
    user: Any = None,
    dry_run: bool = False,
    at_revision: int | None = None,
    progress: Progress = lambda *_: None,
) -> tuple[ImportReport, list[Write]]:
    """Imports all of a file or, raising every fault in it, none.

    A `user` needs the permissions for what the file does. `at_revision` refuses if the catalog has moved on since a
    preview.
    """
    if user and not any(may(user, action, model) for action in ("add", "change") for model in models_of(kind)):
        require(user, "change", models_of(kind)[0])
    has_table, make_plan = _reader(kind)
    sheet = read_sheet(upload, has_table, kind)
    with reading() if dry_run else editing(user, Change.Via.IMPORT, shorten(upload.name, 200)):
        if at_revision is not None and revision()[0] != at_revision:
            raise Stale.of(None, "stale", Text("The catalog has changed since the preview. Check it again."))
        plan = make_plan(sheet, upload, partial(progress, "Checking")) if sheet.rows else ChangeSet()
        if plan.faults:
            raise Refusal(sorted(plan.faults, key=lambda fault: fault.line or 0))
        for action, model in {("change" if write.pk else "add", write.model) for write in plan.writes} if user else ():
            require(user, action, model)
        if not dry_run:
            _write(plan, partial(progress, "Writing"))
        seen = revision()[0]
    counts: Counter[str] = Counter(part.status for part in plan.parts)
    totals = counts["created"], counts["updated"], counts["unchanged"]
    at = seen if dry_run else revision()[0]
    return ImportReport(kind, dry_run, *totals, plan.parts, plan.ignored_columns, plan.warnings, at), plan.writes


def _reader(kind: str) -> tuple[Callable[[Sheet], bool], Callable[..., ChangeSet]]:
    if kind == "attenuation":
        return layouts.has_table, attenuation.plan
    if kind == "touchstone":
        return lambda sheet: measurements.VOCABULARY.header_position(sheet) is not None, measurements.plan
    return partial(parts.has_table, FAMILIES[kind]), partial(parts.plan, FAMILIES[kind])


def _write(plan: ChangeSet, progress: Callable[[int, int], None]) -> None:
    Measurement.objects.bulk_create(plan.measurements, ignore_conflicts=True, batch_size=10)
    alike = defaultdict(list)
    for write in plan.writes:
        lists = [name for name in write.model.lists if (name in write.previous if write.pk else write.document[name])]
        alike[write.model, tuple(lists)].append((write.pk, write.document))
    done = 0
    for (model, names), entries in alike.items():
        for chunk in documents.chunks(entries):
            progress(done, len(plan.writes))
            done += len(documents.write(model, chunk, names))
