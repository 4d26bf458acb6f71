"""The curves of a filter or a circulator, and the range in which they hold. No Django.

The curves are stored whatever the part's band and judged at each use, so they follow a band that is edited later.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from catalog.touchstone.curves import (
    UNMEASURED_DB,
    Curves,
    GhzRange,
    bracket,
    check_passive,
    check_ports,
    file_refusal,
    frequencies_in,
    full_range,
    no_transmission_refusal,
    overlap,
    run_around,
    values_in,
)
from feedline.faults import Refusal
from feedline.i18n.text import Text
from feedline.rf.scattering import Array, Matrices, loss_db, worst_return_loss_db

ComponentDocument = Mapping[str, float | None]  # Only its numbers are read.

PASSBAND_DB = 3.0  # A passband ends where the loss is this far above its least.
DOUBTFUL_PASSBAND_DB = 10.0  # Above this, a better passband elsewhere in the file is taken for the real one.
NO_PASSBAND_DB = 20.0
ONE_WAY_DB = 3.0  # The least difference between the two directions of a circulator.
INSERTION, ISOLATION, RETURN = "insertion_loss_db", "isolation_db", "return_loss_db"
OPTIONAL_CURVES = (ISOLATION, RETURN)  # A file may leave these unmeasured.
# The names of a 3-port's curves for the other sense of rotation, 1 → 3 → 2.
OTHER_SENSE = {INSERTION: "other_insertion_loss_db", ISOLATION: "other_isolation_db"}


class JudgedCurves(NamedTuple):
    span: GhzRange  # Where the curves hold for the part.
    curves: Curves  # Those that were measured there.
    unmeasured: tuple[str, ...]  # The names of the others.


def filter_curves(s: Matrices) -> Curves:
    """A filter passes both ways alike, so S12 is used where only the reverse sweep was made."""
    loss = loss_db(s)
    forward, reverse = loss[:, 1, 0], loss[:, 0, 1]
    insertion = forward if forward.min() < UNMEASURED_DB else reverse
    return {INSERTION: insertion, RETURN: worst_return_loss_db(loss)}


def circulator_curves(s: Matrices) -> Curves:
    """A 2-port is an isolator. A 3-port is as good as the worst of its three paths, in each sense of rotation."""
    loss = loss_db(s)
    if loss.shape[1] == 2:
        return {INSERTION: loss[:, 1, 0], ISOLATION: loss[:, 0, 1], RETURN: worst_return_loss_db(loss)}
    forward = loss[:, [1, 2, 0], [0, 1, 2]]  # S21, S32 and S13.
    reverse = loss[:, [0, 1, 2], [1, 2, 0]]  # S12, S23 and S31.
    return {
        INSERTION: forward.max(axis=1),
        ISOLATION: _worst_isolation(reverse),
        OTHER_SENSE[INSERTION]: reverse.max(axis=1),
        OTHER_SENSE[ISOLATION]: _worst_isolation(forward),
        RETURN: worst_return_loss_db(loss),
    }


def _worst_isolation(paths: Array) -> Array:
    """It is known only if all three paths were measured. Otherwise the result is the missing path's placeholder."""
    is_unmeasured = paths.min(axis=0) >= UNMEASURED_DB
    if is_unmeasured.any():
        return paths.max(axis=1)
    return paths.min(axis=1)


def judge(stored: Curves, part: ComponentDocument) -> JudgedCurves:
    """Which curves hold for the part, and where. Refuses if they hold nowhere in its band."""
    band = GhzRange(part["band_low_ghz"] or 0.0, part["band_high_ghz"] or 0.0)
    covered = overlap(stored["frequency_ghz"], band)
    is_circulator = ISOLATION in stored
    curves = _orient(stored, covered) if is_circulator else stored
    curves = curves | {name: _fill_nulls(curves[name]) for name in OPTIONAL_CURVES if name in curves}

    measured = _measured_span(curves, covered)
    passband = _passband(curves, measured)
    span = measured
    if not is_circulator and _is_tunable(part, band):
        span = passband  # The file shows the filter at one tuning only.
    check_passive(curves, span)
    check_ports(curves, span)
    _check_passband(curves, measured, passband, part.get(INSERTION) or 0.0)

    judged = _keep_measured(curves, span)
    if ISOLATION in judged.curves:
        check_one_way(curves, span)
    return judged


def _keep_measured(curves: Curves, span: GhzRange) -> JudgedCurves:
    usable = {"frequency_ghz": curves["frequency_ghz"], INSERTION: curves[INSERTION]}
    unmeasured = []
    for name in OPTIONAL_CURVES:
        if name not in curves:
            continue
        if _is_measured(curves, name, span):
            usable[name] = curves[name]
        else:
            unmeasured.append(name)
    return JudgedCurves(span, usable, tuple(unmeasured))


def _is_tunable(part: ComponentDocument, band: GhzRange) -> bool:
    """A filter is taken to be tunable unless it states a passband as wide as its band."""
    band_mhz = round((band.high - band.low) * 1000, 6)
    return (part.get("passband_mhz") or 0) < band_mhz


