import csv
import io
import json
import zipfile
from datetime import datetime, timedelta
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest
from django.core.management import CommandError, call_command

from benchmarks import synthetic
from catalog.exchange import exporter
from catalog.exchange.importer import KINDS
from catalog.models import FAMILIES
from tests.catalog.test_touchstone import two_port
from tests.support import fields, points, whole_catalog

RELEASE_1 = Path(__file__).with_name("release_1")
RELEASE_1_KINDS = [
    "dielectrics",
    "cables",
    "waveguides",
    "filters",
    "circulators",
    "accessories",
    "attenuation",
    "touchstone",
]
RELEASE_2_HEADERS = json.loads(Path(__file__).with_name("release_2_export_headers.json").read_text())
RELEASED_HEADERS = {
    "cables": "slug,name,manufacturer,size,impedance_ohm,max_frequency_ghz,inner_conductor,"
    "inner_conductor_diameter_mm,outer_conductor,outer_conductor_diameter_mm,outer_conductor_factor,"
    "dielectric,reference_temperature_c,source,datasheet_url,notes,discontinued,bands",
    "waveguides": "slug,name,manufacturer,band_low_ghz,band_high_ghz,shape,cutoff_ghz,width_mm,height_mm,vswr,"
    "return_loss_db,reference_temperature_c,source,datasheet_url,notes,discontinued",
    "accessories": "slug,name,manufacturer,kind,band_low_ghz,band_high_ghz,insertion_loss_db,standby_loss_db,"
    "loss_db_per_sqrt_ghz,estimated,source,datasheet_url,notes,discontinued",
}
AWKWARD = [
    "=1+1",
    "+1",
    "-",
    "@x",
    "'=x",
    "''",
    "7/8",
    "007",
    "TRUE",
    "n/a",
    'a,"b";c',
    "a\nb",
    "_x000D_",
    "<r>x</r>",
    "# x",
    "Total",
    "é😀",
]


@pytest.mark.parametrize("ending", ["csv", "xlsx", "json"])
def test_the_whole_catalog_imports_back_identical_with_identical_answers(editor, tmp_path, ending):
    editor.create("dielectrics")
    editor.patch("dielectrics/air/", loss_tangent=0.00012)
    for number, text in enumerate(AWKWARD):
        editor.create(
            "cables",
            f"{number}",
            name=text,
            notes=text,
            size=text,
            dielectric="made-up",
            impedance_ohm=50 + 0.1 * number,
        )
    editor.create("filters", passband_mhz=1.234, insertion_loss_db=0.1 + 0.2, sections=3, discontinued=True)
    editor.create("accessories", fits=["0", "ep60"], waveguide_size="WR-137", length_mm=600.5)
    editor.patch("cables/0/", bands=[{"band_low_ghz": 1e-5, "band_high_ghz": 2, "return_loss_db": 20}])
    editor.measure("filters/wainwright-4900-6000", two_port({5 + n / 1000: 1 for n in range(1000)}))

    def state():
        return whole_catalog(), editor.calculate("links", links=synthetic.links(200))["results"]

    before = state()
    for kind in KINDS:
        call_command("export_parts", kind, tmp_path / f"{kind}.{ending}")
    for model in reversed(FAMILIES.values()):
        model.objects.all().delete()
    assert state() != before
    for kind in KINDS:
        call_command("import_parts", kind, tmp_path / f"{kind}.{ending}")
    assert state() == before


@pytest.mark.parametrize("ending", ["csv", "xlsx", "json"])
def test_points_come_back_whatever_their_lines_are_called(editor, tmp_path, ending):
    slugs = ["400", "cable", "kw-5", "lmr_400_ft", "mhz", "na", "900mhz", "power", "total", "vswr"]
    for slug in slugs:
        editor.create("cables", slug, attenuation=points((1, 4)), power=[{"frequency_ghz": 1, "average_power_kw": 2}])
    before = whole_catalog()
    for kind in ("attenuation", "power"):
        call_command("export_parts", kind, tmp_path / f"{kind}.{ending}")
        for slug in slugs:
            editor.patch(f"cables/{slug}/", **{kind: []})
        call_command("import_parts", kind, tmp_path / f"{kind}.{ending}")
    assert whole_catalog() == before


@pytest.mark.parametrize("kind", RELEASED_HEADERS)
def test_the_released_columns_keep_their_places(api, kind):
    assert api.get(f"exports/{kind}/").decode("utf-8-sig").startswith(RELEASED_HEADERS[kind] + ",")


def exported_table(kind, ending):
    """The header, and then the rows."""
    content = exporter.export(kind, ending)
    if ending == "csv":
        return list(csv.reader(io.StringIO(content.decode("utf-8-sig"))))
    entries = json.loads(content)
    return [list(entries[0]), *(list(entry.values()) for entry in entries)]


@pytest.mark.parametrize("ending", ["csv", "json"])
@pytest.mark.parametrize("family", RELEASE_2_HEADERS)
def test_every_column_of_release_2_keeps_its_place(db, family, ending):
    released = RELEASE_2_HEADERS[family][ending].split(",")
    header = exported_table(family, ending)[0]
    assert header[: len(released)] == released


