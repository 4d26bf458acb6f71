"""The PostgreSQL backend by itself: slow statements, dead connections and the probe, with short limits."""

import errno
import os
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import psycopg
import pytest
from django.db import OperationalError, connections
from psycopg.errors import QueryCanceled

from benchmarks.harness import LOOPBACK, postgres_url
from catalog.history import revisions
from feedline.database import timeouts
from feedline.database.postgresql import connection as limited
from feedline.database.postgresql import watch
from feedline.database.postgresql.base import DatabaseWrapper
from feedline.database.timeouts import query_timeout
from tests.system import services
from tests.system.services import eventually, url_at

pytestmark = pytest.mark.skipif(not postgres_url(), reason="DATABASE_URL does not name a PostgreSQL server")
READ_SECONDS = 0.3
WRITE_SECONDS = 20
TAKE_LOCK = "SELECT true FROM pg_advisory_xact_lock_shared(1)"


@pytest.fixture(autouse=True)
def short_limits(monkeypatch):
    monkeypatch.setattr(timeouts, "READ_SECONDS", READ_SECONDS)
    monkeypatch.setattr(watch, "SUSPICIOUS_SECONDS", 0.1)
    monkeypatch.setattr(query_timeout, "seconds", READ_SECONDS)
    watch.server.reset()
    yield
    watch.server.reset()


@pytest.fixture
def soon_overdue(monkeypatch):
    monkeypatch.setattr(limited, "OVERDUE_SECONDS", 0.3)


@pytest.fixture(scope="module")
def postgres_port():
    with services.postgres() as (port, _):
        yield port


@pytest.fixture
def relay(postgres_port):
    with services.relay(postgres_port) as relay:
        yield relay


@pytest.fixture
def connect(relay, django_db_blocker):
    """Opens a Django connection, by default through the relay."""

    def connect(port=relay.port, **options):
        address = {"HOST": LOOPBACK, "PORT": port, "NAME": "postgres", "USER": "postgres"}
        database = DatabaseWrapper(
            connections.settings["default"] | address | {"OPTIONS": {"connect_timeout": 2, **options}}
        )
        database.inc_thread_sharing()
        stack.callback(database.close)
        database.ensure_connection()
        return database

    with django_db_blocker.unblock(), ExitStack() as stack:
        yield connect


@pytest.fixture
def pool(connect):
    """Threads that end before their connections are closed."""
    with ThreadPoolExecutor(6) as pool:
        yield pool


@pytest.fixture
def holder(postgres_port, pool):
    """A connection that holds the lock until it is closed."""
    with psycopg.connect(url_at(postgres_port), autocommit=True) as holder:
        holder.execute("SELECT pg_advisory_lock(1)")
        yield holder


def start_request(database, seconds):
    query_timeout.seconds = seconds
    database.close_if_unusable_or_obsolete()


def fetch(database, sql):
    with database.cursor() as cursor:
        return cursor.execute(sql).fetchone()[0]


def write(database):
    start_request(database, WRITE_SECONDS)
    return fetch(database, TAKE_LOCK)


def count_waiting(holder):
    return holder.execute("SELECT count(*) FROM pg_locks WHERE NOT granted").fetchone()[0]


def test_the_server_ends_a_slow_statement_and_the_connection_survives(connect, holder):
    database = connect()
    backend = fetch(database, "SELECT pg_backend_pid()")
    with pytest.raises(OperationalError, match="statement timeout"):
        fetch(database, TAKE_LOCK)
    assert count_waiting(holder) == 0
    assert fetch(database, "SELECT pg_backend_pid()") == backend


def test_the_timeout_is_on_each_statement_and_not_on_a_whole_read(connect):
    database = connect()
    database.set_autocommit(False)
    for _ in range(8):
        fetch(database, "SELECT pg_sleep(0.05)")
    assert fetch(database, "SELECT clock_timestamp() - now() > current_setting('statement_timeout')::interval")
    assert fetch(database, "SHOW statement_timeout") == "300ms"


@pytest.mark.parametrize("pooled", [False, True], ids=["direct", "behind PgBouncer"])
def test_a_connection_takes_the_timeout_of_each_request_that_it_serves(connect, postgres_port, pooled):
    with ExitStack() as stack:
        port = stack.enter_context(services.pgbouncer(postgres_port)) if pooled else postgres_port
        database = connect(port)
        for seconds, shown in [(READ_SECONDS, "300ms"), (WRITE_SECONDS, "20s"), (READ_SECONDS, "300ms"), (None, "0")]:
            start_request(database, seconds)
            database.set_autocommit(False)
            assert fetch(database, "SHOW statement_timeout") == shown
            database.rollback()
            database.set_autocommit(True)
            assert fetch(database, "SHOW statement_timeout") == shown


