"""The admin that all families share."""

from collections.abc import Sequence
from typing import Any, ClassVar

from django.contrib import admin, messages
from django.contrib.admin.views.main import ERROR_FLAG, PAGE_VAR
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from catalog import documents
from catalog.admin.deletion import DeletionAdmin, transaction_for
from catalog.admin.exchange import ExchangeAdmin
from catalog.admin.forms import CatalogForm, EntryForm, ListFormSet, SlugListInput
from catalog.admin.numbers import NumberInputs
from catalog.models import Entry
from catalog.models.fields import SlugListField
from catalog.validation import warnings
from feedline.accounts.permissions import may
from feedline.i18n.translation import say
from feedline.rf.bounds import FREQUENCY_GHZ
from feedline.spreadsheets.notation.numbers import read_number
from feedline.spreadsheets.notation.units import UNITS, Unreadable

WARNINGS_SHOWN = 20
Fieldsets = list[tuple[Any, Any]]


class FrequencyFilter(admin.SimpleListFilter):
    """A text box for a frequency. Its template shows `other_parameters` as hidden inputs, and `error`."""

    title = _("Suitable at this frequency (GHz)")
    parameter_name = "frequency_ghz"
    template = "admin/catalog/frequency_filter.html"

    def has_output(self) -> bool:
        return True

    def lookups(self, request: HttpRequest, model_admin: admin.ModelAdmin) -> list[tuple[str, str]]:
        dropped = (self.parameter_name, PAGE_VAR, ERROR_FLAG)
        self.other_parameters = [(name, value) for name, value in request.GET.items() if name not in dropped]
        return []

    def queryset(self, request: HttpRequest, parts: QuerySet) -> QuerySet:
        self.error = ""
        if not self.value():
            return parts
        try:
            frequency = read_number(self.value(), UNITS["_ghz"], "ghz")
        except Unreadable as error:
            self.error = error.args[0]
            return parts.none()
        lowest_ghz, _highest_ghz = FREQUENCY_GHZ
        if frequency < lowest_ghz:
            return parts.none()
        return parts.filter(parts.model.suitable_at(frequency))


class ListInline(NumberInputs, admin.TabularInline):
    """Points and bands belong to their line, so the line's permissions govern them, as in the API."""

    form = CatalogForm
    formset = ListFormSet
    extra = 1

    def get_fields(self, request: HttpRequest, obj: Entry | None = None) -> tuple[str, ...]:
        return tuple(documents.document_fields(self.model))

    def get_max_num(self, request: HttpRequest, obj: Entry | None = None, **kwargs: Any) -> int:
        return self.model.most_rows

    def get_formset(self, request: HttpRequest, obj: Entry | None = None, **kwargs: Any) -> Any:
        return super().get_formset(request, obj, validate_max=True, **kwargs)

    def has_change_permission(self, request: HttpRequest, obj: Entry | None = None) -> bool:
        return may(request.user, "change" if obj else "add", self.parent_model)

    has_add_permission = has_delete_permission = has_change_permission

    def has_view_permission(self, request: HttpRequest, obj: Entry | None = None) -> bool:
        return True


class EntryAdmin(NumberInputs, DeletionAdmin, ExchangeAdmin):
    form = EntryForm
    formfield_overrides = {SlugListField: {"form_class": SlugListInput}}
    change_form_template = "admin/catalog/entry_form.html"
    search_fields: ClassVar[list[str]] = ["slug", "name", "notes"]
    list_display = ["name", "slug"]
    save_on_top = True
    derived: list[str] = []  # Read-only figures that follow from the others.

    def get_inlines(self, request: HttpRequest, obj: Entry | None) -> list[type[admin.options.InlineModelAdmin]]:
        return [type("Inline", (ListInline,), {"model": documents.LISTS[name]}) for name in self.model.lists]

    def get_prepopulated_fields(self, request: HttpRequest, obj: Entry | None = None) -> dict[str, Sequence[str]]:
        if obj or "copy" in request.GET:
            return {}
        return {"slug": ["name"]}

    def get_readonly_fields(self, request: HttpRequest, obj: Entry | None = None) -> list[str]:
        return self.derived

    def get_fieldsets(self, request: HttpRequest, obj: Entry | None = None) -> Fieldsets:
        names = [name for name, field in documents.document_fields(self.model).items() if field.editable]
        identity = [name for name in documents.FIRST if name in names]
        provenance = [name for name in documents.LAST if name in names]
        figures = [name for name in names if name not in identity + provenance]
        if self.is_writable(request, obj):
            identity.append("etag")
        if obj:
            figures += self.derived
        return [
            (None, {"fields": identity}),
            (_("Figures"), {"fields": figures}),
            (_("Provenance"), {"fields": provenance}),
        ]

    def is_writable(self, request: HttpRequest, entry: Entry | None) -> bool:
        """False on the read-only page that a user gets who may only view the entry."""
        return entry is None or self.has_change_permission(request, entry)

    def changeform_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        """The lock is taken before the part is read, so the form's check for staleness holds until the commit."""
        with transaction_for(request):
            return super().changeform_view(request, *args, **kwargs)

    def save_formset(self, request: HttpRequest, form: EntryForm, formset: ListFormSet, change: bool) -> None:
        formset.replace_rows()

    def save_related(self, request: HttpRequest, form: EntryForm, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        for fault in warnings.entry_warnings(form.instance)[:WARNINGS_SHOWN]:
            name, _bracket, _row = str(fault.field).partition("[")  # A list's row is named as in `bands[2].vswr`.
            label = _("measurement") if name == "touchstone" else documents.field_label(self.model, name)
            messages.warning(request, f"{capfirst(label)}: {say(fault.message)}")

    def history_view(self, request: HttpRequest, object_id: str, extra_context: object = None) -> HttpResponse:
        entry = self.get_object(request, object_id)
        query = f"?family={self.model.family}&entry_id={entry.pk}" if entry else ""
        return redirect(reverse("admin:catalog_change_changelist") + query)

    def _copied_document(self, request: HttpRequest) -> documents.Document:
        """The entry that the page `add/?copy=KEY` starts from. Empty for any other request."""
        if request.method != "GET" or "copy" not in request.GET:
            return {}
        original = self.get_object(request, request.GET["copy"])
        if original is None:
            return {}
        return documents.read_one(self.model, original.pk) or {}

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        original = self._copied_document(request)
        if not original:
            return {}
        return original | {"slug": f"{original['slug'][:95]}-copy"}  # A slug has at most 100 characters.

    def get_inline_instances(
        self, request: HttpRequest, obj: Entry | None = None
    ) -> list[admin.options.InlineModelAdmin]:
        inlines = super().get_inline_instances(request, obj)
        original = {} if obj else self._copied_document(request)
        for name, inline in zip(self.model.lists, inlines, strict=True):
            inline.extra += len(original.get(name, []))  # An extra form for each row that is copied.
        return inlines

    def get_formset_kwargs(
        self, request: HttpRequest, obj: Entry, inline: admin.options.InlineModelAdmin, prefix: str
    ) -> dict[str, Any]:
        options = super().get_formset_kwargs(request, obj, inline, prefix)
        if not obj.pk:
            options["initial"] = self._copied_document(request).get(prefix)
        return options
