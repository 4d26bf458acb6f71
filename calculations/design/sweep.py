"""A design's loss against frequency, with its parts held fixed."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from calculations.design.answers import ChosenParts, LossItem, Notice
from calculations.design.budget import Element, Term, losses_of
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Component, Line, Part
from calculations.design.link import work_out
from calculations.design.report import link_budget
from calculations.design.request import LinkRequest
from calculations.design.run import Echo, Metre
from calculations.design.warnings import parts as notices
from calculations.design.warnings.branching import of_reflections


@dataclass
class SweepAnswer:
    """Arrays with one value for each frequency. A loss is null where a part that it needs is outside its band."""

    frequency_ghz: list[float]
    total_loss_db: list[float | None]
    feeder_loss_db: list[float | None]
    branching_loss_db: list[float | None]
    accessory_loss_db: list[float | None]
    design_frequency_ghz: Annotated[float, "Where the parts were chosen: with channels, the worst one's centre."]
    parts: ChosenParts
    items: Annotated[list[LossItem], "The terms of the total at design_frequency_ghz, each with its source."]
    has_estimate: Annotated[bool, "Whether part of the loss is an estimate, there or anywhere in the sweep."]
    warnings: list[Notice]
    catalog_revision: int


def design_frequency(catalog: Catalog, request: LinkRequest, start_ghz: float, stop_ghz: float) -> float:
    """The middle of the sweep or, if the request names parts, of the stretch of it that they all cover."""
    low, high = start_ghz, stop_ghz
    slugs = (
        (catalog.lines, request.feeder),
        (catalog.lines, request.feeder_b),
        (catalog.filters, request.filter),
        (catalog.circulators, request.circulator),
    )
    for index, slug in slugs:
        if part := index.by_slug.get(slug or ""):
            low, high = max(low, part.low_ghz), min(high, _reach(part, request))
    return float(f"{(low + high if low <= high else start_ghz + stop_ghz) / 2:.12g}")


def _reach(part: Part, request: LinkRequest) -> float:
    return (
        part.limit_ghz if isinstance(part, Line) and part.slug in (request.feeder, request.feeder_b) else part.high_ghz
    )


def sweep(catalog: Catalog, request: LinkRequest, start_ghz: float, stop_ghz: float, points: int) -> SweepAnswer:
    """The parts are chosen for the request's channels or frequency or, with neither, at `design_frequency`."""
    if not (request.frequency_ghz or request.channel_plan):
        request = request._replace(frequency_ghz=design_frequency(catalog, request, start_ghz, stop_ghz))
    design = work_out(catalog, request)
    frequencies = np.linspace(start_ghz, stop_ghz, points).round(12)  # So that a point on a band's edge is inside it.
    paths = [one.terms() for one in design.budgets[0].paths if one.path.carries_traffic]

    def held(terms: list[Term]) -> np.ndarray:
        """The frequencies, with NaN where the part behind one of these terms does not reach."""
        bands = [_band(term.element, request) for term in terms]
        low, high = max((low for low, _ in bands), default=0), min((high for _, high in bands), default=np.inf)
        return np.where((frequencies >= low) & (frequencies <= high), frequencies, np.nan)

    def worst(share: str) -> np.ndarray:
        own = ([term for term in terms if term.share == share] for terms in paths)
        return np.max([losses_of(terms, held(terms)).total_db for terms in own], axis=0)

    feeder, branching, added = worst("feeder"), worst("branching"), worst("accessory")
    budget = link_budget(design.request, design.equipment, design.budgets[0])
    warnings, bases = list(design.warnings), [item.basis for item in budget.items]
    for line in dict.fromkeys(design.equipment.lines.values()):
        warnings += notices.of_feeder(line, _ends(frequencies, feeder))
        bases += map(line.basis, _ends(frequencies, feeder))
    for part in (*map(design.equipment.filters.get, design.channels.go), design.equipment.circulator):
        if isinstance(part, Component):
            warnings += [notice for end in _ends(frequencies, branching) for notice in notices.of_component(part, end)]
    return SweepAnswer(
        frequency_ghz=frequencies.tolist(),
        total_loss_db=_with_nulls(feeder + branching + added),
        feeder_loss_db=_with_nulls(feeder),
        branching_loss_db=_with_nulls(branching),
        accessory_loss_db=_with_nulls(added),
        design_frequency_ghz=budget.frequency_ghz,
        parts=budget.parts,
        items=budget.items,
        has_estimate="estimate" in bases,
        warnings=list(dict.fromkeys(warnings)) + of_reflections(request, budget.items),
        catalog_revision=catalog.revision,
    )


def _band(element: Element | None, request: LinkRequest) -> tuple[float, float]:
    if isinstance(element, Echo):
        return _band(element.metre, request)
    if isinstance(element, Metre):
        line = element.line
        points = (request.strict and line.curve and line.curve.frequencies) or (0, np.inf)
        return max(line.low_ghz, points[0]), min(_reach(line, request), points[-1])
    return (element.low_ghz, element.high_ghz) if isinstance(element, Part) else (0, np.inf)


def _with_nulls(values: np.ndarray) -> list[float | None]:
    return [None if math.isnan(value) else value for value in values.tolist()]


def _ends(frequencies: np.ndarray, losses: np.ndarray) -> list[float]:
    """The first and the last frequency with a loss. Whatever is doubtful somewhere in a sweep is so at one of these."""
    inside = frequencies[~np.isnan(losses)]
    return inside[[0, -1]].tolist() if len(inside) else []
