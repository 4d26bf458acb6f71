"""`python -m benchmarks.compare COMMIT`: the same seeded requests to that commit and to this tree, on one catalog.

It prints each kind of difference with its count and an example. Fields that only this tree sends are not differences.
"""

import json
import random
import shutil
import subprocess
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import product
from typing import Any

from benchmarks import synthetic
from benchmarks.harness import ROOT, Client, site

REQUESTS = 2000
Json = dict[str, Any]
STATION: dict[str, list[Any]] = {
    "configuration": ["1+0", "1+1", "1+1", "2+0", "3+1", "7+1", "14+2"],
    "method": ["textbook", "signal_path", "signal_path"],
}
RARE_STATION: dict[str, list[Any]] = {
    "protection": ["hot_standby"],
    "cross_polar": [True],
    "band_filters": [False],
    "compensated": [False],
    "reflection_loss_db": [0, 0.1],
    "coupler": ["coupler-6db", "coupler-10db"],
}
LIMITS: dict[str, list[Any]] = {
    "feeder_kinds": [["coax"], ["rectangular", "elliptical"]],
    "prefer": ["smallest"],
    "strict": [True],
    "channel_bandwidth_mhz": [7, 28, 56, 200],
    "impedance_ohm": [50, 50, 75],
    "feeder_manufacturer": ["rfs", "Andrew"],
    "max_feeder_loss_db": [3, 10, 30],
    "min_return_loss_db": [20, 29],
    "min_isolation_db": [20, 25],
    "temperature_c": [-10, 55],
}
EXTRAS: dict[str, list[Any]] = {
    "antenna_vswr": [1, 1.2, 2],
    "transmit_power_dbm": [20, 33],
    "accessories": [[{"slug": "coax-connector", "quantity": 2}, {"slug": "flex-twist", "site": "b"}]],
    "length_a_m": [0, 0.6],
    "length_b_m": [0, 3],
}
FEEDERS = ["ep58", "ldf4-50a", "hf-7-8", "lcf-1-2", "scf14-50j", "wr-137", "lmr-400", "made-cables-3"]


def requests(chance: random.Random) -> Iterator[tuple[str, Json]]:
    """Endless requests of the first release's fields, over every calculation."""

    def some(options: dict[str, list[Any]], share: float) -> Json:
        return {name: chance.choice(values) for name, values in options.items() if chance.random() < share}

    def station() -> Json:
        found = some(STATION, 0.9) | some(RARE_STATION, 0.15)
        return found | {"configuration": "1+1"} if "protection" in found else found

    def frequency() -> float:
        return round(chance.uniform(*chance.choice([(0.2, 3), (3, 6.5), (4.4, 6), (6, 25)])), chance.choice([1, 3]))

    def limited() -> Json:
        at = frequency()
        back = some({"return_frequency_ghz": [round(at * 1.01, 3), round(at * 0.95, 3)]}, 0.25)
        return {"frequency_ghz": at, "length_a_m": chance.randint(1, 120)} | back | some(LIMITS, 0.08)

    def link() -> Json:
        named = some({"feeder": FEEDERS, "filter": ["wainwright-4900-6000"], "circulator": ["ditom-5400-5900"]}, 0.04)
        return limited() | station() | some(EXTRAS, 0.15) | named

    while True:
        yield from (("link", link()) for _ in range(9))
        yield "links", {"links": [link() for _ in range(5)]}
        yield "diagram", link()
        yield "select", limited() | some({"limit": [2]}, 0.5)
        swept = link()
        at = swept["frequency_ghz"] if chance.random() < 0.5 else swept.pop("frequency_ghz")
        yield "sweep", swept | {"start_ghz": at * 0.8, "stop_ghz": at * 1.2, "points": 21}
        yield "branching", station() | some({"filter_loss_db": [0, 1.1], "circulator_loss_db": [0.2]}, 0.5)
        run = {"feeder": chance.choice(FEEDERS), "length_m": chance.randint(0, 90)}
        conditions = some({"load_vswr": [1.5], "temperature_c": [40], "input_power_w": [5]}, 0.5)
        yield "feeder-loss", run | {"frequency_ghz": frequency()} | conditions
        duplexer: Json = {"filter": ["wainwright-4900-6000"], "duplex_spacing_mhz": [100, 300], "antenna_vswr": [1.3]}
        yield "isolation", {"circulator": "ditom-5400-5900"} | some(duplexer, 0.6) | chance.choice([run, {}])
        sizes = {"inner_conductor_diameter_mm": chance.uniform(1, 9), "outer_conductor_diameter_mm": 20}
        yield "coax", sizes | {"outer_conductor": "corrugated", "dielectric": "foam_pe", "frequency_ghz": frequency()}
        shape = chance.choice(["rectangular", "circular", "elliptical"])
        yield "waveguide", {"shape": shape, "a_mm": chance.uniform(5, 90), "frequency_ghz": frequency()}
        yield "mismatch", {"vswr": chance.uniform(1, 5)}


