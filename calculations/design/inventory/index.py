"""A family's parts, arranged so that those at a frequency are found quickly. No rule of selection is applied here."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from heapq import merge
from itertools import chain
from operator import attrgetter, methodcaller
from typing import Any, Generic, TypeVar

import numpy as np

from calculations.design.inventory.parts import Component, Line, LineTraits, Part
from feedline.rf.attenuation import segment

P = TypeVar("P", bound=Part)
MOST_CACHED_SEGMENTS = 100_000  # Of 40 bytes each.


class PartIndex(Generic[P]):
    def __init__(self, parts: Iterable[P]) -> None:
        self.parts = sorted(parts, key=attrgetter("slug"))
        self.by_slug = {part.slug: part for part in self.parts}
        current = [part for part in self.parts if not part.discontinued]
        self._by_low_edge = sorted(current, key=attrgetter("low_ghz"))
        self._by_high_edge = sorted(current, key=attrgetter("high_ghz"))

    def neighbours(self, frequency_ghz: float, is_wanted: Callable[[P], bool] | None = None) -> list[P]:
        """The current part whose band ends nearest below the frequency, and the one that starts nearest above it."""
        last_below = bisect_left(self._by_high_edge, frequency_ghz, key=attrgetter("high_ghz")) - 1
        first_above = bisect_right(self._by_low_edge, frequency_ghz, key=attrgetter("low_ghz"))
        downwards = (self._by_high_edge[index] for index in range(last_below, -1, -1))
        upwards = (self._by_low_edge[index] for index in range(first_above, len(self._by_low_edge)))

        found = []
        for side in (downwards, upwards):
            nearest = next(filter(is_wanted, side), None)
            if nearest:
                found.append(nearest)
        return found


class ComponentIndex(PartIndex[Component]):
    def __init__(self, parts: Iterable[Component]) -> None:
        super().__init__(parts)
        self._measured = [part for part in self.parts if part.measured]
        # A part with no measurement has the same rank at every frequency, so these are sorted once.
        unmeasured = [part for part in self.parts if not part.measured]
        self._unmeasured = sorted(unmeasured, key=methodcaller("rank", 0))

    def ranked(self, frequency_ghz: float) -> Iterable[Component]:
        """The parts whose band holds a frequency, best first."""
        unmeasured = (part for part in self._unmeasured if part.low_ghz <= frequency_ghz <= part.high_ghz)
        if not self._measured:
            return unmeasured
        rank = methodcaller("rank", frequency_ghz)
        measured = [part for part in self._measured if part.covers(frequency_ghz)]
        return merge(unmeasured, sorted(measured, key=rank), key=rank)


class LineIndex(PartIndex[Line]):
    """Each array has one value for each line of `with_data`, in that order. A line's index there is its position."""

    def __init__(self, parts: Iterable[Line]) -> None:
        super().__init__(parts)
        self.with_data = [line for line in self.parts if line.curve]
        self.without_data = [line for line in self.parts if not line.curve]
        self.unsized = [line for line in self.with_data if line.width_mm == math.inf]

        self.widths_mm = np.array([line.width_mm for line in self.with_data])
        self.size_ranks = _rank_sizes(self.with_data)
        self.is_cable = np.array([line.is_cable for line in self.with_data], dtype=bool)
        self.reference_temperatures_c = np.array([line.reference_temperature_c for line in self.with_data])
        self.segments = SegmentTable(self.with_data)
        # Cached, because it looks at every line, and a catalog can have tens of thousands.
        self.test_traits = lru_cache(maxsize=32)(self._test_traits)

    def _test_traits(self, is_wanted: Callable[[LineTraits], bool]) -> np.ndarray:
        return np.array([is_wanted(line.traits) for line in self.with_data], dtype=bool)


def _rank_sizes(lines: Sequence[Line]) -> np.ndarray:
    """0 for the smallest nominal size. Within one size, lines that need dry air rank after the others."""
    sizes = [(line.nominal_mm, line.needs_dry_air) for line in lines]
    ranks = {size: rank for rank, size in enumerate(sorted(set(sizes)))}
    return np.array([ranks[size] for size in sizes])


class SegmentTable:
    """One row for each segment of each line's curve, so that numpy can find every line's attenuation at once.

    A curve through n points has n + 1 segments: see `feedline.rf.attenuation.Curve`.
    """

    def __init__(self, lines: Sequence[Line]) -> None:
        curves = [line.curve for line in lines if line.curve]
        segment_counts = [len(curve.frequencies) + 1 for curve in curves]
        self._positions = np.repeat(np.arange(len(lines)), segment_counts)  # Of each row's line.

        # A row holds from its start up to, but not including, its stop. Both are cut to the line's band.
        starts = _concatenate((0, *curve.frequencies) for curve in curves)
        stops = _concatenate((*curve.frequencies, math.inf) for curve in curves)
        band_starts = np.array([line.low_ghz for line in lines])
        band_stops = np.nextafter([line.high_ghz for line in lines], math.inf)  # The band includes its upper edge.
        self._starts_ghz = np.maximum(starts, band_starts[self._positions])
        self._stops_ghz = np.minimum(stops, band_stops[self._positions])

        cutoffs = np.array([curve.cutoff_ghz for curve in curves])
        terms = _concatenate(curve.terms for curve in curves).reshape(-1, 3)
        self._coefficients = np.column_stack([cutoffs[self._positions], terms])

        # The same rows hold from one edge to the next, so links at nearby frequencies can share the search for them.
        self._edges_ghz = np.unique(np.concatenate([[-math.inf], self._starts_ghz, self._stops_ghz]))
        self._segments_at = lru_cache(maxsize=MOST_CACHED_SEGMENTS // max(len(lines), 1))(self._find_segments)

    def attenuations_at(self, frequency_ghz: float) -> tuple[np.ndarray, np.ndarray]:
        """The positions of the lines whose band holds a frequency, and their attenuations in dB/100 m."""
        edges_ghz = self._edges_ghz.data  # Python's own numbers, which are quicker one at a time.
        edge_below_ghz = edges_ghz[bisect_right(edges_ghz, frequency_ghz) - 1]
        positions, coefficients = self._segments_at(edge_below_ghz)
        cutoff_ghz, p, q, r = coefficients
        return positions, np.asarray(segment(frequency_ghz, cutoff_ghz, p, q, r))

    def _find_segments(self, frequency_ghz: float) -> tuple[np.ndarray, list[Any]]:
        """The positions of the lines whose band holds a frequency, and each column of their coefficients."""
        holds = (self._starts_ghz <= frequency_ghz) & (frequency_ghz < self._stops_ghz)
        [rows] = holds.nonzero()
        return self._positions[rows], list(self._coefficients.take(rows, axis=0).T.copy())


def _concatenate(sequences: Iterable[Iterable[float]]) -> np.ndarray:
    return np.fromiter(chain.from_iterable(sequences), float)
