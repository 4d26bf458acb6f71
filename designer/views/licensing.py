"""The channel plans, and how well the catalog serves the bands that they license."""

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from calculations.snapshot import current
from catalog import documents
from catalog.api.filters import search
from catalog.models import ChannelPlan
from designer.addresses import query_of
from designer.charts.coverage import coverage_chart
from designer.charts.spectrum import Direction, Slot, spectrum_chart
from designer.forms.examples import on_plan
from designer.presenters.columns import label_of, shown
from designer.presenters.coverage import Stock, channels_of, licensed_bands, reach_of, span_of
from designer.views.access import for_readers
from designer.views.browse import PAGE_SIZE, SearchForm

UPWARDS = ("first_lower_mhz", "channel_width_mhz", "slug")


@require_safe
@for_readers
def channel_plans(request: HttpRequest) -> HttpResponse:
    form = SearchForm(request.GET)
    form.fields["search"].help_text = _("Words of a name, a standard or the notes.")
    form.fields["frequency_ghz"].help_text = _("Lists the plans that have it in either half.")
    plans = search(ChannelPlan.objects.order_by(*UPWARDS), form.given().get("search", ""))
    if frequency := form.given().get("frequency_ghz"):
        plans = plans.filter(ChannelPlan.suitable_at(frequency))
    page = Paginator(plans, PAGE_SIZE).get_page(request.GET.get("page"))
    context = {"form": form, "page": page, "plans": [(plan, span_of(plan)) for plan in page]}
    return render(request, "designer/channel_plans.html", context)


@require_safe
@for_readers
def channel_plan(request: HttpRequest, slug: str) -> HttpResponse:
    plan = get_object_or_404(ChannelPlan, slug=slug)
    channels, stock = channels_of(plan), Stock(current())
    names = [name for name in documents.fields_of(ChannelPlan) if name not in (*documents.FIRST, *documents.LAST)]
    halves = [
        Direction(_("Lower half"), [Slot(str(channel.number), channel.lower) for channel in channels]),
        Direction(_("Upper half"), [Slot(f"{channel.number}′", channel.upper) for channel in channels]),
    ]
    context = {
        "plan": plan,
        "opts": ChannelPlan._meta,
        "figures": [(label_of(ChannelPlan, name), text) for name in names if (text := shown(plan, name))],
        "design_query": query_of(on_plan(plan.slug, channels[-1].upper[1])),
        "chart": spectrum_chart(halves, []),
        "pieces": stock.pieces(),
        "channels": list(zip(plan.centers_mhz, zip(*stock.of_plan(plan), strict=True), strict=True)),
    }
    return render(request, "designer/channel_plan.html", context)


@require_safe
@for_readers
def coverage(request: HttpRequest) -> HttpResponse:
    catalog = current()
    bands = licensed_bands(catalog, list(ChannelPlan.objects.order_by(*UPWARDS)))
    licensed = [band.span for band in bands]
    rows = reach_of(catalog, licensed)
    context = {"bands": bands, "pieces": Stock.pieces(), "rows": rows, "chart": coverage_chart(rows, licensed)}
    return render(request, "designer/coverage.html", context)
