"""The whole catalog at one revision."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from calculations.design.inventory.index import Components, Lines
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


@dataclass(frozen=True)
class Catalog:
    revision: int
    lines: Lines
    filters: Components
    circulators: Components
    accessories: Mapping[str, Accessory]
    dielectrics: Mapping[str, tuple[float | None, float | None]]  # Permittivity and loss tangent.
    channel_plans: Mapping[str, ChannelPlan] = field(default_factory=dict)


def named(parts: Mapping[str, T], slug: str, field: str) -> T:
    """The part that a request's `field` names."""
    try:
        return parts[slug]
    except KeyError:
        message = Text("The catalog has no such part with the slug “{slug}”.", slug=shorten(slug))
        raise Refusal.of(field, "unknown_slug", message) from None
