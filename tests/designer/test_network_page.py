"""The links of a planned sheet and their bill, on the page. What a row should show is what the API gives."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from calculations.link_sheet import order, overview
from designer.addresses import without
from designer.presenters import network
from tests.catalog.workbooks import xlsx
from tests.designer.links import PATH
from tests.designer.reading import Page, request_of

SHORT = "Link,Frequency (GHz),Length A (m)"
L6 = "Link,Plan,Channels,Config,Length A (m),Length B (m)"
TRUNK = {"channel_plan": "f383-l6-29", "configuration": "3+1", "channels": [1, 3, 5, 7]}
TRUNK |= {"length_a_m": 60, "length_b_m": 45}
TRUNK_CELLS = "f383-l6-29,1 3 5 7,3+1,60,45"
HOP = "Distance (km),Gain (dBi),Tx power (dBm),Threshold (dBm),Rain rate (mm/h)"
AT_5_8 = {"frequency_ghz": 5.8, "length_a_m": 30}
STANDARD = {"practice": "standard"}


@pytest.fixture
def plan(db, client):
    def post(sheet, **fields):
        content = sheet if isinstance(sheet, bytes) else sheet.encode()
        file = SimpleUploadedFile("links", content)
        response = client.post("/plan/", {"file": file, "file_format": "csv", "report": ""} | fields)
        assert response.status_code == 200
        return Page(response.content.decode())

    return post


def links_of(report):
    return report.one("#network").one("tbody").all("tr")


def title_of(row):
    return Page(row.one(".link-name").element[0]).text


def totals_of(report):
    rows = report.one("#network-bill").one("tbody").all("tr")
    return {row.one(".product").text: row.one("td").text for row in rows}


def losses_of(answer):
    return [budget["total_loss_db"] for budget in (answer, answer["reverse"]) if budget]


# Each has a sheet, the page's other fields, and the request that its row means.
ROWS = {
    "a bare frequency": (f"{SHORT}\na,5.8,30", {}, AT_5_8),
    "the page's practice": (f"{L6}\na,{TRUNK_CELLS}", STANDARD, TRUNK | STANDARD),
    "its own practice": (f"{SHORT},Practice\na,5.8,30,Standard practice", {}, AT_5_8 | STANDARD),
    "no practice": (f"{SHORT},Practice\na,5.8,30,none", STANDARD, AT_5_8),
    "defaults that override the practice": (
        f"{SHORT},Terminations,Prefer\na,0.45,30,no,lowest loss",
        STANDARD,
        AT_5_8 | STANDARD | {"frequency_ghz": 0.45, "terminations": False, "prefer": "lowest_loss"},
    ),
    "ports": (
        f"{L6},Radio port,Antenna port,Antenna port B\na,{TRUNK_CELLS},N(f),pdr 70,CPR137G",
        STANDARD,
        TRUNK | STANDARD | {"radio_port_a": "N female", "antenna_port_a": "PDR70", "antenna_port_b": "CPR137G"},
    ),
    "ports that are left out": (f"{SHORT},Terminations,Radio port\na,5.8,30,no,N female", {}, AT_5_8),
    "pairs with decimal commas": (
        'Enlace;Pares de frequências;Bandwidth (MHz);Config;Length A (m)\na;"6034,15/6286,19 V; 6093,45/6345,49 H";'
        "29,65;1+1;50,5",
        STANDARD,
        STANDARD
        | {"channel_bandwidth_mhz": 29.65, "configuration": "1+1", "length_a_m": 50.5}
        | {
            "frequency_pairs": [
                {"go_mhz": 6034.15, "return_mhz": 6286.19, "polarisation": "V"},
                {"go_mhz": 6093.45, "return_mhz": 6345.49, "polarisation": "H"},
            ]
        },
    ),
    "a one-way pair": (
        "Link,Frequency pairs,One way,Length A (m)\na,948.5,yes,40",
        {},
        {"frequency_pairs": [{"go_mhz": 948.5}], "one_way": True, "length_a_m": 40},
    ),
    "pairs beside a frequency": (f"{SHORT},Frequency pairs\na,5.8,30,7128/7289", {}, AT_5_8),
    "values for every row": (
        "Link,Frequency (MHz)\na,5800",
        {"set": "length_a_m=100 ft\nconfiguration=1+1 HSB\nRadio port=N-F"},
        AT_5_8 | {"length_a_m": 30.48, "configuration": "1+1 HSB", "radio_port_a": "N female"},
    ),
    "accessories": (
        f'{SHORT},Accessories\na,5.8,30,"2 x coax-connector at a, flex-twist"',
        {},
        AT_5_8 | {"accessories": [{"slug": "coax-connector", "quantity": 2, "site": "a"}, {"slug": "flex-twist"}]},
    ),
    "a feeder by name": (
        f"{SHORT},Feeder\na,6.1,30,FLEXWELL E60",
        {},
        AT_5_8 | {"frequency_ghz": 6.1, "feeder": "e60"},
    ),
    "kinds of feeder": (f"{SHORT},feeder_kinds\na,5.8,30,coax", {}, AT_5_8 | {"feeder_kinds": ["coax"]}),
    "figures like thousands": (
        xlsx([["Link", "Frequency (GHz)", "Length A (m)", "Bandwidth (MHz)"], ["a", 6.125, 12.345, 1.125]]),
        {},
        {"frequency_ghz": 6.125, "length_a_m": 12.345, "channel_bandwidth_mhz": 1.125},
    ),
    "a figure of 17 digits": (f"{SHORT}\na,5.8,33.333333333333336", {}, AT_5_8 | {"length_a_m": 100 / 3}),
    "unlike sites": (
        f"{L6},Mounting A,Mounting B\na,f383-l6-29,2,1+1 HSB,45,3,indoor,ODU",
        {},
        {"channel_plan": "f383-l6-29", "channels": [2], "configuration": "1+1 HSB", "length_a_m": 45}
        | {"length_b_m": 3, "mounting_a": "indoor", "mounting_b": "outdoor"},
    ),
    "a configuration under Protection": (
        f"{SHORT},Protection,Diversity length (m)\na,5.8,30,1+1 HSB SD,20",
        {},
        AT_5_8 | {"configuration": "1+1 HSB SD", "diversity_length_a_m": 20},
    ),
    "XPIC": (
        f"{L6},XPIC,Pol\na,f383-l6-29,3,2+0,60,45,yes,V/H",
        {},
        TRUNK | {"configuration": "2+0", "channels": [3], "co_channel": True},
    ),
    "extras that are left out": (f"{SHORT},Distance (km),Pol,IF length (m)\na,5.8,30,12,RHCP,50", {}, AT_5_8),
    "a name that the designer would refuse": (f"{SHORT},Site A\n{'é' * 150},5.8,30,a\x0bb&c=#", {}, AT_5_8),
}


@pytest.mark.parametrize("kind", ROWS)
@pytest.mark.parametrize("language", ["en", "pt-br"])
def test_a_row_opens_in_the_designer_with_exactly_its_loss(plan, page, api, client, kind, language):
    sheet, fields, meant = ROWS[kind]
    expected_db = losses_of(api.calculate("link", **meant))
    client.cookies["django_language"] = language
    [row] = links_of(plan(sheet, **fields))
    opened = page(row.one("a")["href"])
    request = without(request_of(opened), "name")
    assert losses_of(api.calculate("link", **request)) == expected_db
    assert row.one(".link-loss").text.replace(",", ".") == f"{max(expected_db):.1f}"


def test_the_worse_direction_is_shown_and_marked(plan, api):
    sheet, _fields, meant = ROWS["unlike sites"]
    forward_db, reverse_db = losses_of(api.calculate("link", **meant))
    assert reverse_db > forward_db + 1
    mixed, even = sorted(links_of(plan(f"{sheet}\nb,{TRUNK_CELLS},,")), key=title_of)
    assert (mixed.texts(".direction"), mixed.one(".link-loss").text) == (["B → A"], f"{reverse_db:.1f}")
    assert (even.texts(".direction"), even.one(".link-loss").text) == ([], "12.2")


def test_the_margins_are_the_least_of_any_path_in_either_direction(plan, api):
    answer = api.calculate("link", **TRUNK, **PATH, rain_rate_mm_per_h=95)
    levels = [
        path["level"] for budget in (answer, answer["reverse"]) for path in budget["paths"] if not path["standby"]
    ]
    clear_db = min(level["fade_margin_db"] for level in levels)
    in_rain_db = min(level["fade_margin_db"] - level["rain_fade_db"] for level in levels)
    sheet = f"{L6},{HOP}\nwet,{TRUNK_CELLS},30,38.5,30,-72,95\ndry,{TRUNK_CELLS},30,38.5,30,-72,"
    shown = {title_of(row): row.texts(".link-margin") + row.texts(".rain-margin") for row in links_of(plan(sheet))}
    assert shown == {"wet": [f"{clear_db:.1f}", f"{in_rain_db:.1f}"], "dry": [f"{clear_db:.1f}", "–"]}


def test_a_sheet_without_paths_has_no_columns_of_margins(plan):
    headings = plan(f"{SHORT}\na,5.8,30").one("#network").one("thead").texts("th")
    assert headings == ["Link", "Loss (dB)", "Errors, or the most serious warning"]


MIXED = f"""{L6},{HOP}
fine,{TRUNK_CELLS},30,38.5,30,-72,
overloaded feeder,f383-l6-29,1,1+0,600,600,,,,,
out in rain,f637-23-28-1008,1,1+0,1,1,12,40,20,-70,95
typo,f383-l6-29,1,1+0,4o,45,,,,,
never up,{TRUNK_CELLS},30,-15,30,-72,
"""


def test_the_links_that_need_attention_come_first_and_say_why(plan):
    report = plan(MIXED, **STANDARD)
    rows = links_of(report)
    assert [(title_of(row), row.one(".status").text) for row in rows] == [
        ("typo", "Not planned"),
        ("never up", "Serious"),
        ("out in rain", "Serious"),
        ("overloaded feeder", "Serious"),
        ("fine", "To settle"),
    ]
    assert "Length A (m): “4o”" in rows[0]
    assert "The rain fade" in rows[2]
    assert "With a serious warning: 3" in report.one("#report")


def test_a_conflict_of_two_cells_is_said_once_and_in_the_forms_words(plan):
    [row] = links_of(plan("Link,Plan,Channels,Length A (m)\na,f383-l6-29,99,10"))
    assert row.text.count("there is no channel 99") == 1
    assert "Channels: “Channels” and “Channel plan” do not go together." in row


def test_a_cell_that_was_not_used_is_a_warning_in_the_forms_words(plan):
    [row] = links_of(plan(f"{L6},Distance (km),Gain (dBi),Tx power (dBm)\na,{TRUNK_CELLS},30,38.5,"))
    assert "“Distance (km)” was not used, since it needs “Transmit power (dBm)”" in row.one(".message")


def test_a_warning_leaves_the_parts_that_were_passed_over_to_the_designer(plan):
    [row] = links_of(plan(f"{L6},Radio port,Antenna port\na,{TRUNK_CELLS},PDR70,PDR70", **STANDARD))
    assert "No filter in the catalog" in row
    assert "passed over" not in row


def test_a_refused_row_opens_only_if_all_of_its_cells_were_understood(plan, page):
    typo, no_feeder = links_of(plan(f"{SHORT},Length B (m)\ntypo,5.8,30,4o\nhigh,440,30,40"))
    assert typo.all("a") == []
    assert "No feeder suits 440 GHz" in page(no_feeder.one("a")["href"])


@pytest.mark.parametrize(
    ("headings", "cells", "title", "details"),
    [
        ("Link", "North", "North", "line 2"),
        ("Enlace", "Norte", "Norte", "line 2"),
        ("ID,Link", "7,North", "North", "7 · line 2"),
        ("Link,Name", "L7,North", "North", "L7 · line 2"),
        ("Site A,Site B", "Ridge,Lake", "Ridge – Lake", "line 2"),
        ("Link", "<b>=1+1</b>", "<b>=1+1</b>", "line 2"),
        ("Link", "", "line 2", ""),
    ],
)
def test_a_link_is_called_by_its_name(plan, headings, cells, title, details):
    [row] = links_of(plan(f"{headings},Frequency (GHz),Length A (m)\n{cells},5.8,30"))
    assert (title_of(row), row.one(".link-name").one("small").text) == (title, details)


def test_the_designer_gets_the_names(plan, page):
    [row] = links_of(plan("ID,Link,Site A,Site B,Frequency (GHz),Length A (m)\n7,North,Ridge,São João,5.8,30"))
    request = request_of(page(row.one("a")["href"]))
    assert [request[name] for name in ("name", "name_a", "name_b")] == ["North", "Ridge", "São João"]


def test_a_large_sheet_shows_the_links_that_most_need_attention_and_the_bill_of_all(plan, monkeypatch):
    whole = plan(MIXED)
    monkeypatch.setattr(overview, "MOST_URGENT", 2)
    cut = plan(MIXED)
    assert [title_of(row) for row in links_of(cut)] == ["typo", "never up"]
    assert "the 2 links that most need attention, of 5" in cut.one("#network-cut")
    assert (whole.all("#network-cut"), totals_of(cut)) == ([], totals_of(whole))


TWO_TRUNKS = f"{L6}\na,{TRUNK_CELLS}\nb,f383-l6-29,8,1+0,60,60\ntypo,f383-l6-29,8,1+0,x,1"


def test_the_bill_sums_the_links_and_names_those_that_it_leaves_out(plan):
    report = plan(TWO_TRUNKS, **STANDARD)
    assert totals_of(report)["RFS FLEXWELL EP60"] == f"{3 * 62 + 47} m"
    bill = report.one("#network-bill")
    assert bill.texts("li")[:2] == ["3 × 62 m Links: a, b 186 m", "1 × 47 m Links: a 47 m"]
    assert bill.one(".left-out").text == "These links could not be planned, and are left out: typo."


@pytest.mark.parametrize(
    ("module", "limit", "words"),
    [(network, "MOST_VARIANTS", "Only the totals are shown"), (order, "MOST_LINES", "too many for one request")],
)
def test_a_long_bill_keeps_its_totals(plan, monkeypatch, module, limit, words):
    whole = plan(TWO_TRUNKS, **STANDARD)
    monkeypatch.setattr(module, limit, 3)
    cut = plan(TWO_TRUNKS, **STANDARD)
    assert (totals_of(cut), cut.one("#network-bill").all("li")) == (totals_of(whole), [])
    assert words in cut.one("#network-bill")


def test_a_sheet_with_only_its_header_has_no_table_of_links(plan):
    assert plan(SHORT, file_format="xlsx").all("#network") == []


def test_a_sheet_whose_rows_are_all_refused_has_nothing_to_order(plan):
    assert "There is nothing to order." in plan(f"{SHORT}\na,440,30", file_format="xlsx").one("#network-bill")
