"""The heat that a line's loss makes, and the heat that its surface can shed. Both are in watts for each metre."""

import math

from feedline.rf.constants import DB_PER_NEPER, GRAVITY_M_PER_S2, STEFAN_BOLTZMANN, ZERO_CELSIUS_K

AMBIENT_C = 40.0  # Makers state average power in still air at this temperature.
EMISSIVITY = 0.9  # A plastic jacket or paint. Bare metal radiates less.

# Air at sea level and 400 K. Both of the first two rise with its temperature, as `shed_heat_w_per_m` has it.
AIR_K = 400.0
AIR_CONDUCTIVITY_W_PER_M_K = 0.0338
AIR_VISCOSITY_M2_PER_S = 26.4e-6
AIR_PRANDTL = 0.69


def dissipated_heat_w_per_m(power_kw: float, loss_db_per_100m: float) -> float:
    """`2·α·P`, with α in nepers a metre. It holds at the input of a matched line, where the heat is greatest.

    >>> round(dissipated_heat_w_per_m(1, 10), 1)
    23.0
    """
    nepers_per_m = loss_db_per_100m / 100 / DB_PER_NEPER
    return 2 * nepers_per_m * power_kw * 1000


def shed_heat_w_per_m(diameter_mm: float, surface_c: float, ambient_c: float = AMBIENT_C) -> float:
    """What a level cylinder loses to still air and by radiation: `π·k·Nu·(Ts − Ta) + π·D·ε·σ·(Ts⁴ − Ta⁴)`.

    Nu is Churchill and Chu's, `(0.6 + 0.387·Ra^(1/6) / (1 + (0.559/Pr)^(9/16))^(8/27))²`, with
    `Ra = g·(Ts − Ta)·D³·Pr / (T·ν²)`. The air's k and ν are taken at T, midway between Ts and Ta. Valid for a surface
    hotter than the air, Ra up to 10¹² and T from 300 to 500 K. Wind, a heat sink or a coolant removes more.

    >>> round(shed_heat_w_per_m(10, 200))
    125
    """
    diameter_m = diameter_mm / 1000
    surface_k = surface_c + ZERO_CELSIUS_K
    ambient_k = ambient_c + ZERO_CELSIUS_K
    rise_k = surface_k - ambient_k
    film_k = (surface_k + ambient_k) / 2
    conductivity = AIR_CONDUCTIVITY_W_PER_M_K * (film_k / AIR_K) ** 0.85
    viscosity = AIR_VISCOSITY_M2_PER_S * (film_k / AIR_K) ** 1.75

    rayleigh = GRAVITY_M_PER_S2 * rise_k * diameter_m**3 * AIR_PRANDTL / (film_k * viscosity**2)
    prandtl_term = (1 + (0.559 / AIR_PRANDTL) ** (9 / 16)) ** (8 / 27)
    nusselt = (0.6 + 0.387 * rayleigh ** (1 / 6) / prandtl_term) ** 2
    convected = math.pi * conductivity * nusselt * rise_k
    radiated = math.pi * diameter_m * EMISSIVITY * STEFAN_BOLTZMANN * (surface_k**4 - ambient_k**4)
    return convected + radiated
