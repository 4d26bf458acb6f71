"""A PostgreSQL that stops or hangs, and one behind PgBouncer. Each test has a server of its own."""

import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import psycopg
import pytest

from benchmarks.harness import Client, postgres_url, site
from benchmarks.load import mixed_load
from tests.support import EXAMPLE
from tests.system import services
from tests.system.services import eventually, url_at

pytestmark = pytest.mark.skipif(not postgres_url(), reason="DATABASE_URL does not name a PostgreSQL server")
LINK = ("POST", "/api/v1/calculations/link/", EXAMPLE)
EDIT = ("PATCH", "/api/v1/cables/cf-1-4/", {"notes": "x"})
REQUESTS = [LINK, ("GET", "/healthz"), ("GET", "/"), EDIT]


@pytest.fixture
def stack():
    with ExitStack() as stack:
        yield stack


def impatient_client(port, token):
    client = Client(port, token)
    client.socket.settimeout(10)  # The stated limit: a request that hangs fails the test.
    return client


def test_a_stopped_database_gives_503_and_the_service_recovers_by_itself(stack):
    port, control = stack.enter_context(services.postgres())
    place = stack.enter_context(site(postgres=url_at(port)))
    server, token = place.serve(), place.make_admin()

    def load(seconds):
        def work(number):
            client, statuses = impatient_client(server.port, token * (number % 2)), Counter()
            deadline = time.monotonic() + seconds
            while not statuses or time.monotonic() < deadline:
                statuses.update(client(*request).status for request in REQUESTS[: 3 + number % 2])
            return statuses

        with ThreadPoolExecutor(8) as pool:
            return set(sum(pool.map(work, range(8)), Counter()))

    assert load(1) == {200}
    with ThreadPoolExecutor(1) as background:
        during = background.submit(load, 3)
        time.sleep(1)
        control("stop")
    try:
        assert during.result() == {200, 503}
        assert load(1) == {503}
    finally:
        control("start")
    assert load(1) == {200}
    control("restart")  # With no request in between, every kept connection is dead and does not know it.
    assert load(1) == {200}


@pytest.mark.parametrize("pooled", [False, True], ids=["direct", "behind PgBouncer"])
def test_a_hanging_database_gives_every_request_a_503_and_the_service_recovers(stack, pooled):
    port, _ = stack.enter_context(services.postgres())
    port, flowing = stack.enter_context(services.relay(port))
    if pooled:
        port = stack.enter_context(services.pgbouncer(port))
    place = stack.enter_context(site(postgres=url_at(port)))
    server, token = place.serve(workers=1), place.make_admin()
    stack.callback(flowing.set)

    def answers():
        with ThreadPoolExecutor(24) as pool:
            replies = pool.map(lambda request: impatient_client(server.port, token)(*request), REQUESTS * 6)
            return {(reply.status, reply.header("Retry-After")) for reply in replies}

    assert answers() == {(200, "")}
    flowing.clear()
    assert answers() == {(503, "2")}  # On the connections that were kept.
    time.sleep(2)
    assert answers() == {(503, "2")}  # On new ones.
    flowing.set()
    eventually(lambda: answers() == {(200, "")})


def test_a_locked_table_is_a_hang_for_a_read_but_a_write_waits_its_turn(place):
    server, token = place.serve(workers=1), place.make_admin()
    with ThreadPoolExecutor(1) as pool, psycopg.connect(place.env["DATABASE_URL"]) as holder:
        holder.execute("LOCK TABLE catalog_catalogstate")
        writing = pool.submit(Client(server.port, token), *EDIT)
        time.sleep(8)  # Longer than any read waits.
        holder.commit()
        assert writing.result().status == 200
        holder.execute("LOCK TABLE catalog_change")
        assert impatient_client(server.port, "")(*LINK).status == 503


def test_two_servers_start_and_serve_through_pgbouncer_in_session_mode(stack):
    port, _ = stack.enter_context(services.postgres())
    place = stack.enter_context(site(postgres=url_at(stack.enter_context(services.pgbouncer(port)))))
    first, second = [server.wait() for server in [place.launch(workers=1), place.launch(workers=1)]]
    assert Client(second.port)(*LINK).json()["summary"] == "FLEXWELL EP58, 14.304 dB"
    outcome = mixed_load(first.port, place.make_admin(), seconds=2)
    assert set(outcome.statuses) <= {200, 201, 412}
    assert (outcome.lost, outcome.writes > 0) == (0, True)
    show = "from django.db import connection as c; print(c.cursor().execute('SHOW lock_timeout').fetchone())"
    assert "('30s',)" in place.run("shell", "--command", show)
