"""The part of step 2 that all kinds of table share: headers, rows of data, units and quoted prose."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from feedline import limits
from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets import causes
from feedline.spreadsheets.cells.sheet import Sheet, cell_at, count_filled, lone_text, text_of
from feedline.spreadsheets.notation.figures import is_figure
from feedline.spreadsheets.reading.blocks import Block, find_blocks, find_top_blocks, guess_block
from feedline.spreadsheets.reading.body import TOTAL, Body, RowSorter
from feedline.spreadsheets.reading.kind import TableKind
from feedline.spreadsheets.reading.prose import Prose
from feedline.spreadsheets.reading.sections import Passage, PassageCutter, parse_given_units
from feedline.spreadsheets.upload import IGNORE, Upload

MOST_QUOTED = 20


@dataclass(frozen=True)
class Table:
    """What a kind of table makes its `Reading` from."""

    blocks: list[Block]
    passages: list[Passage]
    captions: list[Prose]  # Such as the sheet's name.
    ignored_columns: list[Fault]
    warnings: list[Fault]
    mentioned_units: set[str]  # In the titles and notes that are not understood.


def read_table(sheet: Sheet, upload: Upload, kind: TableKind) -> Table:
    """Raises what is wrong with the table as a whole. A bad cell is left to its row."""
    if upload.limited:
        _refuse_too_many_rows(sheet, upload, kind)
    blocks = find_blocks(sheet, upload, kind)
    if not blocks:
        raise _no_header(sheet, kind)
    bodies = _sort_rows(sheet, upload, kind, blocks)
    if upload.limited and sum(len(body.data) for body in bodies) > kind.most_rows:
        raise kind.too_many_rows()

    captions = [kind.read_prose(text, blocks[0].columns) for text in sheet.captions]
    cutter = PassageCutter(kind, parse_given_units(upload.unit), captions)
    ignored: dict[str | None, Fault] = {}
    for place, (block, body) in enumerate(zip(blocks, bodies, strict=True)):
        if place:
            cutter.check_titles_between(blocks[place - 1], block, body.titles)
        of_units = cutter.add(block, body)
        for warning in _list_ignored_columns(sheet, block, body, of_units):
            ignored.setdefault(warning.column, warning)

    quotes = [quote for body in bodies for quote in _quote(body)]
    remarks = [remark for block in blocks for remark in _quote_remarks_in_headings(block)]
    warnings = [*sheet.warnings, *causes.once_each([*quotes, *remarks, *cutter.warnings], MOST_QUOTED)]
    mentioned = {unit for body in bodies for prose in body.all_prose for unit in prose.mentions}
    return Table(blocks, cutter.passages, captions, list(ignored.values()), warnings, mentioned)


def ignored_column(line: int, title: str, message: str = "") -> Fault:
    return Fault(None, "ignored_column", message or Text("This column was ignored."), line, title)


def _refuse_too_many_rows(sheet: Sheet, upload: Upload, kind: TableKind) -> None:
    """Only the top of the sheet is read for this. Titles, notes, repeated headers and one row of totals are free."""
    if len(sheet.rows) <= kind.most_rows + 1:
        return
    blocks = find_top_blocks(sheet, upload, kind)
    if not blocks:
        return
    lines = blocks[0].header.lines
    header_rows = [cells for line, cells in sheet.rows[: len(blocks[0].titles) + len(lines)] if line in lines]
    least_filled = min(len(blocks[0].columns), 2)
    below = (cells for line, cells in sheet.rows if line > lines[-1])
    data = [cells for cells in below if count_filled(cells) >= least_filled and cells not in header_rows]
    may_end_in_a_total = bool(data) and any(TOTAL.fullmatch(text_of(cell)) for cell in data[-1])
    if len(data) - may_end_in_a_total > kind.most_rows:
        raise kind.too_many_rows()


def _no_header(sheet: Sheet, kind: TableKind) -> Refusal:
    block = guess_block(sheet)
    titles = [heading.title for heading in block.headings if heading.title and not is_figure(heading.title)]
    return Refusal([kind.no_header(block.header.line), *causes.columns_found(titles)])


def _sort_rows(sheet: Sheet, upload: Upload, kind: TableKind, blocks: list[Block]) -> list[Body]:
    sheet.merged.sort()
    notes_left = limits.FILE_HEADERS if upload.limited else math.inf
    bodies = []
    for block in blocks:
        _refuse_unknown_meanings(block, kind)
        _refuse_data_above(block, kind)
        body = RowSorter(sheet, block, kind).sort(notes_left)
        notes_left -= len(block.rows) - len(body.data)
        bodies.append(body)
    return bodies


def _refuse_unknown_meanings(block: Block, kind: TableKind) -> None:
    read = {column.index for column in block.columns}
    for heading in block.headings:
        if heading.choice and heading.choice.meaning and not heading.is_dismissed and heading.index not in read:
            message = Text(
                "“{value}” is not one of: {choices}.",
                value=shorten(heading.choice.meaning),
                choices=", ".join([*(field.stem for field in kind.fields), IGNORE]),
            )
            raise Refusal([Fault("column", "invalid_choice", message, block.header.line, heading.title)])


def _refuse_data_above(block: Block, kind: TableKind) -> None:
    for line, cells in block.titles:
        if not lone_text(cells) and kind.looks_like_data(cells, block.columns):
            message = Text(
                "This row looks like data, but the first header that is understood is below it, in line {line}.",
                line=block.header.line,
            )
            raise Refusal.of("file", "no_header", message, line)


def _list_ignored_columns(sheet: Sheet, block: Block, body: Body, of_units: set[int]) -> Iterator[Fault]:
    accounted_for = of_units | {column.index for column in block.columns}
    accounted_for |= {heading.index for heading in block.headings if heading.is_dismissed}
    headings = block.header.headings
    width = len(headings)
    if not sheet.separator:  # In a text file, cells past the header mean a shifted row, which is refused.
        width = max([width, *(len(cells) for _, cells in body.data)])
    for index in sorted(set(range(width)) - accounted_for):
        is_headed = index < len(headings) and headings[index]
        if is_headed or any(cell_at(cells, index) != "" for _, cells in body.data):
            yield ignored_column(block.header.line, block.header.title(index))


def _quote(body: Body) -> Iterator[Fault]:
    for prose in body.footnotes:
        message = Text("The figures were read without this note: “{text}”", text=shorten(prose.text, 200))
        yield Fault(None, "footnote", message, prose.line)
    for prose in (*body.titles, *body.groups, *body.subtitles, *body.below):
        if not prose.is_understood:
            message = Text("This was taken for a heading or a note: “{text}”", text=shorten(prose.text, 200))
            yield Fault(None, "ignored_row", message, prose.line)
    if body.total_line:
        yield Fault(None, "ignored_row", Text("This row of totals was ignored."), body.total_line)


def _quote_remarks_in_headings(block: Block) -> Iterator[Fault]:
    for column in block.columns:
        if column.remark:
            message = Text("This column was read without “{text}”.", text=shorten(column.remark))
            yield Fault(None, "ignored_text", message, block.header.line, column.title)
