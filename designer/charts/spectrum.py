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

CHANNELS_HEIGHT = 58  # Of the channels and their labels, above the first band.
ROW_HEIGHT = 36
BAR_HEIGHT = 12
AXIS_HEIGHT = 36
COLOURS = (ACCENT, "#7a3fa0")  # Of the two directions.
MISS_COLOUR = "#c1121f"
STYLES: dict[str, dict[str, str]] = {
    "chosen": {"fill": "#1a7f64"},
    "specified": {"fill": "#fdebd3", "stroke": "#b45f06", "stroke_dasharray": "3 2"},
    "rejected": {"fill": "#b8c1cc"},
}
# A miss is hollow and taller than a band, so that it differs by more than its colour and shows how much is covered.
MISS_STYLE: dict[str, str | float] = {
    "fill": MISS_COLOUR,
    "fill_opacity": 0.25,
    "stroke": MISS_COLOUR,
    "stroke_width": 1.5,
}
# These are in percent of the chart's width.
BREAK_WIDTH = 4.0  # Where the axis skips the gap between the two halves of a band.
LABEL_PITCH = 4.5  # What a channel's label needs on a phone.
THINNEST_BAR = 0.4
TITLE_PITCH = 30  # What the names of the two directions need between their centres.

ROUNDING_GHZ = 1e-9


class Slot(NamedTuple):
    """One channel in one direction."""

    label: str
    span: Span

    @property
    def low_ghz(self) -> float:
        return min(self.span)

    @property
    def high_ghz(self) -> float:
        return max(self.span)

    @property
    def centre_ghz(self) -> float:
        return sum(self.span) / 2


class Direction(NamedTuple):
    name: str
    slots: list[Slot]

    @property
    def centre_ghz(self) -> float:
        return sum(slot.centre_ghz for slot in self.slots) / len(self.slots)


class PartBand(NamedTuple):
    """One row of the chart: the frequencies that a part passes."""

    name: str
    style: Literal["chosen", "specified", "rejected"]
    spans: list[Span]
    misses: Sequence[Span] = ()  # The channels that it should serve and does not.


def missed_channels(span: Span, slots: Sequence[Slot]) -> list[Span]:
    """The channels that have an edge outside a part's band."""
    low_ghz, high_ghz = span
    lowest = low_ghz - ROUNDING_GHZ
    highest = high_ghz + ROUNDING_GHZ
    return [slot.span for slot in slots if slot.low_ghz < lowest or slot.high_ghz > highest]


def _window_mhz(slots: Sequence[Slot]) -> Scale:
    """One direction's channels, with a margin on each side."""
    low_ghz = min(slot.low_ghz for slot in slots)
    high_ghz = max(slot.high_ghz for slot in slots)
    width_ghz = slots[0].high_ghz - slots[0].low_ghz  # A plain frequency with no bandwidth has none.
    margin_ghz = max(0.12 * (high_ghz - low_ghz), 2 * width_ghz) if width_ghz else 0.08 * high_ghz
    return Scale(1000 * max(low_ghz - margin_ghz, 0), 1000 * (high_ghz + margin_ghz), logarithmic=False)


