"""What the design page costs, against the API's answer to the same request."""

import statistics
import time
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import urlencode

from benchmarks.harness import Client, site
from benchmarks.report import BenchmarkResult

L6 = {
    "channel_plan": "f383-l6-29",
    "configuration": "3+1",
    "channels": [1, 3, 5, 7],
    "length_a_m": 60,
    "length_b_m": 45,
}
ROUNDS = 31
REQUESTS = 11  # Of each kind, in a round.


class PageTiming(NamedTuple):
    page_seconds: float
    api_seconds: float

    @property
    def ratio(self) -> float:
        return self.page_seconds / self.api_seconds


def _seconds(client: Client, request: bytes, expected: bytes) -> float:
    start = time.perf_counter()
    reply = client.send(request)
    elapsed = time.perf_counter() - start
    if reply.status != 200 or expected not in reply.body:  # A page that refuses its form is a 200 too.
        raise RuntimeError(f"{reply.status}: {reply.body[:300]!r}")
    return elapsed


def pages() -> Iterator[BenchmarkResult]:
    """The two take turns in short runs, so that a busy machine slows both alike and each finds the processor warm."""
    rounds = []
    with site() as place:
        client = Client(place.serve(workers=1).port)
        for turn in range(ROUNDS):
            links = [L6 | {"length_a_m": 60 + turn + step / 100} for step in range(REQUESTS)]
            visits = [client.encode("GET", f"/?{urlencode(link, doseq=True)}") for link in links]
            calls = [client.encode("POST", "/api/v1/calculations/link/", link) for link in links]
            page_seconds = statistics.median(_seconds(client, visit, b'id="total"') for visit in visits)
            api_seconds = statistics.median(_seconds(client, call, b'"total_loss_db"') for call in calls)
            rounds.append(PageTiming(page_seconds, api_seconds))
    median = sorted(rounds, key=lambda timing: timing.ratio)[ROUNDS // 2]
    detail = f"{median.page_seconds * 1e3:.1f} and {median.api_seconds * 1e3:.2f} ms."
    yield BenchmarkResult("design page ÷ API's link, for L6", median.ratio, target=10, detail=detail)
