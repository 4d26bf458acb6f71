"""Cells that a workbook shows but does not store: merged ones, and errors."""

import io
import re
import zipfile
from xml.dom import minidom

import openpyxl
import pytest
import xlwt

from tests.catalog.workbooks import ods, saved, xls, xlsx
from tests.support import points

every_format = pytest.mark.parametrize("save", [xlsx, xls, ods])


@every_format
def test_a_merged_cell_holds_for_each_of_its_rows(editor, save):
    rows = [
        ["Circulators", None, None, None, None, None],
        ["Name", "Manufacturer", "Band low", "Band high", "Insertion loss", "Isolation"],
        [None, None, "MHz", None, "dB", "dB"],
        ["C band, 4–8 GHz", None, None, None, None, None],
        ["One", "Demo", 7100.0, 7400.0, 0.2, 25.0],
        ["Two", None, 7400.0, 7700.0, 0.3, None],
        ["Three", None, 7700.0, 7900.0, None, None],
    ]
    report = editor.load("circulators", save(rows, ["A1:F1", "A2:A3", "C3:D3", "A4:F4", "B5:B7", "F5:F6", "E6:E7"]))
    stored = [editor.get(f"circulators/demo-{name}/") for name in ("one", "two", "three")]
    assert [(part["insertion_loss_db"], part["isolation_db"]) for part in stored] == [(0.2, 25), (0.3, 25), (0.3, None)]
    assert [(warning["code"], warning["line"]) for warning in report["warnings"]] == [("ignored_row", 4)]


@every_format
def test_a_loss_merged_across_two_parts_is_the_loss_of_both(editor, save):
    for slug in ("one", "two"):
        editor.create("cables", slug)
    rows = [["Frequency (GHz)", "one (dB/100 m)", "two (dB/100 m)"], [1.0, 4.0, 4.2], [2.0, 6.0, None]]
    editor.load("attenuation", save(rows, ["B3:C3"]))
    assert editor.get("cables/two/")["attenuation"] == points((1, 4.2), (2, 6))


@every_format
def test_a_cell_merged_across_unlike_columns_is_not_guessed(editor, save):
    rows = [["slug", "insertion_loss_db", "isolation_db"], ["ditom-4400-5000", 0.2, None]]
    assert "line 2, column isolation_db" in editor.load("circulators", save(rows, ["B2:C2"]), 400)["detail"]


def test_a_heading_that_changes_the_unit_is_not_passed_over(editor):
    rows = [["Part", "Frequency (GHz)", "Loss (dB/100 m)"], ["From here in dB/100 ft"], ["lmr-400", 1, 4.1]]
    assert "line 2" in editor.load("attenuation", xlsx(rows, ["A2:C2"]), 400)["detail"]


@every_format
def test_a_note_merged_over_a_tall_row_makes_no_second_part(editor, save):
    rows = [["slug", "isolation_db", "remark"], ["ditom-4400-5000", 30.0, "first line"], [None, None, "second line"]]
    assert editor.load("circulators", save(rows, ["A2:A3", "B2:B3"]))["updated"] == 1


def test_an_error_cell_in_an_old_workbook_does_not_clear_a_figure(editor):
    sheet = (book := xlwt.Workbook()).add_sheet("Data")
    for index, title in enumerate(["slug", "isolation_db"], 1):
        sheet.write(2, index, title)
    sheet.write(3, 1, "ditom-4400-5000")
    sheet.row(3).set_cell_error(2, "#N/A!")
    detail = editor.load("circulators", saved(book), 400)["detail"]
    assert "line 4, column isolation_db: The cell holds an error" in detail


def rewritten(content, change):
    """A workbook whose sheet's XML another program has written in its own way."""
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(output := io.BytesIO(), "w") as target:
        for name in source.namelist():
            xml = source.read(name)
            is_sheet = name in ("xl/worksheets/sheet1.xml", "content.xml")
            target.writestr(name, change(xml.decode()) if is_sheet else xml)
    return output.getvalue()


