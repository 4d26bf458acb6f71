"""What installs a length of cable or waveguide, by the rules of a practice. None of it carries a signal."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Accessory, Line
from calculations.design.inventory.practice import KitRules
from calculations.design.ordering.items import OrderItem, Quantity
from calculations.design.selection.accessories import list_accessories
from feedline.i18n.text import Text

FOR_ANY_LINE = ("weatherproofing", "dry_air")
PLACES = 9  # Ratios are rounded first, so that 2.1 / 0.3 is not just over 7.


class Kit(NamedTuple):
    catalog: Catalog
    rules: KitRules
    approved_only: bool

    def find_spare_m(self, length_m: float) -> int:
        """It is ordered, and is not in the loss."""
        if not _reaches(length_m, self.rules.spare_from_m):
            return 0
        return math.ceil(round(length_m * self.rules.spare_percent / 100, PLACES))

    def add_spare(self, length_m: float) -> float:
        """The length to order for a run."""
        return length_m + self.find_spare_m(length_m)

    def lacks_hangers(self, line: Line, length_m: float) -> bool:
        """Whether the run needs hangers, but nothing says how many."""
        has_spacing = line.clamp_spacing_m or self.rules.hanger_every_m
        return _reaches(length_m, self.rules.hangers_from_m) and not has_spacing

    def list_for_line(self, line: Line, length_m: float) -> Iterator[Quantity]:
        rules = self.rules
        if _reaches(length_m, rules.grounding_from_m):
            kits = rules.grounding_kits + _count_full(length_m, rules.grounding_every_m)
            yield Quantity(self.make_item("grounding_kit", line), kits)
        if _reaches(length_m, rules.hangers_from_m):
            yield from self._list_hangers(line, length_m)
        if _reaches(length_m, rules.hoisting_grip_from_m):
            grips = 1 + _count_full(length_m, rules.hoisting_grip_every_m)
            yield Quantity(self.make_item("hoisting_grip", line), grips)

    def _list_hangers(self, line: Line, length_m: float) -> Iterator[Quantity]:
        if line.clamp_spacing_m:
            spacing_m = line.clamp_spacing_m
            hangers = math.ceil(round(length_m / spacing_m, PLACES))
        elif self.rules.hanger_every_m:
            spacing_m = self.rules.hanger_every_m
            hangers = 1 + _count_full(length_m, spacing_m)
        else:
            return
        yield Quantity(self.make_item("hanger", line, Text("One every {spacing:g} m.", spacing=spacing_m)), hangers)

    def make_item(self, role: str, line: Line | None, note: str = "") -> OrderItem:
        return OrderItem(role, self._find_part(role, line), for_line=line, note=note)

    def _find_part(self, kind: str, line: Line | None) -> Accessory | None:
        """The first current part of that kind that lists the line in `fits`, or that needs no particular line."""
        for part in list_accessories(self.catalog, kind):
            is_allowed = not part.discontinued and (part.approved or not self.approved_only)
            suits_any_line = kind in FOR_ANY_LINE and not part.fits
            fits_the_line = line is not None and line.slug in part.fits
            if is_allowed and (fits_the_line or suits_any_line):
                return part
        return None


def _reaches(length_m: float, from_m: float | None) -> bool:
    return from_m is not None and length_m >= from_m


def _count_full(length_m: float, every_m: float | None) -> int:
    if not every_m:
        return 0
    return math.floor(round(length_m / every_m, PLACES))
