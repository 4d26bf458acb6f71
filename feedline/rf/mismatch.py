"""Reflections. `gamma` is the magnitude of the reflection coefficient, from 0 to 1.

A loss is written as `0.0 - x`, because `-x` would turn a loss of zero into −0.0.
"""

import math

import numpy as np

from feedline.rf.arrays import FloatOrArray


def gamma_of_vswr(vswr: float) -> float:
    """`(VSWR − 1)/(VSWR + 1)`."""
    return (vswr - 1) / (vswr + 1)


def gamma_of_return_loss(return_loss: float) -> float:
    """`10^(−RL/20)`."""
    return 10 ** (-return_loss / 20)


def vswr(gamma: float) -> float | None:
    """`(1 + Γ)/(1 − Γ)`. None for a total reflection."""
    return (1 + gamma) / (1 - gamma) if gamma < 1 else None


def return_loss_db(gamma: float) -> float | None:
    """`−20·log10 Γ`, which is also what a signal loses on being reflected. None for a perfect match.

    >>> round(return_loss_db(gamma_of_vswr(100)), 3)
    0.174
    """
    return 0.0 - 20 * math.log10(gamma) if gamma else None


def vswr_to_return_loss_db(vswr: float) -> float | None:
    """None for a perfect match.

    >>> round(vswr_to_return_loss_db(1.5), 2)
    13.98
    """
    return return_loss_db(gamma_of_vswr(vswr))


def mismatch_loss_db(gamma: FloatOrArray) -> FloatOrArray:
    """`−10·log10(1 − Γ²)`, for Γ under 1, as a number or an array.

    >>> round(mismatch_loss_db(gamma_of_vswr(1.5)), 3)
    0.177
    """
    log10 = np.log10 if isinstance(gamma, np.ndarray) else math.log10
    return 0.0 - 10 * log10(1 - gamma**2)


def returned_loss_db(matched_loss_db: FloatOrArray, gamma: float) -> FloatOrArray:
    """The loss of the power that a load sends back out of a line's input, where a circulator absorbs it."""
    return mismatch_loss_db(gamma * 10 ** (-matched_loss_db / 10))


def standing_wave_loss_db(matched_loss_db: FloatOrArray, gamma: float) -> FloatOrArray:
    """What a line dissipates into a load Γ, beyond its matched loss L.

    The whole is `10·log10((A² − Γ²) / (A·(1 − Γ²)))` with `A = 10^(L/10)`; this form of it cannot overflow.

    >>> round(3 + standing_wave_loss_db(3, 0.5), 3)
    3.968
    """
    return mismatch_loss_db(gamma) - returned_loss_db(matched_loss_db, gamma)