def test_the_revision_costs_one_statement_unless_the_kind_of_request_changes(connect, monkeypatch):
    sent = []

    class RecordingCursor(psycopg.ClientCursor):
        def execute(self, query, *args, **kwargs):
            sent.append(query)
            return super().execute(query, *args, **kwargs)

    database = connect()
    database.connection.cursor_factory = RecordingCursor
    monkeypatch.setattr(revisions, "connection", database)
    monkeypatch.setattr(revisions, "NEWEST", "SELECT 1, current_setting('statement_timeout')")
    for seconds, shown, statements in [
        (READ_SECONDS, "300ms", 1),
        (WRITE_SECONDS, "20s", 2),
        (WRITE_SECONDS, "20s", 1),
    ]:
        sent.clear()
        start_request(database, seconds)
        assert (revisions.revision().at, len(sent)) == (shown, statements)


def test_a_revision_that_timed_out_is_not_asked_for_again(connect, holder, monkeypatch):
    database = connect()
    holder.execute("CREATE SEQUENCE attempts")
    monkeypatch.setattr(revisions, "connection", database)
    monkeypatch.setattr(revisions, "NEWEST", "SELECT nextval('attempts'), pg_advisory_xact_lock(1)")
    with pytest.raises(OperationalError) as failure:
        revisions.revision()
    assert isinstance(failure.value.__cause__, QueryCanceled)
    assert holder.execute("SELECT last_value FROM attempts").fetchone() == (1,)


@pytest.mark.usefixtures("soon_overdue")
def test_an_operators_settings_are_kept_and_their_longer_timeout_is_waited_for(connect):
    own = {"statement_timeout": "1min", "lock_timeout": "7s", "client_connection_check_interval": "9s"}
    database = connect(options=" ".join(f"-c {name}={value}" for name, value in own.items()))
    fetch(database, "SELECT pg_sleep(0.9)")
    start_request(database, WRITE_SECONDS)
    assert {name: fetch(database, f"SHOW {name}") for name in own} == own


def test_the_server_checks_for_a_lost_client_only_if_it_can(connect, monkeypatch):
    assert fetch(connect(), "SHOW client_connection_check_interval") == "1s"
    monkeypatch.setattr(limited, "CLIENT_CHECK_INTERVAL", "-1")  # Refused with the error code that Windows gives.
    database = connect()
    assert fetch(database, "SHOW client_connection_check_interval") == "0"
    assert fetch(database, "SHOW statement_timeout") == "300ms"


@pytest.mark.usefixtures("soon_overdue")
def test_a_dead_connection_fails_alone(connect, relay, pool, holder):
    dead = connect()
    relay.drop_open_connections()
    writing = pool.submit(write, connect())
    with pytest.raises(OperationalError, match="does not answer"):
        fetch(dead, "SELECT 1")
    assert fetch(connect(), "SELECT 1") == 1
    holder.close()
    assert writing.result()


@pytest.mark.usefixtures("soon_overdue")
def test_a_write_replaces_a_dead_connection_within_a_reads_timeout(connect, relay, pool):
    database = connect()
    relay.drop_open_connections()
    assert pool.submit(write, database).result(timeout=WRITE_SECONDS / 2)


def test_unanswered_new_connections_are_no_hang_while_the_server_answers_others(connect, relay, pool, holder):
    writer, reader = connect(), connect()
    relay.drops_new_connections = True
    writing = pool.submit(write, writer)
    eventually(lambda: relay.dead)  # The probe.
    opening = pool.submit(connect)
    eventually(lambda: len(relay.dead) >= 2)
    assert fetch(reader, "SELECT 1") == 1
    with pytest.raises(OperationalError, match="timeout expired"):
        opening.result()
    relay.drops_new_connections = False
    assert fetch(connect(), "SELECT 1") == 1
    holder.close()
    assert writing.result()


def test_one_probe_finds_a_hang_for_every_thread(connect, relay, pool):
    databases = [connect() for _ in range(6)]
    relay.flowing.clear()
    for writing in [pool.submit(write, database) for database in databases]:
        with pytest.raises(OperationalError, match="does not answer"):
            writing.result()
    assert len(relay.accepted) == len(databases) + 1


@pytest.mark.parametrize(
    "error",
    [OSError(errno.EMFILE, "Too many open files"), psycopg.OperationalError("could not create socket")],
    ids=["in Python", "in libpq"],
)
def test_running_out_of_file_descriptors_is_no_hang(connect, pool, holder, monkeypatch, error):
    attempts = []

    def fail(*_, **options):
        attempts.append(options)
        raise error

    database = connect()
    with monkeypatch.context() as patch:
        patch.setattr(psycopg.Connection, "connect", fail)
        writing = pool.submit(write, database)
        eventually(lambda: len(attempts) >= 2 or writing.done())
        with pytest.raises((OSError, OperationalError), match=error.args[-1]):
            connect()
    assert fetch(connect(), "SELECT 1") == 1
    holder.close()
    assert writing.result()


@pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning")
def test_a_forked_process_does_not_inherit_the_pause(connect):
    watch.server.record_no_answer(asked_at=time.monotonic())
    with pytest.raises(OperationalError, match="does not answer"):
        connect()
    child = os.fork()
    if child == 0:
        os._exit(int(watch.server.is_hung()))
    _, status = os.waitpid(child, 0)
    assert status == 0
