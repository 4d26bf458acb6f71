"""Loads the entries that come with Feedline into a database, without undoing its users' edits.

This is a three-way merge. The history has the values that each entry was last shipped with. A field that still has
that value takes the newly shipped one, and a field that somebody edited is left alone.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

import orjson

from catalog import documents
from catalog.documents import Document
from catalog.editing import editing, reading
from catalog.models import FAMILIES, PARTS, CatalogState, Change, Entry, Practice
from catalog.validation import practice_cables
from catalog.validation.writes import Validator
from feedline.datadir import SHIPPED_DIR
from feedline.faults import Fault

SETS = ("textbook", "extended")
COMMON = "common"  # The folder of the entries that come with any set.


@dataclass(frozen=True)
class Correction:
    """A field whose shipped value has changed. `slug` is the entry's present one."""

    family: str
    slug: str
    field: str
    stored: object
    shipped: object


@dataclass(frozen=True)
class RefusedEntry:
    """A shipped entry, or its corrections, that the rules refuse because of edits made in this catalog."""

    family: str
    slug: str
    faults: list[Fault]


@dataclass
class LoadReport:
    """What a load did or, in a dry run, would do. Entries are named as `family/slug`."""

    added: list[str] = field(default_factory=list)
    already_there: int = 0  # Whether corrected or not.
    corrections: list[Correction] = field(default_factory=list)
    skipped_corrections: list[Correction] = field(default_factory=list)  # Somebody has edited the field.
    taken_slugs: list[str] = field(default_factory=list)  # An entry made by a user has, or had, the slug.
    left_deleted: int = 0
    refused: list[RefusedEntry] = field(default_factory=list)

    @property
    def corrected_entries(self) -> int:
        return len({(correction.family, correction.slug) for correction in self.corrections})


def was_loaded() -> bool:
    return CatalogState.objects.filter(shipped_catalog_loaded=True).exists()


def entries(model: type[Entry], sets: Iterable[str] = SETS) -> list[Document]:
    """A family's shipped entries, with only the fields that are stated."""
    found = []
    for set_name in dict.fromkeys([*sets, COMMON]):
        path = SHIPPED_DIR / set_name / f"{model.family}.json"
        if path.is_file():
            found += orjson.loads(path.read_bytes())
    return found


def load(sets: tuple[str, ...] = SETS, restore_deleted: bool = False, dry_run: bool = False) -> LoadReport:
    """Adds the entries that this database never had, and corrects each field that nobody has edited."""
    report = LoadReport()
    transaction = reading() if dry_run else editing(via=Change.Via.SHIPPED)
    with transaction:
        for model in FAMILIES.values():
            shipped = entries(model, sets)
            if model is Practice:
                shipped = [practice_cables.with_local_cables(practice) for practice in shipped]
            writes = _FamilyMerge(model, report).plan_writes(shipped, restore_deleted)
            if not dry_run:
                for chunk in documents.chunks(writes):
                    documents.write(model, chunk, model.lists)
        if not dry_run:
            CatalogState.objects.update(shipped_catalog_loaded=True)
    return report


def pending_update_notice() -> str | None:
    """A notice of what `load_catalog` would add or correct, if anything, in the sets that were loaded before."""
    sets = _loaded_sets()
    pending = load(sets, dry_run=True)
    if not pending.added and not pending.corrections:
        return None
    command = "load_catalog"
    if sets != SETS:
        command = " ".join([command, *sets])
    return (
        f"Newer shipped data exists: {len(pending.added)} parts to add and {pending.corrected_entries} to correct. "
        f"`{command} --dry-run` lists them, and `{command}` brings them in."
    )


def _loaded_sets() -> tuple[str, ...]:
    """The sets from which this database has ever taken a part."""
    creations = Change.objects.filter(via=Change.Via.SHIPPED, action=Change.Action.CREATED)
    ever_loaded = set(creations.values_list("family", "slug"))
    sets = []
    for set_name in SETS:
        parts = ((model.family, entry["slug"]) for model in PARTS for entry in entries(model, [set_name]))
        if not ever_loaded.isdisjoint(parts):
            sets.append(set_name)
    return tuple(sets)


