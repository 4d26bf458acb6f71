"""Feeders side by side: their curves, and a table of their values."""

import heapq
from collections.abc import Callable
from typing import NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_safe

from calculations.api.requests import LENGTH_M
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Line
from calculations.snapshot import current
from catalog import documents
from catalog.models import LINES
from catalog.models.quantities import FREQUENCY_GHZ
from designer.charts import curves
from designer.charts.axes import Scale
from designer.forms.fields import QuantityField, QueryForm
from designer.forms.pickers import feeder_picker
from designer.presenters.columns import label_of, shown
from designer.views.access import for_readers
from feedline.i18n.translation import number

MOST_COMPARED = len(curves.COLOURS)
COMMON_CABLES = ["lmr-400", "ldf4-50a", "ldf5-50a", "ldf7-50a"]
STATED = [
    "manufacturer",
    "size",
    "impedance_ohm",
    "vswr",
    "velocity_factor",
    "peak_power_kw",
    "jacket_diameter_mm",
    "weight_kg_per_m",
    "min_bend_radius_mm",
]


class CompareForm(QueryForm):
    frequency_ghz = QuantityField(
        "frequency_ghz",
        FREQUENCY_GHZ,
        label=gettext_lazy("Frequency (GHz)"),
        help_text=gettext_lazy("Gives each feeder's loss and power there."),
    )
    length_m = QuantityField(
        "length_m", LENGTH_M, label=gettext_lazy("Length (m)"), help_text=gettext_lazy("Gives the loss of such a run.")
    )


class Cell(NamedTuple):
    text: str = ""
    estimated: bool = False


Rows = list[tuple[str, list[Cell]]]


def _has_curve(line: Line) -> bool:
    return bool(line.curve and line.high_ghz)


def _starting_selection(catalog: Catalog, frequency: float | None) -> list[Line]:
    """The cables and elliptical guides of lowest loss at the frequency, or else the common sizes of cable."""
    lines = [line for line in catalog.lines.parts if _has_curve(line) and not line.discontinued]
    if frequency:
        suitable = (line for line in lines if line.covers(frequency) and line.traits.kind != "rectangular")
        return heapq.nsmallest(len(COMMON_CABLES), suitable, key=lambda line: line.attenuation(frequency, None))
    return [line for line in lines if line.slug in COMMON_CABLES] or lines[: len(COMMON_CABLES)]


def _losses(lines: list[Line], frequency: float, length_m: float = 100) -> list[Cell]:
    return [
        Cell(number(line.attenuation(frequency, None) * length_m / 100, ".3f"), line.basis(frequency) == "estimate")
        if line.covers(frequency)
        else Cell()
        for line in lines
    ]


def _at_frequency(lines: list[Line], frequency: float, length_m: float | None) -> Rows:
    def stated(figure: Callable[[Line], float | None]) -> list[Cell]:
        values = [figure(line) if line.covers(frequency) else None for line in lines]
        return [Cell("" if value is None else number(value, ".3f")) for value in values]

    rows = [(_("Attenuation (dB/100 m)"), _losses(lines, frequency))]
    if length_m is not None:
        rows.append(
            (_("Loss in %(length)s m (dB)") % {"length": number(length_m)}, _losses(lines, frequency, length_m))
        )
    return [*rows, (_("Average power (kW)"), stated(lambda line: line.average_power_kw(frequency)))]


def _across_band(lines: list[Line]) -> Rows:
    """Round frequencies over the chart's range, and one inside the band of each feeder that those would miss."""
    low = min(line.low_ghz or min(curves.LOWEST_SHOWN_GHZ, line.high_ghz / 2) for line in lines)
    frequencies = set(Scale.spanning(low, max(line.high_ghz for line in lines)).ticks(9))
    frequencies = {round(frequency, 9) for frequency in frequencies}
    for line in lines:
        if not any(map(line.covers, frequencies)):
            frequencies.add(round((line.low_ghz + line.high_ghz) / 2, 6))
    return [(f"{number(frequency)} GHz", _losses(lines, frequency)) for frequency in sorted(frequencies)]


def _stated(lines: list[Line]) -> Rows:
    slugs = [line.slug for line in lines]
    rows = {row.slug: row for model in LINES for row in model.objects.filter(slug__in=slugs)}
    bands = [Cell(f"{number(line.low_ghz, '.4g')}–{number(line.high_ghz, '.4g')}") for line in lines]
    table = [(_("Band (GHz)"), bands)]
    for name in STATED:
        model = next(model for model in LINES if name in documents.fields_of(model))
        cells = [Cell(shown(rows[slug], name)) if hasattr(rows.get(slug), name) else Cell() for slug in slugs]
        table.append((label_of(model, name), cells))
    return table


def _table(lines: list[Line], frequency: float | None, length_m: float | None) -> list[tuple[str, Rows]]:
    """In groups, each under its title. A row that no feeder fills is left out."""
    groups = [(_("Attenuation (dB/100 m)"), _across_band(lines)), (_("As stated"), _stated(lines))]
    if frequency:
        title = _("At %(frequency)s GHz") % {"frequency": number(frequency)}
        groups.insert(0, (title, _at_frequency(lines, frequency, length_m)))
    return [(title, [row for row in rows if any(cell.text for cell in row[1])]) for title, rows in groups]


@require_safe
@for_readers
def compare(request: HttpRequest) -> HttpResponse:
    catalog, form = current(), CompareForm(request.GET)
    frequency, length_m = form.given().get("frequency_ghz"), form.given().get("length_m")
    if length_m is not None and not request.GET.get("frequency_ghz"):
        form.add_error("frequency_ghz", _("The loss of a run needs a frequency."))
    slugs = [slug for slug in dict.fromkeys(slug.strip().lower() for slug in request.GET.getlist("feeder")) if slug]
    usable = [line for slug in slugs if (line := catalog.lines.by_slug.get(slug)) and _has_curve(line)]
    lines = usable[:MOST_COMPARED] if slugs else _starting_selection(catalog, frequency)
    context = {
        "form": form,
        "add": feeder_picker(catalog).render("feeder", "", {"id": "add"}),
        "lines": list(zip(lines, curves.COLOURS, strict=False)),
        "left_out": sorted(set(slugs) - {line.slug for line in usable}),
        "too_many": len(usable) > MOST_COMPARED,
        "most": MOST_COMPARED,
    }
    if lines:
        series = [curves.line_series(line, curves.LOWEST_SHOWN_GHZ) for line in lines]
        context["chart"] = curves.curve_chart(series, _("Attenuation (dB/100 m)"))
        context["table"] = _table(lines, frequency, length_m)
    return render(request, "designer/compare.html", context)
