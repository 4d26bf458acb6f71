"""Gives the parts at a frequency in rank order, without looking at the whole catalog.

It decides nothing: `selection` applies the rules to what comes out. Parts are grouped into quarter octaves when a
frequency there is first asked for.
"""

import heapq
import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Hashable, Iterable, Iterator
from operator import attrgetter
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from calculations.design.parts import Component, Line, Part, Traits
from calculations.physics.attenuation import segment, temperature_factor

P = TypeVar("P", bound=Part)
BUCKETS_PER_OCTAVE = 4
FEW = 48  # Up to here a plain loop is faster than numpy.
HEAD = 12  # At least this many of the best are found without sorting the rest.
CACHED_ROWS = 1_000_000
# Added to a loss, this rounds it to 2e-10 dB, so that curves that meet at a datasheet point tie there.
GRID = 2.0**20


def bucket_of(frequency_ghz: float) -> int:
    return math.floor(math.log2(frequency_ghz) * BUCKETS_PER_OCTAVE)


def edges_of(bucket: int) -> tuple[float, float]:
    return 0.9999 * 2 ** (bucket / BUCKETS_PER_OCTAVE), 1.0001 * 2 ** ((bucket + 1) / BUCKETS_PER_OCTAVE)


class Bands(Generic[P]):
    def __init__(self, parts: Iterable[P]) -> None:
        self.parts = sorted(parts, key=attrgetter("slug"))
        self.by_slug = {part.slug: part for part in self.parts}
        current = [part for part in self.parts if not part.discontinued]
        self.by_low = sorted(current, key=attrgetter("low_ghz"))
        self.by_high = sorted(current, key=attrgetter("high_ghz"))
        self.lows, self.highs = [part.low_ghz for part in self.by_low], [part.high_ghz for part in self.by_high]

    def neighbours(self, frequency_ghz: float, wanted: Callable[[P], bool] | None = None) -> list[P]:
        """The part that ends nearest below the frequency, and the one that starts nearest above it."""
        below = map(self.by_high.__getitem__, range(bisect_left(self.highs, frequency_ghz) - 1, -1, -1))
        above = map(self.by_low.__getitem__, range(bisect_right(self.lows, frequency_ghz), len(self.lows)))
        return [part for side in (below, above) if (part := next(filter(wanted, side), None))]


class Components(Bands[Component]):
    def __init__(self, parts: Iterable[Component]) -> None:
        super().__init__(parts)
        self.in_rank = sorted(self.parts, key=lambda part: (part.insertion_loss_db, part.stated_match.vswr or math.inf))
        self.buckets: dict[int, tuple[list[Component], list[Component]]] = {}
        self.edges = sorted(
            {edge for part in self.parts for edge in (part.low_ghz, math.nextafter(part.high_ghz, math.inf))}
        )
        self.measured = [part for part in self.parts if part.measured]
        self.shortlists: dict[Hashable, Any] = {}  # For `selection`, by stretch. They go when this index does.

    def stretch(self, frequency_ghz: float) -> int | None:
        """Numbers, from 1, the ranges in which the same parts rank alike. None where a measurement can reorder them."""
        if self.measured and any(part.covers(frequency_ghz) for part in self.measured):
            return None
        return 1 + bisect_right(self.edges, frequency_ghz)

    def ranked(self, frequency_ghz: float) -> Iterator[Component]:
        """By loss, then VSWR, then slug."""
        if (bucket := self.buckets.get(number := bucket_of(frequency_ghz))) is None:
            low, high = edges_of(number)
            near = [part for part in self.in_rank if part.low_ghz <= high and part.high_ghz >= low]
            bucket = self.buckets[number] = [p for p in near if not p.measured], [p for p in near if p.measured]
        stated = (part for part in bucket[0] if part.low_ghz <= frequency_ghz <= part.high_ghz)
        if not bucket[1]:
            return stated

        def rank(part: Component) -> tuple[float, float, str]:
            return part.loss(frequency_ghz), part.match(frequency_ghz).vswr or math.inf, part.slug

        measured = sorted((part for part in bucket[1] if part.covers(frequency_ghz)), key=rank)
        return iter(heapq.merge(stated, measured, key=rank))


