"""A form field for each option of a link, made from the option's declaration."""

import re
from copy import copy
from typing import Any
from weakref import WeakKeyDictionary

from django import forms
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from calculations.design.inventory.catalog import Catalog, ChannelPlan
from calculations.design.inventory.practice import PRACTICE_OPTIONS, Practice
from calculations.design.request import OPTIONS, PORT_OPTIONS, FrequencyPair
from calculations.labels import CHOICES, LABELS
from calculations.serializers import SPELT
from designer.forms.fields import QuantityField
from designer.forms.pickers import cable_picker, feeder_picker, part_picker, plan_picker, practice_picker
from designer.forms.widgets import Checkboxes, Input, Select, Textarea
from feedline import limits
from feedline.i18n.text import Text, shorten
from feedline.i18n.translation import number, say
from feedline.rf.flanges import FLANGES

CONFIGURATIONS = ["1+0", "1+1 HSB", "1+1 HSB SD", "1+1 FD", "2+0", "2+0 XPIC", "2+0 ACAP", "4+0 XPIC", "3+1", "7+1"]
COAXIAL_PORTS = [
    "N female",
    "N male",
    "7-16 female",
    "4.3-10 female",
    "TNC female",
    "SMA female",
    "EIA 7/8",
    "EIA 1-5/8",
]
# For each licensed band, the flanges that radios and antennas most often have. Any other port can be typed.
USUAL_FLANGES = [
    *("PDR40", "PDR48", "PDR70", "UDR70", "CPR137G", "PDR84", "UBR84", "CPR112G", "PDR100", "UBR100", "CPR90G"),
    *("PBR120", "UBR120", "PBR140", "UBR140", "PBR220", "UBR220", "PBR320", "UBR320"),
    *("UG-383/U", "UG-385/U", "UG-387/U"),
]
PLACEHOLDERS = {"configuration": "1+0", "impedance_ohm": "50"}
MEANS_IF_UNSET = {"mounting_a": "indoor", "high_site": "b"}  # Their declarations have no default to show.
PAIRS_PLACEHOLDER = "6034.15  6286.19  V\n6093.45  6345.49  H"
CHANNEL_RANGE = re.compile(r"(?P<first>[0-9]{1,5})(?:-(?P<last>[0-9]{1,5}))?")

Fields = dict[str, forms.Field]
_fields_by_catalog: WeakKeyDictionary[Catalog, dict[str, Fields]] = WeakKeyDictionary()


class ChannelsField(forms.CharField):
    """Takes `1, 3, 5`, `1 3 5` or `1-8`."""

    def clean(self, value: Any) -> list[int]:
        text = re.sub(r"\s*[-–]\s*", "-", super().clean(value))
        numbers: list[int] = []
        for word in re.findall(r"[^\s,;]+", text):
            numbers += _read_channel_range(word)
            if len(numbers) > limits.RADIOS:
                raise forms.ValidationError(say(Text("The limit is {limit} channels.", limit=limits.RADIOS)))
        return numbers


def _read_channel_range(word: str) -> range:
    """Reads `3`, `1-4` or `4-1`. The last counts down."""
    found = CHANNEL_RANGE.fullmatch(word)
    if not found:
        message = Text("“{value}” is not a channel number. Write 1, 3, 5 or 1-4.", value=shorten(word))
        raise forms.ValidationError(say(message))
    first = int(found["first"])
    last = int(found["last"] or first)
    step = 1 if first <= last else -1
    return range(first, last + step, step)


def _build_pickers(catalog: Catalog) -> dict[str, forms.Widget]:
    """The widgets that pick an entry of the catalog."""
    automatic = _("Automatic")
    widgets = {
        "channel_plan": plan_picker(catalog, _("None: a frequency or pairs")),
        "practice": practice_picker(catalog, _("None")),
        "if_cable": cable_picker(catalog, _("None")),
        "feeder": feeder_picker(catalog, automatic),
        "feeder_b": feeder_picker(catalog, _("As at A")),
        "filter": part_picker(catalog.filters.parts, automatic),
        "circulator": part_picker(catalog.circulators.parts, automatic),
    }
    for kind in ("coupler", "switch", "omt"):
        accessories = [part for part in catalog.accessories.values() if part.kind == kind]
        widgets[kind] = part_picker(accessories, automatic)
    return widgets


def _practice_widgets(catalog: Catalog, practice: Practice) -> dict[str, forms.Widget]:
    """For each option that the practice sets, a widget that shows the practice's value while it is left empty."""
    widgets: dict[str, forms.Widget] = {}
    for name, value in practice.defaults.items():
        blank = _("%(value)s (as the practice)") % {"value": _describe_default(catalog, name, value)}
        if name == "if_cable":
            widgets[name] = cable_picker(catalog, blank)
        elif OPTIONS[name].choices or OPTIONS[name].kind is bool:
            widgets[name] = Select([("", blank), *_list_choices(name)])
        else:
            widgets[name] = Input({"placeholder": blank})
    return widgets


def _describe_default(catalog: Catalog, name: str, value: Any) -> str:
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    if isinstance(value, float | int):
        return number(value)
    if name in CHOICES:
        return str(CHOICES[name][value])
    if name == "if_cable" and value in catalog.lines.by_slug:
        return catalog.lines.by_slug[value].name
    return value


