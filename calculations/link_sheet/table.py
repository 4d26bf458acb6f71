"""The reading of a link sheet. A list of links has many columns that were never meant for Feedline."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from calculations.design.inventory.practice import PRACTICE_OPTIONS
from calculations.design.options.conflicts import NEEDS
from calculations.labels import NAMED_PARTS
from calculations.link_sheet.cells import NO_PRACTICE, OFF_BY_DEFAULT, LinkReader
from calculations.link_sheet.fields import EXACT_ONLY, EXTRAS, vocabulary
from calculations.link_sheet.fixed import read_fixed_values
from calculations.link_sheet.lengths import refuse_hop_lengths, refuse_repeated_lengths
from feedline import limits
from feedline.faults import Refusal, TooLarge
from feedline.i18n.text import Text
from feedline.spreadsheets.cells.sheet import Cell, Sheet, Unusable, cell_at, is_blank, row_text, text_of
from feedline.spreadsheets.notation.figures import is_figure
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.notation.units import squash
from feedline.spreadsheets.reading.field_tables import FieldTable
from feedline.spreadsheets.reading.kind import Candidate
from feedline.spreadsheets.reading.unreadable import ColumnCells, Unused, drop_columns, group_by_header
from feedline.spreadsheets.reading.values import Column, Naming, Reading
from feedline.spreadsheets.rows.values import NO, PENDING, unusable
from feedline.spreadsheets.upload import Upload

KEYS = {"frequency_ghz", "channel_plan", "frequency_pairs"}
DECIMALS = re.compile(r"\d[.,]\d")
RADIATED = re.compile(r"\be\.?i?\.?r\.?p\b", re.IGNORECASE)
IDENTIFIERS = ("id", "link", "name")


def is_a_result(headings: Iterable[str]) -> bool:
    return {"line", "total_loss_db", "catalog_revision"} <= set(headings)


class LinkTable(FieldTable):
    most_rows = limits.BATCH_LINKS
    total_may_be_a_name = True

    def __init__(self, sheet: Sheet, upload: Upload, practice: str = "") -> None:
        self.link_reader = LinkReader(practice)
        self.fixed = read_fixed_values(upload, self.link_reader)
        keys = set(vocabulary().fields) if KEYS & self.fixed.keys() else KEYS
        super().__init__(vocabulary(), keys, sheet, upload)
        # A note such as "Rain in mm" is quoted. If it were understood, its unit would be taken for the lengths'.
        other_words = (field.words for field in self.fields if field.name not in (*EXTRAS, *EXACT_ONLY))
        self.known_words = self.neutral_words.union(*other_words)

    def read(self) -> Reading:
        reading = super().read()
        while unused := list(self._find_unused(reading)):
            reading = drop_columns(reading, unused)
        refuse_repeated_lengths(reading)
        refuse_hop_lengths(reading)
        return reading

    def too_many_rows(self) -> Refusal:
        message = Text("The file has more than the limit of {limit} links.", limit=limits.BATCH_LINKS)
        return TooLarge.of("file", "too_large", message)

    def check_value(self, name: str, value: Cell) -> str | None:
        return self.link_reader.check_value(name, value)

    def adjust_columns(self, columns: list[Column], candidate: Candidate) -> list[Column]:
        if is_a_result(heading.whole for heading in candidate.headings):
            columns = _take_inputs_of_result(columns)
        has_plan = any(column.field.name == "channel_plan" for column in columns)
        columns = [_require_unit_of_counts(column, candidate, has_plan) for column in columns]
        return [column for column in columns if not _gives_way(column, columns, candidate)]

    def is_overridden(self, column: Column) -> bool:
        return column.field.name in self.fixed

    def _find_unused(self, reading: Reading) -> Iterator[Unused]:
        for header, columns in group_by_header(reading).items():
            names = {*self.fixed, *(cells.column.field.name for cells in columns)}
            has_practice = "practice" in names or bool(self.link_reader.sheet_practice)
            for cells in columns:
                column = cells.column
                if column.naming is Naming.BY_USER:
                    continue
                if missing := _list_missing(column.field.name, names):
                    message = Text("This column was ignored, since it needs one for {names}.", names=", ".join(missing))
                    yield Unused(header, column, message)
                elif cause := self._explain_other_meaning(cells):
                    message = Text("This column was ignored, since none of it can be read. {cause}", cause=cause)
                    yield Unused(header, column, message)
                elif _only_says_no(column, (cell for _, cell in cells.list_filled()), has_practice):
                    yield Unused(header, column, Text("This column was ignored, since “no” changes nothing."))
                elif _has_figures_for_answers(column, (cell for _, cell in cells.list_filled())):
                    yield Unused(header, column, Text("This column was ignored, since it has figures, not yes or no."))

    def _explain_other_meaning(self, cells: ColumnCells) -> str | None:
        """What is wrong with the first cell of a column of ports or practices, if no cell names one.

        Neither "none" nor a date shows that the column was meant so: a spreadsheet turns the slot 1/2 into a date.
        """
        name = cells.column.field.name
        if name not in EXACT_ONLY:
            return None
        first_cause = None
        for _, cell in cells.list_filled():
            text = text_of(cell)
            if isinstance(cell, Unusable):
                cause = unusable(cell).args[0]
            elif text.lower() in PENDING or squash(text[:20]) in NO_PRACTICE:
                continue
            else:
                cause = self.check_value(name, text)
            if cause is None:
                return None
            first_cause = first_cause or cause
        return first_cause


def _list_missing(name: str, names: set[str]) -> list[str]:
    """The options without which this one cannot be used, and which have no column."""
    if name == "channels":
        return [] if names & {"channel_plan", "channel_spacing_mhz"} else ["channel_plan"]
    return [other for other in NEEDS.get(name, ()) if other not in names]


def _only_says_no(column: Column, cells: Iterable[Cell], has_practice: bool) -> bool:
    if not column.is_loose or column.field.name not in OFF_BY_DEFAULT:
        return False
    if has_practice and column.field.name in PRACTICE_OPTIONS:  # Its "no" overrides the practice.
        return False
    answers = {squash(text_of(cell)[:20]) for cell in cells}
    return len(answers) == 1 and answers <= NO


def _has_figures_for_answers(column: Column, cells: Iterable[Cell]) -> bool:
    """Among the decibels under "Gases", or the milliseconds under "One way", a 1 is no yes."""
    if column.field.name not in ("gases", "one_way"):
        return False
    texts = (text_of(cell) for cell in cells)
    return any(is_figure(text) and text not in ("0", "1") for text in texts)


def _take_inputs_of_result(columns: list[Column]) -> list[Column]:
    """A result that is planned again has the part that was picked beside the one that was asked for.

    It also has some figures twice. Either may have been edited, so both are read and must agree.
    """
    fields = [column.field for column in columns]
    kept = [column for column in columns if column.title not in NAMED_PARTS or fields.count(column.field) == 1]
    return [
        replace(column, naming=min(column.naming, Naming.EXACT)) if column.field.is_figure else column
        for column in kept
    ]


def _require_unit_of_counts(column: Column, candidate: Candidate, has_plan: bool) -> Column:
    """Over 2 "Rx" is a count, and over 6.197 a frequency. "Bandwidth" may be a bit rate, and "Rain" a fade."""
    symbol = column.field.unit.symbol
    if column.naming is not Naming.ONE_WORD or symbol not in ("GHz", "MHz", "mm/h"):
        return column
    has_decimals = any(DECIMALS.search(text_of(cell)) for cell in candidate.cells_under(column.index))
    return replace(column, needs_unit=symbol != "GHz" or has_plan or not has_decimals)


def _gives_way(column: Column, columns: Sequence[Column], candidate: Candidate) -> bool:
    if column.naming is Naming.BY_USER:
        return False
    if column.field.name in EXACT_ONLY:
        return column.is_loose
    if column.field.name in IDENTIFIERS:  # They all give the link's id.
        return column.is_loose and any(other.field.name in IDENTIFIERS and not other.is_loose for other in columns)
    if column.field.name == "return_frequency_ghz" and "high" in label(column.title).words:
        # Beside the link's own frequency, a low and a high one are the edges of its band.
        return any(other.field.name == "frequency_ghz" and not other.is_loose for other in columns)
    if column.field.name == "transmit_power_dbm" and column.naming is Naming.ONE_WORD:
        rows = [*candidate.titles, *candidate.below]
        return any(RADIATED.search(row_text(cells)) for _, cells in rows)
    return column.field.name == "channel_plan" and _has_frequencies_beside(column, columns, candidate)


def _has_frequencies_beside(column: Column, columns: Sequence[Column], candidate: Candidate) -> bool:
    """A licence list may give both the plan and the frequency for every link."""
    places = [other.index for other in columns if other.field.name == "frequency_ghz" and not _lacks_unit(other)]
    rows = [cells for _, cells in candidate.below if not is_blank(cell_at(cells, column.index))]
    return bool(rows) and all(any(is_figure(cell_at(cells, index)) for index in places) for cells in rows)


def _lacks_unit(column: Column) -> bool:
    return column.needs_unit and not column.unit
