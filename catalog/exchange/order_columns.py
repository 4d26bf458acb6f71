"""The columns that a part is ordered by: its codes, approval, ports and power rating.

Makers' tables have such columns in any wording, and earlier releases ignored them. Those files must still import. So
these fields take no heading from another field, and beside a part's figures a bad cell in them is only warned of.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from catalog.exchange.aliases import ALIASES, PORT_ALIASES
from feedline.spreadsheets.fields import Field
from feedline.spreadsheets.notation.units import squash
from feedline.spreadsheets.reading.headings import Heading
from feedline.spreadsheets.reading.rivals import settle_rivals
from feedline.spreadsheets.reading.values import Column, Naming
from feedline.spreadsheets.reading.vocabulary import Vocabulary

BOTH_PORTS = ("port_1", "port_2")
ORDER_FIELDS = ("part_number", "item_code", "approved", "average_power_w", "port", *BOTH_PORTS)
# These are aliases of the name too. They are squashed, since the words of "Part No." are those of "Part".
PART_NUMBER_HEADINGS = {"partnumber", "partno", "pn"}


class PartVocabulary(Vocabulary):
    """A heading names an order field only if it names no other, or if the user says so."""

    def __init__(self, fields: Sequence[Field]) -> None:
        super().__init__(fields)
        self._others = Vocabulary(field for field in fields if field.name not in ORDER_FIELDS)

    def find(self, heading: Heading) -> list[Column]:
        if heading.choice and heading.choice.meaning:
            return super().find(heading)
        return self._others.find(heading) or super().find(heading)


def assign_part_number(columns: list[Column], vocabulary: Vocabulary) -> list[Column]:
    """A column such as "P/N" gives the name, unless a better one does, or the table only codes parts by their slugs."""
    field = vocabulary.fields.get("part_number")
    if field is None:
        return columns
    has_slugs = any(column.field.name == "slug" for column in columns)
    needs_names = _has_figures(columns) or not has_slugs
    best = settle_rivals(columns)
    last_rank = len(ALIASES["part_number"]) + 1  # Beside "Manufacturer part number", it may be the team's own.
    assigned = []
    for column in columns:
        gives_the_name = needs_names and column in best
        if _is_headed_as_part_number(column) and not gives_the_name:
            naming = Naming.EXACT if column.title == field.name else Naming.ALIAS
            assigned.append(replace(column, field=field, naming=naming, alias_rank=last_rank))
        else:
            assigned.append(column)
    return assigned


def _is_headed_as_part_number(column: Column) -> bool:
    return column.field.name == "name" and column.is_loose and squash(column.title) in PART_NUMBER_HEADINGS


def _has_figures(columns: Sequence[Column]) -> bool:
    """Whether the table says more of a part than which it is and how it is ordered."""
    return any(not column.field.identifies and column.field.name not in ORDER_FIELDS for column in columns)


def assign_second_port(columns: list[Column], vocabulary: Vocabulary) -> list[Column]:
    """Two columns with no number, such as "Flange" and "Connector", are the two ends of an accessory."""
    ports = [column for column in columns if column.field.name in BOTH_PORTS]
    if len(ports) != 2 or not all(map(_has_no_number, ports)):
        return columns
    second = ports[1]
    return [replace(column, field=vocabulary.fields["port_2"]) if column is second else column for column in columns]


def _has_no_number(column: Column) -> bool:
    return column.field.name == "port_1" and 0 < column.alias_rank <= len(PORT_ALIASES)


def list_lenient(columns: Sequence[Column]) -> list[Column]:
    """Those of a header's columns that never refuse the file."""
    has_figures = _has_figures(columns)
    lenient = []
    for column in columns:
        if column.field.name not in ORDER_FIELDS or column.naming is Naming.BY_USER:
            continue
        if column.is_loose or (has_figures and column.title != column.field.name):
            lenient.append(column)
    return lenient


def with_other_port(names: Iterable[str]) -> set[str]:
    """The fields to leave out with these. One port left by itself would be taken for both ends."""
    names = set(names)
    if names.isdisjoint(BOTH_PORTS):
        return names
    return names.union(BOTH_PORTS)
