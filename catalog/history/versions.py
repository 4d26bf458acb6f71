"""Reading an entry's past, and going back to it."""

from collections.abc import Iterable
from typing import TypedDict

from django.contrib.auth.models import AnonymousUser, User
from django.db.models import QuerySet

from catalog import documents
from catalog.documents import Document
from catalog.editing import editing
from catalog.models import FAMILIES, Change, Entry, Practice
from catalog.validation import fits, writes
from feedline.accounts.permissions import require
from feedline.faults import Conflict, Refusal
from feedline.i18n.text import Text

PERMISSION_TO_REVERT = {"created": "delete", "updated": "change", "deleted": "add"}  # By the change's action.


class Difference(TypedDict):
    field: str
    old: object
    new: object


def entry_changes(model: type[Entry], slug: str) -> QuerySet[Change]:
    """Newest first: every change of every entry that has or had this slug."""
    changes = Change.objects.filter(family=model.family)
    return changes.filter(entry_id__in=changes.filter(slug=slug).values("entry_id"))


def differences(change: Change) -> list[Difference]:
    """Each field that the change set, with its old and new value."""
    if change.action == Change.Action.UPDATED:
        return [{"field": name, "old": old, "new": change.document.get(name)} for name, old in change.previous.items()]
    found: list[Difference] = []
    for name in documents.blank(FAMILIES[change.family]):
        value = change.document.get(name)
        if value in (None, "", []):
            continue
        if change.action == Change.Action.CREATED:
            found.append({"field": name, "old": None, "new": value})
        else:
            found.append({"field": name, "old": value, "new": None})
    return found


def require_permission(change: Change, user: User | AnonymousUser) -> None:
    """Refuses a user who may not revert this change."""
    require(user, PERMISSION_TO_REVERT[change.action], FAMILIES[change.family])


def revert_comment(change: Change) -> str:
    return f"Reverts change {change.pk}"


def revert(change: Change, user: User | AnonymousUser, via: str) -> None:
    """Undoes one change, as a new change: a deletion is restored, a creation deleted, an update's fields set back.

    Later edits of other fields stay. A later edit of the same field is a conflict, so that it is not silently lost.
    """
    model = FAMILIES[change.family]
    require_permission(change, user)
    with editing(user, via, revert_comment(change)):
        present = documents.read_one(model, change.entry_id)
        recorded = _with_current_slugs(documents.fill_defaults(model, change.document), change)
        if change.action == Change.Action.DELETED:
            if present:
                raise Conflict.of(None, "not_deleted", Text("This part has already been restored."))
            _write_back(change, recorded)
        elif present is None:
            raise Conflict.of(None, "deleted", Text("This part has been deleted. Restore it first."))
        elif change.action == Change.Action.CREATED:
            _refuse_later_edits(recorded, present, names=recorded.keys())
            writes.delete(model.objects.get(pk=change.entry_id))
        else:
            _refuse_later_edits(recorded, present, names=change.previous.keys())
            _write_back(change, _with_current_slugs(change.previous, change))


def _refuse_later_edits(recorded: Document, present: Document, names: Iterable[str]) -> None:
    edited = [name for name in names if present.get(name) != recorded.get(name)]
    if edited:
        message = Text("A later change also set {fields}. Revert that one first.", fields=", ".join(edited))
        raise Conflict.of(None, "changed_since", message)


def _write_back(change: Change, values: Document) -> None:
    """Saves earlier values. If the rules refuse them beside the catalog as it is now, that is a conflict."""
    read_only = {}  # What the serializer would not take.
    if "touchstone" in values:
        read_only["touchstone"] = values["touchstone"]
    try:
        writes.save(FAMILIES[change.family], change.entry_id, values, partial=True, restoring=True, **read_only)
    except Refusal as refusal:
        raise Conflict(refusal.faults) from None


def _with_current_slugs(values: Document, change: Change) -> Document:
    """A change's values, with the feeders that they name under the slugs that they have now."""
    current = dict(values)
    if values.get("fits"):
        current["fits"] = fits.as_named_today(values["fits"], change.pk)
    for field in Practice.cable_fields:
        if values.get(field):
            (current[field],) = fits.as_named_today([values[field]], change.pk)
    return current
