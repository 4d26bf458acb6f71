import re

import numpy as np
import pytest

from catalog.models import PARTS, ChannelPlan, Circulator, Dielectric, Practice
from designer.presenters.part_lists import COLUMNS
from tests.catalog.test_measured_lines import CABLE, upload
from tests.support import points


def column(table, heading):
    index = table.one("thead").texts("th").index(heading)
    return {row[0]: row[index] for row in table.rows()}


def test_every_part_is_listed_and_has_a_page_with_its_curve(page):
    for model in PARTS:
        urls = [cell.one("a")["href"] for cell in page(f"/catalog/{model.family}/").all(".name")]
        assert len(urls) == model.objects.count()
        assert [url for url in urls if not page(url).all("polyline")] == []


def test_the_overview_has_the_first_few_of_each_family_and_leads_to_the_rest(api, page):
    cables = page("/catalog/", frequency_ghz=2).one("#cables")
    assert len(cables.rows()) == 10
    assert len(page(cables.link("Show all")).rows()) == api.get("cables/?frequency_ghz=2")["count"]


def test_a_search_and_a_frequency_narrow_the_list(page):
    assert page("/catalog/", search="flexwell", frequency_ghz="3000 MHz").texts(".name") == ["FLEXWELL E30"]


def test_at_a_frequency_feeders_are_sorted_by_attenuation_and_then_by_power_on_request(page):
    listed = page("/catalog/cables/", frequency_ghz=2.5)
    losses = column(listed, "Attenuation (dB/100 m)")
    assert losses["LDF4-50A"] == "12.090"  # A datasheet point.
    assert list(losses.values()) == sorted(losses.values(), key=float)

    by_power = page(listed.link("Average power"))
    ratings = column(by_power, "Average power (kW)")
    assert ratings["LMR-195"] == "0.090"
    stated = [float(rating) for rating in ratings.values() if rating != "–"]
    assert stated == sorted(stated, reverse=True)
    reversed_ratings = list(column(page(by_power.link("Average power")), "Average power (kW)").values())
    assert [float(rating) for rating in reversed_ratings[: len(stated)]] == sorted(stated)


@pytest.mark.parametrize("ordering", ["notes", "-", "attenuation", "dielectric__name"])
def test_an_order_that_the_list_lacks_gives_its_usual_one(page, ordering):
    assert page("/catalog/cables/", ordering=ordering).rows() == page("/catalog/cables/").rows()


def test_a_family_with_no_columns_listed_shows_its_own_figures_and_sorts_by_them(page, monkeypatch):
    monkeypatch.delitem(COLUMNS, "circulators")
    listed = page("/catalog/circulators/")
    assert listed.one("thead").texts("th") == [
        "Name",
        "Manufacturer",
        "Band low (GHz)",
        "Band high (GHz)",
        "Insertion loss (dB)",
        "Isolation (dB)",
        "VSWR",
    ]
    by_vswr = column(page(listed.link("VSWR")), "VSWR")
    stated = [float(vswr) for vswr in by_vswr.values() if vswr != "–"]
    assert len(set(stated)) > 1
    assert stated == sorted(stated)


def test_a_part_of_a_family_that_no_design_uses_has_its_figures_and_no_loss_chart(page, monkeypatch):
    monkeypatch.setattr("designer.views.browse.PARTS", (*PARTS, Dielectric))  # It stands in for a new family.
    slug = Circulator.objects.first().slug  # The circulator of the same slug must not lend it a curve.
    Dielectric.objects.create(slug=slug, name="Namesake", permittivity=2.5, loss_tangent=0.001)
    shown = page(f"/catalog/dielectrics/{slug}/")
    assert "2.5" in [value for _label, value in shown.rows()]
    assert "Loss against frequency" not in shown
    assert shown.all("polyline") == []


def test_a_lines_page_has_its_mechanical_figures_and_its_power_points(page):
    shown = page("/catalog/cables/ldf4-50a/")
    assert ["Minimum bend radius (mm)", "50.8"] in shown.rows()
    assert ["2.5", "12.09", "0.63"] in shown.one("#points").rows()
    assert page(shown.link("Loss of a run")).all(".result")


def test_an_estimated_line_shows_no_datasheet_points(page):
    assert len(page("/catalog/waveguides/ep58/").all(".point")) == 3
    estimated = page("/catalog/waveguides/e150/")
    assert (estimated.all(".point"), estimated.one("h1").texts(".tag")) == ([], ["estimate"])
    assert {line["stroke-dasharray"] for line in estimated.all("polyline")} == {"5 4"}


def test_a_measured_line_is_solid_where_it_was_measured_and_has_no_datasheet_points(editor, page):
    editor.create("cables", **CABLE)
    upload(editor, frequencies=np.linspace(0.5, 3, 101))
    shown = page("/catalog/cables/made-up/")
    assert [line["stroke-dasharray"] for line in shown.all("polyline")] == ["none", "5 4"]
    assert (shown.all(".point"), "From the Touchstone file" in shown) == ([], True)


