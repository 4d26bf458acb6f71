"""A line's measured loss as a curve of few points, without its noise. No Django."""

import numpy as np
from numpy.typing import NDArray

from catalog.touchstone.curves import Array, Span, overlap, refuse
from feedline.i18n.text import Text

SHAPE_FROM_GHZ = 0.01  # Below this a cable's loss need not follow √f.
SHAPE_DB, SHAPE_SHARE, MOST_STRAYS = 0.3, 0.25, 0.2  # How far a point may lie from a line's law, and how many may not.
PEAK_SHARE = 0.05  # Of the loss. A smaller bump is smoothed away.
KNOTS, PEAK_KNOTS = 41, 160
DENSE = 20  # With fewer points than this, noise cannot be told from the curve.


def scatter_of(values: Array) -> float:
    """The standard deviation of the noise on a smooth curve, from the median of its second differences."""
    return float(np.median(abs(np.diff(values, 2)))) / 1.65 if len(values) >= DENSE else 0.0


def _terms(frequencies: Array, cutoff: float) -> Array:
    """A line's loss is a sum of these two: conductors and dielectric for a cable, or the walls of a guide."""
    u = (cutoff / frequencies) ** 2
    first = np.sqrt(frequencies / (1 - u))
    return np.column_stack([first, first * u if cutoff else frequencies])


def _law(terms: Array, loss: Array, trusted: NDArray[np.bool_]) -> Array:
    """The least-squares fit with no negative term, at every frequency."""
    fits = []
    for columns in ([0, 1], [0], [1]):
        factors = np.linalg.lstsq(terms[trusted][:, columns], loss[trusted])[0]
        if factors.min() >= 0:
            fits.append(terms[:, columns] @ factors)
    return min(fits, key=lambda fit: float(((fit - loss)[trusted] ** 2).sum()))


def smoothed(frequencies: Array, loss: Array, cutoff: float) -> tuple[Array, Array]:
    """The line's law plus the local trend of what it leaves. A resonance keeps its depth, and a lone spike goes."""
    terms, scatter = _terms(frequencies, cutoff), scatter_of(loss)
    law = _law(terms, loss, np.full(len(loss), True))
    law = _law(terms, loss, abs(loss - law) <= 5 * np.median(abs(loss - law)))
    rest = loss - law
    strays = (abs(rest) > np.maximum(SHAPE_DB, SHAPE_SHARE * law) + 3 * scatter) & (frequencies >= SHAPE_FROM_GHZ)
    if strays.mean() > MOST_STRAYS:
        message = Text("This is no cable or waveguide: its loss does not follow frequency as a line's does.")
        raise refuse("not_a_line", message)
    if len(loss) < DENSE:
        return frequencies, loss
    apart = abs(rest) > np.maximum(max(SHAPE_DB, 7 * float(np.median(abs(rest)))), PEAK_SHARE * law)
    peaks = apart & (rest > 0) & (np.convolve(apart, [1, 0, 1], "same") > 0)
    roots = np.sqrt(frequencies)
    knots = np.searchsorted(roots, np.linspace(roots[0], roots[-1], KNOTS)).clip(max=len(roots) - 1)
    knots = np.union1d(knots[~apart[knots] | np.isin(knots, [0, len(roots) - 1])], _outline(peaks, rest))
    reach = (roots[-1] - roots[0]) / 8

    def trend(knot: int) -> float:
        near = ~apart & (abs(roots - roots[knot]) <= reach)
        if peaks[knot] or near.sum() < 3:
            return float(rest[knot])
        return float(np.linalg.lstsq(np.vander(roots[near] - roots[knot], 2), rest[near])[0][1])

    return frequencies[knots], law[knots] + [trend(knot) for knot in knots]


def _outline(peaks: NDArray[np.bool_], rest: Array) -> NDArray[np.intp]:
    """The points that draw the resonances: their feet, and the highest of each stretch between."""
    inside = np.flatnonzero(peaks)
    feet = np.flatnonzero(~peaks & (np.convolve(peaks, [1, 0, 1], "same") > 0))[: PEAK_KNOTS // 2]
    stretches = np.array_split(inside, PEAK_KNOTS // 2)
    return np.union1d(feet, np.array([each[rest[each].argmax()] for each in stretches if len(each)], np.intp))


def trimmed(frequencies: Array, loss: Array, span: Span, cutoff: float) -> tuple[Array, Array]:
    """Cut to the span, with its ends interpolated as a line's loss is."""
    low, high = overlap(frequencies, *span)
    kept = np.union1d([low, high], frequencies[(frequencies > low) & (frequencies < high)])
    known, wanted = _terms(frequencies, cutoff), _terms(kept, cutoff)
    sign = -1 if cutoff else 1  # The ratio of the two terms must rise with frequency.
    at, between = (sign * terms[:, 1] / terms[:, 0] for terms in (wanted, known))
    return kept, np.interp(at, between, loss / known[:, 0]) * wanted[:, 0]
