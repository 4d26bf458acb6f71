from functools import partial
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from calculations.link_sheet import plan_file
from catalog.management.files import add_reading_options, output_format, read_upload, write_atomically
from catalog.management.progress import ProgressPrinter
from feedline.faults import Refusal


class Command(BaseCommand):
    help = "Reads a spreadsheet of links and writes one of parts and losses. A bad row gets its errors in its row."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("source", metavar="IN", type=Path, help="CSV, TSV, XLSX, XLS, ODS or JSON.")
        parser.add_argument("target", metavar="OUT", type=Path, help="Ends in .csv, .xlsx or .json.")
        parser.add_argument(
            "--set",
            action="append",
            default=[],
            metavar="FIELD=VALUE",
            help="One value for every row, such as length_a_m=40. Can be repeated.",
        )
        parser.add_argument(
            "--practice", default="", metavar="SLUG", help="The practice for the rows that name none, such as standard."
        )
        add_reading_options(parser)

    def handle(self, *args: Any, source: Path, target: Path, practice: str, **options: Any) -> None:
        if source.resolve() == target.resolve():
            raise CommandError("OUT would overwrite IN. Give it another name.")
        progress = partial(ProgressPrinter(self.stderr), "Planning")
        try:
            upload = read_upload(source, options)
            planned = plan_file(upload, output_format(target), progress=progress, practice=practice)
        except Refusal as refusal:
            raise CommandError(f"Nothing was written.\n{refusal}") from None
        write_atomically(target, planned.content)
        for warning in planned.warnings:
            self.stdout.write(f"Warning: {warning}")
        for slug, links in planned.practices.items():
            self.stdout.write(f"Practice {slug}: {links} planned.")
        self.stdout.write(f"Wrote {target}: {planned.links - planned.refused} planned, {planned.refused} with errors.")
