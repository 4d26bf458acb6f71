"""Clients that mix reads, calculations and writes, and a count of what went wrong."""

import random
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from typing import Any, NamedTuple

from benchmarks import synthetic
from benchmarks.harness import Client, Reply, site
from benchmarks.report import BenchmarkResult

CLIENTS = 32
LINK = "/api/v1/calculations/link/"
SHARED = "/api/v1/waveguides/e30/"  # Its notes hold the counter that every client raises.


class Outcome(NamedTuple):
    statuses: Counter[int]
    writes: int
    lost: int  # Acknowledged writes that a later read or calculation did not show.


class SimulatedUser:
    """One client, and its record of what the server acknowledged."""

    def __init__(self, number: int, port: int, token: str) -> None:
        self.number = number
        self.client = Client(port, token)
        self.chance = random.Random(number)
        self.statuses: Counter[int] = Counter()
        self.losses: dict[str, float] = {}  # The insertion loss that it last gave each of its circulators, by slug.
        self.increments = 0  # Of the shared counter.
        self.writes = 0  # To its own circulators.
        self.stale_answers = 0  # Calculations that did not show the write before them.

    def work(self, links: list[dict[str, Any]], deadline: float) -> None:
        while time.monotonic() < deadline:
            roll = self.chance.random()
            if roll < 0.4:
                self.send("POST", LINK, self.chance.choice(links))
            elif roll < 0.7:
                family = self.chance.choice(["cables", "waveguides", "circulators"])
                self.send("GET", f"/api/v1/{family}/?page_size=10")
            elif roll < 0.8:
                self.raise_counter()
            else:
                self.write_circulator(prefer_edit=roll < 0.9)

    def send(self, method: str, path: str, data: Any = None, headers: dict[str, str] | None = None) -> Reply:
        reply = self.client(method, path, data, headers)
        self.statuses[reply.status] += 1
        return reply

    def raise_counter(self) -> None:
        seen = self.send("GET", SHARED)
        counter = int(seen.json()["notes"])
        reply = self.send("PATCH", SHARED, {"notes": str(counter + 1)}, {"If-Match": seen.header("ETag")})
        if reply.status == 200:
            self.increments += 1

    def write_circulator(self, prefer_edit: bool) -> None:
        """Edits or creates a circulator, and checks that the next calculation uses its new loss."""
        loss = round(self.chance.uniform(0.1, 1), 6)
        if prefer_edit and self.losses:
            slug = self.chance.choice(list(self.losses))
            reply = self.send("PATCH", f"/api/v1/circulators/{slug}/", {"insertion_loss_db": loss})
        else:
            slug = f"load-{self.number}-{len(self.losses)}"
            part = {"slug": slug, "name": slug, "band_low_ghz": 50, "band_high_ghz": 60, "insertion_loss_db": loss}
            reply = self.send("POST", "/api/v1/circulators/", part)
        if reply.status >= 300:
            return
        self.losses[slug] = loss
        self.writes += 1
        answer = self.send("POST", LINK, {"frequency_ghz": 55, "length_a_m": 0, "circulator": slug})
        if answer.status != 200 or answer.json()["parts"]["circulator"]["insertion_loss_db"] != loss:
            self.stale_answers += 1


def mixed_load(port: int, token: str, seconds: float) -> Outcome:
    """Each client creates and edits its own parts, and all of them raise one shared counter under If-Match."""
    Client(port, token)("PATCH", SHARED, {"notes": "0"})
    links = synthetic.links(20_000)  # Made before the clock starts, so that the whole time is load.
    deadline = time.monotonic() + seconds

    def simulate(number: int) -> SimulatedUser:
        user = SimulatedUser(number, port, token)
        with closing(user.client):
            user.work(links, deadline)
        return user

    with ThreadPoolExecutor(CLIENTS) as pool:
        users = list(pool.map(simulate, range(CLIENTS)))
    statuses: Counter[int] = sum((user.statuses for user in users), Counter())
    writes = sum(user.writes + user.increments for user in users)
    return Outcome(statuses, writes, _count_lost_writes(Client(port, token), users))


def _count_lost_writes(reader: Client, users: list[SimulatedUser]) -> int:
    circulators = reader("GET", "/api/v1/exports/circulators/?file_format=json").json()
    stored = {part["slug"]: part["insertion_loss_db"] for part in circulators}
    lost = 0
    for user in users:
        lost += user.stale_answers
        lost += sum(stored.get(slug) != loss for slug, loss in user.losses.items())
    increments = sum(user.increments for user in users)
    counter = int(reader("GET", SHARED).json()["notes"])
    return lost + abs(increments - counter)


def load() -> Iterator[BenchmarkResult]:
    with site() as place:
        server = place.serve()
        outcome = mixed_load(server.port, place.make_admin(), seconds=60)
    failures = sum(count for status, count in outcome.statuses.items() if status >= 500)
    detail = f"Statuses: {dict(sorted(outcome.statuses.items()))}."
    yield BenchmarkResult(f"5xx with {CLIENTS} clients for 60 s", failures, target=0, detail=detail)
    yield BenchmarkResult("acknowledged writes lost", outcome.lost, target=0, detail=f"Of {outcome.writes}.")
