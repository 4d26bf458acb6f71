"""What the tables of a hand-over share."""

from django.utils.translation import gettext as _

from calculations.design.answers import LinkAnswer
from feedline.spreadsheets.printing import Cell, PrintedTable, Row, find_used_headings

__all__ = ["Cell", "DesignTable", "Row", "find_used_headings", "site_headings"]

DesignTable = PrintedTable  # A sheet of the workbook, or a section of the CSV file.


def site_headings(answer: LinkAnswer) -> list[str]:
    sites = (_("Site A"), answer.name_a), (_("Site B"), answer.name_b)
    return [f"{site}: {name}" if name else site for site, name in sites]
