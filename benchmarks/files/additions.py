"""What real files carry besides their table. None of it changes what the table says."""

from collections.abc import Callable
from itertools import cycle, islice
from random import Random
from typing import NamedTuple

from benchmarks.files.parts import FAMILIES
from benchmarks.files.tables import Cell, Column, Row, Table, name_value

PLAIN_PROSE = [
    "Acme price list",
    "Northern backbone, phase 2",
    "Catalog 2026",
    "Specifications are subject to change without notice",
    "Lista de preços",
]
PROSE_WITH_UNITS = [
    "Acme price list (prices x 1000)",
    "Prices per metre",
    "Tower drawing is in feet",
    "Sold in 100 ft reels",
    "Ask the 6 GHz team before ordering",
    "Torre de 60 m, acesso pela estrada",
]
PROSE = [*PLAIN_PROSE, *PROSE_WITH_UNITS]
KEYS_AND_VALUES: list[Row] = [
    ["Customer", "Northern Grid"],
    ["Project:", "6 GHz backbone"],
    ["Revision", 3],
    ["Prepared by", "J. Silva"],
    ["Cliente", "Rede Norte"],
]
LETTERHEADS: list[Row] = [
    ["Acme Ltd", "", "Page 1 of 1"],
    ["Quotation 4471", "March 2026", "Confidential"],
    ["Rede Norte", "Engenharia"],
]
REMARKS: list[Cell] = ["ordered in May", "", "tower drawing is in feet", "sold in 100 ft reels"]
POINTS = ["attenuation", "power"]
LINKS = ["links"]
EVERY_KIND = [*FAMILIES, *POINTS, *LINKS]
COMPONENTS = ["filters", "circulators"]


class UnrelatedColumn(NamedTuple):
    heading: str
    cells: list[Cell]
    kinds: list[str]  # Where it is unrelated.
    upper: str = ""


PLAIN_COLUMNS = [
    UnrelatedColumn("Owner", ["Ana", "Bo"], EVERY_KIND),
    UnrelatedColumn("Status", ["approved", "", "on hold"], EVERY_KIND),
    UnrelatedColumn("Remarks", REMARKS, EVERY_KIND),
    UnrelatedColumn("Price (USD)", [120.5, 89], [*FAMILIES, *LINKS]),
    UnrelatedColumn("Stock", [12, 0, 340], FAMILIES),
    UnrelatedColumn("Tower height (m)", [60, 45], LINKS),
    UnrelatedColumn("Notes", REMARKS, LINKS),
]
# Each heading is some field's alias or label. Beside exactly named columns, it plainly holds something else.
LOOK_ALIKE_COLUMNS = [
    UnrelatedColumn("Product", ["coax", "RF parts"], [*FAMILIES, *POINTS]),
    UnrelatedColumn("Código", ["A-1077", "A-2210"], [*FAMILIES, *LINKS]),
    UnrelatedColumn("Ref", ["PO-17"], EVERY_KIND),
    UnrelatedColumn("Weight", [0.22, 0.5], [*FAMILIES, *LINKS]),
    UnrelatedColumn("Length", ["on request", "cut to order"], [*FAMILIES, *POINTS]),
    UnrelatedColumn("Length", ["12 km", "30 km"], LINKS),
    UnrelatedColumn("Band", ["C", "Ku"], [*FAMILIES, *LINKS]),
    UnrelatedColumn("Range", ["Premium", "Standard"], FAMILIES),
    UnrelatedColumn("Loss", ["low", "very low"], FAMILIES),
    UnrelatedColumn("Bandwidth", ["wide", "narrow"], COMPONENTS),
    UnrelatedColumn("Bandwidth", [155, 310], LINKS),
    UnrelatedColumn("Flange", ["TBD"], [*COMPONENTS, "waveguides", *LINKS]),
    UnrelatedColumn("Power", ["high", "standard"], [*FAMILIES, "attenuation"]),
    UnrelatedColumn("Power", ["-48 V", "solar"], LINKS),
    UnrelatedColumn("Gain", ["high", "standard"], [*COMPONENTS, *LINKS]),
    UnrelatedColumn("Rx", [2, 1], LINKS),
    UnrelatedColumn("Tx", ["Nokia", "Ceragon"], LINKS),
    UnrelatedColumn("XPIC", ["no"], LINKS),
    UnrelatedColumn("Plan", ["2026 rollout"], LINKS),
    UnrelatedColumn("Mount", ["Pole", "Wall"], LINKS),
]
# Each would be read but for its upper heading.
GROUPED_COLUMNS = [
    UnrelatedColumn("Power (dBm)", [58, 61], LINKS, upper="EIRP"),
    UnrelatedColumn("Length (m)", [1.5, 2], LINKS, upper="Jumper"),
    UnrelatedColumn("Frequency (MHz)", [140, 350], LINKS, upper="IF"),
    UnrelatedColumn("Frequency (MHz)", ["21000-23000"], ["filters"], upper="Stopband"),
    UnrelatedColumn("Loss (dB)", [0.05, 0.07], [*COMPONENTS, "accessories"], upper="Connector"),
    UnrelatedColumn("SWR", [1.02, 1.03], ["waveguides", "circulators"], upper="Connector"),
    UnrelatedColumn("Fmax (GHz)", [11, 18], ["cables"], upper="Connector"),
    UnrelatedColumn("Power (kW)", [16], POINTS, upper="Peak"),
    UnrelatedColumn("Loss (dB)", [0.05], ["attenuation"], upper="Connector"),
]


