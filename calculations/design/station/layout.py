"""What a request says of the wiring. Requests with equal layouts have the same stations."""

from typing import Literal, NamedTuple

from calculations.design.answers import Site
from calculations.design.request import Configuration, LinkRequest

# With "maker", the radio maker's figure replaces the branching.
StationKind = Literal["indoor", "outdoor", "maker"]
OTHER_SITE: dict[Site, Site] = {"a": "b", "b": "a"}
POLARISATIONS = "V", "H"  # By chain.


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
    hot_standby: bool
    cross_polar: bool
    band_filters: bool
    compensated: bool
    four_port: bool
    isolators: bool
    a: SiteLayout
    b: SiteLayout

    def at(self, site: Site) -> SiteLayout:
        return self.a if site == "a" else self.b

    @property
    def chains(self) -> list[range]:
        """The signals on each polarisation. They are numbered from 1, and dealt to the polarisations in turn."""
        count = self.configuration.radios
        if self.hot_standby:
            count = self.configuration.working  # A pair shares one signal.
        signals = range(1, count + 1)
        if self.cross_polar:
            return [signals[0::2], signals[1::2]]
        return [signals]


def build_layout(request: LinkRequest) -> Layout:
    return Layout(
        configuration=request.configuration,
        hot_standby=request.protection == "hot_standby",
        cross_polar=request.cross_polar,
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
    return SiteLayout(kind, site.outdoor, diversity=site.diversity_length_m is not None)
