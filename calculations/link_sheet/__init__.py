"""A spreadsheet of links in, a spreadsheet of parts and losses out."""

from calculations.link_sheet.headers import column_values
from calculations.link_sheet.results import PlannedFile, plan_file

__all__ = ["PlannedFile", "column_values", "plan_file"]
