"""A spreadsheet of links in, a spreadsheet of parts and losses out.

`fields` has what a column can hold, and `table` reads the sheet by them. `cells` turns a row into a request, and
`results` plans it and writes the answer beside the `inputs`. `extras` keeps a row's polarisation, weather and IF
cable from spoiling it. `summed_bill` adds up the links' bills.

For people, `overview` says which links need attention, and `order` sums the bills as a supplier quotes them.
`workbook` writes all of these as sheets.
"""

from calculations.link_sheet.results import PlannedFile, plan_file

__all__ = ["PlannedFile", "plan_file"]
