import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.files import locks
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import connection, connections
from granian import Granian
from granian.constants import HTTPModes, Interfaces
from granian.log import LogLevels

from calculations import snapshot
from catalog import shipped
from feedline import environment
from feedline.database import sqlite_file
from feedline.datadir import unwritable
from feedline.server import lanes, open_files, orphans
from feedline.server.port import claim_port

EVERY_ADDRESS = ("0.0.0.0", "::")
STARTUP_LOCK = 0x46454544  # The key of a PostgreSQL advisory lock: "FEED" in ASCII.


@contextmanager
def startup_lock() -> Iterator[None]:
    """Lets one server at a time migrate and load."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SET lock_timeout = 0")
            cursor.execute("SELECT pg_advisory_lock(%s)", [STARTUP_LOCK])
    with open(settings.DATA_DIR / "startup.lock", "w") as file:
        locks.lock(file, locks.LOCK_EX)
        try:
            yield
        finally:
            connections.close_all()  # Releases the advisory lock, and leaves no connection for workers to inherit.


@contextmanager
def guard_sqlite_file() -> Iterator[None]:
    """Refuses a file that is damaged or read-only. On the way out, moves the write-ahead log into the file."""
    if connection.vendor != "sqlite":
        yield
        return
    file = sqlite_file.database_file()
    with sqlite_file.serving_lock():
        if file.exists() and not os.access(file, os.W_OK):
            raise ImproperlyConfigured(f"{settings.DATABASE_SETTING}: cannot write to {file}: Permission denied.")
        with startup_lock():
            connection.ensure_connection()
            sqlite_file.check_integrity(connection.connection)
        try:
            yield
        finally:
            sqlite_file.checkpoint_wal(file)


def bracket_ipv6(host: str) -> str:
    """The host as a URL or a Host header writes it."""
    return f"[{host}]" if ":" in host else host


def allow_host(host: str) -> None:
    """Accepts requests for the name given as --host, also in a worker that reads the settings afresh."""
    name = bracket_ipv6(host)
    settings.ALLOWED_HOSTS.append(name)
    listed = os.environ.get("FEEDLINE_ALLOWED_HOSTS", "")
    os.environ["FEEDLINE_ALLOWED_HOSTS"] = f"{listed},{name}"


class Command(BaseCommand):
    help = "Migrates, loads the shipped catalog into a database that never had it, and serves."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--workers", type=int, default=min(os.cpu_count() or 1, 4))

    def handle(self, *args: Any, host: str, port: int, workers: int, **options: Any) -> None:
        if not 1 <= port <= 65535 or workers < 1:
            raise CommandError("--port must be from 1 to 65535, and --workers at least 1.")
        if not os.access(settings.DATA_DIR, os.W_OK):
            raise unwritable(settings.DATA_DIR, "Permission denied")
        open_files.raise_limit()
        with claim_port(host, port) as address, guard_sqlite_file():
            self.prepare_database()
            if address in EVERY_ADDRESS:
                self.announce("127.0.0.1", port)
            else:
                allow_host(host)
                self.announce(address, port)
            Granian(
                "feedline.server.front:application",
                address=address,
                port=port,
                interface=Interfaces.ASGI,
                http=HTTPModes.http1,
                websockets=False,
                workers=workers,
                backpressure=lanes.CONNECTIONS,
                respawn_failed_workers=True,
                workers_kill_timeout=orphans.GRACE_SECONDS,
                log_level=LogLevels.error,
            ).serve()

    def prepare_database(self) -> None:
        with startup_lock():
            call_command("migrate", verbosity=0, interactive=False)
            if not shipped.was_loaded():
                call_command("load_catalog", stdout=self.stdout)
            elif news := shipped.pending_update_notice():
                self.stdout.write(news)
            snapshot.current()  # Forked workers start with it, so that no first request has to read a large catalog.

    def announce(self, address: str, port: int) -> None:
        for name in environment.empty_variables():
            self.stdout.write(f"{name} is empty, so its default applies.")
        url = f"http://{bracket_ipv6(address)}:{port}"
        command = "./manage.py" if sys.argv[0].endswith("manage.py") else "feedline"
        self.stdout.write(
            f"Link designer  {url}/\nAPI docs       {url}/api/docs/\nAdmin          {url}/admin/\n"
            f"To make an admin: {command} createsuperuser"
        )
        self.stdout.flush()
