"""The design form. It reads what people type, and then hands the API's own serializer a request."""

import re
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import Any, NamedTuple

from django import forms
from django.http import QueryDict
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django_stubs_ext import StrOrPromise

from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.practice import PRACTICE_OPTIONS
from calculations.design.request import DEFAULT_FEEDER_KINDS, OPTIONS, PORT_OPTIONS, FrequencyPair
from calculations.labels import NAMED_PARTS
from calculations.pair_text import read_pairs
from calculations.serializers import SPELT
from designer.addresses import ACCESSORY_COLUMNS, Link, as_typed
from designer.forms import channels
from designer.forms.examples import WITHOUT_A_PRACTICE
from designer.forms.fields import Offer, QueryForm
from designer.forms.option_fields import option_fields
from designer.forms.pickers import part_picker
from feedline import limits
from feedline.faults import Fault
from feedline.i18n.translation import say
from feedline.spreadsheets.notation.units import Unreadable

# These are laid out by name, and not with the others of their group.
APART_FROM_THEIR_GROUP = ("accessories", "practice", "if_cable")


def _options_in(*groups: str, first: Sequence[str] = ()) -> list[str]:
    """The names of the options in these groups. Those in `first` lead, and the rest follow in the order declared."""
    names = list(first)
    for name, option in OPTIONS.items():
        if option.group in groups and name not in (*first, *APART_FROM_THEIR_GROUP):
            names.append(name)
    return names


def _list_defaults() -> Link:
    """What each drop-down list and set of checkboxes means when the address has neither its option nor a practice."""
    values: Link = {}
    for name, option in OPTIONS.items():
        if option.kind is bool:
            values[name] = bool(option.default)
        elif option.choices and option.default:
            values[name] = option.default
    values["feeder_kinds"] = list(DEFAULT_FEEDER_KINDS)
    return values


# The form's layout. It goes by the options' groups, so a new option appears with the others of its group.
PLAN = [name for name in _options_in("channels") if name not in ("frequency_pairs", "polarisation")]
FREQUENCY = ["frequency_ghz", "return_frequency_ghz"]
WIDTHS = [name for name in _options_in("frequency") if name not in FREQUENCY]
RADIOS = ["configuration", "practice"]
SITES = ["mounting_a", "mounting_b", "length_a_m", "length_b_m"]
PROTECTION = [
    name
    for name in _options_in("configuration", "sites", first=["protection", "polarisation", "one_way"])
    if name not in (*RADIOS, *SITES)
]
# The sections that are always in view, each with its options. With a practice, a usual link needs no others.
OPEN = {
    "plan": PLAN,
    "frequency": FREQUENCY,
    "pairs": ["frequency_pairs"],
    "widths": WIDTHS,
    "radios": RADIOS,
    "sites": SITES,
    "ports": _options_in("ports"),
}
# The sections that fold away, each with its title and its options.
FOLDED = {
    "path": (gettext_lazy("Path and received level"), _options_in("path", first=["distance_km", "transmit_power_dbm"])),
    "protection": (gettext_lazy("Protection, polarisation, diversity and one-way"), PROTECTION),
    "names": (gettext_lazy("Names of the link and its sites"), _options_in("names")),
    "runs": (gettext_lazy("Feeder runs"), _options_in("runs")),
    "if-cable": (
        gettext_lazy("IF cable of a split-mount radio"),
        _options_in("if_cable", first=["if_length_a_m", "if_length_b_m", "if_cable"]),
    ),
    "branching": (gettext_lazy("Branching"), _options_in("branching")),
    "figures": (
        gettext_lazy("Suppliers' figures"),
        _options_in("figures", first=["branching_loss_a_db", "branching_loss_b_db"]),
    ),
    "limits": (gettext_lazy("Limits"), _options_in("limits")),
    "parts": (
        gettext_lazy("Named parts and accessories"),
        _options_in("parts", first=["feeder", "feeder_b", "filter", "circulator"]),
    ),
}
DEFAULTS = _list_defaults()


