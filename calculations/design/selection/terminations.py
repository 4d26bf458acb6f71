"""Completes a run from the radio's port to the antenna's. From the radio, its pieces are:

    waveguide   window, connector, feeder, connector, twist
    cable       jumper, arrestor, connector, feeder, connector, jumper. Only a practice adds jumpers and the arrestor
    short       one twist

The accessories that the request adds come first, and `joints` puts in an adapter wherever one is needed.
"""

from typing import Literal

from calculations.design.inventory.parts import Accessory, AssumedLoss, Line
from calculations.design.runs.pieces import AccessoryPiece, FeederPiece, FeederRun, Piece
from calculations.design.selection.joints import (
    RunEnd,
    can_face,
    can_take,
    is_same_medium,
    list_orientations,
    settle,
)
from calculations.design.selection.jumpers import LIGHT_SERIES, assume_jumper, needs_jumpers
from calculations.design.selection.named_pieces import NamedPieces
from calculations.design.selection.pool import COAX_UP_TO_GHZ
from calculations.design.selection.run_parts import RunParts
from calculations.design.selection.stand_ins import assume_arrestor, assume_loss
from calculations.design.selection.twists import select_lone_twist
from calculations.design.station.interface import find_size_with_cutoff
from calculations.design.station.layout import RunPlace
from feedline.rf.ports import CoaxPort, Port, WaveguidePort, counterpart


def terminate_run(parts: RunParts, place: RunPlace, length_m: float, added: list[AccessoryPiece]) -> FeederRun:
    """With `parts.line` as its feeder. If that is None, the run is one twist or, with no length, nothing."""
    named = NamedPieces.sort(added, parts.line)
    run = RunBuilder(parts, named).build(place, length_m)
    if not named.adapters:
        return run
    # No joint needed these. The request adds them all the same, so they go in line with its other accessories.
    return RunBuilder(parts, NamedPieces.sort(added, parts.line, spare_adapters=named.adapters)).build(place, length_m)


def _needs_waveguide(part: Accessory | AssumedLoss, line: Line | None) -> bool:
    """Whether it is a window or a twist that does not say so by its ports, in a run that has waveguide."""
    if not isinstance(part, Accessory) or part.ports or part.waveguide_size:
        return False
    return part.kind in ("window", "flex") and not (line and line.is_cable)


