"""Warnings about a link's filters, circulator and fittings."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calculations.design.answers import Notice, Rejection
from calculations.design.channels.carriers import Carrier
from calculations.design.channels.wording import describe_carrier, describe_carriers
from calculations.design.inventory.parts import AssumedLoss, Component
from calculations.design.outline import LinkOutline
from calculations.design.request import LinkRequest
from calculations.design.selection.components import TEXTBOOK_LOSSES, ComponentJob, describe_lack
from calculations.design.selection.rules.checking import find_objection, is_only_frequency
from calculations.design.selection.rules.components import ComponentRequirements, reflects_its_neighbour
from calculations.design.selection.selected import ChainDirection, SelectedParts
from calculations.design.station.layout import OTHER_SITE
from calculations.design.warnings.parts import check_accessories, check_component, check_duplex_spacing
from calculations.design.warnings.passed_over import add_miss, mark_misses
from feedline.i18n.text import Text

# The request's limit that can cause each of these rejections.
LIMIT_BEHIND_CODE = {
    "passband": "channel_bandwidth_mhz",
    "passband_unstated": "channel_bandwidth_mhz",
    "rejection": "min_rejection_db",
    "rejection_unstated": "min_rejection_db",
    "isolation": "min_isolation_db",
    "isolation_unstated": "min_isolation_db",
}
TEXTBOOK_OMITS = Notice(
    "textbook_omits",
    Text("The textbook method counts no switch, coupler or OMT. The signal-path method gives this station's own loss."),
)
OMT_NOT_COUNTED = Notice(
    "omt_not_counted", Text("The maker's branching figure is taken to cover the OMT, which is not in that site's bill.")
)


def check_filters(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    request = outline.request
    filters = parts.branching.filters
    if request.filter and filters:
        yield from _check_named_filter(request.filter, filters)
    yield from _check_job(request, "filter", filters)

    if outline.channels.is_listed:
        by_band = {}
        for direction, part in parts.branching.band_filters.items():
            band = outline.channels.chain_band(direction.sender, direction.chain)
            by_band[band] = part
        yield from _check_job(request, "band_filter", by_band)


def _check_named_filter(slug: str, filters: Mapping[Carrier, Component | AssumedLoss]) -> Iterator[Notice]:
    not_served = [carrier for carrier, part in filters.items() if part.slug != slug]
    if not not_served:
        return
    named = next(part for part in filters.values() if part.slug == slug)  # It serves every channel from A to B.
    message = Text(
        "{name} does not suit {where}, so another filter was sought.",
        name=named.name,
        where=describe_carriers(not_served),
    )
    yield Notice("return_filter", message)


def check_circulator(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    circulator = parts.branching.circulator
    if circulator is None:
        return
    if isinstance(circulator, AssumedLoss):
        carriers = outline.channels.carriers  # The warning names them all.
    else:
        carriers = outline.channels.outermost
    yield from _check_job(outline.request, "circulator", dict.fromkeys(carriers, circulator))


def _check_job(
    request: LinkRequest, job: ComponentJob, chosen: Mapping[Carrier, Component | AssumedLoss]
) -> Iterator[Notice]:
    """Each catalog part's own warnings, and then one for all the carriers that the catalog has no part for."""
    lacking: dict[Carrier, AssumedLoss] = {}
    for carrier, part in chosen.items():
        if isinstance(part, Component):
            yield from check_component(part, carrier.centre_ghz)
        elif not part.is_given:
            lacking[carrier] = part
    if lacking:
        yield Notice(f"{job}_estimated", _describe_estimate(request, job, lacking))


def _describe_estimate(request: LinkRequest, job: ComponentJob, lacking: Mapping[Carrier, AssumedLoss]) -> Text:
    carriers = list(lacking)
    passed_over = _list_passed_over(lacking)
    if is_only_frequency(carriers[0], request) and not passed_over:
        return _LACK_AT_THIS_FREQUENCY[job]

    estimate = _describe_lack_and_estimate(job, describe_carriers(carriers))
    if not passed_over:
        return estimate
    whole = estimate
    without_misses = estimate
    for miss in passed_over:
        whole = add_miss(whole, miss)
        limit = LIMIT_BEHIND_CODE.get(miss.code)
        if job != "band_filter" and limit and getattr(request, limit):
            whole = _add_unmet_limit(whole)
            without_misses = _add_unmet_limit(estimate)
    return mark_misses(whole, without_misses, passed_over)


