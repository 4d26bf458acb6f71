"""The units that a figure can be given in, and the ways in which people spell them."""

import math
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache

from feedline.i18n.text import Text
from feedline.rf.constants import INCH_MM
from feedline.spreadsheets.notation.text import narrow

FOOT_M = 0.3048
POUND_KG = 0.45359237
SIGNS = str.maketrans(
    {'"': "in", "″": "in", "”": "in", "'": "ft", "′": "ft", "’": "ft", "ω": "ohm", "√": "sqrt", "º": "", "%": "pct"}
)
# Besides the symbol itself, as `squash` leaves them.
SPELLINGS = {
    "GHz": "gigahertz",
    "MHz": "megahertz",
    "kHz": "kilohertz quilohertz",
    "Hz": "hertz",
    "mm": "millimeters millimetres milimetros",
    "cm": "centimeters centimetres centimetros",
    "in": "inch inches pol polegada polegadas",
    "m": "meter meters metre metres metro metros mt mts mtr mtrs",
    "km": "kilometer kilometers kilometre kilometres quilometro quilometros",
    "ft": "foot feet pe pes",
    "yd": "yds yard yards jardas",
    "mi": "mile miles milhas",
    "°C": "degc celsius",
    "°F": "degf fahrenheit",
    "Ω": "ohms",
    "W": "watt watts",
    "kW": "kilowatt kilowatts quilowatts",
    "kg": "kgs",
    "lb": "lbs",
    "%": "percent",
    "dB/√GHz": "dbpersqrtghz",
    "g/m³": "gperm3 gporm3 gm",  # At the end of a cell, the ³ is taken off like a footnote's mark.
    "mm/h": "mmhr mmhour mmhora mmperh mmperhr mmperhour mmporh mmporhora",
}


class Unreadable(ValueError):
    """A value that cannot be read, or can be read in two ways. Its argument is the message."""

    def __init__(self, message: str, of_the_column: bool = False) -> None:
        super().__init__(message)
        self.of_the_column = of_the_column  # Its cause is shared by the cells like it, as a missing unit is.


@lru_cache(maxsize=4096)
def squash(text: str) -> str:
    """A name or unit without case, accents, spaces or punctuation.

    >>> squash("Isolação (dB)"), squash("dB/100 m")
    ('isolacaodb', 'db100m')
    """
    plain = narrow(text).casefold().translate(SIGNS)
    return "".join(char for char in unicodedata.normalize("NFKD", plain) if char.isalnum())


def spellings_of(symbol: str) -> list[str]:
    """
    >>> "dbper100feet" in spellings_of("dB/100 ft")
    True
    """
    if symbol in SPELLINGS or "/" not in symbol:
        return [squash(symbol), *SPELLINGS.get(symbol, "").split()]
    amount, length = symbol.split("/")
    count, _, length = length.rpartition(" ")
    return [
        above + per + count + below
        for above in spellings_of(amount)
        for per in ("", "per", "por")
        for below in spellings_of(length)
    ]


@dataclass(frozen=True, eq=False)
class Unit:
    """A field's own unit, and the others that convert to it: by a factor, or by a formula."""

    symbol: str
    conversions: dict[str, float | Callable[[float], float]]
    # Bare numbers in this range can only be in the field's own unit. Outside it the file has to state the unit.
    evident: tuple[float, float] = (-math.inf, math.inf)

    @cached_property
    def symbols(self) -> dict[str, str]:
        """The symbol for each squashed spelling."""
        return {spelling: symbol for symbol in self.conversions for spelling in spellings_of(symbol)}

    def symbol_for(self, spelling: str) -> str:
        """Nothing, if the figure cannot have that unit."""
        return self.symbols.get(squash(spelling), "")

    def convert(self, value: float, symbol: str) -> float:
        if (way := self.conversions[symbol]) == 1:
            return value
        # Rounding takes off the last-bit error of the product, so that 7100 MHz is the same number as 7.1 GHz.
        return float(f"{way(value) if callable(way) else value * way:.12g}")


