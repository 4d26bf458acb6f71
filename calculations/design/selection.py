"""Picks the feeder, the filter and the circulator, and says what else came near."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import chain, islice
from typing import Any

from calculations.design import objections
from calculations.design.answers import Notice, Rejection, Role
from calculations.design.catalog import Catalog, named
from calculations.design.objections import Pool
from calculations.design.parts import Component, Line, Part
from calculations.design.request import LinkRequest
from feedline.faults import Fault, NoAnswer
from feedline.text import Text

MOST_MISSES = 4  # Of each role, besides the nearest band on either side.
KEPT_SHORTLISTS = 5000
Judged = Iterator[tuple[Any, Notice | None]]


def feeders(catalog: Catalog, request: LinkRequest) -> Judged:
    """The request's kinds of feeder at its frequency, best first, each with what rules it out, if anything."""
    pool, smallest = objections.pool_of(request), request.prefer == "smallest"
    for line in catalog.lines.ranked(request.frequency_ghz, pool, request.temperature_c, smallest):
        yield line, objections.to_feeder(line, request)


def components(catalog: Catalog, role: Role, request: LinkRequest, frequency_ghz: float) -> Judged:
    """The filters or the circulators at a frequency, in the same way."""
    index, rule = _family(catalog, role)
    for part in index.ranked(frequency_ghz):
        yield part, objections.DISCONTINUED if part.discontinued else rule(part, request, frequency_ghz)


def _family(catalog: Catalog, role: Role) -> tuple[Any, Any]:
    return (
        (catalog.filters, objections.to_filter) if role == "filter" else (catalog.circulators, objections.to_circulator)
    )


def cannot_use(field: str, part: Part, objection: Notice) -> Fault:
    return Fault(
        field, objection.code, Text("{name} cannot be used. {reason}", name=part.name, reason=objection.message)
    )


def choose_feeder(catalog: Catalog, request: LinkRequest, judged: Judged | None = None) -> Line:
    """The named line, or the best one. `judged` is `feeders` for this request, if the caller already has it."""
    if request.feeder:
        line = named(catalog.lines.by_slug, request.feeder, "feeder")
        # A named line is held to the limits that the request states, but not to the default kinds and impedance.
        stated = Pool(request.feeder_kinds, request.impedance_ohm, request.feeder_manufacturer)
        if objection := objections.to_feeder(line, request, is_named=True) or stated.objection(line.traits):
            raise NoAnswer([cannot_use("feeder", line, objection)])
        return line
    for line, objection in judged or feeders(catalog, request):
        if not objection:
            return line
    misses = shortlist(catalog, "feeder", request, 0)[1]
    headline = Text("No feeder suits {at:g} GHz within this request's limits.", at=request.frequency_ghz)
    raise NoAnswer([Fault("frequency_ghz", "no_feeder", headline), *as_faults(misses)])


def as_faults(misses: list[Rejection]) -> list[Fault]:
    return [
        Fault(miss.role, miss.code, Text("{name}: {reason}", name=miss.name, reason=miss.reason)) for miss in misses
    ]


def choose_component(
    catalog: Catalog, role: Role, request: LinkRequest, frequency_ghz: float, slug: str | None
) -> Component | None:
    """The named part, or the best one, or None where the catalog has nothing suitable."""
    if slug:
        index, rule = _family(catalog, role)
        part = named(index.by_slug, slug, role)
        if objection := rule(part, request, frequency_ghz):
            raise NoAnswer([cannot_use(role, part, objection)])
        return part
    for part, objection in components(catalog, role, request, frequency_ghz):
        if not objection:
            return part
    return None


def shortlist(
    catalog: Catalog, role: Role, request: LinkRequest, most: int, judged: Judged | None = None
) -> tuple[list[Any], list[Rejection]]:
    """The best `most` suitable parts, and the nearest misses."""
    frequency = request.frequency_ghz
    if role == "feeder":
        suitable, misses = _sift(role, judged or feeders(catalog, request), most)
        others = islice(_other_feeders(catalog, request), MOST_MISSES - len(misses))
        misses += [_rejection(role, *other) for other in others]
        wanted = None if suitable else lambda line: objections.pool_of(request).admits(line.traits)
        return suitable, misses + [_out_of_band(role, line) for line in catalog.lines.neighbours(frequency, wanted)]
    index = _family(catalog, role)[0]
    # Between two band edges the answer is the same at every frequency.
    stretch = None if request.return_frequency_ghz else index.stretch(frequency)
    key = stretch, most, request.channel_bandwidth_mhz, request.min_isolation_db
    if not (found := index.shortlists.get(key)):
        suitable, misses = _sift(role, components(catalog, role, request, frequency), most)
        found = suitable, misses + [_out_of_band(role, part) for part in index.neighbours(frequency)]
        if stretch and len(index.shortlists) < KEPT_SHORTLISTS:
            index.shortlists[key] = found
    return found


def _sift(role: Role, judged: Judged, most: int) -> tuple[list[Any], list[Rejection]]:
    suitable: list[Any] = []
    misses: list[Rejection] = []
    for part, objection in judged:
        if not objection:
            suitable.append(part)
        elif len(misses) < MOST_MISSES:
            misses.append(_rejection(role, part, objection))
        if len(suitable) >= most and (suitable or len(misses) == MOST_MISSES):
            break
    return suitable, misses


def _rejection(role: Role, part: Part, objection: Notice) -> Rejection:
    return Rejection(role, part.slug, part.name, objection.code, objection.message)


@lru_cache(maxsize=4096)
def _out_of_band(role: Role, part: Part) -> Rejection:
    return _rejection(role, part, objections.outside_band(part))


def _other_feeders(catalog: Catalog, request: LinkRequest) -> Iterable[tuple[Part, Notice]]:
    """Lines at this frequency that the request does not consider."""
    pool, frequency = objections.pool_of(request, inverted=True), request.frequency_ghz
    return chain(
        (
            (line, pool.objection(line.traits) or objections.DISCONTINUED)
            for line in catalog.lines.ranked(frequency, pool, None, False)
        ),
        ((line, objections.NO_LOSS_DATA) for line in catalog.lines.without_data if line.covers(frequency)),
    )
