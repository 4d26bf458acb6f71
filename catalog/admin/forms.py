"""The admin's forms. They ask `catalog.validation.rules`, as the API and the importer do."""

from typing import Any

from django import forms
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from catalog import documents
from catalog.models import Entry, Measurement
from catalog.models.fields import split_slugs
from catalog.models.quantities import bounds_of
from catalog.serializers import MOST_FITS
from catalog.touchstone.measurements import measure
from catalog.validation import plausibility, rules
from feedline.faults import Refusal
from feedline.i18n.translation import placed, say

STALE = _(
    "Nothing was saved: somebody changed this part after you opened it. What you typed is still below. "
    '<a href="{url}" target="_blank">Open the current version</a> and make your change there.'
)


class SlugListInput(forms.CharField):
    """A list of slugs as one line of text."""

    widget = forms.TextInput(attrs={"class": "vLargeTextField"})

    def __init__(self, encoder: None = None, decoder: None = None, **options: Any) -> None:
        super().__init__(**options | {"show_hidden_initial": False})

    def prepare_value(self, value: list[str] | str | None) -> str | None:
        return ", ".join(value) if isinstance(value, list) else value

    def clean(self, value: str | None) -> list[str]:
        if len(slugs := split_slugs(super().clean(value))) > MOST_FITS:
            raise forms.ValidationError(_("Give at most %(limit)s."), "max_length", {"limit": MOST_FITS})
        return slugs

    def has_changed(self, initial: list[str] | None, data: str | None) -> bool:
        return split_slugs(data or "") != (initial or [])


class RuledForm(forms.ModelForm):
    """The rules are applied to what was typed in the whole page, not by the model to what is stored."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        """A number is held to its bounds first. Django does that last, after the rules and derived figures used it."""
        super().__init__(*args, **kwargs)
        for name, column in documents.fields_of(type(self.instance)).items():
            if name in self.fields and bounds_of(column):
                self.fields[name].validators = list(column.validators)

    def full_clean(self) -> None:
        self.instance.form_applies_rules = True
        super().full_clean()


class EntryForm(RuledForm):
    etag = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            self.initial["etag"] = documents.etag_of(type(self.instance), self.instance.pk)

    def current_url(self) -> str:
        return reverse(f"admin:catalog_{self.instance._meta.model_name}_change", args=[self.instance.pk])

    def typed_entry(self) -> documents.Document:
        """The fields that passed their own checks, as in a document."""
        return {name: value.slug if isinstance(value, Entry) else value for name, value in self.cleaned_data.items()}

    def clean(self) -> dict[str, Any]:
        model, pk, data = type(self.instance), self.instance.pk, self.cleaned_data
        if pk and data.get("etag") and data["etag"] != self.initial["etag"]:
            self.add_error(None, format_html(str(STALE), url=self.current_url()))
        if data.get("notes"):
            data["notes"] = data["notes"].replace("\r\n", "\n").replace("\r", "\n")
        entry = self.typed_entry()
        checker = rules.Rules(model)
        faults = list(checker.check(entry, documents.read_one(model, pk) if pk else None))
        for fault in [*faults, *(checker.check_slug(entry["slug"], pk) if "slug" in entry else ())]:
            self.add_error(fault.field, say(fault.message))
        return data


class MeasuredForm(EntryForm):
    touchstone_file = forms.FileField(
        label=_("Touchstone file"),
        required=False,
        help_text=_("A filter takes a 2-port. A circulator takes a 3-port, or a 2-port measured as an isolator."),
    )
    remove_touchstone = forms.BooleanField(label=_("Remove the measurement"), required=False)
    measurement: Measurement | None = None

    def clean(self) -> dict[str, Any]:
        data = super().clean()
        if (file := data.get("touchstone_file")) and not self.errors:
            model, length_m = type(self.instance), data.get("length_m")
            try:
                self.measurement = measure(model, self.typed_entry(), file.read(), file.name, length_m)
            except Refusal as refusal:
                for fault in refusal.faults:
                    if fault.field == "length_m":
                        self.add_error("length_m", say(fault.message))
                    else:
                        self.add_error("touchstone_file", placed(fault))
        elif file:  # A browser does not keep a chosen file on the page that comes back.
            self.add_error("touchstone_file", _("Correct the other errors, and choose the file again."))
        return data


class MeasuredLineForm(MeasuredForm):
    touchstone_file = forms.FileField(
        label=_("Touchstone file"),
        required=False,
        help_text=_("A 2-port of a known length. Where it holds, it gives the attenuation."),
    )
    length_m = forms.FloatField(
        label=_("Length measured (m)"),
        required=False,
        localize=True,
        help_text=_("Of the piece in the Touchstone file."),
    )

    def clean(self) -> dict[str, Any]:
        data = super().clean()
        if data.get("length_m") is not None and "touchstone_file" not in self.files:
            self.add_error("touchstone_file", _("Choose the file that this length belongs to."))
        return data


class ListFormSet(forms.BaseInlineFormSet):
    """A line's points or bands."""

    @property
    def kept_forms(self) -> list[forms.BaseForm]:
        filled = [form for form in self.forms if form in self.initial_forms or form.has_changed()]
        return [form for form in filled if not form.cleaned_data.get("DELETE")]

    def clean(self) -> None:
        valid = [form for form in self.kept_forms if not form.errors]
        name, rows = str(self.fk.remote_field.related_name), [form.cleaned_data for form in valid]
        line = documents.columns_of(self.instance)  # By now it has what was typed in the main form.
        faults = list(rules.check_list(name, rows, line))
        if name == "attenuation" and not faults:
            before = documents.read_one(type(self.instance), self.instance.pk) if self.instance.pk else None
            faults = plausibility.refusals(line | {name: rows}, before)
        for fault in faults:
            index, _dot, field = str(fault.field).partition("[")[2].partition("].")
            valid[int(index)].add_error(field, say(fault.message))

    def replace_rows(self) -> None:
        """Saving row by row would trip the unique constraint when two rows swap their frequencies."""
        self.save(commit=False)
        if self.has_changed():
            columns, owner = documents.fields_of(self.model), {self.fk.name: self.instance}
            self.model.objects.filter(**owner).delete()
            self.model.objects.bulk_create(
                self.model(**owner, **{name: form.cleaned_data[name] for name in columns}) for form in self.kept_forms
            )
