"""Step 2: a sheet's cells get a `Reading`. Start at `table.read_table`; `values` has the result.

Three rules decide what is read, and the caller's check against physics is the fourth:

1. Match whole, or not at all. A heading is recognised only if every word in all of its rows is understood
   (`headings`, `vocabulary`).
2. A loosely named column does no harm (`rivals`, `unreadable`).
3. Prose is quoted, not interpreted. A title or a note is a statement only if all of it is understood (`prose`,
   `stated_units`).
"""
