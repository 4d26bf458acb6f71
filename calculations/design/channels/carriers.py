"""A carrier is one channel in one direction. `Channels` holds all the carriers of a link."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from calculations.design.answers import Site
from feedline.rf.channels import edges_ghz

# Results are rounded to 1 Hz, so that frequencies that are equal on paper are equal here.
GHZ_PLACES = 9
MHZ_PLACES = 6


class Carrier(NamedTuple):
    """One channel in one direction. If its width is not known, both of its edges are its centre."""

    sender: Site
    centre_ghz: float
    low_ghz: float
    high_ghz: float
    width_mhz: float | None = None
    number: int | None = None  # On its plan or raster, or among the frequency pairs.

    @classmethod
    def centred(
        cls, sender: Site, centre_ghz: float, width_mhz: float | None = None, number: int | None = None
    ) -> "Carrier":
        if not width_mhz:
            return cls(sender, centre_ghz, centre_ghz, centre_ghz, None, number)
        low_ghz, high_ghz = edges_ghz(centre_ghz, width_mhz)
        return cls(sender, centre_ghz, low_ghz, high_ghz, width_mhz, number)

    @classmethod
    def spanning(cls, carriers: Sequence["Carrier"]) -> "Carrier":
        """The band from the lowest edge to the highest, as one wide carrier."""
        low_ghz = min([carrier.low_ghz for carrier in carriers])
        high_ghz = max([carrier.high_ghz for carrier in carriers])
        centre_ghz = round((low_ghz + high_ghz) / 2, GHZ_PLACES)
        width_mhz = round((high_ghz - low_ghz) * 1000, MHZ_PLACES)
        return cls(carriers[0].sender, centre_ghz, low_ghz, high_ghz, width_mhz or None)

    def nearest(self, others: Iterable["Carrier"]) -> "Carrier":
        return min(others, key=lambda other: abs(other.centre_ghz - self.centre_ghz))

    def distance_mhz(self, other: "Carrier") -> float:
        """From centre to centre."""
        return round(abs(self.centre_ghz - other.centre_ghz) * 1000, MHZ_PLACES)


class Channels(NamedTuple):
    go: tuple[Carrier, ...]  # From A to B, in the order of site A's chain.
    back: tuple[Carrier, ...]  # From B to A. With no return frequency, the same as `go`.
    carriers: tuple[Carrier, ...]  # Both directions, each carrier once.
    span: Carrier  # From the lowest edge to the highest, over both directions.
    outermost: tuple[Carrier, ...]  # The lowest carrier and the highest.
    # The middle of the lower direction's carriers. Parts are ranked here, so that it does not matter which site is A.
    middle_ghz: float
    has_return: bool  # Whether B sends on frequencies of its own.
    is_listed: bool  # Whether the request gives every channel. If not, its one frequency stands for them all.
    neighbours: Mapping[Carrier, Carrier]  # The nearest carrier that each one's filter must reject, where known.
    # If they are listed: by sender, for each chain, the band from its lowest edge to its highest.
    chain_bands: Mapping[Site, Sequence[Carrier]]
    channel_positions: tuple[int, ...] = ()  # If they are listed: for each signal, the position of its channel in `go`.
    waveguide_size: str = ""  # Of the channel plan.

    def sent_by(self, sender: Site) -> tuple[Carrier, ...]:
        return self.go if sender == "a" else self.back

    def carrier(self, sender: Site, signal: int) -> Carrier:
        """The carrier of a signal. Signals are numbered from 1."""
        carriers = self.sent_by(sender)
        if not self.is_listed:
            return carriers[0]
        return carriers[self.channel_positions[signal - 1]]

    def chain_carriers(self, sender: Site, signals: Iterable[int]) -> list[Carrier]:
        """The carriers of one chain's signals, in one direction."""
        return [self.carrier(sender, signal) for signal in signals]

    def chain_band(self, sender: Site, chain: int) -> Carrier:
        """What one chain's band filter must pass in one direction, as far as that is known."""
        if not self.is_listed:
            return self.carrier(sender, 1)
        return self.chain_bands[sender][chain]
