"""Where a measurement holds for a part. No Django: the upload check and the calculations share it."""

from collections.abc import Sequence

import numpy as np

PASSBAND_DB = 3.0  # A passband ends where the loss is this far above its least.


def within(frequency_ghz: Sequence[float], low: float, high: float) -> tuple[float, float] | None:
    """The part of a band that the file spans."""
    low, high = max(low, frequency_ghz[0]), min(high, frequency_ghz[-1])
    return (low, high) if low <= high else None


def across(frequency_ghz: Sequence[float], span: tuple[float, float]) -> np.ndarray:
    """The span's ends, and the file's frequencies between them."""
    frequencies = np.asarray(frequency_ghz)
    return np.concatenate([span[:1], frequencies[(frequencies > span[0]) & (frequencies < span[1])], span[1:]])


def passband(
    frequency_ghz: Sequence[float], loss_db: Sequence[float], span: tuple[float, float]
) -> tuple[float, float] | None:
    """The unbroken range around the least loss in `span` where the loss stays within 3 dB of it.

    None if the filter was tuned to somewhere outside `span`.
    """
    frequencies = across(frequency_ghz, span)
    losses = np.interp(frequencies, frequency_ghz, loss_db)
    best = int(losses.argmin())
    if losses[best] > min(loss_db) + PASSBAND_DB:
        return None
    level = losses[best] + PASSBAND_DB

    def edge(step: int) -> float:
        inside = best
        while 0 <= inside + step < len(losses):
            if losses[inside + step] > level:
                pair = [inside, inside + step]
                return float(np.interp(level, losses[pair], frequencies[pair]))
            inside += step
        return float(frequencies[inside])

    return edge(-1), edge(+1)
