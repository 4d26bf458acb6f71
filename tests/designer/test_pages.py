import csv
import html
import io
import json
import re
import shlex

import openpyxl
import pytest

from designer.forms import query_of
from tests.support import EXAMPLE, FormValues, points

STATIONS = [
    {"configuration": "1+0"},
    {"configuration": "1+1"},
    {"configuration": "1+1", "protection": "hot_standby", "coupler": "coupler-6db"},
    {"configuration": "7+1", "return_frequency_ghz": 5.5, "antenna_vswr": 1.2, "length_a_m": 1.234},
    {
        "configuration": "5+2",
        "compensated": False,
        "band_filters": False,
        "frequency_ghz": 7.125,
        "feeder_kinds": ["rectangular"],
    },
    {"configuration": "14+2", "cross_polar": True, "accessories": [{"slug": "flex-twist", "quantity": 2, "site": "b"}]},
]


@pytest.fixture
def page(db, client):
    def get(url, **query):
        response = client.get(url, query or None)
        assert response.status_code == 200
        return response.content.decode()

    return get


def marked(text, mark):
    return [html.unescape(found) for found in re.findall(rf'{mark}"[^>]*>([^<]*)<', text)]


@pytest.mark.parametrize("method", ["textbook", "signal_path"])
@pytest.mark.parametrize("station", STATIONS)
def test_the_pages_figures_are_the_apis(api, page, client, station, method):
    link = EXAMPLE | station | {"method": method}
    answer, text = api.link(**link), page(f"/?{query_of(link)}")
    items = answer["items"] + (answer["reverse"] or {"items": []})["items"]
    assert marked(text, 'id="total') == [f"{answer['total_loss_db']:.3f}"]
    assert marked(text, "item-loss") == [f"{item['loss_db']:.3f}" for item in items]
    assert marked(text, "path-total") == [
        f"{path['total_loss_db']:.3f}" for path in api.link(**link | {"method": "signal_path"})["paths"]
    ]
    assert api.calculate("link", **json.loads(shlex.split(marked(text, 'id="curl')[0])[-1])) == answer
    assert marked(page(marked(text, 'id="share')[0]), 'id="total') == marked(text, 'id="total')


@pytest.mark.parametrize(("configuration", "estimated"), [("1+0", []), ("7+1", [f"{7 * 0.17:.3f} dB"])])
def test_the_channels_beside_a_textbook_total_own_up_to_their_estimates(page, configuration, estimated):
    text = page("/", **EXAMPLE | {"configuration": configuration})
    assert [tag.partition(": ")[2] for tag in marked(text, 'id="paths-estimated')] == estimated


def test_the_first_visit_is_the_worked_example(page):
    assert marked(page("/"), 'id="total') == ["14.304"]


@pytest.mark.parametrize("typed", ["5,8", "5800 MHz", " 5.8ghz "])
def test_it_takes_what_engineers_type(api, page, typed):
    expected = api.link(length_a_m=60.96, length_b_m=60.96)["total_loss_db"]
    assert marked(page("/", frequency_ghz=typed, configuration="7 1", length_a_m="200 ft"), 'id="total') == [
        f"{expected:.3f}"
    ]


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"frequency_ghz": "fast"}, "not a finite number"),
        ({"frequency_ghz": ""}, "required"),
        ({"length_a_m": "1,000"}, "ambiguous"),
        ({"configuration": "seven"}, "Write it as N+n"),
        ({"feeder": "nothing"}, "no such part"),
        ({"accessory": "omt", "quantity": "many"}, "valid integer"),
    ],
)
def test_a_mistake_is_named_and_what_was_typed_stays(db, client, typed, message):
    response = client.get("/", EXAMPLE | typed)
    assert message in response.content.decode()
    assert b'id="total"' not in response.content
    name, value = next(iter(typed.items()))
    assert name == "accessory" or FormValues(response).values[name] == value
    assert client.get("/design.xlsx", EXAMPLE | typed).status_code == 302


