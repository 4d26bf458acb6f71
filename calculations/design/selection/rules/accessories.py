"""The rules for an accessory."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.design.answers import Notice
from calculations.design.channels.carriers import Carrier
from calculations.design.inventory.parts import Accessory, Line
from calculations.design.selection.rules.checking import Requirements, Rule
from calculations.design.selection.rules.common import (
    covers_the_channel,
    has_ports_for_the_channel,
    is_approved,
    is_current,
    refuse_port,
)
from feedline.i18n.text import Text, shorten
from feedline.rf.ports import Port, WaveguidePort, are_of_one_kind


@dataclass(frozen=True, slots=True)
class AccessoryRequirements(Requirements):
    ranking_ghz: float = 0.0  # Where the losses of parts are compared.
    waveguide_size: str = ""  # Of the station.
    lines: Sequence[Line | None] = ()  # Of the runs that it goes in. None is a run with no line.
    ports: Sequence[Port] = ()  # Of the stations, where it has to be of their kind.


def has_the_stations_size(part: Accessory, carrier: Carrier, requirements: AccessoryRequirements) -> Notice | None:
    if not part.waveguide_size or part.waveguide_size == requirements.waveguide_size:
        return None
    message = Text(
        "It is for {own}, and the station's waveguide size is {size}. A flange in the request sets the size.",
        own=part.waveguide_size,
        size=requirements.waveguide_size or Text("not known"),
    )
    return Notice("does_not_fit", message)


def fits_the_feeder(part: Accessory, carrier: Carrier, requirements: AccessoryRequirements) -> Notice | None:
    if not part.fits:
        return None
    for line in requirements.lines:
        if line and line.slug in part.fits:
            continue
        message = Text(
            "It fits {own}, and this run has {feeder}.",
            own=shorten(", ".join(sorted(part.fits)), 200),
            feeder=line.name if line else Text("no feeder"),
        )
        return Notice("does_not_fit", message)
    return None


def has_the_stations_ports(part: Accessory, carrier: Carrier, requirements: AccessoryRequirements) -> Notice | None:
    own_ports = part.ports
    if not own_ports and part.waveguide_size:
        own_ports = (WaveguidePort(part.waveguide_size),)
    for port in requirements.ports:
        if own_ports and not any(are_of_one_kind(own, port) for own in own_ports):
            return refuse_port(own_ports[0], port)
    return None


ACCESSORY_RULES: list[Rule[Accessory, AccessoryRequirements]] = [
    is_current,
    covers_the_channel,
    is_approved,
    has_the_stations_size,
    has_the_stations_ports,
    has_ports_for_the_channel,
    fits_the_feeder,
]
