"""The level along the link, from the transmitter to the receiver, above the receiver's threshold."""

import math
from itertools import pairwise
from typing import NamedTuple
from xml.etree.ElementTree import Element

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.drawing.svg import ACCENT, INK, MUTED, TINT, add, markup, root
from designer.charts.axes import GRID
from designer.presenters.levels import Profile
from feedline.i18n.text import shorten
from feedline.i18n.translation import number

TOP = 14
HEIGHT = 210
# Where each level of a profile is drawn, in percent of the width: four at the sender and four at the receiver.
SENDER_XS = (13, 20, 27, 34)
RECEIVER_XS = (62, 69, 76, 83)
HOP_XS = (48, 55)  # For a hop that is more than one step.
THRESHOLD_START_X = RECEIVER_XS[1]  # Just after the receiving antenna.
GREEN = "#0d6b52"
RED = "#c1121f"
PURPLE = "#7a3fa0"


class LevelAxis(NamedTuple):
    low_dbm: float
    high_dbm: float
    step_db: int  # Between two grid lines.

    @classmethod
    def spanning(cls, levels_dbm: list[float]) -> "LevelAxis":
        """The step is the least multiple of 20 dB that covers the levels in eight steps."""
        lowest, highest = min(levels_dbm), max(levels_dbm)
        step_db = 20 * math.ceil((highest - lowest + 1) / 160)
        return cls(lowest - 0.7 * step_db, highest + 0.7 * step_db, step_db)

    def y(self, level_dbm: float) -> float:
        return TOP + HEIGHT * (self.high_dbm - level_dbm) / (self.high_dbm - self.low_dbm)

    def ticks(self) -> range:
        first = math.ceil(self.low_dbm / self.step_db) * self.step_db
        limit = math.floor(self.high_dbm) - self.step_db // 4  # Leaves room for the unit at the top.
        return range(first, limit, self.step_db)


def level_chart(profile: Profile, sender: str, receiver: str) -> SafeString:
    levels_dbm = profile.levels_dbm
    threshold_dbm = profile.threshold_dbm
    received_dbm = levels_dbm[-1]
    rain_fade_db = profile.level.rain_fade_db
    shown_dbm = [*levels_dbm, received_dbm - (rain_fade_db or 0)]
    if threshold_dbm is not None:
        shown_dbm.append(threshold_dbm)
    axis = LevelAxis.spanning(shown_dbm)

    svg = root(_("Level along the link"), width="100%", height=TOP + HEIGHT + 22, font_size=12, overflow="visible")
    hop = _("Clear air") if profile.level.gas_loss_db else _("Free space")
    _draw_frame(svg, axis, sender, hop, receiver)
    if threshold_dbm is not None:
        _draw_threshold(svg, axis, threshold_dbm, received_dbm)
    if rain_fade_db is not None:
        _draw_rain(svg, axis, rain_fade_db, received_dbm)
    _draw_levels(svg, axis, levels_dbm)
    return markup(svg)


def _draw_frame(svg: Element, axis: LevelAxis, sender: str, hop: str, receiver: str) -> None:
    hop_start, hop_end = SENDER_XS[-1], RECEIVER_XS[0]
    add(svg, "rect", x=f"{hop_start}%", width=f"{hop_end - hop_start}%", y=TOP, height=HEIGHT, fill=TINT, opacity=0.5)
    add(svg, "text", "dBm", x=26, y=10, text_anchor="end", fill=MUTED)
    for tick in axis.ticks():
        y = axis.y(tick)
        add(svg, "line", x1=30, x2="100%", y1=y, y2=y, stroke=GRID)
        add(svg, "text", str(tick), x=26, y=y + 4, text_anchor="end", fill=MUTED)
    for name, x in ((shorten(sender, 14), 20), (hop, 48), (shorten(receiver, 14), 78)):
        add(svg, "text", name, x=f"{x}%", y=TOP + HEIGHT + 16, text_anchor="middle", fill=MUTED)


def _draw_threshold(svg: Element, axis: LevelAxis, threshold_dbm: float, received_dbm: float) -> None:
    """The threshold as a dashed line, and the fade margin as a bar from it to the received level."""
    threshold_y = axis.y(threshold_dbm)
    received_y = axis.y(received_dbm)
    middle_y = (received_y + threshold_y) / 2
    # The two labels go on opposite sides of the dashed line, and clear of it.
    if received_dbm >= threshold_dbm:
        colour = GREEN
        label_y = threshold_y + 14
        margin_y = min(middle_y, threshold_y - 10)
    else:
        colour = RED
        label_y = threshold_y - 6
        margin_y = max(middle_y, threshold_y + 10)

    # The threshold applies at the receiver's port. The level in the air may be lower, so the line does not
    # start until after the antenna.
    dashed = {"stroke": RED, "stroke_dasharray": "5 3", "class_": "threshold"}
    add(svg, "line", x1=f"{THRESHOLD_START_X}%", x2="100%", y1=threshold_y, y2=threshold_y, **dashed)
    label = _("Threshold %(level)s") % {"level": number(threshold_dbm, "g")}
    add(svg, "text", label, x="100%", y=label_y, text_anchor="end", fill=RED)

    x = f"{RECEIVER_XS[-1]}%"
    add(svg, "line", x1=x, x2=x, y1=received_y, y2=threshold_y, stroke=colour, stroke_width=4)
    margin = f"{number(received_dbm - threshold_dbm, '.1f')} dB"
    add(svg, "text", margin, x=x, dx=10, y=margin_y + 4, fill=colour, font_weight=700, class_="margin")


def _draw_rain(svg: Element, axis: LevelAxis, fade_db: float, received_dbm: float) -> None:
    """The rain fade as a dotted bar down from the received level, beside the margin's. Its key is at the top."""
    dotted = {"stroke": PURPLE, "stroke_width": 4, "stroke_dasharray": "2 2"}
    x = f"{RECEIVER_XS[-1]}%"
    top_y = axis.y(received_dbm)
    bottom_y = axis.y(received_dbm - fade_db)
    add(svg, "line", x1=x, x2=x, y1=top_y, y2=bottom_y, transform="translate(-6)", class_="rain-bar", **dotted)

    add(svg, "line", x1="100%", x2="100%", y1=0, y2=12, transform="translate(-2)", **dotted)
    label = _("Rain fade %(fade)s dB") % {"fade": number(fade_db, ".1f")}
    add(svg, "text", label, x="100%", dx=-9, y=10, text_anchor="end", fill=PURPLE, font_weight=700, class_="rain")


def _draw_levels(svg: Element, axis: LevelAxis, levels_dbm: list[float]) -> None:
    """A line through the levels, with a numbered circle on each."""
    within_hop = len(levels_dbm) - len(SENDER_XS) - len(RECEIVER_XS)
    xs = SENDER_XS + HOP_XS[len(HOP_XS) - within_hop :] + RECEIVER_XS
    points = list(zip(xs, map(axis.y, levels_dbm), strict=True))
    for (x1, y1), (x2, y2) in pairwise(points):
        add(svg, "line", x1=f"{x1}%", x2=f"{x2}%", y1=y1, y2=y2, stroke=ACCENT, stroke_width=2)
    for index, (x, y) in enumerate(points, 1):
        add(svg, "circle", cx=f"{x}%", cy=y, r=8, fill="white", stroke=ACCENT, stroke_width=1.5)
        add(svg, "text", str(index), x=f"{x}%", y=y + 4, text_anchor="middle", font_size=11, fill=INK)
