"""Assembles runs from their pieces, and tries lines in the runs that still need one."""

from collections.abc import Mapping
from typing import NamedTuple

from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import KIT_ROLES, Line
from calculations.design.outline import LinkOutline
from calculations.design.request import LinkRequest
from calculations.design.runs.losses import list_main_run_terms
from calculations.design.runs.pieces import AccessoryPiece, FeederPiece, FeederRun, Runs
from calculations.design.runs.terms import sum_terms
from calculations.design.selection.accessories import AddedAccessory, accessory_requirements
from calculations.design.selection.run_parts import RunParts
from calculations.design.selection.terminations import terminate_run
from calculations.design.station.layout import RunPlace


class RunAssembler(NamedTuple):
    """What all the runs of a link are assembled from. Only a run with terminations needs the last two."""

    request: LinkRequest
    added: tuple[AddedAccessory, ...] = ()
    catalog: Catalog | None = None
    outline: LinkOutline | None = None

    def assemble(self, place: RunPlace, length_m: float, line: Line | None) -> FeederRun:
        """With no line, a run that has a length is one flexible twist."""
        added = self._list_added(place)
        if self.request.terminations and self.catalog and self.outline:
            parts = RunParts(self.catalog, self.outline, accessory_requirements(self.outline), place.site, line)
            return terminate_run(parts, place, length_m, added)
        if line is None:
            return FeederRun(place, 0.0, tuple(added))
        return FeederRun(place, length_m, (*added, FeederPiece(line, length_m)))

    def _list_added(self, place: RunPlace) -> list[AccessoryPiece]:
        pieces = []
        for accessory in self.added:
            if accessory.extra.is_at(place.site) and accessory.part.kind not in KIT_ROLES:
                part = accessory.part
                pieces.append(AccessoryPiece("accessory", part, (), accessory.extra.quantity, part.length_m))
        return pieces

    def leave_empty(self, place: RunPlace) -> FeederRun:
        """A run whose line is not known yet, with only the accessories that the request adds."""
        return FeederRun(place, 0.0, tuple(self._list_added(place)))


class PendingRuns(NamedTuple):
    """The runs that still wait for a line, and will all take the same one. `other_runs` are complete."""

    assembler: RunAssembler
    lengths_m: Mapping[RunPlace, float]
    other_runs: Runs

    def fill(self, line: Line) -> dict[RunPlace, FeederRun]:
        """All of the link's runs, with this line in the pending ones."""
        runs = dict(self.other_runs)
        for place, length_m in self.lengths_m.items():
            runs[place] = self.assembler.assemble(place, length_m, line)
        return runs

    def total_loss_db(self, line: Line, frequency_ghz: float) -> float:
        """What the main runs of both sites would lose together, with all their pieces."""
        terms = list_main_run_terms(self.assembler.request, self.fill(line))
        return sum_terms(terms, frequency_ghz).total_db

    def feeder_loss_db(self, line: Line, frequency_ghz: float) -> float:
        """What the lines alone would lose in those two runs. No terminations are sought for this."""
        runs = dict(self.other_runs)
        for place, length_m in self.lengths_m.items():
            runs[place] = FeederRun.bare(place, length_m, line)
        terms = list_main_run_terms(self.assembler.request, runs)
        return sum_terms(terms, frequency_ghz).feeder_db
