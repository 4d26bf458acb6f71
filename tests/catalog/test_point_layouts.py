"""Tables of attenuation and power, as makers print them and people type them. The figures are made up."""

import pytest

from tests.catalog.workbooks import ods, xls, xlsx
from tests.support import codes

A = {0.15: 4.9, 0.9: 13.1}  # CX-A in dB/100 m. In dB/100 ft it is printed as 1.5 and 4.0.
B = {0.15: 1 / 0.3048, 0.9: 2.5 / 0.3048}  # CX-B is 1.0 and 2.5 dB/100 ft.
POWER = {0.15: 1.4, 0.9: 0.6}
LONG = "Part,Frequency (MHz),Attenuation (dB/100 m)\n"


@pytest.fixture
def editor(editor):
    for name in ("CX-A", "CX-B"):
        editor.create("cables", name.lower(), name=name, manufacturer="Acme", size="", max_frequency_ghz=6)
    return editor


def stored(editor, slug, kind="attenuation"):
    return dict(point.values() for point in editor.get(f"cables/{slug}/")[kind])


WITH_POWER = {
    "a column for each unit": """CX-A
Frequency (MHz),Attenuation (dB/100 ft),Attenuation (dB/100 m),Average Power (kW)
150,1.5,4.9,1.4
900,4.0,13.1,0.6""",
    "units in a second row": """Acme CX-A Low-Loss Foam-Dielectric Coaxial Cable
Frequency,Attenuation,,Power
[ MHz ],[ dB/100m ],[ dB/100ft ],[ kW ]
150,4.9,1.50,1.4
900,13.1,3.99,0.6
Attenuation at 20°C (68°F) cable temperature
Mean power rating at 40°C (104°F) ambient temperature""",
    "two halves side by side": """CX-A
Frequency MHz,Attenuation dB/100 m,Power kW,,Frequency MHz,Attenuation dB/100 m,Power kW
150,4.9,1.4,,900,13.1,0.6""",
    "frequencies across": """CX®-A Attenuation vs. Frequency (typical)
Frequency (MHz),150,900
Attenuation dB/100 ft,1.5,4.0
Attenuation dB/100 m,4.9,13.1
Avg. Power kW,1.4,0.6""",
    "across, with a column of units": """Model: CX-A
Frequency,MHz,150,900
Attenuation,dB/100 ft,1.5,4.0
,dB/100 m,4.9,13.1
Average power,W,1400,600
VSWR,,1.1,1.2""",
    "the name in the corner": """CX-A,150 MHz,0.9 GHz
dB/100 m,4.9,13.1
kW,1.4,0.6""",
    "under a list of properties": """Product,CX-A
Impedance,50 ohm
Maximum frequency,6 GHz
Peak power,kW,16
Operating temperature,-40 to +85 °C

Frequency (GHz),Attenuation (dB/100 m),Attenuation (dB/100 ft),Average Power (kW),Group Velocity %
0.15,4.9,1.494,1.4,88
0.9,13.1,3.993,0.6,88""",
    "conditions below": """CX-A
Frequency (MHz),Total attenuation (dB/100 m),Dielectric loss (dB/100 m),Average Power (kW)
150,4.9,0.1,1.4
900,13.1,0.8,0.6
Standard Conditions
"Attenuation, Ambient Temperature",20 °C | 68 °F
"Average Power, Ambient Temperature",40 °C | 104 °F""",
    "symbols": """CX-A 50 Ohm coax
f/MHz,α (dB/100m),P (kW)
150,4.9,1.4
900,13.1,0.6""",
    "Portuguese": """Cabo coaxial CX-A
Frequência;Atenuação a 20 °C;Potência média
MHz;dB/100 m;W
150;4,9;1.400
900;13,1;600
Obs.: valores típicos""",
    "a table for each figure": """Attenuation (dB/100 m)
Cable,150 MHz,900 MHz
CX-A,4.9,13.1

Average power (kW)
Cable,150 MHz,900 MHz
CX-A,1.4,0.6""",
    "a row for each figure": """part,parameter,freq_mhz,value,unit
cx-a,attenuation,150,4.9,dB/100m
cx-a,power,150,1.4,kW
cx-a,attenuation,900,0.131,dB/m
cx-a,power,900,600,W""",
    "a unit tells the figure": """part,freq_mhz,value,unit
cx-a,150,4.9,dB/100m
cx-a,150,1.4,kW
cx-a,900,13.1,dB/100m
cx-a,900,0.6,kW""",
    "the frequency in each heading": """Cable,Att. @ 150 MHz (dB/100m),Att. @ 900 MHz (dB/100m),Power @ 150 MHz (kW),Power @ 900 MHz (kW)
CX-A,4.9,13.1,1.4,0.6""",  # noqa: E501
    "groups of frequencies": """Cable,Attenuation (dB/100 m),,Average power (kW),
,150 MHz,900 MHz,150 MHz,900 MHz
CX-A,4.9,13.1,1.4,0.6""",
    "the name above its columns": """,CX-A,,
Frequency (MHz),dB/100 ft,dB/100 m,kW
150,1.5,4.9,1.4
900,4.0,13.1,0.6""",
}


