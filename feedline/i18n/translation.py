"""Shows messages and numbers in the active language."""

from typing import Any

from django.utils.formats import get_format
from django.utils.translation import gettext

from feedline.faults import Fault
from feedline.i18n.text import Text


def number(value: float, spec: str = ".10g") -> str:
    """A number with the local decimal mark. Thousands are not grouped, so that it can be typed back in."""
    return format(value, spec).replace(".", get_format("DECIMAL_SEPARATOR"))


class _LocalNumber(float):
    """A float that a template formats with the local decimal mark."""

    def __format__(self, spec: str) -> str:
        return number(float(self), spec or ".10g")


def say(message: Any) -> str:
    """A `Text` in the active language; anything else as it is."""
    if not isinstance(message, Text):
        return str(message)
    template = gettext(message.template)
    if not message.values:
        return template
    values = {name: _localize(value) for name, value in message.values.items()}
    return template.format_map(values)


def _localize(value: Any) -> Any:
    """One of a `Text`'s values, ready to go into the translated template."""
    if isinstance(value, float):
        return _LocalNumber(value)
    if isinstance(value, Text):
        return say(value)
    return value


def placed(fault: Fault) -> str:
    """A fault with its line and column, in the active language."""
    place = []
    if fault.line:
        place.append(gettext("line %(line)s") % {"line": fault.line})
    if fault.column:
        place.append(fault.column)
    elif fault.field and fault.field != "file":
        place.append(fault.field)
    message = say(fault.message)
    if not place:
        return message
    return f"{', '.join(place)}: {message}"


def uses_decimal_comma() -> bool:
    return get_format("DECIMAL_SEPARATOR") == ","
