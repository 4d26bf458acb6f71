"""The import and export routes of a family's list."""

from copy import copy
from typing import Any

from django.contrib import admin
from django.contrib.admin.options import IncorrectLookupParameters
from django.contrib.admin.views.main import PAGE_VAR
from django.core.exceptions import BadRequest, PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.urls import path
from django.utils.translation import gettext as _

from catalog.admin.import_page import ImportForm, confirm_or_preview
from catalog.exchange.exporter import export
from catalog.models import LINES, MEASURED
from feedline.faults import Refusal
from feedline.http.downloads import download
from feedline.spreadsheets.writing import CONTENT_TYPES

FAULTS_SHOWN = 1000


class ExchangeAdmin(admin.ModelAdmin):
    change_list_template = "admin/catalog/entry_list.html"

    def kinds(self) -> dict[str, Any]:
        """The kinds of file that this family imports and exports, with their labels."""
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
        unpaged.GET.pop(PAGE_VAR, None)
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
                if confirm_or_preview(request, form, context):
                    return redirect(f"admin:catalog_{self.opts.model_name}_changelist")
            except Refusal as refusal:
                context |= {"faults": refusal.faults[:FAULTS_SHOWN], "fault_count": len(refusal.faults)}
        return TemplateResponse(request, "admin/catalog/import.html", context)
