"""The practical feeder, estimated lines, power ratings, and the warnings for a poor choice."""

import math

import pytest
from pytest import approx  # noqa: PT013

from tests.calculations.links import L6, link, misses, printed, slugs, warning
from tests.support import codes, fields, points

THIN = {"frequency_ghz": 2.5, "length_a_m": 3, "feeder": "lmr-195"}


def picked(api, frequency, length, **changes):
    answer = link(api, {"frequency_ghz": frequency, "length_a_m": length, "prefer": "practical"}, **changes)
    return slugs(answer)["feeder"]


@pytest.mark.parametrize(
    ("frequency", "length", "sizes"), [(0.413, 30, {"1/2"}), (1.44, 40, {"7/8"}), (1.44, 2, {"1/4", "3/8", "1/2"})]
)
def test_the_practical_cable(api, frequency, length, sizes):
    cable = api.get(f"cables/{picked(api, frequency, length)}/")
    assert cable["size"] in sizes
    assert cable["dielectric"] != "air"


@pytest.mark.parametrize(("length", "allowance"), [(10, 0.6), (40, 1.5), (100, 1.5)])
def test_the_allowance_is_on_the_longer_run_and_dry_air_comes_last_within_a_size(editor, length, allowance):
    def cable(slug, size, excess_db, **more):
        loss = points((1, 4 + excess_db * 100 / length))
        editor.create("cables", slug, size=size, manufacturer="Own", attenuation=loss, **more)

    def chosen():
        return picked(editor, 1, 1, length_b_m=length, feeder_manufacturer="Own")

    cable("best", "1 5/8", 0)
    cable("just-over", "1/2", allowance + 0.01)
    assert chosen() == "best"
    cable("air", "7/8", 0.1, dielectric="air")
    assert chosen() == "air"
    cable("foam", "7/8", allowance - 0.01)
    assert chosen() == "foam"


def test_above_3_ghz_the_practical_feeder_is_waveguide_if_any_suits(api):
    assert picked(api, 3.05, 2) == "e30"
    assert picked(api, 3, 2) != "e30"
    assert picked(api, 3, 2, feeder_kinds=["elliptical"]) == "e30"
    answer = link(api, {"frequency_ghz": 3.3, "length_a_m": 60, "prefer": "practical"})
    assert (answer["parts"]["feeder"]["kind"], "coax_above_3_ghz" in codes(answer)) == ("coax", True)
    assert "coax_above_3_ghz" not in codes(link(api, {"frequency_ghz": 3.3, "length_a_m": 10}))
    assert "coax_above_3_ghz" not in codes(link(api, {"frequency_ghz": 3.3, "length_a_m": 60, "feeder": "ldf4-50a"}))


def test_at_15_ghz_the_feeder_is_an_estimated_waveguide(api):
    answer = link(api, {"frequency_ghz": 14.515, "length_a_m": 30})
    feeder = answer["parts"]["feeder"]
    assert feeder["slug"] in ("e150", "ep150")
    assert (feeder["attenuation_db_per_100m"], feeder["basis"]) == (printed(13.94, 2), "estimate")
    assert "feeder_estimated" in codes(answer)
    strict = link(api, {"frequency_ghz": 14.515, "length_a_m": 30, "strict": True, "branching_loss_a_db": 2})
    assert (strict["parts"]["feeder"]["kind"], misses(strict)["e150"]["code"]) == ("coax", "estimate")


def test_an_estimated_line_yields_to_published_figures_of_its_kind(editor):
    request = {"frequency_ghz": 11, "length_a_m": 30}
    editor.patch("waveguides/ew90/", attenuation=points((10.2, 14), (11.7, 13)))
    answer = link(editor, request)
    assert (slugs(answer)["feeder"], misses(answer)["e105"]["code"]) == ("ew90", "estimated_line")
    assert slugs(link(editor, request, max_feeder_loss_db=7))["feeder"] == "e105"
    assert slugs(link(editor, request, feeder="e105"))["feeder"] == "e105"
    listed = [line["slug"] for line in editor.calculate("select", frequency_ghz=11)["feeders"]]
    assert listed[0] == "ew90"
    assert "e105" in listed


