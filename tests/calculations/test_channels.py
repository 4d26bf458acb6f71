"""Licensed channels: every part at every edge, each filter for selectivity, each path at its own frequency."""

from itertools import chain

import pytest
from pytest import approx  # noqa: PT013

from tests.calculations.links import (
    L6,
    adds_up,
    centres_mhz,
    covers,
    entries,
    lines,
    link,
    misses,
    printed,
    shipped_plans,
    slugs,
    warning,
)
from tests.support import codes, fields, points

SPACED = {
    "frequency_ghz": 1.42,
    "return_frequency_ghz": 1.53,
    "channel_bandwidth_mhz": 14,
    "channel_spacing_mhz": 28,
    "configuration": "1+1",
    "length_a_m": 30,
}
WIDE = "wainwright-4900-6000"
NARROW = "wainwright-1400-1700"  # It passes 40 MHz, and states its rejection at ±50 MHz.


def test_l6(api):
    answer = link(api, L6)
    assert slugs(answer) == {"feeder": "ep60", "filter": None, "circulator": "ditom-5900-6400"}
    assert (answer["method"], answer["frequency_ghz"], answer["feeder_loss_db"]) == (
        "signal_path",
        5.9452,
        printed(4.176),
    )
    assert (answer["total_loss_db"], answer["reverse"]["total_loss_db"]) == (printed(12.186), printed(12.080))
    assert answer["estimated_loss_db"] == approx(4 * 1.5 + 3 * 0.17)
    assert [(path["channel"], path["frequency_ghz"]) for path in answer["paths"]] == [
        (1, 5.9452),
        (3, 6.0045),
        (5, 6.0638),
        (7, 6.1231),
    ]
    assert answer["paths"][3]["total_loss_db"] == printed(12.109)
    assert (misses(answer)["ep58"]["code"], misses(answer)[WIDE]["code"]) == ("outside_band", "selectivity")
    assert "channel 7 from B to A" in misses(answer)["ep58"]["reason"]
    assert "channels_not_checked" not in codes(answer)


def test_l6_on_all_eight_channels(api):
    answer = link(api, L6, configuration="7+1", channels=None)
    assert (answer["total_loss_db"], answer["parts"]["circulator"]) == (printed(16.766), None)
    assert "channel 8 from B to A (6389.965–6419.615 MHz)" in warning(answer, "circulator_estimated")
    assert "Your limit" not in str(answer["warnings"])


def test_a_channel_that_straddles_two_circulators_suits_neither(api):
    answer = link(api, {"frequency_ghz": 5.9, "channel_bandwidth_mhz": 56, "length_a_m": 10})
    assert answer["parts"]["circulator"] is None
    assert {misses(answer)[slug]["code"] for slug in ("ditom-5400-5900", "ditom-5900-6400")} == {"outside_band"}
    touching = link(api, {"frequency_ghz": 5.928, "channel_bandwidth_mhz": 56, "length_a_m": 10})
    assert slugs(touching)["circulator"] == "ditom-5900-6400"


@pytest.mark.parametrize(("configuration", "needed"), [("1+0", 1), ("1+1 HSB", 1), ("2+0 XPIC", 1), ("3+1", 4)])
def test_on_every_plan_no_part_misses_an_edge_and_no_filter_passes_a_neighbour(editor, configuration, needed):
    for n, (low, high, passband) in enumerate(
        [(3.5, 9, 29), (10, 16, 45), (17, 24, 28), (5.9, 6.2, 300), (7, 40, 900)]
    ):
        editor.create("filters", f"made-{n}", band_low_ghz=low, band_high_ghz=high, passband_mhz=passband)
    catalog, chosen = entries(editor), set()
    for plan in (plan for plan in shipped_plans() if plan.channels >= needed):
        for numbers in (plan.channel_numbers[:needed], plan.channel_numbers[-needed:]):
            request = {"channel_plan": plan.slug, "configuration": configuration, "channels": list(numbers)}
            has_a_feeder = plan.first_lower_mhz < 40_000
            answer = link(editor, request, length_a_m=40 if has_a_feeder else 0)
            every = list(chain(*(halves := centres_mhz(plan, numbers))))
            width = plan.channel_width_mhz
            assert adds_up(answer)
            assert adds_up(answer["reverse"])
            assert sorted(line["specification"]["center_ghz"] * 1000 for line in lines(answer, "filter")) == approx(
                every
            )
            for line in (line for line in answer["bill_of_materials"] if line["part"]):
                part, through = catalog[line["part"]], every
                chosen.add(line["role"])
                if line["role"] in ("filter", "band_filter"):
                    centre = line["specification"]["center_ghz"] * 1000
                    half = halves[centre > every[needed - 1] + 1]
                    through = half if line["role"] == "band_filter" else [centre]
                    assert part["passband_mhz"] >= through[-1] - through[0] + width - 1e-6
                    for other in (other for other in every if min(abs(other - own) for own in through) > 1):
                        assert (part["passband_mhz"] + width) / 2 <= abs(other - centre) + 1e-6
                assert covers(part, through, width), (plan.slug, line)
    assert chosen >= {"feeder", "filter", "circulator"} | ({"band_filter"} if needed > 1 else set())


