"""Template filters that every page has."""

from django import template

from feedline.i18n import translation

register = template.Library()
register.filter("say", translation.say)
register.filter("placed", translation.placed)


@register.filter
def figure(value: object, decimals: int | None = None) -> str:
    """A number in the local format, to `decimals` places or as stored. A dash where there is none."""
    if value is None or value == "":
        return "–"
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    spec = ".10g" if decimals is None else f".{decimals}f"
    return translation.number(value, spec)