def check_one_way(curves: Curves, span: GhzRange) -> None:
    """Refuses a part that passes both ways alike. Either sense of rotation is accepted."""
    oriented = _orient(curves, span)
    difference_db = values_in(oriented, ISOLATION, span) - values_in(oriented, INSERTION, span)
    if difference_db.max() < ONE_WAY_DB:
        message = Text("This is no circulator or isolator: in the part's band it passes both ways alike.")
        raise file_refusal("reciprocal", message)


def _orient(curves: Curves, band: GhzRange) -> Curves:
    """The curves for the sense of rotation that passes better within the band."""
    is_three_port = OTHER_SENSE[INSERTION] in curves
    opposites = OTHER_SENSE if is_three_port else {INSERTION: ISOLATION}
    if values_in(curves, opposites[INSERTION], band).min() >= values_in(curves, INSERTION, band).min():
        return curves
    swapped = dict(curves)
    for name, opposite in opposites.items():
        swapped[name], swapped[opposite] = curves[opposite], curves[name]
    return swapped


def _fill_nulls(loss: Array) -> Array:
    """A lone placeholder between measured points may be a simulator's perfect null. It takes its worse neighbour."""
    before = np.append(np.inf, loss[:-1])
    after = np.append(loss[1:], np.inf)
    is_lone = (loss >= UNMEASURED_DB) & (np.maximum(before, after) < UNMEASURED_DB)
    return np.where(is_lone, np.minimum(before, after), loss)


def _is_measured(curves: Curves, name: str, span: GhzRange) -> bool:
    """False if a placeholder is among the points that the span's values are interpolated from, or all are 0 dB."""
    values = curves[name][bracket(curves["frequency_ghz"], span)]
    return bool(0 < values.max() < UNMEASURED_DB)


def _measured_span(curves: Curves, band: GhzRange) -> GhzRange:
    """The part of the band around the least loss in which the transmission was measured."""
    frequencies, loss = curves["frequency_ghz"], curves[INSERTION]
    if loss.min() >= UNMEASURED_DB or not loss.any():
        check_passive(curves, band)  # An amplifier's loss is also stored as 0 dB.
        raise no_transmission_refusal()
    in_band = values_in(curves, INSERTION, band)
    best_ghz = frequencies_in(frequencies, band)[in_band.argmin()]
    around_best = bracket(frequencies, GhzRange(best_ghz, best_ghz))
    if loss[around_best].max() >= UNMEASURED_DB:
        raise _no_passband(float(in_band.min()))
    measured = full_range(frequencies[run_around(loss < UNMEASURED_DB, around_best.start)])
    return GhzRange(max(band.low, measured.low), min(band.high, measured.high))


def _passband(curves: Curves, span: GhzRange) -> GhzRange:
    """The unbroken range around the least loss in `span` where the loss stays within 3 dB of it."""
    frequencies = frequencies_in(curves["frequency_ghz"], span)
    losses = values_in(curves, INSERTION, span)
    edge_db = losses.min() + PASSBAND_DB
    run = run_around(losses <= edge_db, int(losses.argmin()))

    def edge_ghz(inside: int, outside: int) -> float:
        if not 0 <= outside < len(losses):
            return float(frequencies[inside])
        return float(np.interp(edge_db, losses[[inside, outside]], frequencies[[inside, outside]]))

    return GhzRange(edge_ghz(run.start, run.start - 1), edge_ghz(run.stop - 1, run.stop))


def _check_passband(curves: Curves, span: GhzRange, passband: GhzRange, stated_db: float) -> None:
    """Refuses if what looks like a passband is a stopband, a leak in one, or the skirt of a passband beside `span`."""
    least_db = float(values_in(curves, INSERTION, span).min())
    is_doubtful = least_db > max(DOUBTFUL_PASSBAND_DB, stated_db + PASSBAND_DB)
    is_better_elsewhere = curves[INSERTION].min() < least_db - PASSBAND_DB
    is_leak = is_doubtful and is_better_elsewhere
    if least_db > NO_PASSBAND_DB or is_leak or _is_skirt(curves, span, passband, least_db):
        raise _no_passband(least_db)


def _is_skirt(curves: Curves, span: GhzRange, passband: GhzRange, least_db: float) -> bool:
    """True if the passband reaches just one end of the span, and beyond it the loss falls by over 3 dB more."""
    reaches_low_end = passband.low == span.low
    reaches_high_end = passband.high == span.high
    if reaches_low_end == reaches_high_end:
        return False
    loss = curves[INSERTION]
    first_inside = int(np.searchsorted(curves["frequency_ghz"], passband.low))
    adjoining = run_around(loss <= least_db + PASSBAND_DB, first_inside)
    return bool(loss[adjoining].min() < least_db - PASSBAND_DB)


def _no_passband(least_db: float) -> Refusal:
    message = Text(
        "The measured passband is outside the part's band, where the least loss is {least:.1f} dB.", least=least_db
    )
    return file_refusal("outside_band", message)
