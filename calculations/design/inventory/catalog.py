"""The whole catalog at one revision."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from calculations.design.inventory.index import ComponentIndex, LineIndex
from calculations.design.inventory.parts import Accessory
from feedline.faults import Refusal
from feedline.i18n.text import Text, shorten

T = TypeVar("T")


class ChannelPlan(NamedTuple):
    slug: str
    name: str
    standard: str
    channel_width_mhz: float
    step_mhz: float
    channels: int
    first_lower_mhz: float
    duplex_spacing_mhz: float
    waveguide_size: str
    source: str
    notes: str
    first_channel: int = 1  # The number of the channel at `first_lower_mhz`.


class DielectricProperties(NamedTuple):
    """None where the material has no single figure."""

    permittivity: float | None = None
    loss_tangent: float | None = None


@dataclass(frozen=True)
class Catalog:
    revision: int
    lines: LineIndex  # Cables and waveguides.
    filters: ComponentIndex
    circulators: ComponentIndex
    dielectrics: Mapping[str, DielectricProperties]
    # One field for each family in `calculations.snapshot.BY_SLUG`.
    accessories: Mapping[str, Accessory]
    channel_plans: Mapping[str, ChannelPlan]


def look_up(entries: Mapping[str, T], slug: str, field: str) -> T:
    """The entry whose slug a request gives in `field`. Raises a Refusal if there is none."""
    try:
        return entries[slug]
    except KeyError:
        message = Text("The catalog has no such part with the slug “{slug}”.", slug=shorten(slug))
        raise Refusal.of(field, "unknown_slug", message) from None
