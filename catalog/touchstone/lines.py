"""A cable's or a waveguide's attenuation, from a 2-port measurement of a known length. No Django.

The loss at each frequency is stored whatever the line's band, and is judged and smoothed at each use.
"""

import numpy as np

from catalog.touchstone.curves import (
    GAIN_TOLERANCE_DB,
    UNMEASURED_DB,
    Array,
    Curves,
    Matrices,
    Span,
    bracket,
    check_passive,
    check_ports,
    loss_db,
    overlap,
    refuse,
)
from catalog.touchstone.smoothing import DENSE, scatter_of, smoothed, trimmed
from catalog.validation import plausibility
from catalog.validation.plausibility import Line
from feedline.faults import Refusal
from feedline.i18n.text import Text
from feedline.rf.constants import SPEED_OF_LIGHT

LENGTH_M = (0.01, 10_000)
LEAST_LOSS_DB = 0.2  # Less cannot be told from the connectors and the calibration.
NOISE_FLOOR_DB = 80.0
MOST_SCATTER_DB = 1.0
WORST_RETURN_LOSS_DB = 5.0  # A 93 Ω cable on a 50 Ω analyser stays above this.
ONE_WAY_DB = 1.0
VELOCITY_FACTORS = (0.5, 1.1)  # Wider than any line's, for the error in its length.
ADAPTERS_NS = 3.0
NEAR = 1.5  # As a ratio of frequencies.


def line_curves(s: Matrices) -> Curves:
    """The loss with mismatch taken out, and what shows whether this is a line at all."""
    loss = loss_db(s)
    if loss[:, 1, 0].min() >= UNMEASURED_DB:
        s, loss = s[:, ::-1, ::-1], loss[:, ::-1, ::-1]  # Only the reverse sweep was made.
    measured = loss.min(axis=0) < UNMEASURED_DB
    curves = {
        "loss_db": np.where(loss[:, 1, 0] < UNMEASURED_DB, _dissipated_db(s, bool(measured.all())), loss[:, 1, 0]),
        "return_loss_db": loss.diagonal(axis1=1, axis2=2).min(axis=1),
        "phase_deg": np.angle(s[:, 1, 0], deg=True),
    }
    return curves | ({"asymmetry_db": loss[:, 0, 1] - loss[:, 1, 0]} if measured[0, 1] else {})


def _dissipated_db(s: Matrices, complete: bool) -> Array:
    """The loss between conjugate matches, `10·log10(K + √(K²−1))`, which no lossless reflection changes.

    It needs all four parameters with their phases. Otherwise only the input's reflection is taken out.
    """
    (s11, s12), (s21, s22) = np.moveaxis(s, 0, -1)
    with np.errstate(all="ignore"):
        loss = 10 * np.log10((1 - abs(s11) ** 2) / abs(s21) ** 2)
        if complete and all(np.ptp(np.angle(each)) > 1e-3 for each in (s11, s21, s22)):
            k = (1 - abs(s11) ** 2 - abs(s22) ** 2 + abs(s11 * s22 - s12 * s21) ** 2) / (2 * abs(s12 * s21))
            loss = 10 / np.log(10) * np.arccosh(np.maximum(k, 1))
    return np.clip(np.nan_to_num(loss), 0, 200)


def judge(stored: Curves, line: Line, length_m: float) -> tuple[Span, Curves]:
    """Where the measurement holds for the line, and its smoothed attenuation there. Or a refusal."""
    cutoff = line.get("cutoff_ghz") or 0.0
    low, high = line.get("band_low_ghz") or 0.0, line.get("band_high_ghz") or _highest_ghz(line)
    span = overlap(stored["frequency_ghz"], low, high)
    curves = _around(stored, span, cutoff)
    _check_line(curves, span)
    _check_delay(curves, cutoff, length_m)
    frequencies, raw = _above_noise(curves)
    frequencies, loss = trimmed(*smoothed(frequencies, raw, cutoff), span, cutoff)
    frequencies, loss = _long_enough(frequencies, loss, max(LEAST_LOSS_DB, 3 * scatter_of(raw)), length_m)
    attenuation = loss * 100 / length_m
    for point in zip(frequencies.tolist(), attenuation.tolist(), strict=True):
        if reason := plausibility.objection(line, point):
            message = Text("Was {length:g} m the length? {reason}", length=float(length_m), reason=reason)
            raise Refusal.of("length_m", "implausible", message)
    found = {"frequency_ghz": frequencies, "attenuation_db_per_100m": attenuation}
    return (float(frequencies[0]), float(frequencies[-1])), found


