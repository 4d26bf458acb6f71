"""The end of every edit: one `Change` for each entry that differs from its last recorded version."""

from collections.abc import Iterator

from django.db.models import Max
from django.utils import timezone

from catalog import documents
from catalog.documents import Document
from catalog.models import FAMILIES, LINES, Cable, Change, Entry
from catalog.models.tracking import Key
from catalog.validation import fits, practice_cables


def record_edit(touched: set[Key], user: str, via: str, comment: str, **_: object) -> None:
    """Receives `edit_ending`."""
    stamp = {"at": timezone.now(), "user": user, "via": via, "comment": comment}
    # Lines come first: renaming or deleting one changes the entries that name it, which adds them to `touched`.
    successors: dict[str, str | None] = {}
    for line_model in LINES:
        given_up = _record_family(line_model, touched, stamp)
        if line_model is Cable:
            practice_cables.follow_renames(given_up)
        successors |= given_up
    fits.follow_renames(successors)
    for model in FAMILIES.values():
        if model not in LINES:
            _record_family(model, touched, stamp)


def _record_family(model: type[Entry], touched: set[Key], stamp: dict[str, object]) -> dict[str, str | None]:
    """Saves one family's changes, each with the fields in `stamp`.

    Returns the new slug of each renamed entry and None for each deleted one, by their old slugs.
    """
    successors: dict[str, str | None] = {}
    pks = sorted(pk for family, pk in touched if family == model.family)
    for chunk in documents.chunks(pks):
        changes = list(_find_changes(model, chunk, stamp))
        Change.objects.bulk_create(changes)
        for change in changes:
            if change.action == Change.Action.DELETED:
                successors[change.slug] = None
            elif "slug" in change.previous:
                successors[change.previous["slug"]] = change.slug
    return successors


def _find_changes(model: type[Entry], pks: list[int], stamp: dict[str, object]) -> Iterator[Change]:
    """An unsaved `Change` for each of these entries that differs from its last recorded version."""
    recorded = _last_recorded(model, pks)
    present = dict(documents.read(model, pks))
    for pk in pks:
        before = recorded.get(pk)
        after = present.get(pk)
        document = after or before
        if document is None or before == after:
            continue
        change = Change(family=model.family, entry_id=pk, slug=document["slug"], document=document, **stamp)
        if before is None:
            change.action = Change.Action.CREATED
        elif after is None:
            change.action = Change.Action.DELETED
        else:
            change.action = Change.Action.UPDATED
            change.previous = {name: before[name] for name in documents.changed_fields(before, after)}
        yield change


def _last_recorded(model: type[Entry], pks: list[int]) -> dict[int, Document]:
    """Each entry's newest version in the history, unless that is a deletion."""
    newest = Change.objects.filter(family=model.family, entry_id__in=pks).values("entry_id").annotate(last=Max("id"))
    changes = Change.objects.filter(pk__in=newest.values("last")).exclude(action=Change.Action.DELETED)
    versions = changes.order_by().values_list("entry_id", "document")
    return {pk: documents.fill_defaults(model, document) for pk, document in versions}
