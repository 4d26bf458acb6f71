"""Frequency pairs as text: pasted from a licence or a spreadsheet, one to a line, or typed in one cell.

>>> read_pairs("6034.15/6286.19 V")
[{'go_mhz': 6034.15, 'return_mhz': 6286.19, 'polarisation': 'V'}]
"""

import json
import re
from collections.abc import Iterable
from contextlib import suppress
from typing import Any, NamedTuple, get_args

from calculations.design.answers import PairPolarisation
from calculations.design.request import FrequencyPair
from feedline import limits
from feedline.i18n.text import Text, shorten
from feedline.rf.bounds import FREQUENCY_MHZ
from feedline.spreadsheets.notation import numbers
from feedline.spreadsheets.notation.labels import label, word_set, words_in
from feedline.spreadsheets.notation.text import narrow
from feedline.spreadsheets.notation.units import HERTZ, UNITS, Unit, Unreadable, squash

Pair = dict[str, Any]  # As the API takes it.

EXAMPLE = "6034.15/6286.19 V"
NO_RETURN = "/-"
LONGEST_TEXT = 200 * limits.RADIOS
LOWEST_BARE_MHZ = 100  # A smaller number without a unit is more likely in GHz, a bandwidth or a channel's number.
WIDEST_RATIO = 1.5  # Of the two frequencies of a pair. The widest duplex spacings are about 25%.
MEGAHERTZ = Unit("MHz", UNITS["_mhz"].conversions)
# The strongest first. Each can also stand between the columns of one pair. A comma between digits is a number's.
BETWEEN_PAIRS = (r"\|", ";", r"(?<![0-9]),|,(?![0-9])")

POLARISATIONS = {"v": "V", "vert": "V", "vertical": "V", "h": "H", "hor": "H", "horiz": "H", "horizontal": "H"}
BOTH_POLARISATIONS = {"vh", "hv", "xpic", "ccdp", "dual", "dupla", "both", "ambas"}
V_AND_H = re.compile(r"([a-z]+) ?(?:[+/&]| and | e ) ?([a-z]+)")
TOKEN = re.compile(
    r"(?P<digits>[0-9]+(?:[.,'’][0-9]+)*)\s*(?P<unit>[gmk]?hz)?"
    r"|(?P<word>[a-z]+(?: ?(?:[+/&]| and | e ) ?[a-z]+)?)"
    r"|(?P<dash>[-‐‑–—−])"
    r"|(?P<other>[^\s/,;|()\"])"
)
DASH_BEFORE_NUMBER = re.compile(r"[-‐‑–—−]\s*[0-9]")
# Only where both columns have one, since "4 948.5" may also be channel 4.
SPACED_THOUSANDS = re.compile(r"(?<![0-9.,])([0-9]{1,2}) ([0-9]{3}[0-9.,]* ?(?:mhz)? ?[\t/] ?[0-9]{1,2}) ([0-9]{3})")
TWO_WHOLE_NUMBERS = re.compile(r"([0-9]{3,6}),([1-9][0-9]{2,5})")
THREE_DECIMALS = re.compile(r"[0-9]{3}([.,])[0-9]{3}")

# Without the words that say nothing of their order, the columns of a heading must be one of these.
COLUMN_ORDERS = {
    words_in(order)
    for order in (
        *("", "go", "go return", "tx", "tx rx", "ida", "ida volta", "ida retorno", "f1 f2", "low high"),
        *("a b", "tx a tx b", "a-b", "a-b b-a", "go a-b return b-a"),
    )
}
OTHER_HEADING_WORDS = word_set(
    "frequency f centre site pair pairs par pares licence license licensed licença "
    "pol polarity polarisation polarization polarização polaridade v h"
)


class Notation(NamedTuple):
    """What holds for every line of a text."""

    unit: str  # From the heading, if it has one.
    decimal_mark: str
    one_way: bool


class Columns(NamedTuple):
    """What stands in a line, or in a part of one."""

    figures: list[tuple[str, str]]  # The digits and the unit of each.
    polarisations: set[str]
    has_dash: bool  # A dash can stand in the place of the return frequency.


def read_pairs(text: str, one_way: bool = False, unit: str = "") -> list[Pair]:
    """The pairs as the API takes them, or `Unreadable`. An empty text has none.

    `one_way` says that "948.5; 950.5" is two channels, and not the two columns of one. `unit` is what a heading
    outside the text states.
    """
    if len(text) > LONGEST_TEXT:
        raise Unreadable(Text("The limit is {limit} characters.", limit=LONGEST_TEXT))
    text = re.sub(r"[^\S\t\r\n\v]", " ", narrow(text).replace("\ufeff", ""))
    if text.lstrip().startswith(("[", "{")):
        pairs = _read_json(text)
    else:
        pairs = _read_lines(text, one_way, unit)
    if len(pairs) > limits.RADIOS:
        raise Unreadable(Text("The limit is {limit} pairs.", limit=limits.RADIOS))
    return pairs


