"""The formulas, under the names that scripts are promised.

They are written in `feedline.rf`, below both apps. Feedline's own code imports them from there.
"""

from feedline.rf.arrays import FloatOrArray as F

__all__ = ["F"]
