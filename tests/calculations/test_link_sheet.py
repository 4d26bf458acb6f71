"""A spreadsheet of links. What a row should give is what the API gives for the same request."""

import csv
import io
import json
import math
from collections import Counter

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from calculations.link_sheet import plan_file
from feedline.faults import Refusal
from feedline.spreadsheets.upload import ColumnChoice, Upload
from tests.catalog.workbooks import xlsx

RELEASED_HEADER = (
    "line,id,frequency_ghz,configuration,length_a_m,length_b_m,feeder,filter,circulator,total_loss_db,feeder_loss_db,"
    "branching_loss_db,accessory_loss_db,reverse_total_loss_db,has_estimate,warnings,errors,catalog_revision"
)
SHEET = """Rede norte;;;;;;
Enlace;Frequência (MHz);Configuração;Length at A (ft);Length at B (m);Method;Accessories;Owner
=A1;5800;7+1;200;45,5;Signal path;2 x coax-connector at a, flex-twist;x
broken;abc;1+0;10;;;;x
nothing;440000;1+0;10;;;;x
"""
SHORT = "ID,Frequency (GHz),Length at A (m)\n"
pytestmark = pytest.mark.django_db


def upload(sheet, *columns, **options):
    content = sheet if isinstance(sheet, bytes) else sheet.encode()
    return Upload("links", content, columns=tuple(map(ColumnChoice.parse, columns)), **options)


def planned(sheet, *columns, **options):
    return json.loads(plan_file(upload(sheet, *columns, **options), "json").content)


def workbook(sheet):
    book = openpyxl.load_workbook(io.BytesIO(plan_file(upload(sheet), "xlsx").content))
    return {page.title: [dict(zip(next(page.values), row, strict=True)) for row in [*page.values][1:]] for page in book}


def assert_answers(api, row, **request):
    answer = api.calculate("link", **request)
    assert (row["errors"], row["total_loss_db"]) == ("", answer["total_loss_db"])
    assert row["reverse_total_loss_db"] == (answer["reverse"] or {}).get("total_loss_db")
    assert row["feeder"] == (answer["parts"]["feeder"] or {}).get("slug")
    return answer


def test_plan_links_reads_a_sheet_as_people_save_it(api, tmp_path):
    (tmp_path / "in.csv").write_bytes(SHEET.encode("cp1252"))
    call_command("plan_links", tmp_path / "in.csv", tmp_path / "out.csv", stdout=(out := io.StringIO()))
    text = (tmp_path / "out.csv").read_text("utf-8-sig")
    good, broken, nothing = csv.DictReader(io.StringIO(text))
    extras = [{"slug": "coax-connector", "quantity": 2, "site": "a"}, {"slug": "flex-twist"}]
    expected = api.link(length_a_m=60.96, length_b_m=45.5, method="signal_path", accessories=extras)
    assert text.startswith(RELEASED_HEADER + ",")
    assert (good["id"], good["feeder"], float(good["total_loss_db"])) == ("'=A1", "ep58", expected["total_loss_db"])
    assert "Owner" in good["warnings"]
    assert "column Owner: This column was ignored" in out.getvalue()
    assert (broken["line"], broken["errors"]) == ("4", "Frequência (MHz): “abc” is not a finite number.")
    assert "No feeder suits 440 GHz" in nothing["errors"]


def test_plan_links_writes_nothing_for_a_file_that_it_cannot_read(tmp_path):
    (tmp_path / "in.csv").write_text("Canal de ida,Descida\n5800,100\n")
    with pytest.raises(CommandError, match=r"(?s)frequency_ghz.*Canal de ida, Descida"):
        call_command("plan_links", tmp_path / "in.csv", tmp_path / "out.xlsx")
    assert not (tmp_path / "out.xlsx").exists()
    choices = ["--column=Canal de ida=frequency:MHz", "--column=B=length_a:ft"]
    call_command("plan_links", tmp_path / "in.csv", tmp_path / "out.json", *choices)
    [row] = json.loads((tmp_path / "out.json").read_text())
    assert (row["frequency_ghz"], row["length_a_m"], row["errors"]) == (5.8, 30.48, "")


def test_the_page_refuses_what_the_command_refuses(client):
    response = client.post("/plan/", {"file": SimpleUploadedFile("in.csv", b"a,b\n"), "file_format": "csv"})
    assert (response.status_code, b"No header row" in response.content) == (400, True)


