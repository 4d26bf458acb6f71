"""Titles, notes and remarks. One is a statement only if all of it is understood."""

import re
from collections.abc import Set
from dataclasses import dataclass
from typing import NamedTuple

from feedline.spreadsheets.notation.labels import SYMBOLS, label, word_set, words_in
from feedline.spreadsheets.notation.text import folded, tidy
from feedline.spreadsheets.notation.units import HERTZ, is_loss_per_length

SCALED = "×"  # Stands for a unit where a note says to multiply the figures.
AT_A_TEMPERATURE, AT_A_FREQUENCY = "°", "@"  # Stand for the words that give one.
# These say that a statement is not about all the rows below it.
HEDGES = word_set("above some acima alguns algumas")
# The words of a statement, besides its units and the names of the figures that it is about.
PLAIN_WORDS = HEDGES | word_set(
    "an all are is be values value figures figure data given shown stated expressed listed quoted measured specified "
    "these this those following below here on from to unit note notes table chart list unless otherwise noted "
    "indicated for with by against per typical maximum minimum continued cont metric catalog catalogue datasheet "
    "sheet summary specifications a as os o são estão está todos todas valores valor dados abaixo seguintes seguir "
    "daqui diante expressos expressas medidos medidas tabela lista salvo indicação contrária para por com nota obs "
    "típicos indicados indicadas continuação catálogo especificações"
)
# These name no one figure: "cable lengths" are all the lengths.
VAGUE_WORDS = (PLAIN_WORDS - {"a"}) | word_set("cable cabo link feeder band site")
SHORT_UNITS = word_set("m mm cm km ft foot pes yd yds w hz")
LOSS_WORDS = word_set("attenuation loss")
FOOTNOTE = re.compile(
    r"[*†‡§¹²³⁴⁵⁶⁷⁸⁹]|[(\[]?[1-9ab*][)\]]|(?:notes?|notas?|obs|n\.?b|source|fonte)\b\.?[ \d]*[:.]", re.IGNORECASE
)
# Page, table and revision numbers, and years.
NUMBERING = re.compile(
    r"\b(?:page|p[aá]gina|table|tabela|rev|revision|revis[aã]o)\.? ?(?:\d{1,3}|[a-z])\b(?: (?:of|de) \d+)?"
    r"|(?<![\w.,-])20[0-9]{2}\b(?![.,-]?\d| ?(?:k?w|m|ft|v|[gmk]?hz)\b)",
    re.IGNORECASE,
)
CLAUSE_END = re.compile(r";|[.,] (?!\d)| [-–—|] ")
SCALING = re.compile(
    r"\b(?:multipl(?:y|ied|ique|icar|icados?)|divid(?:e|ed|a|ir|idos?))\b(.*?)(?:by|por) ?\d[\d.,]*"
    r"|(?<![\w-])[x×] ?(?:10+|0[.,]0*1)\b"
)
IMPERIAL = re.compile(r"(?:imperial|english|us) units|unidades imperiais|(?:^|\()imperial(?:$|\))")
# With one of these, a text may name a unit that the figures are not in.
DOUBT = re.compile(r"conver|origina|multipl|divid|\b(?:not|nao|except|exceto|instead|formerly|was|were|era|eram)\b")
# A quick look, which spares most cells the reading.
MAY_NAME_A_UNIT = re.compile(
    r"hz|hertz|db|decibe|watt|ohm|f[eo]{2}t|inch|met(?:er|re|ro)|pol|mil[eh]|yard|jarda|celsius|fahren|deg|imperia|units"
    r"|multipl|divid|[°º℃℉ω%×'′’ａ-ｚ]|x ?(?:10|0)|(?<![a-z])(?:[mck]?m|ft|p[eé]s?|yds?|k?w|in|mtr?s?|mi)(?![a-z])",
    re.IGNORECASE,
)


