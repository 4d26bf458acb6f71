"""The filters and tags that a template gets from `{% load designer %}`."""

from urllib.parse import urlencode

from django import template
from django.forms import BoundField
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html_join
from django.utils.safestring import SafeString

from calculations.design.answers import Level
from calculations.messages import in_words
from calculations.quotation import specifications
from catalog.models import PARTS
from designer.forms.fields import QueryForm
from designer.forms.widgets import render_empty_field, render_field
from designer.presenters import wording
from designer.presenters.shipped import shown_text
from feedline.i18n.translation import number

register = template.Library()
register.filter("word", wording.word)
register.filter("in_mhz", specifications.in_mhz)
register.filter("describe_ports", specifications.describe_ports)
register.filter("describe_requirements", specifications.describe_requirements)
register.filter("describe_assumptions", specifications.describe_assumptions)
register.filter("in_words", in_words)
register.filter("shown_text", shown_text)


@register.filter
def signed(difference: float) -> str:
    rounded = round(difference, 2) + 0.0  # Adding zero turns -0.0 into 0.0.
    return number(rounded, "+.2f")


@register.filter
def tenths(loss_db: float) -> str:
    """To 0.1 dB. A small loss is not shown as none at all."""
    if 0 < loss_db < 0.05:
        return f"< {number(0.1)}"
    return number(loss_db, ".1f")


@register.filter
def is_out_in_rain(level: Level | None) -> bool:
    """Whether a path's rain fade is over its fade margin."""
    if not level or level.rain_fade_db is None or level.fade_margin_db is None:
        return False
    return level.rain_fade_db > level.fade_margin_db


@register.simple_tag
def part_url(role: str, slug: str, kind: str = "") -> str:
    """The page of a part in an answer. A feeder's `kind` tells its family."""
    if not role.startswith("feeder"):
        family = f"{role}s"
    elif kind == "coax":
        family = "cables"
    else:
        family = "waveguides"
    return reverse("part", args=[family, slug])


@register.filter
def control(field: BoundField) -> SafeString:
    """A field of a form, with its mistakes and the ways to mend them."""
    if field.name not in field.form.errors:
        return render_field(field) if field.value() else render_empty_field(field)
    offers = field.form.offers(field.name) if isinstance(field.form, QueryForm) else []
    links = format_html_join(" ", '<a class="button offer" href="?{1}">{0}</a>', offers)
    return render_field(field, f"{field.errors}{links}")


@register.inclusion_tag("designer/catalog_tabs.html")
def catalog_tabs(request: HttpRequest, family: str) -> dict[str, object]:
    """A tab for each family. Its link keeps the search and the frequency."""
    kept = urlencode({name: request.GET[name] for name in ("search", "frequency_ghz") if request.GET.get(name)})
    families = [(model.family, model._meta.verbose_name_plural) for model in PARTS]
    return {"families": families, "family": family, "kept": f"?{kept}" if kept else ""}