def test_the_high_site_sends_in_the_upper_half(api):
    usual, turned = link(api, L6), link(api, L6, high_site="a")
    assert (turned["frequency_ghz"], turned["reverse"]["frequency_ghz"]) == (6.19724, 5.9452)
    assert turned["total_loss_db"] == approx(usual["reverse"]["total_loss_db"])


def test_the_channels_order_is_that_of_site_as_chain(api):
    paths = link(api, L6, channels=[7, 1, 5, 3])["paths"]
    assert [path["channel"] for path in paths] == [7, 1, 5, 3]
    assert [path["site_a_loss_db"] for path in paths] == approx([3 + 0.3 * k + 0.17 * (k - 1) for k in (1, 2, 3, 4)])


def test_co_channel_uses_each_channel_on_both_polarisations(api):
    answer = link(api, L6, configuration="4+0", co_channel=True, channels=[2, 6])
    assert [(path["channel"], path["polarization"]) for path in answer["paths"]] == [
        (2, "V"),
        (2, "H"),
        (6, "V"),
        (6, "H"),
    ]
    assert [(line["site_a"], line["site_b"]) for line in lines(answer, "filter")] == [(2, 2)] * 4


def test_selectivity_is_at_most_half_the_passband_and_the_width(api):
    """The filter passes 40 MHz, so a channel 14 MHz wide can be 27 MHz away."""
    assert slugs(link(api, SPACED, channel_spacing_mhz=27, filter=NARROW))["filter"] == NARROW
    assert misses(link(api, SPACED, channel_spacing_mhz=27))[NARROW]["code"] == "inside_rejection_offset"
    answer = link(api, SPACED, channel_spacing_mhz=26.9)
    assert (slugs(answer)["filter"], misses(answer)["wainwright-1400-1700"]["code"]) == (None, "selectivity")
    refusal = link(api, SPACED, 422, channel_spacing_mhz=26.9, filter="wainwright-1400-1700")["errors"][0]
    assert (refusal["field"], refusal["code"]) == ("filter", "selectivity")


def test_a_filter_must_reflect_the_other_direction_too(api):
    answer = link(api, SPACED, configuration="1+0", return_frequency_ghz=1.446)
    assert misses(answer)["wainwright-1400-1700"]["code"] == "selectivity"


def test_only_the_same_polarisation_is_a_neighbour(api):
    close = SPACED | {"configuration": "2+0", "channel_spacing_mhz": 14}
    assert slugs(link(api, close))["filter"] is None
    assert slugs(link(api, close, cross_polar=True))["filter"] == "wainwright-1400-1700"


def test_a_filter_is_picked_only_at_or_beyond_its_rejection_offset(api):
    answer = link(api, SPACED, channel_spacing_mhz=49.9)
    assert (slugs(answer)["filter"], misses(answer)[NARROW]["code"]) == (None, "inside_rejection_offset")
    assert "±50 MHz" in warning(answer, "filter_estimated")
    answer = link(api, SPACED, channel_spacing_mhz=50)
    assert slugs(answer)["filter"] == NARROW
    assert "inside_rejection_offset" not in codes(answer)


def test_a_named_filter_is_used_inside_its_rejection_offset_with_a_warning(api):
    answer = link(api, SPACED, filter=NARROW)
    assert slugs(answer)["filter"] == NARROW
    assert "28 MHz away. That is inside the 50 MHz" in warning(answer, "inside_rejection_offset")


def test_on_a_40_mhz_raster_at_4_ghz_every_channel_filter_is_made_to_order(api):
    raster = {"frequency_ghz": 4.43, "return_frequency_ghz": 4.73, "channel_spacing_mhz": 40}
    answer = link(api, L6 | raster, channel_plan=None)
    assert [line["part"] for line in lines(answer, "filter")] == [None] * 8
    assert misses(answer)["wainwright-3900-4900"]["code"] == "inside_rejection_offset"


