"""Builds SVG as a tree of elements. Text and attributes are always escaped when the tree is written."""

from functools import lru_cache
from html import escape
from itertools import starmap
from typing import Any
from xml.etree.ElementTree import Element, SubElement

from django.utils.safestring import SafeString, mark_safe

INK, MUTED, ACCENT, TINT, CAUTION = "#1c2733", "#566270", "#0b5cad", "#e3eefa", "#9a4a00"


# A drawing has thousands of attributes, and most of them repeat. So the two functions that write one are cached.
@lru_cache(maxsize=4096, typed=True)
def _format_attribute(keyword: str, value: str | float) -> tuple[str, str]:
    name = keyword.rstrip("_").replace("_", "-")
    return name, f"{value:.6g}" if isinstance(value, float) else str(value)


@lru_cache(maxsize=4096)
def _write_attribute(name: str, value: str) -> str:
    return f' {name}="{escape(value)}"'


def _format_attributes(values: dict[str, Any]) -> dict[str, str]:
    return dict(starmap(_format_attribute, values.items()))


def root(label: str, **attributes: Any) -> Element:
    """The `svg` element. A screen reader reads `label` in place of the drawing."""
    defaults = {
        "xmlns": "http://www.w3.org/2000/svg",
        "role": "img",
        "aria_label": label,
        "fill": INK,
        "font_family": "system-ui, sans-serif",
        "font_size": 13,
    }
    return Element("svg", _format_attributes(defaults | attributes))


def add(parent: Element, tag: str, text: str | None = None, /, **attributes: Any) -> Element:
    """Adds a child element. Write `stroke_width` for the attribute `stroke-width`, and `class_` for `class`."""
    element = SubElement(parent, tag, _format_attributes(attributes))
    element.text = text
    return element


def _serialise(element: Element) -> str:
    """ElementTree's own writer takes three times as long, for namespaces and tails that no drawing has."""
    attributes = "".join(starmap(_write_attribute, element.items()))
    text = escape(element.text, quote=False) if element.text else ""
    children = "".join(map(_serialise, element))
    return f"<{element.tag}{attributes}>{text}{children}</{element.tag}>"


def markup(element: Element) -> SafeString:
    return mark_safe(_serialise(element))
