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
from feedline.database.failures import DAMAGED, DISK_FULL, UNAVAILABLE, failure_of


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
        if "--traceback" in sys.argv or not (line := _explain(error)):
            raise
        sys.exit(line)


def _explain(error: Exception) -> str | None:
    """One line for what the operator can mend. Anything else is a bug, and keeps its traceback."""
    cause = (str(error).splitlines() or [""])[0].rstrip(".")
    if isinstance(error, ImproperlyConfigured):
        return f"{cause}."
    failure, setting, database = failure_of(error), settings.DATABASE_SETTING, settings.DATABASES["default"]
    if failure is DISK_FULL:
        return f"The disk is full: {cause}. Make room, also for {setting}, and try again."
    if failure is DAMAGED:
        return f"{setting}: {database['NAME']} is damaged: {cause}. Bring back a backup with `restore_sqlite FILE`."
    if "no such table" in cause or (isinstance(error, ProgrammingError) and "does not exist" in cause):
        return f"The database is not ready: {cause}. Check {setting}, and on a new database run `migrate` first."
    if failure is UNAVAILABLE or isinstance(error, ProgrammingError):
        return f"The database is not ready: {cause}. Check {setting}."
    if isinstance(error, OSError) and str(error.filename).startswith(str(settings.DATA_DIR)):
        return f"FEEDLINE_DATA_DIR: cannot use {error.filename}: {error.strerror}."
    return None
