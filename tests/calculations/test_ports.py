"""A run from the radio's port to the antenna's: its pieces, its adapters and what it assumes."""

import math

import pytest
from pytest import approx  # noqa: PT013

from tests.calculations.links import L6, OUTDOOR, counts, lines, link, misses, pieces, printed, slugs, warning
from tests.support import codes, fields

N_PORTS = {"radio_port_a": "N female", "antenna_port_a": "N female"}
PDR70 = {"radio_port_a": "PDR70", "antenna_port_a": "PDR70"}
SHORT_COAX = {"frequency_ghz": 5.8, "mounting_a": "outdoor", "length_a_m": 0.9, "feeder": "lmr-400"}
EP60 = "FLEXWELL EP60"


def roles(answer, site="a"):
    return [role for role, _one, _other in pieces(answer, site)]


def test_a_short_cable_between_n_ports_has_four_n_male_connectors(api):
    answer = link(api, SHORT_COAX, radio_port_a="N(f)", antenna_port_a="n-f")
    assert answer["total_loss_db"] == printed(1.121)
    assert [(line["ports"], line["quantity"]) for line in lines(answer, "connector")] == [(["N male", "LMR-400"], 4)]
    assert not counts(answer).keys() & {"adapter", "flex"}
    assert (answer["runs"][0]["radio_port"], answer["runs"][0]["assumed_ports"]) == ("N female", [])
    assert "interface_assumed" not in codes(answer)


def test_a_coaxial_radio_on_waveguide_gets_one_adapter_in_each_run(api):
    answer = link(api, L6, radio_port_a="N female", antenna_port_a="PDR70")
    assert (answer["total_loss_db"], counts(answer)["adapter"]) == (printed(13.486), (1, 1))
    assert pieces(answer) == [
        ("adapter", "N male", "PDR70"),
        ("window", "PDR70", "PDR70"),
        ("connector", "PDR70", EP60),
        ("feeder", EP60, EP60),
        ("connector", EP60, "PDR70"),
        ("flex", "PDR70", "PDR70"),
    ]
    assert answer["runs"][0]["loss_db"] == printed(0.25 + 0.2 + 0.02 + 60 * 0.03977 + 0.18, 2)


def test_a_waveguide_run_of_1_2_m_is_one_twist_made_to_order(api):
    station = {"configuration": "4+0 XPIC", "mounting_a": "outdoor", "length_a_m": 1.2, "terminations": True}
    answer = link(api, station, channel_plan="fcc-11-80", channels=[1, 3])
    [twist] = lines(answer, "flex")
    assert (answer["total_loss_db"], "feeder" in counts(answer)) == (printed(8.608), False)
    assert (twist["quantity"], twist["part"], twist["specification"]["length_mm"]) == (4, None, 1200)
    assert [run["polarisation"] for run in answer["runs"]] == ["V", "H", "V", "H"]


def test_a_twist_of_a_size_that_the_catalog_lacks_loses_by_the_metre_too(api):
    """The catalog's smallest is WR-22, at 2.3 dB a metre."""
    answer = link(api, OUTDOOR, frequency_ghz=80, length_a_m=1.5, terminations=True)
    assert answer["total_loss_db"] == approx(2 * 1.5 * 2.3)
    assert "lower band" in answer["items"][0]["source"]


@pytest.mark.parametrize("cause", [{"feeder": "lmr-400"}, {"feeder_kinds": ["coax"]}, N_PORTS])
def test_a_short_run_is_coax_if_the_request_calls_for_it(api, cause):
    request = SHORT_COAX | {"feeder": None, "terminations": True}
    assert roles(link(api, request)) == ["flex"]
    answer = link(api, request | cause)
    assert (roles(answer), answer["parts"]["feeder"]["kind"]) == (["connector", "feeder", "connector"], "coax")


def test_between_coaxial_ports_the_practical_feeder_is_coax_at_any_length(api):
    assert link(api, L6 | N_PORTS, prefer="practical")["parts"]["feeder"]["kind"] == "coax"
    assert slugs(link(api, L6 | N_PORTS, prefer="lowest_loss"))["feeder"] == "ep60"


def test_only_the_site_with_coaxial_ports_gets_a_cable(api):
    answer = link(api, L6 | PDR70, prefer="practical", radio_port_b="N female", antenna_port_b="N female")
    assert (slugs(answer)["feeder"], answer["parts"]["feeder_b"]["kind"]) == ("ep60", "coax")
    assert ("adapter" in counts(answer), counts(answer)["dry_air"]) == (False, (1, 0))


