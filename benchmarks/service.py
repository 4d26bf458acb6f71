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
from benchmarks.report import Result

LINK, ROUNDS, CONNECTIONS = "/api/v1/calculations/link/", 9, 4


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


def _median_ratio(pairs: list[tuple[float, float]]) -> tuple[float, float]:
    """The round with the median ratio, leaving out the first, which warms up."""
    return sorted(pairs[1:], key=lambda pair: pair[0] / pair[1])[len(pairs[1:]) // 2]


def _against_bare_view(links: Callable[[int, int], list[dict[str, Any]]]) -> tuple[float, float]:
    """Requests a second for these links, and for the bare view."""
    with site(DJANGO_SETTINGS_MODULE="benchmarks.settings") as place, ThreadPoolExecutor(CONNECTIONS) as pool:
        server = place.serve(workers=1)
        clients = [Client(server.port) for _ in range(CONNECTIONS)]

        def per_second(path: str, seed: int) -> float:
            make = links if path == LINK else synthetic.links
            work = [
                [client.encode("POST", path, link) for link in make(100, seed * CONNECTIONS + n)]
                for n, client in enumerate(clients)
            ]
            start = time.perf_counter()
            return sum(map(len, pool.map(_times, clients, work))) / (time.perf_counter() - start)

        return _median_ratio([(per_second(LINK, n), per_second("/api/echo/", n)) for n in range(5 * ROUNDS + 1)])


def rate() -> Iterator[Result]:
    link, echo = _against_bare_view(synthetic.links)
    yield Result("link rate ÷ bare view's", link / echo, 0.55, True, f"{link:.0f} and {echo:.0f} requests a second.")


def trunk() -> Iterator[Result]:
    link, echo = _against_bare_view(synthetic.trunks)
    detail = f"{link:.0f} and {echo:.0f} requests a second."
    yield Result("7+1 on eight channels ÷ bare view's rate", link / echo, 0.3, True, detail)


def batch() -> Iterator[Result]:
    with site() as place:
        client = Client(place.serve(workers=1).port)

        def costs(seed: int) -> tuple[float, float]:
            many = client.encode("POST", "/api/v1/calculations/links/", {"links": synthetic.links(10_000, seed)})
            return statistics.median(_times(client, _requests(client, LINK, 500, seed))), _times(client, [many])[
                0
            ] / 10_000

        single, each = _median_ratio([costs(seed) for seed in range(ROUNDS + 1)])
    yield Result(
        "single request ÷ link in a batch", single / each, 10, True, f"{single * 1e6:.0f} and {each * 1e6:.1f} µs."
    )


def _worker_peak_mb(server: Server) -> float:
    """Linux only."""
    pid = server.process.pid
    workers = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    return max(int(re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{w}/status").read_text())[0]) for w in workers) / 1024


def scale() -> Iterator[Result]:
    yield from _at_scale(5_000, most=2)
    yield from _at_scale(50_000, most=4)


def _at_scale(parts: int, most: float) -> Iterator[Result]:
    with site() as small, site() as large:
        servers = [place.serve(workers=1) for place in (large, small)]
        for family, file in synthetic.write_catalog(large.folder, parts).items():
            large.run("import_parts", family, file)
        clients = [Client(server.port) for server in servers]

        def latency(client: Client, seed: int) -> float:
            return statistics.median(_times(client, _requests(client, LINK, 500, seed)))

        many, few = _median_ratio([(latency(clients[0], n), latency(clients[1], n)) for n in range(ROUNDS + 1)])
        yield Result(
            f"latency, {parts:,} parts ÷ shipped", many / few, most, False, f"{many * 1e3:.2f} and {few * 1e3:.2f} ms."
        )
        editor, after_edit = Client(servers[0].port, large.make_admin()), []
        for number in range(5):
            editor("PATCH", "/api/v1/cables/made-cables-1/", {"notes": str(number)})
            after_edit.append(_times(clients[0], _requests(clients[0], LINK, 200, number))[0])
        detail = f"The first request after an edit of a cable takes {statistics.median(after_edit) * 1e3:.0f} ms."
        yield Result(f"worker's peak MB, {parts:,} parts", _worker_peak_mb(servers[0]), 300, False, detail)
