"""Workbooks with tabs that are no worksheets, and packages that are laid out or written in unusual ways."""

import io
import re
import struct
import zipfile

import pytest
import xlsxwriter

from tests.catalog.test_workbook_cells import rewritten
from tests.catalog.workbooks import RELATIONSHIP_TYPES, biff, ods, relationships, xls, xls_with_tab, xlsb, zipped

ROWS = [["slug", "isolation_db"], ["ditom-4400-5000", 27.0]]
BOOK, BOOK_LINKS, SHEET = "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/worksheets/sheet1.xml"
NAMESPACE = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
MACRO_TYPES = "http://schemas.microsoft.com/office/2006/relationships"
MACRO = '<macrosheet><sheetData><row r="1"><c r="A1" t="b"><f>RETURN()</f><v>1</v></c></row></sheetData></macrosheet>'
FEET = (
    '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[&gt;0]0.0&quot; ft&quot;"/></numFmts>'
    '<cellStyleXfs><xf numFmtId="0"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs>'
    "</styleSheet>"
)


def isolation_after(editor, content):
    editor.load("circulators", content)
    return editor.get("circulators/ditom-4400-5000/")["isolation_db"]


def minimal_parts(cell, heading="isolation_db", slug="ditom-4400-5000"):
    """No content types, styles or shared strings."""

    def text(place, value):
        return f'<c r="{place}" t="inlineStr"><is><t>{value}</t></is></c>'

    rows = f'<row r="1">{text("A1", "slug")}{text("B1", heading)}</row><row r="2">{text("A2", slug)}{cell}</row>'
    tabs = '<sheets><sheet name="Data" sheetId="1" r:id="rId1"/></sheets>'
    return {
        "_rels/.rels": relationships("officeDocument", BOOK),
        BOOK: f'<workbook {NAMESPACE} xmlns:r="{RELATIONSHIP_TYPES}">{tabs}</workbook>',
        BOOK_LINKS: relationships("worksheet", "worksheets/sheet1.xml"),
        SHEET: f"<worksheet {NAMESPACE}><sheetData>{rows}</sheetData></worksheet>",
    }


def replacing(old, new):
    return lambda parts: {name.replace(old, new): xml.replace(old, new) for name, xml in parts.items()}


def around_each_part(before, after=""):
    return lambda parts: {name: before + xml + after for name, xml in parts.items()}


def with_tab(kind, xml, state="visible"):
    def add(parts):
        tab = f'<sheets><sheet name="Tab" sheetId="2" state="{state}" r:id="rId2"/>'
        link = f'<Relationship Id="rId2" Type="{kind}" Target="tabs/sheet2.xml"/></Relationships>'
        parts = replacing("<sheets>", tab)(parts)
        return parts | {BOOK_LINKS: parts[BOOK_LINKS].replace("</Relationships>", link), "xl/tabs/sheet2.xml": xml}

    return add


PACKAGES = {
    "minimal": dict,
    "another name for the workbook": replacing("workbook.xml", "book2.xml"),
    "another folder": replacing("xl/", "a/b/"),
    "no folder": replacing("xl/", ""),
    "another name for the sheet": replacing("worksheets/sheet1.xml", "data"),
    "an absolute target": replacing('"worksheets/', '"/xl/worksheets/'),
    "a backslash in a target": replacing('"worksheets/', '"worksheets\\'),
    "names in capitals": lambda parts: {name.upper(): xml for name, xml in parts.items()},
    "a part named as in ODS": lambda parts: parts | {"content.xml": "<a/>"},
    "a tab character in the sheet's name": replacing('"Data"', '"Da\tta"'),
    "space before the declaration": around_each_part('\n <?xml version="1.0"?>'),
    "a wrong encoding declared": around_each_part('<?xml version="1.0" encoding="UTF-16"?>'),
    "padding after the XML": around_each_part("", "\0\0"),
    "a cell in a comment": replacing("<sheetData>", '<sheetData><!-- -- <c r="A1" t="e"> -->'),
    "a bracket in an attribute": replacing('<c r="B2"', '<c x=">" r="B2"'),
    "no space between attributes": replacing('" t=', '"t='),
    "malformed styles": lambda parts: parts | {"xl/styles.xml": '<styleSheet><name val="A&B"/></styleSheet>'},
    "a damaged hidden sheet": with_tab(f"{RELATIONSHIP_TYPES}/worksheet", "<worksheet><f><<", "hidden"),
    "a dialog tab": with_tab(f"{RELATIONSHIP_TYPES}/dialogsheet", "<dialogsheet><sheetViews/></dialogsheet>"),
    "a macro tab": with_tab(f"{MACRO_TYPES}/xlMacrosheet", MACRO),
    "an international macro tab": with_tab(f"{MACRO_TYPES}/xlIntlMacrosheet", MACRO),
    "a module tab": replacing("</sheets>", '<sheet name="Module1" sheetId="2" state="veryHidden" r:id=""/></sheets>'),
}


