"""What a supplier must be told of a piece that is made to order, or that the catalog does not have."""

from typing import NamedTuple

from calculations.design.answers import Specification
from calculations.design.channels import Carrier
from calculations.design.inventory.parts import Accessory, Component, Figure, Line, Part
from calculations.design.request import DEFAULT_IMPEDANCE_OHM
from calculations.design.selection.choice import Choice
from calculations.design.selection.feeders import COAX_UP_TO_GHZ
from feedline.i18n.text import Text
from feedline.rf.power import watts

WITH_A_LOSS = Component, Accessory, Figure
CARRY_NO_SIGNAL = ("grounding_kit", "hanger", "dry_air")


class Piece(NamedTuple):
    """One line of the bill. Pieces that are equal are counted together."""

    role: str
    part: Part | Figure | None
    carrier: Carrier | None = None  # What a filter must pass.
    line: Line | None = None  # The feeder that it must fit.
    length_mm: float | None = None
    note: str = ""


def specify(choice: Choice, piece: Piece, ports: str) -> Specification:
    """`ports` is the station's interface."""
    role, part, carrier, line, length_mm, _ = piece
    if line and role in CARRY_NO_SIGNAL:
        return Specification(interface=line.name)
    request, channels = choice.request, choice.channels
    band = carrier or channels.span
    found = Specification(
        band_low_ghz=band.low_ghz,
        band_high_ghz=band.high_ghz,
        interface=_interface(choice, role, line, ports),
        length_mm=length_mm,
    )
    if isinstance(part, WITH_A_LOSS):
        found.max_loss_db = part.loss(band.centre_ghz if carrier else max(one.centre_ghz for one in channels.outermost))
    if request.transmit_power_dbm is not None:
        shared = max(choice.power_w(site) or 0.0 for site in choice.hop.stations)
        shared *= 2 if role == "omt" else 1  # Both feeders meet in it.
        found.power_w = watts(request.transmit_power_dbm) if role in ("filter", "switch") else shared
    if role == "circulator":
        found.min_isolation_db = request.min_isolation_db
    if role == "coupler":
        found.standby_loss_db = part.standby_loss_db if isinstance(part, Accessory) else found.max_loss_db
    # A band filter's centre and width follow from channels that the request may not give.
    if carrier and (role == "filter" or channels.listed):
        found.center_ghz, found.passband_mhz = carrier.centre_ghz, carrier.width_mhz
        found.reject_offset_mhz = _reject_offset_mhz(choice, role, carrier)
    return found


def _reject_offset_mhz(choice: Choice, role: str, carrier: Carrier) -> float | None:
    channels = choice.channels
    if role == "filter" and channels.listed:
        return carrier.distance_mhz(other) if (other := channels.neighbours.get(carrier)) else None
    if not channels.has_return or not (channels.listed or choice.request.frequencies_needed == 1):
        return None
    return carrier.distance_mhz(carrier.nearest(channels.back if carrier.sender == "a" else channels.go))


def _interface(choice: Choice, role: str, line: Line | None, ports: str) -> str | None:
    interface = choice.equipment.interface
    if line and line.is_cable:
        return Text("{feeder}, {impedance:g} Ω", feeder=line.name, impedance=line.traits.impedance_ohm)
    if line:
        return Text("{feeder} to {size}", feeder=line.name, size=str(interface)) if interface.size else line.name
    return (str(interface) if role in ("flex", "window") else ports) or None


def station_interface(choice: Choice) -> str:
    """Coaxial where the feeders are, unless a flange or a plan states a waveguide size."""
    interface, lines = choice.equipment.interface, choice.equipment.lines.values()
    coaxial = all(one.is_cable for one in lines) if lines else choice.channels.middle_ghz <= COAX_UP_TO_GHZ
    if coaxial and not interface.stated:
        impedance = next((one.traits.impedance_ohm for one in lines), None) or DEFAULT_IMPEDANCE_OHM
        return Text("Coaxial, {impedance:g} Ω", impedance=impedance)
    return str(interface)
