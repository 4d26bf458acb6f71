"""A row's cells as the API would be sent them."""

import json
import re
from functools import cache
from typing import NamedTuple

from calculations.design.inventory.practice import PRACTICE_OPTIONS
from calculations.design.options.conflicts import NEEDS
from calculations.design.request import OPTIONS, PORT_OPTIONS
from calculations.design.station.interface import read_flange
from calculations.labels import NAMED_PARTS
from calculations.link_sheet.fields import NAMES, is_a_limit, vocabulary
from calculations.pair_text import Pair, read_pairs, read_polarisation
from calculations.serializers import LINK
from catalog.exchange.directory import Directory, several_match
from catalog.models import LINES, Accessory, Cable, ChannelPlan, Circulator, Entry, Filter, Practice
from feedline import limits
from feedline.api.serializer_faults import faults_in
from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text, shorten
from feedline.rf.ports import explain_unknown_port, read_port
from feedline.spreadsheets.cells.sheet import Cell, text_of
from feedline.spreadsheets.notation.text import narrow
from feedline.spreadsheets.notation.units import Unreadable, squash
from feedline.spreadsheets.rows.values import PENDING, ListInUnit, Values

FAMILIES: dict[str, tuple[type[Entry], ...]] = {
    "feeder": LINES,
    "feeder_b": LINES,
    "filter": (Filter,),
    "circulator": (Circulator,),
    "channel_plan": (ChannelPlan,),
    "if_cable": (Cable,),
    "practice": (Practice,),
}
NO_PRACTICE = {"none", "nenhum", "nenhuma", "nopractice", "sempratica"}
NOT_NAMED = {"none", "nenhum", "nenhuma", "auto", "automatic", "automatico", "any", "qualquer"}
ACCESSORY = re.compile(r"(?:([0-9]{1,6}) ?[x×] )?(.+?)(?: (?:at|em|@) ?(a|b|both|ambos))?")
CHANNELS = re.compile(r"(?:ch\.?|canal)?([0-9]{1,5})(?:[-–]([0-9]{1,5}))?")
NAME_AND_SLUG = re.compile(r"(?P<name>.+) \((?P<slug>[\w-]+)\)")
LEADS_WITH_COUNTS = re.compile(r"\d+ ?[+:] ?\d")
SAYS_CO_CHANNEL = re.compile("xpic|ccdp", re.IGNORECASE)
OFF_BY_DEFAULT = {name for name, option in OPTIONS.items() if option.kind is bool and not option.default}
NAMING_A_PART = {*NAMED_PARTS, *FAMILIES}


class RowRequest(NamedTuple):
    link: dict[str, object]
    faults: list[Fault]
    warnings: list[str]


class LinkReader:
    """Finds parts by their names as they are now, so make one for each sheet."""

    def __init__(self, practice: str = "") -> None:
        """`practice` is the slug or name of the one for the rows that name none."""
        self.directory = cache(Directory)
        try:
            self.sheet_practice = self._find_practice(practice, otherwise=None)
        except Unreadable as error:
            raise Refusal.of("practice", "invalid", error.args[0]) from None

    def build_request(self, values: Values) -> RowRequest:
        identifier = values.get("id") or values.get("link") or values.get("name")
        request = RowRequest({"id": identifier}, [], [])
        if self.sheet_practice and values.get("practice") is None:
            values = values | {"practice": self.sheet_practice}
        for name, value in _move_configuration(values).items():
            if value is None or name in NAMES:
                continue
            try:
                sent = self._as_sent(name, value, values)
            except Unreadable as error:
                request.faults.append(Fault(name, "unreadable", error.args[0]))
                continue
            if sent is not None:
                request.link[name] = sent
        _drop_ports_without_terminations(request)
        _drop_needless_noes(request.link, values)
        _drop_incomplete_options(request)
        return request

    def check_value(self, name: str, value: Cell) -> str | None:
        """Why no link can have this value, if none can."""
        if name in NAMES or (name == "protection" and LEADS_WITH_COUNTS.match(str(value))):
            return None
        try:
            sent = self._as_sent(name, value, {})
            if name == "flange" and isinstance(sent, str):
                read_flange(sent)
        except Unreadable as error:
            return error.args[0]
        except Refusal as refusal:
            return refusal.faults[0].message
        if sent is None or name == "polarisation":  # VH is no value of the option, but a row may say it.
            return None
        if name in PORT_OPTIONS and not read_port(str(sent)[:100]):
            return explain_unknown_port(str(sent)[:100])
        if name in NAMING_A_PART and not self._slug(name, str(sent)):
            return Text("The catalog has no “{name}”.", name=shorten(value))
        _values, errors = LINK.check_fields({name: sent}, partial=True)
        return next((fault.message for fault in faults_in({name: errors[name]})), None) if name in errors else None

    def _as_sent(self, name: str, value: Cell, row: Values) -> object:
        if name == "frequency_pairs":
            return _pairs(value, one_way=bool(row.get("one_way")))
        if name == "polarisation":
            return _polarisation(text_of(value))
        if name == "practice":
            return self._find_practice(text_of(value), otherwise=self.sheet_practice)
        if not isinstance(value, str):
            return value
        if name == "configuration":
            return narrow(value)
        if name == "channels":
            return _channels(narrow(value))
        if name == "accessories":
            return self._accessories(value)
        if name in NAMING_A_PART:
            maker = row.get("feeder_manufacturer")
            slug = self._slug(name, value, maker if isinstance(maker, str) and FAMILIES.get(name) is LINES else "")
            return slug or (None if squash(value[:20]) in NOT_NAMED else value.lower())
        if OPTIONS[name].many:
            choices = vocabulary().fields[name].choices
            return [choices.get(squash(word), word) for word in re.findall(r"[^\s,;|]+", value.lower())]
        return value

    def _find_practice(self, text: str, otherwise: str | None) -> str | None:
        """Its slug, or None for "none". `otherwise` is for a text that leaves it open, such as "TBD"."""
        if not text:
            return otherwise
        if slug := self._slug("practice", text):
            return slug
        if squash(text[:20]) in NO_PRACTICE:
            return None
        if text.lower() in PENDING:
            return otherwise
        slugs = sorted(self.directory(FAMILIES["practice"]).entries)
        if not slugs:
            raise Unreadable(Text("The catalog has no “{name}”.", name=shorten(text)))
        message = Text(
            "The catalog has no practice “{name}”. It has: {slugs}.",
            name=shorten(text),
            slugs=shorten(", ".join(slugs), 200),
        )
        raise Unreadable(message)

    def _slug(self, option: str, text: str, maker: str = "") -> str | None:
        directory = self.directory(FAMILIES.get(option, (Accessory,)))
        slugs = directory.find(text, maker) or directory.find(text)
        if not slugs and (both := NAME_AND_SLUG.fullmatch(text[:400])):
            slugs = [slug for slug in directory.find(both["name"]) if slug == both["slug"].lower()]
        if len(slugs) > 1:
            raise Unreadable(several_match(slugs).message)
        return slugs[0] if slugs else None

    def _accessories(self, text: str) -> list[dict[str, object]]:
        """Such as "2 x coax-connector at a, Flexible twist WR-137, 600 mm". A name may hold a comma."""
        found: list[dict[str, object]] = []
        pieces = [" ".join(piece.split()) for piece in re.split(r"[,;|\n]", text.lower()) if piece.strip()]
        del pieces[3 * limits.ACCESSORY_LINES + 1 :]  # Still more than a request may have.
        while pieces and squash(pieces[0][:20]) not in NOT_NAMED:
            for count in (3, 2, 1):
                whole = ACCESSORY.fullmatch(", ".join(pieces[:count])[:400])
                if whole and ((slug := self._slug("accessories", whole[2])) or count == 1):
                    site = {"ambos": "both"}.get(whole[3], whole[3])
                    found.append({"slug": slug or whole[2], "quantity": int(whole[1] or 1), "site": site})
                    break
            del pieces[:count]
        return found


