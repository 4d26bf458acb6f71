"""How an import's time and memory grow with the file."""

import csv
import os
import random
import subprocess
import time
from collections.abc import Iterator
from typing import NamedTuple

from benchmarks import synthetic
from benchmarks.harness import Site, site
from benchmarks.report import BenchmarkResult


class ImportCost(NamedTuple):
    seconds: float
    peak_mb: float


def _time_import(place: Site, count: int) -> ImportCost:
    """Imports `count` new circulators from CSV."""
    chance = random.Random(count)
    parts = [synthetic.part("circulators", number, chance) for number in range(count or 1)]  # One for the header.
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
    return ImportCost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def _cost_without_startup(count: int) -> ImportCost:
    with site() as place:
        place.run("migrate")
        startup_seconds = min(_time_import(place, 0).seconds for _ in range(3))
        cost = _time_import(place, count)
    return ImportCost(cost.seconds - startup_seconds, cost.peak_mb)


def imports() -> Iterator[BenchmarkResult]:
    few = _cost_without_startup(5_000)
    many = _cost_without_startup(50_000)
    detail = f"{many.seconds:.1f} and {few.seconds:.2f} s, without start-up."
    yield BenchmarkResult("import, 50,000 rows ÷ 5,000", many.seconds / few.seconds, target=12, detail=detail)
    yield BenchmarkResult("import's peak MB, 50,000 rows", many.peak_mb, target=500)
