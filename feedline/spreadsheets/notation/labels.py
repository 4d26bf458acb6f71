"""Takes a heading or a phrase apart: its words, its units, and the temperature or frequency that it is for."""

import re
from dataclasses import dataclass
from functools import lru_cache

from feedline.spreadsheets.notation.text import folded, tidy
from feedline.spreadsheets.notation.units import UNITS, spellings_of, squash

SYMBOLS = {
    spelling: symbol
    for unit in UNITS.values()
    for symbol in unit.conversions
    if "/" not in symbol
    for spelling in spellings_of(symbol)
}
SAME_WORDS = {
    "frequency": "freq freqs frequencies frequencia frequencias",
    "attenuation": "α alpha att atten attn aten atenuacao atenuacoes attenuations",
    "loss": "losses perda perdas",
    "power": "pwr potencia pot",
    "average": "avg ave av mean media medio med",
    "length": "len lengths comprimento comprimentos compr comp",
    "diameter": "dia diam diameters diametro diametros",
    "temperature": "temp temperatures temperatura",
    "distance": "dist distances distancia distancias",
    "height": "heights altura alturas",
    "centre": "center centro central",
    "band": "faixa banda",
    "unit": "units unidade unidades unid uom",
    "max": "maximum maxima maximo",
    "min": "minimum minima minimo",
    "typ": "typical tip tipico tipica nom nominal",
    "low": "lower inferior inicial inicio start from",
    "high": "upper superior final fim stop end to ate",
    "waveguide": "wg",
    "configuration": "config configuracao",
    "vswr": "swr roe",
    "tx": "transmit transmission transmissao",
    "rx": "receive reception recepcao",
}
WORDS = {other: word for word, others in SAME_WORDS.items() for other in others.split()}
JOINTS = frozenset({"of", "the", "at", "in", "em", "de", "da", "do", "no", "na", "vs", "versus", "and", "e", "x"})

_NUMBER = r"(?:(?<![\d-])\d{1,2} \d{3}(?!\d)|\d[\d.,]*)"
_LENGTH = r"km|m|meters?|metres?|metros?|mtrs?|mts?|ft|feet|foot|pes?|['′’]|yds?|yards?|jardas?|mi|miles?"
_PER = r"(?:/|per|por|a cada|cada)"
_COUNT = r"(?P<count>\d[\d.,]{0,5}|(?:one )?hundred|cem|k(?=ft))"
_AT = r"(?:@|\bat\b|\ba\b|\bem\b)"
PER_LENGTH = re.compile(
    rf"(?:(?<![a-z])(?P<amount>db|decibe(?:l|ls|is)|kgs?|lbs?|g(?= ?/))(?! in\b)[\s)\](\[,]{{0,4}}{_PER}?"
    rf"|(?<![a-z])(?:per|por|a cada)|/(?= ?100))"
    rf"[\s(]?{_COUNT}?[ -]?(?P<length>{_LENGTH})(?![a-z])\.?"
)
# Their parts look like other things: millimetres, and grams per metre with a footnote.
WEATHER_UNITS = {
    "mm/h": re.compile(rf"(?<![a-z])mm ?{_PER} ?h(?:r|our|ora)?(?![a-z])"),
    "g/m³": re.compile(rf"(?<![a-z])g ?{_PER} ?m(?:³|\^?3)(?!\d)"),
}
PER_UNKNOWN = re.compile(rf"(?<![a-z])db ?{_PER} ?(?:(?P<root>(?:√|sqrt) ?\(?ghz)|[\w.]+(?: [a-z]+)?)")
TEMPERATURE = re.compile(
    rf"(?:{_AT} ?(?=[+-]?\d+ ?[cf]\b)|(?:{_AT} ?)?(?<![\w.,])(?=[+-]?[\d.,]+ ?(?:°|deg|graus)))"
    r"([+-]?\d{1,3}(?:[.,]\d+)?) ?(?:°|degrees|deg\.?|graus)? ?(c|f|celsius|fahrenheit)(?![a-z])"
)
FREQUENCY = re.compile(
    rf"(?:{_AT} ?)?(?<![\w.,])((?:(?:{_NUMBER}|dc) ?(?:[gmk]?hz)? ?(?:[-–—~]|to|a) ?)?{_NUMBER}) ?[(\[]?([gmk]?hz)\b"
)
# These are units wherever they stand. The others are also words, initials or parts of a name.
PLAIN_UNIT = re.compile(
    r"(?<![a-z])(?:[gmk]hz|(?:giga|mega|kilo|quilo)?hertz|db[mwid]?|kw|(?:kilo|quilo)?watts?|ohms?|feet|inch(?:es)?"
    r"|(?:kilo|milli|centi)?met(?:er|re)s|(?:quilo|mili|centi)?metros|polegadas|miles|milhas|yards|jardas"
    r"|celsius|fahrenheit|deg ?[cf])(?![a-z])|° ?[cf](?![a-z])|ω|%"
)
_SHORT = r"(?:[mck]?m|meter|metre|metro|mts?|ft|foot|pes?|yds?|mi|in|pol|m?w|hz)"
SHORT_UNIT = re.compile(
    rf"(?:(?<=[ (\[/,])|^)(?!in ?\((?!mm)){_SHORT}(?=\.? ?(?:$|[)\](\[/,]|max|min|typ))|(?<=[(\[])[cf\"'](?=[)\]])"
    r"|(?:(?<=temp )|(?<=temperatur[ae] ))[cf]$"
)
DIRECTION = re.compile(r"\b([ab]) ?(?:-?>|[-–→]| to | para ) ?([ab])\b")  # One word, since the order of words is lost.
STOPBAND = re.compile(r"\bstop[ -]band\b|\bband[ -]stop(?= filter)")  # Its "stop" is not the end of a band.
SITE_NUMBER = re.compile(r"\b(?:site|station|estacao|end|ponta|lado) ?([12])\b")
SITE_LETTERS = {"1": "site a", "2": "site b"}
CAMEL_CASE = re.compile(r"(?<=[A-Za-z][a-z])(?=[A-Z])")
FOOTNOTE_MARK = re.compile(r"[*†‡¹²³⁴⁵⁶⁷⁸⁹]+|[(\[](?:note |nota )?[1-9][)\]]")


