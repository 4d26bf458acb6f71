"""The least and the most of each quantity. The models and a link's options share them."""

Bounds = tuple[float, float]

FREQUENCY_GHZ: Bounds = (0.000001, 1000)
FREQUENCY_MHZ: Bounds = (1, 1_000_000)
SPAN_MHZ: Bounds = (0.001, 100_000)
SIZE_MM: Bounds = (0.001, 1000)
IMPEDANCE_OHM: Bounds = (1, 1000)
TEMPERATURE_C: Bounds = (-60, 150)
LOSS_DB: Bounds = (0, 200)
RETURN_LOSS_DB: Bounds = (0.01, 200)
VSWR: Bounds = (1, 1000)
ATTENUATION: Bounds = (0.0001, 2000)
PERMITTIVITY: Bounds = (1, 100)
LOSS_TANGENT: Bounds = (0, 1)
OUTER_FACTOR: Bounds = (1, 3)
POWER_KW: Bounds = (0.000001, 100_000)
VELOCITY_FACTOR: Bounds = (0.1, 1)
WEIGHT_KG_PER_M: Bounds = (0.0001, 200)
LENGTH_MM: Bounds = (0.1, 100_000)
CLAMP_SPACING_M: Bounds = (0.05, 20)
