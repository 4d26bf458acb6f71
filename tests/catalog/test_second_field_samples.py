"""The files in the shared `samples/field-2`, with the results that its README gives."""

import json

import pytest
from django.core.management import call_command

from calculations.link_sheet import plan_file
from feedline.faults import Refusal
from feedline.spreadsheets.upload import Upload
from tests.support import codes, whole_catalog

pytestmark = pytest.mark.django_db


@pytest.fixture
def folder(shared):
    return shared / "samples/field-2"


@pytest.fixture
def load(editor, folder):
    def load(name, status=200):
        [path] = folder.glob(f"{name}.*")
        return editor.load(name.partition("-")[0], path.read_bytes(), status, path.name)

    return load


@pytest.fixture
def plan(folder):
    def plan(name):
        planned = plan_file(Upload("links.csv", (folder / f"links-{name}.csv").read_bytes()), "json")
        return json.loads(planned.content), planned.warnings

    return plan


def losses(editor, slug):
    return dict(point.values() for point in editor.get(f"cables/{slug}/")["attenuation"])


def places(warnings):
    return [warning["column"] or warning["line"] for warning in warnings]


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("attenuation-another-maker", "no cable or waveguide “Acme RG-213”"),
        ("attenuation-replacement-title", "“KX-400” names no one cable"),
        ("attenuation-variant-name", "no cable or waveguide “LMR-400 flexible”"),
        ("power-peak-title", "peak ratings"),
        ("power-peak-note", "peak ratings"),
        ("filters-stopband-group", "band_low_ghz: This field is required"),
        ("attenuation-temp-c", "are for 70 °C"),
    ],
)
def test_what_was_misread_is_refused(load, name, cause):
    before = whole_catalog()
    assert cause in load(name, 400)["detail"]
    assert whole_catalog() == before


def test_a_point_goes_to_its_own_makers_cable(editor, load):
    others = losses(editor, "rg-213")
    load("cables-another-maker")
    load("attenuation-another-maker")
    assert (losses(editor, "acme-rg-213"), losses(editor, "rg-213")) == ({0.9: 22.5}, others)


def test_an_assumed_shape_is_warned_of(load):
    assert "assumed_shape" in codes(load("waveguides-no-shape"))


def test_a_product_column_renames_nothing(editor, load):
    before = editor.get("cables/lmr-400/")
    report = load("cables-product-column")
    assert editor.get("cables/lmr-400/") == before | {"max_frequency_ghz": 5.9, "usable_up_to_ghz": 5.9}
    assert "Product" in places(report["warnings"])


def test_a_remarks_column_leaves_the_notes(load):
    before = whole_catalog()
    assert places(load("cables-remarks-column")["warnings"]) == ["Remarks"]
    assert whole_catalog() == before


def test_a_size_in_millimetres(editor, load):
    assert load("cables-size-in-mm")["warnings"][0]["field"] == "size"
    answer = editor.calculate("link", frequency_ghz=0.9, length_a_m=30, feeder_manufacturer="Acme")
    assert answer["total_loss_db"] == pytest.approx(11.280, abs=0.0005)


@pytest.mark.parametrize(
    ("name", "unused"),
    [("cables-weight-without-unit", "Weight"), ("circulators-price-list-title", 1), ("circulators-total-row", 4)],
)
def test_two_parts_with_a_warning(load, name, unused):
    report = load(name)
    assert (report["created"], places(report["warnings"])) == (2, [unused])


@pytest.mark.parametrize(
    ("name", "slug", "frequency", "loss", "unused"),
    [
        ("converted-title", "lmr-400", 1, 13.5, [1]),
        ("per-10-ft", "lmr-400", 0.9, 12.8, []),
        ("fitted-column", "lmr-195", 0.9, 36.417, ["model_db_100m"]),
    ],
)
def test_attenuation(editor, load, name, slug, frequency, loss, unused):
    assert places(load(f"attenuation-{name}")["warnings"]) == unused
    assert losses(editor, slug)[frequency] == pytest.approx(loss, abs=0.005)


@pytest.mark.parametrize("name", ["range", "low-high"])
def test_a_passband_gives_the_band(editor, load, name):
    load(f"filters-passband-{name}")
    stored = editor.get("filters/qf1/")
    assert (stored["band_low_ghz"], stored["band_high_ghz"]) == (5.925, 6.425)


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("jumper-group", "No feeder length is given"),
        ("no-length", "No feeder length is given"),
        ("hop-length", "of the hop or of the feeder?"),
        ("hop-length-in-km", "of the hop or of the feeder?"),
    ],
)
def test_a_sheet_with_no_sure_feeder_length_is_refused(plan, name, cause):
    with pytest.raises(Refusal) as refusal:
        plan(name)
    assert cause in str(refusal.value)


def test_eirp_is_not_the_transmit_power(plan):
    [row], warnings = plan("eirp-group")
    assert (row["errors"], row["received_level_dbm"]) == ("", None)
    assert "EIRP Power (dBm)" in [warning.column for warning in warnings]


def test_the_ids_are_the_names(plan):
    rows, [warning] = plan("name-and-ref")
    assert ([row["id"] for row in rows], warning.column) == (["North", "South"], "Ref")


@pytest.mark.parametrize(
    ("name", "loss", "unused"),
    [
        ("rx-count", 13.062, "Rx"),
        ("bandwidth-without-unit", 13.062, "Bandwidth"),
        ("xpic-no", 14.862, "XPIC"),
        ("remark-with-a-unit", 14.862, "Notes"),
        ("second-length", 14.304, "Length"),
        ("flange-tbd", 14.304, "Flange"),
    ],
)
def test_an_unrelated_column_changes_no_loss(plan, name, loss, unused):
    rows, warnings = plan(name)
    assert {row["errors"] for row in rows} == {""}
    assert (rows[0]["total_loss_db"], warnings[0].column) == (pytest.approx(loss, abs=0.0005), unused)


def test_a_link_with_no_gain_has_its_loss_and_no_level(api, plan):
    (north, south), _ = plan("one-gain-missing")
    expected = api.calculate("link", frequency_ghz=5.8, length_a_m=60)["total_loss_db"]
    assert (south["total_loss_db"], south["received_level_dbm"]) == (expected, None)
    assert "distance_km was not used" in south["warnings"]
    assert north["received_level_dbm"] is not None


def test_sites_1_and_2_are_a_and_b(plan):
    [row], _ = plan("site-1-and-2")
    assert (row["length_a_m"], row["length_b_m"], row["errors"]) == (60, 75, "")


def test_a_regulators_list(api, plan):
    [row], _ = plan("anatel")
    answer = api.calculate("link", frequency_ghz=6.845, return_frequency_ghz=6.505, length_a_m=95)
    assert (row["frequency_ghz"], row["reverse_total_loss_db"]) == (6.845, answer["reverse"]["total_loss_db"])


def test_a_length_can_be_set(api, folder, tmp_path):
    call_command("plan_links", folder / "links-no-length.csv", tmp_path / "out.json", "--set", "length_a_m=40")
    [row] = json.loads((tmp_path / "out.json").read_text())
    assert row["total_loss_db"] == api.calculate("link", frequency_ghz=7.5, length_a_m=40)["total_loss_db"]
