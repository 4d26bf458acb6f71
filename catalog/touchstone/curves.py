"""Measured curves: the types, look-ups and checks that `components` and `lines` share. No Django."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from feedline.faults import Refusal
from feedline.i18n.text import Text
from feedline.rf.scattering import Array

Curves = dict[str, Array]  # By name, each as long as `frequency_ghz`.

UNMEASURED_DB = 99.0  # No passive part is this good, so a loss from here up is a placeholder.
GAIN_TOLERANCE_DB = 0.2  # Calibration error can show a passive part with this much gain.
IMPEDANCE_TOLERANCE = 0.05  # A simulator's mesh makes like ports differ by less.


class GhzRange(NamedTuple):
    low: float
    high: float


class UsableMeasurement(NamedTuple):
    """The range in which a measurement holds for a part, and its curves. Where there is none, `cause` says why."""

    file_name: str
    low_ghz: float = math.inf
    high_ghz: float = 0.0
    curves: Mapping[str, Array] = {}
    cause: str = ""
    unmeasured: tuple[str, ...] = ()  # The curves that the part should have had, and the file lacks.
    length_m: float | None = None


def file_refusal(code: str, message: str, line: int | None = None) -> Refusal:
    return Refusal.of("file", code, message, line)


def no_transmission_refusal() -> Refusal:
    message = Text("The file does not measure the transmission: it is written as 0 or −200 dB.")
    return file_refusal("not_measured", message)


def full_range(frequency_ghz: Array) -> GhzRange:
    return GhzRange(float(frequency_ghz[0]), float(frequency_ghz[-1]))


def overlap(frequency_ghz: Array, band: GhzRange) -> GhzRange:
    """The part of a band that the file covers, or a refusal."""
    covered = full_range(frequency_ghz)
    if covered.low > band.high or covered.high < band.low:
        message = Text(
            "The file covers {start:g}–{stop:g} GHz, outside the part's band of {low:g}–{high:g} GHz.",
            start=covered.low,
            stop=covered.high,
            low=band.low,
            high=band.high,
        )
        raise file_refusal("outside_band", message)
    return GhzRange(max(band.low, covered.low), min(band.high, covered.high))


def frequencies_in(frequency_ghz: Array, span: GhzRange) -> Array:
    """The span's ends, and the file's frequencies between them."""
    between = frequency_ghz[(frequency_ghz > span.low) & (frequency_ghz < span.high)]
    return np.concatenate([[span.low], between, [span.high]])


def values_in(curves: Curves, name: str, span: GhzRange) -> Array:
    """A curve's values at the frequencies that `frequencies_in` gives."""
    frequencies = curves["frequency_ghz"]
    return np.interp(frequencies_in(frequencies, span), frequencies, curves[name])


def bracket(frequency_ghz: Array, span: GhzRange) -> slice:
    """The file's points that the span's values are interpolated from."""
    first = np.searchsorted(frequency_ghz, span.low, "right") - 1
    last = np.searchsorted(frequency_ghz, span.high)
    return slice(int(first), int(last) + 1)


def run_around(holds: NDArray[np.bool_], index: int) -> slice:
    """The unbroken run of true values that includes `index`."""
    breaks = np.flatnonzero(~holds)
    break_before = breaks[breaks < index].max(initial=-1)
    break_after = breaks[breaks > index].min(initial=len(holds))
    return slice(break_before + 1, break_after)


def check_passive(curves: Curves, span: GhzRange) -> None:
    if "gain_db" not in curves:  # It is stored only if it passes the tolerance somewhere.
        return
    gain_db = values_in(curves, "gain_db", span)
    if gain_db.max() > GAIN_TOLERANCE_DB:
        message = Text(
            "This is an active device: it has {gain:.2f} dB of gain at {at:g} GHz.",
            gain=float(gain_db.max()),
            at=float(frequencies_in(curves["frequency_ghz"], span)[gain_db.argmax()]),
        )
        raise file_refusal("active", message)


def check_ports(curves: Curves, span: GhzRange) -> None:
    if "port_imbalance" in curves and values_in(curves, "port_imbalance", span).max() > IMPEDANCE_TOLERANCE:
        message = Text(
            "The file's comments give its ports unequal or complex impedances. "
            "Export it again, renormalised to one reference impedance."
        )
        raise file_refusal("unsupported", message)
