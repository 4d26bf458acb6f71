"""The main job: from a request to its parts, losses, bill and warnings."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from calculations.design.answers import Alternative, LinkAnswer, Notice, Rejection, Role
from calculations.design.bill import bill_of
from calculations.design.budget import Budget, describe, price
from calculations.design.catalog import Catalog
from calculations.design.channels import Channels, channels_of
from calculations.design.equipment import Equipment
from calculations.design.notices import notices_of
from calculations.design.parts import Component, Line
from calculations.design.request import LinkRequest
from calculations.design.selection.choice import choose
from calculations.design.selection.components import Components
from calculations.design.selection.feeders import Feeders
from calculations.design.station.paths import Hop, wire
from calculations.design.station.wiring import Layout

MOST_ALTERNATIVES = 4  # Of each role.


class Design(NamedTuple):
    """What each stage made of a request. A batch, a sweep and a diagram stop here."""

    request: LinkRequest
    channels: Channels
    hop: Hop
    equipment: Equipment
    budgets: list[Budget]  # A to B, and B to A if there is a return frequency.
    warnings: list[Notice]


def design_link(catalog: Catalog, request: LinkRequest) -> LinkAnswer:
    return explain(catalog, work_out(catalog, request))


def work_out(catalog: Catalog, request: LinkRequest) -> Design:
    channels = channels_of(request)
    hop = wire(Layout.of(request))
    equipment = choose(catalog, request, channels, hop)
    budgets = [price(request, hop, carrier, equipment) for carrier in channels.carriers]
    warnings = notices_of(request, channels, hop.layout, equipment)
    return Design(request, channels, hop, equipment, budgets, warnings)


def explain(catalog: Catalog, design: Design) -> LinkAnswer:
    """Adds the items, the bill, and the parts that came second."""
    request, channels, hop, equipment, budgets, warnings = design
    go, *back = (describe(request, equipment, budget) for budget in budgets)
    runners_up = list(_runners_up(catalog, design))
    estimated = ", with estimates" if budgets[0].worst.has_estimate() else ""
    return LinkAnswer(
        **vars(go),
        summary=f"{equipment.feeder.name if equipment.feeder else 'No feeder'}, {go.total_loss_db:.3f} dB{estimated}",
        configuration=str(request.configuration),
        method=request.method,
        reverse=back[0] if back else None,
        bill_of_materials=bill_of(request, channels, hop, equipment),
        alternatives=[other for other in runners_up if isinstance(other, Alternative)],
        rejected=[other for other in runners_up if isinstance(other, Rejection)],
        warnings=warnings,
        catalog_revision=catalog.revision,
    )


def _runners_up(catalog: Catalog, design: Design) -> Iterator[Alternative | Rejection]:
    request, channels, equipment = design.request, design.channels, design.equipment
    go = channels.carriers[0]
    roles: list[tuple[Role, str, Feeders | Components]] = [
        ("filter", equipment.filters[go].slug, Components(catalog, "filter", request, [go])),
        ("circulator", equipment.circulator.slug, Components(catalog, "circulator", request, channels.carriers)),
    ]
    if equipment.feeder:
        roles.insert(0, ("feeder", equipment.feeder.slug, Feeders(catalog, request, channels)))
    for role, chosen, candidates in roles:
        suitable, misses = candidates.shortlist(MOST_ALTERNATIVES + 1)
        others = [part for part in suitable if part.slug != chosen][:MOST_ALTERNATIVES]
        yield from (_alternative(design, role, part) for part in others)
        yield from (miss for miss in misses if miss.slug != chosen)


def _alternative(design: Design, role: Role, part: Line | Component) -> Alternative:
    go = design.channels.carriers[0]
    swapped = replace(design.equipment, **({"filters": {go: part}} if role == "filter" else {role: part}))
    losses = price(design.request, design.hop, go, swapped).worst.losses
    if isinstance(part, Line):
        return Alternative(role, part.slug, part.name, part.basis(go.centre_ghz), losses.feeder_db, losses.total_db)
    basis = part.provenance(go.centre_ghz)[0]
    return Alternative(role, part.slug, part.name, basis, part.loss(go.centre_ghz), losses.total_db)
