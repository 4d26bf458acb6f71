"""A run as the ordered list of its pieces."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from calculations.design.inventory.parts import Accessory, AssumedLoss, Line
from calculations.design.station.layout import RunPlace

TERMINATION_ROLES = ("connector", "window", "flex")


class FeederPiece(NamedTuple):
    """A length of cable or waveguide."""

    line: Line
    length_m: float


class AccessoryPiece(NamedTuple):
    """A termination, or with the role "accessory" a part that the request adds."""

    role: Literal["connector", "window", "flex", "accessory"]
    part: Accessory | AssumedLoss
    quantity: int = 1


Piece = FeederPiece | AccessoryPiece


class FeederRun(NamedTuple):
    """A cross-polar antenna has two runs that are alike. One value stands for both."""

    place: RunPlace
    length_m: float
    pieces: tuple[Piece, ...] = ()  # From the radio to the antenna.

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
    def terminations(self) -> dict[str, Accessory | AssumedLoss]:
        """The part for each role that it has, in the order of TERMINATION_ROLES."""
        by_role: dict[str, Accessory | AssumedLoss]
        by_role = {piece.role: piece.part for piece in self.pieces if isinstance(piece, AccessoryPiece)}
        return {role: by_role[role] for role in TERMINATION_ROLES if role in by_role}


Runs = Mapping[RunPlace, FeederRun]
