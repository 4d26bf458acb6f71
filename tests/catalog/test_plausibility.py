"""Losses that physics does not allow, and the warnings for likely typing errors, by every way in."""

import csv
import json
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

from catalog import documents
from catalog.exchange.verbatim import is_export
from catalog.models import LINES, AttenuationPoint, Cable
from catalog.validation import plausibility, typos
from tests.support import FormValues, codes, fields, part, points, whole_catalog

PATH = "cables/made-up/"
HEADER = "part,frequency_ghz,attenuation_db_per_100m\n"
WR_90 = {"shape": "rectangular", "cutoff_ghz": 6.557, "width_mm": 22.86, "height_mm": 10.16}
E_60 = {"shape": "elliptical", "cutoff_ghz": 3.65}


def refused(line, *pairs):
    return bool(plausibility.refusals(line | {"attenuation": points(*pairs)}, None))


def test_the_ideal_lines_are_the_textbook_ones():
    """Copper WR-90 loses 0.108 dB/m at 10 GHz, and a 7 mm air line 0.107 dB/m at 1 GHz."""
    assert plausibility.loss_limits(WR_90, 10).most / 20 == pytest.approx(10.8, rel=0.01)
    assert plausibility.loss_limits({"size": "7 mm"}, 1).least / 0.4 == pytest.approx(10.7, rel=0.01)


def test_no_shipped_line_is_refused_or_unusual(db):
    for model in LINES:
        for _, line in documents.read(model):
            assert not list(plausibility.impossible_losses(line)), line["slug"]
            assert not [f for f in typos.likely_typos(model, line) if "unusually" in f.message or f.field == "size"]


def test_no_shipped_line_is_refused_when_it_states_no_size(db):
    for _, cable in documents.read(Cable):
        assert not list(
            plausibility.impossible_losses({name: cable[name] for name in ("max_frequency_ghz", "attenuation")})
        )


def test_the_datasheets_import(editor, shared):
    for path in [*(shared / "datasheets").glob("*/attenuation.csv"), shared / "additions/attenuation.csv"]:
        slugs = {row["part"] for row in csv.DictReader(path.read_text().splitlines())}
        AttenuationPoint.objects.all().delete()
        assert editor.load("attenuation", path.read_bytes())["updated"] == len(slugs)


@pytest.mark.parametrize(
    ("line", "pairs"),
    [
        pytest.param({"jacket_diameter_mm": 1.8}, [(0.001, 8), (0.1, 46), (1, 150), (3, 280)], id="thin PTFE"),
        pytest.param({"size": "0.81 mm"}, [(1, 360), (6, 940)], id="micro-coax"),
        pytest.param({"max_frequency_ghz": 6}, [(1, 360), (6, 940)], id="micro-coax of no size"),
        pytest.param({"size": "0.085"}, [(0.5, 620), (1, 890), (4, 1790)], id="stainless semi-rigid"),
        pytest.param({"size": "0.047", "max_frequency_ghz": 110}, [(1, 130), (110, 1800)], id="millimetre wave"),
        pytest.param({"jacket_diameter_mm": 5, "max_frequency_ghz": 3}, [(0.0001, 1), (2.4, 160)], id="cheap braid"),
        pytest.param({"size": "1 5/8", "max_frequency_ghz": 2.7}, [(0.9, 3), (2.4, 9), (2.7, 18)], id="radiating"),
        pytest.param({"size": "6 1/8", "impedance_ohm": 75}, [(0.1, 0.15), (0.8, 0.42)], id="rigid line"),
        pytest.param(WR_90, [(10, 45)], id="flexible guide"),
        pytest.param(WR_90, [(6.6, 110), (10, 75)], id="stainless guide"),
    ],
)
def test_thin_and_lossy_kinds_of_line_pass(line, pairs):
    """The figures are typical of each kind, and no maker's."""
    assert not refused(line, *pairs)


@pytest.mark.parametrize(
    ("line", "pairs"),
    [
        pytest.param({"size": "7/8"}, [(1, 1.15)], id="feet as metres"),
        pytest.param({"size": '⅞"'}, [(1, 0.038)], id="per metre"),
        pytest.param({"size": "1 5/8"}, [(1, 230)], id="a lost decimal mark"),
        pytest.param({"size": "1/2"}, [(0.001, 73)], id="GHz as MHz"),
        pytest.param({"jacket_diameter_mm": 10.3}, [(30, 2.2)], id="MHz as GHz"),
        pytest.param({"outer_conductor_diameter_mm": 6.4, "size": "3"}, [(1, 2)], id="geometry before size"),
        pytest.param({"max_frequency_ghz": 6}, [(30, 2.2)], id="MHz as GHz with no size"),
        pytest.param({"max_frequency_ghz": 6}, [(1, 0.13)], id="per metre with no size"),
        pytest.param({"max_frequency_ghz": 6}, [(1, 1889)], id="too high for any cable"),
        pytest.param({"max_frequency_ghz": 6}, [(0.0032, 6.89), (0.0065, 13.45)], id="losses as frequencies"),
        pytest.param(E_60, [(6, 1.2)], id="a guide in feet"),
        pytest.param(E_60, [(6, 395)], id="a guide's lost decimal mark"),
        pytest.param(WR_90, [(10, 0.108)], id="a guide per metre"),
    ],
)
def test_a_loss_far_from_physics_is_refused(line, pairs):
    assert refused(line, *pairs)


def test_the_api_refuses_it(editor):
    problem = editor.create("cables", status=400, attenuation=points((0.5, 2.7), (1, 0.04), (2, 0.06)))
    assert fields(problem) == ["attenuation[1].attenuation_db_per_100m"]
    assert "far less than physics allows" in problem["detail"]
    editor.create("waveguides", status=400, attenuation=points((7.4, 600)))
    editor.create("cables", attenuation=points((1, 4)))
    editor.patch(PATH, 400, attenuation=points((1, 400)))
    editor.patch(PATH, 400, size="1/8")


