"""Runs `workbook_process`, and tells a failure of the file from a failure of the server."""

import io
import logging
import os
import re
import shutil
import signal
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from feedline import limits
from feedline.faults import Refusal, TooLarge
from feedline.i18n.text import Text
from feedline.spreadsheets.cells.oversize import cell_limit, row_limit
from feedline.spreadsheets.upload import Upload

MEMORY_BYTES = 1024 * limits.MB
SECONDS = 30
PROGRAM = "feedline.spreadsheets.cells.workbook_process"
GREETING = "workbook reader started"
OUT_OF_MEMORY = re.compile(rb"(?i)memory ?(allocation|error)|too (large|many)|exceed")
# How a file can end the program: by an exception, or by a crash in calamine. Other signals come from outside.
FILE_STATUSES = (1, -signal.SIGABRT, -signal.SIGSEGV, -signal.SIGILL)
LOGGED_BYTES = 2000

log = logging.getLogger("feedline.workbooks")


class ReaderUnavailable(Refusal):
    """The server could not read the file, which may well be sound."""

    status = 503
    retry_after = 5


def run_reader(upload: Upload) -> Iterator[bytes]:
    """The lines that the program prints for the file."""
    memory_bytes = MEMORY_BYTES if upload.limited else 0
    arguments = [GREETING, memory_bytes, row_limit(upload), limits.FILE_COLUMNS, cell_limit(upload)]
    python = _find_python()
    try:
        done = subprocess.run(
            [python, "-P", "-m", PROGRAM, *map(str, arguments)],
            input=upload.content,
            capture_output=True,
            timeout=SECONDS if upload.limited else None,
            env=os.environ | {"PYTHONPATH": _build_module_path()},
            start_new_session=True,  # Ctrl-C reaches only this process, which may want to finish its request.
        )
    except OSError as error:
        raise _report_failure(f"{python} did not start: {error}") from None
    except subprocess.TimeoutExpired as error:
        if GREETING.encode() not in (error.stdout or b""):
            raise _report_failure(f"{python} did not start in {SECONDS} s: {_quote(error.stderr)}") from None
        message = Text("The workbook takes longer than the limit of {limit} s to read.", limit=SECONDS)
        raise TooLarge.of("file", "too_large", message) from None
    lines = io.BytesIO(done.stdout)
    has_started = any(line.rstrip().endswith(GREETING.encode()) for line in lines)
    if has_started and done.returncode == 0:
        return lines
    cause = f"{python} ended with status {done.returncode}: {_quote(done.stderr)}"
    if not has_started or done.returncode not in FILE_STATUSES:
        raise _report_failure(cause)
    log.info("A workbook was refused. %s", cause)
    if OUT_OF_MEMORY.search(done.stderr):
        raise _too_spread_out()
    raise damaged()


def damaged() -> Refusal:
    return Refusal.of("file", "unreadable", Text("The workbook is damaged, protected by a password, or no workbook."))


def _too_spread_out() -> TooLarge:
    message = Text(
        "The cells spread past the limit of {rows} rows and {columns} columns.",
        rows=limits.FILE_ROWS,
        columns=limits.FILE_COLUMNS,
    )
    return TooLarge.of("file", "too_large", message)


def _report_failure(cause: str) -> ReaderUnavailable:
    log.error("The workbook reader failed. %s", cause)
    message = Text(
        "The server could not run its workbook reader. The file is not at fault: try again, or send it as CSV."
    )
    return ReaderUnavailable.of(None, "reader_unavailable", message)


def _quote(stderr: bytes | None) -> str:
    """Its end, on one line, since it may repeat the file's text."""
    return repr((stderr or b"")[-LOGGED_BYTES:].decode(errors="replace").strip())


def _find_python() -> str:
    """In a server that embeds Python, such as uWSGI or mod_wsgi, `sys.executable` is the server or is empty."""
    if Path(sys.executable or "").name.lower().startswith("python"):
        return sys.executable
    name = f"python{sys.version_info.major}.{sys.version_info.minor}"  # No other version loads the same libraries.
    for folder in (Path(sys.exec_prefix, "bin"), Path(sys.base_exec_prefix, "bin"), None):
        if found := shutil.which(name, path=folder):
            return found
    raise _report_failure(f"{sys.executable!r} is not Python, and {name} is not in {sys.exec_prefix}/bin or on PATH.")


def _build_module_path() -> str:
    """Where this process finds its modules, which a server may have set in its own configuration."""
    project = str(Path(__file__).parents[3])
    return os.pathsep.join([project, *filter(os.path.isabs, map(str, sys.path))])
