"""Loss against frequency, for feeders and for measured parts."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.design.inventory.parts import Accessory, Component, Line
from calculations.drawing.svg import MUTED, add, markup, root
from designer.charts.axes import GRID, Scale, x_axis
from feedline.i18n.translation import number

HEIGHT = 300
COLOURS = ["#0b5cad", "#c2410c", "#1a7f64", "#8e3fa8", "#b08300", "#1c2733", "#d1306e", "#3d9bd1"]
LOWEST_SHOWN_GHZ = 0.1
STROKE = {"fill": "none", "stroke_width": 2, "vector_effect": "non-scaling-stroke"}


class Series(NamedTuple):
    name: str
    frequencies: np.ndarray
    losses: np.ndarray
    is_estimate: Callable[[float], bool]
    points: Sequence[tuple[float, float]] = ()  # From the datasheet.

    def stretches(self) -> Iterator[tuple[bool, slice]]:
        """The curve in pieces that are each an estimate or not."""
        start = 0
        for estimated, steps in groupby(self.is_estimate((a + b) / 2) for a, b in pairwise(self.frequencies)):
            end = start + len(list(steps))
            yield estimated, slice(start, end + 1)
            start = end


def line_series(line: Line, from_ghz: float | None = None) -> Series:
    """A feeder up to the highest frequency at which it is picked."""
    assert line.curve
    known = line.curve.frequencies
    low = line.low_ghz or min(from_ghz or (known[0] if known else LOWEST_SHOWN_GHZ), line.high_ghz / 2)
    corners = [frequency for frequency in known if low <= frequency <= line.high_ghz]
    frequencies = np.union1d(np.geomspace(low, line.high_ghz, 100), corners)
    points = [(f, line.attenuation(f, None)) for f in corners if line.basis(f) == "datasheet"]
    return Series(
        line.name, frequencies, line.attenuation(frequencies, None), lambda f: line.basis(f) == "estimate", points
    )


def part_series(part: Component | Accessory) -> Series:
    """The loss that a design would use, across the part's band."""
    low, high = (part.low_ghz, part.high_ghz) if part.low_ghz else (1, 40)
    frequencies = np.linspace(low, high, 400)
    return Series(part.name, frequencies, part.loss(frequencies), lambda f: part.provenance(f)[0] == "estimate")


def curve_chart(every: list[Series], title: str, from_zero: bool = False) -> SafeString:
    x = Scale.spanning(min(s.frequencies[0] for s in every), max(s.frequencies[-1] for s in every))
    least, most = min(s.losses.min() for s in every), max(s.losses.max() for s in every)
    y = Scale(0, most * 1.15 or 1, False) if from_zero else Scale.spanning(least, most, 0.06)
    if x.logarithmic and not from_zero:  # On two logarithmic axes a cable's √f is a straight line.
        y = Scale(least / 1.2, most * 1.2, True)
    svg = root(title, width="100%", height=HEIGHT + 44, overflow="visible")
    add(svg, "text", title, x=-40, y=-12, fill=MUTED)
    x_axis(svg, x, HEIGHT, _("Frequency (GHz)"))

    def height(loss: float) -> float:
        return float(HEIGHT * (1 - y.share(loss) / 100))

    for tick in y.ticks(8):
        add(svg, "line", x1=0, x2="100%", y1=height(tick), y2=height(tick), stroke=GRID)
        add(svg, "text", number(tick, ".4g"), x=-7, y=height(tick) + 4, text_anchor="end", fill=MUTED)
    plot = add(
        svg,
        "svg",
        width="100%",
        height=HEIGHT,
        viewBox=f"0 0 100 {HEIGHT}",
        preserveAspectRatio="none",
        overflow="visible",
    )
    for series, colour in zip(every, COLOURS, strict=False):
        f = series.frequencies
        for estimated, stretch in series.stretches():
            pairs = zip(f[stretch], series.losses[stretch], strict=True)
            path = " ".join(f"{x.share(frequency):.3f},{height(loss):.2f}" for frequency, loss in pairs)
            curve = add(
                plot, "polyline", points=path, stroke=colour, stroke_dasharray="5 4" if estimated else "none", **STROKE
            )
            add(curve, "title", series.name)
        for frequency, loss in series.points:
            dot = add(svg, "circle", cx=x.percent(frequency), cy=height(loss), r=3.5, fill=colour, class_="point")
            add(dot, "title", f"{series.name}: {number(frequency)} GHz, {number(loss, '.6g')} dB/100 m")
        end, level = x.percent(f[-1]), height(series.losses[-1])
        add(svg, "line", x1=end, x2=end, y1=level - 8, y2=level + 8, stroke=colour, stroke_width=2, class_="limit")
    return markup(svg)
