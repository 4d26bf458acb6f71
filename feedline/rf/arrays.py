"""The type of a formula's argument when a sweep can give it many values at once."""

from typing import TypeVar

import numpy as np

FloatOrArray = TypeVar("FloatOrArray", float, np.ndarray)  # A figure at one frequency, or at each of many.