class SpectrumAxis:
    """Linear in MHz. Where the directions lie far apart, it has a panel for each, with a break between them."""

    def __init__(self, directions: Sequence[Direction]) -> None:
        windows = sorted(_window_mhz(direction.slots) for direction in directions)
        lower, upper = windows[0], windows[-1]
        self.is_broken = upper.low - lower.high > 0.3 * (upper.high - lower.low)
        if self.is_broken:
            self.panels = [lower, upper]
            self.panel_width = (100 - BREAK_WIDTH) / 2
            self.panel_starts = [0, self.panel_width + BREAK_WIDTH]
        else:
            self.panels = [Scale(lower.low, max(upper.high, lower.high), logarithmic=False)]
            self.panel_width = 100.0
            self.panel_starts = [0]

    def share(self, frequency_ghz: float) -> float:
        """How far along the axis a frequency lies, from 0 to 100. One beyond a panel is put at its edge."""
        frequency_mhz = frequency_ghz * 1000
        index = self._nearest_panel(frequency_mhz)
        within_panel = min(max(self.panels[index].share(frequency_mhz), 0), 100)
        return self.panel_starts[index] + within_panel * self.panel_width / 100

    def _nearest_panel(self, frequency_mhz: float) -> int:
        if not self.is_broken:
            return 0
        lower, upper = self.panels
        return 1 if frequency_mhz > (lower.high + upper.low) / 2 else 0

    def shows(self, span: Span) -> bool:
        low_ghz, high_ghz = span
        return any(low_ghz * 1000 < panel.high and high_ghz * 1000 > panel.low for panel in self.panels)

    def draw_bar(self, svg: Element, span: Span, **attributes: str | float) -> Element:
        start, end = map(self.share, span)
        spread = max(THINNEST_BAR - (end - start), 0) / 2
        return add(svg, "rect", x=f"{start - spread:.2f}%", width=f"{end - start + 2 * spread:.2f}%", **attributes)

    def draw(self, svg: Element, height: float) -> None:
        for panel in self.panels:
            for tick_mhz in panel.ticks(6 // len(self.panels)):
                self._draw_tick(svg, tick_mhz, height)
        for start in self.panel_starts:
            add(svg, "line", x1=f"{start}%", x2=f"{start + self.panel_width}%", y1=height, y2=height, stroke=MUTED)
        if self.is_broken:
            add(svg, "text", "⋯", x="50%", y=height + 4, text_anchor="middle", fill=MUTED)
        add(svg, "text", _("Frequency (MHz)"), x="50%", y=height + 33, text_anchor="middle", fill=MUTED)

    def _draw_tick(self, svg: Element, tick_mhz: float, height: float) -> None:
        """A tick is left out where its label would run over an end of the axis or over the break."""
        x = self.share(tick_mhz / 1000)
        is_at_an_end = not 4 < x < 96
        is_at_the_break = self.is_broken and 45 < x < 55
        if is_at_an_end or is_at_the_break:
            return
        add(svg, "line", x1=f"{x:.2f}%", x2=f"{x:.2f}%", y1=height - 4, y2=height + 4, stroke=MUTED)
        add(svg, "text", number(tick_mhz, ".8g"), x=f"{x:.2f}%", y=height + 17, text_anchor="middle", fill=MUTED)


def spectrum_chart(directions: Sequence[Direction], bands: Sequence[PartBand]) -> SafeString:
    axis = SpectrumAxis(directions)
    height = CHANNELS_HEIGHT + ROW_HEIGHT * len(bands) + 6
    svg = root(_("Spectrum"), width="100%", height=height + AXIS_HEIGHT, font_size=12)
    _draw_directions(svg, axis, directions, height)
    for index, band in enumerate(bands):
        _draw_band(svg, axis, band, top=CHANNELS_HEIGHT + index * ROW_HEIGHT)
    axis.draw(svg, height)
    return markup(svg)


def _draw_directions(svg: Element, axis: SpectrumAxis, directions: Sequence[Direction], height: float) -> None:
    """The directions share one row, since they lie apart. Each has its name above it."""
    left_to_right = sorted(range(len(directions)), key=lambda index: directions[index].slots[0].span)
    title_xs = [axis.share(directions[index].centre_ghz) for index in left_to_right]
    if len(title_xs) > 1 and title_xs[1] - title_xs[0] < TITLE_PITCH:
        title_xs = [50 - TITLE_PITCH / 2, 50 + TITLE_PITCH / 2]
    for index, x in zip(left_to_right, title_xs, strict=True):
        direction, colour = directions[index], COLOURS[index]
        add(svg, "text", direction.name, x=f"{x:.2f}%", y=13, text_anchor="middle", font_weight=600, fill=colour)
        _draw_channels(svg, axis, direction, colour, height)


def _draw_channels(svg: Element, axis: SpectrumAxis, direction: Direction, colour: str, height: float) -> None:
    """Each channel is a box, with a tint that runs down over the bands. It gets a label if there is room."""
    last_label_x = -LABEL_PITCH
    for slot in sorted(direction.slots, key=lambda slot: slot.span):
        axis.draw_bar(svg, slot.span, y=34, height=height - 34, fill=colour, opacity=0.1)
        box = axis.draw_bar(
            svg, slot.span, y=34, height=20, fill=colour, stroke="white", stroke_width=0.8, class_="channel"
        )
        add(box, "title", f"{direction.name} {slot.label}: {_in_mhz(slot.span)}")
        x = axis.share(slot.centre_ghz)
        if slot.label and x - last_label_x >= LABEL_PITCH:
            add(svg, "text", slot.label, x=f"{x:.2f}%", y=30, text_anchor="middle", font_size=11, fill=colour)
            last_label_x = x


def _draw_band(svg: Element, axis: SpectrumAxis, band: PartBand, top: float) -> None:
    ink = MUTED if band.style == "rejected" else INK
    add(svg, "text", shorten(band.name, 52), x=0, y=top + 14, fill=ink, font_size=12)
    bar_top = top + 19
    bar_middle = bar_top + BAR_HEIGHT / 2
    add(svg, "line", x1=0, x2="100%", y1=bar_middle, y2=bar_middle, stroke=GRID)
    for span in filter(axis.shows, band.spans):
        bar = axis.draw_bar(svg, span, y=bar_top, height=BAR_HEIGHT, class_=band.style, **STYLES[band.style])
        add(bar, "title", f"{band.name}: {_in_mhz(span)}")
    for span in band.misses:
        miss = axis.draw_bar(svg, span, y=bar_top - 2, height=BAR_HEIGHT + 4, class_="miss", **MISS_STYLE)
        add(miss, "title", _("Not served: %(channel)s") % {"channel": _in_mhz(span)})


def _in_mhz(span: Span) -> str:
    low, high = (number(edge_ghz * 1000, ".8g") for edge_ghz in span)
    return f"{low} MHz" if low == high else f"{low}–{high} MHz"
