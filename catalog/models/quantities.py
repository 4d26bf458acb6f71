"""Number columns. A field's bounds are stated once, and reach the forms, the API schema and the database."""

import math
from typing import Any, TypeVar

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

Bounds = tuple[float, float]
M = TypeVar("M", bound=type[models.Model])

FREQUENCY_GHZ: Bounds = (0.000001, 1000)
FREQUENCY_MHZ: Bounds = (1, 1_000_000)
SPAN_MHZ: Bounds = (0.001, 100_000)
SIZE_MM: Bounds = (0.001, 1000)
IMPEDANCE_OHM: Bounds = (1, 1000)
TEMPERATURE_C: Bounds = (-60, 150)
LOSS_DB: Bounds = (0, 200)
RETURN_LOSS_DB: Bounds = (0.01, 200)
VSWR: Bounds = (1, 1000)
ATTENUATION: Bounds = (0.0001, 2000)
PERMITTIVITY: Bounds = (1, 100)
LOSS_TANGENT: Bounds = (0, 1)
OUTER_FACTOR: Bounds = (1, 3)
POWER_KW: Bounds = (0.000001, 100_000)
VELOCITY_FACTOR: Bounds = (0.1, 1)
WEIGHT_KG_PER_M: Bounds = (0.0001, 200)
LENGTH_MM: Bounds = (0.1, 100_000)
CLAMP_SPACING_M: Bounds = (0.05, 20)


def validate_finite(value: float) -> None:
    if not math.isfinite(value):
        raise ValidationError(_("This must be a finite number."), "not_finite")


def quantity(label: Any, bounds: Bounds, **options: Any) -> "models.FloatField[Any, Any]":
    validators: list[Any] = [validate_finite, MinValueValidator(bounds[0]), MaxValueValidator(bounds[1])]
    return models.FloatField(label, validators=validators, **options)


def optional(label: Any, bounds: Bounds, **options: Any) -> "models.FloatField[Any, Any]":
    return quantity(label, bounds, null=True, blank=True, **options)


def bounds_of(field: Any) -> Bounds | None:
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
