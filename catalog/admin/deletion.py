"""Deleting in the admin: one entry, or any number of selected ones."""

import re
from collections.abc import Iterable
from contextlib import AbstractContextManager
from typing import Any

from django.contrib import admin, messages
from django.contrib.admin.helpers import ACTION_CHECKBOX_NAME
from django.contrib.admin.utils import model_ngettext
from django.core.exceptions import BadRequest
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog import documents
from catalog.editing import editing, reading
from catalog.models import Change, Entry
from catalog.validation import writes

NAMES_SHOWN = 100


def transaction_for(request: HttpRequest) -> AbstractContextManager[object]:
    """An edit for a POST, and a consistent read for any other request."""
    if request.method == "POST":
        return editing(request.user, Change.Via.ADMIN)
    return reading()


def _names(entries: list[Entry]) -> list[str]:
    names = [f"{capfirst(entry._meta.verbose_name)}: {entry} ({entry.slug})" for entry in entries[:NAMES_SHOWN]]
    unlisted = len(entries) - len(names)
    if unlisted:
        names.append(_("And %(unlisted)s more.") % {"unlisted": unlisted})
    return names


class DeletionAdmin(admin.ModelAdmin):
    actions = ["delete_selected"]

    def delete_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        with transaction_for(request):
            return super().delete_view(request, *args, **kwargs)

    def response_action(self, request: HttpRequest, queryset: QuerySet) -> HttpResponse | None:
        if not all(re.fullmatch("[0-9]{1,18}", key) for key in request.POST.getlist(ACTION_CHECKBOX_NAME)):
            raise BadRequest("a selected key is not a number")
        return super().response_action(request, queryset)

    def get_deleted_objects(
        self, objs: Iterable[Entry], request: HttpRequest
    ) -> tuple[list[str], dict[str, int], set[str], list[str]]:
        """What the confirmation page lists. A line's points are deleted with it, and need no permission or mention."""
        entries = list(objs)
        counts = {str(self.opts.verbose_name_plural): len(entries)}
        missing_permissions: set[str] = set()
        protected = writes.referring_entries(self.model, {entry.slug for entry in entries})
        return _names(entries), counts, missing_permissions, _names(protected)

    @admin.action(permissions=["delete"], description=gettext_lazy("Delete selected %(verbose_name_plural)s"))
    def delete_selected(self, request: HttpRequest, selection: QuerySet) -> HttpResponse | None:
        """Django's own confirmation posts a field for each entry, and so fails past the limit on fields.

        This one posts all their keys in one field. An entry that joined the list since it was shown is not deleted.
        """
        confirmed = bool(request.POST.get("post"))
        transaction = transaction_for(request) if confirmed else reading()
        with transaction:
            entries = list(selection)
            if "keys" in request.POST:
                shown = set(request.POST["keys"].split())
                entries = [entry for entry in entries if str(entry.pk) in shown]
            names, counts, _missing_permissions, protected = self.get_deleted_objects(entries, request)
            if confirmed and not protected:
                self._delete(request, entries)
                return None
        context = self.admin_site.each_context(request) | {
            "title": _("Delete multiple objects"),
            "opts": self.opts,
            "objects_name": model_ngettext(self.opts, len(entries)),
            "names": names,
            "model_count": counts.items(),
            "protected": protected,
            "keys": " ".join(str(entry.pk) for entry in entries),
            "media": self.media,
        }
        return TemplateResponse(request, "admin/catalog/delete_selected.html", context)

    def _delete(self, request: HttpRequest, entries: list[Entry]) -> None:
        for chunk in documents.chunks(entry.pk for entry in entries):
            selection = self.model.objects.filter(pk__in=chunk)
            self.log_deletions(request, selection)
            selection.delete()
        values = {"count": len(entries), "items": model_ngettext(self.opts, len(entries))}
        self.message_user(request, _("Successfully deleted %(count)d %(items)s.") % values, messages.SUCCESS)
