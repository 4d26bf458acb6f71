"""The symbol of each kind of node, drawn about its own centre."""

from xml.etree.ElementTree import Element

from django.utils.translation import gettext as _

from calculations.design.station.wiring import Node
from calculations.drawing.placement import Box
from calculations.drawing.svg import ACCENT, INK, MUTED, TINT, add

WAVE = "q3 -4 6 0t6 0"
LINE = {"fill": "none", "stroke": INK, "stroke_width": 1.2}


def draw_symbol(group: Element, node: Node, box: Box, lit: bool) -> None:
    outline = {"fill": TINT if lit else "white", "stroke": ACCENT if lit else INK, "stroke_width": 1.3}
    if node.kind == "circulator":
        add(group, "circle", r=13, **outline)
        arrow = add(group, "g", transform="scale(1 -1)") if node.use == "junction" else group  # It turns the other way.
        add(arrow, "path", d="M0 7A7 7 0 1 1 7 -1", **LINE)
        add(arrow, "path", d="M3.5 -1.5h7l-3.5 5.5z", class_="clockwise")
    elif node.kind == "antenna":
        add(group, "path", d="M-26 -6Q0 32 26 -6zM0 -6v-14", **outline)
    elif node.kind == "load":
        add(group, "path", d="M-8 -7h16l-8 14z", **outline)
    else:
        size = {"width": 2 * box.half_width, "height": 2 * box.half_height}
        add(group, "rect", x=-box.half_width, y=-box.half_height, rx=3, **size, **outline)
    if node.kind in ("filter", "band_filter"):
        add(group, "path", d=f"M-6 -6{WAVE}M-6 0{WAVE}M-6 6{WAVE}M-2 -3l4 -6M-2 9l4 -6", **LINE)
    elif node.kind in ("switch", "coupler"):
        x, y = box.half_width * (1 if node.arm == "rx" else -1), box.half_height - 12
        second = "" if node.kind == "switch" else f"L{-x / 2:g} 0"
        add(group, "path", d=f"M{x:g} {-y:g}h{-x / 2:g}L{-x / 2:g} 0H{-x:g}M{x:g} {y:g}h{-x / 2:g}{second}", **LINE)
    _label(group, node, box)


def _label(group: Element, node: Node, box: Box) -> None:
    if node.kind == "antenna":
        name = _("Diversity antenna") if node.diversity else _("Antenna")
        add(group, "text", name, x=-34, y=8, text_anchor="end", fill=MUTED)
    elif node.kind == "circulator" and not node.arm and not node.use:
        add(group, "text", _("Duplexer"), x=-50, y=4, text_anchor="end", fill=MUTED)
    elif node.kind == "band_filter" and node.arm == "rx":
        add(group, "text", _("Band filter"), x=20, y=4, text_anchor="start", fill=MUTED)
    elif node.kind in ("switch", "coupler") and node.arm:
        name = _("Switch") if node.kind == "switch" else _("Coupler")
        add(group, "text", name, y=box.half_height + 13, font_size=12, fill=MUTED)
    elif node.kind == "omt":
        add(group, "text", "OMT", y=4.5)
