"""Finds parts by what people call them."""

import re
from collections import defaultdict
from collections.abc import Iterable

from catalog import documents
from catalog.models import Entry
from feedline.faults import Fault
from feedline.i18n.text import Text

MOST_WORDS = 8  # Of a name that is looked for in a title.


def fold(name: object) -> str:
    return " ".join(str(name or "").casefold().split())


def _loosely(name: str) -> str:
    """LMR®-400, LMR 400 and lmr400 are one name. A gap between two digits stays, as in 1 5/8."""
    return re.sub(r"(?<!\d)[ _‐‑–-]+|[ _‐‑–-]+(?!\d)", "", re.sub("[®™*†‡]", "", fold(name))).replace(" ", "-")


def several_match(slugs: list[str]) -> Fault:
    return Fault(
        "name", "ambiguous", Text("Several parts have this name: {slugs}. Give the slug.", slugs=", ".join(slugs[:5]))
    )


class Directory:
    """The entries of some families: by slug, by name, and by manufacturer and name."""

    def __init__(self, models: Iterable[type[Entry]]) -> None:
        self.entries: dict[str, tuple[type[Entry], int]] = {}
        self.named: dict[str, list[str]] = defaultdict(list)
        self.makers: set[str] = set()
        for model in models:
            has_maker = "manufacturer" in documents.document_fields(model)
            columns = ("pk", "slug", "name", "manufacturer" if has_maker else "slug")
            for pk, slug, name, maker in model.objects.order_by().values_list(*columns):
                self.entries[slug] = model, pk
                self.makers.add(maker := maker if has_maker else "")
                for key in {fold(name), fold(f"{maker} {name}")}:
                    self.named[key].append(slug)
        self._loose: dict[str, list[str]] | None = None
        self._found: dict[tuple[str, str], list[str]] = {}

    def find(self, name: str, maker: str = "") -> list[str]:
        """The slugs that a name may mean."""
        if (name, maker) not in self._found:
            whole = fold(f"{maker} {name}")
            exact = [fold(name)] if fold(name) in self.entries else self.named.get(whole)
            self._found[name, maker] = exact or self._by_loose_name().get(_loosely(whole[:400]), [])
        return self._found[name, maker]

    def _by_loose_name(self) -> dict[str, list[str]]:
        if self._loose is None:
            found: dict[str, set[str]] = defaultdict(set)
            for name, slugs in [*self.named.items(), *((slug, [slug]) for slug in self.entries)]:
                found[_loosely(name)].update(slugs)
            self._loose = {name: sorted(slugs) for name, slugs in found.items() if name}
        return self._loose

    def names_among(self, words: list[str]) -> list[tuple[int, int]]:
        """Where each run of words that names a part starts and ends. The longest run counts."""
        runs, start = [], 0
        while start < len(words):
            ends = range(min(start + MOST_WORDS, len(words)), start, -1)
            end = next((end for end in ends if self.find(" ".join(words[start:end]))), None)
            if end:
                runs.append((start, end))
            start = end or start + 1
        return runs
