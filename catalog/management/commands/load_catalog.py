from collections.abc import Iterator
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from catalog import shipped
from feedline.i18n.text import shorten


class Command(BaseCommand):
    help = "Adds the shipped parts, and corrects their unedited fields. Safe to repeat: it undoes no edit or deletion."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("sets", nargs="*", metavar="SET", help="textbook, extended or (the default) both.")
        parser.add_argument("--restore-deleted", action="store_true", help="Also add shipped parts that were deleted.")
        parser.add_argument("--dry-run", action="store_true", help="List what would change, and write nothing.")

    def handle(self, *args: Any, sets: list[str], restore_deleted: bool, dry_run: bool, **options: Any) -> None:
        if unknown := set(sets) - set(shipped.SETS):
            raise CommandError(f"There is no set {', '.join(sorted(unknown))}. Choose from {', '.join(shipped.SETS)}.")
        loaded = shipped.load(tuple(sets) or shipped.SETS, restore_deleted, dry_run)
        listed = loaded.added if dry_run or options["verbosity"] > 1 else []
        self.stdout.write("\n".join([*(f"{name}: new" for name in listed), *_report(loaded, dry_run)]))
        if loaded.misfits:
            lines = (f"{part.family}/{part.slug}: {fault}" for part in loaded.misfits for fault in part.faults)
            self.stderr.write("\n".join(["These do not fit this catalog's own edits, and are left out:", *lines]))


def _report(loaded: shipped.Loaded, dry_run: bool) -> Iterator[str]:
    for item in loaded.corrections:
        yield f"{item.family}/{item.slug}: {item.field} {_shown(item.stored)} -> {_shown(item.shipped)}"
    for item in loaded.edited:
        yield (
            f"{item.family}/{item.slug}: {item.field} was edited here, and stays {_shown(item.stored)} "
            f"(shipped: {_shown(item.shipped)})"
        )
    for name in loaded.own:
        yield f"{name}: this slug is your own part's, which stays as it is"
    add, correct = ("Would add", "Would correct") if dry_run else ("Added", "Corrected")
    yield f"{add} {len(loaded.added)} shipped parts; {loaded.kept} were already there."
    if loaded.corrections:
        yield f"{correct} {len(loaded.corrections)} fields of {loaded.corrected} parts."
    if loaded.left_deleted:
        yield f"{loaded.left_deleted} stay deleted. --restore-deleted adds them again."
    if dry_run:
        yield "Nothing was written."


def _shown(value: object) -> str:
    if value in (None, "", []):
        return "empty"
    return f"{len(value)} rows" if isinstance(value, list) else shorten(value, 80)
