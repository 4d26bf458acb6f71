"""The link designer, and the files that it hands over."""

import contextlib
from itertools import islice
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_safe

from calculations.api.views import EXAMPLE_LINK
from calculations.design.answers import LinkAnswer, LinkBudget
from calculations.design.catalog import Catalog
from calculations.design.link import Design, explain, work_out
from calculations.design.report import link_budget
from calculations.drawing.diagram import highlighted, link_diagram, site_diagram
from calculations.labels import NAMED_PARTS
from calculations.link_sheet import plan_file
from calculations.serializers import read_link
from calculations.snapshot import current
from catalog.tables.writing import CONTENT_TYPES
from designer import handover
from designer.charts.waterfall import waterfall
from designer.forms import MAIN, DesignForm, Link, PlanForm, query_of
from designer.remedies import remedies
from designer.views.access import for_readers
from designer.wording import options_of
from feedline.downloads import download
from feedline.faults import NoAnswer, Refusal
from feedline.translation import uses_decimal_comma

LISTED_ACCESSORIES = 500


def url_of(link: Link) -> str:
    return f"{reverse('design')}?{query_of(link)}"


@require_safe
@for_readers
def design(request: HttpRequest) -> HttpResponse:
    is_example = not request.GET.keys() & set(MAIN)
    form = DesignForm(QueryDict(query_of(EXAMPLE_LINK, local=True)) if is_example else request.GET)
    catalog = current()
    accessories = list(islice(catalog.accessories.values(), LISTED_ACCESSORIES))
    context: dict[str, Any] = {
        "form": form,
        "is_example": is_example,
        "accessories": accessories,
        "plan_form": PlanForm(auto_id="plan_%s"),
    }
    context["suggestions"] = {role: [part for part in accessories if part.kind == role] for role in NAMED_PARTS}
    if form.is_valid():
        link = form.link()
        try:
            plan = work_out(catalog, read_link(link))
        except NoAnswer as refusal:
            fits = [(text, url_of(changed), plan) for text, changed, plan in remedies(catalog, link)]
            context |= {"no_answer": refusal.faults, "remedies": fits}
        except Refusal as refusal:
            form.add_faults(refusal.faults)
        else:
            answer = explain(catalog, plan)
            for alternative in answer.alternatives:
                context["suggestions"][alternative.role].append(alternative)
            context |= _answer_context(request, link, answer) | _station_context(request, catalog, link, plan, answer)
    return render(request, "designer/design.html", context)


def _estimated_db(budget: LinkBudget) -> float:
    return sum(item.loss_db for item in budget.items if item.basis == "estimate")


def _answer_context(request: HttpRequest, link: Link, answer: LinkAnswer) -> dict[str, Any]:
    api_url = request.build_absolute_uri(reverse("calculate-link"))
    return {
        "answer": answer,
        "link": link,
        "options": options_of(link, answer),
        "query": query_of(link),
        "share_url": request.build_absolute_uri(url_of(link)),
        "estimated_db": _estimated_db(answer),
        "chosen": [
            (role, part, role in link and url_of({name: value for name, value in link.items() if name != role}))
            for role, part in vars(answer.parts).items()
        ],
        "alternatives": [
            (other, other.total_loss_db - answer.total_loss_db, url_of(link | {other.role: other.slug}))
            for other in answer.alternatives
        ],
        "waterfall": waterfall(answer),
        "curl": handover.curl_command(link, api_url, not settings.PUBLIC_READS),
    }


def _station_context(
    request: HttpRequest, catalog: Catalog, link: Link, plan: Design, answer: LinkAnswer
) -> dict[str, Any]:
    """The diagram and the channels. The textbook method follows no channel, so there they come from `signal_path`."""
    budget: LinkBudget = answer
    if not answer.paths:
        with contextlib.suppress(Refusal):
            followed = work_out(catalog, plan.request._replace(method="signal_path"))
            budget = link_budget(followed.request, followed.equipment, followed.budgets[0])
    route = highlighted(plan, _path(request, plan))
    return {
        "paths": budget.paths,
        "paths_estimated_db": _estimated_db(budget),
        "signal_path_url": url_of(link | {"method": "signal_path"}),
        "lit": route.number,
        "lit_name": route.name,
        "diagrams": [site_diagram(plan, "a", route), site_diagram(plan, "b", route)],
    }


def _path(request: HttpRequest, plan: Design) -> int | None:
    return {str(number): number for number in range(1, len(plan.hop.followed["a"]) + 1)}.get(
        request.GET.get("path", "")
    )


@require_safe
@for_readers
def design_file(request: HttpRequest, file_format: str) -> HttpResponse:
    form, catalog = DesignForm(request.GET), current()
    with contextlib.suppress(Refusal):
        if form.is_valid():
            plan = work_out(catalog, read_link(link := form.link()))
            name = f"feedline-{plan.request.frequency_ghz:g}GHz-{plan.request.configuration}.{file_format}"
            if file_format == "svg":
                return download(link_diagram(plan, _path(request, plan)).encode(), name, "image/svg+xml")
            content = handover.design_file(
                file_format, link, explain(catalog, plan), request.build_absolute_uri(url_of(link))
            )
            return download(content, name, CONTENT_TYPES[file_format])
    return redirect(f"{reverse('design')}?{request.GET.urlencode()}")  # The page says what is wrong.


@require_http_methods(["GET", "POST"])
@for_readers
def plan_many(request: HttpRequest) -> HttpResponse:
    form = PlanForm(request.POST or None, request.FILES or None, auto_id="plan_%s")
    faults, status = [], 400 if form.is_bound else 200
    if form.is_valid():
        file_format = form.cleaned_data["file_format"]
        try:
            planned = plan_file(form.upload(), file_format, uses_decimal_comma())
        except Refusal as refusal:
            faults, status = refusal.faults, refusal.status
        else:
            return download(planned.content, f"feedline-links.{file_format}", CONTENT_TYPES[file_format])
    return render(request, "designer/plan.html", {"plan_form": form, "faults": faults}, status=status)
