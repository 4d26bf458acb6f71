"""The public names of `feedline.rf.rain`: ITU-R P.838-3, and P.530-17 for 1 to 100 GHz and up to 60 km."""

from feedline.rf.rain import (
    HORIZONTAL_TILT_DEG,
    VERTICAL_TILT_DEG,
    RainCoefficients,
    rain_coefficients,
    rain_fade_db,
    rain_fade_holds,
)

__all__ = [
    "HORIZONTAL_TILT_DEG",
    "VERTICAL_TILT_DEG",
    "RainCoefficients",
    "rain_coefficients",
    "rain_fade_db",
    "rain_fade_holds",
]
