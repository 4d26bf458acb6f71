"""A cable's nominal size, as people write it."""

import re
import unicodedata
from functools import lru_cache

from feedline.rf.constants import INCH_MM

WIDEST_MM = 14 * INCH_MM  # Wider than any coaxial line. A bare "400" is a type number, not inches.
MM_PER_UNIT = {"mm": 1.0, "cm": 10.0}
SIZE = re.compile(
    r"(?:[ø⌀] ?)?"  # A diameter sign.
    r"(?:(?:(?P<whole>[0-9]+)(?: ?[-+] ?|[ .]| e ))?(?P<over>[0-9]+) ?/ ?(?P<under>[1-9][0-9]*)"  # 7/8 or 1 5/8,
    r"|(?P<decimal>[0-9]*[.,]?[0-9]+))"  # or 0.25.
    r"[ -]?(?:(?P<metric>mm|cm)|(?P<inch>\"|''|in|inch|inches|pol|polegadas?|pulg|pulgadas?|zoll))?\.?"  # A unit.
    r"(?: \(?(?:super ?flex(?:ible)?|flex(?:ible)?|sf|foam|air|rigid|eia)\)?)?"  # A word for the construction.
)
PLAIN = str.maketrans(dict.fromkeys("”“″", '"') | dict.fromkeys("’‘′´`", "'") | dict.fromkeys("‐‑–—−", "-"))


@lru_cache(maxsize=1024)
def nominal_mm(size: str) -> float | None:
    """The size in millimetres, or None if it cannot be read. Without a unit it is in inches.

    >>> [nominal_mm(size) for size in ("1/4 in", '¼"', "0,25 pol", "1-5/8", "1⅝", "12 mm", "thick")]
    [6.35, 6.35, 6.35, 41.275, 41.275, 12.0, None]
    """
    found = SIZE.fullmatch(_normalise(size))
    if not found:
        return None
    if found["decimal"]:
        number = float(found["decimal"].replace(",", "."))
    elif int(found["over"]) < int(found["under"]):
        number = int(found["whole"] or 0) + int(found["over"]) / int(found["under"])
    else:
        return None  # "15/8" may be 1 5/8 with its space lost.
    millimetres = round(number * MM_PER_UNIT.get(found["metric"], INCH_MM), 6)
    return millimetres if 0 < millimetres <= WIDEST_MM else None


@lru_cache(maxsize=1024)
def unitless_number(size: str) -> float | None:
    """The number of a size that `nominal_mm` reads as inches, but that may be in millimetres. A fraction is not one.

    >>> [unitless_number(size) for size in ("10.3", "3", "7/8", '3"', "10.3 mm", "400")]
    [10.3, 3.0, None, None, None, None]
    """
    found = SIZE.fullmatch(_normalise(size))
    if not found or nominal_mm(size) is None:
        return None
    if found["metric"] or found["inch"] or not found["decimal"]:
        return None
    return float(found["decimal"].replace(",", "."))


def _normalise(size: str) -> str:
    """In lower case, with plain quotes, dashes and fractions. "1⅝" gets a space, so that it does not become "15/8"."""
    spaced = re.sub(r"[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+", r" \g<0>", size.translate(PLAIN))
    text = unicodedata.normalize("NFKC", spaced).replace("⁄", "/").replace("∕", "/")
    return " ".join(text.casefold().split()).removeprefix('"')
