"""Loss against frequency, for feeders and for measured parts."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.design.parts import Accessory, Component, Line
from calculations.drawing.svg import MUTED, add, markup, root
from designer.charts.axes import GRID, Scale, x_axis
from feedline.translation import number

HEIGHT = 300
COLOURS = ["#0b5cad", "#c2410c", "#1a7f64", "#8e3fa8", "#b08300", "#1c2733", "#d1306e", "#3d9bd1"]
LOWEST_SHOWN_GHZ = 0.1


class Series(NamedTuple):
    name: str
    frequencies: Any
    losses: Any
    points: Sequence[tuple[float, float]] = ()  # From the datasheet.
    known: tuple[float, float] = (0, np.inf)  # Outside this the curve is an estimate.


def line_series(line: Line, from_ghz: float | None = None) -> Series:
    """A feeder up to the highest frequency at which it is picked."""
    assert line.curve
    points = list(zip(line.curve.frequencies, line.curve.losses, strict=True))
    low = line.low_ghz or min(from_ghz or (points[0][0] if points else LOWEST_SHOWN_GHZ), line.high_ghz / 2)
    shown = [point for point in points if low <= point[0] <= line.high_ghz]
    frequencies = np.union1d(np.geomspace(low, line.high_ghz, 100), [point[0] for point in shown])
    known = (points[0][0], points[-1][0]) if points else (0, np.inf)
    if line.estimated:
        shown, known = [], (np.inf, np.inf)
    return Series(line.name, frequencies, line.attenuation(frequencies, None), shown, known)


def part_series(part: Component | Accessory) -> Series:
    """The loss that a design would use, across the part's band."""
    low, high = (part.low_ghz, part.high_ghz) if part.low_ghz else (1, 40)
    frequencies = np.linspace(low, high, 400)
    return Series(part.name, frequencies, part.loss(frequencies))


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
        f, (first, last) = series.frequencies, series.known
        for stretch, dashes in (((f >= first) & (f <= last), "none"), (f <= first, "5 4"), (f >= last, "5 4")):
            if stretch.sum() > 1:
                path = " ".join(
                    f"{x.share(a):.3f},{height(b):.2f}" for a, b in zip(f[stretch], series.losses[stretch], strict=True)
                )
                style = {"fill": "none", "stroke_width": 2, "vector_effect": "non-scaling-stroke"}
                add(
                    add(plot, "polyline", points=path, stroke=colour, stroke_dasharray=dashes, **style),
                    "title",
                    series.name,
                )
        for frequency, loss in series.points:
            dot = add(svg, "circle", cx=x.percent(frequency), cy=height(loss), r=3.5, fill=colour, class_="point")
            add(dot, "title", f"{series.name}: {number(frequency)} GHz, {number(loss)} dB/100 m")
        end, level = x.percent(f[-1]), height(series.losses[-1])
        add(svg, "line", x1=end, x2=end, y1=level - 8, y2=level + 8, stroke=colour, stroke_width=2, class_="limit")
    return markup(svg)
