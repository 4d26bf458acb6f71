"""The three layouts of an attenuation table, each read as a stream of points."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from catalog.documents import fields_of
from catalog.models import AttenuationPoint, Cable
from catalog.tables import numbers
from catalog.tables.columns import BRACKETS, HEADER_SEARCH_ROWS, Column, Field, Table, Vocabulary, spellings
from catalog.tables.numbers import Unreadable, squash
from catalog.tables.sheet import ABSENT, Sheet, Upload, no_header
from feedline.faults import Fault, Refusal
from feedline.text import Text, shorten

FREQUENCY, LOSS = "frequency_ghz", "attenuation_db_per_100m"
LOSS_UNIT = re.compile(
    r"d ?b[\s_]*(?:/|per|por)?[\s_]*(?:100[\s_]*)?(?:km|m|ft|feet|foot|p[eé]s)(?![a-z])", re.IGNORECASE
)
FREQUENCY_UNIT = re.compile(r"(?<![a-z])[gmk]?hz(?![a-z])", re.IGNORECASE)
IsPart = Callable[[str], bool]


class Cell(NamedTuple):
    """A value that is still to be read, and where it stands."""

    value: Any
    column: Column
    line: int


class RawPoint(NamedTuple):
    part: Cell
    manufacturer: str
    frequency: Cell
    loss: Cell


@cache
def fields() -> dict[str, Field]:
    def labels(model: Any, name: str) -> list[str]:
        return spellings(fields_of(model)[name].verbose_name)

    part = ["slug", "model", "modelo", "cable", "cabo", "waveguide", "guia", "feeder", "peça", *labels(Cable, "name")]
    return {
        "part": Field("part", str, part),
        "manufacturer": Field("manufacturer", str, labels(Cable, "manufacturer")),
        FREQUENCY: Field(FREQUENCY, float, ["freq", "f", *labels(AttenuationPoint, FREQUENCY)]),
        LOSS: Field(LOSS, float, ["loss", "perda", "atten", *labels(AttenuationPoint, LOSS)]),
    }


@cache
def vocabulary() -> Vocabulary:
    return Vocabulary(fields().values())


def has_table(sheet: Sheet) -> bool:
    return any(
        column.field.name == FREQUENCY or _frequency_headers(cells, lambda _: False)
        for _, cells in sheet.rows[:HEADER_SEARCH_ROWS]
        for column in vocabulary().columns(cells)
    )


def read(sheet: Sheet, upload: Upload, is_part: IsPart) -> tuple[Table, Iterator[RawPoint]]:
    heads = list(enumerate(cells for _, cells in sheet.rows[:HEADER_SEARCH_ROWS]))
    for _, cells in heads:
        if {"part", FREQUENCY, LOSS} <= {column.field.name for column in vocabulary().columns(cells)}:
            return _long(Table.under_header(sheet, upload, vocabulary(), {"part"}))
    for position, cells in heads:
        corner = next((column for column in vocabulary().columns(cells) if column.field.name == FREQUENCY), None)
        if corner and sum(cell != "" for cell in cells) > 1 and not _frequency_headers(cells, is_part):
            return _parts_across(sheet, upload, position, corner, is_part)
    # No row under the header has more numbers than it. A title with a year in it has fewer.
    position, cells = max(heads, key=lambda head: len(_frequency_headers(head[1], is_part)))
    if (indexes := _frequency_headers(cells, is_part)) and not any(is_part(_name(cell)) for cell in cells):
        return _frequencies_across(sheet, upload, position, indexes)
    message = Text(
        "No attenuation table was found. Give columns for part, frequency and attenuation, "
        "or a frequency column with one column for each part, or one row for each part under a row of frequencies."
    )
    raise Refusal.of("file", "no_header", message, sheet.rows[0][0])


def _name(cell: Any) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else "" if cell is ABSENT else str(cell)


def _frequency_headers(cells: list[Any], is_part: IsPart) -> list[int]:
    """Where a row has frequencies. A name such as 400 is a part's if there is such a part."""

    def is_frequency(cell: Any) -> bool:
        parts = numbers.split(BRACKETS.sub("", _name(cell)))
        return parts is not None and parts[2] in ("", *fields()[FREQUENCY].unit.symbols) and not is_part(_name(cell))

    return [index for index, cell in enumerate(cells) if is_frequency(cell)]


def _stated(pattern: re.Pattern[str], cells: list[Any]) -> str:
    """The unit that some headings state, if they agree on one."""
    units = {squash(unit) for cell in cells if isinstance(cell, str) for unit in pattern.findall(cell[:500])}
    return units.pop() if len(units) == 1 else ""


def _titles(sheet: Sheet, position: int) -> list[Any]:
    return [cell for _, cells in sheet.rows[:position] for cell in cells]


def _cell(cells: list[Any], column: Column, line: int) -> Cell:
    value = cells[column.index] if column.index < len(cells) else ""
    return Cell("" if value is ABSENT else value, column, line)


def _rows(table: Table) -> Iterator[tuple[int, list[Any]]]:
    for line, cells in table.rows:
        if overflow := table.overflow(line, cells):
            table.faults += overflow
        else:
            yield line, cells


