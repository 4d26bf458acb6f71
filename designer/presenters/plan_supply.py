"""For each channel of a plan, whether the catalog has the parts of an indoor station."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple, TypeVar

from django.utils.translation import gettext as _

from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Accessory, Line, Part
from calculations.design.selection.feeder_search import COAX_UP_TO_GHZ
from catalog.models import ChannelPlan
from designer.presenters.coverage import Span, in_production, merge_spans, spans_within, usable_feeders
from designer.presenters.shipped import shown_text
from feedline.rf.channels import edges_ghz

Supply = Literal["published", "estimated", "missing"]
T = TypeVar("T")

HERTZ_DECIMALS = 6  # Of a frequency in MHz.


class PlanChannel(NamedTuple):
    """One channel of a plan, in both halves of the band."""

    number: int
    lower_centre_mhz: float
    upper_centre_mhz: float
    lower: Span
    upper: Span

    @property
    def span(self) -> Span:
        """From the bottom of the lower half to the top of the upper one."""
        low_ghz, _lower_high_ghz = self.lower
        _upper_low_ghz, high_ghz = self.upper
        return low_ghz, high_ghz


class ChannelSupply(NamedTuple):
    """What the catalog has for one channel. The fields are in the order of `piece_labels`."""

    filter: Supply
    circulator: Supply
    feeder: Supply
    flexible_twist: Supply
    rigid_guide: Supply


class BandSupply(NamedTuple):
    """On how many of a band's channels the catalog has one piece. In a band with no plan, over how much of it."""

    extent: Literal["all", "some", "none"]
    estimated: bool
    covered: Sequence[Span] = ()  # Where it has the piece, in a band with no plan.


class LicensedBand(NamedTuple):
    """Channel plans that overlap, or a stretch of UHF that has no plan."""

    name: str
    low_ghz: float
    high_ghz: float
    plans: list[ChannelPlan]
    supplies: list[BandSupply]  # In the order of `piece_labels`.


def piece_labels() -> list[str]:
    return [_("Filter"), _("Circulator"), _("Feeder"), _("Flexible twist"), _("Rigid guide")]


def label_pieces(supplies: Sequence[T]) -> list[tuple[str, T]]:
    return list(zip(piece_labels(), supplies, strict=True))


def plan_channels(plan: ChannelPlan) -> list[PlanChannel]:
    channels = []
    for number, (lower_mhz, upper_mhz) in enumerate(plan.centers_mhz, plan.first_channel):
        lower = edges_ghz(lower_mhz / 1000, plan.channel_width_mhz)
        upper = edges_ghz(upper_mhz / 1000, plan.channel_width_mhz)
        channels.append(PlanChannel(number, lower_mhz, upper_mhz, lower, upper))
    return channels


def centre_decimals(channels: Iterable[PlanChannel]) -> int:
    """Two, or as many as it takes to show every centre unrounded, as a licence has it."""
    centres_mhz = []
    for channel in channels:
        centres_mhz += [channel.lower_centre_mhz, channel.upper_centre_mhz]
    for decimals in range(2, HERTZ_DECIMALS):
        if all(round(centre_mhz, decimals) == centre_mhz for centre_mhz in centres_mhz):
            return decimals
    return HERTZ_DECIMALS


def plan_span(plan: ChannelPlan) -> Span:
    channels = plan_channels(plan)
    low_ghz, _high_ghz = channels[0].lower
    _low_ghz, high_ghz = channels[-1].upper
    return low_ghz, high_ghz


