"""What a file says of a filter or a circulator, and where that holds. No Django.

The curves are stored whatever the part's band and judged at each use, so they follow a band that is edited later.
"""

import numpy as np

from catalog.touchstone.curves import (
    UNMEASURED_DB,
    Array,
    Curves,
    Matrices,
    Part,
    Span,
    across,
    bracket,
    check_passive,
    check_ports,
    loss_db,
    over,
    overlap,
    refuse,
    run_around,
)
from feedline.faults import Refusal
from feedline.i18n.text import Text

PASSBAND_DB = 3.0  # A passband ends where the loss is this far above its least.
DOUBTFUL_PASSBAND_DB = 10.0  # Above this, a better passband elsewhere in the file is taken for the real one.
NO_PASSBAND_DB = 20.0
ONE_WAY_DB = 3.0  # The least difference between the two directions of a circulator.
INSERTION, ISOLATION, RETURN = "insertion_loss_db", "isolation_db", "return_loss_db"
# A 3-port's worst paths if it turns the other way.
OTHER_SENSE = {INSERTION: "other_insertion_loss_db", ISOLATION: "other_isolation_db"}


def filter_curves(s: Matrices) -> Curves:
    """A filter passes both ways alike, so S12 stands in where only the reverse sweep was made."""
    loss = loss_db(s)
    insertion = loss[:, 1, 0] if loss[:, 1, 0].min() < UNMEASURED_DB else loss[:, 0, 1]
    return {INSERTION: insertion, RETURN: _worst_return_loss(loss)}


def circulator_curves(s: Matrices) -> Curves:
    """A 3-port is as good as the worst of its three paths, and its isolation is known only if all three are."""
    loss = loss_db(s)
    if loss.shape[1] == 2:
        return {INSERTION: loss[:, 1, 0], ISOLATION: loss[:, 0, 1], RETURN: _worst_return_loss(loss)}
    one, other = loss[:, [1, 2, 0], [0, 1, 2]], loss[:, [0, 1, 2], [1, 2, 0]]

    def isolation(paths: Array) -> Array:
        return paths.max(axis=1) if paths.min(axis=0).max() >= UNMEASURED_DB else paths.min(axis=1)

    return {
        INSERTION: one.max(axis=1),
        ISOLATION: isolation(other),
        OTHER_SENSE[INSERTION]: other.max(axis=1),
        OTHER_SENSE[ISOLATION]: isolation(one),
        RETURN: _worst_return_loss(loss),
    }


def _worst_return_loss(loss: Array) -> Array:
    return loss.diagonal(axis1=1, axis2=2).min(axis=1)


def judge(stored: Curves, part: Part) -> tuple[Span, Curves, tuple[str, ...]]:
    """Where the curves hold for the part, those that were measured there, and the names of the others. Or a refusal."""
    low, high = part["band_low_ghz"] or 0.0, part["band_high_ghz"] or 0.0
    band = overlap(stored["frequency_ghz"], low, high)
    curves = _turned(stored, band) if ISOLATION in stored else stored
    curves = curves | {name: _without_nulls(curves[name]) for name in (ISOLATION, RETURN) if name in curves}
    span = _measured_span(curves, band)
    tunable = ISOLATION not in curves and (part.get("passband_mhz") or 0) < round((high - low) * 1000, 6)
    passband = _passband(curves, span)
    check_passive(curves, passband if tunable else span)
    check_ports(curves, passband if tunable else span)
    _check_passes(curves, span, passband, part.get(INSERTION) or 0.0)
    span = passband if tunable else span
    unmeasured = tuple(name for name in (ISOLATION, RETURN) if name in curves and not _is_measured(curves, name, span))
    usable = {
        n: curves[n] for n in ("frequency_ghz", INSERTION, ISOLATION, RETURN) if n in curves and n not in unmeasured
    }
    if ISOLATION in usable:
        check_one_way(curves, span)
    return span, usable, unmeasured


