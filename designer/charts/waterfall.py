"""The losses from radio to radio, each bar starting where the last one ended."""

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.design.answers import LinkBudget
from calculations.drawing.svg import ACCENT, CAUTION, INK, add, markup, root
from designer.wording import word
from feedline.text import shorten
from feedline.translation import number, say

ROW = 34
FEEDER = "#1a7f64"


def waterfall(budget: LinkBudget) -> SafeString:
    svg = root(_("Losses from radio to radio"), width="100%", height=ROW * (len(budget.items) + 1) + 2)
    scale = 100 / (budget.total_loss_db or 1)

    def row(index: int, label: str, start: float, loss: float, colour: str, weight: int = 400) -> None:
        y, ink = index * ROW, CAUTION if colour == CAUTION else INK
        add(svg, "text", label, x=0, y=y + 14, font_weight=weight, fill=ink)
        add(
            svg,
            "text",
            f"{number(loss, '.3f')} dB",
            x="100%",
            y=y + 14,
            text_anchor="end",
            font_weight=weight,
            fill=ink,
        )
        add(svg, "rect", x=0, y=y + 19, width="100%", height=10, fill="#eef1f5")
        add(
            svg,
            "rect",
            x=f"{start * scale:.3f}%",
            y=y + 19,
            width=f"{loss * scale:.3f}%",
            height=10,
            fill=colour,
            class_="bar",
        )

    lost = 0.0
    for index, item in enumerate(budget.items):
        estimate = item.basis == "estimate"
        label = f"{item.site.upper()} · {shorten(say(item.label), 26)}" + f" ({word('estimate')})" * estimate
        row(index, label, lost, item.loss_db, CAUTION if estimate else FEEDER if item.stage == "feeder" else ACCENT)
        lost += item.loss_db
    row(len(budget.items), _("Total"), 0, budget.total_loss_db, INK, 700)
    return markup(svg)
