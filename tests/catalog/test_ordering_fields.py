"""A part's codes, approval, ports and power rating. The parts and their codes are made up."""

import json

import pytest
from django.core.management import call_command

from calculations.snapshot import current
from catalog.models import PARTS, Accessory, Change
from feedline.rf.ports import CoaxPort, WaveguidePort
from tests.catalog.test_admin import listed
from tests.catalog.test_part_layouts import assert_has
from tests.catalog.test_rules import post_in_admin
from tests.support import codes, fields, part, whole_catalog

CODES = {"part_number": "AB-100", "item_code": "000417", "approved": True}
FIGURES = "Frequency (GHz),Insertion loss (dB)"


def test_no_shipped_part_has_a_code_a_port_or_a_kind_that_a_released_client_lacks(db):
    for model in PARTS:
        assert set(model.objects.values_list("part_number", "item_code", "approved")) == {("", "", False)}
    released_kinds = {"connector", "adapter", "flex", "window", "switch", "coupler", "omt"}
    assert set(Accessory.objects.values_list("kind", flat=True)) <= released_kinds


def test_a_port_is_stored_in_one_spelling_however_it_comes(editor, staff):
    typed = {"port_1": "n(f)", "port_2": "pdr 70"}
    editor.create("accessories", "rest", **typed)
    editor.load("accessories", json.dumps([part("accessories", "file", **typed)]))
    assert post_in_admin(staff, "accessories", part("accessories", "admin", **typed)).status_code == 302
    Accessory.objects.create(**part("accessories", "script", **typed))
    for slug in ("rest", "file", "admin", "script"):
        assert_has(editor, f"accessories/{slug}/", {"port_1": "N female", "port_2": "PDR70"})
    assert current().accessories["rest"].ports == (CoaxPort("N", "female"), WaveguidePort("WR-137", "PDR70"))


def test_an_unknown_port_gets_examples(editor, staff):
    assert "N female, 7-16 male" in editor.create("filters", status=400, port="100% BNC")["detail"]
    form = post_in_admin(staff, "filters", part("filters", port="SMA")).context["adminform"].form
    assert "SMA female or SMA male" in form.errors["port"][0]


@pytest.mark.parametrize(
    "values",
    [
        {"port_1": "PDR70", "port_2": "PDR84", "waveguide_size": "WR-112"},
        {"port_1": "N female", "port_2": "PDR70", "waveguide_size": "WR-137"},
        {"kind": "connector", "port_1": "N female", "waveguide_size": "WR-137"},
        {"port_1": "7-16 male", "band_low_ghz": 6, "band_high_ghz": 12},
        {"kind": "flex", "port_1": "UG-387/U", "waveguide_size": "WR-10"},
        *({"kind": kind, "insertion_loss_db": None} for kind in Accessory.KIT_KINDS),
    ],
)
def test_these_accessories_are_possible(editor, values):
    assert editor.create("accessories", **values)["warnings"] == []


@pytest.mark.parametrize("family", [model.family for model in PARTS])
def test_lists_find_a_part_by_its_codes_and_approval(editor, staff, family):
    editor.create(family, **CODES)
    for query in ("search=ab-100", "search=000417", "part_number=ab-100", "item_code=000417", "approved=true"):
        assert [entry["slug"] for entry in editor.get(f"{family}/?{query}")["results"]] == ["made-up"]
    name = next(model for model in PARTS if model.family == family)._meta.model_name
    for query in ("q=ab-100", "q=000417", "approved__exact=1"):
        assert listed(staff.get(f"/admin/catalog/{name}/?{query}")) == ["made-up"]


def test_lists_filter_by_a_port_at_either_end(editor):
    editor.create("accessories", "a", port_1="N female", port_2="PDR70")
    editor.create("accessories", "b", port_1="7-16 male", port_2="N female")
    editor.create("accessories", "c", port_1="N male")
    assert [entry["slug"] for entry in editor.get("accessories/?port=N(f)")["results"]] == ["a", "b"]
    assert fields(editor.get("accessories/?port=BNC", 400)) == ["port"]


