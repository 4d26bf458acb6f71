"""An earlier commit beside this tree, each with its own server and the same catalog."""

import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager

from benchmarks import synthetic
from benchmarks.harness import ROOT, Client, Site, site
from benchmarks.report import BenchmarkResult
from benchmarks.service import CONNECTIONS, LINK, RATE_ROUNDS, measure_rate, median_round

LAST_RELEASE = "b991f78"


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
def serve_side_by_side(released: Site) -> Iterator[tuple[int, int]]:
    """The port of the released site, and that of this tree on a copy of its database."""
    with site(postgres="") as current:
        shutil.copytree(released.folder / "data", current.folder / "data")
        yield released.serve(workers=1).port, current.serve(workers=1).port


def release() -> Iterator[BenchmarkResult]:
    """The servers take turns in short rounds. Each is kept busy, since time spent idle would flatter the ratio."""
    kinds = {"link": synthetic.links, "7+1 on eight channels": synthetic.trunks}
    with released_site(LAST_RELEASE) as released, serve_side_by_side(released) as (old_port, new_port):
        for name, make_links in kinds.items():
            old_clients = [Client(old_port) for _ in range(CONNECTIONS)]
            new_clients = [Client(new_port) for _ in range(CONNECTIONS)]
            rounds = []
            for seed in range(RATE_ROUNDS + 1):
                old_rate = measure_rate(old_clients, LINK, make_links, seed)
                new_rate = measure_rate(new_clients, LINK, make_links, seed)
                rounds.append((old_rate, new_rate))
            old_rate, new_rate = median_round(rounds)
            detail = f"{1e3 / new_rate:.2f} and {1e3 / old_rate:.2f} ms."
            yield BenchmarkResult(f"time of a {name} ÷ {LAST_RELEASE}'s", old_rate / new_rate, 1.1, detail)
