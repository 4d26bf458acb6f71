"""Physical constants."""

import math

SPEED_OF_LIGHT = 299.792458  # mm·GHz
MU_0 = 4e-7 * math.pi  # H/m
FREE_SPACE_OHM = MU_0 * SPEED_OF_LIGHT * 1e6
COPPER_S_PER_M = 5.8e7
COPPER_SURFACE_OHM = math.sqrt(math.pi * 1e9 * MU_0 / COPPER_S_PER_M)  # Rs = √(π·f·μ0/σ) at 1 GHz. It goes with √f.
DB_PER_NEPER = 20 / math.log(10)
INCH_MM = 25.4
ZERO_CELSIUS_K = 273.15
GRAVITY_M_PER_S2 = 9.80665
STEFAN_BOLTZMANN = 5.670374e-8  # W/(m²·K⁴)
