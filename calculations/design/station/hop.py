"""Both stations of a link, wired."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from calculations.design.answers import SITES, Site
from calculations.design.station.indoor import wire_indoor_station
from calculations.design.station.layout import Layout, RunPlace, StationKind
from calculations.design.station.outdoor import wire_makers_station, wire_outdoor_station
from calculations.design.station.paths import Path, count_textbook_paths, trace_paths
from calculations.design.station.wiring import Station

BUILDERS: dict[StationKind, Callable[[Layout, Site], Station]] = {
    "indoor": wire_indoor_station,
    "outdoor": wire_outdoor_station,
    "maker": wire_makers_station,
}


@dataclass(frozen=True)
class Hop:
    layout: Layout
    stations: Mapping[Site, Station]
    chains: tuple[tuple[int, ...], ...]  # The signals on each polarisation.
    roles: frozenset[str]  # What the stations need parts for.
    run_places: list[RunPlace]
    chains_with_band_filters: list[int]
    filtered_signals: frozenset[int]  # Those that have a channel filter.

    @cached_property
    def traced_paths(self) -> dict[Site, list[Path]]:
        """By sender."""
        return {sender: trace_paths(self.layout, self.stations, sender) for sender in self.layout.senders}

    @cached_property
    def textbook_paths(self) -> dict[Site, list[Path]]:
        """By sender."""
        return {sender: count_textbook_paths(self.layout, sender) for sender in SITES}


@lru_cache(maxsize=128)  # Wiring a 7+1 takes longer than all the rest of its request.
def wire_hop(layout: Layout) -> Hop:
    stations = {site: BUILDERS[layout.at(site).kind](layout, site) for site in SITES}
    roles: set[str] = set()
    run_places = set()
    chains_with_band_filters = set()
    filtered_signals = set()
    for site, station in stations.items():
        for node in station.node_counts:
            roles.add(node.role)
            if node.kind == "feeder":
                run_places.add(RunPlace(site, node.diversity))
            elif node.kind == "band_filter":
                chains_with_band_filters.add(node.chain)
            elif node.kind == "filter":
                filtered_signals.add(node.signal)
    return Hop(
        layout=layout,
        stations=stations,
        chains=layout.chains,
        roles=frozenset(roles),
        run_places=sorted(run_places),
        chains_with_band_filters=sorted(chains_with_band_filters),
        filtered_signals=frozenset(filtered_signals),
    )
