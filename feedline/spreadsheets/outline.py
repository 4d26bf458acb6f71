"""A file's columns as a page shows them, for the user to say which is what. It works for a refused file too."""

from dataclasses import dataclass

from xlsxwriter.utility import xl_col_to_name

from feedline.faults import Refusal
from feedline.i18n.text import shorten
from feedline.spreadsheets.blocks import find_blocks, likely_block
from feedline.spreadsheets.cells.sheet import Sheet, cell_at, lone_text, text_of
from feedline.spreadsheets.headings import HeaderReader
from feedline.spreadsheets.upload import Upload

SAMPLES = 3


@dataclass(frozen=True)
class ColumnOutline:
    index: int
    letter: str
    heading: str
    samples: list[str]
    field: str  # What its heading was taken for, if anything.
    unit: str


def outline(sheet: Sheet, upload: Upload, reader: HeaderReader) -> list[ColumnOutline]:
    """The columns under the first header or, if none is recognised, under the row that looks most like one."""
    if not sheet.rows:
        return []
    try:
        blocks = find_blocks(sheet, upload, reader)
    except Refusal:
        blocks = []
    block = blocks[0] if blocks else likely_block(sheet)
    read = {column.index: (column.field.name, column.unit) for column in block.columns}
    rows = [cells for _, cells in block.rows[:50] if len(block.headings) == 1 or not lone_text(cells)]
    found = []
    for heading in block.headings:
        samples = [shorten(text, 30) for cells in rows if (text := text_of(cell_at(cells, heading.index)))][:SAMPLES]
        if samples or heading.title:
            letter = xl_col_to_name(heading.index)
            found.append(
                ColumnOutline(heading.index, letter, heading.title, samples, *read.get(heading.index, ("", "")))
            )
    return found
