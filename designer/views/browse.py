"""The catalog's pages: lists, parts, comparison and coverage."""

from typing import Any
from urllib.parse import urlencode

from django import forms
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_safe

from calculations.design.parts import Line
from calculations.labels import LABELS
from calculations.snapshot import current
from catalog import documents
from catalog.api.filters import search
from catalog.models import LINES, PARTS, Cable, Part
from designer.charts import coverage as coverage_charts
from designer.charts import curves
from designer.forms import QuantityField
from designer.views.access import for_readers
from feedline.filters import figure

PAGE_SIZE = 50
MOST_COMPARED = len(curves.COLOURS)
BAND = ["band_low_ghz", "band_high_ghz"]
COLUMNS = {
    "cables": ["size", "impedance_ohm", "usable_up_to_ghz"],
    "waveguides": ["shape", *BAND, "vswr"],
    "filters": [*BAND, "passband_mhz", "insertion_loss_db"],
    "circulators": [*BAND, "isolation_db", "insertion_loss_db"],
    "accessories": ["kind", "insertion_loss_db", "standby_loss_db", "loss_db_per_sqrt_ghz"],
}
DERIVED = {"cutoff_ghz": gettext_lazy("cutoff (GHz)"), "usable_up_to_ghz": gettext_lazy("picked up to (GHz)")}


class SearchForm(forms.Form):
    search = forms.CharField(label=gettext_lazy("Search"), required=False, max_length=200)
    frequency_ghz = QuantityField("frequency_ghz", label=LABELS["frequency_ghz"], required=False)


def _model(family: str) -> type[Part]:
    for model in PARTS:
        if model.family == family:
            return model
    raise Http404


def _label(model: type[Part], name: str) -> Any:
    return DERIVED.get(name) or documents.label_of(model, name)


def _shown(part: Part, name: str) -> str:
    value = getattr(part, f"get_{name}_display", lambda: getattr(part, name))()
    if isinstance(value, bool):
        return _("Yes") if value else ""
    return "" if value in (None, "") else figure(round(value, 3) if name in DERIVED else value)


@require_safe
@for_readers
def browse(request: HttpRequest, family: str = "") -> HttpResponse:
    """One family in pages, or a page of each."""
    form = SearchForm(request.GET, label_suffix="")
    form.is_valid()
    sections = []
    for model in [_model(family)] if family else PARTS:
        parts = search(model.objects.all(), form.cleaned_data.get("search", ""))
        if (frequency := form.cleaned_data.get("frequency_ghz")) is not None:
            parts = parts.filter(model.suitable_at(frequency)) if frequency > 0 else parts.none()
        page = Paginator(parts.select_related("dielectric") if model is Cable else parts, PAGE_SIZE).get_page(
            request.GET.get("page")
        )
        sections.append(
            {
                "family": model.family,
                "title": model._meta.verbose_name_plural,
                "is_line": model in LINES,
                "page": page,
                "labels": [_label(model, name) for name in COLUMNS[model.family]],
                "rows": [(part, [_shown(part, name) for name in COLUMNS[model.family]]) for part in page],
            }
        )
    families = [(model.family, model._meta.verbose_name_plural) for model in PARTS]
    filters = urlencode({name: request.GET[name] for name in form.fields if request.GET.get(name)})
    context = {"form": form, "sections": sections, "families": families, "family": family, "filters": filters}
    return render(request, "designer/browse.html", context)


@require_safe
@for_readers
def part(request: HttpRequest, family: str, slug: str) -> HttpResponse:
    model = _model(family)
    row = get_object_or_404(model, slug=slug)
    names = [
        name for name in documents.fields_of(model) if name not in (*documents.FIRST, *documents.LAST, "touchstone")
    ]
    figures = [(_label(model, name), _shown(row, name)) for name in names + list(DERIVED if model is Cable else ())]
    context = {"part": row, "opts": model._meta, "figures": [(label, value) for label, value in figures if value]}
    catalog = current()
    by_family: dict[str, Any] = {
        "filters": catalog.filters.by_slug,
        "circulators": catalog.circulators.by_slug,
        "accessories": catalog.accessories,
    }
    value = by_family.get(family, catalog.lines.by_slug).get(slug)
    if isinstance(value, Line):
        context["is_line"] = True
        if value.curve and value.high_ghz:
            context["chart"] = curves.curve_chart([curves.line_series(value)], _("Attenuation (dB/100 m)"))
    elif value:
        context["chart"] = curves.curve_chart([curves.part_series(value)], _("Loss (dB)"), from_zero=True)
        context["measured"] = getattr(value, "measured", None)
    return render(request, "designer/part.html", context)


@require_safe
@for_readers
def compare(request: HttpRequest) -> HttpResponse:
    known = current().lines.by_slug
    slugs = [slug for slug in dict.fromkeys(slug.strip().lower() for slug in request.GET.getlist("feeder")) if slug]
    usable = [line for slug in slugs if (line := known.get(slug)) and line.curve and line.high_ghz]
    lines, found = usable[:MOST_COMPARED], {line.slug for line in usable}
    context = {
        "lines": list(zip(lines, curves.COLOURS, strict=False)),
        "left_out": [slug for slug in slugs if slug not in found],
        "too_many": len(usable) > MOST_COMPARED,
        "most": MOST_COMPARED,
        "choices": [line for line in list(known.values())[:500] if line.curve],
    }
    if lines:
        series = [curves.line_series(line, curves.LOWEST_SHOWN_GHZ) for line in lines]
        context["chart"] = curves.curve_chart(series, _("Attenuation (dB/100 m)"))
    return render(request, "designer/compare.html", context)


@require_safe
@for_readers
def coverage(request: HttpRequest) -> HttpResponse:
    rows = coverage_charts.coverage_of(current())
    return render(request, "designer/coverage.html", {"rows": rows, "chart": coverage_charts.coverage_chart(rows)})
