"""The block diagram of a link's stations, drawn from the nodes and wires that give its losses."""

from typing import NamedTuple
from xml.etree.ElementTree import Element

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.design.answers import Site
from calculations.design.budget.paths import compute_budget
from calculations.design.link import Design
from calculations.design.report.path_names import name_path
from calculations.design.station.paths import Path
from calculations.design.station.tracing import trace_inwards, trace_outwards
from calculations.design.station.wiring import COMMON_PORT, Node, Port
from calculations.drawing.captions import SiteCaptions
from calculations.drawing.placement import Placement
from calculations.drawing.svg import ACCENT, MUTED, add, markup, root
from calculations.drawing.symbols import draw_symbol
from feedline.faults import Refusal
from feedline.i18n.text import Text, shorten
from feedline.i18n.translation import say

GAP = 20  # Between the two sites.


class HighlightedPath(NamedTuple):
    """A path from A to B."""

    number: int  # Counted from 1, as in the answer's `paths`.
    name: str
    path: Path


def find_highlighted_path(design: Design, number: int | None) -> HighlightedPath:
    """By its number, or else the worst one."""
    # A design by the textbook's method has no traced paths in its budgets, so their losses are found here.
    budget = compute_budget(design.outline, design.parts, design.hop.traced_paths["a"])
    if number is None:
        number = 1 + budget.paths.index(budget.worst)
    elif not 1 <= number <= len(budget.paths):
        raise Refusal.of("path", "max_value", Text("This design has {count} paths.", count=len(budget.paths)))
    chosen = budget.paths[number - 1]
    return HighlightedPath(number, name_path(design.request, chosen).text, chosen.path)


def link_diagram(design: Design, path_number: int | None) -> SafeString:
    """Both sites side by side, as one document."""
    highlighted = find_highlighted_path(design, path_number)
    site_a = SiteDrawing(design, "a", highlighted.path)
    site_b = SiteDrawing(design, "b", highlighted.path)
    link_name = design.request.name
    top = 30 if link_name else 0
    width = site_a.placement.width + GAP + site_b.placement.width
    height = top + max(site_a.placement.height, site_b.placement.height) + 24

    svg = root(_("Station diagram"), viewBox=f"0 0 {width} {height}", width=width, height=height)
    add(svg, "rect", width=width, height=height, fill="white")
    if link_name:
        add(svg, "text", shorten(link_name, 70), x=6, y=22, font_size=18, font_weight=700)
    site_a.draw(add(svg, "g", transform=f"translate(0 {top})"))
    site_b.draw(add(svg, "g", transform=f"translate({site_a.placement.width + GAP} {top})"))
    legend = _("Highlighted: %(path)s, from A to B") % {"path": say(highlighted.name)}
    add(svg, "text", legend, x=8, y=height - 8, fill=ACCENT)
    return markup(svg)


def site_diagram(design: Design, site: Site, highlighted: HighlightedPath) -> SafeString:
    drawing = SiteDrawing(design, site, highlighted.path)
    size = f"0 0 {drawing.placement.width} {drawing.placement.height}"
    label = _("Station diagram")
    svg = root(f"{label}: {drawing.captions.title}", viewBox=size)
    drawing.draw(svg)
    return markup(svg)


class SiteDrawing:
    def __init__(self, design: Design, site: Site, highlighted: Path) -> None:
        self.station = design.hop.stations[site]
        self.placement = Placement(self.station)
        self.captions = SiteCaptions(design, site)
        self.lit_ports = self._find_ports_on(highlighted, site)

    def _find_ports_on(self, path: Path, site: Site) -> set[Port]:
        """Both ends of each wire that a path takes through this site."""
        if site == path.sending.site:
            trace = trace_outwards(self.station, path.transmitter)
        else:
            arrivals = trace_inwards(self.station, path.transmitter.signal)
            trace = next(arrival for arrival in arrivals if arrival.end == path.receiving.radio)
        exits = [trace.start, *(crossing.exit for crossing in trace.crossings)]
        entries = [self.station.wires[port] for port in exits]
        return {*exits, *entries}

    def draw(self, parent: Element) -> None:
        add(parent, "text", self.captions.title, x=6, y=20, font_size=16, font_weight=700)
        for one, other in self.station.wires.items():
            if one < other:  # Each wire is listed from both of its ends.
                self._draw_wire(parent, one, other)
        lit_nodes = {port.node for port in self.lit_ports}
        for node, box in self.placement.boxes.items():
            position = f"translate({box.x:g} {box.y:g})"
            group = add(parent, "g", transform=position, class_=node.kind, text_anchor="middle")
            add(group, "title", self.captions.describe(node))
            draw_symbol(group, node, box, lit=node in lit_nodes)
            self._write_caption(group, node)

    def _draw_wire(self, parent: Element, one: Port, other: Port) -> None:
        route = self.placement.route_wire(one, other)
        if one in self.lit_ports:
            add(parent, "path", d=route, fill="none", class_="wire lit", stroke=ACCENT, stroke_width=3.5)
        else:
            add(parent, "path", d=route, fill="none", class_="wire", stroke=MUTED, stroke_width=1.2)

    def _write_caption(self, group: Element, node: Node) -> None:
        if node.kind == "radio":
            add(group, "text", self.captions.name_radio(node), y=4.5, font_size=13 if node.arm else 11.5)
        elif node.kind == "feeder":
            add(group, "text", self.captions.name_run(node), y=-3, font_weight=600, font_size=13)
            add(group, "text", self.captions.detail_run(node), y=12, font_size=12)
        elif node.kind == "branching":
            add(group, "text", _("Branching"), y=-3, font_weight=600, font_size=11.5)
            add(group, "text", self.captions.makers_loss(), y=12, font_size=12)
        elif self._is_last_outdoor_coupler(node):
            add(group, "text", _("Coupler"), x=18, y=18, text_anchor="start", font_size=12, fill=MUTED)

    def _is_last_outdoor_coupler(self, node: Node) -> bool:
        """A tree of couplers is labelled once, where it meets the feeder."""
        if node.kind != "coupler" or node.arm:
            return False
        return self.station.wires[Port(node, COMMON_PORT)].node.kind == "feeder"