class Fold(NamedTuple):
    """A section of the form that folds away."""

    name: str
    title: StrOrPromise
    fields: list[forms.BoundField]
    is_open: bool


class TypedAccessory(NamedTuple):
    """One row of accessories, as it was typed."""

    slug: str
    quantity: str
    site: str


class AccessoryRow(NamedTuple):
    picker: SafeString
    quantity: str
    site: str


def _normalise_query(query: QueryDict) -> QueryDict:
    """Fills in the defaults, so that the form shows them, and tidies an address that was typed by hand."""
    data = query.copy()
    for name, default in DEFAULTS.items():
        # A value filled in here would override the practice, or seem to contradict the configuration's words.
        if name in query or name in PRACTICE_OPTIONS or name in SPELT:
            continue
        if isinstance(default, list):
            data.setlist(name, default)
        else:
            data[name] = as_typed(name, default)
    for name in ("channel_plan", "practice", *NAMED_PARTS):
        if name in query:
            data[name] = query.getlist(name)[-1].strip().lower()
    if "configuration" in query:  # In a URL a plus sign means a space, so 7+1 arrives as "7 1".
        data["configuration"] = re.sub(r"(?<=\d) (?=\d)", "+", query.getlist("configuration")[-1])
    data["channels"] = ", ".join(query.getlist("channels"))
    return data


def _read_accessories(query: QueryDict) -> list[TypedAccessory]:
    """The rows that name a part. One more than the limit is kept, so that the serializer refuses the excess."""
    columns = [query.getlist(name) for name in ACCESSORY_COLUMNS]
    rows = [TypedAccessory(*cells) for cells in zip_longest(*columns, fillvalue="")]
    named = [row for row in rows if row.slug]
    return named[: limits.ACCESSORY_LINES + 1]


def _accessory_request(row: TypedAccessory) -> dict[str, str | int]:
    quantity: str | int = row.quantity or 1
    if re.fullmatch(r"[0-9]{1,9}", row.quantity):  # Any other text is left for the serializer to refuse.
        quantity = int(row.quantity)
    return {"slug": row.slug, "quantity": quantity, "site": row.site or "both"}


def _int_if_whole(value: Any) -> Any:
    """Makes 60.0 read as 60 in the request that the page shows."""
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e9:
        return int(value)
    return value


def _can_leave_out(name: str, given: Link) -> bool:
    """Whether the request means the same without this option."""
    if name in PRACTICE_OPTIONS and "practice" in given:
        return False
    if name == "terminations" and given.keys() & PORT_OPTIONS:  # A port turns them on, so No is a mistake to report.
        return False
    return given[name] == DEFAULTS.get(name)


