"""A link sheet's practices, ports and IF cables, and the bill that sums them."""

import io
import json

import openpyxl
import pytest
from django.core.management import CommandError, call_command

from calculations.link_sheet import plan_file
from feedline.faults import Refusal
from feedline.spreadsheets.upload import FixedValue, Upload

pytestmark = pytest.mark.django_db
SHORT = "ID,Frequency (GHz),Length A (m)"
LINK = {"frequency_ghz": 5.8, "length_a_m": 30}
L6 = "Plan,Channels,Config,Length A (m),Length B (m)"
L6_CELLS = "f383-l6-29,1 3 5 7,3+1,60,45"
SPLIT = "ID,Frequency (GHz),Length A (m),Config,Mounting"
POINTS = [{"frequency_ghz": 0.5, "attenuation_db_per_100m": 9}, {"frequency_ghz": 2, "attenuation_db_per_100m": 19}]
RELEASED_BILL = (
    "role part name manufacturer quantity unit center_ghz passband_mhz reject_offset_mhz band_low_ghz band_high_ghz "
    "max_loss_db interface length_mm standby_loss_db min_isolation_db power_w note links"
)


def upload(sheet, fixed):
    content = sheet if isinstance(sheet, bytes) else sheet.encode()
    return Upload("links", content, fixed=tuple(map(FixedValue.parse, fixed)))


def plan(sheet, *fixed, practice=""):
    return json.loads(plan_file(upload(sheet, fixed), "json", practice=practice).content)


def bill(sheet, *fixed, practice="", role=None):
    content = plan_file(upload(sheet, fixed), "xlsx", practice=practice).content
    header, *rows = openpyxl.load_workbook(io.BytesIO(content))["bill"].values
    lines = [dict(zip(header, row, strict=True)) for row in rows]
    return [line for line in lines if role in (None, line["role"])]


def loss(api, **request):
    return api.calculate("link", **(LINK | request))["total_loss_db"]


@pytest.mark.parametrize("heading", ["practice", "Practice", "PRÁTICA"])
def test_a_practice_goes_by_slug_or_name(api, heading):
    name = api.get("practices/standard/")["name"]
    rows = plan(f"{L6},{heading}\n{L6_CELLS},standard\n{L6_CELLS},{name.upper()}\n{L6_CELLS},")
    assert [row["total_loss_db"] for row in rows] == pytest.approx([12.986, 12.986, 12.186], abs=0.0005)
    assert [row["practice_used"] for row in rows] == ["standard", "standard", None]


def test_a_rows_practice_overrides_the_sheets(editor):
    editor.create("practices", slug="ours", name="Our way")
    cells = ["", "-", "TBD", "Our way", "none", "theirs"]
    rows = plan(f"{SHORT},Practice\n" + "".join(f"a,5.8,30,{cell}\n" for cell in cells), practice="standard")
    assert [row["practice_used"] for row in rows] == ["standard", "standard", "standard", "ours", None, None]
    assert [row["errors"] for row in rows[:-1]] == [""] * 5
    assert rows[-1]["errors"] == "Practice: The catalog has no practice “theirs”. It has: ours, standard."


def test_the_command_uses_a_practice_only_when_asked(tmp_path):
    (source := tmp_path / "in.csv").write_text(f"{L6}\n{L6_CELLS}")
    target = tmp_path / "out.json"
    with pytest.raises(CommandError, match=r"no practice “ours”\. It has: standard"):
        call_command("plan_links", source, target, "--practice=ours")
    assert not target.exists()
    for options, total_db in [([], 12.186), (["--practice=standard"], 12.986), (["--set=practice=standard"], 12.986)]:
        call_command("plan_links", source, target, *options, stdout=(printed := io.StringIO()))
        assert json.loads(target.read_text())[0]["total_loss_db"] == pytest.approx(total_db, abs=0.0005)
        assert ("Practice standard: 1 planned." in printed.getvalue()) == bool(options)


