"""List, create, read, update and delete, for any family."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, ClassVar

from django.db.models import Prefetch, QuerySet
from django.http import Http404
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import viewsets
from rest_framework.request import Request
from rest_framework.response import Response

from catalog import documents
from catalog.api import filters
from catalog.editing import editing, reading
from catalog.models import MEASURED, Cable, Change, Entry, Measurement
from catalog.serializers import serializer_for
from catalog.validation import writes
from feedline.accounts.permissions import MayWrite, require
from feedline.api.fields import StrictSerializer
from feedline.faults import Stale
from feedline.i18n.text import shorten

PAGING = ("page", "page_size")
IF_MATCH = OpenApiParameter(
    "If-Match", str, OpenApiParameter.HEADER, description="The ETag that you read. If it is stale, the answer is 412."
)
ETAG = OpenApiParameter("ETag", str, OpenApiParameter.HEADER, response=[200, 201], description="For If-Match.")


def read_etags(header_value: str) -> set[str]:
    """The tags in an If-Match or an If-None-Match, which may also be `*`."""
    # A proxy that compresses marks the tag as weak. It is still the hash of the same document.
    return {tag.strip().removeprefix("W/") for tag in header_value.split(",")}


class EntryViews(viewsets.GenericViewSet):
    model: ClassVar[type[Entry]]
    lookup_field = "slug"
    lookup_value_regex = "[^/]+"
    permission_classes = [MayWrite]
    operation_names = {
        "list": "list_{many}",
        "create": "create_{one}",
        "retrieve": "get_{one}",
        "update": "update_{one}",
        "partial_update": "patch_{one}",
        "destroy": "delete_{one}",
        "history": "list_{one}_history",
        "revert": "revert_{one}_change",
        "restore": "restore_{one}",
        "touchstone": "get_{one}_touchstone",
        "put_touchstone": "put_{one}_touchstone",
        "delete_touchstone": "delete_{one}_touchstone",
    }

    def get_serializer_class(self) -> type[StrictSerializer]:
        return serializer_for(self.model)

    def get_queryset(self) -> QuerySet:
        return self.model.objects.all()

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if self.action != "list":
            filters.refuse_unknown(request.query_params, PAGING if self.action == "history" else ())

    def list(self, request: Request) -> Response:
        with reading():
            entries = filters.select_entries(self.model, request.query_params, PAGING)
            page = self.paginate_queryset(self.with_related(entries))
        return self.get_paginated_response(self.get_serializer(page, many=True).data)

    @extend_schema(parameters=[ETAG])
    def retrieve(self, request: Request, slug: str) -> Response:
        with reading():
            return self.show(self.find(slug).pk)

    @extend_schema(parameters=[ETAG])
    def create(self, request: Request) -> Response:
        require(request.user, "add", self.model)
        data = request.data
        with editing(request.user, Change.Via.API):
            pk = writes.save(self.model, None, data)
            response = self.show(pk, status=201)
        response["Location"] = f"{request.path}{response.data['slug']}/"
        return response

    @extend_schema(parameters=[IF_MATCH, ETAG])
    def update(self, request: Request, slug: str) -> Response:
        """Needs every required field. An optional field that is left out keeps its value."""
        return self.write(request, slug, partial=False)

    @extend_schema(parameters=[IF_MATCH, ETAG])
    def partial_update(self, request: Request, slug: str) -> Response:
        """Changes the fields that are given."""
        return self.write(request, slug, partial=True)

    @extend_schema(parameters=[IF_MATCH])
    def destroy(self, request: Request, slug: str) -> Response:
        """The history keeps the part, and `restore` brings it back."""
        require(request.user, "delete", self.model)
        with self.edit(slug) as entry:
            writes.delete(entry)
        return Response(status=204)

    def write(self, request: Request, slug: str, partial: bool) -> Response:
        require(request.user, "change", self.model)
        data = request.data  # Before the lock, so that a slow sender holds up nobody.
        with self.edit(slug) as entry:
            pk = writes.save(self.model, entry.pk, data, partial)
            return self.show(pk)

    def find(self, slug: str) -> Any:
        entry = self.model.objects.filter(slug=slug).first()
        if entry is None:
            raise Http404(f"There is no {self.model._meta.verbose_name} “{shorten(slug)}”.")
        return entry

    @contextmanager
    def edit(self, slug: str) -> Iterator[Any]:
        """The entry, under the write lock and with If-Match checked."""
        with editing(self.request.user, Change.Via.API):
            entry = self.find(slug)
            self.check_preconditions(entry.pk)
            yield entry

    def check_preconditions(self, pk: int) -> None:
        """Holds a write to its If-Match and If-None-Match. Call it under the write lock."""
        headers = self.request.headers
        if "If-Match" in headers and not self.matches_etag(pk, headers["If-Match"]):
            raise Stale.of("If-Match", "stale", "The part has changed since you read it. Read it again.")
        if "If-None-Match" in headers and self.matches_etag(pk, headers["If-None-Match"]):
            raise Stale.of("If-None-Match", "stale", "The part exists in a version that If-None-Match rules out.")

    def matches_etag(self, pk: int, header_value: str) -> bool:
        tags = read_etags(header_value)
        return self.show(pk)["ETag"] in tags or "*" in tags

    def with_related(self, entries: QuerySet) -> QuerySet:
        if self.model in MEASURED:
            entries = entries.prefetch_related(Prefetch("touchstone", Measurement.objects.defer("content")))
        entries = entries.prefetch_related(*self.model.lists)
        if self.model is Cable:
            entries = entries.prefetch_related("dielectric")
        return entries

    def show(self, pk: int, status: int = 200) -> Response:
        """One entry as a response, with its ETag."""
        entry = self.with_related(self.get_queryset()).get(pk=pk)
        data = self.get_serializer(entry).data  # Part of the tag, since a cable's cutoff follows its dielectric.
        return Response(data, status, headers={"ETag": documents.compute_etag(self.model, pk, data)})
