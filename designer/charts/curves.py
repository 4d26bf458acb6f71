"""Loss against frequency, for feeders and for measured parts."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple
from xml.etree.ElementTree import Element

import numpy as np
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.design.inventory.parts import Accessory, Component, Line
from calculations.drawing.svg import MUTED, add, markup, root
from designer.charts.axes import GRID, Scale, draw_x_axis
from feedline.i18n.translation import number, say

HEIGHT = 300
COLOURS = ["#0b5cad", "#c2410c", "#1a7f64", "#8e3fa8", "#b08300", "#1c2733", "#d1306e", "#3d9bd1"]
LOWEST_SHOWN_GHZ = 0.1
UNSTATED_BAND_GHZ = (1, 40)  # What is drawn for a part that states no band.
STROKE = {"fill": "none", "stroke_width": 2, "vector_effect": "non-scaling-stroke"}


class Series(NamedTuple):
    """One part's curve."""

    name: str
    frequencies: np.ndarray
    losses: np.ndarray
    is_estimate: Callable[[float], bool]
    points: Sequence[tuple[float, float]] = ()  # The datasheet's, each a frequency and a loss.

    def stretches(self) -> Iterator[tuple[bool, slice]]:
        """Cuts the curve into estimated pieces and others. Yields whether each is estimated, and its slice."""
        midpoints = ((below + above) / 2 for below, above in pairwise(self.frequencies))
        start = 0
        for estimated, steps in groupby(midpoints, key=self.is_estimate):
            end = start + len(list(steps))
            yield estimated, slice(start, end + 1)
            start = end


def can_be_plotted(line: Line) -> bool:
    return bool(line.curve and line.high_ghz)


def curve_start_ghz(line: Line, from_ghz: float | None = None) -> float:
    """A waveguide's curve starts with its band. A cable's starts at `from_ghz`, or else at its first point."""
    assert line.curve
    if line.low_ghz:
        return line.low_ghz
    if not from_ghz:
        known = line.curve.frequencies
        from_ghz = known[0] if known else LOWEST_SHOWN_GHZ
    return min(from_ghz, line.high_ghz / 2)  # At least an octave is drawn.


def line_series(line: Line, from_ghz: float | None = None) -> Series:
    """A feeder's attenuation, up to the highest frequency at which a design picks it."""
    assert line.curve
    low_ghz = curve_start_ghz(line, from_ghz)
    known = [frequency for frequency in line.curve.frequencies if low_ghz <= frequency <= line.high_ghz]
    frequencies = np.union1d(np.geomspace(low_ghz, line.high_ghz, 100), known)
    from_datasheet = [frequency for frequency in known if line.basis(frequency) == "datasheet"]
    return Series(
        name=line.name,
        frequencies=frequencies,
        losses=line.attenuation(frequencies, None),
        is_estimate=lambda frequency: line.basis(frequency) == "estimate",
        points=[(frequency, line.attenuation(frequency, None)) for frequency in from_datasheet],
    )


def part_series(part: Component | Accessory) -> Series:
    """The loss that a design would use, across the part's band."""

    def is_estimate(frequency_ghz: float) -> bool:
        basis, _source = part.provenance(frequency_ghz)
        return basis == "estimate"

    low_ghz, high_ghz = (part.low_ghz, part.high_ghz) if part.low_ghz else UNSTATED_BAND_GHZ
    frequencies = np.linspace(low_ghz, high_ghz, 400)
    return Series(say(part.name), frequencies, part.loss(frequencies), is_estimate)


def curve_chart(all_series: list[Series], title: str, from_zero: bool = False) -> SafeString:
    low_ghz = min(series.frequencies[0] for series in all_series)
    high_ghz = max(series.frequencies[-1] for series in all_series)
    x_scale = Scale.spanning(low_ghz, high_ghz)
    y_scale = _loss_scale(all_series, x_scale, from_zero)

    svg = root(title, width="100%", height=HEIGHT + 44, overflow="visible")
    add(svg, "text", title, x=-40, y=-12, fill=MUTED)
    draw_x_axis(svg, x_scale, HEIGHT, _("Frequency (GHz)"))
    _draw_y_axis(svg, y_scale)
    # A polyline cannot take percentages, so the curves go in an inner drawing that is 100 wide and is stretched to fit.
    plot = add(
        svg,
        "svg",
        width="100%",
        height=HEIGHT,
        viewBox=f"0 0 100 {HEIGHT}",
        preserveAspectRatio="none",
        overflow="visible",
    )
    for series, colour in zip(all_series, COLOURS, strict=False):
        _draw_curve(plot, x_scale, y_scale, series, colour)
        _draw_markers(svg, x_scale, y_scale, series, colour)
    return markup(svg)


def _loss_scale(all_series: list[Series], x_scale: Scale, from_zero: bool) -> Scale:
    least = min(series.losses.min() for series in all_series)
    most = max(series.losses.max() for series in all_series)
    if from_zero:
        return Scale(0, most * 1.15 or 1, logarithmic=False)
    if x_scale.logarithmic:  # On two logarithmic axes a cable's √f is a straight line.
        return Scale(least / 1.2, most * 1.2, logarithmic=True)
    return Scale.spanning(least, most, margin=0.06)


def _y_position(y_scale: Scale, loss: float) -> float:
    return float(HEIGHT * (1 - y_scale.share(loss) / 100))


def _draw_y_axis(svg: Element, y_scale: Scale) -> None:
    for tick in y_scale.ticks(8):
        y = _y_position(y_scale, tick)
        add(svg, "line", x1=0, x2="100%", y1=y, y2=y, stroke=GRID)
        add(svg, "text", number(tick, ".4g"), x=-7, y=y + 4, text_anchor="end", fill=MUTED)


def _draw_curve(plot: Element, x_scale: Scale, y_scale: Scale, series: Series, colour: str) -> None:
    for estimated, stretch in series.stretches():
        pairs = zip(series.frequencies[stretch], series.losses[stretch], strict=True)
        path = " ".join(f"{x_scale.share(frequency):.3f},{_y_position(y_scale, loss):.2f}" for frequency, loss in pairs)
        dashes = "5 4" if estimated else "none"
        curve = add(plot, "polyline", points=path, stroke=colour, stroke_dasharray=dashes, **STROKE)
        add(curve, "title", series.name)


def _draw_markers(svg: Element, x_scale: Scale, y_scale: Scale, series: Series, colour: str) -> None:
    """A dot at each datasheet point, and a bar where the curve ends."""
    for frequency, loss in series.points:
        y = _y_position(y_scale, loss)
        dot = add(svg, "circle", cx=x_scale.percent(frequency), cy=y, r=3.5, fill=colour, class_="point")
        add(dot, "title", f"{series.name}: {number(frequency)} GHz, {number(loss, '.6g')} dB/100 m")
    end_x = x_scale.percent(series.frequencies[-1])
    end_y = _y_position(y_scale, series.losses[-1])
    add(svg, "line", x1=end_x, x2=end_x, y1=end_y - 8, y2=end_y + 8, stroke=colour, stroke_width=2, class_="limit")
