"""The parts that would also do, with the total that each would give from A to B, and the nearest misses."""

from collections.abc import Callable, Iterator
from functools import partial
from operator import attrgetter
from typing import NamedTuple

from calculations.design.answers import Alternative, Rejection, Role
from calculations.design.budget.paths import Budget, compute_budget
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import AssumedLoss, Component, Line
from calculations.design.outline import LinkOutline
from calculations.design.runs.losses import list_main_run_terms
from calculations.design.runs.terms import sum_terms
from calculations.design.selection.accessories import check_added_accessories_fit
from calculations.design.selection.branching import select_band_filters, select_channel_filters
from calculations.design.selection.components import search_circulators, search_filters
from calculations.design.selection.feeders import select_feeders
from calculations.design.selection.pending_runs import PendingRuns
from calculations.design.selection.rules.checking import P
from calculations.design.selection.selected import Filters, SelectedParts
from calculations.design.selection.shortlist import Shortlist
from calculations.design.selection.strict import refuse_estimated_terminations
from feedline.faults import NoAnswer

MOST_ALTERNATIVES = 4  # For each role.
SHORTLIST_LENGTH = MOST_ALTERNATIVES + 1  # The chosen part is usually among the best.


class RunnersUp(NamedTuple):
    alternatives: list[Alternative]
    rejected: list[Rejection]


def find_runners_up(catalog: Catalog, outline: LinkOutline, parts: SelectedParts, budget: Budget) -> RunnersUp:
    alternatives = []
    rejected = []
    for for_role in _list_by_role(catalog, outline, parts, budget):
        alternatives += for_role.alternatives
        rejected += for_role.rejected
    if outline.channels.is_listed:
        rejected += _list_misses_on_other_channels(parts.branching.filters, rejected)
    return RunnersUp(alternatives, rejected)


def _list_by_role(catalog: Catalog, outline: LinkOutline, parts: SelectedParts, budget: Budget) -> Iterator[RunnersUp]:
    """A role has none if the link has no place for it, or if the request gives a supplier's figure for it."""
    request = outline.request
    feeder = parts.feeders.link_feeder
    if feeder:
        try_feeder = partial(_try_feeder, catalog, outline, feeder.pending_runs, budget)
        yield _try_others(feeder.search.shortlist(SHORTLIST_LENGTH), feeder.line.slug, try_feeder)

    branching = parts.branching
    carrier = budget.worst.carrier
    if carrier in branching.filters and request.filter_loss_db is None:
        search = search_filters(catalog, request, carrier, outline.channels.neighbours.get(carrier))
        search = search.in_stations(outline)
        try_filter = partial(_try_filter, catalog, outline, parts, budget)
        yield _try_others(search.shortlist(SHORTLIST_LENGTH), branching.filters[carrier].slug, try_filter)

    if branching.circulator and request.circulator_loss_db is None:
        search = search_circulators(catalog, request, outline.channels).in_stations(outline)
        try_circulator = partial(_try_circulator, outline, parts, budget)
        yield _try_others(search.shortlist(SHORTLIST_LENGTH), branching.circulator.slug, try_circulator)


def _try_others(shortlist: Shortlist[P], chosen_slug: str, try_part: Callable[[P], Alternative]) -> RunnersUp:
    others = [part for part in shortlist.suitable if part.slug != chosen_slug]
    alternatives = []
    for part in others[:MOST_ALTERNATIVES]:
        try:
            alternatives.append(try_part(part))
        except NoAnswer:  # It suits the worst path, but a request that named it would be refused.
            continue
    return RunnersUp(alternatives, rejected=[miss for miss in shortlist.misses if miss.slug != chosen_slug])


def _try_feeder(
    catalog: Catalog, outline: LinkOutline, pending_runs: PendingRuns, budget: Budget, line: Line
) -> Alternative:
    """Only the runs change, so the branching losses are reused."""
    added = pending_runs.assembler.added
    if outline.request.terminations and pending_runs.other_runs:
        # Naming a line can change the other runs too: a cable also replaces a lone twist.
        naming_it = outline._replace(request=outline.request._replace(feeder=line.slug))
        runs = select_feeders(catalog, naming_it, added).runs
    else:
        runs = pending_runs.fill(line)
        check_added_accessories_fit(outline, added, runs)
    refuse_estimated_terminations(outline.request, runs)

    run_terms = list_main_run_terms(outline.request, runs)
    paths = budget.traffic_paths
    losses = [sum_terms(run_terms, path.carrier.centre_ghz, path.branching.loss_db) for path in paths]
    worst = max(losses, key=attrgetter("total_db"))
    worst_path = paths[losses.index(worst)]
    basis = line.basis(worst_path.carrier.centre_ghz)
    return Alternative("feeder", line.slug, line.name, basis, worst.feeder_db, worst.total_db)


def _try_filter(
    catalog: Catalog, outline: LinkOutline, parts: SelectedParts, budget: Budget, part: Component
) -> Alternative:
    filters = select_channel_filters(catalog, outline, part.slug)
    band_filters = select_band_filters(catalog, outline, filters)
    branching = parts.branching._replace(filters=filters, band_filters=band_filters)
    return _try_branching(outline, parts._replace(branching=branching), budget, "filter", part)


def _try_circulator(outline: LinkOutline, parts: SelectedParts, budget: Budget, part: Component) -> Alternative:
    branching = parts.branching._replace(circulator=part)
    return _try_branching(outline, parts._replace(branching=branching), budget, "circulator", part)


def _try_branching(
    outline: LinkOutline, changed: SelectedParts, budget: Budget, role: Role, part: Component
) -> Alternative:
    paths = [one.path for one in budget.traffic_paths]
    worst = compute_budget(outline, changed, paths).worst
    frequency_ghz = worst.carrier.centre_ghz
    basis = part.provenance(frequency_ghz).basis
    return Alternative(role, part.slug, part.name, basis, part.loss(frequency_ghz), worst.losses.total_db)


def _list_misses_on_other_channels(filters: Filters, listed: list[Rejection]) -> list[Rejection]:
    """Why a filter was passed over for a channel other than the worst path's, once for each part and cause."""
    seen = {(miss.role, miss.slug, miss.code) for miss in listed}
    misses = []
    for part in filters.values():
        if not isinstance(part, AssumedLoss) or part.passed_over is None:
            continue
        miss = part.passed_over
        cause = miss.role, miss.slug, miss.code
        if cause not in seen:
            seen.add(cause)
            misses.append(miss)
    return misses
