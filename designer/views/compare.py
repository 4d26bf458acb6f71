"""Feeders side by side: their curves, and a table of their values."""

import heapq

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Line
from calculations.snapshot import current
from designer.charts import curves
from designer.forms.pickers import feeder_picker
from designer.forms.search import CompareForm
from designer.presenters.comparison import build_comparison
from designer.views.access import for_readers

MOST_COMPARED = len(curves.COLOURS)
COMMON_CABLES = ["lmr-400", "ldf4-50a", "ldf5-50a", "ldf7-50a"]


@require_safe
@for_readers
def compare(request: HttpRequest) -> HttpResponse:
    catalog = current()
    form = CompareForm(request.GET)
    given = form.given()
    frequency_ghz = given.get("frequency_ghz")
    length_m = given.get("length_m")
    if length_m is not None and not request.GET.get("frequency_ghz"):
        form.add_error("frequency_ghz", _("The loss of a run needs a frequency."))

    slugs = _requested_slugs(request)
    found = _find_plottable(catalog, slugs)
    lines = found[:MOST_COMPARED] if slugs else _default_feeders(catalog, frequency_ghz)
    context = {
        "form": form,
        "add": feeder_picker(catalog).render("feeder", "", {"id": "add"}),
        "lines": list(zip(lines, curves.COLOURS, strict=False)),
        "left_out": sorted(set(slugs) - {line.slug for line in found}),
        "too_many": len(found) > MOST_COMPARED,
        "most": MOST_COMPARED,
    }
    if lines:
        series = [curves.line_series(line, curves.LOWEST_SHOWN_GHZ) for line in lines]
        context["chart"] = curves.curve_chart(series, _("Attenuation (dB/100 m)"))
        context["table"] = build_comparison(lines, frequency_ghz, length_m)
    return render(request, "designer/compare.html", context)


def _requested_slugs(request: HttpRequest) -> list[str]:
    """In the order given, without blanks or repeats."""
    slugs = [slug.strip().lower() for slug in request.GET.getlist("feeder")]
    return [slug for slug in dict.fromkeys(slugs) if slug]


def _find_plottable(catalog: Catalog, slugs: list[str]) -> list[Line]:
    lines = []
    for slug in slugs:
        line = catalog.lines.by_slug.get(slug)
        if line and curves.can_be_plotted(line):
            lines.append(line)
    return lines


def _default_feeders(catalog: Catalog, frequency_ghz: float | None) -> list[Line]:
    """What the page compares until the reader names a feeder."""
    lines = [line for line in catalog.lines.parts if curves.can_be_plotted(line) and not line.discontinued]
    if frequency_ghz:
        return _lowest_loss_feeders(lines, frequency_ghz)
    common = [line for line in lines if line.slug in COMMON_CABLES]
    return common or lines[: len(COMMON_CABLES)]


def _lowest_loss_feeders(lines: list[Line], frequency_ghz: float) -> list[Line]:
    """The best few cables and elliptical guides at the frequency."""
    suitable = (line for line in lines if line.covers(frequency_ghz) and line.traits.kind != "rectangular")
    return heapq.nsmallest(len(COMMON_CABLES), suitable, key=lambda line: line.attenuation(frequency_ghz, None))