def test_a_client_that_does_not_know_the_fields_keeps_them(editor):
    created = editor.create("filters", port="N female", average_power_w=50, **CODES)
    assert editor.send("PUT", "filters/made-up/", part("filters")) == created
    designed = current().filters.by_slug["made-up"]
    assert (designed.part_number, designed.item_code, designed.approved) == ("AB-100", "000417", True)
    assert (designed.port, designed.average_power_w) == (CoaxPort("N", "female"), 50)


def test_a_version_from_before_the_fields_can_be_brought_back(editor):
    editor.create("filters")
    editor.patch("filters/made-up/", insertion_loss_db=2)
    for change in Change.objects.filter(slug="made-up"):
        for name in (*CODES, "port", "average_power_w"):
            del change.document[name]
        change.save()
    editor.patch("filters/made-up/", **CODES)
    coded, edited, _created = editor.get("filters/made-up/history/")["results"]
    assert {change["field"] for change in coded["changes"]} == set(CODES)
    editor.send("POST", f"filters/made-up/history/{edited['id']}/revert/", status=204)
    assert_has(editor, "filters/made-up/", CODES | {"insertion_loss_db": 1.1})


@pytest.mark.parametrize("ending", ["csv", "xlsx", "json"])
def test_an_export_brings_them_back_and_clears_what_it_lacks(editor, tmp_path, ending):
    editor.create("circulators", port="PDR70", average_power_w=1250.5, **CODES)
    editor.create("accessories", port_1="4.3-10 male", port_2="EIA 7/8", **CODES)
    editor.create("accessories", "hanger", kind="hanger", insertion_loss_db=None, part_number="=1+1")
    before = whole_catalog()
    for kind in ("circulators", "accessories"):
        call_command("export_parts", kind, tmp_path / f"{kind}.{ending}")
    editor.delete("circulators/made-up/")
    editor.delete("accessories/made-up/")
    editor.patch("accessories/flex-twist/", port_1="PDR70", **CODES)
    editor.delete("accessories/hanger/")
    for kind in ("circulators", "accessories"):
        call_command("import_parts", kind, tmp_path / f"{kind}.{ending}")
    assert whole_catalog() == before


@pytest.mark.parametrize(
    ("headings", "cells", "expected"),
    [
        ("Part number,Item code,Approved", "AB-100,000417,yes", CODES),
        ("P/N,SKU,Aprovado", "AB-100,000417,sim", CODES),
        ("Part No.", "AB-100", {"part_number": "AB-100"}),
        ("Part number,Manufacturer part number", "417,AB-100", {"part_number": "AB-100"}),
        ("Connector,Power (W)", "N(f),50", {"port": "N female", "average_power_w": 50}),
        ("Flange,Avg. power (kW)", "pdr 70,1.5", {"port": "PDR70", "average_power_w": 1500}),
        ("Port,Power handling,SKU", "-,200 W max,n/a", {"port": "", "average_power_w": 200, "item_code": ""}),
    ],
)
def test_the_usual_headings_are_read(editor, headings, cells, expected):
    editor.load("circulators", f"Name,{FIGURES},{headings}\nQ1,5.9-6.4,0.3,{cells}")
    assert_has(editor, "circulators/q1/", expected | {"name": "Q1"})


@pytest.mark.parametrize("headings", ["Port 1,Port 2", "Connector A,Connector B", "Flange,Connector"])
def test_both_ends_of_an_accessory_are_read(editor, headings):
    assert editor.load("accessories", f"Name,Kind,Loss (dB),{headings}\nQ1,Adapter,0.1,PDR70,N-F")["warnings"] == []
    assert_has(editor, "accessories/q1/", {"port_1": "PDR70", "port_2": "N female"})


def test_a_table_of_kit_needs_no_figure(editor):
    editor.load("accessories", "Name,Kind,SKU,Fits\nQ1,Grounding kit,K-1,ep60\nQ2,Hanger,K-2,ep60")
    assert_has(editor, "accessories/q2/", {"kind": "hanger", "item_code": "K-2", "fits": ["ep60"]})


@pytest.mark.parametrize("heading", ["Part number", "P/N", "Part No.", "part_number", "PARTNUMBER"])
def test_a_part_number_still_names_a_part_that_has_no_other_name(editor, heading):
    editor.load("circulators", f"{heading},{FIGURES}\nQ1,5.9-6.4,0.3")
    assert_has(editor, "circulators/q1/", {"name": "Q1", "part_number": ""})
    assert editor.load("circulators", f"{heading},{FIGURES}\nQ1,5.9-6.4,0.3")["unchanged"] == 1


