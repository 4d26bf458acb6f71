"""Gives each run its pieces."""

from calculations.design.inventory.catalog import Catalog
from calculations.design.options.conflicts import gives_a_port
from calculations.design.outline import LinkOutline
from calculations.design.runs.losses import list_main_run_terms
from calculations.design.runs.pieces import FeederRun, Runs
from calculations.design.runs.terms import sum_terms
from calculations.design.selection.accessories import (
    AddedAccessory,
    check_added_accessories_fit,
)
from calculations.design.selection.feeder_search import check_named_line, search_feeders
from calculations.design.selection.pending_runs import PendingRuns, RunAssembler
from calculations.design.selection.rules.checking import carriers_to_check, name_carrier
from calculations.design.selection.rules.feeders import FeederRequirements, MarginsBeforeRuns, check_fade_margin
from calculations.design.selection.run_kinds import SHORT_RUN_M, RunKind, find_run_kind
from calculations.design.selection.selected import FeederParts, LinkFeeder
from calculations.design.station.layout import RunPlace
from feedline.faults import NoAnswer


def select_feeders(
    catalog: Catalog,
    outline: LinkOutline,
    added: tuple[AddedAccessory, ...],
    margins_before_runs_db: MarginsBeforeRuns | None = None,
) -> FeederParts:
    """The runs are filled one kind after another, in the order of `RunKind`."""
    request = outline.request
    assembler = RunAssembler(request, added, catalog, outline)
    runs: dict[RunPlace, FeederRun] = {}
    waiting: dict[RunKind, dict[RunPlace, float]] = {"feeder_b": {}, "cable": {}, "link_feeder": {}}
    for place in outline.hop.run_places:
        length_m = request.run_length_m(place.site, place.is_diversity)
        kind = find_run_kind(catalog, outline, place, length_m)
        if kind == "no_line":
            runs[place] = assembler.assemble(place, length_m, line=None)
        else:
            waiting[kind][place] = length_m

    link_feeder = None
    for kind, lengths_m in waiting.items():
        if not lengths_m:
            continue
        # A line is checked against the limits as if the runs that come after it had no length.
        later = [place for place in outline.hop.run_places if place not in runs and place not in lengths_m]
        pending = PendingRuns(assembler, lengths_m, runs | {place: assembler.leave_empty(place) for place in later})
        requirements = _build_requirements(outline, pending, margins_before_runs_db)
        if kind == "feeder_b":
            line = check_named_line(catalog, request.feeder_b or "", "feeder_b", requirements)
        else:
            link_feeder = _select_link_feeder(catalog, outline, pending, requirements, kind)
            line = link_feeder.line
        runs = PendingRuns(assembler, lengths_m, runs).fill(line)

    check_added_accessories_fit(outline, added, runs)
    return FeederParts(runs, added, link_feeder)


def _select_link_feeder(
    catalog: Catalog, outline: LinkOutline, pending: PendingRuns, requirements: FeederRequirements, kind: RunKind
) -> LinkFeeder:
    lengths_m = pending.lengths_m.values()
    is_for_ports = kind == "cable"
    search = search_feeders(
        catalog,
        outline.channels,
        requirements,
        longest_run_m=max(lengths_m),
        has_coaxial_ports=is_for_ports,
        only_cables=is_for_ports and min(lengths_m) <= SHORT_RUN_M,
    )
    if outline.request.feeder and not is_for_ports:
        line = check_named_line(catalog, outline.request.feeder, "feeder", requirements)
    else:
        line = search.pick()
    return LinkFeeder(line, pending, search)


def _build_requirements(
    outline: LinkOutline, pending_runs: PendingRuns, margins_before_runs_db: MarginsBeforeRuns | None
) -> FeederRequirements:
    return FeederRequirements(
        request=outline.request,
        carriers=carriers_to_check(outline.request, outline.channels),
        pending_runs=pending_runs,
        power_w=max([outline.feeder_power_w(place.site) for place in pending_runs.lengths_m]),
        margins_before_runs_db=margins_before_runs_db,
        port_size=_find_port_size(outline, pending_runs),
    )


def _find_port_size(outline: LinkOutline, pending_runs: PendingRuns) -> str:
    """Empty unless the port fields give these runs waveguide ports of just one size."""
    if not gives_a_port(outline.request):
        return ""
    ports = [port for place in pending_runs.lengths_m for port in outline.interface.at(place.site).waveguide_ports]
    sizes = {port.size for port in ports}
    return sizes.pop() if len(sizes) == 1 else ""


def require_fade_margin(
    outline: LinkOutline, runs: Runs, margins_before_runs_db: MarginsBeforeRuns, least_db: float
) -> None:
    """Raises NoAnswer if the runs leave any carrier a fade margin under `least_db`."""
    terms = list_main_run_terms(outline.request, runs)
    for carrier in outline.channels.carriers:
        if carrier not in margins_before_runs_db:
            continue
        margin_db = margins_before_runs_db[carrier] - sum_terms(terms, carrier.centre_ghz).total_db
        reason = check_fade_margin(margin_db, least_db)
        if reason:
            raise NoAnswer.of("min_fade_margin_db", reason.code, name_carrier(reason, carrier).message)
