"""A warning that also says which parts were passed over. The design page shows those with the part instead."""

from collections.abc import Sequence

from calculations.design.answers import Rejection
from feedline.i18n.text import Text


class TextWithMisses(Text):
    __slots__ = ("misses", "without_misses")
    misses: Sequence[Rejection]
    without_misses: Text


def add_miss(message: Text, miss: Rejection) -> Text:
    return Text("{lack} “{name}” was passed over. {reason}", lack=message, name=miss.name, reason=miss.reason)


def mark_misses(whole: Text, without_misses: Text, misses: Sequence[Rejection]) -> TextWithMisses:
    """The same words as `whole`."""
    message = TextWithMisses(whole.template, **whole.values)
    message.without_misses = without_misses
    message.misses = misses
    return message
