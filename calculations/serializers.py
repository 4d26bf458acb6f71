"""Reads a link request. The API, the designer page, the batch and the link sheet all go through this."""

from collections.abc import Iterable
from typing import Any, get_args

from django.utils.translation import gettext_lazy
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ErrorDetail, ValidationError

from calculations.design.answers import PairPolarisation
from calculations.design.inventory.practice import PRACTICE_OPTIONS
from calculations.design.options import spellings
from calculations.design.options.conflicts import conflict
from calculations.design.options.declaration import Option
from calculations.design.options.polarisations import find_contradiction
from calculations.design.request import OPTIONS, PAIR_MHZ, Configuration, Extra, FrequencyPair, LinkRequest
from catalog.models.base import validate_text
from feedline import limits
from feedline.api.fields import Boolean, Choice, Integer, Number, StrictSerializer, String
from feedline.api.serializer_faults import faults_in
from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text
from feedline.i18n.translation import say

Values = dict[str, Any]
FREQUENCY_OPTIONS = ("frequency_ghz", "channel_plan", "frequency_pairs")  # A link needs one of them.
# The options that words in a configuration's text can set.
SPELT = {name for implied in spellings.WORDS.values() for name in implied}


class RequestSerializer(StrictSerializer):
    def faults(self, values: Values) -> list[Fault]:
        """What is wrong between fields that are each valid."""
        return []

    def read(self, data: object) -> Values:
        """The checked values, or a `Refusal`. Rules between fields apply only once each field is valid."""
        values, errors = self.check_fields(data)
        faults = list(faults_in(errors)) if errors else self.faults(values)
        if faults:
            raise Refusal(faults)
        return values


@extend_schema_field({"type": "string", "pattern": r"^[ (\[]*[0-9]+ *[+:] *[0-9]+[^0-9]*$", "maxLength": 40})
class ConfigurationField(serializers.Field):
    def to_internal_value(self, data: object) -> spellings.Spelling:
        try:
            return spellings.read(data if isinstance(data, str) and len(data) <= 40 else "")
        except ValueError as error:
            raise ValidationError(say(error.args[0])) from None

    def to_representation(self, value: spellings.Spelling) -> str:
        return str(value.configuration)


class AddedAccessorySerializer(StrictSerializer):
    """An accessory in each feeder of a site."""

    slug = String(max_length=100, help_text="The accessory.")
    quantity = Integer(min_value=1, max_value=1000, default=1)
    site = Choice(["a", "b", "both"], default="both")

    def to_internal_value(self, data: object) -> Values:
        if isinstance(data, dict) and data.get("site") in ("A", "B"):
            data = data | {"site": data["site"].lower()}
        return super().to_internal_value(data)


def _centre_field(help_text: str, required: bool) -> Number:
    least, most = PAIR_MHZ
    too_low = gettext_lazy("This is in MHz, not GHz, and must be at least {min_value}.")
    return Number(
        min_value=least, max_value=most, required=required, help_text=help_text, error_messages={"min_value": too_low}
    )


class FrequencyPairSerializer(StrictSerializer):
    """One channel as a licence states it."""

    go_mhz = _centre_field("The centre from A to B.", required=True)
    return_mhz = _centre_field("The centre from B to A. Required, unless the link is one-way.", required=False)
    polarisation = Choice(get_args(PairPolarisation), required=False, help_text="VH is both, as with XPIC.")


def build_field(name: str, required: bool = False) -> serializers.Field:
    """The serializer field for one of a link's options."""
    option = OPTIONS[name]
    common: Values = {"help_text": _help_text(name, option), "required": required}
    has_default = option.default or option.default is False
    # Generated clients send every default that the schema states. That could contradict the configuration's words,
    # or override the practice.
    if has_default and name not in SPELT and name not in PRACTICE_OPTIONS:
        common["default"] = (
            spellings.Spelling(option.default, {}) if isinstance(option.default, Configuration) else option.default
        )
    if option.kind is Extra:
        return AddedAccessorySerializer.many_init(max_length=limits.ACCESSORY_LINES, **common)
    if option.kind is FrequencyPair:
        return FrequencyPairSerializer.many_init(min_length=1, max_length=limits.RADIOS, **common)
    if option.many:
        most = len(option.choices) or limits.RADIOS
        return serializers.ListField(child=_scalar_field(option), min_length=1, max_length=most, **common)
    return _scalar_field(option, **common)


