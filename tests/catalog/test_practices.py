"""Practices, and the cables that they name."""

import pytest
from django.core.management import call_command
from django.db import models, transaction
from django.db.models import ProtectedError

from benchmarks.harness import site
from calculations.design.inventory.practice import PRACTICE_OPTIONS, KitRules
from calculations.design.request import OPTIONS
from calculations.snapshot import current
from catalog import documents, shipped
from catalog.models import Cable, Practice
from catalog.models.practices import KIT_GROUPS, OPTION_GROUPS
from catalog.models.quantities import field_bounds
from tests.catalog.test_admin import open_form
from tests.catalog.test_part_layouts import assert_has
from tests.support import FormValues, fields, whole_catalog

STANDARD_KIT = KitRules(
    spare_from_m=5,
    spare_percent=3,
    grounding_from_m=5,
    grounding_kits=3,
    grounding_every_m=50,
    hangers_from_m=5,
    hanger_every_m=1,
    hoisting_grip_from_m=20,
    hoisting_grip_every_m=60,
    wall_entry=True,
    arrestor=True,
    arrestor_loss_db=0.2,
    jumper_from_size_mm=22.2,
    jumper_length_m=2,
    jumper_cable="ldf4-50a",
    weatherproofing=True,
    dry_air=True,
)
SHOW_CABLES = 'print(*Practice.objects.values_list("slug", "if_cable", "jumper_cable"))'


def cables_of(editor, slug="standard"):
    practice = editor.get(f"practices/{slug}/")
    return practice["if_cable"], practice["jumper_cable"]


def test_the_standard_practice(db):
    (standard,) = current().practices.values()
    assert (standard.slug, standard.kit) == ("standard", STANDARD_KIT)
    assert standard.defaults == {
        "method": "signal_path",
        "prefer": "practical",
        "terminations": True,
        "gases": True,
        "min_rejection_db": 40,
        "if_cable": "lmr-400",
    }


def test_a_new_practice_sets_no_option_and_has_the_standard_kit(editor):
    editor.create("practices")
    assert (current().practices["made-up"].defaults, current().practices["made-up"].kit) == ({}, STANDARD_KIT)


def test_off_and_zero_are_defaults_too(editor):
    given = {"gases": False, "temperature_c": 0, "approved_only": True}
    editor.create("practices", **given)
    assert current().practices["made-up"].defaults == given


def test_every_option_and_rule_has_a_column_in_one_group():
    assert [name for _, names in OPTION_GROUPS for name in names] == list(PRACTICE_OPTIONS)
    assert sorted(name for _, names in KIT_GROUPS for name in names) == sorted(KitRules._fields)
    own = set(documents.document_fields(Practice)) - {"slug", "name", "source", "notes"}
    assert own == {*PRACTICE_OPTIONS, *KitRules._fields}


def test_a_default_can_be_whatever_the_option_can():
    for name, column in documents.document_fields(Practice).items():
        if name in OPTIONS and isinstance(column, models.FloatField):
            assert field_bounds(column) == OPTIONS[name].bounds, name
        elif column.choices:
            assert [value for value, _ in column.choices] == list(OPTIONS[name].choices), name


def test_a_team_copies_the_standard_practice_in_the_admin(staff, editor):
    url = f"/admin/catalog/practice/add/?copy={Practice.objects.get().pk}"
    typed = {"name": "Ours", "grounding_kits": "4", "jumper_from_size_mm": "", "if_cable": "lmr-600"}
    assert staff.post(url, FormValues(staff.get(url)).values | typed).status_code == 302
    changed = {"slug": "standard-copy", "grounding_kits": 4, "jumper_from_size_mm": None}
    assert editor.get("practices/standard-copy/") == editor.get("practices/standard/") | typed | changed


def test_the_admin_saves_an_untouched_practice_as_it_is(staff, editor):
    editor.create("practices", gases=False, jumper_cable="", spare_from_m=None)
    before = whole_catalog()
    for slug in ("standard", "made-up"):
        assert staff.post(*open_form(staff, Practice, slug)).status_code == 302
    assert whole_catalog() == before


