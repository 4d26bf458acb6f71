"""The catalog's lists of parts."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from catalog.models import PARTS, Part
from designer.forms.search import SearchForm
from designer.presenters.part_lists import ListQuery, build_part_list
from designer.views.access import for_readers

PAGE_SIZE = 100
OVERVIEW_SIZE = 10


def get_family_or_404(family: str) -> type[Part]:
    for model in PARTS:
        if model.family == family:
            return model
    raise Http404


@require_safe
@for_readers
def browse(request: HttpRequest, family: str = "") -> HttpResponse:
    """One family in pages, or the first few parts of every family."""
    form = SearchForm(request.GET)
    given = form.given()
    query = ListQuery(
        search=given.get("search", ""),
        frequency_ghz=given.get("frequency_ghz"),
        ordering=request.GET.get("ordering", ""),
        page=request.GET.get("page"),
    )
    if family:
        sections = [build_part_list(get_family_or_404(family), query, PAGE_SIZE)]
        title = sections[0].title
    else:
        sections = [build_part_list(model, query, OVERVIEW_SIZE) for model in PARTS]
        title = _("Catalog")
    context = {"form": form, "sections": sections, "family": family, "title": title}
    return render(request, "designer/browse.html", context)
