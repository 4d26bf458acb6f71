"""Pure formulas. Frequencies are in GHz and cross-sections in mm; equation numbers are the source chapter's."""

from typing import TypeVar

import numpy as np

F = TypeVar("F", float, np.ndarray)  # A figure at one frequency, or at each of many.
