"""The design form. It reads what people type, and then hands the API's own serializer a request."""

import re
from itertools import zip_longest
from typing import Any
from urllib.parse import urlencode

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from calculations.design.request import DEFAULT_FEEDER_KINDS, OPTIONS
from calculations.labels import CHOICES, LABELS, NAMED_PARTS
from catalog.tables.forms import UploadForm
from catalog.tables.numbers import UNITS, Unreadable, read_number, squash, unit_suffix
from feedline import limits
from feedline.faults import Fault
from feedline.translation import number, placed, say

Link = dict[str, Any]  # A request as the API takes it.
MAIN = [name for name, option in OPTIONS.items() if option.group == "link"]
GROUPS = {"station": _("Station"), "conditions": _("Conditions"), "limits": _("Limits"), "parts": _("Named parts")}
HINTS = {"configuration": "1+0", "length_b_m": _("as at A"), "impedance_ohm": "50"}
DEFAULTS = {name: option.default for name, option in OPTIONS.items() if option.default and name not in MAIN}
DEFAULTS |= {name: option.default for name, option in OPTIONS.items() if option.kind is bool} | {"configuration": "1+0"}
DEFAULTS["feeder_kinds"] = list(DEFAULT_FEEDER_KINDS)
ACCESSORY_COLUMNS = ("accessory", "quantity", "site")


class QuantityField(forms.CharField):
    """Takes `5,8`, `5800 MHz` or `200 ft`, whatever the page's language: a shared URL must mean one thing."""

    def __init__(self, name: str, **options: Any) -> None:
        super().__init__(**options)
        self.unit = UNITS[unit_suffix(name)]

    def clean(self, value: Any) -> float | None:
        if not (text := super().clean(value)):
            return None
        try:
            return read_number(text, self.unit, squash(self.unit.symbol))
        except Unreadable as error:
            raise forms.ValidationError(say(error.args[0])) from None


def _field(name: str) -> forms.Field:
    kind = OPTIONS[name].kind
    options: dict[str, Any] = {"label": LABELS[name], "required": False}
    attributes = {"placeholder": HINTS[name]} if name in HINTS else {}
    if name == "feeder_kinds":
        return forms.MultipleChoiceField(choices=CHOICES[name].items(), widget=forms.CheckboxSelectMultiple, **options)
    if name in CHOICES:
        return forms.ChoiceField(choices=CHOICES[name].items(), **options)
    if kind is bool:  # A list, since an unticked box could not be told from an absent option.
        return forms.ChoiceField(choices=[("false", _("No")), ("true", _("Yes"))], **options)
    if kind is float:
        return QuantityField(name, widget=forms.TextInput(attributes), **options)
    if name in NAMED_PARTS:
        attributes = {"list": f"{name}-list", "placeholder": _("automatic"), "autocapitalize": "none"}
    return forms.CharField(widget=forms.TextInput(attributes), **options)


def _typed(value: Any, local: bool = False) -> Any:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float | int):
        # A fourth decimal keeps 1.234 m from being refused as possibly 1234 m.
        text = number(value, ".15g") if local else f"{value:.15g}"
        return text + "0" if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", text) else text
    return value


def query_of(link: Link, local: bool = False) -> str:
    """The query that opens a design."""
    pairs = [(name, _typed(value, local)) for name, value in link.items() if name != "accessories"]
    for extra in link.get("accessories", []):
        pairs += zip(ACCESSORY_COLUMNS, (extra["slug"], extra["quantity"], extra["site"]), strict=True)
    return urlencode(pairs, doseq=True)


class DesignForm(forms.Form):
    def __init__(self, query: QueryDict) -> None:
        data = query.copy()
        for name, default in DEFAULTS.items():
            if name not in data and name != "configuration":
                data.setlist(name, default if isinstance(default, list) else [_typed(default)])
        if "configuration" in data:  # In a URL typed by hand, 7+1 arrives as "7 1".
            data["configuration"] = re.sub(r"(?<=\d) (?=\d)", "+", query["configuration"])  # type: ignore[arg-type]
        super().__init__(data, label_suffix="")
        self.fields = {name: _field(name) for name in OPTIONS if name != "accessories"}
        rows = zip_longest(*map(query.getlist, ACCESSORY_COLUMNS), fillvalue="")
        self.accessories = [row for row in rows if row[0]][: limits.ACCESSORY_LINES + 1]

    def link(self) -> Link:
        """The request, without what is empty or at its default."""
        link = {}
        for name, value in self.cleaned_data.items():
            if OPTIONS[name].kind is bool and value:
                value = value == "true"
            elif name in NAMED_PARTS:
                value = value.lower()
            if value not in (None, "", []) and value != DEFAULTS.get(name):
                link[name] = (
                    int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e9 else value
                )
        if self.accessories:
            link["accessories"] = [
                {
                    "slug": slug,
                    "quantity": int(count) if re.fullmatch(r"[0-9]{1,9}", count) else count or 1,
                    "site": site or "both",
                }
                for slug, count, site in self.accessories
            ]
        return link

    def add_faults(self, faults: list[Fault]) -> None:
        for fault in faults:
            if fault.field in self.fields:
                self.add_error(fault.field, say(fault.message))
            else:
                self.add_error(None, placed(fault))

    def main_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in MAIN]

    def groups(self) -> list[tuple[Any, list[forms.BoundField]]]:
        return [(title, [f for f in self if OPTIONS[f.name].group == group]) for group, title in GROUPS.items()]

    def accessory_rows(self) -> list[tuple[str, ...]]:
        return [*self.accessories, *[("", "", "both")] * 2]

    def has_folded_errors(self) -> bool:
        return bool(self.errors.keys() - set(MAIN))


class PlanForm(UploadForm):
    file_format = forms.ChoiceField(label=_("Result as"), choices=[("xlsx", "XLSX"), ("csv", "CSV")])
    field_order = ["file", "file_format"]
