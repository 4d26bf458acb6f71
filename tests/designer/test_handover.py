"""The files that a design is handed over in."""

import csv
import io
from urllib.parse import unquote

import openpyxl
import pytest

from designer.addresses import design_query, design_url
from designer.forms.examples import WITHOUT_A_PRACTICE
from tests.calculations.links import L6
from tests.designer.links import NAMES, OUTDOOR_HSB, PATH
from tests.support import EXAMPLE


@pytest.fixture
def download(db, client):
    def get(link, ending):
        response = client.get(f"/design.{ending}?{design_query(link)}")
        assert response.status_code == 200
        return response

    return get


@pytest.fixture
def workbook(download):
    return lambda link: openpyxl.load_workbook(io.BytesIO(download(link, "xlsx").content))


def records(sheet, header_line=1):
    header, *rows = list(sheet.values)[header_line - 1 :]
    return [dict(zip(header, row, strict=True)) for row in rows]


def test_the_workbook_has_the_budget_the_bill_and_the_revision(editor, workbook):
    editor.patch("waveguides/ep58/", name="=cmd()")
    book = workbook(EXAMPLE)
    assert book["Summary"]["B2"].value == pytest.approx(14.304, abs=0.0005)
    assert dict(book["Summary"].values)["Catalog revision"] == editor.link()["catalog_revision"]
    *items, total = (row["Loss (dB)"] for row in records(book["Loss budget"]))
    assert sum(items) == pytest.approx(total) == pytest.approx(14.304, abs=0.0005)
    assert (book["Bill of materials"]["C2"].value, book["Bill of materials"]["C2"].data_type) == ("=cmd()", "s")


def test_the_channels_sheet_has_both_directions_with_their_levels(workbook):
    first, *_, last = rows = records(workbook(L6 | PATH)["Channels"])
    assert (len(rows), first["Frequency (MHz)"], last["Frequency (MHz)"]) == (8, 5945.2, 6375.14)
    assert [first["EIRP (dBm)"], first["Received level (dBm)"]] == pytest.approx([62.814, -42.660], abs=0.0005)


def test_the_specifications_can_go_to_a_supplier_as_they_are(api, workbook):
    link = L6 | NAMES | WITHOUT_A_PRACTICE
    sheet = workbook(link)["Specifications"]
    assert sheet["A1"].value == "Request for quotation · North trunk: Ridge – São João"
    rows = records(sheet, header_line=5)
    assert [row["Quantity"] for row in rows] == [
        b["quantity"] for b in api.send("POST", "calculations/link/", link)["bill_of_materials"]
    ]
    assert rows[0]["Description"] == "RFS FLEXWELL EP60, in one length, with its hangers"
    filters = [row for row in rows if row["Item"] == "Filter"]
    assert [row["Centre (MHz)"] for row in filters] == [
        5945.2,
        6004.5,
        6063.8,
        6123.1,
        6197.24,
        6256.54,
        6315.84,
        6375.14,
    ]
    wanted = {"Passband (MHz)": 29.65, "Rejects at ± (MHz)": 59.3, "Maximum loss (dB)": None, "Interface": "WR-137"}
    assert all(row.items() >= wanted.items() for row in filters)
    assert all(row["Assumed, to confirm"].startswith("loss 1.5\xa0dB") for row in filters)
    assert [row for row in rows if not (row["Description"] or row["Interface"])] == []
    assert not [cell for row in sheet.values for cell in row if "catalog" in str(cell) or "http" in str(cell)]


def test_a_link_with_nothing_to_order_has_its_files_too(workbook):
    assert records(workbook(OUTDOOR_HSB | {"configuration": "1+0"})["Specifications"], header_line=5) == []


def test_the_names_go_on_every_hand_over(page, download, workbook):
    link = L6 | NAMES
    shown, book = page(design_url(link)), workbook(link)
    places = [
        shown.one("h1").text,
        shown.one("#curl").text,
        download(link, "csv").content.decode(),
        download(link, "svg").content.decode(),
        str(list(book["Summary"].values)),
        *(sheet.oddHeader.left.text for sheet in book),
    ]
    assert [place for place in places if not all(name in place for name in NAMES.values())] == []
    assert "feedline-north-trunk-f383-l6-29-3+1.xlsx" in unquote(download(link, "xlsx")["Content-Disposition"])


@pytest.mark.parametrize("name", ["=1+1", "R&D <b>", '"a"; b\\c/d', "<r>x</r>"])
def test_a_name_stays_text(page, download, workbook, name):
    link = L6 | {"name": name, "name_a": name}
    assert page(design_url(link)).one("h1").text == f"{name}: {name} – B"
    cell = next(row[1] for row in workbook(link)["Summary"] if row[0].value == "Link name")
    assert (cell.value, cell.data_type) == (name, "s")
    rows = csv.reader(io.StringIO(download(link, "csv").content.decode("utf-8-sig")))
    assert not [cell for row in rows for cell in row if cell.startswith("=")]


def test_a_portuguese_csv_has_decimal_commas(download, portuguese):
    rows = csv.reader(io.StringIO(download(EXAMPLE, "csv").content.decode("utf-8-sig")), delimiter=";")
    assert [row[1][:6] for row in rows if row[:1] == ["Perda total (dB)"]] == ["14,303"]


@pytest.mark.parametrize("ending", ["csv", "xlsx", "svg"])
def test_a_program_gets_its_file_for_a_bare_frequency_of_100_ghz_or_more(db, client, ending):
    query = {"frequency_ghz": 110, "return_frequency_ghz": "1.2e2", "length_a_m": 0, "mounting_a": "outdoor"}
    response = client.get(f"/design.{ending}", query)
    assert response.status_code == 200
    assert f"feedline-110GHz-1+0.{ending}" in unquote(response["Content-Disposition"])
    assert "Did you mean 110 MHz?" in client.get("/", query).content.decode()
