"""Every warning of a link."""

from collections.abc import Callable, Iterable

from calculations.design.answers import Notice
from calculations.design.budget.paths import Budget
from calculations.design.outline import LinkOutline
from calculations.design.selection.selected import SelectedParts
from calculations.design.warnings import air, branching, channels, feeders, level, options, ports, runs

# In the order of the answer's warnings.
CHECKS: list[Callable[[LinkOutline, SelectedParts], Iterable[Notice]]] = [
    feeders.check_lines,
    branching.check_filters,
    branching.check_circulator,
    branching.check_rejection,
    options.check_unused_options,
    branching.check_fittings,
    runs.check_pieces,
    branching.check_borrowed_band_filter,
    channels.check_channels,
    channels.check_adjacent_channels,
    feeders.check_high_loss,
    feeders.check_picked_cable,
    ports.check_missing_adapters,
    runs.check_outdoor_runs,
    ports.check_assumed_ports,
    ports.check_branching_links,
    ports.check_cable_ends,
    runs.check_if_cables,
    options.check_named_parts_are_approved,
]


def collect_warnings(outline: LinkOutline, parts: SelectedParts, budgets: list[Budget]) -> list[Notice]:
    warnings: list[Notice] = []
    for check in CHECKS:
        warnings += check(outline, parts)
    if outline.request.distance_km:
        warnings += air.check_air(outline.request, budgets)
        warnings += level.check_levels(outline.request, budgets)
    return list(dict.fromkeys(warnings))  # Each once.
