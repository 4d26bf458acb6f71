"""Finds how a file writes its numbers. All of a field's figures together tell its decimal mark."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from feedline.spreadsheets.cells.sheet import Cell, Measured, Sheet, cell_at, text_of
from feedline.spreadsheets.fields import Field
from feedline.spreadsheets.notation.figures import DIGITS, LONGEST
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.notation.numbers import decimal_mark
from feedline.spreadsheets.notation.text import narrow
from feedline.spreadsheets.notation.units import UNITS
from feedline.spreadsheets.reading.values import Column, Notation, Section
from feedline.spreadsheets.upload import Upload

MARKS = {"point": ".", "comma": ","}
WHOLE_PART = re.compile(r"[0-9]{1,15}(?=[.,0-9]*$)")
UNIT_AT_END = re.compile(r"\D+$")


@dataclass
class _Evidence:
    """What the file shows of one field."""

    texts: set[str] = field(default_factory=set)  # The figures that are written as text.
    units: set[str] = field(default_factory=set)
    has_large_bare_number: bool = False  # One that cannot be in the field's own unit.

    def add(self, column: Column, cells: list[Cell]) -> None:
        texts = {narrow(cell) for cell in cells if isinstance(cell, str) and len(cell) <= LONGEST}
        self.texts |= texts
        self.units.add(column.unit)
        self.units.update(cell.unit for cell in cells if isinstance(cell, Measured))
        if not column.unit:
            largest = max(map(_find_whole_part, cells), default=0)
            self.has_large_bare_number |= largest > column.field.unit.evident[1]

    def shows_another_unit(self, of: Field) -> bool:
        endings = (UNIT_AT_END.search(text) for text in self.texts if text[-1:].isalpha())
        units = self.units | {of.unit.symbol_for(ending[0]) for ending in endings if ending}
        return bool(of.unit.symbol) and (self.has_large_bare_number or bool(units - {"", of.unit.symbol}))


def find_notations(
    sections: Sequence[Section],
    sheet: Sheet,
    upload: Upload,
    mentioned_units: Iterable[str],
    in_headers: Iterable[tuple[Column, Cell]] = (),
) -> dict[str, Notation]:
    """By field name. `mentioned_units` are from texts that are not understood, and `in_headers` are more figures."""
    evidence: dict[Field, _Evidence] = defaultdict(_Evidence)
    for section in sections:
        for column in section.columns:
            if column.field.is_figure:
                evidence[column.field].add(column, [cell_at(cells, column.index) for _, cells in section.rows])
    for column, cell in in_headers:
        evidence[column.field].add(column, [cell])

    digits = {of: DIGITS.findall(" ".join(found.texts)) for of, found in evidence.items()}
    file_mark = decimal_mark(number for numbers in digits.values() for number in numbers)
    file_mark = file_mark or decimal_mark(_list_unread_figures(sections))
    doubtful = _find_doubtful(evidence, set(mentioned_units))
    notations = {}
    for of in evidence:
        if own_mark := MARKS.get(upload.decimal) or decimal_mark(digits[of]):
            notations[of.name] = Notation(own_mark, own_mark, of in doubtful)
        else:
            notations[of.name] = Notation(*_borrow_mark(of, file_mark, sheet.separator), of in doubtful)
    return notations


def _borrow_mark(of: Field, file_mark: str, separator: str) -> tuple[str, str]:
    """The marks for a cell with a comma and for one without, in a field whose own figures show none."""
    # Between commas, a point with no sign of decimal commas anywhere is a decimal point.
    without_comma = file_mark or ("." if separator == "," else "")
    if of.unit is not UNITS["_ghz"]:
        return file_mark, without_comma
    # Other columns are too weak a reason to take 7.100 MHz for 7.1 MHz.
    return file_mark.replace(",", ""), without_comma.replace(".", "")


def _find_doubtful(evidence: dict[Field, _Evidence], mentioned_units: set[str]) -> set[Field]:
    """The fields whose bare numbers cannot be trusted. So it is for one edge of a band if the other is in MHz."""
    doubtful = {of for of, found in evidence.items() if found.shows_another_unit(of)}
    in_gigahertz = {of for of in evidence if of.unit is UNITS["_ghz"]}
    if doubtful & in_gigahertz or mentioned_units & {"MHz", "kHz"}:
        return doubtful | in_gigahertz
    return doubtful


def _list_unread_figures(sections: Sequence[Section]) -> Iterator[Cell]:
    """The cells under headings that have a unit and are not read, such as the power beside the attenuation."""
    for section in sections:
        read = {column.index for column in section.columns}
        for index, heading in enumerate(section.header.headings):
            if index not in read and label(heading).units:
                yield from (cell_at(cells, index) for _, cells in section.rows)


def _find_whole_part(cell: Cell) -> int:
    """Of a bare number, however its marks are read. Of anything else, 0."""
    found = WHOLE_PART.match(narrow(text_of(cell)[:30]))
    return int(found[0]) if found else 0