def test_a_band_filter_is_not_picked_inside_its_rejection_offset(editor):
    """Its centre is 1434 MHz, and the nearest channel that goes the other way is 96 MHz from there."""
    figures = {"band_low_ghz": 1.4, "band_high_ghz": 1.6, "passband_mhz": 42, "rejection_db": 40}
    editor.create("filters", **figures, rejection_offset_mhz=96)
    assert [line["part"] for line in lines(link(editor, SPACED), "band_filter")] == ["made-up", "made-up"]
    editor.patch("filters/made-up/", rejection_offset_mhz=97)
    assert [line["part"] for line in lines(link(editor, SPACED), "band_filter")] == [None, None]


def test_a_band_filter_is_chosen_for_itself(editor):
    answer = link(editor, SPACED, filter=NARROW)
    assert [line["part"] for line in lines(answer, "band_filter")] == [None, None]
    assert "band_filter_estimated" in codes(answer)
    assert "filter_estimated" not in codes(answer)
    editor.create("filters", band_low_ghz=1.4, band_high_ghz=1.6, passband_mhz=42, insertion_loss_db=1.9)
    answer = link(editor, SPACED, filter=NARROW)
    assert [line["part"] for line in lines(answer, "band_filter")] == ["made-up", "made-up"]
    assert answer["branching_loss_db"] == approx(2 * 1.5 + 2 * 1.9 + 6 * 0.3 + 0.17)


def test_a_warning_names_only_the_channels_that_lack_a_filter(api):
    answer = link(api, L6, configuration="1+0", channels=[1], filter=WIDE)
    assert slugs(answer)["filter"] == WIDE
    assert "suits channel 1 from B to A" in warning(answer, "filter_estimated")
    assert "from A to B" not in warning(answer, "filter_estimated")


def test_a_suppliers_figures_replace_the_parts_and_satisfy_strict(api):
    given = {"filter_loss_db": 0.9, "band_filter_loss_db": 0.4, "circulator_loss_db": 0}
    answer = link(api, L6, strict=True, **given)
    assert answer["branching_loss_db"] == approx(2 * 0.9 + 2 * 0.4 + 3 * 0.17)
    assert (codes(answer), slugs(answer)["circulator"]) == ([], None)
    assert {line["specification"]["max_loss_db"] for line in lines(answer, "filter")} == {0.9}
    assert link(api, L6, 422, strict=True, filter_loss_db=0.9)["errors"][0]["code"] == "no_band_filter"
    assert "channel 1 from A to B" in link(api, L6, 422, strict=True)["errors"][0]["message"]


def test_an_accessory_must_cover_every_channel(editor):
    editor.create("accessories", band_low_ghz=5.9, band_high_ghz=6.38)
    error = link(editor, L6, 422, accessories=[{"slug": "made-up"}])["errors"][0]
    assert (error["field"], "channel 7 from B to A" in error["message"]) == ("accessories[0].slug", True)


@pytest.mark.parametrize(
    ("station", "warned"),
    [("1+0", False), ("1+1 HSB", False), ("2+0 XPIC", False), ("1+1", True), ("2+0 ACAP", True), ("2+2 HSB", True)],
)
def test_several_frequencies_without_channels_warn(api, station, warned):
    assert ("channels_not_checked" in codes(api.link(configuration=station))) == warned


def test_what_the_channels_leave_unchecked_is_said(api):
    answer = link(api, SPACED, return_frequency_ghz=None, channel_bandwidth_mhz=None)
    assert {"return_not_checked", "edges_not_checked"} <= set(codes(answer))
    assert not {"return_not_checked", "edges_not_checked"} & set(codes(link(api, SPACED)))


def test_the_textbook_method_counts_at_the_worst_channel(api):
    answer = link(api, L6, method="textbook")
    assert (answer["total_loss_db"], answer["paths"]) == (printed(4 * 1.5 + 8 * 0.15 + 4.176), [])


def test_each_alternative_on_channels_gives_the_total_that_it_promises(editor):
    for slug, loss, high in (("best", 1, 6.5), ("second", 1.2, 6.5), ("one-channel", 1.3, 5.97)):
        editor.create("filters", slug, band_low_ghz=5.9, band_high_ghz=high, passband_mhz=30, insertion_loss_db=loss)
    editor.create("circulators", band_low_ghz=5, band_high_ghz=7)
    editor.create("cables", "rising", max_frequency_ghz=7, attenuation=points((5, 8), (7, 11)))
    request = L6 | {"terminations": True, "antenna_vswr": 1.3}
    alternatives = link(editor, request)["alternatives"]
    assert {"second", "made-up", "rising"} <= {other["slug"] for other in alternatives}
    assert "one-channel" not in {other["slug"] for other in alternatives}
    for other in alternatives:
        assert link(editor, request, **{other["role"]: other["slug"]})["total_loss_db"] == approx(
            other["total_loss_db"]
        )