@pytest.mark.parametrize(
    ("query", "remedy"),
    [
        ({"frequency_ghz": 30}, "Allow every kind"),
        ({"max_feeder_loss_db": 1}, "Leave out “Maximum"),
        ({"frequency_ghz": 20.8}, "Move to 21.2 GHz"),
    ],
)
def test_when_nothing_fits_every_remedy_offered_does(page, query, remedy):
    text = page("/", **EXAMPLE | query).partition("What would fit")[2].partition("</ul>")[0]
    assert remedy in text
    offers = re.findall(r'href="([^"]*)".*?([\d.]+) dB', text)
    assert len(offers) == text.count("href=") > 0
    for url, total in offers:
        assert marked(page(html.unescape(url)), 'id="total') == [total]


def test_the_workbook_has_the_budget_the_bill_and_the_revision(editor, client):
    editor.patch("waveguides/ep58/", name="=cmd()")
    book = openpyxl.load_workbook(io.BytesIO(client.get("/design.xlsx", EXAMPLE).content))
    assert dict(book["Summary"].values)["Catalog revision"] == editor.link()["catalog_revision"]
    *items, total = (row[6] for row in list(book["Loss budget"].values)[1:])
    assert sum(items) == pytest.approx(total) == pytest.approx(14.304, abs=0.0005)
    assert (book["Bill of materials"]["C2"].value, book["Bill of materials"]["C2"].data_type) == ("=cmd()", "s")


def test_portuguese_has_its_words_and_numbers_in_pages_warnings_and_files(page, client):
    client.cookies["django_language"] = "pt-br"
    assert marked(page("/"), 'id="total') == ["14,304"]
    assert "A perda de 1,5 dB" in page("/", **EXAMPLE | {"frequency_ghz": 8})
    rows = list(csv.reader(io.StringIO(client.get("/design.csv", EXAMPLE).content.decode("utf-8-sig")), delimiter=";"))
    assert [row[1][:6] for row in rows if row[:1] == ["Perda total (dB)"]] == ["14,303"]


def test_the_catalog_is_searched_and_every_part_has_a_page(page):
    parts = re.findall(r'href="(/catalog/\w+/[^/"]+/)"', page("/catalog/"))
    assert len(parts) == 78
    assert all("<polyline" in page(url) for url in parts)
    assert page("/catalog/waveguides/ep58/").count('class="point"') == 3
    assert re.findall(r"/catalog/\w+/([^/\"]+)/", page("/catalog/", search="flexwell", frequency_ghz="3000 MHz")) == [
        "e30"
    ]


def test_a_comparison_ends_each_curve_at_its_limit_and_stops_at_eight(page):
    ends = re.findall(r'<line x1="([\d.]+)%"[^>]*class="limit"', page("/compare/", feeder=["lmr-400", "ldf7-50a"]))
    assert [float(end) for end in ends] == pytest.approx([100, 73.456], abs=0.01)  # 2.5 GHz on a log scale of 0.1 to 8.
    text = page("/compare/", feeder=["nothing", "e30", "e38", "e46", "e60", "e65", "e78", "ep58", "ep70", "ew90"])
    assert (text.count('class="limit"'), "The limit is 8" in text, "nothing" in text) == (8, True, True)


def test_the_coverage_shows_the_specifications_holes(page):
    holes = re.findall(r'class="hole"><title>([^<]*) GHz', page("/coverage/"))
    assert holes[-5:] == ["3.1–3.9", "2.3–3.7", "4.2–4.4", "5–5.4", "6.4–7.5"]


def test_odd_parts_do_not_break_their_pages(editor, page):
    editor.create("cables", "bare")
    editor.create("cables", "tiny", max_frequency_ghz=0.000001, attenuation=points((1000, 2000)))
    editor.create("filters", "lossless", insertion_loss_db=0, band_high_ghz=7.1000001)
    assert "neither attenuation points" in page("/catalog/cables/bare/")
    for url in (
        "/catalog/cables/tiny/",
        "/catalog/filters/lossless/",
        "/compare/?feeder=tiny&feeder=bare&feeder=e30",
        "/coverage/",
    ):
        assert "nan" not in re.findall(r"[a-z]+", page(url))