def test_each_end_is_ordered_for_its_own_port(api):
    answer = link(api, L6, radio_port_a="CPR137G", antenna_port_a="PDR58", antenna_port_b="WR-137")
    assert pieces(answer)[:2] == [("window", "CPR137G", "CPR137G"), ("connector", "CPR137G", EP60)]
    assert pieces(answer)[3:] == [("connector", EP60, "PDR58"), ("flex", "PDR58", "PDR58")]
    assert [line["part"] for line in lines(answer, "flex")] == ["flex-twist-wr159-600", "flex-twist-wr137-600"]
    assert "adapter" not in counts(answer)


def test_a_choke_flange_is_met_by_a_plain_one(api):
    answer = link(api, OUTDOOR, length_a_m=0.6, radio_port_a="CBR220", antenna_port_a="UG-596A/U")
    assert pieces(answer) == [("flex", "UBR220", "UG-595/U")]


@pytest.mark.parametrize(
    ("radio", "antenna", "adapters"),
    [
        ("UBR220", "PBR220", []),
        ("WR-42", "CBR220", []),
        ("CBR220", "CBR220", [("adapter", "UBR220", "UBR220")]),
        ("UBR220", "PDR220", [("adapter", "UBR220", "PDR220")]),
        ("SMA female", "UBR220", [("adapter", "SMA male", "UBR220")]),
    ],
)
def test_a_radio_on_its_antenna_needs_an_adapter_unless_they_mate(api, radio, antenna, adapters):
    assert pieces(link(api, OUTDOOR, radio_port_a=radio, antenna_port_a=antenna)) == adapters


def test_the_flange_is_the_default_for_all_four_ports(api):
    answer = link(api, L6, flange="PDR70", antenna_port_b="CPR137G")
    ports = [(run["radio_port"], run["antenna_port"]) for run in answer["runs"]]
    assert (ports, "interface_assumed" in codes(answer)) == ([("PDR70", "PDR70"), ("PDR70", "CPR137G")], False)


@pytest.mark.parametrize(
    ("frequency_ghz", "flange", "size"),
    [(38, "UG-383/U", "WR-22"), (52, "UG-383/U", "WR-19"), (60, "ug385", "WR-15"), (80, "UG-387/U", "WR-12")],
)
def test_a_millimetre_wave_flange_has_the_size_for_its_frequency(api, frequency_ghz, flange, size):
    answer = link(api, OUTDOOR, frequency_ghz=frequency_ghz, length_a_m=0.3, radio_port_a=flange, antenna_port_a=flange)
    assert lines(answer, "flex")[0]["specification"]["interface"].startswith(size)


def test_an_assumed_port_is_said_to_be_one(api):
    typed = {"frequency_ghz": 37.086, "return_frequency_ghz": 38.346, "channel_bandwidth_mhz": 56}
    answer = link(api, OUTDOOR | typed, configuration="1+1 HSB", length_a_m=0.6, terminations=True)
    assert "WR-28: radio_port_a, antenna_port_a, radio_port_b, antenna_port_b" in warning(answer, "interface_assumed")
    assert "ports" in lines(answer, "flex")[0]["specification"]["assumed"]
    assert "antenna_port_a, antenna_port_b." in warning(link(api, L6, radio_port_a="PDR70"), "interface_assumed")
    assert "N female" in warning(link(api, SHORT_COAX, terminations=True), "interface_assumed")
    assert "interface_assumed" not in codes(link(api, OUTDOOR, terminations=True))  # The bill is empty.


@pytest.mark.parametrize(
    ("field", "port", "example"),
    [
        ("radio_port_a", "banana", "N female"),
        ("antenna_port_b", "N", "N female"),
        ("radio_port_b", "UBR220", "PDR70"),
        ("antenna_port_a", "EIA 3-1/8", "PDR70"),
    ],
)
def test_an_unknown_or_impossible_port_names_its_field_and_gives_examples(api, field, port, example):
    refusal = link(api, L6 | {field: port}, 400)
    assert (fields(refusal)[0], example in refusal["detail"]) == (field, True)


def test_a_port_contradicts_no_terminations(api):
    assert fields(link(api, L6 | PDR70, 400, terminations=False)) == ["radio_port_a", "terminations"]