@pytest.mark.parametrize(
    "sheet",
    [
        SHORT + "a,7.1,10\n\nID,Frequency (MHz),Length at A (ft)\nb,5800,100",
        SHORT + "a,7.1,10\nSouthern links\nLength A (ft),Link,Frequency (GHz)\n100,b,5.8",
        SHORT + "a,7.1,10\n,MHz,ft\nb,5800,100",
        "ID,Frequency,Length\n,MHz,ft\nb,5800,100",
        "Lengths in metres\nID,Frequency (GHz),Length A\na,7.1,10\nLengths in feet\nb,5.8,100",
        "Frequências em MHz, comprimentos em pés\nEnlace;Frequência;Comprimento A;UF\nb;5800;100;PE",
        "ID,Frequency (GHz),Length A,Unit\na,7.1,10,m\nb,5.8,100,ft",
        "ID,Frequency,Frequency unit,Length A,Length B,Length unit\na,7.1,GHz,10,10,m\nb,5800,MHz,100,100,feet",
        "ID,Frequency (GHz),Length A\nb,5.8,100\nNote: all lengths are in feet",
        "ID,Frequency (GHz),Feeder length (ft),\n,,Site A,Site B\nb,5.8,100,100",
        "ID,Frequency (GHz),Site A,,Site B,\n,,Name,Length (ft),Name,Length (m)\nb,5.8,Ft Worth,100,Metro,30.48",
        "Antenna heights in metres\nID,Frequency (GHz),Height A,Length A (ft)\nb,5.8,25,100",
        "ID,Frequency (GHz),Feeder (ft),Length (km),Antenna gain,Tx power (dBm)\nb,5.8,100',12,30,20",
        '[{"id": "b", "frequency_mhz": 5800, "length_a": 100, "unit": "ft"}]',
    ],
)
def test_a_unit_that_is_stated_anywhere_is_followed(sheet):
    row = planned(sheet)[-1]
    assert (row["id"], row["frequency_ghz"], row["length_a_m"], row["errors"]) == ("b", 5.8, 30.48, "")
    assert row["length_b_m"] in (None, 30.48)


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        (SHORT + "a,7.1,10\nFrom here on in feet\nb,5.8,100", "may change"),
        (SHORT + "a,7.1,10\nb,5.8,100*\n* feet", "may change"),
        (SHORT + "a,7.1,10\nStrecke,Takt (GHz),Länge (ft)\nb,5.8,100", "may change"),
        (SHORT + "a,7.1,10\nft below\nb,5.8,100", "may change"),
        (SHORT + "a,7.1,10\nNote,lengths below in feet,\nb,5.8,100", "may change"),
        ("All lengths in feet\n" + SHORT + "b,5.8,100", "may change"),
        ("ID,Frequency (GHz),Length A (m),Unit\na,7.1,10,m\nb,5.8,100,ft", "may change"),
        ("ID,Frequency (GHz),Length A (m),Remarks\na,7.1,10,\nb,5.8,100,measured in feet", "may change"),
        ("ID,Frequency (GHz),Length A\na,7.1,10\nb,5.8,100", "has no unit"),
        ("ID,Frequency,Length A (m)\na,30,10\nb,150,10", "has no unit"),
        ("ID,Frequency (GHz),Descida (m)\na,7.1,10\nb,5.8,100", "were ignored: Descida (m)"),
    ],
)
def test_a_sheet_whose_figures_are_open_is_refused_once(sheet, cause):
    with pytest.raises(Refusal) as refusal:
        planned(sheet)
    assert cause in str(refusal.value)
    assert len([fault for fault in refusal.value.faults if fault.code != "ignored_columns"]) == 1


def test_one_frequency_in_another_unit_spoils_only_what_it_casts_doubt_on():
    rows = planned("ID,Frequency,Length A (m)\na,5.8,10\nb,5800,10\nc,30,10")
    assert ["has no unit" in row["errors"] for row in rows] == [False, True, True]


