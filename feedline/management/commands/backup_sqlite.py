import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import OperationalError, connection

from feedline.database import sqlite_file


class Command(BaseCommand):
    help = "Writes a consistent copy of the SQLite database to a new file. The server may keep running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        if connection.vendor != "sqlite":
            raise CommandError("This database is not SQLite. Back up PostgreSQL with pg_dump.")
        if not holds_catalog():
            raise CommandError(f"{connection.settings_dict['NAME']} holds no catalog. Check FEEDLINE_DATA_DIR.")
        try:
            file.touch(mode=0o600, exist_ok=False)  # It holds password hashes, and an earlier backup must survive.
        except OSError as error:
            raise CommandError(f"Cannot create {file}: {error.strerror}.") from None
        try:
            write_and_check(file)
        except BaseException:
            file.unlink()  # It would pass for a backup.
            raise
        self.stdout.write(f"Wrote {file}.")


def holds_catalog() -> bool:
    if not sqlite_file.database_file().exists():  # Connecting would create it.
        return False
    return "catalog_change" in connection.introspection.table_names()


def write_and_check(file: Path) -> None:
    """SQLite copies a damaged index as it is, and `restore_sqlite` would refuse that copy."""
    try:
        with connection.cursor() as cursor:
            cursor.execute("VACUUM INTO %s", [str(file)])
    except OperationalError as error:
        raise CommandError(f"Cannot write {file}: {error}.") from None
    with closing(sqlite3.connect(file)) as copy:
        sqlite_file.check_integrity(copy)
