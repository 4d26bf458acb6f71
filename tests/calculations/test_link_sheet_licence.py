"""A link sheet's frequency pairs, one-way links, gases and rain."""

import json

import pytest

from calculations.link_sheet import plan_file
from feedline.faults import Refusal
from feedline.spreadsheets.upload import FixedValue
from tests.calculations.test_link_sheet import RELEASED_HEADER, assert_answers, planned, upload, workbook
from tests.catalog.workbooks import xlsx

pytestmark = pytest.mark.django_db
PAIRS = [{"go_mhz": 6034.15, "return_mhz": 6286.19}, {"go_mhz": 6093.45, "return_mhz": 6345.49}]
TYPED = "6034.15/6286.19; 6093.45/6345.49"
LICENCE = ["ID", "Frequency pairs", "Bandwidth (MHz)", "Config", "Length A (m)"]
HOP = "Frequency (GHz),Length A (m),Distance (km),Gain (dBi),Tx power (dBm),Threshold (dBm)"
HOP_FIELDS = {"distance_km": 10, "antenna_gain_a_dbi": 40, "transmit_power_dbm": 20, "receiver_threshold_dbm": -70}
FIGURES = ["total_loss_db", "reverse_total_loss_db", "received_level_dbm", "feeder", "errors"]
MIXED = (
    "ID,Frequency (GHz),Plan,Channels,Frequency pairs,Bandwidth (MHz),Config,One way,Length A (m)\n"
    f"pairs,,,,{TYPED},29.65,1+1,no,50\n"
    "plan,,f383-l6-29,4 6,,,1+1,,50\n"
    "frequency,5.8,,,,,,,50\n"
    "studio,,,,948.5; 950.5,0.5,2+0,yes,50\n"
)


def figures(rows):
    return [[row[name] for name in FIGURES] for row in rows]


@pytest.mark.parametrize(
    "sheet",
    [
        f"{','.join(LICENCE)}\na,{TYPED},29.65,1+1,50",
        f"Frequency pairs,Bandwidth (MHz),Length A (m),Config\n{TYPED},29.65,50,1+1",
        f'{",".join(LICENCE)}\na,"6034.15 6286.19\n6093.45 6345.49",29.65,1+1,50',
        "Pares de frequências;Largura de banda (MHz);Configuração;Comprimento A (m)\n"
        "6034,15/6286,19 | 6093,45/6345,49;29,65;1+1;50",
        "Pairs (GHz),BW (MHz),Config,Length (m)\n6.03415/6.28619; 6.09345/6.34549,29.65,1+1,50",
        f"{','.join(LICENCE)}\n,MHz,,,\na,{TYPED},29.65,1+1,50",
        xlsx([LICENCE, ["a", "Go\tReturn\n6034.15\t6286.19\n6093.45\t6345.49", 29.65, "1+1", 50]]),
        *(
            json.dumps(
                [{"frequency_pairs": pairs, "channel_bandwidth_mhz": 29.65, "configuration": "1+1", "length_a_m": 50}]
            )
            for pairs in (PAIRS, TYPED)
        ),
    ],
    ids=range(9),
)
def test_pairs_in_one_cell_give_the_known_answer(sheet):
    [row] = planned(sheet)
    assert (row["errors"], row["feeder"]) == ("", "ep60")
    assert (row["total_loss_db"], row["reverse_total_loss_db"]) == pytest.approx((11.011, 10.914), abs=0.0005)


def test_pairs_and_lengths_are_enough(api):
    [row] = planned("Frequency pairs,Length (m)\n6034.15/6286.19 V,50")
    assert_answers(api, row, frequency_pairs=[PAIRS[0] | {"polarisation": "V"}], length_a_m=50)


def test_pairs_can_be_set_for_every_row(api):
    [row] = planned("ID,Length (m)\na,50", fixed=(FixedValue.parse("frequency_pairs=6034.15/6286.19"),))
    assert_answers(api, row, frequency_pairs=PAIRS[:1], length_a_m=50)


def test_pairs_plans_and_frequencies_share_a_sheet(api):
    pairs, plan, frequency, studio = planned(MIXED)
    assert (pairs["total_loss_db"], plan["total_loss_db"]) == pytest.approx((11.011, 11.011), abs=0.0005)
    assert_answers(api, frequency, frequency_ghz=5.8, length_a_m=50)
    one_way = {"frequency_pairs": [{"go_mhz": 948.5}, {"go_mhz": 950.5}], "one_way": True, "configuration": "2+0"}
    assert_answers(api, studio, **one_way, channel_bandwidth_mhz=0.5, length_a_m=50)


