"""Where the catalog has parts, and where it has holes."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.design.catalog import Catalog
from calculations.design.parts import Part
from calculations.drawing.svg import ACCENT, add, markup, root
from designer.charts.axes import Scale, x_axis
from designer.wording import word
from feedline.translation import number

ROW = 50
HOLE = "#f6c99a"
Span = tuple[float, float]


class Coverage(NamedTuple):
    name: str
    bands: list[Span]

    @property
    def holes(self) -> list[Span]:
        return [(below[1], above[0]) for below, above in pairwise(self.bands)]


def merged(parts: Iterable[Part]) -> list[Span]:
    """The union of the bands of parts that come in order of their low edge."""
    bands: list[Span] = []
    for part in parts:
        if bands and part.low_ghz <= bands[-1][1]:
            bands[-1] = bands[-1][0], max(bands[-1][1], part.high_ghz)
        else:
            bands.append((part.low_ghz, part.high_ghz))
    return bands


def coverage_of(catalog: Catalog) -> list[Coverage]:
    """Of the parts that can be picked."""
    return [
        *(
            Coverage(
                word(kind), merged(line for line in catalog.lines.by_low if line.traits.kind == kind and line.curve)
            )
            for kind in ("coax", "elliptical", "rectangular")
        ),
        Coverage(_("Filters"), merged(catalog.filters.by_low)),
        Coverage(_("Circulators"), merged(catalog.circulators.by_low)),
    ]


def coverage_chart(rows: list[Coverage]) -> SafeString:
    edges = [edge for row in rows for band in row.bands for edge in band if edge]
    scale = Scale(min([1, *edges]), max([50, *edges]), True)
    svg = root(_("Coverage"), width="100%", height=ROW * len(rows) + 46, overflow="visible")
    x_axis(svg, scale, ROW * len(rows), _("Frequency (GHz)"))
    for index, row in enumerate(rows):
        add(svg, "text", row.name, x=4, y=index * ROW + 16, font_weight=600)
        for spans, colour, kind in ((row.holes, HOLE, "hole"), (row.bands, ACCENT, "band")):
            for low, high in spans:
                start, end = scale.share(max(low, scale.low)), scale.share(high)
                bar = add(
                    svg,
                    "rect",
                    x=f"{start:.3f}%",
                    width=f"{end - start:.3f}%",
                    y=index * ROW + 22,
                    height=18,
                    fill=colour,
                    class_=kind,
                )
                add(bar, "title", f"{number(low, '.5g')}–{number(high, '.5g')} GHz")
    return markup(svg)
