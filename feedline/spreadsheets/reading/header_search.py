"""Finds the rows that make up a header, around one row that may belong to it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from feedline import limits
from feedline.spreadsheets.cells.oversize import too_many_headers
from feedline.spreadsheets.cells.sheet import Cell, Row, Sheet, cell_at, count_filled, is_blank, lone_text
from feedline.spreadsheets.notation.figures import has_figures, is_figure
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.reading.choices import Choices
from feedline.spreadsheets.reading.headings import LONGEST_SURE_GROUP, Heading, build_headings
from feedline.spreadsheets.reading.kind import Candidate, TableKind
from feedline.spreadsheets.reading.prose import FOOTNOTE
from feedline.spreadsheets.reading.values import Column

MOST_TITLES = 100
MOST_HEADER_ROWS = 3
MOST_HEADINGS_TRIED = 50 * limits.FILE_HEADERS  # So a very wide header counts as several.
ROWS_LOOKED_AT = 50
SCORE_OF_A_CHOICE = 9  # More than any heading scores by itself.


class FoundHeader(NamedTuple):
    """Its places are indexes in the sheet's rows."""

    first_title: int
    start: int
    end: int  # The first row after it.
    headings: list[Heading]
    columns: Sequence[Column]
    score: int = 0


@dataclass
class HeaderSearch:
    sheet: Sheet
    kind: TableKind
    choices: Choices
    is_limited: bool
    rows_tried: int = 0
    headings_tried: int = 0

    def find_around(self, position: int, previous: FoundHeader | None) -> FoundHeader | None:
        """Of the runs of rows around `position`, the shortest that scores highest."""
        rows = self.sheet.rows
        if not self._may_head(position, previous):
            return None
        self.rows_tried += 1
        if self.is_limited and self.rows_tried > limits.FILE_HEADERS:
            raise too_many_headers()
        found = []
        for start, end in _list_runs(rows, position, previous.end if previous else 0):
            first_title = _find_first_title(rows, start, previous.end) if previous else 0
            header = self.recognise(first_title, start, end, is_first=previous is None)
            if header.columns and not self._cuts_off_subheadings(header):
                found.append(header)
        best = max(found, key=self._rate, default=None)
        if best and best.start > position and self._may_head(best.start, previous):
            return None  # The search from that row sees more of the header.
        return best

    def _may_head(self, position: int, previous: FoundHeader | None) -> bool:
        cells = self.sheet.rows[position][1]
        return self.kind.may_head(cells, previous.columns if previous else ()) or self.choices.point_at(cells)

    def recognise(self, first_title: int, start: int, end: int, is_first: bool) -> FoundHeader:
        rows = self.sheet.rows
        self.headings_tried += max(count_filled(cells) for _, cells in rows[start:end])
        if self.is_limited and self.headings_tried > MOST_HEADINGS_TRIED:
            raise too_many_headers()
        above = rows[start - 1] if start else None
        headings = [self.choices.apply(heading) for heading in build_headings(rows[start:end], self.sheet, above)]
        candidate = Candidate(headings, rows[first_title:start], rows[end : end + ROWS_LOOKED_AT], is_first)
        return FoundHeader(first_title, start, end, headings, *self.kind.recognise(candidate))

    def _rate(self, header: FoundHeader) -> tuple[bool, int, int, int]:
        """One with figures in it counts only if none without does, since it may hold the first row of data."""
        is_all_text = not any(has_figures(cells) for _, cells in self.sheet.rows[header.start : header.end])
        chosen = sum(heading.choice is not None for heading in header.headings)
        return is_all_text, header.score + SCORE_OF_A_CHOICE * chosen, header.start - header.end, -header.start

    def _cuts_off_subheadings(self, header: FoundHeader) -> bool:
        rows = self.sheet.rows
        if header.end == len(rows) or header.end - header.start == MOST_HEADER_ROWS:
            return False
        return is_subheading(rows[header.end - 1], rows[header.end], header.headings, header.columns)


def is_subheading(last: Row, row: Row, headings: list[Heading], columns: Sequence[Column]) -> bool:
    """Whether the row after a header's `last` one plainly belongs to it, understood or not."""
    line, cells = row
    if line != last[0] + 1 or has_figures(cells):
        return False
    headed = [heading.index for heading in headings if heading.whole]
    filled = {index for index, cell in enumerate(cells) if isinstance(cell, str) and not is_blank(cell)}
    naming = {column.index for column in columns if column.field.identifies}
    if not headed or not filled or min(filled) <= headed[0] or filled & naming:
        return False
    word_counts = [len(label(cells[index]).words) for index in filled]
    if not any(word_counts):  # A row of units is read in the header or below it.
        return False
    if len(filled) == 1 and word_counts[0] > LONGEST_SURE_GROUP:
        return False
    of_texts = {column.index for column in columns if not column.field.is_figure}
    has_own_headings = len(filled) > 1 and not filled.issubset(headed)
    return has_own_headings or filled.isdisjoint(of_texts)


def _list_runs(rows: list[Row], position: int, earliest: int) -> Iterator[tuple[int, int]]:
    """The start and end of each run that could be one header. At most one of its rows has figures."""
    window = range(max(position - MOST_HEADER_ROWS + 1, earliest), min(position + MOST_HEADER_ROWS + 1, len(rows)))
    with_figures = {place for place in window if has_figures(rows[place][1])}
    first_start = max((place + 1 for place in with_figures if place < position), default=window.start)
    last_start = position if position in with_figures else min(position + 1, len(rows) - 1)
    for start in range(first_start, last_start + 1):
        for end in range(start + 1, min(start + MOST_HEADER_ROWS, len(rows)) + 1):
            if end > start + 1 and not _can_share_a_header(rows[end - 2][1], rows[end - 1][1]):
                break
            if end > position and len(with_figures.intersection(range(start, end))) < 2:
                yield start, end


def _can_share_a_header(upper: list[Cell], lower: list[Cell]) -> bool:
    """A lone text at the table's left edge is a title or a note, unless it is a unit under a heading."""
    if _find_text_at_edge(upper, lower):
        return False
    if text := _find_text_at_edge(lower, upper):
        return not has_figures(upper) and not label(text).words
    return True


def _find_text_at_edge(cells: list[Cell], other: list[Cell]) -> str:
    text = lone_text(cells)
    if text and all(cell_at(other, index) == "" for index in range(cells.index(text))):
        return text
    return ""


def _find_first_title(rows: list[Row], start: int, earliest: int) -> int:
    """The lone texts above a later header are its titles, but not the notes of the table before it."""
    first = start
    while first > max(earliest, start - MOST_TITLES):
        text = lone_text(rows[first - 1][1])
        if not text or is_figure(text) or FOOTNOTE.match(text):
            break
        first -= 1
    clings_to_that_table = first > earliest and rows[first][0] == rows[first - 1][0] + 1
    if clings_to_that_table:
        after_gaps = (place for place in range(first + 1, start + 1) if rows[place][0] > rows[place - 1][0] + 1)
        return next(after_gaps, first)
    return first
