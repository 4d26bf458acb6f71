"""The design form. It reads what people type, and then hands the API's own serializer a request."""

import re
from itertools import zip_longest
from typing import Any, NamedTuple

from django import forms
from django.http import QueryDict
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django_stubs_ext import StrOrPromise

from calculations.design.inventory.catalog import Catalog
from calculations.design.request import DEFAULT_FEEDER_KINDS, OPTIONS
from calculations.labels import NAMED_PARTS
from designer.addresses import ACCESSORY_COLUMNS, Link, typed
from designer.forms.examples import NEW_DESIGN
from designer.forms.fields import Offer, QueryForm
from designer.forms.option_fields import option_fields
from designer.forms.pickers import part_picker
from feedline import limits


def _group(*groups: str) -> list[str]:
    return [name for name, option in OPTIONS.items() if option.group in groups and name != "accessories"]


def _first(names: list[str], among: list[str]) -> list[str]:
    return list(dict.fromkeys(names + among))


PLAN = _group("channels")
FREQUENCY = _first(["frequency_ghz", "return_frequency_ghz"], _group("frequency"))
SITES = ["mounting_a", "mounting_b", "length_a_m", "length_b_m"]
PATH = _first(["distance_km", "transmit_power_dbm"], _group("path"))
OPEN = {
    "plan": PLAN,
    "frequency": FREQUENCY,
    "configuration": ["configuration"],
    "sites": SITES,
    "names": _group("names"),
}
FOLDED = {
    "path": (gettext_lazy("Path and received level"), PATH),
    "protection": (
        gettext_lazy("Protection, polarisation and diversity"),
        [name for name in _group("configuration", "sites") if name not in ("configuration", *SITES)],
    ),
    "runs": (gettext_lazy("Feeder runs"), _group("runs")),
    "branching": (gettext_lazy("Branching"), _group("branching")),
    "figures": (
        gettext_lazy("Suppliers' figures"),
        _first(["branching_loss_a_db", "branching_loss_b_db"], _group("figures")),
    ),
    "limits": (gettext_lazy("Limits"), _group("limits")),
    "parts": (
        gettext_lazy("Named parts and accessories"),
        _first(["feeder", "feeder_b", "filter", "circulator"], _group("parts")),
    ),
}
DEFAULTS: Link = {
    name: bool(option.default) if option.kind is bool else option.default
    for name, option in OPTIONS.items()
    if option.kind is bool or (option.choices and option.default)
} | {"feeder_kinds": list(DEFAULT_FEEDER_KINDS)}


class Fold(NamedTuple):
    name: str
    title: StrOrPromise
    fields: list[forms.BoundField]
    is_open: bool


class AccessoryRow(NamedTuple):
    picker: SafeString
    quantity: str
    site: str


def _as_meant(query: QueryDict) -> QueryDict:
    """Fills in the defaults, so that the form shows them, and mends what an address typed by hand garbles."""
    data = query.copy()
    for name, default in DEFAULTS.items():
        if name not in query:
            data.setlist(name, default if isinstance(default, list) else [typed(name, default)])
    for name in {"channel_plan", *NAMED_PARTS} & query.keys():
        data[name] = query.getlist(name)[-1].strip().lower()
    if "configuration" in query:  # 7+1 arrives as "7 1".
        data["configuration"] = re.sub(r"(?<=\d) (?=\d)", "+", query.getlist("configuration")[-1])
    data["channels"] = ", ".join(query.getlist("channels"))
    return data


class DesignForm(QueryForm):
    def __init__(self, query: QueryDict, catalog: Catalog) -> None:
        super().__init__(_as_meant(query), option_fields(catalog))
        rows = zip_longest(*map(query.getlist, ACCESSORY_COLUMNS), fillvalue="")
        self.accessories = [row for row in rows if row[0]][: limits.ACCESSORY_LINES + 1]
        self.catalog = catalog

    def link(self) -> Link:
        """The request, without what is empty or at its default."""
        link = {name: _whole(value) for name, value in self.given().items() if value != DEFAULTS.get(name)}
        if self.accessories:
            link["accessories"] = [
                {
                    "slug": slug,
                    "quantity": int(count) if re.fullmatch(r"[0-9]{1,9}", count) else count or 1,
                    "site": site or "both",
                }
                for slug, count, site in self.accessories
            ]
        return link

    def offers(self, name: str) -> list[Offer]:
        if name == "channel_plan" and self.data.get(name) and any(map(self.data.get, FREQUENCY)):
            return [
                Offer(_("Keep the plan"), self.query_with(dict.fromkeys(FREQUENCY, ""))),
                Offer(_("Keep the frequency"), self.query_with(dict.fromkeys(PLAN, ""))),
            ]
        if name == "channels" and self.data.get(name):
            return [Offer(_("Take the first channels"), self.query_with({name: ""}))]
        return super().offers(name)

    def sections(self) -> dict[str, list[forms.BoundField]]:
        return {key: [self[name] for name in names] for key, names in OPEN.items()}

    def folds(self) -> list[Fold]:
        """One is open if it has a mistake or anything unusual, so that nothing bears on a design unseen."""
        link = self.link()
        notable = {name for name, value in link.items() if value != NEW_DESIGN.get(name)} | self.errors.keys()
        if self.accessories:
            notable.add("feeder")
        return [
            Fold(key, title, [self[name] for name in names], not notable.isdisjoint(names))
            for key, (title, names) in FOLDED.items()
        ]

    def accessory_rows(self) -> list[AccessoryRow]:
        """Those given, and an empty one."""
        picker = part_picker(self.catalog.accessories.values())
        rows = [*self.accessories, ("", "", "both")]
        return [AccessoryRow(picker.render("accessory", slug), quantity, site) for slug, quantity, site in rows]

    @staticmethod
    def one_of() -> str:
        """For the script that empties the plan when a frequency is typed, and the reverse."""
        return f"{','.join(PLAN)} {','.join(FREQUENCY)}"


def _whole(value: Any) -> Any:
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e9 else value
