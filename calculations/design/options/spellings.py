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


class Spelling(NamedTuple):
    configuration: Configuration
    implied: Mapping[str, str | bool]  # The options that its words stand for.
    diversity: bool = False


@lru_cache(maxsize=256)  # A batch repeats a few spellings thousands of times.
def read(text: str) -> Spelling:
    """A ValueError's argument is the message.

    >>> read("(1+1) hsb/sd")
    Spelling(configuration=Configuration(working=1, spare=1), implied={'protection': 'hot_standby'}, diversity=True)
    """
    counts, rest = re.split(r"(?<=[0-9])(?=[^0-9]*$)", text, maxsplit=1) if re.search("[0-9]", text) else (text, "")
    words = re.findall(r"[^\s()\[\]/,+_-]+", re.sub(r"(HOT|TWIN)[\s_-]+", r"\1", rest.upper()))
    if re.fullmatch(r"[\s(\[]*1\s*:\s*1", counts):
        counts, words = "1+1", [*words, "FD"]
    configuration = parse_configuration(counts)
    implied: dict[str, str | bool] = {}
    for word in words:
        if word not in WORDS:
            raise ValueError(Text("“{word}” is not one of HSB, MHSB, FD, SD, XPIC, CCDP and ACAP.", word=shorten(word)))
        if any(implied.setdefault(name, value) != value for name, value in WORDS[word].items()):
            raise ValueError(Text("“{word}” contradicts the rest of this configuration.", word=word))
    if "protection" in implied and not configuration.spare:
        raise ValueError(Text("This kind of protection needs a protection radio, as in 1+1."))
    return Spelling(configuration, implied, "SD" in words)
