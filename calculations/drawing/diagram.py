"""The block diagram of a link's stations, drawn from the nodes and wires that give its losses.

A site is a ladder: the antenna on top, the transmitters down the left and the receivers down the right. A second
polarisation goes below the first, so that a site is no wider than a phone.
"""

from typing import NamedTuple
from xml.etree.ElementTree import Element

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.design.answers import Site
from calculations.design.bill import part_at
from calculations.design.budget import LABELS, price
from calculations.design.link import Design
from calculations.design.station.paths import Path
from calculations.design.station.wiring import Node, Port
from calculations.drawing.svg import ACCENT, INK, MUTED, TINT, add, markup, root
from feedline.faults import Refusal
from feedline.text import Text, shorten
from feedline.translation import number, say

WIDTH, MIDDLE, ROW = 380, 184, 38
COLUMN, FILTER_COLUMN, RADIO_COLUMN = 42, 92, 150  # From the middle.
UP, DOWN, LEFT, RIGHT = (0, -1), (0, 1), (-1, 0), (1, 0)
HALF_SIZES = {
    "radio": (29, 12),
    "feeder": (132, 18),
    "omt": (24, 12),
    "switch": (17, 31),
    "coupler": (17, 31),
    "load": (8, 7),
}
WAVE = "q3 -4 6 0t6 0"


class Box(NamedTuple):
    x: float
    y: float
    half_width: float
    half_height: float


def highlighted(design: Design, path: int | None) -> Path:
    """A path from A to B, counted from 1 as in `paths`, or else the worst one."""
    every = design.hop.followed["a"]
    if path is None:
        request = design.request._replace(method="signal_path")
        return price(request, design.hop, design.channels.carriers[0], design.equipment).worst.path
    if not 1 <= path <= len(every):
        raise Refusal.of("path", "max_value", Text("This design has {count} paths.", count=len(every)))
    return every[path - 1]


def link_diagram(design: Design, path: int | None) -> SafeString:
    """Both sites side by side, as one document."""
    route = highlighted(design, path)
    drawings = [SiteDrawing(design, "a", route), SiteDrawing(design, "b", route)]
    width, height = 2 * WIDTH + 20, drawings[0].height + 24
    svg = root(_("Station diagram"), viewBox=f"0 0 {width} {height}", width=width, height=height)
    add(svg, "rect", width=width, height=height, fill="white")
    for index, drawing in enumerate(drawings):
        drawing.draw(add(svg, "g", transform=f"translate({index * (WIDTH + 20)} 0)"))
    add(
        svg, "text", _("Highlighted: %(path)s, from A to B") % {"path": say(route.name)}, x=8, y=height - 8, fill=ACCENT
    )
    return markup(svg)


def site_diagram(design: Design, site: Site, route: Path) -> SafeString:
    drawing = SiteDrawing(design, site, route)
    svg = root(f"{_('Station diagram')}: {drawing.title}", viewBox=f"0 0 {WIDTH} {drawing.height}")
    drawing.draw(svg)
    return markup(svg)


