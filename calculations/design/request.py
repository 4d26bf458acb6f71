"""What a caller asks for. Each option of a link is declared here, once."""

import math
import re
from typing import Annotated, Literal, NamedTuple

from calculations.design.answers import PairPolarisation, Polarisation, Site
from calculations.design.options.declaration import Option, collect_options
from feedline import limits
from feedline.i18n.text import Text
from feedline.rf import bounds
from feedline.rf.bounds import FREQUENCY_GHZ, IMPEDANCE_OHM, LOSS_DB, SPAN_MHZ, TEMPERATURE_C, VSWR

FeederKind = Literal["coax", "elliptical", "rectangular"]
Method = Literal["textbook", "signal_path"]
Mounting = Literal["indoor", "outdoor"]

DEFAULT_FEEDER_KINDS: tuple[FeederKind, ...] = ("coax", "elliptical")
DEFAULT_IMPEDANCE_OHM = 50.0
DEFAULT_REFLECTION_LOSS_DB = 0.17
DEFAULT_OVERLOAD_DBM = -20.0  # Our own assumption.
LENGTH_M = (0, 10_000)
PAIR_MHZ = (100, 1_000_000)  # A lower figure is most likely in GHz by mistake.
POWER_DBM = (-200, 100)
GAIN_DBI = (-20, 80)
DEFAULT_IF_FREQUENCY_MHZ = 350.0  # These two are from the MDS FOUR.9 guide.
DEFAULT_MAX_IF_LOSS_DB = 20.0
AS_AT_A = Text("By default the same as at A.")
N_PLUS_N = re.compile(r"[\s(\[]*(?P<working>[0-9]{1,6})\s*\+\s*(?P<spare>[0-9]{1,6})[\s)\]]*")


class Unstated(str):
    """An option's default. It equals the same word given in a request, but a practice may replace it."""


class Configuration(NamedTuple):
    """N working and n protection radios at each end."""

    working: int = 1
    spare: int = 0

    def __str__(self) -> str:
        return f"{self.working}+{self.spare}"

    @property
    def radios(self) -> int:
        return self.working + self.spare


def parse_configuration(text: str) -> Configuration:
    """Reads `N+n`. `spellings.read` takes the trade's words too.

    Raises ValueError, with the message as its argument.
    """
    found = N_PLUS_N.fullmatch(text)
    if not found or int(found["working"]) == 0:
        raise ValueError(Text("Write it as N+n with at least one working radio, such as 1+0, 1+1 or 7+1."))
    configuration = Configuration(int(found["working"]), int(found["spare"]))
    if configuration.radios > limits.RADIOS:
        raise ValueError(Text("The limit is {limit} radios at each end.", limit=limits.RADIOS))
    return configuration


class Extra(NamedTuple):
    """An accessory in each feeder of a site."""

    slug: str
    quantity: int = 1
    site: Literal["a", "b", "both"] = "both"

    def is_at(self, site: Site) -> bool:
        return self.site in (site, "both")


class FrequencyPair(NamedTuple):
    """One channel as a licence states it."""

    go_mhz: float  # From A to B.
    return_mhz: float | None = None  # From B to A. A one-way link has none.
    polarisation: PairPolarisation | None = None

    def without_polarisation(self) -> "FrequencyPair":
        return FrequencyPair(self.go_mhz, self.return_mhz)


class SiteRequest(NamedTuple):
    """What a request says of one site, with A's values where B has none."""

    letter: Site
    outdoor: bool
    branching_loss_db: float | None
    diversity_length_m: float | None

    @property
    def is_modelled_indoors(self) -> bool:
        """Whether Feedline chooses this site's filters and circulators."""
        return not self.outdoor and self.branching_loss_db is None