@pytest.mark.parametrize("layout", WITH_POWER)
def test_one_table_gives_both_attenuation_and_power(editor, layout):
    for kind, expected in (("attenuation", A), ("power", POWER)):
        editor.load(kind, WITH_POWER[layout])
        assert stored(editor, "cx-a", kind) == pytest.approx(expected)


ONE_CABLE = [
    LONG + "CX-A,150,4.9\n,900,13.1",
    LONG + 'CX-A,150,4.9\n"""",900,13.1',
    LONG + "CX-A,,\n,150,4.9\n,900,13.1",
    LONG + "cx a,150 MHz,4.9 dB\nAcme CX-A,0.9 GHz,13.1dB",
    LONG + "CX-A,DC,0\nCX-A,150,≤ 4.9\nCX-A,900,13.1 max.",
    LONG + "CX-A,150*,4.9¹\nCX-A,900,13.1 (1)\n* nominal\n(1) measured",
    LONG + "CX-A,150,~4.9\nCX-A,900,13.1 ± 0.5",
    "Cable,Freq. [MHz],Typ. atten. [dB/100m],Max. atten. [dB/100m]\nCX-A,150,4.5,4.9\nCX-A,900,12,13.1",
    "Cable,Frequency (MHz),Attenuation (dB/100 m),\n,,Typ.,Max.\nCX-A,150,4.5,4.9\nCX-A,900,12,13.1",
    "Cable,MHz,Attenuation dB/100 ft (dB/100 m)\nCX-A,150,1.5 (4.9)\nCX-A,900,4.0 (13.1)",
    "Cable,MHz,Attenuation\nCX-A,150,4.9 dB/100 m (1.5 dB/100 ft)\nCX-A,900,13.1 dB/100m",
    "Cable,Frequency (MHz),Frequency (GHz),Loss per 100 m (dB)\nCX-A,150,0.15,4.9\nCX-A,900,0.9,13.1",
    "Cable,Frequency in MHz,Attenuation (dB),\n,,100 ft,100 m\nCX-A,150,1.5,4.9\nCX-A,900,4,13.1",
    "Cable,f [MHz],dB/100 m @ 20 °C,dB/100 m @ 60 °C\nCX-A,150,4.9,5.3\nCX-A,900,13.1,14.1",
    "cable_id,freq_mhz,value,unit,att_db_100m\ncx-a,150,1.5,dB/100ft,4.9\ncx-a,900,4.0,dB/100ft,13.1",
    "CableName,FrequencyMHz,AttenuationDbPer100m\nCX-A,150,4.9\nCX-A,900,13.1",
    "Part,Frequency,Unit,Attenuation,Unit\nCX-A,150,MHz,4.9,dB/100 m\nCX-A,0.9,GHz,0.131,dB/m",
    "Part,Frequency,Attenuation\nCX-A,150,4.9\nCX-A,900,13.1\nFrequencies in MHz; attenuation in dB per 100 m",
    "Part,Frequency (MHz),Attenuation*\nCX-A,150,4.9\nCX-A,900,13.1\n* dB/100 m",
    "Part,Frequency (MHz),Loss (dB),Per\nCX-A,150,4.9,100 m\nCX-A,900,13.1,100 m",
    "Attenuation (dB/100 m) against MHz\nCable,Frequency,Attenuation\nCX-A,150,4.9\nCX-A,900,13.1",
    "Prices per metre\nCable,MHz,Loss (D B/100 M),Remark\nCX-A,150,4.9,sold in 100 ft reels\nCX-A,900,13.1,",
    "CX-A\nFrequency,Attenuation\n150,4.9\n900,13.1\nMHz,dB/100 m",
    "Perda em dB por 100 metros\nCabo;150 MHz;900 MHz\nCX-A;4,9;13,1",
    "Loss in decibels per hundred meters\nType \\ MHz,150,900\nCX-A,4.9,13.1",
    "Cable,Frequency (MHz),\n,150,900\nCX-A (dB/100 m),4.9,13.1",
    "Cable,150,900\n,MHz,MHz\n,dB/100 m,dB/100 m\nCX-A,4.9,13.1",
    "Cable,150 MHz,,900 MHz,\n,dB/100 ft,dB/100 m,dB/100 ft,dB/100 m\nCX-A,1.5,4.9,4.0,13.1",
    "name,att_150mhz_db_100m,att_900mhz_db_100m,price\nCX-A,4.9,13.1,12",
    "Cable,CX-A\nUnit,dB/100 m\nFrequency (MHz),Attenuation\n150,4.9\n900,13.1",
    "CX-A\nf,150,900\n,dB/100 m,dB/100 m\nLoss,4.9,13.1\nf in MHz",
    "CX-A\nMHz,dB/100 m\n150,4.9\nPage 2\nMHz,dB/100 m\n900,13.1",
    "CX-A\nFrequency (MHz),Attenuation (dB/100 m)\n150,4.9\nFrequency (GHz),Attenuation (dB/m)\n0.9,0.131",
    "dB/100 m\nCable,150 MHz\nCX-A,4.9\n\nCable,900 MHz\nCX-A,13.1",
    '[{"cable": "CX-A", "freq_mhz": 150, "loss": 4.9, "unit": "dB/100m"},'
    ' {"cable": "CX-A", "freq_mhz": 900, "loss": 0.131, "unit": "dB/m"}]',
]


