"""The catalog's parts as the design sees them."""

import math
from bisect import bisect_right
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from calculations.design.answers import Basis, ChosenComponent, ChosenFeeder, Rejection
from calculations.design.request import FeederKind
from catalog.touchstone.curves import Usable
from feedline.i18n.text import Text
from feedline.rf import mismatch, power
from feedline.rf.arrays import FloatOrArray
from feedline.rf.attenuation import Curve, temperature_factor

NO_SOURCE = Text("No source is recorded for this part.")
MEASURED_AT_C = 20.0


class Match(NamedTuple):
    """How well a part is matched. None is a figure that the part does not state, or a perfect match's return loss."""

    vswr: float | None = None
    return_loss_db: float | None = None

    @classmethod
    def of(cls, vswr: float | None, return_loss_db: float | None) -> "Match":
        """Either figure gives the other. If both are stated and differ by more than rounding, the worse one holds."""
        derived = mismatch.return_loss_db(mismatch.gamma_of_vswr(vswr)) if vswr else None
        if return_loss_db is None or (derived is not None and derived < return_loss_db - 0.5):
            return cls(vswr, derived)
        if derived is None or derived > return_loss_db + 0.5:
            vswr = mismatch.vswr(mismatch.gamma_of_return_loss(return_loss_db))
        return cls(vswr, return_loss_db)


class Traits(NamedTuple):
    """What a request can ask of a feeder whatever the frequency."""

    kind: FeederKind
    impedance_ohm: float | None
    manufacturer: str
    discontinued: bool


@dataclass(frozen=True, slots=True, eq=False)
class Part:
    """Compared by identity: an edit makes a new value."""

    slug: str
    name: str
    manufacturer: str
    source: str
    datasheet_url: str
    notes: str
    discontinued: bool
    low_ghz: float
    high_ghz: float
    measured: Usable | None

    def covers(self, frequency_ghz: float) -> bool:
        return self.low_ghz <= frequency_ghz <= self.high_ghz

    def measured_at(self, frequency_ghz: float) -> Usable | None:
        measured = self.measured
        return measured if measured and measured.low_ghz <= frequency_ghz <= measured.high_ghz else None

    def identity(self, source: str) -> tuple[str, str, str, str, str, str]:
        return self.slug, self.name, self.manufacturer, source, self.datasheet_url, self.notes


@dataclass(frozen=True, slots=True, eq=False)
class Line(Part):
    """A cable or a waveguide. It is picked up to `high_ghz`, and can be named up to `limit_ghz`."""

    traits: Traits
    limit_ghz: float
    cutoff_ghz: float | None
    width_mm: float  # Infinite where it is not known, as is the next.
    nominal_mm: float
    reference_temperature_c: float
    velocity_factor: float | None
    uncertain_braid: bool
    stated: Curve | None  # From the datasheet's points or the geometry.
    curve: Curve | None  # The two together.
    matches: tuple[tuple[float, float, Match], ...]
    estimated: bool
    implausible: str  # Why physics does not allow its stated loss, if it does not.
    power: tuple[tuple[float, float], ...]  # In GHz and kW.
    needs_dry_air: bool
    clamp_spacing_m: float | None

    @property
    def is_cable(self) -> bool:
        return self.traits.kind == "coax"

    def attenuation(self, frequency_ghz: FloatOrArray, temperature_c: float | None) -> FloatOrArray:
        """In dB/100 m."""
        assert self.curve
        loss = self.curve.over(frequency_ghz) if isinstance(frequency_ghz, np.ndarray) else self.curve.at(frequency_ghz)
        if temperature_c is None:
            return loss
        reference = self.reference_temperature_c + 0 * frequency_ghz
        if self.measured:
            reference = reference + _holds(self.measured, frequency_ghz) * (MEASURED_AT_C - reference)
        return loss * temperature_factor(temperature_c, reference)

    def basis(self, frequency_ghz: float) -> Basis:
        if self.measured and self.measured_at(frequency_ghz):
            return "measured"
        if self.estimated or not self.stated:
            return "estimate"
        if not (points := self.stated.frequencies):
            return "formula"
        if not points[0] <= frequency_ghz <= points[-1]:
            return "estimate"
        return "datasheet" if points[bisect_right(points, frequency_ghz) - 1] == frequency_ghz else "interpolated"

    def is_estimated_at(self, frequency_ghz: float) -> bool:
        return self.estimated and not self.measured_at(frequency_ghz)

    def provenance(self, frequency_ghz: float) -> tuple[Basis, str]:
        basis = self.basis(frequency_ghz)
        if (file := self.measured) and (basis == "measured" or not self.stated):
            return basis, Text(
                "Touchstone file {name}, measured on {length:g} m", name=file.file_name, length=file.length_m
            )
        return basis, self.source or NO_SOURCE

    def average_power_kw(self, frequency_ghz: float) -> float | None:
        return power.rating_at(self.power, frequency_ghz) if self.power else None

    def match(self, frequency_ghz: float) -> Match:
        """The worst of the bands that hold the frequency."""
        found = [match for low, high, match in self.matches if low <= frequency_ghz <= high]
        return max(found, key=lambda match: match.vswr or 0) if found else Match()

    def describe(self, frequency_ghz: float, temperature_c: float | None) -> ChosenFeeder:
        match, (basis, source) = self.match(frequency_ghz), self.provenance(frequency_ghz)
        return ChosenFeeder(
            *self.identity(source),
            basis=basis,
            kind=self.traits.kind,
            attenuation_db_per_100m=self.attenuation(frequency_ghz, temperature_c),
            band_low_ghz=self.low_ghz,
            band_high_ghz=self.high_ghz,
            cutoff_ghz=self.cutoff_ghz,
            impedance_ohm=self.traits.impedance_ohm,
            vswr=match.vswr,
            return_loss_db=match.return_loss_db,
            average_power_kw=self.average_power_kw(frequency_ghz),
        )


