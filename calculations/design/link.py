"""The main job: from a request to its parts, losses, warnings and bill. `compute_design` lists the stages."""

from typing import NamedTuple

from calculations.design.answers import LinkAnswer, Notice
from calculations.design.budget.margins import compute_margins_before_runs
from calculations.design.budget.paths import Budget, compute_budget
from calculations.design.channels.carriers import Channels
from calculations.design.channels.listing import list_channels
from calculations.design.channels.signals import assign_signals
from calculations.design.inventory.catalog import Catalog, look_up
from calculations.design.inventory.practice import PLAIN_KIT
from calculations.design.options.conflicts import resolve_defaults
from calculations.design.options.practice import apply_practice
from calculations.design.ordering.bill import build_bill
from calculations.design.outline import LinkOutline
from calculations.design.report.alternatives import MOST_ALTERNATIVES, find_runners_up
from calculations.design.report.budgets import report_budget
from calculations.design.report.runs import report_if_cables, report_runs
from calculations.design.report.summary import report_channels, summarise
from calculations.design.request import LinkRequest
from calculations.design.selection.accessories import find_added_accessories
from calculations.design.selection.branching import adopt_branching_port, select_branching
from calculations.design.selection.estimates import add_further_estimates
from calculations.design.selection.feeders import require_fade_margin, select_feeders
from calculations.design.selection.fittings import select_fittings
from calculations.design.selection.if_cables import select_if_cables
from calculations.design.selection.refusals import refuse_unknown_slugs
from calculations.design.selection.selected import SelectedParts
from calculations.design.selection.strict import refuse_estimated_accessories, refuse_estimated_terminations
from calculations.design.station.hop import Hop, wire_hop
from calculations.design.station.interface import find_interface
from calculations.design.station.layout import build_layout
from calculations.design.warnings.link import collect_warnings
from feedline.faults import NoAnswer

__all__ = ["MOST_ALTERNATIVES", "Design", "compute_design", "design_link", "explain", "work_out"]


class Design(NamedTuple):
    """What each stage made of a request. A batch, a sweep and a diagram need no more than this."""

    outline: LinkOutline
    parts: SelectedParts
    budgets: list[Budget]  # From A to B and, where there is a way back that can differ, from B to A.
    warnings: list[Notice]

    @property
    def request(self) -> LinkRequest:
        return self.outline.request

    @property
    def channels(self) -> Channels:
        return self.outline.channels

    @property
    def hop(self) -> Hop:
        return self.outline.hop

    @property
    def forward(self) -> Budget:
        """From A to B."""
        return self.budgets[0]

    @property
    def reverse(self) -> Budget | None:
        """From B to A."""
        return self.budgets[1] if len(self.budgets) > 1 else None


def design_link(catalog: Catalog, request: LinkRequest) -> LinkAnswer:
    return explain(catalog, compute_design(catalog, request))


def compute_design(catalog: Catalog, request: LinkRequest) -> Design:
    outline = _outline_link(catalog, request)
    parts = _select_parts(catalog, outline)
    if with_own_port := adopt_branching_port(outline, parts.branching):
        outline = with_own_port  # The runs now start at another port, so the parts are chosen again.
        parts = _select_parts(catalog, outline)
    budgets = [compute_budget(outline, parts, outline.paths(sender)) for sender in outline.senders]
    warnings = collect_warnings(outline, parts, budgets)
    return Design(outline, parts, budgets, warnings)


work_out = compute_design  # The name under which it was released.


def _outline_link(catalog: Catalog, request: LinkRequest) -> LinkOutline:
    kit = PLAIN_KIT
    if request.practice:
        practice = look_up(catalog.practices, request.practice, "practice")
        request = apply_practice(request, practice)
        kit = practice.kit
    request = resolve_defaults(request)
    signals = assign_signals(request)
    channels = list_channels(catalog, request, signals)
    refuse_unknown_slugs(catalog, request)
    hop = wire_hop(build_layout(request, signals))
    interface = find_interface(catalog, request, channels)
    return LinkOutline(request, channels, hop, interface, kit)


def _select_parts(catalog: Catalog, outline: LinkOutline) -> SelectedParts:
    try:
        return _select_in_order(catalog, outline)
    except NoAnswer as refusal:
        if outline.request.strict:
            raise add_further_estimates(catalog, outline, refusal) from None
        raise


def _select_in_order(catalog: Catalog, outline: LinkOutline) -> SelectedParts:
    """Any step can refuse the request, so their order decides which of several causes a refusal gives first."""
    request = outline.request
    if_cables = select_if_cables(catalog, outline)
    added = find_added_accessories(catalog, outline)
    fittings = select_fittings(catalog, outline)
    refuse_estimated_accessories(request, added, fittings)

    if request.min_fade_margin_db is None:
        # The feeders come first, because the lack of one is the most useful thing to report.
        feeders = select_feeders(catalog, outline, added)
        branching = select_branching(catalog, outline, fittings)
        refuse_estimated_terminations(request, feeders.runs)
    else:
        # The branching comes first, because the runs may lose only what it leaves of the margin.
        branching = select_branching(catalog, outline, fittings)
        margins_before_runs_db = compute_margins_before_runs(outline, branching)
        feeders = select_feeders(catalog, outline, added, margins_before_runs_db)
        refuse_estimated_terminations(request, feeders.runs)
        if not feeders.lines:  # Otherwise the rules for a line have checked the margin.
            require_fade_margin(outline, feeders.runs, margins_before_runs_db, request.min_fade_margin_db)
    return SelectedParts(branching, feeders, if_cables)


def explain(catalog: Catalog, plan: Design) -> LinkAnswer:
    """The full answer for a design, with its items, its bill and the parts that came second."""
    design = plan  # The argument keeps the name under which it was released.
    request = design.request
    forward = report_budget(request, design.parts, design.forward)
    reverse = report_budget(request, design.parts, design.reverse) if design.reverse else None
    bill = build_bill(catalog, design.outline, design.parts)
    runners_up = find_runners_up(catalog, design.outline, design.parts, design.forward)
    return LinkAnswer(
        **vars(forward),
        summary=summarise(design.parts, forward),
        configuration=str(request.configuration),
        method=str(request.method),
        reverse=reverse,
        bill_of_materials=[entry.line for entry in bill],
        alternatives=runners_up.alternatives,
        rejected=runners_up.rejected,
        warnings=design.warnings,
        catalog_revision=catalog.revision,
        channels=report_channels(design.outline, design.parts.branching.filters),
        name=request.name,
        name_a=request.name_a,
        name_b=request.name_b,
        runs=report_runs(design.outline, design.parts.feeders.runs, forward.frequency_ghz),
        if_cables=report_if_cables(design.parts.if_cables),
    )