class StationStock:
    """The parts in production that an indoor station can be built from."""

    def __init__(self, catalog: Catalog) -> None:
        self.filters = in_production(catalog.filters.parts)
        self.circulators = in_production(catalog.circulators.parts)
        self.cables = usable_feeders(catalog, "coax")
        self.elliptical_guides = usable_feeders(catalog, "elliptical")
        self.rigid_guides = usable_feeders(catalog, "rectangular")
        accessories = in_production(catalog.accessories.values())
        self.twists = [part for part in accessories if part.kind == "flex" and part.low_ghz]

    def channel_supplies(self, plan: ChannelPlan) -> list[ChannelSupply]:
        """One for each of the plan's channels."""
        low_ghz, high_ghz = plan_span(plan)

        def in_band(parts: Iterable[Part]) -> list[Part]:
            """Narrowing the parts once saves searching the whole catalog for each channel."""
            return [part for part in parts if part.low_ghz < high_ghz and part.high_ghz > low_ghz]

        filters = in_band(part for part in self.filters if (part.passband_mhz or 0) >= plan.channel_width_mhz)
        circulators = in_band(self.circulators)
        feeders = in_band(self.cables if high_ghz <= COAX_UP_TO_GHZ else self.elliptical_guides)
        twists = in_band(self.twists)
        rigid_guides = in_band(self.rigid_guides)
        return [
            ChannelSupply(
                filter=_filter_supply(filters, channel),
                circulator=_supply(circulators, channel.span),
                feeder=_supply(feeders, channel.span),
                flexible_twist=_supply(twists, channel.span),
                rigid_guide=_supply(rigid_guides, channel.span),
            )
            for channel in plan_channels(plan)
        ]


def _supply(parts: Iterable[Part], span: Span) -> Supply:
    """The best that any one part offers over the whole span."""
    low_ghz, high_ghz = span
    best: Supply = "missing"
    for part in parts:
        if part.low_ghz <= low_ghz and high_ghz <= part.high_ghz:
            if not _is_estimated(part):
                return "published"
            best = "estimated"
    return best


def _is_estimated(part: Part) -> bool:
    return isinstance(part, Line | Accessory) and part.estimated


def _filter_supply(filters: Sequence[Part], channel: PlanChannel) -> Supply:
    """Each direction has a filter of its own, so no one filter has to cover both halves."""
    for half in (channel.lower, channel.upper):
        if _supply(filters, half) == "missing":
            return "missing"
    return "published"


def licensed_bands(catalog: Catalog, plans: Sequence[ChannelPlan]) -> list[LicensedBand]:
    stock = StationStock(catalog)
    spans = {plan: plan_span(plan) for plan in plans}
    bands = []
    for low_ghz, high_ghz in merge_spans(spans.values()):
        inside = [plan for plan, (start_ghz, _end_ghz) in spans.items() if low_ghz <= start_ghz <= high_ghz]
        by_channel = []
        for plan in inside:
            by_channel += stock.channel_supplies(plan)
        supplies = [_band_supply(piece) for piece in zip(*by_channel, strict=True)]
        bands.append(LicensedBand(_band_name(inside), low_ghz, high_ghz, inside, supplies))
    return bands


def unplanned_bands(catalog: Catalog, uhf_spans: Iterable[Span]) -> list[LicensedBand]:
    """There are no channels to try, so each piece counts wherever a part's band reaches."""
    stock = StationStock(catalog)
    pieces: list[Sequence[Part]] = [stock.filters, stock.circulators, stock.cables, stock.twists, stock.rigid_guides]
    bands = []
    for low_ghz, high_ghz in uhf_spans:
        supplies = [_span_supply(parts, (low_ghz, high_ghz)) for parts in pieces]
        bands.append(LicensedBand("UHF", low_ghz, high_ghz, plans=[], supplies=supplies))
    return bands


def _span_supply(parts: Sequence[Part], span: Span) -> BandSupply:
    covered = spans_within([(part.low_ghz, part.high_ghz) for part in parts], span)
    published = spans_within([(part.low_ghz, part.high_ghz) for part in parts if not _is_estimated(part)], span)
    estimated = published != covered
    if not covered:
        return BandSupply("none", estimated)
    if covered == [span]:
        return BandSupply("all", estimated, covered)
    return BandSupply("some", estimated, covered)


def _band_supply(by_channel: Sequence[Supply]) -> BandSupply:
    estimated = "estimated" in by_channel
    missing = by_channel.count("missing")
    if missing == len(by_channel):
        return BandSupply("none", estimated)
    if missing:
        return BandSupply("some", estimated)
    return BandSupply("all", estimated)


def _band_name(plans: Iterable[ChannelPlan]) -> str:
    """A plan's name starts with its band's, as in "L6, 29.65 MHz channels" or "L6 (US), 60 MHz channels"."""
    names = []
    for plan in plans:
        band_and_country = shown_text(plan).split(", ")[0]
        names.append(band_and_country.split(" (")[0])
    return " / ".join(dict.fromkeys(names))
