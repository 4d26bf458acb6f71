"""Which channel and which polarisation each signal is on. Signals are numbered from 1."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from calculations.design.answers import Polarisation
from calculations.design.channels.pairs import check_pairs, list_licensed_channels, states_polarisations
from calculations.design.request import FrequencyPair, LinkRequest

POLARISATIONS: tuple[Polarisation, Polarisation] = "V", "H"  # In the order of the chains, where there are two.


class Signals(NamedTuple):
    chains: tuple[tuple[int, ...], ...]  # The signals on each polarisation, in the order of site A's chain.
    polarisations: tuple[Polarisation | None, ...]  # Of each chain. None if there is one, and the request is silent.
    channel_positions: tuple[int, ...]  # For each signal, its channel's position among the link's channels, from 0.


def assign_signals(request: LinkRequest) -> Signals:
    """By the polarisations that the frequency pairs state, or else by the configuration."""
    pairs = request.frequency_pairs or ()
    if pairs:
        check_pairs(request, pairs)
    if states_polarisations(request, pairs):
        return _assign_as_stated(pairs)
    return _assign_in_turn(request.signal_count, request.cross_polar, bool(request.co_channel), request.polarisation)


def _assign_as_stated(pairs: Sequence[FrequencyPair]) -> Signals:
    """Each pair gives the next signal or, if it is VH, the next two."""
    channels = list_licensed_channels(pairs)
    positions: list[int] = []
    chains: dict[Polarisation, list[int]] = {}
    for pair in pairs:
        for polarisation in POLARISATIONS:
            if polarisation in (pair.polarisation or ""):
                positions.append(channels.index(pair.without_polarisation()))
                chains.setdefault(polarisation, []).append(len(positions))

    in_use = tuple(polarisation for polarisation in POLARISATIONS if polarisation in chains)
    return Signals(tuple(tuple(chains[polarisation]) for polarisation in in_use), in_use, tuple(positions))


@lru_cache(maxsize=256)  # Few kinds of link recur.
def _assign_in_turn(count: int, cross_polar: bool, co_channel: bool, polarisation: Polarisation | None) -> Signals:
    signals = tuple(range(1, count + 1))
    signals_per_channel = 2 if co_channel else 1
    positions = tuple((signal - 1) // signals_per_channel for signal in signals)
    if cross_polar:
        return Signals((signals[0::2], signals[1::2]), POLARISATIONS, positions)
    return Signals((signals,), (polarisation,), positions)
