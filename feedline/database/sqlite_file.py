"""The SQLite database as a file: its integrity, its write-ahead log, and the lock between serving and restoring."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from django.conf import settings
from django.core.files import locks
from django.core.management.base import CommandError
from django.db import connection


def database_file() -> Path:
    return real_file(Path(connection.settings_dict["NAME"]))


def real_file(file: Path) -> Path:
    """With symbolic links followed. SQLite keeps its log beside that file, and not beside a link to it."""
    return Path(os.path.realpath(file))  # `Path.resolve` would raise on a loop of links.


def wal_file(file: Path) -> Path:
    """The write-ahead log, which holds the latest edits while the database is open."""
    return Path(f"{real_file(file)}-wal")


def check_integrity(database: sqlite3.Connection) -> None:
    """Raises if a page is damaged, or if an index disagrees with its table, which `quick_check` would miss."""
    [verdict] = database.execute("PRAGMA integrity_check(1)").fetchone()
    if verdict == "ok":
        return
    words = verdict.replace("*** in database main ***", "").split()
    error = sqlite3.DatabaseError(" ".join(words))
    error.sqlite_errorcode = sqlite3.SQLITE_CORRUPT
    raise error


def checkpoint_wal(file: Path) -> None:
    """Moves the log's edits into the file. SQLite then removes the log, unless another process has the file open."""
    if file.exists():
        with closing(sqlite3.connect(file, timeout=5)) as database:
            database.execute("PRAGMA wal_checkpoint(TRUNCATE)")


@contextmanager
def serving_lock() -> Iterator[None]:
    """Keeps a restore out. An idle server may have no connection open, so SQLite's own locks would not."""
    with open(settings.DATA_DIR / "serving.lock", "w") as file:
        locks.lock(file, locks.LOCK_SH)
        yield


@contextmanager
def restoring_lock() -> Iterator[None]:
    """Refuses if a server is running, and makes one that starts wait."""
    with open(settings.DATA_DIR / "serving.lock", "w") as file:
        if not locks.lock(file, locks.LOCK_EX | locks.LOCK_NB):
            raise CommandError(f"Feedline is running on {settings.DATA_DIR}. Stop it first.")
        yield
