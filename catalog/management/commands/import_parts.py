from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from catalog.exchange.changeset import Write
from catalog.exchange.importer import KINDS, import_file
from catalog.management.files import add_reading_options, read_upload
from catalog.management.progress import ProgressPrinter
from feedline.faults import Refusal
from feedline.spreadsheets.reading.values import ColumnRead

WRITES_LISTED = 50  # A dry run or a verbose one lists them all.


class Command(BaseCommand):
    help = "Creates or updates parts from a CSV, TSV, XLSX, XLS, ODS or JSON file. On any error nothing is written."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("kind", choices=KINDS)
        parser.add_argument("file", type=Path)
        parser.add_argument("--dry-run", action="store_true", help="Show what would change, and write nothing.")
        parser.add_argument("--part", default="", help="The line that a table of points is for, if it does not say.")
        add_reading_options(parser)

    def handle(self, *args: Any, kind: str, file: Path, dry_run: bool, **options: Any) -> None:
        try:
            upload = read_upload(file, options)
            report, changes = import_file(kind, upload, dry_run=dry_run, progress=ProgressPrinter(self.stderr))
        except Refusal as refusal:
            raise CommandError(f"Nothing was written.\n{refusal}") from None
        for warning in report.warnings:
            self.stdout.write(f"Warning: {warning}")
        if dry_run:
            self.print_columns(report.columns)
        self.print_writes(changes.writes, list_all=dry_run or options["verbosity"] > 1)
        summary = f"{report.created} new, {report.updated} changed, {report.unchanged} unchanged."
        if dry_run:
            summary += " Dry run: nothing was written."
        self.stdout.write(summary)

    def print_columns(self, columns: list[ColumnRead]) -> None:
        for column in columns:
            unit = f" in {column.unit}" if column.unit else ""
            part = f" of {column.part}" if column.part else ""
            place = f"line {column.line}, {column.heading or column.letter}"
            self.stdout.write(f"{'read':8}{place}: {column.field}{unit}{part}")

    def print_writes(self, writes: list[Write], list_all: bool) -> None:
        listed = writes if list_all else writes[:WRITES_LISTED]
        for write in listed:
            slug = write.document["slug"]
            if write.pk:
                self.stdout.write(f"{'changed':8}{slug}: {', '.join(write.previous)}")
            else:
                self.stdout.write(f"{'new':8}{slug}")
        if len(listed) < len(writes):
            self.stdout.write(f"and {len(writes) - len(listed)} more")
