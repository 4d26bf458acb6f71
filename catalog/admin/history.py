"""The history in the admin: who changed what, with a way back."""

from typing import Any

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


def describe(model: type[Entry], old: documents.Document, new: documents.Document) -> list[tuple[str, str, str]]:
    """The label, old value and new value of each field in `old`. Of a list, only the rows that differ."""

    def shown(name: str, value: Any, other: Any) -> str:
        if name == "fits":
            return ", ".join(value or []) or "–"
        if isinstance(value, list):
            return (
                "; ".join(" / ".join(map(figure, _cells(name, row))) for row in value if row not in (other or []))
                or "–"
            )
        if name == "touchstone" and value:
            return str(Measurement.objects.filter(pk=value).values_list("file_name", flat=True).first())
        return str(_("Yes") if value else _("No")) if isinstance(value, bool) else figure(value)

    return [
        (documents.label_of(model, name), shown(name, value, new.get(name)), shown(name, new.get(name), value))
        for name, value in old.items()
    ]


def _cells(name: str, row: documents.Document) -> list[object]:
    return [row.get(column) for column in documents.fields_of(documents.LISTS[name])]


def _rows(change: Change) -> list[tuple[str, str, str]]:
    differences = versions.differences(change)
    old = {item["field"]: item["old"] for item in differences}
    new = {item["field"]: item["new"] for item in differences}
    return describe(FAMILIES[change.family], old, new)


@admin.register(Change)
class ChangeAdmin(admin.ModelAdmin):
    """Whoever may see a family may see its history. Going back needs the permission for what it does."""

    list_display = ["at", "slug", "family", "action", "user", "via", "what", "way_back"]
    list_filter = ["action", "family", "via"]
    search_fields = ["slug", "user", "comment"]
    actions = None

    def families(self, request: HttpRequest) -> list[str]:
        return [
            family
            for family, model in FAMILIES.items()
            if request.user.has_perm("catalog.view_change")
            or self.admin_site.get_model_admin(model).has_view_permission(request)
        ]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Change]:
        return super().get_queryset(request).filter(family__in=self.families(request))

    def has_view_permission(self, request: HttpRequest, obj: Change | None = None) -> bool:
        return bool(self.families(request))

    def has_add_permission(self, request: HttpRequest, obj: Change | None = None) -> bool:
        return False

    has_change_permission = has_delete_permission = has_add_permission

    @admin.display(description=_("what"))
    def what(self, change: Change) -> str:
        if change.action != Change.Action.UPDATED:
            return change.comment
        rows = ((label, shorten(old), shorten(new)) for label, old, new in _rows(change))
        return format_html_join("", "<div>{}: {} → {}</div>", rows)

    @admin.display(description=_("undo"))
    def way_back(self, change: Change) -> str:
        label = _("Restore") if change.action == Change.Action.DELETED else _("Revert")
        return format_html('<a href="{}">{}</a>', reverse("admin:catalog_change_change", args=[change.pk]), label)

    def change_view(self, request: HttpRequest, object_id: str, *args: Any, **kwargs: Any) -> HttpResponse:
        """Shows a change, and undoes it on POST."""
        if (change := self.get_object(request, object_id)) is None:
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
        context |= self.admin_site.each_context(request) | {"rows": _rows(change)}
        return TemplateResponse(request, "admin/catalog/change_detail.html", context)
