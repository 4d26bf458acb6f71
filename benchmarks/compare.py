"""`python -m benchmarks.compare`: the same seeded input to earlier commits and to this tree.

    python -m benchmarks.compare                     requests to the last release, and files to both
    python -m benchmarks.compare COMMIT [REQUESTS]   requests, to one commit
    python -m benchmarks.compare files [COUNT]       files, to both releases: see `benchmarks.files`

It prints each kind of difference with its count and an example, and fails if there is any. In the answer to a request,
messages, the order of lists and the diagrams' SVG all count. A field that only this tree sends does not, and nor does
a new kind of warning. The answers that `benchmarks.corrections` accounts for are only counted.
"""

import json
import sys
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

from benchmarks.corrections import NEW_WARNINGS, REWORDED_WARNINGS, ComparedLink, find_correction
from benchmarks.files.comparison import compare_files
from benchmarks.harness import Client, Reply
from benchmarks.releases import LAST_RELEASE, released_site, serve_side_by_side
from benchmarks.seeded_requests import Json, RequestMaker, write_catalog

SAME_NUMBER = 1e-9
REQUESTS = 5000
NEWLY_FILLED = (".specification", ".min_isolation_db")  # The release left these null where it had nothing to say.
USAGE = "Usage: python -m benchmarks.compare [COMMIT [REQUESTS] | files [COUNT]]"


class AnswerDifference(NamedTuple):
    kind: str
    old: Any
    new: Any


def compare_replies(calculation: str, old: Reply, new: Reply) -> Iterator[AnswerDifference]:
    if old.status != new.status:
        yield AnswerDifference(f"{calculation}: {old.status} became {new.status}", old.body, new.body)
    elif old.body.startswith(b"{"):
        yield from compare_values(calculation, old.json(), new.json())
    elif old.body != new.body:
        yield AnswerDifference(f"{calculation}: the drawing", old.body, new.body)


def compare_values(where: str, old: Any, new: Any) -> Iterator[AnswerDifference]:
    if old is None and where.endswith(NEWLY_FILLED):
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for name in old.keys() - {"catalog_revision"}:
            yield from compare_values(f"{where}.{name}", old[name], new.get(name, "missing"))
    elif where.endswith(".warnings"):
        yield from _compare_warnings(where, old, new)
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for old_item, new_item in zip(old, new, strict=True):
            yield from compare_values(where, old_item, new_item)
    elif not _are_same(old, new):
        yield AnswerDifference(where, old, new)


def _are_same(old: Any, new: Any) -> bool:
    if isinstance(old, float) and isinstance(new, float | int):
        return abs(old - new) < SAME_NUMBER
    return old == new


def _count_codes(warnings: list[Json]) -> Counter[str]:
    return Counter(warning["code"] for warning in warnings)


def _compare_warnings(where: str, old: list[Json], new: list[Json]) -> Iterator[AnswerDifference]:
    gained = set(NEW_WARNINGS) - _count_codes(old).keys()
    new = [warning for warning in new if warning["code"] not in gained]
    if _count_codes(old) != _count_codes(new):
        yield from _compare_warning_codes(old, new)
        return
    for old_warning, new_warning in zip(old, new, strict=True):
        if old_warning["code"] not in REWORDED_WARNINGS:
            yield from compare_values(f"{where}[]", old_warning, new_warning)


def _compare_warning_codes(old: list[Json], new: list[Json]) -> Iterator[AnswerDifference]:
    for code in _count_codes(old) - _count_codes(new):
        message = next(warning["message"] for warning in old if warning["code"] == code)
        yield AnswerDifference(f"lost the warning {code}", message, None)
    for code in _count_codes(new) - _count_codes(old):
        message = next(warning["message"] for warning in new if warning["code"] == code)
        yield AnswerDifference(f"gained the warning {code}", None, message)


class Servers(NamedTuple):
    old: Client
    new: Client

    def ask(self, calculation: str, body: Json) -> tuple[Reply, Reply]:
        route = f"/api/v1/calculations/{calculation}/"
        return self.old("POST", route, body), self.new("POST", route, body)

    def find_correction(self, calculation: str, body: Json) -> str | None:
        """The correction that concerns a request whose answers differ. What `link` says of it helps to tell."""
        if calculation not in ("link", "links", "diagram", "sweep", "branching"):
            return None
        link = {name: value for name, value in body.items() if name not in ("path", "start_ghz", "stop_ghz", "points")}
        if "start_ghz" in body and "channel_plan" not in body:
            link.setdefault("frequency_ghz", (body["start_ghz"] + body["stop_ghz"]) / 2)
        old, new = self.ask("link", link)
        return find_correction(ComparedLink(calculation, link, old.json(), new.json()))


def _list_differences(servers: Servers, calculation: str, body: Json) -> Iterator[tuple[Json, list[AnswerDifference]]]:
    """Each link of a batch is held on its own, so that a corrected one excuses no other."""
    old, new = servers.ask(calculation, body)
    if calculation != "links":
        yield body, list(compare_replies(calculation, old, new))
        return
    for link, old_row, new_row in zip(body["links"], old.json()["results"], new.json()["results"], strict=True):
        yield link, list(compare_values("links.results", old_row, new_row))


def compare_requests(commit: str, requests: int = REQUESTS) -> bool:
    """Prints the differences, and returns whether a correction accounts for each one."""
    corrected: Counter[str] = Counter()
    counts: Counter[str] = Counter()
    examples = {}
    with released_site(commit) as released:
        for family, file in write_catalog(released.folder):
            released.run("import_parts", family, file)
        with serve_side_by_side(released) as (old_port, new_port):
            servers = Servers(Client(old_port), Client(new_port))
            for calculation, sent in islice(RequestMaker(seed=1), requests):
                for body, differences in _list_differences(servers, calculation, sent):
                    correction = servers.find_correction(calculation, body) if differences else None
                    if correction:
                        corrected[correction] += 1
                        continue
                    for kind, found in {found.kind: found for found in differences}.items():
                        counts[kind] += 1
                        examples[kind] = _describe(body, found)

    print(f"{requests} requests to {commit}. Answers that a correction changed: {corrected.total()}.")
    for correction, count in corrected.most_common():
        print(f"{count:5} {correction}")
    print(f"Other kinds of difference: {len(counts)}.")
    for kind, count in sorted(counts.items()):
        print(f"{count:5} {kind}\n    {examples[kind]}")
    return not counts


def _describe(body: Json, found: AnswerDifference) -> str:
    return f"{json.dumps(body):.600}\n    was {found.old!s:.300}\n    now {found.new!s:.300}"


def main(arguments: list[str]) -> None:
    match arguments:
        case []:
            passed = [compare_requests(LAST_RELEASE), compare_files()]
        case ["files"]:
            passed = [compare_files()]
        case ["files", count] if count.isdecimal():
            passed = [compare_files(int(count))]
        case [commit] if not commit.startswith("-"):
            passed = [compare_requests(commit)]
        case [commit, count] if count.isdecimal():
            passed = [compare_requests(commit, int(count))]
        case _:
            sys.exit(USAGE)
    sys.exit(not all(passed))


if __name__ == "__main__":
    main(sys.argv[1:])
