from urllib.parse import urlencode

from django import template
from django.forms import BoundField
from django.http import HttpRequest
from django.urls import reverse

from catalog.models import PARTS
from designer import wording
from designer.fields import Offer, QueryForm
from feedline.translation import number

register = template.Library()
register.filter("word", wording.word)


@register.filter
def signed(difference: float) -> str:
    return number(round(difference, 3) + 0.0, "+.3f")


@register.simple_tag
def part_url(role: str, slug: str, kind: str = "") -> str:
    """The page of a part in an answer. A feeder's `kind` tells its family."""
    family = f"{role}s" if role != "feeder" else "cables" if kind == "coax" else "waveguides"
    return reverse("part", args=[family, slug])


@register.filter
def offers(field: BoundField) -> list[Offer]:
    return field.form.offers(field.name) if isinstance(field.form, QueryForm) else []


@register.inclusion_tag("designer/catalog_tabs.html")
def catalog_tabs(request: HttpRequest, family: str) -> dict[str, object]:
    """The search and the frequency go along from one family to the next."""
    kept = urlencode({name: request.GET[name] for name in ("search", "frequency_ghz") if request.GET.get(name)})
    families = [(model.family, model._meta.verbose_name_plural) for model in PARTS]
    return {"families": families, "family": family, "kept": f"?{kept}" if kept else ""}
