"""A link sheet's doubtful cells, and the options that settle them."""

import io
import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from calculations.link_sheet import plan_file
from feedline.faults import Refusal
from feedline.spreadsheets.upload import ColumnChoice, FixedValue, Upload

pytestmark = pytest.mark.django_db
SHORT = "ID,Frequency (GHz),Length at A (m)"


def plan(sheet, columns=(), fixed=()):
    choices = tuple(map(ColumnChoice.parse, columns))
    upload = Upload("links.csv", sheet.encode(), columns=choices, fixed=tuple(map(FixedValue.parse, fixed)))
    return json.loads(plan_file(upload, "json").content)


def loss(api, **request):
    return api.calculate("link", **({"frequency_ghz": 5.8, "length_a_m": 30} | request))["total_loss_db"]


@pytest.mark.parametrize(
    ("sheet", "fixed"),
    [
        ("Link,Frequency (GHz)\na,5.8", ["length_a_m=30", "configuration=1+1"]),
        ("Link,Frequency (GHz),Length,Config\na,5.8,12 km,7+1", ["Feeder length=3000 cm", "Config=1+1"]),
        ("Link,Length at A (m)\na,30", ["frequency (MHz)=5800", "configuration=1+1"]),
    ],
)
def test_set_gives_every_row_a_value(api, sheet, fixed):
    [row] = plan(sheet, fixed=fixed)
    assert (row["id"], row["length_a_m"], row["total_loss_db"]) == ("a", 30, loss(api, configuration="1+1"))


@pytest.mark.parametrize(
    ("fixed", "cause"),
    [
        (["length_a_m"], "Write FIELD=VALUE"),
        (["colour=red"], "no such field"),
        (["length_a=30"], "has no unit"),
        (["length_a_m=-4"], "greater than or equal to 0"),
        (["feeder=nothing"], "no “nothing”"),
        (["length_a_m=30", "length_a_m=40"], "set twice"),
    ],
)
def test_a_value_that_cannot_be_set_refuses_the_file(fixed, cause):
    with pytest.raises(Refusal) as refusal:
        plan("Link,Frequency (GHz)\na,5.8", fixed=fixed)
    assert (refusal.value.faults[0].field, cause in str(refusal.value)) == ("set", True)


def test_the_page_takes_set(client):
    def post(**fields):
        file = SimpleUploadedFile("in.csv", b"Link,Frequency (GHz)\na,5.8")
        return client.post("/plan/", {"file": file, "file_format": "csv", **fields})

    assert b"\r\n2,a,5.8,,30.0," in post(set="length_a_m=30").content
    assert [post(set=text).status_code for text in ("", "length", "length_a_m=<b>")] == [400] * 3
    assert b"<b>" not in post(set="length_a_m=<b>").content


def test_the_command_shows_progress_and_reports_a_bad_option(tmp_path):
    (source := tmp_path / "in.csv").write_text(SHORT + "\na,5.8,30" * 2000)
    call_command("plan_links", source, tmp_path / "out.csv", stdout=io.StringIO(), stderr=(progress := io.StringIO()))
    assert "Planning 0 of 2000" in progress.getvalue()
    with pytest.raises(CommandError, match="Write FIELD=VALUE"):
        call_command("plan_links", source, tmp_path / "out.csv", "--set=length")


@pytest.mark.parametrize(
    ("heading", "cell"), [("Length (m)", "301"), ("Comprimento (ft)", "2800"), ("Length", "0.2 km")]
)
def test_a_length_that_may_be_the_hops_is_asked_about_until_the_user_says(api, heading, cell):
    sheet = f"Link,Frequency (GHz),{heading}\na,5.8,{cell}"
    with pytest.raises(Refusal, match="of the hop or of the feeder"):
        plan(sheet)
    assert plan(sheet, [f"{heading}=length_a"])[0]["errors"] == ""
    assert plan(sheet, [f"{heading}=ignore"], ["length_a_m=30"])[0]["total_loss_db"] == loss(api)


