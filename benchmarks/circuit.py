"""A station wired by hand as a scikit-rf `Circuit`, using none of Feedline's code.

The tests take it as the independent answer, and the sweep benchmark as its baseline.
"""

from typing import Any

import numpy as np
import skrf
from skrf.circuit import Circuit


def chain_loss_db(
    frequencies_ghz: Any,
    count: int,
    sent_at: int,
    received_at: int,
    *,
    filter_db: float,
    circulator_db: float,
    reflection_db: float,
    band_filters: bool,
    between_db: Any = 0.0,
) -> Any:
    """From the transmitter at one position of `count` to the receiver at another. 1 is next to the duplexer."""
    frequency = skrf.Frequency.from_f(frequencies_ghz, unit="GHz")
    wires: list[Any] = []

    def part(name: str, ports: int, loss_db: Any, *paths: tuple[int, int]) -> Any:
        """Passes a signal only along `paths`, each from one port to another. With no path it is a matched load."""
        scattering = np.zeros((len(frequency), ports, ports), complex)
        for entering, leaving in paths:
            scattering[:, leaving, entering] = 10 ** (-loss_db / 20)
        return skrf.Network(frequency=frequency, s=scattering, z0=50, name=name)

    def two_port(name: str, loss_db: Any) -> Any:
        return part(name, 2, loss_db, (0, 1), (1, 0))

    def circulator(name: str) -> Any:
        return part(name, 3, circulator_db, (0, 1), (1, 2), (2, 0))

    def station(name: str, position: int, towards_antenna: int) -> tuple[Any, int]:
        """Wires one station, and returns its antenna port. `towards_antenna` is a port of the chain's circulators."""
        away = 2 - towards_antenna
        duplexer = circulator(f"{name} duplexer")
        antenna_port = duplexer, 1
        wires.append([(duplexer, towards_antenna), (part(f"{name} other arm", 1, 0), 0)])
        end = duplexer, away
        if band_filters and count > 1:
            band_filter = two_port(f"{name} band filter", filter_db)
            wires.append([end, (band_filter, 0)])
            end = band_filter, 1
        channel_filter = two_port(f"{name} channel filter", filter_db)
        wires.append([(Circuit.Port(frequency, name, z0=50), 0), (channel_filter, 1)])
        if count == 1:
            wires.append([end, (channel_filter, 0)])
            return antenna_port
        for number in range(1, count + 1):
            branch = circulator(f"{name} circulator {number}")
            wires.append([end, (branch, towards_antenna)])
            if number == position:
                wires.append([(branch, 1), (channel_filter, 0)])
            else:  # Another channel's filter, which reflects the signal.
                reflector = part(f"{name} filter {number}", 1, reflection_db, (0, 0))
                wires.append([(branch, 1), (reflector, 0)])
            end = branch, away
        wires.append([end, (part(f"{name} load", 1, 0), 0)])
        return antenna_port

    feeders = two_port("feeders", between_db)
    transmitting = station("tx", sent_at, towards_antenna=2)
    receiving = station("rx", received_at, towards_antenna=0)
    wires.append([transmitting, (feeders, 0)])
    wires.append([(feeders, 1), receiving])
    s21 = Circuit(wires).s_external[:, 1, 0]
    return -20 * np.log10(np.abs(s21))
