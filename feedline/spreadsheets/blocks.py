"""Finds the headers in a sheet, and cuts it into one block for each."""

import re
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from xlsxwriter.utility import xl_cell_to_rowcol, xl_col_to_name

from feedline import limits
from feedline.faults import Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.cells.oversize import too_many_headers
from feedline.spreadsheets.cells.sheet import Cell, Row, Sheet, cell_at, lone_text, text_of
from feedline.spreadsheets.fields import PASSED_OVER, Column
from feedline.spreadsheets.headings import Header, HeaderReader, Heading, headings_of
from feedline.spreadsheets.notation.figures import has_figures, is_figure
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.notation.units import squash
from feedline.spreadsheets.upload import ColumnChoice, Upload

HEADER_SEARCH_ROWS = 100
MOST_HEADER_ROWS = 3
MOST_HEADINGS_TRIED = 50 * limits.FILE_HEADERS  # So a very wide header counts as several.
ROWS_LOOKED_AT = 50
FOOTNOTE = re.compile(
    r"[*†‡§¹²³⁴⁵⁶⁷⁸⁹]|[(\[]?[1-9ab*][)\]]|(?:notes?|notas?|obs|n\.?b|source|fonte)\b\.?[ \d]*[:.]", re.I
)


@dataclass
class Block:
    """A header, the titles above it and the rows below it."""

    line: int
    headings: list[Heading]
    columns: list[Column]
    titles: list[Row] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    told: int = 0  # How much its header tells.


class _Span(NamedTuple):
    start: int
    end: int  # The first row after it.
    block: Block
    has_figures: bool


def find_blocks(sheet: Sheet, upload: Upload, reader: HeaderReader) -> list[Block]:
    """None, if the sheet has no header that `reader` knows."""
    if not sheet.rows:
        return []
    by_name = [choice for choice in upload.columns if _index_of(choice, sheet) is None]
    finder = _Finder(sheet, reader, by_name, upload.limited)
    blocks = finder.blocks()
    if by_index := {index: choice for choice in upload.columns if (index := _index_of(choice, sheet)) is not None}:
        blocks = finder.with_choices(by_index, blocks[0] if blocks else likely_block(sheet)).blocks()
    used = {heading.choice for block in blocks or [likely_block(sheet)] for heading in block.headings}
    for choice in upload.columns:
        if choice not in used and (blocks or not (choice in by_index.values() or _names_a_cell(choice, sheet))):
            raise Refusal.of("column", "unknown", Text("The file has no column “{name}”.", name=shorten(choice.column)))
    return blocks


def likely_block(sheet: Sheet) -> Block:
    """Where the header probably is, going by its look alone: the fullest row before the figures begin."""
    rows = sheet.rows[:HEADER_SEARCH_ROWS]
    filled = [len(cells) - cells.count("") for _, cells in rows]
    first_data = next((n for n, (_, cells) in enumerate(rows) if filled[n] > 1 and has_figures(cells)), len(rows))
    candidates = [n for n in range(first_data) if filled[n] > 1] or [min(first_data, len(rows) - 1)]
    position = max(candidates, key=filled.__getitem__)
    return Block(
        rows[position][0], headings_of([rows[position]], sheet), [], rows[:position], sheet.rows[position + 1 :]
    )


def _names_a_cell(choice: ColumnChoice, sheet: Sheet) -> bool:
    """In a row that is not plainly data, so that a cell's value does not hide a column's letter."""
    name = squash(str(choice.column))
    rows = [cells for _, cells in sheet.rows[:HEADER_SEARCH_ROWS] if len(name) > 2 or not has_figures(cells)]
    return any(squash(text_of(cell)[:200]) == name for cells in rows for cell in cells)


def _index_of(choice: ColumnChoice, sheet: Sheet) -> int | None:
    if isinstance(choice.column, int):
        return choice.column
    if re.fullmatch("[A-Z]{1,2}", choice.column) and not _names_a_cell(choice, sheet):
        return xl_cell_to_rowcol(f"{choice.column}1")[1]
    return None


