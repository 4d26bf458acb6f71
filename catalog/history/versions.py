"""Reading an entry's past, and going back to it."""

from typing import TypedDict

from django.contrib.auth.models import AnonymousUser, User
from django.db.models import QuerySet

from catalog import documents
from catalog.documents import Document
from catalog.editing import editing
from catalog.models import FAMILIES, Change, Entry
from catalog.validation import fits, writes
from feedline.accounts.permissions import require
from feedline.faults import Conflict, Refusal
from feedline.i18n.text import Text


class Difference(TypedDict):
    field: str
    old: object
    new: object


def changes_of(model: type[Entry], slug: str) -> QuerySet[Change]:
    """Newest first: every change of every entry that has or had this slug."""
    changes = Change.objects.filter(family=model.family)
    return changes.filter(entry_id__in=changes.filter(slug=slug).values("entry_id"))


def differences(change: Change) -> list[Difference]:
    """Each field that the change set, with its old and new value."""
    if change.action == Change.Action.UPDATED:
        return [{"field": name, "old": old, "new": change.document.get(name)} for name, old in change.previous.items()]
    created = change.action == Change.Action.CREATED
    return [
        {"field": name, "old": None if created else value, "new": value if created else None}
        for name in documents.blank(FAMILIES[change.family])
        if (value := change.document.get(name)) not in (None, "", [])
    ]


def require_permission(change: Change, user: User | AnonymousUser) -> None:
    """Going back needs the permission for what it does."""
    require(user, {"created": "delete", "updated": "change", "deleted": "add"}[change.action], FAMILIES[change.family])


def comment_on_reverting(change: Change) -> str:
    return f"Reverts change {change.pk}"


def revert(change: Change, user: User | AnonymousUser, via: str) -> None:
    """Undoes one change, as a new change: a deletion is restored, a creation deleted, an update's fields set back.

    Later edits of other fields stay. A later edit of the same thing is a conflict, so that none is lost unseen.
    """
    model = FAMILIES[change.family]
    require_permission(change, user)
    with editing(user, via, comment_on_reverting(change)):
        present = documents.read_one(model, change.entry_id)
        recorded = _renamed(documents.up_to_date(model, change.document), change)
        if change.action == Change.Action.DELETED:
            if present:
                raise Conflict.of(None, "not_deleted", Text("This part has already been restored."))
            values = recorded
        elif present is None:
            raise Conflict.of(None, "deleted", Text("This part has been deleted. Restore it first."))
        else:
            values = _renamed(change.previous, change)
            if moved := [name for name in values or recorded if present.get(name) != recorded.get(name)]:
                message = Text("A later change also set {fields}. Revert that one first.", fields=", ".join(moved))
                raise Conflict.of(None, "changed_since", message)
        if change.action == Change.Action.CREATED:
            writes.delete(model.objects.get(pk=change.entry_id))
            return
        fixed = {"touchstone": values["touchstone"]} if "touchstone" in values else {}
        try:
            writes.save(model, change.entry_id, values, partial=True, restoring=True, **fixed)
        except Refusal as refusal:
            raise Conflict(refusal.faults) from None


def _renamed(values: Document, change: Change) -> Document:
    """A change's values, with the feeders in `fits` under the slugs that they have now."""
    return values | {"fits": fits.as_named_today(values["fits"], change.pk)} if values.get("fits") else values
