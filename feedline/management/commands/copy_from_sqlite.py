import sqlite3
from pathlib import Path
from typing import Any

from django.apps import apps
from django.contrib.auth.models import User
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.core.management.color import no_style
from django.db import DatabaseError, connection, connections, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Max, QuerySet

from catalog.documents import chunks
from catalog.models import FAMILIES, Change
from feedline.database import sqlite_file

SOURCE = "sqlite_source"
LEFT_BEHIND = ("axes", "sessions")  # Failed logins and open sessions.


class Command(BaseCommand):
    help = "Copies a SQLite database, with its users, tokens and history, into the unused PostgreSQL of DATABASE_URL."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        if connection.vendor != "postgresql":
            raise CommandError("Set DATABASE_URL to the PostgreSQL database to copy into.")
        self.open_source(file)
        call_command("migrate", verbosity=0, interactive=False)
        if User.objects.exists() or Change.objects.exclude(via=Change.Via.SHIPPED).exists():
            raise CommandError("The PostgreSQL database has users or edits, which would be lost. Use an empty one.")
        with transaction.atomic(SOURCE), transaction.atomic():
            copy_tables()
            reserve_deleted_keys()
        entries = sum(model.objects.count() for model in FAMILIES.values())
        self.stdout.write(
            f"Copied {entries} entries, {Change.objects.count()} changes and {User.objects.count()} users."
        )

    def open_source(self, file: Path) -> None:
        if not file.is_file():
            raise CommandError(f"There is no file {file}.")
        source = {"ENGINE": "django.db.backends.sqlite3", "NAME": str(file)}
        connections.settings[SOURCE] = connections.configure_settings({"default": source})["default"]
        try:
            executor = MigrationExecutor(connections[SOURCE])
            sqlite_file.check_integrity(connections[SOURCE].connection)  # A damaged index could hide rows.
        except (DatabaseError, sqlite3.DatabaseError) as error:
            raise CommandError(f"Cannot read {file}: {error}.") from None
        if executor.migration_plan(executor.loader.graph.leaf_nodes()):
            raise CommandError(f"{file} is not a database of this release. Run `migrate` on it first.")


def copy_tables() -> None:
    """Replaces PostgreSQL's rows with the source's, and moves each sequence past the copied keys."""
    every_model = apps.get_models(include_auto_created=True)
    models = [model for model in every_model if model._meta.app_label not in LEFT_BEHIND]
    tables = [model._meta.db_table for model in models]
    with connection.cursor() as cursor:
        for statement in connection.ops.sql_flush(no_style(), tables, allow_cascade=True):
            cursor.execute(statement)
        for model in models:  # Plain querysets, so that the copy itself does not enter the history.
            for rows in chunks(QuerySet[Any](model, using=SOURCE).iterator()):
                QuerySet[Any](model, using="default").bulk_create(rows)
        for statement in connection.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)


def reserve_deleted_keys() -> None:
    """A deleted part's key must stay taken, since its history and its restoration use it."""
    last_keys = Change.objects.values_list("family").annotate(Max("entry_id")).order_by()
    with connection.cursor() as cursor:
        for family, last_key in last_keys:
            table = FAMILIES[family]._meta.db_table
            cursor.execute("SELECT setval(pg_get_serial_sequence(%s, 'id'), %s)", [table, last_key])
