"""Tells a failure of the database or the disk from a bug, and one such failure from another."""

import errno
import shutil
import sqlite3
from typing import NamedTuple

from django.conf import settings
from django.db import InterfaceError, OperationalError

from feedline import limits
from feedline.i18n.text import Text

POSTGRESQL_DISK_FULL = "53100"


class Failure(NamedTuple):
    code: str
    message: Text
    retry_after: int


UNAVAILABLE = Failure("database_unavailable", Text("The database is busy or does not answer. Try again shortly."), 2)
DISK_FULL = Failure("disk_full", Text("The server's disk is full, so nothing was saved."), 60)
DAMAGED = Failure("database_damaged", Text("The database file is damaged. It must be restored from a backup."), 60)


def failure_of(error: BaseException | None) -> Failure | None:
    if isinstance(error, OSError):
        return DISK_FULL if error.errno in (errno.ENOSPC, errno.EDQUOT) else None
    from_driver = getattr(error, "__cause__", None) or error
    sqlite_code = getattr(from_driver, "sqlite_errorcode", 0) & 0xFF
    if sqlite_code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
        return DAMAGED
    if sqlite_code == sqlite3.SQLITE_FULL or getattr(from_driver, "sqlstate", None) == POSTGRESQL_DISK_FULL:
        return DISK_FULL
    # With no room for its shared-memory file, SQLite says only "disk I/O error".
    if sqlite_code == sqlite3.SQLITE_IOERR and shutil.disk_usage(settings.DATA_DIR).free < limits.MB:
        return DISK_FULL
    return UNAVAILABLE if isinstance(error, OperationalError | InterfaceError | sqlite3.OperationalError) else None