class Claim(NamedTuple):
    """Some figures are in these units."""

    units: tuple[str, ...]
    subject: frozenset[str] = frozenset()  # The words that say which figures, if any do.


@dataclass(frozen=True)
class Prose:
    text: str
    claims: tuple[Claim, ...] = ()
    is_understood: bool = False
    only_confirms: bool = False  # Whether its claims are not about all rows, so that they cannot give a unit.
    # The rest is of a text that is not understood.
    hints: tuple[Claim, ...] = ()  # From the phrases that are. They count only where nothing else gives a unit.
    mentions: tuple[str, ...] = ()  # Every unit in it.
    line: int | None = None


class _Clause(NamedTuple):
    units: tuple[str, ...]
    words: frozenset[str]

    @property
    def claim(self) -> Claim:
        return Claim(self.units, self.words - VAGUE_WORDS)


def read_prose(text: str, known_words: Set[str]) -> Prose:
    """`known_words` are those of the table's own kind.

    >>> read_prose("Note: all lengths are in feet", {"length"}).claims
    (Claim(units=('ft',), subject=frozenset({'length'})),)
    >>> read_prose("Tower heights are in feet", {"length"}).is_understood
    False
    """
    plain = tidy(text).lstrip("# ")
    if mark := FOOTNOTE.match(plain):
        plain = plain[mark.end() :]
    plain = NUMBERING.sub(" ", plain)
    clauses = [_read_clause(piece) for piece in CLAUSE_END.split(plain)]
    words = {word for clause in clauses for word in clause.words}
    if all(word in PLAIN_WORDS or word in known_words for word in words):
        claims = tuple(clause.claim for clause in clauses if clause.units)
        return Prose(text, claims, is_understood=True, only_confirms=bool(words & HEDGES))
    mentions = tuple(unit for clause in clauses for unit in clause.units)
    if not mentions or SCALED in mentions or words & HEDGES or DOUBT.search(folded(plain)):
        return Prose(text, mentions=mentions)
    return Prose(text, hints=_find_hints(plain, known_words), mentions=mentions)


def _read_clause(text: str) -> _Clause:
    plain = folded(text)
    implied: tuple[str, ...] = ()
    if SCALING.search(plain):
        text, implied = SCALING.sub(r" \1 ", plain), (SCALED,)
    elif IMPERIAL.search(plain):
        text, implied = IMPERIAL.sub(" ", plain), ("ft", "in")
    parsed = label(text.strip())
    words = set(parsed.words)
    short_units = tuple(SYMBOLS[word] for word in parsed.words if word in SHORT_UNITS)
    if parsed.temperature_c is not None:
        words.add(AT_A_TEMPERATURE)
    if parsed.frequency:
        words.add(AT_A_FREQUENCY)
    return _Clause((*parsed.units, *short_units, *implied), frozenset(words - SHORT_UNITS))


def _find_hints(text: str, known_words: Set[str]) -> tuple[Claim, ...]:
    """As in "North ring: lengths in feet" and "Loss of the KX range (dB/100 m)"."""
    hints = []
    for phrase in re.split(f"{CLAUSE_END.pattern}|:", text):
        clause = _read_clause(phrase)
        is_understood = all(word in PLAIN_WORDS or word in known_words for word in clause.words)
        # Nothing but a line's loss is given in decibels per length, and nothing beside it in hertz but frequency.
        is_of_a_line = "db" in phrase.lower() and any(map(is_loss_per_length, clause.units))
        is_set_apart = re.search(r"[(\[][^()]*db[^()]*[)\]]", phrase, re.IGNORECASE)
        if is_of_a_line and (is_understood or is_set_apart or LOSS_WORDS & set(words_in(text))):
            hints.append(Claim(tuple(unit for unit in clause.units if is_loss_per_length(unit) or unit in HERTZ)))
        elif is_understood and clause.units and (clause.claim.subject or HERTZ.issuperset(clause.units)):
            hints.append(clause.claim)
    return tuple(hints)
