from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from catalog.exchange.exporter import export
from catalog.exchange.importer import KINDS
from catalog.management.files import output_format, write_atomically


class Command(BaseCommand):
    help = "Writes one kind of the catalog as CSV, XLSX or JSON, by the file's ending."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("kind", choices=KINDS)
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, kind: str, file: Path, **options: Any) -> None:
        write_atomically(file, export(kind, output_format(file)))
        self.stdout.write(f"Wrote {file}.")
