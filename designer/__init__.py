"""The web pages: the link designer, the calculators and the catalog. They only read the catalog.

Start with `urls.py`, which leads to a module in `views/` for each page. A view reads the address with one of `forms/`,
asks `calculations` or `catalog`, and hands its template what `presenters/` and `charts/` make of the answer.
"""