def _dbm_from(milliwatts: float) -> Callable[[float], float]:
    def convert(power: float) -> float:
        if power <= 0:
            raise Unreadable(Text("A power in watts must be above 0."))
        return 10 * math.log10(power * milliwatts)

    return convert


NEVER = (math.inf, math.inf)
# By the ending with which a field's name carries its unit.
UNITS = {
    "_db_per_100m": Unit(
        "dB/100 m",
        {
            "dB/100 m": 1,
            "dB/100 ft": 1 / FOOT_M,
            "dB/m": 100,
            "dB/ft": 100 / FOOT_M,
            "dB/10 m": 10,
            "dB/10 ft": 10 / FOOT_M,
            "dB/km": 0.1,
            "dB/1000 m": 0.1,
            "dB/1000 ft": 0.1 / FOOT_M,
        },
        NEVER,
    ),
    "_db_per_sqrt_ghz": Unit("dB/√GHz", {"dB/√GHz": 1}),
    "_kg_per_m": Unit(
        "kg/m",
        {
            "kg/m": 1,
            "g/m": 1e-3,
            "kg/100 m": 1e-2,
            "kg/km": 1e-3,
            "lb/ft": POUND_KG / FOOT_M,
            "lb/100 ft": POUND_KG / FOOT_M / 100,
            "lb/1000 ft": POUND_KG / FOOT_M / 1000,
        },
        NEVER,
    ),
    "_g_per_m3": Unit("g/m³", {"g/m³": 1}),
    "_mm_per_h": Unit("mm/h", {"mm/h": 1}),
    "_ghz": Unit("GHz", {"GHz": 1, "MHz": 1e-3, "kHz": 1e-6, "Hz": 1e-9}, (-math.inf, 99.9)),
    "_mhz": Unit("MHz", {"MHz": 1, "GHz": 1e3, "kHz": 1e-3, "Hz": 1e-6}, (1, 5000)),
    "_mm": Unit("mm", {"mm": 1, "cm": 10, "m": 1000, "in": INCH_MM, "ft": 1000 * FOOT_M}, NEVER),
    "_m": Unit(
        "m", {"m": 1, "ft": FOOT_M, "mm": 1e-3, "cm": 0.01, "km": 1000, "in": INCH_MM / 1000, "yd": 3 * FOOT_M}, NEVER
    ),
    "_km": Unit("km", {"km": 1, "m": 1e-3, "mi": 5.28 * FOOT_M}, NEVER),
    "_c": Unit("°C", {"°C": 1, "°F": lambda degrees: (degrees - 32) / 1.8}, (-math.inf, 45)),
    "_kw": Unit("kW", {"kW": 1, "W": 1e-3}, NEVER),
    "_w": Unit("W", {"W": 1, "kW": 1e3}, NEVER),
    "_percent": Unit("%", {"%": 1}),
    "_dbm": Unit(
        "dBm",
        {"dBm": 1, "dBW": lambda dbw: dbw + 30, "mW": _dbm_from(1), "W": _dbm_from(1e3), "kW": _dbm_from(1e6)},
        NEVER,
    ),
    "_dbi": Unit("dBi", {"dBi": 1, "dB": 1, "dBd": lambda dbd: dbd + 2.15}),
    "_db": Unit("dB", {"dB": 1}),
    "_ohm": Unit("Ω", {"Ω": 1}),
    "velocity_factor": Unit("", {"%": 0.01}, (-math.inf, 1)),
    "": Unit("", {}),
}
HERTZ = frozenset(UNITS["_ghz"].conversions)


def is_loss_per_length(symbol: str) -> bool:
    """Whether Feedline can convert it or not."""
    return symbol.startswith("dB/") and symbol != "dB/√GHz"


def unit_suffix(field_name: str) -> str:
    """The ending by which a field's name carries its unit. That of an unknown unit is empty.

    >>> unit_suffix("weight_kg_per_m"), unit_suffix("length_a_m"), unit_suffix("tension_n_per_m")
    ('_kg_per_m', '_m', '')
    """
    suffix = next(suffix for suffix in UNITS if field_name.endswith(suffix))
    return "" if field_name.removesuffix(suffix).endswith("_per") else suffix
