"""Workbooks written by libraries other than Feedline's own. `merged` has ranges such as "A1:B2"."""

import io
import struct
import zipfile

import openpyxl
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import CoveredTableCell, Table, TableCell, TableRow
from odf.text import P
from openpyxl.worksheet.cell_range import CellRange

RELATIONSHIP_TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def saved(book):
    book.save(output := io.BytesIO())
    return output.getvalue()


def xlsx(rows, merged=(), **other_sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, content in (other_sheets | {"Data": rows}).items():
        sheet = book.create_sheet(name)
        for row in content:
            sheet.append(row)
    for cells in merged:
        book["Data"].merge_cells(cells)
    return saved(book)


def xls(rows, merged=(), top=0, left=0):
    sheet = (book := xlwt.Workbook()).add_sheet("Data", cell_overwrite_ok=True)
    for line, row in enumerate(rows, top):
        for index, cell in enumerate(row, left):
            sheet.write(line, index, cell)
    for area in map(CellRange, merged):
        sheet.merge(area.min_row - 1, area.max_row - 1, area.min_col - 1, area.max_col - 1)
    return saved(book)


def ods(rows, merged=(), repeat=1):
    book, table = OpenDocumentSpreadsheet(), Table(name="Data")
    areas = {place: area for area in map(CellRange, merged) for place in area.cells}
    for line, values in enumerate(rows, 1):
        table.addElement(row := TableRow(numberrowsrepeated=repeat))
        for index, value in enumerate(values, 1):
            area = areas.get((line, index))
            if area and (line, index) != (area.min_row, area.min_col):
                row.addElement(CoveredTableCell())
                continue
            options = {"valuetype": "float", "value": value} if isinstance(value, float) else {"valuetype": "string"}
            if area:
                options |= {"numberrowsspanned": area.size["rows"], "numbercolumnsspanned": area.size["columns"]}
            row.addElement(cell := TableCell(numbercolumnsrepeated=min(repeat, 2000), **options))
            cell.addElement(P(text=str(value or "")))
    book.spreadsheet.addElement(table)
    return saved(book)


def zipped(parts):
    with zipfile.ZipFile(output := io.BytesIO(), "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return output.getvalue()


def relationships(kind, target):
    return (
        '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
        f'<Relationship Id="rId1" Type="{RELATIONSHIP_TYPES}/{kind}" Target="{target}"/></Relationships>'
    )


def biff(kind, body=b""):
    """A record of [MS-XLS]."""
    return struct.pack("<HH", kind, len(body)) + body


def xls_with_tab(rows, kind):
    """A worksheet, after a chart, macro, dialog or module tab as [MS-XLS] lays it out."""
    sheet_type, stream_type = {"chart": (2, 0x20), "macro": (1, 0x40), "dialog": (0, 0x10), "module": (6, 0x06)}[kind]
    dimensions = biff(0x200, struct.pack("<IIHHH", 0, 1, 0, 1, 0))
    number = biff(0x203, struct.pack("<HHHd", 0, 0, 0, 27.0))
    chart = [biff(0x1001, bytes(2)), biff(0x1002, bytes(16)), biff(0x1033), biff(0x1034)]  # Units, Chart, Begin, End.
    records = {
        "chart": [*chart, dimensions, biff(0x1065, b"\1\0"), number],  # SIIndex, then a series' cached value.
        "macro": [dimensions, number],
        "dialog": [biff(0x81, b"\x10\0"), dimensions],  # WsBool, with fDialog.
        "module": [],
    }[kind]
    start = biff(0x809, struct.pack("<HHHHII", 0x600, stream_type, 0xDBB, 0x7CC, 0, 6))
    book = xlwt.Workbook()
    book.add_sheet("Tab").get_biff_data = lambda: b"".join([start, *records, biff(0x0A)])
    sheet = book.add_sheet("Data")
    for line, row in enumerate(rows):
        for index, cell in enumerate(row):
            sheet.write(line, index, cell)
    return saved(book).replace(b"\0\0\3\0Tab", bytes([0, sheet_type]) + b"\3\0Tab")  # In its BoundSheet8.


def biff12(kind, body=b""):
    """A record of [MS-XLSB], of under 128 bytes."""
    name = [kind] if kind < 128 else [kind % 128 + 128, kind // 128]
    return bytes([*name, len(body)]) + body


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb(heading, slug, kind, value, number_format="0.0"):
    """A table of one row. Its figure is a record of this kind, with these bytes after its column and style."""

    def cell(column, kind, value, style=0):
        return biff12(kind, struct.pack("<II", column, style) + value)

    def row(index):
        return biff12(0, struct.pack("<I", index) + bytes(13))

    def styles(first_record, *formats):
        each = [biff12(47, struct.pack("<HH", 0, code) + bytes(12)) for code in formats]
        return [biff12(first_record, struct.pack("<I", len(each))), *each, biff12(first_record + 1)]

    tab = biff12(156, struct.pack("<II", 0, 1) + wide("rId1") + wide("Data"))
    formats = [biff12(615, b"\1\0\0\0"), biff12(44, struct.pack("<H", 164) + wide(number_format)), biff12(616)]
    header = [row(0), cell(0, 6, wide("slug")), cell(1, 6, wide(heading))]
    data = [row(1), cell(0, 6, wide(slug)), cell(1, kind, value, style=1)]
    size = biff12(148, struct.pack("<4I", 0, 1, 0, 1))
    parts = {
        "xl/workbook.bin": [biff12(131), biff12(143), tab, biff12(144), biff12(132)],
        "xl/styles.bin": [biff12(278), *formats, *styles(626, 0), *styles(617, 0, 164), biff12(279)],
        "xl/worksheets/sheet1.bin": [biff12(129), size, biff12(145), *header, *data, biff12(146), biff12(130)],
    }
    links = {
        "_rels/.rels": relationships("officeDocument", "xl/workbook.bin"),
        "xl/_rels/workbook.bin.rels": relationships("worksheet", "worksheets/sheet1.bin"),
    }
    return zipped(links | {name: b"".join(records) for name, records in parts.items()})
