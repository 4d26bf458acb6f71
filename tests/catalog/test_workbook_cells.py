"""Cells that a workbook shows but does not store: merged ones, and errors."""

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
