"""What the design page makes of what is typed."""

from dataclasses import replace

import pytest

from calculations.design.request import OPTIONS
from calculations.labels import LABELS
from designer.addresses import design_url
from designer.forms.option_fields import build_field
from tests.calculations.links import L6
from tests.designer.reading import errors, request_of
from tests.support import EXAMPLE, FormValues


def test_every_option_is_on_the_form_once_with_a_line_of_help(page):
    form = page("/").one("#design")
    helped = [small["id"] for small in form.all("small") if "id" in small.element.attrib and small.text]
    assert sorted(helped) == sorted(f"id_{name}_helptext" for name in OPTIONS if name != "accessories")


@pytest.mark.parametrize(
    ("name", "kind", "typed", "value"),
    [("max_weight_kg_per_m", float, "500 g/m", 0.5), ("max_bends", int, "3", 3), ("armoured", bool, "true", True)],
)
def test_a_new_option_gets_a_field_that_reads_its_type(monkeypatch, name, kind, typed, value):
    monkeypatch.setitem(OPTIONS, name, replace(OPTIONS["temperature_c"], kind=kind))
    monkeypatch.setitem(LABELS, name, "New")
    read = build_field(name).clean(typed)
    assert (read, type(read)) == (value, kind)


def test_the_form_goes_in_the_engineers_order_with_the_path_folded(page):
    form = page("/").one("#design")
    ids = [label["for"] for label in form.all("label") if "for" in label.element.attrib]
    order = ["channel_plan", "channels", "frequency_ghz", "configuration", "mounting_a", "length_a_m", "distance_km"]
    assert [name for key in ids if (name := key.removeprefix("id_")) in order] == order
    assert [fold["id"] for fold in form.all("details") if "open" in fold.element.attrib] == []


def test_a_fold_is_open_if_it_bears_on_the_design(page):
    form = page(design_url(L6 | {"temperature_c": 40, "terminations": True, "method": "signal_path"})).one("#design")
    assert [fold["id"] for fold in form.all("details") if "open" in fold.element.attrib] == ["fold-runs"]


def test_a_new_design_has_the_standard_practice(db, client, page):
    sent_back = page("/", **FormValues(client.get("/")).values | {"feeder_kinds": ["coax", "elliptical"]})
    start = {"practice": "standard", "mounting_a": "indoor"}
    assert request_of(sent_back) == request_of(page("/")) == L6 | start


def test_each_example_gives_a_design_with_a_level_and_no_serious_warning(page):
    urls = [link["href"].partition("#")[0] for link in page("/").one(".heading").all("a")]
    assert len(urls) == 3
    for shown in map(page, urls):
        assert (len(shown.all(".threshold")), shown.texts(".serious-notice")) == (1, [])


def test_a_plans_page_starts_a_design_on_it(page):
    for slug in ("f383-l6-29", "f749-38-28"):
        started = request_of(page(page(f"/catalog/channel-plans/{slug}/").link("Design a link")))
        assert (started["channel_plan"], started["practice"]) == (slug, "standard")


RELEASED_FORM = (
    "&method=textbook&protection=twin_path&cross_polar=false&band_filters=true&compensated=true&reflection_loss_db="
    "&return_frequency_ghz=&temperature_c=&antenna_vswr=&transmit_power_dbm=&feeder_kinds=coax&feeder_kinds=elliptical"
    "&prefer=lowest_loss&channel_bandwidth_mhz=&impedance_ohm=&feeder_manufacturer=&max_feeder_loss_db="
    "&min_return_loss_db=&min_isolation_db=&strict=false&feeder=&filter=&circulator=&coupler=&switch=&omt="
    "&accessory=&quantity=&site=both&accessory=&quantity=&site=both"
)


@pytest.mark.parametrize("rest", ["", RELEASED_FORM, "&feeder=EP58&path=3"])
def test_an_address_of_the_first_release_keeps_its_figure_even_when_it_is_sent_again(db, client, page, rest):
    address = f"/?frequency_ghz=5.8&configuration=7%2B1&length_a_m=60&length_b_m=45{rest}"
    assert page(address).texts("#budget-total") == ["14.304"]
    assert page("/", **FormValues(client.get(address)).values).texts("#budget-total") == ["14.304"]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ({"frequency_ghz": "5,8"}, {"frequency_ghz": 5.8}),
        ({"frequency_ghz": "5800 MHz"}, {"frequency_ghz": 5.8}),
        ({"frequency_ghz": " 5.8ghz "}, {"frequency_ghz": 5.8}),
        ({"configuration": "7 1"}, {"configuration": "7+1"}),
        ({"length_a_m": "200 ft"}, {"length_a_m": 60.96}),
        ({"transmit_power_dbm": "10 W"}, {"transmit_power_dbm": 40}),
        ({"transmit_power_dbm": "100mW"}, {"transmit_power_dbm": 20}),
    ],
)
def test_it_takes_what_engineers_type(page, typed, meant):
    assert request_of(page("/", **EXAMPLE | typed)) == EXAMPLE | meant


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("1 3;5,7", [1, 3, 5, 7]), ("2 - 4, 8", [2, 3, 4, 8]), ("4-1", [4, 3, 2, 1]), ([7, 5, 3, 1], [7, 5, 3, 1])],
)
def test_channels_are_a_list_or_ranges(page, typed, meant):
    assert request_of(page("/", **L6 | {"channels": typed}))["channels"] == meant


