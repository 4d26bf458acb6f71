"""Files as people save them."""

import datetime
import io
import json
import re
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from feedline import limits
from feedline.spreadsheets.notation.numbers import read_number
from feedline.spreadsheets.notation.units import UNITS, Unreadable
from tests.catalog.workbooks import ods, saved, xls, xlsx

ROWS = [
    ["slug", "name", "band_low_ghz", "band_high_ghz", "insertion_loss_db", "vswr", "discontinued"],
    ["demo", "Circulação padrão", 7.125, 7.725, 0.2, 1.125, "no"],
]
EXPECTED = dict(zip(*ROWS, strict=True)) | {"discontinued": False}


def text(separator=",", mark=".", rows=ROWS):
    return "".join(separator.join(str(cell).replace(".", mark) for cell in row) + "\n" for row in rows)


def ods_with_an_error():
    """As LibreOffice writes =1/0."""
    error = b'<table:table-cell office:value-type="string" office:string-value="" calcext:value-type="error"/>'
    with zipfile.ZipFile(io.BytesIO(ods(ROWS))) as source, zipfile.ZipFile(output := io.BytesIO(), "w") as target:
        for name in source.namelist():
            target.writestr(
                name,
                re.sub(rb"<table:table-cell[^>]*><text:p>demo</text:p></table:table-cell>", error, source.read(name)),
            )
    return output.getvalue()


ORDINARY = {
    **{
        encoding: text().encode(encoding)
        for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "cp850")
    },
    "semicolons and decimal commas": text(";", ","),
    "tabs": text("\t"),
    "padded to a spreadsheet's last column": text().replace("\n", "," * 16_377 + "\n"),
    "a comma in the title of a file of semicolons": "Circuladores, 2026\n" + text(";", ","),
    "pipes and spaces": text(" | "),
    "quoted decimal commas": text(rows=[[f'"{cell}"' for cell in row] for row in ROWS], mark=","),
    "old Mac line ends": text().replace("\n", "\r"),
    "sep line": "sep=;\n" + text(";"),
    "title and empty rows": "Catalog, 2026\n\n,,,\n" + text().replace("\n", "\n\n"),
    "totals": text() + "Total,,7.125,7.725,0.2,1.125,\n",
    "upper case": text(rows=[[name.upper() for name in ROWS[0]], ["DEMO", *ROWS[1][1:-1], "NO"]]),
    "Portuguese labels": "Slug;Nome;Início da faixa (MHz);Fim da faixa [GHz];"
    "Perda de inserção (dB, máx.);ROE;Descontinuado\n"
    "demo;Circulação padrão;7.125;7,725;0,2 dB;1,125:1;não",
    "xlsx": xlsx(ROWS),
    "xlsx with a cover sheet": xlsx([["Title"], [], *ROWS], Cover=[["Read me"]]),
    "xlsx with errors where nothing is read": xlsx([[*ROWS[0], "x"], [*ROWS[1], "=1/0"]], Scratch=[["#N/A"]]),
    "xls": xls(ROWS, top=2, left=1),
    "ods": ods(ROWS),
    "json": json.dumps([EXPECTED]),
    "a page of the API": json.dumps({"count": 1, "results": [EXPECTED | {"touchstone": None}]}),
}


@pytest.mark.parametrize("form", ORDINARY)
def test_an_ordinary_file_reads_like_a_clean_one(editor, form):
    editor.load("circulators", ORDINARY[form], name="parts")
    stored = editor.get("circulators/demo/")
    assert stored == stored | EXPECTED


@pytest.mark.parametrize(
    ("name", "encoding"), [("Złącze kątowe", "cp1250"), ("Циркулятор", "cp1251"), ("Größe ½ 25 °C", "cp1252")]
)
def test_other_code_pages_are_recognised_by_their_words(editor, name, encoding):
    report = editor.load("circulators", text().replace(EXPECTED["name"], name).encode(encoding))
    assert editor.get("circulators/demo/")["name"] == name
    assert encoding in report["warnings"][0]["message"]