def _move_configuration(values: Values) -> Values:
    """A column headed "Protection" often holds the whole configuration, such as "1+1 HSB"."""
    protection = values.get("protection")
    if isinstance(protection, str) and LEADS_WITH_COUNTS.match(protection) and not values.get("configuration"):
        return values | {"configuration": protection, "protection": None}
    return values


def _drop_ports_without_terminations(request: RowRequest) -> None:
    if request.link.get("terminations") is not False:
        return
    cause = Text("A port is of use only to a run with its terminations.")
    for name in PORT_OPTIONS:
        if request.link.pop(name, None):
            request.warnings.append(Text("{name} was not used. {cause}", name=name, cause=cause))


def _drop_needless_noes(link: dict[str, object], values: Values) -> None:
    """A "no" for an option that is off anyway.

    It is kept where it overrides a practice. It is also kept where the row says yes elsewhere, and so is refused.
    """
    kept: list[str] = []
    if "practice" in link:
        kept += PRACTICE_OPTIONS
    if values.get("co_channel") or SAYS_CO_CHANNEL.search(str(values.get("configuration"))):
        kept += ["co_channel", "cross_polar"]
    for name in OFF_BY_DEFAULT:
        if link.get(name) is False and name not in kept:
            del link[name]


def _drop_incomplete_options(request: RowRequest) -> None:
    """A row with a distance and no antenna gain still has its loss. A limit is never dropped."""
    link = request.link
    while incomplete := [name for name in NEEDS if name in link and not is_a_limit(name) and _list_missing(name, link)]:
        name = incomplete[0]
        missing = ", ".join(_list_missing(name, link))
        request.warnings.append(Text("{name} was not used, since it needs {missing}.", name=name, missing=missing))
        del link[name]


def _list_missing(name: str, link: dict[str, object]) -> list[str]:
    return [other for other in NEEDS[name] if other not in link]


def _pairs(value: ListInUnit, one_way: bool) -> list[Pair] | None:
    text = json.dumps(value.cell) if isinstance(value.cell, list | dict) else text_of(value.cell)
    return read_pairs(text, one_way, value.unit) or None


def _polarisation(text: str) -> str:
    if polarisation := read_polarisation(text[:100]):
        return polarisation
    raise Unreadable(Text("“{value}” is neither V nor H.", value=shorten(text)))


def _channels(text: str) -> list[int]:
    """
    >>> _channels("1, 3; 5-7")
    [1, 3, 5, 6, 7]
    """
    numbers: list[int] = []
    joined = re.sub(r"(?<=ch) |(?<=canal) | ?([-–]) ?", r"\1", " ".join(text[:1000].lower().split()))
    for piece in re.findall(r"[^\s,;|/+&\[\]]+", re.sub(r" (and|e) ", " ", joined)):
        first, last = (int(found[1]), int(found[2] or found[1])) if (found := CHANNELS.fullmatch(piece)) else (1, 0)
        if not 0 <= last - first < limits.RADIOS:
            message = Text("“{value}” is no list of channels. Write it like 1 3 5 or 1-4.", value=shorten(text))
            raise Unreadable(message)
        numbers += range(first, last + 1)
    return numbers