def check_one_way(curves: Curves, span: Span) -> None:
    """In either sense of rotation."""
    turned = _turned(curves, span)
    if (over(turned, ISOLATION, span) - over(turned, INSERTION, span)).max() < ONE_WAY_DB:
        message = Text("This is no circulator or isolator: in the part's band it passes both ways alike.")
        raise refuse("reciprocal", message)


def _turned(curves: Curves, band: Span) -> Curves:
    """The curves for the sense of rotation that passes better within the band."""
    names = OTHER_SENSE if OTHER_SENSE[INSERTION] in curves else {INSERTION: ISOLATION, ISOLATION: INSERTION}
    if over(curves, names[INSERTION], band).min() >= over(curves, INSERTION, band).min():
        return curves
    return curves | {new: curves[old] for pair in names.items() for new, old in (pair, pair[::-1])}


def _without_nulls(loss: Array) -> Array:
    """A lone placeholder between measured points may be a simulator's perfect null. Its worse neighbour stands in."""
    before, after = np.append(np.inf, loss[:-1]), np.append(loss[1:], np.inf)
    lone = (loss >= UNMEASURED_DB) & (np.maximum(before, after) < UNMEASURED_DB)
    return np.where(lone, np.minimum(before, after), loss)


def _is_measured(curves: Curves, name: str, span: Span) -> bool:
    """False if a placeholder is among the points that the span's values are interpolated from."""
    return bool(0 < curves[name][bracket(curves["frequency_ghz"], span)].max() < UNMEASURED_DB)


def _measured_span(curves: Curves, band: Span) -> Span:
    """The part of the band around the least loss in which the transmission was measured."""
    frequencies, loss = curves["frequency_ghz"], curves[INSERTION]
    if loss.min() >= UNMEASURED_DB or not loss.any():
        check_passive(curves, band)
        raise refuse("not_measured", Text("The file does not measure the transmission: it is written as 0 or −200 dB."))
    in_band = over(curves, INSERTION, band)
    best = across(frequencies, band)[in_band.argmin()]
    around = bracket(frequencies, (best, best))
    if loss[around].max() >= UNMEASURED_DB:
        raise _no_passband(float(in_band.min()))
    measured = frequencies[run_around(loss < UNMEASURED_DB, around.start)]
    return max(band[0], float(measured[0])), min(band[1], float(measured[-1]))


def _passband(curves: Curves, span: Span) -> Span:
    """The unbroken range around the least loss in `span` where the loss stays within 3 dB of it."""
    frequencies, losses = across(curves["frequency_ghz"], span), over(curves, INSERTION, span)
    level = losses.min() + PASSBAND_DB
    run = run_around(losses <= level, int(losses.argmin()))

    def edge(inside: int, outside: int) -> float:
        pair = [inside, outside] if 0 <= outside < len(losses) else [inside]
        return float(np.interp(level, losses[pair], frequencies[pair]))

    return edge(run.start, run.start - 1), edge(run.stop - 1, run.stop)


def _check_passes(curves: Curves, span: Span, passband: Span, stated_db: float) -> None:
    """Refuses a stopband, and the skirt of a passband that lies beyond the band's edge."""
    frequencies, loss = curves["frequency_ghz"], curves[INSERTION]
    least = float(over(curves, INSERTION, span).min())
    better = least - PASSBAND_DB
    neighbours = run_around(loss <= least + PASSBAND_DB, int(np.searchsorted(frequencies, passband[0])))
    beside = loss[neighbours].min() < better
    is_skirt = beside and passband != span and (passband[0] == span[0] or passband[1] == span[1])
    is_leak = least > max(DOUBTFUL_PASSBAND_DB, stated_db + PASSBAND_DB) and loss.min() < better
    if least > NO_PASSBAND_DB or is_skirt or is_leak:
        raise _no_passband(least)


def _no_passband(least_db: float) -> Refusal:
    message = Text(
        "The measured passband is outside the part's band, where the least loss is {least:.1f} dB.", least=least_db
    )
    return refuse("outside_band", message)
