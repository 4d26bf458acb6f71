"""Finds parts by what people call them. A name counts only as a whole."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from catalog import documents
from catalog.models import Entry
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.spreadsheets.notation.labels import word_set
from feedline.spreadsheets.notation.text import narrow

LONGEST_NAME = 400


class Listed(NamedTuple):
    model: type[Entry]
    pk: int
    name: str
    maker: str


def fold(name: object) -> str:
    """For comparing names. macOS and some web pages store an accent apart from its letter."""
    return " ".join(unicodedata.normalize("NFC", str(name or "")).casefold().split())


def _loosely(name: str) -> str:
    """LMR®-400, LMR 400 and lmr400 are one name. A gap between two digits stays, as in 1 5/8."""
    plain = re.sub("[®™*†‡]", "", fold(narrow(name[:LONGEST_NAME])))
    return re.sub(r"(?<!\d)[ _‐‑–-]+|[ _‐‑–-]+(?!\d)", "", plain).replace(" ", "-")


def several_match(slugs: list[str]) -> Fault:
    message = Text("Several parts have this name: {slugs}. Give the slug.", slugs=", ".join(slugs[:5]))
    return Fault("name", "ambiguous", message)


class Directory:
    """The entries of some families: by slug, by name, and by manufacturer and name."""

    def __init__(self, models: Iterable[type[Entry]]) -> None:
        self.entries: dict[str, Listed] = {}
        self._by_name: dict[str, list[str]] = defaultdict(list)
        self._found: dict[tuple[str, str], list[str]] = {}
        for model in models:
            has_maker = "manufacturer" in documents.document_fields(model)
            columns = ("pk", "slug", "name", "manufacturer" if has_maker else "slug")
            for pk, slug, name, maker in model.objects.order_by().values_list(*columns):
                listed = self.entries[slug] = Listed(model, pk, name, maker if has_maker else "")
                for key in {fold(name), fold(f"{listed.maker} {name}")}:
                    self._by_name[key].append(slug)

    def find(self, name: str, maker: str = "") -> list[str]:
        """The slugs that a name may mean. With a `maker`, no other manufacturer's part is among them."""
        if (name, maker) not in self._found:
            self._found[name, maker] = self._find_of_maker(name, maker) if maker else self._find_of_any(name)
        return self._found[name, maker]

    def _find_of_any(self, name: str) -> list[str]:
        if name in self.entries:
            return [name]
        named = self._by_name.get(fold(name), [])
        if fold(name) in self.entries:  # "RG-213" is the slug of one maker's cable, and may be the name of another's.
            return sorted({fold(name), *named})
        return named or self._by_loose_name.get(_loosely(name), [])

    def _find_of_maker(self, name: str, maker: str) -> list[str]:
        if name in self.entries and self._may_be_made_by(name, maker):
            return [name]
        whole = f"{maker} {name}"
        found = self._by_name.get(fold(whole)) or self._by_loose_name.get(_loosely(whole))
        return found or [slug for slug in self._find_of_any(name) if self._may_be_made_by(slug, maker)]

    def _may_be_made_by(self, slug: str, maker: str) -> bool:
        """Times is Times Microwave, and Radio Frequency Systems is RFS. A part with no maker is nobody else's."""
        stored, given = word_set(self.entries[slug].maker), word_set(maker[:LONGEST_NAME])
        initials = "".join(word[0] for word in maker[:LONGEST_NAME].casefold().split())
        return stored <= given or given <= stored or stored == {initials}

    @cached_property
    def _by_loose_name(self) -> dict[str, list[str]]:
        found: dict[str, set[str]] = defaultdict(set)
        for name, slugs in self._by_name.items():
            found[_loosely(name)].update(slugs)
        for slug, listed in self.entries.items():
            found[_loosely(slug)].add(slug)
            found[_loosely(f"{listed.maker} {slug}")].add(slug)
        return {name: sorted(slugs) for name, slugs in found.items() if name}
