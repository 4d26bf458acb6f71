"""What the calculations return. The API sends these as they are, and its schema is derived from them."""

from dataclasses import dataclass
from typing import Annotated, Literal

Basis = Literal["measured", "datasheet", "interpolated", "formula", "estimate"]
Role = Literal["feeder", "filter", "circulator"]
Site = Literal["a", "b"]


@dataclass(frozen=True)
class Notice:
    """Something to know before you rely on the figures."""

    code: str
    message: str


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
    filter: ChosenComponent | None
    circulator: ChosenComponent | None


@dataclass
class LossItem:
    """One term of the total."""

    stage: Annotated[
        str, "filter, circulator, reflection, switch, coupler, omt, accessory, feeder, mismatch or returned."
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
class StationPath:
    """One channel's way through both stations."""

    name: str
    standby: Annotated[bool, "True if it carries no traffic in normal operation."]
    polarization: Annotated[str | None, "V or H, in a cross-polar system."]
    site_a_loss_db: Annotated[float, "The branching loss at site A."]
    site_b_loss_db: float
    branching_loss_db: float
    total_loss_db: float


@dataclass
class BillLine:
    """Something to buy."""

    role: Annotated[str, "feeder, filter, band_filter, circulator, load, switch, coupler, omt or accessory."]
    part: Annotated[str | None, "The part's slug, or null where the catalog has none."]
    name: str
    manufacturer: str
    quantity: float
    unit: Annotated[str, "each, or m."]
    site_a: float
    site_b: float
    note: str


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
class LinkBudget:
    """The losses in one direction, from radio to radio, without the antennas and the hop."""

    frequency_ghz: float
    total_loss_db: Annotated[float, "Of the worst path that carries traffic: the sum of the next three."]
    feeder_loss_db: float
    branching_loss_db: float
    accessory_loss_db: float
    antenna_power_dbm: Annotated[float | None, "Delivered to the sending antenna, if transmit_power_dbm was given."]
    parts: ChosenParts
    items: Annotated[list[LossItem], "In signal order. They add up to the total."]
    paths: Annotated[list[StationPath], "Empty for the textbook method."]


@dataclass
class LinkAnswer(LinkBudget):
    """The parts and losses from site A to site B."""

    summary: str
    configuration: str
    method: str
    reverse: Annotated[LinkBudget | None, "From B to A, if return_frequency_ghz was given."]
    bill_of_materials: list[BillLine]
    alternatives: list[Alternative]
    rejected: list[Rejection]
    warnings: list[Notice]
    catalog_revision: int
