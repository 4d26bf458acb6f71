"""What a title or a note says of the points: their part, their figure and their temperature."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from catalog.exchange.directory import Directory
from catalog.exchange.points.kinds import ATTENUATION, POINT_KINDS, PointKind
from catalog.exchange.points.labels import (
    AVERAGE_WORDS,
    LABEL_WORDS,
    LINE_NOUNS,
    PEAK_WORDS,
    PER_UNIT_LENGTH,
    is_a_suffix,
    list_runs_around,
    split_tokens,
)
from feedline.spreadsheets.notation.labels import TEMPERATURE, celsius, label, word_set, words_in
from feedline.spreadsheets.notation.text import folded, tidy
from feedline.spreadsheets.reading.prose import AT_A_TEMPERATURE, NUMBERING, PLAIN_WORDS, Prose, read_prose

COMPANY_WORDS = word_set("systems technologies industries ltd ltda inc corp gmbh")
TITLE_WORDS = frozenset().union(
    LABEL_WORDS - word_set("price preço cost custo"),  # A price list may well give losses.
    PLAIN_WORDS - word_set("from to"),
    {AT_A_TEMPERATURE},
    COMPANY_WORDS,
    word_set("january february march april may june july august september october november december"),
    word_set("f part model modelo product produto name nome number ratings conditions condições elliptical elíptico"),
)
# Just after a part's name, these may make the name of another product: "LMR-400 flexible".
DESCRIPTIONS = word_set(
    "low flexible flexível foam espuma air ar dielectric dielétrico corrugated corrugado copper cobre communications "
    "standard padrão"
)
KINDS_OF_PART = word_set("type tipo series série range family família")
# These say nothing that Feedline uses: the usual impedance, a matched load, a band, sea level.
USUAL_CONDITIONS = re.compile(
    r"(?<![\w-])50[ -]?(?:ohms?\b|ω|Ω)|\bvswr ?=? ?1(?:[.,]0+)?\b(?![.,]?\d)|\bdc ?(?:[-–]|to) ?[\d.,]+ ?[gm]hz"
    r"|\bsea level\b|\bnot average\b",
    re.IGNORECASE,
)
SIZE = re.compile(r"(?:\d-)?\d+/\d+\W*")
MAKER = re.compile(r"(?:manufacturer|maker|brand|fabricante|marca) ?: ?(.+)", re.IGNORECASE)
MOST_WORDS = 40


@dataclass(frozen=True)
class Title:
    prose: Prose
    part: str = ""  # The name of the part that the whole of it is about.
    maker: str = ""  # If that is all it gives.
    words: frozenset[str] = frozenset()  # Besides that name. Empty unless all of it is understood.
    is_plain: bool = False  # Whether it names nothing and nobody, as "Attenuation (continued)" does.

    @property
    def says_peak(self) -> bool:
        return bool(self.words & PEAK_WORDS) and not self.words & AVERAGE_WORDS


class TitleReader:
    def __init__(self, directory: Directory) -> None:
        self.directory = directory
        self._known: dict[str, Title] = {}

    def read(self, text: str) -> Title:
        if text not in self._known:
            self._known[text] = self._take_apart(text)
        return self._known[text]

    def find_temperature(self, texts: Iterable[str], kind: PointKind) -> float | None:
        """The one temperature that these give for a kind of point, in sentences that are understood."""
        found: set[float] = set()
        for text in texts:
            sentences = re.split(r";|\. ", text)
            understood = "; ".join(each for each in sentences if self.read(each).prose.is_understood)
            temperatures = _list_temperatures(understood)
            if kind.name in temperatures:
                found.add(temperatures[kind.name])
        return found.pop() if len(found) == 1 else None

    def _take_apart(self, text: str) -> Title:
        if self.directory.find(text):
            return Title(Prose(text, is_understood=True), part=text)
        if maker := MAKER.fullmatch(text):
            return Title(Prose(text, is_understood=True), maker=maker[1], is_plain=True)
        if named_maker := self._makers.get(
            word_set(text) - LINE_NOUNS - COMPANY_WORDS
        ):  # Such as "Acme coaxial cables".
            return Title(Prose(text, is_understood=True), maker=named_maker)
        plain = USUAL_CONDITIONS.sub(" ", PER_UNIT_LENGTH.sub(" ", tidy(text)))
        part, rest = self._split_off_part(plain)
        prose = replace(read_prose(rest, self._known_words), text=text)
        if not prose.is_understood:
            return Title(prose)
        words = frozenset(label(NUMBERING.sub(" ", rest)).words)
        return Title(prose, part, words=words, is_plain=not part and read_prose(rest, TITLE_WORDS).is_understood)

    def _split_off_part(self, text: str) -> tuple[str, str]:
        """The name of the part that a title is about, and the title without it."""
        tokens = split_tokens(text)[:MOST_WORDS]
        for place, token in enumerate(tokens):
            if label(token).words and not TITLE_WORDS.issuperset(words_in(token)):
                for start, end in list_runs_around(place, place + 1, len(tokens)):
                    name = " ".join(tokens[start:end])
                    rest = _remove_tokens(text, tokens[start:end]) if self.directory.find(name) else ""
                    if rest and not name.isdigit() and self._only_describes(name, rest, tokens[end:]):
                        return name, " ".join(word for word in rest.split() if not SIZE.fullmatch(word))
        return "", text

    def _only_describes(self, name: str, rest: str, after: list[str]) -> bool:
        """Whether the rest of a title leaves the part what it is."""
        rest = " ".join(word for word in rest.split() if not SIZE.fullmatch(word))
        makers = (self.directory.entries[slug].maker for slug in self.directory.find(name))
        known = TITLE_WORDS | DESCRIPTIONS | KINDS_OF_PART | word_set(" ".join(makers))
        following = words_in(" ".join(after))
        if is_a_suffix(after) or KINDS_OF_PART & set(following[:1]):
            return False
        words = word_set(rest)
        is_a_description = len(words & (DESCRIPTIONS | {"loss"})) > 1 and bool(words & LINE_NOUNS)
        if words & DESCRIPTIONS and not is_a_description:  # "Low loss cable" is one, and "flexible" a variant.
            return False
        return read_prose(rest, known).is_understood

    @cached_property
    def _makers(self) -> dict[frozenset[str], str]:
        makers = {listed.maker for listed in self.directory.entries.values()}
        return {words: maker for maker in makers if (words := word_set(maker) - LINE_NOUNS - COMPANY_WORDS)}

    @cached_property
    def _known_words(self) -> frozenset[str]:
        """With the catalog's manufacturers, and the words that its names begin with, such as LMR."""
        starts = {re.split(r"[\W\d]", listed.name)[0] for listed in self.directory.entries.values()}
        names = word_set(" ".join([*self._makers.values(), *(start for start in starts if len(start) > 1)]))
        return TITLE_WORDS | DESCRIPTIONS | KINDS_OF_PART | names


def _remove_tokens(text: str, tokens: list[str]) -> str:
    return re.sub(r"[\W_]+".join(map(re.escape, tokens)), " ", text, count=1)


def _list_temperatures(text: str) -> dict[str, float]:
    """The first temperature for each kind of point. Each is for the last figure named before it."""
    plain = folded(tidy(text))
    temperatures: dict[str, float] = {}
    subject = ATTENUATION.name
    end = 0
    for found in TEMPERATURE.finditer(plain):
        for word in words_in(plain[end : found.start()]):
            subject = next((kind.name for kind in POINT_KINDS.values() if word in kind.words), subject)
        temperatures.setdefault(subject, celsius(found))
        end = found.end()
    return temperatures
