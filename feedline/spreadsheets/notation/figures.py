"""A figure as a datasheet prints it: with marks, in two units, or as a range."""

import re
from functools import lru_cache
from typing import NamedTuple

from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.cells.sheet import Cell, Measured
from feedline.spreadsheets.fields import Column
from feedline.spreadsheets.notation import numbers
from feedline.spreadsheets.notation.labels import HUNDRED, SYMBOLS, label, tidy
from feedline.spreadsheets.notation.units import Unreadable

DC_GHZ = 0.000001  # The lowest frequency that the catalog stores.
AGREEMENT = 0.02  # Makers' figures in two units differ by this much, beyond their rounding.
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
LONGEST = 80


class Figure(NamedTuple):
    value: float  # In the field's own unit.
    unit: str  # The one in which it was given, if any was.
    written: Cell

    @property
    def rounding(self) -> float:
        """The most by which rounding to the written digits may have moved the value."""
        text = self.written if isinstance(self.written, str) else f"{self.written:.15g}"
        digits = int(re.sub(r"\D", "", "".join(DIGITS.findall(text)[:1])) or 0)
        return abs(self.value) / 2 / digits if digits else 0


def agree(one: Figure, other: Figure) -> bool:
    """In one unit they must be equal. In two, each may have been rounded."""
    if one.unit == other.unit:
        return one.value == other.value
    spread = 0 if one.unit.endswith("Hz") else AGREEMENT * max(abs(one.value), abs(other.value))
    slack = one.rounding + other.rounding + spread
    return abs(one.value - other.value) <= slack


def disagreement(one: Figure, other: Figure) -> Text:
    one_text, other_text = (f"{shorten(figure.written)} ({figure.unit})" for figure in (one, other))
    return Text("{one} and {other} are not the same figure.", one=one_text, other=other_text)


def is_figure(cell: Cell) -> bool:
    """Whether a cell has the look of a figure or a range, whatever its column."""
    if not isinstance(cell, str):
        return isinstance(cell, int | float)
    return bool(PLAIN.fullmatch(cell)) or (len(cell) <= LONGEST and bool(START.match(cell)) and _is_marked_figure(cell))


def has_figures(cells: list[Cell]) -> bool:
    """Not counting "100 ft", which under "Loss (dB)" is part of a header."""
    return any(is_figure(cell) and not (isinstance(cell, str) and HUNDRED.fullmatch(cell)) for cell in cells)


@lru_cache(maxsize=4096)
def _is_marked_figure(text: str) -> bool:
    bare = _unmarked(text)[0]
    if RANGE.fullmatch(bare):
        return True
    if not (parts := numbers.split(bare)):
        return False
    rest = label(bare[len(parts[0]) :])
    return not parts[2] or parts[2] in SYMBOLS or bool(rest.units and not rest.words) or bool(_halves(bare))


def _unmarked(text: str) -> tuple[str, str]:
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


def _halves(text: str) -> tuple[str, str] | None:
    """The two figures of a cell such as "0.405 (10.29)" or "0.2 typ / 0.3 max"."""
    found = PAIR.fullmatch(tidy(text))
    if found and all(numbers.split(_unmarked(half)[0]) for half in (found[1], found[2] or found[3])):
        return found[1], found[2] or found[3]
    return None


def read_figure(cell: Cell, column: Column, decimal_mark: str) -> Figure:
    halves = _halves(cell) if isinstance(cell, str) and len(cell) <= LONGEST and not PLAIN.fullmatch(cell) else None
    if halves and (figure := _one_of_two(halves, column, decimal_mark)):
        return figure
    if column.second_unit and not _own_unit(cell, column):
        message = Text(
            "The heading names two units, {one} and {other}, and “{value}” does not say which it is in.",
            one=column.unit,
            other=column.second_unit,
            value=shorten(cell),
        )
        raise Unreadable(message, of_the_column=True)
    return _single(cell, column, column.unit, decimal_mark)


def _own_unit(cell: Cell, column: Column) -> str:
    if isinstance(cell, Measured):
        return column.field.unit.symbol_for(cell.unit)
    parts = numbers.split(_unmarked(cell)[0]) if isinstance(cell, str) and len(cell) <= LONGEST else None
    return column.field.unit.symbol_for(parts[2]) if parts else ""


def _single(cell: Cell, column: Column, unit: str, decimal_mark: str) -> Figure:
    item, number = column.field, cell
    if isinstance(cell, Measured):
        number = f"{cell:.15e} {cell.unit}"
    if isinstance(number, str) and len(number) <= LONGEST and not PLAIN.fullmatch(number):
        number, mark = _unmarked(number)
        if not numbers.split(number):
            raise numbers.no_number(cell)
        if mark not in ("", "typ", item.bound, "±" if item.plus_minus else ""):
            raise Unreadable(Text("“{value}” is a bound that does not give this figure.", value=shorten(cell)))
        if unit.startswith("dB/"):
            number = re.sub(r" ?db$", "", number, flags=re.IGNORECASE)
        unit = _own_unit(number, column) or unit
    return Figure(numbers.read_number(number, item.unit, unit, decimal_mark), unit, cell)


def _one_of_two(halves: tuple[str, str], column: Column, decimal_mark: str) -> Figure | None:
    """The figure in the field's own unit, or the guaranteed one. Nothing if it is not said what the two are."""
    units = [
        _own_unit(half, column) or unit for half, unit in zip(halves, (column.unit, column.second_unit), strict=True)
    ]
    if all(units) and units[0] != units[1]:
        one, other = (_single(half, column, unit, decimal_mark) for half, unit in zip(halves, units, strict=True))
        if not agree(one, other):
            raise Unreadable(disagreement(one, other))
        return other if other.unit == column.field.unit.symbol else one
    marks = [_unmarked(half)[1] for half in halves]
    for kinds in (marks, list(column.qualifiers)):
        if len(kinds) == 2 and kinds.count(column.field.bound or "neither") == 1:
            return _single(halves[kinds.index(column.field.bound)], column, units[0] or units[1], decimal_mark)
    return None


def split_range(cell: Cell) -> tuple[str, str] | None:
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


def is_dc(cell: Cell) -> bool:
    return isinstance(cell, str) and len(cell) < 5 and cell.lower().replace(".", "") in ("dc", "cc")
