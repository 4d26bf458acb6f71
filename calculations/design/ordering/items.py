"""One kind of thing to order."""

from typing import NamedTuple

from calculations.design.channels.carriers import Carrier
from calculations.design.inventory.parts import AssumedLoss, Line, Part
from calculations.design.station.layout import RunPlace
from feedline.i18n.text import Text

# The bill's roles in their order, each with the name that it has where the catalog has no part.
ROLE_NAMES = {
    "feeder": Text("Feeder"),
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
    "grounding_kit": Text("Grounding kit"),
    "hanger": Text("Hanger"),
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
    part: Part | AssumedLoss | None = None  # None for what has no loss, and so no place in the catalog.
    carrier: Carrier | None = None  # What a filter must pass.
    for_line: Line | None = None  # The line that it must fit.
    length_mm: float | None = None  # Of a flexible twist.
    cut_for: CutLength | None = None
    note: str = ""


class Quantity(NamedTuple):
    item: OrderItem
    amount: float  # In pieces, or in metres of a feeder.
