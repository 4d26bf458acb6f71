"""What the design page shows of an answer."""

import json
import re
import shlex

import pytest

from catalog.models import ChannelPlan
from designer.addresses import design_url
from designer.forms.examples import NEW_DESIGN
from tests.calculations.links import L6
from tests.designer.links import LICENCE, NAMES, OUTDOOR_HSB, PAIRS, PATH, STUDIO, TO_QUOTE, WET_TRUNK
from tests.support import EXAMPLE

SIGNAL_PATH = EXAMPLE | {"method": "signal_path"}
LINKS = [
    EXAMPLE,
    SIGNAL_PATH | {"configuration": "1+1", "protection": "hot_standby", "coupler": "coupler-6db"},
    SIGNAL_PATH | {"return_frequency_ghz": 5.5, "antenna_vswr": 1.2, "length_a_m": 1.234},
    SIGNAL_PATH
    | {"compensated": False, "band_filters": False, "frequency_ghz": 7.125, "feeder_kinds": ["rectangular"]},
    SIGNAL_PATH | {"configuration": "14+2", "cross_polar": True},
    EXAMPLE | {"accessories": [{"slug": "flex-twist", "quantity": 2, "site": "b"}]},
    L6 | PATH | NAMES | NEW_DESIGN,
    L6 | PATH | {"diversity_length_b_m": 30, "feeder_b": "e65", "high_site": "a", "duplexer": "four_port"},
    L6 | {"mounting_b": "outdoor", "branching_loss_a_db": 2.5},
    OUTDOOR_HSB | PATH | {"coupler": "coupler-6db"},
    OUTDOOR_HSB | {"configuration": "1+0"},
    OUTDOOR_HSB | NEW_DESIGN | {"configuration": "4+0 XPIC", "length_a_m": 0.6},
    *TO_QUOTE.values(),
    LICENCE,
    LICENCE | {"frequency_pairs": [PAIRS[0] | {"polarisation": "VH"}], "configuration": "2+0"},
    WET_TRUNK | NEW_DESIGN,
    STUDIO | PATH | {"gases": True, "rain_rate_mm_per_h": 40, "polarisation": "V"},
    L6 | PATH | {"one_way": True, "receiver_overload_dbm": -50},
    L6 | {"configuration": "1+1 HSB SD", "channels": [3], "diversity_length_a_m": 45},
    EXAMPLE | PATH | {"gases": True, "water_vapour_g_per_m3": 12.5, "rain_rate_mm_per_h": 0},
]


@pytest.mark.parametrize("link", LINKS)
def test_the_pages_figures_are_the_apis(api, page, link):
    answer, shown = api.send("POST", "calculations/link/", link), page(design_url(link))
    budgets = [answer, answer["reverse"]] if answer["reverse"] else [answer]
    assert shown.texts("#budget-total") == [f"{answer['total_loss_db']:.3f}"]
    assert shown.texts(".item-loss") == [f"{item['loss_db']:.3f}" for budget in budgets for item in budget["items"]]
    paths = [f"{path['total_loss_db']:.3f}" for budget in budgets for path in budget["paths"]]
    assert sorted(text for text in shown.texts(".path-total") if text != "–") == sorted(paths)
    assert len(shown.one("#bill").rows()) == len(answer["bill_of_materials"])
    assert {notice["data-code"] for notice in shown.one("#to-settle").all("li")} == {
        warning["code"] for warning in answer["warnings"]
    }
    assert api.send("POST", "calculations/link/", json.loads(shlex.split(shown.one("#curl").text)[-1])) == answer
    assert page(shown.one("#share").text).texts("#budget-total") == shown.texts("#budget-total")


def test_a_textbook_total_stands_alone_and_leads_to_the_signal_path(api, page):
    shown = page(design_url(EXAMPLE))
    assert shown.all("#paths") == []
    followed = page(shown.link("Follow the signal path").partition("#")[0])
    assert followed.texts("#budget-total") == [f"{api.link(method='signal_path')['total_loss_db']:.3f}"]


def test_what_to_settle_comes_most_serious_first(page):
    notices = page(design_url(L6 | PATH | {"receiver_threshold_dbm": -30})).one("#to-settle").all("li")
    kinds = [notice["class"] for notice in notices]
    assert list(dict.fromkeys(kinds)) == ["serious-notice", "settle-notice", "note-notice"]
    assert notices[0]["data-code"] == "below_threshold"


def test_a_row_of_the_channels_is_one_path_in_both_directions(api, page):
    link = OUTDOOR_HSB | {"coupler": "coupler-6db", "mounting_b": "indoor", "length_b_m": 5, "diversity_length_b_m": 9}
    answer = api.calculate("link", **link)
    ways = [
        {path["name"]: f"{path['total_loss_db']:.3f}" for path in way["paths"]} for way in (answer, answer["reverse"])
    ]
    assert ways[0].keys() != ways[1].keys()
    rows = {row[0].removesuffix(" (channel 1)"): row[2::2] for row in page(design_url(link)).one("#paths").rows()}
    assert rows == {name: [way.get(name, "–") for way in ways] for name in ways[0] | ways[1]}


def spectrum(page, link):
    """The channels' edges in MHz, and for each row of parts its name and the channels that it misses."""
    rows = {}
    for shape in page(design_url(link)).one("#spectrum").all("rect"):
        kind = shape.element.get("class")
        if kind in ("chosen", "specified", "rejected", "channel"):
            missed = rows.setdefault((kind, shape.text.rpartition(": ")[0]), [])
        elif kind == "miss":
            missed.append(re.search(r"[\d.]+–[\d.]+", shape.text)[0])
    return rows


