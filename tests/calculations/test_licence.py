"""The licence as it is written: its own frequency pairs, polarisations and channel numbers."""

import pytest
from pytest import approx  # noqa: PT013

from tests.calculations.links import L6, counts, lines, link, pairs, printed, slugs, warning
from tests.support import codes, fields

# Channels 1, 2, 4, 6 and 7 of the lower 6 GHz plan.
ONE, TWO, FOUR = (5945.2, 6197.24), (5974.85, 6226.89), (6034.15, 6286.19)
SIX, SEVEN = (6093.45, 6345.49), (6123.1, 6375.14)
LICENCE = {
    "frequency_pairs": pairs(FOUR, SIX),
    "channel_bandwidth_mhz": 29.65,
    "configuration": "1+1",
    "length_a_m": 50,
}


def on(polarisation, channel):
    return (*channel, polarisation)


def path_channels(answer):
    return [(path["channel"], path["polarization"]) for path in answer["paths"]]


def test_two_pairs_are_channels_4_and_6_of_the_plan(api):
    answer = link(api, LICENCE)
    assert (slugs(answer)["feeder"], answer["method"]) == ("ep60", "signal_path")
    assert (answer["total_loss_db"], answer["reverse"]["total_loss_db"]) == printed((11.011, 10.914))
    on_plan = link(api, L6, configuration="1+1", channels=[4, 6], length_a_m=50, length_b_m=50)
    assert (answer["items"], answer["reverse"]["items"]) == (on_plan["items"], on_plan["reverse"]["items"])


def test_each_pair_has_its_own_spacing_and_may_go_down_or_up(api):
    answer = link(api, LICENCE, frequency_pairs=pairs((6000, 6300), (6340, 6071.5)))
    filters = [line["specification"] for line in lines(answer, "filter")]
    assert [(one["center_ghz"], one["reject_offset_mhz"]) for one in filters] == [
        (6.0, 71.5),
        (6.34, 40),
        (6.0715, 71.5),
        (6.3, 40),
    ]


def test_stated_polarisations_decide_the_chains(api):
    """Dealt in turn, each chain would have two channels. Here three are horizontal."""
    licensed = pairs(on("H", ONE), on("H", FOUR), on("V", TWO), on("H", SEVEN))
    answer = link(api, LICENCE, frequency_pairs=licensed, configuration="4+0")
    assert path_channels(answer) == [(1, "H"), (2, "H"), (3, "V"), (4, "H")]
    chain_of_three_db = 4 * 1.5 + 8 * 0.15 + 2 * 0.17 + 2 * 0.3
    alone_db = 2 * 1.5 + 2 * 0.15 + 2 * 0.3
    losses = [path["branching_loss_db"] for path in answer["paths"]]
    assert losses == approx([chain_of_three_db, chain_of_three_db, alone_db, chain_of_three_db])
    assert (counts(answer)["feeder"], counts(answer)["omt"]) == ((100, 100), (1, 1))
    assert [channel["polarisation"] for channel in answer["channels"]] == ["H", "H", "V", "H"] * 2


@pytest.mark.parametrize(
    "given", [{"polarisation": "H"}, {"frequency_pairs": pairs(on("H", FOUR), on("H", SIX))}], ids=["link", "pairs"]
)
def test_one_polarisation_is_one_chain_and_is_reported(api, given):
    answer = link(api, LICENCE | given)
    assert (answer["total_loss_db"], path_channels(answer)) == (printed(11.011), [(1, "H"), (2, "H")])


