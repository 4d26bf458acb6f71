import http.client
import json
import stat
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from benchmarks.harness import LOOPBACK, Client
from benchmarks.load import mixed_load
from tests.support import EXAMPLE
from tests.system.services import eventually, is_listening

LINK, FILTER = "/api/v1/calculations/link/", "/api/v1/filters/wainwright-4900-6000/"


def test_a_restart_keeps_edits_deletions_and_the_secret_key(empty_place):
    place = empty_place
    server = place.serve()
    client = Client(server.port, token := place.make_admin())
    assert client("POST", LINK, EXAMPLE).json()["summary"] == "FLEXWELL EP58, 14.304 dB"
    assert client("GET", "/static/admin/css/base.css").status == 200
    assert "createsuperuser" in server.log.read_text()
    client("PATCH", FILTER, {"insertion_loss_db": 1})
    client("DELETE", "/api/v1/waveguides/e30/")
    key = place.folder / "data/secret_key"
    before = key.read_text()
    with pytest.raises(RuntimeError, match="Cannot listen"):
        place.run("serve", "--port", server.port)
    server.stop()
    client = Client(place.serve().port, token)
    assert (client("GET", FILTER).json()["insertion_loss_db"], client("GET", "/api/v1/waveguides/e30/").status) == (
        1,
        404,
    )
    assert (key.read_text(), stat.S_IMODE(key.stat().st_mode)) == (before, 0o600)
    assert token not in server.log.read_text()


def test_two_servers_start_together_on_an_empty_database_and_see_each_others_edits(empty_place):
    place = empty_place
    first = place.launch()
    if place.env["DATABASE_URL"]:  # As on another machine, which shares nothing but the database.
        place.env["FEEDLINE_DATA_DIR"] += "-other"
    servers = [place.launch().wait(), first.wait()]
    token = place.make_admin()
    clients = [Client(server.port, token) for server in servers for _ in range(4)]
    assert clients[0]("GET", "/api/v1/waveguides/ep58/history/").json()["count"] == 1
    for number, writer in enumerate(clients):
        writer("PATCH", FILTER, {"insertion_loss_db": number})
        assert {client("POST", LINK, EXAMPLE).json()["items"][0]["unit_loss_db"] for client in clients} == {number}

    barrier = threading.Barrier(2)

    def write(client, etag, text):
        barrier.wait()
        return client("PATCH", FILTER, {"notes": text}, {"If-Match": etag}).status

    with ThreadPoolExecutor(2) as pool:
        for number in range(20):
            etag, texts = clients[0]("GET", FILTER).header("ETag"), [f"a{number}", f"b{number}"]
            statuses = list(pool.map(write, [clients[0], clients[-1]], [etag] * 2, texts))
            assert sorted(statuses) == [200, 412]
            assert clients[1]("GET", FILTER).json()["notes"] == texts[statuses.index(200)]


def test_mixed_clients_get_no_5xx_and_lose_no_write(place):
    """The benchmark `load` runs the same for a minute."""
    outcome = mixed_load(place.serve().port, place.make_admin(), seconds=4)
    assert set(outcome.statuses) <= {200, 201, 412}
    assert (outcome.lost, outcome.writes > 0) == (0, True)


def test_no_calculation_sees_half_an_import_and_a_killed_one_leaves_nothing(place):
    client = Client(place.serve().port)
    rows = ["slug,name,band_low_ghz,band_high_ghz,insertion_loss_db", "first,A,50,51,1"]
    (place.folder / "long.csv").write_text(
        "\n".join([*rows, *(f"c{n},C,70,71,1" for n in range(10_000)), "last,Z,50,51,2"])
    )

    def state():
        return client("POST", "/api/v1/calculations/select/", {"frequency_ghz": 50}).json()

    def start():
        process = place.popen(
            "import_parts", "circulators", "long.csv", stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
        )
        assert any(line.startswith("Writing") for line in process.stderr)
        return process

    before, export = state(), client("GET", "/api/v1/exports/circulators/").body
    killed = start()
    assert [state() for _ in range(30)] == [before] * 30
    killed.kill()
    assert killed.wait() == -9
    assert (state(), client("GET", "/api/v1/exports/circulators/").body) == (before, export)
    seen, finishing = set(), start()
    while finishing.poll() is None:
        seen.add(len(state()["circulators"]))
    assert seen | {len(state()["circulators"])} == {0, 2}


def test_a_chunked_body_is_read_and_held_to_the_limit(place):
    port = place.serve(workers=1).port
    for body, status in ((json.dumps(EXAMPLE).encode(), 200), (b" " * (1024 * 1024 + 1), 413)):
        connection = http.client.HTTPConnection(LOOPBACK, port)
        connection.request("POST", LINK, iter([body[:9], body[9:]]), {"Content-Type": "application/json"})
        assert connection.getresponse().status == status


def test_of_two_servers_started_together_on_one_port_only_one_listens(place):
    first = place.launch(workers=1)
    servers = [first, place.launch(workers=1, port=first.port)]
    eventually(lambda: any(server.process.poll() for server in servers))
    [loser], [winner] = ([s for s in servers if bool(s.process.poll()) == lost] for lost in (True, False))
    assert f"Cannot listen on 127.0.0.1:{first.port}" in loser.log.read_text()
    assert Client(winner.wait().port)("POST", LINK, EXAMPLE).status == 200


def test_the_workers_of_a_killed_server_give_up_its_port(place):
    server = place.serve()
    idle = Client(server.port)
    assert idle("GET", "/healthz").status == 200
    server.process.kill()
    eventually(lambda: not is_listening(server.port))
    assert idle.stream.read() == b""
    assert Client(place.launch(port=server.port).wait().port)("POST", LINK, EXAMPLE).status == 200
