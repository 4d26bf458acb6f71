"""Whether the default server still answers ordinary requests while heavy or stalled ones crowd it."""

import json
import random
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing
from functools import partial
from itertools import chain, count
from typing import Any, NamedTuple

from benchmarks import synthetic
from benchmarks.harness import MULTIPART, Client, Reply, file_form, site
from benchmarks.report import BenchmarkResult
from feedline import limits

LINK = "/api/v1/calculations/link/"
BATCH = "/api/v1/calculations/links/"
IMPORT = "/api/v1/imports/circulators/"
EXAMPLE = {"frequency_ghz": 5.8, "configuration": "7+1", "length_a_m": 60, "length_b_m": 45}
IMPORTED_ROWS = 20_000


class TimedWrite(NamedTuple):
    slug: str
    reply: Reply
    seconds: float


def ask(port: int, method: str, path: str, data: Any = None, token: str = "") -> Reply:
    """On a new connection, so that every worker is asked in time."""
    with closing(Client(port, token)) as client:
        return client(method, path, data)


def tally(replies: list[Reply], allowed: set[int]) -> str:
    """Raises unless each reply is allowed, or a refusal that says when to come back."""
    for reply in replies:
        is_deferred = reply.status in (429, 503) and reply.header("Retry-After")
        if reply.status not in allowed and not is_deferred:
            raise RuntimeError(f"{reply.status}: {reply.body[:300]!r}")
    statuses = Counter(reply.status for reply in replies)
    return f"Statuses: {dict(sorted(statuses.items()))}."


def largest_batches(port: int) -> Callable[[], str]:
    body = json.dumps({"links": synthetic.links(limits.BATCH_LINKS)}).encode()

    def crowd() -> str:
        with ThreadPoolExecutor(20) as pool:
            replies = list(pool.map(lambda _: ask(port, "POST", BATCH, body), range(20)))
        return tally(replies, {200})

    return crowd


def link_sheets(port: int) -> Callable[[], str]:
    rows = "".join(f"{link['frequency_ghz']},{link['length_a_m']}\n" for link in synthetic.links(6_000))
    form = file_form("links.csv", f"frequency_ghz,length_a_m\n{rows}".encode(), file_format="xlsx")
    headers = MULTIPART | {"Cookie": f"csrftoken={'a' * 32}", "X-CSRFToken": "a" * 32}

    def crowd() -> str:
        with ThreadPoolExecutor(10) as pool:
            replies = list(pool.map(lambda _: Client(port)("POST", "/plan/", form, headers), range(10)))
        return tally(replies, {200})

    return crowd


def write_during(importing: Future[Reply], port: int, token: str, writer: int) -> list[TimedWrite]:
    """Creates parts, a second apart, until the import is done."""
    writes = []
    for number in count():
        slug = f"waiting-{writer}-{number}"
        part = {"slug": slug, "name": slug, "band_low_ghz": 50, "band_high_ghz": 60, "insertion_loss_db": 1}
        start = time.perf_counter()
        reply = ask(port, "POST", "/api/v1/circulators/", part, token)
        writes.append(TimedWrite(slug, reply, time.perf_counter() - start))
        if importing.done():
            break
        time.sleep(1)
    return writes


def import_with_writes(port: int, token: str, acknowledged: set[str]) -> Callable[[], str]:
    """Twenty clients go on creating parts for as long as the import runs, so each comes to wait behind it."""
    chance = random.Random(3)
    parts = [synthetic.part("circulators", number, chance) for number in range(IMPORTED_ROWS)]
    form = file_form("parts.json", json.dumps(parts).encode())

    def crowd() -> str:
        with ThreadPoolExecutor(21) as pool, closing(Client(port, token)) as importer:
            importing = pool.submit(importer, "POST", IMPORT, form, MULTIPART)
            by_writer = pool.map(partial(write_during, importing, port, token), range(20))
            writes = list(chain.from_iterable(by_writer))
        imported = importing.result()
        if imported.status != 200:
            raise RuntimeError(f"The import failed: {imported.body[:300]!r}")
        acknowledged.update(part["slug"] for part in parts)
        acknowledged.update(write.slug for write in writes if write.reply.status == 201)
        statuses = tally([write.reply for write in writes], {201})
        longest = max(write.seconds for write in writes)
        return f"{statuses} The longest write waited {longest:.1f} s."

    return crowd


def stalled_uploads(port: int) -> str:
    clients = [Client(port) for _ in range(50)]
    for client, path in zip(clients, [LINK, BATCH, IMPORT, "/plan/", "/login/"] * 10, strict=True):
        request = client.encode("POST", path, b" " * 100_000)
        client.socket.sendall(request[:-50_000])  # Half of the body never comes.
    return tally([client.receive() for client in clients], {408})


def slowest_while(port: int, name: str, crowd: Callable[[], str]) -> Iterator[BenchmarkResult]:
    with ThreadPoolExecutor(3) as pool:
        crowding = pool.submit(crowd)

        def slowest(method: str, path: str, data: Any = None) -> float:
            times: list[float] = []
            while not times or not crowding.done():
                time.sleep(0.05)
                start = time.perf_counter()
                reply = ask(port, method, path, data)
                if reply.status != 200:
                    raise RuntimeError(f"{path} gave {reply.status}: {reply.body[:300]!r}")
                times.append(time.perf_counter() - start)
            return max(times)

        health = pool.submit(slowest, "GET", "/healthz")
        link = pool.submit(slowest, "POST", LINK, EXAMPLE)
    yield BenchmarkResult(f"slowest /healthz in s, {name}", health.result(), target=1, detail=crowding.result())
    yield BenchmarkResult(f"slowest link in s, {name}", link.result(), target=1)


def responsiveness() -> Iterator[BenchmarkResult]:
    with site() as place:
        port = place.serve(workers=None).port
        token = place.make_admin()
        acknowledged: set[str] = set()
        yield from slowest_while(port, "20 largest batches", largest_batches(port))
        yield from slowest_while(port, "10 link sheets", link_sheets(port))
        yield from slowest_while(port, "50 stalled uploads", partial(stalled_uploads, port))
        yield from slowest_while(port, "an import and 20 writers", import_with_writes(port, token, acknowledged))
        circulators = ask(port, "GET", "/api/v1/exports/circulators/?file_format=json").json()
    lost = acknowledged - {part["slug"] for part in circulators}
    yield BenchmarkResult("acknowledged writes lost there", len(lost), target=0, detail=f"Of {len(acknowledged)}.")
