"""Questions the lengths that may not be what they seem: a hop's, or the other site's."""

from collections.abc import Iterator
from contextlib import suppress

from calculations.link_sheet.fields import RUN_LENGTHS
from feedline.faults import Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.cells.sheet import Cell, cell_at
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.notation.units import Unreadable
from feedline.spreadsheets.reading.values import Column, Naming, Reading
from feedline.spreadsheets.rows.values import CellReader

TALLEST_TOWER_M = 650  # The tallest guyed masts are a little under this.
LONGEST_USUAL_FEEDER_M = 300  # Many short hops are longer, and few feeders are.


def refuse_hop_lengths(reading: Reading) -> None:
    """A column that is headed only "Length" is the feeder's, unless one of its figures looks like a hop."""
    reader = CellReader(reading.notations)
    for section in reading.sections:
        for column in filter(_may_be_of_the_hop, section.columns):
            for line, cells in section.rows:
                if _looks_like_a_hop(reader, column, cell := cell_at(cells, column.index)):
                    message = Text(
                        "Is “{title}” the length of the hop or of the feeder? {value} would be a long feeder. "
                        "Say that the column holds distance, or length_a.",
                        title=column.title,
                        value=shorten(cell),
                    )
                    raise Refusal([column.fault(line, "ambiguous", message)])


def refuse_repeated_lengths(reading: Reading) -> None:
    """Two lengths under the same heading are likely one for each site, and nothing says which is which."""
    for section in reading.sections:
        first: dict[str, Column] = {}
        for column in section.columns:
            if column.field.name not in RUN_LENGTHS:
                continue
            other = first.setdefault(column.title, column)
            if other is column:
                continue
            if any(cell_at(cells, column.index) != cell_at(cells, other.index) for _, cells in section.rows):
                message = Text("Two columns have this heading. Say which holds length_a, and which length_b.")
                raise Refusal([column.fault(section.header.line, "repeated", message)])


def warn_of_long_feeders(link: dict[str, object]) -> Iterator[str]:
    for name in RUN_LENGTHS:
        length_m = link.get(name)
        if isinstance(length_m, float) and length_m > TALLEST_TOWER_M:
            yield Text(
                "{name} is {length:g} m, longer than any tower is tall. Is it the length of the hop?",
                name=name,
                length=length_m,
            )


def _may_be_of_the_hop(column: Column) -> bool:
    is_loose_length = column.field.name == "length_a_m" and column.naming is Naming.ONE_WORD
    return is_loose_length and "length" in label(column.title).words


def _looks_like_a_hop(reader: CellReader, column: Column, cell: Cell) -> bool:
    with suppress(Unreadable):
        if figure := reader.read_figure(column, cell):
            return figure.unit == "km" or figure.value > LONGEST_USUAL_FEEDER_M
    return False
