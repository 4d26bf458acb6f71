"""What a heading or a row's label says of the points beside it."""

import re
from collections.abc import Iterator, Set
from dataclasses import dataclass

from catalog.exchange.directory import Directory
from catalog.exchange.points.kinds import ATTENUATION, POINT_KINDS, POWER
from feedline.spreadsheets.notation.labels import label, word_set, words_in
from feedline.spreadsheets.notation.units import HERTZ, is_loss_per_length
from feedline.spreadsheets.reading.vocabulary import FILLERS, QUALIFIERS

OTHER = "other"  # A figure that stands in the same tables, and is no point of either kind.
PEAK_WORDS = word_set("peak pico pep envelope pulse pulsed")
AVERAGE_WORDS = word_set("average cw continuous")
OTHER_FIGURES = PEAK_WORDS | word_set(
    "vswr return retorno rl price preço cost custo delay atraso velocity velocidade impedance impedância weight peso "
    "efficiency eficiência voltage tensão isolation shielding blindagem phase fase connector conector tolerance "
    "tolerância uncertainty incerteza wavelength capacitance"
)
LINE_NOUNS = word_set("cable cables cabo cabos coax coaxial coaxiais waveguide waveguides guia guias feeder line linha")
# All that a label may have besides a part's name, a unit, a frequency and a temperature.
LABEL_WORDS = frozenset().union(
    FILLERS,
    QUALIFIERS,
    OTHER_FIGURES,
    AVERAGE_WORDS,
    LINE_NOUNS,
    ATTENUATION.words,
    POWER.words,
    word_set(
        "frequency rf insertion inserção handling capacity capability input entrada group grupo per por unit values "
        "valores figures data dados specifications especificações electrical elétricas characteristics "
        "características performance desempenho onda for para with com by a metric métrico imperial ambient ambiente "
        "temperature reference referência p total coefficient measured medida medido calculated calculada heliax "
        "cellflex heliflex flexwell"
    ),
)
TOKEN = re.compile(r"(?:[^\s_,;:()\[\]|]|(?<=\d),(?=\d))+")
PER_UNIT_LENGTH = re.compile(r"per unit length|por unidade de comprimento", re.IGNORECASE)
SUFFIX = re.compile("[A-Z]|DB")
DB_SUFFIX = re.compile(r"(?:-(?i:db)| DB| db$)\b(?! ?(?:/|(?i:per|por)))")
LONGEST_NAME = 8  # In words.


@dataclass(frozen=True)
class PointLabel:
    figure: str = ""  # The name of a kind of point, or OTHER.
    name: str = ""  # All that is left over. Unless it is a part's name, the label is not understood.
    units: tuple[str, ...] = ()
    frequency: str = ""
    temperature_c: float | None = None
    words: tuple[str, ...] = ()

    @property
    def qualifiers(self) -> tuple[str, ...]:
        return tuple(word for word in self.words if word in QUALIFIERS)


def find_figure(words: Set[str], units: tuple[str, ...]) -> str:
    """The kind of point that some words or else their units speak of, OTHER, or nothing."""
    if words & OTHER_FIGURES:
        return OTHER
    for kind in POINT_KINDS.values():
        if words & kind.words:
            return kind.name
    if any(map(is_loss_per_length, units)):
        return ATTENUATION.name
    return POWER.name if POWER.unit.conversions.keys() & units else ""


def split_tokens(text: str) -> list[str]:
    return [token for token in TOKEN.findall(text) if re.search(r"\w", token)]


def list_runs_around(start: int, end: int, count: int) -> Iterator[tuple[int, int]]:
    """The runs of tokens that could be a name and hold those from `start` to `end`, the longest first."""
    for length in range(min(LONGEST_NAME, count), end - start - 1, -1):
        for first in range(max(end - length, 0), min(start, count - length) + 1):
            yield first, first + length


class LabelReader:
    def __init__(self, directory: Directory) -> None:
        self.directory = directory
        self._known: dict[str, PointLabel] = {}

    def read(self, text: str) -> PointLabel:
        if text not in self._known:
            self._known[text] = PointLabel(name=text) if self.directory.find(text) else self._take_apart(text)
        return self._known[text]

    def is_understood(self, found: PointLabel) -> bool:
        return not found.name or bool(self.directory.find(found.name))

    def _take_apart(self, text: str) -> PointLabel:
        parsed = label(PER_UNIT_LENGTH.sub(" ", text))
        tokens = split_tokens(parsed.rest)
        start, end = self._find_name(tokens, is_of_power=find_figure(set(), parsed.units) == POWER.name)
        name = " ".join(tokens[start:end])
        words = words_in(" ".join(tokens[:start] + tokens[end:]))
        if name and _has_a_unit_like_suffix(text, name, parsed.units):
            return PointLabel(name=text, units=tuple(filter(_is_unit_of_points, parsed.units)))
        figure = find_figure(set(words if self.directory.find(name) else parsed.words), parsed.units)
        return PointLabel(figure, name, parsed.units, parsed.frequency, parsed.temperature_c, words)

    def _find_name(self, tokens: list[str], is_of_power: bool) -> tuple[int, int]:
        """Where the words that are not understood start and end."""
        odd = [place for place, token in enumerate(tokens) if not LABEL_WORDS.issuperset(words_in(token))]
        if not odd:
            return 0, 0
        start, end = odd[0], odd[-1] + 1
        if is_a_suffix(tokens[end:]) and not (is_of_power and tokens[end] == "P"):
            end += 1
        for first, last in list_runs_around(start, end, len(tokens)):  # A name may hold a known word, as FLEXWELL does.
            if self.directory.find(" ".join(tokens[first:last])):
                return first, last
        return start, end


def is_a_suffix(after_a_name: list[str]) -> bool:
    """RG-58 A is not RG-58, nor is LMR-400 DB the plain LMR-400."""
    return bool(after_a_name) and bool(SUFFIX.fullmatch(after_a_name[0]))


def _has_a_unit_like_suffix(text: str, name: str, units: tuple[str, ...]) -> bool:
    """Such as LMR-400-DB and LMR-400 M."""
    after = text.partition(name.rstrip("-"))[2]
    return bool(DB_SUFFIX.match(after)) or not all(map(_is_unit_of_points, units))


def _is_unit_of_points(unit: str) -> bool:
    return unit in HERTZ or unit in ("dB", "ft") or bool(find_figure(set(), (unit,)))
