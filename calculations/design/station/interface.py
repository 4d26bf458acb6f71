"""The interface of a station: its waveguide size and, if the request names one, its flange."""

import re
from bisect import bisect_left
from itertools import pairwise
from typing import NamedTuple

from calculations.design.channels.carriers import Carrier, Channels
from calculations.design.inventory.catalog import Catalog
from calculations.design.options.conflicts import conflict
from calculations.design.request import LinkRequest
from feedline.faults import Refusal
from feedline.i18n.text import Text, shorten
from feedline.rf.waveguide import SHAPES
from feedline.rf.waveguide_sizes import nominal_cutoff_ghz


class StandardSize(NamedTuple):
    low_ghz: float
    high_ghz: float
    flanges: str  # Their names, with spaces between.


# The EIA bands. The flange names are from a transcription of SPINNER TD-00077, in
# github.com/Limitlessmediaweb/TECNOLAMBROOFFICIAL.
SIZES = {
    "WR-650": StandardSize(1.12, 1.7, ""),
    "WR-430": StandardSize(1.7, 2.6, ""),
    "WR-340": StandardSize(2.2, 3.3, ""),
    "WR-284": StandardSize(2.6, 3.95, "UDR32 PDR32 CPR284F CPR284G"),
    "WR-229": StandardSize(3.3, 4.9, "UDR40 PDR40 CPR229F CPR229G"),
    "WR-187": StandardSize(3.95, 5.85, "UDR48 PDR48 CPR187F CPR187G"),
    "WR-159": StandardSize(4.9, 7.05, "UDR58 PDR58 CPR159F CPR159G"),
    "WR-137": StandardSize(5.85, 8.2, "UDR70 PDR70 CPR137F CPR137G"),
    "WR-112": StandardSize(7.05, 10.0, "UDR84 PDR84 UBR84 PBR84 CBR84 CPR112F CPR112G UG-51/U UG-52B/U"),
    "WR-90": StandardSize(8.2, 12.4, "UDR100 PDR100 UBR100 PBR100 CBR100 CPR90F CPR90G UG-39/U UG-40B/U"),
    "WR-75": StandardSize(10.0, 15.0, "UDR120 PDR120 UBR120 PBR120 CBR120"),
    "WR-62": StandardSize(12.4, 18.0, "UDR140 PDR140 UBR140 PBR140 CBR140 UG-419/U UG-541A/U"),
    "WR-51": StandardSize(15.0, 22.0, "UDR180 PDR180 UBR180 PBR180 CBR180"),
    "WR-42": StandardSize(18.0, 26.5, "UDR220 PDR220 UBR220 PBR220 CBR220 UG-595/U UG-596A/U"),
    "WR-34": StandardSize(22.0, 33.0, "UDR260 PDR260 UBR260 PBR260 CBR260"),
    "WR-28": StandardSize(26.5, 40.0, "UDR320 PDR320 UBR320 PBR320 CBR320 UG-599/U UG-600A/U UG-381/U"),
    "WR-22": StandardSize(33.0, 50.0, "UG-383/U"),
    "WR-19": StandardSize(40.0, 60.0, ""),
    "WR-15": StandardSize(50.0, 75.0, ""),
    "WR-12": StandardSize(60.0, 90.0, ""),
    "WR-10": StandardSize(75.0, 110.0, ""),
}
FLANGES = {flange: name for name, size in SIZES.items() for flange in size.flanges.split()}  # Each one's size.
MIDBAND_OVER_CUTOFF = sum(SHAPES["rectangular"].band) / 2
_NAMES = list(SIZES)
_LOWEST_GHZ = SIZES[_NAMES[0]].low_ghz
_HIGHEST_GHZ = SIZES[_NAMES[-1]].high_ghz
# Where the nearest band centre changes from one size's to the next one's.
_BOUNDARIES_GHZ = [
    (lower.low_ghz + lower.high_ghz + upper.low_ghz + upper.high_ghz) / 4 for lower, upper in pairwise(SIZES.values())
]


class Interface(NamedTuple):
    size: str  # Empty at frequencies below and above SIZES.
    flange: str = ""
    is_stated: bool = False  # By the flange or the channel plan. If not, the size is assumed from the frequency.

    def __str__(self) -> str:
        if self.flange:
            return f"{self.size}, {self.flange}"
        return self.size


def find_interface(catalog: Catalog, request: LinkRequest, channels: Channels) -> Interface:
    if request.flange:
        flange = read_flange(request.flange)
        _refuse_size_outside_band(FLANGES[flange], request, channels.span)
        return Interface(FLANGES[flange], flange, is_stated=True)
    if channels.waveguide_size:
        return Interface(channels.waveguide_size, is_stated=True)
    return Interface(_find_size_of_plans(catalog, channels) or _find_nearest_size(channels.span.centre_ghz))


def find_size_with_cutoff(cutoff_ghz: float) -> str:
    return min(SIZES, key=lambda name: abs(nominal_cutoff_ghz(name) - cutoff_ghz))


def _find_size_of_plans(catalog: Catalog, channels: Channels) -> str:
    """What radios use at these frequencies, by the channel plans that cover them. Empty if no plan says.

    That is often not the size whose band centre is nearest: radios use WR-28 at 38 GHz, and not WR-22.
    """
    lowest, highest = channels.outermost[0], channels.outermost[-1]
    sizes = catalog.find_plan_sizes(lowest.centre_ghz) & catalog.find_plan_sizes(highest.centre_ghz)
    if not sizes:
        return ""
    # Where plans disagree, the size that is nearest to the middle of its own band wins.
    usual_cutoff_ghz = channels.span.centre_ghz / MIDBAND_OVER_CUTOFF
    return min(sizes, key=lambda size: abs(nominal_cutoff_ghz(size) - usual_cutoff_ghz))


def _find_nearest_size(frequency_ghz: float) -> str:
    if not _LOWEST_GHZ <= frequency_ghz <= _HIGHEST_GHZ:
        return ""
    return _NAMES[bisect_left(_BOUNDARIES_GHZ, frequency_ghz)]


def read_flange(typed: str) -> str:
    """In any letter case, and with any spaces or hyphens."""
    wanted = re.sub(r"\W", "", typed).upper()
    for flange in FLANGES:
        if re.sub(r"\W", "", flange) == wanted:
            return flange
    message = Text(
        "“{name}” is not a flange that Feedline knows, such as PDR70, CPR137G or UG-39/U.", name=shorten(typed)
    )
    raise Refusal.of("flange", "unknown_flange", message)


def _refuse_size_outside_band(name: str, request: LinkRequest, span: Carrier) -> None:
    """A size may be used in its EIA band or in the chapter's practical band.

    Radios need both: they use WR-42 from 17.7 GHz, though its EIA band starts at 18 GHz.
    """
    cutoff_ghz = nominal_cutoff_ghz(name)
    low_factor, high_factor = SHAPES["rectangular"].band
    low_ghz = min(low_factor * cutoff_ghz, SIZES[name].low_ghz)
    high_ghz = max(high_factor * cutoff_ghz, SIZES[name].high_ghz)
    if low_ghz <= span.low_ghz and span.high_ghz <= high_ghz:
        return
    why = Text(
        "That flange is for {size}, which is used at {low:.3g}–{high:.3g} GHz.", size=name, low=low_ghz, high=high_ghz
    )
    raise Refusal(conflict("flange", request.frequency_field, why))
