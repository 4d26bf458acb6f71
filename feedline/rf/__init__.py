"""Every radio formula and constant, once, as pure functions with no Django. Both apps build on it.

Frequencies are in GHz and cross-sections in mm. Equation numbers are those of the source chapter, which
docs/method.md describes. Start with `attenuation`, which gives a feeder's loss at any frequency.

`coax` and `waveguide` work from a line's geometry, `mismatch` from a reflection and `scattering` from S-parameters.
`heat` has what a line dissipates and what it can shed.
`cable_sizes` and `waveguide_sizes` read the trade's names for sizes, and `bounds` has the range of each quantity.
"""
