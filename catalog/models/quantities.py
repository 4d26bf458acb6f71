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
ModelClass = TypeVar("ModelClass", bound=type[models.Model])


def validate_finite(value: float) -> None:
    if not math.isfinite(value):
        raise ValidationError(_("This must be a finite number."), "not_finite")


def _validators(bounds: Bounds) -> list[Callable[[float], None]]:
    low, high = bounds
    return [validate_finite, MinValueValidator(low), MaxValueValidator(high)]


def quantity(label: Label, bounds: Bounds, **options: Any) -> "models.FloatField[float, float]":
    """A required number column."""
    return models.FloatField(label, validators=_validators(bounds), **options)


def optional(
    label: Label, bounds: Bounds, help_text: Label = "", **options: Any
) -> "models.FloatField[float | None, float | None]":
    """A number column that may be empty."""
    return models.FloatField(
        label, validators=_validators(bounds), null=True, blank=True, help_text=help_text, **options
    )


def field_bounds(field: "models.Field | SerializerField") -> Bounds | None:
    """The bounds of a number field of a model or a serializer. None for any other field."""
    if not any(isinstance(check, MaxValueValidator) for check in field.validators):
        return None
    low = max(check.limit_value for check in field.validators if isinstance(check, MinValueValidator))
    high = min(check.limit_value for check in field.validators if isinstance(check, MaxValueValidator))
    return low, high


def below(lower: str, upper: str, or_equal: bool = False) -> models.CheckConstraint:
    """A constraint that the column `lower` is less than the column `upper`."""
    lookup = "lte" if or_equal else "lt"
    condition = models.Q(**{f"{lower}__{lookup}": models.F(upper)})
    return models.CheckConstraint(condition=condition, name=f"%(class)s_{lower}_order")


def bounded(model: ModelClass) -> ModelClass:
    """Adds a check constraint for each number field's bounds. These also keep out NaN and infinity."""
    options = model._meta
    constraints = list(options.constraints)
    for field in options.local_fields:
        if field.auto_created or not field.editable:
            continue
        bounds = field_bounds(field)
        if bounds:
            condition = models.Q(**{f"{field.name}__range": bounds})
            name = f"{options.model_name}_{field.name}_range"
            constraints.append(models.CheckConstraint(condition=condition, name=name))
    options.constraints = constraints
    options.original_attrs["constraints"] = constraints  # `makemigrations` looks only at the options named here.
    return model
