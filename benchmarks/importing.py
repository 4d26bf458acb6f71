"""How an import's time and memory grow with the file."""

import csv
import os
import random
import subprocess
import time
from collections.abc import Iterator

from benchmarks import synthetic
from benchmarks.harness import Site, site
from benchmarks.report import Result


def _timed(place: Site, count: int) -> tuple[float, float]:
    """The seconds and the peak MB of importing `count` new circulators from CSV."""
    chance = random.Random(count)
    parts = [synthetic.part("circulators", number, chance) for number in range(count or 1)]
    with (place.folder / "parts.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, list(parts[0]))
        writer.writeheader()
        writer.writerows(parts[:count])
    start = time.perf_counter()
    process = place.popen(
        "import_parts", "circulators", "parts.csv", stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError("The import failed.")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def imports() -> Iterator[Result]:
    measured = {}
    for count in (5_000, 50_000):
        with site() as place:
            place.run("migrate")
            startup = min(_timed(place, 0)[0] for _ in range(3))
            seconds, peak = _timed(place, count)
            measured[count] = seconds - startup
    few, many = measured.values()
    yield Result("import, 50,000 rows ÷ 5,000", many / few, 12, False, f"{many:.1f} and {few:.2f} s, without start-up.")
    yield Result("import's peak MB, 50,000 rows", peak, 500, False, "")
