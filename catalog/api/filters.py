"""The filters of a list. Exports take the same ones."""

from collections.abc import Iterable
from functools import cache
from typing import Any

import django_filters
from django import forms
from django.db.models import F, Q, QuerySet
from django.http import QueryDict
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter

from catalog.documents import fields_of
from catalog.models import ChannelPlan, Entry, Part
from catalog.models.quantities import bounds_of
from catalog.validation import fits
from feedline.api.fields import unknown_name
from feedline.faults import Fault, Refusal
from feedline.i18n.text import shorten
from feedline.rf.bounds import FREQUENCY_GHZ

SEARCHED = ("slug", "name", "manufacturer", "size", "standard", "waveguide_size", "notes")
UNORDERED = {"source", "notes", "datasheet_url", "touchstone", "fits"}


class Number(django_filters.Filter):
    field_class = forms.FloatField


class Flag(django_filters.TypedChoiceFilter):
    def __init__(self, **options: Any) -> None:
        super().__init__(choices=[("true", "true"), ("false", "false")], coerce=lambda text: text == "true", **options)


def search(entries: QuerySet, text: str) -> QuerySet:
    """The entries that have every word somewhere in their text."""
    names = [name for name in SEARCHED if name in fields_of(entries.model)]
    for word in text.split()[:10]:
        entries = entries.filter(Q.create([(f"{name}__icontains", word) for name in names], Q.OR))
    return entries


def _fitting(accessories: QuerySet, _: str, slug: str) -> QuerySet:
    return accessories.filter(pk__in=[accessory.pk for accessory in fits.accessories_for([slug.lower()])])


def _ordered(entries: QuerySet, _: str, text: str) -> QuerySet:
    """Empty figures come last either way, on both databases, and the slug breaks ties so that pages are stable."""
    known = [name for name in fields_of(entries.model) if name not in UNORDERED]
    order = []
    for term in dict.fromkeys(term.strip() for term in text.split(",")):
        if (name := term.removeprefix("-")) not in known:
            raise Refusal.of(
                "ordering", "invalid_choice", f"Cannot order by “{shorten(name)}”. Use: {', '.join(known)}."
            )
        order.append(F(name).desc(nulls_last=True) if term.startswith("-") else F(name).asc(nulls_last=True))
    return entries.order_by(*order, "slug")


@cache
def filters_of(model: type[Entry]) -> type[django_filters.FilterSet]:
    declared: dict[str, django_filters.Filter] = {
        "search": django_filters.CharFilter(
            method=lambda entries, _, text: search(entries, text), max_length=200, label="Words in the part's text."
        ),
        "ordering": django_filters.CharFilter(
            method=_ordered, max_length=200, label="Field names, separated by commas. A minus sign reverses one."
        ),
    }
    if issubclass(model, Part | ChannelPlan):
        declared["frequency_ghz"] = Number(
            method=lambda parts, _, frequency: parts.filter(parts.model.suitable_at(frequency)),
            min_value=FREQUENCY_GHZ[0],
            max_value=FREQUENCY_GHZ[1],
            label="Only parts that are suitable at this frequency."
            if issubclass(model, Part)
            else "Only plans that have this frequency in their lower or upper half.",
        )
    if issubclass(model, Part):
        declared["manufacturer"] = django_filters.CharFilter(lookup_expr="iexact", label="The whole name, in any case.")
        declared["discontinued"] = Flag(label="Only discontinued parts, or only current ones.")
    for name, column in fields_of(model).items():
        if bounds_of(column):
            declared[f"{name}_min"] = Number(field_name=name, lookup_expr="gte", label=f"The least {name}.")
            declared[f"{name}_max"] = Number(field_name=name, lookup_expr="lte", label=f"The greatest {name}.")
        elif column.choices:
            declared[name] = django_filters.ChoiceFilter(choices=column.choices, label=f"Only this {name}.")
        elif name == "estimated":
            declared[name] = Flag(label="Only parts whose loss is estimated, or only the others.")
        elif name == "fits":
            declared[name] = django_filters.CharFilter(method=_fitting, label="Only those that fit this feeder's slug.")
        elif name == "standard":
            declared[name] = django_filters.CharFilter(lookup_expr="iexact", label="The whole name, in any case.")
        elif name in ("size", "dielectric", "waveguide_size"):
            declared[name] = django_filters.CharFilter(label=f"Only this {name}.")
    return type(f"{model.__name__}Filters", (django_filters.FilterSet,), declared)


def refuse_unknown(query: QueryDict, known: Iterable[str]) -> None:
    """A misspelt or repeated filter would otherwise give a wrong list with no word of it."""
    known = list(known)
    faults = [
        Fault(shorten(name), "repeated", "Give this only once.")
        if name in known
        else Fault(shorten(name), "unknown_filter", unknown_name(name, known))
        for name, values in list(query.lists())[:100]
        if name not in known or len(values) > 1
    ]
    if faults:
        raise Refusal(faults)


def filtered(model: type[Entry], query: QueryDict, also: Iterable[str]) -> QuerySet:
    """The entries that `query` selects. It may have the parameters in `also` besides the filters."""
    filters = filters_of(model)
    refuse_unknown(query, [*filters.base_filters, *also])
    bound = filters(query, model.objects.all())
    if not bound.is_valid():
        raise Refusal(
            Fault(name, error.code, shorten(message, 200))
            for name, errors in bound.errors.as_data().items()
            for error in errors
            for message in error.messages
        )
    return bound.qs


def parameters_of(model: type[Entry]) -> list[OpenApiParameter]:
    def parameter(name: str, item: django_filters.Filter) -> OpenApiParameter:
        if isinstance(item, Number):
            bounds = {"minimum": FREQUENCY_GHZ[0], "maximum": FREQUENCY_GHZ[1]} if name == "frequency_ghz" else {}
            return OpenApiParameter(name, {"type": "number", **bounds}, description=item.label)
        if isinstance(item, Flag):
            return OpenApiParameter(name, OpenApiTypes.BOOL, description=item.label)
        choices = [value for value, _ in item.extra.get("choices", [])]
        return OpenApiParameter(name, OpenApiTypes.STR, description=item.label, enum=choices or None)

    return [parameter(name, item) for name, item in filters_of(model).base_filters.items()]
