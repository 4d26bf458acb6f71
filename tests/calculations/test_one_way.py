"""A link on which A only transmits and B only receives."""

import pytest
from pytest import approx  # noqa: PT013

from tests.calculations.links import HOP, L6, counts, lines, link, pairs, printed, slugs, warning
from tests.support import codes, fields

STUDIO = {"frequency_ghz": 0.9485, "one_way": True, "feeder": "ava7-50", "length_a_m": 40, "length_b_m": 120}


@pytest.mark.parametrize("frequency", [{}, {"frequency_ghz": None, "frequency_pairs": pairs((948.5,))}])
def test_a_studio_link_is_its_two_feeders(api, frequency):
    answer = link(api, STUDIO | frequency, channel_bandwidth_mhz=0.5)
    assert (answer["total_loss_db"], answer["reverse"], answer["warnings"]) == (printed(3.492), None, [])
    assert counts(answer) == {"feeder": (40, 120)}
    assert [channel["sender"] for channel in answer["channels"]] == ["a"]


def test_one_way_set_to_false_changes_nothing(api):
    assert link(api, STUDIO, one_way=False) == link(api, STUDIO, one_way=None)


def test_several_frequencies_on_one_feeder_need_filters_but_no_duplexer(api):
    answer = link(api, L6, one_way=True)
    assert counts(answer) == {
        "feeder": (60, 45),
        "filter": (4, 4),
        "band_filter": (1, 1),
        "circulator": (4, 4),
        "load": (1, 1),
    }
    assert answer["branching_loss_db"] == approx(4 * 1.5 + 8 * 0.15 + 3 * 0.17)
    assert "return_not_checked" not in codes(answer)
    assert [line["specification"]["reject_offset_mhz"] for line in lines(answer, "band_filter")] == [None]


def test_parts_need_cover_only_the_half_of_a_plan_that_is_sent(api):
    """EP58 ends at 6.2 GHz, between the halves."""
    assert slugs(link(api, L6, one_way=True))["feeder"] == "ep58"
    assert slugs(link(api, L6, one_way=True, high_site="a"))["feeder"] == "ep60"


def test_a_frequency_with_a_feeder_to_itself_needs_no_filter(api):
    answer = link(api, L6, one_way=True, configuration="3+0 ACAP", channels=[1, 3, 5], filter_loss_db=1)
    assert [line["specification"]["center_ghz"] for line in lines(answer, "filter")] == [5.9452, 6.0638]
    assert answer["paths"][1]["branching_loss_db"] == approx(2 * 0.3)  # The two OMTs.


def test_hot_standby_has_its_switch_at_a_and_its_coupler_at_b(api):
    answer = link(api, STUDIO, configuration="1+1 HSB")
    assert counts(answer) == {"feeder": (40, 120), "switch": (1, 0), "coupler": (0, 1)}
    assert answer["total_loss_db"] == printed(3.492 + 0.5 + 3.5)


def test_indoors_only_the_receiving_site_has_a_diversity_antenna(api):
    answer = link(api, STUDIO, configuration="1+1 HSB SD", diversity_length_a_m=100)
    assert counts(answer) == {"feeder": (40, 220), "switch": (1, 0)}
    assert "option_unused" not in codes(answer)
    answer = link(api, STUDIO, configuration="1+1 HSB SD", diversity_length_a_m=30, diversity_length_b_m=100)
    assert "diversity_length_a_m" in warning(answer, "option_unused")


@pytest.mark.parametrize("mounting", ["indoor", "outdoor"])
def test_only_the_feeder_at_a_carries_the_transmitters_power(api, mounting):
    """LMR-195 is rated for 90 W at 2.5 GHz."""
    request = STUDIO | {"frequency_ghz": 2.5, "transmit_power_dbm": 53, "mounting_a": mounting}
    link(api, request, 200, feeder="lmr-400", feeder_b="lmr-195")
    link(api, request, 422, feeder="lmr-195", feeder_b="lmr-400")


def test_the_margin_is_asked_of_the_one_direction(api):
    """The way back would lose 3 dB more, in A's receive coupler."""
    request = STUDIO | HOP | {"configuration": "1+1 HSB", "mounting_b": "outdoor", "receiver_threshold_dbm": -80}
    margin_db = link(api, request)["level"]["fade_margin_db"]
    link(api, request, 200, min_fade_margin_db=margin_db - 0.01)
    link(api, request, 422, min_fade_margin_db=margin_db + 0.01)


@pytest.mark.parametrize(
    "option", [{"filter": "wainwright-1400-1700"}, {"circulator_loss_db": 0.2}, {"band_filter_loss_db": 1}]
)
def test_a_part_that_has_no_place_is_reported_unused(api, option):
    answer = link(api, STUDIO | option)
    [name] = option
    assert (answer["total_loss_db"], name in warning(answer, "option_unused")) == (printed(3.492), True)


@pytest.mark.parametrize("option", [{"return_frequency_ghz": 0.95}, {"duplexer": "four_port"}, {"method": "textbook"}])
def test_what_needs_a_way_back_is_refused(api, option):
    assert set(fields(link(api, STUDIO | option, 400))) == {"one_way", *option}


def test_branching_takes_a_one_way_station(api):
    answer = api.calculate("branching", configuration="1+1 HSB", one_way=True)
    assert (answer["branching_loss_db"], answer["filter_passes"], answer["circulator_passes"]) == (4, 0, 0)