def prefixed(xml):
    return re.sub(r"<(/?)(?=[a-z]\w*[ />])", r"<\1x:", xml).replace(" xmlns=", " xmlns:x=")


XML_STYLES = {
    "as it is": lambda xml: xml,
    "prefixed": prefixed,
    "indented": lambda xml: minidom.parseString(xml).toprettyxml(),
    "prefixed and indented": lambda xml: minidom.parseString(prefixed(xml)).toprettyxml(newl="\r\n"),
    "single quotes and spaces": lambda xml: re.sub(r' t="(\w+)"', r"\n\tt = '\1'", xml),
    "no cell references": lambda xml: re.sub(r' r="[A-Z]*\d+"', "", xml),
    "a newer error": lambda xml: xml.replace("#N/A", "#SPILL!"),
}


@pytest.mark.parametrize("style", XML_STYLES)
@pytest.mark.parametrize("cell", ["#N/A", "=1/0"])
def test_an_error_cell_is_refused_however_the_xml_is_written(editor, style, cell):
    rows = [["slug", "isolation_db", "vswr"], ["ditom-1400-1600", 21, 1.2], ["ditom-4400-5000", cell, 1.2]]
    [error] = editor.load("circulators", rewritten(xlsx(rows), XML_STYLES[style]), 400)["errors"]
    assert (error["line"], error["column"], "holds an error" in error["message"]) == (3, "isolation_db", True)


@pytest.mark.parametrize("style", ["prefixed and indented", "as it is"])
def test_a_formula_with_a_result_is_its_result(editor, style):
    def with_result(xml):
        return XML_STYLES[style](re.sub(r"</f><v ?/>|</f><v></v>", "</f><v>27</v>", xml))

    editor.load("circulators", rewritten(xlsx([["slug", "isolation_db"], ["ditom-4400-5000", "=20+7"]]), with_result))
    assert editor.get("circulators/ditom-4400-5000/")["isolation_db"] == 27


@pytest.mark.parametrize(
    "cell",
    [
        """<table:table-cell xmlns:c="urn:c" c:value-type = 'error'\n office:value-type="string"/>""",
        '<table:table-cell table:formula="of:=NA()" office:value-type="float" office:value="0">\n'
        "<text:p>#N/A</text:p></table:table-cell>",
        '<table:table-cell table:formula="of:=1+1"/>',
    ],
)
def test_and_so_in_ods(editor, cell):
    def with_error(xml):
        return re.sub(r"<table:table-cell[^>]*><text:p>here</text:p></table:table-cell>", cell, xml)

    content = rewritten(ods([["slug", "isolation_db"], ["ditom-4400-5000", "here"]]), with_error)
    assert "line 2, column isolation_db: The cell holds an error" in editor.load("circulators", content, 400)["detail"]


def in_feet_by_format(file_format):
    rows = [["slug", "clamp spacing (m)"], ["hf-7-8", 3.0]]
    if file_format == "ods":
        styled = '<office:automatic-styles><number:text xmlns:number="urn:n">ft</number:text></office:automatic-styles>'
        return rewritten(
            ods(rows), lambda xml: xml.replace(">3.0<", ">3.0 ft<").replace("<office:body>", styled + "<office:body>")
        )
    if file_format == "xlsx":
        book = openpyxl.load_workbook(io.BytesIO(xlsx(rows)))
        book.active["B2"].number_format = '0.0\\ "ft"'
        return saved(book)
    sheet = (book := xlwt.Workbook()).add_sheet("Data")
    for line, row in enumerate(rows):
        for index, value in enumerate(row):
            sheet.write(line, index, value, xlwt.easyxf(num_format_str='0.0" ft"'))
    return saved(book)


@pytest.mark.parametrize("file_format", ["xlsx", "xls", "ods"])
def test_a_unit_in_a_numbers_format_is_followed(editor, file_format):
    editor.load("cables", in_feet_by_format(file_format))
    assert editor.get("cables/hf-7-8/")["clamp_spacing_m"] == 0.9144
