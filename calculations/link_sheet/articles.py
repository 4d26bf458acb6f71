"""Which lines of the links' bills are the same thing to a supplier, and what their sum is specified as."""

from collections.abc import Callable
from dataclasses import fields
from typing import Any, NamedTuple

from calculations.design.answers import Specification
from calculations.design.inventory.parts import Line
from calculations.design.ordering.items import OrderItem

FIGURES = [item.name for item in fields(Specification) if item.name != "assumed"]
Figures = tuple[Any, ...]  # One value for each of FIGURES.
LENGTH = FIGURES.index("length_mm")
LOSS = FIGURES.index("max_loss_db")
# Of two links' figures for one stock part, the one that holds for both. Any other figure is kept only if they agree.
COVERING: dict[str, Callable[[float, float], float]] = {
    "band_low_ghz": min,
    "band_high_ghz": max,
    "max_loss_db": max,
    "standby_loss_db": max,
    "min_isolation_db": max,
    "min_return_loss_db": max,
    "power_w": max,
}


class Article(NamedTuple):
    """What a supplier would quote as one thing."""

    role: str
    part: str | None
    name: str
    ports: str  # Empty for a cable or waveguide, whose ends are bare.
    is_receive_only: bool
    # These two are empty for a stock part, which is the same thing whatever link it is for.
    figures: Figures
    assumed_figures: tuple[str, ...]


def cover_both(one: Figures, other: Figures, item: OrderItem) -> Figures:
    """The figures of a stock part that serves two links. What one link leaves open is open."""
    if one == other:
        return one
    figures = [_cover(name, first, second) for name, first, second in zip(FIGURES, one, other, strict=True)]
    if isinstance(item.part, Line) and figures[LENGTH] is None:
        figures[LOSS] = None  # It is that of one cut length.
    return tuple(figures)


def _cover(name: str, one: Any, other: Any) -> Any:
    if one == other:
        return one
    if one is None or other is None or name not in COVERING:
        return None
    return COVERING[name](one, other)
