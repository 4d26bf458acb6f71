"""Questions about one piece of a link: which parts suit, what a feeder loses, what the branching loses."""

from collections import Counter
from dataclasses import dataclass
from typing import Annotated

from calculations.design.answers import Basis, ChosenComponent, ChosenFeeder, LossItem, Notice, Rejection, StationPath
from calculations.design.budget.branching import GIVEN
from calculations.design.budget.paths import compute_budget
from calculations.design.channels.carriers import Channels
from calculations.design.channels.listing import list_bare_frequencies
from calculations.design.channels.signals import assign_signals
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Accessory, AssumedLoss, Line
from calculations.design.options.conflicts import resolve_defaults
from calculations.design.outline import LinkOutline
from calculations.design.report.budgets import report_budget
from calculations.design.report.parts import report_component, report_line
from calculations.design.request import LinkRequest
from calculations.design.runs.losses import list_run_terms
from calculations.design.runs.pieces import FeederRun
from calculations.design.selection.branching import select_band_filters
from calculations.design.selection.components import TEXTBOOK_LOSSES, ComponentJob, search_circulators, search_filters
from calculations.design.selection.feeder_search import check_named_line, search_feeders
from calculations.design.selection.fittings import DEFAULT_FITTINGS, Fittings, select_fittings
from calculations.design.selection.pending_runs import PendingRuns, RunAssembler
from calculations.design.selection.rules.feeders import PUBLISHED_LINE_SUITS, FeederRequirements
from calculations.design.selection.selected import BranchingParts, FeederParts, SelectedParts
from calculations.design.selection.shortlist import Shortlist
from calculations.design.station.hop import wire_hop
from calculations.design.station.interface import find_interface
from calculations.design.station.layout import RunPlace, build_layout
from calculations.design.warnings.branching import check_fittings
from calculations.design.warnings.options import (
    check_assumed_reflections,
    find_unused_branching_options,
    warn_of_unused,
)
from calculations.design.warnings.parts import check_component, check_line, check_power
from feedline.faults import Refusal
from feedline.i18n.text import Text
from feedline.rf.power import dbm, watts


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
    frequency_ghz = request.frequency_ghz
    channels = list_bare_frequencies(request)._replace(middle_ghz=frequency_ghz)  # It ranks where it reports.
    most = limit + 1  # One more than is listed shows whether there are more.
    feeders = _shortlist_feeders(catalog, request, channels, most)
    filters = search_filters(catalog, request, channels.go[0]).shortlist(most)
    circulators = search_circulators(catalog, request, channels).shortlist(most)
    listed_feeders = feeders.suitable[:limit]
    listed_filters = filters.suitable[:limit]
    listed_circulators = circulators.suitable[:limit]

    warnings = []
    for line in listed_feeders:
        warnings += check_line(line, request.frequencies)
    warnings += _check_count("feeder", len(feeders.suitable), limit)
    warnings += _check_count("filter", len(filters.suitable), limit)
    warnings += _check_count("circulator", len(circulators.suitable), limit)
    for part in listed_filters + listed_circulators:
        warnings += check_component(part, frequency_ghz)

    return SelectAnswer(
        feeders=[report_line(line, frequency_ghz, request.temperature_c) for line in listed_feeders],
        filters=[report_component(part, frequency_ghz) for part in listed_filters],
        circulators=[report_component(part, frequency_ghz) for part in listed_circulators],
        rejected=feeders.misses + filters.misses + circulators.misses,
        warnings=list(dict.fromkeys(warnings)),
        catalog_revision=catalog.revision,
    )


def _shortlist_feeders(catalog: Catalog, request: LinkRequest, channels: Channels, most: int) -> Shortlist[Line]:
    """An estimated line that a link would pass over for a published one is listed last here, and not rejected."""
    assembler = RunAssembler(request)
    lengths_m = {RunPlace("a"): request.run_length_m("a"), RunPlace("b"): request.run_length_m("b")}
    requirements = FeederRequirements(request, channels.carriers, pending_runs=PendingRuns(assembler, lengths_m, {}))
    search = search_feeders(catalog, channels, requirements, longest_run_m=max(request.lengths))
    suitable, misses = search.shortlist(most)
    if len(suitable) < most:
        suitable += search.list_outranked_estimates()
    return Shortlist(suitable, [miss for miss in misses if miss.code != PUBLISHED_LINE_SUITS.code])


