"""The practices: each team's way of building links."""

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from catalog.models import Practice
from designer.addresses import design_url
from designer.forms.examples import FIRST_VISIT
from designer.forms.search import SearchForm
from designer.presenters.practices import describe_kit, list_defaults
from designer.presenters.shipped import search_as_shown
from designer.views.access import for_readers
from designer.views.browse import PAGE_SIZE


@require_safe
@for_readers
def practices(request: HttpRequest) -> HttpResponse:
    form = SearchForm(request.GET)
    form.fields["search"].help_text = _("Words of a name or the notes.")
    del form.fields["frequency_ghz"]
    found = search_as_shown(Practice.objects.all(), form.given().get("search", ""))
    page = Paginator(found, PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "designer/practices.html", {"form": form, "page": page})


@require_safe
@for_readers
def practice(request: HttpRequest, slug: str) -> HttpResponse:
    row = get_object_or_404(Practice, slug=slug)
    context = {
        "practice": row,
        "opts": Practice._meta,
        "defaults": list_defaults(row),
        "kit": describe_kit(row),
        "design_url": design_url(FIRST_VISIT | {"practice": row.slug}),
    }
    return render(request, "designer/practice.html", context)
