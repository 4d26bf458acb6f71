"""An entry's history, and going back in it."""

from typing import Any

from django.http import Http404
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from catalog import history
from catalog.api.entries import ETAG, EntryViews
from catalog.editing import editing
from catalog.models import Change
from feedline.faults import Conflict


@extend_schema_field({"description": "A value of that field, or null."})
class AnyValue(serializers.Field):
    """Only for the schema: `history.differences` gives plain values."""


class DifferenceSerializer(serializers.Serializer):
    """One field that a change set."""

    field = serializers.CharField()
    old = AnyValue()
    new = AnyValue()


class ChangeSerializer(serializers.Serializer):
    """One edit of one part."""

    id = serializers.IntegerField()
    at = serializers.DateTimeField()
    user = serializers.SerializerMethodField()
    via = serializers.CharField(help_text=f"One of: {', '.join(Change.Via.values)}.")
    action = serializers.ChoiceField(Change.Action.values)
    comment = serializers.CharField()
    slug = serializers.CharField()
    changes = serializers.SerializerMethodField()

    def get_user(self, change: Change) -> str | None:
        """Null for a command, and for readers who are not signed in: it is somebody's login name."""
        return change.user if change.user and self.context["request"].user.is_authenticated else None

    @extend_schema_field(DifferenceSerializer(many=True))
    def get_changes(self, change: Change) -> list[dict[str, Any]]:
        return history.differences(change)


class HistoryViews(EntryViews):
    @extend_schema(responses=ChangeSerializer(many=True))
    @action(detail=True)
    def history(self, request: Request, slug: str) -> Response:
        """Who changed what and when, newest first. A deleted part keeps its history."""
        page = self.paginate_queryset(history.changes_of(self.model, slug))
        if not page:
            self.find(slug)
        return self.get_paginated_response(ChangeSerializer(page, many=True, context={"request": request}).data)

    @extend_schema(request=None, responses={204: None})
    @action(detail=True, methods=["post"], url_path=r"history/(?P<change>[0-9]+)/revert")
    def revert(self, request: Request, slug: str, change: str) -> Response:
        """Undoes one change and keeps later ones. 409 if a later change set the same field."""
        found = history.changes_of(self.model, slug).filter(pk=change[:20]).first()
        if found is None:
            raise Http404("This part has no such change.")
        history.revert(found, request.user, Change.Via.API)
        return Response(status=204)

    @extend_schema(request=None, parameters=[ETAG])
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, slug: str) -> Response:
        """Brings back a deleted part as it was, with its points, bands and measurement."""
        with editing(request.user, Change.Via.API, "Restored"):
            deletion = history.changes_of(self.model, slug).filter(action=Change.Action.DELETED, slug=slug).first()
            if deletion is None:
                self.find(slug)
                raise Conflict.of(None, "not_deleted", "This part has not been deleted.")
            history.revert(deletion, request.user, Change.Via.API)
            return self.show(deletion.entry_id)
