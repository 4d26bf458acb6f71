"""The refusals of a file that is past a limit."""

from feedline import limits
from feedline.faults import TooLarge
from feedline.i18n.text import Text
from feedline.spreadsheets.upload import Upload


def too_many_bytes(limit: int) -> TooLarge:
    message = Text("The file is larger than the limit of {limit} MB.", limit=limit // limits.MB)
    return TooLarge.of("file", "too_large", message)


def too_many_rows() -> TooLarge:
    return TooLarge.of(
        "file", "too_large", Text("The file has more than the limit of {limit} rows.", limit=limits.FILE_ROWS)
    )


def too_many_columns() -> TooLarge:
    message = Text("The file has more than the limit of {limit} columns.", limit=limits.FILE_COLUMNS)
    return TooLarge.of("file", "too_large", message)


def too_many_cells(limit: int = limits.FILE_CELLS) -> TooLarge:
    message = Text("The file has more than the limit of {limit} cells, empty ones included.", limit=limit)
    return TooLarge.of("file", "too_large", message)


def too_many_headers() -> TooLarge:
    message = Text("The file has more than the limit of {limit} headers or notes.", limit=limits.FILE_HEADERS)
    return TooLarge.of("file", "too_large", message)


def row_limit(upload: Upload) -> float:
    """The stated limit is for rows of data. A header and some titles come on top."""
    return limits.FILE_ROWS + 50 if upload.limited else float("inf")


def cell_limit(upload: Upload) -> float:
    return limits.FILE_CELLS if upload.limited else float("inf")
