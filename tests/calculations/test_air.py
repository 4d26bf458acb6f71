"""The received level with gases, the rain fade, and the warnings about both."""

import pytest
from pytest import approx  # noqa: PT013

from tests.calculations.links import HOP, L6, OUTDOOR, link, pairs, printed, warning
from tests.support import codes, fields

AT_23_GHZ = OUTDOOR | HOP | {"distance_km": 15, "receiver_threshold_dbm": -70}
IN_RAIN = AT_23_GHZ | {"frequency_ghz": 20, "distance_km": 10, "rain_rate_mm_per_h": 10}
# ITU-R's validation value at 60 GHz is 14.778 dB/km.
AT_60_GHZ = AT_23_GHZ | {"frequency_ghz": 60, "distance_km": 2, "transmit_power_dbm": 9}


def severity(answer, code):
    [found] = [one["severity"] for one in answer["warnings"] if one["code"] == code]
    return found


def test_gases_at_23_ghz_come_off_the_level_and_not_off_the_feeder_system(api):
    without, answer = link(api, AT_23_GHZ), link(api, AT_23_GHZ, gases=True)
    assert (answer["level"]["gas_loss_db"], without["level"]["gas_loss_db"]) == (printed(2.914), 0)
    for name in ("received_level_dbm", "fade_margin_db"):
        assert without["level"][name] - answer["level"][name] == printed(2.914)
    assert (answer["total_loss_db"], answer["level"]["eirp_dbm"]) == (0, without["level"]["eirp_dbm"])
    assert codes(answer) == ["clear_air_only"]
    assert "P.676-12, for 7.5 g/m³" in warning(answer, "clear_air_only")


def test_dry_air_leaves_only_the_oxygen(api):
    """At 23 GHz oxygen takes about 0.014 dB/km."""
    answer = link(api, AT_23_GHZ, gases=True, water_vapour_g_per_m3=0)
    assert answer["level"]["gas_loss_db"] == approx(15 * 0.014, rel=0.05)


def test_each_path_has_the_gas_loss_of_its_own_frequency(api):
    answer = link(api, AT_23_GHZ, gases=True, return_frequency_ghz=60)
    assert answer["reverse"]["paths"][0]["level"]["gas_loss_db"] == approx(15 * 14.778, rel=1e-4)


def test_a_60_ghz_hop_is_not_called_good_without_its_oxygen(api):
    answer = link(api, AT_60_GHZ)
    assert answer["level"]["fade_margin_db"] == printed(21.97, 2)
    assert "29.6 dB" in warning(answer, "gases_not_counted")
    assert "-7.6 dB" in warning(answer, "gases_not_counted")
    assert "7.6 dB under" in warning(link(api, AT_60_GHZ, gases=True), "below_threshold")
    assert fields(link(api, AT_60_GHZ, 422, gases=True, min_fade_margin_db=10)) == ["min_fade_margin_db"]


def test_gases_are_missed_from_1_db(api):
    """They take 2.914 dB in 15 km, and so 1 dB in 5.147 km."""
    assert "gases_not_counted" in codes(link(api, AT_23_GHZ, distance_km=5.15))
    assert "gases_not_counted" not in codes(link(api, AT_23_GHZ, distance_km=5.14))
    assert "gases_not_counted" in codes(link(api, AT_23_GHZ, frequency_ghz=6, return_frequency_ghz=23))


def test_the_rain_fade_is_given_and_is_not_taken_off_the_level(api):
    answer, dry = link(api, IN_RAIN, polarisation="H"), link(api, IN_RAIN, rain_rate_mm_per_h=None)
    assert answer["level"] == dry["level"] | {"rain_fade_db": printed(8.158)}
    assert "P.530-17" in warning(answer, "rain_estimated")
    assert "polarisation_assumed" not in codes(answer)


def test_an_unstated_polarisation_is_taken_as_the_worse_one(api):
    answer = link(api, IN_RAIN)
    assert (answer["level"]["rain_fade_db"], "polarisation_assumed" in codes(answer)) == (printed(8.158), True)
    assert link(api, IN_RAIN, polarisation="V")["level"]["rain_fade_db"] < 8


@pytest.mark.parametrize(
    "station",
    [{"configuration": "2+0 XPIC"}, {"configuration": "2+0", "cross_polar": True, "mounting_a": None}],
    ids=["signal path", "textbook"],
)
def test_a_link_on_both_polarisations_gives_the_horizontal_fade(api, station):
    assert link(api, IN_RAIN | station)["level"]["rain_fade_db"] == printed(8.158)


