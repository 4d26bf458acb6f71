"""The options' words in the reader's language: on the designer page, and as the headers of a spreadsheet."""

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy

from calculations.design.request import CHOICE_LABELS, OPTIONS

LABELS = {
    name: format_lazy("{} ({})" if option.unit else "{}", gettext_lazy(option.label), option.unit)
    for name, option in OPTIONS.items()
}
CHOICES = {
    name: {choice: gettext_lazy(CHOICE_LABELS[choice]) for choice in option.choices}
    for name, option in OPTIONS.items()
    if option.choices
}
NAMED_PARTS = tuple(name for name, option in OPTIONS.items() if option.group == "parts" and option.kind is str)
