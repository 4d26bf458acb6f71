"""Widgets that pick an entry of the catalog: a drop-down list, or a text box for the slug if there are too many."""

from collections.abc import Collection, Iterable

from django import forms
from django.utils.translation import gettext as _

from calculations.design.inventory.catalog import Catalog, ChannelPlan
from calculations.design.inventory.parts import Part
from designer.forms.widgets import Input, Select, ValueAndLabel
from feedline.i18n.translation import say

MOST_LISTED = 500


def _slug_box() -> Input:
    return Input({"placeholder": "slug", "autocapitalize": "none"})


def _choices_by_frequency(parts: Iterable[Part]) -> list[ValueAndLabel]:
    in_order = sorted(parts, key=lambda part: (part.low_ghz, part.name.casefold()))
    return [(part.slug, say(part.name)) for part in in_order]


def part_picker(parts: Collection[Part], blank: str = "–") -> forms.Widget:
    if len(parts) > MOST_LISTED:
        return _slug_box()
    return Select(choices=[("", blank), *_choices_by_frequency(parts)])


def feeder_picker(catalog: Catalog, blank: str = "–") -> forms.Widget:
    lines = catalog.lines.parts
    if len(lines) > MOST_LISTED:
        return _slug_box()
    titles = {"coax": _("Coaxial"), "elliptical": _("Elliptical"), "rectangular": _("Rectangular")}
    groups = {}
    for kind, title in titles.items():
        groups[title] = _choices_by_frequency(line for line in lines if line.curve and line.traits.kind == kind)
    return Select([("", blank)], groups)


def cable_picker(catalog: Catalog, blank: str) -> forms.Widget:
    return part_picker([line for line in catalog.lines.parts if line.is_cable and line.curve], blank)


def practice_picker(catalog: Catalog, blank: str) -> forms.Widget:
    if len(catalog.practices) > MOST_LISTED:
        return _slug_box()
    practices = sorted(catalog.practices.values(), key=lambda practice: practice.name.casefold())
    return Select(choices=[("", blank), *((practice.slug, say(practice.name)) for practice in practices)])


def plan_picker(catalog: Catalog, blank: str) -> forms.Widget:
    if len(catalog.channel_plans) > MOST_LISTED:
        return _slug_box()
    plans = sorted(catalog.channel_plans.values(), key=lambda plan: (plan.first_lower_mhz, plan.channel_width_mhz))
    return Select(choices=[("", blank), *((plan.slug, _name_plan(plan)) for plan in plans)])


def _name_plan(plan: ChannelPlan) -> str:
    """With its channels' numbers, if they do not start at 1."""
    name = say(plan.name)
    if plan.first_channel == 1:
        return name
    last = plan.first_channel + plan.channels - 1
    return _("%(plan)s (channels %(first)s–%(last)s)") % {"plan": name, "first": plan.first_channel, "last": last}
