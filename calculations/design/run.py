"""What a run between a site's branching and its antenna loses, besides its accessories."""

from dataclasses import dataclass

from calculations.design.answers import Basis
from calculations.design.inventory.parts import Line
from feedline.i18n.text import Text
from feedline.rf import mismatch
from feedline.rf.arrays import FloatOrArray

FROM_VSWR = Text("From the antenna VSWR in the request.")


@dataclass(slots=True)
class Metre:
    """One metre of a feeder."""

    line: Line
    temperature_c: float | None

    @property
    def slug(self) -> str:
        return self.line.slug

    def loss(self, frequency_ghz: FloatOrArray) -> FloatOrArray:
        return self.line.attenuation(frequency_ghz, self.temperature_c) / 100

    def provenance(self, frequency_ghz: float) -> tuple[Basis, str]:
        return self.line.provenance(frequency_ghz)


@dataclass(slots=True)
class Echo:
    """What the antenna's reflection costs: in the feeder's standing waves or, if `returned`, in the duplexer."""

    metre: Metre | None
    length_m: float
    antenna_vswr: float
    returned: bool
    slug: str = ""

    def loss(self, frequency_ghz: FloatOrArray) -> FloatOrArray:
        matched = self.metre.loss(frequency_ghz) * self.length_m if self.metre else 0 * frequency_ghz
        formula = mismatch.returned_loss_db if self.returned else mismatch.standing_wave_loss_db
        return formula(matched, mismatch.gamma_of_vswr(self.antenna_vswr))

    def provenance(self, frequency_ghz: float) -> tuple[Basis, str]:
        return "formula", FROM_VSWR
