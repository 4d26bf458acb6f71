"""The history in the admin: who changed what, and a page to undo each change."""

from typing import Any, NamedTuple

from django.contrib import admin, messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.urls import reverse
from django.utils.html import format_html, format_html_join
from django.utils.translation import gettext_lazy as _

from catalog import documents
from catalog.history import versions
from catalog.models import FAMILIES, Change, Entry, Measurement
from feedline.faults import Conflict
from feedline.i18n.template_filters import figure
from feedline.i18n.text import shorten
from feedline.i18n.translation import placed


class FieldComparison(NamedTuple):
    """One field's old and new value, as a page shows them."""

    label: str
    old: str
    new: str


def compare_fields(model: type[Entry], old: documents.Document, new: documents.Document) -> list[FieldComparison]:
    """Compares each field that `old` has."""
    comparisons = []
    for name, old_value in old.items():
        new_value = new.get(name)
        old_text = _format_value(name, old_value, other=new_value)
        new_text = _format_value(name, new_value, other=old_value)
        comparisons.append(FieldComparison(documents.field_label(model, name), old_text, new_text))
    return comparisons


def _format_value(name: str, value: Any, other: Any) -> str:
    """A field's value as text. Of points or bands, only the rows that `other` lacks."""
    if name == "fits":
        return ", ".join(value or []) or "–"
    if isinstance(value, list):
        return _format_differing_rows(name, value, other or [])
    if name == "touchstone" and value:
        return str(Measurement.objects.filter(pk=value).values_list("file_name", flat=True).first())
    if isinstance(value, bool):
        return str(_("Yes") if value else _("No"))
    return figure(value)


def _format_differing_rows(name: str, rows: list[documents.Document], other_rows: list[documents.Document]) -> str:
    texts = []
    for row in rows:
        if row in other_rows:
            continue
        cells = [figure(row.get(column)) for column in documents.document_fields(documents.LISTS[name])]
        texts.append(" / ".join(cells))
    return "; ".join(texts) or "–"


def _compare_change(change: Change) -> list[FieldComparison]:
    differences = versions.differences(change)
    old = {item["field"]: item["old"] for item in differences}
    new = {item["field"]: item["new"] for item in differences}
    return compare_fields(FAMILIES[change.family], old, new)


@admin.register(Change)
class ChangeAdmin(admin.ModelAdmin):
    """Whoever may see a family may see its history. Undoing needs the permission for the edit that it makes."""

    list_display = ["at", "slug", "family", "action", "user", "via", "what", "way_back"]
    list_filter = ["action", "family", "via"]
    search_fields = ["slug", "user", "comment"]
    actions = None

    def visible_families(self, request: HttpRequest) -> list[str]:
        if request.user.has_perm("catalog.view_change"):
            return list(FAMILIES)
        admins = {family: self.admin_site.get_model_admin(model) for family, model in FAMILIES.items()}
        return [family for family, family_admin in admins.items() if family_admin.has_view_permission(request)]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Change]:
        return super().get_queryset(request).filter(family__in=self.visible_families(request))

    def has_view_permission(self, request: HttpRequest, obj: Change | None = None) -> bool:
        return bool(self.visible_families(request))

    def has_add_permission(self, request: HttpRequest, obj: Change | None = None) -> bool:
        return False

    has_change_permission = has_delete_permission = has_add_permission

    @admin.display(description=_("what"))
    def what(self, change: Change) -> str:
        if change.action != Change.Action.UPDATED:
            return change.comment
        rows = ((label, shorten(old), shorten(new)) for label, old, new in _compare_change(change))
        return format_html_join("", "<div>{}: {} → {}</div>", rows)

    @admin.display(description=_("undo"))
    def way_back(self, change: Change) -> str:
        label = _("Restore") if change.action == Change.Action.DELETED else _("Revert")
        return format_html('<a href="{}">{}</a>', reverse("admin:catalog_change_change", args=[change.pk]), label)

    def change_view(self, request: HttpRequest, object_id: str, *args: Any, **kwargs: Any) -> HttpResponse:
        """Shows a change, and undoes it on POST."""
        change = self.get_object(request, object_id)
        if change is None:
            return super().change_view(request, object_id)
        context = {"title": f"{change.slug}: {change.get_action_display()}", "opts": self.opts, "change": change}
        if request.method == "POST":
            try:
                versions.revert(change, request.user, Change.Via.ADMIN)
            except Conflict as conflict:
                messages.error(request, " ".join(map(placed, conflict.faults)))
            else:
                messages.success(request, _("The change was undone."))
                return redirect("admin:catalog_change_changelist")
        context |= self.admin_site.each_context(request) | {"rows": _compare_change(change)}
        return TemplateResponse(request, "admin/catalog/change_detail.html", context)
