"""When an answer has each of its optional fields, as the schema describes them."""

import pytest

from tests.support import schema

BARE = {"frequency_ghz": 6.2, "configuration": "1+1", "length_a_m": 30}
NO_FREQUENCY = {"configuration": "1+1", "length_a_m": 30}
PAIRS = [{"go_mhz": 6000, "return_mhz": 6250}, {"go_mhz": 6060, "return_mhz": 6310}]
LISTED = {
    "channel_plan": NO_FREQUENCY | {"channel_plan": "f383-l6-29"},
    "frequency_pairs": NO_FREQUENCY | {"frequency_pairs": PAIRS},
    "channel_spacing_mhz": BARE | {"channel_spacing_mhz": 60},
}
# By the words with which the schema names each case.
WITH_REVERSE = LISTED | {
    "return_frequency_ghz": BARE | {"return_frequency_ghz": 6.3},
    "differ in mounting": BARE | {"mounting_b": "outdoor"},
    "diversity antenna": BARE | {"diversity_length_b_m": 20},
    "maker's branching loss": BARE | {"branching_loss_b_db": 3},
}
WITHOUT_REVERSE = [
    BARE,
    BARE | {"length_b_m": 50},
    BARE | {"method": "signal_path"},
    BARE | {"mounting_a": "outdoor"},
    BARE | {"feeder_b": "ep60"},
    BARE | {"radio_port_a": "PDR70", "radio_port_b": "UDR70"},
    BARE | {"diversity_length_a_m": 20, "diversity_length_b_m": 10},
    BARE | {"branching_loss_a_db": 2, "branching_loss_b_db": 3},
    BARE | {"one_way": True, "mounting_b": "outdoor"},
    LISTED["channel_plan"] | {"one_way": True},
]


def description(component, field):
    return schema()["components"]["schemas"][component]["properties"][field]["description"]


@pytest.mark.parametrize("case", WITH_REVERSE)
def test_the_schema_names_each_case_that_gives_a_reverse(api, case):
    assert api.calculate("link", **WITH_REVERSE[case])["reverse"] is not None
    assert case in description("LinkAnswer", "reverse")


@pytest.mark.parametrize("link", WITHOUT_REVERSE)
def test_no_other_described_station_gives_a_reverse(api, link):
    assert api.calculate("link", **link)["reverse"] is None


def test_a_batch_has_a_reverse_loss_where_a_single_link_has_a_reverse(api):
    results = api.calculate("links", links=[*WITH_REVERSE.values(), *WITHOUT_REVERSE])["results"]
    has_reverse = [result["reverse_total_loss_db"] is not None for result in results]
    assert has_reverse == [True] * len(WITH_REVERSE) + [False] * len(WITHOUT_REVERSE)


@pytest.mark.parametrize("option", LISTED)
def test_channels_are_numbered_without_a_list_of_channels(api, option):
    answer = api.calculate("link", **LISTED[option])
    assert {each["channel"] for each in answer["paths"] + answer["channels"]} == {1, 2}
    assert option in description("StationPath", "channel")


def test_a_named_feeder_b_is_null_where_site_b_needs_no_feeder(api):
    assert "feeder_b" not in api.calculate("link", **BARE)["parts"]
    assert api.calculate("link", **BARE, feeder_b="ep60", length_b_m=0)["parts"]["feeder_b"] is None


def test_kit_from_the_catalog_has_no_specification_even_with_terminations(editor):
    editor.create("accessories", kind="hanger", insertion_loss_db=0, manufacturer="Maker", fits=["ep60"])
    answer = editor.calculate("link", **BARE, feeder="ep60", practice="standard", transmit_power_dbm=30)
    bill = {line["role"]: line for line in answer["bill_of_materials"]}
    assert (bill["hanger"]["part"], bill["hanger"]["specification"]) == ("made-up", None)
    assert bill["grounding_kit"]["specification"]["power_w"] is None
    assert all(line["specification"] for line in answer["bill_of_materials"] if line["ports"])


def test_an_if_cable_has_ports_and_no_power_even_without_terminations(api):
    split_mount = {"mounting_a": "outdoor", "if_cable": "lmr-400", "if_length_a_m": 40, "transmit_power_dbm": 30}
    answer = api.calculate("link", **BARE, **split_mount, terminations=False)
    cable = next(line for line in answer["bill_of_materials"] if line["role"] == "if_cable")
    assert cable["ports"]
    assert cable["specification"]["power_w"] is None
