"""The `feedline` command."""

import os
import sqlite3
import sys

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import BaseCommand, ManagementUtility
from django.db import Error as DjangoDatabaseError
from django.db import ProgrammingError

from feedline import __version__
from feedline.database.failures import DAMAGED, DISK_FULL, TOO_MANY_FILES, UNAVAILABLE, classify_failure


class Utility(ManagementUtility):
    def fetch_command(self, subcommand: str) -> BaseCommand:
        """Django would run its own commands in spite of a bad setting, and fail later with another error."""
        if self.settings_exception:
            raise self.settings_exception
        return super().fetch_command(subcommand)


def main() -> None:
    if sys.argv[1:] in (["--version"], ["version"]):
        print(__version__)
        return
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "feedline.settings")
    try:
        Utility(sys.argv).execute()
    except (ImproperlyConfigured, DjangoDatabaseError, sqlite3.Error, OSError) as error:
        if "--traceback" in sys.argv:
            raise
        explanation = _explain(error)
        if explanation is None:
            raise
        sys.exit(explanation)


def _explain(error: Exception) -> str | None:
    """One line about an error that the operator can fix. None for a bug, which keeps its traceback."""
    cause = _first_line(error)
    if isinstance(error, ImproperlyConfigured):
        return f"{cause}."
    failure = classify_failure(error)
    setting = settings.DATABASE_SETTING
    if failure is DISK_FULL:
        return f"The disk is full: {cause}. Make room, also for {setting}, and try again."
    if failure is TOO_MANY_FILES:
        return f"Too many files are open: {cause}. Raise the limit, which `ulimit -n` shows."
    if failure is DAMAGED:
        file = settings.DATABASES["default"]["NAME"]
        return f"{setting}: {file} is damaged: {cause}. Bring back a backup with `restore_sqlite FILE`."
    if _is_missing_table(error):
        return f"The database is not ready: {cause}. Check {setting}, and on a new database run `migrate` first."
    if failure is UNAVAILABLE or isinstance(error, ProgrammingError):
        return f"The database is not ready: {cause}. Check {setting}."
    if isinstance(error, OSError) and str(error.filename).startswith(str(settings.DATA_DIR)):
        return f"FEEDLINE_DATA_DIR: cannot use {error.filename}: {error.strerror}."
    return None


def _first_line(error: Exception) -> str:
    """The first line of the error's message, without its full stop."""
    lines = str(error).splitlines()
    return lines[0].rstrip(".") if lines else ""


def _is_missing_table(error: Exception) -> bool:
    cause = _first_line(error)
    if "no such table" in cause:  # SQLite's wording.
        return True
    return isinstance(error, ProgrammingError) and "does not exist" in cause  # PostgreSQL's.
