"""A catalog entry's fields, as the pages label and show them."""

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog import documents
from catalog.models import Cable, Entry
from catalog.wording.marking import WORDED_FIELDS
from designer.presenters.shipped import shown_text
from feedline.i18n.template_filters import figure

# Properties of a cable that the pages show as if they were fields.
DERIVED = {"cutoff_ghz": gettext_lazy("cutoff (GHz)"), "usable_up_to_ghz": gettext_lazy("picked up to (GHz)")}
# Fields that have a place of their own on an entry's page.
SHOWN_APART = (*documents.FIRST, *documents.LAST, "touchstone", "estimated", "fits")


def field_label(model: type[Entry], name: str) -> str:
    return str(DERIVED.get(name) or documents.field_label(model, name))


def field_text(entry: Entry, name: str) -> str:
    """Empty where the entry states nothing."""
    choice_label = getattr(entry, f"get_{name}_display", None)
    value = choice_label() if choice_label else getattr(entry, name)
    if value is True:
        return _("Yes")
    if value is False or value in (None, ""):
        return ""
    if isinstance(value, Entry):  # Such as a cable's dielectric.
        return shown_text(value)
    if name in WORDED_FIELDS:
        return shown_text(entry, name)
    if name in DERIVED:
        value = round(value, 3)
    return figure(value)


def figure_names(model: type[Entry]) -> list[str]:
    """The fields that describe an entry technically, as opposed to its name, source and notes."""
    names = [name for name in documents.document_fields(model) if name not in SHOWN_APART]
    if model is Cable:
        names.extend(DERIVED)
    return names


def stated_figures(entry: Entry) -> list[tuple[str, str]]:
    """The label and the text of each figure that the entry states."""
    model = type(entry)
    texts = {name: field_text(entry, name) for name in figure_names(model)}
    return [(field_label(model, name), text) for name, text in texts.items() if text]
