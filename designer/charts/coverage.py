"""Each family's bands and holes, under the licensed bands."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.drawing.svg import ACCENT, INK, add, markup, root
from designer.charts.axes import Scale, draw_x_axis
from designer.presenters.coverage import FamilyCoverage, Span
from feedline.i18n.translation import number

ROW_HEIGHT = 46
HOLE_COLOUR = "#f0a95e"
# The axis runs over this range at least.
LOWEST_SHOWN_GHZ = 0.3
HIGHEST_SHOWN_GHZ = 50


def coverage_chart(families: list[FamilyCoverage], licensed: Sequence[Span], unplanned: Sequence[Span]) -> SafeString:
    scale = _frequency_scale(families, licensed)
    height = ROW_HEIGHT * (len(families) + 1)
    svg = root(_("Coverage"), width="100%", height=height + 46, overflow="visible")
    draw_x_axis(svg, scale, height, _("Frequency (GHz)"))
    _draw_bars(svg, scale, licensed, "stripe", y=22, height=height - 22, fill=INK, opacity=0.09)
    _draw_bars(svg, scale, unplanned, "hole", y=27, height=6, fill=HOLE_COLOUR)
    _draw_bars(svg, scale, licensed, "licensed", y=22, height=16, fill=INK)
    add(svg, "text", _("Channel plans"), x=4, y=16, font_weight=600)
    for index, family in enumerate(families, 1):
        top = index * ROW_HEIGHT
        add(svg, "text", family.name, x=4, y=top + 16, font_weight=600)
        _draw_bars(svg, scale, family.holes, "hole", y=top + 27, height=6, fill=HOLE_COLOUR)
        _draw_bars(svg, scale, family.bands, "band", y=top + 22, height=16, fill=ACCENT)
    return markup(svg)


def _frequency_scale(families: list[FamilyCoverage], licensed: Sequence[Span]) -> Scale:
    spans = list(licensed)
    for family in families:
        spans += family.bands
    edges = [LOWEST_SHOWN_GHZ, HIGHEST_SHOWN_GHZ]
    for span in spans:
        edges += [edge for edge in span if edge]  # A cable's band starts at 0, which a logarithmic axis lacks.
    return Scale(min(edges), max(edges), logarithmic=True)


def _draw_bars(svg: Element, scale: Scale, spans: Sequence[Span], css_class: str, **attributes: str | float) -> None:
    for low, high in spans:
        start = scale.share(max(low, scale.low))
        end = scale.share(max(high, scale.low))
        bar = add(svg, "rect", x=f"{start:.3f}%", width=f"{end - start:.3f}%", class_=css_class, **attributes)
        add(bar, "title", f"{number(low, '.5g')}–{number(high, '.5g')} GHz")
