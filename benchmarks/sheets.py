"""The CPU time of large files beside the first release's, and the memory that the largest link sheet takes."""

import random
import re
from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from benchmarks import synthetic
from benchmarks.files.formats import write_csv, write_xlsx
from benchmarks.files.tables import Row
from benchmarks.harness import MULTIPART, Client, Server, Site, file_form, site
from benchmarks.releases import FIRST_RELEASE, THIS_TREE, released_site, run_script, upgraded_site
from benchmarks.report import BenchmarkResult
from feedline import limits

TIMED_COMMAND = Path(__file__).with_name("timed_command.py")
ROUNDS = 3
TIMED_LINKS = 5_000
WARM_UP_ROWS = 3
MOST_CELLS = 1_000_000  # Of a link sheet.
LINK_HEADER = ["ID", "Frequency (GHz)", "Configuration", "Length at A (m)", "Length at B (m)"]
PART_HEADER = ["Name", "Manufacturer", "Band low (GHz)", "Band high (GHz)", "Insertion loss (dB)"]
WRITERS: dict[str, Callable[[list[Row]], bytes]] = {"csv": write_csv, "xlsx": write_xlsx}
CSRF = {"Cookie": f"csrftoken={'a' * 32}", "X-CSRFToken": "a" * 32}


class TimedJob(NamedTuple):
    name: str
    warm_up: list[str]
    command: list[str]
    expected_output: str  # A pattern, so that a tree that fails early cannot seem fast.
    target: float


def _link_rows(count: int) -> list[Row]:
    rows: list[Row] = [[*LINK_HEADER]]
    for number, link in enumerate(synthetic.links(count)):
        rows.append([f"Hop {number}", *link.values()])
    return rows


def _rows_of_figures(count: int) -> list[Row]:
    chance = random.Random(1)
    rows: list[Row] = [[*PART_HEADER]]
    for number in range(count):
        part = synthetic.part("circulators", number, chance)
        band = [part["band_low_ghz"], part["band_high_ghz"]]
        rows.append([part["name"], part["manufacturer"], *band, part["insertion_loss_db"]])
    return rows


def _rows_of_texts(count: int) -> list[Row]:
    """No two cells are alike and none is a figure, so that each row could be a header and no cache helps."""
    chance = random.Random(1)
    rows: list[Row] = [[*PART_HEADER]]
    for _ in range(count):
        rows.append([_make_text(chance) for _ in PART_HEADER])
    return rows


def _make_text(chance: random.Random) -> str:
    letters = "".join(chance.choices("abcdefghijklmnopqrstuvwxyz", k=11))
    return f"{letters[:5]} {letters[5:]}"


def _prepare_planning(folder: Path, ending: str, target: float) -> TimedJob:
    tiny = folder / f"few-links.{ending}"
    large = folder / f"links.{ending}"
    tiny.write_bytes(WRITERS[ending](_link_rows(WARM_UP_ROWS)))
    large.write_bytes(WRITERS[ending](_link_rows(TIMED_LINKS)))
    return TimedJob(
        name=f"{TIMED_LINKS:,} links, {ending.upper()} in and out",
        warm_up=["plan_links", str(tiny), f"result.{ending}"],
        command=["plan_links", str(large), f"result.{ending}"],
        expected_output=f"{TIMED_LINKS} planned",
        target=target,
    )


def _prepare_refusal(folder: Path, content: str, make_rows: Callable[[int], list[Row]]) -> TimedJob:
    tiny = folder / f"few-{content}.csv"
    large = folder / f"{content}.csv"
    tiny.write_bytes(write_csv(make_rows(WARM_UP_ROWS)))
    large.write_bytes(write_csv(make_rows(limits.FILE_ROWS + 1)))
    return TimedJob(
        name=f"refusing {limits.FILE_ROWS + 1:,} rows of {content}",
        warm_up=["import_parts", "circulators", str(tiny), "--dry-run"],
        command=["import_parts", "circulators", str(large)],
        expected_output=r"(?s)Nothing was written.*100,?000",
        target=2,
    )


def _measure_seconds(place: Site, job: TimedJob) -> float:
    result = run_script(place, TIMED_COMMAND, job._asdict())
    if not re.search(job.expected_output, result["output"]):
        raise RuntimeError(f"{job.name}: {result['output']:.500}")
    return result["seconds"]


def _compare_times(released: Site, current: Site, job: TimedJob) -> BenchmarkResult:
    """The trees take turns, and each one's best round counts, since noise only adds time."""
    old_rounds = []
    new_rounds = []
    for _ in range(ROUNDS):
        old_rounds.append(_measure_seconds(released, job))
        new_rounds.append(_measure_seconds(current, job))
    old = min(old_rounds)
    new = min(new_rounds)
    detail = f"{new:.2f} and {old:.2f} s, without start-up."
    return BenchmarkResult(f"CPU time of {job.name} ÷ {FIRST_RELEASE}'s", new / old, job.target, detail)


def _write_largest_sheet() -> bytes:
    """The most links, with columns of distinct texts that bring it to the most cells, the header's included."""
    chance = random.Random(1)
    header, *links = _link_rows(limits.BATCH_LINKS)
    width = MOST_CELLS // limits.BATCH_LINKS
    added = width - len(header)
    header += [f"Survey item {number}" for number in range(added)]
    for link in links:
        link += [_make_text(chance) for _ in range(added)]
    for link in links[-width:]:
        link.pop()
    return write_csv([header, *links])


def _read_worker_peak_mb(server: Server) -> float:
    """The highest resident memory so far of any of the server's child processes. Only Linux tells it."""
    peaks_kb: list[int] = []
    for listing in Path(f"/proc/{server.process.pid}/task").glob("*/children"):
        for child in listing.read_text().split():
            status = Path(f"/proc/{child}/status").read_text()
            peaks_kb += map(int, re.findall(r"VmHWM:\s*(\d+)", status))
    return max(peaks_kb) / 1024


def _measure_largest_sheet() -> BenchmarkResult:
    sheet = _write_largest_sheet()
    form = file_form("links.csv", sheet, file_format="xlsx", report="1")
    with site() as place:
        server = place.serve(workers=1)
        idle_mb = _read_worker_peak_mb(server)
        with closing(Client(server.port)) as client:
            client.socket.settimeout(600)
            reply = client("POST", "/plan/", form, MULTIPART | CSRF)
        if reply.status != 200:
            raise RuntimeError(f"The largest link sheet gave {reply.status}.")
        peak_mb = _read_worker_peak_mb(server)
    detail = f"{idle_mb:.0f} MB before it. The file has {len(sheet) / limits.MB:.0f} MB."
    return BenchmarkResult("worker's peak MB, largest link sheet", peak_mb, target=350, detail=detail)


def sheets() -> Iterator[BenchmarkResult]:
    with released_site(FIRST_RELEASE) as released, upgraded_site(THIS_TREE, released) as current:
        jobs = [
            _prepare_planning(current.folder, "csv", target=2),
            _prepare_planning(current.folder, "xlsx", target=3),
            _prepare_refusal(current.folder, "figures", _rows_of_figures),
            _prepare_refusal(current.folder, "texts", _rows_of_texts),
        ]
        for job in jobs:
            yield _compare_times(released, current, job)
    yield _measure_largest_sheet()
