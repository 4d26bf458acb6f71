"""A design as a URL. Parameters left out take the API's defaults, so a saved URL keeps its meaning."""

import re
from typing import Any
from urllib.parse import urlencode

from django.urls import reverse

from calculations.design.request import FrequencyPair
from calculations.pair_text import write_pairs
from feedline.i18n.translation import number

Link = dict[str, Any]  # A request as the API takes it.
ACCESSORY_COLUMNS = ("accessory", "quantity", "site")
LIKELY_MHZ = 100  # No feeder reaches this many GHz, and licences state their frequencies in MHz.
MIGHT_BE_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def as_typed(name: str, value: Any, local: bool = False) -> Any:
    """An option's value as a person would type it, in a way that the form cannot find ambiguous.

    `local` writes numbers as the reader's language does.
    """
    if isinstance(value, bool):
        return str(value).lower()
    if name == "channels":
        separator = ", " if local else ","
        return separator.join(map(str, value))
    if name == "frequency_pairs":
        return write_pairs(FrequencyPair(**pair) for pair in value)
    if isinstance(value, float | int):
        return _typed_number(name, value, local)
    return value


def _typed_number(name: str, value: float, local: bool) -> str:
    spec = ".15g"
    if float(format(value, spec)) != value:  # As after a change of unit. It must be read back as the same number.
        spec = ".17g"
    text = number(value, spec) if local else format(value, spec)
    if name.endswith("_ghz"):
        return f"{text} GHz" if value >= LIKELY_MHZ else text
    if MIGHT_BE_THOUSANDS.fullmatch(text):
        return text + "0"  # A fourth decimal keeps 1.234 m from being refused as possibly 1234 m.
    return text


def design_query(link: Link, local: bool = False) -> str:
    pairs = [(name, as_typed(name, value, local)) for name, value in link.items() if name != "accessories"]
    for extra in link.get("accessories", []):
        cells = extra["slug"], extra.get("quantity") or 1, extra.get("site") or "both"
        pairs += zip(ACCESSORY_COLUMNS, cells, strict=True)
    return urlencode(pairs, doseq=True, safe=",")


def design_url(link: Link, local: bool = False) -> str:
    return f"{reverse('design')}?{design_query(link, local)}"


def without(link: Link, *names: str) -> Link:
    return {name: value for name, value in link.items() if name not in names}