@pytest.mark.parametrize("sheet", ONE_CABLE)
def test_usual_wordings_and_marks_give_the_same_points(editor, sheet):
    editor.load("attenuation", sheet)
    assert stored(editor, "cx-a") == pytest.approx(A)


WIDE = "Attenuation (dB/100 m)\nCable,150 MHz,900 MHz\nCX-A,4.9,13.1\n"
TWO_UNITS = [
    WIDE + "\nAttenuation (dB/100 ft)\nCable,150 MHz,900 MHz\nCX-B,1.0,2.5",
    WIDE + "Loss per 100 feet\nCX-B,1.0,2.5",
    WIDE + "Cable (dB/100'),900 MHz,150 MHz\nCX-B,2.5,1.0",
    WIDE + ",dB/100 ft,dB/100 ft\nCX-B,1.0,2.5",
    WIDE + ",dB/100 ft,\nCX-B,1.0,2.5",
    WIDE + "CX-B (dB/100 ft),1.0,2.5",
    WIDE + "CX-B,1.0 dB/100 ft,2.5 dB/100 ft",
    WIDE + "\nMHz and dB/100 ft\n,150,900\nCX-B,1.0,2.5",
    WIDE + "\nFrequency (GHz),CX-B (dB/100 ft)\n0.15,1.0\n0.9,2.5",
    "Attenuation (dB/100 m)\nCable,Unit,150 MHz,900 MHz\nCX-A,dB/100 m,4.9,13.1\nCX-B,dB/100 ft,1.0,2.5",
    "Attenuation (dB/100 m)\nCable,150 MHz,900 MHz,Remarks\nCX-A,4.9,13.1,\nCX-B,1.0,2.5,per 100 ft",
    LONG + "CX-A,150,4.9\nCX-A,900,13.1\nPart,Attenuation (dB/100 ft),Frequency (GHz)\nCX-B,1,0.15\nCX-B,2.5,0.9",
    LONG + "CX-A,150,4.9\nCX-A,900,13.1\n,GHz,dB/100 ft\nCX-B,0.15,1\nCX-B,0.9,2.5",
    "CX-A\nMHz,dB/100 m\n150,4.9\n900,13.1\n\nCX-B\nMHz,dB/100 ft\n150,1\n900,2.5",
    "CX-A,,,CX-B,\nMHz,dB/100 m,,GHz,dB/100 ft\n150,4.9,,0.15,1\n900,13.1,,0.9,2.5",
    "Frequency,CX-A,CX-B\nMHz,dB/100 m,dB/100 ft\n150,4.9,1\n900,13.1,2.5",
    "MHz,Attenuation\nCX-A (dB/100 m)\n150,4.9\n900,13.1\nCX-B (dB/100 ft)\n150,1\n900,2.5",
]