@dataclass(frozen=True)
class Label:
    """A heading, taken apart. A unit that is not known stays as it was written."""

    words: tuple[str, ...]
    units: tuple[str, ...]
    temperature_c: float | None
    frequency: str
    rest: str  # The text without the three above.


def words_in(text: str) -> tuple[str, ...]:
    """
    >>> words_in("Frequência máxima"), words_in("MaxFreq")
    (('frequency', 'max'), ('max', 'frequency'))
    """
    plain = folded(CAMEL_CASE.sub(" ", text))
    plain = DIRECTION.sub(r"\1to\2", plain)
    plain = STOPBAND.sub("stopband", plain)
    plain = SITE_NUMBER.sub(lambda found: SITE_LETTERS[found[1]], plain)
    return tuple(WORDS.get(word, word) for word in re.findall(r"[^\W_]+", plain) if word not in JOINTS)


def word_set(text: str) -> frozenset[str]:
    """For a list of known words, so that it may have them in any of their spellings."""
    return frozenset(words_in(text))


def celsius(found: re.Match[str]) -> float:
    return round(UNITS["_c"].convert(float(found[1].replace(",", ".")), f"°{found[2][0].upper()}"), 1)


class _Scan:
    """A text from which each find is blanked, so that no later pattern takes it again."""

    def __init__(self, text: str) -> None:
        self.rest, self.plain = text, folded(text)
        self.units: dict[int, str] = {}  # By place.

    def take(self, pattern: re.Pattern[str]) -> list[re.Match[str]]:
        finds = list(pattern.finditer(self.plain))
        for found in finds:
            start, end = found.span()
            self.rest, self.plain = (
                text[:start] + " " * (end - start) + text[end:] for text in (self.rest, self.plain)
            )
        return finds

    def take_weather_units(self) -> None:
        for symbol, pattern in WEATHER_UNITS.items():
            for found in self.take(pattern):
                self.units[found.start()] = symbol

    def take_compound_units(self) -> None:
        for found in self.take(PER_LENGTH):
            self.units[found.start()] = "dBm" if found[0].rstrip(".") == "dbm" else _compound(found)
        for found in self.take(PER_UNKNOWN):
            self.units[found.start()] = "dB/√GHz" if found["root"] else "dB/" + re.split(_PER, found[0], maxsplit=1)[1]

    def in_order(self) -> tuple[str, ...]:
        symbols = dict.fromkeys(self.units[place] for place in sorted(self.units))
        if any(symbol.startswith("dB/") for symbol in symbols):
            symbols.pop("dB", None)  # As in "Loss per 100 ft (dB)".
        return tuple(symbols)


def _compound(found: re.Match[str]) -> str:
    amount = found["amount"] or "db"
    count = {"k": "1000"}.get(found["count"]) or re.sub(r"^\D+$", "100", found["count"] or "1")
    count = re.sub(r"^1[.,]000$", "1000", count)
    length = SYMBOLS[squash(found["length"])]
    return f"{'dB' if amount[0] == 'd' else amount.rstrip('s')}/{'' if count == '1' else f'{count} '}{length}"


@lru_cache(maxsize=8192)
def label(text: str) -> Label:
    """
    >>> found = label("LMR-400 atten. at 68 °F, dB per 100 feet")
    >>> found.words, found.units, found.temperature_c
    (('lmr', '400', 'attenuation'), ('dB/100 ft',), 20.0)
    >>> label("dB/100m @ 1,8 GHz").frequency
    '1,8 ghz'
    """
    scan = _Scan(tidy(text if " " in text else CAMEL_CASE.sub(" ", text)))
    scan.take_weather_units()
    scan.take(FOOTNOTE_MARK)
    scan.take_compound_units()
    temperatures, frequencies = scan.take(TEMPERATURE), scan.take(FREQUENCY)
    for found in [*scan.take(SHORT_UNIT), *scan.take(PLAIN_UNIT)]:
        scan.units[found.start()] = SYMBOLS[squash(found[0])]
    rest = " ".join(re.sub(r"[(\[][ ,./]*[)\]]", " ", scan.rest).split()).strip(" ,:;/\\-–@")
    return Label(
        words=words_in(rest),
        units=scan.in_order(),
        temperature_c=celsius(temperatures[0]) if temperatures else None,
        frequency=" ".join(f"{found[1].rstrip('.,')} {found[2]}" for found in frequencies),
        rest=rest,
    )
