"""Gives columns the units that statements and rows of units state. A contradiction refuses the file."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Literal

from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.cells.sheet import Cell, Row, cell_at, is_blank, text_of
from feedline.spreadsheets.fields import Field
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.notation.units import Unit, is_loss_per_length
from feedline.spreadsheets.reading.prose import SCALED, Claim, Prose
from feedline.spreadsheets.reading.values import NOT_IN_A_ROW, Column

# What a statement may do to a column whose heading has no unit: replace one that an earlier statement gave, supply
# one where there is none, or only confirm.
Force = Literal["replace", "supply", "confirm"]
Columns = Sequence[Column]
WORDS_BESIDE_UNITS = {"unit", "min", "max", "typ"}


def list_possible(unit: Unit, symbols: Iterable[str]) -> set[str]:
    """Those of `symbols` that a figure in `unit` could be in. Of a loss per length, "ft" says only which length."""
    symbols = set(symbols)
    found = symbols & {*unit.conversions, SCALED}
    if is_loss_per_length(unit.symbol):
        found |= set(filter(is_loss_per_length, symbols))
        if not found and "ft" in symbols:
            return {symbol for symbol in unit.conversions if symbol.endswith("ft")}
    return found


def is_about(claim: Claim, column: Column, fields: Sequence[Field]) -> bool:
    """Of the `fields` that could have its unit, a claim is about those that its subject names best."""
    field = column.field
    possible = list_possible(field.unit, claim.units)
    if not field.is_figure or not possible or column.unit_from == "user":
        return False
    rivals = [other for other in fields if other.is_figure and list_possible(other.unit, possible)]
    if best := max((len(claim.subject & other.words) for other in rivals), default=0):
        return len(claim.subject & field.words) == best
    # "In GHz" is not said of a passband, nor "in m" of a diameter. But a frequency is often in MHz.
    is_anothers_own = any(other.unit.symbol in possible for other in rivals)
    return field.unit.symbol in possible or "MHz" in possible or not is_anothers_own


def apply_statements(columns: Columns, statements: Sequence[Prose], force: Force, fields: Sequence[Field]) -> Columns:
    """The columns under some statements that hold together, such as the titles above one header."""
    stating = [prose for prose in statements if prose.claims]
    if not stating:
        return columns
    claims = [claim for prose in stating if not prose.only_confirms for claim in prose.claims]
    result = [take_unit(column, claims, force, fields) for column in columns]
    for prose in stating:
        for claim in prose.claims:
            _refuse_contradiction(prose, claim, [column for column in result if is_about(claim, column, fields)])
    for before, after in zip(columns, result, strict=True):
        if after is not before and not after.has_known_units:
            raise Refusal([unknown_unit(after, stating[0].line)])
    return result


def take_unit(column: Column, claims: Sequence[Claim], force: Force, fields: Sequence[Field]) -> Column:
    """The column with the one unit that the claims give it, if it is open to one."""
    # The frequencies across a header stay what they were, whatever a later title says.
    may_replace = force == "replace" and column.index != NOT_IN_A_ROW
    may_supply = force != "confirm" and not column.unit
    if column.unit_from == "heading" or not (may_replace or may_supply):
        return column
    units: set[str] = set()
    for claim in claims:
        if is_about(claim, column, fields):
            units |= list_possible(column.field.unit, claim.units)
    if len(units) != 1 or SCALED in units:
        return column
    return replace(column, unit=units.pop(), unit_from="note")


def _refuse_contradiction(prose: Prose, claim: Claim, concerned: list[Column]) -> None:
    """Where the headings of one quantity differ among themselves, a statement need only be true of one."""
    agreeing = {column.field.unit for column in concerned if is_true_of(column, claim.units)}
    for column in concerned:
        is_excused = column.unit_from == "heading" and column.field.unit in agreeing
        if not is_excused and not is_true_of(column, claim.units):
            raise contradiction(prose, column)


def is_true_of(column: Column, units: Iterable[str]) -> bool:
    possible = list_possible(column.field.unit, units)
    own = {column.unit or column.field.unit.symbol, column.second_unit}
    return SCALED not in possible and bool(own & possible)


def contradiction(prose: Prose, column: Column) -> Refusal:
    message = Text(
        "“{text}” may change what this column's figures mean. Correct it, or give the column's unit.",
        text=shorten(prose.text, 100),
    )
    return Refusal([column.fault(prose.line, "unit_conflict", message)])


def unknown_unit(column: Column, line: int | None) -> Fault:
    symbol = column.field.unit.symbol
    if not symbol:
        return column.fault(line, "unknown_unit", Text("This figure has no unit."))
    return column.fault(line, "unknown_unit", Text("This unit is not known. Use one such as {unit}.", unit=symbol))


def find_units_in_row(columns: Columns, cells: list[Cell]) -> dict[int, tuple[str, ...]]:
    """What a row of units has under each column of figures, by index. Empty for any other kind of row."""
    units = {}
    for column in columns:
        cell = cell_at(cells, column.index)
        if is_blank(cell):
            continue
        parsed = label(text_of(cell))
        if parsed.frequency or not WORDS_BESIDE_UNITS.issuperset(parsed.words):
            return {}
        if column.field.is_figure and parsed.units:
            units[column.index] = tuple(column.field.unit.symbol_for(unit) or unit for unit in parsed.units)
    return units


def apply_row_of_units(columns: Columns, row: Row, is_under_header: bool) -> Columns:
    """A unit under one column also holds for the others of the same field, as in a wide table."""
    line, cells = row
    given = find_units_in_row(columns, cells)
    result = []
    for column in columns:
        alike = {given[other.index] for other in columns if other.field is column.field and other.index in given}
        units = given.get(column.index) or (min(alike) if len(alike) == 1 else ())
        if not units or column.unit_from == "user":
            result.append(column)
            continue
        if is_under_header and column.unit_from == "heading" and units[0] != column.unit:
            raise contradiction(Prose(text_of(cell_at(cells, column.index)), line=line), column)
        changed = replace(column, unit=units[0], second_unit=" ".join(units[1:]), unit_from=column.unit_from or "note")
        if not changed.has_known_units:
            raise Refusal([unknown_unit(changed, line)])
        result.append(changed)
    return result
