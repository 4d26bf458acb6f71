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
        unknown = set(sets) - set(shipped.SETS)
        if unknown:
            raise CommandError(f"There is no set {', '.join(sorted(unknown))}. Choose from {', '.join(shipped.SETS)}.")
        report = shipped.load(tuple(sets) or shipped.SETS, restore_deleted, dry_run)
        lines = []
        if dry_run or options["verbosity"] > 1:
            lines += [f"{name}: new" for name in report.added]
        lines += _detail_lines(report)
        lines += _summary_lines(report, dry_run)
        self.stdout.write("\n".join(lines))
        if report.refused:
            self.stderr.write("\n".join(_refusal_lines(report)))


def _detail_lines(report: shipped.LoadReport) -> Iterator[str]:
    for item in report.corrections:
        yield f"{item.family}/{item.slug}: {item.field} {_format_value(item.stored)} -> {_format_value(item.shipped)}"
    for item in report.skipped_corrections:
        yield (
            f"{item.family}/{item.slug}: {item.field} was edited here, and stays {_format_value(item.stored)} "
            f"(shipped: {_format_value(item.shipped)})"
        )
    for name in report.taken_slugs:
        yield f"{name}: this slug is your own part's, which stays as it is"


def _summary_lines(report: shipped.LoadReport, dry_run: bool) -> Iterator[str]:
    added = "Would add" if dry_run else "Added"
    yield f"{added} {len(report.added)} shipped parts; {report.already_there} were already there."
    if report.corrections:
        corrected = "Would correct" if dry_run else "Corrected"
        yield f"{corrected} {len(report.corrections)} fields of {report.corrected_entries} parts."
    if report.left_deleted:
        yield f"{report.left_deleted} stay deleted. --restore-deleted adds them again."
    if dry_run:
        yield "Nothing was written."


def _refusal_lines(report: shipped.LoadReport) -> Iterator[str]:
    yield "These do not fit this catalog's own edits, and are left out:"
    for entry in report.refused:
        for fault in entry.faults:
            yield f"{entry.family}/{entry.slug}: {fault}"


def _format_value(value: object) -> str:
    if value in (None, "", []):
        return "empty"
    if isinstance(value, list):
        return f"{len(value)} rows"
    return shorten(value, 80)
