"""A family's parts, arranged so that those at a frequency come quickly. It decides nothing."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from heapq import merge
from itertools import chain
from operator import attrgetter
from typing import Generic, TypeVar

import numpy as np

from calculations.design.inventory.parts import Component, Line, Part, Traits
from feedline.rf.attenuation import segment

P = TypeVar("P", bound=Part)


class Family(Generic[P]):
    def __init__(self, parts: Iterable[P]) -> None:
        self.parts = sorted(parts, key=attrgetter("slug"))
        self.by_slug = {part.slug: part for part in self.parts}
        current = [part for part in self.parts if not part.discontinued]
        self.by_low = sorted(current, key=attrgetter("low_ghz"))
        self.by_high = sorted(current, key=attrgetter("high_ghz"))
        self.lows, self.highs = [part.low_ghz for part in self.by_low], [part.high_ghz for part in self.by_high]

    def neighbours(self, frequency_ghz: float, wanted: Callable[[P], bool] | None = None) -> list[P]:
        """The part that ends nearest below the frequency, and the one that starts nearest above it."""
        below = map(self.by_high.__getitem__, reversed(range(bisect_left(self.highs, frequency_ghz))))
        above = map(self.by_low.__getitem__, range(bisect_right(self.lows, frequency_ghz), len(self.lows)))
        return [part for side in (below, above) if (part := next(filter(wanted, side), None))]


class Components(Family[Component]):
    def __init__(self, parts: Iterable[Component]) -> None:
        super().__init__(parts)
        self.measured = [part for part in self.parts if part.measured]
        self.stated = sorted((part for part in self.parts if not part.measured), key=lambda part: part.rank(0))

    def ranked(self, frequency_ghz: float) -> Iterable[Component]:
        """The parts at a frequency, best first. Only a measured part's rank depends on the frequency."""
        stated = (part for part in self.stated if part.low_ghz <= frequency_ghz <= part.high_ghz)
        if not self.measured:
            return stated
        measured = sorted((part.rank(frequency_ghz), part) for part in self.measured if part.covers(frequency_ghz))
        return (part for _, part in merge(((part.rank(frequency_ghz), part) for part in stated), measured))


class Lines(Family[Line]):
    """Every segment of every line's curve is one row of a table, so that numpy can work them all out at once."""

    def __init__(self, parts: Iterable[Line]) -> None:
        super().__init__(parts)
        self.without_data = [line for line in self.parts if not line.curve]
        self.with_data = lines = [line for line in self.parts if line.curve]
        self.widths = np.array([line.width_mm for line in lines])
        sizes = [(line.nominal_mm, line.needs_dry_air) for line in lines]
        places = {size: place for place, size in enumerate(sorted(set(sizes)))}
        self.size_ranks = np.array([places[size] for size in sizes])
        self.cables = np.array([line.is_cable for line in lines], dtype=bool)
        self.unsized = [line for line in lines if line.width_mm == math.inf]
        self.references = np.array([line.reference_temperature_c for line in lines])
        curves = [line.curve for line in lines if line.curve]
        self.owners = np.repeat(np.arange(len(lines)), [len(curve.frequencies) + 1 for curve in curves])
        lows, highs = np.array([line.low_ghz for line in lines]), np.array([line.high_ghz for line in lines])
        self.starts = np.maximum(_column((0, *curve.frequencies) for curve in curves), lows[self.owners])
        stops = _column((*curve.frequencies, math.inf) for curve in curves)
        self.stops = np.minimum(stops, np.nextafter(highs, math.inf)[self.owners])
        cutoffs = np.array([curve.cutoff_ghz for curve in curves])[self.owners]
        self.terms = np.column_stack([cutoffs, _column(curve.terms for curve in curves).reshape(-1, 3)])
        self.having = lru_cache(maxsize=32)(self._having)  # It looks at every line, which `scale` could not afford.

    def _having(self, wanted: Callable[[Traits], bool]) -> np.ndarray:
        """For each of `with_data`, whether its traits are wanted."""
        return np.array([wanted(line.traits) for line in self.with_data], dtype=bool)

    def at(self, frequency_ghz: float) -> tuple[np.ndarray, np.ndarray]:
        """The positions in `with_data` of the lines that reach a frequency, and their attenuations."""
        [rows] = ((self.starts <= frequency_ghz) & (frequency_ghz < self.stops)).nonzero()
        return self.owners[rows], np.asarray(segment(frequency_ghz, *self.terms.take(rows, axis=0).T))


def _column(pieces: Iterator[Iterable[float]]) -> np.ndarray:
    return np.fromiter(chain.from_iterable(pieces), float)
