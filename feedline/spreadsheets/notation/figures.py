"""The look of a figure as a datasheet prints it: with marks, in two units, or as a range."""

import re
from collections.abc import Iterable
from functools import lru_cache

from feedline.spreadsheets.notation import numbers
from feedline.spreadsheets.notation.labels import SYMBOLS, label
from feedline.spreadsheets.notation.text import narrow, tidy

DC_GHZ = 0.000001  # The lowest frequency that the catalog stores.
MARKS = {
    "max": r"<=?|[≤≦⩽]|m[aá]x(?:imum|im[oa])?\b\.?|up to|at[eé]",
    "min": r">=?|[≥≧⩾]|m[ií]n(?:imum|im[oa])?\b\.?",
    "typ": r"[~≈]|(?:typ(?:ical)?|t[ií]p(?:ic[oa])?|nom(?:inal)?|app?rox)\b\.?",
    "±": r"±|\+/?-",
}
_MARK = "|".join(MARKS.values())
_NUMBER = r"(?:\d|[.,]\d)(?:[\d.,]| (?=\d{3}(?!\d)))*"
LEADING = re.compile(rf"({_MARK}):? ?(.+)", re.IGNORECASE)
TRAILING = re.compile(rf"(.*?[^a-z ,(])(.*?)[ ,]*\(?((?=[a-z])(?:{_MARK}))\)?", re.IGNORECASE)
TOLERANCE = re.compile(rf"\(?({_NUMBER}[^\d±+]*?) ?(?:±|\+/?-) ?{_NUMBER}\)? ?(%?)(\D*)")
FOOTNOTE = re.compile(
    r" ?(?:[*†‡§]+(?=$| ?[^\d\s.,])|(?<!^10)⁽?[¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜ]+[⁾)]?$"
    r"|[(\[](?:(?:note |nota )?[1-9ab]|\*+)[)\]]$|(?<= )[1-9]\)$)",
    re.IGNORECASE,
)
PAIR = re.compile(r"(.*\d.*?) ?(?:[(\[](.*\d.*)[)\]]|(?:/(?! ?10+ ?[^\W\d]| ?10+')|;|, )\s?(\D{0,9}\d.*))")
RANGE = re.compile(
    rf"(?:from |de )?(dc|cc|{_NUMBER}) ?([gmk]?hz)? ?(?:[-‐‑–—~…]|\.{{2,3}}|to|a|at[eé]|à) ?({_NUMBER}) ?([gmk]?hz)?",
    re.IGNORECASE,
)
START = re.compile(rf"(?:{_MARK}|dc|cc|from|de)?[\W_]*(?:to|at[eé]|a)? ?\d", re.IGNORECASE)
PLAIN = re.compile(r"\d+(?:[.,]\d+)?")
DIGITS = re.compile(r"[\d.,]*\d")
HUNDRED = re.compile(r"100 ?(?:m|met(?:er|re|ro)s?|ft|feet|foot|p[eé]s|['′’])")
LONGEST = 80


def is_figure(cell: object) -> bool:
    """Whether a cell has the look of a figure or a range, whatever its column."""
    if not isinstance(cell, str):
        return isinstance(cell, int | float)
    if PLAIN.fullmatch(cell):
        return True
    return len(cell) <= LONGEST and bool(START.match(narrow(cell))) and _is_marked_figure(cell)


def has_figures(cells: Iterable[object]) -> bool:
    """Not counting "100 ft", which under "Loss (dB)" is part of a header."""
    return any(is_figure(cell) and not (isinstance(cell, str) and HUNDRED.fullmatch(cell)) for cell in cells)


@lru_cache(maxsize=4096)
def _is_marked_figure(text: str) -> bool:
    bare = split_mark(text)[0]
    if RANGE.fullmatch(bare):
        return True
    if not (parts := numbers.split(bare)):
        return False
    rest = label(bare[len(parts[0]) :])
    return not parts[2] or parts[2] in SYMBOLS or bool(rest.units and not rest.words) or bool(split_pair(bare))


def split_mark(text: str) -> tuple[str, str]:
    """The number with its unit, and the kind of mark that stood with it."""
    text = FOOTNOTE.sub("", tidy(text))
    mark = ""
    if found := LEADING.fullmatch(text):
        mark, text = found.groups()
    elif found := TRAILING.fullmatch(text):
        text, mark = FOOTNOTE.sub("", found[1] + found[2]), found[3]
    if found := TOLERANCE.fullmatch(text):
        text = f"{found[1]} {found[3]}" if PLAIN.fullmatch(found[1]) else found[1]
    kind = next((kind for kind, pattern in MARKS.items() if mark and re.fullmatch(pattern, mark, re.IGNORECASE)), "")
    return text.strip(), kind


def split_pair(text: str) -> tuple[str, str] | None:
    """The two figures of a cell such as "0.405 (10.29)" or "0.2 typ / 0.3 max"."""
    found = PAIR.fullmatch(tidy(text))
    if found and all(numbers.split(split_mark(half)[0]) for half in (found[1], found[2] or found[3])):
        return found[1], found[2] or found[3]
    return None


def split_range(cell: object) -> tuple[str, str] | None:
    """The two ends of a range, each with its unit if the cell has one.

    >>> split_range("5.925-6.425 GHz"), split_range("DC to 500")
    (('5.925 GHz', '6.425 GHz'), ('DC', '500'))
    """
    if not isinstance(cell, str) or len(cell) > LONGEST:
        return None
    if not (found := RANGE.fullmatch(FOOTNOTE.sub("", re.sub(r"(?<=\d)\.{2,3}(?=\d)", "-", tidy(cell))))):
        return None
    low, low_unit, high, high_unit = found.groups("")
    low = "DC" if low.isalpha() or low == "0" else f"{low} {low_unit or high_unit}"
    return low.strip(), f"{high} {high_unit or low_unit}".strip()


def is_dc(cell: object) -> bool:
    return isinstance(cell, str) and len(cell) < 5 and cell.lower().replace(".", "") in ("dc", "cc")
