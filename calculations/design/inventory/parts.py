"""The catalog's parts: lines, components and accessories, and the assumed loss that stands in where one is lacking."""

import math
from bisect import bisect_right
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from calculations.design.answers import Basis, Rejection
from calculations.design.inventory.match import Match, reconcile_match
from calculations.design.request import FeederKind
from catalog.touchstone.curves import UsableMeasurement
from feedline.i18n.text import Text
from feedline.rf import power
from feedline.rf.arrays import FloatOrArray
from feedline.rf.attenuation import Curve, accessory_loss_db, temperature_factor
from feedline.rf.ports import Port

NO_SOURCE = Text("No source is recorded for this part.")
# The kinds of accessory that install a run, and carry no signal.
KIT_ROLES = ("grounding_kit", "hanger", "hoisting_grip", "wall_entry", "weatherproofing", "dry_air")
MEASURED_AT_C = 20.0  # A Touchstone file states no temperature, so this is assumed.


class Provenance(NamedTuple):
    """Where a loss came from."""

    basis: Basis
    source: str


@dataclass(frozen=True, slots=True, eq=False)
class Part:
    """Parts are compared by identity: an edit in the catalog makes a new value."""

    slug: str
    name: str
    manufacturer: str
    source: str
    datasheet_url: str
    notes: str
    discontinued: bool
    part_number: str  # The maker's.
    item_code: str  # The team's own.
    approved: bool
    low_ghz: float
    high_ghz: float
    measured: UsableMeasurement | None  # From its Touchstone file.

    def covers(self, frequency_ghz: float) -> bool:
        return self.low_ghz <= frequency_ghz <= self.high_ghz

    def measured_at(self, frequency_ghz: float) -> UsableMeasurement | None:
        """Its measurement, if that holds at this frequency."""
        if self.measured and self.measured.low_ghz <= frequency_ghz <= self.measured.high_ghz:
            return self.measured
        return None


class LineTraits(NamedTuple):
    """What a request can ask of a line whatever the frequency."""

    kind: FeederKind
    impedance_ohm: float | None
    manufacturer: str
    discontinued: bool


class MatchedBand(NamedTuple):
    low_ghz: float
    high_ghz: float
    match: Match


@dataclass(frozen=True, slots=True, eq=False)
class Line(Part):
    """A cable or a waveguide. Feedline picks it only up to `high_ghz`."""

    traits: LineTraits
    # The highest frequency at which a request can name it. This is `high_ghz` too, except for a cable with no rated
    # frequency: that is picked only well below its cutoff, but can be named right up to it.
    limit_ghz: float
    cutoff_ghz: float | None
    width_mm: float  # Infinite if it is not known.
    nominal_mm: float  # The trade size, such as 7/8". Infinite if it is not known.
    reference_temperature_c: float
    velocity_factor: float | None
    uncertain_braid: bool  # Whether its loss is calculated with an assumed factor for its braid.
    stated: Curve | None  # Its attenuation without any measurement: from the datasheet's points or its geometry.
    curve: Curve | None  # The attenuation that a design uses: a measurement where one holds, and `stated` elsewhere.
    matches: tuple[MatchedBand, ...]
    estimated: bool
    implausible: str  # Why physics does not allow its stated loss. Empty if it does.
    power: tuple[tuple[float, float], ...]  # Its average power rating, as points in GHz and kW.
    needs_dry_air: bool
    clamp_spacing_m: float | None

    @property
    def is_cable(self) -> bool:
        return self.traits.kind == "coax"

    def attenuation(self, frequency_ghz: FloatOrArray, temperature_c: float | None) -> FloatOrArray:
        """In dB/100 m. With no temperature, no correction is made."""
        assert self.curve
        if isinstance(frequency_ghz, np.ndarray):
            loss = self.curve.over(frequency_ghz)
        else:
            loss = _look_up_attenuation(self, frequency_ghz)
        if temperature_c is None:
            return loss
        reference_c = _at_each(frequency_ghz, self.reference_temperature_c)
        if self.measured:
            reference_c = _where_measured(self.measured, frequency_ghz, MEASURED_AT_C, reference_c)
        return loss * temperature_factor(temperature_c, reference_c)

    def basis(self, frequency_ghz: float) -> Basis:
        if self.measured_at(frequency_ghz):
            return "measured"
        if self.estimated or not self.stated:
            return "estimate"
        points_ghz = self.stated.frequencies
        if not points_ghz:
            return "formula"
        if not points_ghz[0] <= frequency_ghz <= points_ghz[-1]:
            return "estimate"
        point_below_ghz = points_ghz[bisect_right(points_ghz, frequency_ghz) - 1]
        if point_below_ghz == frequency_ghz:
            return "datasheet"
        return "interpolated"

    def is_estimated_at(self, frequency_ghz: float) -> bool:
        """Whether the catalog marks it as estimated, and no measurement replaces that figure here."""
        return self.estimated and not self.measured_at(frequency_ghz)

    def provenance(self, frequency_ghz: float) -> Provenance:
        basis = self.basis(frequency_ghz)
        comes_from_file = basis == "measured" or not self.stated
        if self.measured and comes_from_file:
            source = Text(
                "Touchstone file {name}, measured on {length:g} m",
                name=self.measured.file_name,
                length=self.measured.length_m,
            )
            return Provenance(basis, source)
        return Provenance(basis, self.source or NO_SOURCE)

    def average_power_kw(self, frequency_ghz: float) -> float | None:
        if not self.power:
            return None
        return power.rating_at(self.power, frequency_ghz)

    def match(self, frequency_ghz: float) -> Match:
        """The worst match of the bands that hold the frequency."""
        matches = [band.match for band in self.matches if band.low_ghz <= frequency_ghz <= band.high_ghz]
        if not matches:
            return Match()
        return max(matches, key=lambda match: match.vswr or 0)