@pytest.mark.parametrize(
    ("licensed", "configuration"),
    [
        (pairs(on("VH", FOUR)), "2+0"),
        (pairs(on("VH", FOUR)), "2+0 XPIC"),
        (pairs(FOUR), "2+0 XPIC"),
        (pairs(on("V", FOUR), on("H", FOUR)), "2+0 XPIC"),
    ],
)
def test_xpic_can_be_written_in_any_of_these_ways(api, licensed, configuration):
    answer = link(api, LICENCE, frequency_pairs=licensed, configuration=configuration)
    on_plan = link(api, L6, configuration="2+0 XPIC", channels=[4], length_a_m=50, length_b_m=50)
    assert (answer["items"], counts(answer)) == (on_plan["items"], counts(on_plan))
    assert (path_channels(answer), len(lines(answer, "filter"))) == ([(1, "V"), (1, "H")], 2)
    assert [channel["polarisation"] for channel in answer["channels"]] == ["VH", "VH"]


def test_a_filter_for_both_polarisations_rejects_the_nearest_channel_of_either(api):
    licensed = pairs(on("VH", FOUR), on("V", ONE), on("H", SIX))
    answer = link(api, LICENCE, frequency_pairs=licensed, configuration="4+0")
    go_filters = [line["specification"] for line in lines(answer, "filter")][:3]
    assert [one["reject_offset_mhz"] for one in go_filters] == approx([88.95, 59.3, 59.3])


def test_pairs_without_a_width_are_checked_at_their_centres_only(api):
    assert "edges_not_checked" in codes(link(api, LICENCE, channel_bandwidth_mhz=None))


def test_channels_that_touch_on_one_polarisation_are_warned_of(api):
    touching = LICENCE | {"frequency_pairs": pairs(ONE, TWO)}
    assert "Alternate the polarisation" in warning(link(api, touching), "adjacent_channels")
    assert "adjacent_channels" in codes(link(api, L6, channels=[1, 3, 5, 6]))
    assert "cannot alternate" in warning(link(api, touching, configuration="4+0 XPIC"), "adjacent_channels")
    assert "adjacent_channels" not in codes(link(api, touching, cross_polar=True))
    assert "adjacent_channels" not in codes(link(api, touching, channel_bandwidth_mhz=28))
    assert "adjacent_channels" not in codes(link(api, L6))


def test_a_plan_that_rounds_its_width_up_has_channels_that_touch_and_do_not_overlap(editor):
    request = {"channel_plan": "fcc-l6-60", "configuration": "2+0", "length_a_m": 50}
    assert "adjacent_channels" in codes(link(editor, request))
    editor.patch("channel-plans/fcc-l6-60/", channel_width_mhz=61)
    assert fields(link(editor, request, 400)) == ["channels", "channel_plan"]


@pytest.mark.parametrize(
    ("changes", "other"),
    [
        ({"configuration": "1+0"}, "configuration"),
        ({"configuration": "1+1 HSB"}, "configuration"),
        ({"configuration": "2+0 XPIC"}, "configuration"),
        ({"frequency_pairs": pairs(on("VH", FOUR), on("V", SIX))}, "configuration"),
        ({"frequency_pairs": pairs(on("V", FOUR), on("H", SIX)), "configuration": "2+0 XPIC"}, "configuration"),
        ({"frequency_pairs": pairs(on("V", FOUR), on("V", SIX)), "configuration": "2+0 ACAP"}, "configuration"),
        ({"frequency_pairs": pairs(on("VH", FOUR)), "configuration": "2+0 ACAP"}, "configuration"),
        ({"frequency_pairs": pairs(on("V", FOUR), on("H", SIX)), "co_channel": True}, "co_channel"),
        ({"frequency_pairs": pairs(on("V", FOUR), on("V", SIX)), "cross_polar": True}, "cross_polar"),
        ({"frequency_pairs": pairs(on("V", FOUR), on("H", SIX)), "cross_polar": False}, "cross_polar"),
        ({"frequency_pairs": pairs(on("V", FOUR), SIX), "polarisation": "H"}, "polarisation"),
        ({"frequency_pairs": pairs(FOUR, (6063.7, 6345.49))}, "channel_bandwidth_mhz"),
        ({"frequency_pairs": pairs(FOUR, FOUR)}, "channel_bandwidth_mhz"),
        ({"frequency_pairs": pairs(on("V", FOUR), on("V", FOUR))}, "channel_bandwidth_mhz"),
        ({"frequency_pairs": pairs(on("V", FOUR), on("H", (6290, 6400)))}, "channel_bandwidth_mhz"),
        ({"frequency_pairs": pairs((100, 400), SIX), "channel_bandwidth_mhz": 200}, "channel_bandwidth_mhz"),
        ({"frequency_pairs": pairs((999_000, 1_000_000), SIX)}, "channel_bandwidth_mhz"),
        ({"frequency_pairs": pairs(FOUR, (6093.45,))}, "one_way"),
        ({"one_way": True}, "one_way"),
        ({"frequency_ghz": 6}, "frequency_ghz"),
        ({"return_frequency_ghz": 6.3}, "return_frequency_ghz"),
        ({"channel_spacing_mhz": 30}, "channel_spacing_mhz"),
        ({"channel_plan": "f383-l6-29", "channel_bandwidth_mhz": None}, "channel_plan"),
        ({"channels": [4, 6]}, "channels"),
        ({"flange": "UBR220"}, "flange"),
    ],
)
def test_pairs_that_contradict_a_field_name_both(api, changes, other):
    assert set(fields(link(api, LICENCE, 400, **changes))) == {"frequency_pairs", other}


