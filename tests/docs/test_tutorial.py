"""The requests in docs/tutorial.md work as they are written, and give the figures that it quotes."""

import argparse
import io
import math
import re
import shlex
from urllib.parse import quote

import openpyxl
import pytest

from tests.designer.reading import Page
from tests.docs.reading import DOCS, FENCED_BLOCK, read_tables, split_sections
from tests.support import codes

SERVER = "http://127.0.0.1:8000"
SECTIONS = split_sections((DOCS / "tutorial.md").read_text())
FIRST_DESIGN, PORTS, PATH, DOWNLOAD, SUPPLIER = [text for text in SECTIONS.values() if "curl -" in text]
ON_THE_PAGE = SECTIONS["The same on the web page"]
DESIGN_STEPS = {"first design": FIRST_DESIGN, "ports": PORTS, "path": PATH, "supplier": SUPPLIER}


def encode_parameter(parameter):
    name, value = parameter.split("=", 1)
    return f"{name}={quote(value)}"


def read_curl_command(section):
    """Only the options that the tutorial uses are known, so any other fails the test."""
    [block] = FENCED_BLOCK.finditer(section)
    command, _, _formatter = block["code"].replace("\\\n", "").partition("|")
    program, *arguments = shlex.split(command)
    assert program == "curl"
    parser = argparse.ArgumentParser()
    parser.add_argument("url")
    parser.add_argument("-sS", action="store_true")
    parser.add_argument("-G", dest="is_get", action="store_true")
    parser.add_argument("-o", dest="output")
    parser.add_argument("-H", dest="header")
    parser.add_argument("-d", dest="data", action="append")
    parser.add_argument("--data-urlencode", dest="data", action="append", type=encode_parameter)
    return parser.parse_args(arguments)


@pytest.fixture
def send(db, client):
    """Sends the request of one section of the tutorial."""

    def send_request(section):
        curl = read_curl_command(section)
        assert curl.url.startswith(SERVER)
        path = curl.url.removeprefix(SERVER)
        data = "&".join(curl.data)
        if curl.is_get:
            response = client.get(f"{path}?{data}")
        else:
            response = client.post(path, data, curl.header.removeprefix("Content-Type: "))
        assert response.status_code == 200, response.content[:1000]
        return response

    return send_request


def read_rows(section, first_heading):
    """The first two cells of each row, from the tables whose first column has this heading."""
    rows = [row for table in read_tables(section) if table.header[0] == first_heading for row in table.rows]
    return {row[0].strip("`"): row[1].strip("`") for row in rows}


def look_up(answer, field):
    """Follows a name such as `bill_of_materials[0].quantity`."""
    value = answer
    for key in re.findall(r"\w+", field):
        value = value[int(key)] if key.isdigit() else value[key]
    return value


def write_like(value, quoted):
    """A value as the tutorial would print it, with as many decimals as the quoted one has."""
    if isinstance(value, str):
        return value
    _whole, _, decimals = quoted.partition(".")
    return f"{value:.{len(decimals)}f}".replace("-", "−")


def open_workbook(response):
    return openpyxl.load_workbook(io.BytesIO(response.content))


@pytest.mark.parametrize("step", DESIGN_STEPS)
def test_a_request_gives_the_quoted_figures(send, step):
    answer = send(DESIGN_STEPS[step]).json()
    quoted = read_rows(DESIGN_STEPS[step], "Field")
    assert quoted
    assert {field: write_like(look_up(answer, field), value) for field, value in quoted.items()} == quoted


def test_each_step_explains_the_warnings_that_it_brings(send):
    explained = {}
    for section in (FIRST_DESIGN, PORTS, PATH):
        explained |= read_rows(section, "Warning")
        warnings = send(section).json()["warnings"]
        assert {warning["code"]: warning["severity"] for warning in warnings} == explained
    remaining = set(explained) - {"filter_estimated", "band_filter_estimated"}
    assert set(codes(send(SUPPLIER).json())) == remaining


