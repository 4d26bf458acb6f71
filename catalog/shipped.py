"""Brings the catalog that Feedline ships into a database, without undoing what its keepers did.

The history says what each entry was last shipped with. A field that still has that value takes the new one.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

import orjson

from catalog import documents
from catalog.documents import Document
from catalog.editing import editing, reading
from catalog.models import FAMILIES, PARTS, CatalogState, Change, Entry
from catalog.validation.writes import Validator
from feedline.datadir import SHIPPED_DIR
from feedline.faults import Fault

SETS = ("textbook", "extended")


@dataclass(frozen=True)
class Correction:
    """A field whose shipped value has changed. `slug` is the entry's present one."""

    family: str
    slug: str
    field: str
    stored: object
    shipped: object


@dataclass(frozen=True)
class Misfit:
    """A shipped entry, or its corrections, that the rules refuse beside this catalog's own edits."""

    family: str
    slug: str
    faults: list[Fault]


@dataclass
class Loaded:
    """What a load did or, in a dry run, would do. Entries are named as `family/slug`."""

    added: list[str] = field(default_factory=list)
    kept: int = 0  # Already there, corrected or not.
    corrections: list[Correction] = field(default_factory=list)
    edited: list[Correction] = field(default_factory=list)  # Not made, because somebody set the field.
    own: list[str] = field(default_factory=list)  # The slug is, or was, that of an entry made here.
    left_deleted: int = 0
    misfits: list[Misfit] = field(default_factory=list)

    @property
    def corrected(self) -> int:
        return len({(correction.family, correction.slug) for correction in self.corrections})


def was_loaded() -> bool:
    return CatalogState.objects.filter(shipped_catalog_loaded=True).exists()


def entries(model: type[Entry], sets: Iterable[str] = SETS) -> list[Document]:
    """A family's shipped entries, with only the fields that are stated."""
    paths = [SHIPPED_DIR / name / f"{model.family}.json" for name in dict.fromkeys(sets)]
    return [entry for path in paths if path.is_file() for entry in orjson.loads(path.read_bytes())]


def load(sets: tuple[str, ...] = SETS, restore_deleted: bool = False, dry_run: bool = False) -> Loaded:
    """Adds the entries that this database never had, and corrects each field that nobody has edited."""
    loaded = Loaded()
    with reading() if dry_run else editing(via=Change.Via.SHIPPED):
        for model in FAMILIES.values():
            writes = _Merge(model, loaded).writes(entries(model, sets), restore_deleted)
            for chunk in () if dry_run else documents.chunks(writes):
                documents.write(model, chunk, model.lists)
        if not dry_run:
            CatalogState.objects.update(shipped_catalog_loaded=True)
    return loaded


def news() -> str | None:
    """A sentence on what `load_catalog` would bring, if anything. A set that was never loaded is not news."""
    created = Change.objects.filter(via=Change.Via.SHIPPED, action=Change.Action.CREATED)
    known = set(created.values_list("family", "slug"))
    sets = tuple(
        name
        for name in SETS
        if any((model.family, entry["slug"]) in known for model in PARTS for entry in entries(model, [name]))
    )
    pending = load(sets, dry_run=True)
    if not pending.added and not pending.corrections:
        return None
    command = " ".join(["load_catalog", *(sets if sets != SETS else ())])
    return (
        f"Newer shipped data exists: {len(pending.added)} parts to add and {pending.corrected} to correct. "
        f"`{command} --dry-run` lists them, and `{command}` brings them in."
    )


class _Merge:
    """Compares one family's shipped entries with the database, and notes each outcome in `loaded`."""

    def __init__(self, model: type[Entry], loaded: Loaded) -> None:
        self.model, self.loaded, self.validator = model, loaded, Validator(model)
        self.last_shipped: dict[int, Document] = {}
        self.keys: dict[str, list[int]] = defaultdict(list)  # By shipped slug. A deleted entry can be shipped again.
        for change in Change.objects.filter(family=model.family, via=Change.Via.SHIPPED).order_by("id"):
            if change.action == Change.Action.CREATED:
                self.last_shipped[change.entry_id] = documents.up_to_date(model, change.document)
                self.keys[change.slug].append(change.entry_id)
            elif change.entry_id in self.last_shipped:
                self.last_shipped[change.entry_id] |= {name: change.document[name] for name in change.previous}
        self.stored = dict(documents.read(model, self.last_shipped))

    def writes(self, shipped: list[Document], restore_deleted: bool) -> list[tuple[int | None, Document]]:
        slugs = [entry["slug"] for entry in shipped]
        past = Change.objects.filter(family=self.model.family, slug__in=slugs)
        ever_used = set(past.values_list("slug", flat=True))
        in_use = set(past.filter(entry_id__in=self.model.objects.values("pk")).values_list("slug", flat=True))
        in_use.update(self.validator.rules.taken_slugs(slugs))
        writes: list[tuple[int | None, Document | None]] = []
        for slug, entry in zip(slugs, shipped, strict=True):
            if pks := [pk for pk in self.keys[slug] if pk in self.stored]:
                self.loaded.kept += 1
                writes += [(pk, self._corrected(pk, entry)) for pk in pks]
            elif slug in in_use:
                self.loaded.kept += 1
                self.loaded.own.append(f"{self.model.family}/{slug}")
            elif slug in ever_used and not restore_deleted:
                self.loaded.left_deleted += 1
            else:
                writes.append((None, self._added(entry)))
        return [(pk, document) for pk, document in writes if document]

    def _added(self, entry: Document) -> Document | None:
        if document := self._valid(entry, None):
            self.loaded.added.append(f"{self.model.family}/{entry['slug']}")
        return document

    def _corrected(self, pk: int, entry: Document) -> Document | None:
        stored, earlier, shipped = self.stored[pk], self.last_shipped[pk], documents.up_to_date(self.model, entry)
        due: list[Correction] = []
        for name in documents.changed_fields(earlier, shipped):
            if stored[name] != shipped[name]:
                correction = Correction(self.model.family, stored["slug"], name, stored[name], shipped[name])
                (due if stored[name] == earlier[name] else self.loaded.edited).append(correction)
        document = self._valid({item.field: item.shipped for item in due}, stored) if due else None
        if document:
            self.loaded.corrections += due
        return document

    def _valid(self, values: Document, before: Document | None) -> Document | None:
        document, faults = self.validator.apply(values, before, partial=bool(before))
        if faults:
            self.loaded.misfits.append(Misfit(self.model.family, (before or values)["slug"], faults))
        return None if faults else document
