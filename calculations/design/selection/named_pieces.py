"""The accessories that a request adds to one run, sorted by where they go in it."""

from collections.abc import Sequence
from typing import NamedTuple

from calculations.design.inventory.parts import Accessory, Line
from calculations.design.runs.pieces import AccessoryPiece
from calculations.design.selection.joints import can_take
from feedline.rf.ports import CoaxPort, Port

MOST_LISTED_SINGLY = 10  # More of one accessory are one piece with a quantity, so that an answer stays small.
CONNECTORS_OF_A_LINE = 2


class NamedPieces(NamedTuple):
    connectors: list[Accessory]  # They replace the feeder's automatic ones.
    adapters: list[Accessory]  # They are used wherever a joint needs one.
    in_line: list[AccessoryPiece]  # The rest, which follow the radio's port.

    @classmethod
    def sort(
        cls, added: Sequence[AccessoryPiece], line: Line | None, spare_adapters: Sequence[Accessory] = ()
    ) -> "NamedPieces":
        """`spare_adapters` are known to be needed at no joint."""
        named = cls([], [], [])
        spare = list(spare_adapters)
        for piece in _list_singly(added):
            part = piece.part
            assert isinstance(part, Accessory)
            has_room = piece.quantity == 1 and len(named.connectors) < CONNECTORS_OF_A_LINE
            if has_room and line and _is_connector_for(part, line):
                named.connectors.append(part)
            elif part in spare:
                spare.remove(part)
                named.in_line.append(piece)
            elif part.kind == "adapter" and piece.quantity == 1:
                named.adapters.append(part)
            else:
                named.in_line.append(piece)
        return named

    def take_connector(self, facing: Port, is_last_end: bool) -> Accessory | None:
        """One that mates. Failing that it is any, with an adapter, unless the feeder's other end can still have it."""
        choices = [part for part in self.connectors if can_take(part, facing)]
        if is_last_end or len(self.connectors) == CONNECTORS_OF_A_LINE:
            choices += self.connectors
        if not choices:
            return None
        self.connectors.remove(choices[0])
        return choices[0]


def _list_singly(added: Sequence[AccessoryPiece]) -> list[AccessoryPiece]:
    pieces = []
    for piece in added:
        if piece.quantity > MOST_LISTED_SINGLY:
            pieces.append(piece)
        else:
            pieces += [piece._replace(quantity=1)] * piece.quantity
    return pieces


def _is_connector_for(part: Accessory, line: Line) -> bool:
    """By the lines that it fits or, if it lists none, by whether it is coaxial."""
    if part.kind != "connector":
        return False
    if part.fits:
        return line.slug in part.fits
    if part.ports:
        return isinstance(part.ports[0], CoaxPort) == line.is_cable
    if part.waveguide_size or part.slug == "elliptical-connector":
        return not line.is_cable
    return line.is_cable or part.slug != "coax-connector"
