from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from catalog.exchange.exporter import export
from catalog.exchange.importer import KINDS
from catalog.management.files import format_of, write_whole


class Command(BaseCommand):
    help = "Writes one kind of the catalog as CSV, XLSX or JSON, by the file's ending."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("kind", choices=KINDS)
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, kind: str, file: Path, **options: Any) -> None:
        write_whole(file, export(kind, format_of(file)))
        self.stdout.write(f"Wrote {file}.")
