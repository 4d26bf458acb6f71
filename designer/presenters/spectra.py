"""What a design's spectrum shows: its channels, the parts that carry them, and the nearest that could not."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.design.answers import SITES, LinkAnswer, Role
from calculations.design.channels.carriers import Carrier
from calculations.design.channels.listing import list_channels
from calculations.design.channels.signals import assign_signals
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Accessory, Component, Part
from calculations.design.link import Design
from calculations.design.options.conflicts import resolve_defaults
from calculations.design.options.practice import apply_practice
from calculations.design.request import LinkRequest
from designer.charts.spectrum import Direction, PartBand, Slot, missed_channels, spectrum_chart
from designer.presenters.coverage import Span
from designer.presenters.wording import direction_names, word
from feedline.faults import Refusal
from feedline.i18n.translation import say
from feedline.rf.channels import edges_ghz

LONGEST_DIRECTION = 20  # In characters. On a phone, two longer names would run into each other.
FAILS_EVERY_CHANNEL = ("selectivity", "passband")  # A filter ruled out for these fails inside its band too.


class Spectrum(NamedTuple):
    chart: SafeString
    legend: list[tuple[str, str]]  # Each style that it uses, and its meaning.


def draw_design(catalog: Catalog, design: Design, answer: LinkAnswer) -> Spectrum:
    bands = [
        *_list_feeder_bands(catalog, design, answer),
        *_list_accessory_bands(design),
        *_list_circulator_bands(catalog, design, answer),
        *_list_filter_bands(design),
    ]
    filters = design.parts.branching.filters
    unserved = [carrier for carrier, part in filters.items() if not isinstance(part, Component)]
    if unserved:
        bands += _find_nearest_miss(catalog, answer, "filter", unserved)
    return _draw(design.request, design.channels.carriers, bands)


def draw_refusal(catalog: Catalog, request: LinkRequest) -> Spectrum | None:
    """The named parts that miss a channel, if that is what went wrong."""
    if request.practice:
        request = apply_practice(request, catalog.practices[request.practice])
    try:
        resolved = resolve_defaults(request)
        carriers = list_channels(catalog, resolved, assign_signals(resolved)).carriers
    except Refusal:
        return None
    named = [
        ("feeder", request.feeder),
        ("feeder", request.feeder_b),
        ("circulator", request.circulator),
        ("filter", request.filter),
    ]
    bands = []
    for role, slug in named:
        part = _parts_by_slug(catalog, role).get(slug or "")
        if part is None:
            continue
        band = _make_band(role, part, carriers, chosen=False)
        if band.misses:
            bands.append(band)
    return _draw(request, carriers, bands) if bands else None


def _list_feeder_bands(catalog: Catalog, design: Design, answer: LinkAnswer) -> list[PartBand]:
    carriers = design.channels.carriers
    lines = design.parts.feeders.lines_by_site
    if not lines:
        return []
    bands = [_make_band("feeder", line, carriers, chosen=True) for line in lines]
    return bands + _find_nearest_miss(catalog, answer, "feeder", carriers)


def _list_accessory_bands(design: Design) -> list[PartBand]:
    """The terminations and fittings that state a band, each once."""
    runs = design.parts.feeders.runs.values()
    terminations = [piece.part for run in runs for piece in run.terminations]
    parts = [*terminations, *design.parts.branching.fittings.values()]
    with_band = [part for part in parts if isinstance(part, Accessory) and part.low_ghz]
    return [PartBand(say(part.name), "chosen", [_span(part)]) for part in dict.fromkeys(with_band)]


def _list_circulator_bands(catalog: Catalog, design: Design, answer: LinkAnswer) -> list[PartBand]:
    carriers = design.channels.carriers
    circulator = design.parts.branching.circulator
    if circulator is None:
        return []
    if isinstance(circulator, Component):
        return [_make_band("circulator", circulator, carriers, chosen=True)]
    specified = PartBand(word("circulator"), "specified", [_span(Carrier.spanning(carriers))])
    return [specified, *_find_nearest_miss(catalog, answer, "circulator", carriers)]


def _list_filter_bands(design: Design) -> list[PartBand]:
    """A filter is drawn as its passband around each channel that it is tuned to."""
    spans_by_filter: dict[Component | None, list[Span]] = {}  # None stands for all that are made to a specification.
    for carrier, selected in design.parts.branching.filters.items():
        part = selected if isinstance(selected, Component) else None
        span = _span(carrier)
        if part and part.passband_mhz:
            span = edges_ghz(carrier.centre_ghz, part.passband_mhz)
        spans_by_filter.setdefault(part, []).append(span)

    bands = []
    for part, spans in spans_by_filter.items():
        if part:
            bands.append(PartBand(f"{word('filter')}: {say(part.name)}", "chosen", spans))
        else:
            bands.append(PartBand(_("Filters"), "specified", spans))
    return bands


def _find_nearest_miss(catalog: Catalog, answer: LinkAnswer, role: Role, carriers: Sequence[Carrier]) -> list[PartBand]:
    """Of the parts that the channels rule out, the one whose band covers most of them. Empty if none covers any."""
    nearest = []
    fewest_outside = len(carriers)
    for rejection in answer.rejected:
        if rejection.role != role:
            continue
        band = _make_band(role, _parts_by_slug(catalog, role)[rejection.slug], carriers, chosen=False)
        outside = len(band.misses)
        if rejection.code in FAILS_EVERY_CHANNEL:
            band = band._replace(misses=[_span(carrier) for carrier in carriers])
        if band.misses and outside < fewest_outside:
            nearest = [band]
            fewest_outside = outside
    return nearest


def _parts_by_slug(catalog: Catalog, role: str) -> Mapping[str, Part]:
    families: dict[str, Mapping[str, Part]] = {
        "feeder": catalog.lines.by_slug,
        "circulator": catalog.circulators.by_slug,
        "filter": catalog.filters.by_slug,
    }
    return families[role]


def _make_band(role: str, part: Part, carriers: Sequence[Carrier], chosen: bool) -> PartBand:
    name = say(part.name)
    if word(role).casefold() not in name.casefold():
        name = f"{word(role)}: {name}"
    misses = missed_channels(_span(part), _make_slots(carriers))
    return PartBand(name, "chosen" if chosen else "rejected", [_span(part)], misses)


def _span(band: Carrier | Part) -> Span:
    return band.low_ghz, band.high_ghz


def _make_slots(carriers: Sequence[Carrier]) -> list[Slot]:
    return [Slot(str(carrier.number or ""), _span(carrier)) for carrier in carriers]


def _draw(request: LinkRequest, carriers: Sequence[Carrier], bands: list[PartBand]) -> Spectrum:
    names = direction_names(request)
    if len(names["a"]) > LONGEST_DIRECTION:
        names = {"a": "A → B", "b": "B → A"}
    directions = []
    for sender in SITES:
        sent = [carrier for carrier in carriers if carrier.sender == sender]
        if sent:
            directions.append(Direction(names[sender], _make_slots(sent)))
    return Spectrum(spectrum_chart(directions, bands), _write_legend(bands))


def _write_legend(bands: list[PartBand]) -> list[tuple[str, str]]:
    meanings = {
        "chosen": _("Chosen part"),
        "specified": _("To a specification"),
        "rejected": _("Ruled out"),
        "miss": _("A channel that it cannot serve"),
    }
    used: set[str] = {band.style for band in bands}
    if any(band.misses for band in bands):
        used.add("miss")
    return [(style, meaning) for style, meaning in meanings.items() if style in used]
