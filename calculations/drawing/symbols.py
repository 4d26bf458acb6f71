"""The symbol of each kind of node, drawn about its own centre."""

from xml.etree.ElementTree import Element

from django.utils.translation import gettext as _

from calculations.design.station.wiring import Node
from calculations.drawing.placement import COMBINER_OVERHANG, Box
from calculations.drawing.svg import ACCENT, INK, MUTED, TINT, add

# SVG path data.
WAVE = "q3 -4 6 0t6 0"
BAND_PASS = f"M-6 -6{WAVE}M-6 0{WAVE}M-6 6{WAVE}M-2 -3l4 -6M-2 9l4 -6"  # Three waves, the outer two struck through.
DISH = "M-26 -6Q0 32 26 -6zM0 -6v-14"
TRIANGLE = "M-8 -7h16l-8 14z"
ARC = "M0 7A7 7 0 1 1 7 -1"
ARROWHEAD = "M3.5 -1.5h7l-3.5 5.5z"

OUTLINE = {"fill": "white", "stroke": INK, "stroke_width": 1.3}
LIT_OUTLINE = OUTLINE | {"fill": TINT, "stroke": ACCENT}
LINE = {"fill": "none", "stroke": INK, "stroke_width": 1.2}


def draw_symbol(group: Element, node: Node, box: Box, lit: bool) -> None:
    _draw_outline(group, node, box, lit)
    if node.kind == "circulator":
        _draw_arrow(group, node)
    elif node.kind in ("filter", "band_filter"):
        add(group, "path", d=BAND_PASS, **LINE)
    elif node.kind in ("switch", "coupler"):
        _draw_branches(group, node, box)
    _draw_label(group, node, box)


def _draw_outline(group: Element, node: Node, box: Box, lit: bool) -> None:
    style = LIT_OUTLINE if lit else OUTLINE
    if node.kind == "circulator":
        add(group, "circle", r=box.half_width, **style)
    elif node.kind == "antenna":
        add(group, "path", d=DISH, **style)
    elif node.kind == "load":
        add(group, "path", d=TRIANGLE, **style)
    else:
        size = {"width": 2 * box.half_width, "height": 2 * box.half_height}
        add(group, "rect", x=-box.half_width, y=-box.half_height, rx=3, **size, **style)


def _draw_arrow(group: Element, circulator: Node) -> None:
    if circulator.use == "junction":  # It turns the other way.
        group = add(group, "g", transform="scale(1 -1)")
    add(group, "path", d=ARC, **LINE)
    add(group, "path", d=ARROWHEAD, class_="clockwise")


def _draw_branches(group: Element, node: Node, box: Box) -> None:
    """A coupler joins both branches to its common port. A switch leaves the lower one open."""
    branch_x = box.half_width if node.arm == "rx" else -box.half_width
    branch_y = box.half_height - COMBINER_OVERHANG
    stub = f"h{-branch_x / 2:g}"
    to_fork = f"L{-branch_x / 2:g} 0"
    upper = f"M{branch_x:g} {-branch_y:g}{stub}{to_fork}H{-branch_x:g}"
    lower = f"M{branch_x:g} {branch_y:g}{stub}"
    if node.kind == "coupler":
        lower += to_fork
    add(group, "path", d=upper + lower, **LINE)


def _draw_label(group: Element, node: Node, box: Box) -> None:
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
