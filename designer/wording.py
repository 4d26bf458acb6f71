"""The answer's codes, as pages and workbooks word them."""

from typing import Any

from django.utils.translation import gettext_lazy as _

from calculations.design.answers import LinkAnswer
from calculations.labels import CHOICES, LABELS

SITES = {"a": "A", "b": "B", "both": "A, B"}
WORDS = {
    "measured": _("measured"),
    "datasheet": _("datasheet"),
    "interpolated": _("interpolated"),
    "formula": _("formula"),
    "estimate": _("estimate"),
    "band_filter": _("Band filter"),
    "load": _("Matched load"),
    "accessory": _("Accessory"),
    "each": _("each"),
    "pass": "×",
    "m": "m",
    **{name: LABELS[name] for name in ("feeder", "filter", "circulator", "switch", "coupler", "omt")},
    **CHOICES["feeder_kinds"],
}


def word(code: str) -> str:
    return str(WORDS[code])


def options_of(link: dict[str, Any], answer: LinkAnswer) -> list[tuple[str, Any]]:
    """Each option of a design by its label. A number stays a number."""

    def worded(name: str, value: Any) -> Any:
        if name == "accessories":
            return ", ".join(
                f"{extra['quantity']} × {extra['slug']} ({SITES[extra['site'].lower()]})" for extra in value
            )
        if isinstance(value, bool):
            return str(_("Yes") if value else _("No"))
        if name in CHOICES:
            return ", ".join(str(CHOICES[name][code]) for code in (value if isinstance(value, list) else [value]))
        return value

    given = {"length_b_m": link["length_a_m"]} | link | {"configuration": answer.configuration, "method": answer.method}
    return [(str(label), worded(name, given[name])) for name, label in LABELS.items() if name in given]
