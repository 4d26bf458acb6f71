"""`links`, and the spreadsheet of links."""

import csv
import io

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from benchmarks import synthetic
from tests.support import EXAMPLE

TOTALS = ["total_loss_db", "feeder_loss_db", "branching_loss_db", "accessory_loss_db", "warnings"]
SHEET = """Rede norte;;;;;;
Enlace;Frequência (MHz);Configuração;Length at A (ft);Length at B (m);Method;Accessories;Owner
=A1;5800;7+1;200;45,5;Signal path;2 x coax-connector at a, flex-twist;x
broken;abc;1+0;10;;;;x
nothing;44000;1+0;10;;;;x
"""


def test_each_row_equals_the_single_answer(api):
    extras = [{}, {"method": "signal_path", "return_frequency_ghz": 5.5}, {"strict": True}, {"colour": "red"}]
    links = [link | extras[n % 4] for n, link in enumerate(synthetic.links(120))]
    answer = api.calculate("links", links=[link | {"id": n} for n, link in enumerate(links)])
    assert {row["status"] for row in answer["results"]} == {200, 400, 422}
    for number, (link, row) in enumerate(zip(links, answer["results"], strict=True)):
        single = api.calculate("link", row["status"], **link)
        assert (row["id"], row["errors"]) == (number, single.get("errors", []))
        if row["status"] == 200:
            assert [row[name] for name in TOTALS] == [single[name] for name in TOTALS]
            assert {role: row[role] for role in single["parts"]} == {
                r: p and p["slug"] for r, p in single["parts"].items()
            }
            assert row["reverse_total_loss_db"] == (single["reverse"] or {}).get("total_loss_db")
            assert row["has_estimate"] == any(item["basis"] == "estimate" for item in single["items"])
            assert answer["catalog_revision"] == single["catalog_revision"]


@pytest.mark.parametrize(
    "bad", [None, 7, [], EXAMPLE | {"id": {}}, EXAMPLE | {"id": "\ud800"}, EXAMPLE | {"length_a_m": float("nan")}]
)
def test_a_bad_row_spoils_no_other(api, bad):
    assert [row["status"] for row in api.calculate("links", links=[EXAMPLE, bad, EXAMPLE])["results"]] == [
        200,
        400,
        200,
    ]


def test_the_limit_is_twenty_thousand(api):
    assert len(api.calculate("links", links=[EXAMPLE] * 20_000)["results"]) == 20_000
    assert "20000" in api.calculate("links", 400, links=[EXAMPLE] * 20_001)["detail"]


def test_plan_links_reads_a_sheet_as_people_save_it(api, tmp_path):
    (tmp_path / "in.csv").write_bytes(SHEET.encode("cp1252"))
    call_command("plan_links", tmp_path / "in.csv", tmp_path / "out.csv")
    good, broken, nothing = csv.DictReader(io.StringIO((tmp_path / "out.csv").read_text("utf-8-sig")))
    extras = [{"slug": "coax-connector", "quantity": 2, "site": "a"}, {"slug": "flex-twist"}]
    expected = api.link(length_a_m=60.96, length_b_m=45.5, method="signal_path", accessories=extras)
    assert (good["id"], good["feeder"], float(good["total_loss_db"])) == ("'=A1", "ep58", expected["total_loss_db"])
    assert "Owner" in good["warnings"]
    assert (broken["line"], broken["errors"]) == ("4", "Frequência (MHz): “abc” is not a finite number.")
    assert "No feeder suits 44 GHz" in nothing["errors"]


def test_plan_links_writes_nothing_for_a_file_that_it_cannot_read(db, tmp_path):
    (tmp_path / "in.csv").write_text("a,b\n1,2\n")
    with pytest.raises(CommandError, match="frequency_ghz"):
        call_command("plan_links", tmp_path / "in.csv", tmp_path / "out.xlsx")
    assert not (tmp_path / "out.xlsx").exists()


def test_the_page_takes_the_same_sheet(db, client):
    response = client.post("/plan/", {"file": SimpleUploadedFile("in.csv", SHEET.encode()), "file_format": "xlsx"})
    sheet = openpyxl.load_workbook(io.BytesIO(response.content)).active
    assert (sheet["B2"].value, sheet["B2"].data_type, sheet["G2"].value, sheet.max_row) == ("=A1", "s", "ep58", 4)
    response = client.post("/plan/", {"file": SimpleUploadedFile("in.csv", b"a,b\n"), "file_format": "csv"})
    assert (response.status_code, b"No header row" in response.content) == (400, True)


def test_links_that_a_batch_has_no_time_left_for_say_so(api, monkeypatch):
    monkeypatch.setattr("feedline.limits.BATCH_SECONDS", -1)
    [row] = api.calculate("links", links=[EXAMPLE | {"id": "late"}])["results"]
    assert (row["id"], row["total_loss_db"], row["errors"][0]["code"]) == ("late", None, "time_limit")
