"""Gases and rain on the design page and in its downloads."""

import io

import openpyxl
import pytest

from designer.addresses import design_query, design_url
from tests.calculations.links import L6
from tests.designer.links import BARE_HOP, OXYGEN, PATH, STUDIO, WET_TRUNK
from tests.designer.reading import Page, request_of
from tests.support import EXAMPLE

# Free space takes 143.204 dB, and gases the specification's 2.914 dB.
HUMID = BARE_HOP | {"frequency_ghz": 23, "distance_km": 15, "gases": True}
# Free space takes 138.468 dB, which leaves a margin of 31.532 dB. The rain fade is the specification's 8.158 dB.
RAINY = BARE_HOP | {"frequency_ghz": 20, "distance_km": 10, "rain_rate_mm_per_h": 10}
OUT_OF_RANGE = STUDIO | PATH | {"gases": True, "rain_rate_mm_per_h": 40}


@pytest.fixture
def workbook(db, client):
    return lambda link: openpyxl.load_workbook(io.BytesIO(client.get(f"/design.xlsx?{design_query(link)}").content))


def figures_under_the_levels(shown):
    rows = [[Page(cell).text for cell in row.element] for row in shown.one("#level").one("tfoot").all("tr")]
    return {name: values for name, *values in rows}


def test_counted_gases_are_a_step_of_the_level(page):
    shown = page(design_url(HUMID | {"other_path_loss_db": 2}))
    level = shown.one("#level")
    assert level.rows()[3:8] == [
        ["4 Radiated (EIRP)", "60.0"],
        ["5 After free space", "-83.2"],
        ["6 After the gases", "-86.1"],
        ["7 After the other path loss", "-88.1"],
        ["8 After the antenna", "-48.1"],
    ]
    assert len(level.all("circle")) == len(level.rows()) == 10
    assert figures_under_the_levels(shown) == {"Gas loss (dB)": ["2.9"]}
    assert "Clear air" in level.one("svg")
    assert "Free space" not in level.one("svg")
    assert "free space alone" not in shown


def test_without_gases_or_rain_the_level_has_nothing_of_them(page, workbook):
    shown = page(design_url(L6 | PATH))
    assert (shown.all("tfoot"), shown.all("#rain-fade"), shown.all(".path-rain"), shown.all(".rain")) == ([],) * 4
    book = workbook(L6 | PATH)
    assert "Level" not in book.sheetnames
    assert next(book["Channels"].values)[-1] == "Fade margin (dB)"


def test_gases_that_matter_are_one_click_to_count(page):
    warned = page(design_url(OXYGEN))
    counted = page(warned.one(".serious-notice").link("Count the gases").partition("#")[0])
    assert request_of(counted) == OXYGEN | {"gases": True}
    assert "Count the gases" not in counted
    # Free space takes 134.0 dB, and the air about 14.8 dB/km at 60 GHz.
    margins = [float(shown.one("#least-margin").text.split()[0]) for shown in (warned, counted)]
    assert margins == pytest.approx([36.0, 6.4], abs=0.1)


def test_the_rain_fade_stands_beside_the_margin_and_is_not_taken_off_it(page):
    shown = page(design_url(RAINY))
    headline = [shown.one(f"#{name}").text for name in ("least-margin", "rain-fade", "rain-margin")]
    assert headline == ["31.5 dB", "8.2 dB", "23.4 dB"]
    assert shown.one("#paths").rows()[0][-2:] == ["31.5", "8.2"]
    assert list(figures_under_the_levels(shown).values()) == [["31.5"], ["8.2"], ["23.4"]]
    assert (shown.texts(".rain"), shown.all(".outage")) == (["Rain fade 8.2 dB"], [])

    bar = shown.one(".rain-bar")
    receiver_y, rain_y, threshold_y = map(float, (bar["y1"], bar["y2"], shown.one(".threshold")["y1"]))
    assert (rain_y - receiver_y) / (threshold_y - receiver_y) == pytest.approx(8.158 / 31.532, abs=0.01)


def test_the_headline_has_the_channel_that_rain_takes_out_though_another_is_weakest(api, page):
    pairs = [
        {"go_mhz": 22022, "return_mhz": 23030, "polarisation": "H"},
        {"go_mhz": 22134, "return_mhz": 23142, "polarisation": "V"},
    ]
    link = BARE_HOP | {"frequency_pairs": pairs, "configuration": "2+0", "distance_km": 8, "rain_rate_mm_per_h": 48}
    answer = api.send("POST", "calculations/link/", link)
    horizontal, vertical = (path["level"] for path in answer["reverse"]["paths"])
    assert vertical["received_level_dbm"] < horizontal["received_level_dbm"]
    assert vertical["rain_fade_db"] < vertical["fade_margin_db"] < horizontal["rain_fade_db"]

    shown = page(design_url(link))
    left = f"{horizontal['fade_margin_db'] - horizontal['rain_fade_db']:.1f}"
    assert shown.texts("#rain-fade") == [f"{horizontal['rain_fade_db']:.1f} dB"]
    assert shown.one("#answer").texts(".outage") == [f"{left} dB"]
    assert figures_under_the_levels(shown)["Least margin in rain, of all channels (dB)"][1] == left
    marked = shown.one("#paths").texts(".outage")
    assert f"{horizontal['rain_fade_db']:.1f}" in marked
    assert f"{vertical['rain_fade_db']:.1f}" not in marked


