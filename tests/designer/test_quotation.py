"""The request for quotation, as a supplier reads it."""

import io

import openpyxl
import pytest

from designer.addresses import design_query
from designer.forms.examples import NEW_DESIGN
from tests.calculations.links import L6
from tests.designer.links import TO_QUOTE
from tests.support import EXAMPLE

LIMIT_HEADINGS = {
    "max_loss_db": "Maximum loss (dB)",
    "standby_loss_db": "Maximum loss, second port (dB)",
    "min_isolation_db": "Minimum isolation (dB)",
    "min_rejection_db": "Minimum rejection (dB)",
    "min_return_loss_db": "Minimum return loss (dB)",
}
KIT = ("Grounding kit", "Hanger", "Hoisting grip", "Wall entry", "Weatherproofing kit", "Dry-air supply")
INDOOR_HSB = L6 | NEW_DESIGN | {"configuration": "1+1 HSB", "channels": [3]}


@pytest.fixture
def sheet(db, client):
    def get(link, name="Specifications"):
        content = client.get(f"/design.xlsx?{design_query(link)}").content
        return list(openpyxl.load_workbook(io.BytesIO(content))[name].values)

    return get


@pytest.fixture
def lines(sheet):
    def get(link, item=None):
        header, *rows = sheet(link)[4:]
        records = [dict(zip(header, row, strict=True)) for row in rows]
        return [record for record in records if item in (None, record["Item"])]

    return get


@pytest.mark.parametrize("name", TO_QUOTE)
def test_every_line_says_what_it_joins_or_fits(lines, name):
    quoted = lines(TO_QUOTE[name])
    assert quoted
    for line in quoted:
        if line["Item"] in KIT:
            is_for_a_feeder = f"{line['Item']}, for " in (line["Description"] or "")
            assert is_for_a_feeder or "on this piece: Jumper, 2 m of LDF4-50A" in line["Note"]
        elif line["Unit"] == "m":
            assert "length" in line["Description"]
        else:
            assert all(line[heading] for heading in ("Ports", "Interface", "Band from (MHz)", "Band to (MHz)"))


@pytest.mark.parametrize("link", [*TO_QUOTE.values(), INDOOR_HSB, L6, EXAMPLE | NEW_DESIGN])
def test_an_assumption_is_never_a_limit_and_nothing_internal_is_sent(api, sheet, lines, link):
    bill = api.send("POST", "calculations/link/", link)["bill_of_materials"]
    for line, billed in zip(lines(link), bill, strict=True):
        specification = billed["specification"] or {"assumed": []}
        assert bool(line.get("Assumed, to confirm")) == bool(specification["assumed"])
        for field, heading in LIMIT_HEADINGS.items():
            if field in specification["assumed"] or specification.get(field) is None:
                assert line.get(heading) is None
            else:
                assert line[heading] == pytest.approx(specification[field], abs=0.01 if "min" not in field else 0.1)
    text = str(sheet(link)).lower()
    assert [word for word in ("catalog", "http", "the request", "feedline") if word in text] == []


def test_the_trunks_branching_is_specified_in_full(lines):
    link = TO_QUOTE["trunk"]
    first_filter = {
        "Centre (MHz)": 5945.2,
        "Passband (MHz)": 29.65,
        "Rejects at ± (MHz)": 59.3,
        "Minimum rejection (dB)": 40,
        "Power (W)": 1,
        "Ports": "2 × PDR70",
        "Assumed, to confirm": "loss 1.5\xa0dB; return loss 14\xa0dB",
    }
    assert lines(link, "Filter")[0].items() >= first_filter.items()
    circulator = {"Quantity": 18, "Ports": "3 × PDR70", "Maximum loss (dB)": 0.15, "Power (W)": 4}
    assert lines(link, "Circulator")[0].items() >= circulator.items()
    assert lines(link, "Dry-air supply")[0]["Note"].endswith("At A it fills 62 m. At B it fills 47 m.")


def test_a_feeder_asks_for_hangers_only_if_they_are_not_counted(lines):
    assert lines(TO_QUOTE["trunk"], "Feeder")[0]["Description"] == "RFS FLEXWELL EP60, in one length"
    assert lines(L6 | {"terminations": True}, "Feeder")[0]["Description"].endswith(", with its hangers")


def test_if_cables_have_their_cut_lengths_and_an_arrestor_that_passes_dc(lines):
    link = TO_QUOTE["split-mount"]  # 50 m and 35 m, with 3% to spare.
    assert [line["Description"] for line in lines(link, "IF cable")] == [
        "Times Microwave LMR-400, in 2 lengths of 52 m",
        "Times Microwave LMR-400, in 2 lengths of 37 m",
    ]
    [arrestor] = lines(link, "Surge arrestor")
    assert "pass the DC supply" in arrestor["Note"]
    assert arrestor["Assumed, to confirm"] == "loss 0.2\xa0dB; the ports"


def test_a_splitter_says_that_it_is_for_indoors(lines):
    assert "indoor splitter" in lines(INDOOR_HSB, "Coupler")[0]["Note"]


def test_unlike_ports_say_which_way_they_face(lines):
    ports = lines(TO_QUOTE["uhf"], "Circulator")[0]["Ports"]
    assert ports == "2 × N male towards the radio, N female towards the antenna"


def test_what_the_request_leaves_open_is_said(sheet, lines):
    assert str(sheet(TO_QUOTE["coax"])).count("power is not given") == 1
    assert "power is not given" not in str(sheet(TO_QUOTE["trunk"]))
    assert "passband is not given" in lines(EXAMPLE, "Filter")[0]["Note"]


def test_codes_follow_the_released_columns_where_a_line_has_one(editor, sheet, lines):
    released = ("Item", "Part", "Name", "Manufacturer", "Site A", "Site B", "Quantity", "Unit", "Note", "Specification")
    assert sheet(L6, "Bill of materials")[0] == released
    editor.patch("waveguides/ep60/", part_number="00123", item_code="=W-7")
    header, feeder, *_ = sheet(TO_QUOTE["trunk"], "Bill of materials")
    assert (header, feeder[-2:]) == ((*released, "Ports", "Part number", "Item code"), ("00123", "=W-7"))
    assert lines(TO_QUOTE["trunk"])[0].items() >= {"Part number": "00123", "Item code": "=W-7"}.items()
