"""Tables written a row at a time, and read back by other libraries."""

import errno
import io
import json
import tempfile
import tracemalloc
import zipfile

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from feedline.faults import TooLarge
from feedline.spreadsheets.writing import write_table, write_xlsx


def opened(content):
    return openpyxl.load_workbook(io.BytesIO(content))


@pytest.fixture
def temporary_folder(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    return tmp_path


@pytest.mark.parametrize(
    "text", ["=1+1", "{=A1}", "007", "1/2", "https://example.com", "<r>x</r>", "R&D <b>", " a\nb ", "a\x01", "_x0041_"]
)
def test_text_stays_text(text):
    content = write_xlsx({"links": [["id"], [text]]})
    cell = opened(content)["links"]["A2"]
    assert (cell.data_type, cell.number_format) == ("s", "@")
    assert CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python() == [["id"], [text]]


def test_numbers_keep_all_their_digits():
    row = [0.1 + 0.2, 1e-300, 0, 2**53, 10**17 + 1, False, None, "", 7.0]
    [read] = opened(write_xlsx({"links": [row]}))["links"].values
    assert read == (0.30000000000000004, 1e-300, 0, 9007199254740992, "100000000000000001", False, None, None, 7)
    assert read[5] is False


def test_a_later_sheet_sees_the_whole_of_an_earlier_one():
    lengths = []

    def links():
        yield ["length"]
        for length in range(1, 301):
            lengths.append(length)
            yield [length]

    def bill():
        yield ["total", sum(lengths)]

    assert list(opened(write_xlsx({"links": links(), "bill": bill()}))["bill"].values) == [("total", 45150)]


def test_only_the_first_sheet_is_kept_without_rows():
    sheets = {"links": iter([]), "notes": iter([]), "bill": iter([["item"]])}
    assert opened(write_xlsx(sheets)).sheetnames == ["links", "bill"]


def test_the_header_is_bold_and_frozen_and_columns_fit_their_first_rows():
    sheet = opened(write_xlsx({"links": [["a", "b", "c"], [1, "x" * 30, "x" * 3000]]}))["links"]
    assert (sheet["A1"].font.bold, sheet.freeze_panes) == (True, "A2")
    narrow, fitted, capped = (sheet.column_dimensions[letter].width for letter in "ABC")
    assert narrow < 10 < 25 < fitted < capped < 60


@pytest.mark.parametrize("error", [TooLarge.of("file", "too_large", "Too long."), KeyboardInterrupt()])
def test_an_exception_from_the_rows_leaves_no_file(temporary_folder, error):
    def rows():
        yield ["item"]
        assert list(temporary_folder.iterdir())
        raise error

    with pytest.raises(type(error)):
        write_xlsx({"links": [["id"], ["North"]], "bill": rows()})
    assert not list(temporary_folder.iterdir())


def test_a_full_disk_is_reported_as_one(temporary_folder, monkeypatch):
    def fail(archive, *_):
        archive.close()
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(zipfile.ZipFile, "write", fail)
    with pytest.raises(OSError, match="No space left"):
        write_xlsx({"links": [["id"]]})
    assert not list(temporary_folder.iterdir())


def test_a_workbooks_rows_are_not_held_in_memory():
    rows = ([f"{index:10000}"] for index in range(1000))  # 10 MB
    tracemalloc.start()
    try:
        write_xlsx({"links": rows})
        _, peak_bytes = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak_bytes < 3_000_000


def counted_in_one_list():
    row = [0]
    for row[0] in range(2):
        yield row


def test_csv_and_json_write_each_row_before_they_take_the_next():
    assert write_table("csv", "links", ["n"], counted_in_one_list()) == b"\xef\xbb\xbfn\r\n0\r\n1\r\n"
    assert json.loads(write_table("json", "links", ["n"], counted_in_one_list())) == [{"n": 0}, {"n": 1}]