@pytest.mark.parametrize("file_format", ["csv", "xlsx", "json"])
def test_a_result_with_pairs_and_rain_plans_the_same_again(file_format):
    sheet = json.dumps(
        [
            {"frequency_pairs": PAIRS[:1], "length_a_m": 50, "gases": True, "rain_rate_mm_per_h": 42} | HOP_FIELDS,
            {"frequency_pairs": "948.5", "one_way": True, "length_a_m": 40},
            {"frequency_ghz": 5.8, "polarisation": "V", "length_a_m": 30},
        ]
    )
    first = planned(sheet)
    again = planned(plan_file(upload(sheet), file_format).content)
    assert (figures(again), first[0]["errors"]) == (figures(first), "")
    assert again[0]["worst_rain_fade_db"] == first[0]["worst_rain_fade_db"] > 0
    assert not any("ignored" in row["warnings"] for row in again)


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("6.03415/6.28619", "Frequency pairs: Line 1 of the pairs"),
        ("4 6034.15 6286.19", "channel numbers"),
        ("6034.15", "not one-way"),
        (TYPED, "frequency_pairs and configuration"),
    ],
)
def test_pairs_that_cannot_be_used_fail_their_row(cell, cause):
    [row] = planned(f"ID,Frequency pairs,Length (m)\na,{cell},50")
    assert cause in row["errors"]


def test_pairs_under_a_heading_that_may_reverse_them_are_not_read():
    with pytest.raises(Refusal, match="No header row"):
        planned("ID,Frequency pairs (Rx/Tx),Length (m)\na,6034.15/6286.19,50")


def test_a_polarisation_that_contradicts_the_pairs_fails_its_row():
    [row] = planned("Frequency pairs,Pol,Length (m)\n6034.15/6286.19 V,H,50")
    assert "polarisation and frequency_pairs" in row["errors"]


@pytest.mark.parametrize("heading", ["One way", "one_way", "Unidirecional"])
def test_a_one_way_row_has_no_reverse_and_no_branching_in_the_bill(heading):
    book = workbook(f"ID,Frequency (MHz),{heading},Feeder,Length A (m),Length B (m)\nSTL,948.5,yes,AVA7-50,40,120")
    [row] = book["links"]
    assert (row["total_loss_db"], row["reverse_total_loss_db"]) == (pytest.approx(3.492, abs=0.0005), None)
    assert [(line["role"], line["quantity"]) for line in book["bill"]] == [("feeder", 160)]


@pytest.mark.parametrize(
    ("columns", "cells"),
    [
        ("polarisation,gases,water_vapour_g_per_m3,rain_rate_mm_per_h,receiver_overload_dbm", "V,true,12,42,-60"),
        ("Polarisation,Gases,Water vapour (g/m³),Rain rate (mm/h),Receiver overload (dBm)", "v,yes,12,42,-60"),
        ("Polarization,Gases,Water vapor g/m3,R0.01,Rx overload (dBm)", "Vertical,x,12,42,-60"),
        ("Pol,Gases,Water vapour,Rain,Overload", "V,1,12 g/m³,42 mm/h,-60 dBm"),
        ("Pol (V/H),Gases,Water vapour density (g/m^3),R0.01 (mm/hr),Overload level (dBm)", "V,Y,12,42,-60"),
        ("Polarização,Gases,Vapor de água (g/m³),Taxa de chuva (mm/h),Saturação do receptor (dBm)", "V,sim,12,42,-60"),
    ],
)
def test_the_air_under_its_usual_headings(api, columns, cells):
    [row] = planned(f"{HOP},{columns}\n23,1,10,40,20,-70,{cells}")
    air = {"gases": True, "water_vapour_g_per_m3": 12, "rain_rate_mm_per_h": 42, "receiver_overload_dbm": -60}
    answer = assert_answers(api, row, frequency_ghz=23, length_a_m=1, polarisation="V", **air, **HOP_FIELDS)
    level = answer["level"]
    assert (row["gas_loss_db"], row["worst_rain_fade_db"]) == (level["gas_loss_db"], level["rain_fade_db"])
    assert all(warning["message"] in row["warnings"] for warning in answer["warnings"])
    assert "ignored" not in row["warnings"]


