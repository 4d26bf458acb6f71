"""Every estimate that stands in the way of a strict request, so that they can all be settled at once.

The selection stops at the first. This goes on through its steps, each without the others.
"""

from collections.abc import Iterator

from calculations.design.channels.carriers import Carrier
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import AssumedLoss, Component
from calculations.design.outline import LinkOutline
from calculations.design.selection.accessories import find_added_accessories
from calculations.design.selection.branching import select_branching
from calculations.design.selection.components import ComponentJob, describe_strict_refusal
from calculations.design.selection.feeders import select_feeders
from calculations.design.selection.fittings import select_fittings
from calculations.design.selection.rules.checking import carriers_to_check
from calculations.design.selection.strict import refuse_estimated_accessories, refuse_estimated_terminations
from feedline.faults import Fault, NoAnswer


def add_further_estimates(catalog: Catalog, outline: LinkOutline, refusal: NoAnswer) -> NoAnswer:
    """The same refusal, followed by whatever else a strict request would be refused for."""
    faults = list(refusal.faults)
    for check in (_check_accessories, _check_feeders, _check_terminations, _check_branching):
        try:
            check(catalog, outline)
        except NoAnswer as further:
            faults += further.faults
    return NoAnswer(dict.fromkeys(faults))


def _allowing_estimates(outline: LinkOutline) -> LinkOutline:
    return outline._replace(request=outline.request._replace(strict=False))


def _check_accessories(catalog: Catalog, outline: LinkOutline) -> None:
    added = find_added_accessories(catalog, outline)
    refuse_estimated_accessories(outline.request, added, select_fittings(catalog, outline))


def _check_feeders(catalog: Catalog, outline: LinkOutline) -> None:
    select_feeders(catalog, outline, find_added_accessories(catalog, outline))


def _check_terminations(catalog: Catalog, outline: LinkOutline) -> None:
    added = find_added_accessories(catalog, outline)
    try:
        feeders = select_feeders(catalog, outline, added)
    except NoAnswer:  # They are then those of the feeder that would be picked if estimates were allowed.
        feeders = select_feeders(catalog, _allowing_estimates(outline), added)
    refuse_estimated_terminations(outline.request, feeders.runs)


def _check_branching(catalog: Catalog, outline: LinkOutline) -> None:
    faults = list(_list_lacking_components(catalog, outline))
    if faults:
        raise NoAnswer(faults)


def _list_lacking_components(catalog: Catalog, outline: LinkOutline) -> Iterator[Fault]:
    channels = outline.channels
    parts = select_branching(catalog, _allowing_estimates(outline), fittings={})
    lacking: dict[ComponentJob, list[Carrier]] = {
        "filter": [carrier for carrier, part in parts.filters.items() if _is_lacking(part)]
    }
    if channels.is_listed:  # Otherwise a band filter borrows the channel filter's loss.
        directions = [direction for direction, part in parts.band_filters.items() if _is_lacking(part)]
        bands = [channels.chain_band(sender, chain) for sender, chain in directions]
        lacking["band_filter"] = list(dict.fromkeys(bands))
    if _is_lacking(parts.circulator):
        lacking["circulator"] = list(carriers_to_check(outline.request, channels))
    for job, carriers in lacking.items():
        if carriers:
            yield describe_strict_refusal(job, carriers)


def _is_lacking(part: Component | AssumedLoss | None) -> bool:
    return isinstance(part, AssumedLoss) and not part.is_given
