import time
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from catalog.exchange.changeset import Write
from catalog.exchange.importer import KINDS, import_file
from catalog.management.files import add_reading_options, read_upload
from feedline.faults import Refusal
from feedline.spreadsheets.columns import ColumnRead

LONG_FILE_ROWS = 2000  # A shorter file gets no progress lines.
WRITES_LISTED = 50  # A dry run or a verbose one lists them all.


class Command(BaseCommand):
    help = "Creates or updates parts from a CSV, TSV, XLSX, XLS, ODS or JSON file. On any error nothing is written."
    last_stage = ""
    last_progress_at = 0.0

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("kind", choices=KINDS)
        parser.add_argument("file", type=Path)
        parser.add_argument("--dry-run", action="store_true", help="Show what would change, and write nothing.")
        parser.add_argument("--part", default="", help="The line that a table of points is for, if it does not say.")
        add_reading_options(parser)

    def handle(self, *args: Any, kind: str, file: Path, dry_run: bool, **options: Any) -> None:
        try:
            upload = read_upload(file, options)
            report, changes = import_file(kind, upload, dry_run=dry_run, progress=self.print_progress)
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
            self.stdout.write(f"{'read':8}line {column.line}, {column.heading or column.letter}: {column.field}{unit}")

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

    def print_progress(self, stage: str, done: int, total: int) -> None:
        """Prints a line when a stage begins, and then at most one a second."""
        if total < LONG_FILE_ROWS:
            return
        now = time.monotonic()
        if stage != self.last_stage or now - self.last_progress_at > 1:
            self.last_stage = stage
            self.last_progress_at = now
            self.stderr.write(f"{stage} {done} of {total}", style_func=str)
