"""Backing the database up, restoring it, and moving it."""

import subprocess

import pytest

from benchmarks.harness import MULTIPART, Client, file_form, postgres_url, site
from catalog.exchange.importer import KINDS
from tests.catalog.test_touchstone import TUNED, two_port
from tests.sites import ready_site
from tests.support import EXAMPLE, part
from tests.system.services import program

LINK = "/api/v1/calculations/link/"
needs_postgres = pytest.mark.skipif(not postgres_url(), reason="DATABASE_URL does not name a PostgreSQL server")


def used(place):
    """Gives an installation a user, a token, an edit, a measurement and a deleted part."""
    server = place.serve(workers=1)
    client = Client(server.port, token := place.make_admin())
    client("POST", "/api/v1/cables/", part("cables"))
    client("DELETE", "/api/v1/cables/made-up/")
    client("PATCH", "/api/v1/waveguides/ep58/", {"notes": "Revisão"})
    body = file_form("a.s2p", two_port(TUNED).encode())
    assert client("PUT", "/api/v1/filters/wainwright-4900-6000/touchstone/", body, MULTIPART).status == 200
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
            backup = place.folder / "backup.sqlite3"
            place.run("backup_sqlite", backup)
            with pytest.raises(RuntimeError, match="exists"):
                place.run("backup_sqlite", backup)
            other.run("restore_sqlite", backup)
        assert contents(Client(other.serve(workers=1).port, token)) == contents(client)


@needs_postgres
def test_a_move_from_sqlite_keeps_the_catalog_users_and_history(empty_place):
    place = empty_place
    with ready_site(postgres="") as old:
        client, token = used(old)
        place.run("copy_from_sqlite", old.folder / "data/feedline.sqlite3")
        moved = Client(place.serve(workers=1).port, token)
        assert contents(moved) == contents(client)
        assert moved("POST", "/api/v1/cables/", part("cables", "new")).status == 201
        assert moved("POST", "/api/v1/cables/made-up/restore/").status == 200
        with pytest.raises(RuntimeError, match="would be lost"):
            place.run("copy_from_sqlite", old.folder / "data/feedline.sqlite3")
