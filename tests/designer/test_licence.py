"""Pasted frequency pairs, polarisations and one-way links on the design page."""

import csv
import io
import re
from urllib.parse import unquote

import pytest
from django.http import QueryDict

from calculations.snapshot import current
from designer.addresses import design_query, design_url
from designer.forms.design import DesignForm
from designer.forms.examples import NEW_DESIGN
from feedline.faults import Fault
from tests.calculations.links import L6
from tests.designer.links import LICENCE, PAIRS, PATH, STUDIO, V_AND_H
from tests.designer.reading import errors, request_of
from tests.support import EXAMPLE, FormValues

PASTED = "6034.15\t6286.19\r\n6093.45\t6345.49\r\n"
TYPED = LICENCE | {"frequency_pairs": PASTED}


def follow(page, shown, words):
    """Opens the link with these words, which may be a bare query."""
    return page("/?" + shown.link(words).partition("?")[2].partition("#")[0])


@pytest.mark.parametrize(
    "text",
    [
        PASTED,
        "6034.15/6286.19\n6093.45/6345.49",
        "\nGo (MHz)\tReturn (MHz)\n6034,15\t6286,19\n\n6093,45\t6345,49\n",
    ],
)
def test_pasted_pairs_give_the_licences_design_and_stay_as_they_were_pasted(client, page, text):
    shown = page("/", **TYPED | {"frequency_pairs": text})
    assert (shown.texts("#budget-total"), request_of(shown)) == (["11.011"], LICENCE)
    assert FormValues(client.get("/", TYPED | {"frequency_pairs": text})).values["frequency_pairs"] == text


def test_a_box_of_blank_lines_is_no_pairs(page):
    assert request_of(page("/", **L6, frequency_pairs=" \r\n")) == L6


@pytest.mark.parametrize(
    ("text", "polarisations"),
    [("6034.15 6286.19 H\n6093.45 6345.49 V", ["H", "V"]), ("6034.15 6286.19 VH", ["V", "H"])],
)
def test_the_forms_own_no_to_cross_polar_does_not_contradict_the_pairs(db, client, page, text, polarisations):
    sent = FormValues(client.get("/", TYPED | {"frequency_pairs": text, "configuration": "2+0"})).values
    sent |= {"cross_polar": "false", "co_channel": "false"}
    assert page("/", **sent).texts(".polarisation") == polarisations


def test_the_channel_table_has_a_polarisation_only_if_one_is_known(page):
    assert page(design_url(L6 | {"polarisation": "H"})).texts(".polarisation") == ["H"] * 4
    assert "Pol." not in page(design_url(L6)).one("#paths")


def test_the_pairs_go_with_every_link_on_the_page(page):
    shown = page(design_url(V_AND_H))
    alternative = shown.one("#chosen-feeder").one(".alternatives").all("a")[0]["aria-label"]
    swapped = follow(page, shown, alternative)
    others = [page(shown.one("#share").text), follow(page, shown, "Protection 1"), follow(page, swapped, "Choose auto")]
    assert [request_of(other) for other in others] == [V_AND_H] * 3
    assert request_of(swapped)["frequency_pairs"] == V_AND_H["frequency_pairs"]


@pytest.mark.parametrize(
    ("link", "name", "pairs"),
    [
        (V_AND_H, "feedline-6034.15MHz-1+1.csv", "6034.15/6286.19 MHz V; 6093.45/6345.49 MHz H"),
        (
            {"frequency_pairs": [{"go_mhz": 948.125}], "one_way": True, "length_a_m": 40},
            "feedline-948.125MHz-1+0.csv",
            "948.125 MHz",
        ),
    ],
)
def test_the_pairs_go_on_the_print_and_in_the_downloads(client, page, link, name, pairs):
    shown = page(design_url(link))
    assert f"Frequency pairs: {pairs}" in shown.one("#options")
    response = client.get(shown.link("CSV"))
    assert name in unquote(response["Content-Disposition"])
    assert ["Frequency pairs", pairs] in csv.reader(io.StringIO(response.content.decode("utf-8-sig")))
    assert [client.get(shown.link(words)).status_code for words in ("XLSX", "SVG")] == [200, 200]


def test_pairs_over_a_plan_say_what_to_clear_and_offer_both(page):
    asked = page("/", **L6 | TYPED | {"channels": "1, 3"})
    assert errors(asked) == {
        "frequency_pairs": "The channels are given twice. Clear the pairs, or clear these: “Channel plan”, “Channels”."
    }
    assert request_of(follow(page, asked, "Keep the pairs")) == LICENCE | {"length_b_m": 45}
    kept_plan = request_of(follow(page, asked, "Keep the plan"))
    assert kept_plan == L6 | {"channels": [1, 3], "configuration": "1+1", "length_a_m": 50}


def test_pairs_over_a_frequency_say_what_to_clear_and_offer_both(page):
    asked = page("/", **TYPED, frequency_ghz=5.8, channel_spacing_mhz=40)
    assert "“Frequency (GHz)”, “Channel spacing (MHz)”" in errors(asked)["frequency_pairs"]
    assert request_of(follow(page, asked, "Keep the pairs")) == LICENCE
    kept = request_of(follow(page, asked, "Keep the frequency"))
    assert (kept["frequency_ghz"], kept["channel_bandwidth_mhz"], "frequency_pairs" in kept) == (5.8, 29.65, False)


