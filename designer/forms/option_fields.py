"""A form field for each option of a link, made from the option's declaration."""

import re
from copy import copy
from functools import cache
from typing import Any

from django import forms
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from calculations.design.inventory.catalog import Catalog
from calculations.design.request import OPTIONS
from calculations.design.station.interface import FLANGES
from calculations.labels import CHOICES, LABELS
from designer.forms.fields import QuantityField
from designer.forms.pickers import feeder_picker, part_picker, plan_picker
from designer.forms.widgets import Input, Select, Ticks
from feedline import limits
from feedline.i18n.text import Text, shorten
from feedline.i18n.translation import say

CONFIGURATIONS = ["1+0", "1+1 HSB", "1+1 HSB SD", "1+1 FD", "2+0", "2+0 XPIC", "2+0 ACAP", "4+0 XPIC", "3+1", "7+1"]


class ChannelsField(forms.CharField):
    """Takes `1, 3, 5`, `1 3 5` or `1-8`."""

    def clean(self, value: Any) -> list[int]:
        text = re.sub(r"\s*[-–]\s*", "-", super().clean(value))
        numbers: list[int] = []
        for word in filter(None, re.split(r"[\s,;]+", text)):
            if not (found := re.fullmatch(r"([0-9]{1,5})(?:-([0-9]{1,5}))?", word)):
                message = Text("“{value}” is not a channel number. Write 1, 3, 5 or 1-4.", value=shorten(word))
                raise forms.ValidationError(say(message))
            first, last = int(found[1]), int(found[2] or found[1])
            numbers += range(first, last + 1) if first <= last else range(first, last - 1, -1)
            if len(numbers) > limits.RADIOS:
                raise forms.ValidationError(say(Text("The limit is {limit} channels.", limit=limits.RADIOS)))
        return numbers


def _pickers(catalog: Catalog) -> dict[str, forms.Widget]:
    """For the options that name an entry of the catalog."""
    automatic, accessories = _("Automatic"), catalog.accessories.values()
    return {
        "channel_plan": plan_picker(catalog, _("None: a plain frequency")),
        "feeder": feeder_picker(catalog, automatic),
        "feeder_b": feeder_picker(catalog, _("As at A")),
        "filter": part_picker(catalog.filters.parts, automatic),
        "circulator": part_picker(catalog.circulators.parts, automatic),
        **{
            kind: part_picker([part for part in accessories if part.kind == kind], automatic)
            for kind in ("coupler", "switch", "omt")
        },
    }


def _follows_a(name: str) -> bool:
    return name != "name_b" and "b" in name.split("_")


def _input(name: str) -> Input:
    hints = {"configuration": "1+0", "impedance_ohm": "50", "channels": "1, 2, 3 …"}
    hint = _("as at A") if _follows_a(name) else hints.get(name)
    suggestions = {"configuration": [(spelling, "") for spelling in CONFIGURATIONS], "flange": FLANGES.items()}
    return Input({"placeholder": hint} if hint else None, suggestions.get(name, ()))


def _field(name: str) -> forms.Field:
    option = OPTIONS[name]
    common: dict[str, Any] = {"label": str(LABELS[name]), "help_text": say(option.help), "required": False}
    if option.choices and option.many:
        return forms.MultipleChoiceField(choices=CHOICES[name].items(), widget=Ticks, **common)
    if option.choices:
        unset = [] if option.default else [("", _("As at A") if _follows_a(name) else _("Default"))]
        return forms.ChoiceField(choices=[*unset, *CHOICES[name].items()], widget=Select, **common)
    if option.kind is bool:  # A list, since an unticked box could not be told from an absent option.
        choices = [("false", _("No")), ("true", _("Yes"))]
        return forms.TypedChoiceField(choices=choices, coerce="true".__eq__, widget=Select, **common)
    if option.kind is float:
        return QuantityField(name, widget=_input(name), **common)
    if option.kind is int and option.many:
        return ChannelsField(widget=_input(name), **common)
    return forms.CharField(widget=_input(name), **common)


@cache  # Making them takes a tenth of the page's time. A form never changes its fields, so they can be shared.
def _fields_in(language: str) -> dict[str, forms.Field]:
    return {name: _field(name) for name in OPTIONS if name != "accessories"}


def option_fields(catalog: Catalog) -> dict[str, forms.Field]:
    """In the active language. The accessories are rows of their own, and have no field."""
    fields = dict(_fields_in(get_language()))
    for name, picker in _pickers(catalog).items():
        fields[name] = copy(fields[name])
        fields[name].widget = picker
    return fields