class _FamilyMerge:
    """Compares one family's shipped entries with the database, and notes each outcome in `report`."""

    def __init__(self, model: type[Entry], report: LoadReport) -> None:
        self.model = model
        self.report = report
        self.validator = Validator(model)
        self.last_shipped: dict[int, Document] = {}
        # A slug has several keys if its entry was deleted and then shipped again.
        self.pks_by_shipped_slug: dict[str, list[int]] = defaultdict(list)
        for change in Change.objects.filter(family=model.family, via=Change.Via.SHIPPED).order_by("id"):
            if change.action == Change.Action.CREATED:
                self.last_shipped[change.entry_id] = documents.fill_defaults(model, change.document)
                self.pks_by_shipped_slug[change.slug].append(change.entry_id)
            elif change.entry_id in self.last_shipped:
                # Only the corrected fields were shipped. The others in this document may be a user's.
                self.last_shipped[change.entry_id] |= {name: change.document[name] for name in change.previous}
        self.stored = dict(documents.read(model, self.last_shipped))

    def plan_writes(self, shipped: list[Document], restore_deleted: bool) -> list[tuple[int | None, Document]]:
        """The entries to add or correct, in the form that `documents.write` takes."""
        slugs = [entry["slug"] for entry in shipped]
        changes = Change.objects.filter(family=self.model.family, slug__in=slugs)
        ever_used = set(changes.values_list("slug", flat=True))
        # A slug is taken if an entry that still exists has it, or had it before being renamed.
        taken = set(changes.filter(entry_id__in=self.model.objects.values("pk")).values_list("slug", flat=True))
        taken.update(self.validator.rules.taken_slugs(slugs))

        writes: list[tuple[int | None, Document]] = []
        for entry in shipped:
            slug = entry["slug"]
            pks = [pk for pk in self.pks_by_shipped_slug[slug] if pk in self.stored]
            if pks:
                self.report.already_there += 1
                for pk in pks:
                    writes += self._plan_correction(pk, entry)
            elif slug in taken:
                self.report.already_there += 1
                self.report.taken_slugs.append(f"{self.model.family}/{slug}")
            elif slug in ever_used and not restore_deleted:
                self.report.left_deleted += 1
            else:
                writes += self._plan_addition(entry)
        return writes

    def _plan_addition(self, entry: Document) -> list[tuple[None, Document]]:
        """One write, or none if the rules refuse the entry."""
        document, faults = self.validator.apply(entry, None, partial=False)
        if faults:
            self.report.refused.append(RefusedEntry(self.model.family, entry["slug"], faults))
            return []
        self.report.added.append(f"{self.model.family}/{entry['slug']}")
        return [(None, document)]

    def _plan_correction(self, pk: int, entry: Document) -> list[tuple[int, Document]]:
        """One write, or none if there is nothing to correct or the rules refuse the result."""
        stored = self.stored[pk]
        corrections = self._find_corrections(pk, documents.fill_defaults(self.model, entry))
        if not corrections:
            return []
        values = {correction.field: correction.shipped for correction in corrections}
        document, faults = self.validator.apply(values, stored, partial=True)
        if faults:
            self.report.refused.append(RefusedEntry(self.model.family, stored["slug"], faults))
            return []
        self.report.corrections += corrections
        return [(pk, document)]

    def _find_corrections(self, pk: int, shipped: Document) -> list[Correction]:
        """The corrections of fields that nobody has edited. The others are reported as skipped."""
        stored = self.stored[pk]
        last_shipped = self.last_shipped[pk]
        corrections = []
        for name in documents.changed_fields(last_shipped, shipped):
            if stored[name] == shipped[name]:
                continue
            correction = Correction(self.model.family, stored["slug"], name, stored[name], shipped[name])
            if stored[name] == last_shipped[name]:
                corrections.append(correction)
            else:
                self.report.skipped_corrections.append(correction)
        return corrections
