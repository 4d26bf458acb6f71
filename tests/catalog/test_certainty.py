"""The rules by which an import reads only what is certain. The figures are made up."""

import pytest

from tests.catalog.workbooks import xlsx
from tests.support import codes, points, whole_catalog

ONE_LINE = "\nFrequency (MHz),Attenuation (dB/100 m)\n900,13.1"
LONG = "Cable,Frequency (MHz),Attenuation (dB/100 m)\n"
CIRCULATOR = "Model,Frequency (GHz),Insertion loss (dB)"


@pytest.fixture
def editor(editor):
    editor.create("cables", "cx-a", name="CX-A", manufacturer="Acme Cables", size="", max_frequency_ghz=6, notes="Kept")
    editor.create("cables", "other", name="Other", manufacturer="Borel", size="")
    return editor


def assert_has_the_point(editor, slug="cx-a"):
    assert editor.get(f"cables/{slug}/")["attenuation"] == points((0.9, 13.1))


def assert_is_refused(editor, kind, sheet, cause):
    before = whole_catalog()
    assert cause in editor.load(kind, sheet, 400)["detail"]
    assert whole_catalog() == before


@pytest.mark.parametrize(
    "name",
    [
        "CX-A flexible",
        "CX-A flexible coaxial cable",
        "CX-A low loss",
        "CX-A (UltraFlex)",
        "CX-A DB",
        "CX-A-DB",
        "CX-A M",
        "CX-A B",
        "CX-A 75 ohm",
        "CX-A type cable",
        "CX-A equivalent",
        "KX-1 vs CX-A",
        "Borel CX-A",
    ],
)
def test_a_name_that_only_resembles_a_parts_names_nothing(editor, name):
    for sheet in (name + ONE_LINE, f"{LONG}{name},900,13.1", f"MHz,{name} (dB/100 m)\n900,13.1"):
        assert "Import it first" in editor.load("attenuation", sheet, 400)["detail"], sheet


@pytest.mark.parametrize(
    "sheet",
    [
        "Manufacturer: Borel\nCX-A" + ONE_LINE,
        "Borel coaxial cables\n" + LONG + "CX-A,900,13.1",
        "Cabo,Nome do fabricante,900 MHz (dB/100 m)\nCX-A,Borel,13.1",
        "Brand,Cable,900 MHz (dB/100 m)\nBorel,cx-a,13.1",
        ",Borel\nMHz,CX-A (dB/100 m)\n900,13.1",
        "Maker,Cable,900 MHz (dB/100 m)\nBorel,Other,\n,CX-A,13.1",
    ],
)
def test_a_manufacturer_counts_wherever_it_is_given(editor, sheet):
    editor.create("cables", "borels", name="CX-A", manufacturer="Borel", size="")
    editor.load("attenuation", sheet)
    assert_has_the_point(editor, "borels")
    assert editor.get("cables/cx-a/")["attenuation"] == []


def test_a_name_that_is_also_another_makers_slug_is_not_guessed(editor):
    editor.create("cables", "borels", name="CX-A", manufacturer="Borel", size="")
    assert_is_refused(editor, "attenuation", LONG + "CX-A,900,13.1", "borels, cx-a")
    editor.load("attenuation", LONG + "cx-a,900,13.1")
    assert_has_the_point(editor)


@pytest.mark.parametrize(
    "sheet",
    [
        "Manufacturer,Cable,900 MHz (dB/100 m)\nAcme,CX-A,13.1",
        "Acme CX-A datasheet, rev. 3 (2026)" + ONE_LINE,
        "Acme Cables Ltd CX-A (rev. B, March 2024)" + ONE_LINE,
        "Item,Type,MHz,dB/100 m\n1,CX-A,900,13.1",
        "CX-A\nPeak power rating,16 kW" + ONE_LINE,
        "Project:,6 GHz backbone\nFrequency (GHz),CX-A (dB/100 m)\n0.9,13.1",
        "Ｃａｂｌｅ,Ｆｒｅｑｕｅｎｃｙ（ＭＨｚ）,Attenuation【dB/100 m】\nＣＸ－Ａ,９００,１３．１",
    ],
)
def test_what_is_wholly_understood_is_read(editor, sheet):
    editor.load("attenuation", sheet)
    assert_has_the_point(editor)