@pytest.mark.parametrize(
    ("kind", "name", "content"),
    [
        ("attenuation", "a.csv", f"{HEADER}made-up,2,0.06\n"),
        ("attenuation", "a.csv", f"\ufeff{HEADER}made-up,2,0.06\n".replace("\n", "\r\n")),
        ("attenuation", "a.csv", "Frequency (GHz),made-up (dB/100 m)\n2,0.06\n"),
        ("attenuation", "a.csv", "Attenuation in dB/100 m\nCable,2 GHz,3 GHz\nmade-up,600,700\n"),
        ("attenuation", "a.json", json.dumps([{"part": "made-up"} | points((2, 0.06))[0]])),
        ("cables", "a.json", json.dumps([part("cables", "other", attenuation=points((2, 0.06)))])),
        ("cables", "a.csv", "slug,size\nmade-up,1/8\n"),
    ],
)
def test_no_import_gets_round_it(editor, tmp_path, kind, name, content):
    editor.create("cables", attenuation=points((1, 4)))
    before = whole_catalog()
    (error,) = editor.load(kind, content, 400, name)["errors"]
    assert (error["code"], bool(error["line"])) == ("implausible", True)
    (tmp_path / name).write_bytes(content.encode())
    with pytest.raises(CommandError):
        call_command("import_parts", kind, tmp_path / name)
    assert whole_catalog() == before


def save_in_admin(staff, **values):
    url = f"/admin/catalog/cable/{Cable.objects.get(slug='made-up').pk}/change/"
    return staff.post(url, FormValues(staff.get(url)).values | values, follow=True)


def test_the_admin_refuses_it(staff, editor):
    editor.create("cables", attenuation=points((1, 4)))
    before = whole_catalog()
    for values in ({"attenuation-0-attenuation_db_per_100m": "0.04"}, {"size": "1/8"}):
        assert "far less than physics allows" in save_in_admin(staff, **values).text
    assert whole_catalog() == before


@pytest.fixture
def stored(editor):
    """A loss in feet, as release 1 would have taken it."""
    editor.create("cables")
    AttenuationPoint.objects.create(cable=Cable.objects.get(slug="made-up"), **points((1, 1.15))[0])


def test_a_stored_loss_stands_in_no_edits_way(staff, editor, stored):
    assert codes(editor.patch(PATH, notes="Unrelated")) == ["likely_typo"]
    editor.send("PUT", PATH, editor.get(PATH) | {"name": "Renamed"})
    assert save_in_admin(staff, name="Again").redirect_chain
    editor.load("attenuation", f"{HEADER}made-up,2,5.6\n")
    editor.delete(PATH)
    editor.send("POST", f"{PATH}restore/")
    editor.patch(PATH, attenuation=points((1, 3.8)))
    editor.send("POST", f"{PATH}history/{editor.get(f'{PATH}history/')['results'][0]['id']}/revert/", status=204)
    assert editor.get(PATH)["attenuation"] == points((1, 1.15), (2, 5.6))


def test_an_answer_from_a_stored_loss_is_warned_of(editor, stored):
    assert "implausible_loss" in codes(editor.calculate("feeder-loss", feeder="made-up", frequency_ghz=1, length_m=10))
    assert "implausible_loss" in codes(editor.link(feeder="made-up", frequency_ghz=1))


@pytest.mark.parametrize(
    ("kind", "ending"), [("attenuation", "csv"), ("attenuation", "xlsx"), ("attenuation", "json"), ("cables", "json")]
)
def test_an_export_of_a_stored_loss_imports_whole(editor, stored, kind, ending):
    before, content = whole_catalog(), editor.get(f"exports/{kind}/?file_format={ending}&search=made-up")
    editor.patch(PATH, attenuation=[])
    (warning,) = editor.load(kind, content, name=f"a.{ending}")["warnings"]
    assert "far less than physics allows" in warning["message"]
    assert whole_catalog() == before


@pytest.mark.parametrize("name", ["attenuation.csv", "cables.json"])
def test_release_1s_exports_are_known(name):
    assert is_export((Path(__file__).with_name("release_1") / name).read_bytes())


@pytest.mark.parametrize(
    ("values", "field", "words"),
    [
        ({"size": "thick"}, "size", "cannot be read"),
        ({"size": "10"}, "size", "It is taken as 10 mm"),
        ({"size": "10 in"}, "size", "too wide for 3 GHz"),
        ({"max_frequency_ghz": 900}, "max_frequency_ghz", "Is it in MHz?"),
    ],
)
def test_a_likely_typo_is_warned_of_by_every_way_in(staff, editor, values, field, words):
    (warning,) = editor.create("cables", **values)["warnings"]
    assert (warning["field"], words in warning["message"]) == (field, True)
    assert words in save_in_admin(staff, notes="Saved").text
    (imported,) = editor.load("cables", json.dumps([part("cables", "other", **values)]), name="a.json")["warnings"]
    assert imported["message"] == warning["message"]


@pytest.mark.parametrize(
    ("pairs", "words"), [([(1, 4), (2, 3.9)], "falls"), ([(1, 2)], "per 100 ft"), ([(1, 30)], "unusually high")]
)
def test_a_doubtful_loss_is_saved_with_a_warning(editor, pairs, words):
    assert editor.create("cables", attenuation=points((1, 4)))["warnings"] == []
    (warning,) = editor.patch(PATH, attenuation=points(*pairs))["warnings"]
    assert words in warning["message"]
