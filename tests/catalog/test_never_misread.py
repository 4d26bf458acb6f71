"""Whatever the layout, a file is read right or refused, and unrelated additions change nothing.

FEEDLINE_TABLE_EXAMPLES asks for a longer run.
"""

import json
import os
from pathlib import Path
from random import Random

import pytest

from benchmarks.files import driver, links, parts, points, verdicts
from benchmarks.files.additions import ADDITIONS, add_total, add_unrelated
from benchmarks.files.formats import DIALECTS, write_csv
from benchmarks.files.verdicts import Verdict
from calculations.link_sheet import plan_file
from catalog.exchange.importer import import_file
from feedline.faults import Refusal
from feedline.spreadsheets.upload import Upload
from tests.catalog.random_tables import (
    CABLES,
    STORED_VARIANT,
    random_link_sheet,
    random_look_alike_table,
    random_table,
)

EXAMPLES = int(os.environ.get("FEEDLINE_TABLE_EXAMPLES", 300))
UNRELATED = {add: weight for add, weight in ADDITIONS.items() if add is not add_total}


@pytest.fixture
def cables(editor):
    """They have no size and a low rated frequency, so that physics lets a loss in the wrong unit pass."""
    names = [*CABLES, *map(STORED_VARIANT.format, CABLES)]
    for number, name in enumerate(names):
        editor.create("cables", f"made-up-{number}", name=name, manufacturer="Acme", size="", max_frequency_ghz=6)


def read_points(text):
    """The points, or None for a refusal."""
    try:
        _, changes = import_file("attenuation", Upload("table.csv", text.encode()), dry_run=True)
    except Refusal:
        return None
    lines = [write.document for write in changes.writes]
    return {(line["name"], at): loss for line in lines for at, loss in map(dict.values, line["attenuation"])}


def read_points_right_or_refuse(text, known, seed):
    found = read_points(text)
    if found is not None:
        assert found == pytest.approx(known, rel=1e-3), f"Seed {seed} is misread:\n{text}"
    return found


@pytest.mark.usefixtures("cables")
def test_known_points_are_read_right_or_refused_whatever_is_added():
    accepted = 0
    for seed in range(EXAMPLES):
        plain = read_points_right_or_refuse(*random_table(seed), seed)
        text, known = random_table(seed, is_cluttered=True)
        cluttered = read_points_right_or_refuse(text, known, seed)
        if plain is not None:
            assert cluttered == plain, f"Seed {seed} is read only without its clutter:\n{text}"
            accepted += 1
    assert accepted > 0.45 * EXAMPLES  # The rest contradict themselves, or state a unit only in a remark.


@pytest.mark.usefixtures("cables")
def test_a_cable_never_gets_the_points_of_one_with_a_similar_name():
    accepted = 0
    for seed in range(EXAMPLES // 2):
        accepted += bool(read_points_right_or_refuse(*random_look_alike_table(seed), seed))
    assert accepted > 0.01 * EXAMPLES  # Those whose look-alike is a stored cable too.


def plan_links_right_or_refuse(text, known, seed):
    """The total loss of each link that was planned."""
    try:
        rows = json.loads(plan_file(Upload("links.csv", text.encode()), "json").content)
    except Refusal:
        return {}
    listed = [row["id"] for row in rows if row["id"] in known or not row["errors"]]
    assert listed == [*known], f"Seed {seed} is misread:\n{text}"
    planned = [row for row in rows if not row["errors"]]
    for row in planned:
        figures = row["frequency_ghz"], row["length_a_m"]
        assert figures == pytest.approx(known[row["id"]], rel=1e-3), f"Seed {seed} is misread:\n{text}"
    return {row["id"]: row["total_loss_db"] for row in planned}


def test_known_links_are_read_right_or_refused_whatever_is_added(db):
    accepted = 0
    for seed in range(EXAMPLES // 2):
        plain = plan_links_right_or_refuse(*random_link_sheet(seed), seed)
        text, known = random_link_sheet(seed, is_cluttered=True)
        cluttered = plan_links_right_or_refuse(text, known, seed)
        assert plain.items() <= cluttered.items(), f"Seed {seed} is read otherwise without its clutter:\n{text}"
        accepted += plain.keys() == known.keys()
    assert accepted > 0.3 * EXAMPLES


@pytest.fixture
def stored_parts(editor, tmp_path, monkeypatch):
    """The parts that the tables of `benchmarks.files` refer to, and a folder for their files."""
    monkeypatch.chdir(tmp_path)
    for family in parts.FAMILIES:
        editor.load(family, json.dumps(parts.list_stored_parts(family)), name="stored.json")
    editor.load("cables", json.dumps(points.list_stored_cables()), name="stored.json")


def read_tables(tables):
    """The outcome of each table, which starts from the same catalog as the others."""
    files = []
    for seed, table in enumerate(tables):
        path = Path(f"{seed}.csv")
        path.write_bytes(write_csv(table.build_rows(), Random(seed).choice(DIALECTS)))
        files.append({"kind": table.kind, "path": str(path)})
    return [verdicts.summarise_report(report) for report in driver.run(files)]


def describe(seed, table, outcome):
    wrong = verdicts.list_wrong_values(table.truth, outcome)
    return f"Seed {seed}:\n{write_csv(table.build_rows()).decode()}{outcome.message} {wrong}"


@pytest.mark.usefixtures("stored_parts")
@pytest.mark.parametrize("make_table", [parts.make_part_table, points.make_point_table, links.make_link_sheet])
def test_titles_notes_and_look_alike_columns_leave_a_usual_table_as_it_was(api, make_table):
    tables = [make_table(Random(seed)) for seed in range(EXAMPLES // 3)]
    for table in tables:
        for link, request in table.truth.requests.items():
            verdicts.add_answer(table.truth, link, api.calculate("link", **request))

    plain_outcomes = read_tables(tables)
    for seed, (table, plain) in enumerate(zip(tables, plain_outcomes, strict=True)):
        assert verdicts.judge(table.truth, plain) == Verdict.RIGHT, describe(seed, table, plain)
        add_unrelated(table, UNRELATED, 3, Random(f"clutter {seed}"))

    for seed, (table, plain, cluttered) in enumerate(zip(tables, plain_outcomes, read_tables(tables), strict=True)):
        assert verdicts.judge(table.truth, cluttered) == Verdict.RIGHT, describe(seed, table, cluttered)
        assert plain.values.items() <= cluttered.values.items(), describe(seed, table, cluttered)


@pytest.mark.usefixtures("stored_parts")
@pytest.mark.parametrize(
    "make_table",
    [parts.make_misleading_part_table, points.make_misleading_point_table, links.make_misleading_link_sheet],
)
def test_a_table_that_only_seems_to_give_what_is_needed_is_refused(make_table):
    tables = [make_table(Random(seed)) for seed in range(EXAMPLES // 10)]
    for seed, (table, outcome) in enumerate(zip(tables, read_tables(tables), strict=True)):
        assert outcome.is_refused, describe(seed, table, outcome)
