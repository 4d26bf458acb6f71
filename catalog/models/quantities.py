"""Number columns. A field's bounds reach the forms, the API schema and the database."""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from feedline.rf.bounds import (  # noqa: F401 (scripts import the bounds from here too)
    ATTENUATION,
    FREQUENCY_GHZ,
    IMPEDANCE_OHM,
    LOSS_DB,
    LOSS_TANGENT,
    OUTER_FACTOR,
    PERMITTIVITY,
    RETURN_LOSS_DB,
    SIZE_MM,
    SPAN_MHZ,
    TEMPERATURE_C,
    VSWR,
    Bounds,
)

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise
    from rest_framework.fields import Field as SerializerField

Label: TypeAlias = "StrOrPromise"
M = TypeVar("M", bound=type[models.Model])


def validate_finite(value: float) -> None:
    if not math.isfinite(value):
        raise ValidationError(_("This must be a finite number."), "not_finite")


def _within(bounds: Bounds) -> list[Callable[[float], None]]:
    return [validate_finite, MinValueValidator(bounds[0]), MaxValueValidator(bounds[1])]


def quantity(label: Label, bounds: Bounds, **options: Any) -> "models.FloatField[float, float]":
    return models.FloatField(label, validators=_within(bounds), **options)


def optional(label: Label, bounds: Bounds, help_text: Label = "") -> "models.FloatField[float | None, float | None]":
    return models.FloatField(label, validators=_within(bounds), null=True, blank=True, help_text=help_text)


def bounds_of(field: "models.Field | SerializerField") -> Bounds | None:
    """The bounds of a number field of a model or a serializer."""
    if not any(isinstance(check, MaxValueValidator) for check in field.validators):
        return None
    low = max(check.limit_value for check in field.validators if isinstance(check, MinValueValidator))
    high = min(check.limit_value for check in field.validators if isinstance(check, MaxValueValidator))
    return low, high


def below(lower: str, upper: str, or_equal: bool = False) -> models.CheckConstraint:
    condition = models.Q(**{f"{lower}__{'lte' if or_equal else 'lt'}": models.F(upper)})
    return models.CheckConstraint(condition=condition, name=f"%(class)s_{lower}_order")


def bounded(model: M) -> M:
    """Adds a check constraint for each number field's bounds. These also keep out NaN and infinity."""
    checks = [
        models.CheckConstraint(
            condition=models.Q(**{f"{field.name}__range": bounds}), name=f"{model._meta.model_name}_{field.name}_range"
        )
        for field in model._meta.local_fields
        if field.editable and not field.auto_created and (bounds := bounds_of(field))
    ]
    model._meta.constraints = model._meta.original_attrs["constraints"] = [*model._meta.constraints, *checks]
    return model
