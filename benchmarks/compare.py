"""`python -m benchmarks.compare`: the same seeded input to earlier commits and to this tree.

    python -m benchmarks.compare                     requests to the last release, and files to both
    python -m benchmarks.compare COMMIT [REQUESTS]   requests, to one commit
    python -m benchmarks.compare files [COUNT]       files, to both releases: see `benchmarks.files`

It prints each kind of difference with its count and an example, and fails if there is any. In the answer to a request,
messages, the order of lists and the diagrams' SVG all count. A field that only this tree sends does not.
"""

import json
import sys
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

from benchmarks.files.comparison import compare_files
from benchmarks.harness import Client, Reply
from benchmarks.releases import LAST_RELEASE, released_site, serve_side_by_side
from benchmarks.seeded_requests import Json, RequestMaker, write_catalog

SAME_NUMBER = 1e-9
REQUESTS = 5000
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
    if isinstance(old, dict) and isinstance(new, dict):
        for name in old.keys() - {"catalog_revision"}:
            yield from compare_values(f"{where}.{name}", old[name], new.get(name, "missing"))
    elif where.endswith(".warnings") and _count_codes(old) != _count_codes(new):
        yield from _compare_warning_codes(old, new)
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


def _compare_warning_codes(old: list[Json], new: list[Json]) -> Iterator[AnswerDifference]:
    for code in _count_codes(old) - _count_codes(new):
        message = next(warning["message"] for warning in old if warning["code"] == code)
        yield AnswerDifference(f"lost the warning {code}", message, None)
    for code in _count_codes(new) - _count_codes(old):
        message = next(warning["message"] for warning in new if warning["code"] == code)
        yield AnswerDifference(f"gained the warning {code}", None, message)


def compare_requests(commit: str, requests: int = REQUESTS) -> bool:
    """Prints the differences, and returns whether every answer is the same."""
    statuses: Counter[int] = Counter()
    counts: Counter[str] = Counter()
    examples = {}
    with released_site(commit) as released:
        for family, file in write_catalog(released.folder):
            released.run("import_parts", family, file)
        with serve_side_by_side(released) as (old_port, new_port):
            old_client = Client(old_port)
            new_client = Client(new_port)
            for calculation, body in islice(RequestMaker(seed=1), requests):
                route = f"/api/v1/calculations/{calculation}/"
                old = old_client("POST", route, body)
                new = new_client("POST", route, body)
                statuses[old.status] += 1
                by_kind = {found.kind: found for found in compare_replies(calculation, old, new)}
                for kind, found in by_kind.items():
                    counts[kind] += 1
                    examples[kind] = f"{json.dumps(body):.600}\n    was {found.old!s:.300}\n    now {found.new!s:.300}"

    print(f"{requests} requests to {commit}, answered {dict(statuses)}. Kinds of difference: {len(counts)}.")
    for kind, count in sorted(counts.items()):
        print(f"{count:5} {kind}\n    {examples[kind]}")
    return not counts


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
