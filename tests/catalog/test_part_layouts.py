"""Tables of parts, as datasheets print them. The figures are made up."""

import io

import pytest
from django.core.management import CommandError, call_command

from tests.support import codes

CIRCULATOR = {"band_low_ghz": 5.925, "band_high_ghz": 6.425, "isolation_db": 23, "insertion_loss_db": 0.3, "vswr": 1.15}
SHORT = "Model,Frequency (GHz),Isolation (dB),Insertion loss (dB),VSWR\n"


def assert_has(editor, path, expected):
    stored = editor.get(path)
    assert {name: stored[name] for name in expected} == expected


@pytest.mark.parametrize(
    "sheet",
    [
        "Model,Frequency,Isolation (dB) Min,Insertion Loss (dB) Max,VSWR\nQC-1,5.925-6.425 GHz,23,0.3 max,≤1.15",
        SHORT + "QC-1,5.925 – 6.425,≥ 23 dB,<0.3,1.15:1 max.",
        SHORT + "QC-1,5925 to 6425 MHz,23 dB min.,0.30 (max),max 1.15",
        SHORT + "QC-1,5925 MHz~6.425 GHz,>23*,0.2 typ / 0.3 max,1.15†\n* at 25 °C",
        "Modelo;Faixa de frequência (GHz);Isolação mín. (dB);Perda de inserção máx. (dB);ROE máx.\n"
        "QC-1;5,925 a 6,425;23;0,3;1,15",
        "Part No.,Freq. Range (MHz),Isol. dB min,I.L. dB max,VSWR max,Connectors\nQC-1,5925-6425,23,0.3,1.15,SMA",
        "Model #,Frequency (GHz),,Isolation (dB),,Insertion Loss (dB),,VSWR,,Avg. Power (W)\n"
        ",Min,Max,Typ.,Min.,Typ.,Max.,Typ.,Max.,\nQC-1,5.925,6.425,26,23,0.2,0.3,1.1,1.15,10",
        "Model,Frequency,Isolation,Insertion,VSWR\nNumber,Range,Min,Loss Max,Max\n,(GHz),(dB),(dB),\n"
        "QC-1,5.925-6.425,23,0.3,1.15",
        "Model,Band,Isolation (dB) Typ/Min,Loss (dB) Typ/Max,VSWR Typ/Max\nQC-1,5.925-6.425,26/23,0.2/0.3,1.1 / 1.15",
        "model,f_min_mhz,f_max_mhz,iso_db,il_db,swr\nQC-1,5925,6425,23,0.3,1.15",
        "Model,Band,Start Freq,Stop Freq,Unit,Isolation,Insertion loss,VSWR\nQC-1,C,5925,6425,MHz,23,0.3,1.15",
        "All frequencies in MHz\nModel,From freq.,To freq.,Isolation,Insertion loss,VSWR\nQC-1,5925,6425,23,0.3,1.15",
        SHORT + "QC-0,4-5,20,0.4,1.2\n\nC band\n"
        "Model,VSWR,Insertion loss,Isolation,Frequency (MHz)\nQC-1,1.15,0.3,23,5925-6425\n"
        "Specifications are subject to change without notice",
        ",,Electrical specifications,,\n"
        "Model,Frequency (GHz),Isolation,Insertion loss,VSWR\nQC-1,5.925-6.425,23,.3,1.15",
    ],
)
def test_datasheet_marks_and_wordings_give_the_same_circulator(editor, sheet):
    editor.load("circulators", sheet)
    assert_has(editor, "circulators/qc-1/", CIRCULATOR)


