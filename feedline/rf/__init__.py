"""Every radio formula and constant, once, as pure functions with no Django. Both apps build on it.

Frequencies are in GHz and cross-sections in mm. Equation numbers are those of the source chapter, which
docs/method.md describes. Start with `attenuation`, which gives a feeder's loss at any frequency.
"""
