"""Numbers and units as people type them."""

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from feedline.text import Text, shorten

FOOT_M = 0.3048
TYPED = re.compile(
    r"([+\-]?(?:\d|[.,]\d)(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*)([eE][+\-]?\d{1,3})? ?(.*)", re.ASCII | re.DOTALL
)
EITHER_WAY = re.compile(r"[+\-]?[1-9]\d{0,2}[.,]\d{3}")
GROUPED = {
    mark: re.compile(rf"[+\-]?[1-9]\d{{0,2}}([{other} '’]\d{{3}})+(\{mark}\d*)?")
    for mark, other in ((".", ","), (",", "."))
}
SYMBOLS = str.maketrans({'"': "in", "″": "in", "”": "in", "'": "ft", "′": "ft", "ω": "ohm", "√": "sqrt", "º": ""})


class Unreadable(ValueError):
    """A value that cannot be read, or can be read in two ways. Its argument is the message."""


@lru_cache(maxsize=4096)
def squash(text: str) -> str:
    """A name or unit without case, accents, spaces or punctuation.

    >>> squash("Isolação (dB)"), squash("dB/100 m")
    ('isolacaodb', 'db100m')
    """
    return "".join(char for char in unicodedata.normalize("NFKD", text.casefold().translate(SYMBOLS)) if char.isalnum())


@dataclass(frozen=True)
class Unit:
    """A field's own unit, and the others that convert to it."""

    symbol: str
    factors: dict[str, float]
    # Bare numbers in this range can only be in the field's own unit. Outside it the file has to state the unit.
    evident: tuple[float, float] = (-math.inf, math.inf)

    def convert(self, value: float, unit: str) -> float:
        if unit in ("f", "degf"):
            return float(f"{(value - 32) / 1.8:.12g}")
        # Rounding takes off the last-bit error of the product, so that 7100 MHz is the same number as 7.1 GHz.
        return value if self.factors[unit] == 1 else float(f"{value * self.factors[unit]:.12g}")


def _spelled(factors: dict[str, float]) -> dict[str, float]:
    return {name: factor for names, factor in factors.items() for name in names.split()}


NEVER = (math.inf, math.inf)
FEET, METRES, INCHES = "ft foot feet pe pes", "m meter meters metre metres metro metros", "in inch inches pol"
UNITS = {
    "_db_per_100m": Unit(
        "dB/100 m",
        {
            f"db{per}{length}": factor
            for per in ("", "per", "por")
            for length, factor in _spelled(
                {"100m": 1, "m": 100, "km": 0.1, "100ft 100feet 100pes": 1 / FOOT_M, "ft foot": 100 / FOOT_M}
            ).items()
        },
        NEVER,
    ),
    "_db_per_sqrt_ghz": Unit("dB/√GHz", _spelled({"dbsqrtghz dbpersqrtghz": 1})),
    "_ghz": Unit("GHz", {"ghz": 1, "mhz": 1e-3, "khz": 1e-6, "hz": 1e-9}, (-math.inf, 99.9)),
    "_mhz": Unit("MHz", {"ghz": 1e3, "mhz": 1, "khz": 1e-3, "hz": 1e-6}, (1, 5000)),
    "_mm": Unit("mm", _spelled({"mm": 1, "cm": 10, INCHES: 25.4}), NEVER),
    "_m": Unit("m", _spelled({METRES: 1, "cm": 0.01, "km": 1000, FEET: FOOT_M}), NEVER),
    "_c": Unit("°C", _spelled({"c degc f degf": 1}), (-math.inf, 45)),
    "_dbm": Unit("dBm", {"dbm": 1}, NEVER),
    "_db": Unit("dB", {"db": 1}),
    "_ohm": Unit("Ω", _spelled({"ohm ohms": 1})),
    "": Unit("", {}),
}
IN_THOUSANDS = {"mhz", "khz", "hz", *FEET.split(), *METRES.split()}  # Units in which 1,000 is an ordinary figure.


