"""Whether the default server still answers ordinary requests while heavy or stalled ones crowd it."""

import json
import random
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from itertools import count
from typing import Any

from benchmarks import synthetic
from benchmarks.harness import MULTIPART, Client, Reply, file_form, site
from benchmarks.report import Result
from feedline import limits

LINK, BATCH, IMPORT = "/api/v1/calculations/link/", "/api/v1/calculations/links/", "/api/v1/imports/circulators/"
EXAMPLE = {"frequency_ghz": 5.8, "configuration": "7+1", "length_a_m": 60, "length_b_m": 45}
IMPORTED_ROWS = 20_000


def ask(port: int, method: str, path: str, data: Any = None, token: str = "") -> Reply:
    """On a new connection, so that every worker is asked in time."""
    with closing(Client(port, token)) as client:
        return client(method, path, data)


def tally(replies: list[Reply], allowed: set[int]) -> str:
    """Raises unless each reply is allowed, or a refusal that says when to come back."""
    for reply in replies:
        if reply.status not in allowed and not (reply.status in (429, 503) and reply.header("Retry-After")):
            raise RuntimeError(f"{reply.status}: {reply.body[:300]!r}")
    return f"Statuses: {dict(sorted(Counter(reply.status for reply in replies).items()))}."


def largest_batches(port: int) -> Callable[[], str]:
    body = json.dumps({"links": synthetic.links(limits.BATCH_LINKS)}).encode()

    def crowd() -> str:
        with ThreadPoolExecutor(20) as pool:
            return tally(list(pool.map(lambda _: ask(port, "POST", BATCH, body), range(20))), {200})

    return crowd


def link_sheets(port: int) -> Callable[[], str]:
    rows = "".join(f"{link['frequency_ghz']},{link['length_a_m']}\n" for link in synthetic.links(6_000))
    form = file_form("links.csv", f"frequency_ghz,length_a_m\n{rows}".encode(), file_format="xlsx")
    headers = MULTIPART | {"Cookie": f"csrftoken={'a' * 32}", "X-CSRFToken": "a" * 32}

    def crowd() -> str:
        with ThreadPoolExecutor(10) as pool:
            return tally(list(pool.map(lambda _: Client(port)("POST", "/plan/", form, headers), range(10))), {200})

    return crowd


def import_with_writes(port: int, token: str, acknowledged: set[str]) -> Callable[[], str]:
    """Twenty clients go on creating parts for as long as the import runs, so each comes to wait behind it."""
    chance = random.Random(3)
    parts = [synthetic.part("circulators", number, chance) for number in range(IMPORTED_ROWS)]
    form = file_form("parts.json", json.dumps(parts).encode())

    def crowd() -> str:
        with ThreadPoolExecutor(21) as pool, closing(Client(port, token)) as importer:
            importing = pool.submit(importer, "POST", IMPORT, form, MULTIPART)

            def write(writer: int) -> Iterator[tuple[Reply, float]]:
                for slug in (f"waiting-{writer}-{number}" for number in count()):
                    part = {"slug": slug, "name": slug, "band_low_ghz": 50, "band_high_ghz": 60, "insertion_loss_db": 1}
                    start = time.perf_counter()
                    reply = ask(port, "POST", "/api/v1/circulators/", part, token)
                    yield reply, time.perf_counter() - start
                    if reply.status == 201:
                        acknowledged.add(slug)
                    if importing.done():
                        return
                    time.sleep(1)

            writes = [one for each in pool.map(lambda writer: list(write(writer)), range(20)) for one in each]
        if (imported := importing.result()).status != 200:
            raise RuntimeError(f"The import failed: {imported.body[:300]!r}")
        acknowledged.update(part["slug"] for part in parts)
        longest = max(seconds for _, seconds in writes)
        return f"{tally([reply for reply, _ in writes], {201})} The longest write waited {longest:.1f} s."

    return crowd


def stalled_uploads(port: int) -> str:
    clients = [Client(port) for _ in range(50)]
    for client, path in zip(clients, [LINK, BATCH, IMPORT, "/plan/", "/login/"] * 10, strict=True):
        client.socket.sendall(client.encode("POST", path, b" " * 100_000)[:-50_000])
    return tally([client.receive() for client in clients], {408})


def slowest_while(port: int, name: str, crowd: Callable[[], str]) -> Iterator[Result]:
    with ThreadPoolExecutor(3) as pool:
        crowding = pool.submit(crowd)

        def slowest(request: tuple[str, str, Any]) -> float:
            times: list[float] = []
            while not times or not crowding.done():
                time.sleep(0.05)
                start = time.perf_counter()
                if (reply := ask(port, *request)).status != 200:
                    raise RuntimeError(f"{request[1]} gave {reply.status}: {reply.body[:300]!r}")
                times.append(time.perf_counter() - start)
            return max(times)

        health, link = pool.map(slowest, [("GET", "/healthz", None), ("POST", LINK, EXAMPLE)])
    yield Result(f"slowest /healthz in s, {name}", health, 1, False, crowding.result())
    yield Result(f"slowest link in s, {name}", link, 1, False, "")


def responsiveness() -> Iterator[Result]:
    with site() as place:
        port, token = place.serve(workers=None).port, place.make_admin()
        acknowledged: set[str] = set()
        yield from slowest_while(port, "20 largest batches", largest_batches(port))
        yield from slowest_while(port, "10 link sheets", link_sheets(port))
        yield from slowest_while(port, "50 stalled uploads", partial(stalled_uploads, port))
        yield from slowest_while(port, "an import and 20 writers", import_with_writes(port, token, acknowledged))
        stored = {part["slug"] for part in ask(port, "GET", "/api/v1/exports/circulators/?file_format=json").json()}
    yield Result("acknowledged writes lost there", len(acknowledged - stored), 0, False, f"Of {len(acknowledged)}.")
