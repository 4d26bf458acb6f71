"""Clients that mix reads, calculations and writes, and a count of what went wrong."""

import random
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from benchmarks import synthetic
from benchmarks.harness import Client, site
from benchmarks.report import Result

CLIENTS = 32
SHARED = "/api/v1/waveguides/e30/"


class Outcome(NamedTuple):
    statuses: Counter[int]
    writes: int
    lost: int  # Acknowledged writes that a later read or calculation did not show.


def mixed_load(port: int, token: str, seconds: float) -> Outcome:
    """Each client creates and edits its own parts, and all of them raise one shared counter under If-Match."""
    reader = Client(port, token)
    reader("PATCH", SHARED, {"notes": "0"})
    links = synthetic.links(20_000)  # Made before the clock starts, so that the whole time is load.
    deadline = time.monotonic() + seconds

    def work(number: int) -> tuple[Counter[int], dict[str, float], int, int, int]:
        client, chance = Client(port, token), random.Random(number)
        statuses: Counter[int] = Counter()
        own: dict[str, float] = {}
        raised = writes = stale = 0
        while time.monotonic() < deadline:
            if (roll := chance.random()) < 0.4:
                reply = client("POST", "/api/v1/calculations/link/", chance.choice(links))
            elif roll < 0.7:
                reply = client("GET", f"/api/v1/{chance.choice(['cables', 'waveguides', 'circulators'])}/?page_size=10")
            elif roll < 0.8:
                seen = client("GET", SHARED)
                statuses[seen.status] += 1
                reply = client(
                    "PATCH", SHARED, {"notes": str(int(seen.json()["notes"]) + 1)}, {"If-Match": seen.header("ETag")}
                )
                raised += reply.status == 200
            else:
                loss = round(chance.uniform(0.1, 1), 6)
                if own and roll < 0.9:
                    reply = client(
                        "PATCH",
                        f"/api/v1/circulators/{(slug := chance.choice(list(own)))}/",
                        {"insertion_loss_db": loss},
                    )
                else:
                    part = {
                        "slug": (slug := f"load-{number}-{len(own)}"),
                        "name": slug,
                        "band_low_ghz": 50,
                        "band_high_ghz": 60,
                    }
                    reply = client("POST", "/api/v1/circulators/", part | {"insertion_loss_db": loss})
                if reply.status < 300:
                    own[slug], writes = loss, writes + 1
                    used = client(
                        "POST", "/api/v1/calculations/link/", {"frequency_ghz": 55, "length_a_m": 0, "circulator": slug}
                    )
                    statuses[used.status] += 1
                    stale += used.status != 200 or used.json()["parts"]["circulator"]["insertion_loss_db"] != loss
            statuses[reply.status] += 1
        return statuses, own, raised, writes, stale

    with ThreadPoolExecutor(CLIENTS) as pool:
        statuses, owned, raised, writes, stale = zip(*pool.map(work, range(CLIENTS)), strict=True)
    reader = Client(port, token)
    stored = {
        part["slug"]: part["insertion_loss_db"]
        for part in reader("GET", "/api/v1/exports/circulators/?file_format=json").json()
    }
    lost = sum(stored.get(slug) != loss for own in owned for slug, loss in own.items())
    lost += sum(stale) + abs(sum(raised) - int(reader("GET", SHARED).json()["notes"]))
    return Outcome(sum(statuses, Counter()), sum(writes) + sum(raised), lost)


def load() -> Iterator[Result]:
    with site() as place:
        server = place.serve()
        outcome = mixed_load(server.port, place.make_admin(), seconds=60)
    failures = sum(count for status, count in outcome.statuses.items() if status >= 500)
    yield Result(
        f"5xx with {CLIENTS} clients for 60 s",
        failures,
        0,
        False,
        f"Statuses: {dict(sorted(outcome.statuses.items()))}.",
    )
    yield Result("acknowledged writes lost", outcome.lost, 0, False, f"Of {outcome.writes}.")
