"""The level along the link, from the transmitter to the receiver, above the receiver's threshold."""

import math
from itertools import pairwise

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.drawing.svg import ACCENT, INK, MUTED, TINT, add, markup, root
from designer.charts.axes import GRID
from designer.presenters.levels import Profile
from feedline.i18n.text import shorten
from feedline.i18n.translation import number

TOP, HEIGHT = 14, 210
STEPS = (13, 20, 27, 34, 62, 69, 76, 83)  # Percent of the width.
GOOD, SHORT = "#0d6b52", "#c1121f"


def level_chart(profile: Profile, sender: str, receiver: str) -> SafeString:
    levels, threshold = profile.levels_dbm, profile.threshold_dbm
    shown = levels if threshold is None else [*levels, threshold]
    step = 20 * math.ceil((max(shown) - min(shown) + 1) / 160)
    low, high = min(shown) - 0.7 * step, max(shown) + 0.7 * step

    def y(level: float) -> float:
        return TOP + HEIGHT * (high - level) / (high - low)

    svg = root(_("Level along the link"), width="100%", height=TOP + HEIGHT + 22, font_size=12, overflow="visible")
    add(svg, "rect", x=f"{STEPS[3]}%", width=f"{STEPS[4] - STEPS[3]}%", y=TOP, height=HEIGHT, fill=TINT, opacity=0.5)
    add(svg, "text", "dBm", x=26, y=10, text_anchor="end", fill=MUTED)
    for tick in range(math.ceil(low / step) * step, math.floor(high) - step // 4, step):
        add(svg, "line", x1=30, x2="100%", y1=y(tick), y2=y(tick), stroke=GRID)
        add(svg, "text", str(tick), x=26, y=y(tick) + 4, text_anchor="end", fill=MUTED)
    for name, x in ((shorten(sender, 14), 20), (_("Free space"), 48), (shorten(receiver, 14), 78)):
        add(svg, "text", name, x=f"{x}%", y=TOP + HEIGHT + 16, text_anchor="middle", fill=MUTED)

    end = STEPS[-1]
    if threshold is not None:
        colour, level = GOOD if levels[-1] >= threshold else SHORT, y(threshold)
        # It holds at the receiver's port, so it starts past the antenna: the level in the air may well be under it.
        dashed = {"stroke": SHORT, "stroke_dasharray": "5 3", "class_": "threshold"}
        add(svg, "line", x1=f"{STEPS[5]}%", x2="100%", y1=level, y2=level, **dashed)
        name = _("Threshold %(level)s") % {"level": number(threshold, "g")}
        add(svg, "text", name, x="100%", y=level + (14 if colour == GOOD else -6), text_anchor="end", fill=SHORT)
        add(svg, "line", x1=f"{end}%", x2=f"{end}%", y1=y(levels[-1]), y2=level, stroke=colour, stroke_width=4)
        margin, middle = f"{number(levels[-1] - threshold, '.1f')} dB", (y(levels[-1]) + level) / 2
        middle = min(middle, level - 10) if colour == GOOD else max(middle, level + 10)  # Clear of the dashed line.
        add(svg, "text", margin, x=f"{end}%", dx=10, y=middle + 4, fill=colour, font_weight=700, class_="margin")

    points = list(zip(STEPS, map(y, levels), strict=True))
    for (x1, y1), (x2, y2) in pairwise(points):
        add(svg, "line", x1=f"{x1}%", x2=f"{x2}%", y1=y1, y2=y2, stroke=ACCENT, stroke_width=2)
    for index, (x, level) in enumerate(points, 1):
        add(svg, "circle", cx=f"{x}%", cy=level, r=8, fill="white", stroke=ACCENT, stroke_width=1.5)
        add(svg, "text", str(index), x=f"{x}%", y=level + 4, text_anchor="middle", font_size=11, fill=INK)
    return markup(svg)
