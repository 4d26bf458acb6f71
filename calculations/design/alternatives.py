"""The parts that would also do, with the total that each would give, and the nearest misses."""

from collections.abc import Iterator

from calculations.design.answers import Alternative, Rejection, Role
from calculations.design.budget import Budget, PricedPath, price, runs_of, worst_with_other_runs
from calculations.design.equipment import Equipment
from calculations.design.inventory.parts import Component, Figure, Line
from calculations.design.selection import accessories
from calculations.design.selection.choice import Choice
from calculations.design.selection.components import Components
from calculations.design.selection.shortlist import Shortlist
from feedline.faults import NoAnswer

MOST_ALTERNATIVES = 4  # Of each role.


def runners_up(choice: Choice, go: Budget) -> tuple[list[Alternative], list[Rejection]]:
    alternatives: list[Alternative] = []
    rejected: list[Rejection] = []
    for role, chosen, (suitable, misses) in _shortlists(choice, go.worst):
        for part in [part for part in suitable if part.slug != chosen][:MOST_ALTERNATIVES]:
            try:
                other = _feeder(choice, go, part) if isinstance(part, Line) else _component(choice, go, role, part)
            except NoAnswer:  # It suits the worst path, but naming it would be refused.
                continue
            alternatives.append(other)
        rejected += [miss for miss in misses if miss.slug != chosen]
    if choice.channels.listed:
        rejected += _for_other_channels(choice.equipment, rejected)
    return alternatives, rejected


def _shortlists(
    choice: Choice, worst: PricedPath
) -> Iterator[tuple[Role, str, Shortlist[Line] | Shortlist[Component]]]:
    catalog, request, equipment, most = choice.catalog, choice.request, choice.equipment, MOST_ALTERNATIVES + 1
    if choice.feeders:
        yield "feeder", equipment.lines[choice.places[0]].slug, choice.feeders.shortlist(most)
    if equipment.filters and request.filter_loss_db is None:
        filters = Components.filters(catalog, request, worst.carrier, choice.channels.neighbours.get(worst.carrier))
        yield "filter", equipment.filters[worst.carrier].slug, filters.shortlist(most)
    if equipment.circulator and request.circulator_loss_db is None:
        circulators = Components.circulators(catalog, request, choice.channels)
        yield "circulator", equipment.circulator.slug, circulators.shortlist(most)


def _feeder(choice: Choice, go: Budget, line: Line) -> Alternative:
    choice.check_extras(equipment := choice.with_line(line, choice.places))
    if choice.request.strict:
        accessories.refuse_estimates(choice.request, equipment)
    carrier, losses = worst_with_other_runs(go, runs_of(choice.request, equipment))
    return Alternative(
        "feeder", line.slug, line.name, line.basis(carrier.centre_ghz), losses.feeder_db, losses.total_db
    )


def _component(choice: Choice, go: Budget, role: Role, part: Component) -> Alternative:
    request = choice.request
    if role == "filter":
        filters, band_filters = choice.filters_for(request._replace(filter=part.slug))
        equipment = choice.equipment.changed(filters=filters, band_filters=band_filters)
    else:
        equipment = choice.equipment.changed(circulator=part)
    worst = price(request, choice.channels, equipment, (one.path for one in go.paths if one.path.carries_traffic)).worst
    at = worst.carrier.centre_ghz
    return Alternative(role, part.slug, part.name, part.provenance(at)[0], part.loss(at), worst.losses.total_db)


def _for_other_channels(equipment: Equipment, listed: list[Rejection]) -> list[Rejection]:
    """Why a filter was passed over for a channel other than the worst path's, once for each part and cause."""
    found = {(miss.role, miss.slug, miss.code): miss for miss in listed}
    for part in equipment.filters.values():
        if isinstance(part, Figure) and (miss := part.miss):
            found.setdefault((miss.role, miss.slug, miss.code), miss)
    return [miss for miss in found.values() if miss not in listed]
