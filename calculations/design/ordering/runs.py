"""What to order for a run: its pieces and, with terminations, the kit that installs it."""

import math
from collections.abc import Iterator

from calculations.design.channels.signals import POLARISATIONS
from calculations.design.inventory.parts import Accessory, AssumedLoss, Line
from calculations.design.ordering.items import CutLength, OrderItem, Quantity
from calculations.design.request import LinkRequest
from calculations.design.runs.pieces import AccessoryPiece, FeederPiece, FeederRun
from feedline.i18n.text import Text

# The rule for grounding is from the SAGEM-LINK F manual.
LEAST_GROUNDING_KITS = 3
METRES_PER_FURTHER_KIT = 50


def list_run_quantities(request: LinkRequest, run: FeederRun, chain: int) -> Iterator[Quantity]:
    """For the run of one polarisation."""
    for piece in run.pieces:
        if isinstance(piece, AccessoryPiece):
            yield Quantity(_make_accessory_item(piece, run), piece.quantity)
        elif request.terminations:
            cut = CutLength(run.place, chain)
            note = _describe_cut(request, piece.line, cut)
            yield Quantity(OrderItem("feeder", piece.line, cut_for=cut, note=note), piece.length_m)
            yield from _list_installation_kit(piece)
        else:
            yield Quantity(OrderItem("feeder", piece.line), piece.length_m)


def make_dry_air_item(line: Line) -> OrderItem:
    return OrderItem("dry_air", for_line=line, note=Text("One for the site, for all of its feeders."))


def _make_accessory_item(piece: AccessoryPiece, run: FeederRun) -> OrderItem:
    if piece.role == "connector":
        return OrderItem("connector", piece.part, for_line=run.line)
    if piece.role == "flex":
        return OrderItem("flex", piece.part, length_mm=_twist_length_mm(piece.part, run))
    return OrderItem(piece.role, piece.part)


def _twist_length_mm(twist: Accessory | AssumedLoss, run: FeederRun) -> float | None:
    """None if the supplier may offer any standard length."""
    if isinstance(twist, Accessory):
        return twist.length_mm
    if run.line is None:  # The twist is the whole run.
        return round(run.length_m * 1000, 6)
    return None


def _list_installation_kit(feeder: FeederPiece) -> Iterator[Quantity]:
    grounding_kits = LEAST_GROUNDING_KITS + int(feeder.length_m // METRES_PER_FURTHER_KIT)
    yield Quantity(OrderItem("grounding_kit", for_line=feeder.line), grounding_kits)

    spacing_m = feeder.line.clamp_spacing_m
    if spacing_m:
        hangers = math.ceil(round(feeder.length_m / spacing_m, 9))  # Rounded, so that 2.1 / 0.3 is not just over 7.
        note = Text("One every {spacing:g} m.", spacing=spacing_m)
        yield Quantity(OrderItem("hanger", for_line=feeder.line, note=note), hangers)


def _describe_cut(request: LinkRequest, line: Line, cut: CutLength) -> Text:
    site = cut.place.site.upper()
    side = f" ({POLARISATIONS[cut.chain]})" if request.cross_polar else ""
    if cut.place.is_diversity:
        note = Text("One length, for the diversity antenna at {site}{side}.", site=site, side=side)
    else:
        note = Text("One length, for the antenna at {site}{side}.", site=site, side=side)
    if line.clamp_spacing_m:
        return note
    return Text("{note} Add its hangers: the catalog does not state their spacing.", note=note)