def _channels_box(plan: ChannelPlan | None) -> Input:
    """Its placeholder has the channels that are taken if it is left empty."""
    first = plan.first_channel if plan else 1
    return Input({"placeholder": f"{first}, {first + 1}, {first + 2} …"})


def _defaults_to_site_a(name: str) -> bool:
    """Every option of site B but its name takes site A's value when it is left empty."""
    return name != "name_b" and "b" in name.split("_")


def _text_box(name: str) -> Input:
    placeholder = _("as at A") if _defaults_to_site_a(name) else PLACEHOLDERS.get(name)
    attributes = {"placeholder": placeholder} if placeholder else None
    if name == "configuration":
        return Input(attributes, [(spelling, "") for spelling in CONFIGURATIONS])
    if name == "flange":
        return Input(attributes, [(flange, ", ".join(sizes)) for flange, sizes in FLANGES.items()])
    if name in PORT_OPTIONS:
        connectors = [(port, "") for port in COAXIAL_PORTS]
        flanges = [(flange, ", ".join(FLANGES[flange])) for flange in USUAL_FLANGES]
        return Input(attributes, connectors + flanges)
    return Input(attributes)


def _list_choices(name: str) -> list[tuple[str, Any]]:
    if OPTIONS[name].kind is bool:
        return [("false", _("No")), ("true", _("Yes"))]
    return list(CHOICES[name].items())


def _drop_down_choices(name: str) -> list[tuple[str, Any]]:
    """It starts with an empty choice if the option has no default, or if a practice or the configuration can set it."""
    option = OPTIONS[name]
    choices = _list_choices(name)
    if name in SPELT:
        return [("", _("As the configuration")), *choices]
    if name in PRACTICE_OPTIONS and option.default:
        return [("", _("%(value)s (default)") % {"value": dict(choices)[str(option.default)]}), *choices]
    if name not in PRACTICE_OPTIONS and (option.default or option.kind is bool):
        return choices
    if name == "polarisation":
        return [("", _("Not stated")), *choices]
    if name in MEANS_IF_UNSET:
        return [("", _("%(value)s (default)") % {"value": dict(choices)[MEANS_IF_UNSET[name]]}), *choices]
    unset = _("As at A") if _defaults_to_site_a(name) else _("Default")
    return [("", unset), *choices]


def _pairs_field(label: str) -> forms.Field:
    """It gives the text unstripped, so that a message counts its lines as the reader does. `DesignForm` reads it."""
    help_text = _(
        "One to a line, in the order of site A's chain: MHz from A to B, MHz from B to A, and V, H or VH if stated."
    )
    widget = Textarea({"placeholder": PAIRS_PLACEHOLDER, "spellcheck": "false"})
    return forms.CharField(label=label, help_text=help_text, required=False, strip=False, widget=widget)


def build_field(name: str) -> forms.Field:
    option = OPTIONS[name]
    if option.kind is FrequencyPair:
        return _pairs_field(str(LABELS[name]))
    common: dict[str, Any] = {"label": str(LABELS[name]), "help_text": say(option.help), "required": False}
    if option.choices and option.many:
        return forms.MultipleChoiceField(choices=CHOICES[name].items(), widget=Checkboxes, **common)
    if option.choices:
        return forms.ChoiceField(choices=_drop_down_choices(name), widget=Select, **common)
    if option.kind is bool:  # A drop-down list, since an unticked box could not be told from an absent option.
        choices = _drop_down_choices(name)
        return forms.TypedChoiceField(choices=choices, coerce=lambda text: text == "true", widget=Select, **common)
    if option.kind is float:
        return QuantityField(name, widget=_text_box(name), **common)
    if option.kind is int and option.many:
        return ChannelsField(widget=_text_box(name), **common)
    if option.kind is int:
        return forms.IntegerField(widget=_text_box(name), **common)
    return forms.CharField(widget=_text_box(name), **common)


def _with_widgets(fields: Fields, widgets: dict[str, forms.Widget]) -> Fields:
    changed = dict(fields)
    for name, widget in widgets.items():
        changed[name] = copy(fields[name])
        changed[name].widget = widget
    return changed


def _find_shared_fields(catalog: Catalog) -> Fields:
    """They are built once for each state of the catalog and each language. A form never changes its fields."""
    by_language = _fields_by_catalog.setdefault(catalog, {})
    language = get_language()
    if language not in by_language:
        fields = {name: build_field(name) for name in OPTIONS if name != "accessories"}
        by_language[language] = _with_widgets(fields, _build_pickers(catalog))
    return by_language[language]


def option_fields(catalog: Catalog, plan_slug: str, practice_slug: str) -> Fields:
    """In the active language. The accessories are rows of their own, and have no field."""
    widgets: dict[str, forms.Widget] = {"channels": _channels_box(catalog.channel_plans.get(plan_slug))}
    if practice_slug in catalog.practices:
        widgets |= _practice_widgets(catalog, catalog.practices[practice_slug])
    return _with_widgets(_find_shared_fields(catalog), widgets)