@pytest.mark.parametrize(
    ("text", "configurations"),
    [("6034.15 6286.19", ["1+0", "1+1 HSB"]), (PASTED, ["2+0", "1+1"]), ("6034.15 6286.19 VH", ["2+0", "1+1"])],
)
def test_a_configuration_left_over_from_another_link_is_one_click_to_mend(page, text, configurations):
    asked = page("/", **TYPED | {"frequency_pairs": text, "configuration": "3+1"})
    assert "“Frequency pairs” and “Configuration”" in errors(asked)["frequency_pairs"]
    assert asked.texts(".offer") == [f"Make it {configuration}" for configuration in configurations]
    assert [
        request_of(follow(page, asked, offer))["configuration"] for offer in asked.texts(".offer")
    ] == configurations


def test_frequencies_without_a_return_offer_a_one_way_link(page):
    asked = page("/", frequency_pairs="948.5", feeder="ava7-50", length_a_m=40, length_b_m=120)
    assert "“Frequency pairs” and “One way”" in errors(asked)["frequency_pairs"]
    assert follow(page, asked, "Make it one-way").texts("#budget-total") == ["3.492"]


def test_two_frequencies_on_a_line_of_a_one_way_link_are_two_channels(page):
    shown = page("/", frequency_pairs="948.5; 950.5", one_way="true", configuration="2+0", length_a_m=40)
    assert request_of(shown)["frequency_pairs"] == [{"go_mhz": 948.5}, {"go_mhz": 950.5}]


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"frequency_pairs": "\n6034.15 6286.19\n6093.45 fast"}, "Line 3"),
        ({"frequency_pairs": "6034.15 6286.19 </textarea><b>"}, "</textarea><b>"),
        ({"frequency_pairs": "6034.15 6286.19\n6040 6292"}, "These overlap"),
        ({"frequency_pairs": "6034.15 6286.19 V\n6093.45 6345.49"}, "Pair 2 states no polarisation"),
        ({"frequency_pairs": "6034.15 6286.19\n" * 65}, "The limit is 64"),
        ({"frequency_pairs": "6034.15 6286.19 V\n6093.45 6345.49 V", "polarisation": "H"}, "“Polarisation”"),
        ({"one_way": "true"}, "A one-way link has no return frequency"),
    ],
)
def test_a_mistake_in_the_pairs_is_named_at_their_field(client, page, typed, message):
    shown = page("/", **TYPED | typed)
    assert message in errors(shown)["frequency_pairs"]
    assert (shown.all("#budget-total"), shown.all("b"), shown.all(".offer")) == ([], [], [])
    assert client.get("/design.xlsx", TYPED | typed).status_code == 302


def test_the_apis_fault_in_one_pair_is_shown_at_the_pairs_field(db):
    form = DesignForm(QueryDict(design_query(LICENCE)), current())
    form.add_faults([Fault("frequency_pairs[1].go_mhz", "max_value", "It is too high.")])
    assert form.errors == {"frequency_pairs": ["Pair 2: It is too high."]}


@pytest.mark.parametrize(
    ("link", "remedy"),
    [
        (LICENCE | {"feeder": "ep58"}, "Leave out “Feeder”"),
        (LICENCE | {"frequency_pairs": [{"go_mhz": 80000, "return_mhz": 82000}], "configuration": "1+0"}, "Mount"),
    ],
)
def test_a_remedy_keeps_the_licences_frequencies_and_width(page, link, remedy):
    offers = page(design_url(link)).one("#remedies")
    assert remedy in offers
    for words in offers.texts("a"):
        mended = request_of(follow(page, offers, words))
        assert (mended["frequency_pairs"], mended["channel_bandwidth_mhz"]) == (link["frequency_pairs"], 29.65)


WAY_BACK = re.compile(r"B → A|B to A|return (budget|freq)|duplexer|each direction|either direc", re.I)


@pytest.mark.parametrize(
    "link",
    [
        STUDIO,
        L6 | {"one_way": True},
        EXAMPLE | {"one_way": True, "configuration": "1+1 HSB"},
        LICENCE | {"one_way": True, "frequency_pairs": [{"go_mhz": pair["go_mhz"]} for pair in PAIRS]},
    ],
)
def test_a_one_way_link_shows_no_way_back(client, page, link):
    link = link | NEW_DESIGN | PATH | {"gases": True, "rain_rate_mm_per_h": 40}
    shown = page(design_url(link))
    files = [client.get(shown.link(words)).content.decode() for words in ("CSV", "SVG")]
    assert [WAY_BACK.findall(text) for text in (shown.one(".sheet").text, *files)] == [[], [], []]
    assert "One-way radio link" in files[0]
    assert WAY_BACK.search(page(design_url(L6)).one(".sheet").text)


def test_a_studio_link_has_no_filter_or_circulator_on_its_page(page):
    sheet = page(design_url(STUDIO)).one(".sheet")
    assert sheet.texts("#budget-total") == ["3.492"]
    assert not re.search("filter|circulator", sheet.text, re.I)
