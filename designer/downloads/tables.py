"""What the tables of a hand-over share."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.design.answers import LinkAnswer

Cell = str | float | None
Row = Sequence[Cell]


class DesignTable(NamedTuple):
    """A sheet of the workbook, or a section of the CSV file."""

    name: str
    header: Row
    rows: Sequence[Row]
    preamble: Sequence[str] = ()  # Lines above the header, the first of them a title.


def site_headings(answer: LinkAnswer) -> list[str]:
    sites = (_("Site A"), answer.name_a), (_("Site B"), answer.name_b)
    return [f"{site}: {name}" if name else site for site, name in sites]


def find_used_headings(rows: Sequence[Mapping[str, Cell]]) -> list[str]:
    """A column that would be empty in every row is left out."""
    if not rows:
        return []
    used = []
    for heading in rows[0]:
        if any(row[heading] not in (None, "") for row in rows):
            used.append(heading)
    return used
