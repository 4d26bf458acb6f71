"""A cable's or a waveguide's attenuation, from a 2-port measurement of a known length. No Django.

The loss at each frequency is stored whatever the line's band, and is judged and smoothed at each use.
"""

import numpy as np

from catalog.touchstone.curves import (
    GAIN_TOLERANCE_DB,
    UNMEASURED_DB,
    Curves,
    GhzRange,
    bracket,
    check_passive,
    check_ports,
    file_refusal,
    no_transmission_refusal,
    overlap,
)
from catalog.touchstone.smoothing import DENSE_POINTS, LossTrace, scatter_db, smooth_trace, trim_trace
from catalog.validation import plausibility
from catalog.validation.plausibility import LineDocument, LossPoint
from feedline.faults import Refusal
from feedline.i18n.text import Text
from feedline.rf import scattering
from feedline.rf.coax import air_line_cutoff_ghz
from feedline.rf.scattering import Array, Matrices
from feedline.rf.waveguide import group_delay_ns

LENGTH_M = (0.01, 10_000)
LEAST_LOSS_DB = 0.2  # Less cannot be told from the connectors and the calibration.
NOISE_FLOOR_DB = 80.0
MOST_SCATTER_DB = 1.0
WORST_RETURN_LOSS_DB = 5.0  # A 93 Ω cable on a 50 Ω analyser stays above this.
MOST_MISMATCHED_SHARE = 0.02  # Of the points, which may have a return loss worse than that.
ONE_WAY_DB = 1.0  # The most by which a line's two directions may differ.
SLOWEST, FASTEST = 0.5, 1.1  # Velocity factors. The range is wider than any line's, for the error in its length.
ADAPTERS_NS = 3.0  # The delay that adapters may add.
NEAR_RATIO = 1.5  # Of two frequencies.


def line_curves(s: Matrices) -> Curves:
    """The loss with mismatch taken out, and the curves that show whether this is a line at all."""
    loss = scattering.loss_db(s)
    if loss[:, 1, 0].min() >= UNMEASURED_DB:  # Only the reverse sweep was made, so the ports are swapped.
        s, loss = s[:, ::-1, ::-1], loss[:, ::-1, ::-1]
    forward, reverse = loss[:, 1, 0], loss[:, 0, 1]
    has_all_parameters = bool((loss.min(axis=0) < UNMEASURED_DB).all())
    curves = {
        "loss_db": np.where(forward < UNMEASURED_DB, _dissipated_db(s, has_all_parameters), forward),
        "return_loss_db": scattering.worst_return_loss_db(loss),
        "phase_deg": np.angle(s[:, 1, 0], deg=True),
    }
    if reverse.min() < UNMEASURED_DB:
        curves["asymmetry_db"] = reverse - forward
    return curves


def _dissipated_db(s: Matrices, has_all_parameters: bool) -> Array:
    """Both reflections are taken out if the file has all four parameters with their phases. Otherwise the input's."""
    with np.errstate(all="ignore"):
        if has_all_parameters and _has_phases(s):
            loss = scattering.conjugate_match_loss_db(s)
        else:
            loss = scattering.loss_without_input_mismatch_db(s)
    return np.clip(np.nan_to_num(loss), 0, 200)


def _has_phases(s: Matrices) -> bool:
    """A file of magnitudes gives a parameter the same phase at every frequency."""
    s11, s21, s22 = s[:, 0, 0], s[:, 1, 0], s[:, 1, 1]
    return all(np.ptp(np.angle(parameter)) > 1e-3 for parameter in (s11, s21, s22))


def judge(stored: Curves, line: LineDocument, length_m: float) -> Curves:
    """The line's smoothed attenuation, at the frequencies where the measurement holds. Refuses if there are none."""
    cutoff_ghz = line.get("cutoff_ghz") or 0.0
    span = overlap(stored["frequency_ghz"], _band(line))
    curves = _keep_points_near(stored, span, cutoff_ghz)
    _check_line(curves, span)
    _check_delay(curves, cutoff_ghz, length_m)

    raw = _cut_at_noise_floor(curves)
    trace = smooth_trace(raw, cutoff_ghz)
    trace = trim_trace(trace, span, cutoff_ghz)
    least_db = max(LEAST_LOSS_DB, 3 * scatter_db(raw.loss_db))
    trace = _keep_measurable_loss(trace, least_db, length_m)

    attenuation = trace.loss_db * 100 / length_m
    _check_plausible(line, trace.frequency_ghz, attenuation, length_m)
    return {"frequency_ghz": trace.frequency_ghz, "attenuation_db_per_100m": attenuation}


def _band(line: LineDocument) -> GhzRange:
    """A cable's band ends at its rated maximum, or else about where a second mode could start."""
    high_ghz = line.get("band_high_ghz") or line.get("max_frequency_ghz")
    if not high_ghz:
        high_ghz = air_line_cutoff_ghz(plausibility.diameter_mm(line) or 1)
    return GhzRange(line.get("band_low_ghz") or 0.0, high_ghz)