def write_pairs(pairs: Iterable[FrequencyPair], separator: str = "\n") -> str:
    """A text that `read_pairs` reads back exactly. It is JSON if the plain notation would be questioned.

    >>> write_pairs([FrequencyPair(6034.15, 6286.19, "V"), FrequencyPair(6093.45, 6345.49, "H")], "; ")
    '6034.15/6286.19 V; 6093.45/6345.49 H'
    """
    pairs = list(pairs)
    shares_a_line = len(pairs) > 1 and "\n" not in separator
    text = separator.join(_write_pair(pair, shares_a_line) for pair in pairs)
    as_sent = [_as_sent(pair) for pair in pairs]
    with suppress(Unreadable):
        if read_pairs(text) == as_sent:
            return text
    return json.dumps(as_sent)


def read_polarisation(text: str) -> str | None:
    """V, H or VH. None if the text names no polarisation.

    >>> read_polarisation("Vertical"), read_polarisation("H + V"), read_polarisation("RHCP")
    ('V', 'VH', None)
    """
    if both := V_AND_H.fullmatch(text.lower()):
        return "VH" if {POLARISATIONS.get(word) for word in both.groups()} == {"V", "H"} else None
    word = squash(text)
    if word in BOTH_POLARISATIONS:
        return "VH"
    return POLARISATIONS.get(word)


def _write_pair(pair: FrequencyPair, shares_a_line: bool) -> str:
    text = str(pair.go_mhz).removesuffix(".0")
    if pair.return_mhz is not None:
        text += "/" + str(pair.return_mhz).removesuffix(".0")
    if pair.go_mhz < LOWEST_BARE_MHZ:
        text += " MHz"
    if pair.return_mhz is None and shares_a_line:
        text += NO_RETURN  # Or the next frequency would be taken for the return.
    return f"{text} {pair.polarisation or ''}".strip()


def _as_sent(pair: FrequencyPair) -> Pair:
    return {name: value for name, value in pair._asdict().items() if value is not None}


def _read_json(text: str) -> list[Pair]:
    with suppress(ValueError, TypeError, RecursionError):
        listed = json.loads(text)
        pairs = [FrequencyPair(**item) for item in listed]
        if isinstance(listed, list) and all(map(_is_valid, pairs)):
            return [_as_sent(pair) for pair in pairs]
    example = json.dumps(read_pairs(EXAMPLE))
    raise Unreadable(Text("This is not a JSON list of frequency pairs, such as {example}.", example=example))


def _is_valid(pair: FrequencyPair) -> bool:
    if pair.polarisation not in (None, *get_args(PairPolarisation)):
        return False
    return _is_frequency(pair.go_mhz) and (pair.return_mhz is None or _is_frequency(pair.return_mhz))


def _is_frequency(value: Any) -> bool:
    lowest, highest = FREQUENCY_MHZ
    return type(value) in (int, float) and lowest <= value <= highest


def _read_lines(text: str, one_way: bool, unit: str) -> list[Pair]:
    mark = numbers.decimal_mark(token["digits"] for token in TOKEN.finditer(text))
    notation = Notation(unit, mark, one_way)
    pairs: list[Pair] = []
    for number, line in enumerate(text.splitlines(), 1):
        plain = SPACED_THOUSANDS.sub(r"\1\2\3", re.sub(" +", " ", line.lower()))
        try:
            if not squash(plain):
                continue
            if not pairs and not re.search(r"(?<!f)[0-9]", plain):
                notation = notation._replace(unit=_read_heading(plain) or notation.unit)
            else:
                pairs += _read_line(plain, notation)
        except Unreadable as error:
            message = Text(
                "Line {line} of the pairs, “{text}”: {cause} Write each pair like {example}, go before return.",
                line=number,
                text=shorten(line.strip()),
                cause=error.args[0],
                example=EXAMPLE,
            )
            raise Unreadable(message) from None
    if text.strip() and not pairs:
        raise Unreadable(Text("There is no frequency here. Write each pair like {example}.", example=EXAMPLE))
    return pairs


def _read_heading(line: str) -> str:
    """The unit that it states, if any."""
    heading = label(re.sub(r"\bpol\b", "polarisation", line))  # "pol" is also Portuguese for inches.
    order = tuple(word for word in heading.words if word not in OTHER_HEADING_WORDS)
    if order not in COLUMN_ORDERS:
        raise Unreadable(Text("A heading can only name the go frequency, the return frequency and the polarisation."))
    if len(heading.units) > 1 or not HERTZ.issuperset(heading.units):
        raise Unreadable(Text("A heading can only state one unit of frequency."))
    return "".join(heading.units)


