import time
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from catalog.exchange.importer import KINDS, import_file
from catalog.management.files import add_reading_options, upload_from
from feedline.faults import Refusal

LONG_FILE_ROWS = 2000
LISTED = 50


class Command(BaseCommand):
    help = "Creates or updates parts from a CSV, TSV, XLSX, XLS, ODS or JSON file. On any error nothing is written."
    last_progress = ("", 0.0)

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("kind", choices=KINDS)
        parser.add_argument("file", type=Path)
        parser.add_argument("--dry-run", action="store_true", help="Show what would change, and write nothing.")
        parser.add_argument("--part", default="", help="The line that a table of points is for, if it does not say.")
        add_reading_options(parser)

    def handle(self, *args: Any, kind: str, file: Path, dry_run: bool, **options: Any) -> None:
        try:
            report, changes = import_file(kind, upload_from(file, options), dry_run=dry_run, progress=self.progress)
        except Refusal as refusal:
            raise CommandError(f"Nothing was written.\n{refusal}") from None
        for warning in report.warnings:
            self.stdout.write(f"Warning: {warning}")
        for column in report.columns if dry_run else ():
            unit = f" in {column.unit}" if column.unit else ""
            self.stdout.write(f"{'read':8}line {column.line}, {column.heading or column.letter}: {column.field}{unit}")
        writes = changes.writes
        shown = writes if dry_run or options["verbosity"] > 1 else writes[:LISTED]
        for write in shown:
            fields = f": {', '.join(write.previous)}" if write.pk else ""
            self.stdout.write(f"{'changed' if write.pk else 'new':8}{write.document['slug']}{fields}")
        if len(shown) < len(writes):
            self.stdout.write(f"and {len(writes) - len(shown)} more")
        ending = " Dry run: nothing was written." if dry_run else ""
        self.stdout.write(f"{report.created} new, {report.updated} changed, {report.unchanged} unchanged.{ending}")

    def progress(self, stage: str, done: int, total: int) -> None:
        last_stage, last_time = self.last_progress
        if total >= LONG_FILE_ROWS and (stage != last_stage or time.monotonic() - last_time > 1):
            self.last_progress = stage, time.monotonic()
            self.stderr.write(f"{stage} {done} of {total}", style_func=str)
