"""A design's codes, options and specifications, as pages and workbooks word them."""

from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calculations.design.answers import LinkAnswer, Site, StationPath
from calculations.design.inventory.catalog import Catalog
from calculations.design.ordering.items import ROLE_NAMES
from calculations.design.report.path_names import PathName
from calculations.design.request import OPTIONS, FrequencyPair, LinkRequest
from calculations.design.station.layout import RunPlace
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


def name_place(link: LinkAnswer | LinkRequest, place: RunPlace) -> str:
    """A site, or its diversity antenna."""
    given_name = link.name_a if place.site == "a" else link.name_b
    site = given_name or (_("Site A") if place.site == "a" else _("Site B"))
    if place.is_diversity:
        return ", ".join([site, _("diversity antenna")])
    return site


def site_headings(answer: LinkAnswer) -> list[str]:
    sites = (_("Site A"), answer.name_a), (_("Site B"), answer.name_b)
    return [f"{site}: {name}" if name else site for site, name in sites]


def link_title(answer: LinkAnswer) -> str:
    """The names of the link and of its sites, as far as they were given."""
    names = []
    if answer.name:
        names.append(answer.name)
    if answer.name_a or answer.name_b:
        names.append(" – ".join(site_names(answer).values()))
    return ": ".join(names)


def list_options(link: Link, request: LinkRequest, catalog: Catalog, with_names: bool = True) -> list[tuple[str, Any]]:
    """The label and value of each option that was given, or that the practice set.

    B's length, the configuration and the method are always listed. `request` is the design's, with its defaults.
    """
    defaults = {"length_b_m": link["length_a_m"], "configuration": str(request.configuration)}
    from_practice = _find_set_by_practice(link, request, catalog)
    values = defaults | from_practice | link | {"method": request.method}
    options = []
    for name in (*IN_FORM_ORDER, "accessories"):
        is_wanted = with_names or OPTIONS[name].group != "names"
        if name in values and is_wanted:
            options.append((str(LABELS[name]), _describe_option(name, values[name], catalog)))
    if from_practice:
        labels = [str(LABELS[name]) for name in IN_FORM_ORDER if name in from_practice]
        options.append((_("Set by the practice"), ", ".join(labels)))
    return options


def _find_set_by_practice(link: Link, request: LinkRequest, catalog: Catalog) -> Link:
    """Without the defaults that the request overrides, and those that this link has no use for."""
    if not request.practice:
        return {}
    defaults = catalog.practices[request.practice].defaults
    return {name: value for name, value in defaults.items() if name not in link and getattr(request, name) == value}


def _describe_option(name: str, value: Any, catalog: Catalog) -> Any:
    """A number stays a number, so that a workbook can hold it as one."""
    if name == "accessories":
        return ", ".join(map(_describe_accessory, value))
    if name == "frequency_pairs":
        return "; ".join(_describe_pair(FrequencyPair(**pair)) for pair in value)
    if name == "channel_plan":
        return say(catalog.channel_plans[value].name)
    if name == "practice":
        return say(catalog.practices[value].name)
    if name == "if_cable":
        return catalog.lines.by_slug[value].name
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
