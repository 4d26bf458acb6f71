"""The page that plans many links from a spreadsheet."""

import base64
import csv
import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command

from designer.addresses import design_url
from designer.forms.examples import EXAMPLES
from tests.designer.reading import Page

SHEET = "ID,Frequency (GHz),Length at A (m),Lenght at B (m),Owner\nNorth,5.8,60,45,us\nSouth,x,1,1,us\n"


@pytest.fixture
def post(db, client):
    def send(content=None, status=200, name="links.csv", **fields):
        file = {"file": SimpleUploadedFile(name, content)} if content else {}
        response = client.post("/plan/", {"file_format": "csv", "report": ""} | file | fields)
        assert response.status_code == status
        return Page(response.content.decode())

    return send


def result_of(page):
    content = base64.b64decode(page.link("Download the result").partition("base64,")[2])
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


def carried_by(page):
    return {box["name"]: box["value"] for box in page.all("input") if box["name"].startswith("carried")}


def test_the_page_shows_the_warnings_that_the_command_shows(post, tmp_path):
    (tmp_path / "links.csv").write_text(SHEET)
    printed = io.StringIO()
    call_command("plan_links", tmp_path / "links.csv", tmp_path / "out.csv", stdout=printed, stderr=printed)
    report = post(SHEET.encode()).one("#report")
    shown = [warning.partition(": ")[2] for warning in report.one(".notices").texts("li")]
    assert shown != []
    assert [warning for warning in shown if warning not in printed.getvalue()] == []
    assert "Links: 2 With errors: 1" in report


def test_a_column_is_explained_without_choosing_the_file_again(post):
    first = post(b"ID,Frequency (GHz),Configuration,Tower,Length at B (m)\nNorth,5.8,7+1,60,45\n", status=400)
    assert first.one("#columns").rows()[3][:4] == ["D", "Tower", "60", "Not read"]
    second = post(**carried_by(first), meaning_3="length_a", unit_3="m")
    assert float(result_of(second)[0]["total_loss_db"]) == pytest.approx(14.304, abs=0.0005)


def test_the_example_sheet_gives_the_examples_figures(post, client, page):
    report = post(client.get("/example.xlsx").content, name="example.xlsx")
    assert report.all(".notices") == []
    totals = [float(page(design_url(example.link)).one("#budget-total").text) for example in EXAMPLES]
    assert [float(row["total_loss_db"]) for row in result_of(report)] == pytest.approx(totals, abs=0.0005)


def test_a_file_name_cannot_take_the_place_of_the_download(post):
    report = post(carried=base64.b64encode(SHEET.encode()).decode(), carried_name='a;base64,".csv')
    assert report.one("#report").one("h2").text == 'a;base64,".csv'
    assert [row["id"] for row in result_of(report)] == ["North", "South"]


def test_the_example_sheet_is_read_back_in_portuguese_too(post, client, portuguese):
    report = post(client.get("/example.xlsx").content, name="example.xlsx").one("#report")
    assert (report.all(".notices"), report.all(".none")) == ([], [])


def test_a_file_that_cannot_be_opened_is_refused_with_the_cause(post):
    refused = post(b"PK\x03\x04 broken", status=400, name="links.xlsx")
    assert refused.one(".refusal").texts("li") != []
    assert refused.all("#columns") == []


@pytest.mark.parametrize("fields", [{}, {"carried": "not base64 ç"}])
def test_a_post_without_a_file_asks_for_one(post, fields):
    assert post(status=400, **fields).all(".errorlist")


L6 = b"Plan,Channels,Config,Length A (m),Length B (m)\nf383-l6-29,1 3 5 7,3+1,60,45\n"


def chosen_practice(page):
    options = page.one("#plan_practice").all("option")
    [chosen] = [option["value"] for option in options if "selected" in option.element.attrib]
    return chosen


def test_the_page_starts_with_the_standard_practice_and_keeps_the_choice(post, page):
    assert chosen_practice(page("/plan/")) == "standard"
    first = post(L6, practice="standard")
    second = post(**carried_by(first), practice=chosen_practice(first))
    [row] = result_of(second)
    assert (float(row["total_loss_db"]), row["practice_used"]) == (pytest.approx(12.986, abs=0.0005), "standard")
    assert "Planned by “Standard" in second.one("#practices").text


def test_a_post_without_a_practice_uses_none(post):
    report = post(L6)
    assert float(result_of(report)[0]["total_loss_db"]) == pytest.approx(12.186, abs=0.0005)
    assert (chosen_practice(report), report.one("#practices").text) == ("", "No practice was used.")


def test_an_unknown_practice_is_refused(post):
    assert post(L6, status=400, practice="ours").one(".errorlist").text == "The catalog has no practice “ours”."
