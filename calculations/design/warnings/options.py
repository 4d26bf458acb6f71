"""Warnings about options that a request sets to no effect, or leaves to an assumption."""

from collections.abc import Iterable, Iterator

from calculations.design.answers import LossItem, Notice
from calculations.design.inventory.parts import Part
from calculations.design.options.practice import ABOUT_THE_IF_CABLE
from calculations.design.outline import LinkOutline
from calculations.design.request import DEFAULT_REFLECTION_LOSS_DB, OPTIONS, LinkRequest
from calculations.design.selection.selected import BranchingParts, FeederParts, SelectedParts
from feedline.i18n.text import Text

SIGNAL_PATH_ONLY = ("band_filters", "compensated", "reflection_loss_db", "band_filter_loss_db", "transmit_isolators")


def check_unused_options(outline: LinkOutline, parts: SelectedParts) -> list[Notice]:
    names = find_unused_branching_options(outline, parts.branching)
    names += _find_unused_feeder_options(outline.request, parts.feeders)
    names += _find_unused_air_options(outline.request)
    if not parts.if_cables:
        names += [name for name in ABOUT_THE_IF_CABLE if getattr(outline.request, name) is not None]
    return warn_of_unused(names)


def check_named_parts_are_approved(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    """A part that the request or its practice names is used even if it is not approved."""
    if not outline.request.approved_only:
        return
    branching = parts.branching
    used = [*parts.feeders.lines, *branching.filters.values(), branching.circulator, *branching.fittings.values()]
    used += [accessory.part for accessory in parts.feeders.added]
    used += [run.line for run in parts.if_cables]
    for part in used:
        if isinstance(part, Part) and not part.approved:
            yield Notice(
                "not_approved", Text("{name} is not approved. It is used because it is named.", name=part.name)
            )


def warn_of_unused(names: list[str]) -> list[Notice]:
    if not names:
        return []
    message = Text("These options play no part in this design's loss: {names}.", names=", ".join(names))
    return [Notice("option_unused", message)]


def find_unused_branching_options(outline: LinkOutline, parts: BranchingParts) -> list[str]:
    request = outline.request
    unused = []
    for role in ("coupler", "switch", "omt"):
        if getattr(request, role) and role not in parts.fittings:
            unused.append(role)
    if request.method == "textbook":
        unused += _find_options_that_the_textbook_ignores(outline)
    elif request.band_filter_loss_db is not None and not outline.hop.chains_with_band_filters:
        unused.append("band_filter_loss_db")
    if not request.practice:  # Its limits are meant for whichever links have such parts.
        unused += _find_limits_without_a_part(request, parts)
    if request.one_way:
        unused += _find_options_unused_one_way(outline)
    return unused


def _find_limits_without_a_part(request: LinkRequest, parts: BranchingParts) -> list[str]:
    unused = []
    if request.min_rejection_db is not None and not parts.filters:
        unused.append("min_rejection_db")
    if request.min_isolation_db is not None and parts.circulator is None:
        unused.append("min_isolation_db")
    return unused


def _find_options_unused_one_way(outline: LinkOutline) -> list[str]:
    request = outline.request
    layout = outline.hop.layout
    unused = []
    for role in ("filter", "circulator"):
        if role not in outline.hop.roles:
            unused += [name for name in (role, f"{role}_loss_db") if getattr(request, name) is not None]
    if request.transmit_isolators and layout.a.kind != "indoor":
        unused.append("transmit_isolators")
    # Unless B has a length of its own, A's is B's default.
    has_both_lengths = request.diversity_length_a_m is not None and request.diversity_length_b_m is not None
    if has_both_lengths and not layout.a.diversity:
        unused.append("diversity_length_a_m")
    return unused


def _find_unused_air_options(request: LinkRequest) -> list[str]:
    if request.gases and not request.distance_km:
        return ["gases"]
    if request.water_vapour_g_per_m3 is not None and not request.gases:
        return ["water_vapour_g_per_m3"]
    return []


def _find_options_that_the_textbook_ignores(outline: LinkOutline) -> list[str]:
    ignored = []
    for name in SIGNAL_PATH_ONLY:
        if getattr(outline.request, name) not in (None, OPTIONS[name].default):
            ignored.append(name)
    layout = outline.hop.layout
    if layout.four_port:
        ignored.append("duplexer")
    if layout.a.diversity or layout.b.diversity:
        ignored.append("diversity_length_a_m")
    return ignored


def _find_unused_feeder_options(request: LinkRequest, parts: FeederParts) -> list[str]:
    unused = []
    if request.feeder and (parts.link_feeder is None or parts.link_feeder.line.slug != request.feeder):
        # Lengths of 0 plainly need no feeder. The warning is for a feeder that something else has replaced.
        has_a_length = any(run.length_m for run in parts.runs.values())
        is_replaced_by_twists = request.terminations and has_a_length
        if is_replaced_by_twists or request.feeder_b:
            unused.append("feeder")
    at_b = [run.line.slug for run in parts.runs.values() if run.line and run.place.site == "b"]
    if request.feeder_b and request.feeder_b not in at_b:
        unused.append("feeder_b")
    return unused


def check_assumed_reflections(request: LinkRequest, items: Iterable[LossItem]) -> list[Notice]:
    """For `sweep` and `branching`, which are read as bare figures. A link's summary and items say this already."""
    has_reflections = any(item.stage == "reflection" for item in items)
    if request.reflection_loss_db is not None or not has_reflections:
        return []
    message = f"No reflection_loss_db was given. The {DEFAULT_REFLECTION_LOSS_DB} dB of each reflection is an estimate."
    return [Notice("reflection_estimated", message)]
