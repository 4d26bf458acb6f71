"""The parts that a design has been given."""

from dataclasses import dataclass
from typing import Literal

from calculations.design.channels import Carrier
from calculations.design.parts import Accessory, Component, Figure, Line
from calculations.design.request import Extra

Fitting = Literal["switch", "coupler", "omt"]


@dataclass(slots=True)
class Equipment:
    feeder: Line | None
    filters: dict[Carrier, Component | Figure]
    circulator: Component | Figure
    fittings: dict[Fitting, Accessory | Figure]
    extras: list[tuple[Accessory, Extra]]