def _holds(measured: Usable, frequency_ghz: FloatOrArray) -> FloatOrArray:
    """1 where a measurement holds, and 0 elsewhere."""
    return 1.0 * ((frequency_ghz >= measured.low_ghz) & (frequency_ghz <= measured.high_ghz))


def _read(measured: Usable, name: str, frequency_ghz: FloatOrArray) -> FloatOrArray:
    values = np.interp(frequency_ghz, measured.curves["frequency_ghz"], measured.curves[name])
    return values if isinstance(frequency_ghz, np.ndarray) else float(values)


@dataclass(frozen=True, slots=True, eq=False)
class Component(Part):
    """A filter or a circulator."""

    insertion_loss_db: float
    stated_match: Match
    passband_mhz: float | None
    rejection_db: float | None
    rejection_offset_mhz: float | None
    isolation_db: float | None

    def loss(self, frequency_ghz: FloatOrArray) -> FloatOrArray:
        if not ((measured := self.measured) and measured.curves):
            return self.insertion_loss_db + 0 * frequency_ghz
        holds = _holds(measured, frequency_ghz)
        return holds * _read(measured, "insertion_loss_db", frequency_ghz) + (1 - holds) * self.insertion_loss_db

    def rank(self, frequency_ghz: float) -> tuple[float, float, str]:
        return self.loss(frequency_ghz), self.match(frequency_ghz).vswr or math.inf, self.slug

    def isolation(self, frequency_ghz: float) -> float | None:
        measured = self.measured_at(frequency_ghz)
        if measured and "isolation_db" in measured.curves:
            return _read(measured, "isolation_db", frequency_ghz)
        return self.isolation_db

    def match(self, frequency_ghz: float) -> Match:
        measured = self.measured_at(frequency_ghz)
        if measured and "return_loss_db" in measured.curves:
            return Match.of(None, _read(measured, "return_loss_db", frequency_ghz))
        return self.stated_match

    def provenance(self, frequency_ghz: float) -> tuple[Basis, str]:
        if measured := self.measured_at(frequency_ghz):
            return "measured", Text("Touchstone file {name}", name=measured.file_name)
        return "datasheet", self.source or NO_SOURCE

    def describe(self, frequency_ghz: float) -> ChosenComponent:
        basis, source = self.provenance(frequency_ghz)
        match = self.match(frequency_ghz)
        return ChosenComponent(
            *self.identity(source),
            basis=basis,
            insertion_loss_db=self.loss(frequency_ghz),
            band_low_ghz=self.low_ghz,
            band_high_ghz=self.high_ghz,
            vswr=match.vswr,
            return_loss_db=match.return_loss_db,
            passband_mhz=self.passband_mhz,
            isolation_db=self.isolation(frequency_ghz),
        )


@dataclass(frozen=True, slots=True, eq=False)
class Accessory(Part):
    kind: str
    insertion_loss_db: float
    standby_loss_db: float
    loss_db_per_sqrt_ghz: float
    estimated: bool
    waveguide_size: str
    length_mm: float | None
    fits: frozenset[str]  # The slugs of feeders.

    @property
    def says_what_it_fits(self) -> bool:
        return bool(self.waveguide_size or self.fits)

    def loss(self, frequency_ghz: FloatOrArray) -> FloatOrArray:
        return self.insertion_loss_db + self.loss_db_per_sqrt_ghz * frequency_ghz**0.5

    def provenance(self, frequency_ghz: float) -> tuple[Basis, str]:
        basis: Basis = "estimate" if self.estimated else "formula" if self.loss_db_per_sqrt_ghz else "datasheet"
        return basis, self.source or NO_SOURCE


@dataclass(frozen=True, slots=True)
class Figure:
    """A loss with no catalog part behind it: an assumption, or one that the request gives."""

    loss_db: float
    source: str
    name: str = ""
    db_per_sqrt_ghz: float = 0.0
    given: bool = False
    miss: Rejection | None = field(default=None, compare=False)  # The best part there, and why it would not do.
    slug = manufacturer = ""

    def loss(self, frequency_ghz: FloatOrArray) -> FloatOrArray:
        return self.loss_db + self.db_per_sqrt_ghz * frequency_ghz**0.5

    def provenance(self, frequency_ghz: float) -> tuple[Basis, str]:
        return "estimate", self.source
