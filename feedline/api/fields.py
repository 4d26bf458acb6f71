"""Serializers and fields that take JSON's types literally, and refuse what they do not know."""

import difflib
import math
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import Any

from django.core.exceptions import ValidationError as DjangoValidationError
from django.utils.translation import gettext_lazy as _
from rest_framework import serializers
from rest_framework.exceptions import ErrorDetail, ValidationError
from rest_framework.fields import empty, get_error_detail

from feedline.i18n.text import Text, shorten
from feedline.i18n.translation import say

MOST_UNKNOWN_FIELDS = 20


def unknown_name(name: str, known: Iterable[str]) -> Text:
    if close := difflib.get_close_matches(shorten(name), list(known), n=1):
        return Text("This name is not known here. Did you mean {name}?", name=close[0])
    return Text("This name is not known here.")


def _detail(error: ValidationError | DjangoValidationError) -> Any:
    return error.detail if isinstance(error, ValidationError) else get_error_detail(error)


class Number(serializers.FloatField):
    default_error_messages = {"invalid": _("This must be a number."), "not_finite": _("This must be a finite number.")}

    def run_validation(self, data: Any = empty) -> Any:
        """A number within its bounds is taken at once: DRF's way costs a batch a tenth of its time."""
        if type(data) in (float, int) and len(self.validators) == 2 and self._bounds[0] <= data <= self._bounds[1]:
            return data + 0.0
        return super().run_validation(data)

    @cached_property
    def _bounds(self) -> tuple[float, float]:
        """Nothing lies within them unless both are stated."""
        return (math.inf, 0) if self.min_value is None or self.max_value is None else (self.min_value, self.max_value)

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
    """A serializer that refuses unknown fields, and takes null for absent where a field is optional and takes no null.

    Defaults, `validate_<field>` and `validate` work as in DRF. `check_fields` keeps no state, so one instance can
    serve every request.
    """

    @cached_property
    def inputs(self) -> dict[str, serializers.Field]:
        if moved := [name for name, field in self.fields.items() if field.source != name and not field.read_only]:
            raise TypeError(f"A StrictSerializer's input takes no `source`: {', '.join(moved)}.")
        return {name: field for name, field in self.fields.items() if not field.read_only}

    @cached_property
    def _hooks(self) -> dict[str, Callable[[Any], Any]]:
        return {name: hook for name in self.inputs if (hook := getattr(self, f"validate_{name}", None))}

    @cached_property
    def _expected(self) -> list[str]:
        """The fields whose absence matters."""
        return [name for name, field in self.inputs.items() if field.required or field.default is not empty]

    def check_fields(self, data: Any, partial: bool = False) -> tuple[dict[str, Any], dict[str, Any]]:
        """The values that passed, and the errors of the others."""
        values, errors = self._check_each(data, partial)
        if not errors:
            try:
                if self.validators:
                    self.run_validators(values)
                values = self.validate(values)
            except (ValidationError, DjangoValidationError) as error:
                errors = serializers.as_serializer_error(error)
        return values, errors

    def _check_each(self, data: Any, partial: bool) -> tuple[dict[str, Any], dict[str, Any]]:
        if not isinstance(data, dict | Mapping):
            return {}, {"non_field_errors": [ErrorDetail("This must be a JSON object.", "invalid")]}
        values: dict[str, Any] = {}
        errors: dict[str, Any] = {}
        for name, value in data.items():
            if (field := self.inputs.get(name)) is None:
                if name not in self.fields and len(errors) < MOST_UNKNOWN_FIELDS:
                    errors[shorten(name) or " "] = [ErrorDetail(unknown_name(name, self.inputs), "unknown_field")]
            elif value is not None or field.allow_null or field.required or partial:
                try:
                    values[name] = field.run_validation(value)
                except (ValidationError, DjangoValidationError) as error:
                    errors[name] = _detail(error)
        for name in () if partial else self._expected:
            if name not in values and name not in errors:
                if (field := self.inputs[name]).required:
                    errors[name] = [ErrorDetail(str(field.error_messages["required"]), "required")]
                else:
                    values[name] = field.get_default()
        for name, hook in self._hooks.items():
            try:
                values |= {name: hook(values.pop(name))} if name in values else {}
            except (ValidationError, DjangoValidationError) as error:
                errors[name] = _detail(error)
        return values, errors

    def to_internal_value(self, data: Any) -> dict[str, Any]:
        values, errors = self._check_each(data, getattr(self.root, "partial", False))
        if errors:
            raise ValidationError(errors)
        return values