@pytest.mark.parametrize("ending", ["csv", "json"])
def test_a_new_field_is_exported_after_the_released_columns_and_moves_none(db, monkeypatch, ending):
    """`isolation_db`, from the middle of the model, plays the new field."""
    usual = exported_table("circulators", ending)
    released = exporter.RELEASED_COLUMNS["circulators"].split()
    index = released.index("isolation_db")
    released.remove("isolation_db")
    monkeypatch.setitem(exporter.RELEASED_COLUMNS, "circulators", " ".join(released))
    for row, usual_row in zip(exported_table("circulators", ending), usual, strict=True):
        new_cell = usual_row.pop(index)
        assert row[: len(released)] == usual_row[: len(released)]
        assert new_cell in row[len(released) :]


def test_a_new_family_is_exported_whole(db, monkeypatch):
    usual_header = exported_table("filters", "csv")[0]
    monkeypatch.delitem(exporter.RELEASED_COLUMNS, "filters")
    assert sorted(exported_table("filters", "csv")[0]) == sorted(usual_header)


def test_text_stays_text(editor):
    editor.patch("cables/hf-7-8/", name="=HYPERLINK(1)", reference_temperature_c=-5)
    row = next(csv.DictReader(io.StringIO(editor.get("exports/cables/?search=hf-7-8").decode("utf-8-sig"))))
    assert (row["name"], row["reference_temperature_c"]) == ("'=HYPERLINK(1)", "-5.0")
    header, row = openpyxl.load_workbook(
        io.BytesIO(editor.get("exports/cables/?search=hf-7-8&file_format=xlsx"))
    ).active
    cells = {
        title.value: (cell.value, cell.data_type, cell.number_format) for title, cell in zip(header, row, strict=True)
    }
    assert (cells["name"], cells["size"]) == (("=HYPERLINK(1)", "s", "@"), ("7/8", "s", "@"))


def test_an_export_honours_the_filters_and_refuses_unknown_ones(api):
    assert api.get("exports/attenuation/?search=e30&frequency_ghz=3").decode().split()[1:] == [
        "e30,2.7,1.61",
        "e30,2.9,1.49",
        "e30,3.1,1.4",
    ]
    assert len(api.get("exports/filters/?insertion_loss_db_min=2").splitlines()) == 2
    assert fields(api.get("exports/filters/?colour=red", 400)) == ["colour"]
    assert fields(api.get("exports/filters/?file_format=pdf", 400)) == ["file_format"]
    api.get("exports/spoons/", 404)


def test_the_command_needs_a_known_ending_and_a_folder(db, tmp_path):
    with pytest.raises(CommandError, match="must end in"):
        call_command("export_parts", "cables", tmp_path / "cables.pdf")
    with pytest.raises(CommandError, match="Cannot write"):
        call_command("export_parts", "cables", tmp_path / "missing/cables.csv")


def test_files_exported_by_release_1_still_import(editor):
    """A round trip cannot notice a change of format. These are frozen: add to them, and never edit them."""
    for kind in RELEASE_1_KINDS:
        assert editor.load(kind, (RELEASE_1 / f"{kind}.csv").read_bytes())["ignored_columns"] == []
    cable = editor.get("cables/kept/")
    assert (cable["name"], cable["bands"][0]["vswr"], cable["dielectric"]) == ("=Kept", 1.15, "kept")
    assert editor.load("cables", (RELEASE_1 / "cables.json").read_bytes())["unchanged"] == 1
    assert editor.link(filter="kept", frequency_ghz=7.4)["parts"]["filter"]["basis"] == "measured"


def test_an_export_to_a_link_replaces_the_file_behind_it(db, tmp_path):
    (tmp_path / "shared.csv").write_text("earlier")
    (tmp_path / "cables.csv").symlink_to("shared.csv")
    call_command("export_parts", "cables", tmp_path / "cables.csv")
    assert (tmp_path / "cables.csv").is_symlink()
    assert (tmp_path / "shared.csv").read_bytes() == exporter.export("cables", "csv")


def test_an_xlsx_export_is_a_304_on_another_day_until_the_catalog_changes(editor, monkeypatch):
    class AnotherDay(datetime):
        @classmethod
        def now(cls, tz=None):
            return datetime.now(tz) + timedelta(days=1)

    path = "exports/waveguides/?file_format=xlsx"
    editor.get(path)
    etag = editor.response["ETag"]
    monkeypatch.setattr("xlsxwriter.core.datetime", AnotherDay)
    editor.send("GET", path, status=304, if_none_match=etag)
    editor.patch("waveguides/ep58/", notes="In stock")
    editor.send("GET", path, if_none_match=etag)


def test_an_xlsx_export_states_no_date(db):
    with zipfile.ZipFile(io.BytesIO(exporter.export("cables", "xlsx"))) as book:
        properties = ElementTree.fromstring(book.read("docProps/core.xml"))
    assert [element.text for element in properties if element.text] == []
