"""Each family's bands and holes, under the licensed bands."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.drawing.svg import ACCENT, INK, add, markup, root
from designer.charts.axes import Scale, x_axis
from designer.presenters.coverage import Reach, Span
from feedline.i18n.translation import number

ROW = 46
HOLE = "#f0a95e"
LOWEST_SHOWN_GHZ = 0.3


def _bars(svg: Element, scale: Scale, spans: Sequence[Span], kind: str, **attributes: str | float) -> None:
    for low, high in spans:
        start, end = (scale.share(max(edge, scale.low)) for edge in (low, high))
        bar = add(svg, "rect", x=f"{start:.3f}%", width=f"{end - start:.3f}%", class_=kind, **attributes)
        add(bar, "title", f"{number(low, '.5g')}–{number(high, '.5g')} GHz")


def coverage_chart(rows: list[Reach], licensed: Sequence[Span]) -> SafeString:
    edges = [edge for spans in (licensed, *(row.bands for row in rows)) for span in spans for edge in span if edge]
    scale = Scale(min([LOWEST_SHOWN_GHZ, *edges]), max([50, *edges]), True)
    height = ROW * (len(rows) + 1)
    svg = root(_("Coverage"), width="100%", height=height + 46, overflow="visible")
    x_axis(svg, scale, height, _("Frequency (GHz)"))
    _bars(svg, scale, licensed, "stripe", y=22, height=height - 22, fill=INK, opacity=0.09)
    _bars(svg, scale, licensed, "licensed", y=22, height=16, fill=INK)
    add(svg, "text", _("Licensed bands"), x=4, y=16, font_weight=600)
    for index, row in enumerate(rows, 1):
        add(svg, "text", row.name, x=4, y=index * ROW + 16, font_weight=600)
        _bars(svg, scale, row.holes, "hole", y=index * ROW + 27, height=6, fill=HOLE)
        _bars(svg, scale, row.bands, "band", y=index * ROW + 22, height=16, fill=ACCENT)
    return markup(svg)
