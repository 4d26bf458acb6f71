"""Import, with a preview, and export, from a family's list."""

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
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.admin.history import describe
from catalog.exchange.exporter import export
from catalog.exchange.importer import import_file
from catalog.models import COMPONENTS, LINES, PendingImport
from catalog.tables.forms import UploadForm
from catalog.tables.sheet import Upload
from catalog.tables.writing import CONTENT_TYPES
from feedline.downloads import download
from feedline.faults import Refusal, Stale
from feedline.translation import say

PREVIEW_KEPT = timedelta(hours=12)
PREVIEW_ROWS = 300


class ImportForm(UploadForm):
    kind = forms.ChoiceField(label=gettext_lazy("The file holds"))
    pending = forms.UUIDField(required=False, widget=forms.HiddenInput)
    revision = forms.IntegerField(required=False, widget=forms.HiddenInput)
    field_order = ["file", "kind"]

    def __init__(self, kinds: dict[str, Any], data: Any, files: Any) -> None:
        super().__init__(data, files)
        self.fields["kind"].choices = list(kinds.items())  # type: ignore[attr-defined]
        self.fields["file"].required = not (data and data.get("pending"))


class ExchangeAdmin(admin.ModelAdmin):
    change_list_template = "admin/catalog/entry_list.html"

    def kinds(self) -> dict[str, Any]:
        kinds = {self.model.family: self.opts.verbose_name_plural}
        if self.model in LINES:
            kinds["attenuation"] = _("attenuation points")
        if self.model in COMPONENTS:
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
        """Confirms a preview, or adds a preview to `context`."""
        data = form.cleaned_data
        pending = None if data["file"] else PendingImport.objects.filter(pk=data["pending"], user=request.user).first()
        if not pending and not data["file"]:
            raise Refusal.of(None, "expired", _("This preview has expired. Choose the file again."))
        upload = Upload(pending.file_name, bytes(pending.content), **form.options()) if pending else form.upload()
        if pending:
            try:
                report, _writes = import_file(data["kind"], upload, user=request.user, at_revision=data["revision"])
            except Stale as stale:
                messages.warning(request, say(stale.faults[0].message))
            else:
                pending.delete()
                messages.success(
                    request,
                    _("Imported: %(created)s new, %(updated)s changed, %(unchanged)s unchanged.") % vars(report),
                )
                return redirect(f"admin:catalog_{self.opts.model_name}_changelist")
        report, writes = import_file(data["kind"], upload, user=request.user, dry_run=True)
        if not pending:
            PendingImport.objects.filter(created_at__lt=timezone.now() - PREVIEW_KEPT).delete()
            pending = PendingImport.objects.create(user=request.user, file_name=upload.name, content=upload.content)
        context |= {
            "report": report,
            "pending": pending,
            "hidden": form.options()
            | {"kind": data["kind"], "pending": pending.pk, "revision": str(report.catalog_revision)},
            "rows": [(write, describe(write.model, write.previous, write.document)) for write in writes[:PREVIEW_ROWS]],
            "unlisted": max(len(writes) - PREVIEW_ROWS, 0),
        }
        return None
