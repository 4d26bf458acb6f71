"""The Touchstone file of a filter, a circulator, a cable or a waveguide."""

from typing import Any

from django.http import Http404, HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from catalog import documents
from catalog.api.entries import ETAG, IF_MATCH
from catalog.api.history import HistoryViews
from catalog.models import COMPONENTS, LINES, Entry
from catalog.touchstone.lines import LENGTH_M
from catalog.touchstone.measurements import attach, measure
from feedline.accounts.permissions import require
from feedline.api.fields import StrictSerializer
from feedline.http.downloads import download


class TouchstoneFileSerializer(StrictSerializer):
    file = serializers.FileField(help_text="Touchstone 1.x (.s2p, .s3p) or 2.x.")


class LineTouchstoneFileSerializer(StrictSerializer):
    file = serializers.FileField(help_text="A 2-port in Touchstone 1.x (.s2p) or 2.x.")
    length_m = serializers.FloatField(
        min_value=LENGTH_M[0], max_value=LENGTH_M[1], help_text="The length of the piece that was measured."
    )


class MeasuredViews(HistoryViews):
    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    @action(detail=True, parser_classes=[MultiPartParser])
    def touchstone(self, request: Request, slug: str) -> HttpResponse:
        """The file as it was uploaded."""
        measurement = _require_measurement(self.find(slug))
        return download(bytes(measurement.content), measurement.file_name, "application/octet-stream")

    @extend_schema(request=TouchstoneFileSerializer, parameters=[IF_MATCH, ETAG])
    @touchstone.mapping.put
    def put_touchstone(self, request: Request, slug: str) -> Response:
        """A filter takes a 2-port. A circulator takes a 3-port, or a 2-port measured as an isolator."""
        return self.upload(request, slug, TouchstoneFileSerializer())

    @extend_schema(parameters=[IF_MATCH])
    @touchstone.mapping.delete
    def delete_touchstone(self, request: Request, slug: str) -> Response:
        """The datasheet figures apply again."""
        require(request.user, "change", self.model)
        with self.edit(slug) as part:
            _require_measurement(part)
            attach(part, None)
        return Response(status=204)

    def upload(self, request: Request, slug: str, serializer: StrictSerializer) -> Response:
        require(request.user, "change", self.model)
        part = self.find(slug)
        document = documents.read_one(self.model, part.pk) or documents.blank(self.model)
        given = serializer.to_internal_value(request.data)
        file = given["file"]
        # The file is read before the write lock is taken, so that a large one holds up no other edit.
        measurement = measure(type(part), document, file.read(), file.name, given.get("length_m"))
        with self.edit(slug) as part:
            attach(part, measurement)
            return self.show(part.pk)


class MeasuredLineViews(MeasuredViews):
    @extend_schema(request=LineTouchstoneFileSerializer, parameters=[IF_MATCH, ETAG])
    def put_touchstone(self, request: Request, slug: str) -> Response:
        """A 2-port of a known length. Where it holds, it gives the attenuation. The stated points stay."""
        return self.upload(request, slug, LineTouchstoneFileSerializer())


def views_for(model: type[Entry]) -> type[HistoryViews]:
    """The base class that has the routes which a family needs."""
    if model in LINES:
        return MeasuredLineViews
    if model in COMPONENTS:
        return MeasuredViews
    return HistoryViews


def _require_measurement(part: Any) -> Any:
    if part.touchstone is None:
        raise Http404("This part has no Touchstone file.")
    return part.touchstone
