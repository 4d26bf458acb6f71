"""Turns answers and catalog entries into the rows and words that the templates show.

Start with `design.py` for the link designer, and with `part_lists.py` for the catalog's pages.
"""
