"""Attenuation against frequency, for any feeder.

Every curve is made of segments of one form, in dB/100 m, with `u = (fc/f)²`:

    α = √(f/(1−u)) · (p + q·√f + r·u)

Coax has fc = 0 and r = 0, so α/√f is linear in √f. Waveguide has q = 0, so α/√(f/(1−u)) is linear in u. Equation 4.3
and the wall loss of rigid guide are single segments.
"""

import math
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from feedline.rf.arrays import FloatOrArray

COPPER_PER_KELVIN = 0.00393
Points = Sequence[tuple[float, float]]


def segment(
    frequency_ghz: FloatOrArray,
    cutoff_ghz: FloatOrArray | float,
    p: FloatOrArray | float,
    q: FloatOrArray | float,
    r: FloatOrArray | float,
) -> FloatOrArray:
    """The form above, for numbers or arrays. Valid above cutoff."""
    u = (cutoff_ghz / frequency_ghz) ** 2
    return (frequency_ghz / (1 - u)) ** 0.5 * (p + q * frequency_ghz**0.5 + r * u)


def temperature_factor(temperature_c: float, reference_c: FloatOrArray) -> FloatOrArray:
    """`√(1 + 0.00393·(T − Tref))`: conductor loss goes with the root of copper's resistivity.

    >>> round(temperature_factor(70, 20), 4)
    1.0938
    """
    return (1 + COPPER_PER_KELVIN * (temperature_c - reference_c)) ** 0.5


def accessory_loss_db(frequency_ghz: FloatOrArray, fixed_db: float, db_per_sqrt_ghz: float) -> FloatOrArray:
    """`a + b·√f`, the form in which makers state the loss of a connector or another small piece.

    >>> accessory_loss_db(4, 0.0, 0.05)
    0.1
    """
    return fixed_db + db_per_sqrt_ghz * frequency_ghz**0.5


class Curve(NamedTuple):
    """Segment i runs from point i−1 to point i. The first and the last lie outside the points."""

    cutoff_ghz: float
    frequencies: Sequence[float]
    losses: Sequence[float]
    terms: Sequence[float]  # p, q and r of each segment in turn.

    def at(self, frequency_ghz: float) -> float:
        index = bisect_right(self.frequencies, frequency_ghz)
        if index and self.frequencies[index - 1] == frequency_ghz:
            return self.losses[index - 1]
        terms, first = self.terms, 3 * index
        return segment(frequency_ghz, self.cutoff_ghz, terms[first], terms[first + 1], terms[first + 2])

    def over(self, frequencies_ghz: np.ndarray) -> np.ndarray:
        terms = np.reshape(self.terms, (-1, 3))[np.searchsorted(self.frequencies, frequencies_ghz, "right")]
        return segment(frequencies_ghz, self.cutoff_ghz, *terms.T)


def formula_curve(cutoff_ghz: float, p: float, q: float, r: float) -> Curve:
    return Curve(cutoff_ghz, (), (), (p, q, r))


def coax_curve(points: Points) -> Curve:
    """Through a cable's points, which are in order of frequency.

    An end segment goes on only if it is physical, with no negative term. Otherwise the loss goes with √f.

    >>> coax_curve([(1, 3), (9, 15)]).at(4)
    8.0
    """
    scaled = [(math.sqrt(f), loss / math.sqrt(f)) for f, loss in points]
    lines = _lines(scaled)
    ends = [lines[end] if lines and min(lines[end]) >= 0 else (scaled[end][1], 0.0) for end in (0, -1)]
    return _curve(0.0, points, [term for p, q in (ends[0], *lines, ends[1]) for term in (p, q, 0.0)])


def waveguide_curve(points: Points, cutoff_ghz: float, band: tuple[float, float]) -> Curve:
    """Through a guide's points, which lie above cutoff. An end segment goes on if it stays positive to the band's edge.

    >>> round(waveguide_curve([(4.4, 5.1), (5.3, 3.96), (6.2, 3.6)], 3.56, (4.4, 6.2)).at(4.85), 3)
    4.348
    """
    scaled = [((cutoff_ghz / f) ** 2, loss / segment(f, cutoff_ghz, 1, 0, 0)) for f, loss in points]
    lines = _lines(scaled)
    ends = [
        lines[end]
        if lines and segment(band[end], cutoff_ghz, lines[end][0], 0, lines[end][1]) > 0
        else (scaled[end][1], 0.0)
        for end in (0, -1)
    ]
    return _curve(cutoff_ghz, points, [term for p, r in (ends[0], *lines, ends[1]) for term in (p, 0.0, r)])


def spliced(stated: Curve, measured: Curve) -> Curve:
    """`measured` from its first point to its last, and `stated` elsewhere. Both have the same cutoff.

    >>> curve = spliced(coax_curve([(1, 3), (9, 15)]), coax_curve([(2, 10), (3, 12)]))
    >>> curve.at(1), curve.at(3), curve.at(4)
    (3.0, 12.0, 8.0)
    """
    after = math.nextafter(measured.frequencies[-1], math.inf)
    start, stop = bisect_left(stated.frequencies, measured.frequencies[0]), bisect_right(stated.frequencies, after)
    return Curve(
        stated.cutoff_ghz,
        array("d", [*stated.frequencies[:start], *measured.frequencies, after, *stated.frequencies[stop:]]),
        array("d", [*stated.losses[:start], *measured.losses, stated.at(after), *stated.losses[stop:]]),
        array("d", [*stated.terms[: 3 * start + 3], *measured.terms[3:], *stated.terms[3 * stop :]]),
    )


def _lines(scaled: Points) -> list[tuple[float, float]]:
    """The intercept and slope between each two neighbours."""
    slopes = [(y1 - y0) / (x1 - x0) if x1 != x0 else 0.0 for (x0, y0), (x1, y1) in pairwise(scaled)]
    return [(y - slope * x, slope) for (x, y), slope in zip(scaled, slopes, strict=False)]


def _curve(cutoff_ghz: float, points: Points, terms: list[float]) -> Curve:
    frequencies, losses = zip(*points, strict=True)
    return Curve(cutoff_ghz, array("d", frequencies), array("d", losses), array("d", terms))
