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
    def __format__(self, spec: str) -> str:
        return number(float(self), spec or ".10g")


def say(message: Any) -> str:
    """A `Text` in the active language; anything else as it is."""
    if not isinstance(message, Text):
        return str(message)
    values = {
        name: _LocalNumber(value) if isinstance(value, float) else say(value) if isinstance(value, Text) else value
        for name, value in message.values.items()
    }
    template = gettext(message.template)
    return template.format_map(values) if values else template


def placed(fault: Fault) -> str:
    """A fault with its line and column, in the active language."""
    place = [gettext("line %(line)s") % {"line": fault.line}] if fault.line else []
    if column := fault.column or (fault.field != "file" and fault.field):
        place.append(column)
    return f"{', '.join(place)}: {say(fault.message)}" if place else say(fault.message)


def uses_decimal_comma() -> bool:
    return get_format("DECIMAL_SEPARATOR") == ","
