"""Loss, gain and delay from S-parameters. A sweep's matrices are indexed by frequency, output port and input port."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Matrices = NDArray[np.complex128]


def loss_db(s: Matrices) -> Array:
    """`−20·log10|S|` of each parameter, kept within 0 to 200 dB.

    >>> loss_db(np.array([2, 0.1j, 0])).tolist()
    [0.0, 20.0, 200.0]
    """
    return -20 * np.log10(np.clip(np.abs(s), 1e-10, 1)) + 0.0  # Adding 0.0 turns −0.0 into 0.0.


def worst_return_loss_db(losses_db: Array) -> Array:
    """The least return loss of any port at each frequency, from the matrices that `loss_db` gives.

    >>> worst_return_loss_db(np.array([[[26.0, 1.0], [1.0, 18.0]]])).tolist()
    [18.0]
    """
    return losses_db.diagonal(axis1=1, axis2=2).min(axis=1)


def gain_db(s: Matrices) -> Array:
    """`10·log10 Σi |Sij|²` for the input j that gives the most: the power out of all ports over the power sent in.

    It is at most 0 dB for a passive part. Values are clipped, so that the result is always finite.

    >>> gain_db(np.array([[[0, 0], [10, 0]]])).tolist()
    [20.0]
    """
    powers = np.minimum(np.abs(s), 1e10) ** 2
    most_power_out = powers.sum(axis=1).max(axis=1)
    return 10 * np.log10(np.maximum(most_power_out, 1e-20))


def loss_without_input_mismatch_db(s: Matrices) -> Array:
    """`10·log10((1 − |S11|²) / |S21|²)`: what a 2-port loses of the power that enters it.

    It needs no phases and no reverse sweep. Valid where |S11| is under 1 and S21 is not 0.

    >>> loss_without_input_mismatch_db(np.array([[[0.6, 0], [0.08, 0]]])).round(6).tolist()
    [20.0]
    """
    s11, s21 = s[:, 0, 0], s[:, 1, 0]
    return 10 * np.log10((1 - abs(s11) ** 2) / abs(s21) ** 2)


def conjugate_match_loss_db(s: Matrices) -> Array:
    """`10·log10(K + √(K² − 1))`, with Rollett's stability factor K: a 2-port's loss between conjugate matches.

    A lossless reflection at either end does not change it. Valid for a reciprocal 2-port, and it needs all four
    parameters with their phases. A K under 1 gives 0 dB.

    >>> conjugate_match_loss_db(np.array([[[0, 0.1], [0.1, 0]]])).round(6).tolist()
    [20.0]
    """
    (s11, s12), (s21, s22) = np.moveaxis(s, 0, -1)
    k = (1 - abs(s11) ** 2 - abs(s22) ** 2 + abs(s11 * s22 - s12 * s21) ** 2) / (2 * abs(s12 * s21))
    return 10 / np.log(10) * np.arccosh(np.maximum(k, 1))


def delay_from_phase_ns(frequencies_ghz: Array, phase_deg: Array) -> Array:
    """The group delay between each two neighbours, `|Δφ| / (360°·Δf)`. Valid while each step turns under 180°.

    >>> delay_from_phase_ns(np.array([1.0, 1.25, 1.5]), np.array([-45.0, -135.0, 135.0])).tolist()
    [1.0, 1.0]
    """
    turn_deg = (np.diff(phase_deg) + 180) % 360 - 180
    return abs(turn_deg) / 360 / np.diff(frequencies_ghz)
