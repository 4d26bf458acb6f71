"""The frequencies at which each family has parts, and the holes between them."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeVar

from django.utils.translation import gettext as _

from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Line, Part

Span = tuple[float, float]  # The lowest and the highest frequency, in GHz.
AnyPart = TypeVar("AnyPart", bound=Part)

UHF: Span = (0.3, 3.0)  # Links are licensed here too, whether or not the catalog has a plan for them.


class FamilyCoverage(NamedTuple):
    name: str
    bands: list[Span]
    holes: list[Span]


def merge_spans(spans: Iterable[Span]) -> list[Span]:
    """Their union, in ascending order. Spans that touch become one."""
    union: list[Span] = []
    for low, high in sorted(spans):
        if union:
            last_low, last_high = union[-1]
            if low <= last_high:
                union[-1] = (last_low, max(last_high, high))
                continue
        union.append((low, high))
    return union


def spans_within(spans: Iterable[Span], limits: Span) -> list[Span]:
    """The parts of their union that lie between the limits."""
    lowest, highest = limits
    return [
        (max(low, lowest), min(high, highest)) for low, high in merge_spans(spans) if low < highest and high > lowest
    ]


def find_unplanned_uhf(licensed: Iterable[Span]) -> list[Span]:
    """The stretches of UHF that no channel plan covers."""
    return _find_holes(spans_within(licensed, UHF), needed=[UHF])


def in_production(parts: Iterable[AnyPart]) -> list[AnyPart]:
    return [part for part in parts if not part.discontinued]


def usable_feeders(catalog: Catalog, kind: str) -> list[Line]:
    """The feeders of one kind that are in production and whose loss is known."""
    return in_production(line for line in catalog.lines.parts if line.curve and line.traits.kind == kind)


def coverage_by_family(catalog: Catalog, licensed: Sequence[Span]) -> list[FamilyCoverage]:
    """Any indoor link needs filters and circulators, so their holes run over UHF and every licensed band.

    A kind of feeder has holes only between its bands: beyond them another kind takes over.
    """
    needed = [UHF, *licensed]
    return [
        _family_coverage(_("Coaxial"), usable_feeders(catalog, "coax")),
        _family_coverage(_("Elliptical"), usable_feeders(catalog, "elliptical")),
        _family_coverage(_("Rectangular"), usable_feeders(catalog, "rectangular")),
        _family_coverage(_("Filters"), in_production(catalog.filters.parts), needed),
        _family_coverage(_("Circulators"), in_production(catalog.circulators.parts), needed),
    ]


def _family_coverage(name: str, parts: Iterable[Part], needed: Sequence[Span] = ()) -> FamilyCoverage:
    bands = merge_spans((part.low_ghz, part.high_ghz) for part in parts)
    return FamilyCoverage(name, bands, _find_holes(bands, needed))


def _find_holes(bands: list[Span], needed: Sequence[Span]) -> list[Span]:
    limits = []
    if needed:  # A span of no width at each end of what is needed makes the holes reach that far.
        lowest = min(low for low, _high in needed)
        highest = max(high for _low, high in needed)
        limits = [(lowest, lowest), (highest, highest)]
    holes = []
    for (_low, hole_start), (hole_end, _high) in pairwise(merge_spans(bands + limits)):
        holes.append((hole_start, hole_end))
    return merge_spans(holes)
