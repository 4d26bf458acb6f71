"""The whole catalog at one revision."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeVar

from calculations.design.inventory.index import ComponentIndex, LineIndex
from calculations.design.inventory.parts import Accessory
from calculations.design.inventory.practice import Practice
from feedline.faults import Refusal
from feedline.i18n.text import Text, shorten
from feedline.rf.channels import occupied_width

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


class PlanBand(NamedTuple):
    """From a channel plan's lowest edge to its highest, with the waveguide size that it states."""

    low_ghz: float
    high_ghz: float
    waveguide_size: str


def _find_band(plan: ChannelPlan) -> PlanBand:
    low_mhz = plan.first_lower_mhz - plan.channel_width_mhz / 2
    half_mhz = occupied_width(plan.channels, plan.step_mhz, plan.channel_width_mhz)
    return PlanBand(low_mhz / 1000, (low_mhz + plan.duplex_spacing_mhz + half_mhz) / 1000, plan.waveguide_size)


class DielectricProperties(NamedTuple):
    """None where the material has no single figure."""

    permittivity: float | None = None
    loss_tangent: float | None = None


@dataclass(frozen=True, eq=False)  # Each state of the catalog is one object, so it can be a key.
class Catalog:
    revision: int
    lines: LineIndex  # Cables and waveguides.
    filters: ComponentIndex
    circulators: ComponentIndex
    dielectrics: Mapping[str, DielectricProperties]
    # One field for each family in `calculations.snapshot.BY_SLUG`.
    accessories: Mapping[str, Accessory]
    practices: Mapping[str, Practice]
    channel_plans: Mapping[str, ChannelPlan]

    def find_plan_sizes(self, frequency_ghz: float) -> set[str]:
        """The waveguide sizes of the channel plans that cover a frequency."""
        return {size for low_ghz, high_ghz, size in self._plan_bands if low_ghz <= frequency_ghz <= high_ghz}

    @cached_property
    def _plan_bands(self) -> list[PlanBand]:
        return [_find_band(plan) for plan in self.channel_plans.values() if plan.waveguide_size]


def look_up(entries: Mapping[str, T], slug: str, field: str) -> T:
    """The entry whose slug a request gives in `field`. Raises a Refusal if there is none."""
    try:
        return entries[slug]
    except KeyError:
        message = Text("The catalog has no such part with the slug “{slug}”.", slug=shorten(slug))
        raise Refusal.of(field, "unknown_slug", message) from None