@pytest.mark.parametrize("sheet", TWO_UNITS)
def test_a_unit_that_is_stated_anywhere_is_followed(editor, sheet):
    editor.load("attenuation", sheet)
    assert (stored(editor, "cx-a"), stored(editor, "cx-b")) == (pytest.approx(A), pytest.approx(B))


@pytest.mark.parametrize(
    ("sheet", "line", "cause"),
    [
        (WIDE + "CX-B,1.0*,2.5*\n* dB/100 ft", 5, "may change"),
        (WIDE + "CX-B,1.0,2.5\nCX-B is given per 100 ft", 5, "may change"),
        (WIDE + "Values below in feet\nCX-B,1.0,2.5", 4, "may change"),
        (WIDE + "CX-B (ft),1.0,2.5", 4, "may change"),
        ("Converted from dB/100 ft\nCable,900 MHz\nCX-A,13.1", 3, "has no unit"),
        (WIDE + "The above are in dB/100 ft\nCX-B,1.0,2.5", 4, "may change"),
        ("dB/100 m, MHz\nCable,2\nCX-A,0.6\nFor GHz work\nCX-B,0.4", 4, "may change"),
        ("Part,MHz,Loss x10 (dB/100 m)\nCX-A,900,131", 1, "No attenuation table"),
        ("Kabel,Takt,Dämpfung\nCX-A,150,4.9\n" + LONG + "CX-A,900,13.1", 2, "looks like data"),
        ("MHz and dB/100 ft\n" + LONG + "CX-A,900,4", 1, "may change"),
        (WIDE + ",dB/100 ft,dB/100 ft", 4, "may change"),
        (WIDE + "Imperial units\nCX-B,1.0,2.5", 4, "may change"),
        (WIDE + "dB/100 yd\nCX-B,1.0,2.5", 4, "unit is not known"),
        (WIDE + "Multiply these by 10\nCX-B,0.33,0.82", 4, "may change"),
        (WIDE + "\nPrices\nCable,150 MHz,900 MHz\nOther things\nCX-B,1.0,2.5", 8, "has no unit"),
        ("dB/100 m\nCable,900 MHz,Remarks\nCX-A,13.1,given in dB/100 ft", 3, "may change"),
        ("dB/100 m\nCable,900 MHz,Unit\nCX-B,2.5,dB/100 ft\nCX-A,4,", 4, "has no unit"),
        ("dB/100 m\nCable,900 MHz,Unit\nCX-A,4,Np", 3, "may change"),
        ("dB/100 m\nCable,900 MHz,Multiplier\nCX-A,1.31,10", 2, "may change"),
        ("Attenuation (dB/100 ft)\n" + LONG + "CX-A,900,4", 1, "may change"),
        ("Part,MHz,Attenuation (dB/100 m),Unit\nCX-A,900,4,dB/100 ft", 2, "may change"),
        ("Part,MHz,Attenuation (dB/100 m),Unit\nCX-A,900,4,ft", 2, "may change"),
        (LONG + "In dB/100 ft\nCX-A,900,4", 2, "may change"),
        (LONG + "CX-A,150,4.9\nKabel,Takt,Dämpfung (dB/100 ft)\nCX-B,900,2.5", 3, "may change"),
        ("Cable,MHz,dB/100 ft,dB/100 m\nCX-A,900,13.1,4.0", 2, "not the same figure"),
        ("Cable,MHz,dB/100 ft (dB/100 m)\nCX-A,900,4.0", 2, "names two units"),
        ("Cable (dB/100 m),30,50 MHz\nCX-A,2.2,2.9", 1, "has no unit"),
        ("Part,Frequency,dB/100 m\nCX-A,30,2.2\nCX-A,50,2.9", 2, "has no unit"),
        (LONG + "CX-A,900,13.1\nPart,Frequency,Attenuation (dB/100 m)\nCX-A,5,0.9", 4, "has no unit"),
        (LONG + "CX-A,900,>13.1", 2, "is a bound"),
        (LONG + ",150,4.9\nCX-A,900,13.1", None, "Nothing names"),
        ('Cable,"dB/100 ft, 300 MHz","dB/100 ft, 1000 MHz"\nNot stocked,3.2,6.5\nCX-A,2.1,4.1', 2, "“Not stocked”"),
        ("dB/100 m\nNot stocked,3.2,6.5\nCX-A,2.1,4.1", 2, "No attenuation table"),
        ("CX-A UltraFlex\nMHz,dB/100 m\n150,4.9\n900,13.1", 1, "names no one cable"),
        ("CX-A and CX-B\nMHz,dB/100 m\n150,4.9\n900,13.1", 1, "names no one cable"),
        ("CX-A\nMHz,dB/100 m\n150,4.9\nCX-Z\n900,13.1", 4, "“CX-Z”"),
        ("CX-A\nMHz,dB/100 m\n150,4.9\n\nCX-Z\nMHz,dB/100 m\n900,13.1", 5, "“CX-Z”"),
        ("CX-A\nMHz,Average power (kW)\n150,1.4", 2, "no figures of this kind"),
        ("CX-A\nMHz,dB/100 m at 30 °C,dB/100 m at 60 °C\n900,13.1,14", 3, "several temperatures"),
        (LONG + "".join(f"CX-Z,{n},4\n" for n in range(100, 400)), 2, "More lines like it (299)"),
        ("Part,MHz,Attenuation\n" + "".join(f"CX-A,{n},{n / 30:.2f}\n" for n in range(100, 400)), 2, "has no unit"),
    ],
    ids=lambda value: str(value)[:70],
)
def test_what_could_change_the_figures_is_refused_once_with_its_cause(editor, sheet, line, cause):
    [error] = [e for e in editor.load("attenuation", sheet, 400)["errors"] if e["code"] != "ignored_columns"]
    assert cause in error["message"]
    assert error["line"] == line
    assert stored(editor, "cx-a") == {}