class LinkRequest(NamedTuple):
    """Scripts can give these by position, so a new option goes last. A frequency of 0 means that none was given."""

    frequency_ghz: Annotated[
        float,
        Option(
            "frequency",
            Text("Frequency"),
            Text("From A to B. Or give a plan or frequency pairs."),
            "GHz",
            FREQUENCY_GHZ,
        ),
    ] = 0.0
    length_a_m: Annotated[
        float, Option("sites", Text("Length at A"), Text("Of the feeder. 0 is a radio on its antenna."), "m", LENGTH_M)
    ] = 0.0
    length_b_m: Annotated[float | None, Option("sites", Text("Length at B"), AS_AT_A, "m", LENGTH_M)] = None
    configuration: Annotated[
        Configuration,
        Option(
            "configuration",
            Text("Configuration"),
            Text("N working and n protection radios, such as 1+0, 7+1, 1+1 HSB, 1+1 HSB SD or 2+0 XPIC."),
        ),
    ] = Configuration()
    protection: Annotated[
        Literal["twin_path", "hot_standby"],
        Option(
            "configuration",
            Text("Protection"),
            Text("By default each protection radio has its own channel. Hot standby shares one, and needs N+N."),
        ),
    ] = "twin_path"
    cross_polar: Annotated[
        bool, Option("configuration", Text("Cross-polar"), Text("Deals the radios in turn to two polarisations."))
    ] = False
    method: Annotated[
        Method | None,
        Option(
            "branching",
            Text("Method"),
            Text("By default the signal path if channels or the station are described, and else the textbook's."),
        ),
    ] = None
    band_filters: Annotated[
        bool, Option("branching", Text("Band filters"), Text("A band filter at each end of a chain of channels."))
    ] = True
    compensated: Annotated[
        bool, Option("branching", Text("Compensated"), Text("Site B has its channels in reverse order."))
    ] = True
    reflection_loss_db: Annotated[
        float | None,
        Option(
            "branching", Text("Reflection loss"), Text("Off another channel's filter. By default 0.17."), "dB", LOSS_DB
        ),
    ] = None
    coupler: Annotated[
        str | None, Option("parts", Text("Coupler"), Text("Joins a pair of radios. By default an equal one."))
    ] = None
    switch: Annotated[
        str | None, Option("parts", Text("Switch"), Text("The transmit switch of an indoor hot-standby pair."))
    ] = None
    omt: Annotated[
        str | None, Option("parts", Text("Orthomode transducer"), Text("Joins two polarisations at the antenna."))
    ] = None
    feeder: Annotated[
        str | None, Option("parts", Text("Feeder"), Text("A cable or waveguide to use instead of the best one."))
    ] = None
    filter: Annotated[
        str | None, Option("parts", Text("Filter"), Text("A channel filter to use instead of the best one."))
    ] = None
    circulator: Annotated[
        str | None, Option("parts", Text("Circulator"), Text("A circulator to use instead of the best one."))
    ] = None
    feeder_kinds: Annotated[
        tuple[FeederKind, ...] | None,
        Option("limits", Text("Feeder kinds"), Text("By default coaxial and elliptical.")),
    ] = None
    prefer: Annotated[
        Literal["lowest_loss", "smallest", "practical"],
        Option(
            "runs",
            Text("Prefer"),
            Text("Practical is waveguide above 3 GHz, or else the narrowest cable nearly as good as the best."),
        ),
    ] = Unstated("lowest_loss")  # type: ignore[assignment]
    strict: Annotated[
        bool, Option("limits", Text("Refuse estimates"), Text("Refuse instead of estimating a part's loss."))
    ] = False
    channel_bandwidth_mhz: Annotated[
        float | None,
        Option(
            "frequency",
            Text("Channel bandwidth"),
            Text("Every part must cover the channel's edges, and its filter must pass this width."),
            "MHz",
            SPAN_MHZ,
            narrows=True,
        ),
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
        Option(
            "frequency",
            Text("Return frequency"),
            Text("From B to A."),
            "GHz",
            FREQUENCY_GHZ,
            narrows=True,
        ),
    ] = None
    temperature_c: Annotated[
        float | None,
        Option(
            "runs", Text("Temperature"), Text("Of the feeder. Without it no correction is made."), "°C", TEMPERATURE_C
        ),
    ] = None
    antenna_vswr: Annotated[
        float | None,
        Option("runs", Text("Antenna VSWR"), Text("At both sites. Without it the antennas are matched."), bounds=VSWR),
    ] = None
    transmit_power_dbm: Annotated[
        float | None,
        Option(
            "path",
            Text("Transmit power"),
            Text("At each radio's port. The feeder must be rated for it."),
            "dBm",
            POWER_DBM,
        ),
    ] = None
    accessories: Annotated[
        tuple[Extra, ...], Option("parts", Text("Accessories"), Text("Added to each feeder of a site."))
    ] = ()
    channel_plan: Annotated[
        str | None,
        Option(
            "channels", Text("Channel plan"), Text("Gives the frequencies and the channel bandwidth."), describes=True
        ),
    ] = None
    channels: Annotated[
        tuple[int, ...] | None,
        Option(
            "channels",
            Text("Channels"),
            Text("In the order of site A's chain, such as 1, 3, 5, 7. By default the first ones."),
            bounds=(1, 10_000),
            describes=True,
        ),
    ] = None
    high_site: Annotated[
        Site | None,
        Option("channels", Text("High site"), Text("It sends in the plan's upper half. By default B."), describes=True),
    ] = None
    co_channel: Annotated[
        bool | None,
        Option(
            "configuration",
            Text("Co-channel"),
            Text("XPIC: each channel is used on both polarisations, so half as many are needed."),
            describes=True,
        ),
    ] = None
    channel_spacing_mhz: Annotated[
        float | None,
        Option(
            "frequency",
            Text("Channel spacing"),
            Text("Without a plan, the channels count upward from the frequency and the return frequency."),
            "MHz",
            SPAN_MHZ,
            describes=True,
        ),
    ] = None
    filter_loss_db: Annotated[
        float | None,
        Option(
            "figures",
            Text("Filter loss"),
            Text("A supplier's figure for one channel filter, in place of a catalog part."),
            "dB",
            LOSS_DB,
            describes=True,
        ),
    ] = None
    band_filter_loss_db: Annotated[
        float | None,
        Option(
            "figures",
            Text("Band filter loss"),
            Text("A supplier's figure for one band filter, in place of a catalog part."),
            "dB",
            LOSS_DB,
            describes=True,
        ),
    ] = None
    circulator_loss_db: Annotated[
        float | None,
        Option(
            "figures",
            Text("Circulator loss"),
            Text("A supplier's figure for one pass, in place of a catalog part."),
            "dB",
            LOSS_DB,
            describes=True,
        ),
    ] = None
    mounting_a: Annotated[
        Mounting | None,
        Option(
            "sites",
            Text("Mounting at A"),
            Text("By default indoor. Outdoor includes split-mount."),
            describes=True,
        ),
    ] = None
    mounting_b: Annotated[Mounting | None, Option("sites", Text("Mounting at B"), AS_AT_A, describes=True)] = None
    branching_loss_a_db: Annotated[
        float | None,
        Option(
            "figures",
            Text("Branching loss at A"),
            Text("The radio maker's figure for one way through the site. It replaces the modelled branching and OMT."),
            "dB",
            LOSS_DB,
            describes=True,
        ),
    ] = None
    branching_loss_b_db: Annotated[
        float | None, Option("figures", Text("Branching loss at B"), AS_AT_A, "dB", LOSS_DB, describes=True)
    ] = None
    feeder_b: Annotated[
        str | None,
        Option("parts", Text("Feeder at B"), Text("Another cable or waveguide for site B."), describes=True),
    ] = None
    diversity_length_a_m: Annotated[
        float | None,
        Option(
            "sites",
            Text("Diversity length at A"),
            Text("Space diversity: the feeder of a second antenna."),
            "m",
            LENGTH_M,
            describes=True,
        ),
    ] = None
    diversity_length_b_m: Annotated[
        float | None, Option("sites", Text("Diversity length at B"), AS_AT_A, "m", LENGTH_M, describes=True)
    ] = None
    duplexer: Annotated[
        Literal["three_port", "four_port"] | None,
        Option(
            "branching",
            Text("Duplexer"),
            Text("By default three-port. A four-port one adds a junction and a load on the receive side."),
            describes=True,
        ),
    ] = None
    transmit_isolators: Annotated[
        bool | None,
        Option(
            "branching",
            Text("Transmit isolators"),
            Text("A circulator and a load after each indoor transmitter."),
            describes=True,
        ),
    ] = None
    terminations: Annotated[
        bool | None,
        Option(
            "runs",
            Text("Terminations"),
            Text("Completes each run with its connectors, flexible twist, window, grounding, hangers and dry air."),
        ),
    ] = None
    flange: Annotated[
        str | None,
        Option(
            "runs",
            Text("Flange"),
            Text("Of the radios and the antennas, such as PDR70 or CPR137G. It is the default for all four ports."),
            narrows=True,
        ),
    ] = None
    distance_km: Annotated[
        float | None,
        Option("path", Text("Distance"), Text("Of the hop. Gives the received level."), "km", (0.001, 1000)),
    ] = None
    antenna_gain_a_dbi: Annotated[
        float | None, Option("path", Text("Antenna gain at A"), Text("At the link's frequency."), "dBi", GAIN_DBI)
    ] = None
    antenna_gain_b_dbi: Annotated[float | None, Option("path", Text("Antenna gain at B"), AS_AT_A, "dBi", GAIN_DBI)] = (
        None
    )
    receiver_threshold_dbm: Annotated[
        float | None,
        Option(
            "path", Text("Receiver threshold"), Text("At the radio's port. Gives the fade margin."), "dBm", (-200, 0)
        ),
    ] = None
    other_path_loss_db: Annotated[
        float | None,
        Option("path", Text("Other path loss"), Text("Your own allowance, as for radomes."), "dB", LOSS_DB),
    ] = None
    min_fade_margin_db: Annotated[
        float | None,
        Option(
            "path",
            Text("Minimum fade margin"),
            Text("Rules out feeders that miss it in either direction."),
            "dB",
            LOSS_DB,
            narrows=True,
        ),
    ] = None
    name: Annotated[str | None, Option("names", Text("Link name"), Text("Goes on every hand-over."))] = None
    name_a: Annotated[str | None, Option("names", Text("Name of site A"), Text("Goes on every hand-over."))] = None
    name_b: Annotated[str | None, Option("names", Text("Name of site B"), Text("Goes on every hand-over."))] = None
    frequency_pairs: Annotated[
        tuple[FrequencyPair, ...] | None,
        Option(
            "channels",
            Text("Frequency pairs"),
            Text("The licence's own frequencies in MHz, in the order of site A's chain. They replace a channel plan."),
            describes=True,
        ),
    ] = None
    polarisation: Annotated[
        Polarisation | None,
        Option("channels", Text("Polarisation"), Text("Of a link on one polarisation. Rain fades H more than V.")),
    ] = None
    one_way: Annotated[
        bool,
        Option(
            "configuration",
            Text("One way"),
            Text("A only transmits and B only receives, so there is no duplexer."),
            describes=True,
        ),
    ] = False
    gases: Annotated[
        bool | None,
        Option("path", Text("Gases"), Text("Counts absorption by oxygen and water vapour in the received level.")),
    ] = None
    water_vapour_g_per_m3: Annotated[
        float | None,
        Option(
            "path",
            Text("Water vapour"),
            Text("By default 7.5, at 15 °C and 1013.25 hPa."),
            "g/m³",
            bounds.WATER_VAPOUR_G_PER_M3,
        ),
    ] = None
    rain_rate_mm_per_h: Annotated[
        float | None,
        Option(
            "path",
            Text("Rain rate"),
            Text("Exceeded for 0.01% of the year. Gives the rain fade, which is compared with the fade margin."),
            "mm/h",
            bounds.RAIN_RATE_MM_PER_H,
        ),
    ] = None
    receiver_overload_dbm: Annotated[
        float | None,
        Option(
            "path",
            Text("Receiver overload"),
            Text("A level above this is warned of. By default −20 is assumed."),
            "dBm",
            bounds.OVERLOAD_DBM,
        ),
    ] = None
    practice: Annotated[
        str | None,
        Option(
            "runs",
            Text("Practice"),
            Text("A team's defaults and installation kit. An option that is given here overrides it."),
            describes=True,
        ),
    ] = None
    radio_port_a: Annotated[
        str | None,
        Option(
            "ports",
            Text("Radio port at A"),
            Text("Where the run starts: on the radio, its branching or its coupler. Such as N female or PDR70."),
            narrows=True,
            describes=True,
        ),
    ] = None
    radio_port_b: Annotated[
        str | None, Option("ports", Text("Radio port at B"), AS_AT_A, narrows=True, describes=True)
    ] = None
    antenna_port_a: Annotated[
        str | None,
        Option(
            "ports",
            Text("Antenna port at A"),
            Text("Where the run ends. Giving any port turns the terminations on."),
            narrows=True,
            describes=True,
        ),
    ] = None
    antenna_port_b: Annotated[
        str | None, Option("ports", Text("Antenna port at B"), AS_AT_A, narrows=True, describes=True)
    ] = None
    min_rejection_db: Annotated[
        float | None, Option("limits", Text("Minimum rejection"), Text("Of each filter."), "dB", LOSS_DB)
    ] = None
    approved_only: Annotated[
        bool | None, Option("limits", Text("Approved parts only"), Text("Picks only parts that are marked approved."))
    ] = None
    if_length_a_m: Annotated[
        float | None,
        Option(
            "if_cable",
            Text("IF cable length at A"),
            Text("From the indoor unit to each outdoor radio. It is in the bill, and not in the loss."),
            "m",
            LENGTH_M,
            describes=True,
        ),
    ] = None
    if_length_b_m: Annotated[
        float | None, Option("if_cable", Text("IF cable length at B"), AS_AT_A, "m", LENGTH_M, describes=True)
    ] = None
    if_cable: Annotated[
        str | None, Option("parts", Text("IF cable"), Text("The cable between the indoor unit and an outdoor radio."))
    ] = None
    if_frequency_mhz: Annotated[
        float | None,
        Option(
            "if_cable",
            Text("IF frequency"),
            Text("Where the IF cable's loss is checked. By default 350."),
            "MHz",
            bounds.IF_FREQUENCY_MHZ,
        ),
    ] = None
    max_if_loss_db: Annotated[
        float | None,
        Option("if_cable", Text("Maximum IF cable loss"), Text("More is warned of. By default 20."), "dB", LOSS_DB),
    ] = None

    @property
    def lengths(self) -> tuple[float, float]:
        """Of the runs to the main antennas, at A and at B."""
        if self.length_b_m is None:
            return self.length_a_m, self.length_a_m
        return self.length_a_m, self.length_b_m

    @property
    def frequencies(self) -> tuple[float, ...]:
        """From A to B and, if it was given, from B to A."""
        if self.return_frequency_ghz is None:
            return (self.frequency_ghz,)
        return self.frequency_ghz, self.return_frequency_ghz

    @property
    def frequency_field(self) -> str:
        """The field that gives the link's frequencies."""
        if self.channel_plan:
            return "channel_plan"
        if self.frequency_pairs:
            return "frequency_pairs"
        return "frequency_ghz"

    @property
    def signal_count(self) -> int:
        """In each direction. A hot-standby pair sends one signal, and any other radio its own."""
        if self.protection == "hot_standby":
            return self.configuration.working
        return self.configuration.radios

    @property
    def frequencies_needed(self) -> int:
        """In each direction. The two polarisations of a co-channel link share one."""
        if self.co_channel:
            return math.ceil(self.signal_count / 2)
        return self.signal_count

    @property
    def is_single_standby_pair(self) -> bool:
        """Whether it is 1+1 hot standby, whose only signal needs no number."""
        return self.protection == "hot_standby" and self.configuration.working == 1

    def site(self, letter: Site) -> SiteRequest:
        if letter == "a":
            return SiteRequest("a", self.mounting_a == "outdoor", self.branching_loss_a_db, self.diversity_length_a_m)
        return SiteRequest(
            letter="b",
            outdoor=(self.mounting_b or self.mounting_a) == "outdoor",
            branching_loss_db=_b_or_else_a(self.branching_loss_b_db, self.branching_loss_a_db),
            diversity_length_m=_b_or_else_a(self.diversity_length_b_m, self.diversity_length_a_m),
        )

    def run_length_m(self, letter: Site, diversity: bool = False) -> float:
        """Of the run to a site's main antenna, or to its diversity antenna."""
        if diversity:
            return self.site(letter).diversity_length_m or 0.0
        if letter == "b" and self.length_b_m is not None:
            return self.length_b_m
        return self.length_a_m

    def if_length_m(self, letter: Site) -> float:
        """Of each IF cable at a site. It is 0 where there is none, as at any indoor site."""
        if not self.site(letter).outdoor:
            return 0.0
        return getattr(self, self.field_for("if_length_{}_m", letter)) or 0.0

    def length_of(self, letter: Site, diversity: bool = False) -> float:
        """The name under which `run_length_m` was released."""
        return self.run_length_m(letter, diversity)

    def field_for(self, pattern: str, letter: Site) -> str:
        """The field that a site's value came from. `pattern` is the field's name with {} for the site's letter."""
        own_field = pattern.format(letter)
        if getattr(self, own_field) is None:
            return pattern.format("a")
        return own_field


def _b_or_else_a(at_b: float | None, at_a: float | None) -> float | None:
    return at_a if at_b is None else at_b


OPTIONS = collect_options(LinkRequest)
PORT_OPTIONS = tuple(name for name, option in OPTIONS.items() if option.group == "ports")
CHOICE_LABELS = {
    "textbook": Text("Textbook estimate"),
    "signal_path": Text("Signal path"),
    "twin_path": Text("Twin path"),
    "hot_standby": Text("Hot standby"),
    "lowest_loss": Text("Lowest loss"),
    "smallest": Text("Smallest"),
    "practical": Text("Practical"),
    "coax": Text("Coaxial"),
    "elliptical": Text("Elliptical"),
    "rectangular": Text("Rectangular"),
    "indoor": Text("Indoor"),
    "outdoor": Text("Outdoor"),
    "three_port": Text("Three-port"),
    "four_port": Text("Four-port"),
    "a": Text("Site A"),
    "b": Text("Site B"),
    "V": Text("Vertical"),
    "H": Text("Horizontal"),
}
