"""The public names of `feedline.rf.attenuation`."""

from feedline.rf.attenuation import (
    COPPER_PER_KELVIN,
    Curve,
    Points,
    coax_curve,
    formula_curve,
    segment,
    spliced,
    temperature_factor,
    waveguide_curve,
)

__all__ = [
    "COPPER_PER_KELVIN",
    "Curve",
    "Points",
    "coax_curve",
    "formula_curve",
    "segment",
    "spliced",
    "temperature_factor",
    "waveguide_curve",
]
