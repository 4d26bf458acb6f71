"""What the commands that read or write a table file share."""

import os
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError, CommandParser

from feedline import limits
from feedline.spreadsheets.upload import ColumnChoice, FixedValue, Upload
from feedline.spreadsheets.writing import CONTENT_TYPES


def add_reading_options(parser: CommandParser) -> None:
    parser.add_argument("--encoding", default="", help="Such as cp1252, where the file leaves it unclear.")
    parser.add_argument("--decimal", default="", choices=["point", "comma"], help="Where the numbers leave it unclear.")
    parser.add_argument("--sheet", default="", help="The sheet to read, where a workbook has several tables.")
    parser.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="HEADING=FIELD[:UNIT]",
        help="What a column holds, by its heading or letter. Also HEADING=:UNIT and HEADING=ignore. Can be repeated.",
    )
    parser.add_argument("--unit", default="", help="For columns whose headings state none, such as 'MHz, dB/100 ft'.")
    parser.add_argument(
        "--no-limits", action="store_true", help="Lift the limits of bytes and rows, for a trusted file."
    )


def read_upload(path: Path, options: dict[str, Any]) -> Upload:
    """Reads a file, with the options that `add_reading_options` declares."""
    limited = not options["no_limits"]
    try:
        with path.open("rb") as file:
            # One byte past the limit is enough for the file to be refused as too large.
            content = file.read(limits.FILE_BYTES + 1) if limited else file.read()
    except OSError as error:
        raise CommandError(f"Cannot read {path}: {error.strerror}.") from None
    return Upload(
        path.name,
        content,
        limited=limited,
        columns=tuple(map(ColumnChoice.parse, options["column"])),
        fixed=tuple(map(FixedValue.parse, options.get("set", ()))),
        **{name: options.get(name, "") for name in ("encoding", "decimal", "sheet", "unit", "part")},
    )


def output_format(path: Path) -> str:
    ending = path.suffix.lower().lstrip(".")
    if ending not in CONTENT_TYPES:
        raise CommandError(f"The name {path.name} must end in .csv, .xlsx or .json.")
    return ending


def write_atomically(path: Path, content: bytes) -> None:
    """Replaces the file in one step, so that a failure leaves the earlier one. A symbolic link to it stays."""
    target = Path(os.path.realpath(path))
    if os.path.lexists(target) and not os.path.isfile(target):
        raise CommandError(f"Cannot write {path}: it is not a file.")
    partial = target.with_name(f".{target.name}.{os.getpid()}")
    try:
        try:
            partial.write_bytes(content)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise CommandError(f"Cannot write {path}: {error.strerror}.") from None