@pytest.mark.parametrize(
    "sheet",
    [
        "Tx Frequency (MHz),Rx Frequency (MHz),Config,Feeder length A (m),Feeder length B (m)\n"
        "5945.2,6197.24,1+1,60,45",
        "Freq. TX (MHz);Freq. RX (MHz);Configuração;Cabo A (m);Cabo B (m)\n5.945,2;6.197,24;1+1;60;45",
        "Frequency (MHz),,Config,Length (m),\nTx,Rx,,A,B\n5945.2,6197.24,1+1,60,45",
        "Frequency B→A (GHz),Frequency A→B (GHz),Config,Run A (m),Run B (m)\n6.19724,5.9452,1+1,60,45",
        "Tx A (MHz),Rx A (MHz),Tx B (MHz),Rx B (MHz),Cfg,Length A (m),Length B (m)\n"
        "5945.2,6197.24,6197.24,5945.2,1+1,60,45",
    ],
)
def test_tx_and_rx_columns(api, sheet):
    request = {"frequency_ghz": 5.9452, "return_frequency_ghz": 6.19724, "length_a_m": 60, "length_b_m": 45}
    [row] = planned(sheet)
    assert_answers(api, row, configuration="1+1", **request)


def test_two_columns_for_one_figure_must_agree():
    good, bad = planned("Tx A (MHz),Rx B (MHz),Length (m)\n5800,5800,10\n5800,5810,10")
    assert (good["errors"], "not the same figure" in bad["errors"]) == ("", True)


@pytest.mark.parametrize(
    ("columns", "cells", "fields"),
    [
        ("Feeder", "FLEXWELL EP58", {"feeder": "ep58"}),
        ("Waveguide", "rfs flexwell ep 58", {"feeder": "ep58"}),
        ("Feeder", "FLEXWELL E60 (e60)", {"feeder": "e60"}),
        ("Feeder,Filter,Circulator,Accessories,Protection,Temperature", "-,–,none,n/a,-,—", {}),
        ("Config", "1+1 HSB", {"configuration": "1+1", "protection": "hot_standby"}),
        ("Config,Protection", "1+1,MHSB", {"configuration": "1+1", "protection": "hot_standby"}),
        ("Protection,W/G length B (m)", "1+1 HSB,20", {"configuration": "1+1 HSB", "length_b_m": 20}),
        ("ID,Name", "Recife (PE),Ft Worth (6 GHz)", {}),
        ("Config", "2+0 xpic", {"configuration": "2+0", "co_channel": True}),
        ("Config,XPIC", "2+0,sim", {"configuration": "2+0", "co_channel": True}),
        ("Mounting,Mounting B", "Split-mount,indoor", {"mounting_a": "outdoor", "mounting_b": "indoor"}),
        ("Config,SD length A (ft)", "1+1 HSB SD,100", {"configuration": "1+1 HSB SD", "diversity_length_a_m": 30.48}),
        (
            "Duplexer,Terminations,Flange",
            "4,yes,PDR70",
            {"duplexer": "four_port", "terminations": True, "flange": "PDR70"},
        ),
        ("Feeder A,Feeder B", "ep58,FLEXWELL E60", {"feeder": "ep58", "feeder_b": "e60"}),
        ("Branching loss A (dB)", "2.5 max", {"branching_loss_a_db": 2.5}),
        ("Feeder kinds", '"Rectangular, coaxial"', {"feeder_kinds": ["rectangular", "coax"]}),
        (
            "Accessories",
            '"2 x Flexible twist WR-159, 600 mm at B, coax-connector"',
            {"accessories": [{"slug": "flex-twist-wr159-600", "quantity": 2, "site": "b"}, {"slug": "coax-connector"}]},
        ),
    ],
)
def test_cells_as_the_trade_writes_them(api, columns, cells, fields):
    [row] = planned(f"Frequency (GHz),Length A (m),{columns}\n5.8,30,{cells}")
    assert "ignored" not in row["warnings"]
    assert_answers(api, row, frequency_ghz=5.8, length_a_m=30, **fields)


@pytest.mark.parametrize(
    ("columns", "cells"),
    [
        ("Distance (km),Gain (dBi),Threshold (dBm)", "12,38,-70"),
        ("Plan,Channel,High site", "ITU-R F.383,3,A"),
        ("Rx (dBm),Feeder (dB),Power,Mount,Tx", "-45,3,20,Pole,Nokia"),
    ],
)
def test_columns_that_cannot_be_used_spoil_no_row(api, columns, cells):
    [row] = planned(f"Frequency (GHz),Length A (m),{columns}\n5.8,30,{cells}")
    assert_answers(api, row, frequency_ghz=5.8, length_a_m=30)
    assert f"were ignored: {columns.replace(',', ', ')}." in row["warnings"]


def test_such_a_column_is_told_what_it_needs():
    [warning] = plan_file(upload("Frequency,Length (m),Power (dBm),Distance (km)\n5.8,30,20,12"), "csv").warnings
    assert (warning.column, "needs one for antenna_gain_a_dbi" in warning.message) == ("Distance (km)", True)


