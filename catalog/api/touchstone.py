"""The Touchstone file of a filter, a circulator, a cable or a waveguide."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.http import Http404, HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from catalog import documents
from catalog.api.entries import read_etags
from catalog.api.history import HistoryViews
from catalog.editing import editing
from catalog.models import COMPONENTS, LINES, Change, Entry
from catalog.touchstone.lines import LENGTH_M
from catalog.touchstone.measurements import attach, measure
from feedline.accounts.permissions import require
from feedline.api.fields import StrictSerializer
from feedline.faults import Stale
from feedline.http.downloads import download

IF_MATCH = OpenApiParameter(
    "If-Match",
    str,
    OpenApiParameter.HEADER,
    description="The ETag that you read, of the file or of its part. If it is stale, the answer is 412.",
)
IF_NONE_MATCH = OpenApiParameter(
    "If-None-Match", str, OpenApiParameter.HEADER, description="With `*`, the answer is 412 if the part has a file."
)
FILE_ETAG = OpenApiParameter(
    "ETag", str, OpenApiParameter.HEADER, response=[200], description="The file's, for If-Match and If-None-Match."
)
PART_ETAG = OpenApiParameter(
    "ETag", str, OpenApiParameter.HEADER, response=[200], description="The part's, for If-Match."
)


class TouchstoneFileSerializer(StrictSerializer):
    file = serializers.FileField(help_text="Touchstone 1.x (.s2p, .s3p) or 2.x.")


class LineTouchstoneFileSerializer(StrictSerializer):
    file = serializers.FileField(help_text="A 2-port in Touchstone 1.x (.s2p) or 2.x.")
    length_m = serializers.FloatField(
        min_value=LENGTH_M[0], max_value=LENGTH_M[1], help_text="The length of the piece that was measured."
    )


class MeasuredViews(HistoryViews):
    @extend_schema(parameters=[FILE_ETAG], responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    @action(detail=True, parser_classes=[MultiPartParser])
    def touchstone(self, request: Request, slug: str) -> HttpResponse:
        """The file as it was uploaded."""
        measurement = _require_measurement(self.find(slug))
        response = download(bytes(measurement.content), measurement.file_name, "application/octet-stream")
        response["ETag"] = _file_etag(measurement.digest)
        return response

    @extend_schema(request=TouchstoneFileSerializer, parameters=[IF_MATCH, IF_NONE_MATCH, PART_ETAG])
    @touchstone.mapping.put
    def put_touchstone(self, request: Request, slug: str) -> Response:
        """A filter takes a 2-port. A circulator takes a 3-port, or a 2-port measured as an isolator."""
        return self.upload(request, slug, TouchstoneFileSerializer())

    @extend_schema(parameters=[IF_MATCH])
    @touchstone.mapping.delete
    def delete_touchstone(self, request: Request, slug: str) -> Response:
        """The datasheet figures apply again."""
        require(request.user, "change", self.model)
        with self.edit_file(slug) as part:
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
        with self.edit_file(slug) as part:
            attach(part, measurement)
            return self.show(part.pk)

    @contextmanager
    def edit_file(self, slug: str) -> Iterator[Any]:
        """The part, under the write lock and with the conditions on its file checked."""
        with editing(self.request.user, Change.Via.API):
            part = self.find(slug)
            self.check_if_match(part)
            self.check_if_none_match(part)
            yield part

    def check_if_match(self, part: Any) -> None:
        """`*` asks only that the part exists, since released clients send it with a first upload."""
        if "If-Match" not in self.request.headers:
            return
        tags = read_etags(self.request.headers["If-Match"])
        if "*" not in tags and tags.isdisjoint(self.current_etags(part)):
            raise Stale.of("If-Match", "stale", "The file or its part has changed since you read it. Read it again.")

    def check_if_none_match(self, part: Any) -> None:
        if "If-None-Match" not in self.request.headers:
            return
        tags = read_etags(self.request.headers["If-None-Match"])
        if "*" in tags and part.touchstone_id:
            raise Stale.of("If-None-Match", "stale", "The part already has a Touchstone file.")
        if tags & self.current_etags(part):
            raise Stale.of("If-None-Match", "stale", "The file or its part is in a version that is ruled out.")

    def current_etags(self, part: Any) -> set[str]:
        """The part's, and its file's if it has one."""
        tags = {self.show(part.pk)["ETag"]}
        if part.touchstone_id:
            tags.add(_file_etag(part.touchstone_id))
        return tags


class MeasuredLineViews(MeasuredViews):
    @extend_schema(request=LineTouchstoneFileSerializer, parameters=[IF_MATCH, IF_NONE_MATCH, PART_ETAG])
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


def _file_etag(digest: str) -> str:
    """A measurement's digest covers its content, its file name and the length that was measured."""
    return f'"{digest[:32]}"'


def _require_measurement(part: Any) -> Any:
    if part.touchstone is None:
        raise Http404("This part has no Touchstone file.")
    return part.touchstone
