"""Serializers and fields that take JSON's types literally, and refuse what they do not know."""

import difflib
import math
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from django.core.exceptions import ValidationError as DjangoValidationError
from django.utils.translation import gettext_lazy as _
from rest_framework import serializers
from rest_framework.exceptions import ErrorDetail, ValidationError
from rest_framework.fields import empty, get_error_detail

from feedline.text import Text, shorten
from feedline.translation import say

MOST_UNKNOWN_FIELDS = 20


def unknown_name(name: str, known: Iterable[str]) -> Text:
    if close := difflib.get_close_matches(shorten(name), list(known), n=1):
        return Text("This name is not known here. Did you mean {name}?", name=close[0])
    return Text("This name is not known here.")


class Number(serializers.FloatField):
    default_error_messages = {"invalid": _("This must be a number."), "not_finite": _("This must be a finite number.")}

    def run_validation(self, data: Any = empty) -> Any:
        # The bounds are a Number's only validators. Checking them here saves a third of a batch's time.
        if type(data) in (float, int) and self.min_value <= data <= self.max_value:
            return data + 0.0
        return super().run_validation(data)

    def to_internal_value(self, data: Any) -> float:
        if isinstance(data, bool) or not isinstance(data, int | float):
            self.fail("invalid")
        if not math.isfinite(value := super().to_internal_value(data)):
            self.fail("not_finite")
        return value


class Integer(serializers.IntegerField):
    def to_internal_value(self, data: Any) -> int:
        if isinstance(data, str):
            self.fail("invalid")
        return super().to_internal_value(data)


class Boolean(serializers.BooleanField):
    default_error_messages = {"invalid": _("This must be true or false.")}

    def to_internal_value(self, data: Any) -> bool:
        if not isinstance(data, bool):
            self.fail("invalid")
        return data


class String(serializers.CharField):
    def to_internal_value(self, data: Any) -> str:
        if not isinstance(data, str):
            self.fail("invalid")
        return super().to_internal_value(data).replace("\r\n", "\n").replace("\r", "\n")


class Choice(serializers.ChoiceField):
    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, str) and (data in self.choices or (self.allow_blank and not data)):
            return data
        message = Text("“{value}” is not one of: {choices}.", value=shorten(data), choices=", ".join(self.choices))
        raise ValidationError(say(message), "invalid_choice")


class StrictSerializer(serializers.Serializer):
    """Validates the fields that are given and refuses unknown ones.

    Absent fields stay absent, and null stands for absent where a field is optional and takes no null. A default
    on a field is for the schema: the value that the data becomes has the same one. Instances hold no request
    state, so one can serve every request.
    """

    @cached_property
    def inputs(self) -> dict[str, serializers.Field]:
        return {name: field for name, field in self.fields.items() if not field.read_only}

    @cached_property
    def required_names(self) -> list[str]:
        return [name for name, field in self.inputs.items() if field.required]

    def check_fields(self, data: Any, partial: bool = False) -> tuple[dict[str, Any], dict[str, Any]]:
        """The values that passed, and the errors of the others."""
        if not isinstance(data, dict | Mapping):
            return {}, {"non_field_errors": [ErrorDetail("This must be a JSON object.", "invalid")]}
        values: dict[str, Any] = {}
        errors: dict[str, Any] = {}
        inputs = self.inputs
        for name, value in data.items():
            if (field := inputs.get(name)) is None:
                if name not in self.fields and len(errors) < MOST_UNKNOWN_FIELDS:
                    errors[shorten(name) or " "] = [ErrorDetail(unknown_name(name, inputs), "unknown_field")]
            elif value is not None or field.allow_null or field.required or partial:
                try:
                    values[name] = field.run_validation(value)
                except ValidationError as error:
                    errors[name] = error.detail
                except DjangoValidationError as error:
                    errors[name] = get_error_detail(error)
        if not partial:
            for name in self.required_names:
                if name not in data:
                    errors[name] = [ErrorDetail(str(inputs[name].error_messages["required"]), "required")]
        return values, errors

    def to_internal_value(self, data: Any) -> dict[str, Any]:
        values, errors = self.check_fields(data)
        if errors:
            raise ValidationError(errors)
        return values
