"""One direction of a plan, item by item and path by path."""

from collections.abc import Iterator

from calculations.design.answers import Basis, ChosenParts, LinkBudget, LossItem, Site, StationPath
from calculations.design.parts import NO_SOURCE, Accessory, Component
from calculations.design.plan import Direction, Plan
from calculations.design.request import LinkRequest
from calculations.design.routes import PRICED_AS, Leg, Route, loss_of, routes, tally_of, worst_route
from calculations.design.station import Layout
from calculations.physics import mismatch
from feedline.text import Text

LABELS = {
    "filter": Text("Filter"),
    "band_filter": Text("Band filter"),
    "circulator": Text("Circulator"),
    "duplexer": Text("Duplexer"),
    "reflection": Text("Reflection off a filter"),
    "switch": Text("Transmit switch"),
    "coupler": Text("Receive coupler"),
    "omt": Text("Orthomode transducer"),
    "feeder": Text("Feeder"),
    "mismatch": Text("Standing waves"),
    "returned": Text("Returned by the antenna"),
}
TYPICAL = Text("The textbook's typical figure, for want of a suitable part.")
STOP_BAND = Text("An assumed stop-band VSWR of 100.")
GIVEN = Text("Given in the request.")
FROM_VSWR = Text("From the antenna VSWR in the request.")
Origin = tuple[str | None, Basis, str]
Parts = dict[str, Component | Accessory | None]  # By the unit loss that each gives. None takes an estimate.


def budget_of(plan: Plan, direction: Direction) -> LinkBudget:
    request, frequency = plan.request, direction.frequency_ghz
    every = routes(plan.layout, request.method, direction.sender)
    worst = worst_route(every, direction.units)
    parts: Parts = {"filter": direction.filter, "circulator": plan.circulator, **plan.fittings}
    origins = origins_of(request, parts, frequency)
    sending, receiving = (list(_items(plan, direction, leg, origins)) for leg in worst.legs)
    power = request.transmit_power_dbm
    beyond = direction.feeder_loss_db + direction.accessory_loss_db
    return LinkBudget(
        frequency,
        direction.total_loss_db,
        direction.feeder_loss_db,
        direction.branching_loss_db,
        direction.accessory_loss_db,
        None if power is None else power - sum(item.loss_db for item in sending),
        _chosen_parts(plan, direction),
        sending + receiving,
        paths_of(request, plan.layout, every, direction.units, beyond, sending + receiving),
    )


def _chosen_parts(plan: Plan, direction: Direction) -> ChosenParts:
    frequency = direction.frequency_ghz
    return ChosenParts(
        plan.feeder.describe(frequency, plan.request.temperature_c) if plan.feeder else None,
        direction.filter.describe(frequency) if direction.filter else None,
        plan.circulator.describe(frequency) if plan.circulator else None,
    )


def paths_of(
    request: LinkRequest,
    layout: Layout,
    every: tuple[Route, ...],
    units: dict[str, float],
    beyond_db: float,
    items: list[LossItem],
) -> list[StationPath]:
    """`beyond_db` is what every path loses outside the branching."""
    if request.method == "textbook":
        return []
    returned = {item.site: item.loss_db for item in items if item.stage == "returned"}
    paths = []
    for route in every:
        assert route.radio
        sites = {leg.site: loss_of(tally_of(leg.steps), units) + returned.get(leg.site, 0) for leg in route.legs}
        branching = sum(returned.values()) + loss_of(route.tally, units)
        name = route.name(request.configuration, layout.hot_standby)
        polarization = "VH"[route.radio.chain] if layout.cross_polar else None
        paths.append(
            StationPath(name, route.standby, polarization, sites["a"], sites["b"], branching, branching + beyond_db)
        )
    return paths


def origins_of(request: LinkRequest, parts: Parts, frequency_ghz: float) -> dict[str, Origin]:
    """Where each unit loss came from."""
    origins: dict[str, Origin] = {
        unit: (part.slug or None, *part.provenance(frequency_ghz)) if part else (None, "estimate", TYPICAL)
        for unit, part in parts.items()
    }
    origins["reflection"] = None, "estimate", STOP_BAND if request.reflection_loss_db is None else GIVEN
    return origins


def _items(plan: Plan, direction: Direction, leg: Leg, origins: dict[str, Origin]) -> Iterator[LossItem]:
    for step, count in leg.steps:
        if step == "feeder":
            run = list(_run(plan, direction, leg.site))
            yield from run if leg.site == direction.sender else reversed(run)
        else:
            yield station_item(step, count, leg.site, direction.units, origins)


def station_item(step: str, count: int, site: Site, units: dict[str, float], origins: dict[str, Origin]) -> LossItem:
    stage = PRICED_AS.get(step, step)
    return _passes(stage, LABELS[step], site, count, units[stage], origins[stage])


def _passes(stage: str, label: str, site: Site, count: int, unit_db: float, origin: Origin) -> LossItem:
    return LossItem(stage, label, site, origin[0], count, "pass", unit_db, unit_db * count, origin[1], origin[2])


def _run(plan: Plan, direction: Direction, site: Site) -> Iterator[LossItem]:
    """From the duplexer to the antenna."""
    frequency, length = direction.frequency_ghz, plan.request.lengths[site == "b"]
    for part, extra in plan.extras:
        if extra.is_at(site):
            origin = part.slug, *part.provenance(frequency)
            yield _passes("accessory", part.name, site, extra.quantity, part.loss(frequency), origin)
    per_metre = direction.attenuation_db_per_100m / 100
    if (line := plan.feeder) and length:
        basis, source = line.basis(frequency), line.source or NO_SOURCE
        yield LossItem(
            "feeder", LABELS["feeder"], site, line.slug, length, "m", per_metre, per_metre * length, basis, source
        )
    if gamma := mismatch.gamma_of_vswr(plan.request.antenna_vswr or 1):
        for stage, formula in (("mismatch", mismatch.standing_wave_loss_db), ("returned", mismatch.returned_loss_db)):
            if loss := formula(per_metre * length, gamma):
                yield _passes(stage, LABELS[stage], site, 1, loss, (None, "formula", FROM_VSWR))
