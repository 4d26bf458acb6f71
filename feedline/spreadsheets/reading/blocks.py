"""Cuts a sheet into one block for each of its headers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from xlsxwriter.utility import xl_col_to_name

from feedline.faults import Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.cells.sheet import Row, Sheet, count_filled
from feedline.spreadsheets.notation.figures import has_figures, is_figure
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.reading.choices import Choices, names_a_cell, split_choices
from feedline.spreadsheets.reading.header_search import (
    MOST_TITLES,
    ROWS_LOOKED_AT,
    FoundHeader,
    HeaderSearch,
    is_subheading,
)
from feedline.spreadsheets.reading.headings import Heading, build_headings
from feedline.spreadsheets.reading.kind import TableKind
from feedline.spreadsheets.reading.values import Column, Header
from feedline.spreadsheets.upload import ColumnChoice, Upload


@dataclass(frozen=True)
class Block:
    """A header, the titles above it and the rows below it."""

    header: Header
    headings: list[Heading]
    columns: Sequence[Column]
    titles: list[Row]
    rows: list[Row]

    @property
    def has_groups(self) -> bool:
        """Whether the row above the header surely titles some of its columns."""
        return any(heading.group and not heading.top_is_doubtful for heading in self.headings)


def find_blocks(sheet: Sheet, upload: Upload, kind: TableKind) -> list[Block]:
    """Empty if the sheet has no header that `kind` knows."""
    if not sheet.rows:
        return []
    by_name, by_index = split_choices(upload.columns, sheet)
    search = HeaderSearch(sheet, kind, Choices(by_name), upload.limited)
    if by_index:
        search = _place_choices(search, by_index)
    headers = list(_find_headers(search))
    ends = [*(header.first_title for header in headers), len(search.sheet.rows)][1:]
    blocks = [_cut(search.sheet, header, end) for header, end in zip(headers, ends, strict=True)]
    _refuse_unused_choices(upload.columns, by_name, blocks, sheet)
    return blocks


def find_top_blocks(sheet: Sheet, upload: Upload, kind: TableKind) -> list[Block]:
    """A quick look at the top of a sheet. Empty if it shows no header, whatever the cause."""
    try:
        return find_blocks(replace(sheet, rows=sheet.rows[: 2 * MOST_TITLES]), upload, kind)
    except Refusal:
        return []


def guess_block(sheet: Sheet) -> Block:
    """Where the header probably is, going by its look alone: the fullest row before the figures begin."""
    rows = sheet.rows[:MOST_TITLES]
    filled = [count_filled(cells) for _, cells in rows]
    with_data = (place for place, (_, cells) in enumerate(rows) if filled[place] > 1 and has_figures(cells))
    first_data = next(with_data, len(rows))
    places = [place for place in range(first_data) if filled[place] > 1] or [min(first_data, len(rows) - 1)]
    start = max(places, key=filled.__getitem__)
    end = start + 1
    if start and filled[start - 1] > 1 and _continues(sheet, start - 1):
        start -= 1
    elif end < len(rows) and _continues(sheet, start):
        end += 1
    return _cut(sheet, FoundHeader(0, start, end, build_headings(rows[start:end], sheet), ()), len(sheet.rows))


def _continues(sheet: Sheet, place: int) -> bool:
    row = sheet.rows[place]
    return is_subheading(row, sheet.rows[place + 1], build_headings([row], sheet), ())


def _cut(sheet: Sheet, found: FoundHeader, end: int) -> Block:
    lines = tuple(line for line, _ in sheet.rows[found.start : found.end])
    header = Header(lines, tuple(heading.whole for heading in found.headings))
    titles = sheet.rows[found.first_title : found.start]
    return Block(header, found.headings, found.columns, titles, sheet.rows[found.end : end])


def _find_headers(search: HeaderSearch) -> Iterator[FoundHeader]:
    rows = search.sheet.rows
    if search.sheet.records:
        header = search.recognise(0, 0, 1, is_first=True)
        if header.columns:
            yield header
        return
    latest = None
    position = 0
    while position < len(rows) and (latest or position < MOST_TITLES):
        found = search.find_around(position, latest)
        if not found or (latest and _closes_a_table(found, rows)):
            position += 1
            continue
        if latest and _heads_nothing(latest, found, rows):
            found = found._replace(first_title=latest.first_title)
        elif latest:
            yield latest
        latest = found
        position = found.end
    if latest:
        yield latest


def _heads_nothing(header: FoundHeader, following: FoundHeader, rows: list[Row]) -> bool:
    """It is then one of the next header's titles."""
    has_rows = following.first_title > header.end or has_figures(rows[header.end - 1][1])
    return not has_rows and following.start - header.first_title < MOST_TITLES


def _closes_a_table(header: FoundHeader, rows: list[Row]) -> bool:
    """A last row of units, with nothing under it, is said of the rows above it."""
    has_words = any(label(heading.text).words for heading in header.headings)
    has_data = any(has_figures(cells) for _, cells in rows[header.end : header.end + ROWS_LOOKED_AT])
    return not has_words and not has_data


def _place_choices(search: HeaderSearch, by_index: dict[int, ColumnChoice]) -> HeaderSearch:
    """Ties each choice by letter to the heading that the first header has there."""
    sheet = search.sheet
    first = next(_find_headers(search), None)
    block = _cut(sheet, first, first.end) if first else guess_block(sheet)
    titles = [heading.title for heading in block.headings]
    by_index = {index: choice for index, choice in by_index.items() if index < len(titles)}
    has_no_header = not first and any(choice.meaning and is_figure(titles[index]) for index, choice in by_index.items())
    if has_no_header:
        titles = [f"({xl_col_to_name(index)})" if index in by_index else "" for index in range(len(titles))]
        rows = list(sheet.rows)
        rows.insert(len(block.titles), (block.header.line, titles))
        sheet = replace(sheet, rows=rows)
    by_place = {(index, titles[index]): choice for index, choice in by_index.items()}
    return replace(search, sheet=sheet, choices=Choices(search.choices.by_name, by_place))


def _refuse_unused_choices(
    choices: Sequence[ColumnChoice], by_name: list[ColumnChoice], blocks: list[Block], sheet: Sheet
) -> None:
    if blocks:
        used = {heading.choice for block in blocks for heading in block.headings}
        unknown = [choice for choice in choices if choice not in used]
    else:
        unknown = [choice for choice in by_name if not names_a_cell(choice, sheet)]
    if unknown:
        message = Text("The file has no column “{name}”.", name=shorten(unknown[0].column))
        raise Refusal.of("column", "unknown", message)
