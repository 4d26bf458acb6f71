"""A configuration as the trade writes it, such as `1+1 HSB SD` or `2+0 XPIC`."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from calculations.design.request import Configuration, parse_configuration
from feedline.i18n.text import Text, shorten

WORDS: dict[str, dict[str, str | bool]] = {
    "HSB": {"protection": "hot_standby"},
    "MHSB": {"protection": "hot_standby"},
    "HOTSTANDBY": {"protection": "hot_standby"},
    "FD": {"protection": "twin_path"},
    "TWINPATH": {"protection": "twin_path"},
    "XPIC": {"co_channel": True, "cross_polar": True},
    "CCDP": {"co_channel": True, "cross_polar": True},
    "ACAP": {"co_channel": False, "cross_polar": True},
    "SD": {},
}
COUNTS_THEN_WORDS = re.compile(r"(?P<counts>.*[0-9])(?P<words>[^0-9]*)", re.DOTALL)
ONE_FOR_ONE = re.compile(r"[\s(\[]*1\s*:\s*1")  # Another way to write 1+1 FD.


class Spelling(NamedTuple):
    configuration: Configuration
    implied: Mapping[str, str | bool]  # The options that its words stand for.
    diversity: bool = False  # Whether it says SD, for space diversity.


@lru_cache(maxsize=256)  # A batch repeats a few spellings thousands of times.
def read(text: str) -> Spelling:
    """Raises ValueError, with the message as its argument.

    >>> read("(1+1) hsb/sd")
    Spelling(configuration=Configuration(working=1, spare=1), implied={'protection': 'hot_standby'}, diversity=True)
    """
    counts, words = _split(text)
    if ONE_FOR_ONE.fullmatch(counts):
        counts = "1+1"
        words.append("FD")
    configuration = parse_configuration(counts)
    implied = _find_implied_options(words)
    if "protection" in implied and not configuration.spare:
        raise ValueError(Text("This kind of protection needs a protection radio, as in 1+1."))
    return Spelling(configuration, implied, diversity="SD" in words)


def _split(text: str) -> tuple[str, list[str]]:
    """The text up to its last digit, and the words after that in capitals."""
    found = COUNTS_THEN_WORDS.fullmatch(text)
    if not found:
        return text, []
    # "Hot standby" and "twin path" are one word each.
    words = re.sub(r"(HOT|TWIN)[\s_-]+", r"\1", found["words"].upper())
    return found["counts"], re.findall(r"[^\s()\[\]/,+_-]+", words)


def _find_implied_options(words: list[str]) -> dict[str, str | bool]:
    implied: dict[str, str | bool] = {}
    for word in words:
        if word not in WORDS:
            raise ValueError(Text("“{word}” is not one of HSB, MHSB, FD, SD, XPIC, CCDP and ACAP.", word=shorten(word)))
        for name, value in WORDS[word].items():
            if name in implied and implied[name] != value:
                raise ValueError(Text("“{word}” contradicts the rest of this configuration.", word=word))
            implied[name] = value
    return implied
