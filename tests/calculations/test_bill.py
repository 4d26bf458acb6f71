"""A bill that can be ordered: terminations, what fits, and a specification for what the catalog lacks."""

import csv
import math
from itertools import chain

import pytest
from pytest import approx  # noqa: PT013

from catalog.models import Accessory
from feedline.rf.flanges import FLANGES
from tests.calculations.links import (
    L6,
    OUTDOOR,
    adds_up,
    centres_mhz,
    counts,
    covers,
    entries,
    lines,
    link,
    printed,
    shipped_plans,
    warning,
)
from tests.support import codes, fields

ENDED = L6 | {"terminations": True}
UHF = {
    "frequency_ghz": 1.44,
    "return_frequency_ghz": 1.505,
    "length_a_m": 100,
    "length_b_m": 49.9,
    "terminations": True,
}


@pytest.mark.parametrize("mounting", ["indoor", "outdoor"])
def test_every_plan_above_3_ghz_gives_a_complete_bill(api, mounting):
    catalog, length = entries(api), 40 if mounting == "indoor" else 0.6
    needed = {"feeder", "filter", "circulator", "connector", "flex", "window", "grounding_kit", "dry_air"}
    highest_mhz = 16_000 if mounting == "indoor" else 90_000
    for plan in (plan for plan in shipped_plans() if 3000 < plan.first_lower_mhz < highest_mhz):
        first, last = plan.first_channel, plan.last_channel
        for configuration, numbers in (("1+0", [first]), ("1+1 HSB", [last]), ("2+0", [first + 1, last])):
            station = {"configuration": configuration, "channels": numbers, "mounting_a": mounting}
            answer = link(
                api, ENDED, channel_plan=plan.slug, length_a_m=length, length_b_m=None, prefer="practical", **station
            )
            every, width = list(chain(*centres_mhz(plan, numbers))), plan.channel_width_mhz
            assert adds_up(answer)
            if mounting == "indoor":
                assert needed <= counts(answer).keys()
                assert answer["parts"]["feeder"]["kind"] != "coax"
            else:
                assert counts(answer) == {"flex": (1, 1)} | ({} if configuration == "1+0" else {"coupler": (1, 1)})
            for line in answer["bill_of_materials"]:
                wanted, through = line["specification"], every
                if "filter" in line["role"]:
                    through = [c for c in every if wanted["band_low_ghz"] * 1000 < c < wanted["band_high_ghz"] * 1000]
                    assert through
                    assert wanted["passband_mhz"] >= width - 1e-6
                if line["part"]:
                    assert covers(catalog[line["part"]], through, width), (plan.slug, line)
                    assert catalog[line["part"]].get("waveguide_size", "") in ("", plan.waveguide_size or "WR-229")
                else:
                    assert wanted["interface"]
                    assert wanted["band_low_ghz"] or line["role"] in ("grounding_kit", "hanger", "dry_air")
                    assert covers(wanted, through, width), (plan.slug, line)


@pytest.mark.parametrize(
    ("frequency_ghz", "size"), [(7.5, "WR-112"), (18.2, "WR-42"), (26, "WR-42"), (38, "WR-28"), (60, "WR-15")]
)
def test_a_typed_frequency_gets_the_size_of_the_plans_that_cover_it(api, frequency_ghz, size):
    """No plan covers 60 GHz, so that gets the size whose band centre is nearest."""
    answer = link(api, OUTDOOR, frequency_ghz=frequency_ghz, configuration="1+1 HSB")
    assert lines(answer, "coupler")[0]["specification"]["interface"] == size


def test_where_plans_disagree_the_size_that_suits_the_frequency_best_is_taken(editor):
    editor.patch("channel-plans/f749-38-56/", waveguide_size="WR-19")
    answer = link(editor, OUTDOOR, frequency_ghz=38, configuration="1+1 HSB")
    assert lines(answer, "coupler")[0]["specification"]["interface"] == "WR-28"


def test_a_typed_38_ghz_link_gets_wr_28_twists(api):
    typed = {"frequency_ghz": 37.086, "return_frequency_ghz": 38.346, "channel_bandwidth_mhz": 56}
    answer = link(api, OUTDOOR | typed, configuration="1+1 HSB", length_a_m=0.6, terminations=True)
    assert answer["total_loss_db"] == printed(9.520)
    assert [line["name"] for line in lines(answer, "flex")] == ["Flexible twist WR-28, 600 mm"]


