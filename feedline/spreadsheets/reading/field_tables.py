"""Tables with one record to a row, under headings that name fields: parts, and links."""

from collections.abc import Sequence, Set
from dataclasses import replace

from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text
from feedline.spreadsheets.cells.sheet import Cell, Sheet, cell_at
from feedline.spreadsheets.fields import Field
from feedline.spreadsheets.notation.figures import is_figure, split_range
from feedline.spreadsheets.reading.blocks import Block, find_top_blocks
from feedline.spreadsheets.reading.groups import names_something_else
from feedline.spreadsheets.reading.headings import OF_A_DOCUMENT, Heading
from feedline.spreadsheets.reading.kind import Candidate, Recognised, TableKind, score_heading
from feedline.spreadsheets.reading.notations import find_notations
from feedline.spreadsheets.reading.prose import Prose, read_prose
from feedline.spreadsheets.reading.rivals import settle_rivals
from feedline.spreadsheets.reading.table import read_table
from feedline.spreadsheets.reading.unreadable import Unused, drop_columns, drop_unreadable_columns, group_by_header
from feedline.spreadsheets.reading.values import Column, Naming, Reading
from feedline.spreadsheets.reading.vocabulary import Vocabulary
from feedline.spreadsheets.upload import Upload

SHORTEST_SENTENCE = 4  # In words.


class FieldTable(TableKind):
    """A header names one of `keys`. It names two fields in all, unless no row of the sheet does."""

    def __init__(self, vocabulary: Vocabulary, keys: Set[str], sheet: Sheet, upload: Upload) -> None:
        self.vocabulary = vocabulary
        self.fields = list(vocabulary.fields.values())
        self.keys = keys
        self.sheet = sheet
        self.upload = upload
        self.neutral_words = _find_neutral_words(self.fields)
        self.known_words = self.neutral_words.union(*(field.words for field in self.fields))
        self.least_fields = 2
        if not find_top_blocks(sheet, upload, self):
            self.least_fields = 1

    def read(self) -> Reading:
        table = read_table(self.sheet, self.upload, self)
        for block in table.blocks:
            self._refuse_half_understood(block)
        sections = [passage.section for passage in table.passages]
        notations = find_notations(sections, self.sheet, self.upload, table.mentioned_units)
        draft = Reading(sections, bool(self.sheet.separator), table.ignored_columns, table.warnings, [], notations)
        reading = drop_unreadable_columns(drop_columns(draft, self._list_overridden(draft)), self.check_value)
        if reading is draft:
            return reading
        # What is not read says nothing of how the rest is written.
        notations = find_notations(reading.sections, self.sheet, self.upload, table.mentioned_units)
        return replace(reading, notations=notations)

    def check_value(self, name: str, value: Cell) -> str | None:
        """Why a field cannot have a value, if it cannot."""
        return None

    def is_overridden(self, column: Column) -> bool:
        """Whether the user has given its field one value for every row."""
        return False

    def _refuse_half_understood(self, block: Block) -> None:
        """A needed field's own name, with a row that is not understood, can be neither read nor passed over."""
        read = {column.field.name for column in block.columns}
        indexes = {column.index for column in block.columns}
        for heading in block.headings:
            if heading.index in indexes or len(heading.levels) < 2 or names_something_else(" ".join(heading.stack)):
                continue
            for level in heading.levels:
                for column in self.vocabulary.find(Heading(heading.index, (level,), heading.whole)):
                    is_missed = column.field.name not in read and not self.is_overridden(column)
                    if is_missed and column.field.is_needed and not column.is_loose:
                        message = Text("Only a part of this heading is understood. Say what it holds, or to ignore it.")
                        raise Refusal([column.fault(block.header.line, "ambiguous", message)])

    def _list_overridden(self, reading: Reading) -> list[Unused]:
        message = Text("This column was ignored, since one value is set for every row.")
        return [
            Unused(header, cells.column, message)
            for header, columns in group_by_header(reading).items()
            for cells in columns
            if self.is_overridden(cells.column)
        ]

    def adjust_columns(self, columns: list[Column], candidate: Candidate) -> list[Column]:
        """A kind's own rules between the columns that are recognised, before rivals are settled."""
        return columns

    def may_head(self, cells: list[Cell], columns: Sequence[Column]) -> bool:
        if columns and any(is_figure(cell_at(cells, column.index)) for column in columns if column.field.is_figure):
            return False
        if any(map(is_figure, cells)):
            return not columns and any(map(self.vocabulary.find_field, cells))
        fields = set(map(self.vocabulary.find_field, cells)) - {None}
        return len(fields) >= (2 if columns else 1)

    def recognise(self, candidate: Candidate) -> Recognised:
        options = [found for heading in candidate.headings if (found := self.vocabulary.find(heading))]
        names = {found[0].field.name for found in options}
        if not names & self.keys or len(names) < (self.least_fields if candidate.is_first else 2):
            return Recognised()
        columns = [column for found in options if (column := _choose_by_cells(found, names, candidate))]
        score = sum(map(score_heading, columns))
        return Recognised(settle_rivals(self.adjust_columns(columns, candidate)), score)

    def read_prose(self, text: str, columns: Sequence[Column]) -> Prose:
        prose = read_prose(text, self.known_words)
        if prose.is_understood and not prose.claims:  # It states no unit, and so is quoted unless it says nothing.
            return read_prose(text, self.neutral_words)
        return prose

    def looks_like_data(self, cells: list[Cell], columns: Sequence[Column]) -> bool:
        return sum(column.field.is_figure and is_figure(cell_at(cells, column.index)) for column in columns) > 1

    def is_note(self, text: str) -> bool:
        words = len(text.split(maxsplit=SHORTEST_SENTENCE))
        return words >= SHORTEST_SENTENCE or (words > 1 and bool(OF_A_DOCUMENT.search(text)))

    def no_header(self, line: int) -> Fault:
        names = " / ".join(sorted(self.keys))
        message = Text("No header row was found. It needs a column named {names}.", names=names)
        return Fault("file", "no_header", message, line)


def _find_neutral_words(fields: list[Field]) -> frozenset[str]:
    """Those that may stand above any column."""
    groups = [field.groups for field in fields if field.groups]
    return frozenset.intersection(*groups) if groups else frozenset()


def _choose_by_cells(options: list[Column], names: set[str], candidate: Candidate) -> Column | None:
    """Over 5925-6425 "Passband" is the band, and over 500 its width. "Band" over letters such as Ku is neither."""
    has_ranges = any(map(split_range, candidate.cells_under(options[0].index)))
    for column in options:
        if column.field.is_range and has_ranges and _has_no_columns_for_ends(column.field, names):
            return column
    single = (column for column in options if not column.field.is_range or column.naming is Naming.BY_USER)
    return next(single, None)


def _has_no_columns_for_ends(field: Field, names: set[str]) -> bool:
    return names.isdisjoint(field.ends or ())