@pytest.mark.parametrize(
    ("content", "cause", "option", "field", "value"),
    [
        ("slug;passband_mhz\nmade-up;1,200", "ambiguous", {"decimal": "point"}, "passband_mhz", 1200),
        (
            "slug;band low (MHz);insertion_loss_db\nmade-up;7.100;0.5",
            "ambiguous",
            {"decimal": "comma"},
            "band_low_ghz",
            7.1,
        ),
        ("slug,name\nmade-up,滤波器".encode("gbk"), "encoding is unclear", {"encoding": "gbk"}, "name", "滤波器"),
        (
            xlsx([["slug", "name"], ["made-up", "B"]], Old=[["slug", "name"], ["made-up", "A"]]),
            "Old, Data",
            {"sheet": "data"},
            "name",
            "B",
        ),
    ],
)
def test_an_ambiguous_file_gets_a_message_and_an_option(editor, content, cause, option, field, value):
    editor.create("filters", band_low_ghz=7)
    assert cause in editor.load("filters", content, 400)["detail"]
    editor.load("filters", content, **option)
    assert editor.get("filters/made-up/")[field] == value


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (" \n", "empty"),
        ("%PDF\0\x01" * 50, "not a CSV"),
        (b"PK\x03\x04 broken", "damaged"),
        (b"\xd0\xcf\x11\xe0 broken", "damaged"),
        ('slug,name\na,"never closed\nb,B', "line 2"),
        ("slug,name,Name\na,b,c", "Two columns"),
        ("[{]", "not valid JSON"),
        ('[{"name": "\\ud800"}]', "as Unicode"),
        (ods_with_an_error(), "The cell holds an error"),
        ("[{}, 1]", "list of objects"),
        ("slug,outer conductor diameter\nhf-7-8,0.79", "has no unit"),
        ("slug,max_frequency_ghz\nhf-7-8,5 dB", "not in a unit"),
        (xlsx([["slug", "size"], ["hf-7-8", datetime.date(2026, 7, 8)]]), "such as 7/8 into a date"),
        (xlsx([["slug", "size"], ["hf-7-8", 46211]]), "such as 7/8 into a date"),
        (xlsx([["slug", "name"], ["hf-7-8", datetime.date(2026, 7, 8)]]), "into a date"),
        (
            xlsx([["slug", "max_frequency_ghz"], ["hf-7-8", "#N/A"]]),
            "line 2, column max_frequency_ghz: The cell holds an error",
        ),
        (
            xlsx([["slug", "max_frequency_ghz"], ["hf-7-8", "=1+1"]]),
            "line 2, column max_frequency_ghz: The cell holds an error",
        ),
        (xlsx([["slug", "max_frequency_ghz"], ["hf-7-8", True]]), "not a finite number"),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isprintable() else "file",
)
def test_a_bad_file_is_refused_with_the_cause(editor, content, cause):
    assert cause in editor.load("cables", content, 400)["detail"]


def far_corner():
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = "slug"
    return saved(book)


def empty_cells():
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b"<row>" + b"<c/>" * 1_000_000)
    return output.getvalue()


def inflating():
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(limits.FILE_UNPACKED_BYTES + 1))
    return output.getvalue()


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (lambda: b"x" * (limits.FILE_BYTES + 1), "32 MB"),
        (lambda: "slug\n" + "a\n" * (limits.FILE_ROWS + 1), "100000 rows"),
        (lambda: json.dumps([{}] * 200_000), "100000 rows"),
        (lambda: "slug" + ",x" * 300, "256 columns"),
        (lambda: "[{" + '"a":{' * 50 + "}" * 51 + "]", "16 levels"),
        (lambda: "slug\n" + "," * 30_000_000, "5000000 cells"),
        (lambda: "sep=:\nslug\n" + ":" * 6_000_000, "5000000 cells"),
        (lambda: "slug\n" + ";" * 1_000_000, "256 columns"),
        (lambda: ("," * 200 + "\n") * 30_000, "5000000 cells"),
        (lambda: json.dumps([dict.fromkeys(map(str, range(300)))]), "256 columns"),
        (lambda: json.dumps([{str(n % 250): 1} for n in range(30_000)]), "5000000 cells"),
        (lambda: "slug,name\na,b\n" * (limits.FILE_HEADERS + 1), "2000 headers"),
        (empty_cells, "256 columns"),
        (inflating, "128 MB"),
        (far_corner, "100000 rows"),
        (lambda: ods(ROWS, repeat=500_000), "100000 rows"),
    ],
)
def test_a_file_past_a_limit_is_refused_with_the_limit_named(editor, make, limit):
    assert f"limit of {limit}" in editor.load("cables", make(), (400, 413))["detail"]


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("5,8", "_ghz", 5.8),
        ("7,125", "_ghz", 7.125),
        ("5 800 MHz", "_ghz", 5.8),
        ("1.234,5 MHz", "_ghz", 1.2345),
        ("5.8e9Hz", "_ghz", 5.8),
        ('0.5"', "_mm", 12.7),
        ("200 ft", "_m", 60.96),
        ("68 °F", "_c", 20),
        ("−10 °C", "_c", -10),
        ("50 Ω", "_ohm", 50),
        ("3.048 dB/100 ft", "_db_per_100m", 10),
    ],
)
def test_numbers_as_people_type_them(typed, unit, value):
    assert read_number(typed, UNITS[unit]) == value


@pytest.mark.parametrize(
    "typed", ["1,000 MHz", "1.2.3", "1,2,3", "5-6", "7/8", "1e999", "nan", "5%", "<5", "5 8", "1_0"]
)
def test_what_is_not_one_number_is_not_guessed(typed):
    with pytest.raises(Unreadable):
        read_number(typed, UNITS["_ghz"], "ghz")


@given(
    st.sampled_from(["cables", "attenuation", "touchstone"]),
    st.lists(
        st.sampled_from(
            [
                ",",
                ";",
                "\n",
                "\n",
                '"',
                "slug",
                "part",
                "frequency (MHz)",
                "attenuation",
                "bands",
                "base64",
                "dB/m",
                "ep58",
                "1,000",
                "5",
                "-",
                "[{",
                "}]",
                ":",
                "é",
            ]
        ),
        min_size=1,
        max_size=30,
    ),
)
def test_no_jumble_of_a_table_gives_a_500(editor, kind, pieces):
    answer = editor.load(kind, "".join(pieces), (200, 400), dry_run="true")
    assert "errors" in answer or answer["dry_run"]
