"""Losing the database, backing it up, and moving it."""

import os
import shutil
import subprocess
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from benchmarks.harness import LOOPBACK, Client, free_port, postgres_url, site
from catalog.exchange.importer import KINDS
from tests.catalog.test_touchstone import TUNED, two_port
from tests.support import EXAMPLE, part, unavailable

LINK = "/api/v1/calculations/link/"
needs_postgres = pytest.mark.skipif(not postgres_url(), reason="DATABASE_URL does not name a PostgreSQL server")


def program(name):
    if not (found := shutil.which(name) or max(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"), default=None)):
        unavailable(f"PostgreSQL's {name} is not installed")
    return found


def used(place):
    """Gives an installation a user, a token, an edit, a measurement and a deleted part."""
    server = place.serve(workers=1)
    client = Client(server.port, token := place.make_admin())
    client("POST", "/api/v1/cables/", part("cables"))
    client("DELETE", "/api/v1/cables/made-up/")
    client("PATCH", "/api/v1/waveguides/ep58/", {"notes": "Revisão"})
    body = f'--b\r\nContent-Disposition: form-data; name="file"; filename="a.s2p"\r\n\r\n{two_port(TUNED)}\r\n--b--\r\n'
    headers = {"Content-Type": "multipart/form-data; boundary=b"}
    assert client("PUT", "/api/v1/filters/wainwright-4900-6000/touchstone/", body.encode(), headers).status == 200
    return client, token


def contents(client):
    paths = [*(f"exports/{kind}/?file_format=json" for kind in KINDS), "waveguides/ep58/history/"]
    replies = [client("POST", LINK, EXAMPLE), *(client("GET", f"/api/v1/{path}") for path in paths)]
    assert {reply.status for reply in replies} == {200}
    return [sorted(data, key=str) if isinstance(data := reply.json(), list) else data for reply in replies]


def test_a_backup_of_a_running_server_restores_the_same_catalog(place):
    client, token = used(place)
    with site() as other:
        if place.env["DATABASE_URL"]:
            dump = place.folder / "feedline.dump"
            subprocess.run(
                [program("pg_dump"), "--format=custom", f"--file={dump}", place.env["DATABASE_URL"]], check=True
            )
            subprocess.run(
                [
                    program("pg_restore"),
                    "--no-owner",
                    "--single-transaction",
                    f"--dbname={other.env['DATABASE_URL']}",
                    dump,
                ],
                check=True,
            )
        else:
            (other.folder / "data").mkdir()
            place.run("backup_sqlite", other.folder / "data/feedline.sqlite3")
            with pytest.raises(RuntimeError, match="exists"):
                place.run("backup_sqlite", other.folder / "data/feedline.sqlite3")
        assert contents(Client(other.serve(workers=1).port, token)) == contents(client)


@needs_postgres
def test_a_move_from_sqlite_keeps_the_catalog_users_and_history(place):
    with site(postgres="") as old:
        client, token = used(old)
        place.run("copy_from_sqlite", old.folder / "data/feedline.sqlite3")
        moved = Client(place.serve(workers=1).port, token)
        assert contents(moved) == contents(client)
        assert moved("POST", "/api/v1/cables/", part("cables", "new")).status == 201
        assert moved("POST", "/api/v1/cables/made-up/restore/").status == 200
        with pytest.raises(RuntimeError, match="would be lost"):
            place.run("copy_from_sqlite", old.folder / "data/feedline.sqlite3")


@pytest.fixture
def own_postgres():
    """A server of the test's own, and the function that starts and stops it."""
    user = "postgres" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root.
    with tempfile.TemporaryDirectory(prefix="feedline-pg-") as folder:
        if user:
            shutil.chown(folder, user)
        port = free_port()

        def run(name, *arguments, check=True):
            subprocess.run(
                [program(name), "-D", f"{folder}/data", *arguments],
                user=user,
                cwd=folder,
                check=check,
                stdout=subprocess.DEVNULL,
            )

        def control(action, check=True):
            run(
                "pg_ctl",
                action,
                "-w",
                "-m",
                "immediate",
                "-l",
                f"{folder}/log",
                "-o",
                f"-p {port} -h {LOOPBACK} -k {folder}",
                check=check,
            )

        run("initdb", "--auth=trust", "--username=postgres", "--encoding=UTF8", "--no-sync")
        control("start")
        yield f"postgres://postgres@{LOOPBACK}:{port}/postgres", control
        control("stop", check=False)


@needs_postgres
def test_a_stopped_database_gives_503_and_the_service_recovers_by_itself(own_postgres):
    url, control = own_postgres
    with site(postgres=url) as place:
        server, token = place.serve(), place.make_admin()
        requests = [
            ("POST", LINK, EXAMPLE),
            ("GET", "/healthz"),
            ("GET", "/"),
            ("PATCH", "/api/v1/cables/cf-1-4/", {"notes": "x"}),
        ]

        def load(seconds):
            def work(number):
                client, deadline, statuses = (
                    Client(server.port, token * (number % 2)),
                    time.monotonic() + seconds,
                    Counter(),
                )
                client.socket.settimeout(10)  # A request that hangs fails the test.
                while not statuses or time.monotonic() < deadline:
                    statuses.update(client(*request).status for request in requests[: 3 + number % 2])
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