def test_stored_parts_get_their_codes_and_keep_their_names(editor):
    assert editor.load("cables", "slug,Part number,Item code,Approved\nlmr-400,AB-100,000417,x")["warnings"] == []
    assert_has(editor, "cables/lmr-400/", CODES | {"name": "LMR-400"})


@pytest.mark.parametrize(
    ("heading", "good", "bad", "field", "empty"),
    [
        ("Connector", "N female", "SMA", "port", ""),
        ("Flange", "PDR70", "UBR220", "port", ""),
        ("Port", "N female", "BNC", "port", ""),
        ("Approved", "yes", "pending", "approved", False),
        ("Power (W)", "10", "high", "average_power_w", None),
        ("Average power (W)", "10", "0", "average_power_w", None),
        ("SKU", "A-1", "x" * 101, "item_code", ""),
    ],
)
def test_a_bad_cell_beside_a_parts_figures_is_left_out_with_a_warning(editor, heading, good, bad, field, empty):
    report = editor.load("circulators", f"Name,{FIGURES},{heading}\nQ1,5.9-6.4,0.3,{good}\nQ2,5.9-6.4,0.3,{bad}")
    (warning,) = report["warnings"]
    assert (warning["code"], warning["field"], warning["line"], warning["column"]) == (
        "ignored_cell",
        field,
        3,
        heading,
    )
    assert editor.get("circulators/q1/")[field] != empty
    assert editor.get("circulators/q2/")[field] == empty


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Connector,Connector", "N female,N male"),
        ("Power (W),Power (W)", "10,200"),
        ("Power", "10"),
        ("Average power", "10"),
        ("Power (dBm)", "40"),
        ("Peak power (W)", "500"),
        ("Power (W)", "10\nPower in kW"),
        ("Approved", "2024-03-01"),
    ],
)
def test_an_unclear_column_beside_a_parts_figures_is_not_read(editor, headings, cells):
    report = editor.load("circulators", f"Name,{FIGURES},{headings}\nQ1,5.9-6.4,0.3,{cells}")
    assert {"ignored_column", "ignored_cell"} & set(codes(report))
    assert_has(editor, "circulators/q1/", {"port": "", "average_power_w": None, "approved": False})


def test_a_group_called_connector_is_no_port(editor):
    report = editor.load("circulators", "slug,isolation_db,Connector\n,,SWR\nditom-1400-1600,21,1.02")
    assert (report["ignored_columns"], report["parts"][0]["changed_fields"]) == (["Connector SWR"], ["isolation_db"])


def test_a_bad_figure_is_the_only_error_of_its_table(editor):
    sheet = f"Name,{FIGURES},SKU,Connector\nQ1,5.9-6.4,-1,K-1,SMA\nQ2,5.9-6.4,0.3,K-2,N male"
    assert fields(editor.load("circulators", sheet, 400)) == ["insertion_loss_db"]


def test_one_end_is_not_kept_without_the_other(editor):
    report = editor.load("accessories", "Name,Kind,Loss (dB),Port 1,Port 2\nQ1,Adapter,0.1,N male,BNC female")
    assert "N female, 7-16 male" in report["warnings"][0]["message"]
    assert_has(editor, "accessories/q1/", {"port_1": "", "port_2": ""})


@pytest.mark.parametrize(
    ("sheet", "options"),
    [
        ("name,kind,insertion_loss_db,port_1\nQ1,adapter,0.1,BNC", {}),
        ("Slug,Port 1\nflex-twist,BNC", {}),
        ("Name,Kind,Loss (dB),End\nQ1,Adapter,0.1,BNC", {"column": "End=port_1"}),
    ],
)
def test_a_bad_port_that_is_plainly_meant_refuses_the_file(editor, sheet, options):
    (error,) = editor.load("accessories", sheet, 400, **options)["errors"]
    assert (error["field"], error["line"], "N female, 7-16 male" in error["message"]) == ("port_1", 2, True)
