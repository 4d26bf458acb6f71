"""Channels in both directions, above the bands of the parts that must pass them. A miss is drawn in red."""

from collections.abc import Sequence
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.drawing.svg import ACCENT, INK, MUTED, add, markup, root
from designer.charts.axes import GRID, Scale
from designer.presenters.coverage import Span
from feedline.i18n.text import shorten
from feedline.i18n.translation import number

ROW, BAR, AXIS = 36, 12, 36
COLOURS = (ACCENT, "#7a3fa0")  # Of the two directions.
MISS = "#c1121f"
STYLES: dict[str, dict[str, str]] = {
    "chosen": {"fill": "#1a7f64"},
    "specified": {"fill": "#fdebd3", "stroke": "#b45f06", "stroke_dasharray": "3 2"},
    "rejected": {"fill": "#b8c1cc"},
}
BREAK = 4.0  # Percent of the width, where the axis skips the gap between the two halves of a band.
LABEL_PITCH = 4.5  # Percent of the width that a channel's label needs on a phone.
THINNEST = 0.4


class Slot(NamedTuple):
    label: str
    span: Span


class Direction(NamedTuple):
    name: str
    slots: list[Slot]


class Band(NamedTuple):
    name: str
    style: Literal["chosen", "specified", "rejected"]
    spans: list[Span]
    misses: Sequence[Span] = ()  # The channels that it should serve and does not.


def missed(span: Span, slots: Sequence[Slot]) -> list[Span]:
    """The channels that have an edge outside a part's band."""
    return [slot.span for slot in slots if slot.span[0] < span[0] - 1e-9 or slot.span[1] > span[1] + 1e-9]


