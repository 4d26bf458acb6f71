"""A design, arranged as its page shows it. Each public function gives the context of one part of the page."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.design.answers import (
    SITES,
    LinkAnswer,
    LinkBudget,
    LossItem,
    StationPath,
)
from calculations.design.link import Design
from calculations.design.report.path_names import name_path
from calculations.drawing.diagram import find_highlighted_path, site_diagram
from designer.charts.level import level_chart
from designer.presenters.levels import tabulate_levels
from designer.presenters.wording import direction_names, path_details, site_names

Context = dict[str, object]


class PathRow(NamedTuple):
    number: int | None  # As the diagram counts it. None for a path that only goes from B to A.
    name: str
    details: str
    polarisation: str | None
    directions: list[StationPath | None]  # None for a direction that has no such path.


class BudgetRow(NamedTuple):
    item: LossItem
    source_number: int  # In the list of sources.
    bar_start: str  # Both as percentages of the total loss.
    bar_width: str


class BudgetTable(NamedTuple):
    rows: list[BudgetRow]
    total_loss_db: float


def list_directions(answer: LinkAnswer) -> list[LinkBudget]:
    return [answer, answer.reverse] if answer.reverse else [answer]


def present_paths(design: Design, answer: LinkAnswer) -> Context:
    names = direction_names(answer)
    directions = [names["a"], names["b"]] if answer.reverse else [names["a"]]
    headings = ["MHz", _("Loss (dB)")]  # For each direction.
    if answer.level:
        headings.append(_("Received (dBm)"))
        if answer.level.fade_margin_db is not None:
            headings.append(_("Margin (dB)"))
    if design.request.rain_rate_mm_per_h is not None:
        headings.append(_("Rain (dB)"))
    rows = _list_path_rows(design, answer)
    return {
        "directions": directions,
        "paths": rows,
        "path_headings": headings,
        "has_polarisations": any(row.polarisation for row in rows),
    }


def _list_path_rows(design: Design, answer: LinkAnswer) -> list[PathRow]:
    """A row for each path, with its two directions side by side. Unlike sites have paths that go one way only."""
    if not answer.paths:  # The textbook's method lists none.
        return []
    directions = list_directions(answer)
    details = {}
    polarisations = {}
    for direction, budget in zip(directions, design.budgets, strict=True):
        for path, path_budget in zip(direction.paths, budget.paths, strict=True):
            details[path.name] = path_details(path, name_path(design.request, path_budget))
            polarisations[path.name] = path.polarization

    numbers = {path.name: number for number, path in enumerate(answer.paths, 1)}
    paths_by_name = [{path.name: path for path in direction.paths} for direction in directions]
    rows = []
    for name in details:
        both_ways = [paths.get(name) for paths in paths_by_name]
        rows.append(PathRow(numbers.get(name), name, details[name], polarisations[name], both_ways))
    return rows


def present_levels(design: Design, answer: LinkAnswer) -> Context:
    table = tabulate_levels(design)
    if table is None:
        return {}
    sites = site_names(answer)
    return {"level_chart": level_chart(table.profiles["A → B"], sites["a"], sites["b"]), "levels": table}


def present_budgets(answer: LinkAnswer) -> Context:
    """The two directions share one numbered list of sources."""
    items = [item for budget in list_directions(answer) for item in budget.items]
    sources = list(dict.fromkeys(item.source for item in items))
    return {
        "forward_budget": _tabulate_budget(answer, sources),
        "reverse_budget": _tabulate_budget(answer.reverse, sources) if answer.reverse else None,
        "direction_from": direction_names(answer),
        "sources": sources,
    }


def _tabulate_budget(budget: LinkBudget, sources: list[str]) -> BudgetTable:
    """Each item's bar starts where the one before it ends."""
    rows = []
    start_percent = 0.0
    for item in budget.items:
        percent = 100 * item.loss_db / (budget.total_loss_db or 1)
        rows.append(BudgetRow(item, sources.index(item.source) + 1, f"{start_percent:.2f}%", f"{percent:.2f}%"))
        start_percent += percent
    return BudgetTable(rows, budget.total_loss_db)


def present_stations(design: Design, path_number: int | None) -> Context:
    lit = find_highlighted_path(design, path_number)
    has_diversity = any(place.is_diversity for place in design.parts.feeders.runs)
    return {
        "lit": lit.number,
        "lit_name": lit.name,
        "diagrams": [site_diagram(design, site, lit) for site in SITES],
        "has_large_stations": sum(design.request.configuration) > 4 or has_diversity,
        "has_filters": bool(design.parts.branching.filters),
    }
