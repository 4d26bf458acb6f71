import os
import shutil
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from feedline.database import sqlite_file
from feedline.database.failures import DAMAGED, DISK_FULL, classify_failure, sqlite_code


class Command(BaseCommand):
    help = "Replaces the SQLite database with a backup, and keeps the one that it replaces. Stop the server first."
    requires_system_checks = []  # It must work when the present database does not.

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        if connection.vendor != "sqlite":
            raise CommandError("This database is not SQLite. Restore PostgreSQL with pg_restore.")
        target = sqlite_file.database_file()
        if not file.is_file():
            raise CommandError(f"There is no file {file}.")
        if target.exists() and file.samefile(target):
            raise CommandError(f"{file} is the database itself.")
        if os.path.lexists(target) and not os.path.isfile(target):
            raise CommandError(f"Cannot write {target}: it is not a file.")
        with sqlite_file.restoring_lock(), make_folder_beside(target) as folder:
            restored = copy_and_check(file, Path(folder) / target.name)
            kept = set_aside(target) if target.exists() else None
            for ending in ("-wal", "-shm", "-journal"):  # SQLite would apply them to the restored file, and ruin it.
                Path(f"{target}{ending}").unlink(missing_ok=True)
            restored.replace(target)
        message = f"Restored {file}."
        if kept:
            message += f" The database that it replaced is now {kept}."
        self.stdout.write(message)


def make_folder_beside(target: Path) -> tempfile.TemporaryDirectory[str]:
    """On the target's file system, so that a file in it can replace the target in one step."""
    try:
        return tempfile.TemporaryDirectory(prefix="restoring-", dir=target.parent)
    except OSError as error:
        raise CommandError(f"Cannot write in {target.parent}: {error.strerror}. Nothing was changed.") from None


def copy_with_log(file: Path, copy: Path) -> None:
    """A file that was copied from a running or killed server has its last edits in the log beside it."""
    for source, destination in ((file, copy), (sqlite_file.wal_file(file), sqlite_file.wal_file(copy))):
        if source.exists():
            destination.touch(mode=0o600, exist_ok=False)  # It holds password hashes.
            with source.open("rb") as reader, destination.open("wb") as writer:
                shutil.copyfileobj(reader, writer)
                writer.flush()
                os.fsync(writer.fileno())


def copy_and_check(file: Path, copy: Path) -> Path:
    """Copies the backup and its log into one file. Refuses a backup that is damaged or from a later release."""
    try:
        copy_with_log(file, copy)
        with closing(sqlite3.connect(copy)) as database:
            sqlite_file.check_integrity(database)
            database.execute("SELECT 1 FROM catalog_change")
            applied = set(database.execute("SELECT app, name FROM django_migrations"))
    except (OSError, sqlite3.DatabaseError) as error:
        if classify_failure(error) is DISK_FULL:
            raise
        raise CommandError(f"{file} is not a sound Feedline database: {error}. Nothing was changed.") from None
    loader = MigrationLoader(None)
    unknown_migrations = applied - set(loader.disk_migrations)
    if any(app in loader.migrated_apps for app, _ in unknown_migrations):
        raise CommandError(f"{file} is from a later release of Feedline. Nothing was changed.")
    return copy


def set_aside(target: Path) -> Path:
    """Copies the present database, sound or not, to a new name."""
    try:
        with closing(sqlite3.connect(target, timeout=0)) as database:
            database.execute("PRAGMA locking_mode = EXCLUSIVE")  # Refused while any other process has it open.
            database.execute("BEGIN EXCLUSIVE")
    except sqlite3.DatabaseError as error:
        if sqlite_code(error) == sqlite3.SQLITE_BUSY:
            raise CommandError(f"Another program has {target} open. Stop it first.") from None
        if classify_failure(error) is not DAMAGED:
            raise
    kept = target.with_name(f"replaced-{timezone.now():%Y%m%d-%H%M%S-%f}.sqlite3")
    try:
        copy_with_log(target, kept)
    except OSError:
        kept.unlink(missing_ok=True)
        sqlite_file.wal_file(kept).unlink(missing_ok=True)
        raise
    return kept
