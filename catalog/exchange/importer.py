"""The one importer behind the admin, the API and `import_parts`."""

from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from catalog import documents
from catalog.editing import editing, reading
from catalog.exchange import measurements, parts, verbatim
from catalog.exchange.changeset import ChangeSet, ImportedPart
from catalog.exchange.exporter import models_for_kind
from catalog.exchange.part_table import PartTable
from catalog.exchange.points import changes as point_changes
from catalog.exchange.points.kinds import POINT_KINDS
from catalog.exchange.points.series import read_points
from catalog.exchange.points.table import PointTable
from catalog.history.revisions import revision
from catalog.models import FAMILIES, Change, Measurement
from feedline.accounts.permissions import may, require
from feedline.faults import Fault, Refusal, Stale
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets import causes
from feedline.spreadsheets.cells.sheet import Sheet
from feedline.spreadsheets.reading.kind import TableKind
from feedline.spreadsheets.reading.sheets import open_sheet
from feedline.spreadsheets.reading.values import ColumnRead
from feedline.spreadsheets.upload import Upload

KINDS = [*FAMILIES, *POINT_KINDS, "touchstone"]  # In the order in which a whole catalog is imported.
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
    columns: list[ColumnRead]


def build_table_kind(kind: str, upload: Upload, sheet: Sheet) -> TableKind:
    if kind in POINT_KINDS:
        return PointTable(POINT_KINDS[kind])
    if kind == "touchstone":
        return measurements.build_table(sheet, upload)
    return PartTable(FAMILIES[kind], sheet, upload)


def open_upload(kind: str, upload: Upload) -> Sheet:
    return open_sheet(upload, partial(build_table_kind, kind, upload), kind)


def import_file(
    kind: str,
    upload: Upload,
    *,
    user: Any = None,
    dry_run: bool = False,
    at_revision: int | None = None,
    progress: Progress = lambda *_: None,
    sheet: Sheet | None = None,
) -> tuple[ImportReport, ChangeSet]:
    """Imports all of a file or, raising every cause against it, none.

    A `user` needs the permissions for what the file does. `at_revision` refuses if the catalog has moved on since a
    preview. `sheet` saves reading the file again.
    """
    if user and not any(may(user, action, model) for action in ("add", "change") for model in models_for_kind(kind)):
        require(user, "change", models_for_kind(kind)[0])
    if upload.part and kind not in POINT_KINDS:
        raise Refusal.of("part", "invalid", Text("Only a table of attenuation or power is for one part."))
    sheet = sheet or open_upload(kind, upload)
    with reading() if dry_run else editing(user, Change.Via.IMPORT, shorten(upload.name, 200)):
        if at_revision is not None and revision().change_id != at_revision:
            raise Stale.of(None, "stale", Text("The catalog has changed since the preview. Check it again."))
        changes = _changes(kind, sheet, upload, partial(progress, "Checking"))
        needed = {("change" if write.pk else "add", write.model) for write in changes.writes}
        for action, model in needed if user else ():
            require(user, action, model)
        if not dry_run:
            _write(changes, partial(progress, "Writing"))
        seen = revision().change_id
    counts: Counter[str] = Counter(part.status for part in changes.parts)
    report = ImportReport(
        kind=kind,
        dry_run=dry_run,
        created=counts["created"],
        updated=counts["updated"],
        unchanged=counts["unchanged"],
        parts=changes.parts,
        ignored_columns=changes.ignored_columns,
        warnings=causes.merged(changes.warnings),
        catalog_revision=seen if dry_run else revision().change_id,
        columns=changes.columns,
    )
    return report, changes


def _changes(kind: str, sheet: Sheet, upload: Upload, progress: Callable[[int, int], None]) -> ChangeSet:
    if not sheet.rows:
        return ChangeSet()
    if kind in POINT_KINDS:
        table = PointTable(POINT_KINDS[kind])
        changes = point_changes.plan(table, read_points(table, sheet, upload), progress)
    elif kind == "touchstone":
        changes = measurements.plan(measurements.build_table(sheet, upload).read(), progress)
    else:
        changes = parts.plan_sheet(FAMILIES[kind], sheet, upload, progress)
    # Whatever a database held imports again. The typing-error warnings then say the same.
    only_implausible = {fault.code for fault in changes.faults} == {"implausible"}
    if changes.faults and not (only_implausible and verbatim.is_export(upload.content)):
        raise causes.refusal(changes.faults, changes.ignored_columns)
    return changes


def _write(changes: ChangeSet, progress: Callable[[int, int], None]) -> None:
    Measurement.objects.bulk_create(changes.measurements, ignore_conflicts=True, batch_size=10)
    alike = defaultdict(list)
    for write in changes.writes:
        lists = [name for name in write.model.lists if (name in write.previous if write.pk else write.document[name])]
        alike[write.model, tuple(lists)].append((write.pk, write.document))
    done = 0
    for (model, names), entries in alike.items():
        for chunk in documents.chunks(entries):
            progress(done, len(changes.writes))
            done += len(documents.write(model, chunk, names))
