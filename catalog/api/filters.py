"""The filters of a list. Exports take the same ones."""

from collections.abc import Iterable
from functools import cache
from typing import Any

import django_filters
from django import forms
from django.db.models import F, Field, Q, QuerySet
from django.http import QueryDict
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter

from catalog.documents import document_fields
from catalog.models import ChannelPlan, Entry, Part
from catalog.models.fields import validate_port
from catalog.models.quantities import field_bounds
from catalog.validation import fits
from catalog.validation.ports import PORT_FIELDS
from feedline.api.fields import unknown_name
from feedline.faults import Fault, Refusal
from feedline.i18n.bounds import bound_messages
from feedline.i18n.text import shorten
from feedline.rf.bounds import FREQUENCY_GHZ

SEARCHED = (
    "slug",
    "name",
    "manufacturer",
    "part_number",
    "item_code",
    "size",
    "standard",
    "waveguide_size",
    *PORT_FIELDS,
    "notes",
)
MOST_WORDS = 10  # Of a search. Further ones are ignored.
UNORDERED = {"source", "notes", "datasheet_url", "touchstone", "fits"}


class FloatFilter(django_filters.Filter):
    field_class = forms.FloatField


class TrueFalseFilter(django_filters.TypedChoiceFilter):
    def __init__(self, **options: Any) -> None:
        super().__init__(choices=[("true", "true"), ("false", "false")], coerce=lambda text: text == "true", **options)


def search(entries: QuerySet, text: str) -> QuerySet:
    """The entries that have every word somewhere in their text."""
    for word in text.split()[:MOST_WORDS]:
        entries = entries.filter(holds_word(entries.model, word))
    return entries


def holds_word(model: type[Entry], word: str) -> Q:
    names = [name for name in SEARCHED if name in document_fields(model)]
    return Q(*[(f"{name}__icontains", word) for name in names], _connector=Q.OR)


def _filter_by_fit(accessories: QuerySet, _name: str, slug: str) -> QuerySet:
    return accessories.filter(pk__in=[accessory.pk for accessory in fits.accessories_for([slug.lower()])])


def _filter_by_port(parts: QuerySet, _name: str, port: str) -> QuerySet:
    names = [name for name in PORT_FIELDS if name in document_fields(parts.model)]
    return parts.filter(Q.create([(name, port) for name in names], Q.OR))


def _order_entries(entries: QuerySet, _name: str, text: str) -> QuerySet:
    """Empty figures come last either way, on both databases, and the slug breaks ties so that pages are stable."""
    known = [name for name in document_fields(entries.model) if name not in UNORDERED]
    order = []
    for term in dict.fromkeys(term.strip() for term in text.split(",")):
        name = term.removeprefix("-")
        if name not in known:
            raise Refusal.of(
                "ordering", "invalid_choice", f"Cannot order by “{shorten(name)}”. Use: {', '.join(known)}."
            )
        if term.startswith("-"):
            order.append(F(name).desc(nulls_last=True))
        else:
            order.append(F(name).asc(nulls_last=True))
    return entries.order_by(*order, "slug")


@cache
def filter_set(model: type[Entry]) -> type[django_filters.FilterSet]:
    """A family's filters, derived from its fields."""
    declared: dict[str, django_filters.Filter] = {
        "search": django_filters.CharFilter(
            method=lambda entries, _name, text: search(entries, text), max_length=200, label="Words in the part's text."
        ),
        "ordering": django_filters.CharFilter(
            method=_order_entries, max_length=200, label="Field names, separated by commas. A minus sign reverses one."
        ),
    }
    if issubclass(model, Part):
        declared["frequency_ghz"] = _frequency_filter("Only parts that are suitable at this frequency.")
        declared["manufacturer"] = django_filters.CharFilter(lookup_expr="iexact", label="The whole name, in any case.")
        declared["discontinued"] = TrueFalseFilter(label="Only discontinued parts, or only current ones.")
        declared["approved"] = TrueFalseFilter(label="Only approved parts, or only the others.")
    elif issubclass(model, ChannelPlan):
        label = "Only plans that have this frequency in their lower or upper half."
        declared["frequency_ghz"] = _frequency_filter(label)
    for name, column in document_fields(model).items():
        declared |= _column_filters(name, column)
    return type(f"{model.__name__}Filters", (django_filters.FilterSet,), declared)


