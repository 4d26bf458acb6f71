"""What each run is to be made of, before any line is chosen."""

from typing import Literal

from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Line
from calculations.design.outline import LinkOutline
from calculations.design.selection.pool import COAX_UP_TO_GHZ
from calculations.design.selection.ranking import rank_lines
from calculations.design.station.layout import RunPlace

SHORT_RUN_M = 2.0

RunKind = Literal[
    "no_line",  # The radio is on the antenna, or one flexible twist is the whole run.
    "feeder_b",  # The line that the request names for site B.
    "cable",  # A cable that is picked because the run has coaxial ports at both ends.
    "link_feeder",  # The line that the request names or prefers.
]


def find_run_kind(catalog: Catalog, outline: LinkOutline, place: RunPlace, length_m: float) -> RunKind:
    request = outline.request
    if length_m <= 0:
        return "no_line"
    usual: RunKind = "feeder_b" if place.site == "b" and request.feeder_b else "link_feeder"
    if not request.terminations:
        return usual

    named = catalog.lines.by_slug.get((request.feeder_b if usual == "feeder_b" else request.feeder) or "")
    if (named and named.is_cable) or request.feeder_kinds == ("coax",):
        return usual
    calls_for_cable = outline.interface.at(place.site).are_coaxial and _can_have_a_cable(catalog, outline)
    if length_m > SHORT_RUN_M:
        return "cable" if calls_for_cable and request.prefer == "practical" and not named else usual
    if calls_for_cable:
        return "cable"
    return "no_line" if _is_waveguide_run(outline, place, named) else usual


def _can_have_a_cable(catalog: Catalog, outline: LinkOutline) -> bool:
    """Whether the request allows one, and the catalog has one that reaches the link's frequencies."""
    kinds = outline.request.feeder_kinds
    if kinds and "coax" not in kinds:
        return False
    return len(rank_lines(catalog.lines, outline.channels.span.high_ghz).cables().positions) > 0


def _is_waveguide_run(outline: LinkOutline, place: RunPlace, named: Line | None) -> bool:
    has_waveguide_ports = len(outline.interface.at(place.site).waveguide_ports) == 2
    return outline.channels.middle_ghz > COAX_UP_TO_GHZ or has_waveguide_ports or named is not None
