"""What the judging of components and of lines shares. No Django."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from feedline.faults import Refusal
from feedline.i18n.text import Text

Array = NDArray[np.float64]
Matrices = NDArray[np.complex128]  # Indexed by frequency, output port and input port.
Curves = dict[str, Array]  # By name, each as long as `frequency_ghz`.
Span = tuple[float, float]
Part = Mapping[str, float | None]  # The figures in a part's document.

UNMEASURED_DB = 99.0  # No passive part is this good, so a loss from here up is a placeholder.
GAIN_TOLERANCE_DB = 0.2  # Calibration error can show a passive part with this much gain.
IMPEDANCE_TOLERANCE = 0.05  # A simulator's mesh makes like ports differ by less.


class Usable(NamedTuple):
    """The range in which a measurement holds for a part, and its curves. Where there is none, `cause` says why."""

    file_name: str
    low_ghz: float = math.inf
    high_ghz: float = 0.0
    curves: Mapping[str, Array] = {}
    cause: str = ""
    unmeasured: tuple[str, ...] = ()  # The curves that the part should have had, and the file lacks.
    length_m: float | None = None


def refuse(code: str, message: str, line: int | None = None) -> Refusal:
    return Refusal.of("file", code, message, line)


def loss_db(s: Matrices) -> Array:
    """A parameter's loss, from 0 to 200 dB."""
    return -20 * np.log10(np.clip(np.abs(s), 1e-10, 1)) + 0.0


def gain_db(s: Matrices) -> Array:
    """The most by which the power that leaves all ports exceeds what was sent into one."""
    return 10 * np.log10(np.maximum((np.minimum(np.abs(s), 1e10) ** 2).sum(axis=1).max(axis=1), 1e-20))


def overlap(frequency_ghz: Array, low: float, high: float) -> Span:
    """The part of a band that the file spans, or a refusal."""
    start, stop = float(frequency_ghz[0]), float(frequency_ghz[-1])
    if start > high or stop < low:
        message = Text(
            "The file covers {start:g}–{stop:g} GHz, outside the part's band of {low:g}–{high:g} GHz.",
            start=start,
            stop=stop,
            low=low,
            high=high,
        )
        raise refuse("outside_band", message)
    return max(low, start), min(high, stop)


def across(frequency_ghz: Array, span: Span) -> Array:
    """The span's ends, and the file's frequencies between them."""
    return np.concatenate([span[:1], frequency_ghz[(frequency_ghz > span[0]) & (frequency_ghz < span[1])], span[1:]])


def bracket(frequency_ghz: Array, span: Span) -> slice:
    """The file's points that the span's values are interpolated from."""
    first, last = np.searchsorted(frequency_ghz, span[0], "right") - 1, np.searchsorted(frequency_ghz, span[1])
    return slice(int(first), int(last) + 1)


def over(curves: Curves, name: str, span: Span) -> Array:
    """A curve's values at `across`."""
    return np.interp(across(curves["frequency_ghz"], span), curves["frequency_ghz"], curves[name])


def run_around(holds: NDArray[np.bool_], index: int) -> slice:
    """The unbroken run of true values that includes `index`."""
    breaks = np.flatnonzero(~holds)
    return slice(breaks[breaks < index].max(initial=-1) + 1, breaks[breaks > index].min(initial=len(holds)))


def check_passive(curves: Curves, span: Span) -> None:
    if "gain_db" in curves and (gain := over(curves, "gain_db", span)).max() > GAIN_TOLERANCE_DB:
        at = float(across(curves["frequency_ghz"], span)[gain.argmax()])
        most = float(gain.max())
        raise refuse(
            "active", Text("This is an active device: it has {gain:.2f} dB of gain at {at:g} GHz.", gain=most, at=at)
        )


def check_ports(curves: Curves, span: Span) -> None:
    if "port_imbalance" in curves and over(curves, "port_imbalance", span).max() > IMPEDANCE_TOLERANCE:
        message = Text(
            "The file's comments give its ports unequal or complex impedances. "
            "Export it again, renormalised to one reference impedance."
        )
        raise refuse("unsupported", message)
