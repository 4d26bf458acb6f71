"""Reads a link request. The API, the designer page, the batch and the link sheet all go through this."""

from collections.abc import Iterable
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from calculations.design.option import Option
from calculations.design.request import OPTIONS, Configuration, Extra, LinkRequest, parse_configuration
from feedline import limits
from feedline.api.fields import Boolean, Choice, Integer, Number, StrictSerializer, String
from feedline.api.serializer_faults import faults_in
from feedline.faults import Fault, Refusal
from feedline.text import Text
from feedline.translation import say

Values = dict[str, Any]


class RequestSerializer(StrictSerializer):
    def faults(self, values: Values) -> list[Fault]:
        """What is wrong between fields that are each valid."""
        return []

    def read(self, data: object) -> Values:
        values, errors = self.check_fields(data)
        if faults := list(faults_in(errors)) if errors else self.faults(values):
            raise Refusal(faults)
        return values


@extend_schema_field({"type": "string", "pattern": r"^[ (\[]*[0-9]+ *\+ *[0-9]+[ )\]]*$", "maxLength": 40})
class ConfigurationField(serializers.Field):
    def to_internal_value(self, data: object) -> Configuration:
        try:
            return parse_configuration(data if isinstance(data, str) and len(data) <= 40 else "")
        except ValueError as error:
            raise ValidationError(say(error.args[0])) from None

    def to_representation(self, value: Configuration) -> str:
        return str(value)


class AddedAccessorySerializer(StrictSerializer):
    """An accessory in each feeder of a site."""

    slug = String(max_length=100, help_text="The accessory.")
    quantity = Integer(min_value=1, max_value=1000, default=1)
    site = Choice(["a", "b", "both"], default="both")

    def to_internal_value(self, data: object) -> Values:
        if isinstance(data, dict) and data.get("site") in ("A", "B"):
            data = data | {"site": data["site"].lower()}
        return super().to_internal_value(data)


def field_of(option: Option, required: bool = False) -> serializers.Field:
    slug = " A slug." if option.group == "parts" and option.kind is str else ""
    common: Values = {"help_text": f"{option.label}. {option.help}{slug}", "required": required}
    if not required and option.default not in (None, ()):
        common["default"] = option.default
    if option.kind is Extra:
        return AddedAccessorySerializer.many_init(max_length=limits.ACCESSORY_LINES, **common)
    if option.choices and option.many:
        return serializers.ListField(
            child=Choice(option.choices), min_length=1, max_length=len(option.choices), **common
        )
    if option.choices:
        return Choice(option.choices, **common)
    if option.kind is float and option.bounds:
        return Number(min_value=option.bounds[0], max_value=option.bounds[1], **common)
    if option.kind is str:
        return String(max_length=100, **common)
    return {bool: Boolean, Configuration: ConfigurationField}[option.kind](**common)


class OptionsSerializer(RequestSerializer):
    """Takes some of a link's options, besides the fields that a subclass declares."""

    options: Iterable[str] = OPTIONS
    needs: tuple[str, ...] = ("frequency_ghz", "length_a_m")

    def get_fields(self) -> dict[str, serializers.Field]:
        return {name: field_of(OPTIONS[name], name in self.needs) for name in self.options} | super().get_fields()

    def faults(self, values: Values) -> list[Fault]:
        found = []
        configuration = values.get("configuration", (1, 0))
        if values.get("protection") == "hot_standby":
            if configuration != (1, 1):
                found.append(Fault("protection", "invalid", Text("Hot standby is for 1+1 only.")))
            if values.get("cross_polar"):
                message = Text("Hot standby has one signal, so it cannot be cross-polar.")
                found.append(Fault("cross_polar", "invalid", message))
        elif values.get("cross_polar") and configuration == (1, 0):
            found.append(Fault("cross_polar", "invalid", Text("A cross-polar system needs at least two radios.")))
        return found


class LinkSerializer(OptionsSerializer):
    """A link to design."""


def to_request(values: Values) -> LinkRequest:
    """A calculation that can do without a frequency takes 0 for none."""
    if "feeder_kinds" in values:
        values["feeder_kinds"] = tuple(sorted(set(values["feeder_kinds"])))
    if "accessories" in values:
        values["accessories"] = tuple(Extra(**extra) for extra in values["accessories"])
    return LinkRequest(values.pop("frequency_ghz", 0.0), **values)


LINK = LinkSerializer()


def read_link(data: object) -> LinkRequest:
    return to_request(LINK.read(data))
