"""What the pages' forms share. They read what people type from the address, so that any result can be shared."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator
from django.http import QueryDict

from calculations.messages import in_words
from designer.addresses import LIKELY_MHZ
from designer.forms.widgets import Input
from feedline.faults import Fault
from feedline.i18n.bounds import bound_messages
from feedline.i18n.text import Text
from feedline.i18n.translation import placed, say
from feedline.spreadsheets.notation.numbers import lacks_unit, read_number
from feedline.spreadsheets.notation.units import UNITS, Unreadable, unit_suffix


class Offer(NamedTuple):
    """A suggested correction, as a link to the same page with other values."""

    label: str
    query: str


class QuantityField(forms.CharField):
    """Takes `5,8`, `5800 MHz` or `200 ft`, whatever the page's language: a shared URL must mean one thing."""

    widget = Input

    def __init__(self, name: str, bounds: tuple[float, float] | None = None, **options: Any) -> None:
        """`bounds` are for a figure that no serializer checks afterwards."""
        super().__init__(**{"required": False} | options)
        self.unit = UNITS[unit_suffix(name)]
        self.bounds = bounds

    def clean(self, value: Any) -> float | None:
        text = super().clean(value)
        if not text:
            return None
        try:
            figure = read_number(text, self.unit, self.unit.symbol)
        except Unreadable as error:
            raise forms.ValidationError(say(error.args[0])) from None
        if self.unit.symbol == "GHz" and figure >= LIKELY_MHZ and lacks_unit(text):
            raise forms.ValidationError(say(Text("Did you mean {figure} MHz?", figure=text)), "mhz_meant")
        if self.bounds:
            lowest, highest = self.bounds
            messages = bound_messages(self.bounds)
            MinValueValidator(lowest, messages["min_value"])(figure)
            MaxValueValidator(highest, messages["max_value"])(figure)
        return figure


class QueryForm(forms.Form):
    """A form that is sent in the address."""

    data: QueryDict

    def __init__(self, query: QueryDict, fields: Mapping[str, forms.Field] | None = None, **options: Any) -> None:
        super().__init__(query, label_suffix="", use_required_attribute=False, **options)
        self.fields.update(fields or {})

    def given(self) -> dict[str, Any]:
        """The values that were typed and could be read."""
        self.is_valid()
        return {name: value for name, value in self.cleaned_data.items() if value not in (None, "", [])}

    def add_faults(self, faults: Iterable[Fault]) -> None:
        labels = {name: field.label for name, field in self.fields.items()}
        for fault in faults:
            if fault.field in self.fields:
                self.add_error(fault.field, in_words(fault.message, labels))
            else:
                self.add_error(None, placed(fault))

    def offers(self, name: str) -> list[Offer]:
        """The corrections to suggest for a field that has an error."""
        if not self.has_error(name, "mhz_meant"):
            return []
        readings = [f"{str(self.data[name]).strip()} {unit}" for unit in ("MHz", "GHz")]
        return [Offer(reading, self.query_with({name: reading})) for reading in readings]

    def query_with(self, changes: Mapping[str, str]) -> str:
        query = self.data.copy()
        for name, text in changes.items():
            query[name] = text
        return query.urlencode()
