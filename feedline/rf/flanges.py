"""The EIA band of each size of rectangular waveguide, and the flanges that it comes with.

The flange names are from a transcription of SPINNER TD-00077, in github.com/Limitlessmediaweb/TECNOLAMBROOFFICIAL.
"""

from typing import NamedTuple

from feedline.rf.waveguide import SHAPES
from feedline.rf.waveguide_sizes import nominal_cutoff_ghz


class StandardSize(NamedTuple):
    low_ghz: float
    high_ghz: float
    flanges: str  # Their names, with spaces between.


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
    "WR-19": StandardSize(40.0, 60.0, "UG-383/U"),
    "WR-15": StandardSize(50.0, 75.0, "UG-385/U"),
    "WR-12": StandardSize(60.0, 90.0, "UG-387/U"),
    "WR-10": StandardSize(75.0, 110.0, "UG-387/U"),
}
# Flanges of one family share their outline and their bolt holes. A family goes by the start of the flange's name.
FAMILIES = {"UDR": "DR", "PDR": "DR", "UBR": "BR", "PBR": "BR", "CBR": "BR", "CPR": "CPR", "UG-": "UG"}
# Each choke flange of the UG series, with the plain flange that it is made to face.
UG_CHOKES = {
    "UG-52B/U": "UG-51/U",
    "UG-40B/U": "UG-39/U",
    "UG-541A/U": "UG-419/U",
    "UG-596A/U": "UG-595/U",
    "UG-600A/U": "UG-599/U",
}


def _list_sizes_by_flange() -> dict[str, tuple[str, ...]]:
    sizes: dict[str, tuple[str, ...]] = {}
    for name, size in SIZES.items():
        for flange in size.flanges.split():
            sizes[flange] = (*sizes.get(flange, ()), name)
    return sizes


FLANGES = _list_sizes_by_flange()  # The sizes of each flange. UG-383/U and UG-387/U each come in two.


def find_plain_face(flange: str) -> str:
    """The plain flange that a choke flange is made to face. Any other flange is returned as it is.

    >>> find_plain_face("CBR220"), find_plain_face("UG-40B/U"), find_plain_face("PDR70")
    ('UBR220', 'UG-39/U', 'PDR70')
    """
    if flange.startswith("CBR"):
        return "UBR" + flange.removeprefix("CBR")
    return UG_CHOKES.get(flange, flange)


def usable_band_ghz(size: str) -> tuple[float, float]:
    """A size may be used in its EIA band or in the practical band of 1.25 to 1.9 times its cutoff.

    Radios need both: they use WR-42 from 17.7 GHz, though its EIA band starts at 18 GHz.

    >>> [round(edge, 1) for edge in usable_band_ghz("WR-42")]
    [17.6, 26.7]
    """
    low_ghz, high_ghz = (factor * nominal_cutoff_ghz(size) for factor in SHAPES["rectangular"].band)
    if size not in SIZES:
        return low_ghz, high_ghz
    return min(low_ghz, SIZES[size].low_ghz), max(high_ghz, SIZES[size].high_ghz)
