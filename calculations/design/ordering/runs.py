"""What to order for a run: its pieces and, with terminations, the kit that installs it."""

from collections.abc import Iterator
from itertools import pairwise

from calculations.design.channels.signals import POLARISATIONS
from calculations.design.inventory.parts import Line
from calculations.design.ordering.items import CutLength, OrderItem, Quantity
from calculations.design.ordering.kit import Kit
from calculations.design.outline import LinkOutline
from calculations.design.runs.pieces import AccessoryPiece, End, FeederPiece, FeederRun, Piece, name_end
from feedline.i18n.text import Text
from feedline.rf.ports import CoaxPort


def list_run_quantities(outline: LinkOutline, kit: Kit, run: FeederRun, chain: int) -> Iterator[Quantity]:
    """For the run of one polarisation."""
    given = outline.interface.at(run.place.site)
    is_port_assumed = given.is_radio_assumed
    for piece in run.pieces:
        if isinstance(piece, FeederPiece):
            yield _order_feeder(outline, kit, piece, CutLength(run.place, chain))
            is_port_assumed = given.is_antenna_assumed  # The pieces after the feeder are for the antenna's port.
        else:
            joins_both_ports = run.line is None
            is_assumed = is_port_assumed or (joins_both_ports and given.is_antenna_assumed)
            yield Quantity(_make_accessory_item(piece, run), piece.quantity, is_assumed and bool(piece.ends))
    if outline.request.terminations:
        yield from _list_kit(outline, kit, run)


def _make_accessory_item(piece: AccessoryPiece, run: FeederRun) -> OrderItem:
    return OrderItem(
        role=piece.role,
        part=piece.part,
        for_line=run.line if piece.role == "connector" else None,
        length_mm=round(piece.length_m * 1000, 6) if piece.length_m and piece.ends else None,
        ends=tuple(sorted(piece.ends, key=_rank_end)),  # So that one piece is one item, whichever way round it is.
    )


def _rank_end(end: End) -> tuple[bool, str]:
    return isinstance(end, Line), name_end(end)


def _order_feeder(outline: LinkOutline, kit: Kit, feeder: FeederPiece, cut: CutLength) -> Quantity:
    if not outline.request.terminations:
        return Quantity(OrderItem("feeder", feeder.line), feeder.length_m)

    site = cut.place.site.upper()
    side = f" ({POLARISATIONS[cut.chain]})" if outline.request.cross_polar else ""
    if cut.place.is_diversity:
        note = Text("One length, for the diversity antenna at {site}{side}.", site=site, side=side)
    else:
        note = Text("One length, for the antenna at {site}{side}.", site=site, side=side)
    ordered_m = kit.add_spare(feeder.length_m)
    item = OrderItem(
        role="feeder",
        part=feeder.line,
        length_mm=round(ordered_m * 1000, 6),
        cut_for=cut,
        note=complete_cut_note(note, kit, feeder.line, feeder.length_m),
        ends=feeder.ends,
    )
    return Quantity(item, ordered_m)


def complete_cut_note(note: Text, kit: Kit, line: Line, length_m: float) -> Text:
    spare_m = kit.find_spare_m(length_m)
    if spare_m:
        note = Text("{note} That includes {spare} m to spare.", note=note, spare=spare_m)
    if kit.lacks_hangers(line, length_m):
        note = Text("{note} Add its hangers: the catalog does not state their spacing.", note=note)
    return note


def _list_kit(outline: LinkOutline, kit: Kit, run: FeederRun) -> Iterator[Quantity]:
    is_indoors = outline.is_indoors(run.place.site)
    if run.line:
        yield from kit.list_for_line(run.line, run.length_m)
    if kit.rules.wall_entry and is_indoors and run.length_m:
        yield Quantity(_make_wall_entry(kit, run), 1)
    if kit.rules.weatherproofing:
        yield from _list_weatherproofing(kit, run, is_indoors)


def _make_wall_entry(kit: Kit, run: FeederRun) -> OrderItem:
    if run.line:
        return kit.make_item("wall_entry", run.line)
    [twist] = [piece for piece in run.terminations if piece.role == "flex"]
    return OrderItem("wall_entry", note=Text("For a flexible twist with {port}.", port=name_end(twist.ends[0])))


def make_weatherproofing(kit: Kit, port: CoaxPort, line: Line) -> OrderItem:
    """For the joint at a line's own connector."""
    return kit.make_item("weatherproofing", line, Text("For one {series} joint.", series=port.series))


def _list_weatherproofing(kit: Kit, run: FeederRun, is_radio_indoors: bool) -> Iterator[Quantity]:
    """One for each coaxial joint outdoors. From a building, the run comes out along its feeder or its twist."""
    is_outdoors = not is_radio_indoors or not run.length_m
    for before, after in pairwise([None, *run.pieces, None]):  # None stands for the radio or the antenna.
        if isinstance(before, FeederPiece) or (run.line is None and _has_role(before, "flex")):
            is_outdoors = True
        piece = after or before
        if not is_outdoors or not isinstance(piece, AccessoryPiece):
            continue
        port = piece.ends[0] if after else piece.ends[-1]
        if not isinstance(port, CoaxPort):
            continue
        if run.line and (_has_role(before, "connector") or _has_role(after, "connector")):
            yield Quantity(make_weatherproofing(kit, port, run.line), 1)
        else:
            note = Text("For one {series} joint, on this piece: {name}.", series=port.series, name=piece.part.name)
            yield Quantity(kit.make_item("weatherproofing", None, note), 1)


def _has_role(piece: Piece | None, role: str) -> bool:
    return isinstance(piece, AccessoryPiece) and piece.role == role
