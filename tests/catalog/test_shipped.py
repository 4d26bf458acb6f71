import csv
import json
import shutil
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from catalog import shipped
from catalog.models import FAMILIES, PARTS, Accessory, Cable, Change, Circulator, Filter, Waveguide
from tests.support import points, whole_catalog

# The families that come from the shared datasheets. A new family need not join them.
COUNTED_PARTS = (Cable, Waveguide, Filter, Circulator, Accessory)


def load_catalog(*arguments):
    call_command("load_catalog", *arguments, stdout=(output := StringIO()), stderr=output)
    return output.getvalue()


@pytest.fixture
def ship(db, tmp_path, monkeypatch):
    """Changes or adds an entry of the extended set, as a later release would."""
    shutil.copytree(shipped.SHIPPED_DIR, tmp_path, dirs_exist_ok=True)
    monkeypatch.setattr(shipped, "SHIPPED_DIR", tmp_path)

    def ship(family, slug, **values):
        path = tmp_path / "extended" / f"{family}.json"
        entries = {entry["slug"]: entry for entry in json.loads(path.read_text())}
        entries[slug] = entries.get(slug, {"slug": slug}) | values
        path.write_text(json.dumps(list(entries.values())))

    return ship


def test_the_textbook_set_has_its_parts_and_every_part_has_a_source(db):
    counts = [model.objects.filter(source__endswith="radio-link textbook").count() for model in COUNTED_PARTS]
    assert counts == [8, 16, 6, 9, 0]
    assert not any(model.objects.filter(source="").exists() for model in PARTS)


def test_the_shipped_catalog_is_the_datasheets(db, shared):
    catalog = whole_catalog()

    def rows(pattern):
        return [
            row
            for path in (*shared.glob(f"datasheets/*/{pattern}.csv"), *shared.glob(f"additions/{pattern}.csv"))
            for row in csv.DictReader(path.read_text().splitlines())
        ]

    def same(stored, text):
        if isinstance(stored, bool):
            return stored == (text == "true")
        return stored == (text if isinstance(stored, str) else float(text) if text else None)

    corrections = {row["slug"]: {k: v for k, v in row.items() if v} for row in rows("*_corrections")}
    for family in [*(model.family for model in COUNTED_PARTS), "channel-plans"]:
        table = family.replace("-", "_")
        stated = rows(table) + rows(f"more_{table}")
        assert {row["slug"] for row in stated} == set(catalog[family])
        for row in stated:
            for name, text in (row | corrections.pop(row["slug"], {})).items():
                assert same(catalog[family][row["slug"]][name], text), (row["slug"], name)
    assert not corrections
    bands = rows("cable_bands")
    for cable in catalog["cables"].values():
        own = [band for band in bands if band["size"] == cable["size"] and cable["manufacturer"] == "RFS kmP"]
        assert cable["bands"] == [{name: float(text) for name, text in band.items() if name != "size"} for band in own]
    lines = catalog["cables"] | catalog["waveguides"]
    for name in ("attenuation", "power"):
        stored = [(slug, *point.values()) for slug, line in lines.items() for point in line[name]]
        assert sorted(stored) == sorted((row.pop("part"), *map(float, row.values())) for row in rows(name))


def test_no_shipped_entry_draws_a_warning(api):
    entries = [entry for family in FAMILIES for entry in api.get(f"{family}/?page_size=500")["results"]]
    assert {entry["slug"]: entry["warnings"] for entry in entries if entry["warnings"]} == {}


def test_a_second_load_undoes_no_edit_rename_or_deletion(editor):
    editor.patch("waveguides/ep58/", attenuation=[])
    editor.patch("cables/cf-1-4/", slug="renamed")
    editor.delete("filters/wainwright-1400-1700/")
    before = whole_catalog()
    call_command("load_catalog")
    assert whole_catalog() == before
    call_command("load_catalog", "--restore-deleted")
    editor.get("filters/wainwright-1400-1700/")
    editor.get("cables/cf-1-4/", 404)


