"""What the calculations return. The API sends these as they are, and its schema is derived from them."""

from dataclasses import KW_ONLY, dataclass, field
from typing import Annotated, Literal

from calculations.design.severity import Severity, find_severity

Basis = Literal["measured", "datasheet", "interpolated", "formula", "estimate"]
Role = Literal["feeder", "filter", "circulator"]
Site = Literal["a", "b"]
SITES: tuple[Site, Site] = "a", "b"
Polarisation = Literal["V", "H"]
PairPolarisation = Literal["V", "H", "VH"]  # VH is one channel on both polarisations, as with XPIC.
CHANNEL_NUMBER = "Its number, if the request gave channel_plan, frequency_pairs or channel_spacing_mhz."


@dataclass(frozen=True)
class Notice:
    """Something to know before you rely on the figures."""

    code: str
    message: str
    severity: Annotated[
        Severity,
        "serious: the link may not work as designed. settle: to settle before ordering. note: for information.",
    ] = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "severity", find_severity(self.code))  # The way to set a field of a frozen class.


@dataclass
class ChosenPart:
    slug: str
    name: str
    manufacturer: str
    source: str
    datasheet_url: str
    notes: str
    basis: Basis


@dataclass
class ChosenFeeder(ChosenPart):
    """A cable or waveguide, with its figures at the frequency asked."""

    kind: Annotated[str, "coax, elliptical or rectangular."]
    attenuation_db_per_100m: float
    band_low_ghz: float
    band_high_ghz: float
    cutoff_ghz: float | None
    impedance_ohm: float | None
    vswr: float | None
    return_loss_db: float | None
    average_power_kw: Annotated[float | None, "Its rating, if it states one."] = None


@dataclass
class ChosenComponent(ChosenPart):
    """A filter or circulator, with its figures at the frequency asked."""

    insertion_loss_db: float
    band_low_ghz: float
    band_high_ghz: float
    vswr: float | None
    return_loss_db: float | None
    passband_mhz: Annotated[float | None, "Of a filter."]
    isolation_db: Annotated[float | None, "Of a circulator."]


@dataclass
class ChosenParts:
    """Null where no part is needed, or where the catalog has none and an estimate stands in."""

    feeder: ChosenFeeder | None
    filter: Annotated[ChosenComponent | None, "The channel filter of the worst path."]
    circulator: ChosenComponent | None
    # Sent only once it is set, so that a program that goes through the parts meets no null that it does not expect.
    feeder_b: Annotated[
        ChosenFeeder | None,
        "Present if the request named one, or if the ports give the sites different lines. "
        "Null if it was named and site B needs no feeder.",
    ] = field(default=None, init=False)


@dataclass
class LossItem:
    """One term of the total."""

    stage: Annotated[
        str, "filter, circulator, reflection, switch, coupler, omt, branching, accessory, feeder, mismatch or returned."
    ]
    label: str
    site: Site
    part: Annotated[str | None, "The part's slug."]
    quantity: float
    unit: Annotated[str, "What the quantity counts: pass, or m."]
    unit_loss_db: float
    loss_db: float
    basis: Basis
    source: str


@dataclass
class Level:
    """What arrives in clear air, and the fade that rain would add."""

    free_space_loss_db: float
    eirp_dbm: float
    received_level_dbm: Annotated[float, "At the receiver's port, less gas_loss_db and other_path_loss_db."]
    fade_margin_db: Annotated[float | None, "If receiver_threshold_dbm was given."]
    gas_loss_db: Annotated[
        float | None, "What was counted, by ITU-R P.676-12: 0 unless gases is set. Null if it is set below 1 GHz."
    ] = 0.0
    rain_fade_db: Annotated[
        float | None,
        "Exceeded for 0.01% of the year, by ITU-R P.530-17. It is not taken off the level. "
        "Null without rain_rate_mm_per_h, outside 1 to 100 GHz, and beyond 60 km.",
    ] = None