class RunBuilder:
    """Builds one run. It takes the named connectors and adapters out of `named` as it uses them."""

    def __init__(self, parts: RunParts, named: NamedPieces) -> None:
        self.parts = parts
        self.named = named

    def build(self, place: RunPlace, length_m: float) -> FeederRun:
        line = self.parts.line
        given = self.parts.given
        radio = self._start_end(given.radio or self._assume_radio_port(length_m))
        for piece in self.named.in_line:
            if length_m > 0 and _needs_waveguide(piece.part, line):
                radio.change_medium(self.parts.usual_flange(self.parts.waveguide_size(radio.facing)))
            radio.add("accessory", piece.part, length_m=piece.length_m, quantity=piece.quantity)

        if length_m <= 0:
            antenna_port = given.antenna or counterpart(radio.facing)
            radio.adapt_to(antenna_port)
            return FeederRun(place, 0.0, tuple(radio.pieces), radio.port, antenna_port)

        middle: Piece
        if line is None:
            antenna = self._start_end(given.antenna or self._assume_port())
            middle = self._join_with_twist(radio, antenna, length_m)
        else:
            self._complete_radio_end(radio, line)
            antenna = self._start_end(given.antenna or self._assume_port())
            self._complete_antenna_end(antenna, line)
            middle = FeederPiece(line, length_m)
        towards_antenna = [piece.turned() for piece in reversed(antenna.pieces)]
        return FeederRun(place, length_m, (*radio.pieces, middle, *towards_antenna), radio.port, antenna.port)

    def _start_end(self, port: Port) -> RunEnd:
        return RunEnd(port, self.parts, self.named.adapters)

    def _assume_radio_port(self, length_m: float) -> Port:
        """One that needs no adapter for whatever comes first in the run."""
        if self.named.in_line:
            first = self.named.in_line[0].part
            ways = list_orientations(first)
            if ways:
                return counterpart(ways[0].outer)
            if isinstance(first, Accessory) and first.waveguide_size:
                return WaveguidePort(first.waveguide_size)
        if length_m > 0:
            return self._assume_port()
        if self.parts.given.antenna:
            return counterpart(self.parts.given.antenna)
        if self.parts.outline.channels.middle_ghz <= COAX_UP_TO_GHZ:
            return self.parts.usual_connector()
        return self._assume_port()

    def _assume_port(self) -> Port:
        """One that needs no adapter for the run's line."""
        line = self.parts.line
        if line and line.is_cable:
            return self._port_for_connector(self.parts.usual_connector())
        return WaveguidePort(self.parts.waveguide_size(None))

    def _complete_radio_end(self, end: RunEnd, line: Line) -> None:
        if line.is_cable:
            self._lead_to_cable(end, line)
            self._add_arrestor(end)
        else:
            self._add_waveguide_piece(end, "window", "pressure-window")
        self._add_connector(end, line, is_last=False, is_port_given=self.parts.given.radio is not None)

    def _complete_antenna_end(self, end: RunEnd, line: Line) -> None:
        if line.is_cable:
            self._lead_to_cable(end, line)
        else:
            self._add_waveguide_piece(end, "flex", "flex-twist")
        self._add_connector(end, line, is_last=True, is_port_given=self.parts.given.antenna is not None)

    def _join_with_twist(self, radio: RunEnd, antenna: RunEnd, length_m: float) -> AccessoryPiece:
        medium = self.parts.usual_flange(self.parts.waveguide_size(antenna.port))
        radio.change_medium(medium)
        antenna.change_medium(medium)
        return select_lone_twist(self.parts, radio.facing, antenna.facing, length_m)

    def _add_waveguide_piece(self, end: RunEnd, role: Literal["window", "flex"], stand_in_slug: str) -> None:
        end.change_medium(self.parts.usual_flange(self.parts.waveguide_size(end.facing)))
        part = self._pick(role, end.facing) or self._assume(role, stand_in_slug)
        length_m = part.length_m if isinstance(part, Accessory) else None
        end.add(role, part, inner=self._port_for_connector(counterpart(end.facing)), length_m=length_m)

    def _lead_to_cable(self, end: RunEnd, line: Line) -> None:
        """An adapter if the port is a waveguide's, and a jumper if the practice asks for one."""
        end.change_medium(self._port_for_connector(self.parts.usual_connector()))
        if not self.named.jumpers and not needs_jumpers(self.parts.outline.kit, line):
            return
        assert isinstance(end.facing, CoaxPort)
        usual = counterpart(end.facing)
        if end.facing.series in LIGHT_SERIES:
            usual = CoaxPort("N", "male")
        inner = self._port_for_connector(usual)

        length_m = self.parts.outline.kit.jumper_length_m
        jumpers = [part for part in self.parts.list_specific("jumper") if (part.length_mm or 0) >= length_m * 1000]
        stocked = self.named.take_jumper(end.facing) or self._pick_from(jumpers, end.facing)
        if stocked:
            end.add("jumper", stocked, inner, stocked.length_m)
        elif made_to_order := assume_jumper(self.parts, line):
            end.add("jumper", made_to_order, inner, length_m)

    def _add_arrestor(self, end: RunEnd) -> None:
        outline = self.parts.outline
        if not outline.kit.arrestor or not outline.is_indoors(self.parts.site) or self.named.has_arrestor:
            return
        end.add("arrestor", self._pick("arrestor", end.facing) or assume_arrestor(self.parts.outline.kit))

    def _add_connector(self, end: RunEnd, line: Line, is_last: bool, is_port_given: bool) -> None:
        if is_port_given and line.traits.kind == "rectangular" and line.cutoff_ghz:
            # Rigid guide takes only flanges of its own size. Without a port, `adapter_needed` says so.
            end.change_medium(self.parts.usual_flange(find_size_with_cutoff(line.cutoff_ghz)))
        stand_in_slug = "coax-connector" if line.is_cable else "elliptical-connector"
        part = self.named.take_connector(end.facing, is_last) or self._pick_connector(end.facing)
        end.add_connector(part or self._assume("connector", stand_in_slug), line)

    def _port_for_connector(self, usual: Port) -> Port:
        """The port that the feeder's connector is to meet, where that can be chosen.

        It is `usual`, unless only another port of the same medium lets a named or a stocked connector be used.
        """
        connectors = self.named.connectors or list(self.parts.rank(self.parts.list_specific("connector"), usual))
        mating = [part for part in connectors if can_take(part, usual)]
        for part in mating or connectors:
            if not part.ports:
                return usual
            if is_same_medium(part.ports[0], usual):
                return counterpart(settle(part.ports[0], usual))
        return usual

    def _pick_connector(self, facing: Port) -> Accessory | None:
        connectors = self.parts.rank(self.parts.list_specific("connector"), facing)
        return next((part for part in connectors if can_take(part, facing)), None)

    def _pick(self, kind: str, facing: Port) -> Accessory | None:
        return self._pick_from(self.parts.list_specific(kind), facing)

    def _pick_from(self, candidates: list[Accessory], facing: Port) -> Accessory | None:
        """The best whose stated ports mate or, failing that, the best that states none."""
        suitable = [part for part in self.parts.rank(candidates, facing) if can_face(part, facing)]
        is_strict = self.parts.outline.request.strict
        return min(suitable, key=lambda part: (is_strict and part.estimated, not part.ports), default=None)

    def _assume(self, kind: str, stand_in_slug: str) -> AssumedLoss:
        frequency_ghz = self.parts.requirements.ranking_ghz
        return assume_loss(self.parts.catalog, self.parts.list_specific(kind), stand_in_slug, frequency_ghz)
