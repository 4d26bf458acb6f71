"""What a caller asks for. Each option of a link is declared here, once."""

import re
from typing import Annotated, Literal, NamedTuple

from calculations.design.answers import Site
from calculations.design.option import Option, options_of
from catalog.bounds import FREQUENCY_GHZ, IMPEDANCE_OHM, LOSS_DB, SPAN_MHZ, TEMPERATURE_C, VSWR
from feedline import limits
from feedline.text import Text

FeederKind = Literal["coax", "elliptical", "rectangular"]

DEFAULT_FEEDER_KINDS: tuple[FeederKind, ...] = ("coax", "elliptical")
DEFAULT_IMPEDANCE_OHM = 50.0
DEFAULT_REFLECTION_LOSS_DB = 0.17
LENGTH_M = (0, 10_000)
POWER_DBM = (-200, 100)
N_PLUS_N = re.compile(r"[\s(\[]*([0-9]{1,6})\s*\+\s*([0-9]{1,6})[\s)\]]*")


class Configuration(NamedTuple):
    """N working and n protection radios at each end."""

    working: int = 1
    spare: int = 0

    def __str__(self) -> str:
        return f"{self.working}+{self.spare}"


def parse_configuration(text: str) -> Configuration:
    """Reads `N+n`. A ValueError's argument is the message."""
    if not (found := N_PLUS_N.fullmatch(text)) or not int(found[1]):
        raise ValueError(Text("Write it as N+n with at least one working radio, such as 1+0, 1+1 or 7+1."))
    if int(found[1]) + int(found[2]) > limits.RADIOS:
        raise ValueError(Text("The limit is {limit} radios at each end.", limit=limits.RADIOS))
    return Configuration(int(found[1]), int(found[2]))


class Extra(NamedTuple):
    """An accessory in each feeder of a site."""

    slug: str
    quantity: int = 1
    site: Literal["a", "b", "both"] = "both"

    def is_at(self, site: Site) -> bool:
        return self.site in (site, "both")