def test_a_feeder_longer_than_any_tower_is_warned_of():
    rows = plan(SHORT + "\na,5.8,650\nb,5.8,651")
    assert ["longer than any tower" in row["warnings"] for row in rows] == [False, True]


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Co-channel", ("no", "no")),
        ("Transmit isolators", ("no", "")),
        ("Flange", ("TBD", "")),
        ("Protection", ("none", "twin path")),
        ("Cable", ("existing", "spare")),
        ("Rx", ("2*", "1")),
        ("Tower unit", ("ft", "ft")),
        ("Temperature", ("warm", "cold")),
    ],
)
def test_cells_that_ask_for_nothing_change_nothing(api, heading, cells):
    rows = plan(f"{SHORT},Config,{heading}\na,5.8,30,7+1,{cells[0]}\nb,5.8,30,7+1,{cells[1]}")
    assert [row["total_loss_db"] for row in rows] == [loss(api, configuration="7+1")] * 2


@pytest.mark.parametrize(
    ("heading", "cell", "cause"),
    [
        ("Feeder", "existing", "“existing”"),
        ("Maximum feeder loss (dB)", "TBD", "not a finite number"),
        ("Configuration", "ring", "N+n"),
        ("Length at B (m)", "long", "not a finite number"),
        ("Config,Co-channel", "2+0 XPIC,no", "do not go together"),
        ("Feeder", "KX-1 (ep58)", "kx-1"),
    ],
)
def test_a_part_a_limit_or_the_links_shape_is_never_passed_over(heading, cell, cause):
    [row] = plan(f"{SHORT},{heading}\na,5.8,30,{cell}")
    assert cause in row["errors"]


def test_a_margin_that_cannot_be_checked_fails_its_row():
    sheet = f"{SHORT},Distance (km),Gain (dBi),Tx power (dBm),Threshold (dBm),Minimum fade margin (dB)"
    checked, unchecked = plan(sheet + "\na,5.8,30,10,38,30,-70,20\nb,5.8,30,10,,30,-70,20")
    assert (checked["errors"], "needs receiver_threshold_dbm" in unchecked["errors"]) == ("", True)


def test_a_group_above_a_complete_header_tells_two_lengths_apart(api):
    [row] = plan(",,Link,Feeder\nID,Frequency (GHz),Length (m),Length (m)\na,5.8,250,30")
    assert row["total_loss_db"] == loss(api)


def test_the_pages_preview_shows_a_unit_that_a_title_gives(client):
    file = SimpleUploadedFile("in.csv", b"Lengths in feet\nLink,Frequency (GHz),Length A\na,5.8,100")
    page = client.post("/plan/", {"file": file, "file_format": "csv", "report": ""}).context
    assert ([row.read_as for row in page["columns"]], page["header_lines"]) == (
        ["Link", "Frequency (GHz)", "Length at A (ft)"],
        (2,),
    )


def test_site_names_above_a_complete_header_change_nothing(api):
    [row] = plan(f",,Curitiba,Ponta Grossa,Proposed\n{SHORT},Length B (m),Configuration\na,5.8,30,70,3+1")
    assert row["total_loss_db"] == loss(api, length_b_m=70, configuration="3+1")


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        (",,Jumper,\nID,Frequency (GHz),Type,Cable length (m)\na,5.8,FSJ4,1.5", "No feeder length"),
        ("ID,Frequency (GHz),Site A,Feeder length (m),Site B,Feeder length (m)\na,5.8,X,,Y,60", "Two columns have"),
        (f"{SHORT},Proposed\n,,,Configuration\na,5.8,30,3+1", "Only a part of this heading"),
    ],
)
def test_a_length_or_configuration_that_may_be_something_else_refuses_the_file(sheet, cause):
    with pytest.raises(Refusal, match=cause):
        plan(sheet)


@pytest.mark.parametrize(
    "sheet",
    [
        ",,,,,EIRP,\n{},Limit (dBm),Tx power (dBm)\n{},70,58",
        "Powers are EIRP\n{},Power (dBm)\n{},58",
        "{},Power (dBW),Power type\n{},28,EIRP",
    ],
)
def test_a_radiated_power_gives_no_level(api, sheet):
    [row] = plan(sheet.format(f"{SHORT},Distance (km),Gain (dBi)", "a,5.8,30,22,37"))
    assert (row["total_loss_db"], row["received_level_dbm"]) == (loss(api), None)


def test_a_bands_upper_edge_is_no_return_frequency():
    [row] = plan(f"{SHORT},Freq low (MHz),Freq high (MHz)\na,7.442,45,7125,7725")
    assert (row["errors"], row["reverse_total_loss_db"]) == ("", None)
