"""The link designer, and the files that it hands over."""

import contextlib

from django.conf import settings
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from calculations.design.inventory.catalog import Catalog
from calculations.design.link import Design, compute_design, explain
from calculations.design.request import OPTIONS
from calculations.drawing.diagram import link_diagram
from calculations.serializers import read_link
from calculations.snapshot import current
from designer.addresses import Link, design_query, design_url
from designer.downloads import handover
from designer.downloads.workbook import as_xlsx
from designer.forms.design import FREQUENCY, DesignForm
from designer.forms.examples import FIRST_VISIT, fit_to_catalog, list_examples
from designer.presenters import design as presentation
from designer.presenters import spectra
from designer.presenters.candidates import list_candidates
from designer.presenters.installation import describe_installation
from designer.presenters.path_planning import tabulate_site_losses
from designer.presenters.remedies import find_remedies
from designer.presenters.runs import list_run_drawings
from designer.presenters.verdict import present_verdict
from designer.presenters.wording import link_title, list_options
from designer.views.access import for_readers
from feedline.faults import NoAnswer, Refusal
from feedline.http.downloads import download
from feedline.spreadsheets.writing import CONTENT_TYPES


@require_safe
@for_readers
def design(request: HttpRequest) -> HttpResponse:
    catalog = current()
    is_example = request.GET.keys().isdisjoint(OPTIONS)
    query = request.GET
    if is_example:
        query = QueryDict(design_query(fit_to_catalog(FIRST_VISIT, catalog), local=True))
    form = DesignForm(query, catalog)
    context: presentation.Context = {
        "form": form,
        "is_example": is_example,
        "examples": [(example.title, design_url(example.link, local=True)) for example in list_examples(catalog)],
    }
    if form.is_valid():
        link = form.link()
        context["plan"] = catalog.channel_plans.get(link.get("channel_plan", ""))
        try:
            context |= _present_answer(request, catalog, link, compute_design(catalog, read_link(link)))
        except NoAnswer as refusal:
            context["no_answer"] = refusal.faults
            context["remedies"] = find_remedies(catalog, link)
            context["spectrum"] = spectra.draw_refusal(catalog, read_link(link))
        except Refusal as refusal:
            form.add_faults(refusal.faults)
    return render(request, "designer/design.html", context)


def _present_answer(request: HttpRequest, catalog: Catalog, link: Link, design: Design) -> presentation.Context:
    answer = explain(catalog, design)
    api_url = request.build_absolute_uri(reverse("calculate-link"))
    return {
        "answer": answer,
        "title": link_title(answer),
        "options": list_options(link, design.request, catalog, with_names=False),
        "spectrum": spectra.draw_design(catalog, design, answer),
        "chosen": list_candidates(link, answer),
        **present_verdict(link, design, answer),
        **presentation.present_paths(design, answer),
        **presentation.present_levels(design, answer),
        **presentation.present_budgets(answer),
        **presentation.present_stations(design, _read_path_number(request, design)),
        "runs": list_run_drawings(answer),
        "installation": describe_installation(catalog, design),
        "site_losses": tabulate_site_losses(design),
        "query": design_query(link),
        "signal_path_url": design_url(link | {"method": "signal_path"}),
        "share_url": request.build_absolute_uri(design_url(link)),
        "curl": handover.curl_command(link, api_url, needs_token=not settings.PUBLIC_READS),
    }


def _read_path_number(request: HttpRequest, design: Design) -> int | None:
    """The path to highlight. None, which means the worst one, unless the URL names a path that the design has."""
    asked = request.GET.get("path")
    for number in range(1, len(design.hop.traced_paths["a"]) + 1):
        if asked == str(number):
            return number
    return None


@require_safe
@for_readers
def design_file(request: HttpRequest, file_format: str) -> HttpResponse:
    catalog = current()
    form = _read_without_asking(request.GET, catalog)
    with contextlib.suppress(Refusal):
        if form.is_valid():
            return _make_download(request, catalog, form.link(), file_format)
    return redirect(f"{reverse('design')}?{request.GET.urlencode()}")  # The page says what is wrong.


def _read_without_asking(query: QueryDict, catalog: Catalog) -> DesignForm:
    """The page asks whether a bare 100 or more means MHz. A program cannot answer, and means the GHz of the field."""
    form = DesignForm(query, catalog)
    in_gigahertz = {name: f"{query[name]} GHz" for name in FREQUENCY if form.has_error(name, "mhz_meant")}
    if not in_gigahertz:
        return form
    return DesignForm(QueryDict(form.query_with(in_gigahertz)), catalog)


def _make_download(request: HttpRequest, catalog: Catalog, link: Link, file_format: str) -> HttpResponse:
    design = compute_design(catalog, read_link(link))
    name = f"{handover.file_stem(link, str(design.request.configuration))}.{file_format}"
    if file_format == "svg":
        return download(link_diagram(design, _read_path_number(request, design)).encode(), name, "image/svg+xml")
    answer = explain(catalog, design)
    tables = handover.build_tables(link, design, answer, catalog, request.build_absolute_uri(design_url(link)))
    content = as_xlsx(tables, link_title(answer)) if file_format == "xlsx" else handover.as_csv(tables)
    return download(content, name, CONTENT_TYPES[file_format])
