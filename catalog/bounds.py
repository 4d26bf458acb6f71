"""The least and the most of each quantity. No Django, so that a link's options can share them with the models."""

Bounds = tuple[float, float]

FREQUENCY_GHZ: Bounds = (0.000001, 1000)
SPAN_MHZ: Bounds = (0.001, 100_000)
IMPEDANCE_OHM: Bounds = (1, 1000)
TEMPERATURE_C: Bounds = (-60, 150)
LOSS_DB: Bounds = (0, 200)
VSWR: Bounds = (1, 1000)
