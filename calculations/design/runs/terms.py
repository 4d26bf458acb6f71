"""A loss as a sum of terms. Each term is a quantity of one element, which knows its loss and where that came from."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Generic, Literal

from calculations.design.answers import Site
from calculations.design.inventory.parts import Accessory, AssumedLoss, Component, Line, Provenance
from calculations.design.station.tracing import Step
from feedline.i18n.text import Text
from feedline.rf import mismatch
from feedline.rf.arrays import FloatOrArray

FROM_ANTENNA_VSWR = Provenance("formula", Text("From the antenna VSWR in the request."))

# The classes here are not frozen only because a request makes hundreds, and a frozen one takes longer to make.


@dataclass(slots=True)
class LineMetre:
    """One metre of a line."""

    line: Line
    temperature_c: float | None

    @property
    def slug(self) -> str:
        return self.line.slug

    def loss(self, frequency_ghz: FloatOrArray) -> FloatOrArray:
        return self.line.attenuation(frequency_ghz, self.temperature_c) / 100

    def provenance(self, frequency_ghz: float) -> Provenance:
        return self.line.provenance(frequency_ghz)


@dataclass(slots=True)
class AntennaMismatch:
    """One of the two losses that an antenna's reflection causes."""

    # "standing_waves" is the extra heat in the line. "returned" is the power that gets back to the duplexer.
    effect: Literal["standing_waves", "returned"]
    antenna_vswr: float
    metre: LineMetre | None  # None in a run that has no line.
    length_m: float
    slug = ""

    def loss(self, frequency_ghz: FloatOrArray) -> FloatOrArray:
        matched_loss_db = 0 * frequency_ghz
        if self.metre:
            matched_loss_db = self.metre.loss(frequency_ghz) * self.length_m
        gamma = mismatch.gamma_of_vswr(self.antenna_vswr)
        if self.effect == "returned":
            return mismatch.returned_loss_db(matched_loss_db, gamma)
        return mismatch.standing_wave_loss_db(matched_loss_db, gamma)

    def provenance(self, frequency_ghz: float) -> Provenance:
        return FROM_ANTENNA_VSWR


Element = Component | Accessory | AssumedLoss | LineMetre | AntennaMismatch
Subtotal = Literal["feeder", "branching", "accessory"]


@dataclass(slots=True)
class Term:
    step: Step | Literal["accessory", "mismatch", "returned"]
    site: Site
    quantity: float  # In passes, or in metres.
    element: Element
    subtotal: Subtotal  # Which of the answer's three it counts towards.


@dataclass(slots=True)
class Losses(Generic[FloatOrArray]):
    feeder_db: FloatOrArray
    branching_db: FloatOrArray
    accessory_db: FloatOrArray

    @property
    def total_db(self) -> FloatOrArray:
        return self.feeder_db + self.branching_db + self.accessory_db

    def __add__(self, other: "Losses[FloatOrArray]") -> "Losses[FloatOrArray]":
        return Losses(
            self.feeder_db + other.feeder_db,
            self.branching_db + other.branching_db,
            self.accessory_db + other.accessory_db,
        )


def sum_terms(
    terms: Iterable[Term], frequency_ghz: FloatOrArray, known_branching_db: float = 0.0
) -> Losses[FloatOrArray]:
    """The losses of some terms, on top of a branching loss that has been summed already."""
    zero = 0.0 * frequency_ghz
    feeder_db = zero
    branching_db = zero + known_branching_db
    accessory_db = zero
    for term in terms:
        loss_db = term.quantity * term.element.loss(frequency_ghz)
        # No `+=` here: it would change the array `zero` in place.
        if term.subtotal == "feeder":
            feeder_db = feeder_db + loss_db
        elif term.subtotal == "branching":
            branching_db = branching_db + loss_db
        else:
            accessory_db = accessory_db + loss_db
    return Losses(feeder_db, branching_db, accessory_db)
