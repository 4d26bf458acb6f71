"""Each family's fields, derived from its model. The API and the importer check values with these."""

from functools import cache
from typing import Any

from django.db import models
from django.utils import translation
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from catalog.documents import LISTS, fields_of
from catalog.models import Cable, Entry, Measurement
from catalog.models.base import SLUG_PATTERN
from catalog.models.quantities import bounds_of
from feedline import limits
from feedline.api import fields

LIST_LIMITS = {"attenuation": limits.ATTENUATION_POINTS, "bands": limits.CABLE_BANDS}


class TouchstoneSerializer(serializers.Serializer):
    """The measurement that a part carries."""

    file_name = serializers.CharField()
    ports = serializers.IntegerField(source="curves.ports")
    points = serializers.SerializerMethodField()
    start_ghz = serializers.SerializerMethodField()
    stop_ghz = serializers.SerializerMethodField()

    def get_points(self, measurement: Measurement) -> int:
        return len(measurement.curves["frequency_ghz"])

    def get_start_ghz(self, measurement: Measurement) -> float:
        return measurement.curves["frequency_ghz"][0]

    def get_stop_ghz(self, measurement: Measurement) -> float:
        return measurement.curves["frequency_ghz"][-1]


@extend_schema_field({"type": "string", "maxLength": 100, "pattern": SLUG_PATTERN})
class DielectricSlug(fields.String):
    def get_attribute(self, instance: Cable) -> str | None:
        return instance.dielectric_id


def field_for(column: Any) -> serializers.Field:
    label = str(column.verbose_name)
    options: dict[str, Any] = {
        "required": not (column.blank or column.has_default()),
        "help_text": f"{label[0].upper()}{label[1:]}. {column.help_text}".strip(),
        "allow_null": column.null,
    }
    if column.name == "touchstone":
        return TouchstoneSerializer(read_only=True, allow_null=True)
    if column.is_relation:
        return DielectricSlug(max_length=100, **options)
    if isinstance(column, models.BooleanField):
        return fields.Boolean(**options)
    if bounds := bounds_of(column):
        number: Any = fields.Number if isinstance(column, models.FloatField) else fields.Integer
        return number(min_value=bounds[0], max_value=bounds[1], **options)
    if column.choices:
        return fields.Choice([value for value, _ in column.choices], allow_blank=column.blank, **options)
    return fields.String(
        max_length=column.max_length, allow_blank=column.blank, validators=column._validators, **options
    )


@cache
@translation.override("en")
def serializer_for(model: type[models.Model]) -> type[fields.StrictSerializer]:
    declared: dict[str, Any] = {name: field_for(column) for name, column in fields_of(model).items()}
    if model is Cable:
        for name in ("cutoff_ghz", "usable_up_to_ghz"):
            help_text = getattr(Cable, name).__doc__
            declared[name] = serializers.FloatField(read_only=True, allow_null=True, help_text=help_text)
    for name in model.lists if issubclass(model, Entry) else ():
        declared[name] = serializer_for(LISTS[name]).many_init(
            required=False, max_length=LIST_LIMITS[name], help_text="A write replaces the whole list."
        )
    declared["__doc__"] = f"One {model._meta.verbose_name} of the catalog."
    return type(f"{model.__name__}Serializer", (fields.StrictSerializer,), declared)