def test_the_form_suggests_the_numbers_that_the_plan_has(editor, page):
    assert page("/", **L6).one("#id_channels")["placeholder"] == "1, 2, 3 …"
    editor.patch("channel-plans/f383-l6-29/", first_channel=16)
    shown = page("/", channel_plan="f383-l6-29", configuration="2+0", length_a_m=10)
    assert shown.one("#id_channels")["placeholder"] == "16, 17, 18 …"
    assert "252.04 MHz duplex (channels 16–23)" in shown.one("#id_channel_plan")
    assert [row[:2] for row in shown.one("#paths").rows()] == [["Channel 16", "5945.2"], ["Channel 17", "5974.85"]]


@pytest.mark.parametrize(("typed", "meant"), [("400", 0.4), ("5945.2", 5.9452), ("5945,2", 5.9452)])
def test_a_frequency_in_the_hundreds_asks_whether_mhz_was_meant(page, typed, meant):
    asked = page("/", frequency_ghz=typed, length_a_m=10)
    assert (errors(asked), asked.all("#budget-total")) == ({"frequency_ghz": f"Did you mean {typed} MHz?"}, [])
    assert request_of(page("/" + asked.link(f"{typed} MHz")))["frequency_ghz"] == meant


def test_a_frequency_that_is_in_ghz_after_all_is_not_asked_about_again(page):
    answered = page("/" + page("/", frequency_ghz=140, length_a_m=0).link("140 GHz"))
    assert request_of(page(answered.one("#share").text))["frequency_ghz"] == 140


def test_a_plan_and_a_frequency_together_ask_which_to_keep_in_the_forms_own_words(page):
    asked = page("/", **L6 | {"frequency_ghz": 5.8})
    assert "“Channel plan” and “Frequency (GHz)”" in errors(asked)["channel_plan"]
    assert request_of(page("/" + asked.link("Keep the plan"))) == L6
    assert request_of(page("/" + asked.link("Keep the frequency"))) == EXAMPLE | {"configuration": "3+1"}


def test_channels_left_over_from_another_configuration_are_one_click_to_drop(page):
    asked = page("/", **L6 | {"configuration": "1+1"})
    assert "“Channels” and “Configuration”" in errors(asked)["channels"]
    assert "channels" not in request_of(page("/" + asked.link("Take the first channels")))


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"frequency_ghz": "fast"}, "not a finite number"),
        ({"frequency_ghz": ""}, "required"),
        ({"length_a_m": "1,000"}, "ambiguous"),
        ({"length_a_m": ""}, "required"),
        ({"transmit_power_dbm": "0 W"}, "above 0"),
        ({"configuration": "seven"}, "N+n"),
        ({"channels": "1, three"}, "“three” is not a channel number"),
        ({"channels": "1-9999"}, "The limit is 64"),
        ({"feeder": "nothing"}, "“nothing”"),
        ({"mounting_a": "roof"}, "roof"),
        ({"distance_km": "30"}, "“Antenna gain at A (dBi)”"),
    ],
)
def test_a_mistake_is_named_at_its_field_and_what_was_typed_stays(db, client, page, typed, message):
    ((name, value),) = typed.items()
    shown = page("/", **EXAMPLE | typed)
    assert any(message in text for text in errors(shown).values())
    assert shown.all("#budget-total") == []
    assert FormValues(client.get("/", EXAMPLE | typed)).values[name] == value
    assert client.get("/design.xlsx", EXAMPLE | typed).status_code == 302


def test_a_mistake_in_an_accessory_is_named(page):
    shown = page("/", **EXAMPLE, accessory="omt", quantity="many")
    assert "valid integer" in shown.one(".mistakes")
    assert "open" in shown.one("#fold-parts").element.attrib


def test_a_large_catalog_is_not_listed_in_the_form(page, monkeypatch):
    monkeypatch.setattr("designer.forms.pickers.MOST_LISTED", 5)
    monkeypatch.setattr("designer.forms.option_fields._fields_by_catalog", {})  # Those were built to the real limit.
    shown = page("/", **L6 | {"feeder": "e60"})
    assert [shown.one(f"#id_{name}")["value"] for name in ("channel_plan", "feeder")] == ["f383-l6-29", "e60"]
    assert "FLEXWELL E60" in shown.one("#bill")


def test_the_form_follows_the_catalog_and_the_language_from_one_request_to_the_next(client, editor, page):
    assert "FLEXWELL EP60" in page("/").one("#id_feeder")
    editor.patch("waveguides/ep60/", name="Renamed guide")
    assert "Renamed guide" in page("/").one("#id_feeder")
    client.cookies["django_language"] = "pt-br"
    assert "Distância (km)" in page("/").one("#design")
