"""The messages for a number that is out of bounds. Django's and DRF's own would write 0.000001 as 1e-06."""

from typing import Any

from django.core.validators import MaxValueValidator, MinValueValidator
from django.utils.functional import lazy

from feedline.i18n.translation import number
from feedline.rf.bounds import Bounds


def bound_messages(bounds: Bounds) -> dict[str, Any]:
    """The `error_messages` of a form's or a serializer's field. Each takes the language in which it is shown."""
    least, most = bounds
    return {
        "min_value": _state_limit_lazily(MinValueValidator.message, least),
        "max_value": _state_limit_lazily(MaxValueValidator.message, most),
    }


def _state_limit(message: object, limit: float) -> str:
    return str(message) % {"limit_value": number(limit)}


_state_limit_lazily = lazy(_state_limit, str)
