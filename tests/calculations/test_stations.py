"""`signal_path`, accessories, real conditions and the bill of materials."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.circuit import chain_loss_db
from catalog.models import Accessory
from tests.support import codes, fields

HOT = {"configuration": "1+1", "protection": "hot_standby", "method": "signal_path"}
designs = st.fixed_dictionaries(
    {
        "frequency_ghz": st.floats(0.5, 13),
        "length_a_m": st.floats(0.1, 300),
        "length_b_m": st.floats(0.1, 300),
        "method": st.sampled_from(["textbook", "signal_path"]),
        "cross_polar": st.booleans(),
        "band_filters": st.booleans(),
        "compensated": st.booleans(),
        "antenna_vswr": st.floats(1, 3),
    }
)


def branching(answer):
    return [path["branching_loss_db"] for path in answer["paths"]]


def bill(answer):
    return {(line["role"], line["part"]): (line["site_a"], line["site_b"]) for line in answer["bill_of_materials"]}


@pytest.mark.parametrize(("radios", "cross_polar"), [(n, x) for n in range(1, 17) for x in (False, True) if n > x])
def test_every_channel_agrees_with_a_scikit_rf_circuit(api, radios, cross_polar):
    """Radios are dealt to the polarisations in turn, so channel c is at place (c + 1) // 2 of its chain."""
    for compensated, band_filters in (
        ((True, True), (False, False)) if radios > 4 else ((True, True), (True, False), (False, True), (False, False))
    ):
        answer = api.calculate(
            "branching",
            configuration=f"{radios - radios // 3}+{radios // 3}",
            method="signal_path",
            cross_polar=cross_polar,
            compensated=compensated,
            band_filters=band_filters,
            filter_loss_db=1.3,
            circulator_loss_db=0.23,
        )
        losses = {"filter_db": 1.3, "circulator_db": 0.23, "reflection_db": 0.17, "between_db": 2 * 0.3 * cross_polar}
        expected = []
        for channel in range(1, radios + 1):
            count, place = ((radios + channel % 2) // 2, (channel + 1) // 2) if cross_polar else (radios, channel)
            far = count + 1 - place if compensated else place
            expected.append(chain_loss_db([6], count, place, far, band_filters=band_filters, **losses)[0])
        assert branching(answer) == pytest.approx(expected, abs=0.01)
        assert answer["branching_loss_db"] == pytest.approx(max(expected), abs=0.01)


@given(designs, st.integers(1, 32))
def test_compensated_channels_are_equal(api, design, pairs):
    answer = api.link(**design | {"configuration": f"{2 * pairs - 1}+1", "method": "signal_path", "compensated": True})
    assert [path["total_loss_db"] for path in answer["paths"]] == pytest.approx([answer["total_loss_db"]] * 2 * pairs)


@given(designs, st.integers(2, 63), st.floats(0, 100))
def test_loss_never_falls_as_length_or_radio_count_grows(api, design, radios, extra):
    def total(count, **changes):
        return api.link(**design | changes, configuration=f"{count}+0")["total_loss_db"]

    assert total(1, cross_polar=False) <= total(radios) <= total(radios + 1)
    assert total(radios) <= total(radios, length_a_m=design["length_a_m"] + extra) + 1e-9


@given(designs, st.integers(1, 20))
def test_swapping_the_sites_keeps_the_total(api, design, radios):
    design |= {"configuration": f"{radios}+1"}
    swapped = design | {"length_a_m": design["length_b_m"], "length_b_m": design["length_a_m"]}
    one = api.link(**design, accessories=[{"slug": "flex-twist", "site": "a"}])
    other = api.link(**swapped, accessories=[{"slug": "flex-twist", "site": "b"}])
    assert one["total_loss_db"] == pytest.approx(other["total_loss_db"])
    assert sum(item["loss_db"] for item in one["items"]) == pytest.approx(one["total_loss_db"])


@pytest.mark.parametrize(
    ("coupler", "main", "standby"), [(None, 3.5, 3.5), ("coupler-6db", 1.5, 6.5), ("coupler-10db", 1, 10)]
)
def test_hot_standby_reports_both_paths_and_heads_with_the_main(api, coupler, main, standby):
    answer = api.link(**HOT, coupler=coupler)
    common = 0.5 + 2 * 2.0 + 2 * 0.15
    assert branching(answer) == pytest.approx([common + main, common + standby])
    assert [path["standby"] for path in answer["paths"]] == [False, True]
    assert answer["branching_loss_db"] == pytest.approx(common + main)
    stages = ["switch", "filter", "circulator", "feeder", "feeder", "circulator", "filter", "coupler"]
    assert [item["stage"] for item in answer["items"]] == stages
    assert (answer["items"][0]["basis"], codes(answer)) == ("estimate", ["accessory_estimated"])


def test_branching_says_where_each_loss_came_from(api):
    answer = api.calculate("branching", **HOT, coupler="coupler-6db", filter_loss_db=1)
    assert [(item["stage"], item["part"], item["loss_db"]) for item in answer["items"]] == [
        ("switch", "rf-switch", 0.5),
        ("filter", None, 1),
        ("circulator", None, 0.3),
        ("circulator", None, 0.3),
        ("filter", None, 1),
        ("coupler", "coupler-6db", 1.5),
    ]
    assert answer["items"][1]["source"] == "Given in the request."
    assert answer["items"][-1]["source"] == api.get("accessories/coupler-6db/")["source"]


@pytest.mark.parametrize(
    ("options", "warnings"),
    [({}, ["reflection_estimated"]), ({"reflection_loss_db": 0.1}, []), ({"configuration": "1+0"}, [])],
)
def test_branching_says_when_its_reflections_are_assumed(api, options, warnings):
    station = {"configuration": "7+1", "method": "signal_path", "filter_loss_db": 1, "circulator_loss_db": 0.2}
    assert codes(api.calculate("branching", **station | options)) == warnings


def test_a_station_without_its_fittings_in_the_catalog_estimates_them(api):
    Accessory.objects.all().delete()
    answer = api.link(**HOT)
    assert [(item["part"], item["basis"]) for item in answer["items"] if item["stage"] == "coupler"] == [
        (None, "estimate")
    ]
    assert fields(api.link(422, **HOT, strict=True)) == ["switch", "coupler"]


def test_the_textbook_method_says_what_it_leaves_out(api):
    answer = api.link(**HOT | {"method": "textbook"})
    assert (answer["branching_loss_db"], codes(answer)) == (pytest.approx(4 * 2 + 4 * 0.15), ["textbook_omits"])


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"protection": "hot_standby"}, "protection"),
        (HOT | {"cross_polar": True}, "cross_polar"),
        (HOT | {"coupler": "omt"}, "coupler"),
        ({"configuration": "1+0", "cross_polar": True}, "cross_polar"),
        ({"configuration": "0+1"}, "configuration"),
        ({"configuration": "64+1"}, "configuration"),
        ({"accessories": [{"slug": "omt"}, {"slug": "nothing"}]}, "accessories[1].slug"),
        ({"accessories": [{"slug": "omt", "quantity": 1.5}]}, "accessories[0].quantity"),
    ],
)
def test_an_impossible_station_is_refused(api, options, field):
    assert fields(api.link(400, **options)) == [field]


