"""A file's columns as a page shows them, for the user to say which is what. It works for a refused file too."""

from dataclasses import dataclass

from xlsxwriter.utility import xl_col_to_name

from feedline.i18n.text import shorten
from feedline.spreadsheets.cells.sheet import Sheet, cell_at, lone_text, text_of
from feedline.spreadsheets.fields import Field
from feedline.spreadsheets.reading.blocks import Block, find_top_blocks, guess_block
from feedline.spreadsheets.reading.kind import TableKind
from feedline.spreadsheets.reading.values import ColumnRead
from feedline.spreadsheets.upload import Upload

SAMPLES = 3
ROWS_SAMPLED = 50


@dataclass(frozen=True)
class ColumnOutline:
    index: int
    letter: str
    heading: str
    samples: list[str]
    read_as: list[ColumnRead]  # More than one if its rows differ in their units. Empty if it is not read.


@dataclass(frozen=True)
class Outline:
    header_lines: tuple[int, ...]
    columns: list[ColumnOutline]
    fields: list[Field]  # What the user can say that a column holds.


def outline_sheet(sheet: Sheet, upload: Upload, kind: TableKind, read: list[ColumnRead] | None) -> Outline:
    """The columns under the first header or, if none is recognised, under the row that looks most like one.

    `read` is from the sheet's reading. A refused file has none, and then shows what its headings alone say.
    """
    if not sheet.rows:
        return Outline((), [], [])
    blocks = find_top_blocks(sheet, upload, kind)
    block = blocks[0] if blocks else guess_block(sheet)
    if read is None:
        read = [column.describe(block.header) for column in block.columns]
    columns = []
    for heading in block.headings:
        letter = xl_col_to_name(heading.index)
        samples = _list_samples(block, heading.index)
        read_as = [each for each in read if (each.line, each.letter) == (block.header.line, letter)]
        if samples or heading.title:
            columns.append(ColumnOutline(heading.index, letter, heading.title, samples, read_as))
    return Outline(block.header.lines, columns, kind.fields)


def _list_samples(block: Block, index: int) -> list[str]:
    rows = [cells for _, cells in block.rows[:ROWS_SAMPLED] if len(block.headings) == 1 or not lone_text(cells)]
    texts = (text_of(cell_at(cells, index)) for cells in rows)
    return [shorten(text, 30) for text in texts if text][:SAMPLES]
