"""Tells a failure of the database, the disk or the system from a bug, and one such failure from another."""

import errno
import os
import shutil
import sqlite3
from typing import NamedTuple

from django.conf import settings
from django.db import InterfaceError, OperationalError

from feedline import limits
from feedline.i18n.text import Text

POSTGRESQL_DISK_FULL = "53100"
OUT_OF_FILES = (errno.EMFILE, errno.ENFILE)  # In this process, and in the whole system.


class StorageFailure(NamedTuple):
    code: str
    message: Text
    retry_after: int


UNAVAILABLE = StorageFailure(
    "database_unavailable", Text("The database is busy or does not answer. Try again shortly."), retry_after=2
)
DISK_FULL = StorageFailure("disk_full", Text("The server's disk is full, so nothing was saved."), retry_after=60)
DAMAGED = StorageFailure(
    "database_damaged", Text("The database file is damaged. It must be restored from a backup."), retry_after=60
)
TOO_MANY_FILES = StorageFailure(
    "too_many_open_files", Text("The server has too many files and connections open. Try again shortly."), retry_after=5
)
NO_TEMPORARY_FILE = StorageFailure(
    "temporary_folder", Text("The server cannot write to its temporary folder, so nothing was saved."), retry_after=60
)


def classify_failure(error: BaseException | None) -> StorageFailure | None:
    """None if neither the database, the disk nor the system is to blame."""
    if _is_out_of_files(error):
        return TOO_MANY_FILES
    if isinstance(error, OSError):
        return DISK_FULL if error.errno in (errno.ENOSPC, errno.EDQUOT) else None
    driver_error = getattr(error, "__cause__", None) or error  # Django wraps the driver's error in one of its own.
    if sqlite_code(driver_error) in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
        return DAMAGED
    if _is_disk_full(driver_error):
        return DISK_FULL
    if isinstance(error, OperationalError | InterfaceError | sqlite3.OperationalError):
        return UNAVAILABLE
    return None


def sqlite_code(error: BaseException | None) -> int:
    """SQLite's primary result code, which is the low byte of the extended one. 0 for any other error."""
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


def _is_out_of_files(error: BaseException | None) -> bool:
    if isinstance(error, OSError):
        return error.errno in OUT_OF_FILES
    if isinstance(error, ImportError):  # The loader of a compiled module gives the cause only in words.
        return any(os.strerror(number) in str(error) for number in OUT_OF_FILES)
    if isinstance(error, OperationalError | sqlite3.OperationalError):  # SQLite says only that it cannot open its file.
        return not _can_open_a_file()
    return False


def _can_open_a_file() -> bool:
    try:
        os.close(os.open(os.devnull, os.O_RDONLY))
    except OSError as error:
        return error.errno not in OUT_OF_FILES
    return True


def _is_disk_full(driver_error: BaseException | None) -> bool:
    if getattr(driver_error, "sqlstate", None) == POSTGRESQL_DISK_FULL:
        return True
    code = sqlite_code(driver_error)
    if code == sqlite3.SQLITE_IOERR:  # With no room for its shared-memory file, SQLite says only "disk I/O error".
        return shutil.disk_usage(settings.DATA_DIR).free < limits.MB
    return code == sqlite3.SQLITE_FULL
