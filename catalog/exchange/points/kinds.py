"""The figures that a line has for each frequency, and what tables call them."""

from dataclasses import dataclass

from feedline.spreadsheets.notation.units import UNITS, Unit, unit_suffix

FREQUENCY = "frequency_ghz"


@dataclass(frozen=True)
class PointKind:
    name: str  # Of the line's list, and of the kind of file.
    figure: str
    words: frozenset[str]  # As `words_in` leaves them.
    usual_temperature_c: float

    @property
    def unit(self) -> Unit:
        return UNITS[unit_suffix(self.figure)]


ATTENUATION = PointKind("attenuation", "attenuation_db_per_100m", frozenset({"attenuation", "loss", "il"}), 20)
POWER = PointKind("power", "average_power_kw", frozenset({"power"}), 40)
POINT_KINDS = {kind.name: kind for kind in (ATTENUATION, POWER)}
