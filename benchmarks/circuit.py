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
        s = np.zeros((len(frequency), ports, ports), complex)
        for entering, leaving in paths:
            s[:, leaving, entering] = 10 ** (-loss_db / 20)
        return skrf.Network(frequency=frequency, s=s, z0=50, name=name)

    def two_port(name: str, loss_db: Any) -> Any:
        return part(name, 2, loss_db, (0, 1), (1, 0))

    def circulator(name: str) -> Any:
        return part(name, 3, circulator_db, (0, 1), (1, 2), (2, 0))

    def station(name: str, position: int, towards_antenna: int) -> tuple[Any, int]:
        away = 2 - towards_antenna
        duplexer = circulator(f"{name} duplexer")
        wires.append([(duplexer, towards_antenna), (part(f"{name} other arm", 1, 0), 0)])
        end = duplexer, away
        if band_filters and count > 1:
            wires.append([end, (band := two_port(f"{name} band filter", filter_db), 0)])
            end = band, 1
        tuned = two_port(f"{name} channel filter", filter_db)
        wires.append([(Circuit.Port(frequency, name, z0=50), 0), (tuned, 1)])
        for k in range(1, count + 1) if count > 1 else ():
            branch = circulator(f"{name} circulator {k}")
            tap = tuned if k == position else part(f"{name} filter {k}", 1, reflection_db, (0, 0))
            wires.extend([[end, (branch, towards_antenna)], [(branch, 1), (tap, 0)]])
            end = branch, away
        wires.append([end, (part(f"{name} load", 1, 0) if count > 1 else tuned, 0)])
        return duplexer, 1

    between = two_port("feeders", between_db)
    ends = station("tx", sent_at, 2), station("rx", received_at, 0)
    wires.extend([[ends[0], (between, 0)], [(between, 1), ends[1]]])
    return -20 * np.log10(np.abs(Circuit(wires).s_external[:, 1, 0]))
