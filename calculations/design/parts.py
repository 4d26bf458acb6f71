"""The catalog's parts as the design sees them."""

import math
from array import array
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from calculations.design.answers import Basis, ChosenComponent, ChosenFeeder
from calculations.physics import mismatch
from calculations.physics.attenuation import Curve, temperature_factor
from feedline.text import Text

NO_SOURCE = Text("No source is recorded for this part.")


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

    kind: str
    impedance_ohm: float | None
    manufacturer: str
    discontinued: bool


@dataclass(frozen=True, slots=True, eq=False)
class Part:
    """Compared by identity. An edit makes a new value, so what is cached for one can never be stale."""

    slug: str
    name: str
    manufacturer: str
    source: str
    datasheet_url: str
    notes: str
    discontinued: bool
    low_ghz: float
    high_ghz: float

    def covers(self, frequency_ghz: float) -> bool:
        return self.low_ghz <= frequency_ghz <= self.high_ghz

    def identity(self, source: str) -> tuple[str, str, str, str, str, str]:
        return self.slug, self.name, self.manufacturer, source, self.datasheet_url, self.notes


@dataclass(frozen=True, slots=True, eq=False)
class Line(Part):
    """A cable or a waveguide. It is picked up to `high_ghz`, and can be named up to `limit_ghz`."""

    traits: Traits
    limit_ghz: float
    cutoff_ghz: float | None
    width_mm: float
    reference_temperature_c: float
    permittivity: float | None
    uncertain_braid: bool
    curve: Curve | None
    matches: tuple[tuple[float, float, Match], ...]
    spans: bytes

    def attenuation(self, frequency_ghz: float, temperature_c: float | None) -> float:
        """In dB/100 m."""
        assert self.curve
        if temperature_c is None:
            return self.curve.at(frequency_ghz)
        return self.curve.at(frequency_ghz) * temperature_factor(temperature_c, self.reference_temperature_c)

    def attenuations(self, frequencies_ghz: np.ndarray, temperature_c: float | None) -> np.ndarray:
        assert self.curve
        factor = 1 if temperature_c is None else temperature_factor(temperature_c, self.reference_temperature_c)
        return self.curve.over(frequencies_ghz) * factor

    def basis(self, frequency_ghz: float) -> Basis:
        assert self.curve
        if not (points := self.curve.frequencies):
            return "formula"
        if not points[0] <= frequency_ghz <= points[-1]:
            return "estimate"
        return "datasheet" if points[bisect_right(points, frequency_ghz) - 1] == frequency_ghz else "interpolated"

    def match(self, frequency_ghz: float) -> Match:
        return match_at(self.matches, frequency_ghz)

    def describe(self, frequency_ghz: float, temperature_c: float | None) -> ChosenFeeder:
        return ChosenFeeder(
            *self.identity(self.source or NO_SOURCE),
            self.basis(frequency_ghz),
            self.traits.kind,
            self.attenuation(frequency_ghz, temperature_c),
            self.low_ghz,
            self.high_ghz,
            self.cutoff_ghz,
            self.traits.impedance_ohm,
            *self.match(frequency_ghz),
        )


def match_at(matches: Sequence[tuple[float, float, Match]], frequency_ghz: float) -> Match:
    """The worst of the bands that hold the frequency."""
    found = [match for low, high, match in matches if low <= frequency_ghz <= high]
    return max(found, key=lambda match: match.vswr or 0) if found else Match()


def spans_of(curve: Curve, low: float, high: float, matches: Sequence[tuple[float, float, Match]]) -> bytes:
    """A line's band cut wherever its segment or its VSWR changes, as rows of (start, stop, p, q, r, VSWR).

    A row holds from its start to just under its stop. The index joins these without touching each number.
    """
    stop = math.nextafter(high, math.inf)
    cuts = {*curve.frequencies, *(edge for a, b, _ in matches for edge in (a, math.nextafter(b, math.inf)))}
    rows = array("d")
    for start, end in pairwise([low, *sorted(cut for cut in cuts if low < cut < stop), stop]):
        index = 3 * bisect_right(curve.frequencies, start)
        vswr = match_at(matches, start).vswr if matches else None
        rows.extend((start, end, *curve.terms[index : index + 3], vswr or math.inf))
    return rows.tobytes()


class Measured(NamedTuple):
    """A Touchstone file's curves, and the range in which they hold for the part."""

    file_name: str
    low_ghz: float
    high_ghz: float
    curves: dict[str, np.ndarray]

    def read(self, name: str, frequency_ghz: Any) -> Any:
        return np.interp(frequency_ghz, self.curves["frequency_ghz"], self.curves[name])


@dataclass(frozen=True, slots=True, eq=False)
class Component(Part):
    """A filter or a circulator."""

    insertion_loss_db: float
    stated_match: Match
    passband_mhz: float | None
    rejection_db: float | None
    rejection_offset_mhz: float | None
    isolation_db: float | None
    measured: Measured | None

    def measured_at(self, frequency_ghz: float) -> Measured | None:
        measured = self.measured
        return measured if measured and measured.low_ghz <= frequency_ghz <= measured.high_ghz else None

    def loss(self, frequency_ghz: float) -> float:
        measured = self.measured and self.measured_at(frequency_ghz)
        return float(measured.read("insertion_loss_db", frequency_ghz)) if measured else self.insertion_loss_db

    def losses(self, frequencies_ghz: np.ndarray) -> np.ndarray:
        if not (measured := self.measured):
            return np.full(frequencies_ghz.shape, self.insertion_loss_db)
        holds = (frequencies_ghz >= measured.low_ghz) & (frequencies_ghz <= measured.high_ghz)
        return np.where(holds, measured.read("insertion_loss_db", frequencies_ghz), self.insertion_loss_db)

    def isolation(self, frequency_ghz: float) -> float | None:
        measured = self.measured_at(frequency_ghz)
        if measured and "isolation_db" in measured.curves:
            return float(measured.read("isolation_db", frequency_ghz))
        return self.isolation_db

    def match(self, frequency_ghz: float) -> Match:
        measured = self.measured_at(frequency_ghz)
        return Match.of(None, float(measured.read("return_loss_db", frequency_ghz))) if measured else self.stated_match

    def provenance(self, frequency_ghz: float) -> tuple[Basis, str]:
        if measured := self.measured_at(frequency_ghz):
            return "measured", Text("Touchstone file {name}", name=measured.file_name)
        return "datasheet", self.source or NO_SOURCE

    def describe(self, frequency_ghz: float) -> ChosenComponent:
        basis, source = self.provenance(frequency_ghz)
        return ChosenComponent(
            *self.identity(source),
            basis,
            self.loss(frequency_ghz),
            self.low_ghz,
            self.high_ghz,
            *self.match(frequency_ghz),
            self.passband_mhz,
            self.isolation(frequency_ghz),
        )


@dataclass(frozen=True, slots=True, eq=False)
class Accessory(Part):
    kind: str
    insertion_loss_db: float
    standby_loss_db: float
    loss_db_per_sqrt_ghz: float
    estimated: bool

    def loss(self, frequency_ghz: Any, standby: bool = False) -> Any:
        fixed = self.standby_loss_db if standby else self.insertion_loss_db
        return fixed + self.loss_db_per_sqrt_ghz * frequency_ghz**0.5

    def provenance(self, frequency_ghz: float) -> tuple[Basis, str]:
        basis: Basis = "estimate" if self.estimated else "formula" if self.loss_db_per_sqrt_ghz else "datasheet"
        return basis, self.source or NO_SOURCE
