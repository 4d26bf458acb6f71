"""Questions about one piece of a link: which parts suit, what a feeder loses, what the branching loses."""

import math
from collections import Counter
from dataclasses import dataclass
from typing import Annotated

from calculations.design import notices
from calculations.design.answers import Basis, ChosenComponent, ChosenFeeder, LossItem, Notice, Rejection, StationPath
from calculations.design.budget import GIVEN, describe, price, run_terms
from calculations.design.catalog import Catalog
from calculations.design.channels import channels_of
from calculations.design.equipment import Equipment
from calculations.design.parts import Accessory, Figure
from calculations.design.request import LinkRequest
from calculations.design.selection import accessories
from calculations.design.selection.components import STAND_INS, Components
from calculations.design.selection.feeders import Feeders
from calculations.design.selection.rules import Duty
from calculations.design.station.paths import wire
from calculations.design.station.wiring import Layout
from calculations.physics import coax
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
    frequency, channels = request.frequency_ghz, channels_of(request)
    lines, line_misses = Feeders(catalog, request, channels).shortlist(limit + 1)
    filters, filter_misses = Components(catalog, "filter", request, channels.carriers[:1]).shortlist(limit + 1)
    circulators, circulator_misses = Components(catalog, "circulator", request, channels.carriers).shortlist(limit + 1)
    warnings = [notice for line in lines[:limit] for notice in notices.of_feeder(line, request.frequencies)]
    for role, found in (("feeder", lines), ("filter", filters), ("circulator", circulators)):
        if not found:
            warnings.append(Notice(f"no_{role}", f"No {role} in the catalog suits this request."))
        elif len(found) > limit:
            message = f"More than {limit} {role}s suit this request. Raise `limit` to see more."
            warnings.append(Notice("more_parts", message))
    warnings += [
        notice for part in filters[:limit] + circulators[:limit] for notice in notices.of_component(part, frequency)
    ]
    return SelectAnswer(
        feeders=[line.describe(frequency, request.temperature_c) for line in lines[:limit]],
        filters=[part.describe(frequency) for part in filters[:limit]],
        circulators=[part.describe(frequency) for part in circulators[:limit]],
        rejected=line_misses + filter_misses + circulator_misses,
        warnings=list(dict.fromkeys(warnings)),
        catalog_revision=catalog.revision,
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
    request = LinkRequest(frequency_ghz, length_m, feeder=feeder, temperature_c=temperature_c, antenna_vswr=load_vswr)
    line = Feeders(catalog, request, channels_of(request)).best()
    figures = line.describe(frequency_ghz, temperature_c)
    losses = {term.step: term.item(frequency_ghz).loss_db for term in run_terms(request, "a", line)}
    matched, standing, returned = losses.get("feeder", 0.0), losses["mismatch"], losses["returned"]
    if input_power_w is not None:
        input_power_dbm = 10 * math.log10(input_power_w) + 30
    output = None if input_power_dbm is None else input_power_dbm - matched - standing - returned
    return FeederLossAnswer(
        feeder=figures,
        attenuation_db_per_100m=figures.attenuation_db_per_100m,
        loss_db=matched + standing,
        matched_loss_db=matched,
        standing_wave_loss_db=standing,
        returned_loss_db=returned,
        output_power_dbm=output,
        output_power_w=None if output is None else 10 ** (output / 10 - 3),
        cutoff_ghz=line.cutoff_ghz,
        velocity_factor=coax.velocity_factor(line.permittivity) if line.permittivity else None,
        basis=figures.basis,
        source=figures.source,
        warnings=notices.of_feeder(line, [frequency_ghz]),
        catalog_revision=catalog.revision,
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
    channels, hop = channels_of(request), wire(Layout.of(request))
    for role in accessories.USUAL:
        _refuse_without_frequency(request, catalog.accessories.get(getattr(request, role) or ""), "low_ghz")
    fittings = accessories.fittings(catalog, Duty(request, channels.carriers), hop.kinds)
    for part in fittings.values():
        _refuse_without_frequency(request, part, "loss_db_per_sqrt_ghz")
    figures, warnings = dict(STAND_INS), []
    for name, given in (("filter", filter_db), ("circulator", circulator_db)):
        if given is None:
            message = f"No {name}_loss_db was given. The textbook's {figures[name].loss_db} dB is an estimate."
            warnings.append(Notice(f"{name}_estimated", message))
        else:
            figures[name] = Figure(given, GIVEN)
    go = channels.carriers[0]
    equipment = Equipment(None, {go: figures["filter"]}, figures["circulator"], fittings, extras=[])
    budget = describe(request, equipment, price(request, hop, go, equipment))
    passes = Counter(item.stage for item in budget.items for _ in range(int(item.quantity)))
    warnings += [*notices.of_reflections(request, budget.items), *notices.of_station(request, hop.layout, equipment)]
    return BranchingAnswer(
        branching_loss_db=budget.branching_loss_db,
        filter_loss_db=figures["filter"].loss_db,
        circulator_loss_db=figures["circulator"].loss_db,
        filter_passes=passes["filter"],
        circulator_passes=passes["circulator"],
        reflections=passes["reflection"],
        items=budget.items,
        paths=budget.paths,
        warnings=warnings,
        catalog_revision=catalog.revision,
    )


def _refuse_without_frequency(request: LinkRequest, part: Accessory | Figure | None, figure: str) -> None:
    if not request.frequency_ghz and part and getattr(part, figure, 0):
        message = Text("The figures of {name} depend on the frequency.", name=part.name)
        raise Refusal.of("frequency_ghz", "required", message)