@pytest.mark.parametrize(
    "sheet",
    [
        ",Stopband,\nModel,Frequency (MHz),Insertion loss (dB)\nQ1,7000-9000,1",
        ",Stopband,,\nModel,Band low (GHz),Band high (GHz),Insertion loss (dB)\nQ1,7,9,1",
        ",Out of band,,\nModel,Rejection (dB),Frequency (MHz),Insertion loss (dB)\nQ1,40,7000-9000,1",
        "Model,Frequency (MHz),Insertion loss (dB)\n,Stopband,\nQ1,7000-9000,1",
        xlsx(
            [
                [None, "Stopband", None, None],
                ["Model", "Rejection (dB)", "Frequency (MHz)", "Insertion loss (dB)"],
                ["Q1", 40, "7000-9000", 1],
            ],
            ["B1:C1"],
        ),
    ],
)
def test_a_heading_with_a_row_that_is_not_understood_is_not_read(editor, sheet):
    before = whole_catalog()
    assert editor.load("filters", sheet, 400)["errors"][0]["field"] == "band_low_ghz"
    assert whole_catalog() == before


def test_a_stop_band_is_not_the_end_of_the_band(editor):
    report = editor.load("filters", "Band-stop filters\nModel,Pass band (MHz),Stop band (MHz),IL\nQ1,5925-6425,7000,1")
    assert (editor.get("filters/q1/")["band_high_ghz"], codes(report)) == (6.425, ["ignored_column", "ignored_row"])


def test_an_exact_heading_holds_under_a_text_that_may_be_the_tables_title(editor):
    [warning] = editor.load("cables", ",,Acme Ltd\nName,Max frequency (GHz),Impedance (Ω)\nQ1,3,75")["warnings"]
    assert (editor.get("cables/q1/")["impedance_ohm"], "“Acme Ltd”" in warning["message"]) == (75, True)
    editor.load("attenuation", ",,Lab results\n" + LONG + "CX-A,900,13.1")
    assert_has_the_point(editor)


def test_a_needed_field_under_half_a_heading_is_asked_about(editor):
    sheet = "Name,Max frequency (GHz),Planned\n,,Impedance (Ω)\nQ1,3,75"
    assert_is_refused(editor, "cables", sheet, "Only a part of this heading is understood")
    editor.load("cables", sheet, column="C=impedance")
    assert editor.get("cables/q1/")["impedance_ohm"] == 75


@pytest.mark.parametrize(
    "above",
    [",Price list,", ",Prices are in euros per piece,", "Acme price list,,Rev B", "Project:,North", ",Electrical,"],
)
def test_a_title_just_above_the_header_is_no_group(editor, above):
    editor.load("circulators", f"{above}\n{CIRCULATOR}\nQ1,5.9-6.4,0.3")
    assert editor.get("circulators/q1/")["band_low_ghz"] == 5.9


def test_a_remark_in_a_text_columns_heading_is_quoted(editor):
    [warning] = editor.load("cables", "Name (as ordered),Max frequency (GHz)\nQ1,6")["warnings"]
    assert ("“(as ordered)”" in warning["message"], editor.get("cables/q1/")["name"]) == (True, "Q1")


