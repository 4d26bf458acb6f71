"""Questions about one piece of a link: which parts suit, what a feeder loses, what the branching loses."""

import math
from collections import Counter
from dataclasses import dataclass
from typing import Annotated

from calculations.design.answers import Basis, ChosenComponent, ChosenFeeder, LossItem, Notice, Rejection, StationPath
from calculations.design.budget import GIVEN, paths_for, price, run_terms
from calculations.design.channels import unlisted
from calculations.design.equipment import Equipment
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Accessory, Figure
from calculations.design.options.conflicts import settled
from calculations.design.report import link_budget
from calculations.design.request import LinkRequest
from calculations.design.selection import accessories
from calculations.design.selection.choice import feeder_loss_with
from calculations.design.selection.components import STAND_INS, Components, Job, band_filters
from calculations.design.selection.feeders import Feeders
from calculations.design.selection.rules import Duty
from calculations.design.station.interface import interface_of
from calculations.design.station.paths import wire
from calculations.design.station.wiring import Layout
from calculations.design.warnings import branching as branching_notices
from calculations.design.warnings import parts as notices
from feedline.faults import Refusal
from feedline.i18n.text import Text
from feedline.rf.power import watts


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
    channels = unlisted(request)
    frequency, first = channels.middle_ghz, channels.go[0]
    duty = Duty(request, channels.carriers, feeder_loss_db=feeder_loss_with(request, {}, [("a", False), ("b", False)]))
    feeders = Feeders(catalog, channels, duty, max(request.lengths))
    lines, line_misses = feeders.shortlist(limit + 1)
    lines += feeders.outranked() if len(lines) <= limit else []
    line_misses = [miss for miss in line_misses if miss.code != "estimated_line"]
    filters, filter_misses = Components.filters(catalog, request, first, None).shortlist(limit + 1)
    circulators, circulator_misses = Components.circulators(catalog, request, channels).shortlist(limit + 1)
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
    velocity_factor: Annotated[float | None, "As the line states it, or from a cable's dielectric."]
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
    request = LinkRequest(frequency_ghz, length_m, temperature_c=temperature_c, antenna_vswr=load_vswr)
    channels = unlisted(request)
    line = Feeders(catalog, channels, Duty(request, channels.carriers)).named(feeder)
    figures = line.describe(frequency_ghz, temperature_c)
    losses = {term.step: term.item(frequency_ghz).loss_db for term in run_terms(request, ("a", False), line)}
    matched, standing, returned = losses.get("feeder", 0.0), losses["mismatch"], losses["returned"]
    if input_power_w is not None:
        input_power_dbm = 10 * math.log10(input_power_w) + 30
    output = None if input_power_dbm is None else input_power_dbm - matched - standing - returned
    warnings = notices.of_feeder(line, [frequency_ghz])
    if input_power_dbm is not None:
        warnings += notices.of_power(line, frequency_ghz, input_power_w or watts(input_power_dbm))
    return FeederLossAnswer(
        feeder=figures,
        attenuation_db_per_100m=figures.attenuation_db_per_100m,
        loss_db=matched + standing,
        matched_loss_db=matched,
        standing_wave_loss_db=standing,
        returned_loss_db=returned,
        output_power_dbm=output,
        output_power_w=None if output is None else watts(output),
        cutoff_ghz=line.cutoff_ghz,
        velocity_factor=line.velocity_factor,
        basis=figures.basis,
        source=figures.source,
        warnings=warnings,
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
    request = settled(request)
    channels, hop = unlisted(request), wire(Layout.of(request))
    interface = interface_of(request, channels)
    for part in (catalog.accessories.get(getattr(request, role) or "") for role in accessories.USUAL):
        if part and (part.low_ghz or part.waveguide_size) and not request.frequency_ghz:
            raise _needs_frequency(part)
    fittings = accessories.fittings(catalog, Duty(request, channels.carriers, waveguide_size=interface.size), hop.roles)
    for fitted in fittings.values():
        if isinstance(fitted, Accessory) and fitted.loss_db_per_sqrt_ghz and not request.frequency_ghz:
            raise _needs_frequency(fitted)
    figures: dict[Job, Figure] = {}
    warnings = []
    given: dict[Job, float | None] = {"filter": filter_db, "circulator": circulator_db}
    for job, loss in given.items():
        figures[job] = STAND_INS[job] if loss is None else Figure(loss, GIVEN)
        if loss is None and job in hop.roles:
            message = f"No {job}_loss_db was given. The textbook's {STAND_INS[job].loss_db} dB is an estimate."
            warnings.append(Notice(f"{job}_estimated", message))
    equipment = Equipment(interface, hop.runs, fittings, circulator=figures["circulator"])
    equipment.filters = dict.fromkeys(channels.carriers, figures["filter"])
    equipment.band_filters = band_filters(catalog, request, channels, hop, equipment.filters)
    budget = link_budget(
        request, equipment, price(request, channels, equipment, paths_for(request, channels, hop, "a"))
    )
    passes = Counter(item.stage for item in budget.items for _ in range(int(item.quantity)))
    warnings += branching_notices.of_reflections(request, budget.items)
    warnings += branching_notices.of_unused(branching_notices.unused_options(request, hop, equipment))
    warnings += branching_notices.of_fittings(request, hop, equipment)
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


def _needs_frequency(part: Accessory) -> Refusal:
    message = Text("The figures of {name} depend on the frequency.", name=part.name)
    return Refusal.of("frequency_ghz", "required", message)