@dataclass
class StationPath:
    """One channel's way through both stations."""

    name: str
    standby: Annotated[bool, "True if it carries no traffic in normal operation."]
    polarization: Annotated[str | None, "V or H, in a cross-polar system or if the request states it."]
    site_a_loss_db: Annotated[float, "The branching loss at site A."]
    site_b_loss_db: float
    branching_loss_db: float
    total_loss_db: float
    channel: Annotated[int | None, CHANNEL_NUMBER] = None
    frequency_ghz: Annotated[
        float | None, "The frequency at which its losses are found. Null in a `branching` without one."
    ] = None
    diversity: Annotated[bool, "True if it uses a diversity antenna. Such a path is standby too."] = False
    level: Level | None = None


@dataclass
class Specification:
    """What a supplier needs in order to quote. Null does not apply, or is not known from the request."""

    center_ghz: Annotated[float | None, "Of a filter."] = None
    passband_mhz: Annotated[float | None, "The width that a filter must pass."] = None
    reject_offset_mhz: Annotated[float | None, "From the centre to the nearest centre that it must reflect."] = None
    band_low_ghz: Annotated[float | None, "The lowest channel edge that passes through the piece."] = None
    band_high_ghz: float | None = None
    max_loss_db: Annotated[float | None, "What the budget took, for one piece or one pass. See `assumed`."] = None
    interface: Annotated[str | None, "The waveguide size and flange, or the feeder that it must fit."] = None
    length_mm: Annotated[float | None, "Of a flexible twist, a jumper or one cut length."] = None
    standby_loss_db: Annotated[float | None, "What the budget assumed for a coupler's second port."] = None
    min_isolation_db: Annotated[float | None, "Of a circulator. Without terminations, only the request's limit."] = None
    power_w: Annotated[
        float | None,
        "Of the transmitters that pass through it, if transmit_power_dbm was given. "
        "Null for installation kit, an IF cable's pieces and a splitter that only receives.",
    ] = None
    min_rejection_db: Annotated[float | None, "Of a filter, at reject_offset_mhz."] = None
    min_return_loss_db: Annotated[float | None, "Of a filter or a load."] = None
    assumed: Annotated[
        list[str],
        "The fields here that are Feedline's assumptions, for the supplier to confirm. They are not limits. "
        "It has `ports` if the line's ports are assumed.",
    ] = field(default_factory=list)


@dataclass
class BillLine:
    """Something to buy."""

    role: Annotated[
        str,
        "feeder, filter, band_filter, circulator, load, switch, coupler, omt or accessory. "
        "With terminations also connector, flex, window, adapter, grounding_kit, hanger and dry_air. "
        "With a practice also jumper, arrestor, hoisting_grip, wall_entry and weatherproofing. "
        "With an IF length, if_cable.",
    ]
    part: Annotated[str | None, "The part's slug, or null where the catalog has none."]
    name: str
    manufacturer: str
    quantity: float
    unit: Annotated[str, "each, or m."]
    site_a: float
    site_b: float
    note: str
    specification: Annotated[
        Specification | None,
        "For each filter, each line that has ports, and each piece that is no one maker's part.",
    ] = None
    ports: Annotated[
        list[str], "Those of an IF cable's pieces and, with terminations, of each piece in the signal path."
    ] = field(default_factory=list)
    part_number: Annotated[str, "The maker's, if the catalog has it."] = ""
    item_code: Annotated[str, "The team's own, if the catalog has it."] = ""


@dataclass
class RunPiece:
    """One piece of a run."""

    role: Annotated[str, "As in the bill: feeder, connector, flex, window, adapter, jumper, arrestor or accessory."]
    part: Annotated[str | None, "The part's slug, or null if it is made to order."]
    name: str
    ports: Annotated[list[str], "The end towards the radio first. The bare end of a feeder is the feeder's name."]
    length_m: Annotated[float | None, "Of a feeder, without its spare length, or of a twist or a jumper."]
    loss_db: float
    basis: Basis
    quantity: Annotated[int, "1, except for an accessory that the request adds more than 10 of."]


