"""Plans each row of a link sheet, and writes the result beside the columns that came in."""

import math
import sys
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from calculations.batch import deadline
from calculations.design.answers import Level
from calculations.design.budget.paths import Budget
from calculations.design.link import Design
from calculations.design.ordering.bill import build_bill
from calculations.design.warnings.order import sort_by_severity
from calculations.link_sheet.extras import design_with_usable_extras, drop_pairs_beside_a_frequency
from calculations.link_sheet.inputs import InputColumns
from calculations.link_sheet.lengths import warn_of_long_feeders
from calculations.link_sheet.order import NetworkOrder
from calculations.link_sheet.overview import LinkOutcome, Overview, read_names
from calculations.link_sheet.summed_bill import SummedBill, identify_sites
from calculations.link_sheet.table import LinkTable
from calculations.link_sheet.workbook import SHEET_NAME, Network, write_workbook
from calculations.snapshot import current
from feedline import limits
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.i18n.translation import Translator, placed, say
from feedline.spreadsheets import causes
from feedline.spreadsheets.cells.oversize import too_many_cells, too_many_columns
from feedline.spreadsheets.cells.sheet import Sheet, count_filled, empty_file
from feedline.spreadsheets.reading.sheets import open_sheet
from feedline.spreadsheets.reading.values import ColumnRead, Reading
from feedline.spreadsheets.rows.records import Record, convert_records
from feedline.spreadsheets.rows.values import Values
from feedline.spreadsheets.upload import Upload
from feedline.spreadsheets.writing import write_table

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
AIR = ["gas_loss_db", "worst_rain_fade_db"]
# Programs may read a result by position, so what the first release did not have comes after catalog_revision.
HEADER = ["line", *ECHOED, *RESULTS, "warnings", "errors", "catalog_revision", "estimated_loss_db", "feeder_b"]
HEADER += [*LEVELS, *(f"reverse_{name}" for name in LEVELS)]
HEADER += [*AIR, *(f"reverse_{name}" for name in AIR)]
HEADER += ["practice_used"]
MOST_CELLS = 50 * limits.BATCH_LINKS  # Fewer than an import may have, since the result repeats them all.


@dataclass
class PlannedFile:
    content: bytes
    links: int
    refused: int
    warnings: list[Fault]
    columns: list[ColumnRead]
    practices: dict[str, int] = field(default_factory=dict)  # How many links were planned by each, by its slug.
    network: Network | None = None  # Only if the result is for a person.


def open_links(upload: Upload) -> Sheet:
    sheet = open_sheet(upload, partial(LinkTable, upload=upload), SHEET_NAME)
    if not sheet.rows:
        raise empty_file()
    return sheet


def plan_file(
    upload: Upload,
    file_format: str,
    decimal_comma: bool = False,
    progress: Callable[[int, int], None] = lambda *_: None,
    sheet: Sheet | None = None,
    practice: str = "",
    for_a_person: bool = False,
) -> PlannedFile:
    """Each row of the result is the batch's answer to that row, or its errors.

    `sheet` saves opening the file again. `practice` is for the rows that name none. `for_a_person` keeps the
    network for a page to show, and makes a workbook open on its overview.
    """
    until = deadline() if upload.limited else math.inf
    sheet = sheet or open_links(upload)
    if upload.limited and sum(count_filled(cells) for _, cells in sheet.rows) > MOST_CELLS + limits.FILE_COLUMNS:
        raise too_many_cells(MOST_CELLS)
    table = LinkTable(sheet, upload, practice)
    reading = table.read()
    planner = _Planner(table, reading, until, sums_bill=file_format == "xlsx", for_a_person=for_a_person)
    total = reading.row_count
    _hold_to_limits(upload, total, len(planner.inputs.headings))

    rows: list[list[Any]] = [[*HEADER, *planner.inputs.headings]]
    for done, record in enumerate(convert_records(reading)):
        progress(done, total)
        rows.append(planner.plan_row(record))
    _refuse_if_one_cause_spoils_all(planner.errors, reading, planner.ignored)

    refused = sum(map(bool, planner.errors))
    ignored = [warning for warning in reading.ignored_columns if warning.column in planner.ignored]
    warnings = ignored + reading.warnings
    planner.network.order.finish()
    if file_format == "xlsx":
        content = write_workbook(rows, planner.bill, warnings, planner.network, opens_on_overview=for_a_person)
    else:
        content = write_table(file_format, SHEET_NAME, rows[0], rows[1:], decimal_comma)
    network = planner.network if for_a_person else None
    return PlannedFile(content, total, refused, warnings, reading.list_columns(), dict(planner.practices), network)


def _hold_to_limits(upload: Upload, links: int, columns: int) -> None:
    if upload.limited and links * columns > MOST_CELLS:
        raise too_many_cells(MOST_CELLS)
    if columns > limits.FILE_COLUMNS:
        raise too_many_columns()


