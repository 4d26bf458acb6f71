"""The catalog in Django's admin.

Start with `entries`, the admin that all families share, and then `families`, which holds their differences. Importing
`families` and `history` registers the admins.
"""

from catalog.admin import families, history

__all__ = ["families", "history"]
