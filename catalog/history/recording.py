"""The end of every edit: one `Change` for each entry that differs from its last recorded version."""

from collections.abc import Iterator

from django.db.models import Max
from django.utils import timezone

from catalog import documents
from catalog.models import FAMILIES, LINES, Change, Entry
from catalog.models.tracking import Key
from catalog.validation import fits


def record(touched: set[Key], user: str, via: str, comment: str, **_: object) -> None:
    """Receives `edit_ending`."""
    at = timezone.now()

    def write(model: type[Entry]) -> dict[str, str | None]:
        """Returns the slugs that were given up, each with its successor."""
        given_up: dict[str, str | None] = {}
        for chunk in documents.chunks(sorted(pk for family, pk in touched if family == model.family)):
            changes = list(_changes(model, chunk))
            for change in changes:
                change.at, change.user, change.via, change.comment = at, user, via, comment
                if change.action == Change.Action.DELETED:
                    given_up[change.slug] = None
                elif "slug" in change.previous:
                    given_up[change.previous["slug"]] = change.slug
            Change.objects.bulk_create(changes)
        return given_up

    # Lines come first, since renaming one changes the accessories that fit it.
    fits.follow({old: new for model in LINES for old, new in write(model).items()})
    for model in FAMILIES.values():
        if model not in LINES:
            write(model)


def _changes(model: type[Entry], pks: list[int]) -> Iterator[Change]:
    newest = Change.objects.filter(family=model.family, entry_id__in=pks).values("entry_id").annotate(last=Max("id"))
    recorded = Change.objects.filter(pk__in=newest.values("last")).exclude(action=Change.Action.DELETED)
    stored = recorded.order_by().values_list("entry_id", "document")
    earlier = {pk: documents.up_to_date(model, document) for pk, document in stored}
    present = dict(documents.read(model, pks))
    for pk in pks:
        before, after = earlier.get(pk), present.get(pk)
        if before == after or not (document := after or before):
            continue
        change = Change(family=model.family, entry_id=pk, slug=document["slug"], document=document)
        if before and after:
            change.action = Change.Action.UPDATED
            change.previous = {name: before[name] for name in documents.changed_fields(before, after)}
        else:
            change.action = Change.Action.CREATED if after else Change.Action.DELETED
        yield change