def test_a_footnote_is_quoted(editor):
    [warning] = editor.load("attenuation", LONG + "CX-A,150,4.9*\nCX-A,900,13.1\n* estimated")["warnings"]
    assert (warning["line"], "“* estimated”" in warning["message"]) == (4, True)


def test_the_part_can_be_an_option(editor):
    sheet = "Frequency (MHz),Attenuation (dB/100 m)\n150,4.9\n900,13.1"
    assert "Give the part" in editor.load("attenuation", sheet, 400)["detail"]
    assert codes(editor.load("attenuation", "Datasheet 17 rev. B\n" + sheet, part="CX-A")) == ["ignored_row"]
    assert codes(editor.load("attenuation", "CX-A\n" + sheet, part="cx-b")) == ["other_part"]
    assert stored(editor, "cx-a") == stored(editor, "cx-b") == A
    assert "names its parts itself" in editor.load("attenuation", LONG + "CX-A,150,5", 400, part="cx-b")["detail"]
    assert "no cable or waveguide “nothing”" in editor.load("attenuation", sheet, 400, part="nothing")["detail"]
    editor.load("cables", "slug\ncx-a", 400, part="cx-a")


def test_a_line_takes_the_temperature_of_a_table_that_has_all_its_points(editor):
    sheet = "CX-A\nMHz,dB/100 m\n150,4.9\n900,13.1\nAttenuation: Ambient = +25°C (77°F) Power: Ambient = +40°C"
    assert "temperature" in codes(editor.load("attenuation", sheet))
    assert editor.get("cables/cx-a/")["reference_temperature_c"] == 25
    editor.load("attenuation", "Part,MHz,Attenuation at 77 °F (dB/100 m)\nCX-A,450,8.9")
    assert codes(editor.load("attenuation", "Part,MHz,dB/100 m at 20 °C\nCX-A,220,6.1")) == ["temperature"]
    problem = editor.load("attenuation", "Part,MHz,dB/100 m,Temperature (°C)\nCX-A,1800,21,60", 400)
    assert "for 60 °C, and the other points of CX-A for 25 °C" in problem["detail"]


