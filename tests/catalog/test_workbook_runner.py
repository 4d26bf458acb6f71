"""Who is blamed, and what is logged, when the process that reads a workbook fails."""

import sys

import pytest

from feedline.spreadsheets.cells import workbook_runner
from tests.catalog.workbooks import xls, xlsx, zipped

ROWS = [["slug", "isolation_db"], ["ditom-4400-5000", 27.0]]


def logged(caplog):
    [record] = [record for record in caplog.records if record.name == "feedline.workbooks"]
    return record.levelname, record.getMessage()


def assert_the_server_is_blamed(editor, caplog, cause, save=xlsx):
    [error] = editor.load("circulators", save(ROWS), 503)["errors"]
    assert (error["code"], error["field"]) == ("reader_unavailable", None)
    assert editor.response["Retry-After"] == "5"
    level, message = logged(caplog)
    assert level == "ERROR"
    assert cause in message


@pytest.mark.parametrize("executable", ["/usr/bin/uwsgi", "", None])
def test_python_is_found_under_a_server_that_embeds_it(editor, monkeypatch, executable):
    monkeypatch.setattr(sys, "executable", executable)
    monkeypatch.setenv("PATH", "")
    assert editor.load("circulators", xlsx(ROWS))["updated"] == 1


def test_a_server_with_no_python_says_so(editor, caplog, monkeypatch, tmp_path):
    for name in ("executable", "exec_prefix", "base_exec_prefix"):
        monkeypatch.setattr(sys, name, str(tmp_path / "uwsgi"))
    monkeypatch.setenv("PATH", str(tmp_path))
    assert_the_server_is_blamed(editor, caplog, "is not Python")


def test_a_python_that_is_gone_is_not_the_files_fault(editor, caplog, monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "python"))
    assert_the_server_is_blamed(editor, caplog, "No such file")


@pytest.mark.parametrize("library", ["python_calamine", "xlrd"])
def test_nor_is_a_library_that_does_not_load(editor, caplog, monkeypatch, tmp_path, library):
    (tmp_path / f"{library}.py").write_text("raise ImportError('too many open files')")
    monkeypatch.syspath_prepend(tmp_path)
    assert_the_server_is_blamed(editor, caplog, "too many open files", xls)


@pytest.mark.parametrize("signal_number", [2, 9, 15], ids=["SIGINT", "SIGKILL", "SIGTERM"])
def test_nor_is_a_reader_that_is_stopped(editor, caplog, monkeypatch, tmp_path, signal_number):
    stop = f"import signal; signal.signal(2, signal.default_int_handler); signal.raise_signal({signal_number})"
    (tmp_path / "xlrd.py").write_text(stop)  # It is loaded in the middle of reading.
    monkeypatch.syspath_prepend(tmp_path)
    assert_the_server_is_blamed(editor, caplog, f"status -{signal_number}", xls)


def test_nor_is_a_reader_that_hangs_before_it_starts(editor, caplog, monkeypatch, tmp_path):
    (tmp_path / "python_calamine.py").write_text("import time; time.sleep(60)")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(workbook_runner, "SECONDS", 0.2)
    assert_the_server_is_blamed(editor, caplog, "did not start in")


def test_a_damaged_file_is_blamed_and_its_cause_is_logged(editor, caplog):
    caplog.set_level("INFO", "feedline.workbooks")
    [error] = editor.load("circulators", zipped({"letter.txt": "Dear Sir"}), 400)["errors"]
    assert (error["code"], error["field"]) == ("unreadable", "file")
    level, message = logged(caplog)
    assert level == "INFO"
    assert "CalamineError" in message
