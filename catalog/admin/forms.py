"""The admin's forms. They apply `catalog.validation.rules`, as the API and the importer do."""

from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from catalog import documents
from catalog.admin.numbers import QuantityInput
from catalog.models import Cable, Entry, Measurement, Practice
from catalog.models.fields import split_slugs
from catalog.serializers import MOST_FITS
from catalog.touchstone.lines import LENGTH_M
from catalog.touchstone.measurements import measure
from catalog.validation import plausibility, practice_cables, ratings, rules
from feedline.faults import Fault, Refusal
from feedline.i18n.translation import placed, say

STALE = _(
    "Nothing was saved: somebody changed this part after you opened it. What you typed is still below. "
    '<a href="{url}" target="_blank">Open the current version</a> and make your change there.'
)
NOT_SET = "---------"  # As in Django's other lists.


def _stored_document(entry: Entry) -> documents.Document | None:
    """The entry as the database has it. None if it is new."""
    if not entry.pk:
        return None
    return documents.read_one(type(entry), entry.pk)


class SlugListInput(forms.CharField):
    """A list of slugs as one line of text."""

    widget = forms.TextInput(attrs={"class": "vLargeTextField"})

    def __init__(self, encoder: None = None, decoder: None = None, **options: Any) -> None:
        """The model's JSON field passes `encoder` and `decoder`, which a text field does not take."""
        super().__init__(**options | {"show_hidden_initial": False})

    def prepare_value(self, value: list[str] | str | None) -> str | None:
        return ", ".join(value) if isinstance(value, list) else value

    def clean(self, value: str | None) -> list[str]:
        slugs = split_slugs(super().clean(value))
        if len(slugs) > MOST_FITS:
            raise forms.ValidationError(_("Give at most %(limit)s."), "max_length", {"limit": MOST_FITS})
        return slugs

    def has_changed(self, initial: list[str] | None, data: str | None) -> bool:
        return split_slugs(data or "") != (initial or [])


class CatalogForm(forms.ModelForm):
    """Turns off the model's own check of the rules, which would see the stored points and not the typed ones."""

    def full_clean(self) -> None:
        self.instance.form_applies_rules = True
        super().full_clean()


class EntryForm(CatalogForm):
    etag = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            self.initial["etag"] = documents.compute_etag(type(self.instance), self.instance.pk)

    def current_url(self) -> str:
        return reverse(f"admin:catalog_{self.instance._meta.model_name}_change", args=[self.instance.pk])

    def typed_entry(self) -> documents.Document:
        """The fields that passed their own checks, as in a document."""
        return {name: value.slug if isinstance(value, Entry) else value for name, value in self.cleaned_data.items()}

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if self._is_stale():
            self.add_error(None, format_html(str(STALE), url=self.current_url()))
        if data.get("notes"):
            data["notes"] = data["notes"].replace("\r\n", "\n").replace("\r", "\n")
        entry = self.typed_entry()
        checker = rules.Rules(type(self.instance))
        faults = list(checker.check(entry, _stored_document(self.instance)))
        if "slug" in entry:
            faults += checker.check_slug(entry["slug"], self.instance.pk)
        for fault in faults:
            self.add_error(fault.field, say(fault.message))
        return data

    def _is_stale(self) -> bool:
        """Whether the entry has changed since the page was opened."""
        etag_when_opened = self.cleaned_data.get("etag")
        if not self.instance.pk or not etag_when_opened:
            return False
        return etag_when_opened != self.initial["etag"]


class PracticeForm(EntryForm):
    """Offers the catalog's cables by name, and an empty choice for an option that is neither on nor off."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if not self.instance.pk:
            self.initial = practice_cables.with_local_cables(dict(self.initial))
        cables = [(slug, f"{name} ({slug})") for slug, name in Cable.objects.values_list("slug", "name")]
        for name, field in self.fields.items():
            if name in Practice.cable_fields:
                field.widget = forms.Select(choices=[("", NOT_SET), *cables])
            elif isinstance(field, forms.NullBooleanField):
                field.widget.choices = [("unknown", NOT_SET), ("true", _("Yes")), ("false", _("No"))]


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
        file = data.get("touchstone_file")
        if not file:
            return data
        if self.errors:  # A browser does not keep a chosen file on the page that comes back.
            self.add_error("touchstone_file", _("Correct the other errors, and choose the file again."))
        else:
            self._read_measurement(file, data.get("length_m"))
        return data

    def _read_measurement(self, file: UploadedFile, length_m: float | None) -> None:
        """Sets `measurement`, or adds the reasons why the file is refused to the form's errors."""
        try:
            self.measurement = measure(type(self.instance), self.typed_entry(), file.read(), str(file.name), length_m)
        except Refusal as refusal:
            for fault in refusal.faults:
                if fault.field == "length_m":
                    self.add_error("length_m", say(fault.message))
                else:
                    self.add_error("touchstone_file", placed(fault))


class MeasuredLineForm(MeasuredForm):
    touchstone_file = forms.FileField(
        label=_("Touchstone file"),
        required=False,
        help_text=_("A 2-port of a known length. Where it holds, it gives the attenuation."),
    )
    length_m = QuantityInput(
        "length_m",
        LENGTH_M,
        label=_("Length measured (m)"),
        required=False,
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
        """The forms of the rows that the list will have: not the blank extra ones, nor those marked for deletion."""
        filled = [*self.initial_forms, *(form for form in self.extra_forms if form.has_changed())]
        return [form for form in filled if not form.cleaned_data.get("DELETE")]

    def clean(self) -> None:
        valid_forms = [form for form in self.kept_forms if not form.errors]
        rows = [form.cleaned_data for form in valid_forms]
        name = str(self.fk.remote_field.related_name)
        # A line's formsets share its instance, and are cleaned in order: the ratings see the typed attenuation.
        typed_lists = vars(self.instance).setdefault("typed_lists", {})
        typed_lists[name] = rows
        line = documents.column_values(self.instance) | typed_lists  # By now it has what was typed in the main form.
        faults = list(rules.check_list(name, rows, line)) or self._check_physics(name, line)
        for fault in faults:
            # A fault names its row and column as in `attenuation[2].frequency_ghz`.
            index, _separator, column = str(fault.field).removeprefix(f"{name}[").partition("].")
            valid_forms[int(index)].add_error(column, say(fault.message))

    def _check_physics(self, name: str, line: documents.Document) -> list[Fault]:
        if name == "attenuation":
            return plausibility.refusals(line, _stored_document(self.instance))
        if name == "power":
            return ratings.refusals(line, _stored_document(self.instance))
        return []

    def replace_rows(self) -> None:
        """Saving row by row would trip the unique constraint when two rows swap their frequencies."""
        self.save(commit=False)
        if not self.has_changed():
            return
        owner = {self.fk.name: self.instance}
        rows = []
        for form in self.kept_forms:
            values = {name: form.cleaned_data[name] for name in documents.document_fields(self.model)}
            rows.append(self.model(**owner, **values))
        self.model.objects.filter(**owner).delete()
        self.model.objects.bulk_create(rows)
