"""The accessories that a request adds to one run, sorted by where they go in it."""

from collections.abc import Sequence
from typing import NamedTuple

from calculations.design.inventory.parts import Accessory, Line
from calculations.design.runs.pieces import AccessoryPiece
from calculations.design.selection.accessories import MOST_LISTED_SINGLY
from calculations.design.selection.joints import can_face, can_take
from feedline.rf.ports import CoaxPort, Port

ENDS_OF_A_LINE = 2


class NamedPieces(NamedTuple):
    connectors: list[Accessory]  # They replace the feeder's automatic ones.
    jumpers: list[Accessory]  # They replace the practice's.
    adapters: list[Accessory]  # They are used wherever a joint needs one.
    in_line: list[AccessoryPiece]  # The rest, which follow the radio's port.

    @classmethod
    def sort(
        cls, added: Sequence[AccessoryPiece], line: Line | None, spare_adapters: Sequence[Accessory] = ()
    ) -> "NamedPieces":
        """`spare_adapters` are known to be needed at no joint."""
        named = cls([], [], [], [])
        spare = list(spare_adapters)
        for piece in _list_singly(added):
            part = piece.part
            assert isinstance(part, Accessory)
            if piece.quantity > 1:
                named.in_line.append(piece)
            elif line and _is_connector_for(part, line) and len(named.connectors) < ENDS_OF_A_LINE:
                named.connectors.append(part)
            elif line and line.is_cable and part.kind == "jumper" and len(named.jumpers) < ENDS_OF_A_LINE:
                named.jumpers.append(part)
            elif part in spare:
                spare.remove(part)
                named.in_line.append(piece)
            elif part.kind == "adapter":
                named.adapters.append(part)
            else:
                named.in_line.append(piece)
        return named

    @property
    def has_arrestor(self) -> bool:
        return any(isinstance(piece.part, Accessory) and piece.part.kind == "arrestor" for piece in self.in_line)

    def take_jumper(self, facing: Port) -> Accessory | None:
        """One that mates or, failing that, any. The radio's end is built first, so a single one goes there."""
        choices = [part for part in self.jumpers if can_face(part, facing)] or self.jumpers
        if not choices:
            return None
        chosen = choices[0]
        self.jumpers.remove(chosen)
        return chosen

    def take_connector(self, facing: Port, is_last_end: bool) -> Accessory | None:
        """One that mates. Failing that it is any, with an adapter, unless the feeder's other end can still have it."""
        choices = [part for part in self.connectors if can_take(part, facing)]
        if is_last_end or len(self.connectors) == ENDS_OF_A_LINE:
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
