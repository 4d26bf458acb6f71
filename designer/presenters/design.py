"""A design, arranged as its page shows it. Each public function gives the context of one part of the page."""

from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.design.answers import (
    SITES,
    Alternative,
    ChosenPart,
    LinkAnswer,
    LinkBudget,
    LossItem,
    Rejection,
    StationPath,
)
from calculations.design.link import Design
from calculations.design.report.path_names import name_path
from calculations.design.warnings.order import sort_by_severity
from calculations.drawing.diagram import find_highlighted_path, site_diagram
from designer.addresses import Link, design_url, without
from designer.charts.level import level_chart
from designer.presenters.air import NO_RAIN_FADE, find_missing_reason, find_worst_rain
from designer.presenters.levels import tabulate_levels
from designer.presenters.wording import direction_names, path_details, site_names

Context = dict[str, object]

NAMEABLE_ROLES = ("feeder", "feeder_b", "filter", "circulator")  # Each is also the option that names its part.


class WarningGroup(NamedTuple):
    severity: str
    code: str
    messages: list[str]


class PathRow(NamedTuple):
    number: int | None  # As the diagram counts it. None for a path that only goes from B to A.
    name: str
    details: str
    polarisation: str | None
    directions: list[StationPath | None]  # None for a direction that has no such path.


class AlternativeRow(NamedTuple):
    part: Alternative
    difference_db: float  # In the link's total loss.
    url: str  # Of the design that uses it.


class RoleCandidates(NamedTuple):
    """The part chosen for one role, the others that would serve, and the nearest that would not."""

    role: str
    part: ChosenPart | None  # None if it is ordered to a specification.
    automatic_url: str  # Empty unless the request names the part.
    alternatives: list[AlternativeRow]
    misses: list[Rejection]


class BudgetRow(NamedTuple):
    item: LossItem
    source_number: int  # In the list of sources.
    bar_start: str  # Both as percentages of the total loss.
    bar_width: str


class BudgetTable(NamedTuple):
    rows: list[BudgetRow]
    total_loss_db: float


def _list_directions(answer: LinkAnswer) -> list[LinkBudget]:
    return [answer, answer.reverse] if answer.reverse else [answer]


def present_verdict(link: Link, answer: LinkAnswer) -> Context:
    levels = [budget.level for budget in _list_directions(answer) if budget.level]
    sites = site_names(answer)
    groups = []
    for (severity, code), warnings in groupby(sort_by_severity(answer.warnings), attrgetter("severity", "code")):
        messages = [warning.message for warning in warnings]
        groups.append(WarningGroup(severity, code, messages))
    return {
        "total_title": _("Total loss, %(a)s to %(b)s") % {"a": sites["a"], "b": sites["b"]},
        "warnings": groups,
        "weakest": min(levels, key=attrgetter("received_level_dbm"), default=None),
        "count_gases_url": design_url(link | {"gases": True}),
    }


def present_rain(design: Design) -> Context:
    if design.request.rain_rate_mm_per_h is None:
        return {}
    return {"rain": find_worst_rain(design.budgets), "no_rain_fade_reason": find_missing_reason(design, NO_RAIN_FADE)}


def present_paths(design: Design, answer: LinkAnswer) -> Context:
    names = direction_names(answer)
    directions = [names["a"], names["b"]] if answer.reverse else [names["a"]]
    columns = 2  # For each direction: the frequency and the loss.
    if answer.level:
        columns += 1
        if answer.level.fade_margin_db is not None:
            columns += 1
    if design.request.rain_rate_mm_per_h is not None:
        columns += 1
    rows = _list_path_rows(design, answer)
    return {
        "directions": directions,
        "paths": rows,
        "path_columns": columns,
        "has_polarisations": any(row.polarisation for row in rows),
    }


def _list_path_rows(design: Design, answer: LinkAnswer) -> list[PathRow]:
    """A row for each path, with its two directions side by side. Unlike sites have paths that go one way only."""
    if not answer.paths:  # The textbook's method lists none.
        return []
    directions = _list_directions(answer)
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


def present_parts(link: Link, answer: LinkAnswer) -> Context:
    billed_roles = {line.role for line in answer.bill_of_materials}
    chosen = []
    for role in NAMEABLE_ROLES:
        part = getattr(answer.parts, role)
        if not part and role not in billed_roles:
            continue
        automatic_url = design_url(without(link, role)) if role in link else ""
        misses = [miss for miss in answer.rejected if miss.role == role]
        chosen.append(RoleCandidates(role, part, automatic_url, _list_alternatives(link, answer, role), misses))
    return {"chosen": chosen}


def _list_alternatives(link: Link, answer: LinkAnswer, role: str) -> list[AlternativeRow]:
    rows = []
    for alternative in answer.alternatives:
        if alternative.role == role:
            difference_db = alternative.total_loss_db - answer.total_loss_db
            rows.append(AlternativeRow(alternative, difference_db, design_url(link | {role: alternative.slug})))
    return rows


def present_budgets(answer: LinkAnswer) -> Context:
    """The two directions share one numbered list of sources."""
    items = [item for budget in _list_directions(answer) for item in budget.items]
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
    return {
        "lit": lit.number,
        "lit_name": lit.name,
        "diagrams": [site_diagram(design, site, lit) for site in SITES],
        "radios": sum(design.request.configuration),
        "has_filters": bool(design.parts.branching.filters),
    }
