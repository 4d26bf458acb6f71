"""What an installer checks on site: each run's length and loss, and the level that should arrive."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.design.budget.paths import Budget, PathBudget, compute_budget
from calculations.design.inventory.catalog import Catalog
from calculations.design.link import Design
from calculations.design.ordering.kit import Kit
from calculations.design.report.path_names import name_path
from calculations.design.runs.losses import list_run_terms
from calculations.design.runs.pieces import FeederRun
from calculations.design.runs.terms import Term, sum_terms
from calculations.quotation.specifications import in_mhz
from designer.presenters.air import counts_gases
from designer.presenters.wording import name_place, site_names
from feedline.i18n.translation import say

# The Netro SRU installation manual accepts a measured level within this of the calculated one.
LEVEL_TOLERANCE_DB = 3.0


class RunRow(NamedTuple):
    """The runs to one antenna. The lengths and the losses are those of each."""

    place: str
    name: str  # Of its feeder or, if it has none, of its pieces.
    quantity: int
    length_m: float
    ordered_m: float | None  # With the spare length. None if there is no feeder to cut.
    losses_db: list[float]  # At each of the installation's frequencies.
    is_estimated: bool  # Whether any of its pieces has an estimated loss.


class ReceiverRow(NamedTuple):
    place: str
    path: str
    frequency_mhz: float | None
    level_dbm: float
    estimated_db: float  # How much of the loss in the two stations is an estimate.

    @property
    def lowest_dbm(self) -> float:
        return self.level_dbm - LEVEL_TOLERANCE_DB

    @property
    def highest_dbm(self) -> float:
        return self.level_dbm + LEVEL_TOLERANCE_DB


class IfCableRow(NamedTuple):
    """The cables of one site. The lengths and the loss are those of each."""

    site: str
    name: str
    quantity: int
    length_m: float
    ordered_m: float
    frequency_mhz: float | None
    loss_db: float
    limit_db: float
    is_too_lossy: bool


class Installation(NamedTuple):
    frequencies_mhz: list[float | None]  # Of each direction's worst path, and only once if they are the same.
    runs: list[RunRow]
    receivers: list[ReceiverRow]  # Empty if the request gives too little to find a received level.
    if_cables: list[IfCableRow]
    notes: list[str]  # What the losses and the levels assume.


def describe_installation(catalog: Catalog, design: Design) -> Installation:
    kit = Kit(catalog, design.outline.kit, approved_only=False)
    frequencies_ghz = list(dict.fromkeys(budget.worst.carrier.centre_ghz for budget in design.budgets))
    runs = [run for _place, run in sorted(design.parts.feeders.runs.items()) if run.pieces]
    receivers = []
    for budget in list_both_directions(design):
        if budget.weakest.level:
            receivers += [_make_receiver_row(design, path) for path in list_arrivals(budget, budget.weakest)]
    return Installation(
        frequencies_mhz=[in_mhz(frequency_ghz) for frequency_ghz in frequencies_ghz],
        runs=[_make_run_row(design, kit, run, frequencies_ghz) for run in runs],
        receivers=receivers,
        if_cables=_list_if_cables(design, kit),
        notes=_list_notes(design, has_runs=bool(runs), has_levels=bool(receivers)),
    )


def _list_notes(design: Design, has_runs: bool, has_levels: bool) -> list[str]:
    notes = []
    if has_runs:
        notes.append(_("A run's loss is that of all its pieces, one way, at the installed length."))
    if not has_levels:
        notes.append(_("The received level needs the distance, the antenna gain and the transmit power."))
        return notes
    notes.append(_("The level is that of the weakest channel, in clear air and at the full transmit power."))
    if len(design.forward.traffic_paths) > 1:
        notes.append(_("The table of channels has the level of each."))
    if not counts_gases(design.budgets):
        notes.append(_("Gases are not counted."))
    tolerance = _("The range to accept is ±%(tolerance)g dB, as in the Netro SRU installation manual.")
    notes.append(tolerance % {"tolerance": LEVEL_TOLERANCE_DB})
    return notes


def list_both_directions(design: Design) -> list[Budget]:
    """A design leaves out B to A where its total cannot differ. Each site's share of that total still can."""
    if design.reverse or design.request.one_way:
        return design.budgets
    return [design.forward, compute_budget(design.outline, design.parts, design.outline.paths("b"))]


def list_arrivals(budget: Budget, main: PathBudget) -> list[PathBudget]:
    """A path to the main antenna and, if there is a diversity antenna, the same transmitter's path to that."""
    for other in budget.paths:
        if other.path.transmitter == main.path.transmitter and other.path.receiving.run_place.is_diversity:
            return [main, other]
    return [main]


def _make_run_row(design: Design, kit: Kit, run: FeederRun, frequencies_ghz: list[float]) -> RunRow:
    request = design.request
    # A run is measured into a matched load, so the terms of the antenna's mismatch are left out.
    terms = list_run_terms(request, run)[: len(run.pieces)]
    if run.line:
        name = run.line.name
        ordered_m = kit.add_spare(run.length_m) if request.terminations else run.length_m
    else:
        name = "; ".join(say(piece.part.name) for piece in run.accessory_pieces)
        ordered_m = None
    return RunRow(
        place=name_place(request, run.place),
        name=name,
        quantity=len(design.hop.chains),
        length_m=run.length_m,
        ordered_m=ordered_m,
        losses_db=[sum_terms(terms, frequency_ghz).total_db for frequency_ghz in frequencies_ghz],
        is_estimated=any(_has_estimate(terms, frequency_ghz) for frequency_ghz in frequencies_ghz),
    )


def _has_estimate(terms: list[Term], frequency_ghz: float) -> bool:
    return any(term.element.provenance(frequency_ghz).basis == "estimate" for term in terms)


def _make_receiver_row(design: Design, path: PathBudget) -> ReceiverRow:
    assert path.level
    frequency_ghz = path.carrier.centre_ghz
    return ReceiverRow(
        place=name_place(design.request, path.path.receiving.run_place),
        path=say(name_path(design.request, path).text),
        frequency_mhz=in_mhz(frequency_ghz),
        level_dbm=path.level.received_level_dbm,
        estimated_db=sum_terms(path.estimated_terms(), frequency_ghz).total_db,
    )


def _list_if_cables(design: Design, kit: Kit) -> list[IfCableRow]:
    sites = site_names(design.request)
    return [
        IfCableRow(
            site=sites[cables.site],
            name=cables.line.name,
            quantity=cables.quantity,
            length_m=cables.length_m,
            ordered_m=kit.add_spare(cables.length_m),
            frequency_mhz=in_mhz(cables.carrier.centre_ghz),
            loss_db=cables.loss_db,
            limit_db=cables.limit_db,
            is_too_lossy=cables.is_too_lossy,
        )
        for cables in design.parts.if_cables
    ]
