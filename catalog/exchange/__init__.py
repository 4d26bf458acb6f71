"""Import and export of the catalog. Start at `importer` and `exporter`.

`part_table` and `points` are the catalog's kinds of table for `feedline.spreadsheets`, whose docstring has the three
steps of an import. `parts` and `points.changes` turn the rows into a `changeset`, which is written whole or not at all.
"""