class _Planner:
    """Takes a sheet's rows in order."""

    def __init__(self, table: LinkTable, reading: Reading, until: float, sums_bill: bool, for_a_person: bool) -> None:
        self.table = table
        self.reading = reading
        self.until = until
        self.sums_bill = sums_bill
        self.gathers_network = sums_bill or for_a_person
        self.catalog = current()
        self.network = Network(Overview(), NetworkOrder(self.catalog))
        self.inputs = InputColumns(reading, HEADER)
        self.bill = SummedBill()
        self.practices: Counter[str] = Counter()
        self.translator = Translator()
        self.errors: list[list[Fault]] = []  # Of each row.
        self.ignored = [title for title in reading.ignored_titles if title not in self.inputs.earlier_results]
        # An ignored column may be a misspelt length, so every row says so.
        reminder = Text("These columns were ignored: {names}.", names=", ".join(self.ignored))
        self.reminders = [say(reminder)] if self.ignored else []

    def plan_row(self, record: Record) -> list[object]:
        values, faults, doubts = drop_pairs_beside_a_frequency(record.values | self.table.fixed, record.faults)
        link, unreadable, incomplete = self.table.link_reader.build_request(values)
        echoed = [value if isinstance(value := link.get(name), str | float) else None for name in ECHOED]
        row, left_out = design_with_usable_extras(self.catalog, link, faults + unreadable, self.until)
        result, design = row
        doubts += [*incomplete, *left_out, *warn_of_long_feeders(link)]
        practice = design.request.practice if design else None
        if practice:
            self.practices[practice] += 1

        errors = [self.reading.locate(fault, record.line) for fault in result.errors]
        self.errors.append(errors)
        if self.gathers_network:
            outcome = self.network.overview.add(record.line, read_names(values), link, row, doubts, errors)
            if design:
                self._add_to_bills(outcome, echoed[0], design, values)

        messages = [*doubts, *(warning.message for warning in sort_by_severity(result.warnings))]
        return [
            record.line,
            *echoed,
            *(getattr(result, name) for name in RESULTS),
            sys.intern(" ".join([*map(self.translator.say, messages), *self.reminders])),  # Rows often repeat them.
            " ".join(placed(replace(fault, line=None)) for fault in errors),
            self.catalog.revision,
            result.estimated_loss_db,
            result.feeder_b,
            *_list_levels(result.level),
            *_list_levels(result.reverse_level),
            *_list_air(design.forward if design else None),
            *_list_air(design.reverse if design else None),
            practice,
            *self.inputs.repeat_cells(record.section, record.cells),
        ]

    def _add_to_bills(self, outcome: LinkOutcome, identifier: object, design: Design, values: Values) -> None:
        sites = {}
        if design.request.practice:  # Without one, each link keeps its own dry air.
            sites = identify_sites(values.get("name_a"), values.get("name_b"))
        bill = build_bill(self.catalog, design.outline, design.parts)
        self.network.order.add(outcome.title, design.outline, bill, sites)
        if self.sums_bill:
            name = identifier or self.translator.say(Text("line {line}", line=outcome.line))
            self.bill.add(str(name), bill, sites)


def _list_levels(level: Level | None) -> list[float | None]:
    return [getattr(level, name) if level else None for name in LEVELS]


def _list_air(budget: Budget | None) -> list[float | None]:
    """The gas loss that the received level counts, and the greatest rain fade of any path that carries traffic."""
    level = budget.weakest.level if budget else None
    if budget is None or level is None:
        return [None, None]
    fades_db = [path.level.rain_fade_db for path in budget.traffic_paths if path.level]
    known_db = [fade_db for fade_db in fades_db if fade_db is not None]
    if len(known_db) < len(fades_db):
        return [level.gas_loss_db, None]
    return [level.gas_loss_db, max(known_db)]


def _refuse_if_one_cause_spoils_all(errors: list[list[Fault]], reading: Reading, ignored: list[str]) -> None:
    """A column with no unit, or one that is missing, is the file's fault and not each row's."""
    if not all(errors):
        return
    read = {column.field.name for section in reading.sections for column in section.columns}

    def is_the_files(fault: Fault) -> bool:
        return isinstance(fault, causes.ColumnFault) or (fault.code == "required" and fault.field not in read)

    shared = [list(filter(is_the_files, faults)) for faults in errors]
    counts = Counter(field for faults in shared for field in {fault.field for fault in faults})
    if spoiled := {field for field, count in counts.items() if count == len(errors)}:
        faults = (_explain(fault) for faults in shared for fault in faults if fault.field in spoiled)
        raise causes.refusal(faults, ignored)


def _explain(fault: Fault) -> Fault:
    if (fault.field, fault.code) != ("length_a_m", "required"):
        return fault
    message = Text("No feeder length is given. Add a column for it, or set one for every row, as in length_a_m=40.")
    return replace(fault, message=message, line=None)