def _add_unmet_limit(message: Text) -> Text:
    return Text("{lack} Your limit on this part is not met by anything listed here.", lack=message)


def _list_passed_over(lacking: Mapping[Carrier, AssumedLoss]) -> list[Rejection]:
    """Once for each part and cause, with the reason that was given on the first carrier."""
    by_cause = {}
    for stand_in in reversed(list(lacking.values())):
        miss = stand_in.passed_over
        if miss:
            by_cause[miss.slug, miss.code] = miss  # An earlier carrier's reason replaces a later one's.
    return list(by_cause.values())


def _describe_lack_and_estimate(job: ComponentJob, where: str) -> Text:
    return Text(
        "{lack} Order to the specification in the bill. The loss of {loss:g} dB a pass is an estimate.",
        lack=describe_lack(job, where),
        loss=TEXTBOOK_LOSSES[job].loss_db,
    )


_LACK_AT_THIS_FREQUENCY = {job: _describe_lack_and_estimate(job, Text("this frequency")) for job in TEXTBOOK_LOSSES}


class FilterNeighbour(NamedTuple):
    """A carrier that a filter passes, and the nearest one that it must reject."""

    passed: Carrier
    rejected: Carrier
    distance_mhz: float


def check_rejection(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    """Warns once for each filter, at the closest carrier that it has to reject."""
    channels = outline.channels
    closest: dict[Component, FilterNeighbour] = {}
    for carrier, part in parts.branching.filters.items():
        if not isinstance(part, Component):
            continue
        neighbour = channels.neighbours.get(carrier)
        if neighbour:
            distance_mhz = carrier.distance_mhz(neighbour)
            if part not in closest or distance_mhz < closest[part].distance_mhz:
                closest[part] = FilterNeighbour(carrier, neighbour, distance_mhz)
        elif channels.has_return:
            opposite = channels.carrier(OTHER_SITE[carrier.sender], 1)
            yield from _check_against_return(outline.request, part, carrier, opposite)

    for part, nearest in closest.items():
        if nearest.distance_mhz < (part.rejection_offset_mhz or 0):
            message = Text(
                "The filter for {own} must reject {other}, {distance:g} MHz away. That is inside the {offset:g} MHz "
                "at which {name} states its rejection, so none can be claimed.",
                own=describe_carrier(nearest.passed),
                other=describe_carrier(nearest.rejected),
                distance=nearest.distance_mhz,
                offset=part.rejection_offset_mhz,
                name=part.name,
            )
            yield Notice("inside_rejection_offset", message)


def _check_against_return(
    request: LinkRequest, part: Component, carrier: Carrier, opposite: Carrier
) -> Iterator[Notice]:
    """For a filter that was chosen with no regard to the other direction."""
    yield from check_duplex_spacing(part, carrier.distance_mhz(opposite))
    if not part.passband_mhz:
        return
    requirements = ComponentRequirements(request, [carrier], neighbour=opposite)
    reason = find_objection(part, [reflects_its_neighbour], requirements)
    if reason:
        yield Notice("selectivity", Text("{name}: {reason}", name=part.name, reason=reason.message))


def check_borrowed_band_filter(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    """With no channels listed, a band filter borrows the channel filter's loss, though it has to be wider."""
    channel_width_mhz = outline.request.channel_bandwidth_mhz
    if outline.channels.is_listed or not channel_width_mhz:
        return
    part = parts.branching.band_filters.get(ChainDirection("a", 0))
    if not isinstance(part, Component) or not part.passband_mhz:
        return
    needed_mhz = len(outline.hop.chains[0]) * channel_width_mhz
    if needed_mhz > part.passband_mhz:
        message = Text(
            "The band filters must pass {width:g} MHz, which {name} does not. "
            "Their loss is taken from it all the same.",
            width=needed_mhz,
            name=part.name,
        )
        yield Notice("band_filter_too_narrow", message)


def check_fittings(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    fittings = parts.branching.fittings
    if fittings and outline.request.method == "textbook":
        yield TEXTBOOK_OMITS
    else:
        yield from check_accessories(fittings.values())
    layout = outline.hop.layout
    if outline.request.cross_polar and "maker" in (layout.a.kind, layout.b.kind):
        yield OMT_NOT_COUNTED
