"""Warnings about ports: those that a request leaves to Feedline, and joints that need a second look."""

import math
from collections.abc import Iterator

from calculations.design.answers import SITES, Notice, Site
from calculations.design.inventory.parts import Component, Line
from calculations.design.outline import LinkOutline
from calculations.design.runs.pieces import FeederRun
from calculations.design.selection.jumpers import LIGHT_SERIES, needs_jumpers
from calculations.design.selection.selected import SelectedParts
from calculations.design.station.interface import find_size_with_cutoff
from feedline.i18n.text import Text
from feedline.rf.ports import CoaxPort, Port, WaveguidePort, mate, name_port

THICK_CABLE_MM = 20.0  # Our own thresholds.
THIN_CABLE_MM = 12.0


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
            port=name_port(port),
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
        if given.is_radio_assumed and run.radio_port:
            yield f"radio_port_{site}", run.radio_port
        if given.is_antenna_assumed and run.antenna_port:
            yield f"antenna_port_{site}", run.antenna_port


def _describe_origin(outline: LinkOutline, port: Port) -> Text:
    if any(site.is_radio_adopted and site.radio == port for site in (outline.interface.a, outline.interface.b)):
        return Text("The chosen circulator or filter has that port.")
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


def check_branching_links(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    """Only the runs get adapters. Two catalog parts of the branching can have ports that do not mate either."""
    if not outline.request.terminations:
        return
    branching = parts.branching
    for part in [branching.circulator, *branching.band_filters.values(), *branching.filters.values()]:
        if isinstance(part, Component) and part.port and not mate(part.port, part.port):
            message = Text(
                "Every port of {name} is {port}. Where it meets another such port inside the branching, it needs a "
                "short link, which is in neither the bill nor the loss.",
                name=part.name,
                port=name_port(part.port),
            )
            yield Notice("branching_links", message)


def check_cable_ends(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    if not outline.request.terminations:
        return
    for run in parts.feeders.runs.values():
        line = run.line
        if line is None or not line.is_cable:
            continue
        jumpers = [piece for piece in run.terminations if piece.role == "jumper"]
        if needs_jumpers(outline.kit, line) and len(jumpers) < 2:
            message = Text(
                "No cable thinner than {name} suits a jumper at {site}, so the feeder goes straight to the port.",
                name=line.name,
                site=run.place.site.upper(),
            )
            yield Notice("no_jumper", message)
        to_order = [piece for piece in run.terminations if piece.role == "connector" and not piece.part.slug]
        for end in (end for piece in to_order for end in piece.ends):
            if isinstance(end, CoaxPort) and _is_unusual_connector(end, line):
                message = Text(
                    "A connector with {port} may not be made for {name}. Ask the supplier, or name another cable.",
                    port=str(end),
                    name=line.name,
                )
                yield Notice("unusual_connector", message)


def _is_unusual_connector(port: CoaxPort, cable: Line) -> bool:
    if port.series in LIGHT_SERIES:
        return THICK_CABLE_MM < cable.nominal_mm < math.inf
    is_eia_flange = port.gender is None
    return is_eia_flange and cable.nominal_mm < THIN_CABLE_MM
