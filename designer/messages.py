"""The calculations' messages, for a reader who sees a form's labels and not the API's field names."""

import re

from calculations.labels import LABELS
from feedline.text import Text
from feedline.translation import say

FIELD_PLACEHOLDERS = ("one", "other")  # As in the message for two options that do not go together.


def _label(name: str) -> str:
    return f"“{LABELS[name]}”" if name in LABELS else name


def in_words(message: str) -> str:
    """In the reader's language, with an option's label where the message has its name."""
    if isinstance(message, Text):
        named = {key: _label(message.values[key]) for key in FIELD_PLACEHOLDERS if key in message.values}
        message = Text(message.template, **message.values | named)
    return re.sub(r"\b[a-z]+(?:_[a-z]+)+\b", lambda found: _label(found[0]), say(message))
