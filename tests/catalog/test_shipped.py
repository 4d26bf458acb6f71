import csv

import pytest
from django.core.management import CommandError, call_command

from catalog.models import PARTS, Change
from tests.support import whole_catalog


def test_the_textbook_set_has_its_parts_and_every_part_has_a_source(db):
    assert [model.objects.filter(source__endswith="radio-link textbook").count() for model in PARTS] == [8, 16, 6, 9, 0]
    assert not any(model.objects.filter(source="").exists() for model in PARTS)


def test_the_shipped_catalog_is_the_datasheets(db, shared):
    catalog = whole_catalog()

    def rows(pattern):
        return [
            row
            for path in shared.glob(f"datasheets/{pattern}.csv")
            for row in csv.DictReader(path.read_text().splitlines())
        ]

    for model in PARTS:
        assert {row["slug"] for row in rows(f"*/{model.family}")} == set(catalog[model.family])
        for row in rows(f"*/{model.family}"):
            for name, text in row.items():
                stored = catalog[model.family][row["slug"]][name]
                assert stored == (text if isinstance(stored, str) else float(text) if text else None)
    bands = rows("textbook/cable_bands")
    for cable in catalog["cables"].values():
        own = [band for band in bands if band["size"] == cable["size"] and cable["manufacturer"] == "RFS kmP"]
        assert cable["bands"] == [{name: float(text) for name, text in band.items() if name != "size"} for band in own]
    assert sum(len(line["attenuation"]) for f in ("cables", "waveguides") for line in catalog[f].values()) == len(
        rows("*/attenuation")
    )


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
    Change.objects.exclude(family="dielectrics").delete()
    call_command("load_catalog", "extended")
    assert [model.objects.count() for model in PARTS] == [9, 20, 0, 0, 10]
    with pytest.raises(CommandError, match="no set modern"):
        call_command("load_catalog", "modern")