@pytest.mark.parametrize("package", PACKAGES)
def test_an_unusual_package_is_read_and_its_errors_are_found(editor, package):
    change = PACKAGES[package]
    assert isolation_after(editor, zipped(change(minimal_parts('<c r="B2"><v>27</v></c>')))) == 27
    refusal = editor.load("circulators", zipped(change(minimal_parts('<c r="B2" t="e"><v>#N/A</v></c>'))), 400)
    assert "line 2, column isolation_db: The cell holds an error" in refusal["detail"]


@pytest.mark.parametrize(
    "cell",
    [
        '<c r="B2" t="e"/>',
        '<c r="B2"><f t="shared" si="0"/></c>',
        '<c r="B2"><f>A1</f><v> </v></c>',
        '<c r="B2" t="str"><f>A1</f></c>',
    ],
)
def test_a_cell_with_no_stored_value_clears_no_figure(editor, cell):
    assert "The cell holds an error" in editor.load("circulators", zipped(minimal_parts(cell)), 400)["detail"]


def test_a_formula_whose_result_is_empty_text_is_an_empty_cell(editor):
    assert isolation_after(editor, zipped(minimal_parts('<c r="B2" t="str"><f>""</f><v></v></c>'))) is None


@pytest.mark.parametrize("package", ["minimal", "another folder", "names in capitals"])
def test_a_unit_in_a_format_is_found_wherever_the_parts_lie(editor, package):
    parts = minimal_parts('<c r="B2" s="1"><v>3</v></c>', "clamp spacing (m)", "hf-7-8") | {"xl/styles.xml": FEET}
    editor.load("cables", zipped(PACKAGES[package](parts)))
    assert editor.get("cables/hf-7-8/")["clamp_spacing_m"] == 0.9144


@pytest.mark.parametrize("kind", ["chart", "macro", "dialog", "module"])
def test_an_old_workbooks_other_tabs_are_passed_over(editor, kind):
    content = xls_with_tab(ROWS, kind)
    assert isolation_after(editor, content) == 27
    assert editor.load("circulators", content, 400, sheet="Tab")["detail"].endswith("Say which sheet to read: Data.")


def test_a_chart_tab_is_passed_over(editor):
    with xlsxwriter.Workbook(output := io.BytesIO(), {"in_memory": True}) as book:
        chart = book.add_chart({"type": "bar"})
        chart.add_series({"values": "=Data!$B$2:$B$2"})
        book.add_chartsheet("circulators").set_chart(chart)
        sheet = book.add_worksheet("Data")
        for line, row in enumerate(ROWS):
            sheet.write_row(line, 0, row)
    assert isolation_after(editor, output.getvalue()) == 27


def test_a_flaw_in_an_old_workbooks_palette_spoils_no_cell(editor):
    window = re.search(rb"\x3d\0\x12\0.{18}", content := xls(ROWS), re.DOTALL)[0]
    short_palette = biff(0x92, struct.pack("<H", 56) + bytes(16))
    assert isolation_after(editor, content.replace(window, short_palette)) == 27


def test_a_control_character_does_not_spoil_an_ods_file(editor):
    content = ods([["Circulators", None], *ROWS], ["A1:B1"])
    assert isolation_after(editor, rewritten(content, lambda xml: xml.replace("Circulators", "Circulators\v"))) == 27


def test_a_binary_workbook_is_read(editor):
    assert isolation_after(editor, xlsb("isolation_db", "ditom-4400-5000", 5, struct.pack("<d", 27.5))) == 27.5


@pytest.mark.parametrize(("kind", "value"), [(3, b"\x2a"), (11, b"\x2a" + bytes(10))], ids=["typed", "of a formula"])
def test_an_error_in_a_binary_workbook_clears_no_figure(editor, kind, value):
    refusal = editor.load("circulators", xlsb("isolation_db", "ditom-4400-5000", kind, value), 400)
    assert "line 2, column isolation_db: The cell holds an error" in refusal["detail"]


def test_a_unit_in_a_binary_workbooks_format_is_followed(editor):
    editor.load("cables", xlsb("clamp spacing (m)", "hf-7-8", 5, struct.pack("<d", 3), '0.0" ft"'))
    assert editor.get("cables/hf-7-8/")["clamp_spacing_m"] == 0.9144


def assert_unreadable(editor, content):
    [error] = editor.load("circulators", content, 400)["errors"]
    assert (error["code"], error["field"]) == ("unreadable", "file")


@pytest.mark.parametrize("method", [zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA])
def test_a_compression_that_no_workbook_uses_is_refused_without_unpacking(editor, monkeypatch, method):
    """Python would unpack such a member whole, however little of it is asked for."""
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", method) as archive:
        archive.writestr(SHEET, "<worksheet/>")
    monkeypatch.setattr(zipfile.ZipFile, "open", lambda *_: pytest.fail("A member was unpacked."))
    assert_unreadable(editor, output.getvalue())


def test_a_member_at_an_impossible_offset_is_refused(editor):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        archive.writestr(SHEET, "<worksheet/>")
        archive.getinfo(SHEET).header_offset = 2**64 - 1
    assert_unreadable(editor, output.getvalue())
