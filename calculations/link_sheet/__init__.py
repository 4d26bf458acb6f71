"""A spreadsheet of links in, a spreadsheet of parts and losses out."""

from calculations.link_sheet.headers import outline_columns
from calculations.link_sheet.results import PlannedFile, plan_file

__all__ = ["PlannedFile", "outline_columns", "plan_file"]