def test_rows_on_a_plan_and_rows_with_a_frequency_share_a_sheet():
    rows = planned("Frequency (GHz),Plan,Channels,Length (m)\n5.8,,,30\n,f383-l6-29,3,30")
    assert [(row["errors"], row["reverse_total_loss_db"] is None) for row in rows] == [("", True), ("", False)]


def test_a_name_that_two_parts_have_is_not_guessed(editor):
    editor.create("waveguides", name="FLEXWELL EP58", manufacturer="Other")
    [row] = planned("Frequency (GHz),Length A (m),Feeder\n5.8,30,FLEXWELL EP58")
    assert "Feeder: Several parts have this name" in row["errors"]


@pytest.mark.parametrize("channels", ["1 3 5 7", '"1, 3, 5, 7"', "1/3/5/7", "ch 1; ch 3; ch 5 and ch 7"])
def test_the_known_answer_on_licensed_channels(api, channels):
    name = api.get("channel-plans/f383-l6-29/")["name"]
    [row] = planned(
        "Plan,Channels,Config,Length A (m),Length B (m),Distance (km),Gain (dBi),Tx power (W),Threshold (dBm)\n"
        f'"{name}",{channels},3+1,60,45,30,38.5,1,-70'
    )
    figures = [row[name] for name in ("total_loss_db", "reverse_total_loss_db", "received_level_dbm", "fade_margin_db")]
    assert figures == pytest.approx([12.186, 12.080, -42.839, 27.161], abs=0.001)


def test_each_direction_has_its_own_level_and_margin():
    """The radios sit on their antennas, so only free space takes from the power and the two gains."""

    def level_dbm(frequency_hz):
        wavelength_m = 299_792_458 / frequency_hz
        return 20 + 2 * 38 - 20 * math.log10(4 * math.pi * 10_000 / wavelength_m)

    [row] = planned(
        "Tx (GHz),Rx (GHz),Mounting,Length A (m),Distance (km),Gain (dBi),Tx power (dBm),Threshold (dBm)\n"
        "22,23,outdoor,0,10,38,20,-70"
    )
    assert row["received_level_dbm"] == pytest.approx(level_dbm(22e9))
    assert row["fade_margin_db"] == pytest.approx(level_dbm(22e9) + 70)
    assert row["reverse_received_level_dbm"] == pytest.approx(level_dbm(23e9))
    assert row["reverse_fade_margin_db"] == pytest.approx(level_dbm(23e9) + 70)


@pytest.mark.parametrize(("cell", "cause"), [(1.3, "no list of channels"), ("4-1", "no list"), ("1-9999", "no list")])
def test_channels_that_a_spreadsheet_has_spoiled(cell, cause):
    [row] = planned(xlsx([["Plan", "Channels", "Config", "Length (m)"], ["f383-l6-29", cell, "1+1", 30]]))
    assert cause in row["errors"]


@pytest.mark.parametrize(
    ("last", "links"),
    [("Total,7.1,45", 3), ("TOTAL,,105", 2), ("Total,12.9,105", 2), ("Soma:,,", 2), ("Total,5.8,105", 3)],
)
def test_a_row_named_total_is_a_link_unless_it_adds_up(last, links):
    result = plan_file(upload(SHORT + "a,5.8,60\nb,7.1,45\n" + last), "csv")
    assert (result.links, result.refused, len(result.warnings)) == (links, 0, 3 - links)


def test_the_result_keeps_every_input_column():
    sheet = "ID;Name;Freq (MHz);Length A (ft);feeder;Owner;Owner;;Cost\n007;North;5.800,5;100;-;=1+1;b;c;12.5\n"
    [row] = workbook(sheet)["links"]
    assert (row["id"], row["frequency_ghz"], row["feeder"]) == ("007", 5.8005, "ep58")
    assert dict([*row.items()][-9:]) == {
        "ID": "007",
        "Name": "North",
        "Freq (MHz)": 5800.5,
        "Length A (ft)": 100,
        "input feeder": "-",
        "Owner": "=1+1",
        "Owner (G)": "b",
        "input H": "c",
        "Cost": 12.5,
    }


@pytest.mark.parametrize("file_format", ["csv", "xlsx", "json"])
def test_a_result_can_be_planned_again(file_format):
    sheet = "Link,Tx (MHz),Config,Length A (ft),Method,Feeder,Owner\na,5800,3+1,100,signal path,FLEXWELL E60,x\n"
    [first] = planned(sheet)
    [second] = planned(plan_file(upload(sheet), file_format).content)
    assert second == first | {"line": second["line"], "warnings": second["warnings"]}


