"""What a design's spectrum shows: its channels, the parts that carry them, and the nearest that could not."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.design.answers import LinkAnswer, Role
from calculations.design.channels.carriers import Carrier
from calculations.design.channels.listing import list_channels
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Accessory, Component, Part
from calculations.design.link import Design
from calculations.design.request import LinkRequest
from designer.charts.spectrum import Direction, PartBand, Slot, missed_channels, spectrum_chart
from designer.presenters.coverage import Span
from designer.presenters.wording import directions_of, word
from feedline.faults import Refusal


class Spectrum(NamedTuple):
    chart: SafeString
    legend: list[tuple[str, str]]  # Each style that it uses, and its meaning.


def _edges(thing: Carrier | Part) -> Span:
    return thing.low_ghz, thing.high_ghz


def _slots(carriers: Sequence[Carrier]) -> list[Slot]:
    return [Slot(str(carrier.number or ""), _edges(carrier)) for carrier in carriers]


def _draw(request: LinkRequest, carriers: Sequence[Carrier], bands: list[PartBand]) -> Spectrum:
    directions = [
        Direction(name, slots)
        for name, sender in zip(directions_of(request), "ab", strict=True)
        if (slots := _slots([carrier for carrier in carriers if carrier.sender == sender]))
    ]
    meanings = {
        "chosen": _("Chosen part"),
        "specified": _("To a specification"),
        "rejected": _("Ruled out"),
        "miss": _("A channel that it cannot serve"),
    }
    used = {band.style for band in bands} | {"miss" for band in bands if band.misses}
    return Spectrum(spectrum_chart(directions, bands), [item for item in meanings.items() if item[0] in used])


def _families(catalog: Catalog) -> dict[str, Mapping[str, Part]]:
    return {
        "feeder": catalog.lines.by_slug,
        "circulator": catalog.circulators.by_slug,
        "filter": catalog.filters.by_slug,
    }


def _band(role: str, part: Part, carriers: Sequence[Carrier], chosen: bool) -> PartBand:
    name = part.name if word(role).casefold() in part.name.casefold() else f"{word(role)}: {part.name}"
    return PartBand(
        name, "chosen" if chosen else "rejected", [_edges(part)], missed_channels(_edges(part), _slots(carriers))
    )


def _nearest_miss(catalog: Catalog, answer: LinkAnswer, role: Role, carriers: Sequence[Carrier]) -> list[PartBand]:
    """Of the parts ruled out by the channels, the one that serves most of them."""
    bands = []
    for rejection in answer.rejected:
        if rejection.role == role:
            band = _band(role, _families(catalog)[role][rejection.slug], carriers, chosen=False)
            outside = len(band.misses)
            if rejection.code in ("selectivity", "passband"):  # It fails the channels inside its band too.
                band = band._replace(misses=[_edges(carrier) for carrier in carriers])
            if band.misses and outside < len(carriers):
                bands.append((outside, band))
    return [min(bands, key=lambda pair: pair[0])[1]] if bands else []


def _filters(design: Design) -> Iterator[PartBand]:
    """A filter is drawn as its passband around each channel that it is tuned to."""
    tuned: dict[Component | None, list[Span]] = {}
    for carrier, part in design.parts.branching.filters.items():
        if isinstance(part, Component) and part.passband_mhz:
            half = part.passband_mhz / 2000
            tuned.setdefault(part, []).append((carrier.centre_ghz - half, carrier.centre_ghz + half))
        else:
            tuned.setdefault(part if isinstance(part, Component) else None, []).append(_edges(carrier))
    for chosen, spans in tuned.items():
        yield (
            PartBand(f"{word('filter')}: {chosen.name}", "chosen", spans)
            if chosen
            else PartBand(_("Filters"), "specified", spans)
        )


def of_design(catalog: Catalog, design: Design, answer: LinkAnswer) -> Spectrum:
    carriers, equipment = design.channels.carriers, design.parts.branching
    feeders = design.parts.feeders.lines_by_site
    bands = [_band("feeder", line, carriers, chosen=True) for line in feeders]
    bands += _nearest_miss(catalog, answer, "feeder", carriers) if feeders else []
    pieces = [
        *(piece for run in design.parts.feeders.runs.values() for piece in run.terminations.values()),
        *equipment.fittings.values(),
    ]
    banded = dict.fromkeys(piece for piece in pieces if isinstance(piece, Accessory) and piece.low_ghz)
    bands += [PartBand(piece.name, "chosen", [_edges(piece)]) for piece in banded]
    if isinstance(equipment.circulator, Component):
        bands.append(_band("circulator", equipment.circulator, carriers, chosen=True))
    elif equipment.circulator:
        whole = min(carrier.low_ghz for carrier in carriers), max(carrier.high_ghz for carrier in carriers)
        bands += [
            PartBand(word("circulator"), "specified", [whole]),
            *_nearest_miss(catalog, answer, "circulator", carriers),
        ]
    bands += _filters(design)
    if unserved := [carrier for carrier, part in equipment.filters.items() if not isinstance(part, Component)]:
        bands += _nearest_miss(catalog, answer, "filter", unserved)
    return _draw(design.request, carriers, bands)


def of_refusal(catalog: Catalog, request: LinkRequest) -> Spectrum | None:
    """The named parts that miss a channel, if that is what went wrong."""
    try:
        carriers = list_channels(catalog, request).carriers
    except Refusal:
        return None
    families = _families(catalog)
    named = [
        (role, families[role].get(slug or ""))
        for role, slug in (
            ("feeder", request.feeder),
            ("feeder", request.feeder_b),
            ("circulator", request.circulator),
            ("filter", request.filter),
        )
    ]
    bands = [band for role, part in named if part and (band := _band(role, part, carriers, chosen=False)).misses]
    return _draw(request, carriers, bands) if bands else None