def test_a_pair_of_channels_that_no_waveguide_covers_says_why_it_gets_coax(api):
    """Channel 1 starts 5 MHz under the band of E130, and channel 12 ends 5 MHz over those of EW90 and E105."""
    answer = link(api, ENDED, channel_plan="f387-11-40", configuration="2+0", channels=[1, 12], prefer="practical")
    assert "channel 12 from B to A" in warning(answer, "coax_above_3_ghz")
    assert "Rigid guide WR-90" in warning(answer, "high_feeder_loss")


def test_a_waveguide_run(api):
    answer = link(api, ENDED)
    assert [(line["site_a"], line["site_b"]) for line in lines(answer, "feeder")] == [(60, 0), (0, 45)]
    assert {role: counts(answer).get(role) for role in ("connector", "flex", "window", "grounding_kit", "dry_air")} == {
        "connector": (2, 2),
        "flex": (1, 1),
        "window": (1, 1),
        "grounding_kit": (4, 3),
        "dry_air": (1, 1),
    }
    assert [line["part"] for line in lines(answer, "flex")] == ["flex-twist-wr137-600"]
    assert answer["accessory_loss_db"] == approx(2 * (0.2 + 2 * 0.01 + 0.18))
    sent = [item["label"] for item in answer["items"] if item["site"] == "a"][-5:]
    assert sent == [
        "Pressure window",
        "Waveguide connector",
        "Feeder",
        "Waveguide connector",
        "Flexible twist WR-137, 600 mm",
    ]
    assert [item["label"] for item in answer["items"] if item["site"] == "b"][:5] == sent[::-1]
    assert {item["basis"] for item in answer["items"] if item["stage"] == "accessory"} == {"estimate"}
    assert fields(link(api, ENDED, 422, strict=True, branching_loss_a_db=3)) == ["terminations"] * 3


def test_each_run_is_cut_and_ended_but_a_site_has_one_supply_of_dry_air(api):
    answer = link(api, ENDED, configuration="2+0 XPIC", channels=[1], diversity_length_a_m=100)
    assert sorted(line["quantity"] for line in lines(answer, "feeder")) == [45, 45, 60, 60, 100, 100, 100, 100]
    assert [counts(answer)[role] for role in ("connector", "grounding_kit", "dry_air")] == [(8, 8), (18, 16), (1, 1)]


def test_a_cable_run(api):
    foam, air = link(api, UHF, feeder="lcf78-50jfna"), link(api, UHF, feeder="hca78-50j")
    assert foam["accessory_loss_db"] == approx(4 * 0.05 * math.sqrt(1.44))
    assert (counts(foam)["grounding_kit"], counts(foam)["hanger"]) == ((5, 3), (125, 63))
    assert not {"dry_air", "flex", "window"} & counts(foam).keys()
    assert (counts(air)["dry_air"], counts(air)["hanger"]) == ((1, 1), (200, 100))
    unstated = link(api, UHF, feeder="lmr-400")
    assert "hanger" not in counts(unstated)
    assert "Add its hangers" in lines(unstated, "feeder")[0]["note"]


@pytest.mark.parametrize(
    ("length", "twist", "loss"), [(0.3, 600, 0.72), (0.6, 600, 0.72), (0.61, 1000, 1.2), (1, 1000, 1.2)]
)
def test_a_short_run_is_the_shortest_twist_that_is_long_enough(api, length, twist, loss):
    answer = link(api, OUTDOOR, length_a_m=length, terminations=True)
    assert [line["part"] for line in answer["bill_of_materials"]] == [f"flex-twist-wr42-{twist}"]
    assert (answer["total_loss_db"], answer["parts"]["feeder"]) == (approx(2 * loss), None)


def test_a_run_over_2_m_or_at_3_ghz_has_a_feeder(api):
    assert "feeder" in counts(link(api, OUTDOOR, length_a_m=2.01, terminations=True))
    assert "feeder" in counts(link(api, OUTDOOR, frequency_ghz=3, length_a_m=0.6, terminations=True))


def test_where_no_twist_fits_the_stand_in_is_specified_and_never_better_than_a_lower_bands(api):
    answer = link(api, OUTDOOR, frequency_ghz=80, length_a_m=0.6, terminations=True)
    [twist] = answer["bill_of_materials"]
    assert (twist["part"], twist["specification"]["length_mm"], twist["specification"]["max_loss_db"]) == (
        None,
        600,
        1.38,
    )
    Accessory.objects.exclude(waveguide_size="").delete()
    answer = link(api, OUTDOOR, length_a_m=0.6, terminations=True)
    assert [(item["loss_db"], item["basis"], item["part"]) for item in answer["items"]] == [
        (0.15, "estimate", None)
    ] * 2
    assert answer["bill_of_materials"][0]["specification"]["interface"] == "WR-42"