@pytest.mark.parametrize(
    ("kind", "sheet", "expected"),
    [
        ("cables", "Name,Fmax (GHz),Jacket diameter (mm),Unit\nQ1,6,10.3,m", {"jacket_diameter_mm": 10.3}),
        ("cables", "part_number,fmax_mhz\nQ1,6000", {"max_frequency_ghz": 6}),
        (
            "cables",
            "Cable,Frequency range,Impedance,Velocity of propagation,Peak power (W)\nQ1,DC-6 GHz,50 ± 1 Ω,88%,16000",
            {"max_frequency_ghz": 6, "impedance_ohm": 50, "velocity_factor": 0.88, "peak_power_kw": 16},
        ),
        (
            "cables",
            "Name,Max. frequency,Diameter over jacket in (mm),Weight (lb/ft),Weight (kg/m),"
            "Bend radius (in),Velocity (%)\n"
            "Q1,up to 6 GHz,0.405 (10.29),0.068,0.10,2,85",
            {"jacket_diameter_mm": 10.29, "weight_kg_per_m": 0.1, "min_bend_radius_mm": 50.8, "velocity_factor": 0.85},
        ),
        (
            "cables",
            "Name,Max frequency (GHz),Clamp spacing (ft),Power (W),Attenuation at 1 GHz (dB/100 m)\nQ1,6,3,500,13",
            {"clamp_spacing_m": 0.9144, "attenuation": [], "power": []},
        ),
        (
            "waveguides",
            "Name,Operating band (GHz),Cut-off frequency (GHz),Dimensions (in),\n"
            ",,,Width,Height\nQ1,5.85-8.2,4.3,1.372,.622",
            {"band_high_ghz": 8.2, "cutoff_ghz": 4.3, "width_mm": 34.8488, "height_mm": 15.7988},
        ),
        (
            "filters",
            "Frequencies in GHz\n"
            "Name,Tuning range,Bandwidth,IL,Rejection offset,Return loss\nQ1,7.1-7.7,56,1.2,±70,>18",
            {"band_low_ghz": 7.1, "passband_mhz": 56, "rejection_offset_mhz": 70, "return_loss_db": 18},
        ),
        (
            "accessories",
            'Name,Kind,Frequency,Loss (dB),Length (in),WR size,Fits\nQ1,Adapter,5.85–8.2 GHz,0.1,24,wr137,"EP60, e60"',
            {"band_low_ghz": 5.85, "length_mm": 609.6, "waveguide_size": "WR-137", "fits": ["e60", "ep60"]},
        ),
        ("accessories", "Name,Kind,Frequency,Loss\nQ1,Adapter,DC–18 GHz,0.1", {"band_low_ghz": 1e-6}),
        (
            "channel-plans",
            "Name,Channel width,Channel spacing,Channels,First lower centre (GHz),Duplex\nQ1,28,28,8,5.9452,252.04",
            {"step_mhz": 28, "first_lower_mhz": 5945.2, "duplex_spacing_mhz": 252.04, "channels": 8},
        ),
    ],
)
def test_each_family_in_its_makers_words(editor, kind, sheet, expected):
    editor.load(kind, sheet)
    assert_has(editor, f"{kind}/q1/", expected)


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        (SHORT + "QC-0,4-5,23,0.3,1.15\nQC-1,5.9-6.4,<23,0.3,1.15", "is a bound"),
        (SHORT + "QC-1,5.9-6.4,23,0.3 min,1.15", "is a bound"),
        (SHORT + "QC-1,5.9-6.4,23,±0.3,1.15", "is a bound"),
        (SHORT + "QC-0,4-5,23,0.3,1.15\nQC-1,5.9-6.4,26/23,0.3,1.15", "not a finite number"),
        (SHORT + "QC-1,5.9-6.4,23,0.2-0.3,1.15", "not a finite number"),
        (SHORT + "QC-0,4-5,23,0.3,1.15\nQC-1,6,23,0.3,1.15", "not a range"),
        (SHORT + "QC-1,30-88,23,0.3,1.15\nNote: frequencies in MHz", "may change"),
        (SHORT + "The following are in MHz\nQC-1,30-88,23,0.3,1.15", "may change"),
        ("Model,Frequency,Insertion loss\nQC-0,30-88,0.3\nQC-1,225-400 MHz,0.3", "has no unit"),
        ("Model,Band low (MHz),Band high,Insertion loss\nQC-1,30,88,0.3", "has no unit"),
        ("Model,Band low,Band high,Insertion loss,Remark\nQC-1,30,88,0.3,band is in MHz", "may change"),
        ("Model,Frequency (GHz),Insertion loss (Np)\nQC-1,5.9-6.4,0.03", "unit is not known"),
    ],
)
def test_a_mark_or_a_note_that_leaves_a_figure_open_is_refused(editor, sheet, cause):
    assert cause in editor.load("circulators", sheet, 400)["errors"][0]["message"]


def test_a_missing_column_is_one_error_that_comes_with_the_ignored_columns(editor):
    sheet = "Name,Top,Colour\n" + "".join(f"Q{n},6000,red\n" for n in range(300))
    missing, ignored = editor.load("cables", sheet, 400)["errors"]
    assert (missing["field"], missing["line"], "(299)" in missing["message"]) == ("max_frequency_ghz", 2, True)
    assert "Top, Colour" in ignored["message"]