class LinkRequest(NamedTuple):
    """Scripts give these in order, so a new option goes last."""

    frequency_ghz: Annotated[
        float, Option("link", Text("Frequency"), Text("The centre frequency from A to B."), "GHz", FREQUENCY_GHZ)
    ]
    length_a_m: Annotated[
        float, Option("link", Text("Length at A"), Text("Of the feeder. 0 is a radio on its antenna."), "m", LENGTH_M)
    ] = 0.0
    length_b_m: Annotated[
        float | None, Option("link", Text("Length at B"), Text("By default the same as at A."), "m", LENGTH_M)
    ] = None
    configuration: Annotated[
        Configuration, Option("link", Text("Configuration"), Text("N working and n protection radios, as N+n."))
    ] = Configuration()
    protection: Annotated[
        Literal["twin_path", "hot_standby"], Option("station", Text("Protection"), Text("Hot standby is for 1+1 only."))
    ] = "twin_path"
    cross_polar: Annotated[
        bool, Option("station", Text("Cross-polar"), Text("Splits the radios over two polarisations."))
    ] = False
    method: Annotated[
        Literal["textbook", "signal_path"],
        Option("station", Text("Method"), Text("The signal path follows each channel through the stations.")),
    ] = "textbook"
    band_filters: Annotated[
        bool, Option("station", Text("Band filters"), Text("A band filter at each end of a chain of channels."))
    ] = True
    compensated: Annotated[
        bool, Option("station", Text("Compensated"), Text("Site B has its channels in reverse order."))
    ] = True
    reflection_loss_db: Annotated[
        float | None,
        Option(
            "station", Text("Reflection loss"), Text("Off another channel's filter. By default 0.17."), "dB", LOSS_DB
        ),
    ] = None
    coupler: Annotated[str | None, Option("parts", Text("Coupler"), Text("By default an equal one."))] = None
    switch: Annotated[str | None, Option("parts", Text("Switch"), Text("The transmit switch of hot standby."))] = None
    omt: Annotated[str | None, Option("parts", Text("Orthomode transducer"), Text("Joins two polarisations."))] = None
    feeder: Annotated[str | None, Option("parts", Text("Feeder"), Text("In place of the best line."))] = None
    filter: Annotated[str | None, Option("parts", Text("Filter"), Text("In place of the best filter."))] = None
    circulator: Annotated[str | None, Option("parts", Text("Circulator"), Text("In place of the best one."))] = None
    feeder_kinds: Annotated[
        tuple[FeederKind, ...] | None,
        Option("limits", Text("Feeder kinds"), Text("By default coaxial and elliptical.")),
    ] = None
    prefer: Annotated[
        Literal["lowest_loss", "smallest"], Option("conditions", Text("Prefer"), Text("How feeders are ranked."))
    ] = "lowest_loss"
    strict: Annotated[
        bool, Option("limits", Text("Refuse estimates"), Text("Refuse instead of estimating a part's loss."))
    ] = False
    channel_bandwidth_mhz: Annotated[
        float | None, Option("limits", Text("Channel bandwidth"), Text("Each filter must pass it."), "MHz", SPAN_MHZ)
    ] = None
    impedance_ohm: Annotated[
        float | None, Option("limits", Text("Impedance"), Text("Of a cable. By default 50."), "Ω", IMPEDANCE_OHM)
    ] = None
    feeder_manufacturer: Annotated[
        str | None, Option("limits", Text("Feeder manufacturer"), Text("The whole name, in any case."))
    ] = None
    max_feeder_loss_db: Annotated[
        float | None, Option("limits", Text("Maximum feeder loss"), Text("For both sites together."), "dB", (0, 10_000))
    ] = None
    min_return_loss_db: Annotated[
        float | None, Option("limits", Text("Minimum return loss"), Text("Of the feeder."), "dB", LOSS_DB)
    ] = None
    min_isolation_db: Annotated[
        float | None, Option("limits", Text("Minimum isolation"), Text("Of the circulator."), "dB", LOSS_DB)
    ] = None
    return_frequency_ghz: Annotated[
        float | None,
        Option("conditions", Text("Return frequency"), Text("From B to A."), "GHz", FREQUENCY_GHZ, narrows=True),
    ] = None
    temperature_c: Annotated[
        float | None,
        Option(
            "conditions", Text("Temperature"), Text("Of the feeder. By default its datasheet's."), "°C", TEMPERATURE_C
        ),
    ] = None
    antenna_vswr: Annotated[
        float | None, Option("conditions", Text("Antenna VSWR"), Text("At both sites. By default 1."), bounds=VSWR)
    ] = None
    transmit_power_dbm: Annotated[
        float | None, Option("conditions", Text("Transmit power"), Text("At each radio's port."), "dBm", POWER_DBM)
    ] = None
    accessories: Annotated[
        tuple[Extra, ...], Option("parts", Text("Accessories"), Text("Added to each feeder of a site."))
    ] = ()

    @property
    def lengths(self) -> tuple[float, float]:
        return self.length_a_m, self.length_a_m if self.length_b_m is None else self.length_b_m

    @property
    def frequencies(self) -> tuple[float, ...]:
        back = self.return_frequency_ghz
        return (self.frequency_ghz,) if back is None else (self.frequency_ghz, back)


OPTIONS = options_of(LinkRequest)
CHOICE_LABELS = {
    "textbook": Text("Textbook estimate"),
    "signal_path": Text("Signal path"),
    "twin_path": Text("Twin path"),
    "hot_standby": Text("Hot standby"),
    "lowest_loss": Text("Lowest loss"),
    "smallest": Text("Smallest"),
    "coax": Text("Coaxial"),
    "elliptical": Text("Elliptical"),
    "rectangular": Text("Rectangular"),
}
