"""What a caller asks for. These are tuples because a batch makes 20,000 of them at a time."""

import re
from functools import lru_cache
from typing import NamedTuple

from feedline import limits
from feedline.text import Text

DEFAULT_FEEDER_KINDS = ("coax", "elliptical")
DEFAULT_IMPEDANCE_OHM = 50.0
DEFAULT_REFLECTION_LOSS_DB = 0.17


class Configuration(NamedTuple):
    """N working and n protection radios at each end."""

    working: int = 1
    spare: int = 0

    def __str__(self) -> str:
        return f"{self.working}+{self.spare}"


@lru_cache(maxsize=1024)
def parse_configuration(text: str) -> Configuration:
    """Reads `N+n`. A ValueError's argument is the message."""
    found = re.fullmatch(r"[\s(\[]*([0-9]{1,6})\s*\+\s*([0-9]{1,6})[\s)\]]*", text)
    if not found or not int(found[1]):
        raise ValueError(Text("Write it as N+n with at least one working radio, such as 1+0, 1+1 or 7+1."))
    if int(found[1]) + int(found[2]) > limits.RADIOS:
        raise ValueError(Text("The limit is {limit} radios at each end.", limit=limits.RADIOS))
    return Configuration(int(found[1]), int(found[2]))


class Extra(NamedTuple):
    """An accessory in each feeder of a site."""

    slug: str
    quantity: int = 1
    site: str = "both"

    def is_at(self, site: str) -> bool:
        return self.site in (site, "both")


class LinkRequest(NamedTuple):
    frequency_ghz: float
    length_a_m: float = 0.0
    length_b_m: float | None = None
    configuration: Configuration = Configuration()
    protection: str = "twin_path"
    cross_polar: bool = False
    method: str = "textbook"
    band_filters: bool = True
    compensated: bool = True
    reflection_loss_db: float | None = None
    coupler: str | None = None
    switch: str | None = None
    omt: str | None = None
    feeder: str | None = None
    filter: str | None = None
    circulator: str | None = None
    feeder_kinds: tuple[str, ...] | None = None
    prefer: str = "lowest_loss"
    strict: bool = False
    channel_bandwidth_mhz: float | None = None
    impedance_ohm: float | None = None
    feeder_manufacturer: str | None = None
    max_feeder_loss_db: float | None = None
    min_return_loss_db: float | None = None
    min_isolation_db: float | None = None
    return_frequency_ghz: float | None = None
    temperature_c: float | None = None
    antenna_vswr: float | None = None
    transmit_power_dbm: float | None = None
    accessories: tuple[Extra, ...] = ()

    @property
    def lengths(self) -> tuple[float, float]:
        return self.length_a_m, self.length_a_m if self.length_b_m is None else self.length_b_m

    @property
    def frequencies(self) -> tuple[float, ...]:
        back = self.return_frequency_ghz
        return (self.frequency_ghz,) if back is None else (self.frequency_ghz, back)