@dataclass
class Run:
    """The signal path from a site's radio or branching to one antenna, on one polarisation."""

    site: Site
    diversity: Annotated[bool, "True if it goes to the diversity antenna."]
    polarisation: Annotated[str | None, "V or H, in a cross-polar system or if the request states it."]
    radio_port: str
    antenna_port: str
    loss_db: Annotated[float, "Of its pieces together, at the answer's frequency_ghz."]
    pieces: Annotated[list[RunPiece], "From the radio to the antenna. Every joint mates."]
    assumed_ports: Annotated[list[str], "radio_port, antenna_port or both, if the request does not give them."]


@dataclass
class IfCable:
    """The cables from a site's indoor unit to its outdoor radios. They are not in the link's loss."""

    site: Site
    part: str
    quantity: Annotated[int, "One for each outdoor radio."]
    length_m: Annotated[float, "Of each, without its spare length."]
    loss_db: Annotated[float, "Of each, at if_frequency_mhz."]


@dataclass
class Alternative:
    """A part that would also do. Name it in the request's field `role` to use it."""

    role: Role
    slug: str
    name: str
    basis: Basis
    loss_db: Annotated[float, "A feeder's loss at both sites together, or the loss of one pass."]
    total_loss_db: Annotated[float, "The link's total with this part in place of the chosen one."]


@dataclass
class Rejection:
    """A near miss."""

    role: Role
    slug: str
    name: str
    code: str
    reason: str


@dataclass
class LinkChannel:
    """One channel in one direction."""

    channel: Annotated[int | None, CHANNEL_NUMBER]
    sender: Site
    center_ghz: float
    band_low_ghz: Annotated[float, "Its lower edge, or its centre if no width is known."]
    band_high_ghz: float
    filter: Annotated[str | None, "The slug of its filter, if that is a catalog part."]
    polarisation: Annotated[str | None, "V, H, or VH for both. Null on one polarisation that is not stated."] = None


@dataclass
class LinkBudget:
    """The losses in one direction, from radio to radio, without the antennas and the hop."""

    frequency_ghz: Annotated[float, "Of the worst path that carries traffic."]
    total_loss_db: Annotated[float, "Of the worst path that carries traffic: the sum of the next three."]
    feeder_loss_db: float
    branching_loss_db: float
    accessory_loss_db: float
    antenna_power_dbm: Annotated[float | None, "Delivered to the sending antenna, if transmit_power_dbm was given."]
    parts: ChosenParts
    items: Annotated[list[LossItem], "In signal order. They add up to the total."]
    paths: Annotated[list[StationPath], "Empty for the textbook method."]
    _: KW_ONLY
    estimated_loss_db: Annotated[float, "The part of the total whose basis is estimate."] = 0.0
    level: Annotated[Level | None, "Of the weakest path that carries traffic, if distance_km was given."] = None


@dataclass
class LinkAnswer(LinkBudget):
    """The parts and losses from site A to site B."""

    summary: str
    configuration: str
    method: str
    reverse: Annotated[
        LinkBudget | None,
        "From B to A. Always null with one_way. Otherwise it is null unless the request gives return_frequency_ghz, "
        "channel_plan, frequency_pairs or channel_spacing_mhz, or the sites differ in mounting, or only one site has "
        "a diversity antenna or a maker's branching loss. Sites that differ only in a length, a part or a figure "
        "do not give it.",
    ]
    bill_of_materials: list[BillLine]
    alternatives: list[Alternative]
    rejected: list[Rejection]
    warnings: list[Notice]
    catalog_revision: int
    _: KW_ONLY
    channels: list[LinkChannel] = field(default_factory=list)
    name: str | None = None
    name_a: str | None = None
    name_b: str | None = None
    runs: Annotated[list[Run], "Empty without terminations."] = field(default_factory=list)
    if_cables: list[IfCable] = field(default_factory=list)
