"""The whole loss of each path in one direction."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from calculations.design.answers import Level, Site
from calculations.design.budget.branching import LegBranching, PathBranching, compute_branching
from calculations.design.budget.level import compute_level
from calculations.design.channels.carriers import Carrier
from calculations.design.outline import LinkOutline
from calculations.design.runs.losses import list_run_terms
from calculations.design.runs.terms import Losses, Term, sum_terms
from calculations.design.selection.selected import SelectedParts
from calculations.design.station.paths import Path

SAME_DB = 1e-9  # Equal losses that are summed in different orders can differ by less than this.


@dataclass(slots=True)
class PathBudget:
    path: Path
    carrier: Carrier
    branching: PathBranching
    sending_run_terms: list[Term]  # Both from the radio to the antenna.
    receiving_run_terms: list[Term]
    sending_losses: Losses[float]
    receiving_losses: Losses[float]
    losses: Losses[float]  # Of both sites.
    level: Level | None

    def losses_at(self, site: Site) -> Losses[float]:
        return self.sending_losses if site == self.path.sending.site else self.receiving_losses

    def terms(self) -> list[Term]:
        """From the transmitter to the receiver."""
        sent = _list_leg_terms(self.branching.sending, self.sending_run_terms)
        received = _list_leg_terms(self.branching.receiving, self.receiving_run_terms[::-1])
        return sent + received

    def estimated_terms(self) -> list[Term]:
        frequency_ghz = self.carrier.centre_ghz
        return [term for term in self.terms() if term.element.provenance(frequency_ghz).basis == "estimate"]


def _list_leg_terms(branching: LegBranching, run_terms: list[Term]) -> list[Term]:
    site = branching.leg.site
    terms = []
    for step, count in branching.leg.steps.items():
        if step == "feeder":
            terms += run_terms
        else:
            terms.append(Term(step, site, count, branching.elements[step], subtotal="branching"))
    return terms


class Budget(NamedTuple):
    """One direction of a link."""

    paths: list[PathBudget]
    traffic_paths: list[PathBudget]  # Those that carry traffic in normal operation.
    worst: PathBudget  # The first of those that loses the most. It gives the answer's headline.

    @property
    def weakest(self) -> PathBudget:
        """The traffic path that arrives lowest. Free space costs more on a higher channel, so it may not be `worst`."""
        if self.worst.level is None:
            return self.worst
        return min(self.traffic_paths, key=_rank_level)


def list_traffic_levels(budgets: Iterable[Budget]) -> list[Level]:
    """Empty if the request gives no distance."""
    return [path.level for budget in budgets for path in budget.traffic_paths if path.level]


def _rank_level(path: PathBudget) -> tuple[float, float]:
    """Of two equal levels, the one that rain fades more comes first, as H does before V on one channel."""
    assert path.level
    level_dbm = round(path.level.received_level_dbm, 9)  # So that equal levels tie.
    return level_dbm, -(path.level.rain_fade_db or 0)


def compute_budget(outline: LinkOutline, parts: SelectedParts, paths: Iterable[Path]) -> Budget:
    """For some paths that all go the same way."""
    run_terms = {place: list_run_terms(outline.request, run) for place, run in parts.feeders.runs.items()}
    budgets = []
    for branching in compute_branching(outline, parts.branching, paths):
        path = branching.path
        carrier = branching.carrier
        sending_run_terms = run_terms[path.sending.run_place]
        receiving_run_terms = run_terms[path.receiving.run_place]
        sending_losses = sum_terms(sending_run_terms, carrier.centre_ghz, branching.sending.loss_db)
        receiving_losses = sum_terms(receiving_run_terms, carrier.centre_ghz, branching.receiving.loss_db)
        losses = sending_losses + receiving_losses
        level = compute_level(outline.request, branching, sending_losses.total_db, losses.total_db)
        budget = PathBudget(
            path=path,
            carrier=carrier,
            branching=branching,
            sending_run_terms=sending_run_terms,
            receiving_run_terms=receiving_run_terms,
            sending_losses=sending_losses,
            receiving_losses=receiving_losses,
            losses=losses,
            level=level,
        )
        budgets.append(budget)

    traffic_paths = [budget for budget in budgets if budget.path.carries_traffic]
    return Budget(budgets, traffic_paths, _find_worst(traffic_paths))


def _find_worst(paths: list[PathBudget]) -> PathBudget:
    highest_db = max([path.losses.total_db for path in paths])
    return next(path for path in paths if path.losses.total_db >= highest_db - SAME_DB)
