"""The catalog as the design sees it: frozen values that know their loss at a frequency.

`calculations.snapshot` makes them from the database. Start with `catalog.Catalog`, and then `parts`.
"""
