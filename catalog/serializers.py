"""Each family's fields, derived from its model. The API and the importer check values with these."""

from functools import cache
from typing import Any

from django.core.validators import MaxLengthValidator
from django.db import models
from django.utils import translation
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from catalog.documents import LISTS, document_fields
from catalog.models import Cable, Entry, Line, Measurement
from catalog.models.base import SLUG_PATTERN, validate_slug
from catalog.models.fields import PortField, SlugListField, WaveguideSizeField, respell_port
from catalog.models.quantities import field_bounds
from catalog.validation import warnings
from feedline.api import fields
from feedline.faults import Fault
from feedline.rf.waveguide_sizes import standard_name

MOST_FITS = 200  # Slugs in an accessory's `fits`.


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


class LineTouchstoneSerializer(TouchstoneSerializer):
    """The measurement that a cable or a waveguide carries."""

    length_m = serializers.FloatField(source="curves.length_m", help_text="Of the piece that was measured.")


class EntryWarningSerializer(serializers.Serializer):
    """A figure that was accepted, but is probably not what was meant."""

    field = serializers.CharField(allow_null=True)
    code = serializers.CharField(help_text="Such as likely_typo. More may be added.")
    message = serializers.CharField()


class EntryWarnings(serializers.ListSerializer):
    def get_attribute(self, instance: Entry) -> list[Fault]:
        return warnings.entry_warnings(instance)


@extend_schema_field({"type": "string", "maxLength": 100, "pattern": SLUG_PATTERN})
class RelatedSlug(fields.String):
    def get_attribute(self, instance: Entry) -> str | None:
        return instance.serializable_value(str(self.field_name))


class WaveguideSize(fields.String):
    def to_internal_value(self, data: object) -> str:
        text = super().to_internal_value(data)
        return standard_name(text) or text


class Port(fields.String):
    def to_internal_value(self, data: object) -> str:
        return respell_port(super().to_internal_value(data))


TEXT_FIELDS: dict[type[models.Field], type[fields.String]] = {WaveguideSizeField: WaveguideSize, PortField: Port}


class SlugList(serializers.ListField):
    child = fields.String(max_length=100, validators=[validate_slug])

    def to_internal_value(self, data: Any) -> list[str]:
        if isinstance(data, list) and len(data) > MOST_FITS:  # DRF would check every item first.
            self.fail("max_length", max_length=MOST_FITS)
        return sorted(set(super().to_internal_value(data)))


def field_for(column: models.Field) -> serializers.Field:
    """The API's field for a column. A kind of column that is not provided for is a TypeError."""
    label = str(column.verbose_name)
    options: dict[str, Any] = {
        "required": not (column.blank or column.has_default()),
        "help_text": f"{label[0].upper()}{label[1:]}. {column.help_text}".strip(),
        "allow_null": column.null,
    }
    bounds = field_bounds(column)
    match column:
        case models.ForeignKey() if column.related_model is Measurement:
            serializer_class = LineTouchstoneSerializer if issubclass(column.model, Line) else TouchstoneSerializer
            return serializer_class(read_only=True, allow_null=True)
        case models.ForeignKey() if column.target_field.name == "slug":
            return RelatedSlug(max_length=100, **options)
        case models.BooleanField():
            return fields.Boolean(**options)
        case models.FloatField() if bounds:
            low, high = bounds
            return fields.Number(min_value=low, max_value=high, **options)
        case models.IntegerField() if bounds:
            low, high = bounds
            return fields.Integer(min_value=int(low), max_value=int(high), **options)
        case SlugListField():
            return SlugList(max_length=MOST_FITS, **options)
        case models.CharField() if column.choices:
            return fields.Choice([value for value, _ in column.flatchoices], allow_blank=column.blank, **options)
        case models.CharField() | models.TextField():
            return _text_field(column, options)
    raise TypeError(f"No API field is defined for {column.name}, a {type(column).__name__}. A number needs bounds.")


def _text_field(column: models.Field, options: dict[str, Any]) -> fields.String:
    field_class = TEXT_FIELDS.get(type(column), fields.String)
    # The API's field makes its own check of the length.
    validators = [check for check in column.validators if not isinstance(check, MaxLengthValidator)]
    return field_class(allow_blank=column.blank, validators=validators, **options | {"max_length": column.max_length})


@cache
@translation.override("en")
def serializer_for(model: type[models.Model]) -> type[fields.StrictSerializer]:
    """The serializer class of a family, or of the rows of a list."""
    declared: dict[str, object] = {name: field_for(column) for name, column in document_fields(model).items()}
    if model is Cable:
        for name in ("cutoff_ghz", "usable_up_to_ghz"):
            help_text = getattr(Cable, name).__doc__
            declared[name] = serializers.FloatField(read_only=True, allow_null=True, help_text=help_text)
    if issubclass(model, Entry):
        for name in model.lists:
            declared[name] = serializer_for(LISTS[name]).many_init(
                required=False, max_length=LISTS[name].most_rows, help_text="A write replaces the whole list."
            )
        declared["warnings"] = EntryWarnings(child=EntryWarningSerializer(), read_only=True)
    declared["__doc__"] = f"One {model._meta.verbose_name} of the catalog."
    return type(f"{model.__name__}Serializer", (fields.StrictSerializer,), declared)