def compute_first_total_db():
    """Channel 1 from A to B. It has the lowest frequency, where waveguide loses most."""
    filters_db = 4 * 1.5  # A channel filter and a band filter at each site, at the textbook's typical loss.
    circulators_db = 6 * 0.3  # 2M + 2 passes for M = 2 radios, through the 7.5–10 GHz circulator.
    reflections_db = 1 * 0.17  # M − 1 reflections.
    # EP78's datasheet gives 6.2 dB/100 m at 7.1 GHz and 5.8 at 7.8 GHz, and its cutoff is 4.72 GHz.
    # With u = (cutoff/f)², α / √(f/(1−u)) is linear in u:
    #   7.1 GHz:     u = 0.441944, √(f/(1−u)) = 3.566895, and 6.2 / 3.566895 = 1.738207
    #   7.8 GHz:     u = 0.366180, √(f/(1−u)) = 3.508039, and 5.8 / 3.508039 = 1.653345
    #   7.7477 GHz:  u = 0.371141, √(f/(1−u)) = 3.510020
    share = (0.441944 - 0.371141) / (0.441944 - 0.366180)
    db_per_100m = (1.738207 + share * (1.653345 - 1.738207)) * 3.510020
    return filters_db + circulators_db + reflections_db + db_per_100m * (50 + 35) / 100


def test_the_totals_agree_with_a_hand_calculation(send):
    first_db = compute_first_total_db()
    assert send(FIRST_DESIGN).json()["total_loss_db"] == pytest.approx(first_db, abs=1e-4)
    # Each site gains a pressure window, two connectors and a twist, at the catalog's figures.
    with_ports_db = first_db + 2 * (0.2 + 2 * 0.01 + 0.216)
    assert send(PORTS).json()["total_loss_db"] == pytest.approx(with_ports_db, abs=1e-4)
    with_offer_db = with_ports_db - 4 * 1.5 + 2 * 1.1 + 2 * 0.4
    assert send(SUPPLIER).json()["total_loss_db"] == pytest.approx(with_offer_db, abs=1e-4)


def test_the_free_space_loss_agrees_with_a_hand_calculation(send):
    # Channel 2, at 7.807 GHz, arrives weakest. The constant is for GHz and km.
    expected_db = 92.448 + 20 * math.log10(7.807) + 20 * math.log10(30)
    assert send(PATH).json()["level"]["free_space_loss_db"] == pytest.approx(expected_db, abs=1e-3)


def test_the_workbook_is_for_the_link_of_the_step_before(send):
    summary = {row[0]: row[1] for row in open_workbook(send(DOWNLOAD))["Summary"].values}
    answer = send(PATH).json()
    assert summary["Total loss (dB)"] == pytest.approx(answer["total_loss_db"], abs=1e-5)
    assert summary["Fade margin at B (dB)"] == pytest.approx(answer["level"]["fade_margin_db"], abs=1e-5)
    assert summary["Greatest rain fade (dB)"] == pytest.approx(answer["reverse"]["level"]["rain_fade_db"], abs=1e-5)


def test_the_suppliers_sheet_has_the_quoted_filter(send):
    rows = list(open_workbook(send(DOWNLOAD))["Specifications"].values)
    header = next(row for row in rows if row[0] == "No.")
    first_filter = dict(zip(header, next(row for row in rows if row[1] == "Filter"), strict=True))
    quoted = read_rows(DOWNLOAD, "Column")
    assert quoted
    assert {column: write_like(first_filter[column], value) for column, value in quoted.items()} == quoted
    assert "loss 1.5\N{NO-BREAK SPACE}dB" in first_filter["Assumed, to confirm"]


def test_the_page_has_every_label_that_the_tutorial_names(db, client):
    labels = re.findall(r"\*\*(.+?)\*\*", " ".join(ON_THE_PAGE.split()))
    assert labels
    text = Page(client.get("/").content.decode()).text
    assert [label for label in labels if label not in text] == []


def test_the_quoted_headline_is_the_loss_of_the_worse_direction(send):
    answer = send(PORTS).json()
    worse_db = max(answer["total_loss_db"], answer["reverse"]["total_loss_db"])
    assert f"{worse_db:.1f} dB" in ON_THE_PAGE
