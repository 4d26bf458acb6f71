"""A design's loss against frequency, with its parts held fixed."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from calculations.design import cautions, fittings
from calculations.design.answers import ChosenParts, LossItem, Notice
from calculations.design.budget import budget_of
from calculations.design.catalog import Catalog
from calculations.design.objections import run_losses
from calculations.design.parts import Line, Part
from calculations.design.plan import Plan, plan_link, unit_losses
from calculations.design.request import LinkRequest
from calculations.design.routes import live_tallies, loss_of


@dataclass
class SweepAnswer:
    """Arrays with one value for each frequency. A loss is null where a part that it needs is outside its band."""

    frequency_ghz: list[float]
    total_loss_db: list[float | None]
    feeder_loss_db: list[float | None]
    branching_loss_db: list[float | None]
    accessory_loss_db: list[float | None]
    design_frequency_ghz: Annotated[float, "Where the parts were chosen."]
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
        (catalog.filters, request.filter),
        (catalog.circulators, request.circulator),
    )
    for index, slug in slugs:
        if part := index.by_slug.get(slug or ""):
            low, high = max(low, part.low_ghz), min(high, _reach(part, request))
    return float(f"{(low + high if low <= high else start_ghz + stop_ghz) / 2:.12g}")


def _reach(part: Part, request: LinkRequest) -> float:
    return part.limit_ghz if isinstance(part, Line) and request.feeder else part.high_ghz


def sweep(catalog: Catalog, request: LinkRequest, start_ghz: float, stop_ghz: float, points: int) -> SweepAnswer:
    """The parts are chosen at the request's frequency or, if that is 0, at `design_frequency`."""
    request = request._replace(
        frequency_ghz=request.frequency_ghz or design_frequency(catalog, request, start_ghz, stop_ghz)
    )
    plan = plan_link(catalog, request)
    channel_filter, circulator = plan.directions[0].filter, plan.circulator
    frequencies = np.linspace(start_ghz, stop_ghz, points).round(12)  # So that a point on a band's edge is inside it.

    def held(*parts: Part | None) -> np.ndarray:
        """The frequencies, with NaN where one of these parts does not reach."""
        low = max((part.low_ghz for part in parts if part), default=0)
        high = min((_reach(part, request) for part in parts if part), default=np.inf)
        return np.where((frequencies >= low) & (frequencies <= high), frequencies, np.nan)

    in_feeder = held(plan.feeder)
    feeder, returned = run_losses(_attenuation(plan, in_feeder), request)
    counted = plan.fittings.values() if request.method == "signal_path" else ()
    in_station = held(channel_filter, circulator, *counted)
    component_losses = [part.losses(frequencies) if part else None for part in (channel_filter, circulator)]
    units = unit_losses(request, component_losses[0], component_losses[1], plan.fittings, frequencies)
    each_path = [loss_of(tally, units) + 0 * in_station for tally in live_tallies(plan.layout, request.method)]
    branching = np.max(each_path, axis=0) + returned
    added = fittings.extras_loss(plan.extras, frequencies) + 0 * held(*(part for part, _ in plan.extras))
    budget = budget_of(plan, plan.directions[0])
    bases = [item.basis for item in budget.items]
    if plan.feeder:
        bases += map(plan.feeder.basis, _ends(in_feeder[~np.isnan(feeder)]))
    return SweepAnswer(
        frequencies.tolist(),
        _with_nulls(feeder + branching + added),
        _with_nulls(feeder),
        _with_nulls(branching),
        _with_nulls(added),
        request.frequency_ghz,
        budget.parts,
        budget.items,
        "estimate" in bases,
        _warnings(plan, in_feeder, in_station) + cautions.of_reflections(request, budget.items),
        catalog.revision,
    )


def _attenuation(plan: Plan, frequencies: np.ndarray) -> np.ndarray:
    if not (line := plan.feeder):
        return np.zeros_like(frequencies)
    assert line.curve
    attenuation = line.attenuations(frequencies, plan.request.temperature_c)
    if plan.request.strict and (points := line.curve.frequencies):
        attenuation[(frequencies < points[0]) | (frequencies > points[-1])] = np.nan
    return attenuation


def _with_nulls(values: np.ndarray) -> Any:
    gaps = np.isnan(values)
    return np.where(gaps, None, values).tolist() if gaps.any() else values.tolist()  # type: ignore[call-overload]


def _ends(frequencies: np.ndarray) -> list[float]:
    """Whatever is doubtful somewhere in a sweep is so at one of these."""
    inside = frequencies[~np.isnan(frequencies)]
    return inside[[0, -1]].tolist() if len(inside) else []


def _warnings(plan: Plan, in_feeder: np.ndarray, in_station: np.ndarray) -> list[Notice]:
    found = plan.warnings + (cautions.of_feeder(plan.feeder, _ends(in_feeder)) if plan.feeder else [])
    for part in filter(None, (plan.directions[0].filter, plan.circulator)):
        found += [notice for end in _ends(in_station) for notice in cautions.of_component(part, end)]
    return list(dict.fromkeys(found))
