"""The labels of a link's options in the reader's language, for the designer page and for spreadsheet headers."""

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy

from calculations.design.request import CHOICE_LABELS, OPTIONS

# Each option's label, with its unit in brackets if it has one.
LABELS = {
    name: format_lazy("{} ({})" if option.unit else "{}", gettext_lazy(option.label), option.unit)
    for name, option in OPTIONS.items()
}
# For each option that has choices, the label of each choice.
CHOICES = {
    name: {choice: gettext_lazy(CHOICE_LABELS[choice]) for choice in option.choices}
    for name, option in OPTIONS.items()
    if option.choices
}
# The options whose value is the slug of a part.
NAMED_PARTS = tuple(name for name, option in OPTIONS.items() if option.group == "parts" and option.kind is str)
