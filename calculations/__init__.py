"""What the catalog's parts do: link designs and the other calculations.

Start with `design`, which does the work and uses no Django. `snapshot` gives it the catalog, through `conversion`.
`serializers` reads a request, `api` serves the routes, `batch` and `link_sheet` design many links at once,
`quotation` words a bill for a supplier, and `drawing` makes the diagram. `physics` holds the formulas' public names.
"""
