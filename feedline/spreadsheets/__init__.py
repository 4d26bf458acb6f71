"""Tables in files, as people save them. Nothing here knows what a part is.

A file is imported in three steps, each in its own folder:

1. `cells`: the file becomes a `Sheet` of cells, whatever its format and encoding.
2. `reading`: the cells get a `Reading`. This one plain value says which rows are headers and which are data, and
   gives each column's field, unit and part. Only this step has heuristics. A page's preview shows the reading, and
   the options `column`, `unit` and `part` override it.
3. `rows`: the reading converts the rows to values, with no further guessing.

Catalog tables, point tables and link sheets share these steps. Each has a `reading.kind.TableKind` that says which
headings it knows. `notation` has the ways in which people write units, numbers and labels, and `writing` makes files.
`printing` lays out the sheets that are for people.
"""