def test_the_air_gives_the_known_answers_after_the_released_columns():
    gases, rain = planned(f"{HOP},Gases,Rain rate,Pol\n23,1,15,40,20,-70,yes,,\n20,1,10,40,20,-70,,10,H")
    assert (gases["gas_loss_db"], gases["worst_rain_fade_db"]) == (pytest.approx(2.914, abs=0.0005), None)
    assert (rain["gas_loss_db"], rain["worst_rain_fade_db"]) == (0, pytest.approx(8.158, abs=0.0005))
    assert ",".join(rain).startswith(
        f"{RELEASED_HEADER},estimated_loss_db,feeder_b,received_level_dbm,fade_margin_db,reverse_received_level_dbm,"
        "reverse_fade_margin_db,gas_loss_db,worst_rain_fade_db,reverse_gas_loss_db,reverse_worst_rain_fade_db,"
    )


def test_the_rain_fade_is_that_of_the_path_that_fades_most():
    """The higher channel arrives lowest, but the lower one is on H: at 20 GHz it has the known answer."""
    link = {"frequency_pairs": "20000/19000 H; 20200/19200 V", "configuration": "2+0", "mounting_a": "outdoor"}
    [row] = planned(json.dumps([link | {"length_a_m": 0, "rain_rate_mm_per_h": 10} | HOP_FIELDS]))
    assert row["worst_rain_fade_db"] == pytest.approx(8.158, abs=0.0005)
    assert 0 < row["reverse_worst_rain_fade_db"] < row["worst_rain_fade_db"]


@pytest.mark.parametrize(
    ("heading", "cells", "warning"),
    [
        ("Polarisation", ("V", "V/H", "V"), "polarisation was not used"),
        ("Polarization", ("dual", "dual", "H+V"), "is planned on one"),
        ("Pol", ("RHCP", "H", "V"), "“RHCP” is neither V nor H"),
        ("Polarisation", ("#N/A", "45", ""), "ignored"),
        ("Pol,Pol", ("V,H", "V,H", "H,H"), "Another column says"),
        ("Rain", ("12.5", "8", "3"), "were ignored: Rain"),
        ("Rain (dB)", ("12.5", "8", "3"), "were ignored: Rain (dB)"),
        ("Rain rate (mm/h)", ("zone K", "1500", "42"), "rain_rate_mm_per_h was not used"),
        ("Rain rate (in/h)", ("1", "2", "3"), "were ignored: Rain rate"),
        ("Gases", ("1", "0.4", "2"), "were ignored: Gases"),
        ("Gases (dB)", ("1", "1", "1"), "were ignored: Gases"),
        ("Gases", ("no", "included", ""), "gases was not used"),
        ("Water vapour", ("80", "humid", "7"), "water_vapour_g_per_m3 was not used"),
        ("Receiver overload", ("-20", "-20", "-20 dBm"), "has no unit"),
        ("One way", ("1", "0.3", "0.2"), "were ignored: One way"),
        ("Direction", ("A-B", "one way", "both"), "were ignored: Direction"),
        ("Frequency pairs", ("1", "6034.15/6286.19", "see licence"), "frequency_pairs was not used"),
    ],
)
def test_a_column_that_earlier_releases_ignored_changes_no_figure(heading, cells, warning):
    header = f"{HOP},Config,Channel spacing (MHz)"
    rows = [f"6.2,30,10,40,20,-70,{configuration},60" for configuration in ("1+0", "2+0 XPIC", "2+0 ACAP")]
    without = planned("\n".join([header, *rows]))
    with_it = planned("\n".join(map(",".join, zip([header, *rows], [heading, *cells], strict=True))))
    assert [row["errors"] for row in without] == [""] * 3
    assert figures(with_it) == figures(without)
    assert any(warning in row["warnings"] for row in with_it)


def test_both_polarisations_on_an_xpic_row_need_no_warning():
    [row] = planned("Frequency (GHz),Length (m),Config,Pol\n6.2,30,2+0 XPIC,V/H")
    assert row["warnings"] == planned("Frequency (GHz),Length (m),Config\n6.2,30,2+0 XPIC")[0]["warnings"]


@pytest.mark.parametrize("title", ["Rain rates in mm/h", "Rain in mm"])
def test_rain_without_a_distance_changes_no_length(api, title):
    [row] = planned(f"{title}\nFrequency (GHz),Length (m),Rain rate (mm/h)\n6.2,30,42")
    assert_answers(api, row, frequency_ghz=6.2, length_a_m=30)
    assert "were ignored: Rain rate (mm/h)" in row["warnings"]


def test_a_high_site_without_a_plan_is_left_out_of_its_row():
    rows = planned("Frequency (GHz),Plan,High site,Length (m)\n5.8,,A,30\n,f383-l6-29,A,30")
    assert [(row["errors"], "high_site was not used" in row["warnings"]) for row in rows] == [("", True), ("", False)]