def test_one_set_loads_alone(db):
    for model in PARTS:
        model.objects.all().delete()
    Change.objects.filter(family__in=[model.family for model in PARTS]).delete()
    call_command("load_catalog", "extended")
    assert shipped.pending_update_notice() is None
    assert [model.objects.count() for model in COUNTED_PARTS] == [9 + 42, 20 + 12, 0, 0, 10 + 28]
    with pytest.raises(CommandError, match="no set modern"):
        call_command("load_catalog", "modern")


def test_a_correction_reaches_each_field_that_nobody_edited(editor, ship):
    editor.patch("cables/lmr-400/", slug="ours", weight_kg_per_m=0.11, notes="Ours")
    before = editor.get("cables/ours/")
    ship(
        "cables", "lmr-400", weight_kg_per_m=0.1, velocity_factor=0.84, peak_power_kw=None, attenuation=points((1, 13))
    )
    output = load_catalog()
    assert editor.get("cables/ours/") == before | {
        "velocity_factor": 0.84,
        "peak_power_kw": None,
        "attenuation": points((1, 13)),
    }
    assert "cables/ours: velocity_factor 0.85 -> 0.84" in output
    assert "weight_kg_per_m was edited here, and stays 0.11 (shipped: 0.1)" in output
    change = editor.get("cables/ours/history/")["results"][0]
    assert (change["via"], len(change["changes"])) == ("shipped", 3)
    ship("cables", "lmr-400", weight_kg_per_m=0.09, velocity_factor=0.83)
    load_catalog()
    after = editor.get("cables/ours/")
    assert (after["weight_kg_per_m"], after["velocity_factor"]) == (0.11, 0.83)


def test_a_reverted_correction_stays_reverted(editor, ship):
    ship("cables", "lmr-400", velocity_factor=0.84)
    load_catalog()
    editor.send("POST", f"cables/lmr-400/history/{Change.objects.first().pk}/revert/", status=204)
    assert shipped.pending_update_notice() is None
    load_catalog()
    assert editor.get("cables/lmr-400/")["velocity_factor"] == 0.85


def test_a_restored_part_is_corrected_and_a_namesake_is_not(editor, ship):
    for slug in ("lmr-400", "lmr-600"):
        editor.delete(f"cables/{slug}/")
        ship("cables", slug, velocity_factor=0.8)
    editor.send("POST", "cables/lmr-400/restore/")
    own = editor.create("cables", "lmr-600")
    assert "cables/lmr-600: this slug is your own" in load_catalog("--restore-deleted")
    assert editor.get("cables/lmr-400/")["velocity_factor"] == 0.8
    assert editor.get("cables/lmr-600/") == own


def test_a_dry_run_and_the_news_say_what_would_change_and_write_nothing(ship):
    assert shipped.pending_update_notice() is None
    ship("cables", "lmr-400", velocity_factor=0.84)
    ship("accessories", "novelty", name="Novelty", kind="window", insertion_loss_db=0.1)
    before = whole_catalog(), Change.objects.count()
    assert "1 parts to add and 1 to correct" in shipped.pending_update_notice()
    output = load_catalog("--dry-run")
    assert "accessories/novelty: new\ncables/lmr-400: velocity_factor 0.85 -> 0.84\nWould add 1 " in output
    assert (whole_catalog(), Change.objects.count()) == before
    load_catalog()
    assert shipped.pending_update_notice() is None


def test_what_would_be_impossible_beside_an_edit_is_left_out_and_named(editor, ship):
    edited = editor.patch("accessories/flex-twist-wr137-600/", band_low_ghz=7)
    ship("accessories", "flex-twist-wr137-600", band_high_ghz=6.5)
    ship("cables", "lmr-400", velocity_factor=0.84)
    assert "accessories/flex-twist-wr137-600: band_high_ghz: The band is reversed" in load_catalog()
    assert editor.get("accessories/flex-twist-wr137-600/") == edited
    assert editor.get("cables/lmr-400/")["velocity_factor"] == 0.84