class Axis:
    """Linear in MHz. Where the directions lie far apart, it is two such scales with a break between them."""

    def __init__(self, directions: Sequence[Direction]) -> None:
        windows = sorted(self._window(direction.slots) for direction in directions)
        (low, inner_low), (inner_high, high) = windows[0], windows[-1]
        if inner_high - inner_low > 0.3 * (high - low):
            self.panels = [Scale(low, inner_low, False), Scale(inner_high, high, False)]
        else:
            self.panels = [Scale(low, max(high, inner_low), False)]
        self.width = (100 - BREAK * (len(self.panels) - 1)) / len(self.panels)

    @staticmethod
    def _window(slots: Sequence[Slot]) -> Span:
        low, high = min(slot.span[0] for slot in slots), max(slot.span[1] for slot in slots)
        channel = slots[0].span[1] - slots[0].span[0]
        margin = max(0.12 * (high - low), 2 * channel) if channel else 0.08 * high
        return 1000 * max(low - margin, 0), 1000 * (high + margin)

    def share(self, frequency_ghz: float) -> float:
        """From 0 to 100. What lies beyond a panel is put at its edge."""
        index = int(len(self.panels) > 1 and frequency_ghz * 2000 > self.panels[0].high + self.panels[1].low)
        within = min(max(self.panels[index].share(frequency_ghz * 1000), 0), 100)
        return index * (self.width + BREAK) + within * self.width / 100

    def bar(self, svg: Element, span: Span, **attributes: str | float) -> Element:
        start, end = self.share(span[0]), self.share(span[1])
        spread = max(THINNEST - (end - start), 0) / 2
        return add(svg, "rect", x=f"{start - spread:.2f}%", width=f"{end - start + 2 * spread:.2f}%", **attributes)

    def shows(self, span: Span) -> bool:
        return any(span[0] * 1000 < panel.high and span[1] * 1000 > panel.low for panel in self.panels)

    def draw(self, svg: Element, height: float) -> None:
        for tick in (tick for panel in self.panels for tick in panel.ticks(6 // len(self.panels))):
            if 4 < (x := self.share(tick / 1000)) < 96 and not (len(self.panels) > 1 and 45 < x < 55):
                add(svg, "line", x1=f"{x:.2f}%", x2=f"{x:.2f}%", y1=height - 4, y2=height + 4, stroke=MUTED)
                add(svg, "text", number(tick, ".8g"), x=f"{x:.2f}%", y=height + 17, text_anchor="middle", fill=MUTED)
        for start in (0, self.width + BREAK)[: len(self.panels)]:
            add(svg, "line", x1=f"{start}%", x2=f"{start + self.width}%", y1=height, y2=height, stroke=MUTED)
        if len(self.panels) > 1:
            add(svg, "text", "⋯", x="50%", y=height + 4, text_anchor="middle", fill=MUTED)
        add(svg, "text", _("Frequency (MHz)"), x="50%", y=height + 33, text_anchor="middle", fill=MUTED)


def _in_mhz(span: Span) -> str:
    return "–".join(dict.fromkeys(number(edge * 1000, ".8g") for edge in span)) + " MHz"


def _channels(svg: Element, axis: Axis, direction: Direction, colour: str, height: float) -> None:
    """The directions share one row, since they lie apart. Each has its name above it."""
    labelled = -LABEL_PITCH
    for slot in sorted(direction.slots, key=lambda slot: slot.span):
        axis.bar(svg, slot.span, y=34, height=height - 34, fill=colour, opacity=0.1)
        box = axis.bar(svg, slot.span, y=34, height=20, fill=colour, stroke="white", stroke_width=0.8, class_="channel")
        add(box, "title", f"{direction.name} {slot.label}: {_in_mhz(slot.span)}")
        if slot.label and (x := axis.share(sum(slot.span) / 2)) - labelled >= LABEL_PITCH:
            add(svg, "text", slot.label, x=f"{x:.2f}%", y=30, text_anchor="middle", font_size=11, fill=colour)
            labelled = x


def _band(svg: Element, axis: Axis, band: Band, top: float) -> None:
    ink = MUTED if band.style == "rejected" else INK
    add(svg, "text", shorten(band.name, 52), x=0, y=top + 14, fill=ink, font_size=12)
    add(svg, "line", x1=0, x2="100%", y1=top + 19 + BAR / 2, y2=top + 19 + BAR / 2, stroke=GRID)
    for span in filter(axis.shows, band.spans):
        bar = axis.bar(svg, span, y=top + 19, height=BAR, class_=band.style, **STYLES[band.style])
        add(bar, "title", f"{band.name}: {_in_mhz(span)}")
    for span in band.misses:
        # Taller and hollow, so that it differs by more than its colour and shows how much is covered.
        outline: dict[str, str | float] = {"fill": MISS, "fill_opacity": 0.25, "stroke": MISS, "stroke_width": 1.5}
        miss = axis.bar(svg, span, y=top + 17, height=BAR + 4, class_="miss", **outline)
        add(miss, "title", _("Not served: %(channel)s") % {"channel": _in_mhz(span)})


def spectrum_chart(directions: Sequence[Direction], bands: Sequence[Band]) -> SafeString:
    axis, height = Axis(directions), 58 + ROW * len(bands) + 6
    svg = root(_("Spectrum"), width="100%", height=height + AXIS, font_size=12)
    upwards = sorted(zip(directions, COLOURS, strict=False), key=lambda pair: pair[0].slots[0].span)
    centres = [axis.share(sum(sum(slot.span) for slot in d.slots) / 2 / len(d.slots)) for d, _colour in upwards]
    if len(centres) > 1 and centres[1] - centres[0] < 30:
        centres = [35, 65]
    for (direction, colour), x in zip(upwards, centres, strict=True):
        add(svg, "text", direction.name, x=f"{x:.2f}%", y=13, text_anchor="middle", font_weight=600, fill=colour)
        _channels(svg, axis, direction, colour, height)
    for index, band in enumerate(bands):
        _band(svg, axis, band, 58 + index * ROW)
    axis.draw(svg, height)
    return markup(svg)