def test_the_spectrum_has_each_channel_both_ways_and_shows_what_ep58_misses(page):
    rows = spectrum(page, L6)
    assert [name for kind, name in rows if kind == "channel"] == [
        f"{way} {n}" for way in ("A → B", "B → A") for n in "1357"
    ]
    assert rows["chosen", "Feeder: FLEXWELL EP60"] == rows["chosen", "Circulator 5.9-6.4 GHz"] == []
    assert [edges[:4] for edges in rows["rejected", "Feeder: FLEXWELL EP58"]] == ["6182", "6241", "6301", "6360"]
    assert len(rows["rejected", "Filter: Tunable bandpass 4.9-6.0 GHz"]) == 8


def test_the_spectrum_shows_the_one_edge_that_the_circulator_misses(page):
    rows = spectrum(page, L6 | {"configuration": "7+1", "channels": [1, 2, 3, 4, 5, 6, 7, 8]})
    assert rows["rejected", "Circulator 5.9-6.4 GHz"] == ["6389.965–6419.615"]
    assert ("specified", "Circulator") in rows


def test_the_spectrum_shows_why_a_named_feeder_was_refused(page):
    assert len(spectrum(page, L6 | {"feeder": "ep58"})["rejected", "Feeder: FLEXWELL EP58"]) == 4


def test_a_bar_in_the_spectrum_ends_where_its_band_does(page):
    chart = page(design_url(L6)).one("#spectrum")
    ticks = {text.text: float(text["x"][:-1]) for text in chart.all("text") if text.text in ("5900", "6400")}
    bar = next(bar for bar in chart.all(".chosen") if "5.9-6.4" in bar)
    start, width = (float(bar[name][:-1]) for name in ("x", "width"))
    assert [start, start + width] == pytest.approx([ticks["5900"], ticks["6400"]], abs=0.02)


def test_the_level_goes_from_the_transmitter_to_the_weakest_receiver(page):
    level = page(design_url(L6 | PATH)).one("#level")
    # Channel 7 is last of A's four: 2 × 1.5 + 8 × 0.15 + 3 × 0.17 there, and 2 × 1.5 + 2 × 0.15 at B. It loses
    # 137.73 dB in free space and 3.904 dB/100 m in EP60, and arrives at the specification's −42.839 dBm.
    expected = [30, 25.29, 22.95, 61.45, -76.28, -37.78, -39.54, -42.84]
    assert [float(row[1]) for row in level.rows()] == pytest.approx(expected, abs=0.06)
    assert level.texts(".margin") == ["29.2 dB"]
    receiver = float(level.all("circle")[-1]["cy"])
    assert receiver < float(level.one(".threshold")["y1"])


def test_a_receiver_under_its_threshold_is_drawn_under_it(page):
    level = page(design_url(L6 | PATH | {"receiver_threshold_dbm": -30})).one("#level")
    assert level.texts(".margin") == ["-12.8 dB"]
    assert float(level.all("circle")[-1]["cy"]) > float(level.one(".threshold")["y1"])


def test_each_loss_points_to_its_source(api, page):
    budget = page(design_url(L6)).one("#budget")
    sources = budget.one(".sources").texts("li")
    items = api.send("POST", "calculations/link/", L6)["items"]
    assert [sources[int(mark) - 1] for mark in budget.texts("sup")[: len(items)]] == [item["source"] for item in items]


def test_the_bill_gives_each_filter_its_specification(page):
    bill = page(design_url(L6)).one("#bill")
    assert bill.texts(".specification")[0] == "centre 5945.2 MHz; passes 29.65 MHz; rejects at ±59.3 MHz; WR-137"
    assert bill.texts(".assumed")[0] == "Assumed, to confirm: loss 1.5 dB; rejection 40 dB; return loss 14 dB"


@pytest.mark.parametrize(
    ("link", "remedy"),
    [
        (EXAMPLE | {"frequency_ghz": 35}, "Allow every kind"),
        (EXAMPLE | {"max_feeder_loss_db": 1}, "Leave out “Maximum"),
        (EXAMPLE | {"frequency_ghz": 20.8}, "Move to 21.2 GHz"),
        (EXAMPLE | {"frequency_ghz": 80, "configuration": "1+0"}, "Mount the radios"),
        (L6 | {"feeder": "ep58"}, "Leave out “Feeder”"),
        (L6 | PATH | {"min_fade_margin_db": 40}, "Leave out “Minimum fade margin"),
    ],
)
def test_when_nothing_fits_every_remedy_offered_does(page, link, remedy):
    offers = page(design_url(link)).one("#remedies")
    assert remedy in offers
    for offer in offers.all("li"):
        total = re.search(r"([\d.]+) dB", offer.text.removeprefix(offer.one("a").text))[1]
        assert page(offer.one("a")["href"].partition("#")[0]).texts("#total") == [total]


def test_a_link_on_every_shipped_plan_has_its_page(page):
    for slug, lowest_mhz in ChannelPlan.objects.values_list("slug", "first_lower_mhz"):
        link = NEW_DESIGN | PATH | {"channel_plan": slug, "configuration": "1+1", "length_a_m": 10}
        shown = page(design_url(link))
        if lowest_mhz > 40_000:  # No cable or elliptical guide in the catalog goes so high.
            shown = page(shown.one("#remedies").link("Mount the radios on the antennas").partition("#")[0])
        assert (len(shown.all("#budget-total")), len(shown.all(".channel"))) == (1, 4), slug


def test_portuguese_has_its_words_and_numbers(page, portuguese):
    shown = page(design_url(L6))
    assert shown.texts("#budget-total") == ["12,186"]
    assert "1,5 dB" in shown.one("#to-settle")
    assert "5945,2 MHz" in shown.one("#bill")
    assert not re.search(r"\b(the|is|of|for|channel)\b", shown.one("#answer").text + shown.one("#bill").text, re.I)
