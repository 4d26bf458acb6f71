"""The orders in which lines are tried."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from calculations.design.inventory.index import LineIndex
from calculations.design.inventory.parts import Line
from feedline.rf.attenuation import temperature_factor

TIE_DB = 1e-9  # Two curves that meet at a datasheet point tie there, in spite of floating-point error.


class RankedLines(NamedTuple):
    """Some lines at one frequency, in order of attenuation.

    The orders are produced lazily, because a large catalog has thousands of lines and usually the first one suits.
    """

    catalog_lines: LineIndex
    frequency_ghz: float
    positions: np.ndarray  # In `catalog_lines.with_data`.
    attenuations: np.ndarray  # In dB/100 m.

    def where(self, is_wanted: np.ndarray) -> "RankedLines":
        """`is_wanted` has one value for each of these lines."""
        positions = self.positions[is_wanted]
        return RankedLines(self.catalog_lines, self.frequency_ghz, positions, self.attenuations[is_wanted])

    def cables(self) -> "RankedLines":
        return self.where(self.catalog_lines.is_cable[self.positions])

    def waveguides(self) -> "RankedLines":
        return self.where(~self.catalog_lines.is_cable[self.positions])

    def at_temperature(self, temperature_c: float | None) -> "RankedLines":
        if temperature_c is None:
            return self
        factors = temperature_factor(temperature_c, self.catalog_lines.reference_temperatures_c[self.positions])
        return _sort(self.catalog_lines, self.frequency_ghz, self.positions, self.attenuations * factors)

    def by_loss(self) -> Iterator[Line]:
        """Lines that tie go by VSWR, and then by slug."""
        tied: list[Line] = []
        previous = 0.0
        # `.data` gives Python's own numbers, one at a time, which is quicker than numpy's.
        for position, attenuation in zip(self.positions.data, self.attenuations.data, strict=True):
            if tied and attenuation - previous > TIE_DB:
                yield from self._break_tie(tied)
                tied = []
            tied.append(self.catalog_lines.with_data[position])
            previous = attenuation
        yield from self._break_tie(tied)

    def by_width(self) -> Iterator[Line]:
        return self._smallest_first(self.catalog_lines.widths_mm)

    def by_nominal_size(self) -> Iterator[Line]:
        """Within one size, a cable that needs no dry air comes first."""
        return self._smallest_first(self.catalog_lines.size_ranks)

    def _smallest_first(self, catalog_sizes: np.ndarray) -> Iterator[Line]:
        """Lines of one size go by loss."""
        remaining = self
        while len(remaining.positions):
            sizes = catalog_sizes[remaining.positions]
            is_smallest = sizes == sizes.min()
            yield from remaining.where(is_smallest).by_loss()
            remaining = remaining.where(~is_smallest)

    def _break_tie(self, lines: list[Line]) -> list[Line]:
        if len(lines) == 1:
            return lines
        return sorted(lines, key=lambda line: (line.match(self.frequency_ghz).vswr or math.inf, line.slug))


def rank_lines(catalog_lines: LineIndex, frequency_ghz: float) -> RankedLines:
    """Every line that has a loss at a frequency."""
    positions, attenuations = catalog_lines.segments.attenuations_at(frequency_ghz)
    return _sort(catalog_lines, frequency_ghz, positions, attenuations)


def _sort(
    catalog_lines: LineIndex, frequency_ghz: float, positions: np.ndarray, attenuations: np.ndarray
) -> RankedLines:
    order = attenuations.argsort()
    return RankedLines(catalog_lines, frequency_ghz, positions[order], attenuations[order])
