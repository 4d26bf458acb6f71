"""An earlier commit beside this tree, each with its own server and the same catalog."""

import shutil
import statistics
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from benchmarks import synthetic
from benchmarks.harness import ROOT, Client, Site, site
from benchmarks.report import BenchmarkResult

LAST_RELEASE = "b991f78"
LINK = "/api/v1/calculations/link/"
TIMED_REQUESTS = 4000
WARM_UP_REQUESTS = 200


@contextmanager
def released_site(commit: str) -> Iterator[Site]:
    """An installation of a commit on SQLite, with its shipped catalog. It runs on this tree's libraries."""
    with site(postgres="") as place:
        archive = subprocess.run(["git", "archive", commit], cwd=ROOT, check=True, capture_output=True).stdout
        subprocess.run(["tar", "x", "-C", place.folder], input=archive, check=True)
        place.program[1] = str(place.folder / "manage.py")
        place.run("migrate")
        place.run("load_catalog")
        yield place


@contextmanager
def serve_side_by_side(released: Site) -> Iterator[tuple[Client, Client]]:
    """A client for the released site, and one for this tree on a copy of its database."""
    with site(postgres="") as current:
        shutil.copytree(released.folder / "data", current.folder / "data")
        yield Client(released.serve(workers=1).port), Client(current.serve(workers=1).port)


def release() -> Iterator[BenchmarkResult]:
    """Each request goes to both servers in turn, so that both meet the same load on the machine."""
    kinds: dict[str, Callable[[int], list[dict[str, Any]]]] = {
        "link": synthetic.links,
        "7+1 on eight channels": synthetic.trunks,
    }
    with released_site(LAST_RELEASE) as released, serve_side_by_side(released) as (old_client, new_client):
        for name, make_links in kinds.items():
            old_times = []
            new_times = []
            for link in make_links(WARM_UP_REQUESTS + TIMED_REQUESTS):
                old_times.append(_time_link(old_client, link))
                new_times.append(_time_link(new_client, link))
            old_s = statistics.median(old_times[WARM_UP_REQUESTS:])
            new_s = statistics.median(new_times[WARM_UP_REQUESTS:])
            detail = f"{new_s * 1e3:.2f} and {old_s * 1e3:.2f} ms."
            yield BenchmarkResult(f"time of a {name} ÷ {LAST_RELEASE}'s", new_s / old_s, 1.1, detail)


def _time_link(client: Client, link: dict[str, Any]) -> float:
    request = client.encode("POST", LINK, link)
    start = time.perf_counter()
    reply = client.send(request)
    seconds = time.perf_counter() - start
    if reply.status != 200:
        raise RuntimeError(f"{reply.status}: {reply.body[:300]!r}")
    return seconds
