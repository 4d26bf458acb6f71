"""The admin's import page. An upload is stored and previewed, and a second request confirms it."""

import hashlib
from datetime import timedelta
from typing import Any, NamedTuple

from django import forms
from django.contrib import messages
from django.utils import timezone
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog import documents
from catalog.admin.history import compare_fields
from catalog.exchange.changeset import READINGS_KEPT, ChangeSet
from catalog.exchange.exporter import models_for_kind
from catalog.exchange.importer import build_table_kind, import_file, open_upload
from catalog.exchange.points.kinds import POINT_KINDS
from catalog.models import PendingImport
from feedline.faults import Refusal, Stale
from feedline.i18n.template_filters import figure
from feedline.i18n.text import shorten
from feedline.i18n.translation import say
from feedline.spreadsheets.forms import UploadForm
from feedline.spreadsheets.reading.outline import outline_sheet
from feedline.spreadsheets.upload import Upload

PREVIEW_KEPT = timedelta(hours=12)
PREVIEW_ROWS = 300
SETTLED_BY_AN_OPTION = ("encoding", "ambiguous")  # Codes of faults that the user can mend without a new upload.


class ReadingRow(NamedTuple):
    """The values that were read from one line of the file, as text."""

    line: int
    cells: list[str]


class ImportForm(UploadForm):
    """The hidden fields come from a preview: its stored upload, the catalog's revision, and its `fingerprint`."""

    kind = forms.ChoiceField(label=gettext_lazy("The file holds"))
    part = forms.CharField(
        label=gettext_lazy("Part"),
        required=False,
        max_length=200,
        help_text=gettext_lazy("Only for a table of one line's points that does not name it."),
    )
    pending = forms.UUIDField(required=False, widget=forms.HiddenInput)
    revision = forms.IntegerField(required=False, widget=forms.HiddenInput)
    previewed = forms.CharField(required=False, widget=forms.HiddenInput)
    field_order = ["file", "kind", "part", "unit"]

    def __init__(self, kinds: dict[str, Any], data: Any, files: Any) -> None:
        super().__init__(data, files)
        self.fields["kind"].choices = list(kinds.items())  # type: ignore[attr-defined]
        self.fields["file"].required = not (data and data.get("pending"))
        if not kinds.keys() & POINT_KINDS:
            del self.fields["part"]

    def options(self) -> dict[str, Any]:
        return super().options() | {"part": self.cleaned_data.get("part", "")}

    def fingerprint(self) -> str:
        """A hash of every choice that affects how the file is read."""
        return hashlib.sha256(ascii((self.cleaned_data["kind"], self.options())).encode()).hexdigest()


def confirm_or_preview(request: Any, form: ImportForm, context: dict[str, Any]) -> bool:
    """Imports a file that was previewed and returns True, or adds a preview to `context` and returns False.

    On a `Refusal`, `context` keeps what was added until then, so that the user can correct the choices and try again.
    """
    if form.cleaned_data["file"]:
        _preview(request, form, form.upload(), None, context)
        return False
    pending = PendingImport.objects.filter(pk=form.cleaned_data["pending"], user=request.user).first()
    if pending is None:
        raise Refusal.of(None, "expired", _("This preview has expired. Choose the file again."))
    upload = Upload(pending.file_name, bytes(pending.content), **form.options())
    # Only what was previewed is written: a choice that has changed since gives a new preview.
    if "preview" not in request.POST and form.cleaned_data["previewed"] == form.fingerprint():
        try:
            _confirm(request, form, upload, pending)
            return True
        except Stale as stale:
            messages.warning(request, say(stale.faults[0].message))
    _preview(request, form, upload, pending, context)
    return False


def _confirm(request: Any, form: ImportForm, upload: Upload, pending: PendingImport) -> None:
    """Raises `Stale` if the catalog has changed since the preview."""
    data = form.cleaned_data
    report, _changes = import_file(data["kind"], upload, user=request.user, at_revision=data["revision"])
    pending.delete()
    message = _("Imported: %(created)s new, %(updated)s changed, %(unchanged)s unchanged.")
    messages.success(request, message % vars(report))


def _preview(
    request: Any, form: ImportForm, upload: Upload, pending: PendingImport | None, context: dict[str, Any]
) -> None:
    kind = form.cleaned_data["kind"]
    try:
        sheet = open_upload(kind, upload)
    except Refusal as refusal:
        if pending or refusal.faults[0].code in SETTLED_BY_AN_OPTION:
            context |= _keep_upload(request, upload, pending)
        raise
    context |= _keep_upload(request, upload, pending)
    table_kind = build_table_kind(kind, upload, sheet)
    try:
        report, changes = import_file(kind, upload, user=request.user, dry_run=True, sheet=sheet)
    except Refusal:
        context |= form.show_outline(outline_sheet(sheet, upload, table_kind, read=None))
        raise
    context |= form.show_outline(outline_sheet(sheet, upload, table_kind, report.columns))
    listed = changes.writes[:PREVIEW_ROWS]
    context["hidden"] |= {"revision": str(report.catalog_revision), "previewed": form.fingerprint()}
    context["report"] = report
    context["rows"] = [(write, compare_fields(write.model, write.previous, write.document)) for write in listed]
    context["unlisted"] = len(changes.writes) - len(listed)
    context |= _readings_table(kind, changes)


def _keep_upload(request: Any, upload: Upload, pending: PendingImport | None) -> dict[str, Any]:
    """Stores the upload unless it is stored already, and returns the context by which the page refers to it."""
    if pending is None:
        PendingImport.objects.filter(created_at__lt=timezone.now() - PREVIEW_KEPT).delete()
        pending = PendingImport.objects.create(user=request.user, file_name=upload.name, content=upload.content)
    return {"pending": pending, "hidden": {"pending": pending.pk}}


def _readings_table(kind: str, changes: ChangeSet) -> dict[str, Any]:
    """The context for the table of values as they were read, in the catalog's units and under its labels."""
    names = dict.fromkeys(name for _line, values in changes.readings for name in values)
    rows = []
    for line, values in changes.readings:
        cells = [_format_reading(values[name]) if name in values else "" for name in names]
        rows.append(ReadingRow(line, cells))
    return {
        "reading_labels": [_column_label(kind, name) for name in names],
        "readings": sorted(rows, key=lambda row: row.line),
        "more_readings": len(changes.readings) >= READINGS_KEPT,
    }


def _column_label(kind: str, name: str) -> str:
    if name == "part":
        return _("Part")
    if kind in POINT_KINDS:
        point_fields = documents.document_fields(documents.LISTS[kind])
        if name in point_fields:
            return capfirst(str(point_fields[name].verbose_name))
    return capfirst(documents.field_label(models_for_kind(kind)[0], name))


def _format_reading(value: object) -> str:
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    if not isinstance(value, list):
        return shorten(figure(value))
    if all(isinstance(item, str) for item in value):
        return ", ".join(value)
    return str(len(value))  # Points and bands are only counted.
