"""Checks a write to an entry, whichever way it came, and makes it."""

from collections.abc import Collection, Sequence
from typing import cast

from catalog import documents
from catalog.documents import Document
from catalog.models import LINES, Cable, Dielectric, Entry, Practice
from catalog.serializers import serializer_for
from catalog.validation import fits, plausibility, practice_cables, ratings
from catalog.validation.rules import Rules
from feedline.api.serializer_faults import faults_in
from feedline.faults import Conflict, Fault, Refusal
from feedline.i18n.text import Text, shorten


class Validator:
    """Field checks and rules for one family. Make one for each edit."""

    def __init__(self, model: type[Entry]) -> None:
        self.model = model
        self.serializer = serializer_for(model)()
        self.rules = Rules(model)
        self.blank = documents.blank(model)
        if model is Practice:
            self.blank = practice_cables.with_local_cables(self.blank)

    def apply(
        self, data: object, before: Document | None, partial: bool, unreadable: Sequence[str] = ()
    ) -> tuple[Document, list[Fault]]:
        """The document that results from writing `data` over `before`, and everything that is wrong with it.

        Fields in `unreadable` were given, but the caller could not read them and reports that itself.
        """
        values, errors = self.serializer.check_fields(data, partial)
        faults = [fault for fault in faults_in(errors) if fault.field not in unreadable]
        if not isinstance(data, dict):
            return {}, faults
        document = (before or self.blank) | values
        for name in (*errors, *unreadable):
            document.pop(name, None)
        faults += self.rules.check(document, before)
        for name in self.model.lists:
            if name in values:
                document[name] = documents.tidy_list(name, values[name])
        return document, faults


def save(
    model: type[Entry], pk: int | None, data: object, partial: bool = False, *, restoring: bool = False, **fixed: object
) -> int:
    """Creates or updates one entry, or refuses. Call it inside `editing`.

    `fixed` sets columns that no client may write. With `restoring`, an earlier version may bring back a loss or a
    power rating that physics does not allow. It then gets a warning instead.
    """
    before = documents.read_one(model, pk) if pk else None
    validator = Validator(model)
    document, faults = validator.apply(data, before, partial)
    if "slug" in document:
        faults += validator.rules.check_slug(document["slug"], pk)
    if model in LINES and not restoring and not faults:
        faults += _check_physics(document, cast(Document, data), before)
    if faults:
        raise Refusal(faults)
    stored = before or validator.blank
    changed_lists = [name for name in model.lists if document[name] != stored[name]]
    (saved_pk,) = documents.write(model, [(pk, document | fixed)], changed_lists)
    return saved_pk


def _check_physics(line: Document, sent: Document, before: Document | None) -> list[Fault]:
    """Judges the points in the order in which they were sent, so that a fault's index is the sender's."""
    as_sent = line | {name: sent[name] for name in ("attenuation", "power") if sent.get(name)}
    return plausibility.refusals(as_sent, before) + ratings.refusals(as_sent, before)


def referring_entries(model: type[Entry], slugs: Collection[str]) -> list[Entry]:
    """The entries that refer to any of these, and so block their deletion."""
    if model is Dielectric:
        used = Cable.objects.exclude(dielectric=None).only("slug", "name", "dielectric")
        return [cable for cable in used if cable.dielectric_id in slugs]
    if model is Cable:
        return [*fits.accessories_for(slugs), *practice_cables.blocking_practices(slugs)]
    if model in LINES:
        return list(fits.accessories_for(slugs))
    return []


def delete(entry: Entry) -> None:
    """Deletes one entry, or refuses. Call it inside `editing`."""
    users = referring_entries(type(entry), [entry.slug])
    if not users:
        entry.delete()
        return
    if isinstance(entry, Dielectric):
        raise Conflict.of(None, "in_use", Text("Cables use this dielectric, so it cannot be deleted."))
    accessories = ", ".join(user.slug for user in users if not isinstance(user, Practice))
    practices = ", ".join(user.slug for user in users if isinstance(user, Practice))
    faults = []
    if accessories:
        message = Text(
            "These accessories fit this feeder: {slugs}. Take it off their lists first, or mark it as discontinued.",
            slugs=shorten(accessories, 200),
        )
        faults.append(Fault(None, "in_use", message))
    if practices:
        message = Text(
            "These practices name this cable: {slugs}. Give them another first, or mark it as discontinued.",
            slugs=shorten(practices, 200),
        )
        faults.append(Fault(None, "in_use", message))
    raise Conflict(faults)
