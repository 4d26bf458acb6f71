"""The rules for an accessory."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.design.answers import Notice
from calculations.design.channels.carriers import Carrier
from calculations.design.inventory.parts import Accessory, Line
from calculations.design.selection.rules.checking import Requirements, Rule
from calculations.design.selection.rules.common import covers_the_channel, is_current
from feedline.i18n.text import Text, shorten


@dataclass(frozen=True, slots=True)
class AccessoryRequirements(Requirements):
    ranking_ghz: float = 0.0  # Where the losses of parts are compared.
    waveguide_size: str = ""  # Of the station.
    lines: Sequence[Line | None] = ()  # Of the runs that it goes in. None is a run with no line.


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


ACCESSORY_RULES: list[Rule[Accessory, AccessoryRequirements]] = [
    is_current,
    covers_the_channel,
    has_the_stations_size,
    fits_the_feeder,
]
