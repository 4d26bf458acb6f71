"""`StrictSerializer` does what a DRF serializer does, whichever way it is called."""

import pytest
from django.core.validators import MaxValueValidator
from rest_framework.exceptions import ValidationError

from feedline.api.fields import Number, StrictSerializer, String


class Span(StrictSerializer):
    low = Number(min_value=0, max_value=10)
    high = Number(min_value=0, max_value=10, default=5.0, validators=[MaxValueValidator(8)])
    name = String(required=False)

    def validate_name(self, value):
        if value == "bad":
            raise ValidationError("Not this one.")
        return f"{value}!"

    def validate(self, values):
        if values["low"] > values["high"]:
            raise ValidationError({"high": "Too low."})
        return values | {"width": values["high"] - values["low"]}


def by_drf(data):
    serializer = Span(data=data)
    serializer.is_valid()
    return serializer.validated_data, serializer.errors


@pytest.mark.parametrize("check", [by_drf, Span().check_fields])
def test_defaults_and_validation_hooks_run_once(check):
    assert check({"low": 1, "name": "x"}) == ({"low": 1, "high": 5, "name": "x!", "width": 4}, {})
    assert check({"low": 1, "high": None})[0]["high"] == 5
    assert list(check({"low": 6})[1]) == ["high"]
    assert list(check({"low": 1, "high": 9})[1]) == ["high"]
    assert list(check({"low": 1, "name": "bad"})[1]) == ["name"]
    assert set(check({"colour": 1})[1]) == {"colour", "low"}


def test_a_partial_update_gains_no_default():
    class Plain(StrictSerializer):
        low, high = Number(), Number(default=5.0)

    serializer = Plain(data={}, partial=True)
    assert (serializer.is_valid(), serializer.validated_data, Plain().check_fields({}, partial=True)) == (
        True,
        {},
        ({}, {}),
    )


def test_what_it_cannot_do_raises():
    class Moved(StrictSerializer):
        low = Number(source="elsewhere")

    with pytest.raises(TypeError, match="source"):
        Moved().check_fields({"low": 1})