def test_pairs_have_no_high_site(api):
    assert {"frequency_pairs", "high_site"} <= set(fields(link(api, LICENCE, 400, high_site="a")))


def test_an_overlap_names_both_channels(api):
    refusal = link(api, LICENCE, 400, frequency_pairs=pairs(FOUR, (6063.7, 6345.49)))
    assert "channel 1 from A to B (6019.325–6048.975 MHz) and channel 2 from A to B" in refusal["detail"]


@pytest.mark.parametrize(
    ("licensed", "field"),
    [
        ([], "frequency_pairs"),
        ("6034.15/6286.19", "frequency_pairs"),
        (pairs(FOUR) * 65, "frequency_pairs"),
        (pairs(on("V", FOUR), SIX), "frequency_pairs"),
        (pairs(FOUR, (6.09345, 6345.49)), "frequency_pairs[1].go_mhz"),
        (pairs(FOUR, on("X", SIX)), "frequency_pairs[1].polarisation"),
        ([{"return_mhz": 6286.19}], "frequency_pairs[0].go_mhz"),
        ([None], "frequency_pairs[0]"),
    ],
)
def test_a_malformed_list_of_pairs_names_its_place(api, licensed, field):
    assert fields(link(api, LICENCE, 400, frequency_pairs=licensed)) == [field]


@pytest.mark.parametrize(
    ("changes", "other"), [({"cross_polar": True}, "cross_polar"), ({"configuration": "4+0 ACAP"}, "configuration")]
)
def test_one_polarisation_contradicts_two(api, changes, other):
    assert set(fields(link(api, L6, 400, polarisation="V", **changes))) == {"polarisation", other}


def test_a_plan_has_the_channel_numbers_of_the_licence(editor):
    """This plan's lower centres are 71062.5 + 125·n MHz, for n from 16 to 38."""
    plan = {"step_mhz": 125, "channel_width_mhz": 125, "first_lower_mhz": 73062.5, "duplex_spacing_mhz": 10_000}
    editor.create("channel-plans", **plan, channels=23, first_channel=16)
    request = {"channel_plan": "made-up", "mounting_a": "outdoor", "length_a_m": 0}

    def centres(**changes):
        return [(one["channel"], one["center_ghz"]) for one in link(editor, request, **changes)["channels"]]

    assert centres() == [(16, 73.0625), (16, 83.0625)]
    assert centres(channels=[38]) == [(38, 75.8125), (38, 85.8125)]
    for number in (15, 39):
        refusal = link(editor, request, 400, channels=[number])
        assert (fields(refusal), "16 to 38" in refusal["detail"]) == (["channels", "channel_plan"], True)