def _help_text(name: str, option: Option) -> str:
    text = f"{option.label}. {option.help}"
    names_a_part = option.group == "parts" and option.kind is str
    if names_a_part or name in ("channel_plan", "practice"):
        text += " A slug."
    return text


def _scalar_field(option: Option, **common: Any) -> serializers.Field:
    if option.choices:
        return Choice(option.choices, **common)
    if option.bounds:
        least, most = option.bounds
        bounds: Values = {"min_value": least, "max_value": most}
        return Integer(**bounds, **common) if option.kind is int else Number(**bounds, **common)
    if option.kind is str:
        return String(max_length=100, validators=[validate_text], **common)
    field_class = {bool: Boolean, Configuration: ConfigurationField}[option.kind]
    return field_class(**common)


class OptionsSerializer(RequestSerializer):
    """Takes some of a link's options, besides the fields that a subclass declares."""

    options: Iterable[str] = OPTIONS
    required_options: tuple[str, ...] = ("length_a_m",)
    needs_frequency = True  # Whether a request must give one of FREQUENCY_OPTIONS.

    def get_fields(self) -> dict[str, serializers.Field]:
        fields = {name: build_field(name, required=name in self.required_options) for name in self.options}
        return fields | super().get_fields()

    def check_fields(self, data: Any, partial: bool = False) -> tuple[Values, Values]:
        values, errors = super().check_fields(data, partial)
        if not self.needs_frequency or not isinstance(data, dict):
            return values, errors
        if all(data.get(name) is None for name in FREQUENCY_OPTIONS):
            message = Text("This field is required, unless a channel plan or frequency pairs are given.")
            errors["frequency_ghz"] = [ErrorDetail(say(message), "required")]
        return values, errors

    def faults(self, values: Values) -> list[Fault]:
        """Also changes `values`: it sets the options that the configuration's words imply, and drops the words."""
        found = []
        typed = set(values)
        if spelling := values.get("configuration"):
            values["configuration"] = spelling.configuration
            for name, value in spelling.implied.items():
                if values.setdefault(name, value) != value:
                    found += conflict("configuration", name, Text("The configuration's words say otherwise."))
            if spelling.diversity and not {"diversity_length_a_m", "diversity_length_b_m"} & values.keys():
                message = Text("The SD in configuration needs diversity_length_a_m, the second antenna's feeder.")
                found.append(Fault("diversity_length_a_m", "required", message))
        if not found and values.get("co_channel") and values.get("cross_polar") is False:
            found += conflict("co_channel", "cross_polar", Text("A co-channel link uses both polarisations."))
        if not found and ("frequency_pairs" in values or "polarisation" in values):
            found += _check_polarisations(values, typed)
        return found


def _check_polarisations(values: Values, typed: set[str]) -> list[Fault]:
    """The design checks these too. Only here is it known which options were typed, and which the words imply."""
    pairs = _make_pairs(values.get("frequency_pairs", ()))
    found = find_contradiction(pairs, values.get("polarisation"), values.get("cross_polar"), values.get("co_channel"))
    if found is None:
        return []
    other = found.other if found.other in typed else "configuration"
    return conflict(found.one, other, found.why)


def _make_pairs(pairs: Iterable[Values]) -> tuple[FrequencyPair, ...]:
    return tuple(FrequencyPair(**pair) for pair in pairs)


class LinkSerializer(OptionsSerializer):
    """A link to design."""


def to_request(values: Values) -> LinkRequest:
    """Turns the lists in `values` into tuples, in place, and builds the request."""
    if "feeder_kinds" in values:
        values["feeder_kinds"] = tuple(sorted(set(values["feeder_kinds"])))
    if "accessories" in values:
        values["accessories"] = tuple(Extra(**extra) for extra in values["accessories"])
    if "frequency_pairs" in values:
        values["frequency_pairs"] = _make_pairs(values["frequency_pairs"])
    if "channels" in values:
        values["channels"] = tuple(values["channels"])
    return LinkRequest(**values)


LINK = LinkSerializer()


def read_link(data: object) -> LinkRequest:
    return to_request(LINK.read(data))
