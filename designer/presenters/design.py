"""A design, arranged as its page shows it."""

from itertools import accumulate, groupby
from operator import attrgetter
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.design.answers import SITES, Alternative, ChosenPart, LinkAnswer, LinkBudget, LossItem, Rejection
from calculations.design.link import Design
from calculations.design.warnings import severity
from calculations.drawing.diagram import find_highlighted_path, site_diagram
from designer.addresses import Link, design_url, without
from designer.charts.level import level_chart
from designer.presenters.levels import profile_of, step_names
from designer.presenters.wording import directions_of, site_names

Context = dict[str, object]


class Choice(NamedTuple):
    """One role: the part that has it, and those that could have or could not."""

    role: str
    part: ChosenPart | None
    automatic_url: str  # Empty unless the request names the part.
    alternatives: list[tuple[Alternative, float, str]]  # Each with its difference in dB and its address.
    misses: list[Rejection]


class BudgetRow(NamedTuple):
    item: LossItem
    source: int  # Its number in the list of sources.
    start: str  # Of its bar, as a share of the total.
    width: str


class BudgetTable(NamedTuple):
    rows: list[BudgetRow]
    total_loss_db: float


def _both_ways(answer: LinkAnswer) -> list[LinkBudget]:
    return [answer, answer.reverse] if answer.reverse else [answer]


def verdict(answer: LinkAnswer) -> Context:
    levels = [budget.level for budget in _both_ways(answer) if budget.level]
    sites = site_names(answer)
    by_code = groupby(severity.sort_by_severity(answer.warnings), attrgetter("code"))
    return {
        "total_title": _("Total loss, %(a)s to %(b)s") % {"a": sites["a"], "b": sites["b"]},
        "warnings": [
            (severity.find_severity(code), code, [warning.message for warning in alike]) for code, alike in by_code
        ],
        "weakest": min(levels, key=lambda level: level.received_level_dbm, default=None),
    }


def paths(answer: LinkAnswer) -> Context:
    """A row for each path, with its two directions side by side. Unlike sites have paths that go one way only."""
    budgets, level = _both_ways(answer), answer.level
    by_name = [{path.name: path for path in budget.paths} for budget in budgets]
    numbers = {path.name: number for number, path in enumerate(answer.paths, 1)}
    every = {name: path for way in by_name for name, path in way.items()}
    return {
        "directions": directions_of(answer)[: len(budgets)],
        "paths": [(numbers.get(name), path, [way.get(name) for way in by_name]) for name, path in every.items()],
        "path_columns": 2 + bool(level) + bool(level and level.fade_margin_db is not None),
    }


def levels(design: Design, answer: LinkAnswer) -> Context:
    if not (profiles := [profile for budget in design.budgets if (profile := profile_of(design.request, budget))]):
        return {}
    return {
        "level_chart": level_chart(profiles[0], *site_names(answer).values()),
        "profiles": list(zip(("A → B", "B → A"), profiles, strict=False)),
        "level_rows": list(zip(step_names(), zip(*(p.levels_dbm for p in profiles), strict=True), strict=True)),
    }


def choices(link: Link, answer: LinkAnswer) -> list[Choice]:
    ordered = {line.role for line in answer.bill_of_materials}
    return [
        Choice(
            role,
            part,
            design_url(without(link, role)) if role in link else "",
            [
                (other, other.total_loss_db - answer.total_loss_db, design_url(link | {role: other.slug}))
                for other in answer.alternatives
                if other.role == role
            ],
            [miss for miss in answer.rejected if miss.role == role],
        )
        for role in ("feeder", "feeder_b", "filter", "circulator")
        if (part := getattr(answer.parts, role)) or role in ordered
    ]


def budgets(answer: LinkAnswer) -> Context:
    sources = list(dict.fromkeys(item.source for budget in _both_ways(answer) for item in budget.items))

    def table(budget: LinkBudget) -> BudgetTable:
        shares = [100 * item.loss_db / (budget.total_loss_db or 1) for item in budget.items]
        rows = [
            BudgetRow(item, sources.index(item.source) + 1, f"{start:.2f}%", f"{share:.2f}%")
            for item, start, share in zip(budget.items, accumulate(shares, initial=0.0), shares, strict=False)
        ]
        return BudgetTable(rows, budget.total_loss_db)

    return {"budgets": [table(budget) for budget in _both_ways(answer)], "sources": sources}


def station(design: Design, path_number: int | None) -> Context:
    lit = find_highlighted_path(design, path_number)
    return {
        "lit": lit.number,
        "lit_name": lit.name,
        "diagrams": [site_diagram(design, site, lit) for site in SITES],
        "radios": sum(design.request.configuration),
        "has_filters": bool(design.parts.branching.filters),
    }
