"""Serializers and fields that take JSON's types literally, and refuse what they do not know."""

import difflib
import math
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import Any

from django.core.exceptions import ValidationError as DjangoValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _
from rest_framework import serializers
from rest_framework.exceptions import ErrorDetail, ValidationError
from rest_framework.fields import empty, get_error_detail

from feedline.i18n.bounds import bound_messages
from feedline.i18n.text import Text, shorten
from feedline.i18n.translation import say

MOST_UNKNOWN_FIELDS = 20
OBJECT_TYPES = (dict, Mapping)  # A dict is a Mapping too, but is much quicker to test for.


def unknown_name(name: str, known: Iterable[str]) -> Text:
    name = shorten(name)
    close = difflib.get_close_matches(name, list(known))
    if not close:
        return Text("This name is not known here.")
    # Of two that are equally close, the first in the alphabet: site A's field, to which site B's defaults.
    closest = max(sorted(close), key=lambda other: difflib.SequenceMatcher(a=other, b=name).ratio())
    return Text("This name is not known here. Did you mean {name}?", name=closest)


def _error_detail(error: ValidationError | DjangoValidationError) -> Any:
    return error.detail if isinstance(error, ValidationError) else get_error_detail(error)


def _restate_bounds(field: serializers.FloatField | serializers.IntegerField, own_messages: Mapping[str, Any]) -> None:
    """DRF's messages write 0.000001 as 1e-06, and stay in the language of the first request that shows them."""
    for validator in field.validators:
        if not isinstance(validator, MinValueValidator | MaxValueValidator):
            continue
        code = validator.code
        if code in own_messages:
            validator.message = format_lazy(own_messages[code], **{code: validator.limit_value})
        else:
            validator.message = bound_messages((validator.limit_value, validator.limit_value))[code]


def _is_within_bounds(field: serializers.FloatField | serializers.IntegerField, number: float) -> bool:
    """Such a number is accepted at once. DRF's full validation would cost a batch a tenth of its time."""
    if field.min_value is None or field.max_value is None:
        return False
    has_only_bounds = len(field.validators) == 2
    return has_only_bounds and field.min_value <= number <= field.max_value


class Number(serializers.FloatField):
    default_error_messages = {"invalid": _("This must be a number."), "not_finite": _("This must be a finite number.")}

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        _restate_bounds(self, options.get("error_messages", {}))

    def run_validation(self, data: Any = empty) -> Any:
        if type(data) in (float, int) and _is_within_bounds(self, data):
            return data + 0.0
        return super().run_validation(data)

    def to_internal_value(self, data: Any) -> float:
        if isinstance(data, bool) or not isinstance(data, int | float):
            self.fail("invalid")
        value = super().to_internal_value(data)
        if not math.isfinite(value):
            self.fail("not_finite")
        return value


class Integer(serializers.IntegerField):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        _restate_bounds(self, options.get("error_messages", {}))

    def run_validation(self, data: Any = empty) -> Any:
        if type(data) is int and _is_within_bounds(self, data):
            return data
        return super().run_validation(data)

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
        if isinstance(data, str) and data in self.choices:
            return data
        if data == "" and self.allow_blank:
            return data
        message = Text("“{value}” is not one of: {choices}.", value=shorten(data), choices=", ".join(self.choices))
        raise ValidationError(say(message), "invalid_choice")


# The OpenAPI schema publishes this docstring for any subclass that has none of its own.
class StrictSerializer(serializers.Serializer):
    """A serializer that refuses unknown fields, and takes null for absent where a field is optional and takes no null.

    Defaults, `validate_<field>` and `validate` work as in DRF. `check_fields` keeps no state, so one instance can
    serve every request.
    """

    @cached_property
    def inputs(self) -> dict[str, serializers.Field]:
        """The fields that a request may give."""
        inputs = {name: field for name, field in self.fields.items() if not field.read_only}
        with_source = [name for name, field in inputs.items() if field.source != name]
        if with_source:
            raise TypeError(f"A StrictSerializer's input takes no `source`: {', '.join(with_source)}.")
        return inputs

    @cached_property
    def _hooks(self) -> dict[str, Callable[[Any], Any]]:
        """The `validate_<field>` methods, by field."""
        hooks = {name: getattr(self, f"validate_{name}", None) for name in self.inputs}
        return {name: hook for name, hook in hooks.items() if hook}

    @cached_property
    def _expected(self) -> list[str]:
        """The fields whose absence matters: they are required, or have a default."""
        return [name for name, field in self.inputs.items() if field.required or field.default is not empty]

    def check_fields(self, data: Any, partial: bool = False) -> tuple[dict[str, Any], dict[str, Any]]:
        """The values that passed, and the errors of the others."""
        values, errors = self._check_each(data, partial)
        if errors:
            return values, errors
        try:
            if self.validators:
                self.run_validators(values)
            values = self.validate(values)
        except (ValidationError, DjangoValidationError) as error:
            errors = serializers.as_serializer_error(error)
        return values, errors

    def _check_each(self, data: Any, partial: bool) -> tuple[dict[str, Any], dict[str, Any]]:
        """Checks each field on its own. The three steps fill in `values` and `errors`."""
        if not isinstance(data, OBJECT_TYPES):
            return {}, {"non_field_errors": [ErrorDetail("This must be a JSON object.", "invalid")]}
        values: dict[str, Any] = {}
        errors: dict[str, Any] = {}
        self._check_given(data, partial, values, errors)
        if not partial:
            self._check_absent(values, errors)
        if self._hooks:
            self._run_hooks(values, errors)
        return values, errors

    def _check_given(self, data: Mapping, partial: bool, values: dict[str, Any], errors: dict[str, Any]) -> None:
        inputs = self.inputs
        for name, value in data.items():
            field = inputs.get(name)
            if field is None:
                self._refuse_unknown(name, errors)
                continue
            if value is None and not (field.allow_null or field.required or partial):
                continue  # Null stands for absent.
            try:
                values[name] = field.run_validation(value)
            except (ValidationError, DjangoValidationError) as error:
                errors[name] = _error_detail(error)

    def _refuse_unknown(self, name: str, errors: dict[str, Any]) -> None:
        if name in self.fields:  # It is read-only, and so is ignored.
            return
        if len(errors) < MOST_UNKNOWN_FIELDS:
            key = shorten(name) or " "  # An empty key would make it an error of the whole object.
            errors[key] = [ErrorDetail(unknown_name(name, self.inputs), "unknown_field")]

    def _check_absent(self, values: dict[str, Any], errors: dict[str, Any]) -> None:
        """An absent field gets its default, or an error if it is required."""
        inputs = self.inputs
        for name in self._expected:
            if name in values or name in errors:
                continue
            field = inputs[name]
            if field.required:
                errors[name] = [ErrorDetail(str(field.error_messages["required"]), "required")]
            else:
                values[name] = field.get_default()

    def _run_hooks(self, values: dict[str, Any], errors: dict[str, Any]) -> None:
        for name, hook in self._hooks.items():
            if name not in values:
                continue
            value = values.pop(name)  # A value that its hook refuses stays out.
            try:
                values[name] = hook(value)
            except (ValidationError, DjangoValidationError) as error:
                errors[name] = _error_detail(error)

    def to_internal_value(self, data: Any) -> dict[str, Any]:
        values, errors = self._check_each(data, getattr(self.root, "partial", False))
        if errors:
            raise ValidationError(errors)
        return values
