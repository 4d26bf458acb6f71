"""A design as files to download. Start with `handover.py`, which builds the tables that `workbook.py` writes."""