@pytest.mark.parametrize(
    ("changes", "interface"),
    [
        ({}, "WR-137"),
        ({"flange": "cpr 159g"}, "WR-159, CPR159G"),
        ({"channel_plan": None, "channels": None, "frequency_ghz": 5.8}, "WR-159"),
        ({"channel_plan": None, "channels": None, "frequency_ghz": 6.1}, "WR-137"),
        ({"channel_plan": None, "channels": None, "frequency_ghz": 7}, "WR-137"),
        ({"channel_plan": "f595-18-27", "flange": "UBR220"}, "WR-42, UBR220"),
    ],
)
def test_the_size_is_the_flanges_or_the_plans_or_the_nearest_bands(api, changes, interface):
    answer = link(api, ENDED, **changes)
    assert lines(answer, "window")[0]["specification"]["interface"] == interface
    assert interface.split(",")[0] in lines(answer, "flex")[0]["name"]


def test_a_flange_must_exist_and_suit_the_band(api):
    assert fields(link(api, ENDED, 400, flange="PDR71")) == ["flange"]
    assert fields(link(api, ENDED, 400, flange="UBR220")) == ["flange", "channel_plan"]


def test_the_flanges_are_the_sources(shared):
    with (shared / "additions/flanges.csv").open() as file:
        listed = {row["flange"]: (row["waveguide_size"],) for row in csv.DictReader(file)}
    added = {"UG-383/U": ("WR-22", "WR-19"), "UG-385/U": ("WR-15",), "UG-387/U": ("WR-12", "WR-10")}
    assert listed | added == FLANGES


def test_a_catalog_piece_is_used_only_if_it_matches_in_kind_band_and_fit(editor):
    connector = {"kind": "connector", "insertion_loss_db": 0.03, "source": "A maker"}
    editor.create("accessories", "other-line", **connector, fits=["ep65"])
    editor.create("accessories", "other-size", **connector, fits=["ep60"], waveguide_size="WR-159")
    editor.create("accessories", "lower-half", **connector, fits=["ep60"], band_low_ghz=5.9, band_high_ghz=6.2)
    editor.create("accessories", "any-line", **connector, waveguide_size="WR-137")
    assert [line["part"] for line in lines(link(editor, ENDED), "connector")] == [None]
    editor.create("accessories", "fitting", **connector, fits=["ep60"], waveguide_size="WR-137")
    editor.create("accessories", "window", kind="window", insertion_loss_db=0.05, waveguide_size="WR-137")
    answer = link(editor, ENDED)
    assert [lines(answer, role)[0]["part"] for role in ("connector", "window")] == ["fitting", "window"]
    assert answer["accessory_loss_db"] == approx(2 * (0.05 + 2 * 0.03 + 0.18))


def test_an_omt_of_the_stations_size_comes_before_the_general_one(editor):
    editor.create("accessories", kind="omt", insertion_loss_db=0.5, waveguide_size="WR-42")
    assert link(editor, OUTDOOR, configuration="2+0 XPIC")["total_loss_db"] == 1
    assert link(editor, OUTDOOR, configuration="2+0 XPIC", frequency_ghz=38)["total_loss_db"] == 0.6


def test_a_named_accessory_that_does_not_fit_is_refused_and_one_that_does_not_say_is_warned_of(editor):
    def added(slug, status=200, site="both", **changes):
        return link(editor, L6, status, accessories=[{"slug": slug, "site": site}], **changes)

    editor.create("accessories", kind="connector", fits=["ep65"])
    assert added("made-up", 422)["errors"][0]["code"] == "does_not_fit"
    assert added("flex-twist-wr159-600", 422)["errors"][0]["code"] == "does_not_fit"
    assert "fit_unstated" not in codes(added("made-up", site="b", feeder_b="ep65"))
    assert [other["slug"] for other in added("made-up", feeder="ep65")["alternatives"]] == []
    assert "fit_unstated" in codes(added("flex-twist"))
    assert "accessory_repeated" in codes(added("flex-twist-wr137-1000", terminations=True))


