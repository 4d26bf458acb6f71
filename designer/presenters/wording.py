"""A design's codes, options and specifications, as pages and workbooks word them."""

from dataclasses import replace
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, gettext_noop

from calculations.design.answers import LinkAnswer, Site, Specification, StationPath
from calculations.design.inventory.catalog import Catalog
from calculations.design.ordering.items import ROLE_NAMES
from calculations.design.report.path_names import PathName
from calculations.design.request import OPTIONS, FrequencyPair, LinkRequest
from calculations.labels import CHOICES, LABELS
from designer.addresses import Link
from designer.forms.design import FOLDED, OPEN
from feedline.i18n.text import shorten
from feedline.i18n.translation import number, say

ACCESSORY_SITES = {"a": "A", "b": "B", "both": "A, B"}
WORDS = {
    "measured": gettext_lazy("measured"),
    "datasheet": gettext_lazy("datasheet"),
    "interpolated": gettext_lazy("interpolated"),
    "formula": gettext_lazy("formula"),
    "estimate": gettext_lazy("estimate"),
    "each": gettext_lazy("each"),
    "pass": "×",
    "m": "m",
    "feeder_b": LABELS["feeder_b"],
    **{role: gettext_lazy(name) for role, name in ROLE_NAMES.items()},
}
FORM_SECTIONS = [*OPEN.values(), *(names for _title, names in FOLDED.values())]
IN_FORM_ORDER = [name for section in FORM_SECTIONS for name in section]
LONGEST_SITE_NAME = 16  # In the name of a direction.


def word(code: str) -> str:
    return str(WORDS[code])


def site_names(link: LinkAnswer | LinkRequest) -> dict[Site, str]:
    return {"a": link.name_a or "A", "b": link.name_b or "B"}


def direction_names(link: LinkAnswer | LinkRequest) -> dict[Site, str]:
    """By the site that sends."""
    names = site_names(link)
    name_a = shorten(names["a"], LONGEST_SITE_NAME)
    name_b = shorten(names["b"], LONGEST_SITE_NAME)
    return {"a": f"{name_a} → {name_b}", "b": f"{name_b} → {name_a}"}


def link_title(answer: LinkAnswer) -> str:
    """The names of the link and of its sites, as far as they were given."""
    names = []
    if answer.name:
        names.append(answer.name)
    if answer.name_a or answer.name_b:
        names.append(" – ".join(site_names(answer).values()))
    return ": ".join(names)


def list_options(link: Link, answer: LinkAnswer, catalog: Catalog, with_names: bool = True) -> list[tuple[str, Any]]:
    """The label and value of each option given. B's length, the configuration and the method are always listed."""
    defaults = {"length_b_m": link["length_a_m"], "configuration": answer.configuration}
    values = defaults | link | {"method": answer.method}
    options = []
    for name in (*IN_FORM_ORDER, "accessories"):
        is_wanted = with_names or OPTIONS[name].group != "names"
        if name in values and is_wanted:
            options.append((str(LABELS[name]), _describe_option(name, values[name], catalog)))
    return options


def _describe_option(name: str, value: Any, catalog: Catalog) -> Any:
    """A number stays a number, so that a workbook can hold it as one."""
    if name == "accessories":
        return ", ".join(map(_describe_accessory, value))
    if name == "frequency_pairs":
        return "; ".join(_describe_pair(FrequencyPair(**pair)) for pair in value)
    if name == "channel_plan":
        return catalog.channel_plans[value].name
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    values = value if isinstance(value, list) else [value]
    if name in CHOICES:
        return ", ".join(str(CHOICES[name][code]) for code in values)
    if name == "channels":
        return ", ".join(map(str, values))
    return value


def _describe_pair(pair: FrequencyPair) -> str:
    """Such as `6034.15/6286.19 MHz V`."""
    words = number(pair.go_mhz)
    if pair.return_mhz is not None:
        words += f"/{number(pair.return_mhz)}"
    words += " MHz"
    if pair.polarisation:
        words += f" {pair.polarisation}"
    return words


def _describe_accessory(accessory: dict[str, Any]) -> str:
    sites = ACCESSORY_SITES[accessory["site"].lower()]
    return f"{accessory['quantity']} × {accessory['slug']} ({sites})"


def path_details(path: StationPath, name: PathName) -> str:
    """A path's channel, where its name does not give it, as "Protection 1" does not."""
    if not path.channel or name.gives_channel:
        return ""
    channel = _("channel %(number)s") % {"number": path.channel}
    return f"({channel})"


def in_mhz(frequency_ghz: float | None) -> float | None:
    return round(frequency_ghz * 1000, 6) if frequency_ghz else None


def present_specification(specification: Specification | None) -> Specification:
    """A copy as a supplier reads it: rounded, and in the reader's language."""
    shown = replace(specification or Specification())
    if shown.max_loss_db:
        shown.max_loss_db = round(shown.max_loss_db, 3)
    if shown.power_w:
        shown.power_w = float(f"{shown.power_w:.3g}")
    if shown.interface:
        shown.interface = say(shown.interface)
    return shown


def describe_specification(specification: Specification | None) -> str:
    """In one line."""
    shown = present_specification(specification)
    figures = [
        (gettext_noop("centre %s MHz"), in_mhz(shown.center_ghz)),
        (gettext_noop("passes %s MHz"), shown.passband_mhz),
        (gettext_noop("rejects at ±%s MHz"), shown.reject_offset_mhz),
        ("%s MHz", _describe_band(shown)),
        ("%s mm", shown.length_mm),
        (gettext_noop("loss ≤ %s dB"), shown.max_loss_db),
        (gettext_noop("second port ≤ %s dB"), shown.standby_loss_db),
        (gettext_noop("isolation ≥ %s dB"), shown.min_isolation_db),
        ("%s W", shown.power_w),
        ("%s", shown.interface),
    ]
    return "; ".join(_format_figure(pattern, value) for pattern, value in figures if value is not None)


def _describe_band(specification: Specification) -> str | None:
    """In MHz. None for a tuned filter, which is described by its centre and passband."""
    if specification.center_ghz:
        return None
    edges_ghz = specification.band_low_ghz, specification.band_high_ghz
    edges = [number(edge_ghz * 1000, ".7g") for edge_ghz in edges_ghz if edge_ghz]
    return "–".join(dict.fromkeys(edges)) or None  # Equal edges are written once.


def _format_figure(pattern: str, value: str | float) -> str:
    """No-break spaces keep a figure on the same line as its sign and its unit."""
    unbroken = _(pattern).replace("%s ", "%s\xa0").replace("≤ ", "≤\xa0")
    return unbroken % (value if isinstance(value, str) else number(value))