def test_ratings_for_an_unusual_ambient_are_warned_of(editor):
    assert codes(editor.load("power", "Part,MHz,Power at 40 °C (kW)\nCX-A,150,1.4")) == []
    assert codes(editor.load("power", "Part,MHz,Power at 20 °C (kW)\nCX-B,150,1.4")) == ["temperature"]
    assert "has no unit" in editor.load("power", "Part,MHz,Power\nCX-B,150,1400", 400)["detail"]


@pytest.mark.parametrize("save", [xlsx, xls, ods])
def test_a_datasheet_with_merged_headings(editor, save):
    rows = [
        ["CX-A", None, None, None],
        ["Frequency (MHz)", "Attenuation", None, "Power (kW)"],
        [None, "dB/100 ft", "dB/100 m", None],
        [150.0, 1.5, 4.9, 1.4],
        [900.0, 4.0, 13.1, 0.6],
    ]
    for kind, expected in (("attenuation", A), ("power", POWER)):
        editor.load(kind, save(rows, ["A1:D1", "A2:A3", "B2:C2", "D2:D3"]))
        assert stored(editor, "cx-a", kind) == expected


def test_a_sheets_name_can_give_the_part_or_the_unit(editor):
    editor.load("attenuation", xlsx([], **{"CX-A": [["MHz", "dB/100 m"], [150, 4.9], [900, 13.1]]}))
    editor.load("attenuation", xlsx([], **{"dB per 100 ft": [["Cable", "150 MHz", "900 MHz"], ["CX-B", 1, 2.5]]}))
    assert (stored(editor, "cx-a"), stored(editor, "cx-b")) == (A, pytest.approx(B))
    at_odds = xlsx([], **{"dB per 100 ft": [["Cable (dB/100 m)", "900 MHz"], ["CX-B", 2.5]]})
    assert "may change" in editor.load("attenuation", at_odds, 400)["detail"]


TWO_UNITS = "Part,Frequency (MHz),Attenuation (dB/100 ft),Attenuation (dB/100 m)\n"


@pytest.mark.parametrize("metric", [9.811, 10.189])
def test_two_units_that_are_within_2_percent_agree_and_the_metric_figure_counts(editor, metric):
    """3.048 dB/100 ft is 10 dB/100 m. With so many digits, rounding explains under 0.03%."""
    editor.load("attenuation", TWO_UNITS + f"CX-A,900,3.048,{metric}")
    assert stored(editor, "cx-a") == {0.9: metric}


@pytest.mark.parametrize("metric", [9.789, 10.211])
def test_two_units_that_are_over_2_percent_apart_are_refused(editor, metric):
    problem = editor.load("attenuation", TWO_UNITS + f"CX-A,900,3.048,{metric}", 400)
    assert "are not the same figure" in problem["detail"]
