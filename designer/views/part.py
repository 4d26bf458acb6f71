"""One part's page."""

from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Accessory, Component
from calculations.snapshot import current
from catalog import documents
from catalog.models import Cable, Part, Waveguide
from catalog.validation.fits import accessories_for
from designer.charts import curves
from designer.presenters.columns import DERIVED, label_of, model_of, shown
from designer.views.access import for_readers

Context = dict[str, object]
SHOWN_APART = (*documents.FIRST, *documents.LAST, "touchstone", "estimated", "fits")


def _line_context(catalog: Catalog, row: Cable | Waveguide) -> Context:
    attenuation = dict(row.attenuation.values_list("frequency_ghz", "attenuation_db_per_100m"))
    power = dict(row.power.values_list("frequency_ghz", "average_power_kw"))
    context: Context = {
        "is_line": True,
        "is_rated": bool(power),
        "points": [(f, attenuation.get(f), power.get(f)) for f in sorted(attenuation | power)],
        "fitting": accessories_for([row.slug]),
    }
    if (line := catalog.lines.by_slug.get(row.slug)) and line.curve and line.high_ghz:
        middle = f"{(line.low_ghz + line.high_ghz) / 2:.4g} GHz"
        context["chart"] = curves.curve_chart([curves.line_series(line)], _("Attenuation (dB/100 m)"))
        context["run_query"] = urlencode({"feeder": line.slug, "frequency_ghz": middle, "length_m": 100})
    return context


def _piece_context(catalog: Catalog, row: Part) -> Context:
    value: Component | Accessory | None
    if row.family == "accessories":
        value = catalog.accessories.get(row.slug)
    else:
        value = (catalog.filters if row.family == "filters" else catalog.circulators).by_slug.get(row.slug)
    return {
        "chart": value and curves.curve_chart([curves.part_series(value)], _("Loss (dB)"), from_zero=True),
        "fits": [(slug, catalog.lines.by_slug.get(slug)) for slug in getattr(row, "fits", ())],
    }


@require_safe
@for_readers
def part(request: HttpRequest, family: str, slug: str) -> HttpResponse:
    model = model_of(family)
    row = get_object_or_404(model, slug=slug)
    names = [name for name in documents.fields_of(model) if name not in SHOWN_APART]
    names += DERIVED if model is Cable else ()
    context: Context = {
        "part": row,
        "opts": model._meta,
        "figures": [(label_of(model, name), text) for name in names if (text := shown(row, name))],
        "measured": getattr(row, "touchstone", None),
    }
    context |= _line_context(current(), row) if isinstance(row, Cable | Waveguide) else _piece_context(current(), row)
    return render(request, "designer/part.html", context)
