"""The calculations' messages, for a reader who sees a form's labels and not the API's field names."""

import re
from collections.abc import Mapping

from calculations.labels import LABELS
from feedline.i18n.text import Text
from feedline.i18n.translation import say

FIELD_NAME = re.compile(r"\b(?:[a-z]+(?:_[a-z]+)+|vswr)\b")  # Only names that cannot be ordinary words.
FIELD_PLACEHOLDERS = ("one", "other")  # These hold field names in the message for two conflicting options.


def in_words(message: str, labels: Mapping[str, object] = LABELS) -> str:
    """Translates a message, and replaces each field's name in it with the field's label."""

    def label(name: str) -> str:
        return f"“{labels[name]}”" if name in labels else name

    if isinstance(message, Text):
        named = {key: label(message.values[key]) for key in FIELD_PLACEHOLDERS if key in message.values}
        message = Text(message.template, **message.values | named)
    return FIELD_NAME.sub(lambda found: label(found[0]), say(message))
