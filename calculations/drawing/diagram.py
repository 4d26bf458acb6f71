"""The block diagram of a link's stations, drawn from the nodes and wires that give its losses."""

from typing import NamedTuple
from xml.etree.ElementTree import Element

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.design.answers import Site
from calculations.design.bill import ROLES, piece_at
from calculations.design.budget import ITEMS, price
from calculations.design.link import Design
from calculations.design.report import name_of
from calculations.design.station.paths import OTHER, Path, way_out, ways_in
from calculations.design.station.wiring import Node, Port
from calculations.drawing.placement import Placement
from calculations.drawing.svg import ACCENT, MUTED, add, markup, root
from calculations.drawing.symbols import symbol
from feedline.faults import Refusal
from feedline.i18n.text import Text, shorten
from feedline.i18n.translation import number, say

GAP = 20


class Lit(NamedTuple):
    """The path from A to B that a diagram highlights."""

    number: int  # Counted from 1, as in `paths`.
    name: str
    path: Path


def highlighted(design: Design, path: int | None) -> Lit:
    """By its number, or else the worst one. The textbook's count follows no path, so they are priced here."""
    budget = price(design.request, design.channels, design.equipment, design.hop.followed["a"])
    if path is not None and not 1 <= path <= len(budget.paths):
        raise Refusal.of("path", "max_value", Text("This design has {count} paths.", count=len(budget.paths)))
    path = path or 1 + budget.paths.index(budget.worst)
    return Lit(path, name_of(design.request, budget.paths[path - 1]), budget.paths[path - 1].path)


def link_diagram(design: Design, path: int | None) -> SafeString:
    """Both sites side by side, as one document."""
    lit, name = highlighted(design, path), design.request.name
    a, b = SiteDrawing(design, "a", lit), SiteDrawing(design, "b", lit)
    top = 30 if name else 0
    width, height = a.placement.width + GAP + b.placement.width, top + max(a.placement.height, b.placement.height) + 24
    svg = root(_("Station diagram"), viewBox=f"0 0 {width} {height}", width=width, height=height)
    add(svg, "rect", width=width, height=height, fill="white")
    if name:
        add(svg, "text", shorten(name, 70), x=6, y=22, font_size=18, font_weight=700)
    for drawing, x in ((a, 0), (b, a.placement.width + GAP)):
        drawing.draw(add(svg, "g", transform=f"translate({x} {top})"))
    add(svg, "text", _("Highlighted: %(path)s, from A to B") % {"path": say(lit.name)}, x=8, y=height - 8, fill=ACCENT)
    return markup(svg)


def site_diagram(design: Design, site: Site, lit: Lit) -> SafeString:
    drawing = SiteDrawing(design, site, lit)
    size = f"0 0 {drawing.placement.width} {drawing.placement.height}"
    svg = root(f"{_('Station diagram')}: {drawing.title}", viewBox=size)
    drawing.draw(svg)
    return markup(svg)


class SiteDrawing:
    def __init__(self, design: Design, site: Site, lit: Lit) -> None:
        self.design, self.site, self.station = design, site, design.hop.stations[site]
        self.placement = Placement(self.station)
        self.title = _("Site A") if site == "a" else _("Site B")
        if name := design.request.name_a if site == "a" else design.request.name_b:
            self.title += f" · {shorten(name, 24)}"
        if design.hop.layout.at(site).outdoor:
            self.title += f" ({_('outdoor')})"
        if site == "a":
            way = way_out(self.station, lit.path.radio)
        else:
            way = dict(ways_in(self.station, lit.path.radio.signal))[lit.path.receiving.radio]
        self.lit: set[Port] = {port for one in way for port in (one.leaves, self.station.wires[one.leaves])}

    def draw(self, parent: Element) -> None:
        add(parent, "text", self.title, x=6, y=20, font_size=16, font_weight=700)
        for one, other in self.station.wires.items():
            if one < other:
                lit = one in self.lit
                style = {"stroke": ACCENT if lit else MUTED, "stroke_width": 3.5 if lit else 1.2}
                route = self.placement.wire(one, other)
                add(parent, "path", d=route, fill="none", class_="wire lit" if lit else "wire", **style)
        lit_nodes = {node for node, _port in self.lit}
        for node, box in self.placement.boxes.items():
            group = add(
                parent, "g", transform=f"translate({box.x:g} {box.y:g})", class_=node.kind, text_anchor="middle"
            )
            add(group, "title", self._describe(node))
            symbol(group, node, box, node in lit_nodes)
            if node.kind == "coupler" and not node.arm and self.station.wires[node, 0][0].kind == "feeder":
                add(group, "text", _("Coupler"), x=18, y=18, text_anchor="start", font_size=12, fill=MUTED)
            elif node.kind == "radio":
                add(group, "text", self._radio_name(node), y=4.5, font_size=13 if node.arm else 11.5)
            elif node.kind in ("feeder", "branching"):
                upper, lower = self._run_caption(node) if node.kind == "feeder" else self._branching_caption()
                add(group, "text", upper, y=-3, font_weight=600, font_size=13 if node.kind == "feeder" else 11.5)
                add(group, "text", lower, y=12, font_size=12)

    def _describe(self, node: Node) -> str:
        if node.kind == "radio":
            sender = OTHER[self.site] if node.arm == "rx" else self.site
            carrier = self.design.channels.carrier(sender, node.signal)
            return f"{_('Radio')}: {say(carrier.describe())}" if carrier.number else _("Radio")
        if node.kind in ("antenna", "load", "branching"):
            return _("Antenna") if node.kind == "antenna" else say(ROLES.get(node.kind) or ITEMS[node.kind][1])
        is_duplexer = node.kind == "circulator" and not node.arm
        label = (
            ITEMS["isolator" if node.use == "isolator" else "duplexer"][1]
            if node.use == "isolator" or is_duplexer
            else ROLES[node.kind]
        )
        part = piece_at(self.design.choice, node, self.site).part
        if node.kind == "feeder" and not part:
            return self._run_caption(node)[0]
        return f"{say(label)}: {say(part.name) if part and part.name else _('Not in the catalog')}"

    def _radio_name(self, node: Node) -> str:
        request = self.design.request
        channel, spare = (
            self.design.channels.carrier("a", node.signal).number,
            node.signal - request.configuration.working,
        )
        if request.protection == "hot_standby" and request.configuration.working == 1 and not channel:
            name = ""
        else:
            name = f" P{spare}" if spare > 0 else f" {channel or node.signal}"
        return (node.arm.title() or "Tx/Rx") + name + "′" * node.standby

    def _branching_caption(self) -> tuple[str, str]:
        return _("Branching"), f"{number(self.design.request.site(self.site).branching_loss_db or 0, '.4g')} dB"

    def _run_caption(self, node: Node) -> tuple[str, str]:
        request, equipment, place = self.design.request, self.design.equipment, (self.site, node.diversity)
        details = [f"{number(request.length_of(*place), '.5g')} m"]
        if request.cross_polar:
            details.append("VH"[node.chain])
        if added := sum(extra.quantity for extra in request.accessories if extra.is_at(self.site)):
            details.append(_("accessories: %(count)s") % {"count": added})
        line, ends = equipment.lines.get(place), equipment.ends.get(place)
        if line and ends:
            details.append(_("with terminations"))
        name = line.name if line else say(ends.flex.name) if ends and ends.flex else _("No feeder")
        return shorten(name, 32), " · ".join(details)
