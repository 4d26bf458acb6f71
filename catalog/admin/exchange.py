"""Import, with a preview, and export, from a family's list."""

import hashlib
from copy import copy
from datetime import timedelta
from typing import Any

from django import forms
from django.contrib import admin, messages
from django.contrib.admin.options import IncorrectLookupParameters
from django.core.exceptions import BadRequest, PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.urls import path
from django.utils import timezone
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog import documents
from catalog.admin.history import describe
from catalog.exchange.changeset import READINGS_KEPT, ChangeSet
from catalog.exchange.exporter import export, models_of
from catalog.exchange.importer import header_reader, import_file, sheet_of
from catalog.exchange.point_kinds import POINT_KINDS
from catalog.models import LINES, MEASURED, PendingImport
from feedline.faults import Refusal, Stale
from feedline.http.downloads import download
from feedline.i18n.template_filters import figure
from feedline.i18n.text import shorten
from feedline.i18n.translation import say
from feedline.spreadsheets.forms import UploadForm
from feedline.spreadsheets.outline import outline
from feedline.spreadsheets.sheet import Upload
from feedline.spreadsheets.writing import CONTENT_TYPES

PREVIEW_KEPT = timedelta(hours=12)
PREVIEW_ROWS = 300


class ImportForm(UploadForm):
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
        return hashlib.sha256(ascii((self.cleaned_data["kind"], self.options())).encode()).hexdigest()


class ExchangeAdmin(admin.ModelAdmin):
    change_list_template = "admin/catalog/entry_list.html"

    def kinds(self) -> dict[str, Any]:
        kinds = {self.model.family: self.opts.verbose_name_plural}
        if self.model in LINES:
            kinds["attenuation"] = _("attenuation points")
            kinds["power"] = _("power ratings")
        if self.model in MEASURED:
            kinds["touchstone"] = _("measurements")
        return kinds

    def get_urls(self) -> list[Any]:
        prefix = f"catalog_{self.opts.model_name}"
        return [
            path("import/", self.admin_site.admin_view(self.import_view), name=f"{prefix}_import"),
            path(
                "<str:kind>.<str:file_format>/export/",
                self.admin_site.admin_view(self.export_view),
                name=f"{prefix}_export",
            ),
            *super().get_urls(),
        ]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        context = {"kinds": self.kinds(), "formats": CONTENT_TYPES, "may_import": self.may_import(request)}
        return super().changelist_view(request, context | {"family": self.model.family})

    def may_import(self, request: HttpRequest) -> bool:
        return self.has_add_permission(request) or self.has_change_permission(request)

    def export_view(self, request: HttpRequest, kind: str, file_format: str) -> HttpResponse:
        """Exports what the list shows under the same query."""
        if not self.has_view_permission(request):
            raise PermissionDenied
        if kind not in self.kinds() or file_format not in CONTENT_TYPES:
            raise BadRequest("no such export")
        unpaged: Any = copy(request)
        unpaged.GET = request.GET.copy()
        unpaged.GET.pop("p", None)
        try:
            selection = self.get_changelist_instance(unpaged).queryset
        except IncorrectLookupParameters:
            raise BadRequest("no such filter") from None
        return download(export(kind, file_format, [selection]), f"{kind}.{file_format}", CONTENT_TYPES[file_format])

    def import_view(self, request: HttpRequest) -> HttpResponse:
        if not self.may_import(request):
            raise PermissionDenied
        form = ImportForm(self.kinds(), request.POST or None, request.FILES or None)
        context = self.admin_site.each_context(request) | {"title": _("Import"), "opts": self.opts, "form": form}
        if form.is_valid():
            try:
                if confirmed := self._import(request, form, context):
                    return confirmed
            except Refusal as refusal:
                context |= {"faults": refusal.faults[:1000], "fault_count": len(refusal.faults)}
        return TemplateResponse(request, "admin/catalog/import.html", context)

    def _import(self, request: Any, form: ImportForm, context: dict[str, Any]) -> HttpResponse | None:
        """Confirms a preview, or adds a preview to `context`. A refused file is kept too, for the user to explain."""
        data, kind = form.cleaned_data, form.cleaned_data["kind"]
        pending = None if data["file"] else PendingImport.objects.filter(pk=data["pending"], user=request.user).first()
        if not pending and not data["file"]:
            raise Refusal.of(None, "expired", _("This preview has expired. Choose the file again."))
        upload = Upload(pending.file_name, bytes(pending.content), **form.options()) if pending else form.upload()
        # Only what was previewed is written: a choice that has changed since gives a new preview.
        if pending and "preview" not in request.POST and data["previewed"] == form.fingerprint():
            try:
                report, _changes = import_file(kind, upload, user=request.user, at_revision=data["revision"])
            except Stale as stale:
                messages.warning(request, say(stale.faults[0].message))
            else:
                pending.delete()
                messages.success(
                    request,
                    _("Imported: %(created)s new, %(updated)s changed, %(unchanged)s unchanged.") % vars(report),
                )
                return redirect(f"admin:catalog_{self.opts.model_name}_changelist")
        try:
            sheet = sheet_of(kind, upload)
        except Refusal as refusal:
            if pending or refusal.faults[0].code in ("encoding", "ambiguous"):  # An option settles these.
                context |= _kept(request, upload, pending)
            raise
        context |= _kept(request, upload, pending)
        reader = header_reader(kind, upload, sheet)
        context["columns"] = form.column_rows(outline(sheet, upload, reader), reader.meanings())
        report, changes = import_file(kind, upload, user=request.user, dry_run=True, sheet=sheet)
        context["hidden"] |= {"revision": str(report.catalog_revision), "previewed": form.fingerprint()}
        context |= _readings(kind, changes) | {
            "report": report,
            "rows": [(w, describe(w.model, w.previous, w.document)) for w in changes.writes[:PREVIEW_ROWS]],
            "unlisted": max(len(changes.writes) - PREVIEW_ROWS, 0),
        }
        return None


def _kept(request: Any, upload: Upload, pending: PendingImport | None) -> dict[str, Any]:
    if not pending:
        PendingImport.objects.filter(created_at__lt=timezone.now() - PREVIEW_KEPT).delete()
        pending = PendingImport.objects.create(user=request.user, file_name=upload.name, content=upload.content)
    return {"pending": pending, "hidden": {"pending": pending.pk}}


def _readings(kind: str, changes: ChangeSet) -> dict[str, Any]:
    """The values in the catalog's own units, under its own labels."""
    fields = documents.fields_of(documents.LISTS[kind] if kind in POINT_KINDS else models_of(kind)[0])
    names = dict.fromkeys(name for _line, values in changes.readings for name in values)
    labels = {"part": _("Part")} | {name: capfirst(str(field.verbose_name)) for name, field in fields.items()}

    def shown(value: object) -> str:
        if isinstance(value, list):
            return ", ".join(value) if all(isinstance(item, str) for item in value) else str(len(value))
        return (_("Yes") if value else _("No")) if isinstance(value, bool) else shorten(figure(value))

    return {
        "reading_labels": [
            labels.get(name) or capfirst(documents.label_of(models_of(kind)[0], name)) for name in names
        ],
        "readings": [
            (line, [shown(values[name]) if name in values else "" for name in names])
            for line, values in sorted(changes.readings, key=lambda reading: reading[0])
        ],
        "more_readings": len(changes.readings) >= READINGS_KEPT,
    }