def _frequency_filter(label: str) -> FloatFilter:
    low, high = FREQUENCY_GHZ
    return FloatFilter(
        method=lambda entries, _name, frequency: entries.filter(entries.model.suitable_at(frequency)),
        min_value=low,
        max_value=high,
        error_messages=bound_messages(FREQUENCY_GHZ),
        label=label,
    )


def _column_filters(name: str, column: Field) -> dict[str, django_filters.Filter]:
    """Every number and every choice can be filtered. Any other column can only if it is named here."""
    if field_bounds(column):
        return {
            f"{name}_min": FloatFilter(field_name=name, lookup_expr="gte", label=f"The least {name}."),
            f"{name}_max": FloatFilter(field_name=name, lookup_expr="lte", label=f"The greatest {name}."),
        }
    if column.choices:
        return {name: django_filters.ChoiceFilter(choices=column.choices, label=f"Only this {name}.")}
    if name == "estimated":
        return {name: TrueFalseFilter(label="Only parts whose loss is estimated, or only the others.")}
    if name == "fits":
        return {name: django_filters.CharFilter(method=_filter_by_fit, label="Only those that fit this feeder's slug.")}
    if name == "standard":
        return {name: django_filters.CharFilter(lookup_expr="iexact", label="The whole name, in any case.")}
    if name in ("part_number", "item_code"):
        return {name: django_filters.CharFilter(lookup_expr="iexact", label="The whole code, in any case.")}
    if name in PORT_FIELDS:  # One filter serves both ends of an accessory.
        label = "Only parts that state this port, in any usual spelling."
        return {
            "port": django_filters.CharFilter(
                method=_filter_by_port, validators=[validate_port], max_length=60, label=label
            )
        }
    if name in ("size", "dielectric", "waveguide_size"):
        return {name: django_filters.CharFilter(label=f"Only this {name}.")}
    return {}


def refuse_unknown(query: QueryDict, known: Iterable[str]) -> None:
    """Refuses a misspelt or repeated parameter, which would otherwise silently give the wrong list."""
    known = list(known)
    faults = []
    for name, values in list(query.lists())[:100]:
        if name not in known:
            faults.append(Fault(shorten(name), "unknown_filter", unknown_name(name, known)))
        elif len(values) > 1:
            faults.append(Fault(shorten(name), "repeated", "Give this only once."))
    if faults:
        raise Refusal(faults)


def select_entries(model: type[Entry], query: QueryDict, other_parameters: Iterable[str]) -> QuerySet:
    """The entries that `query` selects. Besides the filters it may have `other_parameters`, and nothing else."""
    filter_class = filter_set(model)
    refuse_unknown(query, [*filter_class.base_filters, *other_parameters])
    bound = filter_class(query, model.objects.all())
    if bound.is_valid():
        return bound.qs
    faults = []
    for name, errors in bound.errors.as_data().items():
        for error in errors:
            faults += [Fault(name, error.code, shorten(message, 200)) for message in error.messages]
    raise Refusal(faults)


def schema_parameters(model: type[Entry]) -> list[OpenApiParameter]:
    """A family's filters, for the OpenAPI schema."""
    return [_schema_parameter(name, declared) for name, declared in filter_set(model).base_filters.items()]


def _schema_parameter(name: str, declared: django_filters.Filter) -> OpenApiParameter:
    if isinstance(declared, FloatFilter):
        schema: dict[str, object] = {"type": "number"}
        if name == "frequency_ghz":
            schema["minimum"], schema["maximum"] = FREQUENCY_GHZ
        return OpenApiParameter(name, schema, description=declared.label)
    if isinstance(declared, TrueFalseFilter):
        return OpenApiParameter(name, OpenApiTypes.BOOL, description=declared.label)
    choices = [value for value, _label in declared.extra.get("choices", [])]
    return OpenApiParameter(name, OpenApiTypes.STR, description=declared.label, enum=choices or None)
