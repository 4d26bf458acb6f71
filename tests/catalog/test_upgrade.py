"""The databases of both releases, upgraded.

`release_1_database/` holds a dump of release 1's SQLite file, and its answers to a few links. After the first `serve`:

- `ldf4-50a` got another maximum frequency and a note, `flex-twist` a note, and `ep58` another VSWR;
- `lmr-400` was renamed `our-lmr`, and `lmr-600` deleted;
- the cables `lmr-195` and `last` were made, and `last` was deleted;
- `wainwright-4900-6000` got a measurement, and the editors lost the permission to delete cables.

`release_2_database/` holds a dump of release 2's. After `load_catalog`:

- the plan `f383-l6-29` was cut to 7 channels, `f382-4-29` renamed `our-4`, and `f382-4-58` deleted;
- the plans `pl-80-500` and `last` were made, and `last` was deleted.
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

RELEASE_1 = Path(__file__).parent / "release_1_database"
RELEASE_2 = Path(__file__).parent / "release_2_database"
EDITORS_PERMISSIONS = """
from django.contrib.auth.models import Group
print(*Group.objects.get().permissions.values_list("codename", flat=True))
"""
DELETE_BOTH_CABLES = """
CREATE TEMP TABLE gone AS SELECT id FROM catalog_cable WHERE slug IN ('lmr-400', 'ldf4-50a');
DELETE FROM catalog_attenuationpoint WHERE cable_id IN gone;
DELETE FROM catalog_powerpoint WHERE cable_id IN gone;
DELETE FROM catalog_cableband WHERE cable_id IN gone;
DELETE FROM catalog_cable WHERE id IN gone;
"""


def install_release(place, release, last_migration, edits=""):
    (place.folder / "data").mkdir()
    url = place.env["DATABASE_URL"]
    with closing(sqlite3.connect(":memory:" if url else place.folder / "data/feedline.sqlite3")) as source:
        source.executescript(gzip.decompress((release / "dump.sql.gz").read_bytes()).decode())
        source.executescript(edits)
        if url:
            place.run("migrate", "auth")
            place.run("migrate", "catalog", last_migration)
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
        install_release(place, RELEASE_1, "0002")
        check_upgrade(place)


def connect(place, server):
    client = Client(server.port, place.make_admin())

    def call(method, path, data=None, status=200):
        reply = client(method, f"/api/v1/{path}", data)
        assert reply.status == status, reply.body
        return reply.json() if reply.body else None

    return call


def check_standard_practice(place, call, if_cable, jumper_cable="ldf4-50a"):
    (standard,) = call("GET", "practices/")["results"]
    assert (standard["slug"], standard["prefer"], standard["grounding_kits"]) == ("standard", "practical", 3)
    assert (standard["if_cable"], standard["jumper_cable"]) == (if_cable, jumper_cable)
    call("PUT", "practices/standard/", standard)
    assert [change["via"] for change in call("GET", "practices/standard/history/")["results"]] == ["shipped"]
    permissions = place.run("shell", "--no-imports", "-c", EDITORS_PERMISSIONS).split()
    assert {"add_practice", "change_practice", "delete_practice", "view_practice"} <= set(permissions)


def check_upgrade(place):
    server = place.serve(workers=1)
    call = connect(place, server)

    def catalog():
        lists = {family: call("GET", f"{family}/?page_size=500")["results"] for family in FAMILIES}
        return {entry["slug"]: entry for entries in lists.values() for entry in entries}

    def history(path):
        return call("GET", f"{path}/history/")["results"]

    # The upgrade alone brings the channel plans and their permissions, and says that there is more.
    for known in json.loads((RELEASE_1 / "answers.json").read_text()):
        answer = call("POST", "calculations/link/", known["request"])
        assert answer["total_loss_db"] == pytest.approx(known["total_loss_db"], abs=1e-3)
    assert call("GET", "channel-plans/")["count"] == 53
    assert call("GET", "channel-plans/pl-80-125/")["first_channel"] == 16
    (creation,) = history("channel-plans/pl-80-125")
    assert {"field": "first_channel", "old": None, "new": 16} in creation["changes"]
    assert "Newer shipped data exists" in server.log.read_text()
    permissions = place.run("shell", "--no-imports", "-c", EDITORS_PERMISSIONS).split()
    assert {"add_channelplan", "delete_channelplan", "change_cable"} <= set(permissions)
    assert "delete_cable" not in permissions
    check_standard_practice(place, call, if_cable="our-lmr")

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
    assert call("GET", "practices/standard/")["if_cable"] == "lmr-400"
    assert [change["action"] for change in history("cables/last")] == ["deleted", "created"]
    assert len(call("POST", "cables/last/restore/")["attenuation"]) == 1
    assert call("POST", "cables/lmr-600/restore/")["velocity_factor"] is None
    place.run("load_catalog")
    assert call("GET", "cables/lmr-600/")["velocity_factor"] == 0.87
    assert call("GET", "cables/ldf4-50a/")["max_frequency_ghz"] == 8.8


def test_release_2_keeps_its_plans_and_gets_the_new_ones_from_load_catalog():
    with site() as place:
        install_release(place, RELEASE_2, "0004")
        check_plans_upgrade(place)


def test_the_standard_practice_names_no_cable_that_the_team_has_deleted():
    with site() as place:
        install_release(place, RELEASE_2, "0004", DELETE_BOTH_CABLES)
        check_standard_practice(place, connect(place, place.serve(workers=1)), if_cable="", jumper_cable="")
        assert "do not fit" not in place.run("load_catalog")


def check_plans_upgrade(place):
    server = place.serve(workers=1)
    call = connect(place, server)

    def plans():
        return {plan["slug"]: plan for plan in call("GET", "channel-plans/?page_size=500")["results"]}

    def history(slug):
        return call("GET", f"channel-plans/{slug}/history/")["results"]

    # The upgrade numbers every plan from 1, and adds none. Of the 21 new ones, one has the slug of the team's own.
    before = plans()
    assert [plan["first_channel"] for plan in before.values()] == [1] * 32
    assert "20 parts to add and 0 to correct" in server.log.read_text()
    check_standard_practice(place, call, if_cable="lmr-400")
    call("PUT", "channel-plans/our-4/", before["our-4"])
    assert len(history("our-4")) == 2

    assert "channel-plans/pl-80-500: this slug is your own" in place.run("load_catalog")
    after = plans()
    assert {slug: after[slug] for slug in before} == before
    assert len(after) == 32 + 20
    assert not {"f382-4-29", "f382-4-58", "last"} & after.keys()
    assert after["pl-80-125"]["first_channel"] == 16
    assert "Added 0 " in place.run("load_catalog")

    # Versions that have no first channel can still be brought back, and a later numbering stays.
    call("PATCH", "channel-plans/f383-l6-29/", {"first_channel": 3})
    call("POST", f"channel-plans/f383-l6-29/history/{history('f383-l6-29')[1]['id']}/revert/", status=204)
    reverted = call("GET", "channel-plans/f383-l6-29/")
    assert (reverted["channels"], reverted["first_channel"]) == (8, 3)
    assert call("POST", "channel-plans/last/restore/")["first_channel"] == 1
    call("POST", f"channel-plans/pl-80-500/history/{history('pl-80-500')[0]['id']}/revert/", status=204)
    call("GET", "channel-plans/pl-80-500/", status=404)