@pytest.mark.parametrize(
    ("sheet", "options"),
    [
        ("Name,Top\nQ1,6000", {"column": "top=max_frequency:MHz"}),
        ("Name,Top (MHz)\nQ1,6000", {"column": "B=max_frequency_ghz"}),
        ("Name,Top\nQ1,6", {"column": "Top=max_frequency_ghz"}),
        ("Name,Max frequency\nQ1,6000", {"column": "Max frequency=:MHz"}),
        ("Name,Max frequency (GHz)\nQ1,6000", {"column": "B=:MHz"}),
        ("Name,Max frequency\nQ1,6000", {"unit": "MHz"}),
        ("Name,Max frequency (GHz)\nQ1,6\nSome of these are given in MHz", {"unit": "GHz"}),
        ("Name,Max frequency (GHz),Old\nQ1,6,MHz", {"column": "Old=ignore"}),
        ("Name,Max frequency (GHz),Top\nQ1,3,6", {"column": "Top=maximum frequency (GHz)"}),
        ("Liste\nBezeichnung,Grenze\n,MHz\nQ1,6000", {"column": ["Bezeichnung=name", "Grenze=max frequency"]}),
        ("Liste\nBezeichnung,Grenze\nQ1,6000", {"column": ["A=name", "B=max frequency:MHz"]}),
        ("Q1,6000\nQ2,3000", {"column": ["A=name", "B=max frequency:MHz"]}),
        ('[{"n": "Q1", "top": 6000}]', {"column": ["n=name", "top=max frequency:MHz"]}),
    ],
)
def test_the_user_can_say_which_column_is_what(editor, sheet, options):
    report = editor.load("cables", sheet, **options)
    assert editor.get("cables/q1/")["max_frequency_ghz"] == 6
    assert "max_frequency_ghz" in [column["field"] for column in report["columns"]]


@pytest.mark.parametrize(
    ("sheet", "options"),
    [
        ("Kabel,Takt,Dämpfung\nlmr-400,777,3.6", {"column": ["A=part", "B=frequency:MHz", "C=attenuation:dB/100 ft"]}),
        ("lmr-400,777,3.6", {"column": ["A=part", "B=frequency:MHz", "C=attenuation:dB/100 ft"]}),
        ("Kabel,777\nlmr-400,3.6", {"column": "Kabel=part", "unit": "MHz, dB/100 ft"}),
        ("Kabel,777\nlmr-400,3.6", {"column": "A=part", "unit": "MHz, dB/100 ft"}),
        ("MHz,Ours\n777,3.6", {"column": "Ours=LMR-400:dB/100 ft"}),
        ("MHz,LMR-400,Other\n777,3.6,1", {"column": ["LMR-400=:dB/100ft", "Other=ignore"]}),
        ("Cable,UHF\nlmr-400,3.6", {"column": "UHF=777 MHz:dB/100 ft"}),
    ],
)
def test_and_so_in_a_table_of_points(editor, sheet, options):
    editor.load("attenuation", sheet, **options)
    points = dict(point.values() for point in editor.get("cables/lmr-400/")["attenuation"])
    assert points[0.777] == pytest.approx(3.6 / 0.3048)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"column": "Top"}, "Write HEADING=FIELD"),
        ({"column": "Bottom=name"}, "no column “Bottom”"),
        ({"column": "Z=name"}, "no column “Z”"),
        ({"column": "Top=colour"}, "“colour” is not one of"),
        ({"column": "Top=max frequency:furlongs"}, "unit is not known"),
        ({"column": "Top=max frequency:ft"}, "unit is not known"),
        ({"unit": "furlongs"}, "not a known unit"),
    ],
)
def test_a_choice_that_cannot_hold_is_refused(editor, options, cause):
    assert cause in editor.load("cables", "Name,Top\nQ1,6000", 400, **options)["detail"]


def test_a_choice_by_letter_does_not_reach_under_another_header(editor):
    sheet = "Name,Max frequency\nQ1,6000\nName,Max frequency (GHz)\nQ2,3"
    assert codes(editor.load("cables", sheet, column="B=:MHz")) == []
    assert [editor.get(f"cables/{slug}/")["max_frequency_ghz"] for slug in ("q1", "q2")] == [6, 3]


def test_the_command_takes_the_same_choices(editor, tmp_path):
    (file := tmp_path / "points.csv").write_text("Takt,Dämpfung\n777,3.6\n")
    with pytest.raises(CommandError, match="The columns seem to be: Takt, Dämpfung"):
        call_command("import_parts", "attenuation", file)
    choices = ["--column=Takt=frequency:MHz", "--column=B=attenuation", "--unit=dB/100 ft", "--part=LMR-400"]
    call_command("import_parts", "attenuation", file, "--dry-run", *choices, stdout=(out := io.StringIO()))
    assert "line 1, Dämpfung: attenuation_db_per_100m in dB/100 ft" in out.getvalue()
    assert "1 changed" in out.getvalue()


@pytest.mark.parametrize(
    ("unit", "weight", "kg_per_m"),
    [
        ("g/m", 220, 0.22),
        ("kg/100 m", 22, 0.22),
        ("kg/km", 220, 0.22),
        ("lb/ft", 0.15, 0.15 * 0.45359237 / 0.3048),
        ("lb/100 ft", 15, 15 * 0.45359237 / 30.48),
        ("lb/1000 ft", 150, 150 * 0.45359237 / 304.8),
    ],
)
def test_a_weight_in_any_unit_is_stored_in_kg_per_m(editor, unit, weight, kg_per_m):
    editor.load("cables", f"Name,Max frequency (GHz),Weight ({unit})\nQ1,6,{weight}")
    assert editor.get("cables/q1/")["weight_kg_per_m"] == pytest.approx(kg_per_m)