class SiteDrawing:
    def __init__(self, design: Design, site: Site, route: Path) -> None:
        self.design, self.site = design, site
        self.title = _("Site A") if site == "a" else _("Site B")
        self.station = design.hop.stations[site]
        ports = route.legs[site == "b"].ports
        self.lit = {*ports, *(self.station.wires[port] for port in ports)}
        nodes = self.station.nodes
        self.branched = {node.chain for node in nodes if node.kind == "load"}
        self.boxes: dict[Node, Box] = {}
        top = 132.0 if design.hop.layout.cross_polar else 88.0
        for chain in sorted({node.chain for node in nodes}):
            self.boxes |= {node: self.place(node, top) for node in nodes if node.chain == chain}
            top = max(box.y + box.half_height for box in self.boxes.values()) + 52
        self.height = int(top) - 28

    def upright(self, node: Node) -> bool:
        """Whether a two-port stands in a vertical wire."""
        return node.kind != "filter" or node.chain not in self.branched

    def place(self, node: Node, top: float) -> Box:
        size = HALF_SIZES.get(node.kind, (13, 13))
        if not node.arm:
            return Box(MIDDLE, {"antenna": 36, "omt": 82, "feeder": top, "circulator": top + 50}[node.kind], *size)
        side = -1 if node.arm == "tx" else 1
        if node.kind == "band_filter" or (node.kind == "filter" and self.upright(node)):
            return Box(MIDDLE + side * COLUMN, top + 84, *size)
        has_upper_row = node.chain not in self.branched or self.design.hop.layout.band_filters
        row = node.position + has_upper_row + {"switch": 0.5, "coupler": 0.5, "load": -0.2}.get(node.kind, 0)
        column = (
            COLUMN if node.kind in ("circulator", "load") else RADIO_COLUMN if node.kind == "radio" else FILTER_COLUMN
        )
        return Box(MIDDLE + side * column, top + 46 + row * ROW, *size)

    def anchor(self, port: Port) -> tuple[float, float, bool]:
        """Where a wire meets a port, and whether it arrives horizontally."""
        node, index = port
        inward, outward = (RIGHT, LEFT) if node.arm == "tx" else (LEFT, RIGHT)
        shift = 0.0
        if node.kind == "circulator":  # Clockwise in all three places.
            facing = {"": (LEFT, UP, RIGHT), "tx": (DOWN, LEFT, UP), "rx": (UP, RIGHT, DOWN)}[node.arm][index - 1]
        elif node.kind in ("switch", "coupler"):
            facing, shift = (outward, (index - 1.5) * ROW) if index else (inward, 0)
        elif node.kind == "omt":
            facing = (UP, DOWN, RIGHT)[index]
        elif node.kind in ("radio", "load"):
            facing = inward if node.kind == "radio" else UP
        else:
            facing = ((DOWN, UP) if self.upright(node) else (outward, inward))[index - 1]
        box = self.boxes[node]
        return box.x + facing[0] * box.half_width, box.y + facing[1] * box.half_height + shift, bool(facing[0])

    def draw(self, parent: Element) -> None:
        add(parent, "text", self.title, x=6, y=22, font_size=16, font_weight=700)
        for one, other in self.station.wires.items():
            if one < other:
                lit = one in self.lit
                style = {"stroke": ACCENT if lit else MUTED, "stroke_width": 3.5 if lit else 1.2}
                add(parent, "path", d=self.wire(one, other), fill="none", class_="wire lit" if lit else "wire", **style)
        for node, box in self.boxes.items():
            group = add(
                parent, "g", transform=f"translate({box.x:g} {box.y:g})", class_=node.kind, text_anchor="middle"
            )
            add(group, "title", self.describe(node))
            self.symbol(group, node, box)

    def wire(self, one: Port, other: Port) -> str:
        (x1, y1, level), (x2, y2, _level) = sorted((self.anchor(one), self.anchor(other)), key=lambda end: not end[2])
        if level and "omt" in (one[0].kind, other[0].kind):  # Around the first chain, to the second.
            return f"M{x1:g} {y1:g}H{WIDTH - 5}V{y2 - 16:g}H{x2:g}V{y2:g}"
        return f"M{x1:g} {y1:g}H{x2:g}V{y2:g}"

    def describe(self, node: Node) -> str:
        if node.kind in ("radio", "load", "antenna"):
            return {"radio": _("Radio"), "load": _("Matched load"), "antenna": _("Antenna")}[node.kind]
        part = part_at(node, self.site, self.design.channels, self.design.equipment)
        label = say(LABELS["duplexer" if node.kind == "circulator" and not node.arm else node.kind])
        return f"{label}: {say(part.name) if part and part.name else _('Not in the catalog')}"

    def symbol(self, group: Element, node: Node, box: Box) -> None:
        lit = any((node, index) in self.lit for index in range(4))
        outline = {"fill": TINT if lit else "white", "stroke": ACCENT if lit else INK, "stroke_width": 1.3}
        line = {"fill": "none", "stroke": INK, "stroke_width": 1.2}
        if node.kind == "circulator":
            add(group, "circle", r=13, **outline)
            add(group, "path", d="M0 7A7 7 0 1 1 7 -1", **line)
            add(group, "path", d="M3.5 -1.5h7l-3.5 5.5z", class_="clockwise")
            if not node.arm:
                add(group, "text", _("Duplexer"), x=50, y=4, text_anchor="start", fill=MUTED)
        elif node.kind == "antenna":
            add(group, "path", d="M-26 -6Q0 32 26 -6zM0 -6v-14", **outline)
            add(group, "text", _("Antenna"), x=34, y=4, text_anchor="start", fill=MUTED)
        elif node.kind == "load":
            add(group, "path", d="M-8 -7h16l-8 14z", **outline)
        else:
            size = {"width": 2 * box.half_width, "height": 2 * box.half_height}
            add(group, "rect", x=-box.half_width, y=-box.half_height, rx=3, **size, **outline)
            if node.kind in ("filter", "band_filter"):
                add(group, "path", d=f"M-6 -6{WAVE}M-6 0{WAVE}M-6 6{WAVE}M-2 -3l4 -6M-2 9l4 -6", **line)
            elif node.kind in ("switch", "coupler"):
                add(
                    group,
                    "path",
                    d="M-17 -19h7L10 0h7M-17 19h7" if node.kind == "switch" else "M17 -19h-7L-10 0h-7M17 19h-7L-10 0",
                    **line,
                )
                add(group, "text", _("Switch") if node.kind == "switch" else _("Coupler"), y=46, fill=MUTED)
            else:
                self.caption(group, node)
        if node.kind == "band_filter" and node.arm == "rx":
            add(group, "text", _("Band filter"), x=20, y=4, text_anchor="start", fill=MUTED)

    def caption(self, group: Element, node: Node) -> None:
        request, feeder = self.design.request, self.design.equipment.feeder
        if node.kind == "omt":
            add(group, "text", "OMT", y=4.5)
        elif node.kind == "radio":
            spare = node.signal - request.configuration.working
            name = (
                "′" * node.standby
                if self.design.hop.layout.hot_standby
                else f" P{spare}"
                if spare > 0
                else f" {node.signal}"
            )
            add(group, "text", node.arm.title() + name, y=4.5)
        else:
            length = request.lengths[self.site == "b"]
            details = [f"{number(length, '.5g')} m"]
            if self.design.hop.layout.cross_polar:
                details.append("VH"[node.chain])
            if added := sum(extra.quantity for extra in request.accessories if extra.is_at(self.site)):
                details.append(_("accessories: %(count)s") % {"count": added})
            add(group, "text", shorten(feeder.name, 28) if feeder and length else _("No feeder"), y=-3, font_weight=600)
            add(group, "text", " · ".join(details), y=12, font_size=12)
