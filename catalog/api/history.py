"""An entry's history, and going back in it."""

from django.http import Http404
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from catalog.api.entries import ETAG, IF_MATCH, EntryViews
from catalog.editing import editing
from catalog.history import versions
from catalog.models import Change
from feedline.faults import Conflict


@extend_schema_field({"description": "A value of that field, or null."})
class AnyValue(serializers.Field):
    """Only for the schema: `versions.differences` gives plain values."""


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
    comment = serializers.SerializerMethodField()
    slug = serializers.CharField()
    changes = serializers.SerializerMethodField()

    def get_user(self, change: Change) -> str | None:
        """Null for a command, and for readers who are not signed in: it is somebody's login name."""
        if change.user and self.context["request"].user.is_authenticated:
            return change.user
        return None

    def get_comment(self, change: Change) -> str:
        """For an import, the file's name, which only readers who are signed in see."""
        private = change.via == Change.Via.IMPORT and not self.context["request"].user.is_authenticated
        return "" if private else change.comment

    @extend_schema_field(DifferenceSerializer(many=True))
    def get_changes(self, change: Change) -> list[versions.Difference]:
        return versions.differences(change)


class HistoryViews(EntryViews):
    @extend_schema(responses=ChangeSerializer(many=True))
    @action(detail=True)
    def history(self, request: Request, slug: str) -> Response:
        """Who changed what and when, newest first. A deleted part keeps its history."""
        page = self.paginate_queryset(versions.entry_changes(self.model, slug))
        if not page:
            self.find(slug)  # A 404, unless the entry exists.
        return self.get_paginated_response(ChangeSerializer(page, many=True, context={"request": request}).data)

    @extend_schema(request=None, parameters=[IF_MATCH], responses={204: None})
    @action(detail=True, methods=["post"], url_path=r"history/(?P<change>[0-9]+)/revert")
    def revert(self, request: Request, slug: str, change: str) -> Response:
        """Undoes one change and keeps later ones. 409 if a later change set the same field."""
        found = versions.entry_changes(self.model, slug).filter(pk=change[:20]).first()
        if found is None:
            raise Http404("This part has no such change.")
        with editing(request.user, Change.Via.API, versions.revert_comment(found)):
            self.undo(found)
        return Response(status=204)

    @extend_schema(request=None, parameters=[IF_MATCH, ETAG])
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, slug: str) -> Response:
        """Brings back a deleted part as it was, with its points, bands and measurement.

        If-Match takes the ETag that it had when it was deleted.
        """
        with editing(request.user, Change.Via.API, "Restored"):
            deletion = versions.entry_changes(self.model, slug).filter(action=Change.Action.DELETED, slug=slug).first()
            if deletion is None:
                self.check_preconditions(self.find(slug).pk)
                raise Conflict.of(None, "not_deleted", "This part has not been deleted.")
            self.undo(deletion)
            return self.show(deletion.entry_id)

    def undo(self, change: Change) -> None:
        """A deleted part has no ETag, so its If-Match is checked once it is restored. A refusal rolls that back."""
        versions.require_permission(change, self.request.user)
        existed = self.model.objects.filter(pk=change.entry_id).exists()
        if existed:
            self.check_preconditions(change.entry_id)
        versions.revert(change, self.request.user, Change.Via.API)
        if not existed and "If-Match" in self.request.headers:
            self.check_preconditions(change.entry_id)
