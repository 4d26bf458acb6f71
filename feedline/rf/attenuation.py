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
Points = Sequence[tuple[float, float]]  # Each is a frequency in GHz and a loss in dB/100 m.
_StraightLines = Sequence[tuple[float, float]]  # Each is an intercept and a slope.
_LOW_END, _HIGH_END = 0, -1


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


def loss_terms(frequencies_ghz: np.ndarray, cutoff_ghz: float) -> np.ndarray:
    """The two functions of frequency whose weighted sum is a line's loss, as the columns of a matrix to fit with.

    A cable, whose cutoff is 0, has √f for its conductors and f for its dielectric. A guide's walls have the terms of p
    and of r in the form above. Valid above cutoff.

    >>> loss_terms(np.array([4.0, 9.0]), 0).tolist()
    [[2.0, 4.0], [3.0, 9.0]]
    """
    p_term = segment(frequencies_ghz, cutoff_ghz, 1, 0, 0)
    if not cutoff_ghz:
        return np.column_stack([p_term, frequencies_ghz])
    r_term = segment(frequencies_ghz, cutoff_ghz, 0, 0, 1)
    return np.column_stack([p_term, r_term])


def scale_by_skin_effect(loss: float, from_ghz: float, to_ghz: float) -> float:
    """`α·√(f2/f1)`: a cable's loss at another frequency, in the same unit. Valid while conductor loss dominates.

    >>> scale_by_skin_effect(3, 1, 4)
    6.0
    """
    return loss * math.sqrt(to_ghz / from_ghz)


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
        terms = self.terms
        first = 3 * index
        return segment(frequency_ghz, self.cutoff_ghz, terms[first], terms[first + 1], terms[first + 2])

    def over(self, frequencies_ghz: np.ndarray) -> np.ndarray:
        """The loss at each of many frequencies."""
        indices = np.searchsorted(self.frequencies, frequencies_ghz, "right")
        terms = np.reshape(self.terms, (-1, 3))[indices]
        return segment(frequencies_ghz, self.cutoff_ghz, *terms.T)


def formula_curve(cutoff_ghz: float, p: float, q: float, r: float) -> Curve:
    """One segment for every frequency, with no points."""
    return Curve(cutoff_ghz, (), (), (p, q, r))


def coax_curve(points: Points) -> Curve:
    """Through a cable's points, which are in order of frequency.

    Beyond the points, the nearest segment is extended if neither of its terms is negative. Otherwise the loss there
    goes with √f.

    >>> coax_curve([(1, 3), (9, 15)]).at(4)
    8.0
    """
    scaled = _straighten_coax(points)
    lines = _lines_between(scaled)
    below = _coax_end(scaled, lines, _LOW_END)
    above = _coax_end(scaled, lines, _HIGH_END)
    terms: list[float] = []
    for p, q in (below, *lines, above):
        terms += (p, q, 0.0)
    return _curve(0.0, points, terms)


def extrapolate_coax(before: tuple[float, float], last: tuple[float, float], frequency_ghz: float) -> float | None:
    """`p·√f + q·f` in dB/100 m, through two (GHz, dB/100 m) points in order of frequency.

    None if the points share a frequency, or if p or q would be negative. `coax_curve` does not extend such a segment.

    >>> extrapolate_coax((1, 3), (4, 8), 9), extrapolate_coax((1, 3), (4, 5), 9)
    (15.0, None)
    """
    scaled = _straighten_coax([before, last])
    (x0, _), (x1, y1) = scaled
    ((p, q),) = _lines_between(scaled)
    if x0 == x1 or not 0 <= q <= y1 / x1:  # Above y1/x1, p is negative.
        return None
    return segment(frequency_ghz, 0.0, p, q, 0.0)


def waveguide_curve(points: Points, cutoff_ghz: float, band: tuple[float, float]) -> Curve:
    """Through a guide's points, which lie above cutoff.

    Beyond the points, the nearest segment is extended if it stays positive as far as the band's edge. Otherwise the
    loss there goes with √(f/(1−u)).

    >>> round(waveguide_curve([(4.4, 5.1), (5.3, 3.96), (6.2, 3.6)], 3.56, (4.4, 6.2)).at(4.85), 3)
    4.348
    """
    scaled = [((cutoff_ghz / f) ** 2, loss / segment(f, cutoff_ghz, 1, 0, 0)) for f, loss in points]
    lines = _lines_between(scaled)
    below = _waveguide_end(scaled, lines, _LOW_END, cutoff_ghz, band)
    above = _waveguide_end(scaled, lines, _HIGH_END, cutoff_ghz, band)
    terms: list[float] = []
    for p, r in (below, *lines, above):
        terms += (p, 0.0, r)
    return _curve(cutoff_ghz, points, terms)


def spliced(stated: Curve, measured: Curve) -> Curve:
    """`measured` from its first point to its last, and `stated` elsewhere. Both have the same cutoff.

    >>> curve = spliced(coax_curve([(1, 3), (9, 15)]), coax_curve([(2, 10), (3, 12)]))
    >>> curve.at(1), curve.at(3), curve.at(4)
    (3.0, 12.0, 8.0)
    """
    # An extra point just after the last measured one brings the curve back to the stated loss.
    after = math.nextafter(measured.frequencies[-1], math.inf)
    start = bisect_left(stated.frequencies, measured.frequencies[0])
    stop = bisect_right(stated.frequencies, after)
    return Curve(
        stated.cutoff_ghz,
        array("d", [*stated.frequencies[:start], *measured.frequencies, after, *stated.frequencies[stop:]]),
        array("d", [*stated.losses[:start], *measured.losses, stated.at(after), *stated.losses[stop:]]),
        array("d", [*stated.terms[: 3 * start + 3], *measured.terms[3:], *stated.terms[3 * stop :]]),
    )


def _straighten_coax(points: Points) -> Points:
    """Each point as (√f, α/√f), in which a segment is a straight line."""
    return [(math.sqrt(f), loss / math.sqrt(f)) for f, loss in points]


def _lines_between(scaled: Points) -> _StraightLines:
    """The straight line through each two neighbours."""
    lines = []
    for (x0, y0), (x1, y1) in pairwise(scaled):
        slope = (y1 - y0) / (x1 - x0) if x1 != x0 else 0.0
        lines.append((y0 - slope * x0, slope))
    return lines


def _coax_end(scaled: Points, lines: _StraightLines, end: int) -> tuple[float, float]:
    """p and q beyond one end of the points."""
    if lines:
        p, q = lines[end]
        if p >= 0 and q >= 0:
            return p, q
    _, scaled_loss = scaled[end]
    return scaled_loss, 0.0


def _waveguide_end(
    scaled: Points, lines: _StraightLines, end: int, cutoff_ghz: float, band: tuple[float, float]
) -> tuple[float, float]:
    """p and r beyond one end of the points."""
    if lines:
        p, r = lines[end]
        if segment(band[end], cutoff_ghz, p, 0, r) > 0:
            return p, r
    _, scaled_loss = scaled[end]
    return scaled_loss, 0.0


def _curve(cutoff_ghz: float, points: Points, terms: list[float]) -> Curve:
    frequencies, losses = zip(*points, strict=True)
    return Curve(cutoff_ghz, array("d", frequencies), array("d", losses), array("d", terms))
