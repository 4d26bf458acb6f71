"""Messages and numbers in the reader's language. The translations themselves are in `feedline/locale`.

Start with `text`: any layer can build a `Text`, with no Django. Pages then translate it with `translation`, or with
`template_filters` in a template. Keep this file free of imports, so that `text` stays usable without Django.
"""
