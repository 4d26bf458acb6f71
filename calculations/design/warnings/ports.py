"""Warnings about the ports that a request leaves to Feedline."""

from collections.abc import Iterator

from calculations.design.answers import SITES, Notice, Site
from calculations.design.inventory.parts import Line
from calculations.design.outline import LinkOutline
from calculations.design.runs.pieces import FeederRun
from calculations.design.selection.selected import SelectedParts
from calculations.design.station.interface import find_size_with_cutoff
from feedline.i18n.text import Text
from feedline.rf.ports import Port, WaveguidePort


def check_assumed_ports(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    """Warns of each port that the request does not give, if something in the bill is ordered to meet it."""
    if not outline.request.terminations:
        return
    fields_by_port: dict[Port, list[str]] = {}
    for site in SITES:
        for field, port in _list_assumed_ports(outline, parts, site):
            fields_by_port.setdefault(port, []).append(field)

    for port, fields in fields_by_port.items():
        message = Text(
            "The bill takes these to be {port}: {fields}. {origin} Give the ports before ordering.",
            port=str(port),
            fields=", ".join(dict.fromkeys(fields)),
            origin=_describe_origin(outline, port),
        )
        yield Notice("interface_assumed", message)


def _list_assumed_ports(outline: LinkOutline, parts: SelectedParts, site: Site) -> Iterator[tuple[str, Port]]:
    given = outline.interface.at(site)
    has_branching = any(node.kind != "feeder" for node in outline.hop.stations[site].node_counts)
    for run in parts.feeders.runs.values():
        if run.place.site != site or not (run.pieces or has_branching):
            continue
        if given.radio is None and run.radio_port:
            yield f"radio_port_{site}", run.radio_port
        if given.antenna is None and run.antenna_port:
            yield f"antenna_port_{site}", run.antenna_port


def _describe_origin(outline: LinkOutline, port: Port) -> Text:
    if not isinstance(port, WaveguidePort) or port.flange:
        return Text("That is an assumption.")
    if port.size == outline.channels.waveguide_size:
        return Text("That size is the channel plan's, and the flange is not known.")
    if outline.interface.is_stated:
        return Text("That size is of the ports that were given, and the flange is not known.")
    return Text("That size is a usual one at these frequencies, and the flange is not known.")


def check_missing_adapters(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    """An adapter is inserted only for a port that the request gives. This warns where one is likely to be needed."""
    if not outline.request.terminations:
        return
    for run in parts.feeders.runs.values():
        if run.line and _is_likely_to_need_adapters(outline, run, run.line):
            message = Text(
                "Radios and antennas for this link usually have {size}, and {name} would need an adapter for that. "
                "Give the ports, and any adapters will be in the bill and the loss.",
                size=outline.interface.size,
                name=run.line.name,
            )
            yield Notice("adapter_needed", message)


def _is_likely_to_need_adapters(outline: LinkOutline, run: FeederRun, line: Line) -> bool:
    given = outline.interface.at(run.place.site)
    if given.radio and given.antenna:
        return False
    if line.is_cable:
        return outline.interface.is_stated
    if line.traits.kind == "rectangular" and line.cutoff_ghz:
        return find_size_with_cutoff(line.cutoff_ghz) != outline.interface.size
    return False  # Elliptical guide gets connectors that are specified for the station's size.
