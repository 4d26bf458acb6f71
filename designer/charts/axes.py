"""Scales and their ticks."""

import math
from typing import NamedTuple
from xml.etree.ElementTree import Element

from calculations.drawing.svg import MUTED, add
from feedline.i18n.translation import number

GRID = "#d9dfe6"


class Scale(NamedTuple):
    """Maps a range of values onto an axis."""

    low: float
    high: float
    logarithmic: bool

    @classmethod
    def spanning(cls, low: float, high: float, margin: float = 0.0) -> "Scale":
        """Logarithmic if the values span more than a factor of ten. `margin` is a share of the span."""
        high = max(high, low * 1.02)
        if high > 10 * low:
            return cls(low / (high / low) ** margin, high * (high / low) ** margin, logarithmic=True)
        return cls(max(low - (high - low) * margin, 0), high + (high - low) * margin, logarithmic=False)

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 100."""
        if self.logarithmic:
            return 100 * math.log(value / self.low) / math.log(self.high / self.low)
        return 100 * (value - self.low) / (self.high - self.low)

    def percent(self, value: float) -> str:
        return f"{self.share(value):.3f}%"

    def ticks(self, most: int) -> list[float]:
        """Round values, at most `most` of them."""
        candidates = self._logarithmic_tick_sets() if self.logarithmic else self._linear_tick_sets(most)
        for candidate in candidates:
            ticks = [tick for tick in candidate if self.low * 0.99999 <= tick <= self.high * 1.00001]
            if len(ticks) <= most:
                break
        return ticks

    def _logarithmic_tick_sets(self) -> list[list[float]]:
        """From the densest, at 1, 2 and 5 in each decade, to the sparsest, at every third decade."""
        decades = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
        tick_sets = []
        for steps in ((1, 2, 5), (1, 3), (1,)):
            tick_sets.append([step * 10.0**decade for decade in decades for step in steps])
        every_decade = tick_sets[-1]
        return [*tick_sets, every_decade[::3]]

    def _linear_tick_sets(self, most: int) -> list[list[float]]:
        """From the densest to the sparsest."""
        power_of_ten = 10.0 ** math.floor(math.log10((self.high - self.low) / most))
        tick_sets = []
        for factor in (1, 2, 5, 10, 20):
            step = power_of_ten * factor
            multiples = range(int(self.low / step), int(self.high / step) + 2)
            tick_sets.append([multiple * step for multiple in multiples])
        return tick_sets


def draw_x_axis(svg: Element, scale: Scale, height: float, title: str) -> None:
    for tick in scale.ticks(6):
        x = scale.percent(tick)
        add(svg, "line", x1=x, x2=x, y1=0, y2=height, stroke=GRID)
        add(svg, "text", number(tick, ".6g"), x=x, y=height + 17, text_anchor="middle", fill=MUTED)
    add(svg, "text", title, x="50%", y=height + 37, text_anchor="middle", fill=MUTED)
