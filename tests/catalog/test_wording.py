"""Shipped wording is translated. What a team typed, what is stored and what the API sends are not."""

import json
import re

import pytest
from django.utils import translation

from catalog.wording.marking import WORDED_FIELDS, mark_text, shipped_wording
from catalog.wording.phrases import PHRASES
from feedline.datadir import SHIPPED_DIR
from feedline.i18n.text import Text
from feedline.i18n.translation import say

# Words in lower case that the two languages share, or that are a unit's symbol.
SHARED_WORDS = {"duplex", "kits", "manual", "mm", "rev", "no", "as", "a", "m", "n"}
# The titles of makers' publications, addresses, slugs and clauses stay as they are.
VERBATIM = re.compile(r"Microwave Isolators and Circulators|\S+\.(?:com|org|csv)\S*|band-15-28-420|101\.147\S*")


def shipped_texts():
    for path in SHIPPED_DIR.glob("*/*.json"):
        for entry in json.loads(path.read_text()):
            yield from ((entry["slug"], field, entry[field]) for field in WORDED_FIELDS if entry.get(field))


def in_portuguese(slug, field, text):
    with translation.override("pt-br"):
        return say(mark_text(slug, field, text))


def words(text):
    return set(re.findall(r"\b[a-z]+\b", VERBATIM.sub("", text))) - SHARED_WORDS


def test_no_english_word_of_a_shipped_text_is_left():
    left = {text for slug, field, text in shipped_texts() if words(text) & words(in_portuguese(slug, field, text))}
    assert left == set()


def test_every_phrase_is_in_use():
    def templates(text):
        if isinstance(text, Text):
            yield text.template
            for value in text.values.values():
                yield from templates(value)

    texts = [text for entry in shipped_wording().values() for text in entry.values()]
    assert set(PHRASES) - {template for text in texts for template in templates(text)} == set()


@pytest.mark.parametrize(
    ("slug", "english", "portuguese"),
    [
        ("ditom-1700-2000", "Circulator 1.7-2.0 GHz", "Circulador 1,7-2,0 GHz"),
        ("pressure-window", "Pressure window", "Janela de pressurização"),
        ("standard", "Standard practice", "Prática padrão"),
        (
            "pl-80-125",
            "E-band (Poland), 125 MHz channels, 10000 MHz duplex",
            "Banda E (Polônia), canais de 125 MHz, duplex de 10000 MHz",
        ),
        ("ep60", "FLEXWELL EP60", "FLEXWELL EP60"),
    ],
)
def test_a_shipped_name_is_translated_unless_it_is_a_makers(slug, english, portuguese):
    assert (mark_text(slug, "name", english), in_portuguese(slug, "name", english)) == (english, portuguese)


@pytest.mark.parametrize(
    ("slug", "typed"),
    [("ours", "Pressure window"), ("ditom-1700-2000", "Circulator 1.7-2.1 GHz"), ("standard", "{name} (US)")],
)
def test_a_teams_own_or_edited_name_stays_as_typed(slug, typed):
    assert in_portuguese(slug, "name", typed) == typed
