"""Who changed which entry, and how to undo it.

Start with `recording`, which writes a `Change` at the end of every edit. `versions` reads and reverts changes, and
`revisions` tells a cache whether the catalog has changed.
"""
