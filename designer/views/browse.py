"""The catalog's lists."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from django import forms
from django.core.paginator import Page, Paginator
from django.db.models import F, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_safe

from calculations.design.inventory.parts import Line
from calculations.snapshot import current
from catalog.api.filters import search
from catalog.models import LINES, PARTS, Cable, Part
from catalog.models.quantities import FREQUENCY_GHZ
from designer.forms.fields import QuantityField, QueryForm
from designer.presenters.columns import label_of, model_of, shown
from designer.views.access import for_readers
from feedline.i18n.translation import number

PAGE_SIZE, OVERVIEW_SIZE = 100, 10
BAND = ["band_low_ghz", "band_high_ghz"]
COLUMNS = {
    "cables": ["size", "impedance_ohm", "jacket_diameter_mm", "usable_up_to_ghz"],
    "waveguides": ["shape", *BAND, "vswr"],
    "filters": [*BAND, "passband_mhz", "insertion_loss_db"],
    "circulators": [*BAND, "isolation_db", "insertion_loss_db"],
    "accessories": ["kind", "waveguide_size", *BAND, "insertion_loss_db", "standby_loss_db", "loss_db_per_sqrt_ghz"],
}
USUAL_ORDER = ["attenuation", "kind", "band_low_ghz", "name"]  # The first of these that a list has.
UNSORTED = {"size"}  # As text, 1/2 would come between 1 5/8 and 1/4.
AT_FREQUENCY = {"attenuation": gettext_lazy("Attenuation (dB/100 m)"), "power": gettext_lazy("Average power (kW)")}
LineFigure = Callable[[Line], float | None]


class SearchForm(QueryForm):
    search = forms.CharField(
        label=gettext_lazy("Search"),
        help_text=gettext_lazy("Words of a name, a maker, a size or the notes."),
        required=False,
        max_length=200,
    )
    frequency_ghz = QuantityField(
        "frequency_ghz",
        FREQUENCY_GHZ,
        label=gettext_lazy("Frequency (GHz)"),
        help_text=gettext_lazy("Lists what suits it, with each feeder's loss and power."),
    )


class Heading(NamedTuple):
    label: str
    ordering: str  # What a click on it asks for. Empty if it cannot be sorted by.
    direction: str  # As aria-sort has it. Empty unless the list is sorted by it.


class Row(NamedTuple):
    part: Part
    cells: list[str]
    basis: str  # Of a feeder's attenuation at the frequency asked.


class Section(NamedTuple):
    family: str
    title: str
    is_line: bool
    page: Page
    headings: list[Heading]
    rows: list[Row]


def _line_figures(frequency: float | None) -> dict[str, LineFigure]:
    """The columns that no database field holds."""
    figures: dict[str, LineFigure] = {"usable_up_to_ghz": lambda line: line.high_ghz or None}
    if frequency:
        figures["attenuation"] = lambda line: line.attenuation(frequency, None) if line.curve else None
        figures["power"] = lambda line: line.average_power_kw(frequency)
    return figures


def _slugs_by_field(parts: QuerySet, ordering: str) -> QuerySet:
    field = F(ordering.removeprefix("-"))
    order = field.desc(nulls_last=True) if ordering.startswith("-") else field.asc(nulls_last=True)
    return parts.order_by(order, "slug").values_list("slug", flat=True)


def _slugs_by_figure(parts: QuerySet, lines: Mapping[str, Line], figure: LineFigure, descending: bool) -> list[str]:
    """Feeders that lack the figure come last either way."""

    def place(slug: str) -> tuple[bool, float]:
        value = figure(lines[slug]) if slug in lines else None
        return value is None, -(value or 0) if descending else value or 0

    return sorted(parts.values_list("slug", flat=True), key=place)


def _heading(model: type[Part], name: str, ordering: str) -> Heading:
    label = str(AT_FREQUENCY.get(name) or label_of(model, name))
    direction = {name: "ascending", f"-{name}": "descending"}.get(ordering, "")
    most_first = direction == "ascending" or (name == "power" and not direction)
    return Heading(label, "" if name in UNSORTED else f"-{name}" if most_first else name, direction)


def _section(model: type[Part], form: SearchForm, size: int) -> Section:
    asked = form.given()
    frequency = asked.get("frequency_ghz")
    parts = search(model.objects.all(), asked.get("search", ""))
    if frequency:
        parts = parts.filter(model.suitable_at(frequency))
    lines = current().lines.by_slug if model in LINES else {}
    figures = _line_figures(frequency) if model in LINES else {}
    at_frequency = [name for name in AT_FREQUENCY if name in figures]
    names = ["name", *at_frequency, "manufacturer", *COLUMNS[model.family]]

    ordering = str(form.data.get("ordering", ""))
    if ordering.removeprefix("-") not in set(names) - UNSORTED:
        ordering = next(name for name in USUAL_ORDER if name in names)
    figure = figures.get(ordering.removeprefix("-"))
    slugs = _slugs_by_figure(parts, lines, figure, ordering[0] == "-") if figure else _slugs_by_field(parts, ordering)
    page = Paginator(slugs, size).get_page(form.data.get("page"))

    def cell(part: Part, name: str) -> str:
        if name not in at_frequency:
            return shown(part, name)
        value = figures[name](lines[part.slug]) if part.slug in lines else None
        return "" if value is None else number(value, ".3f")

    def basis(part: Part) -> str:
        line = lines.get(part.slug)
        return line.basis(frequency) if frequency and line and line.curve else ""

    found = (parts.select_related("dielectric") if model is Cable else parts).in_bulk(list(page), field_name="slug")
    listed = [found[slug] for slug in page if slug in found]
    filled = [name for name in names[1:] if name in at_frequency or any(cell(part, name) for part in listed)]
    return Section(
        family=model.family,
        title=str(model._meta.verbose_name_plural),
        is_line=model in LINES,
        page=page,
        headings=[_heading(model, name, ordering) for name in ["name", *filled]],
        rows=[Row(part, [cell(part, name) for name in filled], basis(part)) for part in listed],
    )


@require_safe
@for_readers
def browse(request: HttpRequest, family: str = "") -> HttpResponse:
    """One family in pages, or the first few of each."""
    form = SearchForm(request.GET)
    if family:
        sections = [_section(model_of(family), form, PAGE_SIZE)]
    else:
        sections = [_section(model, form, OVERVIEW_SIZE) for model in PARTS]
    title = sections[0].title if family else _("Catalog")
    return render(
        request, "designer/browse.html", {"form": form, "sections": sections, "family": family, "title": title}
    )
