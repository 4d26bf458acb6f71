"""Questions about one piece of a link: which parts suit, what a feeder loses, what the branching loses."""

import math
from dataclasses import dataclass
from typing import Annotated

from calculations.design import cautions, fittings, selection
from calculations.design.answers import Basis, ChosenComponent, ChosenFeeder, LossItem, Notice, Rejection, StationPath
from calculations.design.budget import GIVEN, origins_of, paths_of, station_item
from calculations.design.catalog import Catalog
from calculations.design.plan import ESTIMATE_DB, unit_losses
from calculations.design.request import LinkRequest
from calculations.design.routes import loss_of, routes, worst_route
from calculations.design.station import Layout
from calculations.physics import coax, mismatch
from feedline.faults import Refusal
from feedline.text import Text


@dataclass
class SelectAnswer:
    """Suitable parts, best first."""

    feeders: list[ChosenFeeder]
    filters: list[ChosenComponent]
    circulators: list[ChosenComponent]
    rejected: list[Rejection]
    warnings: list[Notice]
    catalog_revision: int


def select(catalog: Catalog, request: LinkRequest, limit: int) -> SelectAnswer:
    frequency = request.frequency_ghz
    lines, line_misses = selection.shortlist(catalog, "feeder", request, limit + 1)
    filters, filter_misses = selection.shortlist(catalog, "filter", request, limit + 1)
    circulators, circulator_misses = selection.shortlist(catalog, "circulator", request, limit + 1)
    warnings = [notice for line in lines[:limit] for notice in cautions.of_feeder(line, request.frequencies)]
    for role, found in (("feeder", lines), ("filter", filters), ("circulator", circulators)):
        if not found:
            warnings.append(Notice(f"no_{role}", f"No {role} in the catalog suits this request."))
        elif len(found) > limit:
            warnings.append(
                Notice("more_parts", f"More than {limit} {role}s suit this request. Raise `limit` to see more.")
            )
    warnings += [
        notice for part in filters[:limit] + circulators[:limit] for notice in cautions.of_component(part, frequency)
    ]
    return SelectAnswer(
        [line.describe(frequency, request.temperature_c) for line in lines[:limit]],
        [part.describe(frequency) for part in filters[:limit]],
        [part.describe(frequency) for part in circulators[:limit]],
        line_misses + filter_misses + circulator_misses,
        list(dict.fromkeys(warnings)),
        catalog.revision,
    )


@dataclass
class FeederLossAnswer:
    """The loss of one run of one feeder."""

    feeder: ChosenFeeder
    attenuation_db_per_100m: float
    loss_db: Annotated[float, "What the line dissipates: the matched loss and the standing-wave loss."]
    matched_loss_db: float
    standing_wave_loss_db: float
    returned_loss_db: Annotated[
        float, "Not in loss_db: what the load sends back out of the input, lost in a matched source."
    ]
    output_power_dbm: Annotated[float | None, "Into the load from a matched source: less loss_db and returned_loss_db."]
    output_power_w: float | None
    cutoff_ghz: float | None
    velocity_factor: Annotated[float | None, "Of a cable whose dielectric is known."]
    basis: Basis
    source: str
    warnings: list[Notice]
    catalog_revision: int


def feeder_loss(
    catalog: Catalog,
    feeder: str,
    frequency_ghz: float,
    length_m: float,
    temperature_c: float | None = None,
    load_vswr: float = 1.0,
    input_power_dbm: float | None = None,
    input_power_w: float | None = None,
) -> FeederLossAnswer:
    line = selection.choose_feeder(catalog, LinkRequest(frequency_ghz, feeder=feeder))
    figures = line.describe(frequency_ghz, temperature_c)
    matched, gamma = figures.attenuation_db_per_100m * length_m / 100, mismatch.gamma_of_vswr(load_vswr)
    standing, returned = mismatch.standing_wave_loss_db(matched, gamma), mismatch.returned_loss_db(matched, gamma)
    if input_power_w is not None:
        input_power_dbm = 10 * math.log10(input_power_w) + 30
    output = None if input_power_dbm is None else input_power_dbm - matched - standing - returned
    return FeederLossAnswer(
        figures,
        figures.attenuation_db_per_100m,
        matched + standing,
        matched,
        standing,
        returned,
        output,
        None if output is None else 10 ** (output / 10 - 3),
        line.cutoff_ghz,
        coax.velocity_factor(line.permittivity) if line.permittivity else None,
        figures.basis,
        figures.source,
        cautions.of_feeder(line, [frequency_ghz]),
        catalog.revision,
    )


@dataclass
class BranchingAnswer:
    """The branching loss of both ends, in one direction."""

    branching_loss_db: Annotated[float, "Of the worst path that carries traffic."]
    filter_loss_db: Annotated[float, "Of one filter."]
    circulator_loss_db: Annotated[float, "Of one pass."]
    filter_passes: Annotated[int, "On the worst path."]
    circulator_passes: int
    reflections: int
    items: Annotated[list[LossItem], "Of the worst path, in signal order. They add up to branching_loss_db."]
    paths: Annotated[list[StationPath], "Empty for the textbook method."]
    warnings: list[Notice]
    catalog_revision: int


def branching(
    catalog: Catalog, request: LinkRequest, filter_db: float | None, circulator_db: float | None
) -> BranchingAnswer:
    """The request's frequency is 0 where the caller gave none."""
    layout, frequency = Layout.of(request), request.frequency_ghz
    if not frequency:
        for role in fittings.DEFAULTS:
            part = catalog.accessories.get(getattr(request, role) or "")
            if part and part.low_ghz:
                raise _needs_frequency(part.name)
    parts = fittings.station_fittings(catalog, request)
    if not frequency and (sloped := [part.name for part in parts.values() if part.loss_db_per_sqrt_ghz]):
        raise _needs_frequency(sloped[0])
    units = unit_losses(request, filter_db, circulator_db, parts, frequency)
    every = routes(layout, request.method, "a")
    worst = worst_route(every, units)
    origins, warnings = origins_of(request, {"filter": None, "circulator": None, **parts}, frequency), []
    for role, given in (("filter", filter_db), ("circulator", circulator_db)):
        if given is None:
            message = f"No {role}_loss_db was given. The textbook's {ESTIMATE_DB[role]} dB is an estimate."
            warnings.append(Notice(f"{role}_estimated", message))
        else:
            origins[role] = None, "estimate", GIVEN
    items = [
        station_item(step, count, leg.site, units, origins)
        for leg in worst.legs
        for step, count in leg.steps
        if step != "feeder"
    ]
    counts = dict(worst.tally)
    return BranchingAnswer(
        loss_of(worst.tally, units),
        units["filter"],
        units["circulator"],
        counts["filter"],
        counts["circulator"],
        counts.get("reflection", 0),
        items,
        paths_of(request, layout, every, units, 0.0, []),
        warnings + cautions.of_reflections(request, items) + cautions.of_station(request, layout, parts, [], None),
        catalog.revision,
    )


def _needs_frequency(name: str) -> Refusal:
    return Refusal.of("frequency_ghz", "required", Text("The figures of {name} depend on the frequency.", name=name))