def test_an_accessory_and_the_feeder_that_it_fits_lead_to_each_other(editor, page):
    editor.create("accessories", "plug", kind="connector", fits=["ep58"])
    assert page("/catalog/accessories/plug/").link("EP58") == "/catalog/waveguides/ep58/"
    assert page("/catalog/waveguides/ep58/").link("Part plug") == "/catalog/accessories/plug/"


def test_a_comparison_starts_with_something_in_it(page):
    assert page("/compare/").one(".legend").texts("li") == ["LDF4-50A", "LDF5-50A", "LDF7-50A", "LMR-400"]
    assert page("/compare/", frequency_ghz=5.8).one(".legend").texts("li")[0] == "FLEXWELL EP58"


def test_a_comparison_has_a_table_with_a_dash_outside_a_band(page):
    rows = page("/compare/", feeder=["ep58", "ldf7-50a"], frequency_ghz=4.85, length_m=50).one("#values").rows()
    assert rows[1:3] == [["Attenuation (dB/100 m)", "4.348", "–"], ["Loss in 50 m (dB)", "2.174", "–"]]
    assert ["Jacket diameter (mm)", "–", "50.3"] in rows


def test_a_comparison_ends_each_curve_at_its_limit_and_stops_at_eight(page):
    ends = [float(end["x1"][:-1]) for end in page("/compare/", feeder=["lmr-400", "ldf7-50a"]).all(".limit")]
    assert ends == pytest.approx([100, 73.456], abs=0.01)  # 2.5 GHz on a log scale of 0.1 to 8.
    shown = page("/compare/", feeder=["nothing", "e30", "e38", "e46", "e60", "e65", "e78", "ep58", "ep70", "ew90"])
    assert (len(shown.all(".limit")), "The limit is 8" in shown, "nothing" in shown) == (8, True, True)


def test_the_holes_are_the_specifications_and_run_from_uhf_to_the_highest_licensed_channel(page):
    holes = {row[0]: row[2].split() for row in page("/coverage/").one("#by-frequency").rows()}
    # UHF starts at 0.3 GHz, and the plans run to 71250 + 18·250 + 10000 + 250/2 MHz.
    assert holes["Filters"] == ["0.3–1.4", "3.1–3.9", "6–85.875"]
    assert holes["Circulators"] == ["0.3–1.4", "2.3–3.7", "4.2–4.4", "5–5.4", "6.4–7.5", "10–85.875"]


def test_each_licensed_band_says_which_pieces_the_catalog_has(editor, page):
    def band(name):
        return next(row[2:7] for row in page("/coverage/").one("#licensed").rows() if row[0] == name)

    assert band("L6") == ["no part", "some channels", "every channel", "every channel estimate", "every channel"]
    assert band("15 GHz")[:3] == ["no part", "no part", "every channel estimate"]
    editor.create("filters", "narrow", band_low_ghz=14, band_high_ghz=16, passband_mhz=30)
    assert band("15 GHz")[0] == "some channels"  # Those of 28 MHz, and not those of 56.


def test_coverage_names_every_plan_so_that_no_two_are_alike(page):
    links = [link for cell in page("/coverage/").all(".plans") for link in cell.all("a")]
    names = {link["href"].split("/")[-2]: link.text for link in links}
    assert names == dict(ChannelPlan.objects.values_list("slug", "name"))
    assert len(set(names.values())) == len(links)


def test_coverage_shows_what_the_catalog_has_where_uhf_has_no_plan(editor, page):
    def unplanned():
        return {row[1]: row[2:7] for row in page("/coverage/").one("#licensed").rows() if "no plan" in row[7]}

    # The 1.4 GHz plans run from 1350.5 to 1516.5 MHz, and WR-650 starts at 1.12 GHz.
    below, above = unplanned().values()
    assert below == ["no part", "no part", "whole band", "no part", "part of the band 1.120–1.351"]
    assert above[:3] == ["whole band", "part of the band 1.516–2.300", "whole band"]

    editor.create("circulators", band_low_ghz=0.38, band_high_ghz=0.47)
    figures = {"channels": 10, "channel_width_mhz": 1, "step_mhz": 1, "duplex_spacing_mhz": 10}
    editor.create("channel-plans", first_lower_mhz=410.5, **figures)  # From 410 to 430 MHz.
    circulators = {span: pieces[1] for span, pieces in unplanned().items()}
    assert circulators["0.300–0.410"] == "part of the band 0.380–0.410"
    assert circulators["0.430–1.351"] == "part of the band 0.430–0.470"


