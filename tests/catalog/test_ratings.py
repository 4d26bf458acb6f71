"""Average power that a line could not dissipate, by every way in. Figures of unshipped lines are made up."""

import json

import pytest
from django.core.exceptions import ValidationError

from catalog import documents
from catalog.exchange.verbatim import is_export
from catalog.models import LINES, AttenuationPoint, Cable, PowerPoint
from catalog.validation import ratings
from tests.catalog.test_plausibility import E_60, PATH, WR_90, save_in_admin
from tests.support import codes, fields, part, points, whole_catalog

HEADER = "part,frequency_ghz,average_power_kw\n"
TOO_HOT = "far more heat than a line of this size and loss can shed"


def power(*pairs):
    return [{"frequency_ghz": frequency, "average_power_kw": kw} for frequency, kw in pairs]


def judge(line, frequency_ghz, loss, power_kw):
    line = line | {"attenuation": points((frequency_ghz, loss)) if loss else []}
    line |= {"power": power((frequency_ghz, power_kw))}
    if ratings.refusals(line, None):
        return "refused"
    return "warned" if ratings.likely_typos(line) else "passed"


@pytest.fixture
def rated_lines(db):
    lines = [line for model in LINES for _, line in documents.read(model) if line["power"]]
    assert len(lines) >= 40
    return lines


@pytest.mark.parametrize(
    "left_out", [(), ("attenuation",), ("size", "jacket_diameter_mm"), ("size", "jacket_diameter_mm", "attenuation")]
)
def test_no_shipped_rating_is_refused_or_warned_of(rated_lines, left_out):
    for whole in rated_lines:
        line = {name: value for name, value in whole.items() if name not in left_out}
        assert [*ratings.refusals(line, None), *ratings.likely_typos(line)] == [], line["slug"]


@pytest.mark.parametrize("left_out", [(), ("attenuation",), ("size", "jacket_diameter_mm")])
def test_every_shipped_rating_is_refused_in_watts(rated_lines, left_out):
    for whole in rated_lines:
        line = {name: value for name, value in whole.items() if name not in left_out}
        for point in whole["power"]:
            in_watts = power((point["frequency_ghz"], 1000 * point["average_power_kw"]))
            assert ratings.refusals(line | {"power": in_watts}, None), line["slug"]


@pytest.mark.parametrize(
    ("line", "frequency_ghz", "loss", "power_kw"),
    [
        pytest.param({"jacket_diameter_mm": 9.9}, 1, 25, 1.7, id="thick PTFE"),
        pytest.param({"jacket_diameter_mm": 4.95}, 1, 44, 0.6, id="PTFE"),
        pytest.param({"max_frequency_ghz": 12.4}, 1, 44, 0.6, id="PTFE of no size"),
        pytest.param({"jacket_diameter_mm": 1.8}, 1, 150, 0.07, id="thin PTFE"),
        pytest.param({"size": "0.141"}, 1, 38, 0.45, id="semi-rigid"),
        pytest.param({"size": "0.047 in"}, 20, 600, 0.012, id="thin semi-rigid"),
        pytest.param({"size": "3 1/8"}, 0.1, 0.32, 55, id="rigid line"),
        pytest.param({"size": "9 3/16"}, 0.1, 0.11, 400, id="the widest rigid line"),
        pytest.param(WR_90, 10, 11, 3, id="rigid guide"),
        pytest.param(WR_90, 10, None, 3, id="rigid guide with no points"),
        pytest.param(WR_90, 10, 45, 1, id="flexible guide"),
        pytest.param({"shape": "rectangular", "cutoff_ghz": 2.08}, 3, 2.2, 45, id="wide guide"),
        pytest.param(E_60, 6, 4, 7, id="elliptical guide"),
    ],
)
def test_hot_kinds_of_line_pass_in_kilowatts_and_are_refused_in_watts(line, frequency_ghz, loss, power_kw):
    assert judge(line, frequency_ghz, loss, power_kw) == "passed"
    assert judge(line, frequency_ghz, loss, min(1000 * power_kw, 100_000)) == "refused"


def test_the_breakdown_power_of_a_guide_is_no_average():
    assert judge(WR_90, 10, None, 200) == "refused"


def test_a_size_with_no_unit_only_warns_of_a_rating():
    cable = {"max_frequency_ghz": 3}
    assert judge(cable | {"size": "10.3 mm"}, 0.9, 12.8, 16) == "refused"
    assert judge(cable | {"size": "10.3"}, 0.9, 12.8, 16) == "warned"
    assert judge(cable | {"size": "10.3"}, 0.9, 12.8, 0.6) == "passed"


@pytest.mark.parametrize(("slug", "peak_kw"), [("lmr-400", 16), ("lmr-600", 40)])
def test_a_peak_rating_is_refused_as_the_average(editor, slug, peak_kw):
    before = whole_catalog()
    (error,) = editor.load("power", f"{HEADER}{slug},0.9,{peak_kw}\n", 400)["errors"]
    assert (error["code"], error["line"], TOO_HOT in error["message"]) == ("implausible", 2, True)
    assert whole_catalog() == before


