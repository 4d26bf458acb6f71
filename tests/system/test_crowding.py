"""Requests that are slow, stalled or too many. The benchmark `responsiveness` measures the same at full size."""

import select
import socket
import sqlite3
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import closing
from itertools import islice

import psycopg
import pytest

from benchmarks.harness import MULTIPART, Client, file_form
from feedline import limits
from tests.sites import ready_site
from tests.support import EXAMPLE, part

LINK, BATCH, IMPORT = "/api/v1/calculations/link/", "/api/v1/calculations/links/", "/api/v1/imports/dielectrics/"


@pytest.fixture(scope="module")
def hasty():
    with ready_site(DJANGO_SETTINGS_MODULE="tests.system.hasty_settings") as place:
        yield place, place.serve(workers=1).port, place.make_admin()


def ordinary_statuses(port):
    client = Client(port)
    requests = [("GET", "/healthz"), ("POST", LINK, EXAMPLE), ("GET", "/"), ("GET", "/api/v1/cables/")]
    return {client(*request).status for request in requests}


def has_answer(clients, seconds=0):
    return bool(select.select([client.socket for client in clients], [], [], seconds)[0])


def dielectric_file(slug):
    return file_form("a.csv", f"slug,name,permittivity,loss_tangent\n{slug},{slug},2,0.001\n".encode())


def holding_the_catalogs_lock(place):
    url = place.env["DATABASE_URL"]
    holder = psycopg.connect(url) if url else sqlite3.connect(place.folder / "data/feedline.sqlite3")
    holder.execute("UPDATE catalog_catalogstate SET id = id")
    return closing(holder)


@pytest.mark.parametrize(("kind", "places"), [("write", 66), ("import", 8)])
def test_writers_past_the_queue_are_refused_at_once_and_the_rest_are_kept(hasty, kind, places):
    place, port, token = hasty

    def write(slug):
        if kind == "import":
            return slug, Client(port, token)("POST", IMPORT, dielectric_file(slug), MULTIPART)
        return slug, Client(port, token)("POST", "/api/v1/dielectrics/", part("dielectrics", slug))

    with ThreadPoolExecutor(places + 5) as pool:
        with holding_the_catalogs_lock(place):
            writes = as_completed([pool.submit(write, f"{kind}-{number}") for number in range(places + 5)])
            refused = [reply for _, reply in (done.result() for done in islice(writes, 5))]
            assert {(r.status, r.header("Retry-After"), r.json()["errors"][0]["code"]) for r in refused} == {
                (503, "5", "busy")
            }
            assert ordinary_statuses(port) == {200}
        acknowledged = {slug for slug, reply in (done.result() for done in writes) if reply.status < 300}
    stored = Client(port)("GET", f"/api/v1/dielectrics/?search={kind}-&page_size=500").json()["results"]
    assert ({entry["slug"] for entry in stored}, len(acknowledged)) == (acknowledged, places)


def test_a_stop_lets_the_writes_in_progress_finish(place):
    server, token = place.serve(workers=1), place.make_admin()
    clients = [Client(server.port, token) for _ in range(4)]
    with holding_the_catalogs_lock(place):
        for number, client in enumerate(clients):
            client.socket.sendall(client.encode("POST", "/api/v1/dielectrics/", part("dielectrics", f"last-{number}")))
        assert not has_answer(clients, 1)
        server.process.terminate()
        assert not has_answer(clients, 1)
    assert [client.receive().status for client in clients] == [201] * 4
    assert server.process.wait(60) == 0


def test_stalled_bodies_hold_up_nobody(place):
    port = place.serve(workers=1).port
    clients = [Client(port) for _ in range(30)]
    for client, path in zip(clients, [LINK, BATCH, "/plan/"] * 10, strict=True):
        client.socket.sendall(client.encode("POST", path, EXAMPLE)[:-5])
    assert ordinary_statuses(port) == {200}
    assert not has_answer(clients)
    assert clients[0].send(clients[0].encode("POST", LINK, EXAMPLE)[-5:]).status == 200
    for client in clients:
        client.close()


@pytest.mark.parametrize("drips", [False, True])
def test_a_body_that_stops_or_drips_times_out(hasty, drips):
    client = Client(hasty[1])
    client.socket.sendall(client.encode("POST", LINK, b" " * 100)[:-100])
    for _ in range(99 * drips):
        if has_answer([client], 0.3):
            break
        client.socket.sendall(b" ")
    else:
        assert not drips
    reply = client.receive()
    assert (reply.status, reply.json()["errors"][0]["code"]) == (408, "body_timeout")


def test_a_slow_but_steady_upload_outlasts_the_timeout(hasty):
    client = Client(hasty[1])
    request = client.encode("POST", LINK, b" " * 100_000 + b'{"frequency_ghz": 5.8, "length_a_m": 1}')
    for start in range(0, 100_000, 10_000):
        client.socket.sendall(request[start : start + 10_000])
        assert not has_answer([client], 0.3)
    assert client.send(request[100_000:]).status == 200


def test_bodies_are_held_up_to_a_limit_which_is_then_free_again(hasty):
    def send(size):
        client = Client(hasty[1])
        return client("POST", BATCH, b" " * size + b'{"links": []}').status

    assert [send(2 * limits.MB), send(2 * limits.MB - 100), send(2 * limits.MB - 100)] == [503, 200, 200]


@pytest.mark.parametrize("chunked", [False, True])
@pytest.mark.parametrize("cut_before", [b"\r\n--boundary", b"Content-Disposition: form-data; name=dry_run", b"true"])
def test_an_upload_that_is_cut_short_imports_nothing(hasty, chunked, cut_before):
    """The cut comes at the end of the file, or between the file and `dry_run`."""
    _, port, token = hasty
    client = Client(port, token)
    dry_run = b"\r\nContent-Disposition: form-data; name=dry_run\r\n\r\ntrue\r\n--boundary--\r\n"
    body = dielectric_file("cut-short").removesuffix(b"--\r\n") + dry_run
    assert client("POST", IMPORT, body, MULTIPART).json()["dry_run"]
    head = client.encode("POST", IMPORT, body, MULTIPART).removesuffix(body)
    sent = body[: body.index(cut_before)]
    if chunked:
        head = head.replace(b"Content-Length: %d" % len(body), b"Transfer-Encoding: chunked")
        sent = b"%x\r\n%s\r\n" % (len(sent), sent)
    client.socket.sendall(head + sent)
    client.socket.shutdown(socket.SHUT_WR)
    reply = client.receive()
    assert (reply.status, reply.json()["detail"]) == (400, "The request's body is incomplete.")
    assert Client(port)("GET", "/api/v1/dielectrics/cut-short/").status == 404