def _add_above(table: Table, rows: list[Row], chance: Random) -> None:
    gap: list[Row] = [[]] * chance.randint(0, 1)
    table.above[:0] = [*rows, *gap]


def _choose_prose(table: Table, chance: Random) -> str:
    prose = chance.choice(PROSE)
    if prose in PROSE_WITH_UNITS and "prose with a unit" not in table.additions:
        table.additions.append("prose with a unit")
    return prose


def add_title(table: Table, chance: Random) -> str:
    _add_above(table, [[_choose_prose(table, chance)]], chance)
    return "a title"


def add_centred_title(table: Table, chance: Random) -> str:
    margin: Row = [""] * (len(table.columns) // 2)
    _add_above(table, [[*margin, _choose_prose(table, chance)]], chance)
    return "a centred title"


def add_keys_and_values(table: Table, chance: Random) -> str:
    _add_above(table, chance.sample(KEYS_AND_VALUES, chance.randint(1, 3)), chance)
    return "keys and values above"


def add_letterhead(table: Table, chance: Random) -> str:
    _add_above(table, [chance.choice(LETTERHEADS)], chance)
    return "a title of several cells"


def add_note(table: Table, chance: Random) -> str:
    gap: list[Row] = [[]] * chance.randint(0, 1)
    table.below += [*gap, [chance.choice(["", "Note: "]) + _choose_prose(table, chance)]]
    return "a note below"


def _find_figure_columns(table: Table) -> list[int]:
    return [index for index, column in enumerate(table.columns) if not any(isinstance(c, str) for c in column.cells)]


def add_footnote(table: Table, chance: Random) -> str:
    for index in _find_figure_columns(table)[-1:]:
        cells = table.columns[index].cells
        if cells[0] == int(cells[0]):  # As text, a fraction would not follow the file's decimal mark.
            cells[0] = f"{cells[0]:g}*"
    table.below.append([chance.choice(["* to be confirmed", "* measured in May", "(1) see the drawing"])])
    return "a footnote"


def add_total(table: Table, chance: Random) -> str:
    """The last row has a column's sum, or the number of rows."""
    if not isinstance(table.columns[0].cells[0], str):
        return ""
    row: Row = [""] * len(table.columns)
    row[0] = chance.choice(["Total", "TOTAL"])
    added = chance.choice(["a row of sums", "a row that counts"])
    for index in _find_figure_columns(table)[-1:]:
        if added == "a row of sums":
            row[index] = round(sum(map(float, table.columns[index].cells)), 6)
        else:
            row[index] = table.height
    table.below.insert(0, row)
    return added


def _choose_column(table: Table, choices: list[UnrelatedColumn], chance: Random) -> Column | None:
    taken = {column.heading for column in table.columns}
    fitting = [choice for choice in choices if table.kind in choice.kinds and choice.heading not in taken]
    if not fitting:
        return None
    chosen = chance.choice(fitting)
    return Column(chosen.heading, list(islice(cycle(chosen.cells), table.height)), upper=chosen.upper)


def _insert_column(table: Table, column: Column, chance: Random) -> str:
    """It goes last or second, and so never under an upper heading or over a total's label."""
    ungrouped = sum(not other.upper for other in table.columns)
    table.columns.insert(chance.choice([1, ungrouped, ungrouped]), column)
    return f"a column “{column.heading}”"


def add_plain_column(table: Table, chance: Random) -> str:
    column = _choose_column(table, PLAIN_COLUMNS, chance)
    if column is None:
        return ""
    if column.heading == "Remarks":  # They may serve as the notes of a new part that has none.
        for name, remark in zip(table.new_parts, column.cells, strict=False):
            if remark and name_value(name, "notes") not in table.truth.values:
                table.truth.optional[name_value(name, "notes")] = remark
    return _insert_column(table, column, chance)


def add_look_alike_column(table: Table, chance: Random) -> str:
    column = _choose_column(table, LOOK_ALIKE_COLUMNS, chance)
    if column is None or not table.is_exactly_named:
        return ""
    return _insert_column(table, column, chance)


def add_grouped_column(table: Table, chance: Random) -> str:
    column = _choose_column(table, GROUPED_COLUMNS, chance)
    if column is None or any(other.upper or other.unit for other in table.columns):
        return ""
    table.columns.append(column)
    table.is_staggered = chance.random() < 0.5
    return f"“{column.upper}” over “{column.heading}”"


# Each returns a name for what it added, or nothing if it does not fit. They are applied in this order.
Addition = Callable[[Table, Random], str]
ADDITIONS: dict[Addition, int] = {  # With how often each is chosen.
    add_plain_column: 3,
    add_look_alike_column: 9,
    add_grouped_column: 2,
    add_total: 2,
    add_footnote: 1,
    add_note: 2,
    add_title: 2,
    add_centred_title: 2,
    add_keys_and_values: 1,
    add_letterhead: 1,
}


def add_unrelated(table: Table, additions: dict[Addition, int], count: int, chance: Random) -> None:
    """Makes up to `count` of these additions."""
    chosen = chance.choices(list(additions), list(additions.values()), k=count)
    for add in additions:
        if add in chosen and (added := add(table, chance)):
            table.additions.append(added)
