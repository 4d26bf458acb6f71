"""Whatever the layout, a file is read right or refused. FEEDLINE_TABLE_EXAMPLES asks for a longer run."""

import json
import os

import pytest

from calculations.link_sheet import plan_file
from catalog.exchange import points
from catalog.exchange.importer import sheet_of
from catalog.exchange.points.kinds import ATTENUATION
from catalog.models import Cable
from feedline.faults import Refusal
from feedline.spreadsheets.upload import Upload
from tests.catalog.random_tables import CABLES, random_link_sheet, random_table

EXAMPLES = int(os.environ.get("FEEDLINE_TABLE_EXAMPLES", 400))


def read(text):
    """The points, or nothing for a refusal. The check against physics is left out, since it would hide a misread."""
    upload = Upload("table.csv", text.encode())
    try:
        changes = points.plan(ATTENUATION, sheet_of("attenuation", upload), upload, lambda *_: None)
    except Refusal:
        return None
    if any(fault.code != "implausible" for fault in changes.faults):
        return None
    lines = [write.document for write in changes.writes]
    return {(line["name"], at): loss for line in lines for at, loss in map(dict.values, line["attenuation"])}


def test_known_points_are_read_right_or_refused(db):
    for number, name in enumerate(CABLES):
        Cable.objects.create(slug=f"made-up-{number}", name=name, max_frequency_ghz=100)
    accepted = 0
    for seed in range(EXAMPLES):
        text, known = random_table(seed)
        if (found := read(text)) is not None:
            assert found == pytest.approx(known, rel=1e-3), f"Seed {seed}:\n{text}"
            accepted += 1
    assert accepted > 0.45 * EXAMPLES  # The rest contradict themselves, or state a unit only in a remark.


def test_known_links_are_read_right_or_refused(db):
    accepted = 0
    for seed in range(EXAMPLES // 2):
        text, known = random_link_sheet(seed)
        try:
            rows = json.loads(plan_file(Upload("links.csv", text.encode()), "json").content)
        except Refusal:
            continue
        assert [row["id"] for row in rows if row["id"] in known or not row["errors"]] == [*known], (
            f"Seed {seed}:\n{text}"
        )
        for row in (row for row in rows if not row["errors"]):
            figures = row["frequency_ghz"], row["length_a_m"]
            assert figures == pytest.approx(known[row["id"]], rel=1e-3), f"Seed {seed}:\n{text}"
        accepted += not any(row["errors"] for row in rows)
    assert accepted > 0.3 * EXAMPLES
