"""Feedline on a PostgreSQL that stops, hangs or has its tables locked, and on one behind PgBouncer."""

import threading
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import ExitStack
from dataclasses import replace

import psycopg
import pytest

from benchmarks.harness import Client, postgres_url, site
from benchmarks.load import mixed_load
from feedline.database.postgresql.watch import PAUSE_SECONDS
from feedline.server.lanes import SIZES
from tests.support import EXAMPLE
from tests.system import services
from tests.system.services import eventually, url_at

pytestmark = pytest.mark.skipif(not postgres_url(), reason="DATABASE_URL does not name a PostgreSQL server")
LINK = ("POST", "/api/v1/calculations/link/", EXAMPLE)
EDIT = ("PATCH", "/api/v1/cables/cf-1-4/", {"notes": "x"})
REQUESTS = [LINK, ("GET", "/healthz"), ("GET", "/"), EDIT]
CONNECTIONS_PER_WORKER = 11  # As docs/deployment.md states.


@pytest.fixture
def stack():
    with ExitStack() as stack:
        yield stack


@pytest.fixture(scope="module")
def postgres_port():
    with services.postgres() as (port, _):
        yield port


@pytest.fixture(scope="module")
def installed(postgres_port):
    """A site with a migrated database and no server, and an administrator's token."""
    with site(postgres=url_at(postgres_port)) as place:
        place.run("migrate")
        yield place, place.make_admin()


@pytest.fixture(scope="module")
def hasty(installed):
    """That site, the port of one worker with short timeouts, and the token."""
    place, token = installed
    with ExitStack() as stack:
        server = serve_with(stack, place, DJANGO_SETTINGS_MODULE="tests.system.hasty_database_settings")
        yield place, server.port, token


def serve_with(stack, place, **variables):
    """One worker with other environment variables than the site's. It stops when the stack closes."""
    return replace(place, env=place.env | variables, cleanup=stack).serve(workers=1)


def lock_every_table(holder):
    tables = holder.execute("SELECT string_agg(tablename, ', ') FROM pg_tables WHERE schemaname = 'public'")
    holder.execute(f"LOCK TABLE {tables.fetchone()[0]}")


def list_backends(observer, holder, waiting_for="%"):
    """The process ids of Feedline's connections."""
    rows = observer.execute(
        "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND backend_type = 'client backend'"
        " AND pid NOT IN (pg_backend_pid(), %s) AND coalesce(wait_event_type, '') LIKE %s",
        [holder.info.backend_pid, waiting_for],
    )
    return {pid for [pid] in rows}


def impatient_client(port, token):
    client = Client(port, token)
    client.socket.settimeout(10)  # The stated limit: a request that hangs fails the test.
    return client


def test_a_stopped_database_gives_503_and_the_service_recovers_by_itself(stack):
    port, control = stack.enter_context(services.postgres())
    place = stack.enter_context(site(postgres=url_at(port)))
    server, token = place.serve(), place.make_admin()

    def load(is_done=lambda: True):
        """The statuses that eight clients get. Each sends its requests once, and then again until `is_done`."""

        def work(number):
            client, statuses = impatient_client(server.port, token * (number % 2)), set()
            while not statuses or not is_done():
                statuses.update(client(*request).status for request in REQUESTS[: 3 + number % 2] * 2)
                answered.set()
            return statuses

        with ThreadPoolExecutor(8) as pool:
            return set().union(*pool.map(work, range(8)))

    answered, stopped = threading.Event(), threading.Event()
    assert load() == {200}
    answered.clear()
    with ThreadPoolExecutor(1) as background:
        during = background.submit(load, stopped.is_set)
        try:
            assert answered.wait(30)
            control("stop")
            assert load() == {503}
        finally:
            stopped.set()
    try:
        assert during.result() == {200, 503}
    finally:
        control("start")
    assert load() == {200}
    control("restart")  # With no request in between, every kept connection is dead and does not know it.
    assert load() == {200}