def test_a_run_over_10_db_names_what_would_do_better(api):
    message = warning(link(api, {"frequency_ghz": 14.515, "length_a_m": 80}), "high_feeder_loss")
    assert "11.2 dB" in message
    assert "WR-75" in message
    assert "outdoor radio" in message
    assert "high_feeder_loss" not in codes(link(api, {"frequency_ghz": 14.515, "length_a_m": 70}))


def test_lowest_loss_names_the_narrower_cable_that_would_do(api):
    answer = link(api, {"frequency_ghz": 1.44, "length_a_m": 2})
    assert slugs(answer)["feeder"] == "hf-3-1-8"
    assert api.get(f"cables/{picked(api, 1.44, 2)}/")["name"] in warning(answer, "smaller_feeder_suits")
    for other in ({"prefer": "practical"}, {"feeder": "hf-3-1-8"}, {"length_a_m": 2000}):
        assert "smaller_feeder_suits" not in codes(link(api, {"frequency_ghz": 1.44, "length_a_m": 2}, **other))


def test_a_cable_is_not_taken_for_narrower_than_its_outer_conductor(api):
    """LCF 5/8" has the dimensions of a 7/8" cable."""
    assert picked(api, 3.3, 30) != "lcf-5-8"


def test_a_kilowatt_is_over_the_rating_of_lmr_195(api):
    [error] = link(api, THIN, 422, transmit_power_dbm=60)["errors"]
    assert (error["field"], error["code"], "90 W" in error["message"]) == ("feeder", "power_rating", True)
    answer = api.calculate("feeder-loss", feeder="lmr-195", frequency_ghz=2.5, length_m=3, input_power_w=1000)
    assert (codes(answer), answer["feeder"]["average_power_kw"]) == (["power_rating"], 0.09)
    assert codes(api.calculate("feeder-loss", feeder="lmr-195", frequency_ghz=2.5, length_m=3, input_power_w=90)) == []


@pytest.mark.parametrize(
    ("configuration", "status"), [("1+0", 200), ("1+1 HSB", 200), ("2+0 XPIC", 200), ("1+1", 422), ("2+2 HSB", 422)]
)
def test_the_transmitters_that_share_a_feeder_count_together(api, configuration, status):
    answer = link(api, THIN, status, configuration=configuration, transmit_power_dbm=10 * math.log10(50e3))
    assert status == 200 or "100 W" in answer["detail"]


def test_a_rating_is_interpolated_log_log(api):
    """Between 100 W at 2 GHz and 90 W at 2.5 GHz, and never over the nearest point's outside them."""

    def rating(frequency):
        answer = api.calculate("feeder-loss", feeder="lmr-195", frequency_ghz=frequency, length_m=1)
        return answer["feeder"]["average_power_kw"]

    assert rating(math.sqrt(2 * 2.5)) == approx(math.sqrt(0.1 * 0.09))
    assert rating(0.001) == 0.89
    assert rating(8) < 0.09 * math.sqrt(2.5 / 8) + 1e-9


def test_power_rules_cables_out_and_a_line_without_a_rating_warns_above_50_w(api):
    answer = link(
        api, THIN, feeder=None, prefer="smallest", transmit_power_dbm=53, feeder_manufacturer="Times Microwave"
    )
    assert misses(answer)["lmr-195"]["code"] == "power_rating"
    assert answer["parts"]["feeder"]["average_power_kw"] >= 0.2
    assert "power_unstated" in codes(link(api, L6, transmit_power_dbm=41))
    assert "power_unstated" not in codes(link(api, L6, transmit_power_dbm=40.9))


def test_select_needs_a_length_to_be_practical(api):
    assert fields(api.calculate("select", 400, frequency_ghz=1.44, prefer="practical")) == ["length_a_m"]
    first = api.calculate("select", frequency_ghz=1.44, prefer="practical", length_a_m=40)["feeders"][0]
    assert first["slug"] == picked(api, 1.44, 40)


def test_a_run_that_is_over_10_db_only_on_the_way_back_is_warned_of(api):
    """LMR-400 is stated at 16.8 dB/100 m at 1.5 GHz and 22.2 at 2.5 GHz."""
    request = {"frequency_ghz": 1.5, "length_a_m": 50, "feeder": "lmr-400"}
    assert "high_feeder_loss" not in codes(link(api, request))
    assert "high_feeder_loss" in codes(link(api, request, return_frequency_ghz=2.5))
