"""One part's page."""

from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Accessory, Component
from calculations.snapshot import current
from catalog import models
from catalog.validation.fits import accessories_for
from designer.charts import curves
from designer.presenters.columns import stated_figures
from designer.views.access import for_readers
from designer.views.browse import get_family_or_404

Context = dict[str, object]


@require_safe
@for_readers
def part(request: HttpRequest, family: str, slug: str) -> HttpResponse:
    model = get_family_or_404(family)
    row = get_object_or_404(model, slug=slug)
    context: Context = {
        "part": row,
        "opts": model._meta,
        "figures": stated_figures(row),
        "measured": getattr(row, "touchstone", None),
    }
    context |= _family_context(current(), row)
    return render(request, "designer/part.html", context)


def _family_context(catalog: Catalog, row: models.Part) -> Context:
    """What the page shows besides the part's figures. A family that is not named here has only those."""
    if isinstance(row, models.Cable | models.Waveguide):
        return _line_context(catalog, row)
    if isinstance(row, models.Filter):
        return _loss_context(catalog.filters.by_slug.get(row.slug))
    if isinstance(row, models.Circulator):
        return _loss_context(catalog.circulators.by_slug.get(row.slug))
    if isinstance(row, models.Accessory):
        fits = [(slug, catalog.lines.by_slug.get(slug)) for slug in row.fits]
        if row.insertion_loss_db is None and row.loss_db_per_sqrt_ghz is None:  # Such as a hanger.
            return {"fits": fits}
        return _loss_context(catalog.accessories.get(row.slug)) | {"fits": fits}
    return {}


def _line_context(catalog: Catalog, row: models.Cable | models.Waveguide) -> Context:
    attenuation = dict(row.attenuation.values_list("frequency_ghz", "attenuation_db_per_100m"))
    power = dict(row.power.values_list("frequency_ghz", "average_power_kw"))
    frequencies = sorted(attenuation | power)
    context: Context = {
        "has_loss": True,
        "is_line": True,
        "is_rated": bool(power),
        "points": [(frequency, attenuation.get(frequency), power.get(frequency)) for frequency in frequencies],
        "fitting": accessories_for([row.slug]),
    }
    line = catalog.lines.by_slug.get(row.slug)
    if line and curves.can_be_plotted(line):
        mid_band = f"{(line.low_ghz + line.high_ghz) / 2:.4g} GHz"
        context["chart"] = curves.curve_chart([curves.line_series(line)], _("Attenuation (dB/100 m)"))
        context["run_query"] = urlencode({"feeder": line.slug, "frequency_ghz": mid_band, "length_m": 100})
    return context


def _loss_context(piece: Component | Accessory | None) -> Context:
    context: Context = {"has_loss": True}
    if piece:
        context["chart"] = curves.curve_chart([curves.part_series(piece)], _("Loss (dB)"), from_zero=True)
    return context