def test_the_bill_counts_parts_and_not_passes(api):
    the_filter, circulator = ("filter", "wainwright-4900-6000"), ("circulator", "ditom-5400-5900")
    assert bill(api.link(configuration="1+0")) == {("feeder", "ep58"): (60, 45), the_filter: (2, 2), circulator: (1, 1)}
    assert bill(api.link(**HOT))[("coupler", "coupler-equal")] == (1, 1)
    assert bill(
        api.link(configuration="14+2", cross_polar=True, accessories=[{"slug": "pressure-window", "site": "b"}])
    ) == {
        ("feeder", "ep58"): (120, 90),
        the_filter: (32, 32),
        ("band_filter", the_filter[1]): (4, 4),
        circulator: (34, 34),
        ("load", None): (4, 4),
        ("omt", "omt"): (1, 1),
        ("accessory", "pressure-window"): (0, 2),
    }


def test_accessories_add_at_their_site(editor):
    extras = [{"slug": "coax-connector", "quantity": 2}, {"slug": "flex-twist", "site": "A"}]
    answer = editor.link(accessories=extras, transmit_power_dbm=30)
    connector = 0.05 * math.sqrt(5.8)
    assert answer["accessory_loss_db"] == pytest.approx(4 * connector + 0.15)
    assert answer["antenna_power_dbm"] == pytest.approx(30 - 5.2 - 2 * connector - 0.15 - 0.6 * 3.718, abs=0.001)
    editor.patch("accessories/flex-twist/", band_low_ghz=8.2, band_high_ghz=12.4)
    assert fields(editor.link(422, accessories=extras)) == ["accessories[1].slug"]


def test_an_antennas_whole_mismatch_loss_counts_since_the_duplexer_absorbs_what_returns(api):
    matched, answer = api.link(), api.link(antenna_vswr=1.5)
    assert answer["total_loss_db"] - matched["total_loss_db"] == pytest.approx(2 * 0.177, abs=0.001)
    runs = [api.calculate("feeder-loss", feeder="ep58", frequency_ghz=5.8, length_m=m, load_vswr=1.5) for m in (60, 45)]
    assert answer["feeder_loss_db"] == pytest.approx(sum(run["loss_db"] for run in runs))


def test_a_return_frequency_needs_one_feeder_and_circulator_but_its_own_filter(api):
    answer = api.link(frequency_ghz=4.6, return_frequency_ghz=4.95, configuration="1+0")
    back = answer["reverse"]
    assert (answer["parts"]["filter"]["slug"], back["parts"]["filter"]["slug"]) == (
        "wainwright-3900-4900",
        "wainwright-4900-6000",
    )
    assert (back["items"][0]["site"], back["branching_loss_db"]) == ("b", pytest.approx(4.3))
    assert bill(answer)[("filter", "wainwright-4900-6000")] == (1, 1)
    answer = api.link(return_frequency_ghz=6.3)
    assert (answer["parts"]["feeder"]["slug"], answer["parts"]["circulator"]) == ("ep60", None)


def test_a_duplex_spacing_inside_the_rejection_offset_warns(api):
    assert codes(api.link(return_frequency_ghz=5.6, configuration="1+0")) == ["inside_rejection_offset"]
    assert codes(api.link(return_frequency_ghz=5.5, configuration="1+0")) == []


def test_a_band_filter_narrower_than_its_channels_warns(api):
    assert codes(api.link(channel_bandwidth_mhz=28)) == ["band_filter_too_narrow", "channels_not_checked"]
    assert codes(api.link(channel_bandwidth_mhz=14)) == ["channels_not_checked"]


def test_an_option_without_effect_is_named(api):
    [warning] = api.link(configuration="1+0", compensated=False, coupler="coupler-6db")["warnings"]
    assert (warning["code"], warning["message"].endswith("coupler, compensated.")) == ("option_unused", True)
