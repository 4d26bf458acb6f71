"""A design as an address. What an address leaves out takes the API's default, so its meaning never changes."""

import re
from typing import Any
from urllib.parse import urlencode

from django.urls import reverse

from feedline.i18n.translation import number

Link = dict[str, Any]  # A request as the API takes it.
ACCESSORY_COLUMNS = ("accessory", "quantity", "site")
LIKELY_MHZ = 100  # No feeder reaches this many GHz, and licences state their frequencies in MHz.


def typed(name: str, value: Any, local: bool = False) -> Any:
    """An option's value as a person would type it, and such that the form has no question about it."""
    if isinstance(value, bool):
        return str(value).lower()
    if name == "channels":
        return (", " if local else ",").join(map(str, value))
    if not isinstance(value, float | int):
        return value
    text = number(value, ".15g") if local else f"{value:.15g}"
    if name.endswith("_ghz"):
        return f"{text} GHz" if value >= LIKELY_MHZ else text
    # A fourth decimal keeps 1.234 m from being refused as possibly 1234 m.
    return text + "0" if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", text) else text


def query_of(link: Link, local: bool = False) -> str:
    pairs = [(name, typed(name, value, local)) for name, value in link.items() if name != "accessories"]
    for extra in link.get("accessories", []):
        pairs += zip(ACCESSORY_COLUMNS, (extra["slug"], extra["quantity"], extra["site"]), strict=True)
    return urlencode(pairs, doseq=True, safe=",")


def url_of(link: Link, local: bool = False) -> str:
    return f"{reverse('design')}?{query_of(link, local)}"


def without(link: Link, *names: str) -> Link:
    return {name: value for name, value in link.items() if name not in names}
