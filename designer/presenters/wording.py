"""A design's codes, options and specifications, as pages and workbooks word them."""

from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, gettext_noop

from calculations.design.answers import LinkAnswer, Site, Specification, StationPath
from calculations.design.inventory.catalog import Catalog
from calculations.design.ordering.items import ROLE_NAMES
from calculations.design.request import OPTIONS, LinkRequest
from calculations.labels import CHOICES, LABELS
from designer.addresses import Link
from designer.forms.design import FOLDED, OPEN
from feedline.i18n.text import shorten
from feedline.i18n.translation import number, say

SITES = {"a": "A", "b": "B", "both": "A, B"}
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
IN_FORM_ORDER = [name for names in (*OPEN.values(), *(names for _title, names in FOLDED.values())) for name in names]


def word(code: str) -> str:
    return str(WORDS[code])


def site_names(answer: LinkAnswer | LinkRequest) -> dict[Site, str]:
    return {"a": answer.name_a or "A", "b": answer.name_b or "B"}


def title_of(answer: LinkAnswer) -> str:
    """The link's name and its sites', as far as they were given."""
    sites = " – ".join(site_names(answer).values()) if answer.name_a or answer.name_b else ""
    return ": ".join(filter(None, (answer.name, sites)))


def options_of(link: Link, answer: LinkAnswer, catalog: Catalog, names: bool = True) -> list[tuple[str, Any]]:
    """Each option of a design by its label. A number stays a number."""

    def worded(name: str, value: Any) -> Any:
        if name == "accessories":
            return ", ".join(f"{row['quantity']} × {row['slug']} ({SITES[row['site'].lower()]})" for row in value)
        if name == "channel_plan":
            return catalog.channel_plans[value].name
        if isinstance(value, bool):
            return _("Yes") if value else _("No")
        values = value if isinstance(value, list) else [value]
        if name in CHOICES:
            return ", ".join(str(CHOICES[name][code]) for code in values)
        return ", ".join(map(str, values)) if name == "channels" else value

    given = {"length_b_m": link["length_a_m"], "configuration": answer.configuration} | link | {"method": answer.method}
    shown = [name for name in (*IN_FORM_ORDER, "accessories") if names or OPTIONS[name].group != "names"]
    return [(str(LABELS[name]), worded(name, given[name])) for name in shown if name in given]


def path_details(path: StationPath) -> str:
    """A path's channel and polarisation, where its name does not give them, as "Protection 1" does not."""
    words = path.name.split()  # In English, whatever the page's language.
    details = [_("channel %(number)s") % {"number": path.channel}] if path.channel and words[0] != "Channel" else []
    if path.polarization and path.polarization not in words:
        details.append(path.polarization)
    return f"({', '.join(details)})" if details else ""


def in_mhz(frequency_ghz: float | None) -> float | None:
    return round(frequency_ghz * 1000, 6) if frequency_ghz else None


def specified(specification: Specification | None) -> str:
    """In one line."""
    s = specification or Specification()
    band = [number(edge * 1000, ".7g") for edge in (s.band_low_ghz, s.band_high_ghz) if edge and not s.center_ghz]
    figures = [
        (gettext_noop("centre %s MHz"), in_mhz(s.center_ghz)),
        (gettext_noop("passes %s MHz"), s.passband_mhz),
        (gettext_noop("rejects at ±%s MHz"), s.reject_offset_mhz),
        ("%s MHz", "–".join(dict.fromkeys(band)) or None),
        ("%s mm", s.length_mm),
        (gettext_noop("loss ≤ %s dB"), s.max_loss_db and round(s.max_loss_db, 3)),
        (gettext_noop("second port ≤ %s dB"), s.standby_loss_db),
        (gettext_noop("isolation ≥ %s dB"), s.min_isolation_db),
        ("%s W", s.power_w and float(f"{s.power_w:.3g}")),
        ("%s", s.interface and say(s.interface)),
    ]
    return "; ".join(_worded(pattern, value) for pattern, value in figures if value is not None)


def _worded(pattern: str, value: str | float) -> str:
    """A figure does not part from its sign or its unit where a line is broken."""
    unbroken = _(pattern).replace("%s ", "%s\xa0").replace("≤ ", "≤\xa0")
    return unbroken % (value if isinstance(value, str) else number(value))


def directions_of(names: LinkAnswer | LinkRequest) -> list[str]:
    a, b = (shorten(name, 16) for name in site_names(names).values())
    return [f"{a} → {b}", f"{b} → {a}"]
