"""Requests to a running server: their rate, their cost in a batch, and their latency with a large catalog."""

import re
import statistics
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from benchmarks import synthetic
from benchmarks.harness import Client, Server, site
from benchmarks.report import BenchmarkResult

LINK = "/api/v1/calculations/link/"
ROUNDS = 9
RATE_ROUNDS = 45
AIR_ROUNDS = 15
CONNECTIONS = 4
BATCH_LINKS = 10_000

LinkMaker = Callable[[int, int], list[dict[str, Any]]]  # Takes a count and a seed.


def _times(client: Client, requests: list[bytes]) -> list[float]:
    times = []
    for request in requests:
        start = time.perf_counter()
        reply = client.send(request)
        times.append(time.perf_counter() - start)
        if reply.status != 200:
            raise RuntimeError(f"{reply.status}: {reply.body[:300]!r}")
    return times


def _requests(client: Client, path: str, count: int, seed: int) -> list[bytes]:
    return [client.encode("POST", path, link) for link in synthetic.links(count, seed)]


def _median_latency(client: Client, seed: int) -> float:
    return statistics.median(_times(client, _requests(client, LINK, 500, seed)))


def median_round(rounds: list[tuple[float, float]]) -> tuple[float, float]:
    """The round whose two figures have the median ratio. The first round only warms up, and is left out."""

    def ratio(figures: tuple[float, float]) -> float:
        numerator, denominator = figures
        return numerator / denominator

    measured = sorted(rounds[1:], key=ratio)
    return measured[len(measured) // 2]


def measure_rate(clients: list[Client], path: str, make_links: LinkMaker, seed: int) -> float:
    """Requests a second, while all the clients keep their server busy."""
    work = []
    for number, client in enumerate(clients):
        own_links = make_links(100, seed * len(clients) + number)
        work.append([client.encode("POST", path, link) for link in own_links])
    with ThreadPoolExecutor(len(clients)) as pool:
        start = time.perf_counter()
        answered = sum(len(times) for times in pool.map(_times, clients, work))
        return answered / (time.perf_counter() - start)


def _against_bare_view(links: LinkMaker) -> tuple[float, float]:
    """Requests a second for these links, and for the bare view."""
    with site(DJANGO_SETTINGS_MODULE="benchmarks.settings") as place:
        server = place.serve(workers=1)
        clients = [Client(server.port) for _ in range(CONNECTIONS)]
        rounds = []
        for seed in range(RATE_ROUNDS + 1):
            link_rate = measure_rate(clients, LINK, links, seed)
            bare_rate = measure_rate(clients, "/api/echo/", synthetic.links, seed)
            rounds.append((link_rate, bare_rate))
        return median_round(rounds)


def rate() -> Iterator[BenchmarkResult]:
    link, bare = _against_bare_view(synthetic.links)
    detail = f"{link:.0f} and {bare:.0f} requests a second."
    yield BenchmarkResult("link rate ÷ bare view's", link / bare, target=0.55, detail=detail, higher_is_better=True)


def trunk() -> Iterator[BenchmarkResult]:
    link, bare = _against_bare_view(synthetic.trunks)
    name = "7+1 on eight channels ÷ bare view's rate"
    detail = f"{link:.0f} and {bare:.0f} requests a second."
    yield BenchmarkResult(name, link / bare, target=0.3, detail=detail, higher_is_better=True)


def air() -> Iterator[BenchmarkResult]:
    """The two sides get different links, so that neither finds the other's gas and rain figures in a cache."""
    hop = {"distance_km": 20, "antenna_gain_a_dbi": 38, "transmit_power_dbm": 27, "receiver_threshold_dbm": -70}
    weather = {"gases": True, "rain_rate_mm_per_h": 42}
    with site() as place:
        server = place.serve(workers=1)
        clients = [Client(server.port) for _ in range(CONNECTIONS)]
        for name, make_links in {"link": synthetic.links, "7+1 on eight channels": synthetic.trunks}.items():
            rounds = []
            for seed in range(AIR_ROUNDS + 1):
                rate_without = measure_rate(clients, LINK, _adding(hop, make_links), 2 * seed)
                rate_with = measure_rate(clients, LINK, _adding(hop | weather, make_links), 2 * seed + 1)
                rounds.append((rate_without, rate_with))
            rate_without, rate_with = median_round(rounds)
            detail = f"{1e3 / rate_with:.2f} and {1e3 / rate_without:.2f} ms."
            yield BenchmarkResult(
                f"time of a {name} with gases and rain ÷ without", rate_without / rate_with, 1.2, detail
            )


def _adding(options: dict[str, Any], make_links: LinkMaker) -> LinkMaker:
    return lambda count, seed: [link | options for link in make_links(count, seed)]


def batch() -> Iterator[BenchmarkResult]:
    with site() as place:
        client = Client(place.serve(workers=1).port)

        def costs(seed: int) -> tuple[float, float]:
            """The seconds for a link in its own request, and for one in a batch."""
            links = synthetic.links(BATCH_LINKS, seed)
            request = client.encode("POST", "/api/v1/calculations/links/", {"links": links})
            single_seconds = _median_latency(client, seed)
            [batch_seconds] = _times(client, [request])
            return single_seconds, batch_seconds / BATCH_LINKS

        single, each = median_round([costs(seed) for seed in range(ROUNDS + 1)])
    name = "single request ÷ link in a batch"
    detail = f"{single * 1e6:.0f} and {each * 1e6:.1f} µs."
    yield BenchmarkResult(name, single / each, target=10, detail=detail, higher_is_better=True)


def _worker_peak_mb(server: Server) -> float:
    """Linux only."""
    pid = server.process.pid
    peaks_kb = []
    for worker in Path(f"/proc/{pid}/task/{pid}/children").read_text().split():
        status = Path(f"/proc/{worker}/status").read_text()
        [peak_kb] = re.findall(r"VmHWM:\s*(\d+)", status)
        peaks_kb.append(int(peak_kb))
    return max(peaks_kb) / 1024


def scale() -> Iterator[BenchmarkResult]:
    yield from _at_scale(5_000, most=2)
    yield from _at_scale(50_000, most=4)


def _at_scale(parts: int, most: float) -> Iterator[BenchmarkResult]:
    with site() as small, site() as large:
        large_server = large.serve(workers=1)
        small_server = small.serve(workers=1)
        for family, file in synthetic.write_catalog(large.folder, parts).items():
            large.run("import_parts", family, file)
        large_client = Client(large_server.port)
        small_client = Client(small_server.port)

        rounds = []
        for seed in range(ROUNDS + 1):
            rounds.append((_median_latency(large_client, seed), _median_latency(small_client, seed)))
        many, few = median_round(rounds)
        detail = f"{many * 1e3:.2f} and {few * 1e3:.2f} ms."
        yield BenchmarkResult(f"latency, {parts:,} parts ÷ shipped", many / few, target=most, detail=detail)

        editor = Client(large_server.port, large.make_admin())
        after_edit = []
        for number in range(5):
            editor("PATCH", "/api/v1/cables/made-cables-1/", {"notes": str(number)})
            first, *_ = _times(large_client, _requests(large_client, LINK, 200, number))
            after_edit.append(first)
        peak_mb = _worker_peak_mb(large_server)
        detail = f"The first request after an edit of a cable takes {statistics.median(after_edit) * 1e3:.0f} ms."
        yield BenchmarkResult(f"worker's peak MB, {parts:,} parts", peak_mb, target=300, detail=detail)
