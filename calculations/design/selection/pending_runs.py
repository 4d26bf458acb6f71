"""Assembles runs from their pieces, and tries lines in the runs that still need one."""

from collections.abc import Mapping
from typing import NamedTuple

from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Line
from calculations.design.runs.losses import list_main_run_terms
from calculations.design.runs.pieces import AccessoryPiece, FeederPiece, FeederRun, Piece, Runs
from calculations.design.runs.terms import sum_terms
from calculations.design.selection.accessories import AddedAccessory
from calculations.design.selection.rules.accessories import AccessoryRequirements
from calculations.design.selection.terminations import select_lone_twist, terminate_feeder
from calculations.design.station.layout import RunPlace


class RunAssembler(NamedTuple):
    """What all the runs of a link are assembled from. A run starts with the accessories that the request adds."""

    catalog: Catalog
    requirements: AccessoryRequirements
    added: tuple[AddedAccessory, ...] = ()

    def with_line(self, place: RunPlace, length_m: float, line: Line) -> FeederRun:
        feeder = FeederPiece(line, length_m)
        pieces = self._list_added(place)
        if self.requirements.request.terminations:
            pieces += terminate_feeder(self.catalog, self.requirements, feeder)
        else:
            pieces.append(feeder)
        return FeederRun(place, length_m, tuple(pieces))

    def with_twist(self, place: RunPlace, length_m: float) -> FeederRun:
        twist = select_lone_twist(self.catalog, self.requirements, length_m)
        return FeederRun(place, length_m, (*self._list_added(place), twist))

    def with_no_length(self, place: RunPlace) -> FeederRun:
        return FeederRun(place, 0.0, tuple(self._list_added(place)))

    def _list_added(self, place: RunPlace) -> list[Piece]:
        pieces: list[Piece] = []
        for accessory in self.added:
            if accessory.extra.is_at(place.site):
                pieces.append(AccessoryPiece("accessory", accessory.part, accessory.extra.quantity))
        return pieces


class PendingRuns(NamedTuple):
    """The runs that still wait for a line, and will all take the same one. `other_runs` are complete."""

    assembler: RunAssembler
    lengths_m: Mapping[RunPlace, float]
    other_runs: Runs

    def fill(self, line: Line) -> dict[RunPlace, FeederRun]:
        """All of the link's runs, with this line in the pending ones."""
        runs = dict(self.other_runs)
        for place, length_m in self.lengths_m.items():
            runs[place] = self.assembler.with_line(place, length_m, line)
        return runs

    def total_loss_db(self, line: Line, frequency_ghz: float) -> float:
        """What the main runs of both sites would lose together, with all their pieces."""
        terms = list_main_run_terms(self.assembler.requirements.request, self.fill(line))
        return sum_terms(terms, frequency_ghz).total_db

    def feeder_loss_db(self, line: Line, frequency_ghz: float) -> float:
        """What the lines alone would lose in those two runs. No terminations are sought for this."""
        runs = dict(self.other_runs)
        for place, length_m in self.lengths_m.items():
            runs[place] = FeederRun.bare(place, length_m, line)
        terms = list_main_run_terms(self.assembler.requirements.request, runs)
        return sum_terms(terms, frequency_ghz).feeder_db