def test_a_practice_follows_a_renamed_cable_and_so_does_its_past(editor):
    editor.patch("practices/standard/", if_cable="lmr-600")
    change = editor.get("practices/standard/history/")["results"][0]
    editor.patch("cables/lmr-400/", slug="our-400")
    editor.patch("cables/ldf4-50a/", slug="our-half")
    assert cables_of(editor) == ("lmr-600", "our-half")
    editor.send("POST", f"practices/standard/history/{change['id']}/revert/", status=204)
    assert cables_of(editor) == ("our-400", "our-half")
    assert editor.create("practices")["jumper_cable"] == "our-half"
    report = shipped.load()
    assert (report.corrections, report.refused) == ([], [])


def test_the_standard_practice_lets_its_cables_be_deleted(editor, staff):
    editor.delete("cables/lmr-400/")
    url = f"/admin/catalog/cable/{Cable.objects.get(slug='ldf4-50a').pk}/delete/"
    assert staff.post(url, {"post": "yes"}).status_code == 302
    assert cables_of(editor) == ("", "")
    (change,) = editor.get("practices/standard/history/")["results"][0]["changes"]
    assert change == {"field": "jumper_cable", "old": "ldf4-50a", "new": ""}
    assert "if_cable" not in current().practices["standard"].defaults
    assert editor.create("practices")["jumper_cable"] == ""
    assert shipped.load().refused == []


def test_a_teams_own_practice_keeps_its_cables_from_being_deleted(editor, staff):
    editor.create("practices", "ours", if_cable="lmr-600")
    assert "ours" in editor.delete("cables/lmr-600/", 409)["detail"]
    url = f"/admin/catalog/cable/{Cable.objects.get(slug='lmr-600').pk}/delete/"
    assert "Practice: Part ours" in staff.post(url, {"post": "yes"}).content.decode()
    with pytest.raises(ProtectedError), transaction.atomic():
        Cable.objects.filter(slug="lmr-600").delete()
    editor.get("cables/lmr-600/")


def test_a_catalog_of_the_textbook_alone_has_the_practice_and_later_its_cables():
    with site() as place:
        place.run("migrate")
        assert "do not fit" not in place.run("load_catalog", "textbook")
        assert "('standard', '', '')" in place.run("shell", "-c", SHOW_CABLES)
        place.run("load_catalog", "extended")
        assert "('standard', 'lmr-400', 'ldf4-50a')" in place.run("shell", "-c", SHOW_CABLES)


@pytest.mark.parametrize("ending", ["csv", "xlsx", "json"])
def test_an_export_brings_back_what_is_empty_and_what_is_off(editor, tmp_path, ending):
    empty = {name: None for name in KitRules._fields if Practice._meta.get_field(name).null}
    editor.create("practices", "bare", jumper_cable="", gases=False, dry_air=False, **empty)
    editor.create("practices", "full", rain_rate_mm_per_h=95, water_vapour_g_per_m3=19.5, receiver_overload_dbm=-25)
    editor.patch("practices/full/", if_frequency_mhz=373, temperature_c=55, spare_percent=2.5, antenna_vswr=1.08)
    before = whole_catalog()
    call_command("export_parts", "practices", tmp_path / f"practices.{ending}")
    Practice.objects.all().delete()
    call_command("import_parts", "practices", tmp_path / f"practices.{ending}")
    assert whole_catalog() == before


def test_a_table_may_have_the_admins_labels(editor):
    columns = documents.document_fields(Practice)
    standard = editor.get("practices/standard/") | {"slug": "ours", "source": "", "notes": ""}
    header = ",".join(str(column.verbose_name) for column in columns.values())
    row = ",".join("" if standard[name] is None else str(standard[name]) for name in columns)
    assert editor.load("practices", f"{header}\n{row}")["warnings"] == []
    assert editor.get("practices/ours/") == standard


def test_a_table_may_have_other_units_and_spellings(editor):
    sheet = "Name;Method;IF cable;Spare length;Hanger every (ft);Dry air\nOurs;Signal path;LMR-600;2,5%;3;no"
    editor.load("practices", sheet)
    expected = {"if_cable": "lmr-600", "spare_percent": 2.5, "hanger_every_m": 0.9144, "dry_air": False}
    assert_has(editor, "practices/ours/", expected | {"method": "signal_path", "grounding_kits": 3})


def test_a_rule_that_cannot_be_read_refuses_the_file(editor):
    assert fields(editor.load("practices", "Name,Gases,Dry air\nOurs,yes,maybe", 400)) == ["dry_air"]