@pytest.mark.parametrize("pooled", [False, True], ids=["direct", "behind PgBouncer"])
def test_a_hanging_database_gives_every_request_a_503_and_the_service_recovers(stack, postgres_port, installed, pooled):
    place, token = installed
    relay = stack.enter_context(services.relay(postgres_port))
    port, flowing = relay.port, relay.flowing
    if pooled:
        port = stack.enter_context(services.pgbouncer(port))
    server = serve_with(stack, place, DATABASE_URL=place.env["DATABASE_URL"].replace(f":{postgres_port}/", f":{port}/"))
    stack.callback(flowing.set)

    def answers():
        with ThreadPoolExecutor(24) as pool:
            replies = pool.map(lambda request: impatient_client(server.port, token)(*request), REQUESTS * 6)
            return {(reply.status, reply.header("Retry-After")) for reply in replies}

    assert answers() == {(200, "")}
    flowing.clear()
    assert answers() == {(503, "2")}  # On the connections that were kept.
    time.sleep(PAUSE_SECONDS)
    assert answers() == {(503, "2")}  # On new ones.
    flowing.set()
    eventually(lambda: answers() == {(200, "")})


def test_a_write_waits_its_turn_while_a_blocked_read_times_out(hasty):
    place, port, token = hasty
    with ThreadPoolExecutor(1) as pool, psycopg.connect(place.env["DATABASE_URL"]) as holder:
        holder.execute("LOCK TABLE catalog_catalogstate, catalog_change")
        writing = pool.submit(Client(port, token), *EDIT)
        reply = impatient_client(port, "")(*LINK)
        assert (reply.status, reply.json()["errors"][0]["code"]) == (503, "database_unavailable")
        assert not wait([writing], timeout=0.5).done  # Long enough for the write to check on the server again.
        holder.commit()
        assert writing.result().status == 200


def test_a_worker_keeps_to_its_stated_connections_while_every_table_is_locked(hasty):
    place, port, token = hasty
    reads = [
        ("GET", "/healthz"),
        *[LINK, ("GET", "/api/v1/cables/")] * 2,
        ("POST", "/api/v1/calculations/links/", {"links": [EXAMPLE] * 400}),
    ]
    transfers = [("POST", "/api/v1/imports/cables/"), ("GET", "/api/v1/exports/cables/")]
    threads = sum(size.threads for size in SIZES.values())

    def read_three_times(request):
        return {Client(port, token)(*request).status for _ in range(3)}

    url = place.env["DATABASE_URL"]
    with (
        ThreadPoolExecutor(threads) as pool,
        psycopg.connect(url, autocommit=True) as observer,
        psycopg.connect(url) as holder,
    ):
        lock_every_table(holder)
        for request in transfers:
            pool.submit(Client(port, token), *request)
        writing = [pool.submit(Client(port, token), *EDIT) for _ in range(2)]
        reading = [pool.submit(read_three_times, request) for request in reads]
        most_open, ever_blocked = 0, set()
        while not all(future.done() for future in reading):
            most_open = max(most_open, len(list_backends(observer, holder)))
            ever_blocked |= list_backends(observer, holder, waiting_for="Lock")
            time.sleep(0.005)
    assert most_open <= CONNECTIONS_PER_WORKER
    assert len(ever_blocked) == threads  # Every thread was blocked, and kept its connection.
    assert [future.result() for future in reading] == [{503}] * len(reads)
    assert [future.result().status for future in writing] == [200, 200]


def test_two_servers_start_and_serve_through_pgbouncer_in_session_mode(stack, postgres_port):
    place = stack.enter_context(site(postgres=url_at(stack.enter_context(services.pgbouncer(postgres_port)))))
    first, second = [server.wait() for server in [place.launch(workers=1), place.launch(workers=1)]]
    assert Client(second.port)(*LINK).json()["summary"] == "FLEXWELL EP58, 14.304 dB"
    outcome = mixed_load(first.port, place.make_admin(), seconds=1)
    assert set(outcome.statuses) <= {200, 201, 412}
    assert (outcome.lost, outcome.writes > 0) == (0, True)
    show = "from django.db import connection as c; print(c.cursor().execute('SHOW lock_timeout').fetchone())"
    assert "('30s',)" in place.run("shell", "--command", show)
