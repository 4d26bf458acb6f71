"""Shows messages and numbers in the active language."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from django.utils.formats import get_format
from django.utils.functional import cached_property
from django.utils.translation import get_language, gettext

from feedline.faults import Fault
from feedline.i18n.digits import format_number
from feedline.i18n.text import Text


class Translator:
    """Looks up each template and the decimal mark once, so it serves many messages in one language."""

    def __init__(self) -> None:
        self._templates: dict[str, str] = {}

    @cached_property
    def _decimal_mark(self) -> str:
        return get_format("DECIMAL_SEPARATOR")

    def number(self, value: float, spec: str = ".10g") -> str:
        return format_number(value, spec).replace(".", self._decimal_mark)

    def say(self, message: Any) -> str:
        if not isinstance(message, Text):
            return str(message)
        if message.template not in self._templates:
            self._templates[message.template] = gettext(message.template)
        template = self._templates[message.template]
        if not message.values:
            return template
        values = {name: self._localize(value) for name, value in message.values.items()}
        return template.format_map(values)

    def _localize(self, value: Any) -> Any:
        """One of a `Text`'s values, ready to go into the translated template."""
        if isinstance(value, float):
            return _LocalNumber(float(value), self)
        if isinstance(value, Text):
            return self.say(value)
        return value


@dataclass(slots=True)
class _LocalNumber:
    """A float that a template formats with the local decimal mark."""

    value: float
    translator: Translator

    def __format__(self, spec: str) -> str:
        return self.translator.number(self.value, spec or ".10g")


@cache  # A page says hundreds of things, and most of the time would go to looking up the same templates again.
def _shared_translator(language: str | None) -> Translator:
    """`language` must be the active one. It is only the cache's key."""
    return Translator()


def number(value: float, spec: str = ".10g") -> str:
    """A number with the local decimal mark. Thousands are not grouped, so that it can be typed back in."""
    return _shared_translator(get_language()).number(value, spec)


def say(message: Any) -> str:
    """A `Text` in the active language; anything else as it is."""
    if not isinstance(message, Text):
        return str(message)
    return _shared_translator(get_language()).say(message)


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
