"""The received level and the fade margin, in free space."""

import pytest
from pytest import approx  # noqa: PT013

from tests.calculations.links import HOP, L6, OUTDOOR, link, misses, printed, slugs, warning
from tests.support import codes, fields

UHF = {"frequency_ghz": 1.44, "return_frequency_ghz": 1.505, "length_a_m": 40, "receiver_threshold_dbm": -90} | HOP


def test_l6_over_30_km(api):
    answer = link(api, L6 | HOP)
    assert answer["paths"][0]["level"] == {
        "free_space_loss_db": printed(137.474),
        "eirp_dbm": printed(62.814),
        "received_level_dbm": printed(-42.660),
        "fade_margin_db": None,
        "gas_loss_db": 0,
        "rain_fade_db": None,
    }
    assert answer["level"] == answer["paths"][3]["level"]
    assert answer["level"]["received_level_dbm"] == printed(-42.839)
    assert "rain" in warning(answer, "free_space_only")
    assert (link(api, L6)["level"], "free_space_only" in codes(link(api, L6))) == (None, False)


def test_each_gain_the_allowance_and_the_threshold_count(api):
    answer = link(api, L6 | HOP, antenna_gain_b_dbi=35.5, other_path_loss_db=1, receiver_threshold_dbm=-70)
    level, back = answer["paths"][0]["level"], answer["reverse"]
    assert (level["eirp_dbm"], level["fade_margin_db"]) == (printed(62.814), printed(70 - 42.660 - 3 - 1))
    assert back["paths"][0]["level"]["eirp_dbm"] == approx(back["antenna_power_dbm"] + 35.5)
    [row] = api.calculate("links", links=[L6 | HOP])["results"]
    assert (row["level"], row["reverse_level"]) == (
        link(api, L6 | HOP)["level"],
        link(api, L6 | HOP)["reverse"]["level"],
    )


def test_a_standby_path_has_a_level_but_is_not_the_directions(api):
    answer = link(api, OUTDOOR | HOP, configuration="1+1 HSB", coupler="coupler-6db")
    levels = [path["level"]["received_level_dbm"] - answer["level"]["received_level_dbm"] for path in answer["paths"]]
    assert levels == approx([0, -5, -5, -10])


def test_smallest_finds_the_smallest_feeder_that_keeps_the_margin_in_both_directions(api):
    request = UHF | {"prefer": "smallest", "terminations": True}
    half_inch = link(api, request, feeder="lcf12-50")
    forward, back = half_inch["level"]["fade_margin_db"], half_inch["reverse"]["level"]["fade_margin_db"]
    assert forward > back
    assert slugs(link(api, request, min_fade_margin_db=back))["feeder"] == "lcf12-50"
    answer = link(api, request, min_fade_margin_db=(forward + back) / 2)
    assert slugs(answer)["feeder"] != "lcf12-50"
    assert answer["reverse"]["level"]["fade_margin_db"] >= (forward + back) / 2
    assert {miss["code"] for miss in misses(answer).values()} >= {"fade_margin"}
    error = link(api, request, 422, feeder="lcf12-50", min_fade_margin_db=(forward + back) / 2)["errors"][0]
    assert (error["code"], "from B to A" in error["message"]) == ("fade_margin", True)


def test_the_margin_holds_both_ways_without_a_return_frequency(api):
    """The indoor site's coupler is on its receive side, so B to A loses 3 dB more."""
    request = UHF | {"return_frequency_ghz": None, "configuration": "1+1 HSB", "mounting_b": "outdoor"}
    margin = link(api, request, feeder="lcf12-50")["level"]["fade_margin_db"]
    link(api, request, 200, feeder="lcf12-50", min_fade_margin_db=margin - 3.01)
    link(api, request, 422, feeder="lcf12-50", min_fade_margin_db=margin - 2.99)


def test_a_margin_that_no_feeder_can_mend_is_refused(api):
    assert link(api, UHF, 422, min_fade_margin_db=150)["errors"][0]["code"] == "no_feeder"
    bare = OUTDOOR | HOP | {"receiver_threshold_dbm": -70}
    assert fields(link(api, bare, 422, min_fade_margin_db=28)) == ["min_fade_margin_db"]
    assert link(api, bare, min_fade_margin_db=27)["level"]["fade_margin_db"] == printed(27.775, 2)


def test_the_margin_counts_the_twists_of_a_run_that_has_no_feeder(api):
    """Without a run the margin is 27.8 dB. A 0.6 m run is one flexible twist, of 0.72 dB at each site."""
    request = OUTDOOR | HOP | {"receiver_threshold_dbm": -70, "length_a_m": 0.6, "terminations": True}
    assert fields(link(api, request, 422, min_fade_margin_db=27)) == ["min_fade_margin_db"]
    assert link(api, request, min_fade_margin_db=26)["level"]["fade_margin_db"] == printed(27.775 - 2 * 0.72, 2)


def test_a_level_that_cannot_work_or_cannot_hold_is_warned_of(api):
    assert "below_threshold" in codes(link(api, OUTDOOR | HOP, receiver_threshold_dbm=-40))
    assert "near_field" in codes(link(api, OUTDOOR | HOP, distance_km=0.005))
    assert codes(link(api, OUTDOOR | HOP, receiver_threshold_dbm=-70)) == ["free_space_only", "gases_not_counted"]


def test_a_level_that_is_under_the_threshold_only_on_the_way_back_is_warned_of(api):
    """Over 30 km free space takes 149.2 dB at 23 GHz and 149.6 dB at 24 GHz, so -42.2 and -42.6 dBm arrive."""
    answer = link(api, OUTDOOR | HOP, return_frequency_ghz=24, receiver_threshold_dbm=-42.4)
    assert "from B to A" in warning(answer, "below_threshold")


@pytest.mark.parametrize(
    ("given", "named"),
    [
        (HOP | {"transmit_power_dbm": None}, {"distance_km", "transmit_power_dbm"}),
        (HOP | {"antenna_gain_a_dbi": None}, {"distance_km", "antenna_gain_a_dbi"}),
        (HOP | {"min_fade_margin_db": 0}, {"min_fade_margin_db", "receiver_threshold_dbm"}),
        ({"receiver_threshold_dbm": -70}, {"receiver_threshold_dbm", "distance_km"}),
    ],
)
def test_half_a_path_names_what_is_missing(api, given, named):
    assert set(fields(link(api, L6 | given, 400))) == named
