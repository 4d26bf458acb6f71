"""Makes a `Text` of each field that still reads as it was shipped. A team's own or edited text stays a plain string."""

import re
from functools import cache
from string import Formatter
from typing import NamedTuple

import orjson

from catalog.documents import Document
from catalog.wording.phrases import DIELECTRIC_NAMES, PHRASES
from feedline.datadir import SHIPPED_DIR
from feedline.i18n.text import Text

WORDED_FIELDS = ("name", "manufacturer", "standard", "source", "notes")


class Phrase(NamedTuple):
    template: str
    pattern: re.Pattern[str]
    numbers: set[str]  # The placeholders that stand for a number.


def mark_text(slug: str, field: str, text: str) -> str:
    """The same text, which `say` translates if the entry with this slug was shipped with it."""
    shipped = shipped_wording().get(slug, {}).get(field)
    if shipped is not None and shipped == text:
        return shipped
    return text


def find_shipped_texts(entry: Document) -> dict[str, Text]:
    """The fields that the entry still has as they were shipped, and that can be translated."""
    shipped = shipped_wording().get(entry["slug"])
    if not shipped:
        return {}
    return {field: text for field, text in shipped.items() if entry.get(field) == text}


@cache
def shipped_wording() -> dict[str, dict[str, Text]]:
    """The translatable texts of the shipped entries, by slug and then by field."""
    wording = {slug: {"name": name} for slug, name in DIELECTRIC_NAMES.items()}
    for path in SHIPPED_DIR.glob("*/*.json"):
        for entry in orjson.loads(path.read_bytes()):
            texts = {field: _recognise(entry.get(field) or "") for field in WORDED_FIELDS}
            wording[entry["slug"]] = {field: text for field, text in texts.items() if isinstance(text, Text)}
    return wording


@cache
def _recognise(text: str) -> str:
    """A `Text` of the first phrase that fits, or else the text as it is."""
    for phrase in _compile_phrases():
        found = phrase.pattern.fullmatch(text)
        if not found:
            continue
        values: dict[str, float | str] = {}
        for name, value in found.groupdict().items():
            values[name] = float(value) if name in phrase.numbers else _recognise(value)
        worded = Text(phrase.template, **values)
        if worded == text:  # The phrase's format may write a number with other digits.
            return worded
    return text


@cache
def _compile_phrases() -> list[Phrase]:
    return [_compile(phrase.template) for phrase in PHRASES]


def _compile(template: str) -> Phrase:
    pattern = ""
    numbers = set()
    for literal, name, number_format, _conversion in Formatter().parse(template):
        pattern += re.escape(literal)
        if name and number_format:
            pattern += rf"(?P<{name}>\d+(?:\.\d+)?)"
            numbers.add(name)
        elif name:
            pattern += f"(?P<{name}>.+)"
    return Phrase(template, re.compile(pattern), numbers)
