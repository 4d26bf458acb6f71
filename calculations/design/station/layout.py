"""What a request says of the wiring. Requests with equal layouts have the same stations."""

from typing import Literal, NamedTuple

from calculations.design.answers import SITES, Site
from calculations.design.channels.signals import Signals
from calculations.design.request import Configuration, LinkRequest

# With "maker", the radio maker's figure replaces the branching.
StationKind = Literal["indoor", "outdoor", "maker"]
OTHER_SITE: dict[Site, Site] = {"a": "b", "b": "a"}


class RunPlace(NamedTuple):
    """Where a feeder run is: at which site, and to which of its antennas."""

    site: Site
    is_diversity: bool = False


class SiteLayout(NamedTuple):
    kind: StationKind
    outdoor: bool
    diversity: bool


class Layout(NamedTuple):
    configuration: Configuration
    signals: Signals
    hot_standby: bool
    one_way: bool
    band_filters: bool
    compensated: bool
    four_port: bool
    isolators: bool
    a: SiteLayout
    b: SiteLayout

    def at(self, site: Site) -> SiteLayout:
        return self.a if site == "a" else self.b

    @property
    def chains(self) -> tuple[tuple[int, ...], ...]:
        """The signals on each polarisation."""
        return self.signals.chains

    @property
    def senders(self) -> tuple[Site, ...]:
        """The sites that transmit."""
        return ("a",) if self.one_way else SITES


def build_layout(request: LinkRequest, signals: Signals) -> Layout:
    return Layout(
        configuration=request.configuration,
        signals=signals,
        hot_standby=request.protection == "hot_standby",
        one_way=request.one_way,
        band_filters=request.band_filters,
        compensated=request.compensated,
        four_port=request.duplexer == "four_port",
        isolators=bool(request.transmit_isolators),
        a=_build_site_layout(request, "a"),
        b=_build_site_layout(request, "b"),
    )


def _build_site_layout(request: LinkRequest, letter: Site) -> SiteLayout:
    site = request.site(letter)
    kind: StationKind
    if site.branching_loss_db is not None:
        kind = "maker"
    elif site.outdoor:
        kind = "outdoor"
    else:
        kind = "indoor"

    # Indoors a diversity antenna only receives, so it is of no use to a site that only transmits.
    only_transmits = request.one_way and letter == "a"
    can_use_diversity = site.outdoor or not only_transmits
    return SiteLayout(kind, site.outdoor, diversity=can_use_diversity and site.diversity_length_m is not None)
