"""Joins pieces one after another, from a radio's or an antenna's port inwards, so that every joint mates.

A piece's outer end faces that port, and its inner end the feeder.
"""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from calculations.design.inventory.parts import Accessory, AssumedLoss, Line
from calculations.design.runs.pieces import AccessoryPiece, End, PieceRole
from calculations.design.selection.run_parts import RunParts
from calculations.design.selection.stand_ins import assume_adapter
from feedline.rf.ports import CoaxPort, Port, WaveguidePort, counterpart, mate


class Orientation(NamedTuple):
    outer: Port
    inner: Port


def list_orientations(part: Accessory | AssumedLoss) -> list[Orientation]:
    """Both ways round. Empty if the part states no port, so that it is ordered with whichever it needs."""
    if isinstance(part, AssumedLoss) or not part.ports:
        return []
    first = part.ports[0]
    if len(part.ports) == 2:
        second = part.ports[1]
    elif isinstance(first, WaveguidePort):
        second = first
    elif part.waveguide_size:  # An adapter, which states its size in place of a flange.
        second = WaveguidePort(part.waveguide_size)
    else:
        second = counterpart(first)
    return [Orientation(first, second), Orientation(second, first)]


def find_orientation(part: Accessory | AssumedLoss, facing: Port) -> Orientation | None:
    """The way round in which a part with stated ports mates with `facing`."""
    return next((way for way in list_orientations(part) if mate(way.outer, facing)), None)


def can_face(part: Accessory, facing: Port) -> bool:
    return not part.ports or find_orientation(part, facing) is not None


def can_take(connector: Accessory, facing: Port) -> bool:
    """A connector has one port, so it cannot be turned round."""
    return not connector.ports or any(mate(port, facing) for port in connector.ports)


def is_same_medium(one: Port, other: Port) -> bool:
    """Whether both are coaxial, or both are waveguide of one size."""
    if isinstance(one, WaveguidePort) and isinstance(other, WaveguidePort):
        return bool(set(one.sizes) & set(other.sizes)) or one.size == other.size
    return isinstance(one, CoaxPort) and isinstance(other, CoaxPort)


def settle(stated: Port, facing: Port) -> Port:
    """A port that states only its size is ordered with the flange that it has to meet."""
    if isinstance(stated, WaveguidePort) and not stated.flange:
        return counterpart(facing)
    return stated


class RunEnd:
    """The pieces between one of a run's two ports and its feeder, as far as they have been joined."""

    def __init__(self, port: Port, parts: RunParts, named_adapters: list[Accessory]) -> None:
        self.port = port
        self.facing = port  # What the next piece must mate with.
        self.pieces: list[AccessoryPiece] = []  # From the port inwards, each with its outer end first.
        self.parts = parts
        self.named_adapters = named_adapters  # Shared by both ends. An adapter is taken out when it is used.

    def add(
        self,
        role: PieceRole,
        part: Accessory | AssumedLoss,
        inner: Port | None = None,
        length_m: float | None = None,
        quantity: int = 1,
    ) -> None:
        """A piece with two ports. One that states none gets `inner`, or else passes on the port that it faces."""
        way = self._meet(part)
        if way is None:
            way = Orientation(counterpart(self.facing), inner or _pass_on(self.facing))
        self.pieces.append(AccessoryPiece(role, part, tuple(way), quantity, length_m))
        self.facing = way.inner

    def add_connector(self, part: Accessory | AssumedLoss, line: Line) -> None:
        """The last piece, which takes the bare end of the line."""
        way = self._meet(part, turns=False)
        ends: tuple[End, End] = (way.outer if way else counterpart(self.facing)), line
        self.pieces.append(AccessoryPiece("connector", part, ends))

    def change_medium(self, usual: Port) -> None:
        """Adds an adapter, unless the run is of that medium already. It ends in `usual`, if nothing else decides."""
        if is_same_medium(self.facing, usual):
            return
        # A stocked adapter to any port of that medium will do, since the pieces after it are chosen to mate.
        if not self._add_stocked_adapter(lambda inner: is_same_medium(inner, usual), usual):
            self._add_adapter_to_order(usual)

    def adapt_to(self, port: Port) -> None:
        """Adds an adapter, unless `port` mates as it is."""
        if mate(self.facing, port):
            return
        if not self._add_stocked_adapter(lambda inner: mate(inner, port), counterpart(port)):
            self._add_adapter_to_order(counterpart(port))

    def _meet(self, part: Accessory | AssumedLoss, turns: bool = True) -> Orientation | None:
        """Adds any adapter that the part needs before it, and gives its ports if it states them."""
        ways = list_orientations(part)
        if not ways:
            if isinstance(part, Accessory) and part.waveguide_size:
                self.change_medium(self.parts.usual_flange(part.waveguide_size))
            return None
        if not turns:
            ways = ways[: len(part.ports)] if isinstance(part, Accessory) else ways
        way = next((way for way in ways if mate(way.outer, self.facing)), ways[0])
        self.adapt_to(way.outer)
        return way._replace(outer=settle(way.outer, self.facing))

    def _add_stocked_adapter(self, is_wanted: Callable[[Port], bool], usual: Port) -> bool:
        """One that the request names or, failing that, one from the catalog. Returns whether there was one."""
        for part, way in self._list_adapters(self.named_adapters, usual):
            if is_wanted(way.inner):
                self.named_adapters.remove(part)
                self._append("accessory", part, way, usual)
                return True
        for part, way in self._list_adapters(self.parts.list_adapters(), usual):
            if is_wanted(way.inner):
                self._append("adapter", part, way, usual)
                return True
        return False

    def _list_adapters(self, parts: Iterable[Accessory], usual: Port) -> list[tuple[Accessory, Orientation]]:
        """Each way in which one of these mates with the run so far. Those that end in `usual` come first."""
        found = []
        for part in parts:
            ways = list_orientations(part) or [Orientation(counterpart(self.facing), usual)]
            found += [(part, way) for way in ways if mate(way.outer, self.facing)]
        return sorted(found, key=lambda entry: entry[1].inner != usual)

    def _add_adapter_to_order(self, inner: Port) -> None:
        way = Orientation(counterpart(self.facing), inner)
        self._append("adapter", assume_adapter(self.parts.catalog, *way), way, inner)

    def _append(self, role: PieceRole, part: Accessory | AssumedLoss, way: Orientation, usual: Port) -> None:
        inner = way.inner
        if isinstance(inner, WaveguidePort) and not inner.flange:
            inner = usual
        self.pieces.append(AccessoryPiece(role, part, (settle(way.outer, self.facing), inner)))
        self.facing = inner


def _pass_on(facing: Port) -> Port:
    """The inner port of a piece that is put in line: the same connector again, or the flange of its outer end."""
    return facing if isinstance(facing, CoaxPort) else counterpart(facing)