def test_rain_is_held_against_the_margin_of_every_path(api):
    """The vertical channel is the higher one, and so the weaker in clear air. Rain takes the horizontal one down."""
    licensed = pairs((20_000, None, "H"), (20_100, None, "V"))
    request = IN_RAIN | {"frequency_ghz": None, "frequency_pairs": licensed, "configuration": "2+0", "one_way": True}
    answer = link(api, request)
    horizontal, vertical = (path["level"] for path in answer["paths"])
    assert answer["level"] == vertical
    level_in_rain_dbm = horizontal["received_level_dbm"] - 8.158
    assert "rain_exceeds_margin" not in codes(link(api, request, receiver_threshold_dbm=level_in_rain_dbm - 0.01))
    answer = link(api, request, receiver_threshold_dbm=level_in_rain_dbm + 0.01)
    assert "channel 1 from A to B (20 GHz) is 8.2 dB" in warning(answer, "rain_exceeds_margin")


@pytest.mark.parametrize("outside", [{"frequency_ghz": 0.9}, {"frequency_ghz": 101}, {"distance_km": 60.1}])
def test_outside_its_range_there_is_no_rain_fade_and_the_answer_says_so(api, outside):
    answer = link(api, IN_RAIN | outside)
    assert answer["level"]["rain_fade_db"] is None
    assert {code for code in codes(answer) if "rain" in code} == {"rain_out_of_range"}


def test_below_1_ghz_there_is_no_gas_loss_and_the_answer_says_so(api):
    answer, without = (link(api, AT_23_GHZ, frequency_ghz=0.9, distance_km=100, gases=gases) for gases in (True, False))
    assert answer["level"] == without["level"] | {"gas_loss_db": None}
    assert codes(answer) == ["free_space_only", "gases_out_of_range"]


def test_a_level_above_the_overload_is_warned_of(api):
    """At 23 GHz free space takes 119.68 dB over 1 km, so -12.68 dBm arrives."""
    request = AT_23_GHZ | {"distance_km": 1}
    assert "-12.7 dBm" in warning(link(api, request), "receiver_overload")
    assert "assumed" in warning(link(api, request), "receiver_overload")
    assert "assumed" not in warning(link(api, request, receiver_overload_dbm=-12.7), "receiver_overload")
    assert "receiver_overload" not in codes(link(api, request, receiver_overload_dbm=-12.6))


def test_a_diversity_path_can_be_the_one_that_overloads(api):
    request = L6 | HOP | {"diversity_length_a_m": 1}
    strongest_main_dbm = -42.660
    assert "receiver_overload" not in codes(link(api, L6 | HOP, receiver_overload_dbm=strongest_main_dbm + 0.5))
    assert "receiver_overload" in codes(link(api, request, receiver_overload_dbm=strongest_main_dbm + 0.5))


def test_a_standby_path_that_misses_the_margin_is_warned_of(api):
    """With both ends on standby, the 6 dB couplers take 10 dB more."""
    request = AT_23_GHZ | {"configuration": "1+1 HSB", "coupler": "coupler-6db"}
    margin_db = link(api, request)["level"]["fade_margin_db"]
    assert "standby_margin" not in codes(link(api, request, min_fade_margin_db=margin_db - 10))
    answer = link(api, request, min_fade_margin_db=margin_db - 9.9)
    assert f"{margin_db - 10:.2f} dB" in warning(answer, "standby_margin")


def test_gases_do_not_hide_that_antennas_are_too_close(api):
    """Free space takes 134.03 dB over 2 km."""
    assert "near_field" in codes(link(api, AT_60_GHZ, gases=True, antenna_gain_a_dbi=67.1))
    assert "near_field" not in codes(link(api, AT_60_GHZ, gases=True, antenna_gain_a_dbi=66.9))


@pytest.mark.parametrize("name", ["water_vapour_g_per_m3", "rain_rate_mm_per_h", "receiver_overload_dbm"])
def test_a_figure_for_the_hop_needs_its_distance(api, name):
    assert set(fields(link(api, OUTDOOR | {name: 10}, 400))) == {name, "distance_km"}


def test_an_option_that_changes_no_level_is_reported_unused(api):
    assert "gases" in warning(link(api, OUTDOOR, gases=True), "option_unused")
    assert "water_vapour_g_per_m3" in warning(link(api, AT_23_GHZ, water_vapour_g_per_m3=20), "option_unused")


def test_every_calculation_gives_each_warnings_severity(api):
    answer = link(api, AT_60_GHZ, configuration="2+0 XPIC")
    found = [severity(answer, code) for code in ("gases_not_counted", "accessory_estimated", "free_space_only")]
    assert found == ["serious", "settle", "note"]
    [row] = api.calculate("links", links=[AT_60_GHZ])["results"]
    assert severity(row, "gases_not_counted") == "serious"
    assert severity(api.calculate("isolation", circulator="ditom-5400-5900"), "antenna_matched") == "note"
