"""The forms above the catalog's lists and above the comparison of feeders."""

from django import forms
from django.utils.translation import gettext_lazy as _

from calculations.api.requests import LENGTH_M
from catalog.models.quantities import FREQUENCY_GHZ
from designer.forms.fields import QuantityField, QueryForm


class SearchForm(QueryForm):
    search = forms.CharField(
        label=_("Search"),
        help_text=_("Words of a name, a maker, a size or the notes."),
        required=False,
        max_length=200,
    )
    frequency_ghz = QuantityField(
        "frequency_ghz",
        FREQUENCY_GHZ,
        label=_("Frequency (GHz)"),
        help_text=_("Lists what suits it, with each feeder's loss and power."),
    )


class CompareForm(QueryForm):
    frequency_ghz = QuantityField(
        "frequency_ghz",
        FREQUENCY_GHZ,
        label=_("Frequency (GHz)"),
        help_text=_("Gives each feeder's loss and power there."),
    )
    length_m = QuantityField("length_m", LENGTH_M, label=_("Length (m)"), help_text=_("Gives the loss of such a run."))