def test_the_workbook_sums_one_bill_over_all_links(api):
    links = {"a": ("1 3", 60), "b": ("3 5", 45), "c": ("1 3", 60)}
    sheet = "ID,Plan,Channels,Config,Length A (m),Terminations\n"
    sheet += "".join(f"{name},f383-l6-29,{channels},1+1,{length},yes\n" for name, (channels, length) in links.items())
    book = workbook(sheet + "d,f383-l6-29,99,1+0,10,yes")
    expected = Counter()
    for channels, length in links.values():
        request = {"channel_plan": "f383-l6-29", "channels": [*map(int, channels.split())], "configuration": "1+1"}
        for line in api.calculate("link", length_a_m=length, terminations=True, **request)["bill_of_materials"]:
            expected[line["role"], line["part"], (line["specification"] or {}).get("center_ghz")] += line["quantity"]
    summed = Counter()
    for line in book["bill"]:
        summed[line["role"], line["part"], line["center_ghz"]] += line["quantity"]
    assert summed == expected
    [feeder] = [line for line in book["bill"] if line["role"] == "feeder"]
    assert (feeder["quantity"], feeder["links"], "4 × 60 m; 2 × 45 m" in feeder["note"]) == (330, "a, b, c", True)
    assert [line["quantity"] for line in book["bill"] if line["role"] == "filter"] == [4, 6, 2] * 2
    assert book["notes"] == [{"note": "The bill leaves out the links with errors: 1."}]


def test_a_feeder_without_terminations_is_summed_but_not_cut_to_length():
    [feeder] = [line for line in workbook(SHORT + "a,5.8,60\nb,5.8,45\n")["bill"] if line["role"] == "feeder"]
    assert feeder["quantity"] == 2 * 60 + 2 * 45
    assert "cut lengths" not in (feeder["note"] or "")


def test_every_figure_in_a_workbook_is_a_number_with_all_its_digits():
    sheet = SHORT + "".join(f"{n},{1 + n / 7:.3f},{n}\n" for n in range(1, 40))
    names = [name for name in RELEASED_HEADER.split(",") if name.endswith(("_db", "_m", "_ghz"))]
    in_json, in_xlsx = (
        [[row[name] for name in names] for row in rows] for rows in (planned(sheet), workbook(sheet)["links"])
    )
    assert in_xlsx == in_json
    assert any(float(f"{figure:.16g}") != figure for row in in_json for figure in row if figure)


def test_a_page_can_ask_about_the_columns_of_a_refused_file(client):
    file = SimpleUploadedFile("in.csv", b"Rede\nCanal de ida,Length (m)\n5800,100\n")
    rows = client.post("/plan/", {"file": file, "file_format": "csv", "report": ""}).context["columns"]
    assert [(row.column.letter, row.column.heading, row.column.samples) for row in rows] == [
        ("A", "Canal de ida", ["5800"]),
        ("B", "Length (m)", ["100"]),
    ]
    assert "frequency" in dict(rows[0].meaning.field.choices)


def test_the_field_samples(api, shared):
    def sample(name):
        return (shared / f"samples/field/links-{name}.csv").read_text()

    hsb, xpic, named = planned(sample("trade-names"))
    link = {"frequency_ghz": 5.8, "length_a_m": 30}
    assert_answers(api, hsb, configuration="1+1", protection="hot_standby", **link)
    assert_answers(api, xpic, configuration="2+0", co_channel=True, **link)
    assert_answers(api, named, feeder="ep58", **link)
    [row] = planned(sample("tx-rx-headers"))
    both = {"frequency_ghz": 5.9452, "return_frequency_ghz": 6.19724, "length_a_m": 60, "length_b_m": 45}
    assert_answers(api, row, configuration="1+1", **both)
    [row] = planned(sample("id-and-name"))
    assert (row["id"], row["Name"], row["errors"]) == ("1", "North", "")
    assert [(row["id"], row["errors"]) for row in planned(sample("named-total"))] == [("Shell", ""), ("Total", "")]
    rows = workbook(sample("to-xlsx"))["links"]
    assert {type(row[name]) for row in rows for name in row if name.endswith("_db")} <= {float, int, type(None)}
    assert [type(row["total_loss_db"]) for row in rows] == [float] * 4
