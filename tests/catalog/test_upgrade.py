"""A database of release 1, upgraded.

`release_1_database/` holds a dump of its SQLite file, and its answers to a few links. After the first `serve`:

- `ldf4-50a` got another maximum frequency and a note, `flex-twist` a note, and `ep58` another VSWR;
- `lmr-400` was renamed `our-lmr`, and `lmr-600` deleted;
- the cables `lmr-195` and `last` were made, and `last` was deleted;
- `wainwright-4900-6000` got a measurement, and the editors lost the permission to delete cables.
"""

import gzip
import json
import sqlite3
from contextlib import closing
from pathlib import Path

import psycopg
import pytest

from benchmarks.harness import Client, site
from catalog.models import FAMILIES

RELEASE = Path(__file__).parent / "release_1_database"
EDITORS_PERMISSIONS = """
from django.contrib.auth.models import Group
print(*Group.objects.get().permissions.values_list("codename", flat=True))
"""


def install_release(place):
    (place.folder / "data").mkdir()
    url = place.env["DATABASE_URL"]
    with closing(sqlite3.connect(":memory:" if url else place.folder / "data/feedline.sqlite3")) as source:
        source.executescript(gzip.decompress((RELEASE / "dump.sql.gz").read_bytes()).decode())
        if url:
            place.run("migrate", "auth")
            place.run("migrate", "catalog", "0002")
            copy_to_postgres(source, url)


def copy_to_postgres(source, url):
    names = [name for (name,) in source.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
    tables = [name for name in names if name.startswith(("catalog_", "auth_", "django_content_type"))]
    with psycopg.connect(url) as target:
        target.execute(f"TRUNCATE {', '.join(tables)}")
        for table in tables:
            rows = source.execute(f"SELECT * FROM {table}")
            columns = ", ".join(f'"{column[0]}"' for column in rows.description)
            with target.cursor().copy(f"COPY {table} ({columns}) FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)
        for table, last in source.execute("SELECT name, seq FROM sqlite_sequence WHERE seq > 0"):
            if table in tables:
                target.execute("SELECT setval(pg_get_serial_sequence(%s, 'id'), %s)", [table, last])


def test_an_upgrade_changes_no_answer_and_the_new_data_then_undoes_no_edit():
    with site() as place:
        install_release(place)
        check_upgrade(place)


def check_upgrade(place):
    server = place.serve(workers=1)
    client = Client(server.port, place.make_admin())

    def call(method, path, data=None, status=200):
        reply = client(method, f"/api/v1/{path}", data)
        assert reply.status == status, reply.body
        return reply.json() if reply.body else None

    def catalog():
        lists = {family: call("GET", f"{family}/?page_size=500")["results"] for family in FAMILIES}
        return {entry["slug"]: entry for entries in lists.values() for entry in entries}

    def history(path):
        return call("GET", f"{path}/history/")["results"]

    # The upgrade alone brings the channel plans and their permissions, and says that there is more.
    for known in json.loads((RELEASE / "answers.json").read_text()):
        answer = call("POST", "calculations/link/", known["request"])
        assert answer["total_loss_db"] == pytest.approx(known["total_loss_db"], abs=1e-3)
    assert call("GET", "channel-plans/")["count"] == 32
    assert "Newer shipped data exists" in server.log.read_text()
    permissions = place.run("shell", "--no-imports", "-c", EDITORS_PERMISSIONS).split()
    assert {"add_channelplan", "delete_channelplan", "change_cable"} <= set(permissions)
    assert "delete_cable" not in permissions

    # Writing a part back as it is records nothing, though its last version lacks the new fields.
    before = catalog()
    call("PUT", "cables/ava5-50/", before["ava5-50"])
    assert len(history("cables/ava5-50")) == 1

    assert f"Would add {42 - 1 + 12 + 28} shipped parts" in place.run("load_catalog", "--dry-run")
    assert catalog() == before
    place.run("load_catalog")
    after = catalog()
    assert {"e380", "lcf12-50", "flex-twist-wr137-600"} <= after.keys()
    assert not {"lmr-400", "lmr-600", "last"} & after.keys()
    assert (after["ldf4-50a"]["max_frequency_ghz"], after["ldf4-50a"]["notes"]) == (7.5, "Revisão")
    assert (after["ldf4-50a"]["peak_power_kw"], after["our-lmr"]["peak_power_kw"]) == (40, 16)
    assert (before["our-lmr"]["power"], bool(after["our-lmr"]["power"])) == ([], True)
    assert after["flex-twist"] == before["flex-twist"] | {"estimated": True}
    for untouched in ("lmr-195", "ep58", "wainwright-4900-6000"):
        assert after[untouched] == before[untouched]
    assert [change["via"] for change in history("cables/ldf4-50a")] == ["shipped", "api", "shipped"]
    assert "Added 0 " in place.run("load_catalog")
    assert catalog() == after

    # The release's changes can still be undone. No new cable has taken the key of the deleted one.
    for path, index in (("waveguides/ep58", 0), ("cables/our-lmr", 1), ("cables/ldf4-50a", 1)):
        call("POST", f"{path}/history/{history(path)[index]['id']}/revert/", status=204)
    assert call("GET", "waveguides/ep58/")["vswr"] == 1.083
    assert call("GET", "cables/lmr-400/") == after["our-lmr"] | {"slug": "lmr-400"}
    assert [change["action"] for change in history("cables/last")] == ["deleted", "created"]
    assert len(call("POST", "cables/last/restore/")["attenuation"]) == 1
    assert call("POST", "cables/lmr-600/restore/")["velocity_factor"] is None
    place.run("load_catalog")
    assert call("GET", "cables/lmr-600/")["velocity_factor"] == 0.87
    assert call("GET", "cables/ldf4-50a/")["max_frequency_ghz"] == 8.8
