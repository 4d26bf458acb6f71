"""Widgets that name an entry of the catalog: a list while there are few enough, and else a box for the slug."""

from collections.abc import Collection, Iterable

from django import forms
from django.utils.translation import gettext as _

from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Part
from designer.forms.widgets import Input, Select

MOST_LISTED = 500


def _slug_box() -> Input:
    return Input({"placeholder": "slug", "autocapitalize": "none"})


def _upwards(parts: Iterable[Part]) -> list[tuple[str, str]]:
    return [(part.slug, part.name) for part in sorted(parts, key=lambda part: (part.low_ghz, part.name.casefold()))]


def part_picker(parts: Collection[Part], blank: str = "–") -> forms.Widget:
    return _slug_box() if len(parts) > MOST_LISTED else Select(choices=[("", blank), *_upwards(parts)])


def feeder_picker(catalog: Catalog, blank: str = "–") -> forms.Widget:
    if len(lines := catalog.lines.parts) > MOST_LISTED:
        return _slug_box()
    kinds = {"coax": _("Coaxial"), "elliptical": _("Elliptical"), "rectangular": _("Rectangular")}
    groups = {
        title: _upwards(line for line in lines if line.curve and line.traits.kind == kind)
        for kind, title in kinds.items()
    }
    return Select([("", blank)], groups)


def plan_picker(catalog: Catalog, blank: str) -> forms.Widget:
    if len(catalog.channel_plans) > MOST_LISTED:
        return _slug_box()
    plans = sorted(catalog.channel_plans.values(), key=lambda plan: (plan.first_lower_mhz, plan.channel_width_mhz))
    return Select(choices=[("", blank), *((plan.slug, plan.name) for plan in plans)])
