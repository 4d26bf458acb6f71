"""Plans each row of a link sheet, and writes the result beside the columns that came in."""

import math
import re
from collections import Counter
from dataclasses import dataclass, replace

from xlsxwriter.utility import xl_col_to_name

from calculations.batch import LinkResult, deadline, design_row
from calculations.design.answers import Level
from calculations.design.ordering.bill import build_bill
from calculations.design.warnings import severity
from calculations.link_sheet.cells import LinkReader
from calculations.link_sheet.headers import SHEET_NAME, header_reader, is_a_result, missing_beside, sheet_of, vocabulary
from calculations.link_sheet.summed_bill import SummedBill
from calculations.snapshot import current
from feedline import limits
from feedline.faults import Fault, Refusal, TooLarge
from feedline.i18n.text import Text
from feedline.i18n.translation import placed, say
from feedline.spreadsheets import causes
from feedline.spreadsheets.blocks import Block
from feedline.spreadsheets.cells.oversize import too_many_cells, too_many_columns
from feedline.spreadsheets.cells.sheet import Cell, cell_at, plain_cell
from feedline.spreadsheets.columns import ColumnRead, Table
from feedline.spreadsheets.sections import DataRow
from feedline.spreadsheets.upload import Upload
from feedline.spreadsheets.writing import write_table, write_xlsx

ECHOED = ["id", "frequency_ghz", "configuration", "length_a_m", "length_b_m"]
RESULTS = [
    "feeder",
    "filter",
    "circulator",
    "total_loss_db",
    "feeder_loss_db",
    "branching_loss_db",
    "accessory_loss_db",
    "reverse_total_loss_db",
    "has_estimate",
]
LEVELS = ["received_level_dbm", "fade_margin_db"]
# Programs may read a result by position, so what the first release did not have comes after catalog_revision.
HEADER = ["line", *ECHOED, *RESULTS, "warnings", "errors", "catalog_revision", "estimated_loss_db", "feeder_b"]
HEADER += [*LEVELS, *(f"reverse_{name}" for name in LEVELS)]
MOST_CELLS = 50 * limits.BATCH_LINKS  # Fewer than an import may have, since the result repeats them all.
KEPT = "input {}"  # The heading of an input column that has the name of a result.


@dataclass
class PlannedFile:
    content: bytes
    links: int
    refused: int
    warnings: list[Fault]
    columns: list[ColumnRead]


def plan_file(upload: Upload, file_format: str, decimal_comma: bool = False) -> PlannedFile:
    """Each row of the result is the batch's answer to that row, or its errors."""
    until = deadline() if upload.limited else math.inf
    sheet = sheet_of(upload)
    filled = sum(len(cells) - cells.count("") for _, cells in sheet.rows)
    _hold_to_limits(upload, len(sheet.rows) - limits.FILE_HEADERS, filled)  # Before the work of reading the table.
    inputs = _InputColumns(table := Table(sheet, upload, header_reader(upload, sheet)))
    _hold_to_limits(upload, len(table.rows), len(table.rows) * len(inputs.headings))
    if len(inputs.headings) > limits.FILE_COLUMNS:
        raise too_many_columns()
    catalog, reader, bill = current(), LinkReader(), SummedBill()
    # An ignored column may be a misspelt length, so every row that is affected says so.
    ignored = [name for name in table.ignored if name not in inputs.earlier_results]
    reminder = [say(Text("These columns were ignored: {names}.", names=", ".join(ignored)))] if ignored else []
    rows, errors = [], []
    for section in table.sections:
        for row in section.rows:
            values, faults = table.record(row, section.block)
            link, unreadable = reader.request(values)
            echoed = [value if isinstance(value := link.get(name), str | float) else None for name in ECHOED]
            if faults := faults + unreadable:
                result, design = LinkResult.refused(None, Refusal(faults)), None
            else:
                result, design = design_row(catalog, link, until)
            if design and file_format == "xlsx":
                bill.add(
                    str(echoed[0] or say(Text("line {line}", line=row.line))), build_bill(design.outline, design.parts)
                )
            errors.append([table.locate(fault, row.line) for fault in result.errors])
            said = _results(result, errors[-1], reminder, catalog.revision)
            rows.append([row.line, *echoed, *said, *inputs.cells(row, section.block)])
    _refuse_if_one_cause_spoils_all(errors, table, ignored)
    refused = sum(map(bool, errors))
    warnings = [_explained(w, table) for w in table.warnings if w.column not in inputs.earlier_results]
    header = [*HEADER, *inputs.headings]
    if file_format == "xlsx":
        content = write_xlsx({SHEET_NAME: [header, *rows], "bill": bill.rows(), **_notes(warnings, refused)})
    else:
        content = write_table(file_format, SHEET_NAME, header, rows, decimal_comma)
    return PlannedFile(content, len(rows), refused, warnings, table.columns_read())


