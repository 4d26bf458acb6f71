"""Workbooks written by libraries other than Feedline's own. `merged` has ranges such as "A1:B2"."""

import io

import openpyxl
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import CoveredTableCell, Table, TableCell, TableRow
from odf.text import P
from openpyxl.worksheet.cell_range import CellRange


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
