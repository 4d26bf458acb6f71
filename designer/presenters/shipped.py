"""A stored entry's texts as a reader sees them: translated if they were shipped, and otherwise as typed."""

from django.db.models import Q, QuerySet

from catalog.api.filters import MOST_WORDS, SEARCHED, holds_word
from catalog.documents import document_fields
from catalog.models import Entry
from catalog.wording.marking import mark_text, shipped_wording
from feedline.i18n.translation import Translator, say


def shown_text(entry: Entry, field: str = "name") -> str:
    """Empty if the entry's family has no such field."""
    return say(mark_text(entry.slug, field, getattr(entry, field, "")))


def search_as_shown(entries: QuerySet, text: str) -> QuerySet:
    """The entries that have every word in their stored text or in its translation."""
    for word in text.split()[:MOST_WORDS]:
        entries = entries.filter(holds_word(entries.model, word) | _translation_holds_word(entries.model, word))
    return entries


def _translation_holds_word(model: type[Entry], word: str) -> Q:
    translator = Translator()
    fields = [name for name in SEARCHED if name in document_fields(model)]
    matches = Q()
    for slug, texts in shipped_wording().items():
        for field, english in texts.items():
            if field not in fields or word.casefold() in english.casefold():  # The stored text finds the latter.
                continue
            if word.casefold() in translator.say(english).casefold():
                matches |= Q(slug=slug, **{field: str(english)})
    return matches
