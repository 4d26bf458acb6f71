"""The SQLite database as a file: whether it is sound, whole, and in use."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from django.conf import settings
from django.core.files import locks
from django.core.management.base import CommandError
from django.db import connection


def database_file() -> Path:
    return Path(connection.settings_dict["NAME"])


def log_of(file: Path) -> Path:
    """The write-ahead log, which holds the latest edits while the database is open."""
    return file.with_name(f"{file.name}-wal")


def check(database: sqlite3.Connection) -> None:
    """Reads every page, and raises if one is damaged."""
    if (verdict := database.execute("PRAGMA quick_check(1)").fetchone()[0]) != "ok":
        error = sqlite3.DatabaseError(" ".join(verdict.replace("*** in database main ***", "").split()))
        error.sqlite_errorcode = sqlite3.SQLITE_CORRUPT
        raise error


def fold_log(file: Path) -> None:
    """Moves the log's edits into the file. SQLite then removes the log, unless another process has the file open."""
    if file.exists():
        with closing(sqlite3.connect(file, timeout=5)) as database:
            database.execute("PRAGMA wal_checkpoint(TRUNCATE)")


@contextmanager
def serving() -> Iterator[None]:
    """Keeps a restore out. An idle server may have no connection open, so SQLite's own locks would not."""
    with open(settings.DATA_DIR / "serving.lock", "w") as file:
        locks.lock(file, locks.LOCK_SH)
        yield


@contextmanager
def no_server() -> Iterator[None]:
    with open(settings.DATA_DIR / "serving.lock", "w") as file:
        if not locks.lock(file, locks.LOCK_EX | locks.LOCK_NB):
            raise CommandError(f"Feedline is running on {settings.DATA_DIR}. Stop it first.")
        yield