def test_a_batch_and_a_sweep_take_channels(api):
    [row] = api.calculate("links", links=[L6 | {"name": "North"}])["results"]
    assert (row["total_loss_db"], row["reverse_total_loss_db"]) == (printed(12.186), printed(12.080))
    assert (row["estimated_loss_db"], row["name"]) == (approx(6.51), "North")
    swept = api.calculate("sweep", **L6, start_ghz=5.9452, stop_ghz=6.1231, points=2)
    assert swept["total_loss_db"] == [printed(12.186), printed(12.109)]


def test_an_edited_plan_changes_the_next_design(editor):
    editor.patch("channel-plans/f383-l6-29/", first_lower_mhz=5950)
    assert link(editor, L6)["frequency_ghz"] == 5.95


@pytest.mark.parametrize(
    ("request_", "named"),
    [
        (L6 | {"frequency_ghz": 6}, {"channel_plan", "frequency_ghz"}),
        (L6 | {"return_frequency_ghz": 6}, {"channel_plan", "return_frequency_ghz"}),
        (L6 | {"channel_bandwidth_mhz": 28}, {"channel_plan", "channel_bandwidth_mhz"}),
        (L6 | {"channel_spacing_mhz": 28}, {"channel_plan", "channel_spacing_mhz"}),
        (L6 | {"channels": [1, 3]}, {"channels", "configuration"}),
        (L6 | {"channels": [1, 3, 5, 9]}, {"channels", "channel_plan"}),
        (L6 | {"channels": None, "configuration": "8+1"}, {"configuration", "channel_plan"}),
        (L6 | {"channels": [1, 1, 3, 3]}, {"channels"}),
        (L6 | {"channels": [0, 1, 3, 5]}, {"channels[0]"}),
        (L6 | {"channel_plan": "nothing"}, {"channel_plan"}),
        (L6 | {"channel_plan": None}, {"frequency_ghz"}),
        (L6 | {"channel_plan": None, "frequency_ghz": 6}, {"channels", "channel_plan"}),
        (L6 | {"filter": WIDE, "filter_loss_db": 1}, {"filter", "filter_loss_db"}),
        (L6 | {"band_filters": False, "band_filter_loss_db": 1}, {"band_filters", "band_filter_loss_db"}),
        (SPACED | {"high_site": "a"}, {"high_site", "channel_plan"}),
        (SPACED | {"channel_spacing_mhz": 7}, {"channel_bandwidth_mhz", "channel_spacing_mhz"}),
        (SPACED | {"return_frequency_ghz": 1.45}, {"return_frequency_ghz", "channel_spacing_mhz"}),
        (SPACED | {"channel_spacing_mhz": 100_000, "channels": [1, 99]}, {"channels", "channel_spacing_mhz"}),
    ],
)
def test_channels_that_make_no_sense_name_both_fields(api, request_, named):
    assert set(fields(link(api, request_, 400))) == named


def test_channels_that_go_opposite_ways_may_not_overlap_even_on_opposite_polarisations(api):
    request = SPACED | {"configuration": "2+0 ACAP", "return_frequency_ghz": 1.45}
    assert set(fields(link(api, request, 400))) == {"return_frequency_ghz", "channel_spacing_mhz"}
    link(api, request, 200, return_frequency_ghz=1.53, channel_spacing_mhz=7)


def test_a_limit_is_checked_on_the_channels_in_between_too(editor):
    bands = [(5, 6, 1.1), (6, 6.01, 1.5), (6.01, 7, 1.1)]
    bands = [{"band_low_ghz": low, "band_high_ghz": high, "vswr": vswr} for low, high, vswr in bands]
    editor.create("cables", max_frequency_ghz=7, attenuation=points((5, 10), (7, 12)), bands=bands)
    assert "channel 3 from A to B" in link(editor, L6, 422, feeder="made-up", min_return_loss_db=20)["detail"]


def test_a_filter_that_would_pass_the_return_frequency_is_ruled_out_or_else_warned_of(api):
    bare = {"frequency_ghz": 5.8, "return_frequency_ghz": 5.85, "length_a_m": 30}
    assert (slugs(link(api, bare))["filter"], "selectivity" in codes(link(api, bare))) == (WIDE, True)
    assert misses(link(api, bare, mounting_a="indoor"))[WIDE]["code"] == "selectivity"
    assert "selectivity" not in codes(link(api, bare, return_frequency_ghz=5.875))