@lru_cache(maxsize=4096, typed=True)  # A link asks for each figure many times: for each site, path and warning.
def _look_up_attenuation(line: Line, frequency_ghz: float) -> float:
    assert line.curve
    return line.curve.at(frequency_ghz)


@dataclass(frozen=True, slots=True, eq=False)
class Component(Part):
    """A filter or a circulator. A measurement replaces a stated figure at the frequencies where it holds."""

    insertion_loss_db: float
    stated_match: Match
    passband_mhz: float | None
    rejection_db: float | None
    rejection_offset_mhz: float | None
    isolation_db: float | None
    port: Port | None  # Of all its connections, if it states one.
    average_power_w: float | None

    @property
    def ports(self) -> tuple[Port, ...]:
        """The ones that it states, as for an accessory."""
        return (self.port,) if self.port else ()

    def loss(self, frequency_ghz: FloatOrArray) -> FloatOrArray:
        stated_db = _at_each(frequency_ghz, self.insertion_loss_db)
        if not self.measured or not self.measured.curves:
            return stated_db
        measured_db = _read_curve(self.measured, "insertion_loss_db", frequency_ghz)
        return _where_measured(self.measured, frequency_ghz, measured_db, stated_db)

    def rank(self, frequency_ghz: float) -> tuple[float, float, str]:
        """A key that sorts the best first: by loss, then VSWR, then slug."""
        return self.loss(frequency_ghz), self.match(frequency_ghz).vswr or math.inf, self.slug

    def isolation(self, frequency_ghz: float) -> float | None:
        measured = self.measured_at(frequency_ghz)
        if measured and "isolation_db" in measured.curves:
            return _read_curve(measured, "isolation_db", frequency_ghz)
        return self.isolation_db

    def match(self, frequency_ghz: float) -> Match:
        measured = self.measured_at(frequency_ghz)
        if measured and "return_loss_db" in measured.curves:
            return reconcile_match(None, _read_curve(measured, "return_loss_db", frequency_ghz))
        return self.stated_match

    def provenance(self, frequency_ghz: float) -> Provenance:
        measured = self.measured_at(frequency_ghz)
        if measured:
            return Provenance("measured", Text("Touchstone file {name}", name=measured.file_name))
        return Provenance("datasheet", self.source or NO_SOURCE)


@dataclass(frozen=True, slots=True, eq=False)
class Accessory(Part):
    """A connector, flexible twist, window, switch, coupler, OMT or other small piece."""

    kind: str
    insertion_loss_db: float
    standby_loss_db: float  # Through the second port of a switch or coupler.
    loss_db_per_sqrt_ghz: float
    estimated: bool
    waveguide_size: str
    length_mm: float | None
    fits: frozenset[str]  # The slugs of feeders.
    ports: tuple[Port, ...]  # The ones that it states: none, one or two.

    @property
    def length_m(self) -> float | None:
        return self.length_mm / 1000 if self.length_mm else None

    @property
    def says_what_it_fits(self) -> bool:
        return bool(self.waveguide_size or self.fits or self.ports)

    def loss(self, frequency_ghz: FloatOrArray) -> FloatOrArray:
        return accessory_loss_db(frequency_ghz, self.insertion_loss_db, self.loss_db_per_sqrt_ghz)

    def provenance(self, frequency_ghz: float) -> Provenance:
        source = self.source or NO_SOURCE
        if self.estimated:
            return Provenance("estimate", source)
        if self.loss_db_per_sqrt_ghz:
            return Provenance("formula", source)
        return Provenance("datasheet", source)


@dataclass(frozen=True, slots=True)
class AssumedLoss:
    """A loss with no catalog part behind it: a typical figure, or one that the request gives."""

    loss_db: float
    source: str
    name: str = ""
    db_per_sqrt_ghz: float = 0.0
    is_given: bool = False  # By the request.
    # The catalog's best part at this frequency, and why it was not used.
    passed_over: Rejection | None = field(default=None, compare=False)

    # Constants, so that it can be read wherever a part can.
    slug = ""
    manufacturer = ""
    estimated = True

    def loss(self, frequency_ghz: FloatOrArray) -> FloatOrArray:
        return accessory_loss_db(frequency_ghz, self.loss_db, self.db_per_sqrt_ghz)

    def provenance(self, frequency_ghz: float) -> Provenance:
        return Provenance("estimate", self.source)


def _at_each(frequency_ghz: FloatOrArray, value: float) -> FloatOrArray:
    """A constant, in the shape of the frequencies. A sweep's NaN stays NaN."""
    return value + 0 * frequency_ghz


def _where_measured(
    measured: UsableMeasurement, frequency_ghz: FloatOrArray, inside: FloatOrArray | float, outside: FloatOrArray
) -> FloatOrArray:
    """`inside` at the frequencies where a measurement holds, and `outside` at the others."""
    holds = (measured.low_ghz <= frequency_ghz) & (frequency_ghz <= measured.high_ghz)
    return _like(frequency_ghz, np.where(holds, inside, outside))


def _read_curve(measured: UsableMeasurement, name: str, frequency_ghz: FloatOrArray) -> FloatOrArray:
    values = np.interp(frequency_ghz, measured.curves["frequency_ghz"], measured.curves[name])
    return _like(frequency_ghz, np.asarray(values))


def _like(frequency_ghz: FloatOrArray, values: np.ndarray) -> FloatOrArray:
    """Numpy's result as a plain float, if it is for one frequency."""
    if isinstance(frequency_ghz, np.ndarray):
        return values
    return float(values)