def _check_count(role: str, found: int, limit: int) -> list[Notice]:
    if found == 0:
        return [Notice(f"no_{role}", f"No {role} in the catalog suits this request.")]
    if found > limit:
        return [Notice("more_parts", f"More than {limit} {role}s suit this request. Raise `limit` to see more.")]
    return []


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
    carriers = list_bare_frequencies(request).carriers
    line = check_named_line(catalog, feeder, "feeder", FeederRequirements(request, carriers))
    figures = report_line(line, frequency_ghz, temperature_c)
    warnings = check_line(line, [frequency_ghz])

    terms = list_run_terms(request, FeederRun.bare(RunPlace("a"), length_m, line))
    losses_db = {term.step: term.quantity * term.element.loss(frequency_ghz) for term in terms}
    matched_db = losses_db["feeder"]
    standing_wave_db = losses_db["mismatch"]
    returned_db = losses_db["returned"]

    if input_power_w is not None:
        input_power_dbm = dbm(input_power_w)
    output_power_dbm = None
    output_power_w = None
    if input_power_dbm is not None:
        output_power_dbm = input_power_dbm - matched_db - standing_wave_db - returned_db
        output_power_w = watts(output_power_dbm)
        warnings += check_power(line, frequency_ghz, input_power_w or watts(input_power_dbm))

    return FeederLossAnswer(
        feeder=figures,
        attenuation_db_per_100m=figures.attenuation_db_per_100m,
        loss_db=matched_db + standing_wave_db,
        matched_loss_db=matched_db,
        standing_wave_loss_db=standing_wave_db,
        returned_loss_db=returned_db,
        output_power_dbm=output_power_dbm,
        output_power_w=output_power_w,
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
    """No filter, circulator or feeder is chosen. The request's frequency is 0 if the caller gave none."""
    request = resolve_defaults(request)
    channels = list_bare_frequencies(request)
    hop = wire_hop(build_layout(request, assign_signals(request)))
    outline = LinkOutline(request, channels, hop, find_interface(catalog, request, channels))

    filter_loss = _given_or_textbook_loss("filter", filter_db)
    circulator_loss = _given_or_textbook_loss("circulator", circulator_db)
    fittings = _select_fittings(catalog, outline)
    filters = dict.fromkeys(channels.carriers, filter_loss)
    band_filters = select_band_filters(catalog, outline, filters)
    empty_runs = {place: FeederRun(place, length_m=0.0) for place in outline.hop.run_places}
    parts = SelectedParts(
        branching=BranchingParts(fittings, filters, band_filters, circulator_loss),
        feeders=FeederParts(empty_runs, added=(), link_feeder=None),
    )
    budget = report_budget(request, parts, compute_budget(outline, parts, outline.paths("a")))

    warnings = _check_given_loss(outline, "filter", filter_db)
    warnings += _check_given_loss(outline, "circulator", circulator_db)
    warnings += check_assumed_reflections(request, budget.items)
    warnings += warn_of_unused(find_unused_branching_options(outline, parts.branching))
    warnings += check_fittings(outline, parts)

    passes: Counter[str] = Counter()
    for item in budget.items:
        passes[item.stage] += int(item.quantity)
    return BranchingAnswer(
        branching_loss_db=budget.branching_loss_db,
        filter_loss_db=filter_loss.loss_db,
        circulator_loss_db=circulator_loss.loss_db,
        filter_passes=passes["filter"],
        circulator_passes=passes["circulator"],
        reflections=passes["reflection"],
        items=budget.items,
        paths=budget.paths,
        warnings=warnings,
        catalog_revision=catalog.revision,
    )


def _given_or_textbook_loss(job: ComponentJob, given_db: float | None) -> AssumedLoss:
    return TEXTBOOK_LOSSES[job] if given_db is None else AssumedLoss(given_db, GIVEN)


def _check_given_loss(outline: LinkOutline, job: ComponentJob, given_db: float | None) -> list[Notice]:
    if given_db is not None or job not in outline.hop.roles:
        return []
    message = f"No {job}_loss_db was given. The textbook's {TEXTBOOK_LOSSES[job].loss_db} dB is an estimate."
    return [Notice(f"{job}_estimated", message)]


def _select_fittings(catalog: Catalog, outline: LinkOutline) -> Fittings:
    """A request with no frequency is refused if a fitting's band, size or loss depends on one."""
    request = outline.request
    if request.frequency_ghz:
        return select_fittings(catalog, outline)

    for role in DEFAULT_FITTINGS:
        named = catalog.accessories.get(getattr(request, role) or "")
        if named and (named.low_ghz or named.waveguide_size):
            raise _needs_frequency(named)
    fittings = select_fittings(catalog, outline)
    for part in fittings.values():
        if isinstance(part, Accessory) and part.loss_db_per_sqrt_ghz:
            raise _needs_frequency(part)
    return fittings


def _needs_frequency(part: Accessory) -> Refusal:
    message = Text("The figures of {name} depend on the frequency.", name=part.name)
    return Refusal.of("frequency_ghz", "required", message)
