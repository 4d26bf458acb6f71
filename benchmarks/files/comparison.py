"""Sends the seeded files to both releases and to this tree, each on the same catalog."""

import json
import shutil
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from pathlib import Path
from random import Random

from benchmarks.files import links, parts, points
from benchmarks.files.additions import ADDITIONS, add_unrelated
from benchmarks.files.findings import Trial, print_report
from benchmarks.files.formats import write_in_any_format
from benchmarks.files.tables import Table
from benchmarks.files.verdicts import add_answer, summarise_report
from benchmarks.harness import Client, Site
from benchmarks.releases import FIRST_RELEASE, LAST_RELEASE, THIS_TREE, released_site, run_script, upgraded_site

FILES = 1000
DRIVER = Path(__file__).with_name("driver.py")
MAKERS = [parts.make_part_table, points.make_point_table, links.make_link_sheet]
MISLEADING_MAKERS = [
    parts.make_misleading_part_table,
    points.make_misleading_point_table,
    points.make_misleading_point_table,
    links.make_misleading_link_sheet,
]
MISLEADING_SHARE = 0.04


def _make_table(chance: Random) -> Table:
    if chance.random() < MISLEADING_SHARE:
        return chance.choice(MISLEADING_MAKERS)(chance)
    table = chance.choice(MAKERS)(chance)
    add_unrelated(table, ADDITIONS, chance.choice([0, 1, 1, 1, 1, 2, 3]), chance)
    return table


def _write_file(seed: int, folder: Path) -> Trial:
    chance = Random(seed)
    table = _make_table(chance)
    written = write_in_any_format(table, chance)
    table.traits.append(written.format_name)
    path = folder / f"{table.kind}-{seed}.{written.ending}"
    path.write_bytes(written.content)
    return Trial(table, path)


def _store_parts(place: Site) -> None:
    for family in parts.FAMILIES:
        stored = parts.list_stored_parts(family)
        if family == "cables":
            stored += points.list_stored_cables()
        (place.folder / "stored.json").write_text(json.dumps(stored))
        place.run("import_parts", family, "stored.json")


def _answer_links(place: Site, trials: list[Trial]) -> None:
    """What a row should give is what the API gives for the same request."""
    server = place.serve(workers=1)
    with closing(Client(server.port)) as client:
        for trial in trials:
            for link, request in trial.table.truth.requests.items():
                reply = client("POST", "/api/v1/calculations/link/", request)
                if reply.status != 200:
                    raise RuntimeError(f"{trial.path.name} has a link that the API refuses: {reply.body[:300]!r}")
                add_answer(trial.table.truth, link, reply.json())
    server.stop()


def _send_files(trials: list[Trial]) -> None:
    job = [{"kind": trial.table.kind, "path": str(trial.path)} for trial in trials]
    with released_site(FIRST_RELEASE) as first:
        _store_parts(first)
        with upgraded_site(LAST_RELEASE, first) as last, upgraded_site(THIS_TREE, first) as current:
            _answer_links(current, trials)
            places = {FIRST_RELEASE: first, LAST_RELEASE: last, THIS_TREE: current}
            with ThreadPoolExecutor(len(places)) as pool:
                reports = list(pool.map(partial(run_script, script=DRIVER, job=job), places.values()))
    for tree, its_reports in zip(places, reports, strict=True):
        for trial, report in zip(trials, its_reports, strict=True):
            trial.outcomes[tree] = summarise_report(report)


def compare_files(count: int = FILES) -> bool:
    """Prints the report, and returns whether this tree broke nothing and misread nothing."""
    folder = Path(tempfile.mkdtemp(prefix="feedline-files-"))
    trials = [_write_file(seed, folder) for seed in range(count)]
    _send_files(trials)
    has_passed = print_report(trials)
    if has_passed:
        shutil.rmtree(folder)
    else:
        print(f"\nThe files are kept in {folder}.")
    return has_passed
