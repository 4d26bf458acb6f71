"""What to buy for both sites and both directions: the parts of the stations, not the passes through them."""

import math
from collections import defaultdict
from collections.abc import Iterator

from calculations.design.answers import BillLine, Site
from calculations.design.equipment import Place
from calculations.design.inventory.parts import Accessory, Component, Line, Part
from calculations.design.selection.choice import Choice
from calculations.design.specification import Piece, specify, station_interface
from calculations.design.station.paths import OTHER
from calculations.design.station.wiring import Node
from feedline.i18n.text import Text

# In the order of the bill, each with its name where the catalog has no part.
ROLES = {
    "feeder": Text("Feeder"),
    "filter": Text("Filter"),
    "band_filter": Text("Band filter"),
    "circulator": Text("Circulator"),
    "load": Text("Matched load"),
    "switch": Text("Transmit switch"),
    "coupler": Text("Coupler"),
    "omt": Text("Orthomode transducer"),
    "connector": Text("Connector"),
    "flex": Text("Flexible twist"),
    "window": Text("Pressure window"),
    "grounding_kit": Text("Grounding kit"),
    "hanger": Text("Hanger"),
    "dry_air": Text("Dry-air supply"),
    "accessory": Text("Accessory"),
}
ORDER = {role: position for position, role in enumerate(ROLES)}
BORROWED = Text("Its loss is taken from the channel filter. It must pass every channel: check its width.")
UNTUNED = Text("Each is tuned to its own channel, and the request does not give them all.")
NOT_IN_CATALOG = Text("Not in the catalog: source it separately.")


def bill_of(choice: Choice) -> list[BillLine]:
    counts: dict[Piece, dict[Site, float]] = defaultdict(lambda: {"a": 0, "b": 0})
    for site, station in choice.hop.stations.items():
        for node, count in station.stock(by_signal=choice.channels.listed).items():
            pieces = _run(choice, node, site) if node.kind == "feeder" else [(piece_at(choice, node, site), 1)]
            for piece, quantity in pieces:
                counts[piece][site] += count * quantity
        if choice.request.terminations:
            lines = [line for place, line in choice.equipment.lines.items() if place[0] == site]
            if dried := next((line for line in lines if line.needs_dry_air), None):
                note = Text("One for the site, for all of its feeders.")
                counts[Piece("dry_air", None, line=dried, note=note)][site] = 1
    ports = station_interface(choice)
    return [_line(choice, ports, *counted) for counted in sorted(counts.items(), key=_place)]


def _place(counted: tuple[Piece, object]) -> tuple[int, tuple[Site, float] | tuple[()]]:
    piece = counted[0]
    return ORDER[piece.role], piece.carrier[:2] if piece.carrier else ()


def piece_at(choice: Choice, node: Node, site: Site) -> Piece:
    equipment, sender = choice.equipment, site if node.arm == "tx" else OTHER[site]
    match node.kind:
        case "filter":
            carrier = choice.channels.carrier(sender, node.signal)
            return Piece("filter", equipment.filters[carrier], carrier)
        case "band_filter":
            band = choice.channels.band(sender, choice.hop.chains[node.chain])
            return Piece("band_filter", equipment.band_filters[sender, node.chain], band)
        case "circulator":
            return Piece("circulator", equipment.circulator)
        case "feeder":
            return Piece("feeder", equipment.lines.get((site, node.diversity)))
        case "switch" | "coupler" | "omt":
            return Piece(node.kind, equipment.fittings["tree_coupler" if node.use == "tree" else node.kind])
    return Piece(node.kind, None)


def _run(choice: Choice, node: Node, site: Site) -> Iterator[tuple[Piece, float]]:
    place: Place = site, node.diversity
    line, length = choice.equipment.lines.get(place), choice.lengths[place]
    yield from (
        (Piece("accessory", part), extra.quantity) for part, extra in choice.equipment.extras if extra.is_at(site)
    )
    if not choice.request.terminations:
        yield from [(Piece("feeder", line), length)] if line else []
        return
    connector, window, flex = choice.equipment.ends[place]
    if flex:
        length_mm = flex.length_mm if isinstance(flex, Accessory) else None if line else round(length * 1000, 6)
        yield Piece("flex", flex, length_mm=length_mm), 1
    if window:
        yield Piece("window", window), 1
    if line:
        yield Piece("feeder", line, note=_cut(choice, line, node, site)), length
        yield Piece("connector", connector, line=line), 2
        yield Piece("grounding_kit", None, line=line), 3 + int(length // 50)
    if line and (spacing := line.clamp_spacing_m):
        note = Text("One every {spacing:g} m.", spacing=spacing)
        yield Piece("hanger", None, line=line, note=note), math.ceil(round(length / spacing, 9))


def _cut(choice: Choice, line: Line, node: Node, site: Site) -> Text:
    values = {"site": site.upper(), "side": f" ({'VH'[node.chain]})" if choice.request.cross_polar else ""}
    if node.diversity:
        note = Text("One length, for the diversity antenna at {site}{side}.", **values)
    else:
        note = Text("One length, for the antenna at {site}{side}.", **values)
    if line.clamp_spacing_m:
        return note
    return Text("{note} Add its hangers: the catalog does not state their spacing.", note=note)


def _line(choice: Choice, ports: str, piece: Piece, at: dict[Site, float]) -> BillLine:
    role, part = piece.role, piece.part
    is_general = isinstance(part, Accessory) and not part.says_what_it_fits
    needs_specification = piece.carrier or is_general or not isinstance(part, Part)
    note = piece.note or _note(choice, piece)
    if choice.request.terminations and isinstance(part, Component):  # The catalog does not state its ports.
        more = Text("Order it with ports for {interface}, or add adapters.", interface=ports)
        note = Text("{note} {more}", note=note, more=more) if note else more
    return BillLine(
        role=role,
        part=(part.slug or None) if part else None,
        name=(part and part.name) or ROLES[role],
        manufacturer=part.manufacturer if part else "",
        quantity=at["a"] + at["b"],
        unit="m" if role == "feeder" else "each",
        site_a=at["a"],
        site_b=at["b"],
        note=note,
        specification=specify(choice, piece, ports) if needs_specification else None,
    )


def _note(choice: Choice, piece: Piece) -> str:
    channels, carrier = choice.channels, piece.carrier
    if piece.role == "band_filter" and not channels.listed and isinstance(piece.part, Component):
        return BORROWED
    if carrier and not (channels.has_return and (channels.listed or choice.request.frequencies_needed == 1)):
        return UNTUNED
    if carrier:
        return Text("For {where}.", where=carrier.describe())
    return "" if isinstance(piece.part, Part) else NOT_IN_CATALOG