def _hold_to_limits(upload: Upload, links: int, cells: int) -> None:
    if upload.limited and links > limits.BATCH_LINKS:
        message = Text("The file has more than the limit of {limit} links.", limit=limits.BATCH_LINKS)
        raise TooLarge.of("file", "too_large", message)
    if upload.limited and cells > MOST_CELLS:
        raise too_many_cells(MOST_CELLS)


def _results(result: LinkResult, errors: list[Fault], reminder: list[str], revision: int) -> list[object]:
    def levels(level: Level | None) -> list[float | None]:
        return [getattr(level, name) if level else None for name in LEVELS]

    warnings = [say(warning.message) for warning in severity.sort_by_severity(result.warnings)]
    return [
        *(getattr(result, name) for name in RESULTS),
        " ".join([*warnings, *reminder]),
        " ".join(placed(replace(fault, line=None)) for fault in errors),
        revision,
        result.estimated_loss_db,
        result.feeder_b,
        *levels(result.level),
        *levels(result.reverse_level),
    ]


def _explained(warning: Fault, table: Table) -> Fault:
    """Says why a column was ignored although its heading is known."""
    item = vocabulary().knows(warning.column) if warning.code == "ignored_column" else None
    if item and (missing := missing_beside(item.name, table.sections[0].block.columns)):
        message = Text("This column was ignored, since it needs one for {names}.", names=", ".join(missing))
        return replace(warning, message=message)
    return warning


def _refuse_if_one_cause_spoils_all(errors: list[list[Fault]], table: Table, ignored: list[str]) -> None:
    """A column with no unit, or one that is missing, is the file's fault and not each row's."""
    read = {column.field.name for section in table.sections for column in section.block.columns}
    shared = [
        [
            fault
            for fault in faults
            if isinstance(fault, causes.ColumnFault) or (fault.code == "required" and fault.field not in read)
        ]
        for faults in errors
    ]
    counts = Counter(field for faults in shared for field in {fault.field for fault in faults})
    if spoiled := {field for field, count in counts.items() if count == len(errors)}:
        raise causes.refusal((fault for faults in shared for fault in faults if fault.field in spoiled), ignored)


def _notes(warnings: list[Fault], refused: int) -> dict[str, list[list[str]]]:
    notes = [placed(warning) for warning in warnings]
    if refused:
        notes.insert(0, say(Text("The bill leaves out the links with errors: {count}.", count=refused)))
    return {"notes": [["note"], *([note] for note in notes)]} if notes else {}


class _InputColumns:
    """Every column that came in, under its own heading. Of a result that is planned again, not the earlier results."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.places: dict[int, dict[str, int]] = {}  # Each heading's column, by the line of its header.
        self.earlier_results: set[str] = set()
        for section in table.sections:
            self._add(section.block, [row.cells for row in section.rows])
        self.headings = list(dict.fromkeys(name for places in self.places.values() for name in places))

    def _add(self, block: Block, rows: list[list[Cell]]) -> None:
        titles = [heading.whole for heading in block.headings]
        if is_a_result(block.headings):
            self.earlier_results |= {*HEADER, *map(KEPT.format, HEADER)}
        places = self.places.setdefault(block.line, {})
        for index in range(max([len(titles), *map(len, rows)])):
            title = titles[index] if index < len(titles) else ""
            is_filled = title or any(cell_at(cells, index) != "" for cells in rows)
            if is_filled and title not in self.earlier_results and index not in places.values():
                letter = xl_col_to_name(index)
                name = KEPT.format(title or letter) if title in HEADER or not title else title
                places[f"{name} ({letter})" if name in places else name] = index

    def cells(self, row: DataRow, block: Block) -> list[object]:
        places, read = self.places[block.line], {column.index: column for column in row.columns}
        found = (
            (places[name], cell_at(row.cells, places[name])) if name in places else (-1, "") for name in self.headings
        )
        return [self.table.as_written(read[index], cell) if index in read else _unread(cell) for index, cell in found]


def _unread(cell: Cell) -> object:
    """A number stays one, if nothing but a number would be written so. An ID such as 007 stays text."""
    if isinstance(cell, str) and re.fullmatch(r"-?(0|[1-9][0-9]{0,8})(\.[0-9]?[1-9])?", cell):
        return float(cell) if "." in cell else int(cell)
    return plain_cell(cell)
