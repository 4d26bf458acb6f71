"""What parts exist: the models, and every way of reading and changing them.

Start with `models`, then `documents`, which turns an entry into the plain dict that the rest works on. Every write runs
inside `editing.editing`, is checked by `validation` and is recorded by `history`. Writes come from `admin`, `api`,
`exchange` (table files), `touchstone` (measurements) and `shipped` (the parts that come with Feedline).
"""
