"""A link before it has parts. Every later stage starts from this value."""

from typing import NamedTuple

from calculations.design.answers import Site
from calculations.design.channels.carriers import Channels
from calculations.design.request import LinkRequest
from calculations.design.station.hop import Hop
from calculations.design.station.interface import Interface
from calculations.design.station.paths import Path
from feedline.rf.power import watts


class LinkOutline(NamedTuple):
    request: LinkRequest  # With its defaults resolved.
    channels: Channels
    hop: Hop
    interface: Interface

    @property
    def senders(self) -> tuple[Site, ...]:
        """The directions that get a budget. B to A gets one wherever its loss can differ from that of A to B."""
        sites_differ = self.hop.layout.a != self.hop.layout.b
        if self.channels.has_return or self.channels.is_listed or sites_differ:
            return "a", "b"
        return ("a",)

    @property
    def knows_every_carrier(self) -> bool:
        """Whether the request gives the frequency of every radio, in both directions."""
        if not self.channels.has_return:
            return False
        return self.channels.is_listed or self.request.frequencies_needed == 1

    def paths(self, sender: Site) -> list[Path]:
        """The paths of one direction, by the request's method."""
        if self.request.method == "signal_path":
            return self.hop.traced_paths[sender]
        paths = self.hop.textbook_paths[sender]
        if self.channels.is_listed:
            return paths
        return paths[:1]  # At one frequency, the textbook's paths are all alike.

    def feeder_power_w(self, site: Site) -> float:
        """What the transmitters that share a feeder send together, with no branching loss taken off.

        It is 0 if the request gives no transmit power.
        """
        if self.request.transmit_power_dbm is None:
            return 0.0
        return watts(self.request.transmit_power_dbm) * self.hop.stations[site].transmitters_per_feeder
