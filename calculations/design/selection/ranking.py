"""The orders in which feeders are tried."""

import math
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

import numpy as np

from calculations.design.index import Lines
from calculations.design.parts import Line
from calculations.physics.attenuation import temperature_factor


class Candidates(NamedTuple):
    """Some lines at one frequency. Every order ends with the loss, then the VSWR, then the slug."""

    lines: Lines
    frequency_ghz: float
    positions: np.ndarray  # In `lines.with_data`.
    losses: np.ndarray  # In dB/100 m.

    @classmethod
    def at(cls, lines: Lines, frequency_ghz: float) -> "Candidates":
        return cls(lines, frequency_ghz, *lines.at(frequency_ghz))

    def where(self, wanted: np.ndarray) -> "Candidates":
        return Candidates(self.lines, self.frequency_ghz, self.positions[wanted], self.losses[wanted])

    def warmed(self, temperature_c: float | None) -> "Candidates":
        if temperature_c is None:
            return self
        factors = temperature_factor(temperature_c, self.lines.references[self.positions])
        return self._replace(losses=self.losses * factors)

    def by_loss(self) -> Iterator[Line]:
        return self._ordered()

    def by_width(self) -> Iterator[Line]:
        return self._ordered(self.lines.widths)

    def by_nominal_size(self) -> Iterator[Line]:
        """Within one size, a cable that needs no dry air comes first."""
        return self._ordered(self.lines.nominal_sizes, self.lines.dry_air)

    def _ordered(self, *figures: np.ndarray) -> Iterator[Line]:
        # Rounded, so that two curves that meet at a datasheet point tie there.
        keys = [*(figure[self.positions] for figure in figures), np.rint(self.losses * 1e9)]
        order = np.lexsort(keys[::-1]) if figures else keys[0].argsort()
        rank = (lambda row: [key[row] for key in keys]) if figures else keys[0].item
        for _, tied in groupby(order.tolist(), rank):
            lines = [self.lines.with_data[self.positions[row]] for row in tied]
            yield from sorted(lines, key=self._by_match) if len(lines) > 1 else lines

    def _by_match(self, line: Line) -> tuple[float, str]:
        return line.match(self.frequency_ghz).vswr or math.inf, line.slug
