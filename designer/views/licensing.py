"""The channel plans, and how well the catalog serves the bands that they license."""

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from calculations.snapshot import current
from catalog.models import ChannelPlan
from designer.addresses import design_query
from designer.charts.coverage import coverage_chart
from designer.charts.spectrum import Direction, Slot, spectrum_chart
from designer.forms.examples import starting_link
from designer.forms.search import SearchForm
from designer.presenters.columns import stated_figures
from designer.presenters.coverage import coverage_by_family, find_unplanned_uhf
from designer.presenters.plan_supply import (
    StationStock,
    centre_decimals,
    label_pieces,
    licensed_bands,
    piece_labels,
    plan_channels,
    plan_span,
    unplanned_bands,
)
from designer.presenters.shipped import search_as_shown
from designer.views.access import for_readers
from designer.views.browse import PAGE_SIZE

BY_FREQUENCY = ("first_lower_mhz", "channel_width_mhz", "slug")


@require_safe
@for_readers
def channel_plans(request: HttpRequest) -> HttpResponse:
    form = SearchForm(request.GET)
    form.fields["search"].help_text = _("Words of a name, a standard or the notes.")
    form.fields["frequency_ghz"].help_text = _("Lists the plans that have it in either half.")
    given = form.given()
    plans = search_as_shown(ChannelPlan.objects.order_by(*BY_FREQUENCY), given.get("search", ""))
    if "frequency_ghz" in given:
        plans = plans.filter(ChannelPlan.suitable_at(given["frequency_ghz"]))
    page = Paginator(plans, PAGE_SIZE).get_page(request.GET.get("page"))
    context = {"form": form, "page": page, "plans": [(plan, *plan_span(plan)) for plan in page]}
    return render(request, "designer/channel_plans.html", context)


@require_safe
@for_readers
def channel_plan(request: HttpRequest, slug: str) -> HttpResponse:
    plan = get_object_or_404(ChannelPlan, slug=slug)
    channels = plan_channels(plan)
    supplies = StationStock(current()).channel_supplies(plan)
    _low_ghz, high_ghz = plan_span(plan)
    halves = [
        Direction(_("Lower half"), [Slot(str(channel.number), channel.lower) for channel in channels]),
        Direction(_("Upper half"), [Slot(f"{channel.number}′", channel.upper) for channel in channels]),
    ]
    context = {
        "plan": plan,
        "opts": ChannelPlan._meta,
        "figures": stated_figures(plan),
        "design_query": design_query(starting_link(plan.slug, high_ghz)),
        "chart": spectrum_chart(halves, []),
        "pieces": piece_labels(),
        "channels": list(zip(channels, map(label_pieces, supplies), strict=True)),
        "decimals": centre_decimals(channels),
    }
    return render(request, "designer/channel_plan.html", context)


@require_safe
@for_readers
def coverage(request: HttpRequest) -> HttpResponse:
    catalog = current()
    bands = licensed_bands(catalog, list(ChannelPlan.objects.order_by(*BY_FREQUENCY)))
    licensed = [(band.low_ghz, band.high_ghz) for band in bands]
    families = coverage_by_family(catalog, licensed)
    unplanned = find_unplanned_uhf(licensed)
    bands = sorted(bands + unplanned_bands(catalog, unplanned), key=lambda band: band.low_ghz)
    context = {
        "bands": [(band, label_pieces(band.supplies)) for band in bands],
        "pieces": piece_labels(),
        "rows": families,
        "chart": coverage_chart(families, licensed, unplanned),
    }
    return render(request, "designer/coverage.html", context)