def test_a_loose_column_gives_a_new_part_its_text_and_leaves_a_stored_ones(editor):
    sheet = "Slug,Max frequency (GHz),Model,Remarks,Brand\ncx-a,6,coax,In stock,\nq1,6,Q 1,In stock,"
    assert codes(editor.load("cables", sheet)) == ["kept_text", "kept_text"]
    stored, new = editor.get("cables/cx-a/"), editor.get("cables/q1/")
    assert (stored["name"], stored["notes"], stored["manufacturer"]) == ("CX-A", "Kept", "Acme Cables")
    assert (new["name"], new["notes"]) == ("Q 1", "In stock")
    editor.load("cables", sheet, column="Remarks=notes")
    assert editor.get("cables/cx-a/")["notes"] == "In stock"


@pytest.mark.parametrize("rival", ["Loss max (dB)", "IL", "Insertion loss at 85 °C"])
def test_a_loose_column_displaces_no_exact_one(editor, rival):
    report = editor.load("circulators", f"{CIRCULATOR},{rival}\nQ1,5.9-6.4,0.3,0.5")
    assert (editor.get("circulators/q1/")["insertion_loss_db"], report["ignored_columns"]) == (0.3, [rival])


@pytest.mark.parametrize(
    ("heading", "cell", "cause"),
    [
        ("Weight (oz/ft)", "1.1", "unit is not known"),
        ("Velocity factor", "88", "has no unit"),
        ("Estimated", "Q3", "neither yes nor no"),
        ("Velocity (%)", "300", "less than or equal to 1"),
    ],
)
def test_an_optional_column_in_which_nothing_can_be_read_is_ignored(editor, heading, cell, cause):
    [warning] = editor.load("cables", f"Name,Max frequency (GHz),{heading}\nQ1,6,{cell}")["warnings"]
    assert (warning["column"], cause in warning["message"]) == (heading, True)


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        ("Name,Max frequency (GHz),Dielectric\nQ1,6,unobtainium", "no such dielectric"),
        ("Name,Max frequency (GHz),Impedance\nQ1,6,50/75", "not a finite number"),
        ("Name,Max frequency (GHz),Weight (kg/m)\nQ1,6,-1", "greater than"),
        ("Name,Max frequency (GHz),Weight (kg/m)\nQ1,6,0.1\nQ2,6,heavy", "not a finite number"),
        ("Slug,Weight\ncx-a,0.1", "has no unit"),
    ],
)
def test_but_not_one_that_matters_or_has_a_mistake(editor, sheet, cause):
    assert_is_refused(editor, "cables", sheet, cause)


@pytest.mark.parametrize("text", ["Converted from dB/100 ft", "Prices x 1000", "Sold in 100 ft reels", "Draft"])
def test_prose_that_is_not_understood_is_quoted_above_and_below(editor, text):
    warnings = editor.load("attenuation", f"{text}\n{LONG}CX-A,900,13.1\n{text}")["warnings"]
    assert [(warning["line"], f"“{text}”" in warning["message"]) for warning in warnings] == [(1, True), (4, True)]
    assert_has_the_point(editor)


def test_a_title_that_is_partly_understood_gives_a_unit_only_with_a_warning(editor):
    table = "\nCable,900 MHz\nCX-A,13.1"
    assert_is_refused(editor, "attenuation", "Competitors quote dB/100 ft" + table, "has no unit")
    assert_is_refused(editor, "attenuation", "Loss in dB/100 ft, converted" + table, "has no unit")
    assert "assumed_unit" in codes(editor.load("attenuation", "Loss of the new jumpers in dB/100 m" + table))
    assert_has_the_point(editor)


@pytest.mark.parametrize(
    "sheet",
    [
        "CX-A\nMHz,Power (kW)*\n30,3\n* PEP ratings",
        "Potência de pico (kW)\nMHz,CX-A\n30,3",
        "Part,MHz,Power (kW),Type\nCX-A,30,3,Peak",
        "CX-A\nMHz,Power (kW)\n30,3\nNote: all power ratings in this table are peak values, not average.",
        "CX-A peak power handling\nMHz,kW\n30,3",
        "CX-A\nMHz,Average power (kW)\n30,3\nAll ratings are peak values",
    ],
)
def test_peak_ratings_are_refused(editor, sheet):
    assert_is_refused(editor, "power", sheet, "peak ratings")