def _part_and_maker(table: Table, line: int, cells: list[Any]) -> tuple[Cell, str]:
    named = {c.field.name: _cell(cells, c, line) for c in table.columns if c.field.type is str}
    maker = _name(named["manufacturer"].value) if "manufacturer" in named else ""
    return named["part"]._replace(value=_name(named["part"].value)), maker


def _long(table: Table) -> tuple[Table, Iterator[RawPoint]]:
    titles = [
        cell for line, cells in table.sheet.rows[:HEADER_SEARCH_ROWS] if line < table.header_line for cell in cells
    ]
    frequency, loss = (
        replace(column, unit=column.unit or _stated(pattern, titles))
        for name, pattern in ((FREQUENCY, FREQUENCY_UNIT), (LOSS, LOSS_UNIT))
        for column in table.columns
        if column.field.name == name
    )
    return table, (
        RawPoint(*_part_and_maker(table, line, cells), _cell(cells, frequency, line), _cell(cells, loss, line))
        for line, cells in _rows(table)
    )


def _loss_columns(header: list[Any], indexes: list[int], titles: list[Any]) -> list[Column]:
    common = _stated(LOSS_UNIT, titles)
    return [
        Column(index, shorten(_name(header[index])), fields()[LOSS], _stated(LOSS_UNIT, [header[index]]) or common)
        for index in indexes
    ]


def _parts_across(
    sheet: Sheet, upload: Upload, position: int, corner: Column, is_part: IsPart
) -> tuple[Table, Iterator[RawPoint]]:
    header, titles = sheet.rows[position][1], _titles(sheet, position)
    corner = replace(
        corner, unit=_stated(FREQUENCY_UNIT, [corner.title]) or corner.unit or _stated(FREQUENCY_UNIT, titles)
    )
    if corner.unit and corner.unit not in corner.field.unit.symbols:
        message = Text("This unit is not known. Use one such as {unit}.", unit="GHz")
        raise Refusal([corner.fault(sheet.rows[position][0], "unknown_unit", message)])

    def holds_losses(index: int) -> bool:
        """Numbers under an unknown name are a misspelt part, which is an error. Only remarks are passed over."""
        below = (_name(cells[index]) for _, cells in sheet.rows[position + 1 :] if index < len(cells))
        return is_part(_name(header[index])) or any(map(numbers.split, below))

    indexes = [
        index for index, cell in enumerate(header) if cell != "" and index != corner.index and holds_losses(index)
    ]
    table = Table(sheet, upload, position, [corner, *_loss_columns(header, indexes, [*titles, corner.title])])
    corner, *losses = table.columns

    def part(column: Column) -> Cell:
        name = _name(header[column.index])
        bare = re.sub(r"[(\[]\s*[)\]]", "", LOSS_UNIT.sub("", name[:500])).strip(" ,")
        return Cell(name if is_part(name) else bare, replace(column, field=fields()["part"]), table.header_line)

    parts = [part(column) for column in losses]
    return table, (
        RawPoint(name, "", _cell(cells, corner, line), _cell(cells, column, line))
        for line, cells in _rows(table)
        for name, column in zip(parts, losses, strict=True)
    )


def _frequencies_across(
    sheet: Sheet, upload: Upload, position: int, indexes: list[int]
) -> tuple[Table, Iterator[RawPoint]]:
    line, header = sheet.rows[position]
    others = [index for index in range(len(header)) if index not in indexes]
    titles = [*_titles(sheet, position), *(header[index] for index in others)]
    labels = {c.field.name: c for c in reversed(vocabulary().columns(header)) if c.field.type is str}
    if "part" not in labels:
        taken = {column.index for column in labels.values()}
        filled = (
            i for i in others if i not in taken and any(any(cells[i : i + 1]) for _, cells in sheet.rows[position:])
        )
        if (first := next(filled, None)) is None:
            raise no_header({"part"}, line)
        labels["part"] = Column(first, "part", fields()["part"])
    table = Table(sheet, upload, position, [*labels.values(), *_loss_columns(header, indexes, titles)])
    table.marks[FREQUENCY] = numbers.decimal_mark(header[index] for index in indexes)
    losses, unit = table.columns[len(labels) :], _stated(FREQUENCY_UNIT, titles)
    frequencies = [
        Cell(
            BRACKETS.sub("", _name(header[c.index])) if isinstance(header[c.index], str) else header[c.index],
            replace(c, field=fields()[FREQUENCY], unit=_stated(FREQUENCY_UNIT, [header[c.index]]) or unit),
            line,
        )
        for c in losses
    ]
    return table, (
        RawPoint(*_part_and_maker(table, row_line, cells), frequency, _cell(cells, column, row_line))
        for row_line, cells in _rows(table)
        for frequency, column in zip(frequencies, losses, strict=True)
    )


def value_of(table: Table, cell: Cell) -> float | Fault | None:
    try:
        return table.value(cell.column, cell.value)
    except Unreadable as error:
        return cell.column.fault(cell.line, "unreadable", error.args[0])
