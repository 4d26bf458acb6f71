"""Messages that are built without Django and can still be shown in the reader's language."""

from string import Formatter
from typing import Any, Self

from feedline.i18n.digits import format_number


class _WithoutExponents(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, float):
            return format_number(value, format_spec)
        return format(value, format_spec)


class Text(str):
    """An English sentence that remembers its template and values.

    It is a plain string to the API. Pages translate it with `feedline.i18n.translation.say`, and `make messages`
    collects the templates.
    """

    __slots__ = ("template", "values")
    template: str
    values: dict[str, Any]

    def __new__(cls, template: str, /, **values: Any) -> Self:
        english = template
        if values:
            english = template.format_map(values)
            if "e+" in english or "e-" in english:  # A number may have an exponent. Few do, and this way is slower.
                english = _WithoutExponents().vformat(template, (), values)
        text = str.__new__(cls, english)
        text.template = template
        text.values = values
        return text


def shorten(value: object, length: int = 60) -> str:
    """A user's value, made safe and short enough to quote in a message."""
    text = str(value)
    if len(text) > length:
        text = text[: length - 1] + "…"
    return "".join(char if char.isprintable() else " " for char in text)