@pytest.mark.parametrize(
    ("heading", "cell", "option"),
    [("Terminations", "no", {"terminations": False}), ("Prefer", "lowest loss", {"prefer": "lowest_loss"})],
)
def test_a_cell_that_gives_the_usual_default_overrides_the_practice(api, heading, cell, option):
    link = {"frequency_ghz": 0.45, "practice": "standard"}
    [row] = plan(f"{SHORT},{heading}\na,0.45,30,{cell}", practice="standard")
    assert row["total_loss_db"] == loss(api, **link, **option) != loss(api, **link)


@pytest.mark.parametrize("heading", ["Gases", "Atmospheric gases"])
def test_no_gases_overrides_the_practice(heading):
    sheet = f"{SPLIT},Distance (km),Gain (dBi),Tx power (dBm),Practice,{heading}\n"
    rows = plan(sheet + "a,23,0,1+0,ODU,15,40,20,standard,no\nb,23,0,1+0,ODU,15,40,20,standard,")
    assert [row["gas_loss_db"] for row in rows] == pytest.approx([0, 2.914], abs=0.0005)


@pytest.mark.parametrize(
    "headings",
    [
        "radio_port_a,antenna_port_a",
        "Radio port,Antenna port",
        "Radio port at A,Site A antenna port",
        "Porta do rádio,Porta da antena A",
    ],
)
def test_the_known_answer_with_ports(headings):
    [row] = plan(f"{L6},{headings}\n{L6_CELLS},N(f),pdr 70")
    assert row["total_loss_db"] == pytest.approx(13.486, abs=0.0005)


@pytest.mark.parametrize(
    "header",
    [
        f"{SHORT},Radio port A,Antenna port A,Radio port B,Antenna port B",
        f"{SHORT},Porta do rádio A,Porta da antena A,Porta do rádio B,Porta da antena B",
        f",,,Site A,,Site B,\n{SHORT},Radio port,Antenna port,Radio port,Antenna port",
    ],
)
def test_each_site_has_its_own_ports(api, header):
    [row] = plan(f"{header}\na,5.8,30,N female,PDR58,WR-159,SMA female")
    ports = {"radio_port_a": "N female", "antenna_port_a": "PDR58", "radio_port_b": "WR-159"}
    assert "ignored" not in row["warnings"]
    assert row["total_loss_db"] == loss(api, **ports, antenna_port_b="SMA female")


def test_a_bad_port_among_ports_is_its_rows_error():
    good, unknown, impossible = plan(f"{SHORT},Radio port\na,5.8,30,N female\nb,5.8,30,Eth1\nc,5.8,30,WR-28")
    assert good["errors"] == ""
    assert unknown["errors"].startswith("Radio port: “Eth1” is not a port")
    assert "WR-28 is used at" in impossible["errors"]


def test_set_takes_the_ordering_options(api):
    [row] = plan(f"{SHORT}\na,5.8,30", "Radio port=N-F", "min_rejection_db=60", "approved_only=no")
    assert row["total_loss_db"] == loss(api, radio_port_a="N female", min_rejection_db=60)
    assert "approved" in plan(f"{SHORT}\na,5.8,30", "approved_only=yes")[0]["errors"]