def test_a_wr_90_twist_is_no_datasheet_figure_at_38_ghz(api):
    answer = link(api, OUTDOOR, frequency_ghz=38, accessories=[{"slug": "flex-twist"}])
    assert {item["basis"] for item in answer["items"]} == {"estimate"}


def test_each_frequency_has_a_filter_line_that_a_supplier_can_quote_on(api):
    answer = link(api, ENDED, flange="PDR70", transmit_power_dbm=30)
    first, *others = lines(answer, "filter")
    assert (len(others), first["part"], first["site_a"], first["site_b"]) == (7, None, 1, 1)
    assert {name: value for name, value in first["specification"].items() if value is not None} == {
        "min_rejection_db": 40,
        "min_return_loss_db": 14,
        "assumed": ["max_loss_db", "min_rejection_db", "min_return_loss_db"],
        "center_ghz": 5.9452,
        "passband_mhz": 29.65,
        "reject_offset_mhz": 59.3,
        "band_low_ghz": 5.930375,
        "band_high_ghz": 5.960025,
        "max_loss_db": 1.5,
        "interface": "WR-137, PDR70",
        "power_w": 1,
    }
    band = lines(answer, "band_filter")[0]["specification"]
    assert (band["passband_mhz"], band["reject_offset_mhz"]) == approx((7 * 29.65, 252.04 - 3 * 29.65))
    assert lines(answer, "load")[0]["specification"]["power_w"] == 4


def test_a_catalog_filter_is_specified_too_since_it_is_tuned_to_order(api):
    filters = lines(link(api, UHF), "filter")
    assert [(line["part"], line["specification"]["center_ghz"]) for line in filters] == [
        ("wainwright-1400-1700", 1.44),
        ("wainwright-1400-1700", 1.505),
    ]
    assert {(line["specification"]["reject_offset_mhz"], line["specification"]["interface"]) for line in filters} == {
        (65, "Coaxial, 50 Ω")
    }
    assert "return_not_checked" in codes(link(api, UHF, return_frequency_ghz=None))


@pytest.mark.parametrize(
    ("feeder", "warned"), [("ldf4-50a", True), ("wr-159", True), ("wr-137", False), ("ep60", False)]
)
def test_a_feeder_that_cannot_be_bolted_to_the_station_is_warned_of(api, feeder, warned):
    assert ("adapter_needed" in codes(link(api, ENDED, feeder=feeder))) == warned


def test_a_strict_request_takes_a_longer_twist_whose_figure_is_published(editor):
    editor.patch("accessories/flex-twist-wr42-1000/", estimated=False)
    request = OUTDOOR | {"length_a_m": 0.6, "terminations": True}
    assert lines(link(editor, request), "flex")[0]["part"] == "flex-twist-wr42-600"
    assert lines(link(editor, request, strict=True), "flex")[0]["part"] == "flex-twist-wr42-1000"


def test_a_circulator_to_order_carries_the_requests_limit(api):
    [line] = lines(link(api, L6, min_isolation_db=30), "circulator")
    assert (line["part"], line["specification"]["min_isolation_db"], line["specification"]["max_loss_db"]) == (
        None,
        30,
        0.3,
    )


def test_an_omt_is_specified_for_the_power_of_both_polarisations(api):
    answer = link(api, OUTDOOR, configuration="4+0 XPIC", transmit_power_dbm=30)
    assert [lines(answer, role)[0]["specification"]["power_w"] for role in ("coupler", "omt")] == [2, 4]


def test_a_switch_is_specified_for_one_transmitter_and_a_load_for_the_whole_chain(api):
    answer = link(api, L6, configuration="2+2 HSB", channels=[1, 3], transmit_power_dbm=30)
    [switch], [load] = lines(answer, "switch"), lines(answer, "load")
    assert switch["specification"]["power_w"] == 1
    assert load["specification"]["power_w"] == 2


@pytest.mark.parametrize(("go_ghz", "return_ghz"), [(1.44, 1.505), (1.505, 1.44)])
def test_a_connector_is_specified_for_its_loss_on_the_highest_channel(api, go_ghz, return_ghz):
    """A coaxial connector is taken to lose 0.05 dB times the root of the frequency in GHz."""
    answer = link(api, UHF, feeder="lmr-400", frequency_ghz=go_ghz, return_frequency_ghz=return_ghz)
    [connector] = lines(answer, "connector")
    assert connector["specification"]["max_loss_db"] == approx(0.05 * math.sqrt(1.505))
