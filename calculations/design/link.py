"""The main job: a plan with its budget, its bill of materials, and the parts that came second."""

from collections.abc import Iterator
from copy import copy

from calculations.design import selection
from calculations.design.answers import Alternative, LinkAnswer, Rejection, Role
from calculations.design.bill import bill_of
from calculations.design.budget import budget_of
from calculations.design.catalog import Catalog
from calculations.design.objections import run_losses
from calculations.design.parts import Component, Line
from calculations.design.plan import Plan, plan_link
from calculations.design.request import LinkRequest

MOST_ALTERNATIVES = 4  # Of each role.


def design_link(catalog: Catalog, request: LinkRequest) -> LinkAnswer:
    return explain(catalog, plan_link(catalog, request))


def explain(catalog: Catalog, plan: Plan) -> LinkAnswer:
    request = plan.request
    go, *back = (budget_of(plan, direction) for direction in plan.directions)
    alternatives: list[Alternative] = []
    rejected: list[Rejection] = []
    for role, chosen in _roles(plan):
        judged = copy(plan.ranking) if role == "feeder" else None
        suitable, misses = selection.shortlist(catalog, role, request, MOST_ALTERNATIVES + 1, judged)
        others = [part for part in suitable if part is not chosen][:MOST_ALTERNATIVES]
        alternatives += [_alternative(plan, role, part) for part in others]
        rejected += [miss for miss in misses if not chosen or miss.slug != chosen.slug]
    estimated = ", with estimates" if any(item.basis == "estimate" for item in go.items) else ""
    summary = f"{plan.feeder.name if plan.feeder else 'No feeder'}, {go.total_loss_db:.3f} dB{estimated}"
    return LinkAnswer(
        **vars(go),
        summary=summary,
        configuration=str(request.configuration),
        method=request.method,
        reverse=back[0] if back else None,
        bill_of_materials=bill_of(plan),
        alternatives=alternatives,
        rejected=rejected,
        warnings=plan.warnings,
        catalog_revision=catalog.revision,
    )


def _roles(plan: Plan) -> Iterator[tuple[Role, Line | Component | None]]:
    if plan.feeder:
        yield "feeder", plan.feeder
    yield "filter", plan.directions[0].filter
    yield "circulator", plan.circulator


def _alternative(plan: Plan, role: Role, part: Line | Component) -> Alternative:
    go = plan.directions[0]
    if isinstance(part, Line):
        basis = part.basis(go.frequency_ghz)
        loss, returned = run_losses(part.attenuation(go.frequency_ghz, plan.request.temperature_c), plan.request)
        total = go.total_loss_db - go.feeder_loss_db - go.returned_loss_db + loss + returned
    else:
        basis, loss = part.provenance(go.frequency_ghz)[0], part.loss(go.frequency_ghz)
        total = go.total_loss_db - plan.station_loss(go.units) + plan.station_loss(go.units | {role: loss})
    return Alternative(role, part.slug, part.name, basis, loss, total)
