"""A link before it has parts. Every later stage starts from this value."""

from typing import NamedTuple

from calculations.design.answers import Polarisation, Site
from calculations.design.channels.carriers import Channels
from calculations.design.inventory.practice import PLAIN_KIT, KitRules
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
    kit: KitRules = PLAIN_KIT  # Of the request's practice.

    @property
    def senders(self) -> tuple[Site, ...]:
        """The directions that get a budget. B to A gets one wherever its loss can differ from that of A to B."""
        layout = self.hop.layout
        if self.channels.has_return or self.channels.is_listed or layout.a != layout.b:
            return layout.senders
        return ("a",)

    @property
    def knows_every_carrier(self) -> bool:
        """Whether the request gives the frequency of every radio, in each direction that the link has."""
        if not self.channels.has_return and not self.request.one_way:
            return False
        return self.channels.is_listed or self.request.frequencies_needed == 1

    def paths(self, sender: Site) -> list[Path]:
        """The paths of one direction, by the request's method."""
        if self.request.method == "signal_path":
            return self.hop.traced_paths[sender]
        paths = self.hop.textbook_paths[sender]
        if self.channels.is_listed:
            return paths
        return paths[: len(self.hop.chains)]  # At one frequency, the textbook's paths differ only in polarisation.

    def is_indoors(self, site: Site) -> bool:
        return not self.hop.layout.at(site).outdoor

    def polarisation(self, chain: int) -> Polarisation | None:
        """None for a link on one polarisation that the request does not state."""
        return self.hop.layout.signals.polarisations[chain]

    def feeder_power_w(self, site: Site) -> float:
        """What the transmitters that share a feeder send together, with no branching loss taken off.

        It is 0 if the request gives no transmit power, or if the site only receives.
        """
        if self.request.transmit_power_dbm is None or site not in self.hop.layout.senders:
            return 0.0
        return watts(self.request.transmit_power_dbm) * self.hop.stations[site].transmitters_per_feeder