@pytest.mark.parametrize(
    "sheet",
    [
        "CX-A\nMHz,Power (kW),\n,Peak,Average\n900,16,0.5",
        "Average power (kW)\nMHz,CX-A\n900,0.5\n\nPeak power (kW)\nMHz,CX-A\n900,16",
        "Part,MHz,Power (kW),Rating\nCX-A,900,0.5,average\nCX-A,30,4,peak",
        ",,Peak\nMHz,CX-A (kW),Power (kW)\n900,0.5,16",
    ],
)
def test_average_ratings_are_read_beside_them(editor, sheet):
    editor.load("power", sheet)
    assert editor.get("cables/cx-a/")["power"] == [{"frequency_ghz": 0.9, "average_power_kw": 0.5}]


@pytest.mark.parametrize("heading", ["TempC", "ambient_temp_c", "Ambient (°C)", "Test temperature (°C)"])
def test_a_temperature_is_seen_under_its_usual_headings(editor, heading):
    sheet = f"Cable,MHz,dB/100 m,{heading}\nLMR-400,900,14,70"
    assert_is_refused(editor, "attenuation", sheet, "are for 70 °C")


@pytest.mark.parametrize(
    ("kind", "sheet"),
    [
        ("channel-plans", "slug;channels\nf383-l6-29;1,250"),
        ("cables", "slug;Weight (kg/km)\ncx-a;1,250"),
        ("cables", "slug;Bend radius (mm);Max frequency\ncx-a;1,250;6\nother;100;3"),
    ],
)
def test_a_comma_that_may_separate_thousands_is_not_guessed(editor, kind, sheet):
    assert_is_refused(editor, kind, sheet, "“1,250” is ambiguous")


def test_but_a_vswr_cannot_be_over_a_thousand(editor):
    editor.load("circulators", "slug;vswr\nditom-1400-1600;1,250")
    assert editor.get("circulators/ditom-1400-1600/")["vswr"] == 1.25


def test_a_size_takes_its_headings_unit(editor):
    editor.load("cables", "Slug,Size (mm)\ncx-a,10.3")
    assert editor.get("cables/cx-a/")["size"] == "10.3 mm"


def test_an_empty_shape_is_warned_of(editor):
    sheet = "Name,Shape,Band (GHz),Cutoff (GHz)\nQ1,,5.85-8.2,4.3\nQ2,elliptical,5.85-8.2,4.3"
    assert [(each["code"], each["line"]) for each in editor.load("waveguides", sheet)["warnings"]] == [
        ("assumed_shape", 2)
    ]


def test_the_report_gives_each_columns_field_unit_and_part(editor):
    report = editor.load("attenuation", "Loss in dB/100 ft\nMHz,CX-A,Other\n900,4,2", dry_run="true")
    assert [(column["letter"], column["field"], column["unit"], column["part"]) for column in report["columns"]] == [
        ("A", "frequency_ghz", "MHz", ""),
        ("B", "attenuation_db_per_100m", "dB/100 ft", "cx-a"),
        ("C", "attenuation_db_per_100m", "dB/100 ft", "other"),
    ]


def test_a_part_whose_slug_is_total_keeps_its_last_point(editor):
    editor.create("cables", "total", size="")
    editor.load("attenuation", LONG + "total,450,8.9\ntotal,900,13.1")
    assert editor.get("cables/total/")["attenuation"] == points((0.45, 8.9), (0.9, 13.1))


def test_a_name_matches_however_its_accents_are_stored(editor):
    editor.load("cables", "Name,Max frequency (GHz)\nPadr\u00e3o,6")
    assert editor.load("cables", "Name,Max frequency (GHz)\nPadra\u0303o,5")["created"] == 0
