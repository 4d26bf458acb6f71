"""An earlier commit beside this tree, each with its own server and the same catalog."""

import json
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from benchmarks import synthetic
from benchmarks.harness import ROOT, Client, Site, site
from benchmarks.report import BenchmarkResult
from benchmarks.service import CONNECTIONS, LINK, RATE_ROUNDS, LinkMaker, measure_rate, median_round

FIRST_RELEASE = "d49bdcf"
LAST_RELEASE = "b991f78"
THIS_TREE = "this tree"


@cache
def _make_bytecode_folder() -> TemporaryDirectory[str]:
    """Shared by the sites of one run. Where Python may keep no bytecode, each command would compile Django again."""
    return TemporaryDirectory(prefix="feedline-bytecode-")


@contextmanager
def _empty_site(tree: str) -> Iterator[Site]:
    """An installation of a commit or of THIS_TREE, on SQLite. It runs on this tree's libraries."""
    bytecode = _make_bytecode_folder().name
    with site(postgres="", PYTHONPYCACHEPREFIX=bytecode, PYTHONDONTWRITEBYTECODE="") as place:
        if tree != THIS_TREE:
            archive = subprocess.run(["git", "archive", tree], cwd=ROOT, check=True, capture_output=True).stdout
            subprocess.run(["tar", "x", "-C", place.folder], input=archive, check=True)
            place.program[1] = str(place.folder / "manage.py")
        yield place


@contextmanager
def released_site(commit: str) -> Iterator[Site]:
    """An installation of a commit, with its shipped catalog."""
    with _empty_site(commit) as place:
        place.run("migrate")
        place.run("load_catalog")
        yield place


@contextmanager
def upgraded_site(tree: str, earlier: Site) -> Iterator[Site]:
    """An installation of a commit or of THIS_TREE, on a migrated copy of an earlier one's database."""
    with _empty_site(tree) as place:
        shutil.copytree(earlier.folder / "data", place.folder / "data")
        place.run("migrate")
        yield place


def run_script(place: Site, script: Path, job: Any) -> Any:
    """Calls a script's `run(job)` in a new process, on the site's own code. The job and its result travel as JSON."""
    (place.folder / "job.json").write_text(json.dumps(job))
    program = (
        "import json, pathlib, runpy\n"
        "job = json.loads(pathlib.Path('job.json').read_text())\n"
        f"result = runpy.run_path({str(script)!r})['run'](job)\n"
        "pathlib.Path('result.json').write_text(json.dumps(result))"
    )
    place.run("shell", "--command", program)
    return json.loads((place.folder / "result.json").read_text())


@contextmanager
def serve_side_by_side(released: Site) -> Iterator[tuple[int, int]]:
    """The port of the released site, and that of this tree on a copy of its database."""
    with upgraded_site(THIS_TREE, released) as current:
        yield released.serve(workers=1).port, current.serve(workers=1).port


def release() -> Iterator[BenchmarkResult]:
    """A ratio to the bare view would improve if the server's front got slower. These ratios would not."""
    with released_site(LAST_RELEASE) as released, serve_side_by_side(released) as ports:
        yield _compare_times(f"time of a link ÷ {LAST_RELEASE}'s", ports, synthetic.links, most=1.05)
        yield _compare_times(f"time of a 7+1 on eight channels ÷ {LAST_RELEASE}'s", ports, synthetic.trunks, most=1.05)
    with released_site(FIRST_RELEASE) as released, serve_side_by_side(released) as ports:
        yield _compare_times(f"time of a link ÷ {FIRST_RELEASE}'s", ports, synthetic.links, most=1.3)


def _compare_times(name: str, ports: tuple[int, int], make_links: LinkMaker, most: float) -> BenchmarkResult:
    """The servers take turns in short rounds. Each is kept busy, since time spent idle would flatter the ratio."""
    old_port, new_port = ports
    old_clients = [Client(old_port) for _ in range(CONNECTIONS)]
    new_clients = [Client(new_port) for _ in range(CONNECTIONS)]
    rounds = []
    for seed in range(RATE_ROUNDS + 1):
        old_rate = measure_rate(old_clients, LINK, make_links, seed)
        new_rate = measure_rate(new_clients, LINK, make_links, seed)
        rounds.append((old_rate, new_rate))
    old_rate, new_rate = median_round(rounds)
    detail = f"{1e3 / new_rate:.2f} and {1e3 / old_rate:.2f} ms."
    return BenchmarkResult(name, old_rate / new_rate, most, detail)