def _keep_points_near(curves: Curves, span: GhzRange, cutoff_ghz: float) -> Curves:
    """The measured points within the span, and the next beyond each end if it is near or there is no other."""
    frequencies = curves["frequency_ghz"]
    keep = np.full(len(frequencies), False)
    keep[bracket(frequencies, span)] = True
    near = keep & (frequencies >= span.low / NEAR_RATIO) & (frequencies <= span.high * NEAR_RATIO)
    if near.any():
        keep = near
    keep &= (frequencies > cutoff_ghz) & (curves["loss_db"] < UNMEASURED_DB)
    if not keep.any():
        raise no_transmission_refusal()
    return {name: values[keep] for name, values in curves.items()}


def _check_line(curves: Curves, span: GhzRange) -> None:
    """Refuses what is not passive, reciprocal and roughly matched. Medians and shares let a few noisy points pass."""
    frequencies = curves["frequency_ghz"]
    check_ports(curves, span)
    if "gain_db" in curves and np.median(curves["gain_db"]) > GAIN_TOLERANCE_DB:
        check_passive(curves, span)
    if "asymmetry_db" in curves and abs(np.median(curves["asymmetry_db"])) > ONE_WAY_DB:
        raise file_refusal("not_a_line", Text("This is no cable or waveguide: it does not pass both ways alike."))
    if (curves["return_loss_db"] < WORST_RETURN_LOSS_DB).mean() > MOST_MISMATCHED_SHARE:
        worst = curves["return_loss_db"].argmin()
        message = Text(
            "This is no cable or waveguide, or it is damaged: its return loss is {loss:.1f} dB at {at:g} GHz.",
            loss=float(curves["return_loss_db"][worst]),
            at=float(frequencies[worst]),
        )
        raise file_refusal("not_a_line", message)


def _check_delay(curves: Curves, cutoff_ghz: float, length_m: float) -> None:
    """Refuses a length that the phase contradicts. That needs a file with phases, and a sweep fine enough to follow."""
    frequencies, phase_deg = curves["frequency_ghz"], curves["phase_deg"]
    if len(frequencies) < DENSE_POINTS or np.ptp(phase_deg) < 0.1:
        return
    steps_ghz = np.diff(frequencies)
    in_air_ns = group_delay_ns(length_m, cutoff_ghz, frequencies[1:])
    longest_ns = in_air_ns / SLOWEST + ADAPTERS_NS
    is_fine = steps_ghz * longest_ns < 0.5  # The phase turns by less than half a cycle in such a step.
    if is_fine.sum() < DENSE_POINTS / 2:
        return
    delay_ns = scattering.delay_from_phase_ns(frequencies, phase_deg)
    is_too_early = np.median((delay_ns / in_air_ns)[is_fine]) < 1 / FASTEST
    is_too_late = np.median((delay_ns / longest_ns)[is_fine]) > 1
    if is_too_early or is_too_late:
        message = Text(
            "The file shows a delay of {delay:.3g} ns, which {length:g} m of line cannot have. "
            "Give the length in metres, and measure with no port extension.",
            delay=float(np.median(delay_ns[is_fine])),
            length=float(length_m),
        )
        raise Refusal.of("length_m", "wrong_length", message)


def _cut_at_noise_floor(curves: Curves) -> LossTrace:
    """The loss, up to where a long line sinks into the analyser's noise."""
    frequencies, loss = curves["frequency_ghz"], curves["loss_db"]
    block_count = len(loss) // DENSE_POINTS or len(loss)  # A sparse sweep is judged point by point.
    stop = 0
    for block in np.array_split(loss, block_count):
        if np.median(block) > NOISE_FLOOR_DB or scatter_db(block) > MOST_SCATTER_DB:
            break
        stop += len(block)
    if not stop:
        raise file_refusal(
            "too_noisy", Text("The transmission is lost in the analyser's noise. Measure a shorter length.")
        )
    return LossTrace(frequencies[:stop], loss[:stop])


def _keep_measurable_loss(trace: LossTrace, least_db: float, length_m: float) -> LossTrace:
    """The longest stretch in which the line loses enough to be measured."""
    is_enough = trace.loss_db >= least_db
    changes = np.flatnonzero(np.diff(is_enough, prepend=False, append=False))
    starts, stops = changes[::2], changes[1::2]
    if not len(starts):
        message = Text(
            "This {length:g} m loses at most {loss:.2f} dB, too little to tell from the connectors and the "
            "noise. Measure a longer piece.",
            length=float(length_m),
            loss=max(0.0, float(trace.loss_db.max())),
        )
        raise file_refusal("too_short", message)
    longest = (stops - starts).argmax()
    stretch = slice(starts[longest], stops[longest])
    return LossTrace(trace.frequency_ghz[stretch], trace.loss_db[stretch])


def _check_plausible(line: LineDocument, frequencies: Array, attenuation: Array, length_m: float) -> None:
    for frequency_ghz, loss in zip(frequencies.tolist(), attenuation.tolist(), strict=True):
        if reason := plausibility.check_loss(line, LossPoint(frequency_ghz, loss)):
            message = Text("Was {length:g} m the length? {reason}", length=float(length_m), reason=reason)
            raise Refusal.of("length_m", "implausible", message)
