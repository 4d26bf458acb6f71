"""Gives each run its pieces."""

from calculations.design.inventory.catalog import Catalog
from calculations.design.outline import LinkOutline
from calculations.design.runs.losses import list_main_run_terms
from calculations.design.runs.pieces import FeederRun, Runs
from calculations.design.runs.terms import sum_terms
from calculations.design.selection.accessories import (
    AddedAccessory,
    accessory_requirements,
    check_added_accessories_fit,
)
from calculations.design.selection.feeder_search import COAX_UP_TO_GHZ, check_named_line, search_feeders
from calculations.design.selection.pending_runs import PendingRuns, RunAssembler
from calculations.design.selection.rules.checking import carriers_to_check, name_carrier
from calculations.design.selection.rules.feeders import FeederRequirements, MarginsBeforeRuns, check_fade_margin
from calculations.design.selection.selected import FeederParts, LinkFeeder
from calculations.design.station.layout import RunPlace
from feedline.faults import NoAnswer

TWIST_ALONE_UP_TO_M = 1.0


def select_feeders(
    catalog: Catalog,
    outline: LinkOutline,
    added: tuple[AddedAccessory, ...],
    margins_before_runs_db: MarginsBeforeRuns | None = None,
) -> FeederParts:
    """First the runs that need no line, then those of `feeder_b`, and last those that take the link's feeder."""
    request = outline.request
    assembler = RunAssembler(catalog, accessory_requirements(outline), added)
    runs: dict[RunPlace, FeederRun] = {}
    feeder_b_lengths_m: dict[RunPlace, float] = {}
    link_feeder_lengths_m: dict[RunPlace, float] = {}
    for place in outline.hop.run_places:
        length_m = request.run_length_m(place.site, place.is_diversity)
        if length_m <= 0:
            runs[place] = assembler.with_no_length(place)
        elif _is_twist_alone(outline, length_m):
            runs[place] = assembler.with_twist(place, length_m)
        elif place.site == "b" and request.feeder_b:
            feeder_b_lengths_m[place] = length_m
        else:
            link_feeder_lengths_m[place] = length_m

    if request.feeder_b and feeder_b_lengths_m:
        # A's line is not known yet, so B's is checked against the limits as if A's runs had no length.
        unfilled = {place: assembler.with_no_length(place) for place in link_feeder_lengths_m}
        pending_at_b = PendingRuns(assembler, feeder_b_lengths_m, runs | unfilled)
        requirements = _build_requirements(outline, pending_at_b, margins_before_runs_db)
        line = check_named_line(catalog, request.feeder_b, "feeder_b", requirements)
        runs = PendingRuns(assembler, feeder_b_lengths_m, runs).fill(line)

    link_feeder = None
    if link_feeder_lengths_m:
        pending_runs = PendingRuns(assembler, link_feeder_lengths_m, runs)
        link_feeder = _select_link_feeder(catalog, outline, pending_runs, margins_before_runs_db)
        runs = pending_runs.fill(link_feeder.line)

    check_added_accessories_fit(added, runs, assembler.requirements)
    return FeederParts(runs, added, link_feeder)


def _is_twist_alone(outline: LinkOutline, length_m: float) -> bool:
    if not outline.request.terminations:
        return False
    return length_m <= TWIST_ALONE_UP_TO_M and outline.channels.middle_ghz > COAX_UP_TO_GHZ


def _select_link_feeder(
    catalog: Catalog, outline: LinkOutline, pending_runs: PendingRuns, margins_before_runs_db: MarginsBeforeRuns | None
) -> LinkFeeder:
    requirements = _build_requirements(outline, pending_runs, margins_before_runs_db)
    search = search_feeders(catalog, outline.channels, requirements, longest_run_m=max(pending_runs.lengths_m.values()))
    if outline.request.feeder:
        line = check_named_line(catalog, outline.request.feeder, "feeder", requirements)
    else:
        line = search.pick()
    return LinkFeeder(line, pending_runs, search)


def _build_requirements(
    outline: LinkOutline, pending_runs: PendingRuns, margins_before_runs_db: MarginsBeforeRuns | None
) -> FeederRequirements:
    return FeederRequirements(
        request=outline.request,
        carriers=carriers_to_check(outline.request, outline.channels),
        pending_runs=pending_runs,
        power_w=max([outline.feeder_power_w(place.site) for place in pending_runs.lengths_m]),
        margins_before_runs_db=margins_before_runs_db,
    )


def require_fade_margin(
    outline: LinkOutline, runs: Runs, margins_before_runs_db: MarginsBeforeRuns, least_db: float
) -> None:
    """Raises NoAnswer if the runs leave any carrier a fade margin under `least_db`."""
    terms = list_main_run_terms(outline.request, runs)
    for carrier in outline.channels.carriers:
        if carrier not in margins_before_runs_db:
            continue
        margin_db = margins_before_runs_db[carrier] - sum_terms(terms, carrier.centre_ghz).total_db
        reason = check_fade_margin(margin_db, least_db)
        if reason:
            raise NoAnswer.of("min_fade_margin_db", reason.code, name_carrier(reason, carrier).message)
