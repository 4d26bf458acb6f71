"""The interface of a station: its waveguide size and, if the request names one, its flange."""

import re
from bisect import bisect_left
from itertools import pairwise
from typing import NamedTuple

from calculations.design.channels import Carrier, Channels
from calculations.design.options.conflicts import conflict
from calculations.design.request import LinkRequest
from feedline.faults import Refusal
from feedline.i18n.text import Text, shorten
from feedline.rf.waveguide import SHAPES
from feedline.rf.waveguide_sizes import nominal_cutoff_ghz


class Size(NamedTuple):
    low_ghz: float
    high_ghz: float
    flanges: str


# The EIA bands. The flange names are from a transcription of SPINNER TD-00077, in
# github.com/Limitlessmediaweb/TECNOLAMBROOFFICIAL.
SIZES = {
    "WR-650": Size(1.12, 1.7, ""),
    "WR-430": Size(1.7, 2.6, ""),
    "WR-340": Size(2.2, 3.3, ""),
    "WR-284": Size(2.6, 3.95, "UDR32 PDR32 CPR284F CPR284G"),
    "WR-229": Size(3.3, 4.9, "UDR40 PDR40 CPR229F CPR229G"),
    "WR-187": Size(3.95, 5.85, "UDR48 PDR48 CPR187F CPR187G"),
    "WR-159": Size(4.9, 7.05, "UDR58 PDR58 CPR159F CPR159G"),
    "WR-137": Size(5.85, 8.2, "UDR70 PDR70 CPR137F CPR137G"),
    "WR-112": Size(7.05, 10.0, "UDR84 PDR84 UBR84 PBR84 CBR84 CPR112F CPR112G UG-51/U UG-52B/U"),
    "WR-90": Size(8.2, 12.4, "UDR100 PDR100 UBR100 PBR100 CBR100 CPR90F CPR90G UG-39/U UG-40B/U"),
    "WR-75": Size(10.0, 15.0, "UDR120 PDR120 UBR120 PBR120 CBR120"),
    "WR-62": Size(12.4, 18.0, "UDR140 PDR140 UBR140 PBR140 CBR140 UG-419/U UG-541A/U"),
    "WR-51": Size(15.0, 22.0, "UDR180 PDR180 UBR180 PBR180 CBR180"),
    "WR-42": Size(18.0, 26.5, "UDR220 PDR220 UBR220 PBR220 CBR220 UG-595/U UG-596A/U"),
    "WR-34": Size(22.0, 33.0, "UDR260 PDR260 UBR260 PBR260 CBR260"),
    "WR-28": Size(26.5, 40.0, "UDR320 PDR320 UBR320 PBR320 CBR320 UG-599/U UG-600A/U UG-381/U"),
    "WR-22": Size(33.0, 50.0, "UG-383/U"),
}
FLANGES = {flange: name for name, size in SIZES.items() for flange in size.flanges.split()}
_NAMES = list(SIZES)
_HALFWAYS = [(a.low_ghz + a.high_ghz + b.low_ghz + b.high_ghz) / 4 for a, b in pairwise(SIZES.values())]


class Interface(NamedTuple):
    size: str  # Empty below and above the table.
    flange: str = ""
    stated: bool = False  # By the flange or the plan, rather than taken from the frequency.

    def __str__(self) -> str:
        return f"{self.size}, {self.flange}" if self.flange else self.size


def interface_of(request: LinkRequest, channels: Channels) -> Interface:
    if request.flange:
        flange = _flange(request.flange)
        _refuse_outside(FLANGES[flange], request, channels.span)
        return Interface(FLANGES[flange], flange, stated=True)
    if channels.waveguide_size:
        return Interface(channels.waveguide_size, stated=True)
    middle = channels.span.centre_ghz
    name = _NAMES[bisect_left(_HALFWAYS, middle)]
    return Interface(name if SIZES[_NAMES[0]].low_ghz <= middle <= SIZES[_NAMES[-1]].high_ghz else "")


def size_with_cutoff(cutoff_ghz: float) -> str:
    return min(SIZES, key=lambda name: abs(nominal_cutoff_ghz(name) - cutoff_ghz))


def _flange(typed: str) -> str:
    """In any case, and with any spaces or hyphens."""
    for flange in FLANGES:
        if re.sub(r"\W", "", flange) == re.sub(r"\W", "", typed).upper():
            return flange
    message = Text(
        "“{name}” is not a flange that Feedline knows, such as PDR70, CPR137G or UG-39/U.", name=shorten(typed)
    )
    raise Refusal.of("flange", "unknown_flange", message)


def _refuse_outside(name: str, request: LinkRequest, span: Carrier) -> None:
    """Radios use a size over the chapter's practical band, which can start below the EIA's: WR-42 at 17.7 GHz."""
    low, high = (factor * nominal_cutoff_ghz(name) for factor in SHAPES["rectangular"].band)
    low, high = min(low, SIZES[name].low_ghz), max(high, SIZES[name].high_ghz)
    if not low <= span.low_ghz <= span.high_ghz <= high:
        why = Text(
            "That flange is for {size}, which is used at {low:.3g}–{high:.3g} GHz.", size=name, low=low, high=high
        )
        raise Refusal(conflict("flange", "channel_plan" if request.channel_plan else "frequency_ghz", why))
