"""The calculators: all of them on their worked examples, or one on what was typed."""

from collections.abc import Callable
from typing import NamedTuple
from urllib.parse import urlencode

from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe
from django_stubs_ext import StrOrPromise

from calculations.api import requests
from calculations.design.inventory.catalog import Catalog
from calculations.snapshot import current
from designer.calculators import inputs, results
from designer.forms.fields import QueryForm
from designer.views.access import for_readers
from feedline.faults import Refusal
from feedline.i18n.template_filters import figure


class Calculator(NamedTuple):
    title: StrOrPromise
    purpose: StrOrPromise
    fields: Callable[[Catalog], inputs.Fields]
    serializer: type[requests.RequestSerializer]
    solve: Callable[[Catalog, results.Values], results.CalculatorResult]
    example: dict[str, str | float]


CALCULATORS = {
    "feeder-loss": Calculator(
        _("Feeder loss"),
        _("What one run of a cable or waveguide loses, and the power that comes out of it."),
        inputs.feeder_loss,
        requests.FeederLossSerializer,
        results.feeder_loss,
        {"feeder": "ep58", "frequency_ghz": 5.8, "length_m": 60, "input_power_dbm": "1 W"},
    ),
    "coax": Calculator(
        _("Coaxial cable"),
        _("Attenuation, impedance and cutoff from a cable's geometry."),
        inputs.coax,
        requests.CoaxSerializer,
        results.coax,
        {
            "inner_conductor_diameter_mm": 18.6,
            "outer_conductor_diameter_mm": 40,
            "inner_conductor": "corrugated_tube",
            "outer_conductor": "corrugated",
            "dielectric": "air",
            "frequency_ghz": 2,
            "impedance_ohm": 50,
        },
    ),
    "waveguide": Calculator(
        _("Waveguide"),
        _("The cutoff from the size or the size from the cutoff, and the wave at a frequency."),
        inputs.waveguide,
        requests.WaveguideSizeSerializer,
        results.waveguide,
        {"shape": "rectangular", "a_mm": 100, "frequency_ghz": 2},
    ),
    "mismatch": Calculator(
        _("Mismatch"),
        _("Give any one of the three measures, and get the others with the losses that follow."),
        inputs.mismatch,
        requests.MismatchSerializer,
        results.mismatch,
        {"vswr": 1.5},
    ),
    "isolation": Calculator(
        _("Isolation"),
        _("How much of a transmitter's power leaks into the receiver through a duplexer."),
        inputs.isolation,
        requests.IsolationSerializer,
        results.isolation,
        {
            "circulator": "ditom-5400-5900",
            "filter": "wainwright-4900-6000",
            "frequency_ghz": 5.5,
            "duplex_spacing_mhz": 300,
            "antenna_vswr": 1.1,
            "transmit_power_dbm": 30,
        },
    ),
}


class CalculatorCard(NamedTuple):
    name: str
    calculator: Calculator
    form: QueryForm
    result: results.CalculatorResult | None  # None if the form has errors.


def _run_calculator(catalog: Catalog, name: str, query: QueryDict) -> CalculatorCard:
    """A query that has none of the calculator's fields gets its worked example."""
    calculator = CALCULATORS[name]
    fields = calculator.fields(catalog)
    if query.keys().isdisjoint(fields):
        query = QueryDict(urlencode({key: figure(value) for key, value in calculator.example.items()}))
    form = QueryForm(query, fields, auto_id=f"{name}_%s")
    result = None
    if form.is_valid():
        try:
            values = calculator.serializer().read(form.given())
            result = calculator.solve(catalog, values)
        except Refusal as refusal:
            form.add_faults(refusal.faults)
    return CalculatorCard(name, calculator, form, result)


@require_safe
@for_readers
def calculators(request: HttpRequest, name: str = "") -> HttpResponse:
    if name and name not in CALCULATORS:
        raise Http404
    catalog = current()
    if name:
        shown = [_run_calculator(catalog, name, request.GET)]
    else:
        shown = [_run_calculator(catalog, key, QueryDict()) for key in CALCULATORS]
    return render(request, "designer/calculators.html", {"calculators": CALCULATORS, "name": name, "shown": shown})
