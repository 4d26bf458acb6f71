from django import template
from django.forms import BoundField
from django.urls import reverse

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
