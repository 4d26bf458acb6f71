"""The tables in the shared `samples/field` and `additions`, with the results that their READMEs give."""

import csv

import pytest

from feedline.rf.cable_sizes import nominal_mm
from tests.support import codes


@pytest.fixture
def load(editor, shared):
    def load(name, status=200, without=""):
        lines = (shared / "samples/field" / f"{name}.csv").read_text().splitlines()
        kind = name.removeprefix("parts-").partition("-")[0]
        return editor.load(kind, "\n".join(line for line in lines if not without or without not in line), status)

    for family in ("cables", "circulators", "filters"):
        load(f"parts-{family}")
    return load


def losses(editor, slug):
    return dict(point.values() for point in editor.get(f"cables/{slug}/")["attenuation"])


@pytest.mark.parametrize(
    ("name", "slug", "frequency", "loss"),
    [
        ("second-unit", "cx-b", 0.15, 3.281),
        ("second-unit", "cx-a", 0.15, 5),
        ("unit-column", "cx-b", 0.15, 3.281),
        ("unit-column", "cx-a", 0.15, 5),
        ("one-cable-datasheet", "cx-a", 0.9, 13.1),
        ("db-in-cell", "cx-a", 0.9, 13.1),
        ("per-100-meters", "cx-a", 0.9, 13.1),
        ("database-export", "cx-a", 0.9, 13.1),
        ("units-row", "cx-a", 0.9, 12.8),
    ],
)
def test_attenuation(editor, load, name, slug, frequency, loss):
    load(f"attenuation-{name}")
    assert losses(editor, slug)[frequency] == pytest.approx(loss, abs=0.0005)


def test_an_unknown_first_row_is_not_a_header(editor, load):
    [error] = load("attenuation-unknown-first-row", 400)["errors"]
    assert (error["line"], error["code"]) == (2, "unknown_slug")
    load("attenuation-unknown-first-row", without="Not stocked")
    assert losses(editor, "cx-a")[1] == pytest.approx(13.451, abs=0.0005)


def test_a_footnote(editor, load):
    report = load("attenuation-footnote")
    assert (losses(editor, "cx-a"), codes(report)) == ({0.45: 8.9, 0.9: 12.8}, ["footnote"])
    assert "* estimated" in report["warnings"][0]["message"]


@pytest.mark.parametrize(("name", "rating"), [("one-cable-datasheet", 0.6), ("units-row", 0.58)])
def test_the_power_columns(editor, shared, load, name, rating):
    editor.load("power", (shared / f"samples/field/attenuation-{name}.csv").read_bytes())
    assert editor.get("cables/cx-a/")["power"][-1] == {"frequency_ghz": 0.9, "average_power_kw": rating}


def test_datasheet_marks(editor, load):
    load("circulators-datasheet-marks")
    stored = editor.get("circulators/qc-1/")
    names = ["band_low_ghz", "band_high_ghz", "isolation_db", "insertion_loss_db", "vswr"]
    assert [stored[name] for name in names] == [5.925, 6.425, 23, 0.3, 1.15]


def test_cables(editor, load):
    load("cables-ignored-column")
    assert editor.get("cables/acme-q1/")["max_frequency_ghz"] == 6
    load("cables-size-in-inches")
    assert [nominal_mm(editor.get(f"cables/{slug}/")["size"]) for slug in ("zs", "zb")] == pytest.approx([6.35, 41.275])


def test_the_additions_import_as_they_are(editor, shared):
    kinds = ["cables", "waveguides", "accessories", "channel_plans", "attenuation", "power"]
    files = {name: name.replace("_", "-") for name in kinds}
    files |= {"cable_corrections": "cables", "accessory_corrections": "accessories"}
    rows = {name: list(csv.DictReader((shared / f"additions/{name}.csv").open())) for name in files}
    for name in kinds[:4]:
        for row in rows[name]:
            editor.delete(f"{files[name]}/{row['slug']}/")
    for name, kind in files.items():
        report = editor.load(kind, (shared / f"additions/{name}.csv").read_bytes())
        assert report["ignored_columns"] == []
        assert len(report["parts"]) == len({row.get("slug") or row["part"] for row in rows[name]})
    for name in kinds[:4]:
        for row in rows[name]:
            stored = editor.get(f"{files[name]}/{row['slug']}/")
            for field, text in row.items():
                value = stored[field]
                assert not text or (
                    value == float(text) if type(value) in (int, float) else str(value).lower() == text.lower()
                )
    assert editor.get("cables/fsj1-50a/")["power"][0] == {"frequency_ghz": 0.03, "average_power_kw": 2.29}