class Spans(NamedTuple):
    """The spans that touch one bucket, in order of VSWR and then slug."""

    owners: Any  # Positions in `Lines.parts`.
    columns: Any  # start, stop, cutoff, p, q, r: as six arrays or, when there are few, as a list of rows.


class Lines(Bands[Line]):
    def __init__(self, parts: Iterable[Line]) -> None:
        super().__init__(parts)
        lines = self.parts
        self.table = np.frombuffer(b"".join([line.spans for line in lines])).reshape(-1, 6)
        self.owners = np.repeat(np.arange(len(lines), dtype=np.int32), [len(line.spans) // 48 for line in lines])
        self.cutoffs = np.array([line.curve.cutoff_ghz if line.curve else 0.0 for line in lines])
        self.references = np.array([line.reference_temperature_c for line in lines])
        self.width_ranks = np.unique([line.width_mm for line in lines], return_inverse=True)[1] * GRID
        numbers: dict[Traits, int] = {}
        self.groups = np.array([numbers.setdefault(line.traits, len(numbers)) for line in lines], dtype=np.int32)
        self.traits = list(numbers)
        self.without_data = [line for line in lines if not line.curve]
        self.buckets: dict[tuple[Hashable, int], Spans] = {}
        self.cached_rows = 0

    def ranked(self, frequency_ghz: float, pool: Any, temperature_c: float | None, smallest: bool) -> Iterator[Line]:
        """The lines whose traits `pool.admits`: by width if `smallest`, then loss, then VSWR, then slug."""
        key = pool, bucket_of(frequency_ghz)
        owners, columns = self.buckets.get(key) or self._gather(key)
        few = isinstance(columns, list)
        if few and temperature_c is None and not smallest:
            scores = [
                (segment(frequency_ghz, cutoff, p, q, r) + GRID, position, line)
                for start, stop, cutoff, p, q, r, position, line in columns
                if start <= frequency_ghz < stop
            ]
            scores.sort()
            return (score[2] for score in scores)
        start, stop, *terms = np.array([row[:6] for row in columns]).reshape(-1, 6).T if few else columns
        with np.errstate(invalid="ignore", divide="ignore"):  # Spans that do not hold here may be below cutoff.
            score = segment(frequency_ghz, *terms)
        if temperature_c is not None:
            score *= temperature_factor(temperature_c, self.references[owners])
        score += GRID + self.width_ranks[owners] if smallest else GRID
        score[(start > frequency_ghz) | (stop <= frequency_ghz)] = math.inf
        return (self.parts[owners[position]] for position in _ascending(score))

    def _gather(self, key: tuple[Any, int]) -> Spans:
        low, high = edges_of(key[1])
        rows = np.flatnonzero((self.table[:, 0] <= high) & (self.table[:, 1] >= low))
        admitted = np.array([key[0].admits(traits) for traits in self.traits], dtype=bool)
        rows = rows[admitted[self.groups[self.owners[rows]]]]
        rows = rows[np.argsort(self.table[rows, 5], kind="stable")]
        owners, (start, stop, p, q, r, _) = self.owners[rows], self.table[rows].T
        columns: Any = np.array([start, stop, self.cutoffs[owners], p, q, r])
        if len(rows) <= FEW:
            columns = [(*row, n, self.parts[owners[n]]) for n, row in enumerate(columns.T.tolist())]
        self.cached_rows += len(rows) + 500
        if self.cached_rows > CACHED_ROWS:
            self.buckets, self.cached_rows = {}, len(rows)
        spans = self.buckets[key] = Spans(owners, columns)
        return spans


def _ascending(scores: np.ndarray) -> Iterator[int]:
    """The positions of the finite scores, lowest first, with ties in their own order."""
    done = 0
    if len(scores) > FEW:
        # Any score will do as the bar, and a sample gives a low one for a fraction of the work.
        bar = np.partition(scores[:: 1 + len(scores) // 1000], HEAD)[HEAD]
        head = np.flatnonzero(scores < bar)
        head = head[np.argsort(scores[head], kind="stable")]
        if bar < math.inf:
            head = np.concatenate([head, np.flatnonzero(scores == bar)[:HEAD]])
        yield from head.tolist()
        if bar == math.inf:
            return
        done = len(head)
    yield from np.argsort(scores, kind="stable")[done : np.count_nonzero(scores < math.inf)].tolist()
