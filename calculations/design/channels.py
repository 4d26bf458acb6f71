"""The frequencies of a link in each direction."""

from typing import NamedTuple

from calculations.design.answers import Site
from calculations.design.request import LinkRequest


class Carrier(NamedTuple):
    """One channel in one direction."""

    sender: Site
    centre_ghz: float


class Channels(NamedTuple):
    carriers: tuple[Carrier, ...]  # From A to B, and then from B to A if that is known.

    def carrier(self, sender: Site) -> Carrier:
        """With no return frequency, B is taken to send on A's."""
        return self.carriers[0 if sender == "a" else -1]


def channels_of(request: LinkRequest) -> Channels:
    go, back = Carrier("a", request.frequency_ghz), request.return_frequency_ghz
    return Channels((go,) if back is None else (go, Carrier("b", back)))