@pytest.mark.parametrize(("quantity", "named"), [(1, 2), (2, 4)])
def test_a_named_connector_replaces_the_automatic_one(editor, quantity, named):
    editor.create("accessories", kind="connector", insertion_loss_db=0.03, fits=["lmr-400"], port_1="N male")
    answer = link(editor, SHORT_COAX | N_PORTS, accessories=[{"slug": "made-up", "quantity": quantity}])
    assert (counts(answer)["connector"], "accessory" in counts(answer)) == ((2, 2), False)
    assert sum(line["quantity"] for line in lines(answer, "connector") if line["part"]) >= named
    assert "accessory_repeated" not in codes(answer)


def test_a_named_connector_that_does_not_mate_gets_an_adapter(editor):
    editor.create("accessories", kind="connector", insertion_loss_db=0.03, fits=["lmr-400"], port_1="TNC male")
    assert "made-up" not in [line["part"] for line in lines(link(editor, SHORT_COAX | N_PORTS), "connector")]
    answer = link(editor, SHORT_COAX | N_PORTS, accessories=[{"slug": "made-up", "quantity": 2}])
    assert pieces(answer)[:2] == [("adapter", "N male", "TNC female"), ("connector", "TNC male", "LMR-400")]
    assert answer["accessory_loss_db"] == approx(4 * 0.03 + 4 * 0.05 * math.sqrt(5.8))


def test_a_named_adapter_serves_where_one_is_needed(api):
    answer = link(api, L6 | PDR70, feeder="lmr-400", accessories=[{"slug": "coax-adapter", "quantity": 2}])
    assert roles(answer) == ["accessory", "connector", "feeder", "connector", "accessory"]


def test_a_stocked_adapter_is_used_either_way_round(editor):
    editor.create("accessories", kind="adapter", insertion_loss_db=0.1, port_1="PDR70", port_2="N male")
    answer = link(editor, L6, radio_port_a="N female", antenna_port_a="PDR70")
    assert ([line["part"] for line in lines(answer, "adapter")], answer["total_loss_db"]) == (
        ["made-up"],
        printed(13.186),
    )


def test_a_circulator_whose_port_or_power_does_not_suit_is_not_picked(editor):
    figures = {"band_low_ghz": 5.9, "band_high_ghz": 6.4, "insertion_loss_db": 0.1}
    editor.create("circulators", **figures, port="N female", average_power_w=10)
    assert slugs(link(editor, L6 | N_PORTS, transmit_power_dbm=33))["circulator"] == "made-up"  # 4 × 2 W.
    assert misses(link(editor, L6 | N_PORTS, transmit_power_dbm=35))["made-up"]["code"] == "power_rating"
    assert misses(link(editor, L6 | PDR70))["made-up"]["code"] == "port"
    assert fields(link(editor, L6 | PDR70, 422, circulator="made-up")) == ["circulator"]


def test_without_a_radio_port_the_run_starts_at_the_circulators_own(editor):
    editor.create("circulators", band_low_ghz=5.9, band_high_ghz=6.4, insertion_loss_db=0.1, port="SMA female")
    answer = link(editor, L6, terminations=True)
    assert (answer["runs"][0]["radio_port"], pieces(answer)[0]) == ("SMA female", ("adapter", "SMA male", "WR-137"))


def test_strict_is_met_by_a_teams_own_connector_window_and_twist(editor):
    request = L6 | PDR70 | {"strict": True, "filter_loss_db": 1, "band_filter_loss_db": 0.5}
    own = {
        "connector": {"fits": ["ep60"], "port_1": "PDR70"},
        "window": {"port_1": "PDR70", "port_2": "PDR70"},
        "flex": {"waveguide_size": "WR-137", "length_mm": 900},
    }
    for number, (kind, figures) in enumerate(own.items()):
        assert fields(link(editor, request, 422)) == ["terminations"] * (3 - number)
        editor.create("accessories", kind, kind=kind, insertion_loss_db=0.05, **figures)
    assert link(editor, request)["accessory_loss_db"] == approx(8 * 0.05)


def test_a_strict_refusal_lists_every_estimate(api):
    request = L6 | {"channel_plan": "band-15-28-420", "feeder_kinds": ["elliptical"], "cross_polar": True}
    errors = link(api, request, 422, terminations=True, strict=True)["errors"]
    found = {(error["field"], error["code"]) for error in errors}
    assert found >= {
        ("omt", "estimate"),
        ("channel_plan", "no_feeder"),
        ("terminations", "estimate"),
        ("filter", "no_filter"),
        ("filter", "no_band_filter"),
        ("circulator", "no_circulator"),
    }