@pytest.mark.parametrize(
    ("fixed", "cause"),
    [("radio_port_a=Eth1", "not a port"), ("practice=ours", "no practice"), ("if_cable=ep60", "no “ep60”")],
)
def test_set_refuses_what_no_link_can_have(fixed, cause):
    with pytest.raises(Refusal, match=cause):
        plan(f"{SHORT}\na,5.8,30", fixed)


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Port", ("3", "N female")),
        ("Connector", ("N male", "7-16 male")),
        ("Antenna flange", ("PDR58", "PDR58")),
        ("Radio port", ("1", "GE0/1")),
        ("Radio port", ("28", "137")),
        ("Radio port", ("#N/A", "1/2")),
        ("Radio port (IDU)", ("N female", "Eth1")),
        ("Antenna port", ("V", "H")),
        ("Terminations,Radio port", ("no,N female", "no,N female")),
        ("IF cable", ("RG-8", "LMR-400")),
        ("IF cable", ("45 m", "60")),
        ("IF cable", ("#N/A", "EP60")),
        ("IF cable (m)", ("45", "0")),
        ("IF length (m)", ("0", "-5")),
        ("IF length", ("45", "long")),
        ("IF length (m),IF length (m)", ("45,50", "0,0")),
        ("IF cable,IF length A (m),IF length B (m)", ("LMR-400,45,0", "LMR-400,0,45")),
        ("IF frequency (MHz),Max IF loss (dB)", ("140/350,high", "0,20")),
        ("Approved", ("yes", "J. Silva")),
        ("Practice", ("ITU", "TBD")),
        ("Practice", ("none", "Bell 402")),
        ("Practice (old)", ("standard", "standard")),
        ("Rejection (dB)", ("90", "n/a")),
    ],
)
@pytest.mark.parametrize("mounting", ["", "outdoor"])
def test_columns_that_a_list_has_for_its_own_ends_change_no_loss(api, heading, cells, mounting):
    rows = plan(f"{SPLIT},{heading}\n" + "".join(f"a,5.8,30,4+0,{mounting},{cell}\n" for cell in cells))
    expected = loss(api, configuration="4+0", **({"mounting_a": mounting} if mounting else {}))
    assert [(row["errors"], row["total_loss_db"]) for row in rows] == [("", expected)] * 2


@pytest.mark.parametrize(
    "sheet",
    [
        "Frequencies in GHz\nID,Frequency,Length A (m),IF frequency (MHz)\na,23,30,350",
        "ID,Frequency (GHz),Length A (m),IF length (ft)\na,23,30,200\nNote: IF lengths are in feet",
        "Lengths in metres\nID,Frequency (GHz),Length A,IF length (ft)\na,23,30,200",
        "ID,Frequency (GHz),IF cable length (m),Cable length (m)\na,23,80,30",
        "ID,Frequency (GHz),IF cable,Feeder\n,,Length (m),Length (m)\na,23,80,30",
    ],
)
def test_the_if_cables_figures_are_not_the_feeders(sheet):
    [row] = plan(sheet)
    assert (row["errors"], row["frequency_ghz"], row["length_a_m"]) == ("", 23, 30)


def test_one_length_never_stands_in_for_the_other():
    with pytest.raises(Refusal, match="No feeder length"):
        plan("ID,Frequency (GHz),Mounting,IF length (m)\na,23,outdoor,80")
    assert bill(f"{SPLIT},IF cable\na,23,30,1+0,outdoor,LMR-400", role="if_cable") == []


def test_an_if_length_that_is_left_out_says_why():
    indoor, no_cable = plan(f"{SPLIT},IF length (m)\na,5.8,30,1+0,indoor,50\nb,5.8,30,1+0,outdoor,50")
    assert "Only an outdoor radio has an IF cable." in indoor["warnings"]
    assert "if_length_a_m was not used. if_length_a_m needs if_cable." in no_cable["warnings"]


@pytest.mark.parametrize(
    "headings",
    [
        "if_cable,if_length_a_m,if_length_b_m",
        "IF cable,IF length (m),IF length B (m)",
        "IF cable type,IF cable A (m),IF cable B (m)",
        "Cabo de FI,Comprimento do cabo de FI A (m),Cabo FI B (m)",
    ],
)
def test_if_cables_are_summed_with_their_cut_lengths(headings):
    sheet = f"{SPLIT},{headings}\na,23,0,1+1 HSB,ODU,LMR 400,50,30\nb,18,0,1+0,ODU,lmr-400,50,"
    [cable] = bill(sheet, role="if_cable")
    assert (cable["part"], cable["quantity"], cable["links"]) == ("lmr-400", 4 * 50 + 2 * 30, "a, b")
    assert cable["note"] == "Of this, in cut lengths: 4 × 50 m; 2 × 30 m."


