"""One kind of thing to order."""

from typing import NamedTuple

from calculations.design.channels.carriers import Carrier
from calculations.design.inventory.parts import Accessory, AssumedLoss, Line, Part
from calculations.design.runs.pieces import End
from calculations.design.station.layout import RunPlace
from feedline.i18n.text import Text

# The bill's roles in their order, each with the name that it has where the catalog has no part.
ROLE_NAMES = {
    "feeder": Text("Feeder"),
    "if_cable": Text("IF cable"),
    "filter": Text("Filter"),
    "band_filter": Text("Band filter"),
    "circulator": Text("Circulator"),
    "load": Text("Matched load"),
    "switch": Text("Transmit switch"),
    "coupler": Text("Coupler"),
    "omt": Text("Orthomode transducer"),
    "connector": Text("Connector"),
    "flex": Text("Flexible twist"),
    "window": Text("Pressure window"),
    "adapter": Text("Adapter"),
    "jumper": Text("Jumper"),
    "arrestor": Text("Surge arrestor"),
    "grounding_kit": Text("Grounding kit"),
    "hanger": Text("Hanger"),
    "hoisting_grip": Text("Hoisting grip"),
    "wall_entry": Text("Wall entry"),
    "weatherproofing": Text("Weatherproofing kit"),
    "dry_air": Text("Dry-air supply"),
    "accessory": Text("Accessory"),
}
ROLE_ORDER = {role: position for position, role in enumerate(ROLE_NAMES)}


class CutLength(NamedTuple):
    """The run that a feeder is cut for. With terminations, each run's feeder is a line of its own in the bill."""

    place: RunPlace
    chain: int


class OrderItem(NamedTuple):
    """Equal items are counted together, in one line of the bill."""

    role: str
    part: Part | AssumedLoss | None = None  # None for a load or a piece of kit that is not in the catalog.
    carrier: Carrier | None = None  # What a filter must pass.
    for_line: Line | None = None  # The line that it must fit.
    length_mm: float | None = None  # Of a flexible twist, a jumper or one cut length.
    cut_for: CutLength | None = None
    note: str = ""
    ends: tuple[End, ...] = ()  # Its ports. Empty without terminations.
    if_carrier: Carrier | None = None  # Set if it is on an IF cable, and so carries none of the link's channels.
    is_receive_only: bool = False

    @property
    def is_stock_part(self) -> bool:
        """Whether it is ordered by its name. A filter is not, since even one from the catalog is tuned to order."""
        if self.carrier:
            return False
        if isinstance(self.part, Accessory):
            return self.part.says_what_it_fits
        return isinstance(self.part, Part)


class Quantity(NamedTuple):
    item: OrderItem
    amount: float  # In pieces, or in metres of a cable or waveguide.
    has_assumed_ports: bool = False
