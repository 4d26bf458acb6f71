"""A small way to build SVG. It goes through ElementTree, so text is always escaped."""

from html import escape
from typing import Any
from xml.etree.ElementTree import Element, SubElement

from django.utils.safestring import SafeString, mark_safe

INK, MUTED, ACCENT, TINT, CAUTION = "#1c2733", "#566270", "#0b5cad", "#e3eefa", "#9a4a00"


def _attributes(values: dict[str, Any]) -> dict[str, str]:
    return {
        name.rstrip("_").replace("_", "-"): f"{value:.6g}" if isinstance(value, float) else str(value)
        for name, value in values.items()
    }


def root(label: str, **attributes: Any) -> Element:
    common = {"xmlns": "http://www.w3.org/2000/svg", "role": "img", "aria_label": label, "fill": INK}
    return Element("svg", _attributes(common | {"font_family": "system-ui, sans-serif", "font_size": 13} | attributes))


def add(parent: Element, tag: str, text: str | None = None, /, **attributes: Any) -> Element:
    """Attribute names take `_` for `-`."""
    element = SubElement(parent, tag, _attributes(attributes))
    element.text = text
    return element


def _written(element: Element) -> str:
    """ElementTree's own writer takes three times as long, for namespaces and tails that no drawing has."""
    attributes = "".join([f' {name}="{escape(value)}"' for name, value in element.items()])
    content = (escape(element.text, quote=False) if element.text else "") + "".join(map(_written, element))
    return f"<{element.tag}{attributes}>{content}</{element.tag}>"


def markup(element: Element) -> SafeString:
    return mark_safe(_written(element))
