"""The parts that a design has been given."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from calculations.design.answers import SITES, Site
from calculations.design.channels import Carrier
from calculations.design.inventory.parts import Accessory, Component, Figure, Line
from calculations.design.request import Extra
from calculations.design.station.interface import Interface

Fitting = Literal["switch", "coupler", "tree_coupler", "omt"]
Place = tuple[Site, bool]  # Of a run: its site, and whether it goes to the diversity antenna.
Filters = dict[Carrier, Component | Figure]
BandFilters = dict[tuple[Site, int], Component | Figure]  # By sender and chain.


class Ends(NamedTuple):
    """The pieces with a loss that complete a run."""

    connector: Accessory | Figure | None = None  # At both ends of the feeder.
    window: Accessory | Figure | None = None
    flex: Accessory | Figure | None = None


@dataclass
class Equipment:
    """A Figure stands where there is no catalog part. What the stations have no place for is absent."""

    interface: Interface
    places: list[Place]  # Of the runs.
    fittings: dict[Fitting, Accessory | Figure]
    extras: list[tuple[Accessory, Extra]] = field(default_factory=list)
    filters: Filters = field(default_factory=dict)
    band_filters: BandFilters = field(default_factory=dict)
    circulator: Component | Figure | None = None
    lines: dict[Place, Line] = field(default_factory=dict)  # A run with no length, or of only a twist, has none.
    ends: dict[Place, Ends] = field(default_factory=dict)

    def changed(self, **changes: object) -> "Equipment":
        return Equipment(**vars(self) | changes)

    @property
    def feeders(self) -> dict[Site, Line | None]:
        return {site: self.lines.get((site, False)) or self.lines.get((site, True)) for site in SITES}
