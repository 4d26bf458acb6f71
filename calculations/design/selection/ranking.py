"""The orders in which feeders are tried."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from calculations.design.inventory.index import Lines
from calculations.design.inventory.parts import Line
from feedline.rf.attenuation import temperature_factor

TIE_DB = 1e-9  # Two curves that meet at a datasheet point tie there, whatever the last bits say.


class Candidates(NamedTuple):
    """Some lines at one frequency, in order of loss. Lines that tie go by VSWR and then slug."""

    lines: Lines
    frequency_ghz: float
    positions: np.ndarray  # In `lines.with_data`.
    losses: np.ndarray  # In dB/100 m.

    @classmethod
    def at(cls, lines: Lines, frequency_ghz: float) -> "Candidates":
        return cls._sorted(lines, frequency_ghz, *lines.at(frequency_ghz))

    @classmethod
    def _sorted(cls, lines: Lines, frequency_ghz: float, positions: np.ndarray, losses: np.ndarray) -> "Candidates":
        order = losses.argsort()
        return cls(lines, frequency_ghz, positions[order], losses[order])

    def where(self, wanted: np.ndarray) -> "Candidates":
        return Candidates(self.lines, self.frequency_ghz, self.positions[wanted], self.losses[wanted])

    def warmed(self, temperature_c: float | None) -> "Candidates":
        if temperature_c is None:
            return self
        factors = temperature_factor(temperature_c, self.lines.references[self.positions])
        return self._sorted(self.lines, self.frequency_ghz, self.positions, self.losses * factors)

    def by_loss(self) -> Iterator[Line]:
        tied: list[Line] = []
        last = 0.0
        for position, loss in zip(self.positions.data, self.losses.data, strict=True):  # As Python's numbers.
            if tied and loss - last > TIE_DB:
                yield from sorted(tied, key=self._by_match) if len(tied) > 1 else tied
                tied = []
            tied.append(self.lines.with_data[position])
            last = loss
        yield from sorted(tied, key=self._by_match) if len(tied) > 1 else tied

    def by_width(self) -> Iterator[Line]:
        return self._smallest_first(self.lines.widths)

    def by_nominal_size(self) -> Iterator[Line]:
        """Within one size, a cable that needs no dry air comes first."""
        return self._smallest_first(self.lines.size_ranks)

    def _smallest_first(self, figures: np.ndarray) -> Iterator[Line]:
        rest = self
        while len(rest.positions):
            own = figures[rest.positions]
            smallest = own == own.min()
            yield from rest.where(smallest).by_loss()
            rest = rest.where(~smallest)

    def _by_match(self, line: Line) -> tuple[float, str]:
        return line.match(self.frequency_ghz).vswr or math.inf, line.slug
