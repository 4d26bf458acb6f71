"""A design's loss against frequency, with its parts held fixed. It is that of the link's worst path."""

import math
from dataclasses import dataclass
from typing import Annotated, NamedTuple

import numpy as np

from calculations.design.answers import ChosenParts, LossItem, Notice
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Component, Line, Part
from calculations.design.link import Design, compute_design
from calculations.design.report.budgets import report_budget
from calculations.design.request import LinkRequest
from calculations.design.runs.terms import AntennaMismatch, Element, LineMetre, Losses, Subtotal, sum_terms
from calculations.design.warnings.options import check_assumed_reflections
from calculations.design.warnings.parts import check_component, check_line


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


class UsableBand(NamedTuple):
    """Where a loss is known. By default, at every frequency."""

    low_ghz: float = 0.0
    high_ghz: float = math.inf

    def overlap(self, other: "UsableBand") -> "UsableBand":
        return UsableBand(max(self.low_ghz, other.low_ghz), min(self.high_ghz, other.high_ghz))


def design_frequency(catalog: Catalog, request: LinkRequest, start_ghz: float, stop_ghz: float) -> float:
    """The middle of the stretch of the sweep that all the named parts cover or, if there is none, of the sweep."""
    named_parts = [
        catalog.lines.by_slug.get(request.feeder or ""),
        catalog.lines.by_slug.get(request.feeder_b or ""),
        catalog.filters.by_slug.get(request.filter or ""),
        catalog.circulators.by_slug.get(request.circulator or ""),
    ]
    band = UsableBand(start_ghz, stop_ghz)
    for part in named_parts:
        if part:
            band = band.overlap(_part_band(part, request))
    if band.low_ghz > band.high_ghz:
        band = UsableBand(start_ghz, stop_ghz)
    middle_ghz = (band.low_ghz + band.high_ghz) / 2
    return float(f"{middle_ghz:.12g}")


def sweep(catalog: Catalog, request: LinkRequest, start_ghz: float, stop_ghz: float, points: int) -> SweepAnswer:
    """The parts are chosen for the request's channels or frequency or, with neither, at `design_frequency`."""
    if not (request.frequency_ghz or request.channel_plan or request.frequency_pairs):
        request = request._replace(frequency_ghz=design_frequency(catalog, request, start_ghz, stop_ghz))
    design = compute_design(catalog, request)
    budget = report_budget(design.request, design.parts, design.forward)

    frequencies = np.linspace(start_ghz, stop_ghz, points).round(12)  # So that a point on a band's edge is inside it.
    losses = Losses(
        feeder_db=_sweep_subtotal(design, "feeder", frequencies),
        branching_db=_sweep_subtotal(design, "branching", frequencies),
        accessory_db=_sweep_subtotal(design, "accessory", frequencies),
    )

    # Whatever is doubtful about a part somewhere in a sweep is doubtful at one of its ends.
    feeder_ends = _find_ends(frequencies, losses.feeder_db)
    branching_ends = _find_ends(frequencies, losses.branching_db)
    warnings = design.warnings + _check_parts(design, feeder_ends, branching_ends)
    bases = [item.basis for item in budget.items]
    for line in design.parts.feeders.lines:
        bases += [line.basis(frequency_ghz) for frequency_ghz in feeder_ends]

    return SweepAnswer(
        frequency_ghz=frequencies.tolist(),
        total_loss_db=_with_nulls(losses.total_db),
        feeder_loss_db=_with_nulls(losses.feeder_db),
        branching_loss_db=_with_nulls(losses.branching_db),
        accessory_loss_db=_with_nulls(losses.accessory_db),
        design_frequency_ghz=budget.frequency_ghz,
        parts=budget.parts,
        items=budget.items,
        has_estimate="estimate" in bases,
        warnings=list(dict.fromkeys(warnings)) + check_assumed_reflections(request, budget.items),
        catalog_revision=catalog.revision,
    )


def _sweep_subtotal(design: Design, subtotal: Subtotal, frequencies: np.ndarray) -> np.ndarray:
    """Along the path that gives the link's headline. NaN where one of its parts is outside its band."""
    terms = [term for term in design.forward.worst.terms() if term.subtotal == subtotal]
    band = UsableBand()
    for term in terms:
        band = band.overlap(_element_band(term.element, design.request))
    is_inside = (band.low_ghz <= frequencies) & (frequencies <= band.high_ghz)
    return sum_terms(terms, np.where(is_inside, frequencies, np.nan)).total_db


def _element_band(element: Element, request: LinkRequest) -> UsableBand:
    if isinstance(element, LineMetre):
        return _line_band(element.line, request)
    if isinstance(element, AntennaMismatch) and element.metre:
        return _line_band(element.metre.line, request)
    if isinstance(element, Part):
        return _part_band(element, request)
    return UsableBand()


def _line_band(line: Line, request: LinkRequest) -> UsableBand:
    band = _part_band(line, request)
    points_ghz = line.curve.frequencies if line.curve else ()
    if request.strict and points_ghz:  # Outside its points, a line's loss is an estimate.
        return band.overlap(UsableBand(points_ghz[0], points_ghz[-1]))
    return band


def _part_band(part: Part, request: LinkRequest) -> UsableBand:
    if isinstance(part, Line) and part.slug in (request.feeder, request.feeder_b):
        return UsableBand(part.low_ghz, part.limit_ghz)
    return UsableBand(part.low_ghz, part.high_ghz)


def _find_ends(frequencies: np.ndarray, losses_db: np.ndarray) -> list[float]:
    """The first and the last frequency that have a loss."""
    inside = frequencies[~np.isnan(losses_db)].tolist()
    if not inside:
        return []
    return [inside[0], inside[-1]]


def _check_parts(design: Design, feeder_ends: list[float], branching_ends: list[float]) -> list[Notice]:
    warnings = []
    for line in design.parts.feeders.lines:
        warnings += check_line(line, feeder_ends)
    branching = design.parts.branching
    for part in (branching.filters.get(design.forward.worst.carrier), branching.circulator):
        if isinstance(part, Component):
            for frequency_ghz in branching_ends:
                warnings += check_component(part, frequency_ghz)
    return warnings


def _with_nulls(values: np.ndarray) -> list[float | None]:
    return [None if math.isnan(value) else value for value in values.tolist()]
