"""A line's measured loss as a curve of few points, without its noise. No Django.

The loss is split into a fit of the form that every line's loss has, and a residual. The residual is smoothed, except
at resonances, and added back at a few of the frequencies, the knots.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from catalog.touchstone.curves import GhzRange, file_refusal, overlap
from feedline.i18n.text import Text
from feedline.rf.attenuation import loss_terms
from feedline.rf.scattering import Array

Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]

SHAPE_FROM_GHZ = 0.01  # Below this a cable's loss need not follow √f.
SHAPE_DB = 0.3  # A point may always lie this far from the fit,
SHAPE_SHARE = 0.25  # or by this share of the fitted loss.
MOST_STRAYS = 0.2  # The share of the points that may lie further.
PEAK_SHARE = 0.05  # Of the loss. A smaller bump is smoothed away.
EVEN_KNOTS = 41
PEAK_KNOTS = 160  # The most that resonances may add.
DENSE_POINTS = 20  # With fewer points than this, noise cannot be told from the curve.


class LossTrace(NamedTuple):
    """The loss of the whole piece that was measured."""

    frequency_ghz: Array
    loss_db: Array


def scatter_db(loss_db: Array) -> float:
    """The standard deviation of the noise on a smooth curve. 0 if there are too few points to tell."""
    if len(loss_db) < DENSE_POINTS:
        return 0.0
    # The median size of the second differences of Gaussian noise is 0.6745·√6 = 1.65 standard deviations.
    return float(np.median(abs(np.diff(loss_db, 2)))) / 1.65


def smooth_trace(trace: LossTrace, cutoff_ghz: float) -> LossTrace:
    """The fit plus the local trend of the residual. A resonance keeps its depth, and a lone spike is removed."""
    fit = _fit_without_outliers(trace, cutoff_ghz)
    _check_shape(trace, fit)
    if len(trace.loss_db) < DENSE_POINTS:
        return trace

    residual = trace.loss_db - fit
    noise_db = max(SHAPE_DB, 7 * float(np.median(abs(residual))))
    is_outlier = abs(residual) > np.maximum(noise_db, PEAK_SHARE * fit)
    is_peak = is_outlier & (residual > 0) & _has_neighbour(is_outlier)
    roots = np.sqrt(trace.frequency_ghz)
    knots = np.union1d(_even_knots(roots, is_outlier), _peak_knots(is_peak, residual))

    trend = []
    for knot in knots:
        if is_peak[knot]:
            trend.append(float(residual[knot]))
        else:
            trend.append(_local_trend(roots, residual, is_outlier, knot))
    return LossTrace(trace.frequency_ghz[knots], fit[knots] + trend)


def _fit_without_outliers(trace: LossTrace, cutoff_ghz: float) -> Array:
    """Fits all points, and then again only those that lay near the first fit."""
    terms = loss_terms(trace.frequency_ghz, cutoff_ghz)
    first_fit = _fit_terms(terms, trace.loss_db, np.full(len(trace.loss_db), True))
    error = abs(trace.loss_db - first_fit)
    return _fit_terms(terms, trace.loss_db, error <= 5 * np.median(error))


def _fit_terms(terms: Array, loss_db: Array, is_trusted: Mask) -> Array:
    """The least-squares fit to the trusted points that has no negative term, evaluated at every frequency."""
    fits = []
    for columns in ([0, 1], [0], [1]):
        factors, *_ = np.linalg.lstsq(terms[is_trusted][:, columns], loss_db[is_trusted])
        if factors.min() >= 0:
            fits.append(terms[:, columns] @ factors)
    return min(fits, key=lambda fit: float(((fit - loss_db)[is_trusted] ** 2).sum()))


def _check_shape(trace: LossTrace, fit: Array) -> None:
    allowed_db = np.maximum(SHAPE_DB, SHAPE_SHARE * fit) + 3 * scatter_db(trace.loss_db)
    is_stray = (abs(trace.loss_db - fit) > allowed_db) & (trace.frequency_ghz >= SHAPE_FROM_GHZ)
    if is_stray.mean() > MOST_STRAYS:
        message = Text("This is no cable or waveguide: its loss does not follow frequency as a line's does.")
        raise file_refusal("not_a_line", message)


def _has_neighbour(mask: Mask) -> Mask:
    """True where the point before or the point after is in `mask`."""
    return np.convolve(mask, [1, 0, 1], "same") > 0


def _even_knots(roots: Array, is_outlier: Mask) -> Indices:
    """Points evenly spaced in √f. An outlier is left out, unless it is an end of the sweep."""
    last = len(roots) - 1
    knots = np.searchsorted(roots, np.linspace(roots[0], roots[-1], EVEN_KNOTS)).clip(max=last)
    return knots[~is_outlier[knots] | np.isin(knots, [0, last])]


def _peak_knots(is_peak: Mask, residual: Array) -> Indices:
    """The points that draw the resonances: their feet, and the highest of each stretch between."""
    feet = np.flatnonzero(~is_peak & _has_neighbour(is_peak))[: PEAK_KNOTS // 2]
    stretches = np.array_split(np.flatnonzero(is_peak), PEAK_KNOTS // 2)
    tops = [stretch[residual[stretch].argmax()] for stretch in stretches if len(stretch)]
    return np.union1d(feet, np.array(tops, np.intp))


def _local_trend(roots: Array, residual: Array, is_outlier: Mask, knot: int) -> float:
    """The residual at a knot, from a straight line through the points within an eighth of the sweep, in √f."""
    reach = (roots[-1] - roots[0]) / 8
    is_near = ~is_outlier & (abs(roots - roots[knot]) <= reach)
    if is_near.sum() < 3:
        return float(residual[knot])
    offsets = roots[is_near] - roots[knot]
    (_slope, intercept), *_ = np.linalg.lstsq(np.vander(offsets, 2), residual[is_near])
    return float(intercept)


def trim_trace(trace: LossTrace, span: GhzRange, cutoff_ghz: float) -> LossTrace:
    """Cuts the trace to the span. Its new ends are interpolated as `feedline.rf.attenuation` does between points."""
    frequencies = trace.frequency_ghz
    low, high = overlap(frequencies, span)
    kept = np.union1d([low, high], frequencies[(frequencies > low) & (frequencies < high)])
    known_first, known_second = loss_terms(frequencies, cutoff_ghz).T
    kept_first, kept_second = loss_terms(kept, cutoff_ghz).T
    # The loss over the first term is linear in the ratio of the two terms. np.interp needs that ratio to rise with
    # frequency, and a guide's falls.
    sign = -1 if cutoff_ghz else 1
    known_ratio = sign * known_second / known_first
    kept_ratio = sign * kept_second / kept_first
    return LossTrace(kept, np.interp(kept_ratio, known_ratio, trace.loss_db / known_first) * kept_first)