def _read_line(line: str, notation: Notation) -> list[Pair]:
    if DASH_BEFORE_NUMBER.search(line):
        raise Unreadable(Text("A dash may mean the edges of a band, so it cannot join a pair."))
    pieces = _split_pairs(_space_commas(line), notation.one_way)
    channels = [_find_columns(piece) for piece in pieces]
    if len(channels) > 1 and not notation.one_way and not all(map(_has_return_column, channels)):
        raise _too_many_figures()
    return [_as_sent(_read_pair(columns, notation)) for columns in channels]


def _space_commas(line: str) -> str:
    """Puts a space after each comma that stands between two numbers, and not inside one."""

    def space(token: re.Match[str]) -> str:
        digits = token["digits"] or ""
        if "." in digits and not any(grouped.fullmatch(digits) for grouped in numbers.GROUPED.values()):
            return token[0].replace(",", ", ")
        halves = TWO_WHOLE_NUMBERS.fullmatch(digits)
        has_other_separator = "\t" in line.strip() or re.search(r"/ ?[0-9]", line)
        if halves and not has_other_separator and _may_be_a_pair(int(halves[1]), int(halves[2])):
            raise Unreadable(Text("“{value}” may be two frequencies, or one with a decimal comma.", value=digits))
        return token[0]

    return TOKEN.sub(space, line)


def _split_pairs(text: str, one_way: bool, separators: tuple[str, ...] = BETWEEN_PAIRS) -> list[str]:
    """Splits only a text that has more figures than one pair can have."""
    most_figures = 1 if one_way else 2
    figures = len(_find_columns(text).figures) + text.count(NO_RETURN)
    if not separators or figures <= most_figures:
        return [text]
    pieces = re.split(separators[0], text)
    return [pair for piece in pieces if squash(piece) for pair in _split_pairs(piece, one_way, separators[1:])]


def _find_columns(text: str) -> Columns:
    figures = []
    polarisations = set()
    has_dash = False
    for token in TOKEN.finditer(text):
        if token["digits"]:
            figures.append((token["digits"], token["unit"] or ""))
        elif token["dash"]:
            has_dash = True
        elif polarisation := read_polarisation(token[0]):
            polarisations.add(polarisation)
        else:
            raise Unreadable(Text("“{value}” is not a frequency or a polarisation.", value=shorten(token[0])))
    return Columns(figures, polarisations, has_dash)


def _has_return_column(columns: Columns) -> bool:
    return len(columns.figures) > 1 or columns.has_dash


def _read_pair(columns: Columns, notation: Notation) -> FrequencyPair:
    if not columns.figures:
        raise Unreadable(Text("A pair has no frequency."))
    if len(columns.figures) > 2:
        raise _too_many_figures()
    if len(columns.polarisations) > 1:
        raise Unreadable(Text("A pair has one polarisation for both directions: V, H, or VH for both."))
    _digits, last_unit = columns.figures[-1]  # In "6.03415/6.28619 GHz" it is the unit of both.
    frequencies = [
        _read_frequency(digits, unit or last_unit or notation.unit, notation.decimal_mark)
        for digits, unit in columns.figures
    ]
    go_mhz = frequencies[0]
    polarisation: Any = next(iter(columns.polarisations), None)
    if len(frequencies) == 1:
        return FrequencyPair(go_mhz, None, polarisation)
    if not _may_be_a_pair(*frequencies):
        raise Unreadable(Text("These are too far apart to be a pair. Leave out channel numbers and bandwidths."))
    return FrequencyPair(go_mhz, frequencies[1], polarisation)


def _read_frequency(digits: str, unit: str, decimal_mark: str) -> float:
    if unit.lower() in ("", "mhz") and (found := THREE_DECIMALS.fullmatch(digits)):
        decimal_mark = found[1]  # 948.500 MHz is a studio link, and no link is at 948 GHz.
    mhz = numbers.read_number(digits, MEGAHERTZ, unit, decimal_mark)
    if not unit and mhz < LOWEST_BARE_MHZ:
        message = Text(
            "“{value}” is too low for a frequency in MHz. If it is in GHz, write GHz after it. "
            "Leave out channel numbers and bandwidths.",
            value=digits,
        )
        raise Unreadable(message)
    if not _is_frequency(mhz):
        lowest, highest = FREQUENCY_MHZ
        message = Text("“{value}” is not between {low} and {high} MHz.", value=digits, low=lowest, high=highest)
        raise Unreadable(message)
    return mhz


def _may_be_a_pair(one_mhz: float, other_mhz: float) -> bool:
    return max(one_mhz, other_mhz) <= WIDEST_RATIO * min(one_mhz, other_mhz)


def _too_many_figures() -> Unreadable:
    message = Text(
        "A pair has two numbers. Leave out channel numbers and bandwidths, and put each pair on a line of its own."
    )
    return Unreadable(message)