def test_an_indoor_splitter_and_an_outdoor_coupler_are_separate_lines(api):
    answer = link(api, L6, configuration="1+1 HSB", channels=[1], mounting_b="outdoor", length_b_m=0)
    assert [(line["site_a"], line["site_b"]) for line in lines(answer, "coupler")] == [(1, 0), (0, 1)]


def test_the_same_filter_is_one_line_only_while_its_ports_are_the_same(api):
    request = L6 | PDR70 | {"configuration": "1+0", "channels": [1]}
    assert [line["quantity"] for line in lines(link(api, request), "filter")] == [2, 2]
    assert [line["quantity"] for line in lines(link(api, request, radio_port_b="CPR137G"), "filter")] == [1] * 4


def test_a_specification_says_which_of_its_figures_are_assumed(api):
    answer = link(api, L6 | PDR70, filter_loss_db=0.9, min_rejection_db=55)
    [circulator], [connector] = (lines(answer, role) for role in ("circulator", "connector"))
    assert (circulator["specification"]["min_isolation_db"], circulator["specification"]["assumed"]) == (26, [])
    assert (connector["specification"]["max_loss_db"], connector["specification"]["assumed"]) == (0.01, ["max_loss_db"])
    wanted = lines(answer, "filter")[0]["specification"]
    assert (wanted["min_rejection_db"], wanted["max_loss_db"], wanted["assumed"]) == (55, 0.9, ["min_return_loss_db"])


def test_what_plugs_into_a_stocked_circulator_mates_with_it(editor):
    editor.create("circulators", band_low_ghz=5.9, band_high_ghz=6.4, insertion_loss_db=0.1, port="N female")
    answer = link(editor, L6 | N_PORTS)
    assert [lines(answer, role)[0]["ports"] for role in ("filter", "load")] == [["N male", "N male"], ["N male"]]
    assert "N female" in warning(answer, "branching_links")
    assert "branching_links" not in codes(link(editor, L6 | PDR70))


def test_coaxial_ports_get_a_twist_and_adapters_where_no_cable_reaches(api):
    answer = link(api, OUTDOOR, length_a_m=1, radio_port_a="SMA female", antenna_port_a="SMA female")
    assert roles(answer) == ["adapter", "flex", "adapter"]


def test_rigid_guide_is_picked_in_the_size_of_the_ports(api):
    request = {"channel_plan": "band-7-28-154", "length_a_m": 3, "radio_port_a": "PDR84", "antenna_port_a": "PDR84"}
    answer = link(api, request, feeder_kinds=["rectangular"])
    assert (slugs(answer)["feeder"], "adapter" in counts(answer)) == ("wr-112", False)
    assert counts(link(api, request, feeder="wr-137"))["adapter"] == (2, 2)


def test_a_named_window_comes_after_the_adapter_to_waveguide(api):
    answer = link(api, L6, radio_port_a="N female", antenna_port_a="PDR70", accessories=[{"slug": "pressure-window"}])
    assert pieces(answer)[:2] == [("adapter", "N male", "PDR70"), ("accessory", "PDR70", "PDR70")]


def test_a_named_part_whose_port_cannot_carry_the_channels_is_refused(editor):
    editor.create("accessories", port_1="N male", port_2="N male")
    refusal = link(editor, OUTDOOR, 422, accessories=[{"slug": "made-up"}])
    assert (fields(refusal), "N male" in refusal["detail"]) == (["accessories[0].slug"], True)


def test_a_twist_with_the_antennas_own_flange_is_preferred(editor):
    editor.create("accessories", kind="flex", length_mm=900, port_1="PDR70", port_2="PDR70")
    assert [line["part"] for line in lines(link(editor, L6 | PDR70), "flex")] == ["made-up"]


@pytest.mark.parametrize(("feeder", "port"), [("ava7-50", "SMA female"), ("lmr-240", "EIA 7/8")])
def test_a_connector_that_is_unlikely_to_exist_is_questioned(api, feeder, port):
    request = {"frequency_ghz": 1.4, "length_a_m": 5, "feeder": feeder}
    assert "unusual_connector" in codes(link(api, request, radio_port_a=port, antenna_port_a=port))
    assert "unusual_connector" not in codes(link(api, request | N_PORTS))
