"""A row's cells as the API would be sent them."""

import re
from functools import cache

from calculations.design.request import OPTIONS
from calculations.labels import NAMED_PARTS
from calculations.link_sheet.headers import NAMES, vocabulary
from catalog.exchange.directory import Directory, several_match
from catalog.models import LINES, Accessory, ChannelPlan, Circulator, Entry, Filter
from feedline import limits
from feedline.faults import Fault
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.columns import Values
from feedline.spreadsheets.notation.units import Unreadable, squash

FAMILIES: dict[str, tuple[type[Entry], ...]] = {
    "feeder": LINES,
    "feeder_b": LINES,
    "filter": (Filter,),
    "circulator": (Circulator,),
    "channel_plan": (ChannelPlan,),
}
NOT_NAMED = {"none", "nenhum", "nenhuma", "auto", "automatic", "automatico", "any", "qualquer"}
ACCESSORY = re.compile(r"(?:([0-9]{1,6}) ?[x×] )?(.+?)(?: (?:at|em|@) ?(a|b|both|ambos))?")
CHANNELS = re.compile(r"(?:ch\.?|canal)?([0-9]{1,5})(?:[-–]([0-9]{1,5}))?")


class LinkReader:
    """Finds parts by their names as they are now, so make one for each sheet."""

    def __init__(self) -> None:
        self.directory = cache(Directory)

    def request(self, values: Values) -> tuple[dict[str, object], list[Fault]]:
        link: dict[str, object] = {"id": values.get("id") or values.get("link") or values.get("name")}
        if re.match(r"\d+ ?[+:] ?\d", str(values.get("protection"))) and not values.get("configuration"):
            values = values | {"configuration": values["protection"], "protection": None}  # As in "1+1 HSB".
        faults = []
        for name, value in values.items():
            try:
                sent = self._as_sent(name, value) if isinstance(value, str) else value
            except Unreadable as error:
                faults.append(Fault(name, "unreadable", error.args[0]))
            else:
                link |= {name: sent} if sent is not None and name not in NAMES else {}
        return link, faults

    def _as_sent(self, name: str, text: str) -> object:
        if name == "channels":
            return _channels(text)
        if name == "accessories":
            return self._accessories(text)
        if name in NAMED_PARTS or name in FAMILIES:
            return self._slug(name, text) or (None if squash(text[:20]) in NOT_NAMED else text.lower())
        if name in OPTIONS and OPTIONS[name].many:
            choices = vocabulary().fields[name].choices
            return [choices.get(squash(word), word) for word in re.findall(r"[^\s,;|]+", text.lower())]
        return text

    def _slug(self, option: str, text: str) -> str | None:
        directory = self.directory(FAMILIES.get(option, (Accessory,)))
        in_brackets = re.fullmatch(r".+ \(([\w-]+)\)", text[:400])
        slugs = directory.find(text) or (directory.find(in_brackets[1]) if in_brackets else [])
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
