"""A run as the ordered list of its pieces."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from calculations.design.inventory.parts import Accessory, AssumedLoss, Line
from calculations.design.station.layout import RunPlace
from feedline.rf.ports import Port, name_port

# "accessory" is a part that the request adds. The others complete the run, and are its terminations.
PieceRole = Literal["connector", "window", "flex", "adapter", "jumper", "arrestor", "accessory"]
TERMINATION_ROLES = ("connector", "window", "flex", "adapter", "jumper", "arrestor")
End = Port | Line  # What a piece ends in. A line stands for its own bare end.


class FeederPiece(NamedTuple):
    """A length of cable or waveguide."""

    line: Line
    length_m: float

    @property
    def ends(self) -> tuple[End, ...]:
        return self.line, self.line


class AccessoryPiece(NamedTuple):
    role: PieceRole
    part: Accessory | AssumedLoss
    ends: tuple[End, ...] = ()  # The one towards the radio first. Empty without terminations.
    quantity: int = 1
    length_m: float | None = None  # Of a twist or a jumper. None if any standard length will do.

    def turned(self) -> "AccessoryPiece":
        return self._replace(ends=self.ends[::-1])


Piece = FeederPiece | AccessoryPiece


def name_end(end: End) -> str:
    return end.name if isinstance(end, Line) else name_port(end)


class FeederRun(NamedTuple):
    """A cross-polar antenna has two runs that are alike. One value stands for both."""

    place: RunPlace
    length_m: float
    pieces: tuple[Piece, ...] = ()  # From the radio to the antenna.
    # With terminations, the two ports that it joins, whether the request gives them or they are assumed.
    radio_port: Port | None = None
    antenna_port: Port | None = None

    @classmethod
    def bare(cls, place: RunPlace, length_m: float, line: Line) -> "FeederRun":
        """A run of nothing but a line."""
        return cls(place, length_m, (FeederPiece(line, length_m),))

    @property
    def line(self) -> Line | None:
        """None if the radio is on the antenna, or if a flexible twist is the whole run."""
        for piece in self.pieces:
            if isinstance(piece, FeederPiece):
                return piece.line
        return None

    @property
    def accessory_pieces(self) -> list[AccessoryPiece]:
        return [piece for piece in self.pieces if isinstance(piece, AccessoryPiece)]

    @property
    def terminations(self) -> list[AccessoryPiece]:
        """In the order of TERMINATION_ROLES."""
        pieces = [piece for piece in self.accessory_pieces if piece.role in TERMINATION_ROLES]
        return sorted(pieces, key=lambda piece: TERMINATION_ROLES.index(piece.role))


Runs = Mapping[RunPlace, FeederRun]
