"""A catalog entry's fields, as the pages label and show them."""

from django.db.models import Model
from django.http import Http404
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog import documents
from catalog.models import PARTS, Entry, Part
from feedline.i18n.template_filters import figure

DERIVED = {"cutoff_ghz": gettext_lazy("cutoff (GHz)"), "usable_up_to_ghz": gettext_lazy("picked up to (GHz)")}


def model_of(family: str) -> type[Part]:
    for model in PARTS:
        if model.family == family:
            return model
    raise Http404


def label_of(model: type[Entry], name: str) -> str:
    return str(DERIVED.get(name) or documents.label_of(model, name))


def shown(entry: Model, name: str) -> str:
    """Empty where the entry states nothing."""
    value = getattr(entry, f"get_{name}_display", lambda: getattr(entry, name))()
    if isinstance(value, bool):
        return _("Yes") if value else ""
    return "" if value in (None, "") else figure(round(value, 3) if name in DERIVED else value)