def test_the_api_names_the_point_as_it_was_sent(editor):
    problem = editor.create("cables", status=400, attenuation=points((1, 4)), power=power((2, 1500), (1, 2)))
    assert fields(problem) == ["power[0].average_power_kw"]
    assert problem["errors"][0]["code"] == "implausible"
    assert fields(editor.create("waveguides", status=400, power=power((7.4, 4000)))) == ["power[0].average_power_kw"]


def test_an_import_of_whole_lines_refuses_it(editor):
    content = json.dumps([part("cables", attenuation=points((1, 4)), power=power((1, 2000)))])
    assert TOO_HOT in editor.load("cables", content, 400, "a.json")["detail"]


def test_the_admin_judges_a_rating_by_the_loss_that_is_typed_with_it(staff, editor):
    editor.create("cables", attenuation=points((1, 4)), power=power((1, 2)))
    before = whole_catalog()
    rating = {"power-0-average_power_kw": "30"}
    assert TOO_HOT in save_in_admin(staff, **rating, **{"attenuation-0-attenuation_db_per_100m": "15"}).text
    assert whole_catalog() == before
    assert save_in_admin(staff, **rating).redirect_chain


def test_full_clean_refuses_it(db):
    point = PowerPoint(cable=Cable.objects.get(slug="lmr-400"), frequency_ghz=0.95, average_power_kw=16)
    with pytest.raises(ValidationError) as raised:
        point.full_clean()
    assert [error.code for error in raised.value.error_dict["average_power_kw"]] == ["implausible"]


@pytest.mark.parametrize(
    ("values", "words"),
    [({"power": power((1, 50))}, "unusually high"), ({"power": power((1, 2)), "peak_power_kw": 1.5}, "above the peak")],
)
def test_a_doubtful_rating_is_saved_with_a_warning(editor, values, words):
    (warning,) = editor.create("cables", attenuation=points((1, 4)), **values)["warnings"]
    assert (warning["field"], warning["code"], words in warning["message"]) == ("power[0]", "likely_typo", True)


def test_an_average_may_equal_the_peak_rating(editor):
    assert editor.create("cables", power=power((0.0005, 85)), peak_power_kw=85)["warnings"] == []


@pytest.fixture
def stored(editor):
    """A rating in watts, as release 2 would have taken it."""
    editor.create("cables", attenuation=points((1, 4)))
    PowerPoint.objects.create(cable=Cable.objects.get(slug="made-up"), **power((1, 2000))[0])


def test_a_stored_rating_stands_in_no_edits_way(staff, editor, stored):
    assert codes(editor.patch(PATH, notes="Unrelated")) == ["likely_typo"]
    editor.send("PUT", PATH, editor.get(PATH) | {"name": "Renamed"})
    assert save_in_admin(staff, name="Again").redirect_chain
    Cable.objects.get(slug="made-up").full_clean()
    PowerPoint.objects.get(cable__slug="made-up").full_clean()
    editor.load("power", f"{HEADER}made-up,2,1.4\n")
    editor.delete(PATH)
    editor.send("POST", f"{PATH}restore/")
    editor.patch(PATH, power=power((1, 2)))
    editor.send("POST", f"{PATH}history/{editor.get(f'{PATH}history/')['results'][0]['id']}/revert/", status=204)
    assert editor.get(PATH)["power"] == power((1, 2000), (2, 1.4))


def test_the_loss_and_size_that_show_a_stored_rating_to_be_impossible_are_taken(editor):
    editor.create("cables", size="", power=power((0.9, 16)))
    editor.load("attenuation", "part,frequency_ghz,attenuation_db_per_100m\nmade-up,0.9,12.8\n")
    (warning,) = editor.patch(PATH, size="10.3 mm")["warnings"]
    assert TOO_HOT in warning["message"]


def test_a_stored_impossible_loss_refuses_no_correct_rating(editor):
    editor.create("cables")
    AttenuationPoint.objects.create(cable=Cable.objects.get(slug="made-up"), **points((1, 400))[0])
    assert editor.patch(PATH, power=power((1, 2)))["power"] == power((1, 2))


@pytest.mark.parametrize(
    ("kind", "ending"), [("power", "csv"), ("power", "xlsx"), ("power", "json"), ("cables", "json")]
)
def test_an_export_of_a_stored_rating_imports_whole(editor, stored, kind, ending):
    before, content = whole_catalog(), editor.get(f"exports/{kind}/?file_format={ending}&search=made-up")
    editor.patch(PATH, power=[])
    (warning,) = editor.load(kind, content, name=f"a.{ending}")["warnings"]
    assert TOO_HOT in warning["message"]
    assert whole_catalog() == before


def test_a_typed_table_is_no_export():
    assert not is_export(f"\ufeff{HEADER}made-up,1,2000\n".replace("\n", "\r\n").encode())