def unit_suffix(field_name: str) -> str:
    """The ending by which a field's name carries its unit."""
    return next(suffix for suffix in UNITS if field_name.endswith(suffix))


def split(text: str) -> tuple[str, str, str] | None:
    """A typed number's digits, exponent and squashed unit."""
    text = " ".join(text.replace("−", "-").split())
    found = TYPED.fullmatch(re.sub(r" ?: ?1$", "", text)) if len(text) < 60 else None
    if not found or (found[3] and not squash(found[3])) or re.match(r"[-–/:\d]", found[3]):
        return None
    return found[1], found[2] or "", squash(found[3])


def _mark_shown(digits: str) -> str:
    """The decimal mark that these digits prove, if any."""
    marks = re.findall(r"[.,]", digits)
    if not marks or EITHER_WAY.fullmatch(digits):
        return ""
    return marks[-1] if marks.count(marks[-1]) == 1 else ".,".replace(marks[-1], "")


def decimal_mark(cells: Iterable[Any]) -> str:
    """The decimal mark of a file's numbers, or nothing if they show neither or both.

    >>> decimal_mark(["1,000", "0.66"]), decimal_mark(["1,000", "12"])
    ('.', '')
    """
    marks = {_mark_shown(parts[0]) for cell in set(filter(_is_text, cells)) if (parts := split(cell))} - {""}
    return marks.pop() if len(marks) == 1 else ""


def _is_text(cell: Any) -> bool:
    return isinstance(cell, str)


def read_number(cell: Any, unit: Unit, stated: str = "", mark: str = "") -> float:
    """A cell in `unit`. `stated` is the unit that its header gives, and `mark` is the file's decimal mark.

    >>> read_number("7.100", UNITS["_ghz"], "mhz", ","), read_number("200 ft", UNITS["_m"])
    (7.1, 60.96)
    """
    if isinstance(cell, str) and (parts := split(cell)):
        digits, exponent, own = parts
        if own and own not in unit.factors:
            raise Unreadable(Text("“{value}” is not in a unit that this figure can have.", value=shorten(cell)))
        stated = own or stated
        value = float(_plain(digits, bool(exponent), stated, mark) + exponent)
    elif type(cell) is float or (type(cell) is int and abs(cell) < 1e300):
        value = float(cell)
    else:
        raise _no_number(cell)
    if not math.isfinite(value):
        raise _no_number(cell)
    if stated:
        return unit.convert(value, stated)
    if not unit.evident[0] <= value <= unit.evident[1]:
        raise Unreadable(
            Text(
                "“{value}” has no unit. Give one, such as {unit}, in the header or the cell.",
                value=shorten(cell),
                unit=unit.symbol,
            )
        )
    return value


def _no_number(cell: Any) -> Unreadable:
    return Unreadable(Text("“{value}” is not a finite number.", value=shorten(cell)))


def _plain(digits: str, has_exponent: bool, unit: str, mark: str) -> str:
    """The digits with a decimal point and no grouping."""
    if EITHER_WAY.fullmatch(digits):
        own = digits[-4]
        if mark == own or has_exponent or (not mark and unit not in IN_THOUSANDS):
            return digits.replace(",", ".")
        if mark and unit in IN_THOUSANDS:
            return digits.replace(own, "")
        message = Text(
            "“{value}” is ambiguous: its mark may be a decimal mark or separate thousands. Write {whole} or {decimal}.",
            value=digits,
            whole=digits.replace(own, ""),
            decimal=digits + "0",
        )
        raise Unreadable(message)
    mark = _mark_shown(digits) or "."
    if re.fullmatch(r"[+\-]?\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    if GROUPED[mark].fullmatch(digits):
        return re.sub(rf"[^\d+\-{mark}]", "", digits).replace(",", ".")
    raise _no_number(digits)
