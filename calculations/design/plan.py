"""A request's chosen parts and total losses. A batch stops here; `link` goes on to itemise and explain them."""

from dataclasses import dataclass
from itertools import tee
from typing import Any

from calculations.design import cautions, fittings, selection
from calculations.design.answers import Notice, Role, Site
from calculations.design.catalog import Catalog, named
from calculations.design.objections import run_losses, to_filter
from calculations.design.parts import Accessory, Component, Line
from calculations.design.request import DEFAULT_REFLECTION_LOSS_DB, Extra, LinkRequest
from calculations.design.routes import live_tallies, loss_of
from calculations.design.station import Layout
from feedline.faults import Fault, NoAnswer
from feedline.text import Text

ESTIMATE_DB = {"filter": 1.5, "circulator": 0.3}  # The chapter's figures for when no datasheet is at hand.


@dataclass(slots=True)
class Direction:
    sender: Site
    frequency_ghz: float
    filter: Component | None
    units: dict[str, float]
    attenuation_db_per_100m: float
    feeder_loss_db: float
    returned_loss_db: float
    branching_loss_db: float
    accessory_loss_db: float
    total_loss_db: float


@dataclass(slots=True)
class Plan:
    request: LinkRequest
    layout: Layout
    feeder: Line | None
    circulator: Component | None
    fittings: dict[str, Accessory]
    extras: list[tuple[Accessory, Extra]]
    directions: list[Direction]  # A to B, and B to A if there is a return frequency.
    warnings: list[Notice]
    ranking: selection.Judged  # The feeders from the best on, kept so that listing alternatives need not rank again.

    def direction(self, sender: Site, frequency_ghz: float, channel_filter: Component | None) -> Direction:
        request = self.request
        units = unit_losses(
            request,
            channel_filter.loss(frequency_ghz) if channel_filter else None,
            self.circulator.loss(frequency_ghz) if self.circulator else None,
            self.fittings,
            frequency_ghz,
        )
        attenuation = self.feeder.attenuation(frequency_ghz, request.temperature_c) if self.feeder else 0.0
        feeder, returned = run_losses(attenuation, request)
        branching = returned + self.station_loss(units)
        added = fittings.extras_loss(self.extras, frequency_ghz) if self.extras else 0.0
        total = feeder + branching + added
        return Direction(
            sender, frequency_ghz, channel_filter, units, attenuation, feeder, returned, branching, added, total
        )

    def has_estimate(self) -> bool:
        """Whether any item of the budget from A to B has the basis `estimate`, without building the items."""
        go = self.directions[0]
        if not (go.filter and self.circulator) or (self.feeder and self.feeder.basis(go.frequency_ghz) == "estimate"):
            return True
        if self.request.method == "signal_path":
            reflects = any("reflection" in dict(tally) for tally in live_tallies(self.layout, "signal_path"))
            if reflects or any(part.estimated for part in self.fittings.values()):
                return True
        return any(part.estimated for part, _ in self.extras)

    def station_loss(self, units: dict[str, float]) -> float:
        """Of the worst path that carries traffic."""
        return max([loss_of(tally, units) for tally in live_tallies(self.layout, self.request.method)])


def unit_losses(
    request: LinkRequest, filter_db: Any, circulator_db: Any, parts: dict[str, Accessory], frequency_ghz: Any
) -> dict[str, Any]:
    """The loss of each kind of step, with an estimate in place of a None."""
    reflection = request.reflection_loss_db
    units = {
        "filter": ESTIMATE_DB["filter"] if filter_db is None else filter_db,
        "circulator": ESTIMATE_DB["circulator"] if circulator_db is None else circulator_db,
        "reflection": DEFAULT_REFLECTION_LOSS_DB if reflection is None else reflection,
    }
    return units | fittings.unit_losses(parts, frequency_ghz) if parts else units


def plan_link(catalog: Catalog, request: LinkRequest) -> Plan:
    # An unknown slug is a malformed request, and is said so before any lack of a suitable part.
    if request.feeder:
        named(catalog.lines.by_slug, request.feeder, "feeder")
    if request.filter:
        named(catalog.filters.by_slug, request.filter, "filter")
    if request.circulator:
        named(catalog.circulators.by_slug, request.circulator, "circulator")
    extras = fittings.extras(catalog, request) if request.accessories else []
    station = fittings.station_fittings(catalog, request)
    judged, ranking = tee(selection.feeders(catalog, request))
    feeder = selection.choose_feeder(catalog, request, judged) if request.length_a_m or request.length_b_m else None
    warnings = cautions.of_feeder(feeder, request.frequencies) if feeder else []
    go, back = request.frequency_ghz, request.return_frequency_ghz
    channel_filter = _component(catalog, "filter", request, go, request.filter, warnings)
    circulator = _component(catalog, "circulator", request, go, request.circulator, warnings)
    plan = Plan(request, Layout.of(request), feeder, circulator, station, extras, [], warnings, ranking)
    plan.directions.append(plan.direction("a", go, channel_filter))
    if back is not None:
        slug = request.filter
        if slug and channel_filter and to_filter(channel_filter, request, back):
            message = Text(
                "{name} does not suit the return frequency, so another filter was sought.", name=channel_filter.name
            )
            warnings.append(Notice("return_filter", message))
            slug = None
        plan.directions.append(plan.direction("b", back, _component(catalog, "filter", request, back, slug, warnings)))
        warnings += cautions.of_component(circulator, back) if circulator else []
        for direction in plan.directions:
            warnings += cautions.of_spacing(direction.filter, abs(back - go) * 1000)
    warnings += cautions.of_station(request, plan.layout, station, [part for part, _ in extras], channel_filter)
    if len(warnings) > 1 and (back or extras):
        plan.warnings = list(dict.fromkeys(warnings))
    return plan


def _component(
    catalog: Catalog, role: Role, request: LinkRequest, frequency_ghz: float, slug: str | None, warnings: list[Notice]
) -> Component | None:
    if part := selection.choose_component(catalog, role, request, frequency_ghz, slug):
        if part.discontinued or part.measured:
            warnings += cautions.of_component(part, frequency_ghz)
        return part
    if request.strict:
        misses = selection.shortlist(catalog, role, request._replace(frequency_ghz=frequency_ghz), 0)[1]
        message = Text(
            "{lack} The request is strict, so nothing is estimated.", lack=cautions.lack_of(role, frequency_ghz)
        )
        raise NoAnswer([Fault(role, f"no_{role}", message), *selection.as_faults(misses)])
    limited = request.channel_bandwidth_mhz if role == "filter" else request.min_isolation_db
    warnings.append(cautions.of_estimate(role, ESTIMATE_DB[role], limited is not None))
    return None