def test_the_bill_keeps_its_released_columns_first():
    added = ["ports", "part_number", "item_code", "min_rejection_db", "min_return_loss_db", "assumed"]
    assert list(bill(f"{SHORT}\na,5.8,30")[0]) == RELEASED_BILL.split() + added


def test_a_feeder_is_one_line_whatever_its_links_channels_and_lengths():
    sheet = f"ID,{L6}\na,{L6_CELLS}\nb,f383-l6-29,8,1+0,60,60"
    [feeder] = bill(sheet, practice="standard", role="feeder")
    assert (feeder["quantity"], feeder["note"]) == (3 * 62 + 47, "Of this, in cut lengths: 3 × 62 m; 1 × 47 m.")
    # From the lower edge of channel 1 to the upper edge of channel 8′.
    assert (feeder["band_low_ghz"], feeder["band_high_ghz"]) == pytest.approx((5.930375, 6.419615))
    assert (feeder["length_mm"], feeder["max_loss_db"]) == (None, None)


def test_a_feeder_is_one_line_with_and_without_terminations():
    [feeder] = bill(f"{SHORT},Terminations\na,5.8,30,yes\nb,5.8,20,no", role="feeder")
    assert (feeder["quantity"], feeder["note"]) == (100, "Of this, in cut lengths: 2 × 30 m.")


def test_a_catalog_part_is_summed_for_each_set_of_ports():
    sheet = f"{SHORT},Radio port\na,5.8,30,PDR58\nb,5.85,40,PDR58\nc,5.8,30,CPR159G"
    lines = bill(sheet, role="circulator")
    assert [(bool(line["part"]), line["quantity"], line["links"]) for line in lines] == [
        (True, 4, "a, b"),
        (True, 2, "c"),
    ]
    assert ["PDR58" in line["ports"] for line in lines] == [True, False]


def test_an_indoor_splitter_is_not_summed_with_an_outdoor_coupler():
    lines = bill(f"{SPLIT}\na,7.5,30,1+1 HSB,indoor\nb,7.5,30,1+1 HSB,outdoor", role="coupler")
    assert sorted((line["links"], line["quantity"]) for line in lines) == [("a", 2), ("b", 2)]


def test_an_assumed_loss_is_marked_and_a_suppliers_figure_is_not():
    sheet = f"{SHORT},Mounting,Filter loss (dB)\na,23,5,indoor,\nb,23,5,indoor,1.5"
    lines = bill(sheet, role="filter")
    assert {line["links"]: "max_loss_db" in line["assumed"] for line in lines} == {"a": True, "b": False}


def test_the_bill_has_the_teams_codes(editor):
    editor.create("cables", slug="ours", name="Ours", part_number="KX-1", item_code="0042", attenuation=POINTS)
    [feeder] = bill(f"{SHORT},Feeder\na,1,30,ours", role="feeder")
    assert (feeder["part_number"], feeder["item_code"]) == ("KX-1", "0042")


@pytest.mark.parametrize(
    ("names", "practice", "supplies"),
    [
        (("São João,Hill", "Lake,SAO  JOAO"), "standard", 3),
        (("São João,Hill", "hill,São João"), "standard", 2),
        (("São João,Hill", "Lake,SAO JOAO"), "", 4),
        (("-,TBD", "-,TBD"), "standard", 4),
        ((",Hill", ",Hill"), "standard", 3),
        (("Recife,Recife", "Recife,Recife"), "standard", 4),
        (("T 1-1,Hill", "T 11,Lake"), "standard", 4),
    ],
)
def test_under_a_practice_a_site_has_one_dry_air_supply(names, practice, supplies):
    sheet = f"{SHORT},Terminations,Site A,Site B\na,5.8,30,yes,{names[0]}\nb,7.5,30,yes,{names[1]}"
    lines = bill(sheet, practice=practice, role="dry_air")
    assert sum(line["quantity"] for line in lines) == supplies
    assert {link for line in lines for link in line["links"].split(", ")} == {"a", "b"}
