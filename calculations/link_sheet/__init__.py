"""A spreadsheet of links in, a spreadsheet of parts and losses out."""

from calculations.link_sheet.headers import columns_of
from calculations.link_sheet.results import PlannedFile, plan_file

__all__ = ["PlannedFile", "columns_of", "plan_file"]