def differences(old: Any, new: Any, where: str) -> Iterator[tuple[str, Any, Any]]:
    name = where.rpartition(".")[2]
    if name == "warnings":
        before, after = ({warning["code"]: warning["message"] for warning in warnings} for warnings in (old, new))
        yield from ((f"lost the warning {code}", before[code], None) for code in before.keys() - after)
        yield from ((f"gained the warning {code}", None, after[code]) for code in after.keys() - before)
        yield from (
            ("wording", before[code], after[code]) for code in before.keys() & after if before[code] != after[code]
        )
    elif name == "bill_of_materials":
        yield from differences(_summed(old), _summed(new), f"{where} summed by part")
        yield from [("the bill's lines", len(old), len(new))] if len(old) != len(new) else []
    elif isinstance(old, dict) and isinstance(new, dict):
        for key in old.keys() - {"catalog_revision"}:
            yield from differences(old[key], new.get(key, "missing"), f"{where}.{key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for pair in zip(old, new, strict=True):
            yield from differences(*pair, where)
    elif old != new and not (isinstance(old, float) and isinstance(new, float | int) and abs(old - new) < 1e-9):
        yield "wording" if name in ("message", "reason", "detail") else where, old, new


def _summed(bill: list[Json]) -> list[tuple[tuple[str, str, str], float]]:
    sums: defaultdict[tuple[str, str, str], float] = defaultdict(float)
    for line, at in product(bill, ("site_a", "site_b")):
        sums[line["role"], line["part"] or "", at] += line[at]
    return sorted(sums.items())


def main(commit: str) -> None:
    with site(postgres="") as old, site(postgres="") as new:
        archive = subprocess.run(["git", "archive", commit], cwd=ROOT, check=True, capture_output=True).stdout
        subprocess.run(["tar", "x", "-C", old.folder], input=archive, check=True)
        old.program[1] = str(old.folder / "manage.py")
        old.run("migrate")
        old.run("load_catalog")
        for family, file in synthetic.write_catalog(old.folder, 40).items():
            old.run("import_parts", family, file)
        shutil.copytree(old.folder / "data", new.folder / "data")
        clients = [Client(place.serve(workers=1).port) for place in (old, new)]
        counts: Counter[str] = Counter()
        statuses: Counter[int] = Counter()
        examples = {}
        for _, (name, request) in zip(range(REQUESTS), requests(random.Random(1)), strict=False):
            replies = [client("POST", f"/api/v1/calculations/{name}/", request) for client in clients]
            statuses[replies[0].status] += 1
            before, after = (reply.json() if reply.body[:1] == b"{" else {"svg": reply.body} for reply in replies)
            found = differences(before, after, name)
            if replies[0].status != replies[1].status:
                found = iter([(f"{name}: {replies[0].status} became {replies[1].status}", before, after)])
            with_width = " (with channel_bandwidth_mhz)" * ("channel_bandwidth_mhz" in json.dumps(request))
            for kind, pair in {kind: pair for kind, *pair in found}.items():
                where = kind + with_width * kind.startswith(name)
                counts[where] += 1
                examples[where] = f"{json.dumps(request):.400}\n    was {pair[0]!s:.300}\n    now {pair[1]!s:.300}"
    print(f"{REQUESTS} requests, answered {dict(statuses)}. Kinds of difference: {len(counts)}.")
    for where, count in sorted(counts.items()):
        print(f"{count:5} {where}\n    {examples[where]}")


if __name__ == "__main__":
    main(*sys.argv[1:])
