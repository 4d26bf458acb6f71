"""Warnings about how a link's runs are put together."""

from collections.abc import Iterator

from calculations.design.answers import Notice
from calculations.design.inventory.parts import Line
from calculations.design.outline import LinkOutline
from calculations.design.selection.selected import SelectedParts
from calculations.design.station.interface import Interface, find_size_with_cutoff
from calculations.design.warnings.parts import check_accessories
from feedline.i18n.text import Text

LONG_OUTDOOR_RUN_M = 10.0  # Our own threshold.


def check_pieces(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    added = [accessory.part for accessory in parts.feeders.added]
    yield from check_accessories(added)

    termination_roles: set[str] = set()
    if outline.request.terminations:
        for run in parts.feeders.runs.values():
            terminations = run.terminations
            termination_roles.update(terminations)
            yield from check_accessories(terminations.values())

    for part in added:
        if not part.says_what_it_fits:
            message = Text("The catalog does not say what “{name}” fits. Check it against the feeder.", name=part.name)
            yield Notice("fit_unstated", message)
        if part.kind in termination_roles:
            message = Text("“{name}” is counted as well as the terminations' own piece of that kind.", name=part.name)
            yield Notice("accessory_repeated", message)


def check_joints(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    """Warns where two things in the bill cannot be bolted together as they are."""
    if not outline.request.terminations:
        return
    for line in parts.feeders.lines:
        if _needs_adapters(line, outline.interface):
            message = Text(
                "The station's waveguide size is {size}, so each run of {name} needs an adapter at both ends. "
                "They are in neither the bill nor the loss, unless you add them as accessories.",
                size=outline.interface.size,
                name=line.name,
            )
            yield Notice("adapter_needed", message)


def _needs_adapters(line: Line, interface: Interface) -> bool:
    if line.is_cable:
        return interface.is_stated
    if line.traits.kind == "rectangular" and line.cutoff_ghz:
        return find_size_with_cutoff(line.cutoff_ghz) != interface.size
    return False  # Elliptical guide gets connectors that are specified for the station's size.


def check_outdoor_runs(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    for place in outline.hop.run_places:
        length_m = parts.feeders.runs[place].length_m
        if length_m > LONG_OUTDOOR_RUN_M and outline.hop.layout.at(place.site).outdoor:
            message = Text(
                "The outdoor radio at {site} is {length:g} m of feeder from its antenna. If that is its cable to the "
                "indoor unit, leave it out: it carries no microwave signal.",
                site=place.site.upper(),
                length=length_m,
            )
            yield Notice("long_outdoor_run", message)