class DesignForm(QueryForm):
    def __init__(self, query: QueryDict, catalog: Catalog) -> None:
        data = _normalise_query(query)
        fields = option_fields(catalog, plan_slug=data.get("channel_plan", ""), practice_slug=data.get("practice", ""))
        super().__init__(data, fields)
        self.accessories = _read_accessories(query)
        self.catalog = catalog
        self.pairs: list[FrequencyPair] = []  # As they were read. They stay here if the design refuses them.

    def clean(self) -> dict[str, Any]:
        """Reads the frequency pairs. Their field cannot, since the reading depends on whether the link is one-way."""
        text = self.cleaned_data.pop("frequency_pairs", "")
        try:
            pairs = read_pairs(text, one_way=bool(self.cleaned_data.get("one_way")))
        except Unreadable as error:
            self.add_error("frequency_pairs", say(error.args[0]))
        else:
            self.cleaned_data["frequency_pairs"] = pairs
            self.pairs = [FrequencyPair(**pair) for pair in pairs]

        # The API would refuse these too, but with a fault for each two fields.
        replaced = self._filled(channels.list_other_fields(channels.PAIR_FIELDS))
        if text.strip() and replaced:
            self.add_error("frequency_pairs", forms.ValidationError(channels.ask_to_clear(replaced), "given_twice"))
        return self.cleaned_data

    def _filled(self, names: Iterable[str]) -> list[str]:
        """Those of the fields that hold something, whether or not it can be read."""
        return [name for name in names if self.data.get(name, "").strip()]

    def add_faults(self, faults: Iterable[Fault]) -> None:
        super().add_faults(map(channels.move_to_pairs_field, faults))

    def link(self) -> Link:
        """The request, without what is empty or at its default. A default that overrides a practice is kept."""
        given = self.given()
        link = {name: _int_if_whole(value) for name, value in given.items() if not _can_leave_out(name, given)}
        if self.accessories:
            link["accessories"] = [_accessory_request(accessory) for accessory in self.accessories]
        return link

    def offers(self, name: str) -> list[Offer]:
        if name == "frequency_pairs" and self.has_error(name, "given_twice"):
            return self._offer_pairs_or_other_way()
        if name == "frequency_pairs" and self.pairs:
            return self._offer_to_fit_the_pairs()
        if name == "channel_plan" and self.data.get(name) and self._filled(channels.FREQUENCY_FIELDS):
            return [
                self._offer_to_keep(_("Keep the plan"), channels.PLAN_FIELDS),
                self._offer_to_keep(_("Keep the frequency"), channels.FREQUENCY_FIELDS),
            ]
        if name == "channels" and self.data.get(name):
            return [Offer(_("Take the first channels"), self.query_with({name: ""}))]
        return super().offers(name)

    def _offer_pairs_or_other_way(self) -> list[Offer]:
        offers = [self._offer_to_keep(_("Keep the pairs"), channels.PAIR_FIELDS)]
        if self.data.get("channel_plan"):
            offers.append(self._offer_to_keep(_("Keep the plan"), channels.PLAN_FIELDS))
        elif self.data.get("frequency_ghz"):
            offers.append(Offer(_("Keep the frequency"), self.query_with({"frequency_pairs": ""})))
        return offers

    def _offer_to_fit_the_pairs(self) -> list[Offer]:
        """For pairs that were read, but that do not suit the radios."""
        has_return = any(pair.return_mhz for pair in self.pairs)
        if self.has_error("one_way") and not has_return and self.data["one_way"] != "true":
            return [Offer(_("Make it one-way"), self.query_with({"one_way": "true"}))]
        # Hot standby and co-channel change how many pairs a configuration takes.
        if not self.has_error("configuration") or self.link().keys() & {"protection", "co_channel"}:
            return []
        offers = []
        for configuration in channels.suggest_configurations(self.pairs):
            label = _("Make it %(configuration)s") % {"configuration": configuration}
            offers.append(Offer(label, self.query_with({"configuration": configuration})))
        return offers

    def _offer_to_keep(self, label: str, way: Sequence[str]) -> Offer:
        """Empties the other ways to give the channels."""
        return Offer(label, self.query_with(dict.fromkeys(channels.list_other_fields(way), "")))

    def sections(self) -> dict[str, list[forms.BoundField]]:
        return {key: [self[name] for name in names] for key, names in OPEN.items()}

    def folds(self) -> list[Fold]:
        """A fold is open if it holds an error or a changed value, so that nothing hidden affects the design."""
        link = self.link()
        usual = {} if "practice" in link else WITHOUT_A_PRACTICE
        notable = {name for name, value in link.items() if value != usual.get(name)}
        notable.update(self.errors)
        if self.accessories:
            notable.add("feeder")  # The accessories have no field, and share the feeder's fold.
        folds = []
        for key, (title, names) in FOLDED.items():
            fields = [self[name] for name in names]
            folds.append(Fold(key, title, fields, is_open=not notable.isdisjoint(names)))
        return folds

    def accessory_rows(self) -> list[AccessoryRow]:
        """The accessories that were given, and an empty row for one more."""
        picker = part_picker(self.catalog.accessories.values())
        rows = [*self.accessories, TypedAccessory(slug="", quantity="", site="both")]
        return [AccessoryRow(picker.render("accessory", row.slug), row.quantity, row.site) for row in rows]

    @staticmethod
    def exclusive_groups() -> str:
        """The form's `data-one-of`, by which designer.js empties the other ways to give the channels."""
        return " ".join(",".join(way) for way in channels.WAYS)
