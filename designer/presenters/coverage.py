"""Where the catalog has parts, and where it has holes: by frequency, and by licensed channel."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from django.utils.translation import gettext as _

from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Accessory, Line, Part
from calculations.design.selection.feeders import COAX_UP_TO_GHZ
from catalog.models import ChannelPlan

Span = tuple[float, float]  # In GHz.
Supply = Literal["published", "estimated", "missing"]


class Channel(NamedTuple):
    number: int
    lower: Span
    upper: Span


def channels_of(plan: ChannelPlan) -> list[Channel]:
    def edges(center_mhz: float) -> Span:
        half = plan.channel_width_mhz / 2
        return round((center_mhz - half) / 1000, 9), round((center_mhz + half) / 1000, 9)

    return [Channel(number, edges(lower), edges(upper)) for number, (lower, upper) in enumerate(plan.centers_mhz, 1)]


def span_of(plan: ChannelPlan) -> Span:
    channels = channels_of(plan)
    return channels[0].lower[0], channels[-1].upper[1]


def merged(spans: Iterable[Span]) -> list[Span]:
    """Their union, upwards."""
    union: list[Span] = []
    for low, high in sorted(spans):
        if union and low <= union[-1][1]:
            union[-1] = union[-1][0], max(union[-1][1], high)
        else:
            union.append((low, high))
    return union


def _current(parts: Iterable[Part]) -> list[Part]:
    return [part for part in parts if not part.discontinued]


def _lines(catalog: Catalog, kind: str) -> list[Part]:
    return _current(line for line in catalog.lines.parts if line.curve and line.traits.kind == kind)


class Reach(NamedTuple):
    """What one family covers."""

    name: str
    bands: list[Span]
    holes: list[Span]


def reach_of(catalog: Catalog, licensed: Sequence[Span]) -> list[Reach]:
    """Any indoor link needs filters and circulators, so their holes run over every licensed band.

    A kind of feeder has holes only between its bands: beyond them another kind takes over.
    """

    def reach(name: str, parts: list[Part], needed: Sequence[Span] = ()) -> Reach:
        bands = merged((part.low_ghz, part.high_ghz) for part in parts)
        ends = [(edge, edge) for edge in (needed[0][0], needed[-1][1])] if needed else []
        gaps = ((below[1], above[0]) for below, above in pairwise(merged(bands + ends)))
        return Reach(name, bands, merged(gaps))

    return [
        reach(_("Coaxial"), _lines(catalog, "coax")),
        reach(_("Elliptical"), _lines(catalog, "elliptical")),
        reach(_("Rectangular"), _lines(catalog, "rectangular")),
        reach(_("Filters"), _current(catalog.filters.parts), licensed),
        reach(_("Circulators"), _current(catalog.circulators.parts), licensed),
    ]


class Stock:
    """Tells for each channel of a plan whether the catalog has each piece of an indoor station."""

    def __init__(self, catalog: Catalog) -> None:
        self.filters = [part for part in catalog.filters.parts if not part.discontinued]
        self.coax, self.elliptical = _lines(catalog, "coax"), _lines(catalog, "elliptical")
        self.rigid, self.circulators = _lines(catalog, "rectangular"), _current(catalog.circulators.parts)
        self.twists = _current(part for part in catalog.accessories.values() if part.kind == "flex" and part.low_ghz)

    @staticmethod
    def pieces() -> list[str]:
        return [_("Filter"), _("Circulator"), _("Feeder"), _("Flexible twist"), _("Rigid guide")]

    def of_plan(self, plan: ChannelPlan) -> list[list[Supply]]:
        """For each of `pieces`, the supply on each channel."""
        channels, (low, high) = channels_of(plan), span_of(plan)

        def near(parts: Iterable[Part]) -> list[Part]:
            return [part for part in parts if part.low_ghz < high and part.high_ghz > low]

        shared = [self.circulators, self.coax if high <= COAX_UP_TO_GHZ else self.elliptical, self.twists, self.rigid]
        supplies = [[_supply(parts, (c.lower[0], c.upper[1])) for c in channels] for parts in map(near, shared)]
        filters = near(part for part in self.filters if (part.passband_mhz or 0) >= plan.channel_width_mhz)
        each_way = [{_supply(filters, c.lower), _supply(filters, c.upper)} for c in channels]
        return [["missing" if "missing" in ways else "published" for ways in each_way], *supplies]


def _supply(parts: Iterable[Part], span: Span) -> Supply:
    best: Supply = "missing"
    for part in parts:
        if part.low_ghz <= span[0] and span[1] <= part.high_ghz:
            if not (isinstance(part, Line | Accessory) and part.estimated):
                return "published"
            best = "estimated"
    return best


class Share(NamedTuple):
    """How many of a band's channels have a piece."""

    extent: Literal["all", "some", "none"]
    estimated: bool

    @classmethod
    def of(cls, supplies: Sequence[Supply]) -> "Share":
        missing = supplies.count("missing")
        return cls("none" if missing == len(supplies) else "some" if missing else "all", "estimated" in supplies)


class LicensedBand(NamedTuple):
    """Channel plans that overlap."""

    name: str
    span: Span
    plans: list[ChannelPlan]
    shares: list[Share]  # For each of `Stock.pieces`.


def licensed_bands(catalog: Catalog, plans: Sequence[ChannelPlan]) -> list[LicensedBand]:
    stock, spans = Stock(catalog), {plan: span_of(plan) for plan in plans}
    bands = []
    for low, high in merged(spans.values()):
        inside = [plan for plan in plans if low <= spans[plan][0] <= high]
        by_piece = zip(*map(stock.of_plan, inside), strict=True)
        shares = [Share.of([supply for channels in piece for supply in channels]) for piece in by_piece]
        names = dict.fromkeys(plan.name.partition(", ")[0] for plan in inside)  # Such as "L6, 29.65 MHz channels".
        bands.append(LicensedBand(" / ".join(names), (low, high), inside, shares))
    return bands
