"""The standard sizes of rectangular waveguide, which name the interfaces of a station."""

import re

from feedline.rf.constants import INCH_MM
from feedline.rf.waveguide import cutoff_ghz

# The EIA number, which is the broad wall in hundredths of an inch, with the IEC and the British name of the same guide.
OTHER_NAMES = {
    2300: "R3",
    2100: "R4",
    1800: "R5 WG1",
    1500: "R6 WG2",
    1150: "R8 WG3",
    975: "R9 WG4",
    770: "R12 WG5",
    650: "R14 WG6",
    510: "R18 WG7",
    430: "R22 WG8",
    340: "R26 WG9A",
    284: "R32 WG10",
    229: "R40 WG11A",
    187: "R48 WG12",
    159: "R58 WG13",
    137: "R70 WG14",
    112: "R84 WG15",
    102: "",
    90: "R100 WG16",
    75: "R120 WG17",
    62: "R140 WG18",
    51: "R180 WG19",
    42: "R220 WG20",
    34: "R260 WG21",
    28: "R320 WG22",
    22: "R400 WG23",
    19: "R500 WG24",
    15: "R620 WG25",
    12: "R740 WG26",
    10: "R900 WG27",
    8: "R1200 WG28",
    6: "R1400 WG29",
}
STANDARD_NAMES = [f"WR-{number}" for number in OTHER_NAMES]
_BY_SPELLING = {
    name: f"WR-{number}" for number, names in OTHER_NAMES.items() for name in (f"WR{number}", *names.split())
}


def standard_name(text: str) -> str | None:
    """A size in the form that the catalog stores, or None if there is no such size.

    >>> [standard_name(text) for text in ("wr137", "WR 137", "R70", "WG14", "WR-173")]
    ['WR-137', 'WR-137', 'WR-137', 'WR-137', None]
    """
    return _BY_SPELLING.get(re.sub(r"[\s_\u2010-\u2015-]", "", text).upper())


def nominal_cutoff_ghz(size: str) -> float:
    """The cutoff that a standard name implies. The name rounds the width, by a few percent in the smallest sizes.

    >>> round(nominal_cutoff_ghz("WR-90"), 3)
    6.557
    """
    hundredths_of_an_inch = int(size.removeprefix("WR-"))
    return cutoff_ghz("rectangular", hundredths_of_an_inch * (INCH_MM / 100))