def test_rain_without_a_threshold_gives_a_fade_and_no_margin(page):
    shown = page("/", **RAINY | {"receiver_threshold_dbm": ""})
    assert (shown.texts("#rain-fade"), shown.all("#rain-margin")) == (["8.2 dB"], [])
    assert figures_under_the_levels(shown) == {"Rain fade (dB)": ["8.2"]}


@pytest.mark.parametrize("link", [OUT_OF_RANGE, RAINY | {"distance_km": 61}])
def test_outside_its_range_the_rain_fade_is_a_dash_with_the_reason(page, link):
    shown = page(design_url(link))
    assert shown.texts("#rain-fade") == shown.texts(".path-rain") == ["–"]
    assert figures_under_the_levels(shown)["Rain fade (dB)"] == ["–"]
    assert ["up to 60 km" in shown.one(place) for place in ("#answer", "#paths", "#level")] == [True] * 3
    assert shown.all(".rain-bar") == []


def test_below_1_ghz_the_gas_loss_is_a_dash_with_the_reason_and_no_step(page):
    shown = page(design_url(OUT_OF_RANGE))
    assert figures_under_the_levels(shown)["Gas loss (dB)"] == ["–"]
    assert "Below 1 GHz" in shown.one("#level")
    assert "After the gases" not in shown


def test_a_link_with_one_direction_out_of_range_names_no_worst_fade(page):
    shown = page(design_url(RAINY | {"frequency_ghz": 0.98, "return_frequency_ghz": 1.05, "gases": True}))
    assert shown.texts("#rain-fade") == ["–"]
    assert [figure == "–" for figure in figures_under_the_levels(shown)["Gas loss (dB)"]] == [True, False]


def test_the_workbook_has_the_gas_loss_as_a_step(workbook):
    book = workbook(HUMID)
    levels = dict(book["Level"].values)
    assert levels["After free space (dBm)"] == pytest.approx(60 - 143.204, abs=0.001)
    assert levels["After the gases (dBm)"] == pytest.approx(60 - 143.204 - 2.914, abs=0.001)
    assert levels["Receiver (dBm)"] == pytest.approx(100 - 143.204 - 2.914, abs=0.001)
    assert dict(book["Summary"].values)["Gas loss, A to B (dB)"] == pytest.approx(2.914, abs=0.0005)


def test_the_workbook_has_the_rain_fade_of_a_textbook_link_too(workbook):
    link = EXAMPLE | {key: RAINY[key] for key in RAINY if key != "mounting_a"}
    book = workbook(link)
    assert "Channels" not in book
    assert dict(book["Summary"].values)["Greatest rain fade (dB)"] == pytest.approx(8.158, abs=0.0005)
    assert dict(book["Level"].values)["Rain fade (dB)"] == pytest.approx(8.158, abs=0.0005)


def test_the_channels_sheet_has_each_paths_rain_and_gases_after_its_released_columns(api, workbook):
    answer = api.send("POST", "calculations/link/", WET_TRUNK)
    header, *rows = workbook(WET_TRUNK)["Channels"].values
    assert header[-3:] == ("Fade margin (dB)", "Rain fade (dB)", "Gas loss (dB)")
    for row, path in zip(rows, answer["paths"] + answer["reverse"]["paths"], strict=True):
        level = path["level"]
        assert row[1] == path["polarization"]
        assert row[-2:] == pytest.approx((level["rain_fade_db"], level["gas_loss_db"]), abs=1e-6)


def test_the_workbook_gives_the_reason_for_each_dash(workbook):
    book = workbook(OUT_OF_RANGE)
    summary = dict(book["Summary"].values)
    assert summary["Gas loss, A to B (dB)"].startswith("– (ITU-R P.676-12 holds from 1")
    assert summary["Greatest rain fade (dB)"].startswith("– (ITU-R P.530-17 holds from 1")
    assert list(book["Channels"].values)[1][-2:] == ("–", "–")
    levels = dict(book["Level"].values)
    assert (levels["Gas loss (dB)"], levels["Rain fade (dB)"]) == ("–", "–")
    assert [name[:14] for name in list(levels)[-2:]] == ["ITU-R P.676-12", "ITU-R P.530-17"]