@dataclass
class _Finder:
    sheet: Sheet
    reader: HeaderReader
    by_name: list[ColumnChoice]
    limited: bool
    # A choice by letter holds under the first header and its repeats. Another header may mean something else.
    by_place: dict[tuple[int, str], ColumnChoice] = field(default_factory=dict)
    headings_tried: int = 0

    def with_choices(self, by_index: dict[int, ColumnChoice], first: Block) -> "_Finder":
        sheet, titles = self.sheet, [heading.title for heading in first.headings]
        meant = [index for index, choice in by_index.items() if choice.meaning and index < len(titles)]
        if not first.columns and any(is_figure(titles[index]) for index in meant):  # The table has no header at all.
            position, titles = len(first.titles), [xl_col_to_name(index) for index in range(len(titles))]
            letters = [f"({title})" if index in by_index else "" for index, title in enumerate(titles)]
            sheet = replace(sheet, rows=[*sheet.rows[:position], (first.line, letters), *sheet.rows[position:]])
            titles = letters
        places = {(index, titles[index]): choice for index, choice in by_index.items() if index < len(titles)}
        return replace(self, sheet=sheet, by_place=places)

    def blocks(self) -> list[Block]:
        rows = self.sheet.rows
        if self.sheet.records:
            block = self._block(0, 1, [], True) if rows else None
            return [replace(block, rows=rows[1:])] if block else []
        blocks: list[Block] = []
        position = tries = 0
        earlier_top = body = 0  # The first row of the last header's titles, and the first row after that header.
        while position < (len(rows) if blocks else min(len(rows), HEADER_SEARCH_ROWS)):
            cells = rows[position][1]
            if self.reader.may_head(cells, blocks[-1].columns if blocks else []) or self._is_chosen(cells):
                tries += 1
                if self.limited and tries > limits.FILE_HEADERS:
                    raise too_many_headers()
                span = self._best_span(position, body, not blocks)
                if span and not (blocks and _closes_a_table(span, rows)):
                    top = span.start - len(span.block.titles)
                    if (
                        blocks
                        and top == body
                        and span.start - earlier_top < HEADER_SEARCH_ROWS
                        and not has_figures(rows[body - 1][1])
                    ):
                        span.block.titles = rows[earlier_top : span.start]  # A header over nothing is a title.
                        blocks[-1] = span.block
                    else:
                        if blocks:
                            blocks[-1].rows = rows[body:top]
                        blocks.append(span.block)
                        earlier_top = top
                    position = body = span.end
                    continue
            position += 1
        if blocks:
            blocks[-1].rows = rows[body:]
        return blocks

    def _is_chosen(self, cells: list[Cell]) -> bool:
        if any(title and title.startswith(text_of(cell_at(cells, n))[:50] or "\0") for n, title in self.by_place):
            return True
        names = {squash(str(choice.column)) for choice in self.by_name}
        return bool(names) and any(isinstance(cell, str) and cell and squash(cell[:200]) in names for cell in cells)

    def _best_span(self, position: int, body: int, is_first: bool) -> _Span | None:
        """Of the runs of rows around `position`, the shortest that tells the most.

        One with figures in it is a header only if none without is, since it may hold the first row of data.
        """
        rows = self.sheet.rows
        window = range(max(position - MOST_HEADER_ROWS + 1, body), min(position + MOST_HEADER_ROWS + 1, len(rows)))
        with_figures = {number for number in window if has_figures(rows[number][1])}
        earliest = max((number + 1 for number in with_figures if number < position), default=window.start)
        spans = []
        for start in range(earliest, min(position + (1 if position in with_figures else 2), len(rows))):
            titles = rows[:start] if is_first else _titles_before(rows, start, body)
            for end in range(start + 1, min(start + MOST_HEADER_ROWS, len(rows)) + 1):
                if end > start + 1 and not _continues(rows[end - 2][1], rows[end - 1][1]):
                    break
                figure_rows = with_figures.intersection(range(start, end))
                if end > position and len(figure_rows) < 2 and (block := self._block(start, end, titles, is_first)):
                    spans.append(_Span(start, end, block, bool(figure_rows)))

        def merit(span: _Span) -> tuple[bool, int, int, int]:
            chosen = sum(heading.choice is not None for heading in span.block.headings)
            return not span.has_figures, span.block.told + 9 * chosen, span.start - span.end, -span.start

        return max(spans, key=merit, default=None)

    def _block(self, start: int, end: int, titles: list[Row], is_first: bool) -> Block | None:
        rows = self.sheet.rows
        self.headings_tried += max(len(cells) - cells.count("") for _, cells in rows[start:end])
        if self.limited and self.headings_tried > MOST_HEADINGS_TRIED:
            raise too_many_headers()
        headings = [self._chosen(heading) for heading in headings_of(rows[start:end], self.sheet)]
        columns = self.reader.columns(Header(headings, titles, rows[end : end + ROWS_LOOKED_AT], is_first))
        read = [column for column in columns if column.field is not PASSED_OVER]
        return Block(rows[start][0], headings, read, titles, told=sum(c.told for c in columns)) if read else None

    def _chosen(self, heading: Heading) -> Heading:
        named = (choice for choice in self.by_name if heading.is_called(str(choice.column)))
        choice = self.by_place.get((heading.index, heading.title)) or next(named, None)
        return heading.reworded(choice) if choice else heading


def _closes_a_table(span: _Span, rows: list[Row]) -> bool:
    """A last row of units, with nothing under it, is said of the rows above it."""
    has_words = any(label(heading.text).words for heading in span.block.headings)
    return not has_words and not any(has_figures(cells) for _, cells in rows[span.end : span.end + ROWS_LOOKED_AT])


def _continues(upper: list[Cell], lower: list[Cell]) -> bool:
    """Whether two rows can be of one header. A lone text at the table's left edge is a title or a note."""
    for cells, other in ((upper, lower), (lower, upper)):
        if (text := lone_text(cells)) and not any(cell != "" for cell in other[: cells.index(text)]):
            return cells is lower and not has_figures(upper) and not label(text).words
    return True


def _titles_before(rows: list[Row], start: int, body: int) -> list[Row]:
    """The lone texts above a later header, but not the notes that belong to the table before it."""
    first = start
    while first > max(body, start - HEADER_SEARCH_ROWS):
        text = lone_text(rows[first - 1][1])
        if not text or is_figure(text) or FOOTNOTE.match(text):
            break
        first -= 1
    if first > body and rows[first][0] == rows[first - 1][0] + 1:  # What clings to that table, up to an empty line.
        first = next((n for n in range(first + 1, start + 1) if rows[n][0] > rows[n - 1][0] + 1), first)
    return rows[first:start]