def _highest_ghz(cable: Line) -> float:
    """The rated maximum, or else about where a second mode could start."""
    return cable.get("max_frequency_ghz") or plausibility.WIDEST_MM_GHZ / (plausibility.diameter_mm(cable) or 1)


def _around(curves: Curves, span: Span, cutoff: float) -> Curves:
    """The measured points within the span, and the next beyond each end if it is near or there is no other."""
    frequencies = curves["frequency_ghz"]
    keep = np.full(len(frequencies), False)
    keep[bracket(frequencies, span)] = True
    if (near := keep & (frequencies >= span[0] / NEAR) & (frequencies <= span[1] * NEAR)).any():
        keep = near
    keep &= (frequencies > cutoff) & (curves["loss_db"] < UNMEASURED_DB)
    if not keep.any():
        raise refuse("not_measured", Text("The file does not measure the transmission: it is written as 0 or −200 dB."))
    return {name: values[keep] for name, values in curves.items()}


def _check_line(curves: Curves, span: Span) -> None:
    frequencies = curves["frequency_ghz"]
    check_ports(curves, span)
    if "gain_db" in curves and np.median(curves["gain_db"]) > GAIN_TOLERANCE_DB:
        check_passive(curves, span)
    if "asymmetry_db" in curves and abs(np.median(curves["asymmetry_db"])) > ONE_WAY_DB:
        raise refuse("not_a_line", Text("This is no cable or waveguide: it does not pass both ways alike."))
    if (curves["return_loss_db"] < WORST_RETURN_LOSS_DB).mean() > 0.02:
        worst = curves["return_loss_db"].argmin()
        message = Text(
            "This is no cable or waveguide, or it is damaged: its return loss is {loss:.1f} dB at {at:g} GHz.",
            loss=float(curves["return_loss_db"][worst]),
            at=float(frequencies[worst]),
        )
        raise refuse("not_a_line", message)


def _check_delay(curves: Curves, cutoff: float, length_m: float) -> None:
    """The phase tells the length, if the sweep is fine enough to follow its turning and the file has kept it."""
    frequencies, phase = curves["frequency_ghz"], curves["phase_deg"]
    if len(frequencies) < DENSE or np.ptp(phase) < 0.1:
        return
    steps = np.diff(frequencies)
    in_air_ns = length_m * 1000 / SPEED_OF_LIGHT / np.sqrt(1 - (cutoff / frequencies[1:]) ** 2)
    longest_ns = in_air_ns / VELOCITY_FACTORS[0] + ADAPTERS_NS
    if (fine := steps * longest_ns < 0.5).sum() < DENSE / 2:
        return
    delay_ns = abs((np.diff(phase) + 180) % 360 - 180) / 360 / steps
    ratio = np.median((delay_ns / in_air_ns)[fine])
    if ratio < 1 / VELOCITY_FACTORS[1] or np.median((delay_ns / longest_ns)[fine]) > 1:
        message = Text(
            "The file shows a delay of {delay:.3g} ns, which {length:g} m of line cannot have. "
            "Give the length in metres, and measure with no port extension.",
            delay=float(np.median(delay_ns[fine])),
            length=float(length_m),
        )
        raise Refusal.of("length_m", "wrong_length", message)


def _above_noise(curves: Curves) -> tuple[Array, Array]:
    """The frequencies and losses, up to where a long line sinks into the analyser's noise."""
    frequencies, loss = curves["frequency_ghz"], curves["loss_db"]
    stop = 0
    for block in np.array_split(loss, len(loss) // DENSE or len(loss)):
        if np.median(block) > NOISE_FLOOR_DB or scatter_of(block) > MOST_SCATTER_DB:
            break
        stop += len(block)
    if not stop:
        raise refuse("too_noisy", Text("The transmission is lost in the analyser's noise. Measure a shorter length."))
    return frequencies[:stop], loss[:stop]


def _long_enough(frequencies: Array, loss: Array, least_db: float, length_m: float) -> tuple[Array, Array]:
    """The longest stretch in which the line loses enough to be measured."""
    edges = np.flatnonzero(np.diff(loss >= least_db, prepend=False, append=False)).reshape(-1, 2)
    if not len(edges):
        message = Text(
            "This {length:g} m loses at most {loss:.2f} dB, too little to tell from the connectors and the "
            "noise. Measure a longer piece.",
            length=float(length_m),
            loss=max(0.0, float(loss.max())),
        )
        raise refuse("too_short", message)
    longest = slice(*edges[np.diff(edges).argmax()])
    return frequencies[longest], loss[longest]