def test_a_plans_page_has_its_channels_and_the_one_that_the_circulator_misses(page):
    listed = page("/catalog/channel-plans/", frequency_ghz="6197.24 MHz")
    assert [row[0].split(",")[0] for row in listed.rows()] == ["L6", "L6 (US)"]
    channels = page(listed.link("L6, 29.65")).one("#channels")
    assert [row[:3] for row in channels.rows()[::7]] == [["1", "5945.20", "6197.24"], ["8", "6152.75", "6404.79"]]
    assert list(column(channels, "Circulator").values()) == ["yes"] * 7 + ["no part"]


def test_a_plans_pages_have_the_channel_numbers_of_the_licence(page):
    listed = page("/catalog/channel-plans/", frequency_ghz=74)
    assert list(column(listed, "Channels").values()) == ["19", "23 from no. 16", "5 from no. 5"]
    channels = page("/catalog/channel-plans/pl-80-125/").one("#channels")
    assert [row[:3] for row in channels.rows()[::22]] == [
        ["16", "73062.50", "83062.50"],
        ["38", "75812.50", "85812.50"],
    ]


def test_a_plans_page_does_not_round_a_centre(page):
    channels = page("/catalog/channel-plans/fcc-l6-60/").one("#channels")
    assert channels.rows()[0][:3] == ["1", "5960.025", "6212.065"]


def test_every_plan_has_a_page(page):
    for plan in ChannelPlan.objects.all():
        assert len(page(f"/catalog/channel-plans/{plan.slug}/").all(".channel")) == 2 * plan.channels


def test_odd_parts_do_not_break_their_pages(editor, page, client):
    editor.create("cables", "bare")
    editor.create("cables", "tiny", max_frequency_ghz=0.000001, attenuation=points((1000, 2000)))
    editor.create("filters", "lossless", insertion_loss_db=0, band_high_ghz=7.1000001)
    assert "neither attenuation points" in page("/catalog/cables/bare/")
    for url in (
        "/catalog/cables/tiny/",
        "/catalog/cables/?ordering=-usable_up_to_ghz&frequency_ghz=0.000001",
        "/catalog/filters/lossless/",
        "/compare/?feeder=tiny&feeder=bare&feeder=e30",
        "/compare/?frequency_ghz=99&length_m=-1",
        "/coverage/",
    ):
        assert "nan" not in re.findall(r"[a-z]+", client.get(url).content.decode())


def test_the_pages_open_on_an_empty_catalog(page):
    for model in (*reversed(PARTS), ChannelPlan, Practice):
        model.objects.all().delete()
    for url in ("/", "/calculators/", "/catalog/", "/catalog/channel-plans/", "/compare/", "/coverage/"):
        assert page(url).all("h1")
    assert "No practice matches" in page("/catalog/practices/")


def test_a_part_shows_what_it_is_ordered_by(editor, page):
    editor.create("filters", part_number="AB-100", item_code="<K7>", approved=True, port="n(f)", average_power_w=50)
    expected = {"Part number": "AB-100", "Item code": "<K7>", "Port": "N female", "Average power (W)": "50"}
    listed = page("/catalog/filters/", search="ab-100")
    assert {heading: column(listed, heading)["Part made-up approved"] for heading in expected} == expected
    shown = page("/catalog/filters/made-up/")
    assert expected.items() <= dict(shown.rows()).items()
    assert shown.texts("h1") == ["Part made-up approved"]


def test_a_piece_of_kit_has_no_curve(editor, page):
    editor.create("accessories", kind="hanger", insertion_loss_db=None, fits=["ep60"])
    shown = page("/catalog/accessories/made-up/")
    assert (dict(shown.rows())["Kind"], shown.all("polyline")) == ("Hanger", [])


def test_the_standard_practice_has_its_kit_in_words(page):
    shown = page(page(page("/catalog/", frequency_ghz=2).link("Practices")).link("Standard practice"))
    assert dict(shown.one("#defaults").rows())["IF cable"] == "LMR-400"
    kit = {item: rule for item, *rule in shown.one("#kit").rows()}
    assert kit["Grounding kit"] == ["Each run of 5 m or more", "3, and 1 more for each full 50 m"]
    assert kit["Hoisting grip"] == ["Each run of 20 m or more", "1, and 1 more for each full 60 m"]
    assert kit["Jumper"][1] == "2 m of LDF4-50A with its connectors, in the loss"


def test_a_practice_says_what_it_turns_off(editor, page):
    editor.create("practices", gases=False, arrestor=False, grounding_from_m=0, grounding_every_m=None)
    shown = page("/catalog/practices/made-up/")
    assert dict(shown.one("#defaults").rows()) == {"Slug": "made-up", "Gases": "No"}
    kit = {item: rule for item, *rule in shown.one("#kit").rows()}
    assert (kit["Surge arrestor"], kit["Grounding kit"]) == (["Not ordered"], ["Each run", "3"])
