"""The result of the selection. Wherever the catalog has no suitable part, it holds an AssumedLoss."""

from collections.abc import Mapping
from typing import NamedTuple

from calculations.design.answers import Site
from calculations.design.channels.carriers import Carrier
from calculations.design.inventory.parts import AssumedLoss, Component, Line
from calculations.design.runs.pieces import Runs
from calculations.design.selection.accessories import AddedAccessory
from calculations.design.selection.feeder_search import FeederSearch
from calculations.design.selection.fittings import Fittings
from calculations.design.selection.if_cables import IfCableRun
from calculations.design.selection.pending_runs import PendingRuns
from calculations.design.station.layout import RunPlace


class ChainDirection(NamedTuple):
    """One polarisation in one direction. It has a band filter at each end, and the two are alike."""

    sender: Site
    chain: int


Filters = Mapping[Carrier, Component | AssumedLoss]
BandFilters = Mapping[ChainDirection, Component | AssumedLoss]


class BranchingParts(NamedTuple):
    """What lies between the radios and the feeders. A role that the stations have no place for is absent."""

    fittings: Fittings
    filters: Filters
    band_filters: BandFilters
    circulator: Component | AssumedLoss | None


class LinkFeeder(NamedTuple):
    """The line that both sites share. If `feeder_b` or coaxial ports give a site another, it is the other site's."""

    line: Line
    # These let later stages suggest other lines.
    pending_runs: PendingRuns
    search: FeederSearch


class FeederParts(NamedTuple):
    """What lies between the branching and the antennas."""

    runs: Runs
    added: tuple[AddedAccessory, ...]
    link_feeder: LinkFeeder | None

    @property
    def lines(self) -> list[Line]:
        """Each line once, in the order in which they were chosen."""
        lines = [run.line for run in self.runs.values()]
        return [line for line in dict.fromkeys(lines) if line]

    @property
    def lines_by_site(self) -> list[Line]:
        """Each line once, with A's first."""
        lines = [self.runs[place].line for place in sorted(self.runs)]
        return [line for line in dict.fromkeys(lines) if line]

    def line_at(self, site: Site) -> Line | None:
        """That of the run to the main antenna or, if that has none, of the run to the diversity antenna."""
        line = self.runs[RunPlace(site)].line
        diversity_run = self.runs.get(RunPlace(site, is_diversity=True))
        if line is None and diversity_run:
            return diversity_run.line
        return line


class SelectedParts(NamedTuple):
    branching: BranchingParts
    feeders: FeederParts
    if_cables: tuple[IfCableRun, ...] = ()
