"""A worker that may open no more files. The tests change its limit from outside, which only Linux allows."""

import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

from benchmarks.harness import MULTIPART, Client, file_form
from tests.support import EXAMPLE

resource = pytest.importorskip("resource")
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs prlimit and /proc")
LINK, BATCH = "/api/v1/calculations/link/", "/api/v1/calculations/links/"
LARGE_BATCH = b" " * 500_000 + b'{"links": []}'  # Too large to be kept in memory.


def find_worker(server):
    pid = server.process.pid
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    return max(map(int, children))  # Where Python starts a helper process, that comes first.


@contextmanager
def out_of_files(server):
    worker = find_worker(server)
    limit, ceiling = resource.prlimit(worker, resource.RLIMIT_NOFILE)
    resource.prlimit(worker, resource.RLIMIT_NOFILE, (3, ceiling))
    try:
        yield
    finally:
        resource.prlimit(worker, resource.RLIMIT_NOFILE, (limit, ceiling))


def test_a_worker_out_of_files_says_so_and_recovers(place):
    server = place.serve(workers=1)
    client = Client(server.port, place.token)
    table = file_form("a.csv", b"slug,name,permittivity,loss_tangent\nnew,New,2,0.001\n")
    api_requests = [
        ("POST", BATCH, LARGE_BATCH),
        ("POST", LINK, EXAMPLE),
        ("GET", "/api/v1/exports/cables/?file_format=xlsx"),
        ("POST", "/api/v1/imports/dielectrics/", table, MULTIPART),
    ]
    pages = ["/", "/admin/login/", "/static/designer/designer.css"]
    assert client("GET", "/healthz").status == 200
    with out_of_files(server):
        for request in api_requests:
            reply = client(*request)
            assert (reply.status, reply.json()["errors"][0]["code"]) == (503, "too_many_open_files"), request[1]
            assert reply.header("Retry-After") == "5"
        for path in pages:
            reply = client("GET", path)
            assert (reply.status, b"too many files" in reply.body) == (503, True), path
        assert "arquivos" in client("GET", "/", headers={"Accept-Language": "pt-BR"}).body.decode()
        waiting = Client(server.port)  # The worker cannot accept it yet.
    assert waiting("GET", "/healthz").status == 200
    assert {client(*request).status for request in api_requests} == {200}
    assert {client("GET", path).status for path in pages} == {200}


def test_a_low_limit_is_raised_to_hold_every_connection_and_its_body(place):
    place.program = ["sh", "-c", 'ulimit -S -n 256 && exec "$@"', "sh", *place.program]
    limit, ceiling = resource.prlimit(find_worker(place.serve(workers=1)), resource.RLIMIT_NOFILE)
    assert limit == min(4096, ceiling)


def test_a_temporary_folder_that_has_gone_is_not_called_a_full_disk(place):
    folder = place.folder / "temporary"
    folder.mkdir()
    place.env["TMPDIR"] = str(folder)
    server = place.serve(workers=1)
    folder.rmdir()
    reply = Client(server.port)("POST", BATCH, LARGE_BATCH)
    assert (reply.status, reply.json()["errors"][0]["code"]) == (503, "temporary_folder")
    assert str(folder) in server.log.read_text()
