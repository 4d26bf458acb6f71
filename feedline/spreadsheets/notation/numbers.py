"""Numbers as people type them."""

import math
import re
from collections.abc import Iterable
from typing import Any

from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.notation.text import narrow
from feedline.spreadsheets.notation.units import Unit, Unreadable, squash

TYPED = re.compile(
    r"([+\-]?(?:\d|[.,]\d)(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*)([eE][+\-]?\d{1,3})? ?(.*)", re.ASCII | re.DOTALL
)
EITHER_WAY = re.compile(r"[+\-]?[1-9]\d{0,2}[.,]\d{3}")
# A bare number that reads the same under either decimal mark, since it does not have three decimals.
CERTAIN = re.compile(r"[0-9]{1,15}(?:\.[0-9]{1,2}|\.[0-9]{4,20})?")
OTHER_MARK = {".": ",", ",": "."}
UNGROUPED = re.compile(r"[+\-]?\d*[.,]?\d*")
GROUPED = {
    mark: re.compile(rf"[+\-]?[1-9]\d{{0,2}}([{other} '’]\d{{3}})+(\{mark}\d*)?") for mark, other in OTHER_MARK.items()
}
# Units in which 1,000 is an ordinary figure.
IN_THOUSANDS = {"MHz", "kHz", "Hz", "ft", "m", "W", "mW", "kg/km", "g/m", "lb/1000 ft"}


def split(text: str) -> tuple[str, str, str] | None:
    """A typed number's digits, exponent and squashed unit."""
    if len(text) < 60 and text.isascii() and text.replace(".", "", 1).isdigit():
        return text, "", ""
    text = " ".join(narrow(text).replace("−", "-").split())
    found = TYPED.fullmatch(re.sub(r" ?: ?1$", "", text)) if len(text) < 60 else None
    if not found or (found[3] and not squash(found[3])) or re.match(r"[-–/:\d]", found[3]):
        return None
    return found[1], found[2] or "", squash(found[3])


def lacks_unit(text: str) -> bool:
    """Whether it is a number and nothing more."""
    pieces = split(text)
    if pieces is None:
        return False
    _digits, _exponent, unit = pieces
    return not unit


def _mark_shown(digits: str) -> str:
    """The decimal mark that these digits prove, if any."""
    position = max(digits.rfind("."), digits.rfind(","))
    if position < 0 or EITHER_WAY.fullmatch(digits):
        return ""
    last_mark = digits[position]
    if digits.count(last_mark) == 1:
        return last_mark
    return OTHER_MARK[last_mark]


def decimal_mark(cells: Iterable[Any]) -> str:
    """The decimal mark of a file's numbers, or nothing if they show neither or both.

    >>> decimal_mark(["1,000", "0.66"]), decimal_mark(["1,000", "12"])
    ('.', '')
    """
    marks = {_mark_shown(parts[0]) for cell in set(filter(_is_text, cells)) if (parts := split(cell))} - {""}
    return marks.pop() if len(marks) == 1 else ""


def _is_text(cell: Any) -> bool:
    return isinstance(cell, str)


def is_certain(cell: Any) -> bool:
    """Whether it is a text that `float` reads rightly, whatever the file's notation.

    >>> is_certain("7.1"), is_certain("7.100"), is_certain("7.1 GHz")
    (True, False, False)
    """
    return isinstance(cell, str) and CERTAIN.fullmatch(cell) is not None


def read_number(cell: Any, unit: Unit, stated: str = "", mark: str = "", may_be_large: bool = False) -> float:
    """A cell in `unit`. `stated` is the unit that its header gives, and `mark` is the file's decimal mark.

    `may_be_large` says that the figure may run to thousands in its own unit, or without one.

    >>> from feedline.spreadsheets.notation.units import UNITS
    >>> read_number("7.100", UNITS["_ghz"], "mhz", ","), read_number("200 ft", UNITS["_m"])
    (7.1, 60.96)
    """
    stated = unit.symbol_for(stated)
    if is_certain(cell):
        value = float(cell)
    elif isinstance(cell, str) and (parts := split(cell)):
        digits, exponent, own = parts
        if own and own not in unit.symbols:
            raise Unreadable(Text("“{value}” is not in a unit that this figure can have.", value=shorten(cell)))
        stated = unit.symbol_for(own) or stated
        symbol = stated or unit.symbol
        in_thousands = symbol in IN_THOUSANDS or (may_be_large and symbol == unit.symbol)
        value = float(_plain(digits, bool(exponent), in_thousands, mark) + exponent)
    elif type(cell) is float or (type(cell) is int and abs(cell) < 1e300):
        value = float(cell)
    else:
        raise no_number(cell)
    if not math.isfinite(value):
        raise no_number(cell)
    if stated:
        return unit.convert(value, stated)
    if not unit.evident[0] <= value <= unit.evident[1]:
        raise no_unit(cell, unit)
    return value


def no_unit(cell: object, unit: Unit) -> Unreadable:
    message = Text(
        "“{value}” has no unit. Give one, such as {unit}, in the header or the cell.",
        value=shorten(cell),
        unit=unit.symbol or next(iter(unit.conversions)),
    )
    return Unreadable(message, of_the_column=True)


def no_number(cell: Any) -> Unreadable:
    return Unreadable(Text("“{value}” is not a finite number.", value=shorten(cell)))


def _plain(digits: str, has_exponent: bool, in_thousands: bool, mark: str) -> str:
    """The digits with a decimal point and no grouping."""
    if digits.isdigit():
        return digits
    if EITHER_WAY.fullmatch(digits):
        own = digits[-4]
        if mark == own or has_exponent or (not mark and not in_thousands):
            return digits.replace(",", ".")
        if mark and in_thousands:
            return digits.replace(own, "")
        message = Text(
            "“{value}” is ambiguous: its mark may be a decimal mark or separate thousands. Write {whole} or {decimal}.",
            value=digits,
            whole=digits.replace(own, ""),
            decimal=digits + "0",
        )
        raise Unreadable(message, of_the_column=True)
    if UNGROUPED.fullmatch(digits):
        return digits.replace(",", ".")
    mark = _mark_shown(digits) or "."
    if GROUPED[mark].fullmatch(digits):
        return re.sub(rf"[^\d+\-{mark}]", "", digits).replace(",", ".")
    raise no_number(digits)
